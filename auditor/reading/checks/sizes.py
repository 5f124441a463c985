"""Whether a pipe's size keys add up to a pipe."""

from collections.abc import Iterator
from functools import lru_cache
from typing import get_args

from auditor.hydraulics.catalogue import WALLS, catalogue_sizes, pipe_size
from auditor.reading.checks.unit_mistakes import unit_mistakes
from auditor.reading.common.records import Record
from schemas.pipe import Material
from schemas.provenance import Fault, Place

_NUMBERS = ("class_atm", "outer_diameter_mm", "inner_diameter_mm", "wall_mm")
_KEYS = (*_NUMBERS, "material", "roughness_mm", "closed")
_MATERIALS = (None, *get_args(Material))
# Makers round walls and bores separately.
_ROUNDING_MM = 1.0
_THICKEST_LININGS_MM = 12


def size_faults(pipe: Record, *, required: bool) -> Iterator[Fault]:
    """A design has few sizes and many pipes, so a size that was found sound is not looked at again."""
    values = tuple(map(pipe.get, _KEYS))
    if not (all(value is None or isinstance(value, str) for value in values) and _is_sound(values)):
        yield from _faults(pipe, required=required)


@lru_cache(maxsize=4096)
def _is_sound(values: tuple[str | None, ...]) -> bool:
    pipe = Record(Place("", 1))
    pipe.update(zip(_KEYS, values, strict=True))
    return not any(_faults(pipe, required=True))


def _faults(pipe: Record, *, required: bool) -> Iterator[Fault]:
    material = pipe.text("material")
    class_atm, outer, inner, wall = numbers = [pipe.number(key) for key in _NUMBERS]
    if material not in _MATERIALS or any(
        (number or 0) <= 0 and pipe.has(key) for key, number in zip(_NUMBERS, numbers, strict=True)
    ):
        return  # the schema reports these
    if any(unit_mistakes(pipe)):
        return
    if outer is None and inner is None:
        if required:
            yield pipe.fault("", "fault.no-diameter")
        return
    lining = _THICKEST_LININGS_MM if material == "ductile_iron" else 0
    size = pipe_size(material, class_atm, outer, inner, wall)
    if size is None:
        yield _not_in_catalogue(pipe, material, class_atm, outer or 0)
    elif size.bore_mm <= 0 or (size.wall_mm is not None and size.wall_mm <= 0):
        yield pipe.fault("outer_diameter_mm", "fault.no-bore")
    elif (
        outer and inner and wall and abs(outer - inner - 2 * wall) - lining > max(_ROUNDING_MM, 0.02 * outer)
    ):
        yield pipe.fault("wall_mm", "fault.size-contradiction", outer=outer, inner=inner, wall=wall)
    elif (roughness := pipe.number("roughness_mm") or 0) >= size.bore_mm / 2:
        yield pipe.fault("roughness_mm", "fault.roughness-fills-bore", roughness=roughness, bore=size.bore_mm)


def _not_in_catalogue(pipe: Record, material: str | None, class_atm: float | None, outer: float) -> Fault:
    if material is None or class_atm is None:
        return pipe.fault(
            "outer_diameter_mm", "fault.catalogue-needs", key="class_atm" if material else "material"
        )
    if material not in WALLS:
        return pipe.fault("outer_diameter_mm", "fault.no-catalogue", material=material)
    sizes = [size.outer_mm or 0 for size in catalogue_sizes(material, class_atm)]
    if not sizes:
        classes = tuple(WALLS[material])
        return pipe.fault(
            "class_atm", "fault.no-such-class", material=material, value=class_atm, classes=classes
        )
    nearest = [size for size in sizes if size < outer][-1:] + [size for size in sizes if size > outer][:1]
    return pipe.fault(
        "outer_diameter_mm",
        "fault.no-such-size",
        material=material,
        class_atm=class_atm,
        value=outer,
        nearest=tuple(nearest),
    )
