"""Whether a hose reel's keys fit together."""

from collections.abc import Iterator

from auditor.reading.checks.references import labelled
from auditor.reading.common.records import Record
from auditor.reading.kinds.farm import farm_reader
from schemas.provenance import Fault
from schemas.reel import REELS


def _faults(reel: Record, label: str) -> Iterator[Fault]:
    yield from labelled(f"{label}.schedule", _count_faults(reel))


def _count_faults(reel: Record) -> Iterator[Fault]:
    schedule = reel.record("schedule")
    lanes, positions = reel.record("lanes").number("count"), schedule.number("positions")
    if lanes and positions and lanes != positions:
        yield schedule.fault("positions", "fault.positions-of-reel", positions=positions, lanes=lanes)


REEL_READER = farm_reader(REELS, faults=_faults, measured=("gun", "hose", "main", "pump"))
