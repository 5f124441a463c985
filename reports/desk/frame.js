// The frame of the screen: its title, its toolbar, the verdict, the progress, and which part is shown.
import { byId, el, visible, withKeys } from "./dom.js";
import { state, watch } from "./store.js";
import { say } from "./words.js";

/** The toolbar is shown whenever there are files, also while they are audited or refused. */
export function addToolbarItem(node) {
  byId("toolbar-items").append(node);
}

function showFiles(isOpen) {
  byId("show-files").ariaExpanded = isOpen;
  byId("intake").hidden = Boolean(state.desk) && !isOpen;
}

watch(["desk", "language"], () => {
  const { desk } = state;
  const revision = desk?.project.revision && say("desk.revision", { name: desk.project.revision });
  const title = desk ? [desk.project.name || desk.name, revision].filter(Boolean).join(", ") : say("serve.title");
  byId("design-name").textContent = byId("design-name").title = visible(title);
  document.title = `irriaudit: ${visible(title)}`;
});

watch(["desk", "files"], () => {
  byId("toolbar").hidden = !state.files.size;
  byId("desk").hidden = byId("show-files").hidden = !state.desk;
  document.body.classList.toggle("audited", Boolean(state.desk));
  showFiles(false);
});

watch(["verdict"], () => {
  const { verdict, headline, lines = [] } = state.verdict ?? {};
  // Whoever words the verdict, it says which files were not read.
  const said = new Set([...lines, ...(state.desk?.files_left_out ?? [])]);
  const reasons = el("div", {}, [...said].map((line) => el("span", {}, withKeys(line))));
  byId("verdict").hidden = !verdict;
  byId("verdict").className = verdict ?? "";
  byId("verdict").replaceChildren(...(verdict ? [el("strong", {}, headline), reasons] : []));
});

watch(["progress", "language"], () => {
  byId("progress").hidden = !state.progress;
  if (!state.progress) return;
  const stage = say(`desk.stage-${state.progress.stage}`);
  // A screen reader speaks each change.
  if (byId("stage").textContent !== stage) byId("stage").textContent = stage;
  byId("share").value = state.progress.share;
});

byId("show-files").addEventListener("click", () => {
  showFiles(byId("intake").hidden);
  if (!byId("intake").hidden) byId("files").focus();
});
document.addEventListener("pointerdown", ({ target }) => {
  if (!target.closest("#intake, #show-files")) showFiles(false);
  if (!target.closest("#downloads")) byId("downloads").open = false;
});
document.addEventListener("keydown", ({ key, target }) => {
  if (key !== "Escape") return;
  if (target.closest("#intake")) byId("show-files").focus();
  if (target.closest("#downloads")) byId("downloads").firstElementChild.focus();
  showFiles(false);
  byId("downloads").open = false;
});
