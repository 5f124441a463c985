"""From a drawing's coordinates to metres on a plane, and true lengths."""

import re
from functools import lru_cache

import numpy as np
import pyproj
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from auditor.reading.common.errors import refusal
from auditor.reading.gis.features import Array, Feature
from schemas.provenance import Place

DEGREES = "OGC:CRS84"
LOCAL, LOCAL_WKT = "local", 'LOCAL_CS["Local grid",UNIT["metre",1]]'
"""Metres on a plane whose place on the earth is not known."""
_EARTH = Geod(ellps="WGS84")
_TRUE_WITHIN = 0.01
_SMALLEST_NETWORK, _MOST_DEGREES = 5, 360
_UNITS = {
    1.0: "(m|met(re|er)s?|μ|μέτρα)(asl|amsl)?|9001",
    0.3048: "(international)?(ft|foot|feet)|fti|9002",
    1200 / 3937: "us(survey)?(ft|foot|feet)|(ft|foot|feet)us|9003",
    0.1: "dm|decimet(re|er)s?",
    0.01: "cm|centimet(re|er)s?",
    0.001: "mm|millimet(re|er)s?",
    1000.0: "km|kilomet(re|er)s?|9036",
}

pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]


@lru_cache(maxsize=16)
def _with_heights(name: str) -> CRS:
    # These would have PROJ open a file.
    if any(word in name.lower() for word in ("+init", "grids", "parameterfile", "+file")):
        raise ProjError(name)
    return CRS.from_user_input(LOCAL_WKT if name.lower() == LOCAL else name)


@lru_cache(maxsize=16)
def _crs(name: str) -> CRS:
    return _with_heights(name).to_2d()


def known_crs(name: str, place: Place) -> str:
    """By its code if it has one."""
    try:
        crs = _crs(name)
        if crs.is_engineering and crs.axis_info[0].unit_conversion_factor == 1:
            return LOCAL
        _transformer(name, DEGREES)
    except ProjError:
        raise refusal(place, "fault.unknown-crs", crs=name[:80]) from None
    return ":".join(code) if (code := crs.to_authority()) else name


def name_of(crs: str) -> str:
    return crs if len(crs) < 40 else _crs(crs).name[:80]


def is_north_first(name: str) -> bool:
    return bool(_crs(name).axis_info[0].direction == "north")


def in_degrees(name: str) -> bool:
    return _crs(name).is_geographic


def refuse_degrees_as_lengths(features: list[Feature], crs: str) -> None:
    """No network is a few metres across, and one that also lies so near the origin is drawn in degrees."""
    lines = [each for each in features if each.is_line]
    if lines and not in_degrees(crs):
        points = np.concatenate([points[:, :2] for each in lines for points in each.parts])
        size = float(np.ptp(points, axis=0).max())
        if 0 < size < _SMALLEST_NETWORK and np.abs(points).max() <= _MOST_DEGREES:
            raise refusal(lines[0].place, "fault.looks-like-degrees", crs=name_of(crs), size=f"{size:.2g}")


@lru_cache(maxsize=16)
def _transformer(one: str, other: str) -> Transformer:
    return Transformer.from_crs(_crs(one), _crs(other), always_xy=True)


def moved(points: Array, one: str, other: str) -> Array:
    """Rows of x and y, from one CRS to another. A z stays as it is."""
    if one == other or not len(points):
        return points
    if LOCAL in (one, other):
        raise refusal(None, "fault.local-and-crs", crs=name_of(other if one == LOCAL else one))
    found = points.copy()
    found[:, 0], found[:, 1] = _transformer(one, other).transform(
        points[:, 0].tolist(), points[:, 1].tolist()
    )
    return found


def metres_in(unit: str) -> float | None:
    """
    >>> metres_in("Feet"), metres_in("urn:ogc:def:uom:EPSG::9001"), metres_in("degree")
    (0.3048, 1.0, None)
    """
    name = "".join(filter(str.isalnum, re.split("[:/#]", unit)[-1].lower()))
    return next((metres for metres, names in _UNITS.items() if re.fullmatch(names, name)), None)


def plane_unit(name: str) -> float:
    """In metres, or 1 for a CRS in degrees."""
    return 1.0 if in_degrees(name) else float(_crs(name).axis_info[0].unit_conversion_factor)


def is_used_at(crs: str, point: Array) -> bool:
    """Whether the point lies in the area that the CRS is meant for, or within a degree of it."""
    if not (area := _crs(crs).area_of_use):
        return False
    east, north = moved(point[None, :2], crs, DEGREES)[0]
    return bool(area.west - 1 <= east <= area.east + 1 and area.south - 1 <= north <= area.north + 1)


@lru_cache(maxsize=16)
def vertical_unit(name: str) -> float | None:
    """In metres, if the CRS has a vertical axis. It is negative for depths."""
    for axis in _with_heights(name).axis_info[2:]:
        return float(axis.unit_conversion_factor) * (-1 if axis.direction == "down" else 1)
    return None


def has_ellipsoidal_heights(name: str) -> bool:
    return any("ellipsoid" in axis.name.lower() for axis in _with_heights(name).axis_info[2:])


def is_same_crs(one: str, other: str) -> bool:
    """In plan. Raises `ProjError` if either is unknown."""
    code = _crs(one).to_authority()
    return _crs(one).equals(_crs(other), ignore_axis_order=True) or bool(
        code and code == _crs(other).to_authority()
    )


def true_lengths(lines: list[Array], crs: str) -> list[float]:
    """On the ellipsoid, or on a local grid's own plane, in metres."""
    if crs == LOCAL:
        return [float(np.hypot(*np.diff(each[:, :2], axis=0).T).sum()) for each in lines]
    degrees = moved(np.concatenate(lines), crs, DEGREES)
    steps = np.nan_to_num(_EARTH.line_lengths(degrees[:, 0], degrees[:, 1]))
    along, ends = np.concatenate([[0.0], np.cumsum(steps)]), np.cumsum([len(each) for each in lines])
    return [*map(float, along[ends - 1] - along[np.concatenate([[0], ends[:-1]])])]


def away_from(point: Array, bearings: Array, metres: float) -> Array:
    """Return the longitude and latitude at a distance from a point, for each bearing in radians."""
    east, north, distances = (np.full(len(bearings), each) for each in (*point, metres))
    return np.column_stack(_EARTH.fwd(east, north, np.degrees(bearings), distances)[:2])


def plane_for(crs: str, point: Array) -> str:
    """The CRS itself if it has a code and is in true metres there; else the point's zone of UTM."""
    step = np.array([point[:2], point[:2] + 100])
    if (
        len(crs) < 40
        and not in_degrees(crs)
        and abs(true_lengths([step], crs)[0] / np.hypot(100, 100) - 1) < _TRUE_WITHIN
    ):
        return crs
    east, north = moved(step[:1], crs, DEGREES)[0]
    return f"EPSG:{(32601 if north >= 0 else 32701) + int((east + 180) // 6) % 60}"
