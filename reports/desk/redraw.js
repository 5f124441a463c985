// Draws a part of the page again, and keeps its focus, its scrolling and what is being typed in it.
import { nodes } from "./dom.js";
import { subscribe } from "./store.js";

const CONTROLS = "a[href], button, input, select, textarea, summary, [tabindex], [data-scrolls]";
const TEXT_FIELDS = "textarea, input:not([type=checkbox], [type=radio], [type=file])";
const edited = new WeakSet();
const due = new Set();
let isPressed = false;
let isComposing = false;

/**
 * Fill `holder` with what `render()` returns after each update, and return a function that asks for the same.
 * Nothing is carried over when `subject()` has changed.
 */
export function live(holder, render, subject = () => "") {
  let shown;
  const draw = () => {
    const content = render();
    if (content === undefined) return;
    const isSame = shown === subject();
    shown = subject();
    refill(holder, content, isSame);
  };
  const ask = () => {
    due.add(draw);
    setTimeout(drawDue);
  };
  subscribe((patch) => {
    const field = document.activeElement;
    const isTyping = holder.contains(field) && field.matches(TEXT_FIELDS) && window.event?.type === "input";
    // A module that stores each keystroke restores the text itself, and a new field would break an accent.
    if (isTyping) edited.delete(field);
    else if (Object.keys(patch).some((key) => key !== "progress")) ask();
  });
  return ask;
}

function drawDue() {
  // A button that is replaced between the press and the release loses its click, and a field its accent.
  if (isPressed || isComposing) return;
  for (const draw of due) {
    due.delete(draw);
    draw();
  }
}

/** Name each control by its id or name, or else by its place among those of its kind. */
function controlsOf(holder) {
  const counts = new Map();
  return new Map(
    [...holder.querySelectorAll(CONTROLS)].map((control) => {
      const name = control.id || `${control.tagName} ${control.name ?? ""}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [`${name} ${counts.get(name)}`, control];
    }),
  );
}

function refill(holder, content, isSame) {
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  const before = isSame ? [...controlsOf(holder)].map(([name, old]) => [name, old, old.scrollTop]) : [];
  const top = isSame ? holder.scrollTop : 0;
  holder.replaceChildren(...nodes(content));
  const after = controlsOf(holder);
  for (const [name, old, scrollTop] of before) {
    const control = after.get(name);
    if (!control) continue;
    if (edited.has(old)) copyEdit(old, control);
    if (scrollTop) control.scrollTop = scrollTop;
    if (old !== focused) continue;
    control.focus({ preventScroll: true });
    if (old.selectionStart != null) control.setSelectionRange?.(old.selectionStart, old.selectionEnd);
  }
  if (focused && !holder.contains(document.activeElement)) holder.focus({ preventScroll: true });
  holder.scrollTop = top;
}

function copyEdit(old, control) {
  edited.add(control);
  if (old.matches("summary")) control.parentElement.open = old.parentElement.open;
  else if (old.matches("[type=checkbox], [type=radio]")) control.checked = old.checked;
  else if (!old.matches("[type=file]")) control.value = old.value;
}

const listen = (type, listener) => document.addEventListener(type, listener, true);
listen("input", ({ target }) => edited.add(target));
listen("click", ({ target }) => target.closest("summary") && edited.add(target.closest("summary")));
// What was sent or reset is no draft any more.
for (const type of ["submit", "reset"]) {
  listen(type, ({ target }) => [...target.elements].forEach((each) => edited.delete(each)));
}
listen("compositionstart", () => (isComposing = true));
listen("compositionend", () => {
  isComposing = false;
  setTimeout(drawDue);
});
listen("pointerdown", ({ target, button }) => (isPressed = button === 0 && !target.closest("select")));
for (const type of ["pointerup", "pointercancel", "keydown"]) {
  listen(type, () => {
    isPressed = false;
    setTimeout(drawDue);
  });
}
