// The tabs of the left column.
import { byId, el } from "./dom.js";
import { live } from "./redraw.js";
import { state, update } from "./store.js";
import { say } from "./words.js";

const tabs = [];
const openTab = () => tabs.find(({ id }) => id === state.tab) ?? tabs[0];

/**
 * `render(state)` returns the panel's nodes, and `badge(state)` a count or nothing. They are called after each
 * update while there is an audit, and `render` only while its tab is open. Give each field an id or a name.
 */
export function addTab(id, titleKey, render, badge = () => null) {
  const panel = el("div", { id: `panel-${id}`, role: "tabpanel", tabindex: -1, "aria-labelledby": `tab-${id}` });
  tabs.push({ id, titleKey, badge });
  byId("panels").append(panel);
  live(panel, () => {
    panel.hidden = openTab().id !== id;
    return state.desk && !panel.hidden ? (render(state) ?? null) : undefined;
  });
}

function button({ id, titleKey, badge }) {
  const isOpen = openTab().id === id;
  const count = badge(state);
  const attributes = {
    role: "tab",
    tabindex: isOpen ? 0 : -1,
    "aria-selected": isOpen,
    "aria-controls": `panel-${id}`,
  };
  const onclick = () => update({ tab: id });
  return el(
    "button",
    { id: `tab-${id}`, ...attributes, onclick },
    say(titleKey),
    count ? el("span", { class: "badge" }, count) : null,
  );
}

live(byId("tabs"), () => (state.desk ? tabs.map(button) : undefined));
byId("tabs").addEventListener("keydown", (event) => {
  const at = tabs.indexOf(openTab());
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  byId(`tab-${tabs.at(next).id}`).focus();
  update({ tab: tabs.at(next).id });
});
