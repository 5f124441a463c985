"""Whether the keys of drip blocks fit together."""

import math
from collections.abc import Iterator
from dataclasses import replace

from auditor.reading.checks.references import Ids, label_of, labelled, look_of
from auditor.reading.checks.unit_mistakes import Range
from auditor.reading.common.defaults import borrow
from auditor.reading.common.limits import MOST_EMITTERS, MOST_EMITTERS_IN_A_BLOCK
from auditor.reading.common.records import Items, Record
from auditor.reading.kinds.farm import farm_reader, main_faults
from schemas.drip import DRIP_BLOCKS
from schemas.provenance import Fault

_SIZE = ("outer_diameter_mm", "inner_diameter_mm", "wall_mm")
_OWN_SUPPLY = ("pump", "available_head_m", "yield_lps", "storage_m3")
_MOST_COMPENSATING_EXPONENT = 0.2
_RANGES: dict[str, Range] = {
    "flow_lph": (0.2, 400, "L/s, m³/h", "mL/h, L/h/100 m"),
    "pressure_m": (3, 60, "atm, bar", "kPa"),
    "min_pressure_m": (2, 45, "atm, bar", "kPa"),
    "max_pressure_m": (6.5, 75, "atm, bar", "kPa"),
    "regulator_m": (4.1, 75, "atm, bar", "kPa"),
    "available_head_m": (0, 199, "", "kPa"),
    "spacing_m": (0.04, 14, "km", "cm"),
    "row_spacing_m": (0.1, 30, "km", "cm"),
    "cv": (0, 0.5, "", "%"),
    "filter_um": (10, math.inf, "mm", ""),
    "need_mm_per_day": (0.6, 30, "m, in", "m³/ha"),
}


def _is_true(record: Record, key: str) -> bool:
    return (record.text(key) or "").lower() in ("true", "yes", "on", "1", "y", "t")


def _faults(block: Record, label: str) -> Iterator[Fault]:
    if block.has("hydrant") and block.has("supply"):
        yield from labelled(label, [block.fault("supply", "fault.either", one="hydrant", other="supply")])
    yield from labelled(f"{label}.emitter", _emitter_faults(block.record("emitter")))
    yield from labelled(f"{label}.lateral", _lateral_faults(block.record("lateral"), block.record("emitter")))
    yield from labelled(f"{label}.manifold", _manifold_faults(block.record("manifold")))
    yield from labelled(f"{label}.main", main_faults(block.record("main")))
    if (count := _emitters_in(block)) > MOST_EMITTERS_IN_A_BLOCK:
        fault = block.fault("", "fault.block-too-large", count=count, limit=MOST_EMITTERS_IN_A_BLOCK)
        yield from labelled(label, [fault])


def _emitter_faults(emitter: Record) -> Iterator[Fault]:
    if _is_true(emitter, "compensating") and (emitter.number("exponent") or 0) > _MOST_COMPENSATING_EXPONENT:
        yield emitter.fault("exponent", "fault.either", one="compensating", other="exponent")
    least, most = emitter.number("min_pressure_m"), emitter.number("max_pressure_m")
    if least and most and least > most:
        yield emitter.fault("min_pressure_m", "fault.range-reversed", least=least, most=most)


def _lateral_faults(lateral: Record, emitter: Record) -> Iterator[Fault]:
    length, spacing = lateral.number("length_m"), emitter.number("spacing_m")
    if length and spacing and 0 < length < spacing:
        yield lateral.fault("length_m", "fault.no-emitter", length=length, spacing=spacing)
    if length and 0 < length < abs(rise := lateral.number("rise_m") or 0):
        yield lateral.fault("rise_m", "fault.rise-over-length", rise=rise, length=length)
    if lateral.has("outer_diameter_mm"):
        yield lateral.fault("outer_diameter_mm", "fault.bore-of-drip-line")
    bore, roughness = lateral.number("inner_diameter_mm"), lateral.number("roughness_mm") or 0
    if bore and 0 < bore <= 2 * roughness:
        yield lateral.fault("roughness_mm", "fault.roughness-fills-bore", roughness=roughness, bore=bore)


def _manifold_faults(manifold: Record) -> Iterator[Fault]:
    sizes, rows = manifold.records("sizes"), manifold.number("rows")
    for key in filter(manifold.has, _SIZE) if sizes else ():
        yield manifold.fault(key, "fault.either", one="sizes", other=key)
    if not rows or rows < 1:
        return
    is_centre_fed = manifold.text("fed_at") == "centre"
    in_line = math.ceil(rows / 2) if is_centre_fed else rows
    listed = [size.number("rows") or 0 for size in sizes]
    # With an odd row, the sizes may describe either half.
    if sizes and all(listed) and sum(listed) not in (in_line, rows // 2 if is_centre_fed else rows):
        cause = "fault.rows-of-half" if is_centre_fed else "fault.rows-of-sizes"
        yield manifold.fault("sizes", cause, listed=sum(listed), rows=in_line)
    spacing, first = manifold.number("row_spacing_m") or 0, manifold.number("first_row_m")
    length = (in_line - 1) * spacing + (spacing / (2 if is_centre_fed else 1) if first is None else first)
    if spacing > 0 and 0 <= length < abs(rise := manifold.number("rise_m") or 0):
        yield manifold.fault("rise_m", "fault.rise-over-length", rise=rise, length=length)


def _emitters_in(block: Record) -> int:
    """Return how many must be solved. The lines of one row are alike, so they count once."""
    lateral, spacing = block.record("lateral"), block.record("emitter").number("spacing_m") or 0
    rows, length = block.record("manifold").number("rows") or 1, lateral.number("length_m") or 0
    count = length // spacing * rows * (2 if _is_true(lateral, "both_sides") else 1) if spacing > 0 else 0
    return int(count) if math.isfinite(count) else 0


def _faults_of_all(root: Record, nodes: Ids) -> Iterator[Fault]:
    yield from _READER.faults(root, nodes)
    blocks, first_stated = root.records(DRIP_BLOCKS.key), dict[tuple[str, str], Record]()
    for block in blocks:
        supply = block.text("supply")
        for key in filter(block.has, _OWN_SUPPLY) if supply else ():
            what = "pump" if key == "available_head_m" else key
            first = first_stated.setdefault((supply or "", what), block)
            if not _states_the_same(first, block, key):
                fault = block.fault(key, "fault.supply-twice", supply=supply, key=key, first=first.text("id"))
                yield from labelled(label_of(DRIP_BLOCKS.key, block), [fault])
    yield from _look_alikes(blocks, "supply")
    yield from _look_alikes(blocks, "set")
    counts = [*map(_emitters_in, blocks)]
    if sum(counts) > MOST_EMITTERS and max(counts) <= MOST_EMITTERS_IN_A_BLOCK:
        yield root.fault(DRIP_BLOCKS.key, "fault.too-many-emitters", count=sum(counts), limit=MOST_EMITTERS)


def _look_alikes(blocks: list[Record], key: str) -> Iterator[Fault]:
    """Two spellings of one name would silently split a supply or a set in two."""
    first_spelt: dict[object, str] = {}
    for block in blocks:
        if name := block.text(key):
            within = (block.text("hydrant"), block.text("supply")) if key == "set" else ()
            first = first_spelt.setdefault((within, look_of(name)), name)
            if first != name:
                fault = block.fault(key, "fault.two-spellings", key=key, name=name, first=first)
                yield from labelled(label_of(DRIP_BLOCKS.key, block), [fault])


def _states_the_same(first: Record, other: Record, key: str) -> bool:
    number = other.number(key)
    return first.get(key) == other[key] or (number is not None and first.number(key) == number)


def _apply_defaults(root: Record) -> None:
    """Where a default and the block's own key exclude each other, the block's stands."""
    _READER.apply_defaults(root)
    for block in root.records(DRIP_BLOCKS.key):
        _drop_borrowed(block, ("supply",), for_own=("hydrant",))
        emitter, manifold = block.record("emitter"), block.record("manifold")
        _drop_borrowed(emitter, ("compensating",), for_own=("exponent",))
        if _is_true(emitter, "compensating"):
            _drop_borrowed(emitter, ("exponent",), for_own=("compensating",))
        _drop_borrowed(manifold, ("sizes",), for_own=_SIZE)
        _drop_borrowed(manifold, _SIZE, for_own=("sizes",))
    # The defaults come last, since a block's own material and class go before theirs.
    for holder in [*root.records(DRIP_BLOCKS.key), root.record(DRIP_BLOCKS.defaults_key)]:
        _fill_sizes(holder.record("manifold"))


def _drop_borrowed(record: Record, keys: tuple[str, ...], *, for_own: tuple[str, ...]) -> None:
    if any(record.has(key) and key not in record.borrowed for key in for_own):
        for key in {*keys} & {*record.borrowed}:
            del record[key]
            record.borrowed = tuple(each for each in record.borrowed if each != key)


def _fill_sizes(manifold: Record) -> None:
    """Each size takes the material, class and roughness of its manifold."""
    sizes = manifold.get("sizes")
    if not isinstance(sizes, Items) or not all(isinstance(each, Record) for each in sizes):
        return
    common = Record(manifold.place)
    common.update(
        {key: manifold[key] for key in ("material", "class_atm", "roughness_mm") if manifold.has(key)}
    )
    manifold["sizes"] = Items(sizes.place, [each.clone() for each in sizes])
    for size in manifold["sizes"]:
        borrow(size, common)


_READER = farm_reader(
    DRIP_BLOCKS,
    faults=_faults,
    measured=(
        "",
        "emitter",
        "lateral",
        "manifold",
        "manifold.sizes",
        "head_unit",
        "main",
        "schedule",
        "pump",
    ),
    ranges=_RANGES,
)
DRIP_READER = replace(_READER, apply_defaults=_apply_defaults, faults=_faults_of_all)
