// The tab that lists each try, with what it did to the findings.
import { kindName } from "../chosen.js";
import { el, say, state } from "../shell.js";
import { bullets } from "./controls.js";
import { steps, undo } from "./history.js";
import { countOf, MOVEMENTS } from "./outcome.js";
import { anyPipe } from "./pipes.js";

const STATUSES = { new: "fail", worse: "fail", unchecked: "not_checked", cleared: "pass", checked: "pass" };
const movementsOf = ({ moved }) => MOVEMENTS.filter((each) => moved[each].length);
const counted = ({ moved }, movement) => say(`desk.try-moved-${movement}`, { count: countOf(moved[movement]) });

function verdictLine({ was, now }) {
  // These two verdicts are the audit's alone, and could contradict the one at the top.
  if (state.review) return say("desk.try-without-decisions");
  return say(was === now ? "desk.try-verdict-same" : "desk.try-verdict", { was: say(`verdict.${was}`), now: say(`verdict.${now}`) });
}

/** Return an outcome in one line. */
export function inBrief(outcome) {
  const counts = movementsOf(outcome).map((movement) => counted(outcome, movement));
  return `${counts.join(" · ") || say("desk.try-moved-none")}. ${verdictLine(outcome)}`;
}

function ruleLine({ rule, count, names }) {
  const subjects = names.map((name) => (name.startsWith("network ") ? kindName("network") : name.slice(name.indexOf(" ") + 1)));
  const more = count > names.length ? ` ${say("desk.try-and-more", { count: count - names.length })}` : "";
  return `${state.desk.tries.rules[rule]?.title ?? rule}: ${subjects.join(", ")}${more}`;
}

function outcomeDetail(outcome, number, isLast) {
  const details = movementsOf(outcome).map((movement) =>
    el("details", { class: STATUSES[movement], open: isLast && movement !== "checked" },
      el("summary", { id: `moved-${number}-${movement}` }, counted(outcome, movement)),
      bullets(outcome.moved[movement].map(ruleLine)),
    ),
  );
  return [el("p", {}, verdictLine(outcome)), details.length ? details : el("p", {}, `${say("desk.try-moved-none")}.`)];
}

function stepItem({ lines, notes, outcome }, at, all) {
  const own = notes[state.language];
  return el("li", { id: `step-${at + 1}`, class: "step" },
    el("h3", {}, say("desk.try-step", { number: at + 1 })),
    bullets(lines[state.language]),
    outcome && outcomeDetail(outcome, at + 1, at === all.length - 1),
    own.length > 0 && el("div", { class: "statement" }, say("desk.try-notes"), bullets(own)),
  );
}

export function changesTab() {
  const { length: count } = steps();
  return [
    count ? el("ol", { class: "steps", reversed: true }, steps().map(stepItem).reverse()) : el("p", { class: "note" }, say("desk.try-none")),
    count > 1 && el("button", { id: "undo-all", onclick: () => confirm(say("desk.try-undo-all-sure")) && undo(0) }, say("desk.try-undo-all")),
    anyPipe(),
  ];
}
