"""Lays a terrain model under a network's records."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.common.suffixes import TERRAINS
from auditor.reading.gis.features import Array, Feature
from auditor.reading.gis.heights import DEEPEST_TRENCH_M
from auditor.reading.gis.layers import Plane
from auditor.reading.gis.projection import known_crs
from auditor.reading.gis.topology import along
from auditor.reading.gis.zeros import drop_false_zeros

if TYPE_CHECKING:
    from auditor.reading.gis.terrain import Terrain

_USUAL_COVER_M = 1.0
_LEAST_DOUBT_M, _DEVIATIONS = 0.5, 3
_FINEST_M, _MOST_SAMPLES = 1.0, 5000
_Nodes = Mapping[str | None, Record]


def _terrain(network: Record, reading: Reading, around: Array, crs: str, drawing_crs: str) -> "Terrain":
    from auditor.reading.gis.terrain import Terrain

    path = reading.referred(network.text("ground") or "", network.place_of("ground"), TERRAINS)
    return Terrain(path, reading, around, crs, drawing_crs)


def with_levels(features: list[Feature], plane: Plane, network: Record, reading: Reading) -> list[Feature]:
    """Return the features with levels in place of heights above the ground, or with none if it is unknown."""
    relative = [(each, at) for each in features for at in each.above_ground]
    if not relative:
        return features
    points = np.concatenate([plane.parts(each)[at] for each, at in relative])
    if network.text("ground"):
        levels = _terrain(network, reading, points, plane.crs, plane.own).at(points) + points[:, 2]
    else:
        levels = np.zeros(len(points))
        reading.note("assume.z-needs-terrain", file=relative[0][0].place.file)
    levels[np.isnan(levels) | (points[:, 2] == 0)] = 0  # as in a flat drawing
    parts, start = {each.place: [*each.parts] for each, _ in relative}, 0
    for each, at in relative:
        end = start + len(each.parts[at])
        parts[each.place][at], start = np.column_stack([each.parts[at][:, :2], levels[start:end]]), end
    return [each._replace(parts=parts.get(each.place, each.parts), above_ground=()) for each in features]


def lay_on_terrain(network: Record, reading: Reading) -> None:
    if not (stated := network.text("crs")):
        raise refusal(network.place_of("ground"), "fault.no-crs")
    crs = known_crs(stated, network.place_of("crs"))
    nodes = {each.text("id"): each for each in network.records("nodes")}
    placed = {name: each for name, each in nodes.items() if None not in map(each.number, ("x_m", "y_m"))}
    pipes = [
        each for each in network.records("pipes") if {each.text("from"), each.text("to")} <= placed.keys()
    ]
    depths = _depths_at_nodes(pipes, network.record("pipe_defaults"))
    points = np.array([_position(each) for each in placed.values()], float).reshape(-1, 2)
    around = np.vstack([points, *map(_bends, pipes)])
    terrain = _terrain(network, reading, around, crs, network.text("drawing_crs") or crs)
    are_grounds = network.text("imported") == "true" and not network.has("levels")
    grounds = _ground_levels(placed, points, pipes, terrain)
    drop_false_zeros(network, reading, grounds, 0.0 if are_grounds else _USUAL_COVER_M)
    assumed = _fill_node_levels(placed, grounds, depths, are_grounds=are_grounds)
    _write_long_sections(pipes, placed, assumed, terrain, reading)


def _depths_at_nodes(pipes: list[Record], defaults: Record) -> dict[str | None, float]:
    """Return the depth of the deepest axis at each node."""
    depths: dict[str | None, float] = {}
    for pipe in pipes:
        for end in map(pipe.text, ("from", "to")):
            depths[end] = max(depths.get(end, 0.0), _depth(pipe, defaults))
    return depths


def _ground_levels(
    placed: _Nodes, points: Array, pipes: list[Record], terrain: "Terrain"
) -> dict[int, float]:
    """Return the terrain's level by the `id` of each node's and profile point's record."""
    grounds = dict(zip(map(id, placed.values()), terrain.at(points).tolist(), strict=True))
    for pipe in (each for each in pipes if each.has("profile")):
        profile, first, last = pipe.records("profile"), placed[pipe.text("from")], placed[pipe.text("to")]
        chainages = np.array([each.number("chainage_m") or 0.0 for each in profile])
        grounds |= zip(map(id, profile), terrain.at(_on_route(pipe, first, last, chainages)), strict=True)
    return grounds


def _fill_node_levels(
    placed: _Nodes, grounds: Mapping[int, float], depths: Mapping[str | None, float], *, are_grounds: bool
) -> set[str | None]:
    """Give the nodes the levels that they lack. Return the names of those whose axis is assumed."""
    assumed = set[str | None]()
    for name, node in placed.items():
        ground = grounds[id(node)]
        if are_grounds and node.has("elevation_m") and not node.has("ground_m"):
            node["ground_m"] = node.pop("elevation_m")
        if not (node.has("ground_m") or math.isnan(ground)):
            node["ground_m"] = f"{ground:.3f}"
        if not node.has("elevation_m") and (level := node.number("ground_m")) is not None:
            node["elevation_m"] = f"{level - depths.get(name, _USUAL_COVER_M):.3f}"
            assumed.add(name)
    return assumed


def _write_long_sections(
    pipes: list[Record], placed: _Nodes, assumed: set[str | None], terrain: "Terrain", reading: Reading
) -> None:
    doubt, outside = max(_DEVIATIONS * terrain.noise, _LEAST_DOUBT_M), []
    for pipe in pipes:
        first, last = placed[pipe.text("from")], placed[pipe.text("to")]
        if None not in (
            pipe.number("length_m") or None,
            first.number("elevation_m"),
            last.number("elevation_m"),
        ):
            long_section = _LongSection(pipe, first, last, terrain)
            long_section.write(doubt, is_assumed=not assumed.isdisjoint(map(pipe.text, ("from", "to"))))
            outside += [pipe.text("id")] * bool(np.isnan(long_section.ground).any())
    if following := [each.text("id") for each in pipes if each.has("axis_doubt_m")]:
        reading.note("assume.axis-under-terrain", count=len(following), pipes=tuple(following), doubt=doubt)
    if outside:
        reading.note("assume.beyond-terrain", pipes=tuple(outside))


def _position(node: Record) -> list[float | None]:
    return [node.number("x_m"), node.number("y_m")]


def _bends(pipe: Record) -> Array:
    between = [as_number(each) or 0.0 for each in pipe.get("vertices_m") or ()]
    return np.array(between[: len(between) // 2 * 2]).reshape(-1, 2)


def _on_route(pipe: Record, first: Record, last: Record, chainages: Array) -> Array:
    """Return x and y at some chainages of a pipe."""
    route = np.array([_position(first), *_bends(pipe), _position(last)], float)
    distances = along(route)
    wanted = chainages / (pipe.number("length_m") or 1.0) * distances[-1]
    return np.column_stack([np.interp(wanted, distances, axis) for axis in route.T])


def _depth(pipe: Record, defaults: Record) -> float:
    """Return the depth of the pipe's axis under the cover that is specified."""
    keys: Mapping[str, object] = {**defaults, **pipe}
    size = as_number(keys.get("outer_diameter_mm")) or as_number(keys.get("inner_diameter_mm")) or 0.0
    return (as_number(keys.get("cover_m")) or _USUAL_COVER_M) + size / 2000


class _LongSection:
    def __init__(self, pipe: Record, first: Record, last: Record, terrain: "Terrain") -> None:
        self._pipe, length = pipe, pipe.number("length_m") or 0.0
        self._own = {
            chainage: each
            for each in pipe.records("profile")
            if (chainage := each.number("chainage_m")) and each.number("elevation_m") is not None
        }
        count = min(math.ceil(length / max(terrain.cell_m / 2, _FINEST_M)), _MOST_SAMPLES)
        even = np.linspace(0, length, count + 1)[:-1].round(1)
        even = even[[all(abs(each - own) > 0.01 for own in self._own) for each in even]]
        self._stations = stations = np.unique(
            [0, *even, *(each for each in self._own if each < length), length]
        )
        self.ground = terrain.at(_on_route(pipe, first, last, stations))
        known = [(0.0, first), *self._own.items(), (length, last)]
        levels = [each.number("elevation_m") or 0.0 for _, each in known]
        self._axis = np.interp(stations, [at for at, _ in known], levels)

    def write(self, doubt: float, *, is_assumed: bool) -> None:
        """An axis that is stated stays. One that would tunnel under a hill is not believed."""
        depth, inner = self.ground - self._axis, np.arange(1, len(self._stations) - 1)
        whole, deepest = not np.isnan(depth).any(), np.nanmax([0, *depth[1:-1]])
        is_tunnel = deepest > np.nanmax([0, depth[0], depth[-1]]) + DEEPEST_TRENCH_M
        if not (whole or self._own):
            self._pipe["beyond_terrain"] = "true"
        if not self._own and (is_assumed or is_tunnel):
            self._pipe["axis_doubt_m"] = f"{doubt:.2f}"
            if whole:
                self._follow(depth, doubt)
                return
        chosen = {int(at) for at in inner if self._stations[at] in self._own}
        if len(inner) and not np.isnan(depth[inner]).all():
            chosen |= {1 + int(each(depth[inner])) for each in (np.nanargmin, np.nanargmax)}
        chosen |= {
            *(_corners(self._stations, self.ground, doubt) if whole else inner[np.isnan(depth[inner])][:1])
        }
        self._set({int(at): self._axis[at] for at in chosen})

    def _follow(self, depth: Array, doubt: float) -> None:
        """The axis keeps the depths of its ends below the ground."""
        axis = self.ground - np.interp(self._stations, self._stations[[0, -1]], depth[[0, -1]])
        self._set({at: round(axis[at], 3) for at in _corners(self._stations, axis, doubt)})

    def _set(self, levels: Mapping[int, float]) -> None:
        if len(self._own) < len(self._pipe.get("profile") or ()) or not levels:
            return  # the schema says what is wrong with its own points
        points = []
        for at in sorted(levels):
            point = self._own.get(self._stations[at]) or Record(self._pipe.place)
            point.setdefault("chainage_m", repr(float(self._stations[at])))
            point.setdefault("elevation_m", repr(float(levels[at])))
            if not (point.has("ground_m") or math.isnan(self.ground[at])):
                point["ground_m"] = f"{self.ground[at]:.3f}"
            points.append(point)
        if [*self._own] == sorted(self._own) and max(self._own, default=0) < self._stations[-1]:
            self._pipe["profile"] = Items(self._pipe.place, points)


def _corners(stations: Array, levels: Array, within: float) -> list[int]:
    """Return the inner points that Douglas and Peucker's method keeps, judged by the gap in height."""
    found, waiting = [], [(0, len(levels) - 1)]
    while waiting:
        ends = [*waiting.pop()]
        span = slice(ends[0], ends[1] + 1)
        gaps = np.abs(levels[span] - np.interp(stations[span], stations[ends], levels[ends]))
        if gaps.max() > within:
            found.append(at := ends[0] + int(gaps.argmax()))
            waiting += [(ends[0], at), (at, ends[1])]
    return found
