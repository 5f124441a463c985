// Says, for as long as it is so, that the design on the screen is not the one that was dropped.
import { byId } from "../dom.js";
import { el, live, say, state, watch } from "../shell.js";
import { inBrief } from "./changes.js";
import { downloadDesign, isUnsaved, steps, undo } from "./history.js";

const banner = byId("changed");

live(banner, () => {
  const last = steps().at(-1);
  banner.hidden = !last;
  if (!last) return null;
  return [
    el("p", {},
      el("b", {}, say("desk.try-banner")), " ", say(isUnsaved() ? "desk.try-unsaved" : "desk.try-saved", { name: last.name }),
      last.outcome && el("span", { id: "last-outcome" }, `${say("desk.try-step", { number: steps().length })}: ${inBrief(last.outcome)}`),
    ),
    el("button", { id: "undo", onclick: () => undo() }, say("desk.try-undo")),
    el("button", { id: "download-design", class: "primary", onclick: downloadDesign }, say("desk.try-download")),
  ];
});

// The control that began a try is gone with the old audit, so the keyboard goes on from here.
watch(["desk"], () => {
  if (!state.desk || !steps().length) return;
  setTimeout(() => document.activeElement === document.body && banner.focus());
});
