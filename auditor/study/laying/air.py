"""Where air gathers in a network (§13.3)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known, missing, once
from auditor.study.common.nested_subjects import Part
from auditor.study.laying.drainage import Burst, Drainage
from auditor.study.network.devices import widest_line
from auditor.study.network.layout import place_on
from auditor.study.network.study import NetworkStudy
from schemas.network import Node, Pipe, ProfilePoint
from schemas.text import Figure, Formula

GRADE_BREAK = Formula("step.grade-break", "ΔS", "{S1} − {S2}", "‰")
_BORES_TO_AN_INLET = 4
_INLET_STEP_MM = 25

_Key = tuple[str, int]
"""A node's id and −1, or a pipe's id and the index of a point of its profile."""


@dataclass(frozen=True)
class AirSpot(Part[Node | ProfilePoint]):
    """A node, or a point of a profile, named by its pipe and its distance from the upstream end."""

    bore_mm: float = 0.0
    grade_break: Figure | None = None


class AirStudy:
    def __init__(self, network: NetworkStudy) -> None:
        self.network = network
        self._slopes: dict[_Key, list[tuple[_Key, float]]] = {(node, -1): [] for node in network.nodes}
        """From each point to its neighbours, in ‰; the neighbour towards the source comes first."""
        self._distances: dict[_Key, float] = {}
        self._pipes: dict[tuple[_Key, _Key], Pipe] = {}
        self._doubts: dict[_Key, float] = {}
        """Of the points whose level only follows a terrain model."""
        self._beside_devices: set[_Key] = set()
        for pipe in network.outwards:
            self._add_pipe(pipe)
        for device in network.network.devices:
            self._add_device(device.from_node, device.to_node)

    def _add_device(self, inlet: str, outlet: str) -> None:
        """Add a device as a link. It has no length, so only the direction of its slope counts."""
        rise = self.network.nodes[outlet].elevation_m - self.network.nodes[inlet].elevation_m
        slope = math.copysign(math.inf, rise) if rise else 0.0
        self._slopes[inlet, -1].append(((outlet, -1), slope))
        self._slopes[outlet, -1].append(((inlet, -1), -slope))
        self._beside_devices |= {(inlet, -1), (outlet, -1)}

    def _point_keys(self, pipe: Pipe) -> list[_Key]:
        _, upstream, downstream = self.network.link(pipe)
        inner = [(pipe.id, index) for index in range(len(pipe.profile or ()))]
        return [(upstream, -1), *(inner if upstream == pipe.from_node else inner[::-1]), (downstream, -1)]

    def _add_pipe(self, pipe: Pipe) -> None:
        keys, points = self._point_keys(pipe), self.network.points(pipe)
        self._doubts |= dict.fromkeys(keys, pipe.axis_doubt_m) if pipe.axis_doubt_m else {}
        for (near, start), (far, end) in pairwise(zip(keys, points, strict=True)):
            slope = 1000 * (end.elevation - start.elevation) / (end.distance - start.distance)
            self._slopes[near].append((far, slope))
            self._slopes.setdefault(far, []).append((near, -slope))
            self._distances[far] = end.distance
            widest = self._pipes.setdefault((near, far), pipe)
            if widest is not pipe and size_of(pipe).bore_mm > size_of(widest).bore_mm:
                self._pipes[near, far] = pipe

    def _record(self, key: _Key) -> Node | ProfilePoint:
        name, index = key
        return self.network.nodes[name] if index < 0 else (self.network.pipes[name].profile or ())[index]

    def _spot(self, key: _Key, *, grade_break: Figure | None = None) -> AirSpot:
        name, index = key
        if index < 0:
            bore = max(
                (size_of(pipe).bore_mm for pipe in known(self.network.pipes_at, name) or ()), default=0.0
            )
            where = ("network", "nodes", name), ("node", name), ("node", name)
            return AirSpot(name, "node", self._record(key), *where, bore, grade_break)
        return AirSpot(
            place_on(self.network.pipes[name], self._distances[key]),
            "point",
            self._record(key),
            ("network", "pipes", name, "profile", index),
            ("point", f"{name}/{index}"),
            ("pipe", name),
            size_of(self.network.pipes[name]).bore_mm,
            grade_break,
        )

    def at_node(self, node_id: str) -> AirSpot:
        return self._spot((node_id, -1))

    def on_pipe(self, pipe: Pipe, index: int) -> AirSpot:
        """Return the point at an index of `NetworkStudy.points`."""
        return self._spot(self._point_keys(pipe)[index])

    def _plateaus(self) -> Iterator[list[_Key]]:
        """Yield the points in groups that level stretches join."""
        seen: set[_Key] = set()
        for key in self._slopes:
            if key not in seen:
                seen.add(key)
                plateau = [key]
                for member in plateau:
                    level = [
                        other for other, slope in self._slopes[member] if slope == 0 and other not in seen
                    ]
                    seen.update(level)
                    plateau += level
                yield plateau

    @once
    def summits(self) -> list[AirSpot]:
        """Return the places from which the two largest pipes fall. Only a reservoir vents itself."""
        found = []
        for plateau in self._plateaus():
            ways = [(key, other, slope) for key in plateau for other, slope in self._slopes[key] if slope]
            sources = [
                self.network.sources[name]
                for name, index in plateau
                if index < 0 and name in self.network.sources
            ]
            falls = sum(slope < 0 for _, _, slope in ways) + len(sources)
            if falls >= 2 and all(each.pump for each in sources) and self._traps_air(ways, len(sources)):
                if (
                    sum(self._really_falls(key, other) for key, other, slope in ways if slope < 0)
                    + len(sources)
                    < 2
                ):
                    continue
                vented = [key for key in plateau if self._record(key).air_valve]
                found.append(min(map(self._spot, vented or plateau), key=lambda spot: (spot.kind, spot.id)))
        return found

    def _really_falls(self, top: _Key, first: _Key) -> bool:
        """Return whether a way from the top falls by more than the terrain's noise before it goes higher."""
        if top not in self._doubts:
            return True
        level, waiting, seen = self._record(top).elevation_m, [first], {top, first}
        for key in waiting:
            drop = level - self._record(key).elevation_m
            if drop > self._doubts[top]:
                return True
            if drop >= 0:
                waiting += (fresh := [other for other, _ in self._slopes[key] if other not in seen])
                seen.update(fresh)
        return False

    def _stands_out(self, key: _Key, grade_break: float) -> bool:
        """Return whether a break, in ‰, lifts a point off its neighbours' chord by more than the noise."""
        if key not in self._doubts:
            return True
        level = self._record(key).elevation_m
        spans = (
            abs(self._record(other).elevation_m - level) / abs(slope)
            for other, slope in self._slopes[key]
            if slope
        )
        return grade_break * min(spans, default=0.0) / 2 > self._doubts[key]

    def _traps_air(self, ways: list[tuple[_Key, _Key, float]], pumps: int) -> bool:
        """Air passes over a branch that is smaller than the main, even if it rises."""
        if all(slope < 0 for _, _, slope in ways):
            return True
        bores = [(self._bore(key, other), slope) for key, other, slope in ways]
        falling = sorted([*(bore for bore, slope in bores if slope < 0), *[math.inf] * pumps])
        return max(bore for bore, slope in bores if slope > 0) < falling[-2]

    def _bore(self, key: _Key, other: _Key) -> float:
        pipe = self._pipes.get((key, other)) or self._pipes.get((other, key))
        if pipe is None:
            return math.inf
        return self.network.line_bore(key[0], pipe) if key[1] < 0 else size_of(pipe).bore_mm

    @once
    def rising_ends(self) -> list[AirSpot]:
        """Return the ends to which a pipe rises. A level pipe counts as rising, as it does for slopes."""
        return [
            self._spot(key)
            for key, slopes in self._slopes.items()
            if len(slopes) == 1
            and slopes[0][1] <= 0
            and key[0] not in self.network.sources
            and key not in self._beside_devices
            and self._really_falls(key, slopes[0][0])
        ]

    @once
    def convex_breaks(self) -> list[AirSpot]:
        """Return the convex breaks. At a fork, the sharpest one between feeder and branch counts."""
        found = []
        for key, slopes in self._slopes.items():
            name, is_node = key[0], key[1] < 0
            if len(slopes) < 2 or key in self._beside_devices or (is_node and name in self.network.sources):
                continue
            grades = [slope for _, slope in slopes]
            if is_node and self.network.tree.feeder[name].id in self.network.looped:
                grades.sort()  # water may arrive by any of its pipes
            behind, ahead = grades[0], min(grades[1:])
            if behind + ahead < -1e-9 and self._stands_out(key, -behind - ahead):
                found.append(self._spot(key, grade_break=GRADE_BREAK(-behind - ahead, S1=-behind, S2=ahead)))
        return found

    def need_listing(self) -> None:
        """A design that names no air valve has none. A model cannot name any, so there it says nothing."""
        if self._are_valves_unlisted:
            raise missing("air_valve")

    @once
    def _are_valves_unlisted(self) -> bool:
        return self.network.network.imported and all(
            self._record(key).air_valve is None for key in self._slopes
        )

    @once
    def air_valves(self) -> list[AirSpot]:
        self.need_listing()
        return [self._spot(key) for key in self._slopes if self._record(key).air_valve]

    @once
    def drainage(self) -> Drainage:
        return Drainage(self.network)

    def worst_burst(self, spot: AirSpot) -> Burst | None:
        """Return None if no line falls from the spot."""
        index = -1 if isinstance(spot.record, Node) else int(spot.path[-1])
        return self.drainage.worst_burst((str(spot.path[2]), index))

    def usual_inlet(self, spot: AirSpot, air_speed_ms: float | None, bore_mm: float) -> int:
        """Return the inlet of a new air valve on a bore, in mm. It is no less than the usual share of it."""
        return self.inlet_for(spot, air_speed_ms, bore_mm / _BORES_TO_AN_INLET)

    def inlet_for(self, spot: AirSpot, air_speed_ms: float | None, least_mm: float = 0.0) -> int:
        """Return the usual size of inlet, in mm, that admits the worst burst and fits the pipe."""
        if air_speed_ms and (burst := known(self.worst_burst, spot)):
            least_mm = max(least_mm, math.sqrt(4000 * max(burst.flow_lps, 0) / (math.pi * air_speed_ms)))
        bore = widest_line(self.network, spot.record.id) if isinstance(spot.record, Node) else spot.bore_mm
        return min(_INLET_STEP_MM * max(math.ceil(least_mm / _INLET_STEP_MM), 1), max(math.floor(bore), 1))
