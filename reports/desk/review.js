// Sends each decision to the server, and shows the verdict that follows. The page judges nothing itself.
import { download, post, say, state, tell, update, watch } from "./shell.js";

let turn = Promise.resolve();
let applied = null;

/** Return the status of each finding, and how each remark stands, by what the server decided. */
function standings({ findings }) {
  const decided = new Map(findings.map(([rule, subject, status]) => [`${rule} ${subject}`, status]));
  const statuses = state.desk.findings.map((each) => (isBroken(each) && decided.get(`${each.rule} ${each.subject}`)) || each.status);
  const standing = (indices) => {
    const left = indices.filter((index) => isBroken({ status: statuses[index] })).length;
    const isWaived = indices.every((index) => statuses[index] === "waived");
    return left === indices.length ? "open" : isWaived ? "accepted" : "partly";
  };
  return { findings: statuses, remarks: Object.fromEntries(state.desk.remarks.map((each) => [each.number, standing(each.findings)])) };
}

export const isBroken = ({ status }) => status === "fail" || status === "warn";

function ask(fields) {
  const content = JSON.stringify({ audited: state.desk.standing, name: state.reviewName, ...fields });
  return post("decide", { files: null, review: null, asked: new Map([["asked.json", new Blob([content])]]) });
}

/** Give the faults of a review file before it replaces the decisions on the page. With no audit yet, none are known. */
export const faultsOfReview = async (review, name) => (state.desk ? (await ask({ review, name })).faults : null);

async function send(action) {
  const { desk, review } = state;
  if (!desk) return false;
  const answer = await ask({ review, action });
  // The answer is for a design or a review that is no longer here.
  if (desk !== state.desk || review !== state.review) {
    if (action) tell(say("desk.decision-outdated"));
    return false;
  }
  if (answer.faults) {
    tell(answer.faults.join(" "), answer.failed && (() => decide(action)));
    if (!action && review) showUnjudged(answer.faults);
    return false;
  }
  applied = answer.review;
  const isChanged = answer.review !== review;
  update({
    decided: { ...standings(answer), view: answer },
    verdict: answer.verdict,
    ...(isChanged ? { review: answer.review, reviewName: state.reviewName.replace(/\.json$/i, ".yaml"), reviewSaved: false } : {}),
  });
  if (action) tell("");
  return true;
}

/** The audit's own verdict must not stand while a review is not applied, since the review may object. */
function showUnjudged(lines) {
  update({ decided: null, verdict: { verdict: "incomplete", headline: say("desk.review-not-applied"), lines } });
}

/** Take a decision, after those that are under way. Give whether it was taken. */
export const decide = (action = null) => (turn = turn.then(() => send(action)));

/** What the server last said of the decisions, or null until it has. */
export const view = () => state.decided?.view ?? null;

export function saveReview() {
  download(new Blob([state.review], { type: "text/yaml" }), state.reviewName);
  update({ reviewSaved: true });
}

watch(["desk", "review"], (patch) => {
  if (!state.desk || (!("desk" in patch) && state.review === applied)) return;
  if (state.review && !state.decided) showUnjudged([]);
  decide();
});
