"""The flows and heads that many demands leave in a network that is no plain tree."""

import math
from typing import NamedTuple

import numpy as np

from auditor.epanet.project import Unsound
from auditor.hydraulics.loops import Array, Losses, loop_flows
from auditor.study.common.missing_data import NotChecked, once
from auditor.study.network.losses import PipeLosses
from auditor.study.network.solving import COST_OF_A_SOLUTION, Solving
from schemas.network import Source

_MOST_LOOPS = 40
_CELLS_AT_ONCE = 100_000
_SETTLED_M = 0.02
_COST_AT_ONCE = 0.01
"""For each pipe and each demand, in the units of a budget."""


class Solved(NamedTuple):
    """A row for each node or pipe, in the layout's order, and a column for each demand."""

    heads: Array
    flows: Array
    """In L/s, away from the end that is nearer a source."""


class ManyDemands:
    def __init__(self, solving: Solving, losses: PipeLosses) -> None:
        self._solving, self._losses, self.setting = solving, losses, losses.setting
        layout = self.layout = solving.layout
        self._stations = solving.stations
        self.nodes = {name: at for at, name in enumerate(layout.nodes)}
        self.pipes = {pipe.id: at for at, pipe in enumerate(layout.outwards)}
        self._chords = [chord for chord in layout.tree.chords.values() if chord.id not in layout.closed]

    @once
    def is_quick(self) -> bool:
        """Plain pipes in a few loops are solved for all demands at once, and anything else by EPANET."""
        layout, network = self.layout, self.layout.network
        return not (
            len(self._chords) > _MOST_LOOPS
            or network.devices
            or network.controls
            or network.periods
            or layout.closed & layout.tree.links.keys()
            or any(node.emitter_lps for node in network.nodes)
            or any(
                pipe.check_valve or pipe.leak_area_mm2 or pipe.leak_expansion_mm2 for pipe in network.pipes
            )
            or any(map(self._solving.is_full, network.sources))
        )

    def _head(self, source: Source, flows: Array, held: bool) -> Array:
        """At some flows in L/s."""
        if not (source.pump and source.node in self._stations.under_random_demands):
            return np.full(len(flows), source.head_m)
        # Its check valve lets nothing back.
        back = np.maximum(-flows / source.pump.running, 0)
        return np.asarray(self._stations.head(source, flows, held=held) + 1e3 * back)

    def solve(self, draws: Array) -> Solved:
        """`draws` has a row for each node, in L/s.

        A station towards a tank gives the flow of its curve, and no more head than is stated for it.
        """
        for name in self._stations.under_random_demands:
            self.setting.assume("assume.on-curve", source=name)
        solved = self._solve(draws, held=False)
        if self._stations.towards_tanks:
            return solved._replace(heads=self._solve(draws, held=True).heads)
        return solved

    def cost_of(self, demands: int) -> float:
        """Return what solving so many demands costs, in the units of a budget."""
        return self.setting.pipes * demands * (_COST_AT_ONCE if self.is_quick else COST_OF_A_SOLUTION)

    def _solve(self, draws: Array, held: bool) -> Solved:
        self.setting.budget.spend(self.cost_of(draws.shape[1]))
        if not self.is_quick:
            return self._by_epanet(draws, held)
        size, parts = max(_CELLS_AT_ONCE // max(len(self.layout.looped), 20), 1), []
        for start in range(0, draws.shape[1], size):
            parts.append(self._at_once(draws[:, start : start + size], held))
            self.setting.progress(min(start + size, draws.shape[1]), draws.shape[1])
        return Solved(*(np.concatenate(each, 1) for each in zip(*parts, strict=True)))

    @once
    def _loops(self) -> tuple[Array, Array]:
        """The rows of the pipes that lie on loops; and the loops, by those pipes and then by the sources."""
        layout, rows = self.layout, [at for name, at in self.pipes.items() if name in self.layout.looped]
        place = {layout.outwards[row].id: at for at, row in enumerate(rows)}
        sources = {name: at for at, name in enumerate(layout.sources, len(rows))}
        loops = np.zeros((len(rows) + len(sources), len(self._chords)))
        for number, (name, one, other) in enumerate(self._chords):
            loops[place[name], number] = 1
            for node, sign in ((one, 1), (other, -1)):
                loops[sources[layout.source_of[node]], number] += sign
                while link := layout.tree.feeder.get(node):
                    if link.id in place:
                        loops[place[link.id], number] += sign
                    node = link.upstream
        return np.array(rows, int), loops

    @once
    def _all_losses(self) -> Losses:
        return self._losses.of_many(self.layout.outwards)

    def _at_once(self, draws: Array, held: bool) -> Solved:
        layout, below, flows = self.layout, draws.astype(float), np.zeros((len(self.pipes), draws.shape[1]))
        for name, upstream, downstream in reversed(layout.tree.links.values()):
            below[self.nodes[upstream]] += below[self.nodes[downstream]]
            flows[self.pipes[name]] = below[self.nodes[downstream]]
        sources, (rows, loops) = [*layout.sources.values()], self._loops
        given, looped = below[[self.nodes[each.node] for each in sources]], self._all_losses.of(rows)

        def drops(at: Array) -> tuple[Array, Array]:
            losses, slopes = looped.with_slopes(at[: len(rows)])
            heads, more = (
                np.array(
                    [
                        self._head(source, flow, held)
                        for source, flow in zip(sources, 1000 * at[len(rows) :] + step, strict=True)
                    ]
                )
                for step in (0, 1e-3)
            )
            return np.concatenate([losses, -heads]), np.concatenate(
                [slopes, np.maximum(heads - more, 0) * 1e6]
            )

        if self._chords:
            solved = loop_flows(loops, np.concatenate([flows[rows], given]) / 1000, drops)
            if solved is None:
                raise NotChecked("gap.loops-unsettled")
            flows[rows], given = 1000 * solved[: len(rows)], 1000 * solved[len(rows) :]
        losses, heads = self._all_losses.at(flows / 1000), np.empty(draws.shape)
        for source, flow in zip(sources, given, strict=True):
            heads[self.nodes[source.node]] = self._head(source, flow, held)
        for name, upstream, downstream in layout.tree.links.values():
            heads[self.nodes[downstream]] = heads[self.nodes[upstream]] - losses[self.pipes[name]]
        return Solved(heads, flows)

    def _by_epanet(self, draws: Array, held: bool) -> Solved:
        layout, stations = self.layout, self._stations.under_random_demands
        distinct, order = np.unique(draws, axis=1, return_inverse=True)
        heads, flows = np.empty(distinct.shape), np.empty((len(self.pipes), distinct.shape[1]))
        signs = np.array(
            [1 if layout.link(pipe).upstream == pipe.from_node else -1 for pipe in layout.outwards]
        )
        try:
            with self._solving.solver(on_curves=stations, held=held) as solver:
                for index, state in enumerate(distinct.T.tolist()):
                    found = solver.solve(dict(zip(self.nodes, state, strict=True)), _SETTLED_M)
                    heads[:, index] = [found.heads.get(name, -math.inf) for name in self.nodes]
                    flows[:, index] = signs * [found.flows[name] for name in self.pipes]
                    self.setting.progress(index + 1, distinct.shape[1])
        except Unsound as error:
            raise NotChecked(error.reason) from None
        self.setting.assume("assume.epanet")
        return Solved(heads[:, order.ravel()], flows[:, order.ravel()])
