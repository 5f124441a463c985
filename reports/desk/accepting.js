// Accepts a remark, or some of its findings.
import { decisionForm, draft, field, nameField, setDraft, submit } from "./decision-form.js";
import { decide, isBroken, view } from "./review.js";
import { addRemarkAction, el, say, state } from "./shell.js";

const pairOf = ({ rule, subject }) => [rule, subject];
const nameOf = (finding) => pairOf(finding).join(" ");

/** A remark also holds the side effects of its fault, and nobody should accept those unseen. */
function checksOf(findings) {
  const counts = new Map();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return [...counts].map(([rule, count]) => `${state.desk.rules[rule].title} (${count})`).join(", ");
}

function chooser(key, findings, unticked) {
  const set = (names) => setDraft(`${key}/unticked`, names);
  const box = (finding) => {
    const name = nameOf(finding);
    const onclick = ({ target }) => set(target.checked ? [...unticked].filter((each) => each !== name) : [...unticked, name]);
    const input = el("input", { type: "checkbox", id: `tick-${finding.index}`, checked: !unticked.has(name), onclick });
    return el("li", {}, el("label", {}, input, ` ${finding.subject} · ${state.desk.rules[finding.rule].title}`));
  };
  const all = (id, labelKey, names) => el("button", { id, type: "button", class: "link", onclick: () => set(names) }, say(labelKey));
  return el("details", {},
    el("summary", { id: "choose-findings" }, say("desk.choose-findings")),
    el("p", { class: "actions" }, all("tick-all", "desk.tick-all", []), all("tick-none", "desk.tick-none", findings.map(nameOf))),
    el("ul", { id: "ticks", class: "ticks", "data-scrolls": true }, findings.map(box)),
  );
}

function acceptForm(remark, findings) {
  // A remark's number may belong to another remark at the next revision, so its drafts go by its first finding.
  const key = `accept ${nameOf(state.desk.findings[remark.findings[0]])}`;
  const unticked = new Set(draft(`${key}/unticked`));
  const chosen = findings.filter((each) => !unticked.has(nameOf(each)));
  const button = submit("desk.accept", null, "primary", { count: chosen.length });
  button.disabled = !chosen.length;
  return decisionForm("accept", key, (values) => ({ do: "accept", findings: chosen.map(pairOf), ...values }),
    el("h3", {}, say("desk.accept-title")),
    el("p", { class: "note" }, say("desk.accept-help")),
    chosen.length > 0 && el("p", {}, say("desk.accept-checks", { checks: checksOf(chosen) })),
    (findings.length > 1 || !chosen.length) && chooser(key, findings, unticked),
    field(key, "reason", "desk.reason", { lines: 2 }),
    nameField(),
    button,
  );
}

addRemarkAction((remark, findings) => {
  if (!view()) return null;
  const open = findings.filter(isBroken);
  const accepted = findings.filter((each) => !isBroken(each));
  const reopen = () => decide({ do: "reopen", findings: accepted.map(pairOf) });
  return el("div", {},
    accepted.length > 0 && el("p", {},
      say("desk.accepted-findings", { count: accepted.length }), " ",
      accepted.some(({ status }) => status === "not_checked") && `${say("desk.accepted-with-gap")} `,
      el("button", { id: "reopen", class: "link", onclick: reopen }, say("desk.reopen")),
    ),
    open.length > 0 && acceptForm(remark, open),
  );
});
