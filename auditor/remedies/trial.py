"""Runs a rule again on a changed design."""

import dataclasses
from collections.abc import Callable
from typing import Any, Generic

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.authoring.subjects import E, Subjects
from auditor.remedies.editor import Editor, M, replaced
from auditor.study.common.nested_subjects import Part, Path
from schemas.network import Pipe

_RECOMPUTED_PIPES = 10_000
_LEAST_COST = 20


class Budget:
    """Bounds the work that one rule spends on recomputing whole designs, in pipes recomputed."""

    def __init__(self, ctx: Context) -> None:
        self._each = max(len(ctx.design.network.pipes) if ctx.design.network else 0, _LEAST_COST)
        self._left = _RECOMPUTED_PIPES

    def spend(self) -> None:
        if self._left <= 0:
            raise OutOfBudget
        self._left -= self._each


class OutOfBudget(Exception):
    pass


def _passes(outcome: Outcome) -> bool:
    return outcome.holds and not outcome.undecided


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
        self._over = over
        self._check = check
        self._budget = budget

    def holds_for(self, element: E) -> bool:
        return self._check(element, self.ctx).holds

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

    def anywhere(self, record: M, path: Path, owner: str) -> Editor[M]:
        """Edits any record, and recomputes the whole design for each value tried."""

        def clears(changed: M) -> bool:
            self._budget.spend()
            design: Any = replaced(self.ctx.design, path, changed) if path else changed
            ctx = self.ctx.for_design(design)
            same: list[Any] = [each for each in self._over.select(ctx) if each.id == self.element.id]
            return bool(same) and all(_passes(self._check(each, ctx)) for each in same)

        return Editor(record, path, owner, clears)
