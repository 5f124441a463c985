// The right column: the remark, gap or element that is chosen, or else an overview.
import { choose, chosenItem, kindName, remarkStatus, standingOf, statusOf, worstFirst } from "./chosen.js";
import { byId, el, withKeys } from "./dom.js";
import { live } from "./redraw.js";
import { state, update, watch } from "./store.js";
import { fixed, hasWord, say } from "./words.js";

const AT_A_TIME = 25;
/** The unit and the decimals of a figure, by the ending of its name. */
const UNITS = { m: ["m", 2], mm: ["mm", 1], atm: ["atm", 2], lps: ["L/s", 2], ms: ["m/s", 2], factor: ["", 4] };
const remarkActions = [];
const elementActions = [];
let shown = {};

/** `action(remark, findings)` returns a node or null. Each finding has its `index` and its decided `status`. */
export const addRemarkAction = (action) => remarkActions.push(action);

/** `action(element)` returns a node or null. An element has `kind`, `id`, `figures` and `findings`. */
export const addElementAction = (action) => elementActions.push(action);

const paragraph = (text, style) => (text ? el("p", { class: style }, withKeys(text)) : null);
const bullets = (texts) =>
  el(
    "ul",
    {},
    texts.map((text) => el("li", {}, withKeys(text))),
  );
const chip = (status, text = say(`status.${status}`)) => el("span", { class: `chip ${status}` }, text);
const link = (kind, id, text) => el("button", { class: "link", onclick: () => choose(kind, id) }, text);
const findingAt = (index) => ({ ...state.desk.findings[index], index, status: statusOf(index) });
const actionsFor = (actions, ...given) =>
  actions
    .map((action) => action(...given))
    .filter(Boolean)
    .map((node) => el("div", { class: "action" }, node));

function heading(kicker, title) {
  const back = el(
    "button",
    { id: "overview", class: "link", onclick: () => update({ chosen: null }) },
    say("desk.overview"),
  );
  return [el("p", { class: "kicker" }, kicker, back), el("h2", {}, title)];
}

/** Return the first items of a long list, and a button for more. */
function firstOf(name, items) {
  const count = shown[name] ?? AT_A_TIME;
  const onclick = () => {
    shown[name] = count * 4;
    redraw();
  };
  const left = items.length - count;
  return [
    items.slice(0, count),
    left > 0 && el("button", { id: `more-${name}`, onclick }, say("desk.show-more", { count: left })),
  ];
}

function findingItem(index, showsWorking) {
  const { rule, kind, subject, status, message, remedy, working, site, place } = findingAt(index);
  const { title, clause } = state.desk.rules[rule];
  const name = kind === "network" ? kindName(kind) : `${kindName(kind)} ${subject}`;
  const remark = chosenItem().element && state.desk.remarks.find((each) => each.findings.includes(index));
  const toRemark = remark && [" · ", link("remark", remark.number, say("desk.remark", remark))];
  const summary = el("summary", { id: `working-${index}` }, say("desk.working"));
  return el("li", { class: `finding ${status}` }, [
    el("p", {}, chip(status), " ", link(...site, name), " · ", el("b", {}, title)),
    paragraph(message),
    paragraph(remedy && `${say("label.remedy")}: ${remedy}`, "note"),
    working.length > 0 && el("details", { class: "working", open: showsWorking }, summary, bullets(working)),
    el("p", { class: "note" }, [clause, place].filter(Boolean).join(" · "), toRemark),
  ]);
}

function findingList(indices, titleKey = "desk.findings", opensFirst = true) {
  if (!indices.length) return null;
  const [some, more] = firstOf("findings", indices);
  const items = some.map((index, position) => findingItem(index, opensFirst && position === 0));
  return [el("h3", {}, say(titleKey, { count: indices.length })), el("ul", { class: "findings" }, items), more];
}

function tableOf({ caption, headings, rows }) {
  const [some, more] = firstOf("rows", rows);
  const line = (tag) => (cells) => el("tr", {}, ...cells.map((cell) => el(tag, {}, withKeys(cell))));
  const table = el("table", {}, el("thead", {}, line("th")(headings)), el("tbody", {}, some.map(line("td"))));
  const summary = el("summary", { id: "remark-table" }, withKeys(caption));
  return el("details", {}, summary, el("div", { class: "wide" }, table), more);
}

function remarkDetail(remark) {
  const standing = standingOf(remark);
  const status = chip(remarkStatus(remark), standing === "open" ? undefined : say(`desk.remark-${standing}`));
  return [
    heading([status, say("desk.remark", remark)], withKeys(remark.title)),
    paragraph(remark.message),
    remark.request && el("p", { class: "request" }, el("b", {}, say("desk.request")), withKeys(remark.request)),
    paragraph(remark.clauses, "note"),
    remark.table && tableOf(remark.table),
    // One sees the working before one is asked to decide.
    findingList(remark.findings.slice(0, 1), "desk.main-finding"),
    actionsFor(remarkActions, remark, remark.findings.map(findingAt)),
    findingList(remark.findings.slice(1), "desk.other-findings", false),
  ];
}

function gapDetail(gap) {
  const level = say(gap.mandatory ? "desk.gap-mandatory" : "desk.gap-advisory");
  return [heading([chip(gap.status), level], gap.title), paragraph(gap.message), findingList(gap.findings)];
}

function figure([name, value]) {
  const [unit, decimals] = UNITS[name.split("_").at(-1)] ?? ["", 0];
  const isEnd = name === "upstream" || name === "downstream";
  const text = typeof value === "number" ? `${fixed(value, decimals)} ${unit}` : value;
  return [el("dt", {}, say(`desk.figure-${name}`)), el("dd", {}, isEnd ? link("node", value, value) : text)];
}

function elementDetail(element) {
  const { kind, id, figures, findings, passes } = element;
  const passed = passes.map(([rule, brief]) => [state.desk.rules[rule].title, brief].filter(Boolean).join(": "));
  const role = ["source", "hydrant"].includes(figures.role) ? say(`legend.${figures.role}`) : kindName(kind);
  return [
    heading(role, kind === "network" ? role : id),
    el(
      "dl",
      { class: "figures" },
      Object.entries(figures)
        .filter(([name]) => hasWord(`desk.figure-${name}`))
        .map(figure),
    ),
    actionsFor(elementActions, element),
    findingList(worstFirst(findings)),
    passed.length > 0 &&
      el(
        "details",
        { open: !findings.length },
        el("summary", { id: "passes" }, say("desk.passes", { count: passed.length })),
        bullets(passed),
      ),
    !passed.length && !findings.length && paragraph(say("desk.no-findings"), "note"),
  ];
}

function overview({ limits, requests, assumptions }) {
  return [
    el("h2", {}, say("desk.overview")),
    paragraph(say("desk.how-to-choose"), "note"),
    el("h3", {}, say("desk.scope")),
    bullets([...limits, requests].filter(Boolean)),
    assumptions.length > 0 &&
      el(
        "details",
        { open: true },
        el("summary", {}, say("desk.assumptions", { count: assumptions.length })),
        bullets(assumptions),
      ),
  ];
}

function render() {
  if (!state.desk) return undefined;
  const { remark, gap, element } = chosenItem();
  if (remark) return remarkDetail(remark);
  if (gap) return gapDetail(gap);
  return element ? elementDetail(element) : overview(state.desk.scope);
}

const redraw = live(byId("detail"), render, () => `${state.submission} ${state.chosen?.kind} ${state.chosen?.id}`);
watch(["chosen"], () => (shown = {}));
