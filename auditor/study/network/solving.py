"""The flows and heads of any network, through EPANET."""

from collections.abc import Collection, Mapping, Sequence

from auditor.epanet.project import Unsound
from auditor.epanet.solver import Solution, Solver
from auditor.hydraulics.loops import Losses
from auditor.hydraulics.tree import Link
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, missing
from auditor.study.network.flows import Hour, Loading, by_hour
from auditor.study.network.layout import Layout
from auditor.study.network.losses import PipeLosses
from auditor.study.network.stations import Stations, without_sumps
from auditor.study.network.tanks import Tanks
from schemas.links import Period
from schemas.network import Network, Pipe, Source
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
        self.stations, self.tanks = Stations(layout, self.setting), Tanks(layout)
        self.beyond_curve: tuple[str, float] | None = None
        """A pump and its flow, if that is why there is no solution."""

    def solver(
        self, variant: Network | None = None, on_curves: Collection[str] = (), *, held: bool = False
    ) -> Solver:
        """`variant` has the same pipes, in another state. The stations in `on_curves` follow their curves."""
        network, bores = self._model(variant, on_curves, held)
        solver = Solver(network, bores, self.setting.viscosity, self._wanted_losses)
        if network.periods:
            solver.set_period(network.periods[0])
        return solver

    def _wanted_losses(self, pipes: Sequence[Pipe]) -> Losses:
        return self._losses.of_many(pipes, minor=False)

    def _model(
        self, variant: Network | None, on_curves: Collection[str], held: bool
    ) -> tuple[Network, dict[str, float]]:
        """Return the network as EPANET is to see it, and the bore of each pipe."""
        self.setting.spend(_COST_OF_OPENING)
        for pipe in self.layout.outwards:
            if not pipe.friction_key and pipe.id not in self.layout.closed:
                raise missing("roughness_mm", pipe.id)
        network, bores = (
            variant or self.network,
            {pipe.id: size_of(pipe).bore_mm for pipe in self.network.pipes},
        )
        sources = tuple(
            source
            if self.is_full(source) and not network.periods
            else source.model_copy(update={"min_head_m": None})
            for source in network.sources
        )
        # A period says what its tanks and controls have done.
        controls = () if network.periods else network.controls
        network = network.model_copy(update={"sources": sources, "controls": controls})
        return self.stations.as_pumps(network, on_curves, held=held), bores

    def is_full(self, source: Source) -> bool:
        """Whether it is a tank that takes nothing. One that a station fills is audited while it fills."""
        return (
            source.min_head_m is not None
            and source.min_head_m < source.head_m == source.max_head_m
            and not {*self.layout.joined_sources[source.node]} & {*self.stations.towards_tanks}
        )

    def solutions(self, draws: Draws, *, held: bool = False) -> list[Solution]:
        """Stations towards a tank work on their curves; if `held`, no higher than their `head_m`."""
        self.setting.spend(COST_OF_A_SOLUTION * len(draws))
        periods, found, shift = by_hour(self.network.periods), [], None
        stations, spare = self.stations.towards_tanks, self.setting.shared.spare_solver
        network, bores = self._model(None, stations, held)
        try:
            with spare.lent(network, bores, self.setting.viscosity, self._wanted_losses) as solver:
                if network.periods:
                    solver.set_period(network.periods[0])
                for done, (shift, each) in enumerate(draws.items(), 1):
                    is_timed = isinstance(shift, Hour)
                    solution = (
                        self._in_period(solver, periods[shift], each) if is_timed else solver.solve(each)
                    )
                    found.append(without_sumps(solution, stations))
                    self.setting.progress(done, len(draws))
        except Unsound as error:
            self.beyond_curve, when = error.beyond_curve, naming(shift)
            raise NotChecked(
                say("note.both", one=error.reason, other=when) if when else error.reason
            ) from None
        self.setting.assume("assume.epanet")
        for name in stations:
            self.setting.assume("assume.towards-tank", source=name)
        for warning in (warning for solution in found if not held for warning in solution.warnings):
            self.setting.assume(warning.key, **warning.params)
        return found

    def _in_period(self, solver: Solver, period: Period, draws: Mapping[str, float]) -> Solution:
        """An empty tank gives nothing, even if a period that was written by hand does not close its pipes."""
        solver.set_period(period)
        solution = solver.solve(draws)
        draining = [
            link.id
            for tank in self.tanks.empty_in(period)
            for link in self.layout.links_at[tank]
            if self.leaving(tank, link, solution) > 0
        ]
        if not draining or self.network.imported:
            return solution
        solver.set_period(period.model_copy(update={"closed": (*period.closed, *draining)}))
        return solver.solve(draws)

    def leaving(self, node_id: str, link: Link, solution: Solution) -> float:
        """Return what a link of any kind takes from one of its ends, in L/s."""
        flow = solution.flows[link.id] if link.id in solution.flows else solution.device_flows[link.id]
        return flow if (link.upstream == node_id) == (link.id in self.layout.forwards) else -flow
