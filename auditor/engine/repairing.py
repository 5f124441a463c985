"""One consistent set of changes to what gets built, which clears all the failures that it can."""

import copy
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.engine.optimising import regressions, variant_from
from auditor.reading.common.errors import InputError
from auditor.remedies.additions import additions, as_priced
from auditor.remedies.kinds import Group, grouped, is_built, move_of, preferred
from auditor.writing.plain_data import put
from schemas.finding import Finding, Remedy
from schemas.result import Result
from schemas.text import Text, say

_FOR_A_REPAIR = 4_000_000
"""In the units of a budget."""
_CHEAPEST_AUDIT = _FOR_A_REPAIR / 80
"""An audit counts as no less, so that the search on a small design ends too."""
_MOST_FOLLOW_UPS = 4
_Key = tuple[str, str, str]


class State(NamedTuple):
    data: dict[str, Any]
    ctx: Context
    result: Result


class Repair:
    """A change is kept only if a full audit shows fewer failures, and nothing worse than at first."""

    def __init__(self, data: dict[str, Any], ctx: Context, audit: Callable[[Context], Result]) -> None:
        self.state, self._audit = State(data, ctx, audit(ctx)), audit
        self._first, self._budget = self.state.result, ctx.setting.budget
        self._refused: set[str] = set()
        self._why: dict[_Key, Text] = {}

    def run(self) -> None:
        while self._can_audit and (groups := self._proposals(self.state, self.open(self.state))):
            self._take(groups)

    @property
    def _can_audit(self) -> bool:
        """An audit that has begun is never cut short, so the budget is looked at between two of them."""
        return self._budget.spent < _FOR_A_REPAIR

    def open(self, state: State) -> list[Finding]:
        """What fails, and the fittings that lack an anchor."""
        counted = ("fail", "warn") if state.result.strict else ("fail",)
        return [
            each for each in state.result.findings if each.status in counted or each.missing_key == "anchors"
        ]

    def _options(self, finding: Finding, ctx: Context, *, added: bool = True) -> Iterator[Remedy]:
        built = filter(is_built, preferred(finding))
        for remedy in chain(built, additions(finding, ctx) if added else ()):
            yield from (each for each in (as_priced(remedy, ctx), remedy) if each.key not in self._refused)

    def _proposals(self, state: State, findings: Sequence[Finding]) -> list[Group]:
        """One for each record. A pipe's own faults go first: mending them often clears those beyond it."""
        ctx, pairs = state.ctx, []
        is_own = {each.key: each.kind == "pipe" and any(map(is_built, each.remedies)) for each in findings}
        for wanted in (True, False):
            for finding in (each for each in findings if is_own[each.key] == wanted):
                if remedy := next(self._options(finding, ctx), None):
                    pairs.append((finding, remedy))
            if pairs:
                break
        # A pipe that changes anyway goes as far as any other finding asks, which spares a second pipe.
        moves = {move_of(remedy, ctx.design) for _, remedy in pairs}
        for finding in (each for each in findings if wanted and not is_own[each.key]):
            further = (
                each
                for each in self._options(finding, ctx, added=False)
                if move_of(each, ctx.design) in moves
            )
            pairs += [(finding, remedy) for remedy in islice(further, 1)]
        taken, groups = set[object](), []
        for group in grouped(pairs, state.result.design):
            if taken.isdisjoint(group.move.records):
                taken.update(group.move.records)
                groups.append(group)
        return groups

    def _take(self, groups: Sequence[Group]) -> None:
        """All at once; failing that, half by half."""
        if not self._can_audit:
            return
        after, worse = self._attempt(groups)
        if after and not worse and _excess(self.open(after)) < _excess(self.open(self.state)):
            self.state = after
        elif len(groups) > 1:
            before = self.state
            self._take(groups[: len(groups) // 2])
            # Once something has changed, the rest are out of date and are proposed afresh.
            if self.state is before:
                self._take(groups[len(groups) // 2 :])
        else:
            self._refused.add(groups[0].remedy.key)
            for finding in groups[0].findings if worse else ():
                self._why.setdefault(
                    finding.key,
                    say("fix.would-break", rule=say(f"{worse[0].rule}.title"), subject=worse[0].subject),
                )

    def _attempt(self, groups: Sequence[Group]) -> tuple[State | None, list[Finding]]:
        """With whatever the changes call for in turn, such as a larger block at a wider pipe."""
        state, worse = self.state, list[Finding]()
        for _ in range(_MOST_FOLLOW_UPS):
            data = copy.deepcopy(state.data)
            for path, value in (change for group in groups for change in group.remedy.changes):
                put(data, path, value)
            try:
                ctx = variant_from(data, state.ctx, self._budget)
            except InputError:
                self._budget.spend(_CHEAPEST_AUDIT)
                return None, worse
            state = State(data, ctx, self._audit(ctx))
            self._budget.spend(max(_CHEAPEST_AUDIT - ctx.setting.budget.spent, 0))
            now = [*regressions(self._first, state.result, new_subjects=True)]
            worse = (worse or now) if now else []
            if not now or not (groups := self._proposals(state, now)):
                break
        return state, worse

    def left(self) -> Iterator[tuple[Finding, Text]]:
        """Each failure that is still there, and why."""
        for finding in self.open(self.state):
            others = [each for each in preferred(finding) if not is_built(each)]
            if finding.key in self._why:
                yield finding, self._why[finding.key]
            elif finding.missing_key == "anchors":
                yield finding, say("fix.needs-soil")
            elif not self._can_audit:
                yield finding, say("fix.budget")
            else:
                yield finding, say("fix.not-built", remedy=others[0].text) if others else say("fix.no-change")


def _excess(findings: Sequence[Finding]) -> tuple[int, int]:
    return len(findings), sum(len(each.breaches) for each in findings)
