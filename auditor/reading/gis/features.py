"""What every format is read into, and the limits on it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from schemas.provenance import Place

Array = NDArray[np.float64]
_LARGEST = 1e9


class Feature(NamedTuple):
    place: Place
    """Its number in its layer stands for the line, and the layer for the sheet."""
    parts: list[Array]
    """Rows of x, y and z: one row for a point, more for a line. With no part, it is neither."""
    attributes: Mapping[str, Any]
    crs: str | None = None
    folders: tuple[str, ...] = ()
    """Those that hold its layer, the nearest first."""
    hidden: str = ""
    """Why the drawing's author does not see it as part of the plan, such as `frozen`."""
    kind: str = ""
    """What the file calls it, such as `HATCH`."""
    is_unread: bool = False
    """It has no parts that we can read, but may be a pipe or a node."""
    above_ground: tuple[int, ...] = ()
    """The indexes of the parts whose z is a height above the ground, and not a level."""
    block: str = ""
    """The name of the block that it inserts."""
    corners: tuple[tuple[float, float, float], ...] = ()
    """Of the rectangle around a circle or the like, which has no parts but may be a symbol."""

    @property
    def is_line(self) -> bool:
        return any(len(part) > 1 for part in self.parts)


def attributes_of(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    """One that is given twice, and differs, keeps both values, which no key accepts."""
    found: dict[str, Any] = {}
    for name, value in pairs:
        first = found.get(name)
        is_second = first not in (None, "") and value not in (None, "", first)
        found[name] = f"{first} or {value}" if is_second else value if first in (None, "") else first
    return found


def part(points: Sequence[Sequence[float]] | Array) -> Array:
    """Raises `ValueError` unless they are coordinates. A missing z is 0."""
    found = np.array([(*point[:3], 0.0)[:3] for point in points], float).reshape(len(points), 3)
    found[np.isnan(found[:, 2]), 2] = 0.0
    if not (np.abs(found) < _LARGEST).all():
        raise ValueError("a coordinate is no number")
    return found


def parts_of(geometry: Mapping[str, Any] | None) -> Iterator[Array]:
    """Of a geometry in GeoJSON's terms. An area has none."""
    kind = geometry["type"] if geometry else ""
    if geometry and kind == "GeometryCollection":
        yield from (each for member in geometry["geometries"] for each in parts_of(member))
    elif geometry and kind.endswith(("Point", "LineString")):
        members = geometry["coordinates"] if kind.startswith("Multi") else [geometry["coordinates"]]
        yield from (part([each] if kind.endswith("Point") else each) for each in members if len(each))


def counted(features: Iterable[Feature]) -> list[Feature]:
    found, vertices = [], 0
    for feature in features:
        found.append(feature)
        vertices += sum(map(len, feature.parts))
        need_within_limits(feature.place, len(found), vertices)
    return found


def need_within_limits(place: Place, features: int, vertices: int = 0) -> None:
    if features > limits.FEATURES or vertices > limits.VERTICES:
        raise refusal(place, "fault.drawing-too-large", features=limits.FEATURES, vertices=limits.VERTICES)
