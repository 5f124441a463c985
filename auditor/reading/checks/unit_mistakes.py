"""Numbers so far from any real design that they are almost surely in another unit."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from auditor.reading.checks.references import label_of, labelled
from auditor.reading.common.records import Record, as_number
from schemas.provenance import Fault

Range = tuple[float, float, str, str]
"""The plausible range of a key, and the units that a number below or above it is probably in."""
RANGES: Mapping[str, Range] = {
    "inner_diameter_mm": (8, math.inf, "m, in", ""),
    "outer_diameter_mm": (8, math.inf, "m, in", ""),
    "suction_diameter_mm": (8, math.inf, "m, in", ""),
    "wall_mm": (0.3, math.inf, "m", ""),
    "class_atm": (0, 64, "", "m, kPa, psi"),
    "outlet_flow_lps": (0.05, math.inf, "m³/s", ""),
    "cover_m": (0, 15, "", "cm"),
    "bedding_m": (0, 2, "", "cm"),
    "bearing_area_m2": (0, 200, "", "cm²"),
    "soil_strength_kpa": (0, 20_000, "", "Pa"),
    "motor_kw": (0, 20_000, "", "W"),
    "flow_m3h": (0.005, 400, "m³/s", "L/h"),
    "pressure_m": (4.5, 200, "atm, bar", "kPa"),
}
# Design problems in EPANET mark a pipe that is not built yet with a bore of 0.0001.
PLACEHOLDER_MM = 0.005


def unit_mistakes(record: Record, ranges: Mapping[str, Range] = RANGES) -> Iterator[Fault]:
    for key in record.keys() & ranges.keys():
        value = record[key]
        likely = _likely_unit(ranges[key], value) if isinstance(value, str) else ""
        is_iron_class = key == "class_atm" and record.text("material") == "ductile_iron" and value == "100"
        if likely and not is_iron_class and not (record.has("closed") and float(value) <= PLACEHOLDER_MM):
            yield record.fault(key, "fault.unit-slip", key=key, value=value, likely=likely)


@lru_cache(maxsize=4096)
def _likely_unit(plausible: Range, text: str) -> str:
    (least, most, if_less, if_more), number = plausible, as_number(text)
    return (
        ""
        if number is None or number <= 0
        else if_less
        if number < least
        else if_more
        if number > most
        else ""
    )


def unit_faults(
    owner: str, records: Iterable[Record], ranges: Mapping[str, Range] = RANGES
) -> Iterator[Fault]:
    """A mistake in a key that comes from the defaults is reported there."""
    for record in records:
        mistakes = unit_mistakes(record, ranges)
        if found := [fault for fault in mistakes if fault.cause.params["key"] not in record.borrowed]:
            yield from labelled(label_of(owner, record), sorted(found, key=str))
