"""Standard pipe sizes, in mm as they are sold. docs/methods.md credits the figures."""

import math
from functools import lru_cache
from typing import NamedTuple

from auditor.hydraulics.pipe_series import DUCTILE_IRON, DUCTILE_IRON_DN, PE100, PVC, PVC_EN1452

WALLS = {"pvc": PVC, "pvc_en1452": PVC_EN1452, "pe100": PE100, "ductile_iron": DUCTILE_IRON}
_PLASTICS = ("pvc", "pvc_en1452", "pvc_o", "pe80", "pe100")

# fmt: off
# What is tried for a material with no catalogue.
NOMINAL_BORES = (
    15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900,
    1000, 1200, 1400, 1600, 1800, 2000,
)
NOMINAL_CLASSES = (6, 10, 12.5, 16, 20, 25, 32, 40, 63)
DRIP_BORES = (14.2, 16.2, 17.5, 20.8, 22.2, 25.0, 28.6, 35.0)
"""The usual bores of drip line and tape, which are sold as 16 to 35 mm."""
# fmt: on


class Size(NamedTuple):
    bore_mm: float
    wall_mm: float | None
    outer_mm: float | None


@lru_cache(maxsize=256)
def catalogue_sizes(material: str | None, class_atm: float | None) -> tuple[Size, ...]:
    """The sizes made in a material and class, smallest first; none if there is no such catalogue."""
    walls = WALLS.get(material or "", {}).get(class_atm or 0, {})
    if material == "ductile_iron":
        return tuple(_lined(float(outer), wall) for outer, wall in walls.items())
    return tuple(Size(round(outer - 2 * wall, 6), wall, float(outer)) for outer, wall in walls.items())


def _lined(outer: float, least_wall: float) -> Size:
    """Ductile iron has a nominal wall above its least one, and a lining of mortar inside that.

    >>> _lined(118, 3.0)
    Size(bore_mm=103.2, wall_mm=4.4, outer_mm=118)
    """
    nominal = DUCTILE_IRON_DN[outer]
    wall, lining = (
        round(least_wall + 1.3 + 0.001 * nominal, 6),
        3 if nominal <= 300 else 5 if nominal <= 600 else 6,
    )
    return Size(round(outer - 2 * (wall + lining), 6), wall, outer)


@lru_cache(maxsize=4096)
def pipe_size(
    material: str | None,
    class_atm: float | None,
    outer_mm: float | None,
    inner_mm: float | None = None,
    wall_mm: float | None = None,
) -> Size | None:
    """Bore, wall and outer diameter from whichever are stated, then from the catalogue.

    >>> pipe_size("pvc", 10, 110)
    Size(bore_mm=99.4, wall_mm=5.3, outer_mm=110.0)
    """
    if inner_mm is not None and wall_mm is not None:
        return Size(inner_mm, wall_mm, outer_mm or inner_mm + 2 * wall_mm)
    if inner_mm is not None and outer_mm is not None:
        return Size(inner_mm, (outer_mm - inner_mm) / 2, outer_mm)
    if outer_mm is not None and wall_mm is not None:
        return Size(round(outer_mm - 2 * wall_mm, 6), wall_mm, outer_mm)
    sizes = catalogue_sizes(material, class_atm)
    if inner_mm is None:
        # Ductile iron is ordered by its DN, which is no outer diameter of it.
        by_dn = DUCTILE_IRON_DN if material == "ductile_iron" else {}
        return next(
            (size for size in sizes if outer_mm in (size.outer_mm, by_dn.get(size.outer_mm or 0, -1))), None
        )
    # Catalogues print bores to 0.1 mm.
    listed = next((size for size in sizes if abs(size.bore_mm - inner_mm) < 0.05), None)
    return listed._replace(bore_mm=inner_mm) if listed else Size(inner_mm, None, None)


def other_sizes(material: str | None, class_atm: float | None, size: Size, *, larger: bool) -> list[Size]:
    """The sizes above or below one, nearest first: of its catalogue, or else nominal bores with its wall."""
    wall = size.wall_mm
    sizes = catalogue_sizes(material, class_atm) or [
        Size(float(bore), wall, wall and bore + 2 * wall) for bore in NOMINAL_BORES
    ]
    if larger:
        return [other for other in sizes if other.bore_mm > size.bore_mm]
    return [other for other in reversed(sizes) if other.bore_mm < size.bore_mm]


def has_class_by_wall(material: str | None) -> bool:
    """Return whether a class goes with a known wall. Of any other pipe, it is only what its maker states."""
    return material in WALLS or material in _PLASTICS


def other_classes(material: str | None, class_atm: float, size: Size) -> list[tuple[float, Size]]:
    """The higher classes, nearest first, each with the size that a pipe of this outer diameter then has."""
    if not any(other.outer_mm == size.outer_mm for other in catalogue_sizes(material, class_atm)):
        return [
            (
                float(higher),
                _thickened(size, higher / class_atm) if material in _PLASTICS and class_atm else size,
            )
            for higher in NOMINAL_CLASSES
            if higher > class_atm
        ]
    made = ((higher, pipe_size(material, higher, size.outer_mm)) for higher in WALLS[material or ""])
    return [(float(higher), other) for higher, other in made if other and higher > class_atm]


def _thickened(size: Size, ratio: float) -> Size:
    """A plastic pipe gains its class from its wall, within the same outer diameter."""
    if size.wall_mm is None or size.outer_mm is None:
        return size
    wall = min(math.ceil(10 * size.wall_mm * ratio) / 10, size.outer_mm / 4)
    return Size(round(size.outer_mm - 2 * wall, 6), wall, size.outer_mm)
