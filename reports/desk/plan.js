// The plan that pans and zooms. Leaflet reads a string as HTML, so it is only ever given elements.
import { choose, chosenItem, chosenSites, elementAt, kindName, remarkStatus, siteKey, worstStatus } from "./chosen.js";
import { byId, el, nodes } from "./dom.js";
import { state, update, watch } from "./store.js";
import { say } from "./words.js";

const { L } = window;
const DASHES = { warn: "8 5", not_checked: "2 6", waived: "12 4 2 4" };
const MOST_LABELS = 70;
const NEIGHBOURS = 60;
const MARGIN = [36, 36];
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
const COLOURS = Object.fromEntries(
  ["error", "fail", "warn", "not_checked", "waived", "plain", "ink", "halo"].map((name) => [name, colour(name)]),
);
const toMap = ([x, y]) => L.latLng(-y, x);

const map = L.map("plan", {
  crs: L.CRS.Simple,
  renderer: L.canvas({ tolerance: 5, padding: 0.15 }),
  minZoom: -3,
  maxZoom: 10,
  zoomSnap: 0,
  zoomControl: false,
  attributionControl: false,
}).setView([0, 0], 0);
map.createPane("halos").style.zIndex = 350;
const haloRenderer = L.canvas({ pane: "halos", padding: 0.15 });
const [network, halos, numbers, labels] = [L.featureGroup(), L.layerGroup(), L.layerGroup(), L.layerGroup()].map(
  (each) => each.addTo(map),
);
const scaleBar = el("span", { class: "scale" });

/** Each pipe and node as {kind, id, role, points, layer, look}, by its site's key. */
let shapes = new Map();
let drawnPlan = "";
let isMovedByHand = false;

const shapesAt = (sites) => [...new Set(sites.map((site) => shapes.get(siteKey(...site))))].filter(Boolean);
/** Symbols shrink as more of them come into view. */
const symbolSize = () => Math.min(Math.max((16 * 2 ** map.getZoom()) / Math.sqrt(shapes.size), 0.45), 1);

function middleOf({ points }) {
  const at = (points.length - 1) / 2;
  return L.latLngBounds([points[Math.floor(at)], points[Math.ceil(at)]]).getCenter();
}

function draw(plan) {
  network.clearLayers();
  shapes = new Map();
  const add = (shape, layer) => {
    shapes.set(siteKey(shape.kind, shape.id), { ...shape, layer });
    layer.on("click", () => update({ chosen: { kind: shape.kind, id: shape.id, isOnPlan: true } }));
    layer.bindTooltip(() => el("span", {}, `${kindName(shape.kind)} ${shape.id}`), { sticky: true }).addTo(network);
  };
  L.polyline(
    plan.left_out.map((route) => route.map(toMap)),
    { color: "#ccc", weight: 1, interactive: false },
  ).addTo(network);
  for (const { kind, id, route } of plan.links)
    add({ kind, id, points: route.map(toMap) }, L.polyline(route.map(toMap)));
  for (const { id, role, at } of plan.nodes)
    add({ kind: "node", id, role, points: [toMap(at)] }, L.circleMarker(toMap(at)));
}

function styleOf({ kind, role }, status, size) {
  const color = COLOURS[status ?? (kind === "pipe" ? "plain" : "ink")];
  if (kind !== "node")
    return { color, weight: (status || kind !== "pipe" ? 4 : 2.4) * size, dashArray: DASHES[status] };
  const radius = role === "source" ? 7 : (status ? 5.5 : role === "hydrant" ? 4 : 2) * size;
  const fillColor = role === "source" ? COLOURS.ink : status === "fail" ? color : "#fff";
  return { color, fillColor, fillOpacity: 1, radius, weight: (status ? 2.5 : 1.3) * size };
}

/** Return which findings give the plan its colours, and what the legend says of the others. */
function colouring() {
  const { remark, gap } = chosenItem();
  if (remark ?? gap) {
    const own = new Set((remark ?? gap).findings);
    return [(index) => own.has(index), say("desk.only-chosen")];
  }
  // A fault of nearly every pipe, such as its roughness, would hide all the others.
  const { everywhere } = state.desk.plan;
  const hidden = new Set(
    state.desk.remarks.filter(({ number }) => everywhere.includes(number)).flatMap(({ findings }) => findings),
  );
  const note = say("desk.everywhere", { count: everywhere.length, numbers: everywhere.join(", ") });
  return [(index) => !hidden.has(index), everywhere.length > 0 && note];
}

function colourShapes() {
  const statuses = new Set();
  const size = symbolSize();
  const [isColoured, note] = colouring();
  for (const shape of shapes.values()) {
    const status = worstStatus(elementAt(shape.kind, shape.id)?.findings.filter(isColoured) ?? []);
    if (shape.look !== `${status} ${size}`) shape.layer.setStyle(styleOf(shape, status, size));
    shape.look = `${status} ${size}`;
    statuses.add(status);
  }
  const key = (style, text) => el("span", {}, el("i", { class: style }), text);
  byId("legend").replaceChildren(
    ...nodes(
      Object.keys(COLOURS)
        .filter((status) => statuses.has(status))
        .map((status) => key(`line ${status}`, say(`status.${status}`))),
      key("dot source", say("legend.source")),
      key("dot", say("legend.hydrant")),
      state.desk.plan.left_out.length > 0 && key("line left-out", say("legend.left-out")),
      state.desk.plan.schematic ? el("span", {}, say("desk.schematic")) : scaleBar,
    ),
  );
  byId("plan-note").textContent = note || "";
}

/** Put each remark's number beside its worst place. The list offers the same choice to the keyboard. */
function numberRemarks() {
  numbers.clearLayers();
  const taken = new Map();
  for (const remark of state.desk.remarks) {
    const [worst] = shapesAt(remark.sites);
    if (!worst) continue;
    const before = taken.get(worst) ?? 0;
    taken.set(worst, before + 1);
    const html = el(
      "span",
      { class: `mark ${remarkStatus(remark)}`, title: remark.title, "aria-hidden": true },
      remark.number,
    );
    const icon = L.divIcon({ html, className: "", iconSize: [22, 22], iconAnchor: [26 + 23 * before, 24] });
    L.marker(middleOf(worst), { icon, keyboard: false })
      .on("click", () => choose("remark", remark.number))
      .addTo(numbers);
  }
}

function markChosen() {
  halos.clearLayers();
  const chosen = shapesAt(chosenSites());
  const style = { renderer: haloRenderer, interactive: false, color: COLOURS.halo };
  const size = chosen.length > 1 ? symbolSize() : 1;
  L.polyline(
    chosen.filter(({ kind }) => kind !== "node").map(({ points }) => points),
    { ...style, weight: 15 * size },
  ).addTo(halos);
  for (const { points } of chosen.filter(({ kind }) => kind === "node")) {
    L.circleMarker(points[0], { ...style, stroke: false, fillOpacity: 1, radius: 13 * size }).addTo(halos);
  }
}

/** Name the nodes once few enough are in view, each where it covers no other name. */
function nameNodes() {
  labels.clearLayers();
  const bounds = map.getBounds();
  const inView = [...shapes.values()].filter(({ kind, points }) => kind === "node" && bounds.contains(points[0]));
  const boxes = [];
  for (const { id, points } of inView.length > MOST_LABELS ? inView.filter(({ role }) => role === "source") : inView) {
    const corner = map.latLngToContainerPoint(points[0]);
    const box = L.bounds(corner, corner.add([7 * id.length + 4, 13]));
    if (boxes.some((other) => other.intersects(box))) continue;
    boxes.push(box);
    const icon = L.divIcon({
      html: el("span", { "aria-hidden": true }, id),
      className: "node-name",
      iconSize: null,
      iconAnchor: [-5, -3],
    });
    L.marker(points[0], { icon, interactive: false, keyboard: false, zIndexOffset: -1000 }).addTo(labels);
  }
}

function showScale() {
  const perPixel = state.desk?.plan?.metres_per_unit / 2 ** map.getZoom();
  scaleBar.hidden = !perPixel;
  if (!perPixel) return;
  const power = 10 ** Math.floor(Math.log10(120 * perPixel));
  const metres = [5, 2, 1].map((step) => step * power).find((each) => each <= 120 * perPixel);
  scaleBar.style.width = `${metres / perPixel}px`;
  scaleBar.textContent = `${metres.toLocaleString(state.language, { useGrouping: false })} m`;
}

const boundsOf = (some) => L.latLngBounds(some.flatMap(({ points }) => points));

function fit(some) {
  const all = [...shapes.values()];
  if (!all.length || !byId("plan").clientHeight) return;
  // One place is shown among its neighbours, and a small network is always shown whole.
  const closer = Math.max(0, Math.log2(all.length / NEIGHBOURS) / 2);
  const maxZoom = map.getBoundsZoom(boundsOf(all), false, L.point(MARGIN).multiplyBy(2)) + closer;
  map.fitBounds(boundsOf(some.length && closer ? some : all), { padding: MARGIN, maxZoom, animate: false });
  isMovedByHand = false;
}

/** Bring what is chosen into view. */
function reveal() {
  map.invalidateSize({ pan: false, debounceMoveend: true });
  fit(shapesAt(chosenSites()));
}

map.on("zoomend", () => {
  if (!state.desk?.plan) return;
  colourShapes();
  markChosen();
});
map.on("moveend", () => {
  nameNodes();
  showScale();
});
for (const type of ["wheel", "pointerdown", "keydown"])
  byId("plan-holder").addEventListener(type, () => (isMovedByHand = true), { capture: true, passive: true });
byId("zoom-in").addEventListener("click", () => map.zoomIn());
byId("zoom-out").addEventListener("click", () => map.zoomOut());
byId("zoom-all").addEventListener("click", () => fit([]));
new ResizeObserver(() => {
  if (!state.desk?.plan || !byId("plan").clientHeight) return;
  map.invalidateSize({ pan: false, debounceMoveend: true });
  if (!isMovedByHand) fit(shapesAt(chosenSites()));
}).observe(byId("plan"));

watch(["desk", "decided", "chosen"], (patch) => {
  const plan = state.desk?.plan;
  if (!plan) return;
  // The same plan in another language, or with another size of pipe, keeps its view.
  const isNew = Boolean(patch.desk) && drawnPlan !== (drawnPlan = JSON.stringify(plan));
  if (isNew) draw(plan);
  // What was clicked on the plan is in view already, and stays under the pointer.
  if (isNew || ("chosen" in patch && !patch.chosen?.isOnPlan)) reveal();
  numberRemarks();
  colourShapes();
  markChosen();
});
