"""What both solvers start an event from, when they end it, and what they give back."""

import math
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.transient.branches import groups_of
from auditor.hydraulics.transient.devices import OUTSIDE
from auditor.hydraulics.transient.grid import Array, Grid, read
from auditor.hydraulics.transient.model import Event
from auditor.hydraulics.transient.steady import Steady, steady_state

CHECK_EVERY = 20
"""The steps between two looks at the vessels' swings."""
_LOOK_S = 1.0
"""The time between two looks at what the vessels give."""
_ABSURD_M = 1e5


class Run(NamedTuple):
    """What one event did. `highest` and `lowest` are heads at the grid's samples."""

    grid: Grid
    highest: Array
    lowest: Array
    node_highest: Array
    node_lowest: Array
    most_air: tuple[float, ...]
    """In each vessel."""
    duration: float
    stable: bool
    watched: Array
    """At each step: the heads at the watched points, then the air in each vessel. Empty with no points."""

    def at_node(self, name: str) -> tuple[float, float]:
        """The lowest and the highest head at a node of the grid."""
        return float(self.node_lowest[self.grid.nodes[name]]), float(self.node_highest[self.grid.nodes[name]])


def steps_in(seconds: float, step: float) -> int:
    return max(math.ceil(seconds / step - 1e-9), 1)


class Setup:
    """An event on its grid. Heads are counted from `datum`, to keep their digits in single precision."""

    def __init__(self, event: Event, grid: Grid) -> None:
        self.event, self.grid = event, grid
        self._last_giving = 0.0
        steady = steady_state(event, grid)
        self.datum = float(steady.node_heads[0])
        self._set_points(steady)
        self._set_nodes(steady)
        self.groups = groups_of(event, grid, self.node_heads, self.datum)
        self.outflows = np.zeros(grid.node_count)
        for group in self.groups:
            for side, sign in enumerate((1, -1)):
                for branch in group.branches:
                    if (node := (branch.start, branch.end)[side]) != OUTSIDE:
                        self.outflows[node] += sign * branch.flow
        self.draw_nodes = np.array([grid.nodes[draw.node] for draw in event.draws], int)
        self.draw_flows = np.array([draw.flow for draw in event.draws], float)
        self.draw_closings = np.array([draw.closing for draw in event.draws], float)
        self.watched = np.array([grid.position(*point) for point in event.watched])

    def _vapour_at(self, levels: Array) -> Array:
        return levels + self.event.vapour - self.event.atmosphere - self.datum

    def _set_points(self, steady: Steady) -> None:
        grid, heads, flows = self.grid, steady.heads - self.datum, steady.flows
        ahead, behind = grid.impedance, np.roll(grid.impedance, 1)
        self.heads = heads.astype(np.float32)
        self.waves = np.array([heads - ahead * flows, heads + behind * flows], np.float32)
        """Row 0 has the C− that arrives at each point from ahead, and row 1 the C+ from behind."""
        friction = steady.resistances / ahead**2
        self.friction = np.array([friction, np.roll(friction, 1)], np.float32)
        """Of the reach ahead of each point, and of the one behind it."""
        self.weights = (ahead / (ahead + behind)).astype(np.float32)
        self.end_points = np.array([grid.first_points, grid.last_points])
        self.end_nodes = np.array([grid.starts, grid.ends])
        self.admittances = 1 / np.array([ahead[grid.first_points], behind[grid.last_points]])
        self.vapour = self._vapour_at(grid.levels).astype(np.float32)
        self.vapour[self.end_points] = -np.inf  # a cavity there is the node's

    def _set_nodes(self, steady: Steady) -> None:
        grid = self.grid
        self.node_heads, self.node_vapour = steady.node_heads - self.datum, self._vapour_at(grid.node_levels)
        admittances = np.bincount(self.end_nodes.ravel(), self.admittances.ravel(), grid.node_count)
        # A node with no pipe stores water as one reach of a usual pipe would.
        stored = np.zeros(grid.node_count)
        if not admittances.all():
            usual = float(np.median([line.impedance for line in grid.lines] or [1]))
            stored = (admittances == 0) / max(usual, 1)
        self.impedances = 1 / np.maximum(admittances + stored, 1e-12)
        self.kept = stored * self.impedances
        """The share of its last head that each node keeps."""
        fixed = [
            grid.nodes[supply.node]
            for supply in self.event.supplies
            if supply.holds and not supply.check_valve
        ]
        self.impedances[fixed], self.kept[fixed], self.node_vapour[fixed] = 0, 1, -np.inf

    def due(self, taken: int, swings: Array, flows: Array) -> int:
        """Return the step at which to ask again, or `taken` if the run is over. `flows` enter the vessels."""
        event, step = self.event, self.grid.step
        if event.run_on:
            if (-flows >= event.spent_flow).any():
                self._last_giving = taken * step
            end = max(event.duration, min(self._last_giving + _LOOK_S + event.run_on, event.longest))
            return max(min(taken + steps_in(_LOOK_S, step), steps_in(end, step)), taken)
        if not taken:
            return steps_in(event.duration, step)
        if taken * step < event.longest - 1e-9 and (swings < 2).any():
            return min(taken + CHECK_EVERY, steps_in(event.longest, step))
        return taken

    def absolute(self, at_points: Array, at_nodes: Array) -> Array:
        """Return the heads at the points and then the nodes, no longer counted from the datum."""
        return np.asarray(np.concatenate([at_points, at_nodes]) + self.datum)

    def run(self, highest: Array, lowest: Array, most_air: Array, taken: int, watched: Array) -> Run:
        grid = self.grid
        return Run(
            grid,
            read(highest, grid.samples.position),
            read(lowest, grid.samples.position),
            highest[grid.size :],
            lowest[grid.size :],
            tuple(most_air.tolist()),
            taken * grid.step,
            bool((highest - lowest < _ABSURD_M).all()),
            watched,
        )
