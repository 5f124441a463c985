// The line at the foot of the window that says what is going on.
import { byId, nodes, withKeys } from "./dom.js";

/** Show a message, or clear it with "". With `retry`, a button offers to call that function. */
export function tell(text, retry = null) {
  byId("status").replaceChildren(...nodes(withKeys(text)));
  byId("notice").classList.toggle("shown", Boolean(text));
  byId("retry").hidden = !retry;
  byId("retry").onclick = () => {
    tell("");
    retry();
  };
}

byId("dismiss").addEventListener("click", () => tell(""));
