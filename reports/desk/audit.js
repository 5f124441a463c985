// Audits the files whenever they are replaced, and keeps the answer in both languages.
import { stream } from "./server.js";
import { state, update, watch } from "./store.js";
import { say } from "./words.js";

let running = null;
let answers = {};

/** An earlier verdict must never stand beside other files, nor a late answer replace a newer one. */
export function audit() {
  running?.abort();
  running = null;
  answers = {};
  const faults = !state.files.size && state.passedOver.length ? [say("serve.no-design")] : null;
  const progress = state.files.size ? { stage: "sending", share: 0 } : null;
  update({ desk: null, verdict: null, decided: null, faults, progress });
  if (state.files.size) ask();
}

async function ask() {
  const { signal } = (running = new AbortController());
  const { language } = state;
  const { faults } = await stream("desk", state.files, signal, (line) => {
    if (signal.aborted) return;
    if (line.stage && !state.desk) update({ progress: line });
    if (line.desk) {
      answers[line.desk.language] = line.desk;
      show();
    }
  });
  if (signal.aborted) return;
  running = null;
  if (state.desk) update({ progress: null });
  else if (language !== state.language) audit();
  else update({ faults, progress: null });
}

function show() {
  const desk = answers[state.language] ?? state.desk ?? Object.values(answers)[0];
  if (desk === state.desk) return;
  const { verdict, headline, lines } = desk;
  // Once there are decisions, the verdict is theirs to word.
  update({ desk, progress: null, ...(state.decided ? {} : { verdict: { verdict, headline, lines } }) });
}

watch(["files", "pack"], (patch) => {
  // Another design numbers its remarks anew.
  if (!("chosen" in patch) && ["remark", "gap"].includes(state.chosen?.kind)) update({ chosen: null });
  audit();
});
watch(["language"], (patch) => {
  if ("files" in patch) return;
  if (answers[state.language]) show();
  else if (!running) state.desk ? ask() : audit();
});
