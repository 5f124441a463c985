// Builds elements. A string only ever becomes text, so nothing that a user wrote can become markup.

export const byId = (id) => document.getElementById(id);

const MOST_NAMED = 20;
// Control characters, and the marks that reverse the direction of text.
const UNSAFE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Return a text with its unprintable characters spelt out. */
export function visible(text) {
  return String(text).replace(UNSAFE, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Return nodes and texts from a nested list, without its null, undefined and false. */
export function nodes(...children) {
  const present = children.flat(Infinity).filter((each) => each != null && each !== false);
  return present.map((each) => (each instanceof Node ? each : visible(each)));
}

/**
 * el("button", {class: "primary", onclick: save, disabled: false}, "Save")
 * A function is a listener, `value` and `checked` are the field's own, and the rest are attributes.
 */
export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  element.append(...nodes(children));
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value == null) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "value" || name === "checked") element[name] = value;
    else if (name.startsWith("aria-")) element.setAttribute(name, value);
    else if (value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

/** Join a list of names that may be very long. */
export function someOf(names) {
  return names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? `, … (${names.length})` : "");
}

/** Set the design's keys, which messages put in backticks, as code. */
export function withKeys(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? el("code", {}, part) : part));
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
