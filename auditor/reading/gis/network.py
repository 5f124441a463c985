"""Replaces the layers that a design names with the nodes and pipes that they show."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping
from typing import Any

import numpy as np

from auditor.reading.common.defaults import is_hydrant
from auditor.reading.common.drawn import (
    DrawnPipes,
    Origin,
    Reference,
    as_plain,
    first_of_each_kind,
    is_in_a_drawing,
)
from auditor.reading.common.errors import InputError, refusal, suggestion
from auditor.reading.common.hydrants import make_named_hydrants
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, texts
from auditor.reading.common.spelling import RESPELL, yes_or_no
from auditor.reading.common.suffixes import TERRAINS, drawing_and_layer
from auditor.reading.gis import projection
from auditor.reading.gis.attributes import DRAWS_WATER
from auditor.reading.gis.blank_hydrants import BlankHydrants
from auditor.reading.gis.features import Feature
from auditor.reading.gis.formats import Drawings
from auditor.reading.gis.heights import compare_heights, is_flat, without_z
from auditor.reading.gis.labels import attach_labels, labels_among
from auditor.reading.gis.layers import Plane, lines_of, spots_of, without_repeats
from auditor.reading.gis.levels import with_levels
from auditor.reading.gis.model_layers import Model, Role, model_of, plain
from auditor.reading.gis.model_parts import ModelParts
from auditor.reading.gis.pipe_names import overridden_by_defaults
from auditor.reading.gis.records import is_numbered, name_spots, pipe_records, take_heights, tell_apart
from auditor.reading.gis.topology import Line, Spot, Topology, along, place_of
from auditor.reading.gis.unused import files_beside, layers_with_demands
from auditor.reading.tables.inlining import named_table
from schemas.design import TABLES
from schemas.provenance import Fault, Join, PipeCutOff, Place
from schemas.text import say

_USUAL_SNAP_M, _WIDEST_SNAP_M = 0.5, 100.0
_MOST_NAMED, _STEEP = 20, 0.015
_SETTINGS = ("crs", "drawing_units", "drawing_z", "snap_m", "skip_layers")
_DRAWN = ("x_m", "y_m", "from", "to", "vertices_m")


class DrawnNetwork:
    """`take` runs before the design's other tables are read, and `join` after."""

    def __init__(self, root: Record, reading: Reading) -> None:
        self._root, network = root, root.record("network")
        self._network, self._reading, self._drawings = network, reading, Drawings(reading, network)
        self._features: dict[str, list[Feature]] = {"pipes": [], "nodes": []}
        self._added: dict[str, list[Record]] = {"pipes": [], "nodes": []}
        self._given: dict[str, Any] = {}
        self._paths: dict[str, list[Reference]] = {}
        self._snap = min(
            max(_USUAL_SNAP_M if (snap := network.number("snap_m")) is None else snap, 0), _WIDEST_SNAP_M
        )

    def take(self) -> None:
        network, files = self._network, defaultdict[str, list[tuple[str, Place]]](list)
        if network.has("model"):
            raise refusal(network.place_of("model"), "fault.model-and-drawing")
        for key in self._features:
            self._given[key] = []
            for entry, place in _entries(network, key):
                if isinstance(entry, Record):
                    self._added[key].append(entry)
                elif drawing_and_layer(str(entry)):
                    files[key].append((str(entry), place))
                    self._features[key] += self._drawings.layer(str(entry), place, key)
                else:
                    self._added[key] += named_table(str(entry), place, key, self._reading)
                self._given[key].append(self._as_given(entry, place))
            network.pop(key, None)
        for entry, place in () if files["nodes"] else files["pipes"]:
            file = (drawing_and_layer(entry) or [entry])[0]
            self._features["nodes"] += self._drawings.layer(file, place, "nodes", needed=False)
            files["nodes"].append((file, place))
        self._given["profiles"] = as_plain(network.get("profiles"))
        self._paths = {key: [self._as_given(*each) for each in named] for key, named in files.items()}
        for key, features in self._features.items():
            self._features[key] = [*{each.place: each for each in features}.values()]

    def _as_given(self, entry: Any, place: Place) -> Any:
        """Return a typed record as it is now, or the name of a file as a `Reference`."""
        if not isinstance(entry, str):
            return as_plain(entry)
        named = (name for name, at in self._reading.references if at == place)
        text = entry.strip().replace("\\", "/")
        name = max((each for each in named if text.startswith(each)), key=len, default="")
        return Reference(self._reading.references.get((name, place), self._reading.design), text[len(name) :])

    def _remember_settings(self) -> None:
        network, given = self._network, self._given
        given |= {key: as_plain(network.get(key)) for key in _SETTINGS}
        if isinstance(given["profiles"], str):
            given["profiles"] = self._as_given(given["profiles"], network.place_of("profiles"))
        if name := network.text("ground"):
            given["ground"] = Reference(
                self._reading.referred(name, network.place_of("ground"), TERRAINS), ""
            )

    def join(self) -> None:
        network, reading = self._network, self._reading
        self._remember_settings()
        model, roles = self._sort_out()
        lines, points = self._features.values()
        if not (lines or points):
            raise refusal(network.place, "fault.nothing-to-audit")
        plane = Plane(network, [*lines, *points])
        projection.refuse_degrees_as_lengths([*lines, *points], plane.own)
        self._features = {
            key: with_levels(without_z(each) if network.has("drawing_z") else each, plane, network, reading)
            for key, each in self._features.items()
        }
        lines, points = self._features.values()
        network |= {"drawn": "true", "crs": plane.crs} | (
            {"drawing_crs": plane.own} if plane.own != plane.crs else {}
        )
        if model.is_model:
            network["imported"] = "true"
        parts, spots = ModelParts(model, roles, network, reading), [*spots_of(points, plane, reading, model)]
        parts.mark_sources(spots)
        parts.note_patterns([*points, *roles["demand"]])
        if lines:
            self._join_lines([*lines_of(lines, plane, reading, model)], spots, plane, parts)
        else:
            self._place_points(spots, plane, parts)
        self._drawings.note_layers(plane)
        self._report_unused()

    def _sort_out(self) -> tuple[Model, dict[Role, list[Feature]]]:
        """Leave the pipes and the nodes in `_features`, and return the other parts of a model."""
        drawings, columns = self._drawings, self._reading.columns
        lines, points = self._features.values()
        dismissed = [name for own in columns.values() for name, key in own.items() if key == "skip"]
        model = model_of(lines, points, [*columns.get("nodes", ()), *dismissed])
        chosen = {each.place for each in (*lines, *points)}
        whole_files = {str(each.path) for each in self._paths.get("nodes", ()) if not each.part}
        roles, left_out = defaultdict[Role, list[Feature]](list), list[Feature]()
        for feature in drawings.features:
            is_chosen = feature.place in chosen
            role = model.role(feature) if feature.parts and (is_chosen or not feature.hidden) else None
            if role and (is_chosen or role in ("pump", "valve") or feature.place.file in whole_files):
                roles[role].append(feature)
            elif not (is_chosen or feature.hidden) and role not in ("reservoir", "tank"):
                left_out.append(feature)
        sources = [each for each in (*roles["reservoir"], *roles["tank"]) if each.place not in chosen]
        drawings.mark(sources, "nodes", "of-a-model")
        drawings.mark(roles["demand"], "demand_lps", "of-a-model")
        links = (each for each in (*roles["pump"], *roles["valve"]) if each.is_line)
        apart = {each.place for each in (*roles["demand"], *links)}
        for key, features in (("pipes", lines), ("nodes", [*points, *sources])):
            self._features[key] = [each for each in features if each.place not in apart]
        self._reading.unused += layers_with_demands(left_out, {*map(plain, dismissed)})
        for each in self._paths.get("pipes", ()) if model.is_model else ():
            beside = files_beside(each.path, self._reading)
            self._reading.unused += (file for file in beside if not drawings.is_skipped(file["layer"]))
        return model, roles

    def _place_points(self, spots: list[Spot], plane: Plane, parts: ModelParts) -> None:
        """The pipes are typed, and name their ends."""
        network, nodes = self._network, name_spots(spots)
        self._take_heights(nodes)
        parts.source_nodes(nodes)
        self._add_parts(parts, nodes, plane)
        known = {each.text("id") for each in nodes.values()}
        own = [each for each in self._added["nodes"] if each.text("id") not in known]
        self._added["nodes"] = [each for each in self._added["nodes"] if each.text("id") in known]
        self._lay_over("nodes", {each["id"]: [each] for each in nodes.values()})
        parts.add_sources([*nodes.values()])
        network["nodes"] = Items(network.place, [*nodes.values(), *own])
        network["pipes"] = Items(network.place, self._added["pipes"])
        ends = {each.text(key) for each in self._added["pipes"] for key in ("from", "to")}
        self._note_blank_hydrants(
            {at: each for at, each in nodes.items() if each["id"] in ends}, spots, plane
        )

    def _note_blank_hydrants(self, nodes: Mapping[Spot, Record], drawn: list[Spot], plane: Plane) -> None:
        network = self._network
        make_named_hydrants(self._root)
        if not any(map(is_hydrant, network.records("nodes"))):
            return  # the rules say that the drawing has no demands yet
        exempt = {each.text("node") for each in network.records("sources")}
        exempt |= {each.text(key) for each in _devices(network) for key in ("from", "to")}
        blanks, read = BlankHydrants(nodes, exempt, network), {each.place for each in self._features["pipes"]}
        left_out = (each for each in self._drawings.features if not each.hidden and each.place not in read)
        self._reading.unused += blanks.points(self._features["nodes"], drawn)
        self._reading.unused += blanks.symbols(left_out, plane, self._snap)

    def _take_heights(self, nodes: dict[Spot, Record]) -> None:
        compare_heights(nodes, self._reading, flat=is_flat(*self._features.values()))
        take_heights(nodes, self._reading)

    def _add_parts(self, parts: ModelParts, nodes: Mapping[Spot, Record], plane: Plane) -> None:
        parts.add_demands(nodes)
        for feature, held in parts.add_devices(nodes, plane.parts, self._snap):
            if held:
                self._drawings.mark([feature], held, "of-a-model")
            elif feature.is_line:
                self._drawings.set_aside([feature], "device")

    def _join_lines(self, lines: list[Line], spots: list[Spot], plane: Plane, parts: ModelParts) -> None:
        network, reading, joins = self._network, self._reading, list[Join]()
        sources = {each.text("node") for each in network.records("sources")} - {None}
        named = _named_ends([*_devices(network), *(line.record for line in lines)])
        typed, labels = labels_among([*self._typed_spots(spots, plane)], lines, spots, self._snap)
        drawn, spots = spots, without_repeats([*spots, *typed], named | sources, joins)
        tell_apart((each.record for each in spots if each.record is not None), sources, reading)
        topology = Topology(lines, spots, self._snap)
        if not topology.lines:
            raise refusal(lines[0].record.place, "fault.nothing-to-audit")
        topology.joins += joins
        topology.note_near_misses()
        self._doubt_retraced(topology)
        spots = [each for each in topology.spots if each.lines or each.record is not None]
        self._added["nodes"] += attach_labels(labels, spots, sources)
        nameless = [each for each in spots if each.record is None or not each.record.has("id")]
        nodes = name_spots(spots)
        self._take_heights(nodes)
        sources |= parts.source_nodes(nodes)
        self._add_parts(parts, nodes, plane)
        by_id = self._make_pipes(topology, nodes, plane)
        pipes = [pipe for pieces in by_id.values() for pipe in pieces]
        lost = _cut_off(topology, nodes, sources, _devices(network))
        network["nodes"] = Items(network.place, (each for spot, each in nodes.items() if spot not in lost))
        parts.add_sources(network["nodes"])
        at = dict(zip(lost, plane.as_drawn([*lost.values()]) if lost else [], strict=True))
        cut_off = {nodes[spot]["id"]: join.coordinates for spot, join in at.items()}
        kept = [each for each in pipes if each["from"] not in cut_off]
        self._note_blank_hydrants({at: each for at, each in nodes.items() if at not in lost}, drawn, plane)
        reading.unused += overridden_by_defaults(kept, network.record("pipe_defaults"), reading)
        self._set_aside([each for each in pipes if each["from"] in cut_off], nodes, cut_off)
        origin = Origin(
            self._given,
            reading.columns,
            [node for spot, node in nodes.items() if spot.lines or spot not in lost],
            dict(by_id),
            _numbered_positions(nameless, nodes, plane),
            {each["id"]: cut_off[each["from"]] for each in pipes if each["from"] in cut_off} | cut_off,
        )
        network["pipes"] = DrawnPipes(network.place, kept, origin)
        self._report(plane.as_drawn(sorted(topology.joins)) if topology.joins else [])

    def _doubt_retraced(self, topology: Topology) -> None:
        if retraced := [*topology.retraced()]:
            one, other = (each.record.place for each in retraced[0])
            self._reading.doubts["retraced"] = one
            self._reading.note("assume.doubt-retraced", place=one, other=other)

    def _make_pipes(
        self, topology: Topology, nodes: dict[Spot, Record], plane: Plane
    ) -> dict[str, list[Record]]:
        """Return the pieces of each drawn pipe. The design's own records are laid over pipes and nodes."""
        by_id = defaultdict[str, list[Record]](list)
        for name, pipe in pipe_records(topology.lines, nodes, plane.crs, self._snap, self._reading):
            by_id[name].append(pipe)
        self._lay_over("nodes", {each["id"]: [each] for each in nodes.values()})
        self._lay_over("pipes", {each["id"]: [each] for pieces in by_id.values() for each in pieces} | by_id)
        _list_pieces_in_tests(self._network, by_id)
        return by_id

    def _set_aside(self, pipes: list[Record], nodes: Mapping[Spot, Record], cut_off: Container[str]) -> None:
        """Keep what reaches no source for the map and the plan, and drop the valves that stand in it."""
        network, at = self._network, {node["id"]: tuple(spot.at[:2].tolist()) for spot, node in nodes.items()}
        for pipe in pipes:
            bends = [*map(float, pipe.get("vertices_m", ()))]
            route = (at[pipe["from"]], *zip(bends[::2], bends[1::2], strict=True), at[pipe["to"]])
            self._reading.pipes_cut_off.append(PipeCutOff(pipe["id"], float(pipe["length_m"]), route))
            self._reading.lines_left_out.append(route)
        valves = network.records("regulators")
        if lost := [each for each in valves if is_in_a_drawing(each.place) and each["from"] in cut_off]:
            network["regulators"] = Items(network.place, (each for each in valves if each not in lost))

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
        faults = list[Fault]()
        for given in self._added[key]:
            name = given.text("id") or ""
            if name not in targets:
                kind = say(f"kind.{key[:-1]}")
                hint = "" if len(faults) > _MOST_NAMED else suggestion(name, targets)
                faults.append(given.fault("id", "fault.unknown-id", kind=kind, id=name, hint=hint))
            for record in targets.get(name, ()):
                for each in (each for each in given if given.has(each) and each not in ("id", *_DRAWN)):
                    is_split = each in ("length_m", "profile") and len(targets[name]) > 1
                    is_unfilled = each in ("elevation_m", "ground_m") and record.number(each) == 0
                    if is_split or (
                        record.has(each) and not is_unfilled and not _is_same(record, given, each)
                    ):
                        faults.append(given.fault(each, "fault.drawing-has-it", key=each, other=record.place))
                    record.put(each, given[each], given.place_of(each))
        self._reading.faults += first_of_each_kind(faults)

    def _report_unused(self) -> None:
        found = [*{(*each.values(),): each for each in self._reading.unused}.values()]
        for each in found:
            self._reading.note(f"gap.unused-{each['kind']}", **each)
        if found:
            self._network["unused"] = Items(self._network.place, found)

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


def _devices(network: Record) -> list[Record]:
    return [*network.records("pumps"), *network.records("regulators")]


def _named_ends(links: list[Record]) -> set[str | None]:
    return {each.text(key) for each in links for key in ("from", "to")} - {None}


def _numbered_positions(
    nameless: list[Spot], nodes: Mapping[Spot, Record], plane: Plane
) -> dict[str, tuple[float, float]]:
    """Return where each node that was given a number stands, in the drawing's own coordinates."""
    numbered = [each for each in nameless if each.lines and is_numbered(nodes[each])]
    points = projection.moved(np.array([each.at[:2] for each in numbered]), plane.crs, plane.own)
    return {
        nodes[spot]["id"]: (x, y) for spot, (x, y) in zip(numbered, points.round(8).tolist(), strict=True)
    }


def _cut_off(
    topology: Topology, nodes: Mapping[Spot, Record], sources: set[str | None], devices: list[Record]
) -> dict[Spot, Join]:
    """Note the pieces that hold no source, or with none all but the longest. Return their nodes."""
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
    kept, lost = {spot for piece in fed or pieces[:1] for spot in piece}, dict[Spot, Join]()
    for piece in (each for each in pieces if each[0] not in kept):
        spot = min(piece, key=lambda each: (len(each.lines), *each.at))
        length = sum(line.length for each in piece for line in each.lines) / 2
        record = nodes[spot]
        matters = length or record.text("id") in sources or any(record.number(key) for key in DRAWS_WATER)
        topology.note("cut-off" if matters else "lone-point", spot.at, length, Record(place_of(spot)))
        lost |= dict.fromkeys(piece, topology.joins[-1])
    return lost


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
    drawn = DrawnNetwork(root, reading)
    drawn.take()
    if reading.faults:
        raise InputError(reading.faults)
    return drawn
