"""A design's layers as lines and spots on one plane."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.gis import projection
from auditor.reading.gis.attributes import records_of
from auditor.reading.gis.features import Array, Feature
from auditor.reading.gis.model_layers import Model
from auditor.reading.gis.topology import SAME_M, Line, Spot
from schemas.provenance import Join

_ADDED_UP = ("outlets", "demand_lps", "area_ha")
_WIDEST_DEGREES = 5


class Plane:
    """`own` is the CRS of the drawing's pipes, and `crs` the one in metres that the audit works in."""

    def __init__(self, network: Record, features: Sequence[Feature]) -> None:
        stated, first = network.text("crs"), features[0]
        self._stated = stated and projection.known_crs(stated, network.place_of("crs"))
        self._stated_height_unit = projection.vertical_unit(stated) if stated else None
        self._known: dict[str, str] = {}
        self._too_wide = _too_wide_for_degrees(features) if self._stated == projection.LOCAL else set()
        self.own = self._crs_of(first)
        start = self._moved(first.parts[0][:1], first, self._stated or self.own)
        self.crs = projection.plane_for(self._stated or self.own, start[0])

    def _crs_of(self, feature: Feature) -> str:
        if feature.crs and feature.crs not in self._known:
            self._known[feature.crs] = projection.known_crs(feature.crs, feature.place)
        crs = self._known.get(feature.crs or "")
        # A GeoJSON that names no CRS is in degrees, if its figures can be.
        if crs and projection.in_degrees(crs) and (np.abs(feature.parts[0][0, :2]) > (360, 90)).any():
            crs = None
        if crs == projection.LOCAL or (crs == projection.DEGREES and feature.place.file in self._too_wide):
            crs = self._stated or crs
        if crs and self._stated == projection.LOCAL != crs:
            raise refusal(feature.place, "fault.local-and-crs", crs=projection.name_of(crs))
        if not (crs := crs or self._stated):
            raise refusal(feature.place, "fault.no-crs")
        return crs

    def _moved(self, points: Array, feature: Feature, target: str) -> Array:
        crs = self._crs_of(feature)
        found = projection.moved(points, crs, target) * (1, 1, self._height_unit(feature, crs))
        if not (np.abs(found) < 1e8).all() or (
            projection.in_degrees(crs) and np.abs(points[:, 1]).max() > 90
        ):
            raise refusal(feature.place, "fault.outside-crs", crs=crs[:80])
        return np.asarray(found)

    def _height_unit(self, feature: Feature, crs: str) -> float:
        """In metres. Where the plane is in feet, so are heights, unless a vertical CRS says otherwise."""
        own = projection.vertical_unit(feature.crs) if feature.crs else None
        return (
            own or (self._stated_height_unit if crs == self._stated else None) or projection.plane_unit(crs)
        )

    def parts(self, feature: Feature) -> list[Array]:
        return [self._moved(each, feature, self.crs) for each in feature.parts]

    def as_drawn(self, joins: Sequence[Join]) -> list[Join]:
        """In the drawing's own coordinates, to be found there."""
        points = projection.moved(np.array([each[1:3] for each in joins]), self.crs, self.own)
        digits = 7 if projection.in_degrees(self.own) else 2
        return [
            each._replace(x=round(x, digits), y=round(y, digits))
            for each, (x, y) in zip(joins, points.tolist(), strict=True)
        ]


def _too_wide_for_degrees(features: Sequence[Feature]) -> set[str]:
    """Return the GeoJSON files, which need name no CRS, if the drawing is too wide to be in degrees."""
    points = np.concatenate([points[:, :2] for each in features for points in each.parts])
    files = {each.place.file for each in features if each.place.file.lower().endswith(".geojson")}
    return files if np.ptp(points, axis=0).max() > _WIDEST_DEGREES else set()


def lines_of(features: Sequence[Feature], plane: Plane, reading: Reading, model: Model) -> Iterator[Line]:
    """The parts of a multi-line share its record, and are one line where they follow on."""
    for feature, record in zip(features, records_of(features, "pipes", reading, model), strict=True):
        runs: list[list[Array]] = []
        for points in plane.parts(feature):
            if runs and np.hypot(*(runs[-1][-1][-1, :2] - points[0, :2])) <= SAME_M:
                runs[-1].append(points)
            else:
                runs.append([points])
        yield from (Line(np.concatenate(run), record, start_m=1e7 * at) for at, run in enumerate(runs))


def spots_of(features: Sequence[Feature], plane: Plane, reading: Reading, model: Model) -> Iterator[Spot]:
    for feature, record in zip(features, records_of(features, "nodes", reading, model), strict=True):
        yield from (Spot(points[0], record.clone()) for points in plane.parts(feature))


def without_repeats(spots: list[Spot], named: set[str | None], joins: list[Join]) -> list[Spot]:
    """Points at one place are one node, with all their outlets. Those that something names stay apart."""
    by_place, kept = defaultdict[tuple[float, ...], list[Spot]](list), []
    for spot in spots:
        by_place[tuple(spot.at[:2].round(2))].append(spot)
    for group in by_place.values():
        pairs = [(each, each.record) for each in group if each.record is not None]
        pairs.sort(
            key=lambda each: (each[1].text("id") not in named, -len(each[1]), each[1].text("id") or "")
        )
        (spot, first), seen = pairs[0], [dict(pairs[0][1])]
        kept.append(spot)
        for other, record in pairs[1:]:
            if record.text("id") in named and record.text("id") != first.text("id"):
                kept.append(other)
                continue
            joins.append(Join("repeated-point", spot.at[0], spot.at[1], 0.0, (record.place, first.place)))
            if record not in seen:
                seen.append(dict(record))
                merge_points(first, record)
    return kept


def merge_points(first: Record, other: Record) -> None:
    for key, value in other.items():
        mine, theirs = first.number(key), other.number(key)
        if key in _ADDED_UP and mine is not None and theirs is not None:
            first[key] = f"{mine + theirs:.12g}"
        elif key != "id" and first.setdefault(key, value) != value and (mine is None or mine != theirs):
            raise refusal(other.place, "fault.points-coincide", key=key, other=first.place)
