"""The units that a table may state, and what they are in the unit of a key."""

import re
from functools import lru_cache

from auditor.reading.common.spelling import folded

_Units = dict[str, float]


def _units(*rows: tuple[float, str]) -> _Units:
    return {name: factor for factor, names in rows for name in names.split()}


def _scaled(units: _Units, by: float) -> _Units:
    return {name: float(f"{factor * by:.15g}") for name, factor in units.items()}


_LENGTH = _units(
    (1, "m μ μετρα metre metres meter meters"),
    (1e3, "km χλμ χιλιομετρα"),
    (0.01, "cm εκ εκατ εκατοστα"),
    (1e-3, "mm χλστ χλσ χιλ χιλιοστα"),
    (0.0254, 'in inch inches " ′′ ” ιντσεσ'),
    (0.3048, "ft feet foot ' ′ ποδια"),
)
_ATM, _WATER = "atm ατμ at kp/cm2 kg/cm2 kgf/cm2", "m μ mh2o mwc mca μσν μυσ mσυ"
_IN_BAR = _units((1, "bar bars"), (0.01, "kpa"), (10, "mpa"), (0.0689475729, "psi"))
_HEAD = _LENGTH | _units((1, _WATER), (10, _ATM)) | _scaled(_IN_BAR, 1e5 / 9806.65)
_FLOW = _units(
    (1, "lps l/s lt/s l/sec lt/sec λ/δλ λτ/δλ λ/δ"),
    (1 / 3.6, "m3h m3/h m3/hr cmh κμ/ωρα μ3/ωρα μ3/ω"),
    (1e3, "m3/s m3/sec cms μ3/δλ"),
    (1 / 60, "l/min lt/min lpm"),
    (1 / 3600, "l/h lt/h lph"),
    (3.785411784 / 60, "gpm usgpm gal/min"),
)
_AREA = _units(
    (1, "ha εκταρια hectares"),
    (0.1, "στρ στρεμ στρεμμα στρεμματα stremma stremmata str daa"),
    (0.40468564224, "ac acre acres"),
    (1e-4, "m2 μ2 τμ"),
)
_SPEED = _units(
    (1, "ms m/s m/sec μ/δλ"), (1 / 3.6, "km/h kmh km/hr kph χλμ/ωρα"), (0.3048, "ft/s fps"), (0.44704, "mph")
)
_TIME = _units((1, "s sec δλ"), (60, "min λεπτα"), (3600, "h hr hours ωρεσ"), (86400, "d days ημερεσ"))
# By how a key's name ends, the longer endings first.
_BY_ENDING: dict[str, _Units] = {
    "cost_per_m": _units((1, "m €/m €/μ eur/m € eur ευρω ευρω/m ευρω/μ $/m $")),
    "lps_per_ha": _units((1, "l/s/ha ha lt/s/ha l/sec/ha"), (10, "l/s/στρ lt/s/στρ l/sec/στρ l/s/στρεμμα")),
    "mm_per_day": _units((1, "mm/day mm/d mm/ημερα χλστ/ημερα"), (25.4, "in/day in/d")),
    **dict.fromkeys(
        (
            "pressure_m",
            "loss_m",
            "surge_m",
            "static_m",
            "friction_m",
            "available_head_m",
            "inlet_head_m",
            "npsh_m",
            "regulator_m",
            "pump.head_m",
        ),
        _HEAD,
    ),
    "_m": _LENGTH | _units((1, _WATER)),
    "_mm": _scaled(_LENGTH, 1e3),
    # A class of 10 is PN 10, whether it is written in atm or in bar.
    "_atm": _units((1, _ATM), (0.1, _WATER)) | _IN_BAR,
    "_lps": _FLOW,
    "_lph": _scaled(_FLOW, 3600) | {"gph": 3.785411784, "gal/h": 3.785411784},
    "_um": _units((1, "um μm micron microns μικρα"), (1e3, "mm")),
    "_m3h": _scaled(_FLOW, 3.6),
    "_ms": _SPEED,
    "_ha": _AREA,
    "_m2": _scaled(_AREA, 1e4) | {"cm2": 1e-4},
    "_m3": _units((1, "m3 μ3 κμ"), (1e-3, "l lt λιτρα")),
    "_mmh": _units((1, "mm/h mmh mm/hr χλστ/ωρα"), (10, "cm/h"), (25.4, "in/h")),
    "_kpa": _units((1, "kpa kn/m2"), (98.0665, "kp/cm2 kg/cm2"), (1e3, "mpa")),
    "_kw": _units((1, "kw"), (1e-3, "w"), (0.7457, "hp"), (0.7355, "ps cv")),
    "_s": _TIME,
    "_h": _scaled(_TIME, 1 / 3600),
    "_days": _scaled(_TIME, 1 / 86400),
    "_percent": _units((1, "% percent")),
    "_permille": _units((1, "‰ permille m/km μ/χλμ mm/m m/1000m"), (10, "% m/100m"), (1e3, "m/m μ/μ")),
    "_deg": _units((1, "° deg μοιρεσ")),
    "temperature_c": _units((1, "°c c")),
}
_ALL = {name for units in _BY_ENDING.values() for name in units}
_COUNTS = ("", "-", "–", "—", "τεμ", "no", "pcs", "αρ")


def _tidy(unit: str) -> str:
    return re.sub(r"[\s.^()\[\]]", "", folded(unit))


def is_unit(text: str) -> bool:
    return _tidy(text) in _ALL


def is_no_unit(text: str) -> bool:
    """What a row of units has over a count or a word."""
    return _tidy(text) in _COUNTS


@lru_cache(maxsize=4096)
def _units_of(key: str) -> _Units:
    ending = key.rpartition("_")[2]
    found = (units for each, units in _BY_ENDING.items() if key.endswith(each))
    return next(found, {ending: 1} if ending in ("rpm", "kgm2", "m2s", "mm2", "years", "kwh") else {})


def has_unit(key: str) -> bool:
    return bool(_units_of(key))


@lru_cache(maxsize=4096)
def factor(unit: str, key: str) -> float | None:
    """What turns a figure in a unit into one in the key's. None if the key cannot be in that unit."""
    if is_no_unit(unit):
        return 1.0
    if not has_unit(key):
        return (
            0.01
            if _tidy(unit) == "%"
            else None
            if is_unit(unit) and "hours" not in key and "cost" not in key
            else 1.0
        )
    return _units_of(key).get(_tidy(unit))
