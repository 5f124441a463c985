"""Numbers as they are printed, with a decimal point."""

import math


def significant(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, the whole part never rounded, and no trailing zeros."""
    if not value or not math.isfinite(value):
        return str(abs(value)).removesuffix(".0")
    magnitude = math.floor(math.log10(abs(value)))
    if magnitude < -4:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _trimmed(f"{value:.{max(0, digits - 1 - magnitude)}f}")


def for_calculator(value: float) -> str:
    """A figure in a working: as typed if it is short, else close enough for the result to come out again."""
    typed = significant(value, 8)
    if math.isclose(float(typed), value, rel_tol=1e-12):
        return typed
    return significant(value, 6 if abs(value) >= 100 else 5)


def apart(value: float, limit: float) -> tuple[str, str]:
    """A value and its limit, with as many digits as it takes to show that they differ."""
    if not math.isclose(value, limit, rel_tol=1e-9, abs_tol=1e-9):
        for digits in range(4, 13):
            shown = significant(value, digits), significant(limit, digits)
            if shown[0] != shown[1]:
                return shown
    return significant(limit), significant(limit)


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
