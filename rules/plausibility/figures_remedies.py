"""The nearest figure that lies within its range."""

from collections.abc import Iterator, Mapping
from typing import Any

from auditor import (
    Part,
    Regulator,
    ReliefValve,
    Remedy,
    Trial,
    say,
)
from rules.plausibility.figures import ranges

_KEYS: Mapping[str | None, tuple[str, float]] = {
    "quantity.thirstiest": ("water_needs.thirstiest_lps_per_ha", 0.01),
    "quantity.closing-time": ("closing_time_s", 1),
    "quantity.required-pressure": ("required_pressure_m", 1),
    "quantity.wave-speed": ("wave_speed_ms", 1),
    "quantity.suction-length": ("suction_length_m", 1),
    "quantity.air-inlet": ("air_inlet_mm", 1),
    "quantity.field-roughness": ("roughness_mm", 0.0005),
    "quantity.hazen-williams": ("hazen_williams_c", 1),
    "quantity.hose-c": ("hose.hazen_williams_c", 1),
}
"""By quantity: the key that states it, and the step to which it is rounded."""
_ADVICE: Mapping[str | None, str] = {
    "quantity.flooded-suction": "remedy.pumping-level",
    "quantity.rise-from-well": "remedy.add-riser",
}
"""By quantity: what to ask where only the designer knows the figure."""
_VALVE_SIZES_MM = (25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 500, 600, 800, 1000, 1200)


@ranges.remedies
def _within_range(trial: Trial[Part[Any]]) -> Iterator[Remedy | None]:
    yield _nearest(trial) or Remedy(say("remedy.true-figure"))


def _nearest(trial: Trial[Part[Any]]) -> Remedy | None:
    part, outcome = trial.element, trial.outcome
    if isinstance(part.record, Regulator):
        # A wider valve may draw more of a loop's flow, so each size is tried on the whole design.
        least = part.record.diameter_mm * (outcome.value / outcome.limit) ** 0.5
        sizes = ({"diameter_mm": size} for size in _VALVE_SIZES_MM if size >= least)
        return trial.anywhere(part.record, part.path, part.id).first(sizes)
    if isinstance(part.record, ReliefValve):
        return trial.own.lowered("flow_lps", 1, 1)
    if outcome.quantity in _ADVICE:
        return Remedy(say(_ADVICE[outcome.quantity]))
    if outcome.quantity not in _KEYS:
        return None
    key, step = _KEYS[outcome.quantity]
    return trial.own.towards_limit(key, outcome, step)
