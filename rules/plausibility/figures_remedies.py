"""The nearest figure that lies within its range."""

from collections.abc import Iterator, Mapping
from typing import Any

from auditor import (
    Part,
    Remedy,
    Trial,
    say,
)
from rules.plausibility.figures import ranges

_KEYS: Mapping[str | None, str] = {
    "quantity.thirstiest": "water_needs.thirstiest_lps_per_ha",
    "quantity.closing-time": "closing_time_s",
    "quantity.required-pressure": "required_pressure_m",
    "quantity.wave-speed": "wave_speed_ms",
    "quantity.suction-length": "suction_length_m",
}


@ranges.remedies
def _within_range(trial: Trial[Part[Any]]) -> Iterator[Remedy | None]:
    key = _KEYS.get(trial.outcome.quantity)
    nearest = trial.own.towards_limit(key, trial.outcome, 0.01 if key and "." in key else 1) if key else None
    yield nearest or Remedy(say("remedy.true-figure"))
