"""Makes a plan: the basis first, then what gets built, and last what only the designer can change."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.plan.blame import blamed_steps
from auditor.engine.plan.building import Builder, Built, Effort
from auditor.engine.plan.judging import Findings, Judge, Waive
from auditor.engine.plan.leftovers import why_left
from auditor.engine.plan.stages import Draft, changes_of, in_any_order, step_of
from auditor.remedies.kinds import is_built, preferred
from schemas.finding import Finding, Remedy
from schemas.remarks import FindingKey, Plan, Step
from schemas.result import RuleSummary
from schemas.text import Text, say

_MOST_FOR_A_DESIGNER = 25
"""For each rule. More findings than this are no list of small changes, but a design to be drawn again."""
_MOST_TRIES = 4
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
        self._root, self._budget = ctx.with_margins() or ctx, ctx.setting.budget.part()

    def plan(self) -> Plan:
        judge, basis = self._judge, self._basis()
        if basis or self._scope.is_whole:
            self._judge_before(basis)
        newly = tuple(
            each
            for key, each in judge.before.items()
            if each.status == "fail" and (key not in judge.first or judge.first[key].status == "warn")
        )
        if not self._scope.is_whole:
            return Plan(basis, False, newly if basis else ())
        judge.to_mend |= {each.key for each in newly}
        base = self._root.changed(changes_of(basis), self._budget.part())
        base = base if self._scope.simulates else base.with_surges_of(self._root)
        if not (basis and self._scope.simulates):
            judge.take_as_before(base)
        builder = Builder(base, judge, self._budget, self._scope.effort, self._report)
        unsimulated = [
            each for each in judge.first.values() if each.rule not in judge.infos and each.status == "fail"
        ]
        built = builder.build(unsimulated)
        steps, findings = self._for_the_designer(builder, built)
        return Plan(
            in_any_order((*basis, *built.draft.steps, *steps), self._ctx.design),
            True,
            newly if basis else (),
            dict(why_left(findings, unsimulated, judge, builder, built)),
            dict(self._choices()),
            self._not_run_again() if basis or built.draft.steps or steps else (),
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
        stale = {bound.info.id for bound in quick} if basis else set()
        judge.before = {key: each for key, each in judge.first.items() if each.rule not in stale}
        if root is not self._ctx and self._scope.is_whole:
            for bound in judge.rules:
                if bound.rule.relies_on and bound.info.id not in stale:
                    judge.before |= judge.run_again(root, bound)
        if basis:
            self._report(say("plan.basis"))
            corrected = root.changed(changes_of(basis), self._budget.part()).with_surges_of(root)
            judge.before |= judge.run(corrected, quick)

    def _for_the_designer(self, builder: Builder, built: Built) -> tuple[list[Step], Findings]:
        """Return the remedies of what is left, such as a lower level, if they do no harm together."""
        judge, stages, ctx = self._judge, builder.stages, built.draft.ctx
        remarked = judge.to_mend | {key for key, each in judge.first.items() if each.status == "warn"}
        left = [
            each
            for key, each in built.findings.items()
            if key in remarked and each.breaches and not each.waiver
        ]
        counts = Counter(each.rule for each in left)
        left = [each for each in left if counts[each.rule] <= _MOST_FOR_A_DESIGNER]

        def is_allowed(finding: Finding, remedy: Remedy) -> bool:
            """What gets built was tried already, unless it is only for a warning. No size changes now."""
            return not is_built(remedy) or (not judge.counts(finding) and not _changes_a_pipe(remedy))

        steps = [step_of(each)._replace(by_designer=True) for each in stages.proposals(ctx, left, is_allowed)]
        judge_now = judge.from_now(built.findings)
        for _ in range(_MOST_TRIES):
            if not steps:
                break
            draft = Draft(ctx).with_steps(steps, self._budget)
            findings = judge.run(draft.ctx, judge.rules)
            if gaps := stages.proposals(
                draft.ctx, [*filter(judge_now.is_new_gap, findings.values())], lambda *_: True
            ):
                draft = draft.with_steps(
                    [step_of(each)._replace(by_designer=True) for each in gaps], self._budget
                )
                findings = judge.run(draft.ctx, judge.rules)
            bad = [
                step
                for step in steps
                if step.reason.key in findings and findings[step.reason.key].status == step.reason.status
            ]
            for harmed in filter(judge_now.is_harm, findings.values()):
                blamed = blamed_steps(harmed, steps, ctx) or _far_reaching(steps)
                builder.would_break |= {step.reason.key: harmed for step in blamed}
                bad += blamed
            if not bad:
                return [*draft.steps], findings
            steps = [step for step in steps if step not in bad]
        return [], built.findings

    def _choices(self) -> Iterator[tuple[FindingKey, Remedy]]:
        """Yield the remedies that the audit found, and that rest on the designer's word."""
        for bound in self._judge.mended_by("class", "protection"):
            for finding in self._judge.summaries[bound.info.id].findings:
                stated = (
                    each for each in preferred(finding) if each.changes[-1].path[-1] in bound.rule.relies_on
                )
                if remedy := next((each for each in stated if not is_built(each)), None):
                    yield finding.key, remedy

    def _not_run_again(self) -> tuple[str, ...]:
        return tuple(
            rule_id
            for rule_id, summary in self._judge.summaries.items()
            if rule_id not in self._judge.infos and any(each.value is not None for each in summary.findings)
        )


def _changes_a_pipe(remedy: Remedy) -> bool:
    return any(path[:2] == ("network", "pipes") and len(path) == 4 for path, _ in remedy.changes)


def _far_reaching(steps: Sequence[Step]) -> list[Step]:
    """Return the steps that change a source or the whole network; or else all of them."""
    found = [step for step in steps if any(len(path) < 4 or path[1] == "sources" for path, _ in step.changes)]
    return found or [*steps]
