// Takes files in: by a drop, a chooser or an example. Lists them, and says why they were not audited.
import { audit } from "./audit.js";
import { byId, el, someOf, visible, withKeys } from "./dom.js";
import { tell } from "./notice.js";
import { live } from "./redraw.js";
import { faultsOfReview } from "./review.js";
import { blank, state, update, watch } from "./store.js";
import { mayLoseChanges } from "./tries/history.js";
import { limits, say } from "./words.js";

const MOST_ENTRIES = 2000;
let turn = Promise.resolve();

/** Files are read in the order that they came. */
function inTurn(step) {
  turn = turn.then(step).catch(() => tell(say("serve.malformed")));
}

const mayLoseDecisions = () => state.reviewSaved || confirm(say("desk.lose-decisions"));

function isInput(name) {
  const hasSuffix = [...limits.suffixes, ".zip"].some((suffix) => name.toLowerCase().endsWith(suffix));
  return hasSuffix && !/(^|\/)(\.|~\$)/.test(name);
}

/** Return copies of the inputs, so that a report is of the very bytes that were audited, and the other names. */
async function sorted(named) {
  const inputs = new Map();
  for (const [name, file] of named.filter(([name]) => isInput(name))) {
    // One that is too large is never sent.
    inputs.set(name, file.size > limits.megabytes * 2 ** 20 ? file : new Blob([await file.arrayBuffer()]));
  }
  return [inputs, named.map(([name]) => name).filter((name) => !isInput(name))];
}

function submit(patch) {
  tell("");
  update({ chosen: null, submission: state.submission + 1, ...patch });
}

async function addFiles(named) {
  const [inputs, others] = await sorted(named);
  submit({ files: new Map([...state.files, ...inputs]), passedOver: [...new Set([...state.passedOver, ...others])] });
}

async function takeRevision(named) {
  const [files, passedOver] = await sorted(named);
  if (!files.size) return tell(say("serve.no-design"));
  if (!mayLoseChanges()) return;
  // Files that were refused are no revision to compare with.
  submit({ files, passedOver, earlier: state.faults && state.earlier.size ? state.earlier : state.files });
}

async function addEarlier(named) {
  const [inputs, others] = await sorted(named);
  update({
    earlier: new Map([...state.earlier, ...inputs]),
    passedOver: [...new Set([...state.passedOver, ...others])],
  });
}

/** Windows saves a text as UTF-16 too, or in its code page. Only Greek has whole words beyond ASCII. */
function decoded(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2)];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const greek = new TextDecoder("windows-1253").decode(bytes);
    return /\p{Script=Greek}{3}/u.test(greek) ? greek : new TextDecoder("windows-1252").decode(bytes);
  }
}

async function takeReview([[name, file]]) {
  const review = decoded(new Uint8Array(await file.arrayBuffer()));
  const faults = await faultsOfReview(review, name);
  if (faults) tell(faults.join(" "));
  else if (mayLoseDecisions()) update({ review, reviewName: name, reviewSaved: true });
}

function removeReview() {
  const { review, reviewName, reviewSaved } = blank();
  if (mayLoseDecisions()) update({ review, reviewName, reviewSaved });
}

async function takeExample(name) {
  const response = await fetch(`static/examples/${name}`).catch(() => null);
  if (response?.ok) await addFiles([[name, await response.blob()]]);
  else tell(say("serve.offline"), () => takeExample(name));
}

async function walk(entry, found) {
  if (found.length > MOST_ENTRIES) throw new RangeError();
  if (entry.isFile) return found.push([entry.fullPath.slice(1), await new Promise((...both) => entry.file(...both))]);
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...both) => reader.readEntries(...both))).length;) {
    for (const each of some) await walk(each, found);
  }
}

/** Files that are dropped on an audited design may be its next revision, so the user is asked. */
async function takeDropped(dropped) {
  const named = [];
  for (const [entry, file] of dropped) entry?.isDirectory ? await walk(entry, named) : named.push([file.name, file]);
  if (!state.desk) return addFiles(named);
  const dialog = byId("dropped");
  byId("dropped-names").textContent = visible(someOf(named.map(([name]) => name)));
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  await { revision: takeRevision, more: addFiles }[dialog.returnValue]?.(named);
}

const CHOOSERS = {
  files: addFiles,
  folder: addFiles,
  "next-revision": takeRevision,
  earlier: addEarlier,
  waivers: takeReview,
};
for (const [id, take] of Object.entries(CHOOSERS)) {
  byId(id).addEventListener("change", ({ target }) => {
    const named = [...target.files].map((file) => [file.webkitRelativePath || file.name, file]);
    target.value = "";
    if (named.length) inTurn(() => take(named));
  });
}
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type !== "drop") return;
    // These can be read only while the event lasts.
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const dropped = items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
    inTurn(() => takeDropped(dropped));
  });
}
for (const button of byId("examples").querySelectorAll("button")) {
  button.addEventListener("click", () => inTurn(() => takeExample(button.dataset.file)));
}
byId("again").addEventListener("click", () => mayLoseDecisions() && mayLoseChanges() && submit(blank()));
byId("retry-audit").addEventListener("click", audit);

function held(name, onclick) {
  const label = `${say("serve.remove")}: ${name}`;
  return el("li", {}, name, el("button", { class: "link", title: label, "aria-label": label, onclick }, "×"));
}

const without = (files, name) => new Map([...files].filter(([each]) => each !== name));
live(byId("held-files"), () =>
  [...state.files.keys()].map((name) => held(name, () => mayLoseChanges() && submit({ files: without(state.files, name) }))),
);
live(byId("held-earlier"), () =>
  [...state.earlier.keys()].map((name) => held(name, () => update({ earlier: without(state.earlier, name) }))),
);
live(byId("held-waivers"), () => (state.review ? held(state.reviewName, removeReview) : null));

watch(["files", "earlier", "review", "passedOver"], () => {
  byId("passed-names").textContent = visible(someOf(state.passedOver));
  byId("passed").hidden = !state.passedOver.length;
  byId("again").hidden = !(state.files.size || state.earlier.size || state.review || state.passedOver.length);
  byId("examples").hidden = state.files.size > 0;
});
watch(["faults"], () => {
  byId("faults").replaceChildren(...(state.faults ?? []).map((fault) => el("li", {}, withKeys(fault))));
  byId("refusal").hidden = !state.faults;
});
