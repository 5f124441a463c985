"""What a valve of a network must pass, and what lies below a reducing valve that sticks open."""

import math
from heapq import heappop, heappush
from typing import NamedTuple

from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked
from auditor.study.network.study import NetworkStudy
from auditor.study.network.zones import has_free_surface
from schemas.links import Booster, Regulator
from schemas.network import Pipe


def regulator_flow(network: NetworkStudy, valve: Regulator) -> float:
    """Return the highest design flow through a regulating valve, in L/s."""
    if valve.id in network.tree.links and valve.id not in network.looped and network.draws_are_fixed:
        return max(each.flows[valve.id] for each in network.summed)
    if solutions := [each.solution for each in network.heads if each.solution]:
        flow = max(abs(each.device_flows[valve.id]) for each in solutions)
    else:
        flow = 0.0 if valve.id in network.closed else _through_pipes(network, valve)
    # A full tank takes nothing, but its inlet passes the set flow as soon as the level falls.
    is_waiting = not flow and valve.type == "fcv" and valve.id not in network.closed
    return (valve.flow_lps or 0.0) if is_waiting else flow


def _through_pipes(network: NetworkStudy, valve: Regulator) -> float:
    """Only pipes are sampled. A valve passes no more than the pipes at either of its ends carry together."""
    bounds = [valve.flow_lps] if valve.type == "fcv" and valve.flow_lps and not valve.open else []
    for end in (valve.from_node, valve.to_node):
        node, others = network.nodes[end], {link.id for link in network.links_at[end]} - network.closed
        others.discard(valve.id)
        if others <= network.pipes.keys() and not (
            end in network.sources or node.emitter_lps or node.inflow_lps
        ):
            flows = (network.flow(network.pipes[name]) for name in others)
            bounds.append(math.fsum(flows) + network.own_draw(end))
    if not bounds:
        raise NotChecked("gap.valve-flow")
    return min(bounds)


def widest_line(network: NetworkStudy, node_id: str) -> float:
    """Return the bore, in mm, of the widest line that leaves a node and is more than a short piece.

    A line counts by its narrowest pipe within that distance, so a few metres of a wide pipe change nothing.
    """
    short, seen = network.setting.constant("short_piece_m"), set()
    waiting = [(-math.inf, 0.0, node_id)]
    while waiting:
        negated_bore, distance, name = heappop(waiting)
        if distance >= short or (distance and name in network.sources):
            return -negated_bore
        for link in () if name in seen else network.links_at[name]:
            far = link.downstream if link.upstream == name else link.upstream
            pipe = network.pipes.get(link.id)
            bore, length = (size_of(pipe).bore_mm, pipe.length_m) if pipe else (math.inf, 0.0)
            if far not in seen:
                heappush(waiting, (max(negated_bore, -bore), distance + length, far))
        seen.add(name)
    return max(size_of(pipe).bore_mm for pipe in network.pipes_at(node_id))


class Flooded(NamedTuple):
    """The part of a network whose static head rises."""

    heads: dict[str, float]
    """The new static heads, by node."""
    zone: set[str]
    """The nodes that no pump and no other reducing valve parts from the valve."""


def stuck_open(network: NetworkStudy, valve: Regulator, held_to_m: float = math.inf) -> Flooded:
    """Return what rises if one reducing valve sticks open while every other one works.

    `held_to_m` is the head above which something lets the water out of the valve's zone.
    """
    devices, flooded = {each.id: each for each in network.network.devices}, Flooded({}, set())
    head = min(network.statics.head_leaving(valve.from_node), held_to_m)
    # Each entry has the pumps and reducing valves on its way, so that a loop passes each only once.
    waiting = [(valve.to_node, head, frozenset({valve.id}))]
    for name, head, passed in waiting:
        is_tank = name in network.sources and has_free_surface(network.sources[name])
        if is_tank or head <= flooded.heads.get(name, network.static_head_at(name)):
            continue
        flooded.heads[name] = head
        if len(passed) == 1:
            flooded.zone.add(name)
        for link in network.links_at[name]:
            far = link.downstream if link.upstream == name else link.upstream
            record = network.pipes.get(link.id) or devices[link.id]
            if link.id in passed or (link.id in network.closed and not isinstance(record, Booster)):
                continue
            if isinstance(record, Booster) or is_reducing(record):
                if name == record.from_node:
                    waiting.append((far, _beyond(network, record, head), passed | {link.id}))
            elif name == record.from_node or not _is_one_way(record):
                waiting.append((far, head, passed))
    return flooded


def is_reducing(link: Pipe | Booster | Regulator) -> bool:
    return isinstance(link, Regulator) and link.type == "prv" and not link.open


def _is_one_way(link: Pipe | Regulator) -> bool:
    return bool(link.check_valve) if isinstance(link, Pipe) else link.type == "psv" and not link.open


def _beyond(network: NetworkStudy, link: Pipe | Booster | Regulator, head: float) -> float:
    """Return the static head beyond a pump or a reducing valve whose inlet has risen to `head`."""
    if isinstance(link, Regulator):
        return min(head, network.nodes[link.to_node].elevation_m + (link.pressure_m or 0.0))
    if isinstance(link, Booster) and link.regulation:
        return head
    return head + max(network.static_head_at(link.to_node) - network.static_head_at(link.from_node), 0.0)
