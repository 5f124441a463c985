// The requests for evidence of what the design states on the designer's word.
import { chip, decisionForm, field, lapseOf, nameField, signedBy, submit, withdrawal } from "./decision-form.js";
import { view } from "./review.js";
import { addTab, el, say } from "./shell.js";

const isOpen = ({ requested, decision }) => requested && (!decision || decision.lapse);

function item(row) {
  const { statement, request, decision } = row;
  const key = `evidence ${statement}`;
  return el("li", { class: "entry" },
    el("p", {}, request),
    decision && el("p", { class: decision.lapse ? "struck" : null }, chip("waived", "desk.evidence-met"), " ", decision.document, " ", el("small", {}, signedBy(decision))),
    decision && [lapseOf(decision), el("p", {}, withdrawal("evidence", decision.at))],
    isOpen(row) && decisionForm(`prove-${statement}`, key, (values) => ({ do: "prove", statement, ...values }), field(key, "document", "desk.document"), nameField(), submit("desk.mark-as-met")),
  );
}

function render() {
  const rows = view()?.evidence ?? [];
  return [el("p", { class: "note" }, say(rows.length ? "desk.evidence-help" : "desk.no-evidence")), el("ul", { class: "entries" }, rows.map(item))];
}

addTab("evidence", "desk.evidence", render, () => view()?.evidence.filter(isOpen).length);
