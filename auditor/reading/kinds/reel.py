"""Whether a hose reel's keys fit together."""

import math
from collections.abc import Iterator, Mapping

from auditor.reading.checks.references import labelled
from auditor.reading.checks.unit_mistakes import Range
from auditor.reading.common.records import Record
from auditor.reading.kinds.farm import farm_reader, main_faults
from schemas.provenance import Fault
from schemas.reel import REELS

_RANGES: Mapping[str, Range] = {
    "flow_m3h": (0.3, 400, "m³/s", "L/h, L/min, gpm"),
    "pressure_m": (12, 200, "atm, bar", "kPa"),
    "arc_deg": (7, 360, "rad", ""),
    "inner_diameter_mm": (15, math.inf, "m, cm, in", ""),
    "length_m": (1, math.inf, "km", ""),
    "dose_mm": (3, math.inf, "m, cm, in", ""),
    "machine_loss_m": (0, 50, "", "kPa"),
}
_MEASURED = ("", "gun", "hose", "lanes", "main", "schedule", "pump")


def _faults(reel: Record, label: str) -> Iterator[Fault]:
    yield from labelled(f"{label}.schedule", _count_faults(reel))
    yield from labelled(f"{label}.main", main_faults(reel.record("main")))


def _count_faults(reel: Record) -> Iterator[Fault]:
    schedule = reel.record("schedule")
    lanes, positions = reel.record("lanes").number("count"), schedule.number("positions")
    if lanes and positions and lanes != positions:
        yield schedule.fault("positions", "fault.positions-of-reel", positions=positions, lanes=lanes)


REEL_READER = farm_reader(REELS, faults=_faults, measured=_MEASURED, ranges=_RANGES)
