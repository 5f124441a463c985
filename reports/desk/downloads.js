// What the server makes on demand: the report, the comparison, and the files of the Download menu.
import { statusOf } from "./chosen.js";
import { byId, download, el } from "./dom.js";
import { tell } from "./notice.js";
import { live } from "./redraw.js";
import { post } from "./server.js";
import { state, watch } from "./store.js";
import { view, viewPage } from "./viewer.js";
import { say } from "./words.js";

const MAPS = { gpkg: "GeoPackage", geojson: "GeoJSON", kml: "KML", dxf: "DXF" };

/** Each has the route that makes it, which is also its button's id, and the ending of its file's name. */
const DOWNLOADS = [
  { action: "pdf", title: () => say("serve.pdf"), ending: ".pdf" },
  { action: "letter", title: () => say("serve.letter"), ending: "-letter.pdf" },
  { action: "letter-docx", title: () => say("desk.word-letter"), ending: "-letter.docx" },
  {
    action: "comparison-pdf",
    title: () => say("serve.comparison-pdf"),
    ending: "-comparison.pdf",
    when: () => state.earlier.size,
  },
  { action: "missing", title: () => say("serve.missing"), ending: "-to-fill.xlsx", when: () => state.desk.lacks },
  { action: "fix", title: () => say("serve.fix"), use: showRepair, when: isMendable },
  ...Object.entries(MAPS).map(([suffix, name]) => ({
    action: `map-${suffix}`,
    title: () => `${say("serve.map")} ${name}`,
    ending: `-findings.${suffix}`,
    when: () => state.desk.located,
  })),
];

const underWay = new Set();
/** The report and the comparison cost an audit, so each is kept until the files or the review change. */
const pages = new Map();
let current = new AbortController();

/** Ask the server, and hand its answer to `use`. It is dropped if the files or the review change meanwhile. */
async function make(action, use) {
  if (underWay.has(action)) return;
  const { signal } = current;
  const compares = action.startsWith("comparison");
  underWay.add(action);
  tell(say("serve.printing"));
  const answer = await post(action, compares ? { earlier: state.earlier } : {}, signal);
  underWay.delete(action);
  const retry = () => make(action, use);
  if (signal.aborted) return state.desk ? tell(say("desk.outdated"), retry) : tell("");
  if (answer.faults)
    return tell([...(compares ? [say("serve.not-compared")] : []), ...answer.faults].join(" "), answer.failed && retry);
  tell(underWay.size ? say("serve.printing") : "");
  use(answer);
}

/** A failure that was accepted needs no repair. Missing anchors are added by one. */
function isMendable() {
  const { findings, gaps } = state.desk;
  return findings.some((_, index) => statusOf(index) === "fail") || gaps.some(({ key }) => key === "anchors");
}

function showRepair({ verdict, headline, lines, name, content }) {
  download(new Blob([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))]), name);
  const heading = el(
    "h3",
    {},
    say("serve.repaired"),
    " ",
    el("span", { id: "repair-verdict", class: verdict }, headline),
  );
  view(say("serve.fix"), el("div", { id: "repair" }, heading, el("p", { id: "changes" }, lines.join("\n"))));
}

function showPage(action, name, sandbox) {
  const key = `${name} ${state.language}`;
  const show = (answer) => {
    pages.set(key, answer);
    viewPage(name, say(`desk.${name}`), answer.report, sandbox);
  };
  if (pages.has(key)) show(pages.get(key));
  else make(action, show);
}

function button({ action, title, ending, use = ({ file }) => download(file, state.desk.name + ending) }) {
  const onclick = () => {
    byId("downloads").open = false;
    byId("downloads").firstElementChild.focus();
    make(action, use);
  };
  return el("button", { id: action, onclick }, title());
}

live(byId("download-list"), () => state.desk && DOWNLOADS.filter(({ when = () => true }) => when()).map(button));
byId("show-report").addEventListener("click", () => showPage("audit", "report", "allow-scripts allow-downloads"));
byId("show-comparison").addEventListener("click", () => showPage("comparison", "comparison", "allow-downloads"));

watch(["files", "earlier", "review", "pack"], () => {
  pages.clear();
  current.abort();
  current = new AbortController();
});
watch(["desk", "earlier"], () => {
  byId("downloads").hidden = byId("show-report").hidden = !state.desk;
  byId("show-comparison").hidden = !(state.desk && state.earlier.size);
});
