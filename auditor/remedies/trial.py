"""Runs a rule again on a changed design."""

import dataclasses
from collections.abc import Callable, Iterable
from typing import Any, Generic

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome, governing
from auditor.authoring.subjects import E, Subjects
from auditor.remedies.editor import Editor, M
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from auditor.study.common.nested_subjects import Part, Path, Unchecked
from schemas.finding import Change
from schemas.network import Pipe

_COST_OF_LISTING, _CHEAPEST_TRY = 0.1, 2.5
"""For each pipe, in the units of a budget."""


def _passes(outcome: Outcome) -> bool:
    return outcome.holds and not (outcome.undecided or outcome.unchecked)


class Trial(Generic[E]):
    """A broken finding, and the means to run its rule on a changed design."""

    def __init__(
        self,
        element: E,
        outcome: Outcome,
        ctx: Context,
        over: Subjects[E],
        check: Callable[[E, Context], Outcome],
        budget: Budget,
    ) -> None:
        self.element = element
        self.outcome = outcome
        self.ctx = ctx
        self.gave_up = False
        """A try was left out for want of budget, so a remedy may exist though none is found."""
        self._over = over
        self._check = check
        self._budget = budget

    def holds_for(self, element: E) -> bool:
        outcome = self._check(element, self.ctx)
        return outcome.holds and not outcome.unchecked

    @property
    def own(self) -> Editor[Any]:
        """Edits the element itself. Quick, but right only for keys that the rule reads from the element."""
        element: Any = self.element
        if isinstance(element, Part):
            return Editor(
                element.record,
                element.path,
                element.id,
                lambda record: self.holds_for(dataclasses.replace(element, record=record)),  # type: ignore[arg-type]
            )
        return Editor(element, (*self._over.path, element.id), element.id, self.holds_for)

    def pipe(self, pipe: Pipe) -> Editor[Pipe]:
        """For the size of the element, a pipe. In a loop that moves flow, and the network is solved again."""
        if self.ctx.network.has_fixed_flow(pipe):
            return self.own
        return self.anywhere(pipe, ("network", "pipes", pipe.id), pipe.id)

    @property
    def can_recompute(self) -> bool:
        """Whether there is budget left for another try on the whole design."""
        self.gave_up |= self._budget.left < self.ctx.setting.pipes * _CHEAPEST_TRY
        return not self.gave_up

    def allow_simulation(self) -> None:
        """Call it before each try that simulates a surge. It ends the search once the budget is spent."""
        # One try may have to simulate as much as the audit itself has.
        self._budget.allow(self.ctx.setting.simulation_cost)

    def changed(self, changes: Iterable[Change]) -> Context:
        """Return the design with some changes. Its studies draw on the budget when they are computed."""
        return self.ctx.changed(changes, self._budget)

    def clears(self, changes: Iterable[Change]) -> bool:
        outcome = known(lambda: self.after(changes)[1])
        return outcome is not None and _passes(outcome)

    def after(self, changes: Iterable[Change]) -> tuple[Context, Outcome | None]:
        """The whole design recomputed with some changes, and the outcome then. None if there is none."""
        ctx = self.changed(changes)
        ctx.setting.spend(_COST_OF_LISTING)
        same: list[Any] = [each for each in self._over.select(ctx) if each.id == self.element.id]
        outcomes = [self._check(each, ctx) for each in same if not isinstance(each, Unchecked)]
        return ctx, governing(outcomes) if outcomes else None

    def anywhere(self, record: M, path: Path, owner: str) -> Editor[M]:
        """Edits any record, and recomputes the whole design for each value tried."""

        def clears(changed: M) -> bool:
            outcome = self.after([Change(path, changed)])[1]
            return outcome is not None and _passes(outcome)

        return Editor(record, path, owner, clears)
