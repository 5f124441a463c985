// The reviewer's own remarks.
import { chip, decisionForm, draft, field, lapseOf, nameField, setDraft, signedBy, submit, withdrawal } from "./decision-form.js";
import { view } from "./review.js";
import { addElementAction, el, say } from "./shell.js";

/** With `element`, the remark concerns that one. Otherwise the reviewer may list some. */
function remarkForm(id, element = null) {
  const key = `remark ${element ?? ""}`;
  const advisory = Boolean(draft(`${key}/advisory`));
  const listed = (text) => (text ?? "").split(/[,;]/).map((each) => each.trim()).filter(Boolean);
  const actionOf = ({ concerns, ...values }) => ({ do: "remark", ...values, advisory, elements: element ? [element] : listed(concerns) });
  const box = el("input", { id: `${id}-advisory`, type: "checkbox", checked: advisory, onclick: () => setDraft(`${key}/advisory`, !advisory) });
  return el("details", { open: Boolean(draft(`${key}/text`)) },
    el("summary", { id: `${id}-open` }, say("desk.add-remark")),
    decisionForm(id, key, actionOf,
      field(key, "text", "desk.remark-text", { lines: 3, most: 5000 }),
      !element && field(key, "concerns", "desk.remark-elements", { required: false }),
      field(key, "clause", "desk.remark-clause", { required: false, most: 100 }),
      el("label", {}, box, " ", say("desk.remark-advisory")),
      nameField(),
      submit("desk.add"),
    ),
  );
}

function item(remark) {
  const { at, text, elements, clause, advisory, settled_by: settledBy, lapse } = remark;
  const status = settledBy ? chip("waived", "desk.remark-settled") : advisory ? chip("warn", "status.warn") : chip("fail", "status.fail");
  return el("li", { class: "entry" },
    el("p", { class: "written" }, !lapse && [status, " "], text),
    el("p", { class: "note" }, [elements.join(", "), clause, signedBy(remark), settledBy && say("desk.settled-by", { name: settledBy })].filter(Boolean).join(" · ")),
    lapseOf(remark),
    decisionForm(`look-again-${at}`, `again ${at}`, (values, what) => ({ do: what, at, ...values }),
      nameField(),
      el("p", { class: "actions" }, (lapse || !settledBy) && submit("desk.settle", "settle", null), (lapse || settledBy) && submit("desk.uphold", "uphold", null), withdrawal("remarks", at)),
    ),
  );
}

export function ownRemarks() {
  return [el("h3", {}, say("desk.own-remarks")), el("ul", { id: "own-remarks", class: "entries" }, view().remarks.map(item)), remarkForm("new-remark")];
}

addElementAction(({ kind, id }) => (view() && ["pipe", "node"].includes(kind) ? remarkForm("element-remark", id) : null));
