// All that a module needs to add its own part to the desk.
export { choose, statusOf } from "./chosen.js";
export { addElementAction, addRemarkAction } from "./detail.js";
export { download, el, withKeys } from "./dom.js";
export { addToolbarItem } from "./frame.js";
export { tell } from "./notice.js";
export { live } from "./redraw.js";
export { post } from "./server.js";
export { keep, state, subscribe, update, watch } from "./store.js";
export { addTab } from "./tabs.js";
export { fixed, say } from "./words.js";
