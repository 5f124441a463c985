// The forms of decisions. What is typed is kept as a draft until the decision has been taken.
import { decide } from "./review.js";
import { el, keep, say, state } from "./shell.js";

const NAME = "reviewer";
const drafts = () => state.kept.drafts ?? {};
export const draft = (key) => drafts()[key];
export const setDraft = (key, value) => keep("drafts", { ...drafts(), [key]: value });

/** A labelled text field of the form `form`. The reviewer's name is one draft for all forms. */
export function field(form, name, labelKey, { lines = 0, required = true, most = 1000, start = "" } = {}) {
  const key = name === "by" ? NAME : `${form}/${name}`;
  const attributes = { name, required, maxlength: most, value: draft(key) ?? start, oninput: ({ target }) => setDraft(key, target.value) };
  const control = lines ? el("textarea", { ...attributes, rows: lines }) : el("input", attributes);
  return el("label", { class: "field" }, el("span", {}, say(labelKey)), control);
}

export const nameField = () => field("", "by", "desk.your-name");

/** `actionOf(values, button)` gives the decision. `key` names the form's drafts. */
export function decisionForm(id, key, actionOf, ...children) {
  async function onsubmit(event) {
    event.preventDefault();
    const form = event.currentTarget;
    if (form.ariaBusy === "true") return;
    const values = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, value.trim() || null]));
    form.ariaBusy = true;
    const isTaken = await decide(actionOf(values, event.submitter?.value));
    form.ariaBusy = false;
    if (isTaken) keep("drafts", Object.fromEntries(Object.entries(drafts()).filter(([each]) => !each.startsWith(`${key}/`))));
  }
  return el("form", { id, class: "decision", onsubmit }, children);
}

export const submit = (labelKey, value = null, style = "primary", params = {}) => el("button", { class: style, value }, say(labelKey, params));
export const signedBy = ({ by, date }) => [by, date].filter(Boolean).join(", ");
export const chip = (status, labelKey) => el("span", { class: `chip ${status}` }, say(labelKey));
export const lapseOf = ({ lapse }) => lapse && el("p", { class: "lapse" }, chip("not_checked", "desk.lapsed"), " ", lapse);

export function withdrawal(list, at) {
  return el("button", { id: `withdraw-${list}-${at}`, type: "button", class: "link", onclick: () => decide({ do: "withdraw", of: list, at }) }, say("desk.withdraw"));
}
