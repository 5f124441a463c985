// The record of the review: what lapsed, what was accepted, the reviewer's own remarks, the signatures, the file.
import { chip, decisionForm, field, lapseOf, nameField, signedBy, submit, withdrawal } from "./decision-form.js";
import { ownRemarks } from "./own-remarks.js";
import { saveReview, view } from "./review.js";
import { addTab, addToolbarItem, el, live, say, state } from "./shell.js";

const WAIVERS = { stands: "waived", lapsed: "not_checked", unneeded: "" };

function lapsedCount({ waivers, checklist, evidence, remarks, signatures }) {
  const others = [...[...checklist, ...evidence].map((each) => each.decision), ...remarks, ...signatures];
  return waivers.filter((each) => each.state === "lapsed").length + others.filter((each) => each?.lapse).length;
}

function waiver({ at, title, terms, fates, state: standing }) {
  return el("li", { class: "entry" },
    el("p", {}, chip(WAIVERS[standing], `desk.waiver-${standing}`), " ", el("b", {}, title)),
    el("p", { class: "written" }, terms),
    el("p", { class: "note" }, fates.join(" "), " ", withdrawal("waivers", at)),
  );
}

function signature(signed) {
  const { role, capacity, at, lapse } = signed;
  const who = [signedBy(signed), capacity].filter(Boolean).join(" · ");
  return el("li", { class: "entry" }, el("p", {}, el("span", { class: lapse ? "struck" : null }, el("b", {}, say(`desk.role-${role}`)), ` ${who}`), " ", withdrawal("signatures", at)), lapseOf(signed));
}

function signing({ checklist, evidence, signatures }) {
  const open = [...checklist, ...evidence.filter((each) => each.requested)].filter(({ decision }) => !decision || decision.lapse).length;
  return [
    el("h3", {}, say("desk.signatures")),
    el("ul", { id: "signatures", class: "entries" }, signatures.map(signature)),
    decisionForm("sign", "sign", (values, role) => ({ do: "sign", role, ...values }),
      el("p", { class: "note" }, open > 0 && `${say("desk.still-open", { count: open })} `, say("desk.sign-last")),
      nameField(),
      field("signer", "capacity", "desk.capacity", { required: false }),
      el("p", { class: "actions" }, submit("desk.sign-checked", "checked"), submit("desk.sign-approved", "approved", null)),
    ),
  ];
}

function render() {
  if (!view()) return el("p", { class: "note" }, say("desk.review-not-applied"));
  const { waivers } = view();
  const lapsed = lapsedCount(view());
  return [
    lapsed > 0 && el("p", { id: "lapsed", class: "lapse" }, say("desk.lapsed-count", { count: lapsed })),
    el("h3", {}, say("desk.accepted")),
    waivers.length ? el("ul", { id: "accepted", class: "entries" }, waivers.map(waiver)) : el("p", { class: "note" }, say("desk.none-accepted")),
    ownRemarks(),
    signing(view()),
  ];
}

addTab("decisions", "desk.decisions", render, () => view() && lapsedCount(view()) > 0 && say("desk.lapsed-badge", { count: lapsedCount(view()) }));

const holder = el("span", {});
addToolbarItem(holder);
live(holder, () => {
  const attributes = { id: "save-review", class: state.reviewSaved ? null : "primary", onclick: saveReview };
  return state.review ? el("button", attributes, say("desk.save-review")) : null;
});
