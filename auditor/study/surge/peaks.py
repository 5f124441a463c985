"""The highest pressure that a closure gives, at every point that carries its flow."""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

from auditor.hydraulics import G
from auditor.study.common.limits import stays_within
from auditor.study.network.layout import Point
from auditor.study.surge.reaches import Extent, Group, Reach, ReliefAt

_MOST_OF_A_CLASS = 5


class Closure(NamedTuple):
    flow: float
    """In m³/s."""
    seconds: float
    reliefs: tuple[ReliefAt, ...] = ()
    """Those on its way that can pass all of its flow."""

    @property
    def rate(self) -> float:
        """Return Michaud's rise for a unit of Σ Li/Fi."""
        return 2 * self.flow / (G * self.seconds)


class Spot(NamedTuple):
    """The worst point of one pipe."""

    pressure_m: float
    reach: Reach
    distance: float
    level: float


def _rise_limits(closure: Closure, reach: Reach, static: float) -> tuple[float, float]:
    """Return the rise that no point of the pipe exceeds, and Michaud's rise at its upstream end."""
    most, first = closure.flow * reach.impedance, closure.rate * reach.start
    for valve, total, zone in closure.reliefs:
        if zone == static:
            held = max(valve.head_m - static, 0.0)
            if reach.total < total:
                most = min(most, held)
            else:
                first = min(first, held + closure.rate * (reach.total - total))
    return most, first


def rise_at(closure: Closure, reach: Reach, static: float, distance: float) -> float:
    most, first = _rise_limits(closure, reach, static)
    return min(most, first + closure.rate * distance / reach.area)


def worst_spot(closure: Closure, reach: Reach, static: float, points: tuple[Point, ...]) -> Spot:
    """Return the worst spot. It is a point of the profile, or where Michaud's rise meets its ceiling."""
    (most, first), growth = _rise_limits(closure, reach, static), closure.rate / reach.area
    turn = (most - first) / growth if growth else 0.0
    best, near = (-math.inf, 0.0, 0.0), points[0]
    for far in points:
        x, z = far.distance, far.elevation
        best = max(best, (static - z + min(most, first + growth * x), x, z))
        if near.distance < turn < x:
            z = near.elevation + (turn - near.distance) / (x - near.distance) * (z - near.elevation)
            best = max(best, (static - z + min(most, first + growth * turn), turn, z))
        near = far
    return Spot(best[0], reach, best[1], best[2])


def _ceiling(closure: Closure, extent: Extent, static: float) -> float:
    """Return a pressure that no pipe within the extent exceeds."""
    rise = min(closure.flow * extent.impedance, closure.rate * extent.length)
    for valve, total, zone in closure.reliefs:
        if zone == static:
            rise = min(rise, max(valve.head_m - static, 0.0) + closure.rate * max(extent.total - total, 0.0))
    return static - extent.lowest + rise


def _stretches_to_source(reach: Reach) -> Iterator[tuple[Reach, Group]]:
    """Yield the stretches that make up the way to the source, once for each group of pipes in them."""
    stretch: Reach | None = reach
    while stretch:
        for group in stretch.extents:
            yield stretch, group
        stretch = stretch.jump


def worst_spots(
    closure: Closure,
    reach: Reach,
    spot_in: Callable[[Closure, Reach], Spot],
    atm: float,
    allowance_atm: float,
) -> tuple[list[Spot], bool]:
    """Return the pipe under most strain, then others beyond their class, and whether any were left out.

    Stretches of the way are opened in the order of their ceilings, so most of a long way is never looked at.
    """
    order = count()
    waiting: list[tuple[float, int, Group, Reach | Spot]] = []

    def strain(pressure: float, group: Group) -> float:
        return pressure / atm / (group[0] + allowance_atm or 1.0)

    def add(stretch: Reach, group: Group) -> None:
        if extent := stretch.extents.get(group):
            # A hair lower, so that among equal pipes the first one settles it.
            ceiling = strain(_ceiling(closure, extent, group[1]), group) - 1e-13
            heapq.heappush(waiting, (-ceiling, next(order), group, stretch))

    for stretch, group in _stretches_to_source(reach):
        add(stretch, group)
    found: list[Spot] = []
    listed: dict[Group, int] = {}
    while waiting and not (found and stays_within(-waiting[0][0], 1.0)):
        _, _, group, item = heapq.heappop(waiting)
        if listed.get(group, 0) > _MOST_OF_A_CLASS:
            continue
        if isinstance(item, Spot):
            listed[group] = listed.get(group, 0) + 1
            found += [item] if listed[group] <= _MOST_OF_A_CLASS else []
            continue
        if item.group == group:
            spot = spot_in(closure, item)
            heapq.heappush(waiting, (-strain(spot.pressure_m, group), next(order), group, spot))
        if item.above and item.above.jump and item.jump is not item.above:
            add(item.above, group)
            add(item.above.jump, group)
    return found, any(number > _MOST_OF_A_CLASS for number in listed.values())


def strongest(closures: list[Closure], most: int = 8) -> list[Closure]:
    """Return the closures that no other outdoes everywhere. If too many, return one that outdoes all."""
    if len(closures) < 2:
        return closures
    kept: list[Closure] = []
    for each in sorted(closures, key=lambda each: (-each.flow, each.seconds, len(each.reliefs))):
        if not any(other.rate >= each.rate and set(other.reliefs) <= set(each.reliefs) for other in kept):
            kept.append(each)
    if len(kept) <= most:
        return kept
    return [Closure(kept[0].flow, 2 * kept[0].flow / (G * max(each.rate for each in kept)))]
