"use strict";
const byId = (id) => document.getElementById(id);
const setup = JSON.parse(byId("status").dataset.setup);
const say = (key) => setup.words[document.documentElement.lang][key];
const held = { files: new Map(), waivers: new Map(), earlier: new Map() };
const passedOver = new Set();
const MOST_ENTRIES = 2000, MOST_NAMED = 20;
let latest = new AbortController(), designName = "", taking = Promise.resolve(), waiting = 0;

const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
const tell = (text) => (byId("status").textContent = text);
const download = (blob, name) => Object.assign(element("a", ""), { href: URL.createObjectURL(blob), download: name }).click();

// The server's answer, or its faults.
async function send(path, signal) {
  const body = new FormData();
  for (const [field, files] of Object.entries(held)) for (const [name, file] of files) body.append(field, file, name);
  try {
    const response = await fetch(`${path}?lang=${document.documentElement.lang}`, { method: "POST", body, signal });
    return response.headers.get("content-type").includes("json") ? await response.json() : { file: await response.blob() };
  } catch {
    return { faults: [say("serve.offline")] };
  }
}

function refuse(faults) {
  tell("");
  byId("faults").replaceChildren(...faults.map((fault) => element("li", fault)));
  byId("refusal").hidden = false;
}

function frame(id, page) {
  URL.revokeObjectURL(byId(id).src);
  // A new frame, since one that was hidden while it loaded may stay blank.
  const src = URL.createObjectURL(new Blob([page], { type: "text/html" }));
  byId(id).replaceWith(Object.assign(byId(id).cloneNode(), { src, hidden: false }));
}

// An earlier verdict must never stand beside other files, nor a late answer replace a newer one.
function forget() {
  latest.abort();
  latest = new AbortController();
  for (const id of ["outcome", "refusal", "repair", "comparison", "comparison-pdf"]) byId(id).hidden = true;
  tell("");
}

function list() {
  for (const [field, files] of Object.entries(held)) {
    byId(`held-${field}`).replaceChildren(...[...files.keys()].map((name) => {
      const item = element("li", name), remove = element("button", "×");
      remove.title = remove.ariaLabel = `${say("serve.remove")}: ${name}`;
      remove.addEventListener("click", () => change(() => files.delete(name)));
      item.append(remove);
      return item;
    }));
  }
  byId("passed-names").textContent = [...passedOver].slice(0, MOST_NAMED).join(", ") + (passedOver.size > MOST_NAMED ? `, … (${passedOver.size})` : "");
  byId("passed").hidden = !passedOver.size;
  byId("again").hidden = !passedOver.size && Object.values(held).every((files) => !files.size);
}

async function audit() {
  const { signal } = latest;
  const files = Object.values(held).flatMap((each) => [...each.values()]);
  if (files.reduce((sum, file) => sum + file.size, 0) > setup.megabytes * 2 ** 20) return refuse([say("serve.too-large")]);
  if (!held.files.size) return passedOver.size && refuse([say("serve.no-design")]);
  tell(say("serve.working"));
  const answer = await send("audit", signal);
  if (signal.aborted) return;
  if (answer.faults) return refuse(answer.faults);
  designName = answer.name;
  byId("verdict").className = `verdict ${answer.verdict}`;
  byId("verdict").replaceChildren(element("strong", answer.headline), ...answer.lines.map((line) => element("span", line)));
  byId("missing").hidden = !answer.lacks;
  byId("maps").hidden = !answer.located;
  byId("fix").hidden = !answer.mendable;
  byId("outcome").hidden = false;
  frame("report", answer.report);
  const comparison = held.earlier.size ? await send("comparison", signal) : {};
  if (signal.aborted) return;
  tell(comparison.faults ? [say("serve.not-compared"), ...comparison.faults].join(" ") : "");
  if (comparison.report) frame("comparison", comparison.report);
  byId("comparison-pdf").hidden = !comparison.report;
}

// Changes take their turn, and the audit waits for the last.
function change(step) {
  forget();
  waiting += 1;
  taking = taking.then(step).then(() => null, () => [say("serve.malformed")]).then((faults) => {
    waiting -= 1;
    list();
    if (faults) refuse(faults);
    else if (!waiting) audit();
  });
}

async function take(field, named) {
  if (field === "waivers") held.waivers.clear();
  for (const [name, file] of named) {
    const isInput = [...setup.suffixes, ".zip"].some((suffix) => name.toLowerCase().endsWith(suffix)) && !/(^|\/)(\.|~\$)/.test(name);
    if (!isInput && field !== "waivers") passedOver.add(name);
    // A copy, so that the PDF is of the very bytes that were audited. One that is too large is never sent.
    else held[field].set(name, file.size > setup.megabytes * 2 ** 20 ? file : new Blob([await file.arrayBuffer()]));
  }
}

async function walk(entry, found) {
  if (found.length > MOST_ENTRIES) throw new RangeError();
  if (entry.isFile) return found.push([entry.fullPath.slice(1), await new Promise((...both) => entry.file(...both))]);
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...both) => reader.readEntries(...both))).length; ) {
    for (const each of some) await walk(each, found);
  }
}

for (const [id, field] of Object.entries({ files: "files", folder: "files", waivers: "waivers", earlier: "earlier" })) {
  byId(id).addEventListener("change", ({ target }) => {
    const named = [...target.files].map((file) => [file.webkitRelativePath || file.name, file]);
    target.value = "";
    change(() => take(field, named));
  });
}
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", name === "dragover");
    if (name !== "drop" || !event.dataTransfer.files.length) return;
    // These can be read only while the event lasts.
    const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
    change(async () => {
      const found = [];
      for (const [entry, file] of dropped) entry?.isDirectory ? await walk(entry, found) : found.push([file.name, file]);
      await take("files", found);
    });
  });
}
byId("again").addEventListener("click", () => change(() => [passedOver, ...Object.values(held)].forEach((each) => each.clear())));

for (const link of byId("languages").children) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    document.documentElement.lang = link.lang;
    history.replaceState(null, "", link.href);
    document.title = `irriaudit: ${say("serve.title")}`;
    for (const each of document.querySelectorAll("[data-word]")) each.textContent = say(each.dataset.word);
    change(() => {});
  });
}

function showRepair({ verdict, headline, lines, name, content }) {
  Object.assign(byId("repair-verdict"), { className: verdict, textContent: headline });
  byId("changes").textContent = lines.join("\n");
  byId("repair").hidden = false;
  download(new Blob([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))]), name);
}

const ENDINGS = { pdf: ".pdf", letter: "-letter.pdf", missing: "-to-fill.xlsx", "comparison-pdf": "-comparison.pdf", fix: "" };
for (const suffix of ["gpkg", "geojson", "kml", "dxf"]) ENDINGS[`map-${suffix}`] = `-findings.${suffix}`;
for (const [action, ending] of Object.entries(ENDINGS)) {
  byId(action).addEventListener("click", async ({ currentTarget: button }) => {
    const { signal } = latest;
    button.disabled = true;
    tell(say("serve.printing"));
    const answer = await send(action, signal);
    button.disabled = false;
    if (signal.aborted) return;
    tell(answer.faults?.join(" ") ?? "");
    if (answer.file) download(answer.file, designName + ending);
    if (answer.content) showRepair(answer);
  });
}
