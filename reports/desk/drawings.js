// The report's own drawings: a remark's long section under the plan, and the others in the plan's place.
import { chosenItem } from "./chosen.js";
import { byId, el, nodes } from "./dom.js";
import { state, watch } from "./store.js";
import { view } from "./viewer.js";
import { say } from "./words.js";

let prefersPlan = true;

// As an image, a drawing can run no script.
const image = (svg, alt) => el("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt });

function figure({ caption, svgs }) {
  const enlargeable = (svg) => {
    const onclick = () =>
      view(say("desk.drawings"), el("figure", {}, image(svg, caption), el("figcaption", {}, caption)));
    return el("button", { class: "drawing", title: say("desk.enlarge"), onclick }, image(svg, caption));
  };
  return el("figure", {}, el("div", {}, svgs.map(enlargeable)), el("figcaption", {}, caption));
}

function arrange() {
  const { plan, drawings, sections } = state.desk;
  const showsPlan = Boolean(plan) && prefersPlan;
  const section = showsPlan && sections[chosenItem().remark?.number];
  byId("plan-holder").hidden = !showsPlan;
  byId("drawings").hidden = showsPlan;
  byId("show-plan").hidden = byId("show-drawings").hidden = !(plan && drawings.length);
  byId("show-plan").ariaPressed = showsPlan;
  byId("show-drawings").ariaPressed = !showsPlan;
  byId("section").replaceChildren(...nodes(section && figure(section)));
}

/** Scroll to the drawing of the field, block or reel that is chosen, or that the chosen remark is about. */
function revealWorks() {
  const { remark, gap, element } = chosenItem();
  const worst = state.desk.findings[(remark ?? gap)?.findings[0]];
  const [kind, id] = element ? [element.kind, element.id] : [worst?.kind, worst?.subject];
  const index = state.desk.drawings.findIndex(({ works }) => works && works[0] === kind && works[1] === id);
  [...byId("drawings").children].forEach((each, at) => each.classList.toggle("chosen", at === index));
  if (index >= 0) byId("drawings").scrollTop = byId("drawings").children[index].offsetTop;
}

for (const id of ["show-plan", "show-drawings"]) {
  byId(id).addEventListener("click", () => {
    prefersPlan = id === "show-plan";
    arrange();
    revealWorks();
  });
}
// The drawings have no height until they are loaded.
byId("drawings").addEventListener("load", () => state.desk && revealWorks(), true);
watch(["desk", "chosen"], (patch) => {
  if (!state.desk) return;
  prefersPlan ||= Boolean(patch.chosen);
  arrange();
  if (patch.desk) {
    const figures = state.desk.drawings.map(figure);
    byId("drawings").replaceChildren(...nodes(figures.length ? figures : el("p", {}, say("desk.no-drawings"))));
  }
  revealWorks();
});
