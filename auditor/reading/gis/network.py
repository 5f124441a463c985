"""Replaces the layers that a design names with the nodes and pipes that they show."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, texts
from auditor.reading.common.spelling import RESPELL, yes_or_no
from auditor.reading.common.suffixes import drawing_and_layer
from auditor.reading.gis.attributes import DRAWS_WATER, is_from_a_model
from auditor.reading.gis.features import Feature
from auditor.reading.gis.formats import Drawings
from auditor.reading.gis.layers import Plane, lines_of, spots_of, without_repeats
from auditor.reading.gis.levels import with_levels
from auditor.reading.gis.records import name_spots, pipe_records, take_heights
from auditor.reading.gis.topology import Spot, Topology, along, place_of
from auditor.reading.tables.inlining import named_table
from schemas.design import TABLES
from schemas.provenance import Join, Place
from schemas.text import say

_USUAL_SNAP_M, _WIDEST_SNAP_M = 0.5, 100.0
_MOST_NAMED, _STEEP = 20, 0.015
_DRAWN = ("x_m", "y_m", "from", "to", "vertices_m")


class DrawnNetwork:
    """`take` runs before the design's other tables are read, and `join` after."""

    def __init__(self, network: Record, reading: Reading) -> None:
        self._network, self._reading, self._drawings = network, reading, Drawings(reading, network)
        self._features: dict[str, list[Feature]] = {"pipes": [], "nodes": []}
        self._added: dict[str, list[Record]] = {"pipes": [], "nodes": []}
        self._snap = min(
            max(_USUAL_SNAP_M if (snap := network.number("snap_m")) is None else snap, 0), _WIDEST_SNAP_M
        )

    def take(self) -> None:
        network, files = self._network, defaultdict[str, list[tuple[str, Place]]](list)
        if network.has("model"):
            raise refusal(network.place_of("model"), "fault.model-and-drawing")
        for key in self._features:
            for entry, place in _entries(network, key):
                if isinstance(entry, Record):
                    self._added[key].append(entry)
                elif drawing_and_layer(str(entry)):
                    files[key].append((str(entry), place))
                    self._features[key] += self._drawings.layer(str(entry), place, key)
                else:
                    self._added[key] += named_table(str(entry), place, key, self._reading)
            network.pop(key, None)
        for entry, place in () if files["nodes"] else files["pipes"]:
            file = (drawing_and_layer(entry) or [entry])[0]
            self._features["nodes"] += self._drawings.layer(file, place, "nodes", needed=False)
        for key, features in self._features.items():
            self._features[key] = [*{each.place: each for each in features}.values()]

    def join(self) -> None:
        network, reading, (lines, points) = self._network, self._reading, self._features.values()
        plane = Plane(network, (lines or points)[0])
        self._features = {
            key: with_levels(each, plane, network, reading) for key, each in self._features.items()
        }
        lines, points = self._features.values()
        network |= {"drawn": "true", "crs": plane.crs} | (
            {"drawing_crs": plane.own} if plane.own != plane.crs else {}
        )
        if is_from_a_model([*lines, *points]):
            network["imported"] = "true"
        spots = [*spots_of(points, plane, reading)]
        if lines:
            self._join_lines(spots, plane)
        else:
            self._place_points(spots)
        self._drawings.note_layers(plane)

    def _place_points(self, spots: list[Spot]) -> None:
        """The pipes are typed, and name their ends."""
        network, nodes = self._network, name_spots(spots)
        take_heights(nodes, self._reading)
        known = {each.text("id") for each in nodes.values()}
        own = [each for each in self._added["nodes"] if each.text("id") not in known]
        self._added["nodes"] = [each for each in self._added["nodes"] if each.text("id") in known]
        self._lay_over("nodes", {each["id"]: [each] for each in nodes.values()})
        network["nodes"] = Items(network.place, [*nodes.values(), *own])
        network["pipes"] = Items(network.place, self._added["pipes"])

    def _join_lines(self, spots: list[Spot], plane: Plane) -> None:
        network, reading, joins = self._network, self._reading, list[Join]()
        lines = [*lines_of(self._features["pipes"], plane, reading)]
        devices = [*network.records("pumps"), *network.records("regulators")]
        sources = {each.text("node") for each in network.records("sources")}
        named = {
            each.text(key) for each in (*devices, *(line.record for line in lines)) for key in ("from", "to")
        }
        spots = without_repeats([*spots, *self._typed_spots(spots, plane)], (named | sources) - {None}, joins)
        topology = Topology(lines, spots, self._snap)
        if not topology.lines:
            raise refusal(lines[0].record.place, "fault.nothing-to-audit")
        topology.joins += joins
        topology.note_near_misses()
        nodes = name_spots([each for each in topology.spots if each.lines or each.record is not None])
        take_heights(nodes, reading)
        by_id = defaultdict[str, list[Record]](list)
        for name, pipe in pipe_records(topology.lines, nodes, plane.crs, self._snap, reading):
            by_id[name].append(pipe)
        pipes = [pipe for pieces in by_id.values() for pipe in pieces]
        self._lay_over("nodes", {each["id"]: [each] for each in nodes.values()})
        self._lay_over("pipes", {each["id"]: [each] for each in pipes} | by_id)
        _list_pieces_in_tests(network, by_id)
        fed = _fed(topology, nodes, sources, devices)
        network["nodes"] = Items(network.place, (each for spot, each in nodes.items() if spot in fed))
        ids = {nodes[spot]["id"] for spot in fed}
        network["pipes"] = Items(network.place, (each for each in pipes if each["from"] in ids))
        self._report(plane.as_drawn(sorted(topology.joins)) if topology.joins else [])

    def _typed_spots(self, spots: list[Spot], plane: Plane) -> Iterator[Spot]:
        """A typed node with `x_m` and `y_m`, in the drawing's CRS, is a point like any other."""
        drawn = {each.record.text("id") for each in spots if each.record is not None} - {None}
        added, self._added["nodes"] = self._added["nodes"], []
        for record in added:
            x, y = record.number("x_m"), record.number("y_m")
            if x is None or y is None or record.text("id") in drawn:
                self._added["nodes"].append(record)
            else:
                yield Spot(
                    plane.parts(Feature(record.place, [np.array([[x, y, 0.0]])], {}, plane.own))[0][0], record
                )

    def _lay_over(self, key: str, targets: Mapping[str, list[Record]]) -> None:
        faults = self._reading.faults
        for given in self._added[key]:
            name = given.text("id") or ""
            if name not in targets:
                kind = say(f"kind.{key[:-1]}")
                faults.append(
                    given.fault("id", "fault.unknown-id", kind=kind, id=name, hint=suggestion(name, targets))
                )
            for record in targets.get(name, ()):
                for each in (each for each in given if given.has(each) and each not in ("id", *_DRAWN)):
                    is_split = each in ("length_m", "profile") and len(targets[name]) > 1
                    is_unfilled = each in ("elevation_m", "ground_m") and record.number(each) == 0
                    if is_split or (
                        record.has(each) and not is_unfilled and not _is_same(record, given, each)
                    ):
                        faults.append(given.fault(each, "fault.drawing-has-it", key=each, other=record.place))
                    record.put(each, given[each], given.place_of(each))

    def _report(self, joins: list[Join]) -> None:
        network, reading, counts = self._network, self._reading, Counter(each.kind for each in joins)
        reading.joins += joins
        done = tuple(
            say("join.count", kind=say(f"join.{kind}"), count=count) for kind, count in counts.items()
        )
        reading.note("assume.joined" if done else "assume.nothing-joined", snap=self._snap, done=done)
        for kind in ("cut-off", "near-miss", "twin"):
            for each in [each for each in joins if each.kind == kind][:_MOST_NAMED]:
                reading.notes.append(each.text)
        if lost := [each for each in joins if each.kind == "cut-off"]:
            network["cut_off"] = Items(network.place)
            for each in lost:
                network["cut_off"].add(each.coordinates, each.places[0])


def _is_same(one: Record, other: Record, key: str) -> bool:
    mine, theirs = one.number(key), other.number(key)
    if mine is None or theirs is None:
        spelt = RESPELL.get(key, yes_or_no)
        return spelt(str(one[key])).lower() == spelt(str(other[key])).lower()
    return theirs >= 0.98 * mine if key == "length_m" else mine == theirs


def _entries(network: Record, key: str) -> list[tuple[object, Place]]:
    value = network.get(key)
    if isinstance(value, Items):
        return [*zip(value, value.places, strict=True)]
    return [] if value is None else [(value, network.place_of(key))]


def _list_pieces_in_tests(network: Record, pieces: Mapping[str, list[Record]]) -> None:
    tests = network.record("pressure_tests")
    for test in (each for each in (*tests.records("sections"), *tests.records("large")) if each.get("pipes")):
        listed = Items(test.place_of("pipes"))
        for name, place in texts(test["pipes"]):
            for each in [piece["id"] for piece in pieces.get(name, ())] or [name]:
                listed.add(each, place)
        test["pipes"] = listed or test["pipes"]


def _fed(
    topology: Topology, nodes: Mapping[Spot, Record], sources: set[str | None], devices: list[Record]
) -> set[Spot]:
    """The pieces that hold a source, or with none the longest. The others are noted."""
    by_id, links = (
        {each.text("id"): spot for spot, each in nodes.items()},
        defaultdict[Spot, list[Spot]](list),
    )
    for device in devices:
        if (one := by_id.get(device.text("from"))) and (other := by_id.get(device.text("to"))):
            links[one].append(other)
            links[other].append(one)
    pieces = [piece for piece in topology.pieces(links) if piece[0] in nodes]
    fed = [
        piece
        for piece in pieces
        if len(piece) > 1 and any(nodes[each].text("id") in sources for each in piece)
    ]
    kept = {spot for piece in fed or pieces[:1] for spot in piece}
    for piece in (each for each in pieces if each[0] not in kept):
        spot = min(piece, key=lambda each: (len(each.lines), *each.at))
        length = sum(line.length for each in piece for line in each.lines) / 2
        record = nodes[spot]
        matters = length or record.text("id") in sources or any(record.number(key) for key in DRAWS_WATER)
        topology.note("cut-off" if matters else "lone-point", spot.at, length, Record(place_of(spot)))
    return kept


def lengthen_on_slopes(network: Record, reading: Reading) -> None:
    """A length that was measured in plan becomes the one along the axis, where that matters."""
    levels = {each.text("id"): each.number("elevation_m") for each in network.records("nodes")}
    for pipe in (each for each in network.records("pipes") if each.text("id") in reading.measured):
        points, length = pipe.records("profile"), pipe.number("length_m") or 0.0
        stations = [0.0, *(each.number("chainage_m") for each in points), length]
        heights = [
            levels.get(pipe.text("from")),
            *(each.number("elevation_m") for each in points),
            levels.get(pipe.text("to")),
        ]
        if None in stations or None in heights:
            continue
        _, *distances, last = along(np.array([stations, heights], float).T).tolist()
        if last > (1 + _STEEP) * length:
            pipe["length_m"] = f"{last:.3f}"
            for point, distance in zip(points, distances, strict=True):
                point["chainage_m"] = f"{distance:.2f}" if pipe.has("axis_doubt_m") else repr(distance)


def read_drawn(root: Record, reading: Reading) -> DrawnNetwork:
    reading.take_columns(root, TABLES)
    drawn = DrawnNetwork(root.record("network"), reading)
    drawn.take()
    if reading.faults:
        raise InputError(reading.faults)
    return drawn
