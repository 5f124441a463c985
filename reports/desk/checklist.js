// The clauses that need an engineer's judgement.
import { chip, decisionForm, field, lapseOf, nameField, signedBy, submit, withdrawal } from "./decision-form.js";
import { view } from "./review.js";
import { addTab, el, keep, say, state } from "./shell.js";

const STATUSES = { met: "waived", not_met: "fail", not_applicable: "" };
const isOpen = ({ decision }) => !decision || decision.lapse;

function answerForm({ clause, decision }) {
  const key = `answer ${clause}`;
  return decisionForm("answer", key, (values, answer) => ({ do: "answer", clause, answer, ...values }),
    field(key, "comment", "desk.comment", { lines: 2, required: false, most: 5000, start: decision?.comment }),
    nameField(),
    el("p", { class: "actions" }, Object.keys(STATUSES).map((each) => submit(`desk.answer-${each}`, each, each === "met" ? "primary" : null))),
  );
}

function item(row, isCurrent, position) {
  const { clause, cite, question, decision } = row;
  const change = el("button", { id: `clause-${position}`, class: "link", onclick: () => keep("clause", { clause, review: state.review }) }, say(decision ? "desk.change-answer" : "desk.give-answer"));
  return el("li", { class: "entry", "data-clause": clause },
    el("p", {}, el("b", {}, cite), " ", question),
    decision && el("p", { class: decision.lapse ? "struck" : null }, chip(STATUSES[decision.answer], `desk.answer-${decision.answer}`), " ", decision.comment, " ", el("small", {}, signedBy(decision))),
    decision && lapseOf(decision),
    isCurrent ? answerForm(row) : el("p", { class: "actions" }, change, decision && withdrawal("checklist", decision.at)),
  );
}

/** The form stands at the clause that was chosen. Once that is answered, it moves on to the next open one. */
function currentOf(rows) {
  const chosen = state.kept.clause;
  const at = rows.findIndex(({ clause }) => clause === chosen?.clause);
  if (at >= 0 && chosen.review === state.review) return rows[at];
  return rows.slice(at + 1).find(isOpen) ?? rows.find(isOpen);
}

function render() {
  const rows = view()?.checklist ?? [];
  const current = currentOf(rows);
  return [el("p", { class: "note" }, say("desk.checklist-help")), el("ul", { class: "entries" }, rows.map((row, at) => item(row, row === current, at)))];
}

addTab("checklist", "desk.checklist", render, () => view()?.checklist.filter(isOpen).length);
