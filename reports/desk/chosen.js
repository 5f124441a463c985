// What is chosen, and how the findings stand once the decisions are counted.
import { state, update } from "./store.js";
import { hasWord, say } from "./words.js";

const WORST_FIRST = ["error", "fail", "warn", "not_checked", "waived"];
const indexes = new WeakMap();

export const siteKey = (kind, id) => `${kind} ${id}`;
export const choose = (kind, id) => update({ chosen: { kind, id } });
export const isChosen = (kind, id) => state.chosen?.kind === kind && state.chosen.id === id;
export const statusOf = (index) => state.decided?.findings?.[index] ?? state.desk.findings[index].status;
export const standingOf = (remark) => state.decided?.remarks?.[remark.number] ?? "open";
export const remarkStatus = (remark) => (standingOf(remark) === "accepted" ? "waived" : remark.status);
export const kindName = (kind) => (hasWord(`kind.${kind}`) ? say(`kind.${kind}`) : kind);

export function worstStatus(indices) {
  const statuses = new Set(indices.map(statusOf));
  return WORST_FIRST.find((status) => statuses.has(status));
}

export function worstFirst(indices) {
  return indices.toSorted((one, other) => WORST_FIRST.indexOf(statusOf(one)) - WORST_FIRST.indexOf(statusOf(other)));
}

export function elementAt(kind, id) {
  const { elements } = state.desk;
  if (!indexes.has(elements))
    indexes.set(elements, new Map(elements.map((each) => [siteKey(each.kind, each.id), each])));
  return indexes.get(elements).get(siteKey(kind, id));
}

/** Return {remark}, {gap} or {element}; or {} if the audit has no such thing as was chosen. */
export function chosenItem() {
  const { desk, chosen } = state;
  if (!desk || !chosen) return {};
  if (chosen.kind === "remark") return { remark: desk.remarks.find(({ number }) => number === chosen.id) };
  if (chosen.kind === "gap") return { gap: desk.gaps[chosen.id] };
  return { element: elementAt(chosen.kind, chosen.id) };
}

/** Return the [kind, id] of each place of what is chosen, the worst first. */
export function chosenSites() {
  const { remark, gap, element } = chosenItem();
  if (element) return [[element.kind, element.id]];
  return [
    ...(remark?.sites ?? []),
    ...((remark ?? gap)?.findings ?? []).map((index) => state.desk.findings[index].site),
  ];
}
