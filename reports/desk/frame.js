// The frame of the screen: its title, its toolbar, the verdict, the progress, and which part is shown.
import { byId, el, someOf, visible, withKeys } from "./dom.js";
import { state, watch } from "./store.js";
import { say } from "./words.js";

let shownSubmission = null;
let focusedId = "";
let clock = null;

/** The toolbar is shown whenever there are files, also while they are audited or refused. */
export function addToolbarItem(node) {
  byId("toolbar-items").append(node);
}

function showFiles(isOpen) {
  byId("show-files").ariaExpanded = isOpen;
  byId("intake").hidden = !byId("desk").hidden && !isOpen;
}

watch(["desk", "language"], () => {
  const { desk } = state;
  if (!desk && state.progress && shownSubmission === state.submission) return;
  const revision = desk?.project.revision && say("desk.revision", { name: desk.project.revision });
  const title = desk ? [desk.project.name || desk.name, revision].filter(Boolean).join(", ") : say("serve.title");
  byId("design-name").textContent = byId("design-name").title = visible(title);
  document.title = `irriaudit: ${visible(title)}`;
});

// While a change that was made on the desk is audited, the desk stays in its place, greyed and with no verdict.
watch(["desk", "faults"], () => {
  const desk = byId("desk");
  const isWaiting = !state.desk && Boolean(state.progress) && shownSubmission === state.submission;
  const hasWaited = desk.inert && state.desk;
  if (isWaiting && !desk.inert) focusedId = document.activeElement.id;
  if (!isWaiting) shownSubmission = state.desk ? state.submission : null;
  desk.inert = isWaiting;
  desk.hidden = byId("show-files").hidden = !(state.desk || isWaiting);
  if (hasWaited && document.activeElement === document.body) byId(focusedId)?.focus({ preventScroll: true });
  byId("toolbar").hidden = !state.files.size;
  document.body.classList.toggle("audited", !desk.hidden);
  showFiles(false);
});

watch(["verdict", "language"], () => {
  const { verdict, headline, lines = [] } = state.verdict ?? {};
  // Whoever words the verdict, it says which files were not read.
  const said = new Set([...lines, ...(state.desk?.files_left_out ?? [])]);
  if (state.passedOver.length) said.add(`${say("serve.not-sent")} ${someOf(state.passedOver)}`);
  const reasons = el(
    "div",
    {},
    [...said].map((line) => el("span", {}, withKeys(line))),
  );
  byId("verdict").hidden = !verdict;
  byId("verdict").className = verdict ?? "";
  byId("verdict").replaceChildren(...(verdict ? [el("strong", {}, headline), reasons] : []));
});

/** One stage may last long, and the seconds show that the page still waits for it. */
function startClock() {
  const started = Date.now();
  clearInterval(clock);
  byId("elapsed").textContent = "";
  clock = setInterval(() => {
    byId("elapsed").textContent = `${Math.round((Date.now() - started) / 1000)} s`;
    if (!state.progress) clearInterval(clock);
  }, 1000);
}

watch(["progress", "language"], () => {
  byId("progress").hidden = !state.progress;
  if (!state.progress) return;
  if (state.progress.stage === "sending") startClock();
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
