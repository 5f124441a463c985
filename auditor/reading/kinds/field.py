"""Whether a field's keys fit together."""

from collections.abc import Iterator
from itertools import pairwise

from auditor.reading.checks.fittings import angle_faults
from auditor.reading.checks.references import Ids, labelled
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.kinds.farm import farm_reader
from schemas.field import FIELDS
from schemas.provenance import Fault
from schemas.text import say

_CAN_KEYS = {
    "overlapped": (),
    "single_lateral": ("can_spacing_m", "first_column_m"),
    "single_sprinkler": ("can_spacing_m", "first_column_m", "first_row_m"),
    "radial": ("radii_m",),
}
_FARTHEST_CAN_M = 500


def _faults(field: Record, label: str) -> Iterator[Fault]:
    yield from labelled(f"{label}.layout", _layout_faults(field.record("layout")))
    yield from labelled(f"{label}.catch_cans", _can_faults(field.record("catch_cans")))
    yield from labelled(f"{label}.anchors", _anchor_faults(field.records("anchors")))


def _anchor_faults(anchors: list[Record]) -> Iterator[Fault]:
    yield from Ids("anchor", anchors).faults
    for anchor in anchors:
        yield from angle_faults(anchor)
        if anchor.has("node"):
            yield anchor.fault("node", "fault.only-with", key="node", other="network.anchors")
        if anchor.text("pipe") not in (None, "main", "lateral"):
            choices = ("main", "lateral")
            yield anchor.fault(
                "pipe", "fault.not-a-choice", value=anchor.text("pipe"), choices=choices, hint=""
            )


def _layout_faults(layout: Record) -> Iterator[Fault]:
    along, between = layout.number("along_lateral_m"), layout.number("between_laterals_m")
    if layout.text("pattern") == "square" and along and between and along != between:
        yield layout.fault("pattern", "fault.not-square", along=along, between=between)


def _can_faults(cans: Record) -> Iterator[Fault]:
    kind, rows = cans.text("kind"), cans.get("depths_mm")
    if kind not in _CAN_KEYS or not isinstance(rows, Items):
        return
    for key in sorted({key for keys in _CAN_KEYS.values() for key in keys}.difference(_CAN_KEYS[kind])):
        if cans.has(key):
            yield cans.fault(key, "fault.key-of-other-kind", key=key, kind=kind)
    grid = [row for row in rows if isinstance(row, Items)] or [rows]
    yield from _grid_faults(cans, grid)
    if kind == "radial":
        yield from _radial_faults(cans, grid)


def _grid_faults(cans: Record, grid: list[Items]) -> Iterator[Fault]:
    for row in grid[1:]:
        if len(row) != len(grid[0]):
            yield Fault(row.place, say("fault.ragged-cans", count=len(row), first=len(grid[0])))
    depths = [depth for row in grid for depth in row if depth is not None]
    if len(depths) < 2 or all(as_number(depth) == 0 for depth in depths):
        yield cans.fault("depths_mm", "fault.too-few-cans")
    offset = max(abs(cans.number(key) or 0) for key in ("first_column_m", "first_row_m"))
    if offset + max(len(grid), len(grid[0])) * (cans.number("can_spacing_m") or 0) > _FARTHEST_CAN_M:
        yield cans.fault("can_spacing_m", "fault.cans-too-far", limit=_FARTHEST_CAN_M)


def _radial_faults(cans: Record, grid: list[Items]) -> Iterator[Fault]:
    radii = cans.get("radii_m")
    if isinstance(radii, Items):
        distances = [number for number in map(as_number, radii) if number is not None]
        rising = all(near < far for near, far in pairwise(distances))
        if len(grid) > 1 or len(radii) != len(grid[0]) or None in grid[0] or not rising:
            yield cans.fault("radii_m", "fault.radial-profile")


FIELD_READER = farm_reader(
    FIELDS, faults=_faults, measured=("sprinkler", "lateral", "main", "pump", "anchors")
)
