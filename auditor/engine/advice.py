"""What an audit says beyond its findings: the causes, the plan and the remarks."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.annexes import crash_of
from auditor.engine.binding import BoundRule
from auditor.engine.causes import Causes
from auditor.engine.plan.building import Effort
from auditor.engine.plan.judging import Waive
from auditor.engine.plan.planning import Scope, make_plan
from auditor.engine.remarks.grouping import has_few_broken
from auditor.engine.remarks.making import make_remarks
from auditor.engine.running import run_rule
from auditor.engine.verdict import summarise
from schemas.finding import Finding
from schemas.remarks import Plan, Remark
from schemas.result import Cause, RuleSummary
from schemas.text import Words


class _Reach(NamedTuple):
    """How far an audit works out its plan."""

    planned_pipes: int
    simulated_pipes: int
    work: float
    """In the units of a budget."""


_IN_BRIEF, _IN_FULL = _Reach(200, 200, 400_000), _Reach(5000, 500, 2_500_000)


class Advice(NamedTuple):
    remarks: tuple[Remark, ...] = ()
    plan: Plan = Plan()
    causes: tuple[Cause, ...] = ()
    side_effects: Mapping[str, tuple[Finding, ...]] = {}
    not_tried: Mapping[str, tuple[str, ...]] = {}


def advise(
    ctx: Context,
    rules: Sequence[BoundRule],
    summaries: tuple[RuleSummary, ...],
    words: Words,
    waive: Waive,
    *,
    strict: bool,
    brief: bool,
) -> tuple[tuple[RuleSummary, ...], Advice]:
    """Return the summaries too, with the remedies that few findings need and that were not sought yet."""
    is_few = has_few_broken(summaries)
    if is_few:
        summaries = tuple(_with_remedies(*each, ctx) for each in zip(summaries, rules, strict=True))
    grouping = Causes(ctx, rules, summaries)
    causes = tuple(grouping.find()) if is_few or not brief else ()
    reach, pipes = _IN_BRIEF if brief else _IN_FULL, ctx.setting.pipes
    scope = Scope(
        Effort(reach.work), is_whole=pipes <= reach.planned_pipes, simulates=pipes <= reach.simulated_pipes
    )
    try:
        plan = make_plan(ctx, rules, summaries, scope, strict=strict, waive=waive)
    except Exception as error:
        plan, summaries = Plan(), (*summaries, crash_of("plan", error, ctx))
    remarks = make_remarks(ctx, summaries, causes, plan, words)
    return summaries, Advice(remarks, plan, causes, grouping.side_effects, grouping.not_tried)


def _with_remedies(summary: RuleSummary, bound: BoundRule, ctx: Context) -> RuleSummary:
    is_broken = bound.rule.propose and (summary.counts["fail"] or summary.counts["warn"])
    if not (is_broken and any(each.breaches and not each.remedies for each in summary.findings)):
        return summary
    broken = {(each.kind, each.subject) for each in summary.findings if each.breaches}
    found = {each.key: each for each in run_rule(bound, ctx, only=lambda *subject: subject in broken)}

    def remedied(finding: Finding) -> Finding:
        again = found.get(finding.key, finding)
        return again if again.status == "error" else finding._replace(remedies=again.remedies)

    return summarise(summary.info, [*map(remedied, summary.findings)])
