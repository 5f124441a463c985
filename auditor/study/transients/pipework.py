"""A network's pipes and protection, in the terms of the transient solver."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor import hydraulics
from auditor.hydraulics import transient
from auditor.hydraulics.transient import Conduit, Piping
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known, once
from auditor.study.common.statements import NON_SLAM
from auditor.study.network.layout import place_on
from auditor.study.surge.closures import SurgeStudy
from auditor.study.surge.formulas import buckling_pressure
from schemas.network import Node, Pipe, ProfilePoint

FACE = "\0face"
"""The end of a pipe that a closing valve parts from its node. No id can begin as these own names do."""
_USUAL_MS, _SLOWEST_MS = 1.0, 0.3
"""A still pipe has the friction factor of the first speed, and a slow one that of the second."""
_COST_OF_LAYING = 4
"""For each pipe, in the units of a budget."""


class Cut(NamedTuple):
    """A valve parts a pipe from a node. With `face_on_pipe` the water comes to it through the pipe."""

    pipe: str
    node: str
    face_on_pipe: bool


class AirInlet(NamedTuple):
    """An air valve, at a node of the solver's."""

    name: str
    node: str
    level: float
    record: Node | ProfilePoint
    pipe: Pipe
    distance: float

    @property
    def lacks(self) -> str | None:
        return next(
            (key for key in ("air_inlet_mm", "air_orifice_mm") if not getattr(self.record, key)), None
        )


class Laid(NamedTuple):
    """A piping, and by conduit the number of its pipe and the distance along it at which it starts."""

    piping: Piping
    pipes: NDArray[Any]
    offsets: NDArray[Any]
    seconds: dict[str, float]
    """From the nearest root to each node that can be reached."""


class Pipework:
    def __init__(self, surge: SurgeStudy) -> None:
        self.surge, self.network, self.setting = surge, surge.network, surge.setting
        self.pipes = self.network.outwards
        self.number = {pipe.id: number for number, pipe in enumerate(self.pipes)}
        self._per_metre: dict[object, float] = {}
        self._laid: dict[object, Laid] = {}
        self._kind_and_area = self.network.layout.remembering(
            lambda pipe: (self.network.kind_of(pipe), hydraulics.area(size_of(pipe).bore_mm / 1000))
        )

    def resistance(self, pipe: Pipe, flow: float | None) -> float:
        """Of one metre, for a flow in m³/s."""
        kind, area = self._kind_and_area(pipe)
        flow = _USUAL_MS * area if flow is None else max(abs(flow), _SLOWEST_MS * area)
        if (kind, flow) not in self._per_metre:
            self._per_metre[kind, flow] = self.network.loss(pipe, 1000 * flow) / flow**2 / pipe.length_m
        return self._per_metre[kind, flow]

    @once
    def classes(self) -> NDArray[Any]:
        """By pipe, in atm. One that is not stated is not a number."""
        return np.array([np.nan if pipe.class_atm is None else pipe.class_atm for pipe in self.pipes])

    @once
    def buckling(self) -> NDArray[Any]:
        """By pipe, the vacuum under which it collapses, in m. It is infinite where that is not known."""
        by_stock: dict[object, float] = {}
        stocks = [(pipe.material, size_of(pipe), pipe.wave_speed_ms) for pipe in self.pipes]
        for stock, pipe in zip(stocks, self.pipes, strict=True):
            if stock not in by_stock:
                by_stock[stock] = known(buckling_pressure, pipe, self.setting) or math.inf
        return np.array([by_stock[stock] * self.setting.metres_per_atm for stock in stocks])

    @once
    def air_inlets(self) -> list[AirInlet]:
        network, found = self.network, []
        for node in network.nodes.values():
            pipes = (
                (network.pipes.get(link.id) for link in network.links_at[node.id]) if node.air_valve else ()
            )
            if pipe := next(filter(None, pipes), None):
                distance = pipe.length_m * (network.link(pipe).upstream != node.id)
                found.append(AirInlet(node.id, node.id, node.elevation_m, node, pipe, distance))
        for pipe in self.pipes:
            forwards = network.link(pipe).upstream == pipe.from_node
            for point in pipe.profile or ():
                if point.air_valve:
                    distance = point.chainage_m if forwards else pipe.length_m - point.chainage_m
                    name = place_on(pipe, distance)
                    found.append(AirInlet(name, f"\0{name}", point.elevation_m, point, pipe, distance))
        return found

    @once
    def _air_along(self) -> dict[str, dict[float, str]]:
        found: dict[str, dict[float, str]] = {}
        for inlet in self.air_inlets:
            if not inlet.lacks and inlet.node != inlet.name:
                found.setdefault(inlet.pipe.id, {})[inlet.distance] = inlet.node
        return found

    def behind_check_valve(self, pipe: Pipe) -> str:
        return f"\0check {pipe.id}"

    def _cut_up(self, pipe: Pipe, shut: bool = False) -> list[tuple[Conduit, float]]:
        """At its air valves. A shut pipe is parted in its middle: each half bears its own side's surge."""
        ends = [
            self.behind_check_valve(pipe) if pipe.check_valve and end == pipe.from_node else end
            for end in self.network.link(pipe)[1:]
        ]
        nodes = {0.0: ends[0], pipe.length_m: ends[1], **self._air_along.get(pipe.id, {})}
        middle = pipe.length_m / 2 if shut else None
        stops = sorted({*nodes, middle} if middle else nodes)
        points, found = [point[:2] for point in self.network.points(pipe)], []
        bore, speed = size_of(pipe).bore_mm / 1000, float(self.surge.speed(pipe))
        per_metre = self.resistance(pipe, None) if pipe.friction_key or not shut else 0.0
        for number, (near, far) in enumerate(pairwise(stops)):
            name, levels = f"{pipe.id}\0{number}", points
            if len(stops) > 2:
                first, last = (
                    (each - near, self.network.layout.level_at(pipe, each)) for each in (near, far)
                )
                levels = [first, *((x - near, z) for x, z in points if near < x < far), last]
            start, end = (f"\0{name}" if each == middle else nodes[each] for each in (near, far))
            found.append(
                (Conduit(name, start, end, bore, speed, per_metre * (far - near), tuple(levels)), near)
            )
        return found

    @once
    def conduits(self) -> dict[str, list[tuple[Conduit, float]]]:
        """By pipe, from its upstream end, each with the distance at which it starts."""
        self.setting.spend(_COST_OF_LAYING)
        return {pipe.id: self._cut_up(pipe, pipe.id in self.network.closed) for pipe in self.pipes}

    @once
    def _kept(self) -> frozenset[str]:
        network, protection = self.network, self.surge.protection
        leaks = any(pipe.leak_area_mm2 or pipe.leak_expansion_mm2 for pipe in self.pipes)
        drawing = (node.id for node in network.nodes.values() if leaks or node.is_hydrant or node.inflow_lps)
        air = (inlet.node for inlet in self.air_inlets if not inlet.lacks)
        return frozenset({*drawing, *air, *protection.vessels, *protection.valves, *network.sources})

    def laid(
        self, roots: tuple[str, ...], shut: frozenset[str] = frozenset(), cut: Cut | None = None
    ) -> Laid:
        """`shut` has the pipes that are closed in this state only."""
        if (roots, shut, cut) not in self._laid:
            self._laid[roots, shut, cut] = self._lay(roots, shut, cut)
        return self._laid[roots, shut, cut]

    def _lay(self, roots: tuple[str, ...], shut: frozenset[str], cut: Cut | None) -> Laid:
        network, kept = self.network, self._kept
        by_pipe = self.conduits | {name: self._cut_up(network.pipes[name], True) for name in shut}
        links = [
            (each.from_node, each.to_node)
            for each in network.network.devices
            if each.id not in network.closed
        ]
        links += [
            (pipe.from_node, self.behind_check_valve(pipe))
            for pipe in self.pipes
            if pipe.check_valve and not (cut and (cut.pipe, cut.node) == (pipe.id, pipe.from_node))
        ]
        if cut:
            own = by_pipe[cut.pipe] = [*by_pipe[cut.pipe]]
            if network.link(network.pipes[cut.pipe]).upstream == cut.node:
                own[0] = own[0][0]._replace(start=FACE), own[0][1]
            else:
                own[-1] = own[-1][0]._replace(end=FACE), own[-1][1]
            kept |= {FACE, cut.node}
        rows = [(*each, self.number[name]) for name, parts in by_pipe.items() for each in parts]
        conduits, offsets, numbers = zip(*rows, strict=True)
        piping = Piping(conduits, roots, kept, tuple(links))
        return Laid(piping, np.array(numbers), np.array(offsets), distances(piping, roots))

    def protection(
        self, reached: Iterable[str], heads: Callable[[str], float | None], cut: Cut | None = None
    ) -> dict[str, Any]:
        """The members of an event for the devices that have a size. `heads` gives those at design flow."""
        nodes, protection = set(reached), self.surge.protection
        return {
            "vessels": tuple(
                each
                for node in protection.vessels
                if node in nodes
                for each in self._vessels(node, heads(node))
            ),
            "relief_valves": tuple(
                each for node in protection.valves if node in nodes for each in self._relief_valves(node)
            ),
            "air_valves": tuple(each for each in self._air_valves(cut) if each.node in nodes),
            "atmosphere": self.setting.constant("atmospheric_head_m"),
            "vapour": self.setting.vapour_head,
        }

    def _air_valves(self, cut: Cut | None) -> Iterator[transient.AirValve]:
        coefficient = self.setting.constant("air_discharge_coefficient")
        for inlet in (each for each in self.air_inlets if not each.lacks):
            record = inlet.record
            slams = (
                NON_SLAM in self.setting.margins if record.air_non_slam is None else not record.air_non_slam
            )
            large, small = (
                coefficient * hydraulics.area((bore or 0) / 1000)
                for bore in (record.air_inlet_mm, record.air_orifice_mm)
            )
            # One at the node of a closing valve stands on the side beyond it.
            is_moved = cut and cut.node == inlet.node and not cut.face_on_pipe
            yield transient.AirValve(
                FACE if is_moved else inlet.node, inlet.level, large, small + large * slams
            )

    def _vessels(self, node: str, head: float | None) -> Iterator[transient.Vessel]:
        network, usual = self.network, self.setting.constant("vessel_loss_k")
        for vessel in self.surge.protection.vessels[node]:
            bore = vessel.connection_mm or max(
                network.line_bore(node, pipe) for pipe in network.pipes_at(node)
            )
            per_k = 1 / (2 * hydraulics.G * hydraulics.area(bore / 1000) ** 2)
            yield transient.Vessel(
                node,
                network.nodes[node].elevation_m,
                (vessel.volume_m3 or 0) if vessel.closes_when_empty else math.inf,
                vessel.air_volume_m3 or 0,
                head,
                per_k * (usual if vessel.inflow_k is None else vessel.inflow_k),
                per_k * (usual if vessel.outflow_k is None else vessel.outflow_k),
                self.setting.constant("vessel_exponent"),
            )

    def _relief_valves(self, node: str) -> Iterator[transient.ReliefValve]:
        level, atm = self.network.nodes[node].elevation_m, self.setting.metres_per_atm
        for valve in self.surge.protection.valves[node]:
            sealing, full_open = (
                level + atm * (each or 0) for each in (valve.sealing_atm, valve.full_open_atm)
            )
            yield transient.ReliefValve(node, sealing, max(full_open, sealing), (valve.flow_lps or 0) / 1000)


def distances(
    piping: Piping,
    starts: Iterable[str],
    of: Callable[[Conduit], float] = lambda each: each.length / each.wave_speed,
) -> dict[str, float]:
    """The least sum of a measure, by default a wave's time, from some nodes to each that they reach."""
    ways: dict[str, list[tuple[str, float]]] = {}
    for one, other, size in (
        *((each.start, each.end, of(each)) for each in piping.conduits),
        *((*link, 0.0) for link in piping.links),
    ):
        ways.setdefault(one, []).append((other, size))
        ways.setdefault(other, []).append((one, size))
    found, waiting = dict[str, float](), sorted((0.0, name) for name in starts)
    while waiting:
        so_far, name = heapq.heappop(waiting)
        if name not in found:
            found[name] = so_far
            for other, size in ways.get(name, ()):
                if other not in found:
                    heapq.heappush(waiting, (so_far + size, other))
    return found
