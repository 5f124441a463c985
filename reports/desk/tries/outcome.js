// What a try did to the findings, from the audits before and after it.

/** The gravest first. */
export const MOVEMENTS = ["new", "worse", "unchecked", "cleared", "gone", "better", "checked"];
const MOST_NAMED = 6;
const BROKEN = ["fail", "warn", "waived"];
const GAPS = ["not_checked", "error"];

function statusesOf({ subjects = {} } = {}) {
  return new Map(Object.entries(subjects).flatMap(([status, names]) => names.map((name) => [name, status])));
}

/** `before` and `after` say by how much each bound is missed. A finding is worse if any one of them is. */
function trendOf(before = {}, after = {}) {
  const exceeds = (one, other) =>
    Object.entries(one).some(([bound, by]) => !(bound in other) || by - other[bound] > 1e-9 * Math.max(by, 1));
  return exceeds(after, before) ? "worse" : exceeds(before, after) ? "better" : null;
}

/** Only a pass clears a finding. One that is no longer checked, or no longer there, is told apart. */
function movementOf(was, now, trend) {
  if (GAPS.includes(now)) return GAPS.includes(was) ? null : "unchecked";
  if (now === "pass") return BROKEN.includes(was) ? "cleared" : GAPS.includes(was) ? "checked" : null;
  if (!BROKEN.includes(now)) return BROKEN.includes(was) ? "gone" : null;
  if (!BROKEN.includes(was)) return "new";
  return was === now ? trend() : BROKEN.indexOf(now) < BROKEN.indexOf(was) ? "worse" : "better";
}

/** Return both verdicts, and for each movement its rules, each with a count and the first few subjects. */
export function outcomeOf(before, after) {
  const moved = Object.fromEntries(MOVEMENTS.map((movement) => [movement, []]));
  for (const rule of Object.keys({ ...before.rules, ...after.rules })) {
    const [old, fresh] = [before.rules[rule], after.rules[rule]];
    const [was, now] = [statusesOf(old), statusesOf(fresh)];
    const byMovement = Map.groupBy(new Set([...was.keys(), ...now.keys()]), (name) =>
      movementOf(was.get(name), now.get(name), () => trendOf(old.missed[name], fresh.missed[name])),
    );
    for (const [movement, names] of byMovement) {
      moved[movement]?.push({ rule, count: names.length, names: names.slice(0, MOST_NAMED) });
    }
  }
  return { was: before.verdict, now: after.verdict, moved };
}

export const countOf = (rules) => rules.reduce((sum, { count }) => sum + count, 0);
