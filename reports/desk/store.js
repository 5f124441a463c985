// The page's state. Replace a value through `update`, and never change one in place.

/** What a review consists of, as it is before any file is dropped. */
export const blank = () => ({
  files: new Map(), // The design's files, as name → Blob. Replacing the map starts a new audit.
  earlier: new Map(), // The files of the revision to compare with.
  passedOver: [], // The names of dropped files that are no input.
  review: "", // The text of the review file.
  reviewName: "review.yaml",
  reviewSaved: true, // False while some decisions have not been downloaded.
  chosen: null, // {kind, id}: a "remark" by its number, a "gap" by its index, or a "pipe", "node" and so on.
  tab: "remarks",
  kept: {}, // Drafts and undo history, under a key for each module. It may hold Blobs.
});

export const state = {
  ...blank(),
  submission: 0, // It rises whenever the user drops or removes files of the design.
  pack: "", // The name of the rules to audit by, or nothing for the server's own.
  language: document.documentElement.lang,
  // The rest follows from the server's answers, and is not stored.
  desk: null, // The audit without the review: see PARTS in auditor/server/desk.py.
  verdict: null, // {verdict, headline, lines}
  decided: null, // {findings: {index: status}, remarks: {number: "open" | "partly" | "accepted"}}
  progress: null, // {stage, share} while an audit runs.
  faults: null, // Why there is no audit.
  trying: false, // The server is making a change.
  asking: false, // The server is finding the missing keys.
};

const listeners = [];
const untold = [];

/** Call `listener(patch, state)` after each update, with the values that the update set. */
export function subscribe(listener) {
  listeners.push(listener);
}

export function update(patch) {
  Object.assign(state, patch);
  // A listener may update too. All listeners still hear the patches in the order that they were made.
  if (untold.push(patch) > 1) return;
  for (; untold.length; untold.shift()) {
    for (const listener of listeners) {
      try {
        listener(untold[0], state);
      } catch (error) {
        reportError(error);
      }
    }
  }
}

/** Call `listener(patch, state)` after each update that sets one of these keys. */
export function watch(keys, listener) {
  subscribe((patch) => keys.some((key) => key in patch) && listener(patch, state));
}

/** Set one module's part of `state.kept`. */
export const keep = (key, value) => update({ kept: { ...state.kept, [key]: value } });
