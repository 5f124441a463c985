"""How a line drains after a burst, or beyond a shut valve, and the air that must then enter (§13.5)."""

import math
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known, need
from auditor.study.network.layout import place_on
from auditor.study.network.study import NetworkStudy
from schemas.fittings import Valve
from schemas.network import Node, Pipe, ProfilePoint
from schemas.text import Figure, Formula

MEAN_GRADE = Formula("step.mean-grade", "J", "({z1} − {z2}) / {L}", "")
BY_COLEBROOK = Formula(
    "step.burst-flow",
    "Qb",
    "−500·π·{D}²·√(2·{g}·{D}·{J})·log({k}/(3700·{D}) + 2.51·{nu}/({D}·√(2·{g}·{D}·{J})))",
    "L/s",
    "D m, k mm, ν m²/s",
)
BY_OWN_LAW = Formula("step.burst-flow", "Qb", "", "L/s")

Place = tuple[str, int]
"""A node's id and −1, or a pipe's id and the index of a point of its profile."""


class Burst(NamedTuple):
    flow_lps: Figure
    place: str


class _Stretch(NamedTuple):
    """The way from one place to the next. A pump or regulator has no pipe and no length."""

    to: Place
    level: float
    length: float
    link: str
    pipe: Pipe | None
    bore_mm: float


class _Piece(NamedTuple):
    bore_mm: float
    length: float
    pipe: str


class _Descent(NamedTuple):
    """A way down from an air valve, as far as it has been followed."""

    last: _Stretch
    length: float
    low: _Stretch | None
    """The stretch by which it first reached its lowest level."""
    length_to_low: float
    narrowest: tuple[_Piece, ...]
    """Its narrowest stretches, up to the first that makes them more than a short piece."""


class Drainage:
    def __init__(self, network: NetworkStudy) -> None:
        self.network, self._short = network, network.setting.constant("short_piece_m")
        self._stretches: dict[Place, list[_Stretch]] = {}
        self._devices = {device.id: device for device in network.network.devices}
        self._worst: dict[Place, Burst | None] = {}

    def _record(self, place: Place) -> Node | ProfilePoint:
        name, index = place
        return self.network.nodes[name] if index < 0 else (self.network.pipes[name].profile or ())[index]

    def _name(self, place: Place) -> str:
        name, index = place
        if index < 0:
            return name
        pipe = self.network.pipes[name]
        chainage = (pipe.profile or ())[index].chainage_m
        return place_on(pipe, chainage if name in self.network.layout.forwards else pipe.length_m - chainage)

    def _stretches_from(self, place: Place) -> list[_Stretch]:
        """Return the stretches that leave a place. They are worked out only where a line is followed."""
        if place not in self._stretches:
            self._stretches[place] = [*self._find_stretches(place)]
        return self._stretches[place]

    def _find_stretches(self, place: Place) -> Iterator[_Stretch]:
        name, index = place
        if index >= 0:
            yield from (
                self._stretch_along(self.network.pipes[name], index, index + step) for step in (-1, 1)
            )
            return
        for link in self.network.links_at[name]:
            if pipe := self.network.pipes.get(link.id):
                inner = len(pipe.profile or ())
                yield self._stretch_along(pipe, *((-1, 0) if name == pipe.from_node else (inner, inner - 1)))
            elif (device := self._devices[link.id]).from_node == name:
                level = self.network.nodes[device.to_node].elevation_m
                yield _Stretch((device.to_node, -1), level, 0.0, device.id, None, math.inf)

    def _stretch_along(self, pipe: Pipe, start: int, end: int) -> _Stretch:
        """The indices are those of its profile. One before the first, or past the last, is an end."""
        profile = pipe.profile or ()

        def locate(index: int) -> tuple[Place, float]:
            if 0 <= index < len(profile):
                return (pipe.id, index), profile[index].chainage_m
            return ((pipe.from_node, -1), 0.0) if index < 0 else ((pipe.to_node, -1), pipe.length_m)

        (_, near), (to, far) = locate(start), locate(end)
        return _Stretch(
            to, self._record(to).elevation_m, abs(far - near), pipe.id, pipe, size_of(pipe).bore_mm
        )

    def _is_source(self, place: Place) -> bool:
        return place[1] < 0 and place[0] in self.network.sources

    def worst_burst(self, top: Place) -> Burst | None:
        """Return the burst that draws most water away from a place, or None if no line falls from it."""
        if top not in self._worst:
            level = self._record(top).elevation_m
            # Of the ways through one pipe only the steepest can govern.
            steepest: dict[str, tuple[float, _Stretch, float]] = {}
            for _, _, low, length, narrowest in self._descents(top):
                if low and length and narrowest:
                    grade, pipe = (level - low.level) / length, narrowest[-1].pipe
                    if pipe not in steepest or grade > steepest[pipe][0]:
                        steepest[pipe] = grade, low, length
            bursts = (
                Burst(
                    self._flow(self.network.pipes[pipe], MEAN_GRADE(grade, z1=level, z2=low.level, L=length)),
                    self._name(low.to),
                )
                for pipe, (grade, low, length) in steepest.items()
            )
            self._worst[top] = max(bursts, default=None)
        return self._worst[top]

    def _descents(self, top: Place) -> Iterator[_Descent]:
        """Yield each way down, where it ends at a low point and where it goes on only in narrower pipes."""
        summit, order, seen = self._record(top).elevation_m, count(), {top}
        waiting: list[tuple[float, float, int, Place, _Descent]] = []

        def follow(place: Place, behind: _Descent | None) -> float:
            """Queue the ways on from a place, and return the widest bore among them."""
            lowest, widest = behind.low.level if behind and behind.low else summit, 0.0
            for stretch in self._stretches_from(place):
                # A rise within the noise of a terrain model does not end a descent.
                noise = (stretch.pipe and stretch.pipe.axis_doubt_m) or 0.0
                if stretch.level <= lowest + noise and not (stretch.to in seen and stretch.level >= lowest):
                    way = self._extend_descent(behind, stretch, is_lower=stretch.level < lowest)
                    bore = way.narrowest[-1].bore_mm if way.narrowest else math.inf
                    heappush(waiting, (-bore, way.length, next(order), stretch.to, way))
                    widest = max(widest, stretch.bore_mm)
            return widest

        follow(top, None)
        # In a loop, the widest way to a place is the one that goes on from it.
        while waiting:
            *_, place, way = heappop(waiting)
            is_end = place in seen or self._is_source(place)
            seen.add(place)
            onwards = 0.0 if is_end else follow(place, way)
            if not onwards or (onwards < way.last.bore_mm < math.inf and way.length_to_low >= self._short):
                yield way

    def _extend_descent(self, way: _Descent | None, stretch: _Stretch, *, is_lower: bool) -> _Descent:
        _, length, low, length_to_low, narrowest = way or _Descent(stretch, 0.0, None, 0.0, ())
        length += stretch.length
        if stretch.pipe:
            pieces, total = [], 0.0
            for piece in sorted((*narrowest, _Piece(stretch.bore_mm, stretch.length, stretch.link))):
                if total < self._short:
                    pieces.append(piece)
                    total += piece.length
            narrowest = tuple(pieces)
        if is_lower:
            low, length_to_low = stretch, length
        return _Descent(stretch, length, low, length_to_low, narrowest)

    def _flow(self, pipe: Pipe, grade: float) -> Figure:
        """Return the flow, in L/s, whose friction slope in a pipe is this grade."""
        bore, viscosity = size_of(pipe).bore_mm, self.network.setting.viscosity
        need(pipe.friction_key, "roughness_mm", pipe.id)
        if pipe.roughness_mm is None:
            power = 1.852 if pipe.hazen_williams_c else 2
            return BY_OWN_LAW((grade / self.network.gradient(pipe, 1.0, bore)) ** (1 / power))
        flow = 1000 * hydraulics.flow_at_gradient(grade, bore / 1000, pipe.roughness_mm / 1000, viscosity)
        return BY_COLEBROOK(flow, D=bore / 1000, g=hydraulics.G, J=grade, k=pipe.roughness_mm, nu=viscosity)

    def fall_beyond(self, valve: Valve, node: str, *, unsized: bool = False) -> tuple[float, str]:
        """Return how far the line falls beyond a valve at a node before air can enter, in m, and to where.

        An air valve lets air in only if it states its inlet, or with `unsized`.
        """

        def lets_air_in(place: Place) -> bool:
            record = self._record(place)
            return bool(record.air_valve and (unsized or record.air_inlet_mm))

        top, pipe = (node, -1), self.network.pipes[valve.pipe]
        level = self._record(top).elevation_m
        # Water leaves by the valve's own pipe, by the node's other links, or at times by either.
        direction = known(self.network.direction, pipe) or 0
        leaves = direction if self.network.link(pipe).upstream == node else -direction
        waiting = [
            each for each in self._stretches_from(top) if leaves in (0, 1 if each.link == pipe.id else -1)
        ]
        lowest, bottom, seen = level, top, {top}
        for stretch in () if lets_air_in(top) else waiting:
            if stretch.to in seen or stretch.level > level or stretch.link in self.network.closed:
                continue
            seen.add(stretch.to)
            if stretch.level < lowest:
                lowest, bottom = stretch.level, stretch.to
            if not (lets_air_in(stretch.to) or self._is_source(stretch.to)):
                waiting += self._stretches_from(stretch.to)
        return level - lowest, self._name(bottom)
