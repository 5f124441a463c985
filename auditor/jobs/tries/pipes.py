"""The sizes and classes that a pipe is offered, and the changes that give it one of them."""

from collections.abc import Iterator
from typing import Any

from auditor.hydraulics import NOMINAL_CLASSES, Size, catalogue_sizes, other_classes, pipe_size
from auditor.hydraulics.catalogue import WALLS, has_class_by_wall
from auditor.reading.common.errors import refusal
from auditor.remedies.series import Stock, values_for, with_bore
from auditor.writing.plain_data import Path
from schemas.design import FARM_KINDS, Design
from schemas.finding import Change
from schemas.pipe import PipeStock


def pipes_of(design: Design) -> dict[Path, Any]:
    """Return by its path all that has a bore: the network's pipes, and the mains and laterals of farms."""
    found: dict[Path, Any] = {
        ("network", "pipes", pipe.id): pipe for pipe in (design.network.pipes if design.network else ())
    }
    for kind in FARM_KINDS:
        for works in kind.records(design):
            for name, part in works:
                if getattr(part, "inner_diameter_mm", None) or getattr(part, "outer_diameter_mm", None):
                    found[kind.key, works.id, name] = part
    return found


def _size(pipe: PipeStock) -> Size | None:
    return pipe_size(
        pipe.material, pipe.class_atm, pipe.outer_diameter_mm, pipe.inner_diameter_mm, pipe.wall_mm
    )


def present(pipe: Any) -> dict[str, object]:
    """Return what the page must know of a pipe to offer it another size."""
    if not isinstance(pipe, PipeStock):
        return {"bore": pipe.inner_diameter_mm, "classes": []}
    size, material = _size(pipe), pipe.material or ""
    return {
        "material": material,
        "class": pipe.class_atm,
        "bore": size and round(size.bore_mm, 2),
        "outer": size and size.outer_mm and round(size.outer_mm, 2),
        "classes": sorted({*WALLS.get(material, NOMINAL_CLASSES), *filter(None, [pipe.class_atm])}),
        "stated": not has_class_by_wall(material),
    }


def catalogue(material: str) -> list[dict[str, float | None]]:
    return [
        {"class": atm, "outer": size.outer_mm, "bore": size.bore_mm}
        for atm in WALLS.get(material, ())
        for size in catalogue_sizes(material, atm)
    ]


def resized(
    path: Path, pipe: Any, outer: float | None, bore: float | None, class_atm: float | None
) -> Iterator[Change]:
    """Yield the changes for a size of the catalogue, a bore, a class, or a size and a class."""
    if not isinstance(pipe, PipeStock):
        if outer or class_atm:
            raise refusal(None, "try.only-a-bore")
        yield from [Change((*path, "inner_diameter_mm"), bore)] if bore else ()
        return
    atm, own = class_atm or pipe.class_atm, _size(pipe)
    if own is None:
        # A drawing's pipe may have no size yet.
        given = {"outer_diameter_mm": outer, "inner_diameter_mm": bore, "class_atm": class_atm}
        yield from (Change((*path, key), value) for key, value in given.items() if value)
        return
    if outer:
        size = _made(pipe.material, atm, outer)
    elif bore:
        # The class comes first, so that the bore is the one that was typed.
        size = with_bore(_in_class(pipe, own, atm), bore)
    else:
        size = _in_class(pipe, own, atm)
    values = values_for(pipe, Stock(pipe.material, atm, size))
    yield from (Change((*path, key), value) for key, value in values.items())


def _made(material: str | None, atm: float | None, outer: float) -> Size:
    if size := next((each for each in catalogue_sizes(material, atm) if each.outer_mm == outer), None):
        return size
    raise refusal(None, "try.not-made", size=f"{outer:g}", atm=f"{atm:g}" if atm else "–")


def _in_class(pipe: PipeStock, own: Size, atm: float | None) -> Size:
    """Return the size that the pipe has in another class, within the same outer diameter."""
    if not (atm and pipe.class_atm) or atm == pipe.class_atm:
        return own
    if any(each.outer_mm == own.outer_mm for each in catalogue_sizes(pipe.material, pipe.class_atm)):
        return _made(pipe.material, atm, own.outer_mm or 0)
    if atm < pipe.class_atm:
        return own
    higher = other_classes(pipe.material, pipe.class_atm, own)
    if size := next((size for each, size in higher if each >= atm), None):
        return size
    raise refusal(None, "try.not-made", size=f"{own.outer_mm or own.bore_mm:g}", atm=f"{atm:g}")
