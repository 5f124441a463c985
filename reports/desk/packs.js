// The choice of the rules to audit by. A server that was started with a pack offers no other.
import { byId, el } from "./dom.js";
import { state, update, watch } from "./store.js";
import { hasWord, limits, say } from "./words.js";

const chooser = byId("pack");
chooser.addEventListener("change", () => update({ pack: chooser.value }));

watch(["pack", "language"], () => {
  const nameOf = (pack) => (hasWord(`desk.pack-${pack}`) ? say(`desk.pack-${pack}`) : pack);
  chooser.replaceChildren(...limits.packs.map((pack) => el("option", { value: pack }, nameOf(pack))));
  chooser.value = limits.packs.includes(state.pack) ? state.pack : limits.packs[0];
  chooser.disabled = limits.packs.length < 2;
});
