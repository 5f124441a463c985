"""Joins loose lines into a network. All is in metres on a plane, and each step is noted."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np
import shapely

from auditor.reading.common.errors import refusal
from auditor.reading.common.records import Record
from auditor.reading.gis.features import Array
from schemas.provenance import Join, JoinKind, Place

SAME_M = 0.005
_NEAR_TIMES, _NEAR_M = 4, 2.0
"""A loose end is a near miss within so many times the snap, or so many metres."""
_SHORT_TIMES, _ON_THE_LINE_M = 3, 0.5
_MOST_AT_ONE_SPOT = 200
_SLIP_SHARE, _WIDEST_SLIP_M, _LOOP_SHARE = 0.005, 5.0, 0.1
"""A hand that retraces a line strays by a share of its length. What strays by a tenth of it is a loop."""


@dataclass(eq=False)
class Spot:
    """A node. One with no record is only where lines end."""

    at: Array
    record: Record | None = None
    lines: list["Line"] = field(default_factory=list)


@dataclass(eq=False)
class Line:
    points: Array
    record: Record
    ends: list[Spot] = field(default_factory=list)
    start_m: float = 0.0
    """From the start of the line that it was split from."""
    is_named: bool = False
    """Its attributes name both its nodes, and the geometry agrees."""

    @property
    def length(self) -> float:
        return float(along(self.points)[-1])


def along(points: Array) -> Array:
    return np.concatenate([[0.0], np.hypot(*np.diff(points[:, :2], axis=0).T).cumsum()])


def _gap(one: Array, other: Array) -> float:
    return math.hypot(one[0] - other[0], one[1] - other[1])


def _shapes(lines: list[Line]) -> list[shapely.LineString]:
    return [shapely.LineString(line.points[:, :2]) for line in lines]


def _near(points: list[Array], shapes: object, reach: float) -> list[tuple[float, int, int]]:
    """The gap and the indexes of each point and shape within reach of it, the nearest first."""
    tree, wanted = shapely.STRtree(shapes), dots(points)
    one, other = tree.query(wanted, "dwithin", reach)
    gaps = shapely.distance(wanted[one], tree.geometries[other])
    return sorted(zip(gaps.tolist(), one.tolist(), other.tolist(), strict=True))


def dots(points: list[Array]) -> Array:
    return np.asarray(shapely.points(np.array(points).reshape(-1, 3)[:, :2]))


class Topology:
    def __init__(self, lines: list[Line], spots: list[Spot], snap: float) -> None:
        self.joins: list[Join] = []
        self.spots, self._snap = spots, max(snap, SAME_M)
        self.lines = [line for line in lines if self._tidy(line)]
        if self.lines:
            self._refuse_crowds()
            self._meet()
            self._split()
            self._drop_duplicates()

    def note(self, kind: JoinKind, at: Array, gap: float, *records: Record | None) -> None:
        places = tuple(dict.fromkeys(each.place for each in records if each is not None))
        self.joins.append(Join(kind, float(at[0]), float(at[1]), round(gap, 3), places))

    def _tidy(self, line: Line) -> bool:
        """Drops repeated vertices, and says whether a line is left."""
        line.points = line.points[np.concatenate([[True], np.diff(along(line.points)) > 1e-6])]
        if line.length <= SAME_M:
            self.note("no-length", line.points[0], 0.0, line.record)
        return line.length > SAME_M

    def _refuse_crowds(self) -> None:
        """Pairs would grow with the square of their number."""
        ends = [
            *(line.points[at] for line in self.lines for at in (0, -1)),
            *(each.at for each in self.spots),
        ]
        cells = Counter(map(tuple, (np.array(ends)[:, :2] // self._snap).tolist()))
        if max(cells.values()) > _MOST_AT_ONE_SPOT:
            raise refusal(
                self.lines[0].record.place, "fault.crowded", count=_MOST_AT_ONE_SPOT, snap=self._snap
            )

    def _meet(self) -> None:
        """An end goes to the point that it names, or to the nearest point, or to the ends around it."""
        ends = [line.points[at] for line in self.lines for at in (0, -1)]
        owner, named = self._snap_to_points(ends)
        self._snap_to_each_other(ends, owner)
        lines, self.lines = self.lines, []
        for at, line in enumerate(lines):
            line.ends, line.is_named = [owner[2 * at], owner[2 * at + 1]], {2 * at, 2 * at + 1} <= named
            for spot, point in zip(line.ends, ends[2 * at : 2 * at + 2], strict=True):
                if (gap := _gap(spot.at, point)) > SAME_M:
                    self.note("joined", spot.at, gap, line.record, spot.record)
            self._add(line)

    def _snap_to_points(self, ends: list[Array]) -> tuple[dict[int, Spot], set[int]]:
        """Return the point of each end that has one within reach, and the ends that name their point."""
        owner: dict[int, Spot] = {}
        named = set[int]()
        for _, end, at in _near(ends, dots([each.at for each in self.spots]), self._snap):
            spot, wanted = self.spots[at], self.lines[end // 2].record.text(("from", "to")[end % 2])
            if wanted and spot.record is not None and spot.record.text("id") == wanted:
                owner[end] = spot
                named.add(end)
            owner.setdefault(end, spot)
        return owner, named

    def _snap_to_each_other(self, ends: list[Array], owner: dict[int, Spot]) -> None:
        """Give every other end an `owner`: the point of an end near it, or a new point among such ends."""
        groups = {end: [end] for end in range(len(ends))}
        for _, one, other in _near(ends, dots(ends), self._snap):
            first, second = groups[one], groups[other]
            if first is second or (one in owner and other in owner) or self._would_swallow(first, second):
                continue
            first += second
            groups |= dict.fromkeys(second, first)
            if found := owner.get(one) or owner.get(other):
                owner |= dict.fromkeys(first, found)
        for end, group in groups.items():
            if end not in owner:
                self.spots.append(Spot(np.mean(sorted(ends[each].tolist() for each in group), axis=0)))
                owner |= dict.fromkeys(group, self.spots[-1])

    def _would_swallow(self, first: list[int], second: list[int]) -> bool:
        """Whether the two ends of a short line would become one."""
        shared = {end // 2 for end in first} & {end // 2 for end in second}
        return any(self.lines[at].length < _SHORT_TIMES * self._snap for at in shared)

    def _add(self, line: Line) -> None:
        """With its ends on its nodes."""
        distances, (first, last) = along(line.points), line.ends
        if first is last and distances[-1] < _SHORT_TIMES * self._snap:
            self.note("no-length", first.at, float(distances[-1]), line.record)
            return
        if first is last:
            self._cut(line, [(distances[-1] / 2, self._spot_on(line, distances[-1] / 2))])
            return
        # A vertex nearer to its end than the end has moved would make a false bend.
        moves = _gap(first.at, line.points[0]), _gap(last.at, line.points[-1])
        inside = (distances > 2 * moves[0] + SAME_M) & (distances < distances[-1] - 2 * moves[1] - SAME_M)
        line.points = np.vstack([line.points[0], line.points[inside], line.points[-1]])
        line.points[[0, -1], :2] = first.at[:2], last.at[:2]
        self.lines.append(line)
        for spot in line.ends:
            spot.lines.append(line)

    def _spot_on(self, line: Line, distance: float) -> Spot:
        self.spots.append(Spot(_point_at(line.points, distance)))
        return self.spots[-1]

    def _cut(self, line: Line, cuts: list[tuple[float, Spot]]) -> None:
        distances = along(line.points)
        stops = [(0.0, line.ends[0]), *sorted(cuts, key=lambda each: each[0]), (distances[-1], line.ends[1])]
        for (start, first), (end, last) in pairwise(stops):
            inside = line.points[(distances > start) & (distances < end)]
            points = np.vstack([_point_at(line.points, start), inside, _point_at(line.points, end)])
            self._add(replace(line, points=points, ends=[first, last], start_m=line.start_m + start))

    def _others(self, spots: list[Spot], reach: float) -> Iterator[tuple[Spot, Line, float, float]]:
        """For each spot, the nearest line that is not its own, the gap, and the distance along it."""
        shapes, seen, short = _shapes(self.lines), set[int](), _SHORT_TIMES * reach
        for gap, one, other in _near([each.at for each in spots], shapes, reach):
            spot, line = spots[one], self.lines[other]
            if one in seen or spot in line.ends:
                continue
            if not any(set(own.ends) & set(line.ends) and own.length < short for own in spot.lines):
                seen.add(one)
                yield spot, line, gap, shapes[other].project(shapely.Point(spot.at[:2]))

    def _split(self) -> None:
        cuts = defaultdict[Line, list[tuple[float, Spot]]](list)
        for spot, line, gap, distance in self._others(self.spots, self._snap):
            is_modelled = line.is_named and bool(spot.lines) and all(each.is_named for each in spot.lines)
            # Lines that meet already are no loose end, and joining them on could close a false loop.
            is_on_it = len(spot.lines) < 2 or gap <= _ON_THE_LINE_M
            if SAME_M < distance < line.length - SAME_M and is_on_it and not is_modelled:
                self.note(
                    "split", spot.at, gap, line.record, spot.record, *(own.record for own in spot.lines)
                )
                cuts[line].append((distance, spot))
        self._remove(set(cuts))
        for line, own in cuts.items():
            self._cut(line, own)

    def _remove(self, lines: set[Line]) -> None:
        self.lines = [line for line in self.lines if line not in lines]
        for spot in {spot for line in lines for spot in line.ends}:
            spot.lines = [line for line in spot.lines if line not in lines]

    def _drop_duplicates(self) -> None:
        """Two copies of a line would share its flow. Twins need ids, and named ends or other keys."""
        kept, dropped = defaultdict[frozenset[Spot], list[Line]](list), set[Line]()
        for line in sorted(self.lines, key=lambda line: (-len(line.record), line.record.text("id") or "")):
            between = kept[frozenset(line.ends)]
            copies = (
                each for each in between if shapely.hausdorff_distance(*_shapes([line, each])) <= self._snap
            )
            first = next(copies, None)
            if first is None or (line.record.has("from") and _are_two(line.record, first.record)):
                between.append(line)
            elif (key := _conflict(line.record, first.record)) and _are_two(line.record, first.record):
                self.note("twin", _point_at(line.points, line.length / 2), 0.0, line.record, first.record)
                between.append(line)
            elif key:
                raise refusal(line.record.place, "fault.lines-coincide", key=key, other=first.record.place)
            else:
                self.note(
                    "duplicate", _point_at(line.points, line.length / 2), 0.0, line.record, first.record
                )
                dropped.add(line)
        self._remove(dropped)

    def note_near_misses(self) -> None:
        loose = [spot for spot in self.spots if len(spot.lines) < 2]
        for spot, line, gap, _ in self._others(loose, max(_NEAR_TIMES * self._snap, _NEAR_M)):
            self.note(
                "near-miss", spot.at, gap, spot.record, *(own.record for own in spot.lines), line.record
            )

    def retraced(self) -> Iterator[tuple[Line, Line]]:
        """Yield each line that has another route close beside it, and a line there that no id sets apart."""
        names = {id(line.record): line.record.text("id") for line in self.lines}
        inner = [line for line in self.lines if all(len(end.lines) > 1 for end in line.ends)]
        if not inner or len({*names.values()} - {None}) == len(names):
            return
        shapes = _shapes(inner)
        lengths = shapely.length(shapes)
        slips = np.minimum(_SLIP_SHARE * lengths, _WIDEST_SLIP_M).clip(max(_NEAR_TIMES * self._snap, _NEAR_M))
        strips = shapely.buffer(shapes, np.minimum(slips, _LOOP_SHARE * lengths), quad_segs=2)
        beside = defaultdict[Line, set[Line]](set)
        for one, other in shapely.STRtree(shapes).query(strips, "covers").T.tolist():
            if one != other:
                beside[inner[one]].add(inner[other])
        for line, others in beside.items():
            route = _route(line.ends[0], line.ends[1], others)
            if copy := next((each for each in route if not _are_two(line.record, each.record)), None):
                yield line, copy

    def pieces(self, links: Mapping[Spot, list[Spot]]) -> list[list[Spot]]:
        """The longest first. `links` are the pumps and valves between nodes."""
        found, seen = [], set[Spot]()
        for start in (spot for spot in self.spots if spot not in seen):
            seen.add(start)
            found.append(piece := [start])
            for spot in piece:
                ends = (*(end for line in spot.lines for end in line.ends), *links.get(spot, ()))
                piece += (fresh := [each for each in dict.fromkeys(ends) if each not in seen])
                seen.update(fresh)
        return sorted(found, key=lambda piece: -sum(line.length for spot in piece for line in spot.lines))


def _route(start: Spot, end: Spot, lines: set[Line]) -> list[Line]:
    """Return those of the lines that lead from one spot to the other, or none."""
    routes, waiting = {start: list[Line]()}, [start]
    for spot in waiting:
        for line in (each for each in spot.lines if each in lines):
            for other in (each for each in line.ends if each not in routes):
                routes[other] = [*routes[spot], line]
                waiting.append(other)
    return routes.get(end, [])


def _point_at(points: Array, distance: float) -> Array:
    """Its z is NaN beside a vertex at 0, which may be no level."""
    distances = along(points)
    point = np.array([np.interp(distance, distances, axis) for axis in points.T])
    if point[2] and np.interp(distance, distances, points[:, 2] == 0) > 1e-6:
        point[2] = np.nan
    return point


def _are_two(one: Record, other: Record) -> bool:
    return len({one.text("id"), other.text("id"), None}) == 3


def _conflict(one: Record, other: Record) -> str | None:
    own = ("id", "from", "to", "length_m", "profile")
    return next((key for key in one if key not in own and other.get(key) != one[key]), None)


def place_of(spot: Spot) -> Place:
    return spot.record.place if spot.record is not None else min(line.record.place for line in spot.lines)
