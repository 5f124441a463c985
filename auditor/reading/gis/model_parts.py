"""Puts a model's reservoirs, tanks, demands and valves into the network, and names what cannot go in."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

import shapely

from auditor.reading.common.drawn import first_of_each_kind
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.gis.features import Array, Feature
from auditor.reading.gis.model_layers import Model, Role
from auditor.reading.gis.topology import SAME_M, Spot, dots
from auditor.reading.gis.unused import first_few, is_a_pattern, unused
from schemas.provenance import Place
from schemas.text import say

_LISTS: dict[Role, tuple[str, ...]] = {"pump": ("pumps",), "valve": ("regulators", "valves")}
_SOURCE = "source"
"""A point's record holds its source under this key, until its node has a name."""


class ModelParts:
    def __init__(
        self, model: Model, roles: Mapping[Role, Sequence[Feature]], network: Record, reading: Reading
    ) -> None:
        self._model, self._roles, self._network, self._reading = model, roles, network, reading
        self._sources: dict[str, Record] = {}

    def mark_sources(self, spots: Sequence[Spot]) -> None:
        """In a drawing that is no model, a tank may be a farmer's. There the design's own list counts."""
        if self._network.records("sources") and not self._model.is_model:
            return
        kinds: tuple[Role, ...] = ("reservoir", "tank")
        sources = {each.place: self._model.source(each, role) for role in kinds for each in self._roles[role]}
        for spot in spots:
            if spot.record is not None and spot.record.place in sources:
                spot.record[_SOURCE] = sources[spot.record.place].clone()

    def source_nodes(self, nodes: Mapping[Spot, Record]) -> set[str | None]:
        self._sources = {node["id"]: node.pop(_SOURCE) for node in nodes.values() if _SOURCE in node}
        return {*self._sources}

    def add_sources(self, nodes: Sequence[Record]) -> None:
        """A head that the design states counts before the layer's."""
        network, reading = self._network, self._reading
        typed, added = {each.text("node"): each for each in network.records("sources")}, list[str]()
        for node in (each for each in nodes if each.get("id") in self._sources):
            name, source = node["id"], self._sources[node["id"]]
            if not (node.has("elevation_m") or network.has("ground")):
                node["elevation_m"] = source["head_m"]
                reading.note("assume.reservoir-level")
            if name not in typed:
                source["node"] = name
                _append(network, "sources", source)
            elif typed[name].has("head_m"):
                if (head := typed[name].number("head_m")) and head != source.number("head_m"):
                    reading.note("assume.head-typed", node=name, head=head, drawn=source.number("head_m"))
                continue
            else:
                for key in (each for each in source if not typed[name].has(each)):
                    typed[name].put(key, source[key], source.place)
            added.append(name)
        if added:
            reading.note("assume.drawn-sources", nodes=tuple(added))

    def add_demands(self, nodes: Mapping[Spot, Record]) -> None:
        """As in EPANET, a junction's listed demands replace its own."""
        by_id, totals = {node["id"]: node for node in nodes.values()}, defaultdict[str, float](float)
        unknown = []
        for feature in self._roles["demand"]:
            name, flow = self._model.demand(feature)
            totals[name] += flow
            if name not in by_id:
                cause = {"kind": say("kind.node"), "id": name[:60], "hint": ""}
                unknown.append(Record(feature.place).fault("", "fault.unknown-id", **cause))
        self._reading.faults += first_of_each_kind(unknown)
        for name in totals.keys() & by_id.keys():
            by_id[name]["demand_lps"] = f"{totals[name]:.12g}"
        if totals:
            self._reading.note("assume.listed-demands", nodes=tuple(totals))

    def add_devices(
        self, nodes: Mapping[Spot, Record], route: Callable[[Feature], list[Array]], snap: float
    ) -> Iterator[tuple[Feature, str | None]]:
        """Yield each pump and valve with the design's list that now holds it, if any does."""
        network, node_at = self._network, _node_finder(nodes, snap)
        listed = {role: _listed(network, role) for role in _LISTS}
        lacking = defaultdict[tuple[str, Place], list[str]](list)
        for role, feature in ((kind, each) for kind in _LISTS for each in self._roles[kind]):
            parts, name = route(feature), self._model.id_of(feature)
            ends = [node_at(point) for point in (parts[0][0], parts[-1][-1])]
            marks = (name, frozenset(ends), *(("source", end) for end in ends))
            held = next(filter(None, map(listed[role].get, marks)), None)
            valve = role == "valve" and not held and self._model.regulator(feature)
            if valve and len({*ends, None}) == 3:
                valve["from"], valve["to"] = ends
                _append(network, held := "regulators", valve)
            if not held:
                lacking[role, feature.place._replace(line=1)].append(name or str(feature.place.line))
            yield feature, held
        for (kind, layer), names in lacking.items():
            self._reading.unused.append(unused(kind, layer, first_few(names)))

    def note_patterns(self, points: Sequence[Feature]) -> None:
        patterned = Counter(
            (feature.place._replace(line=1), name)
            for feature in (points if self._model.is_model else ())
            for name in filter(is_a_pattern, feature.attributes)
            if self._model.varies_by(name, feature)
        )
        self._reading.unused += (unused("pattern", *each) for each in patterned)


def _listed(network: Record, role: Role) -> dict[object, str]:
    """Return the list that holds each pump or valve of the design, by its id and by its nodes."""
    found: dict[object, str] = {}
    for key in _LISTS[role]:
        for each in network.records(key):
            ends = [*filter(None, map(each.text, ("from", "to")))]
            # One that is drawn as a point stands at either of its nodes.
            found |= dict.fromkeys(
                (each.text("id"), frozenset(ends), *(frozenset([end]) for end in ends)), key
            )
    pumped = (each for each in network.records("sources") if role == "pump" and each.has("pump"))
    return found | {("source", each.text("node")): "sources" for each in pumped}


def _node_finder(nodes: Mapping[Spot, Record], snap: float) -> Callable[[Array], str | None]:
    names, tree = [each["id"] for each in nodes.values()], shapely.STRtree(dots([each.at for each in nodes]))

    def node_at(point: Array) -> str | None:
        near = tree.query_nearest(shapely.Point(point[:2]), max_distance=snap + SAME_M)
        return str(names[near[0]]) if len(near) else None

    return node_at


def _append(network: Record, key: str, record: Record) -> None:
    if not network.get(key):
        network[key] = Items(network.place)
    if isinstance(network[key], Items):  # else the schema says what is wrong
        network[key].add(record, record.place)
