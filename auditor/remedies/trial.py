"""Runs a rule again on a changed design."""

import dataclasses
from collections.abc import Callable, Iterable
from typing import Any, Generic

from pydantic import BaseModel

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome, governing
from auditor.authoring.subjects import E, Subjects
from auditor.remedies.editor import Editor, M, replaced
from auditor.study.common.missing_data import known
from auditor.study.common.nested_subjects import Part, Path, Unchecked
from schemas.finding import Change
from schemas.network import Pipe

_RECOMPUTED_PIPES = 10_000
_LEAST_COST = 20
_SAMPLED_TIMES = 50
"""Random demands in loops cost as much as so many solutions."""
_SIMULATED_WORK = 2e9
"""In points times steps."""
_REMEMBERED = 32


def cost_of(ctx: Context) -> int:
    """Of recomputing a design, in pipes."""
    network = ctx.design.network
    if network is None:
        return 0
    is_sampled = network.demand and network.demand.mode == "on_demand" and ctx.network.looped
    return len(network.pipes) * (_SAMPLED_TIMES if is_sampled else len(network.periods) or 1)


def changed(ctx: Context, changes: Iterable[Change]) -> Context:
    design: Any = ctx.design
    within: list[Change] = []
    for path, value in changes:
        if path:
            within.append(Change(path, value))
        else:
            design, within = value, []
    return ctx.for_design(replaced(design, within) if within else design)


class Budget:
    """Bounds the work that one rule spends on recomputing whole designs, in pipes recomputed."""

    def __init__(self, ctx: Context) -> None:
        self._each = max(cost_of(ctx), _LEAST_COST)
        self.left = _RECOMPUTED_PIPES
        self._shared = ctx.setting.shared
        self._work_before: float | None = None
        self._tried: dict[object, Context] = {}

    def allow_simulation(self) -> None:
        """Not where the audit's own took more than remedies may, since one try would take as much again."""
        if self._work_before is None:
            self._work_before = self._shared.work
        if max(self._work_before, self._shared.work - self._work_before) > _SIMULATED_WORK:
            raise OutOfBudget

    def changed(self, ctx: Context, changes: Iterable[Change]) -> Context:
        """The last few are remembered, since many findings try the same change."""
        changes = tuple(changes)
        kinds = {type(value) for _, value in changes}
        key: object = (ctx, changes) if kinds <= {float} else None
        if not (key or any(issubclass(kind, BaseModel) for kind in kinds)):
            key = ctx, repr(changes)
        if key in self._tried:
            return self._tried[key]
        self.spend()
        other = changed(ctx, changes)
        other.setting.before_simulating = self._refuse_a_long_run
        if key:
            self._tried = dict([*self._tried.items(), (key, other)][-_REMEMBERED:])
        return other

    def _refuse_a_long_run(self, work: float) -> None:
        """A change may call for far more simulation than the design itself did. That ends the search."""
        if work > _SIMULATED_WORK / 4:
            self.left, self._tried = 0, {}
            raise OutOfBudget

    def spend(self) -> None:
        if self.left <= 0:
            raise OutOfBudget
        self.left -= self._each


class OutOfBudget(Exception):
    pass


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
        self.gave_up |= self._budget.left <= 0
        return not self.gave_up

    def allow_simulation(self) -> None:
        """Call it before each try that simulates a surge. It ends the search once the budget is spent."""
        self._budget.allow_simulation()

    def changed(self, changes: Iterable[Change]) -> Context:
        """The design with some changes, of which nothing is computed yet."""
        return self._budget.changed(self.ctx, changes)

    def clears(self, changes: Iterable[Change]) -> bool:
        outcome = known(lambda: self.after(changes)[1])
        return outcome is not None and _passes(outcome)

    def after(self, changes: Iterable[Change]) -> tuple[Context, Outcome | None]:
        """The whole design recomputed with some changes, and the outcome then. None if there is none."""
        ctx = self.changed(changes)
        same: list[Any] = [each for each in self._over.select(ctx) if each.id == self.element.id]
        outcomes = [self._check(each, ctx) for each in same if not isinstance(each, Unchecked)]
        return ctx, governing(outcomes) if outcomes else None

    def anywhere(self, record: M, path: Path, owner: str) -> Editor[M]:
        """Edits any record, and recomputes the whole design for each value tried."""

        def clears(changed: M) -> bool:
            outcome = self.after([Change(path, changed)])[1]
            return outcome is not None and _passes(outcome)

        return Editor(record, path, owner, clears)
