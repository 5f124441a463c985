// Gives a pipe another size or class.
import { el, say, state } from "../shell.js";
import { control, form, idOf, local, refusals, submitButton } from "./controls.js";
import { attempt, drafts } from "./history.js";

const KEYS = ["outer", "bore", "class_atm"];
const nameOf = (path, key) => `${key} ${JSON.stringify(path)}`;
const now = (value, unit) => (value == null ? say("desk.try-not-given") : say("desk.try-as-now", { value: `${local(value)} ${unit}` }));

/** Every outer diameter of the material is listed. Those that are not made in the class cannot be chosen. */
function sizeChoices(catalogue, atm) {
  const outers = [...new Set(catalogue.map(({ outer }) => outer))].sort((one, other) => one - other);
  return outers.map((outer) => {
    const made = catalogue.find((size) => size.outer === outer && size.class === atm);
    const name = say(made ? "desk.try-size" : "desk.try-size-not-made", { outer, bore: local(made?.bore) });
    return { text: outer, name, disabled: !made };
  });
}

/** `where` tells apart the two places of the page that may show the same pipe's form. */
function pipeForm([path, title, number], where) {
  const { stocks, catalogues } = state.desk.tries;
  const stock = stocks[number];
  const catalogue = catalogues[stock.material];
  const name = nameOf(path, "pipe");
  const idFor = (key) => idOf(`${where} ${nameOf(path, key)}`);
  const row = (key, label, options, unit) =>
    el("div", { class: "field" },
      el("label", { for: idFor(key) }, label),
      el("span", { class: "with-unit" }, control(nameOf(path, key), { id: idFor(key), ...options }), unit && el("span", { class: "unit" }, unit)),
    );
  const send = () => {
    const values = KEYS.map((key) => [key, drafts()[nameOf(path, key)] ?? ""]);
    attempt(name, [{ path, ...Object.fromEntries(values) }], KEYS.map((key) => nameOf(path, key)));
  };
  const atm = Number(drafts()[nameOf(path, "class_atm")] || stock.class);
  const classes = stock.classes.filter((each) => each !== stock.class).map((each) => ({ text: each, name: `${local(each)} atm` }));
  return form({ "aria-label": title, "data-pipe": where }, send,
    classes.length > 0 && row("class_atm", say("desk.try-class"), { choices: classes, blank: now(stock.class, "atm") }),
    catalogue
      ? row("outer", say("desk.try-outer"), { choices: sizeChoices(catalogue, atm), blank: stock.outer ? now(stock.outer, "mm") : now(stock.bore, "mm") })
      : row("bore", say(stock.bore ? "desk.try-bore-now" : "desk.try-bore", { bore: local(stock.bore) }), {}, "mm"),
    stock.stated && el("p", { class: "note" }, say("desk.try-class-stated")),
    refusals(name, idFor("pipe")),
    submitButton(idFor("pipe"), say("desk.try-pipe")),
  );
}

export function pipeAction({ kind, id }) {
  const pipe = kind === "pipe" && state.desk.tries.pipes.find(([[part, , own]]) => part === "network" && own === id);
  return pipe ? [el("h3", {}, say("desk.try-pipe-title")), pipeForm(pipe, "detail")] : null;
}

/** The mains and laterals of a farm are on no plan, so any pipe can be chosen from a list too. */
export function anyPipe() {
  const { pipes } = state.desk.tries;
  if (!pipes.length) return null;
  const pipe = pipes.find(([path]) => JSON.stringify(path) === drafts().pipe);
  const choices = pipes.map(([path, name]) => ({ text: JSON.stringify(path), name }));
  return [
    el("h3", {}, el("label", { for: idOf("pipe") }, say("desk.try-pipe-title"))),
    control("pipe", { choices, blank: say("desk.try-which-pipe") }),
    pipe && pipeForm(pipe, "tab"),
  ];
}
