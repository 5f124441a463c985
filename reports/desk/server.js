// Requests to the server. It keeps nothing, so each one carries the files. Every address is relative.
import { state } from "./store.js";
import { limits, say } from "./words.js";

function formOf(fields) {
  const form = new FormData();
  for (const [field, value] of Object.entries(fields)) {
    if (value instanceof Map) for (const [name, file] of value) form.append(field, file, name);
    else if (value != null) form.append(field, value);
  }
  return form;
}

const sizeOf = (form) => [...form.values()].reduce((sum, each) => sum + (each.size ?? each.length), 0);
const noAnswer = () => ({ faults: [say("serve.offline"), say("desk.nothing-lost")], failed: true });

async function send(action, fields, signal, read) {
  const body = formOf(fields);
  if (sizeOf(body) > limits.megabytes * 2 ** 20) return { faults: [say("serve.too-large", limits)] };
  try {
    const response = await fetch(`${action}?${new URLSearchParams({ lang: state.language, pack: state.pack })}`, { method: "POST", body, signal });
    if (response.ok) return await read(response);
    // A proxy's own page of error is no JSON, and counts as no answer.
    const { faults } = await response.json();
    return faults ? { faults, failed: response.status === 408 || response.status >= 500 } : noAnswer();
  } catch {
    return noAnswer();
  }
}

/**
 * Send the design's files and the review. An extra field is a text, a Blob, or a Map of name → Blob; it
 * replaces the usual field of its name, and null leaves that out.
 * It never throws. It gives the JSON, or {file}, or {faults}, with `failed` if another try may succeed.
 */
export function post(action, extraFields = {}, signal = undefined) {
  const review = state.review ? new Map([[state.reviewName, new Blob([state.review])]]) : null;
  return send(action, { files: state.files, review, ...extraFields }, signal, async (response) =>
    response.headers.get("content-type").includes("json") ? response.json() : { file: await response.blob() },
  );
}

/** Send these files alone, and hand each line of JSON to `hear` as it comes. Give the faults, if any. */
export function stream(action, files, signal, hear) {
  return send(action, { files }, signal, async (response) => {
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let begun = "";
    let last = {};
    for (let chunk; !(chunk = await reader.read()).done;) {
      const lines = chunk.value.split("\n");
      lines[0] = begun + lines[0];
      begun = lines.pop();
      for (const line of lines) hear((last = JSON.parse(line)));
    }
    return last.faults || last.desk ? last : noAnswer();
  });
}
