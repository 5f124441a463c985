// Finds an element by its name, so that the plan is not the only way to choose one.
import { choose, kindName } from "./chosen.js";
import { byId, el } from "./dom.js";
import { state } from "./store.js";
import { say } from "./words.js";

const MOST_MATCHES = 12;
const field = byId("search");
const list = byId("matches");
let matches = [];
let active = 0;

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();

/** Names that start with what is typed come first, and the shortest of them first of all. */
function find() {
  const typed = plain(field.value.trim());
  const found = typed ? state.desk.elements.filter(({ id }) => plain(id).includes(typed)) : [];
  const at = ({ id }) => plain(id).indexOf(typed);
  matches = found.sort((one, other) => at(one) - at(other) || one.id.length - other.id.length).slice(0, MOST_MATCHES);
  active = 0;
  show(Boolean(typed));
}

function option(element, index) {
  const attributes = { id: `match-${index}`, role: "option", "aria-selected": index === active };
  return el(
    "li",
    { ...attributes, onclick: () => take(element) },
    element.id,
    " ",
    el("small", {}, kindName(element.kind)),
  );
}

function show(isOpen) {
  const none = el("li", { id: "match-0", role: "option", "aria-disabled": true }, say("desk.no-match"));
  list.replaceChildren(...(matches.length ? matches.map(option) : [none]));
  list.hidden = !isOpen;
  field.ariaExpanded = isOpen;
  field.setAttribute("aria-activedescendant", isOpen ? `match-${active}` : "");
}

function take({ kind, id }) {
  field.select();
  show(false);
  choose(kind, id);
}

field.addEventListener("input", find);
field.addEventListener("blur", () => show(false));
// The field keeps the focus while a match is clicked.
list.addEventListener("mousedown", (event) => event.preventDefault());
field.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  if (list.hidden) find();
  else active = (active + step + matches.length) % matches.length || 0;
  if (event.key === "Enter" && matches.length) take(matches[active]);
  else show(Boolean(field.value.trim()));
});
