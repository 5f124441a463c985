// Sends a try, and keeps the files as they were before each one, so that it can be undone.
import { download, keep, post, say, state, tell, update, watch } from "../shell.js";
import { outcomeOf } from "./outcome.js";

let running = null;
let refused = {};
let changedFile = null;

/** Each has the files and drafts `before` it, the `name` of its file, its `lines` and `notes`, and its `outcome`. */
export const steps = () => state.kept.tries ?? [];
export const drafts = () => state.kept.tryDrafts ?? {};
export const draft = (name, text) => keep("tryDrafts", { ...drafts(), [name]: text });
export const isTrying = () => Boolean(running);
export const isUnsaved = () => steps().length > 0 && !steps().at(-1).downloaded;
export const mayLoseChanges = () => !isUnsaved() || confirm(say("desk.try-lose"));

/** Return why the last try was refused, as far as it concerns one field or form. */
export const refusalsOf = (name) => refused[name] ?? [];

const withLast = (more) => steps().with(-1, { ...steps().at(-1), ...more });
const redraw = () => update({ trying: isTrying() });

/**
 * Make changes. Each may name the `field` that its refusal is shown beside; any other is shown at the `form`.
 * `used` names the drafts that are done with once it succeeds.
 */
export async function attempt(form, changes, used = []) {
  if (running) return;
  const { signal } = (running = new AbortController());
  const { verdict, rules } = state.desk.tries;
  const sent = JSON.stringify(changes.map(({ field, ...change }) => change));
  refused = {};
  redraw();
  tell(say("desk.try-working"));
  const answer = await post("change", { changes: new Blob([sent]) }, signal);
  running = null;
  tell("");
  if (signal.aborted) return redraw();
  if (!answer.content) return refuse(form, changes, answer);
  const { name, content, lines, notes } = answer;
  const file = new Blob([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))]);
  const step = { before: { files: state.files, drafts: drafts(), findings: { verdict, rules } }, name, lines, notes };
  const left = Object.entries(drafts()).filter(([each]) => !used.includes(each));
  show(new Map([[name, file]]), [...steps(), step], Object.fromEntries(left));
}

function refuse(form, changes, answer) {
  const causes = answer.refused ?? answer.faults.map((cause) => ({ cause }));
  const byName = Map.groupBy(causes, ({ change }) => changes[change]?.field ?? form);
  refused = Object.fromEntries([...byName].map(([name, own]) => [name, [...new Set(own.map(({ cause }) => cause))]]));
  if (!refused[form]) refused[form] = [say("desk.try-see-fields")];
  redraw();
  // The page is drawn again first.
  setTimeout(() => [...document.querySelectorAll("[aria-invalid=true]")].find((each) => each.offsetParent)?.focus());
}

function show(files, tries, tryDrafts) {
  // Remarks and gaps are numbered anew, but an element is still the same.
  const chosen = ["remark", "gap"].includes(state.chosen?.kind) ? null : state.chosen;
  update({ files, chosen, kept: { ...state.kept, tries, tryDrafts }, ...(tries.length ? { tab: "changes" } : {}) });
}

/** Go back to the design as it was before a step, with what was typed for that step. */
export function undo(at = steps().length - 1) {
  const { before } = steps()[at];
  show(before.files, steps().slice(0, at), { ...before.drafts, ...drafts() });
  tell(say(at ? "desk.try-undone" : "desk.try-all-undone"));
}

export function downloadDesign() {
  const { name } = steps().at(-1);
  download(state.files.get(name), name);
  keep("tries", withLast({ downloaded: true }));
}

watch(["files"], (patch) => {
  running?.abort();
  refused = {};
  // Files that are added beside a changed design do not make it the one that was dropped.
  const isOther = "submission" in patch && !("kept" in patch) && ![...state.files.values()].includes(changedFile);
  if (isOther) update({ kept: { ...state.kept, tries: [], tryDrafts: {} } });
  changedFile = state.files.get(steps().at(-1)?.name);
});

watch(["language"], () => (refused = {}));

watch(["desk"], () => {
  const { findings, ...before } = steps().at(-1)?.before ?? {};
  if (state.desk && findings) keep("tries", withLast({ before, outcome: outcomeOf(findings, state.desk.tries) }));
});

addEventListener("beforeunload", (event) => {
  if (isUnsaved()) event.preventDefault();
});
