"""Limits that are tables, and the tolerance with which any limit is met."""

from functools import cached_property

from auditor.hydraulics import interpolate

TOLERANCE = 1e-9


def equal(value: float, limit: float) -> bool:
    """The one tolerance of all rules: what floating point may do to a value that is on its limit."""
    return abs(value - limit) <= TOLERANCE * (1 + abs(limit))


def reaches(value: float, least: float) -> bool:
    return value > least or equal(value, least)


def stays_within(value: float, most: float) -> bool:
    return value < most or equal(value, most)


class Table(dict[str, float]):
    """A limit that depends on something: by name, or in steps whose last key is `above`."""

    @cached_property
    def _steps(self) -> list[tuple[float, float]]:
        return sorted((float(bound), value) for bound, value in self.items() if bound != "above")

    def step(self, x: float) -> float:
        """The value of the first step that reaches up to and including `x`."""
        for bound, value in self._steps:
            if x < bound or equal(x, bound):
                return value
        return self["above"]

    def between(self, x: float) -> float:
        """Straight lines between the steps, level beyond them."""
        bounds, values = zip(*self._steps, strict=True)
        return interpolate(min(max(x, bounds[0]), bounds[-1]), bounds, values)
