"""The figures that a report draws of a network."""

import math
from collections.abc import Iterable, Iterator
from typing import Literal

from auditor.study.common.missing_data import known
from auditor.study.figures.schedules import role_of
from auditor.study.figures.surge_lines import Surges
from auditor.study.network.study import NetworkStudy
from schemas.drawings import (
    Drawings,
    LongSection,
    PlanLink,
    PlanNode,
    Purpose,
    SectionPoint,
)
from schemas.network import Pipe

_Leg = tuple[str, str, str]
"""A link's id, and its ends in the order of a path."""


def add_network(drawings: Drawings, network: NetworkStudy, surges: Surges) -> Drawings:
    nodes = (
        PlanNode(
            node.id,
            role_of(node, network),
            None if node.x_m is None or node.y_m is None else (node.x_m, node.y_m),
        )
        for node in network.nodes.values()
    )
    sections = () if network.network.stand_ins else tuple(_Paths(network).sections(surges))
    return drawings._replace(nodes=tuple(nodes), links=tuple(_links(network)), sections=sections)


def sections_to(
    sites: Iterable[tuple[str, str]], network: NetworkStudy, surges: Surges
) -> dict[tuple[str, str], LongSection]:
    """Return the long section from a source to each of these pipes and nodes, if a pipe lies on the way."""
    paths = _Paths(network)
    found = {site: paths.to_site(*site) for site in sites}
    return {site: paths.section("main", path, surges) for site, path in found.items() if paths.has_pipe(path)}


def _links(network: NetworkStudy) -> Iterator[PlanLink]:
    pumps = {pump.id for pump in network.network.pumps}
    for name, start, end in (*network.tree.links.values(), *network.tree.chords.values()):
        pipe = network.pipes.get(name)
        kind: Literal["pipe", "pump", "regulator"] = (
            "pipe" if pipe else "pump" if name in pumps else "regulator"
        )
        bends = tuple(pipe.vertices[:: 1 if start == pipe.from_node else -1]) if pipe else ()
        yield PlanLink(
            name, kind, start, end, pipe.length_m if pipe else 0.0, name in network.tree.chords, bends
        )


class _Paths:
    """Paths that follow the water, by the largest flow wherever there is a choice."""

    def __init__(self, network: NetworkStudy) -> None:
        self.network = network
        self._into: dict[str, list[_Leg]] = {node: [] for node in network.nodes}
        self._out_of: dict[str, list[_Leg]] = {node: [] for node in network.nodes}
        self._flows: dict[str, float] = {}
        beyond = network.tree.sum_upwards(dict.fromkeys(network.nodes, 1e-9))
        for name, start, end in (*network.tree.links.values(), *network.tree.chords.values()):
            if pipe := network.pipes.get(name):
                start, end = (end, start) if known(network.direction, pipe) == -1 else (start, end)
            # Where flows are equal or unknown, the larger part of the network decides.
            self._flows[name] = ((known(network.flow, pipe) or 0.0) if pipe else math.inf) + beyond.get(
                name, 0.0
            )
            self._into[end].append((name, start, end))
            self._out_of[start].append((name, start, end))

    def _largest(self, legs: list[_Leg]) -> _Leg:
        return max(legs, key=lambda leg: self._flows[leg[0]])

    def _main(self) -> list[_Leg]:
        path: list[_Leg] = []
        seen, onwards = (
            set(self.network.sources),
            [leg for source in self.network.sources for leg in self._out_of[source]],
        )
        while onwards := [leg for leg in onwards if leg[2] not in seen]:
            path.append(self._largest(onwards))
            seen.add(path[-1][2])
            onwards = self._out_of[path[-1][2]]
        return path

    def _to(self, node: str) -> list[_Leg]:
        path, seen = [], {node}
        while node not in self.network.sources and (
            before := [leg for leg in self._into[node] if leg[1] not in seen]
        ):
            path.append(self._largest(before))
            seen.add(node := path[-1][1])
        return path[::-1]

    def to_site(self, kind: str, name: str) -> list[_Leg]:
        if kind == "node":
            return self._to(name) if name in self.network.nodes else []
        if name not in self.network.pipes:
            return []
        ends = self.network.link(self.network.pipes[name])[1:]
        leg = next(each for end in ends for each in self._into[end] if each[0] == name)
        return [*self._to(leg[1]), leg]

    def has_pipe(self, path: list[_Leg]) -> bool:
        return any(leg[0] in self.network.pipes for leg in path)

    def sections(self, surges: Surges) -> Iterator[LongSection]:
        network, margins, strains = self.network, {}, {}
        for node in network.nodes.values():
            if node.is_hydrant and (pressure := known(network.supply_pressure, node)) is not None:
                margins[node.id] = pressure - (node.required_pressure_m or 0)
        for pipe in network.outwards:
            if pipe.class_atm and (static := known(network.static_pressure, pipe)) is not None:
                strains[network.link(pipe).downstream] = static / pipe.class_atm
        shaken = surges.most_strained(network)
        paths: dict[Purpose, list[_Leg]] = {
            "main": self._main(),
            "pressure": self._to(min(margins, key=margins.__getitem__)) if margins else [],
            "class": self._to(max(strains, key=strains.__getitem__)) if strains else [],
            "surge": self.to_site("pipe", shaken.id) if shaken else [],
        }
        drawn: list[list[_Leg]] = []
        for purpose, path in paths.items():
            if self.has_pipe(path) and not any(other[: len(path)] == path for other in drawn):
                drawn.append(path)
                yield self.section(purpose, path, surges)

    def section(self, purpose: Purpose, path: list[_Leg], surges: Surges) -> LongSection:
        network, end = self.network, self.network.nodes[path[-1][2]]
        required = None if end.required_pressure_m is None else end.elevation_m + end.required_pressure_m
        legs = [(network.pipes[name], start) for name, start, _ in path if name in network.pipes]
        return LongSection(purpose, tuple(self._points(path)), required, tuple(surges.along(network, legs)))

    def _points(self, path: list[_Leg]) -> Iterator[SectionPoint]:
        chainage = 0.0
        for name, start, end in path:
            if pipe := self.network.pipes.get(name):
                yield from self._along(pipe, start, end, chainage)
                chainage += pipe.length_m

    def _along(self, pipe: Pipe, start: str, end: str, chainage: float) -> Iterator[SectionPoint]:
        network = self.network
        first, last = (known(lambda node=node: network.lowest_heads(node).at[node]) for node in (start, end))
        points, static = [*network.points(pipe)], known(network.static_head, pipe)
        if network.link(pipe).upstream != start:
            points = [point._replace(distance=pipe.length_m - point.distance) for point in reversed(points)]
        for index, (distance, axis, ground, air_valve) in enumerate(points):
            yield SectionPoint(
                chainage + distance,
                start if index == 0 else end if index == len(points) - 1 else None,
                axis,
                ground,
                None if first is None or last is None else first + (last - first) * distance / pipe.length_m,
                static,
                pipe.class_atm and axis + pipe.class_atm * network.setting.metres_per_atm,
                air_valve,
            )
