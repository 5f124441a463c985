"""An event's devices, as branches between its nodes."""

import math
from collections.abc import Iterator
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


class Group(NamedTuple):
    """Branches of one kind, of which no two share a node."""

    kind: int
    """Its place in `KINDS`."""
    rank: int
    """Among the groups of its kind."""
    branches: list[Branch]
    numbers: list[int]
    """Each branch's place among the event's branches of that kind."""


def groups_of(event: Event, grid: Grid, node_heads: Array, datum: float) -> list[Group]:
    """Return the event's branches in the order in which they are solved. Heads are counted from `datum`."""
    by_kind: dict[type[Branches], list[Branch]] = {kind: [] for kind in KINDS}
    for kind, branch in _branches(event, grid, node_heads, datum):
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


def _branches(
    event: Event, grid: Grid, node_heads: Array, datum: float
) -> Iterator[tuple[type[Branches], Branch]]:
    def node(name: str) -> int:
        return grid.nodes[name]

    def head(name: str) -> float:
        return float(node_heads[grid.nodes[name]])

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
    for name, _, check_valve, flow, _ in event.supplies:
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
