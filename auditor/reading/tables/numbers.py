"""Numbers in cells, whose decimal mark depends on who saved the file."""

import re
from collections.abc import Iterable

_SPACES = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}\b)")
# A drawing writes its datum as ±0.00, and may part a level from its sign.
_SIGN_OF_A_LEVEL = re.compile(r"^(?:(?:±|\+/?-)\s*(?=0(?:[.,]0+)?(?![\d.,]))|([-+])\s+(?=\d))")
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"[-+]?\d*([.,])\d+(?:[eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_BEYOND_BELIEF = {
    **dict.fromkeys(("elevation_m", "ground_m", "head_m", "max_head_m", "min_head_m"), 9000),
    **dict.fromkeys(("required_pressure_m", "cover_m", "wall_mm", "class_atm", "roughness_mm"), 1000),
    **dict.fromkeys(("outer_diameter_mm", "inner_diameter_mm"), 10_000),
    "length_m": 100_000,
}
"""No design has a value so large."""


class Ambiguous(Exception):
    """A number such as 1.250, in a table that does not show whether its point is a decimal one."""


def tidied(text: str) -> str:
    if text.replace(".", "", 1).isdecimal():
        return text
    return _SIGN_OF_A_LEVEL.sub(r"\1", _SPACES.sub("", text).replace("−", "-"))


def reads_either_way(text: str) -> bool:
    return bool(_EITHER_WAY.fullmatch(text))


def only_as_decimal(text: str, key: str, times: float) -> str:
    """Return the mark of a number such as 146.250, if as thousands it is too large for the key.

    `times` takes it to the key's unit.
    """
    found = _EITHER_WAY.fullmatch(text)
    if (
        found
        and key in _BEYOND_BELIEF
        and abs(int(text.replace(found[1], ""))) * times >= _BEYOND_BELIEF[key]
    ):
        return found[1]
    return ""


class Notation:
    """How one table writes numbers, judged from all of them."""

    def __init__(self, numbers: Iterable[str], suggested: str, shown: Iterable[str] = ()) -> None:
        marks = {*shown} - {""}
        for text in set(numbers):
            if _EITHER_WAY.fullmatch(text):
                continue
            if found := _DECIMAL.fullmatch(text):
                marks.add(found[1])
            elif found := _GROUPED.fullmatch(text):
                marks.add("," if found[1] == "." else ".")
        self.decimal_mark = "" if len(marks) > 1 else marks.pop() if marks else suggested

    def plain(self, text: str) -> str:
        """With a decimal point and no grouping. What is no number comes back as it is."""
        if text.isdecimal():
            return text
        if found := _EITHER_WAY.fullmatch(text):
            if found[1] != self.decimal_mark:
                raise Ambiguous
        elif found := _GROUPED.fullmatch(text):
            text = text.replace(found[1], "")
        return text.replace(",", ".") if _DECIMAL.fullmatch(text) else text
