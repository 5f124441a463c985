"""Makes a plan: the basis first, then what gets built, and last what only the designer can change."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.plan.building import Builder, Effort
from auditor.engine.plan.designer import for_the_designer
from auditor.engine.plan.judging import Judge, Waive
from auditor.engine.plan.leftovers import why_left
from auditor.engine.plan.stages import changes_of, in_any_order
from auditor.remedies.kinds import is_a_choice, is_built, preferred
from auditor.study.common.budget import OutOfBudget
from schemas.finding import Remedy
from schemas.remarks import FindingKey, Plan, Step
from schemas.result import RuleSummary
from schemas.text import Text, say

_WHOLE_DESIGN = ("water", "friction")
"""A change of these keys may make the basis kinder, so it is left to the designer."""


class Scope(NamedTuple):
    effort: Effort
    is_whole: bool = True
    """Without it, only the basis is corrected."""
    simulates: bool = True
    """Without it, the slow rules are not run on the changed design."""


def make_plan(
    ctx: Context,
    rules: Sequence[BoundRule],
    summaries: Sequence[RuleSummary],
    scope: Scope,
    *,
    strict: bool = False,
    waive: Waive = lambda summaries: summaries,
    report: Callable[[Text], None] = lambda stage: None,
) -> Plan:
    """`summaries` are those of the design's own audit. `report` is told each stage as it begins."""
    if not any(each.counts["fail"] or each.counts["warn"] or scope.effort.adds_anchors for each in summaries):
        return Plan(is_whole=True)
    run = [bound for bound in rules if scope.simulates or not bound.rule.slow]
    return _Planner(ctx, Judge(run, summaries, waive, strict=strict), scope, report).plan()


class _Planner:
    def __init__(self, ctx: Context, judge: Judge, scope: Scope, report: Callable[[Text], None]) -> None:
        self._ctx, self._judge, self._scope, self._report = ctx, judge, scope, report
        self._root = ctx.with_margins() or ctx

    def plan(self) -> Plan:
        judge, basis = self._judge, self._basis()
        if basis or self._scope.is_whole:
            self._judge_before(basis)
        newly = tuple(
            each
            for key, each in judge.before.items()
            if basis
            and each.status == "fail"
            and (key not in judge.first or judge.first[key].status == "warn")
        )
        judge.to_mend |= {each.key for each in newly}
        if self._scope.is_whole:
            with suppress(OutOfBudget):
                return self._whole(basis)._replace(on_corrected_basis=newly)
        return Plan(basis, False, newly)

    def _whole(self, basis: tuple[Step, ...]) -> Plan:
        judge, budget = self._judge, self._ctx.setting.budget.part(self._scope.effort.work)
        base = self._root.changed(changes_of(basis), budget.part())
        base = base if self._scope.simulates else base.with_surges_of(self._root)
        if not (basis and self._scope.simulates):
            judge.take_as_before(base)
        builder = Builder(base, judge, budget, self._scope.effort, self._report)
        failing = (each for each in judge.first.values() if each.status == "fail")
        unsimulated = [each for each in failing if each.rule not in judge.infos]
        built = builder.build(unsimulated)
        asked, findings = for_the_designer(builder, built, judge, budget)
        steps = in_any_order((*basis, *built.draft.steps, *asked), self._ctx.design)
        return Plan(
            steps,
            is_whole=True,
            left=(left := dict(why_left(findings, unsimulated, judge, builder.bars, built))),
            for_the_designer=tuple(
                key
                for key, each in built.findings.items()
                if key in judge.to_mend and judge.counts(each) and key not in left
            ),
            choices=dict(self._choices()),
            not_run_again=self._not_run_again() if steps else (),
        )

    def _basis(self) -> tuple[Step, ...]:
        """Each figure that flatters the design is taken to the pack's limit."""
        judge = self._judge
        ids = {bound.info.id for bound in judge.mended_by("basis")}
        failing = [each for each in judge.first.values() if each.rule in ids and each.status == "fail"]
        return tuple(
            Step(remedy.changes, finding, remedy.text)
            for finding in judge.with_remedies(self._ctx, failing, None)
            for remedy in preferred(finding)[:1]
            if remedy.changes[0].path[0] not in _WHOLE_DESIGN
        )

    def _judge_before(self, basis: Sequence[Step]) -> None:
        """Find what is broken on the corrected basis, with the margins on. It simulates no surge."""
        judge, root = self._judge, self._root
        quick = [bound for bound in judge.rules if not bound.rule.slow]
        if not self._scope.is_whole:
            quick = [bound for bound in quick if bound.info.level == "E"]
        stale = {bound.info.id for bound in quick} if basis else set()
        judge.before = {key: each for key, each in judge.first.items() if each.rule not in stale}
        if root is not self._ctx and self._scope.is_whole:
            for bound in judge.rules:
                if bound.rule.relies_on and bound.info.id not in stale:
                    judge.before |= judge.run_again(root, bound)
        if basis:
            self._report(say("plan.basis"))
            corrected = root.changed(changes_of(basis)).with_surges_of(root)
            judge.before |= judge.run(corrected, quick)

    def _choices(self) -> Iterator[tuple[FindingKey, Remedy]]:
        """Yield the remedies that the audit found, and that rest on the designer's word or choice."""
        for bound in self._judge.mended_by("class", "protection"):
            for finding in self._judge.summaries[bound.info.id].findings:
                stated = (
                    each for each in preferred(finding) if each.changes[-1].path[-1] in bound.rule.relies_on
                )
                if remedy := next((each for each in stated if not is_built(each)), None):
                    yield finding.key, remedy
        for summary in self._judge.summaries.values():
            for finding in summary.findings if summary.counts["fail"] or summary.counts["warn"] else ():
                yield from ((finding.key, each) for each in finding.remedies if is_a_choice(each))

    def _not_run_again(self) -> tuple[str, ...]:
        return tuple(
            rule_id
            for rule_id, summary in self._judge.summaries.items()
            if rule_id not in self._judge.infos and any(each.value is not None for each in summary.findings)
        )
