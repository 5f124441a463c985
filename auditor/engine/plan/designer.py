"""The last stage of a plan: what only the designer can change, such as a level or a valve's closing time."""

from collections import Counter
from collections.abc import Sequence

from auditor.authoring.context import Context
from auditor.engine.plan.bars import Built
from auditor.engine.plan.blame import blamed_steps
from auditor.engine.plan.building import Builder
from auditor.engine.plan.judging import Findings, Judge
from auditor.engine.plan.stages import Allowed, Draft, Stages, step_of
from auditor.remedies.kinds import is_built, states_a_class
from auditor.study.common.budget import Budget
from schemas.finding import Finding, Remedy
from schemas.remarks import Step

_MOST_FOR_A_RULE = 25
"""More findings than this are no list of small changes, but a design to be drawn again."""
_MOST_ROUNDS, _MOST_TRIES = 2, 4


def for_the_designer(
    builder: Builder, built: Built, judge: Judge, budget: Budget
) -> tuple[list[Step], Findings]:
    """Return the remedies of what is left that do no harm together, and the findings with them."""
    steps, ctx, findings = list[Step](), built.draft.ctx, built.findings
    # A record takes one remedy at a time, and a second finding may ask more of it.
    for _ in range(_MOST_ROUNDS):
        draft, findings = _one_round(builder, ctx, findings, judge.from_now(findings), budget)
        steps, ctx = [*steps, *draft.steps], draft.ctx
        if not draft.steps:
            break
    return steps, findings


def _one_round(
    builder: Builder, ctx: Context, before: Findings, judge: Judge, budget: Budget
) -> tuple[Draft, Findings]:
    stages = builder.stages

    def is_allowed(finding: Finding, remedy: Remedy) -> bool:
        """What gets built was tried already, unless it is only for a warning. No size changes now."""
        if states_a_class(remedy, ctx.design):
            return judge.counts(finding)
        return not is_built(remedy) or not (judge.counts(finding) or _changes_a_pipe(remedy))

    steps = _steps(stages, ctx, _still_remarked(before, judge), is_allowed)
    for _ in range(_MOST_TRIES):
        if not steps:
            break
        draft = Draft(ctx).with_steps(steps, budget)
        gaps = [*filter(judge.is_new_gap, judge.run(draft.ctx, judge.rules).values())]
        draft = draft.with_steps(_steps(stages, draft.ctx, gaps, lambda *_: True), budget)
        findings = judge.run(draft.ctx, judge.rules)
        bad = [step for step in steps if _is_unchanged(step.reason, findings)]
        for harmed in filter(judge.is_harm, findings.values()):
            blamed = blamed_steps(harmed, steps, ctx) or _far_reaching(steps)
            builder.bars.would_break |= {
                step.reason.key: harmed for step in blamed if step.reason.key != harmed.key
            }
            bad += blamed
        if not bad:
            return draft, findings
        stages.refuse(bad)
        steps = [step for step in steps if step not in bad]
    return Draft(ctx), before


def _still_remarked(findings: Findings, judge: Judge) -> list[Finding]:
    remarked = judge.to_mend | {key for key, each in judge.first.items() if each.status == "warn"}
    left = [each for key, each in findings.items() if key in remarked and each.status in ("fail", "warn")]
    counts = Counter(each.rule for each in left)
    return [each for each in left if counts[each.rule] <= _MOST_FOR_A_RULE]


def _steps(stages: Stages, ctx: Context, findings: Sequence[Finding], allowed: Allowed) -> list[Step]:
    return [step_of(each)._replace(by_designer=True) for each in stages.proposals(ctx, findings, allowed)]


def _is_unchanged(finding: Finding, after: Findings) -> bool:
    return finding.key in after and after[finding.key].status == finding.status


def _changes_a_pipe(remedy: Remedy) -> bool:
    return any(path[:2] == ("network", "pipes") and len(path) == 4 for path, _ in remedy.changes)


def _far_reaching(steps: Sequence[Step]) -> list[Step]:
    """Return the steps that change a source or the whole network; or else all of them."""
    found = [step for step in steps if any(len(path) < 4 or path[1] == "sources" for path, _ in step.changes)]
    return found or [*steps]
