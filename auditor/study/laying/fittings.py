"""The ends, tees, reducers and bends that a network's geometry shows."""

import math
from bisect import bisect, bisect_left
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Literal, NamedTuple

from auditor.study.common.conditions import size_of
from auditor.study.laying.grades import Side, least_turn
from auditor.study.network.layout import place_on
from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe

Kind = Literal["bend", "end", "tee", "reducer"]
_Vector = tuple[float, float, float]
_STRAIGHT_DEG, _SAME_PLACE_M = 0.01, 1e-7


class Shape(NamedTuple):
    """Bores in mm. A tee's is the one whose area thrusts, a bend may reduce, and a reducer may bend."""

    kind: Kind
    bore: float
    smaller: float = 0.0
    angle_deg: float = 0.0

    @property
    def area(self) -> float:
        """Return the area on which the pressure thrusts, as a bore squared."""
        large, small = self.bore**2, self.smaller**2
        return math.hypot(
            large - small, 2 * math.sqrt(large * small) * math.sin(math.radians(self.angle_deg) / 2)
        )


class Fitting(NamedTuple):
    """At a node, or at a point of a profile or a vertex."""

    id: str
    shape: Shape
    """Of the lines that meet there, so that a short piece cannot split it into harmless halves."""
    own: Shape
    """Of the very pipes that meet."""
    sides: tuple[tuple[Pipe, float], ...]
    """Each pipe, and the distance along it from its upstream end."""
    node: str | None
    located: bool
    """Coordinates show which way each pipe leaves."""

    @property
    def is_restrained(self) -> bool:
        return all(pipe.restrained for pipe, _ in self.sides)


def _unit_vector(east: float, north: float, slope: float) -> _Vector:
    slope = min(max(slope, -1.0), 1.0)
    level = math.sqrt(1 - slope**2) / math.hypot(east, north)
    return east * level, north * level, slope


def _heading(
    points: Sequence[tuple[float, tuple[float, ...]]], distance: float, step: int, reach: float
) -> list[float]:
    """Return the change per metre from a place on a line to its first point beyond `reach` on one side."""
    beyond = distance + step * max(reach, _SAME_PLACE_M)
    at = (
        bisect_left(points, beyond, key=itemgetter(0))
        if step > 0
        else bisect(points, beyond, key=itemgetter(0)) - 1
    )
    far, there = points[min(max(at, 0), len(points) - 1)]
    after = min(bisect(points, distance, key=itemgetter(0)), len(points) - 1)
    (start, one), (end, other) = points[after - 1], points[after]
    here = (
        first + (last - first) * (distance - start) / (end - start)
        for first, last in zip(one, other, strict=True)
    )
    return [(last - first) / abs(far - distance) for first, last in zip(here, there, strict=True)]


def _two_pipe_shape(bores: list[float], ways: list[_Vector] | None) -> Shape:
    turn = (
        2 * math.degrees(math.asin(min(math.hypot(*map(sum, zip(*ways, strict=True))) / 2, 1)))
        if ways
        else 0.0
    )
    return _bend_or_reducer(bores, turn)


def _bend_or_reducer(bores: list[float], turn: float) -> Shape:
    return (
        Shape("bend", max(bores), min(bores), turn)
        if turn > _STRAIGHT_DEG
        else Shape("reducer", max(bores), min(bores))
    )


def _named_by_greater(shape: Shape) -> Shape:
    """Nearly every reducer lies at some change of grade. It stays a reducer unless the bend thrusts more."""
    reducing = Shape("reducer", shape.bore, shape.smaller).area
    return shape._replace(kind="reducer") if shape.area**2 < 2 * reducing**2 else shape


def _junction(bores: list[float], ways: list[_Vector] | None) -> Shape:
    """Return a shape of no less than the branch's area. The two largest pipes are taken as the run."""
    first, second, third, *_ = sorted((bore**2 for bore in bores), reverse=True)
    unbalanced = first - second
    if ways:
        unbalanced = math.hypot(
            *(
                sum(bore**2 * part for bore, part in zip(bores, axis, strict=True))
                for axis in zip(*ways, strict=True)
            )
        )
    return Shape("tee", math.sqrt(max(third, unbalanced)))


class Fittings:
    def __init__(self, network: NetworkStudy) -> None:
        self.network, self._short = network, network.setting.constant("short_piece_m")

    def __iter__(self) -> Iterator[Fitting]:
        for name in self.network.nodes:
            if name not in self.network.sources and (fitting := self.at_node(name)):
                yield fitting
        for pipe in self.network.outwards:
            yield from self.along(pipe) if pipe.profile or pipe.vertices_m else ()

    def at_node(self, name: str) -> Fitting | None:
        network, links = self.network, self.network.links_at[name]
        pipes = [network.pipes[link.id] for link in links if link.id in network.pipes]
        if not pipes or (len(links) == 2 and len(pipes) == 1):
            return None
        sides = self._sides(name, pipes)
        own = [size_of(pipe).bore_mm for pipe in pipes]
        if len(links) == 1 or len(pipes) < len(links):
            shape = Shape("end" if len(links) == 1 else "tee", max(own))
            return Fitting(name, shape, shape, sides, name, False)
        shaped, ways = (
            _two_pipe_shape if len(pipes) == 2 else _junction,
            self._directions(name, pipes, self._short),
        )
        if len(pipes) == 2 and ways is None:
            lines = [network.line_bore(name, pipe) for pipe in pipes]
            turn, own_turn = self._proven_turns((name, pipes[0], 0.0), (name, pipes[1], 0.0))
            shape = max(
                _bend_or_reducer(own, turn), _bend_or_reducer(lines, turn), key=lambda shape: shape.area
            )
            near = _named_by_greater(_bend_or_reducer(own, own_turn))
            return Fitting(name, _named_by_greater(shape), near, sides, name, False) if shape.area else None
        shape = near = shaped(own, ways)
        if any(pipe.length_m < self._short for pipe in pipes):
            line = shaped([network.line_bore(name, pipe) for pipe in pipes], ways)
            shape, near = (
                max(near, line, key=lambda shape: shape.area),
                shaped(own, self._directions(name, pipes, 0.0)),
            )
        return Fitting(name, shape, near, sides, name, ways is not None) if shape.area else None

    def _proven_turns(self, one: Side, other: Side) -> tuple[float, float]:
        """Return the bend that the levels prove at a place: with the bends close to it, and alone."""
        alone = least_turn(self.network, one, other, _SAME_PLACE_M)
        if alone <= _STRAIGHT_DEG:
            return 0.0, 0.0
        return least_turn(self.network, one, other, self._short + _SAME_PLACE_M), alone

    def _along_by_levels(self, pipe: Pipe) -> Iterator[Fitting]:
        (_, upstream, downstream), bores = self.network.link(pipe), [size_of(pipe).bore_mm]
        for distance, *_ in self.network.points(pipe)[1:-1]:
            turns = self._proven_turns(
                (upstream, pipe, distance), (downstream, pipe, pipe.length_m - distance)
            )
            line, own = (_bend_or_reducer(bores, turn) for turn in turns)
            if line.area:
                yield Fitting(place_on(pipe, distance), line, own, ((pipe, distance),), None, False)

    def unseen(self) -> Iterator[tuple[Fitting, str]]:
        """Yield a right angle at each located node whose line leads to an unlocated one, with the latter."""
        network = self.network
        if all(map(network.layout.position, network.nodes)):
            return
        for name, links in network.links_at.items():
            pipes = [network.pipes[link.id] for link in links if link.id in network.pipes]
            if name in network.sources or not (
                len(links) == len(pipes) == 2 and network.layout.position(name)
            ):
                continue
            blind = [pipe for pipe in pipes if self._direction(name, pipe, self._short) is None]
            ends = (end for pipe in blind for end in (pipe.from_node, pipe.to_node))
            if lacking := next((end for end in ends if not network.layout.position(end)), None):
                bores = [size_of(pipe).bore_mm for pipe in pipes]
                shape = Shape("bend", max(bores), min(bores), 90.0)
                yield Fitting(name, shape, shape, self._sides(name, pipes), name, False), lacking

    def _sides(self, name: str, pipes: list[Pipe]) -> tuple[tuple[Pipe, float], ...]:
        link = self.network.link
        return tuple((pipe, 0.0 if link(pipe).upstream == name else pipe.length_m) for pipe in pipes)

    def _directions(self, name: str, pipes: list[Pipe], reach: float) -> list[_Vector] | None:
        ways = (
            [way for pipe in pipes if (way := self._direction(name, pipe, reach))]
            if self.network.layout.position(name)
            else []
        )
        return ways if len(ways) == len(pipes) else None

    def _direction(self, name: str, pipe: Pipe, reach: float) -> _Vector | None:
        """Return the direction from a node along a line to its first known point beyond `reach`."""
        layout, level = self.network.layout, self.network.nodes[name].elevation_m
        here, there, slope, length = layout.position(name), None, 0.0, 0.0
        if here and pipe.length_m >= reach and not (pipe.profile or pipe.vertices_m):
            # Most pipes are long and straight.
            far = pipe.to_node if name == pipe.from_node else pipe.from_node
            if (end := layout.position(far)) and end != here:
                slope = (layout.nodes[far].elevation_m - level) / pipe.length_m
                return _unit_vector(end[0] - here[0], end[1] - here[1], slope)
        for leg in layout.line_from(name, pipe):
            points, forwards = layout.points(leg.pipe), layout.link(leg.pipe).upstream == leg.near
            for point in points[1:] if forwards else points[-2::-1]:
                if not length or length < reach:
                    length = leg.start_m + (
                        point.distance if forwards else leg.pipe.length_m - point.distance
                    )
                    slope = (point.elevation - level) / length
            bends = layout.route(leg.pipe, leg.near)[1:-1] if leg.pipe.vertices_m else ()
            if bend := next((at for far, at in bends if leg.start_m + far >= reach and at != here), None):
                there = bend
                break
            if (position := layout.position(leg.far)) and position != here:
                there = position
                if leg.start_m + leg.pipe.length_m >= reach:
                    break
        return _unit_vector(there[0] - here[0], there[1] - here[1], slope) if here and there else None

    def along(self, pipe: Pipe) -> Iterator[Fitting]:
        """Yield the bends of the pipe's profile, and those of its plan where its coordinates are true."""
        layout, bore = self.network.layout, size_of(pipe).bore_mm
        if not (layout.position(pipe.from_node) and layout.position(pipe.to_node)):
            yield from self._along_by_levels(pipe)
            return
        profile = [(point.distance, (point.elevation,)) for point in layout.points(pipe)]
        plan = layout.route(pipe, layout.link(pipe).upstream) if pipe.vertices_m else []

        def shape(distance: float, reach: float) -> Shape:
            ways = []
            for step in (-1, 1):
                east, north = _heading(plan, distance, step, reach) if plan else (step, 0)
                if not (east or north):
                    return Shape("bend", bore, bore, 180.0)
                ways.append(_unit_vector(east, north, _heading(profile, distance, step, reach)[0]))
            return _two_pipe_shape([bore, bore], ways)

        corners = {distance for distance, _ in (*profile[1:-1], *plan[1:-1]) if 0 < distance < pipe.length_m}
        found: dict[str, Fitting] = {}
        for distance in sorted(corners):
            name, line = place_on(pipe, distance), shape(distance, self._short)
            if line.area > (found[name].shape.area if name in found else 0):
                found[name] = Fitting(name, line, shape(distance, 0.0), ((pipe, distance),), None, True)
        yield from found.values()

    def neighbours(self, fitting: Fitting) -> Iterator[str]:
        """Yield the nodes that only short pieces of pipe separate from the fitting."""
        for pipe, _ in fitting.sides if fitting.node else ():
            for leg in self.network.layout.line_from(fitting.id, pipe) if pipe.length_m < self._short else ():
                if leg.start_m + leg.pipe.length_m >= self._short:
                    break
                yield leg.far
