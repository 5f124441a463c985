"""Tells a level of 0 from a level that nobody filled in, which most programs also write as 0."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record

_AGREES_M = 2.0
"""A level of 0 agrees with another at the same place that is no further from it."""
_GENTLE_SLOPE, _LOW_GROUND_M = 0.01, 10.0
_OF_A_VERTEX = {"chainage_m", "elevation_m", "ground_m"}


def drop_false_zeros(
    network: Record, reading: Reading, grounds: Mapping[int, float] = {}, depth: float = 0.0
) -> None:
    """`grounds` has the terrain's level by the `id` of a node's or profile point's record.

    An axis lies about `depth` below it. Where there is no terrain, a drawing's 0 is judged by its neighbours.
    """
    nodes, pipes = network.records("nodes"), network.records("pipes")
    points = [*nodes, *(point for pipe in pipes for point in pipe.records("profile"))]
    if not any(0 in (each.number("elevation_m"), each.number("ground_m")) for each in points):
        return
    is_drawn = network.text("drawn") == "true"
    believed = {*_near_low_levels(network), *_at_low_sources(network)} if is_drawn else set()
    gaps, no_ground = set[int](), set[int]()
    for point in points:
        axis, ground = point.number("elevation_m"), point.number("ground_m")
        terrain = grounds.get(id(point), math.nan)
        is_believed = id(point) in believed or not is_drawn
        if ground == 0 and _is_false_ground(axis if is_drawn else None, terrain, is_believed):
            del point["ground_m"]
            no_ground.add(id(point))
        if axis == 0 and _is_false_axis(ground or terrain, depth, is_believed):
            gaps.add(id(point))
    _drop_at_nodes(nodes, gaps, no_ground, reading)
    _drop_in_profiles(pipes, gaps, reading)


def _is_false_ground(drawn_axis: float | None, terrain: float, is_believed: bool) -> bool:
    """Judge a ground level of 0 by the terrain, or else by the axis that is drawn there."""
    other = drawn_axis if math.isnan(terrain) and drawn_axis else terrain
    return not is_believed if math.isnan(other) else abs(other) > _AGREES_M


def _is_false_axis(ground: float, depth: float, is_believed: bool) -> bool:
    """Judge an axis level of 0 by the ground above it, where that is known."""
    return not (is_believed if math.isnan(ground) else -_AGREES_M <= ground <= _AGREES_M + depth)


def _drop_at_nodes(nodes: list[Record], gaps: set[int], no_ground: set[int], reading: Reading) -> None:
    for node in (each for each in nodes if id(each) in gaps):
        del node["elevation_m"]
    if names := tuple(each.text("id") for each in nodes if id(each) in gaps or id(each) in no_ground):
        reading.note("assume.zero-is-no-level", nodes=names)


def _drop_in_profiles(pipes: list[Record], gaps: set[int], reading: Reading) -> None:
    broken = [pipe for pipe in pipes if any(id(each) in gaps for each in pipe.records("profile"))]
    for pipe in broken:
        _leave_out(pipe, gaps)
    if broken:
        reading.note("assume.zero-in-profile", pipes=tuple(each.text("id") for each in broken))


def _leave_out(pipe: Record, gaps: set[int]) -> None:
    """The other points stay, and so does one that holds a fitting."""
    kept = [each for each in pipe.records("profile") if id(each) not in gaps or each.keys() - _OF_A_VERTEX]
    pipe["level_gap"], pipe["profile"] = "true", Items(pipe.place, kept)
    if not kept:
        del pipe["profile"]


def _at_low_sources(network: Record) -> Iterator[int]:
    """Water that stands at about 0, such as a river at its mouth, bears out the level of its node."""
    heads = {each.text("node"): each.number("head_m") for each in network.records("sources")}
    for node in network.records("nodes"):
        if (head := heads.get(node.text("id"))) is not None and abs(head) <= _AGREES_M:
            yield id(node)


def _near_low_levels(network: Record) -> Iterator[int]:
    """Yield each point from which some pipe leads to a level that is a gentle slope away from 0."""
    nodes = {each.text("id"): each for each in network.records("nodes")}
    neighbours, levels = defaultdict[int, list[tuple[int, float]]](list), dict[int, float]()
    for link in (each for key in ("pipes", "pumps", "regulators") for each in network.records(key)):
        if {link.text("from"), link.text("to")} <= nodes.keys():
            stops = [
                (0.0, nodes[link.text("from")]),
                *((each.number("chainage_m") or 0.0, each) for each in link.records("profile")),
                (link.number("length_m") or 0.0, nodes[link.text("to")]),
            ]
            for (start, one), (end, other) in pairwise(stops):
                neighbours[id(one)].append((id(other), abs(end - start)))
                neighbours[id(other)].append((id(one), abs(end - start)))
            for _, stop in stops:
                if level := stop.number("elevation_m") or stop.number("ground_m"):
                    levels[id(stop)] = abs(level)
    nearest = _nearest(levels, neighbours)
    for point, around in neighbours.items():
        reached = (
            (nearest[other][0] + step, nearest[other][1]) for other, step in around if other in nearest
        )
        if any(level <= min(_AGREES_M + _GENTLE_SLOPE * way, _LOW_GROUND_M) for way, level in reached):
            yield point


def _nearest(
    levels: Mapping[int, float], neighbours: Mapping[int, list[tuple[int, float]]]
) -> dict[int, tuple[float, float]]:
    """Return each point's distance along the pipes to the nearest known level, and that level."""
    found, waiting = (
        dict[int, tuple[float, float]](),
        sorted((0.0, -level, at) for at, level in levels.items()),
    )
    while waiting:
        way, negated, point = heapq.heappop(waiting)  # of two that are as near, the higher comes first
        if point not in found:
            found[point] = way, -negated
            for other, step in neighbours[point]:
                if other not in levels:
                    heapq.heappush(waiting, (way + step, negated, other))
    return found
