"""The heads at the nodes of a batch of events, from the waves that arrive at them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.transient.devices import (
    OUTSIDE,
    AirValves,
    Branch,
    Branches,
    ClosingOutlets,
    Reducing,
    RunningDown,
    Vessels,
    in_groups,
)
from auditor.hydraulics.transient.grid import Array, Grid
from auditor.hydraulics.transient.model import Event
from auditor.hydraulics.transient.steady import Steady

_MOST_SWEEPS = 4
_AGREED_M = 0.003
_LEAST_OUTLET_PRESSURE_M = 1.0
_STILL = 1e-7
_OPEN_M = 0.02
"""A valve with no flow is open if it holds back less than this."""
# The stiffest first, so that the others meet the head that it holds.
_KINDS: tuple[type[Branches], ...] = (Vessels, RunningDown, ClosingOutlets, Reducing, Branches, AirValves)


class Member(NamedTuple):
    """An event of a batch. Its heads are counted from `datum`, to keep their digits in single precision."""

    event: Event
    grid: Grid
    steady: Steady
    first_point: int
    first_node: int
    datum: float

    def node(self, name: str) -> int:
        return self.first_node + self.grid.nodes[name]

    def head(self, name: str) -> float:
        return float(self.steady.node_heads[self.grid.nodes[name]]) - self.datum


def _branches(member: Member) -> Iterator[tuple[type[Branches], Branch]]:
    event, node, head, datum = member.event, member.node, member.head, member.datum
    for name, level, volume, air, at_head, inflow, outflow, exponent in event.vessels:
        vacuum = level - event.atmosphere - datum
        constant = (
            max((head(name) if at_head is None else at_head - datum) - vacuum, event.vapour) * air**exponent
        )
        air = min((constant / max(head(name) - vacuum, event.vapour)) ** (1 / exponent), volume)
        yield (
            Vessels,
            Branch(
                node(name),
                forward=inflow,
                backward=outflow,
                figures=(vacuum, constant, exponent, volume, air),
            ),
        )
    for name, level, flow, closing, exponent in event.outlets:
        pressure = max(head(name) + datum - level, _LEAST_OUTLET_PRESSURE_M)
        resistance = pressure / flow**2
        outlet = Branch(node(name), OUTSIDE, flow, head(name) - pressure, 0, resistance, resistance, 0, flow)
        yield (
            (ClosingOutlets, outlet._replace(figures=(resistance, closing, exponent)))
            if closing < math.inf
            else (Branches, outlet)
        )
    for name, sealing, full_open, flow in event.relief_valves:
        yield (
            Branches,
            Branch(node(name), offset=sealing - datum, slope=(full_open - sealing) / flow, most=flow),
        )
    for name, level, inlet, outlet_area in event.air_valves:
        yield (
            AirValves,
            Branch(node(name), offset=level - datum, figures=(event.atmosphere, inlet, outlet_area)),
        )
    for name, _, check_valve, flow in event.supplies:
        if check_valve:
            yield Branches, Branch(OUTSIDE, node(name), flow, -head(name))
    for start, end, flow, _, one_way, setting in event.throttles:
        drop = head(start) - head(end)
        # With no flow, a valve that holds a head back is shut, and stays so unless it is a plain check valve.
        resistance = (
            max(drop / (flow * abs(flow)), 0) if abs(flow) > _STILL else 0 if drop < _OPEN_M else 1e20
        )
        if abs(flow) <= _STILL and not one_way and drop < -_OPEN_M:
            resistance = 1e20
        valve = Branch(
            node(start), node(end), flow, 0, 0, resistance, resistance, 0 if one_way else -math.inf
        )
        yield (
            (Reducing, valve._replace(figures=(max(setting - datum, head(end)),)))
            if setting < math.inf
            else (Branches, valve)
        )
    for inlet_node, end, flow, _, run_down, shut_off, sump in event.pumps:
        near, at_rest = (OUTSIDE, datum - sump) if inlet_node is None else (node(inlet_node), 0.0)
        lift = head(end) - (sump - datum if inlet_node is None else head(inlet_node))
        highest = shut_off * lift if flow > _STILL else lift
        resistance = max(highest - lift, 0) / max(flow, _STILL) ** 2
        running = Branch(near, node(end), flow, at_rest - highest, 0, resistance, resistance)
        if run_down == math.inf:
            yield Branches, running
            continue
        if run_down:
            yield RunningDown, running._replace(figures=(at_rest, highest, run_down))
        # Water passes a pump that can no longer lift it.
        yield Branches, Branch(near, node(end), offset=at_rest)


class Boundaries:
    def __init__(self, members: Sequence[Member], admittances: Array, step: float) -> None:
        """`admittances` has Σ g·F/a of the pipes at each node, and 0 for the outside, which is last."""
        self.heads = np.concatenate([*(each.steady.node_heads - each.datum for each in members), [0.0]])
        vapour = (
            each.grid.node_levels + each.event.vapour - each.event.atmosphere - each.datum for each in members
        )
        self._vapour = np.concatenate([*vapour, [-np.inf]])
        fixed = [
            each.node(supply.node)
            for each in members
            for supply in each.event.supplies
            if not supply.check_valve
        ]
        fixed.append(OUTSIDE)
        # A node with no pipe stores water as one reach of a usual pipe would.
        stored = np.zeros(len(admittances))
        for each in members:
            own = slice(each.first_node, each.first_node + each.grid.node_count)
            if not admittances[own].all():
                usual = float(np.median([line.impedance for line in each.grid.lines] or [1]))
                stored[own] = (admittances[own] == 0) / max(usual, 1)
        self._impedances = 1 / np.maximum(admittances + stored, 1e-12)
        self._impedances[fixed], self._vapour[fixed] = 0, -np.inf
        self._kept = stored * self._impedances
        self._kept[fixed] = 1
        self._cavities, self._has_cavity = np.zeros(len(admittances)), False

        draws = np.array(
            [(each.node(name), flow, closing) for each in members for name, flow, closing in each.event.draws]
        ).reshape(-1, 3)
        self._draw_nodes, self._draws, self._closing = draws[:, 0].astype(int), draws[:, 1], draws[:, 2]
        self._last_closing = float(self._closing[np.isfinite(self._closing)].max(initial=0)) + 2 * step
        self._drawn: Array = np.zeros(len(admittances))
        self._outflows = np.zeros(len(admittances))
        self.vessels: list[tuple[Vessels, list[int]]] = []
        self._groups: list[Branches] = []
        branches = [branch for each in members for branch in _branches(each)]
        for kind in _KINDS:
            for group, numbers in in_groups(
                kind, [branch for own, branch in branches if own is kind], self._impedances, step
            ):
                self._groups.append(group)
                self.vessels += [(group, numbers)] if isinstance(group, Vessels) else []
                np.add.at(self._outflows, group.start, group.flow)
                np.subtract.at(self._outflows, group.end, group.flow)
        touched = np.concatenate(
            [np.zeros(0, int), *(each for group in self._groups for each in (group.start, group.end))]
        )
        self._share_nodes = bool((np.bincount(touched[touched != OUTSIDE]) > 1).any())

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
        for _ in range(_MOST_SWEEPS):
            changes = [group.solve(heads, self._outflows) for group in self._groups]
            if not self._share_nodes or self._agree(changes):
                break
        for group in self._groups:
            group.finish()
        if self._has_cavity or np.count_nonzero(heads < self._vapour):
            self._has_cavity = hold_vapour(heads, self._vapour, self._cavities)
        return np.asarray(heads)

    def _agree(self, changes: Sequence[Array | None]) -> bool:
        """Whether no node was moved by two devices."""
        moved = [
            (group, mask)
            for group, change in zip(self._groups, changes, strict=True)
            if change is not None and np.count_nonzero(mask := np.abs(change) > _AGREED_M)
        ]
        if len(moved) < 2:
            return True
        nodes = np.concatenate([ends[mask] for group, mask in moved for ends in (group.start, group.end)])
        return int(np.bincount(nodes + 1)[1:].max()) < 2


def hold_vapour(heads: Array, vapour: Array, cavities: Array) -> bool:
    """A cavity holds vapour pressure until its signed balance of flows is back to zero.

    Its volume is counted as the head that would fill it in one step. Gives whether any is left.
    """
    cavities -= heads
    np.maximum(vapour, -cavities, out=heads)
    cavities += heads
    return bool((cavities != 0).any())
