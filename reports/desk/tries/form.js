// The tab in which missing keys are answered.
import { choose, el, post, say, update, watch, withKeys } from "../shell.js";
import { bullets, control, form, idOf, refusals, submitButton } from "./controls.js";
import { attempt, drafts, refusalsOf } from "./history.js";

const ON_THE_PLAN = { nodes: "node", pipes: "pipe", sources: "node" };
const opened = new Set();
let request = null;
let answer = null;

const nameOf = ({ path }) => JSON.stringify(path);
const nameForAll = ({ places }) => `all ${nameOf(places[0])}`;
const typed = (name) => drafts()[name]?.trim();
const redraw = () => update({ asking: !answer });

/** The rules are run several times to find the questions, so they are fetched only when the tab is opened. */
async function ask() {
  const { signal } = (request = new AbortController());
  const given = await post("questions", { review: null }, signal);
  if (signal.aborted) return;
  answer = given;
  redraw();
}

function forget() {
  request?.abort();
  request = answer = null;
}

function askAgain() {
  forget();
  redraw();
}

watch(["files", "language"], forget);

/** Return what was typed for one place, or else for all the places of its field, and where it was typed. */
function answerAt(field, place, fields) {
  if (typed(nameOf(place))) return { text: typed(nameOf(place)), field: nameOf(place) };
  // An air valve's size is not for a node that is said to have none.
  const deciding = fields.find(({ key }) => key === field.only_with);
  const own = deciding?.places.find(({ name }) => name === place.name);
  if (field.places.length === 1 || (own && answerAt(deciding, own, fields).text === "false")) return {};
  return { text: typed(nameForAll(field)), field: nameForAll(field) };
}

function send() {
  const answers = answer.groups.flatMap(({ inputs: fields }) =>
    fields.flatMap((field) => field.places.map((place) => ({ path: place.path, ...answerAt(field, place, fields) }))),
  );
  const changes = answers.filter(({ text }) => text);
  attempt("missing", changes, changes.map(({ field }) => field));
}

function entry(field, name, blank) {
  const help = `${idOf(nameForAll(field))}-help`;
  const input = control(name, { choices: field.choices, blank, help, isNumber: field.takes === "number" });
  return el("span", { class: "with-unit" }, input, field.unit && el("span", { class: "unit" }, field.unit));
}

function placeRow(field, place) {
  const [, list, id] = place.path;
  const name = nameOf(place);
  const onclick = () => choose(ON_THE_PLAN[list], id);
  const attributes = { type: "button", class: "link", tabindex: -1, onclick };
  return el("li", {},
    el("label", { for: idOf(name) }, el("span", { class: "unseen" }, `${field.name}: `), place.name),
    place.path[0] === "network" && ON_THE_PLAN[list] && el("button", attributes, say("desk.try-on-plan")),
    entry(field, name, ""),
    refusals(name),
  );
}

/** Their fields are made only once the list is opened, since there may be thousands. */
function ownValues(field) {
  const name = nameForAll(field);
  const open = opened.has(name) || field.places.some((place) => refusalsOf(nameOf(place)).length);
  const ontoggle = ({ target }) => {
    if (target.open === opened.has(name)) return;
    target.open ? opened.add(name) : opened.delete(name);
    redraw();
  };
  const count = field.places.filter((place) => typed(nameOf(place))).length;
  return el("details", { open, ontoggle },
    el("summary", { id: `${idOf(name)}-each` }, say(count ? "desk.try-each-given" : "desk.try-each", { count })),
    open && el("ul", { class: "places" }, field.places.map((place) => placeRow(field, place))),
  );
}

function fieldRow(field) {
  const { length: count } = field.places;
  const name = count > 1 ? nameForAll(field) : nameOf(field.places[0]);
  const notes = [count > 1 && say("desk.try-for-all", { count }), field.optional && say("desk.try-optional")].filter(Boolean);
  return el("div", { class: "field" },
    el("label", { for: idOf(name) }, el("b", {}, field.name), field.unit && el("span", { class: "unseen" }, ` (${field.unit})`), notes.length > 0 && el("small", {}, ` ${notes.join(" · ")}`)),
    entry(field, name, say("desk.try-not-given")),
    refusals(name),
    el("small", { id: `${idOf(nameForAll(field))}-help` }, field.help),
    count > 1 && ownValues(field),
  );
}

/** Lists, curves and whole records cannot be typed into a field. */
function notAsked(lacking) {
  const names = Object.entries(lacking).filter(([key]) => !answer.asked.includes(key)).map(([key, name]) => `${name} (\`${key}\`)`);
  return names.length > 0 && [el("h3", {}, say("desk.try-elsewhere")), el("p", { class: "note" }, say("desk.try-elsewhere-help")), bullets(names)];
}

export function missingTab({ desk }) {
  const { lacking } = desk.tries;
  if (!Object.keys(lacking).length) return el("p", { class: "note" }, say("desk.try-nothing-missing"));
  if (!request) ask();
  if (!answer) return el("p", { class: "note", role: "status" }, say("desk.try-asking"));
  if (answer.faults) {
    const again = el("button", { id: "ask-again", onclick: askAgain }, say("desk.retry"));
    return [el("p", { class: "refused", role: "alert" }, withKeys(answer.faults.join(" "))), again];
  }
  const groups = answer.groups.map(({ title, inputs }) => el("fieldset", {}, el("legend", {}, title), inputs.map(fieldRow)));
  const foot = el("div", { class: "foot" }, refusals("missing"), submitButton("give-answers", say("desk.try-answer")));
  return [groups.length > 0 && form({ id: "missing-form" }, send, el("p", { class: "note" }, say("desk.try-form-help")), groups, foot), notAsked(lacking)];
}
