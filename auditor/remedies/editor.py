"""Searches the values of one record for the smallest change that works."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import reduce
from typing import Any, Generic, TypeVar

from pydantic import BaseModel

from auditor.authoring.outcome import Outcome
from auditor.hydraulics import Size, other_classes, other_sizes
from auditor.hydraulics.catalogue import NOMINAL_BORES
from auditor.study.common.changes import replaced
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotApplicable, NotChecked
from auditor.study.common.nested_subjects import Path
from schemas.base import LARGEST
from schemas.finding import Change, Remedy
from schemas.text import say

M = TypeVar("M", bound=BaseModel)
Values = Mapping[str, object]
"""New values by key. A dotted key reaches into a nested record, as in `lateral.sprinklers`."""

Following = Callable[[float], Values] | None
_LARGEST_STEP = 1.5
"""No catalogue has two sizes in a row whose bores differ by more than this ratio."""
_UNITS = {
    "atm": "atm", "c": "°C", "days": "days", "deg": "°", "kw": "kW", "lps": "L/s", "m": "m", "m2": "m²",
    "m3": "m³", "m3h": "m³/h", "mm": "mm", "ms": "m/s", "percent": "%", "s": "s", "um": "µm",
}  # fmt: skip


def unit_of(key: str) -> str:
    """Return the unit in which a key's name ends, or nothing."""
    return _UNITS.get(key.rpartition("_")[2], "")


def _below_the_catalogue(size: Size, next_made: Size) -> Iterator[Size]:
    """Yield the nominal bores for a tube that is far smaller than any in its catalogue.

    The wall grows with the bore, so that the tube keeps its class.
    """
    for bore in NOMINAL_BORES:
        if size.bore_mm < bore <= next_made.bore_mm / _LARGEST_STEP:
            wall = size.wall_mm and math.ceil(10 * size.wall_mm * bore / size.bore_mm) / 10
            yield Size(float(bore), wall, wall and bore + 2 * wall)


class Editor(Generic[M]):
    """Tries values for the keys of one record. Each method gives a remedy, or None if nothing tried works."""

    def __init__(self, record: M, path: Path, owner: str, clears: Callable[[M], bool]) -> None:
        self._record = record
        self._path = path
        self._owner = owner
        self._clears = clears

    def _now(self, key: str) -> Any:
        return reduce(getattr, key.split("."), self._record) if key else self._record

    def _works(self, values: Values) -> bool:
        record = replaced(self._record, [(key.split("."), value) for key, value in values.items()])
        try:
            return self._clears(record)
        except (NotChecked, NotApplicable):
            return False

    def set(self, values: Values, message: str | None = None) -> Remedy | None:
        """The first key is the one that the remedy names; the others follow from it."""
        return self._remedy(values, message) if self._works(values) else None

    def _remedy(self, values: Values, message: str | None = None) -> Remedy:
        key, new = next(iter(values.items()))
        if isinstance(new, str):
            new = say(f"table.{new}")
        old, unit = self._now(key), unit_of(key)
        text = say(
            message or ("remedy.set" if old is None else "remedy.change"),
            what=say(f"key.{key.removeprefix('declared_')}"),
            owner=say("subject.network") if self._owner == "network" else self._owner,
            old=say(f"table.{old}") if isinstance(old, str) else old,
            new=new,
            unit=say("unit.after", unit=say("unit.days") if unit == "days" else unit) if unit else "",
        )
        return Remedy(
            text, tuple(Change((*self._path, *each.split(".")), value) for each, value in values.items())
        )

    def first(self, candidates: Iterable[Values]) -> Remedy | None:
        return next(filter(None, map(self.set, candidates)), None)

    def raised(
        self, key: str, step: float, most: float = LARGEST, *, start: float | None = None
    ) -> Remedy | None:
        """The least multiple of `step` above the key's value, or above `start`, that works."""
        now = self._now(key) if start is None else start
        return self._search([key], step, math.floor(now / step + 1e-9), math.floor(most / step + 1e-9), 1)

    def lowered(
        self,
        key: str,
        step: float,
        least: float,
        *,
        together: Iterable[str] = (),
        message: str | None = None,
        following: Following = None,
    ) -> Remedy | None:
        """The greatest multiple of `step` below the key's value that works.

        Keys in `together` take the same value, and `following` gives any others that follow from it.
        """
        now, end = math.ceil(self._now(key) / step - 1e-9), math.ceil(least / step - 1e-9)
        return self._search([key, *together], step, now, end, -1, message, following)

    def towards_limit(self, key: str, outcome: Outcome, step: float) -> Remedy | None:
        """For a key that is the very value compared: the nearest multiple of `step` within the limit."""
        steps = (
            math.floor(outcome.limit / step)
            if outcome.operator in ("<=", "<")
            else math.ceil(outcome.limit / step)
        )
        return self.set({key: round(steps * step, 9)}) if steps > 0 else None

    def _search(
        self,
        keys: list[str],
        step: float,
        start: int,
        end: int,
        direction: int,
        message: str | None = None,
        following: Following = None,
    ) -> Remedy | None:
        """Strides that double until one works, then bisection back towards the start."""

        def values(distance: int) -> Values:
            value = round((start + direction * distance) * step, 9)
            return {**dict.fromkeys(keys, value), **(following(value) if following else {})}

        farthest, failing, working = (end - start) * direction, 0, 1
        while working <= farthest and not self._works(values(working)):
            failing, working = working, max(min(2 * working, farthest), working + 1)
        if working > farthest:
            return None
        while working - failing > 1:
            middle = (failing + working) // 2
            failing, working = (failing, middle) if self._works(values(middle)) else (middle, working)
        return self._remedy(values(working), message)

    def sized(self, size: Size, part: str = "") -> Values:
        """The values that give a pipe another size, in the keys that the design uses for it."""
        pipe = self._now(part)
        keys = {
            "outer_diameter_mm": size.outer_mm,
            "inner_diameter_mm": size.bore_mm,
            "wall_mm": size.wall_mm,
        }
        prefix = f"{part}." if part else ""
        return {prefix + key: value for key, value in keys.items() if getattr(pipe, key) is not None}

    def resized(self, *, larger: bool, part: str = "") -> Remedy | None:
        """The nearest size that works, for a pipe or for a field's `lateral` or `main`."""
        pipe = self._now(part)
        sizes = other_sizes(pipe.material, pipe.class_atm, size_of(pipe), larger=larger)
        if larger and sizes and pipe.inner_diameter_mm:
            sizes = [*_below_the_catalogue(size_of(pipe), sizes[0]), *sizes]
        return self.first(
            self.sized(size, part) for size in sizes if size.bore_mm > 2 * (pipe.roughness_mm or 0)
        )

    def reclassed(self, part: str = "", class_atm: float | None = None) -> Remedy | None:
        """The next class that works. `class_atm` stands in for a class that is assumed."""
        pipe, prefix = self._now(part), f"{part}." if part else ""
        size, before = size_of(pipe), self.sized(size_of(pipe), part)
        return self.first(
            {
                f"{prefix}class_atm": higher,
                **{key: new for key, new in self.sized(other, part).items() if new != before[key]},
            }
            for higher, other in other_classes(pipe.material, pipe.class_atm or class_atm or 0, size)
        )
