// The tab of remarks, with what was not checked always in view below them.
import { choose, isChosen, remarkStatus, standingOf } from "./chosen.js";
import { el, withKeys } from "./dom.js";
import { state, update } from "./store.js";
import { addTab } from "./tabs.js";
import { say } from "./words.js";

function row(kind, id, status, mark, title, notes, onclick = () => choose(kind, id)) {
  const attributes = { id: `${kind}-${id}`, class: `row ${status}`, "aria-current": isChosen(kind, id) };
  const text = el("span", {}, el("b", {}, withKeys(title)), el("small", {}, notes.filter(Boolean).join(" · ")));
  return el("li", {}, el("button", { ...attributes, onclick }, el("span", { class: "mark" }, mark), text));
}

function remarkRow(remark) {
  const standing = standingOf(remark);
  return row("remark", remark.number, remarkStatus(remark), remark.number, remark.title, [
    standing !== "accepted" && say(`status.${remark.status}`),
    standing !== "open" && say(`desk.remark-${standing}`),
    remark.findings.length && say("desk.count-findings", { count: remark.findings.length }),
  ]);
}

/** The reviewer's own objections stand among the remarks, and each leads to the tab where it is decided. */
function objections() {
  const { checklist = [], remarks = [] } = state.decided?.view ?? {};
  const unmet = checklist.filter(({ decision }) => decision?.answer === "not_met");
  return [
    ...unmet.map(({ cite, decision }) => ({ ...decision, text: decision.comment, clause: cite, tab: "checklist" })),
    ...remarks.filter((each) => each.lapse || !each.settled_by).map((each) => ({ ...each, tab: "decisions" })),
  ];
}

function objectionRow({ text, clause, advisory, lapse, tab }, index) {
  const status = lapse ? "not_checked" : advisory ? "warn" : "fail";
  const notes = [lapse ? say("desk.look-again") : say(`status.${status}`), say("desk.by-the-reviewer"), clause];
  return row("objection", index, status, "+", text, notes, () => update({ tab }));
}

function gapRow(gap, index) {
  return row("gap", index, gap.status, gap.status === "error" ? "!" : "?", gap.title, [
    say(`status.${gap.status}`),
    say("desk.count-checks", { count: gap.findings.length }),
    say(gap.mandatory ? "desk.gap-mandatory" : "desk.gap-advisory"),
  ]);
}

/** The arrow keys move through both lists, and choose as they go. */
function onkeydown(event) {
  const rows = [...event.currentTarget.parentElement.querySelectorAll(".row")];
  const at = rows.indexOf(event.target);
  const next = rows[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key]];
  if (!next) return;
  event.preventDefault();
  next.focus();
  if (!next.id.startsWith("objection-")) next.click();
}

/** The Tab key stops once in each list. */
function list(id, label, items) {
  const made = el("ul", { id, class: "rows", "data-scrolls": true, "aria-label": label, onkeydown }, items);
  const stop = made.querySelector("[aria-current=true]") ?? made.querySelector(".row");
  for (const each of made.querySelectorAll(".row")) each.tabIndex = each === stop ? 0 : -1;
  return made;
}

function render({ desk }) {
  const note = (text) => el("li", { class: "note" }, withKeys(text));
  const listed = [...desk.remarks.map(remarkRow), ...objections().map(objectionRow)];
  const unchecked = desk.gaps.reduce((sum, gap) => sum + gap.findings.length, 0);
  return [
    list("remarks", say("desk.remarks"), listed.length ? listed : note(say("desk.no-remarks"))),
    el(
      "h2",
      { id: "gaps-title", class: unchecked ? "not_checked" : null },
      say("heading.not-checked"),
      el("span", { class: "badge" }, unchecked),
    ),
    list("gaps", say("heading.not-checked"), [
      unchecked ? desk.gaps.map(gapRow) : note(say("desk.no-gaps")),
      desk.scope.omissions.map(note),
    ]),
  ];
}

addTab(
  "remarks",
  "desk.remarks",
  render,
  ({ desk }) => desk.remarks.filter((each) => standingOf(each) !== "accepted").length + objections().length,
);
