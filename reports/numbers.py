"""Numbers as they are printed, with a decimal point."""

import math

from schemas.text import Measure, Role

_DECIMALS = {
    "m": (1, 2),
    "mm": (1, 3),
    "km": (1, 1),
    "m/s": (2, 2),
    "atm": (1, 2),
    "kN": (0, 0),
    "kW": (1, 2),
    "L/s": (1, 2),
    "m³": (1, 2),
    "m³/h": (1, 2),
    "mm/h": (1, 2),
    "h": (1, 2),
    "%": (1, 1),
    "‰": (1, 1),
    "°": (0, 2),
}
"""By unit: the decimals of a computed figure, and those to which a size or a level may be stated.

A figure that has no more than the latter is never rounded.
"""
_FEWEST_DIGITS, _MOST_MORE_DIGITS = 2, 11


def significant(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, the whole part never rounded, and no trailing zeros."""
    if not value or not math.isfinite(value):
        return str(abs(value)).removesuffix(".0")
    magnitude = math.floor(math.log10(abs(value)))
    if magnitude < -4:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _trimmed(f"{value:.{max(0, digits - 1 - magnitude)}f}")


def as_typed(value: float) -> str | None:
    """Return all the digits of a figure that is short enough for a person to have typed it."""
    typed = significant(value, 8)
    return typed if math.isclose(float(typed), value, rel_tol=1e-12) else None


def for_calculator(value: float) -> str:
    """A figure in a working: as typed if it is short, else close enough for the result to come out again."""
    return as_typed(value) or significant(value, 6 if abs(value) >= 100 else 5)


def in_sentence(value: float) -> str:
    """Return a figure whose unit is not known: as typed if it is short, and else with three digits."""
    return as_typed(value) or significant(value, 4 if abs(value) >= 100 else 3)


def rounded(value: float, unit: str, more: int = 0, role: Role = "given") -> str:
    """Return a figure in the digits that an engineer would write for its unit, or with some `more`."""
    if not value or not math.isfinite(value):
        return significant(value)
    more = max(more, role == "limit")
    if unit not in _DECIMALS:
        is_stated = role != "computed" and as_typed(value) == significant(value, 4)
        return significant(value, 4 if is_stated else 3 + more)
    usual, stated = _DECIMALS[unit]
    is_stated = role != "computed" and math.isclose(round(value, stated), value, rel_tol=1e-12)
    whole_digits = math.floor(math.log10(abs(value))) + 1
    digits = max(_FEWEST_DIGITS, whole_digits + usual) + more
    return significant(value, max(digits, whole_digits + stated) if is_stated else digits)


def apart(value: float, limit: float, unit: str = "", role: Role | None = None) -> tuple[str, str]:
    """Return a value and its limit, with as many digits as it takes to show which is the greater.

    A value that is known to be given is shown just as it was typed.
    """
    typed = as_typed(value) if role == "given" else None
    for more in () if _are_equal(value, limit) else range(_MOST_MORE_DIGITS):
        shown = typed or rounded(value, unit, more, role or "given"), rounded(limit, unit, more, "limit")
        if _are_in_order(shown, value, limit):
            return shown
    return (typed or rounded(limit, unit, role="limit"),) * 2


def of_measure(measure: Measure) -> str:
    """Return a figure with the digits that tell it from the one beside it, however that one is rounded."""
    value, unit, other, role = measure
    if other is not None and not _are_equal(value, other):
        for more in range(_MOST_MORE_DIGITS):
            shown, others = rounded(value, unit, more, role), (rounded(other, unit, more, "computed"), other)
            if all(_are_in_order((shown, each), value, other) for each in others):
                return shown
    return rounded(value, unit, role=role)


def _are_equal(value: float, other: float) -> bool:
    return math.isclose(value, other, rel_tol=1e-9, abs_tol=1e-9)


def _are_in_order(shown: tuple[str, str | float], value: float, other: float) -> bool:
    first, second = map(float, shown)
    return not _are_equal(first, second) and (first < second) == (value < other)


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
