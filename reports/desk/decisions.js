// The reviewer's decisions. They are kept in the review file's text, and the server takes each one.
import "./accepting.js";
import "./checklist.js";
import "./evidence.js";
import "./own-remarks.js";
import "./record.js";
