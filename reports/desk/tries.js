// Answering missing keys and trying changes. Each try replaces the design's files with changed ones.
import { addElementAction, addRemarkAction, addTab } from "./shell.js";
import "./tries/banner.js";
import { changesTab } from "./tries/changes.js";
import { missingTab } from "./tries/form.js";
import { steps } from "./tries/history.js";
import { pipeAction } from "./tries/pipes.js";
import { requestAction } from "./tries/requests.js";

addTab("missing", "desk.try-missing", missingTab, ({ desk }) => Object.keys(desk.tries.lacking).length);
addTab("changes", "desk.try-changes", changesTab, () => steps().length);
addRemarkAction(requestAction);
addElementAction(pipeAction);
