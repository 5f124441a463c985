// Keeps each tab's work in the browser, so that it survives a reload.
import { tell } from "./notice.js";
import { blank, state, subscribe } from "./store.js";
import { say } from "./words.js";

const KEYS = [...Object.keys(blank()), "submission", "pack", "language"];
const HOUR_MS = 3_600_000;
const KEPT_FOR_MS = 7 * 24 * HOUR_MS;

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

// A value's key is [tab, name]. The store "tabs" says when each tab was last open.
function open() {
  const request = indexedDB.open("irriaudit", 1);
  request.onupgradeneeded = () => ["values", "tabs"].forEach((name) => request.result.createObjectStore(name));
  return resultOf(request);
}

async function load(database, tab) {
  const values = database.transaction("values").objectStore("values");
  const found = await Promise.all(KEYS.map(async (key) => [key, await resultOf(values.get([tab, key]))]));
  return Object.fromEntries(found.filter(([, value]) => value !== undefined));
}

function save(database, tab, keys) {
  const transaction = database.transaction(["values", "tabs"], "readwrite");
  transaction.onabort = () => tell(say("desk.not-kept"));
  transaction.objectStore("tabs").put(Date.now(), tab);
  for (const key of keys) transaction.objectStore("values").put(state[key], [tab, key]);
  transaction.commit();
}

function clearOldTabs(database) {
  const transaction = database.transaction(["values", "tabs"], "readwrite");
  transaction.objectStore("tabs").openCursor().onsuccess = ({ target: { result: cursor } }) => {
    if (!cursor) return;
    if (Date.now() - cursor.value > KEPT_FOR_MS) {
      transaction.objectStore("values").delete(IDBKeyRange.bound([cursor.key], [cursor.key, []]));
      cursor.delete();
    }
    cursor.continue();
  };
}

/** Return this tab's id. A copy of an open tab starts with the same one, and needs its own. */
function claimTab() {
  const isCopy = sessionStorage.getItem("irriaudit-open");
  const tab =
    (!isCopy && sessionStorage.getItem("irriaudit-tab")) || crypto.getRandomValues(new Uint32Array(4)).join("-");
  const markOpen = () => sessionStorage.setItem("irriaudit-open", "yes");
  sessionStorage.setItem("irriaudit-tab", tab);
  markOpen();
  addEventListener("pageshow", markOpen);
  addEventListener("pagehide", () => sessionStorage.removeItem("irriaudit-open"));
  return tab;
}

/** Return what this tab had stored, and store each change from now on. */
export async function restore() {
  try {
    const database = await open();
    const stored = await load(database, sessionStorage.getItem("irriaudit-tab") ?? "");
    const tab = claimTab();
    subscribe((patch) => {
      const keys = KEYS.filter((key) => key in patch);
      if (keys.length) save(database, tab, keys);
    });
    save(database, tab, []);
    setInterval(() => save(database, tab, []), HOUR_MS);
    clearOldTabs(database);
    return stored;
  } catch {
    tell(say("desk.not-kept"));
    return {};
  }
}

addEventListener("beforeunload", (event) => {
  if (!state.reviewSaved) event.preventDefault();
});
