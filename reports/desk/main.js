// Starts the desk. Modules hear an update in this order, and their tabs stand in it.
import "./audit.js";
import "./frame.js";
import "./intake.js";
import "./packs.js";
import "./downloads.js";
import "./remarks.js";
import "./detail.js";
import "./search.js";
import "./drawings.js";
import "./plan.js";
import "./decisions.js";
import "./tries.js";
import { restore } from "./storage.js";
import { state, update } from "./store.js";

const stored = await restore();
// A language in the address is the user's latest word, and so are files that came while the store was read.
if (new URLSearchParams(location.search).has("lang")) delete stored.language;
update({ ...state, ...(state.submission ? {} : stored) });
