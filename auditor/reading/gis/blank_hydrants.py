"""Finds what a drawing shows as a hydrant, but gives no demand. It would pass for a junction."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

import numpy as np
import shapely

from auditor.reading.common.defaults import is_hydrant
from auditor.reading.common.errors import InputError
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import folded
from auditor.reading.gis.features import Array, Feature
from auditor.reading.gis.layers import Plane
from auditor.reading.gis.model_layers import plain
from auditor.reading.gis.topology import Spot
from auditor.reading.gis.unused import first_few, unused

_DRAWS = ("outlets", "demand_lps", "outlet_flow_lps", "emitter_lps", "area_ha")
_HYDRANT = re.compile(r"h?[iy]drant|(?<![a-z])hydr?(?![a-z])|υδροληψ|υδροστομ|[iy]drol[ih]ps|offtake|turnout")
_AND_OTHERS = re.compile(r"[&+]|(?<![^\W_])(?:and|και)(?![^\W_])")
_JUNCTION = re.compile(r"junc|node|joint|(?<![a-z])tees?(?![a-z])|κομβ|ko[mn][bv]")
_FITTING = re.compile(r"valve|washout|drain|bend|reservoir|tank|pump|βαλβιδ|δικλ|αερ.?εξαγ|εκκενωτ|δεξαμεν")
_TYPE_FIELD = re.compile(r"type$|^(?:kind|category|τυποσ|ειδοσ|typos|eidos)")
_WIDEST_SYMBOL_M = 50.0

_Group = tuple[str, ...]
"""The points of one layer that have the same block and type."""


@lru_cache(maxsize=1024)
def _says_hydrant(name: str) -> bool:
    return bool(_HYDRANT.search(folded(name)) and not _AND_OTHERS.search(folded(name)))


def _is_on_a_layer_of_hydrants(feature: Feature) -> bool:
    """A folder of hydrants may hold one of junctions."""
    for name in (feature.place.sheet, *feature.folders):
        if _says_hydrant(name) or _JUNCTION.search(folded(name)) or _FITTING.search(folded(name)):
            return _says_hydrant(name)
    return False


def _own_names(feature: Feature) -> list[str]:
    types = (value for name, value in feature.attributes.items() if _TYPE_FIELD.search(plain(name)))
    return [folded(each) for each in (*types, feature.block) if each and isinstance(each, str)]


def _group(feature: Feature) -> _Group:
    return feature.place.file, folded(feature.place.sheet), *_own_names(feature)


def _where(spot: Spot) -> tuple[float, ...]:
    return tuple(spot.at[:2].round(2).tolist())


class BlankHydrants:
    def __init__(self, nodes: Mapping[Spot, Record], exempt: Collection[str | None], network: Record) -> None:
        """`exempt` are the ids of the sources, and of the ends of pumps and valves."""
        self._nodes, self._exempt = nodes, exempt
        self._has_a_default = any(map(network.record("hydrant_defaults").has, _DRAWS))
        self._layers: set[tuple[str, str]] = set()
        """Those whose plain points are hydrants, although their names do not say so."""

    def _is_settled(self, node: Record) -> bool:
        """A demand of 0 is an answer too."""
        takes_the_default = self._has_a_default and is_hydrant(node)
        return any(map(node.has, _DRAWS)) or takes_the_default or node.text("id") in self._exempt

    def points(self, features: Sequence[Feature], drawn: Iterable[Spot]) -> Iterator[Record]:
        """`drawn` are their spots, before those at one place became one."""
        by_place, groups = {each.place: each for each in features}, defaultdict[_Group, list[Spot]](list)
        kept, first = {_where(spot): spot for spot in self._nodes}, dict[_Group, Feature]()
        for spot in drawn:
            if spot.record is not None and spot.record.place in by_place and _where(spot) in kept:
                group = _group(feature := by_place[spot.record.place])
                groups[group].append(spot if spot in self._nodes else kept[_where(spot)])
                first.setdefault(group, feature)
        wet = {group for group, spots in groups.items() if any(is_hydrant(self._nodes[at]) for at in spots)}
        has_junctions_apart = any(self._are_junctions(each, groups[each]) for each in groups.keys() - wet)
        for group, spots in groups.items():
            feature, (_, layer, *own) = first[group], group
            is_another_thing = any(_JUNCTION.search(each) or _FITTING.search(each) for each in own or [layer])
            is_apart = group in wet and has_junctions_apart and not is_another_thing
            by_layer = _is_on_a_layer_of_hydrants(feature) and not (
                own and is_another_thing and group not in wet
            )
            if is_apart and not _JUNCTION.search(layer):
                self._layers.add((feature.place.file, feature.place.sheet))
            blank = [self._nodes[each]["id"] for each in spots if not self._is_settled(self._nodes[each])]
            if blank and (is_apart or by_layer or any(map(_says_hydrant, own))):
                yield unused("blank-demand", feature.place, first_few([*dict.fromkeys(blank)]))

    def _are_junctions(self, group: _Group, spots: list[Spot]) -> bool:
        """Of points that draw no water: they are called so, or they stand where pipes branch."""
        name = " ".join(group[2:]) or group[1]
        own = [each for each in spots if self._nodes[each].text("id") not in self._exempt]
        is_at_a_branch = not _FITTING.search(name) and any(len(each.lines) > 2 for each in own)
        return bool(own) and bool(_JUNCTION.search(name) or is_at_a_branch)

    def symbols(self, left_out: Iterable[Feature], plane: Plane, snap: float) -> Iterator[Record]:
        """Yield the circles and small outlines on a pipe that stand for no node. Call `points` first."""
        marks = [
            (each, box)
            for each in left_out
            if ((each.place.file, each.place.sheet) in self._layers or _is_on_a_layer_of_hydrants(each))
            and (box := _extent(each, plane)) is not None
        ]
        if not marks:
            return
        lines = {id(line): line for spot in self._nodes for line in spot.lines}.values()
        pipes = shapely.STRtree([shapely.LineString(each.points[:, :2]) for each in lines])
        settled = (spot for spot, node in self._nodes.items() if self._is_settled(node))
        known = shapely.STRtree([shapely.Point(each.at[:2]) for each in settled])
        found = defaultdict[tuple[str, str], list[Feature]](list)
        for feature, box in marks:
            if len(pipes.query(box, "dwithin", snap)) and not len(known.query(box, "dwithin", snap)):
                found[feature.place.file, feature.place.sheet].append(feature)
        for features in found.values():
            centres = (_outline(each)[:, :2] for each in features)
            at = ["({:.9g}, {:.9g})".format(*(each.min(axis=0) + each.max(axis=0)) / 2) for each in centres]
            yield unused("symbol", features[0].place, first_few(at))


def _outline(feature: Feature) -> Array:
    closed = (each for each in feature.parts if len(each) > 2 and np.allclose(each[0], each[-1], 0, 1e-7))
    return next(closed, np.array(feature.corners, float).reshape(-1, 3))


def _extent(feature: Feature, plane: Plane) -> shapely.Geometry | None:
    """Return the rectangle around it, if it is small enough for a symbol."""
    if not len(outline := _outline(feature)):
        return None
    try:
        (points,) = plane.parts(feature._replace(parts=[outline]))
    except InputError:  # it lies outside the CRS, as a legend may
        return None
    is_small = np.ptp(points[:, :2], axis=0).max() <= _WIDEST_SYMBOL_M
    return shapely.MultiPoint(points[:, :2]).envelope if is_small else None
