// Makes the changes that a remark asks for.
import { el, say, state } from "../shell.js";
import { bullets, form, refusals, submitButton } from "./controls.js";
import { attempt } from "./history.js";

export function requestAction({ number }) {
  const request = state.desk.tries.requests[number];
  if (!request) return null;
  const name = `remark ${number}`;
  return form({}, () => attempt(name, request.changes),
    request.designers.length > 0 && el("div", { class: "statement" }, say("desk.try-designers"), bullets(request.designers)),
    refusals(name),
    submitButton("make-request", say("desk.try-request")),
  );
}
