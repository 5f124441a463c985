"""An event's devices, as branches between its nodes."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from auditor.hydraulics.transient.devices import (
    KINDS,
    OUTSIDE,
    AirValves,
    Branch,
    Branches,
    ClosingOutlets,
    Reducing,
    RunningDown,
    Vessels,
)
from auditor.hydraulics.transient.grid import Array, Grid
from auditor.hydraulics.transient.model import Event

_LEAST_OUTLET_PRESSURE_M = 1.0
_STILL = 1e-7
_OPEN_M = 0.02
"""A valve with no flow is open if it holds back less than this."""
_KindsAndBranches = Iterator[tuple[type[Branches], Branch]]


class Group(NamedTuple):
    """Branches of one kind, of which no two share a node."""

    kind: int
    """This is its place in `KINDS`."""
    rank: int
    """This is its place among the groups of its kind."""
    branches: list[Branch]
    numbers: list[int]
    """Each branch's place among the event's branches of that kind."""


def groups_of(event: Event, grid: Grid, node_heads: Array, datum: float) -> list[Group]:
    """Return the event's branches in the order in which they are solved. Heads are counted from `datum`."""
    by_kind: dict[type[Branches], list[Branch]] = {kind: [] for kind in KINDS}
    for kind, branch in _Devices(event, grid, node_heads, datum).branches():
        by_kind[kind].append(branch)
    return [group for kind, branches in enumerate(by_kind.values()) for group in _apart(kind, branches)]


def _apart(kind: int, branches: list[Branch]) -> list[Group]:
    groups: list[Group] = []
    taken: set[tuple[int, int]] = set()
    for number, branch in enumerate(branches):
        rank = 0
        while (rank, branch.start) in taken or (rank, branch.end) in taken:
            rank += 1
        if rank == len(groups):
            groups.append(Group(kind, rank, [], []))
        taken.update((rank, node) for node in (branch.start, branch.end) if node != OUTSIDE)
        groups[rank].branches.append(branch)
        groups[rank].numbers.append(number)
    return groups


class _Devices:
    """Turns each kind of device into branches. Heads are counted from `datum`."""

    def __init__(self, event: Event, grid: Grid, node_heads: Array, datum: float) -> None:
        self._event, self._nodes, self._heads, self._datum = event, grid.nodes, node_heads, datum

    def branches(self) -> _KindsAndBranches:
        return chain(
            self._vessels(),
            self._outlets(),
            self._relief_valves(),
            self._air_valves(),
            self._supplies(),
            self._throttles(),
            self._pumps(),
        )

    def _head(self, name: str) -> float:
        return float(self._heads[self._nodes[name]])

    def _vessels(self) -> _KindsAndBranches:
        for name, level, volume, air, at_head, inflow, outflow, exponent in self._event.vessels:
            vacuum = level - self._event.atmosphere - self._datum
            constant = (
                max(
                    (self._head(name) if at_head is None else at_head - self._datum) - vacuum,
                    self._event.vapour,
                )
                * air**exponent
            )
            air = min(
                (constant / max(self._head(name) - vacuum, self._event.vapour)) ** (1 / exponent), volume
            )
            yield (
                Vessels,
                Branch(
                    self._nodes[name],
                    forward=inflow,
                    backward=outflow,
                    figures=(vacuum, constant, exponent, volume, air),
                ),
            )

    def _outlets(self) -> _KindsAndBranches:
        for name, level, flow, closing, exponent in self._event.outlets:
            pressure = max(self._head(name) + self._datum - level, _LEAST_OUTLET_PRESSURE_M)
            resistance = pressure / flow**2
            outlet = Branch(
                self._nodes[name],
                OUTSIDE,
                flow,
                self._head(name) - pressure,
                0,
                resistance,
                resistance,
                0,
                flow,
            )
            yield (
                (ClosingOutlets, outlet._replace(figures=(resistance, closing, exponent)))
                if closing < math.inf
                else (Branches, outlet)
            )

    def _relief_valves(self) -> _KindsAndBranches:
        for name, sealing, full_open, flow in self._event.relief_valves:
            yield (
                Branches,
                Branch(
                    self._nodes[name],
                    offset=sealing - self._datum,
                    slope=(full_open - sealing) / flow,
                    most=flow,
                ),
            )

    def _air_valves(self) -> _KindsAndBranches:
        for name, level, inlet, outlet_area in self._event.air_valves:
            yield (
                AirValves,
                Branch(
                    self._nodes[name],
                    offset=level - self._datum,
                    figures=(self._event.atmosphere, inlet, outlet_area),
                ),
            )

    def _supplies(self) -> _KindsAndBranches:
        for name, _, check_valve, flow, _ in self._event.supplies:
            if check_valve:
                yield Branches, Branch(OUTSIDE, self._nodes[name], flow, -self._head(name))

    def _throttles(self) -> _KindsAndBranches:
        for start, end, flow, _, one_way, setting in self._event.throttles:
            drop = self._head(start) - self._head(end)
            resistance = _valve_resistance(drop, flow, one_way)
            valve = Branch(
                self._nodes[start],
                self._nodes[end],
                flow,
                0,
                0,
                resistance,
                resistance,
                0 if one_way else -math.inf,
            )
            yield (
                (Reducing, valve._replace(figures=(max(setting - self._datum, self._head(end)),)))
                if setting < math.inf
                else (Branches, valve)
            )

    def _pumps(self) -> _KindsAndBranches:
        for inlet_node, end, flow, _, run_down, shut_off, sump in self._event.pumps:
            near, at_rest = (
                (OUTSIDE, self._datum - sump) if inlet_node is None else (self._nodes[inlet_node], 0.0)
            )
            lift = self._head(end) - (sump - self._datum if inlet_node is None else self._head(inlet_node))
            highest = shut_off * lift if flow > _STILL else lift
            resistance = max(highest - lift, 0) / max(flow, _STILL) ** 2
            running = Branch(near, self._nodes[end], flow, at_rest - highest, 0, resistance, resistance)
            if run_down == math.inf:
                yield Branches, running
                continue
            if run_down:
                yield RunningDown, running._replace(figures=(at_rest, highest, run_down))
            # Water passes a pump that can no longer lift it.
            yield Branches, Branch(near, self._nodes[end], offset=at_rest)


def _valve_resistance(drop: float, flow: float, one_way: bool) -> float:
    if abs(flow) > _STILL:
        return max(drop / (flow * abs(flow)), 0)
    # With no flow, a valve that holds a head back is shut, and stays so unless it is a plain check valve.
    is_open = drop < _OPEN_M and (one_way or drop >= -_OPEN_M)
    return 0 if is_open else 1e20
