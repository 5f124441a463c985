// The fields and buttons that the forms of the tries share.
import { el, state, withKeys } from "../shell.js";
import { draft, drafts, isTrying, refusalsOf } from "./history.js";

export const local = (number) => String(number).replace(".", state.language === "el" ? "," : ".");
export const bullets = (texts) => texts.length > 0 && el("ul", {}, texts.map((text) => el("li", {}, withKeys(text))));
export const idOf = (name) => `try-${encodeURIComponent(name)}`;

export function refusals(name, id = idOf(name)) {
  const causes = refusalsOf(name);
  const lines = causes.map((cause) => el("span", {}, withKeys(cause)));
  return causes.length > 0 && el("p", { id: `${id}-refused`, class: "refused", role: "alert" }, lines);
}

/** Return a select if there are `choices`, or else a text field. Its value is the draft of that `name`. */
export function control(name, { id = idOf(name), choices = [], blank = "", help = null, isNumber = true }) {
  const isRefused = refusalsOf(name).length > 0;
  const attributes = {
    id,
    value: drafts()[name] ?? "",
    oninput: ({ target }) => draft(name, target.value),
    "aria-invalid": isRefused || null,
    "aria-describedby": [help, isRefused && `${id}-refused`].filter(Boolean).join(" ") || null,
  };
  if (!choices.length) {
    return el("input", { ...attributes, type: "text", maxlength: 200, autocomplete: "off", class: isNumber ? "number" : null });
  }
  const options = choices.map(({ text, name, disabled = false }) => el("option", { value: text, disabled }, name));
  return el("select", attributes, el("option", { value: "" }, blank), options);
}

export function form(attributes, send, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    send();
  };
  return el("form", { ...attributes, class: "trying", onsubmit }, children);
}

/** A disabled button would lose the focus, so it only says that it is busy. */
export const submitButton = (id, text) => el("button", { id, class: "primary", "aria-disabled": isTrying() }, text);
