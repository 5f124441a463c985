"""The flows and heads of any network, through EPANET."""

from collections.abc import Mapping

from auditor.epanet.project import Unsound
from auditor.epanet.solver import Solution, Solver
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, missing
from auditor.study.network.flows import Hour, Loading, by_hour
from auditor.study.network.layout import Layout
from auditor.study.network.losses import PipeLosses
from schemas.network import Network
from schemas.text import Formula, Text, say

SOLVED_FLOW = Formula("step.solved-flow", "Q", "", "L/s")
COST_OF_A_SOLUTION, _COST_OF_OPENING = 0.5, 2
"""For each pipe, in the units of a budget."""
Draws = Mapping[str | None, Mapping[str, float]]


def in_shift(loading: Loading) -> Text | None:
    return naming(loading.shift)


def naming(shift: str | None) -> Text | None:
    if isinstance(shift, Hour):
        return say("note.hour", hour=f"{shift}")
    return None if shift is None else say("note.shift", shift=shift)


class Solving:
    def __init__(self, layout: Layout, losses: PipeLosses) -> None:
        self.layout, self.network, self._losses, self.setting = layout, layout.network, losses, losses.setting
        self.beyond_curve: tuple[str, float] | None = None
        """A pump and its flow, if that is why there is no solution."""

    def solver(self, variant: Network | None = None) -> Solver:
        """`variant` has the same pipes, in another state."""
        self.setting.spend(_COST_OF_OPENING)
        for pipe in self.layout.outwards:
            if not pipe.friction_key and pipe.id not in self.layout.closed:
                raise missing("roughness_mm", pipe.id)
        network, bores = (
            variant or self.network,
            {pipe.id: size_of(pipe).bore_mm for pipe in self.network.pipes},
        )
        if network.periods:
            # A period says what its tanks and controls have done.
            sources = tuple(source.model_copy(update={"min_head_m": None}) for source in network.sources)
            network = network.model_copy(update={"sources": sources, "controls": ()})
        solver = Solver(
            network, bores, self.setting.viscosity, lambda pipes: self._losses.of_many(pipes, minor=False)
        )
        if network.periods:
            solver.set_period(network.periods[0])
        return solver

    def solutions(self, draws: Draws) -> list[Solution]:
        self.setting.spend(COST_OF_A_SOLUTION * len(draws))
        periods, found, shift = by_hour(self.network.periods), [], None
        try:
            with self.solver() as solver:
                for done, (shift, each) in enumerate(draws.items(), 1):
                    if isinstance(shift, Hour):
                        solver.set_period(periods[shift])
                    found.append(solver.solve(each))
                    self.setting.progress(done, len(draws))
        except Unsound as error:
            self.beyond_curve, when = error.beyond_curve, naming(shift)
            raise NotChecked(
                say("note.both", one=error.reason, other=when) if when else error.reason
            ) from None
        self.setting.assume("assume.epanet")
        for warning in (warning for solution in found for warning in solution.warnings):
            self.setting.assume(warning.key, **warning.params)
        return found
