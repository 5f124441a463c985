"""From a drawing's coordinates to metres on a plane, and true lengths."""

from functools import lru_cache

import numpy as np
import pyproj
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from auditor.reading.common.errors import refusal
from auditor.reading.gis.features import Array
from schemas.provenance import Place

DEGREES = "OGC:CRS84"
_EARTH = Geod(ellps="WGS84")
_TRUE_WITHIN = 0.01

pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]


@lru_cache(maxsize=16)
def _crs(name: str) -> CRS:
    # These would have PROJ open a file.
    if any(word in name.lower() for word in ("+init", "grids", "parameterfile", "+file")):
        raise ProjError(name)
    return CRS.from_user_input(name).to_2d()


def known_crs(name: str, place: Place) -> str:
    """By its code if it has one."""
    try:
        crs = _crs(name)
        _transformer(name, DEGREES)
    except ProjError:
        raise refusal(place, "fault.unknown-crs", crs=name[:80]) from None
    return ":".join(code) if (code := crs.to_authority()) else name


def is_north_first(name: str) -> bool:
    return bool(_crs(name).axis_info[0].direction == "north")


def in_degrees(name: str) -> bool:
    return _crs(name).is_geographic


@lru_cache(maxsize=16)
def _transformer(one: str, other: str) -> Transformer:
    return Transformer.from_crs(_crs(one), _crs(other), always_xy=True)


def moved(points: Array, one: str, other: str) -> Array:
    """Rows of x and y, from one CRS to another. A z stays as it is."""
    if one == other or not len(points):
        return points
    found = points.copy()
    found[:, 0], found[:, 1] = _transformer(one, other).transform(
        points[:, 0].tolist(), points[:, 1].tolist()
    )
    return found


def height_unit(name: str) -> float:
    """In metres. Where the plane is in feet, so are heights."""
    return 1.0 if in_degrees(name) else float(_crs(name).axis_info[0].unit_conversion_factor)


def is_used_at(crs: str, point: Array) -> bool:
    """Whether the point lies in the area that the CRS is meant for, or within a degree of it."""
    if not (area := _crs(crs).area_of_use):
        return False
    east, north = moved(point[None, :2], crs, DEGREES)[0]
    return bool(area.west - 1 <= east <= area.east + 1 and area.south - 1 <= north <= area.north + 1)


def true_lengths(lines: list[Array], crs: str) -> list[float]:
    """On the ellipsoid, in metres."""
    degrees = moved(np.concatenate(lines), crs, DEGREES)
    steps = np.nan_to_num(_EARTH.line_lengths(degrees[:, 0], degrees[:, 1]))
    along, ends = np.concatenate([[0.0], np.cumsum(steps)]), np.cumsum([len(each) for each in lines])
    return [*map(float, along[ends - 1] - along[np.concatenate([[0], ends[:-1]])])]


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
