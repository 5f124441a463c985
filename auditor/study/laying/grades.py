"""The bends that levels prove where no coordinates show the plan."""

import math
from bisect import bisect, bisect_left
from operator import attrgetter

from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe

Side = tuple[str, Pipe, float]
"""One way along a line: a node, the pipe that leaves it, and how far from the node the way begins."""


def least_turn(network: NetworkStudy, one: Side, other: Side, reach: float) -> float:
    """Return the change of grade, in degrees, between the line `reach` metres to each side of a place.

    The true bend is no smaller, since a turn in plan can only add to it.
    """
    # A model's levels are usually the ground's.
    if network.network.imported and not network.network.levels:
        return 0.0
    first, second = (_rise(network, node, pipe, start + reach) for node, pipe, start in (one, other))
    return 0.0 if first is None or second is None else abs(math.degrees(first + second))


def _rise(network: NetworkStudy, node: str, pipe: Pipe, distance: float) -> float | None:
    """Return the angle at which a line climbs so far from a node, or at its end if that comes first.

    It is None where a level was only assumed.
    """
    if distance >= pipe.length_m:
        for leg in network.layout.line_from(node, pipe):
            if distance < leg.start_m + leg.pipe.length_m:
                break
        node, pipe, distance = leg.near, leg.pipe, distance - leg.start_m
    points, (_, upstream, downstream) = network.points(pipe), network.link(pipe)
    last = len(points) - 1
    if node == upstream:
        after = bisect(points, distance, 1, last, key=attrgetter("distance"))
    else:
        after = bisect_left(points, pipe.length_m - distance, 1, last, key=attrgetter("distance"))
    is_assumed = network.spans.is_assumed
    if (after == 1 and is_assumed(upstream)) or (after == last and is_assumed(downstream)):
        return None
    start, end = points[after - 1], points[after]
    slope = (end.elevation - start.elevation) / (end.distance - start.distance)
    return math.asin(min(max(slope if node == upstream else -slope, -1.0), 1.0))
