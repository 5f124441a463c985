"""The heads at the nodes of a batch of events, from the waves that arrive at them."""

from collections.abc import Sequence

import numpy as np

from auditor.hydraulics.transient.devices import KINDS, OUTSIDE, Branch, Branches, Vessels
from auditor.hydraulics.transient.grid import Array
from auditor.hydraulics.transient.initial import Setup

_MOST_SWEEPS = 4
_AGREED_M = 0.003


class Boundaries:
    def __init__(self, setups: Sequence[Setup], step: float) -> None:
        counts = [setup.grid.node_count for setup in setups]
        self.first_nodes, self._event_of = np.cumsum([0, *counts]), np.repeat(np.arange(len(setups)), counts)
        # The outside is the last node.
        self.heads = np.hstack([*(setup.node_heads for setup in setups), 0])
        self._vapour = np.hstack([*(setup.node_vapour for setup in setups), -np.inf])
        self._impedances = np.hstack([*(setup.impedances for setup in setups), 0])
        self._kept = np.hstack([*(setup.kept for setup in setups), 1])
        self._outflows = np.hstack([*(setup.outflows for setup in setups), 0])
        self._cavities, self._has_cavity = np.zeros(len(self.heads)), False

        self._draw_nodes = np.hstack(
            [setup.draw_nodes + self.first_nodes[place] for place, setup in enumerate(setups)]
        )
        self._draws = np.hstack([setup.draw_flows for setup in setups])
        self._closing = np.hstack([setup.draw_closings for setup in setups])
        self._last_closing = float(self._closing[np.isfinite(self._closing)].max(initial=0)) + 2 * step
        self._drawn: Array = np.zeros(len(self.heads))
        self._first_vessels = np.cumsum([0, *(len(setup.event.vessels) for setup in setups)])
        self.vessels: list[tuple[Vessels, list[int]]] = []
        self._groups: list[Branches] = []
        self._join_groups(setups, step)
        # The event of each group's branches.
        self._events = [self._event_of[np.maximum(group.start, group.end)] for group in self._groups]
        touched = np.concatenate(
            [np.zeros(0, int), *(each for group in self._groups for each in (group.start, group.end))]
        )
        self._share_nodes = bool((np.bincount(touched[touched != OUTSIDE]) > 1).any())

    def _join_groups(self, setups: Sequence[Setup], step: float) -> None:
        joined: dict[tuple[int, int], tuple[list[Branch], list[int]]] = {}
        for place, setup in enumerate(setups):
            for group in setup.groups:
                branches, numbers = joined.setdefault((group.kind, group.rank), ([], []))
                branches += [branch.shifted(self.first_nodes[place]) for branch in group.branches]
                numbers += [self._first_vessels[place] + number for number in group.numbers]
        for (kind, _), (branches, numbers) in sorted(joined.items()):
            self._groups.append(devices := KINDS[kind](branches, self._impedances, step))
            self.vessels += [(devices, numbers)] if isinstance(devices, Vessels) else []

    def of_vessels(self, name: str, place: int) -> Array:
        """Return one figure of each vessel of an event."""
        values = np.zeros(self._first_vessels[-1])
        for group, numbers in self.vessels:
            values[numbers] = getattr(group, name)
        return values[self._first_vessels[place] : self._first_vessels[place + 1]]

    def solve(self, arriving: Array, time: float) -> Array:
        """`arriving` has Σ C·g·F/a of the characteristics that reach each node."""
        if time <= self._last_closing:
            flows = self._draws * np.maximum(1 - time / self._closing, 0)
            self._drawn = np.bincount(self._draw_nodes, flows, len(arriving))
        heads = self.heads = (
            arriving - self._drawn - self._outflows
        ) * self._impedances + self._kept * self.heads
        for group in self._groups:
            group.begin(time)
        # Each event stops when its own devices agree, so that its result does not depend on the others.
        unsettled = np.ones(len(self.first_nodes) - 1, bool)
        for _ in range(_MOST_SWEEPS):
            changes = [
                group.solve(heads, self._outflows, unsettled[events])
                for group, events in zip(self._groups, self._events, strict=True)
            ]
            if not self._share_nodes or not (unsettled := self._disagree(changes)).any():
                break
        for group in self._groups:
            group.finish()
        if self._has_cavity or np.count_nonzero(heads < self._vapour):
            self._has_cavity = hold_vapour(heads, self._vapour, self._cavities)
        return np.asarray(heads)

    def _disagree(self, changes: Sequence[Array | None]) -> Array:
        """Return, for each event, whether a node was moved by two of its devices."""
        groups_moved, clash = (
            np.zeros(len(self.first_nodes) - 1, int),
            np.zeros(len(self.first_nodes) - 1, bool),
        )
        nodes: list[Array] = []
        for group, events, change in zip(self._groups, self._events, changes, strict=True):
            if change is not None and np.count_nonzero(moved := np.abs(change) > _AGREED_M):
                groups_moved[events[moved]] += 1
                nodes += [group.start[moved], group.end[moved]]
        if groups_moved.max() > 1:
            clash[self._event_of[np.flatnonzero(np.bincount(np.concatenate(nodes) + 1)[1:] > 1)]] = True
        return np.asarray(clash & (groups_moved > 1))


def hold_vapour(heads: Array, vapour: Array, cavities: Array) -> bool:
    """A cavity holds vapour pressure until its signed balance of flows is back to zero.

    Its volume is counted as the head that would fill it in one step. Gives whether any is left.
    """
    cavities -= heads
    np.maximum(vapour, -cavities, out=heads)
    cavities += heads
    return bool((cavities != 0).any())
