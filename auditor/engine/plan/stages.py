"""The stages of a plan that use the rules' own remedies, such as protection, air valves and anchors."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.plan.judging import Findings, Judge
from auditor.remedies.additions import additions
from auditor.remedies.kinds import Group, grouped, is_a_choice, preferred, value_at
from auditor.study.common.budget import Budget
from auditor.study.common.changes import with_changes
from schemas.design import Design
from schemas.finding import Change, Finding, Remedy
from schemas.remarks import Step

_MOST_ROUNDS = 5
Allowed = Callable[[Finding, Remedy], bool]


class Draft(NamedTuple):
    ctx: Context
    steps: tuple[Step, ...] = ()

    def with_steps(self, steps: Sequence[Step], budget: Budget) -> "Draft":
        if not steps:
            return self
        return Draft(self.ctx.changed(changes_of(steps), budget.part()), (*self.steps, *steps))


def changes_of(steps: Iterable[Step]) -> list[Change]:
    return [change for step in steps for change in step.changes]


def in_any_order(steps: Sequence[Step], first: Design) -> tuple[Step, ...]:
    """Return steps that give the same design in any order, since the remarks share them out.

    A key that several steps change stays in the last of them. A list that gains records has its final ones.
    """
    changes = changes_of(steps)
    final, last = with_changes(first, changes), {each.path: each for each in changes}
    lists = {path for path, value in changes if isinstance(value, list)}

    def settled(change: Change) -> Iterator[Change]:
        if change.path in lists:
            yield change._replace(
                value=[each.model_dump(exclude_none=True) for each in value_at(final, change.path)]
            )
        elif change is last[change.path] and (
            change.path[:-2] not in lists or value_at(first, change.path[:-1])
        ):
            yield change

    kept = (step._replace(changes=tuple(chain.from_iterable(map(settled, step.changes)))) for step in steps)
    return tuple(step for step in kept if step.changes)


class Stages:
    def __init__(self, judge: Judge, budget: Budget, for_remedies: float | None) -> None:
        self._judge, self._budget, self._for_remedies = judge, budget, for_remedies
        self._refused: list[tuple[Change, ...]] = []
        """The remedies that cleared nothing, or did harm."""
        self._in_vain: set[object] = set()
        """The findings that had no remedy. None is sought again while they stay as they are."""

    def refuse(self, steps: Iterable[Step]) -> None:
        self._refused += [step.changes for step in steps]

    def is_refused(self, step: Step) -> bool:
        return step.changes in self._refused

    def mend(
        self, draft: Draft, rules: Sequence[BoundRule], wanted: Callable[[Finding], bool], allowed: Allowed
    ) -> Draft:
        """Apply a remedy for each wanted finding, all at once, and keep those that clear something."""
        findings = self._judge.run(draft.ctx, rules)
        for _ in range(_MOST_ROUNDS):
            if not (groups := self.proposals(draft.ctx, [*filter(wanted, findings.values())], allowed)):
                break
            after = draft.with_steps([*map(step_of, groups)], self._budget)
            left = self._judge.run(after.ctx, rules)
            useless = [group for group in groups if not any(_is_eased(each, left) for each in group.findings)]
            self.refuse(map(step_of, useless))
            if not useless:
                draft, findings = after, left
        return draft

    def proposals(self, ctx: Context, findings: Sequence[Finding], allowed: Allowed) -> list[Group]:
        """Return at most one for each record, the one that goes farthest."""
        hopeful = [
            each for each in findings if (each.key, each.value, each.limit, allowed) not in self._in_vain
        ]
        broken = [each for each in hopeful if each.status in ("fail", "warn")]
        gaps = {each.missing_key: each for each in reversed(findings) if each.missing_key}
        offers = [
            *((each, preferred(each)) for each in self._judge.with_remedies(ctx, broken, self._for_remedies)),
            *((each, [*additions(each, ctx)]) for each in gaps.values()),
        ]
        pairs = [
            (finding, remedy)
            for finding, remedies in offers
            for remedy in self._first(finding, remedies, allowed)
        ]
        served = {finding.key for finding, _ in pairs}
        self._in_vain.update(
            (each.key, each.value, each.limit, allowed) for each in broken if each.key not in served
        )
        taken, groups = set[object](), []
        for group in grouped(pairs, ctx.design):
            if taken.isdisjoint(group.move.records):
                taken.update(group.move.records)
                groups.append(group)
        return groups

    def _first(self, finding: Finding, remedies: Iterable[Remedy], allowed: Allowed) -> Iterator[Remedy]:
        for remedy in remedies:
            if remedy.changes not in self._refused and not is_a_choice(remedy) and allowed(finding, remedy):
                yield remedy
                return


def step_of(group: Group) -> Step:
    return Step(group.remedy.changes, group.findings[0], group.remedy.text)


def _is_eased(finding: Finding, left: Findings) -> bool:
    """It is gone, or milder, or has fewer breaches."""
    after = left.get(finding.key)
    if after is None or (finding.status, after.status) == ("fail", "warn"):
        return True
    if finding.missing_key:
        return after.missing_key != finding.missing_key
    return after.status == finding.status and len(after.breaches) < len(finding.breaches)
