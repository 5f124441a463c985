// A window over the whole desk, for the report, the comparison or a drawing.
import { byId, el, nodes } from "./dom.js";

export function view(title, ...content) {
  byId("viewer-title").textContent = title;
  byId("viewed").replaceChildren(...nodes(content));
  if (!byId("viewer").open) byId("viewer").showModal();
}

export function viewPage(id, title, page, sandbox) {
  // The window opens first, since a frame that is hidden while it loads may stay blank.
  view(title);
  const src = URL.createObjectURL(new Blob([page], { type: "text/html" }));
  byId("viewed").append(el("iframe", { id, title, sandbox, src }));
}

byId("close-viewer").addEventListener("click", () => byId("viewer").close());
byId("viewer").addEventListener("close", () => {
  for (const frame of byId("viewed").querySelectorAll("iframe")) URL.revokeObjectURL(frame.src);
  byId("viewed").replaceChildren();
});
