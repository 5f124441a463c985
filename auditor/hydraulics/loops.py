"""The losses of many pipes, and the flows round their loops, for many demands at once."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.hydraulics.friction import LAMINAR_BELOW, TURBULENT_FROM

Array = NDArray[Any]
_MOST_STEPS = 60
_SETTLED_M = 1e-4
_CREEP_MS = 1e-3
"""Slower than this, a pipe is given this speed's slope, so that a still loop has one too."""


class Losses(NamedTuple):
    """A row for each pipe, in SI units. It loses darcy·f·v² + power·|v|^exponent + minor·v²."""

    diameter: Array
    roughness: Array
    darcy: Array
    power: Array
    exponent: Array
    minor: Array
    viscosity: float
    law: str

    def of(self, rows: Array | slice) -> "Losses":
        return self._replace(**{name: getattr(self, name)[rows] for name in self._fields[:6]})

    def at(self, flows: Array) -> Array:
        """Signed as the flows are, which have a column for each demand."""
        speed = np.maximum(np.abs(flows) / (math.pi / 4 * self.diameter**2), 1e-12)
        per_square = self.minor + self.darcy * self._factor(speed) if self.darcy.any() else self.minor
        losses = per_square * speed * speed
        if self.power.any():
            losses = losses + self.power * speed**self.exponent
        return np.asarray(np.copysign(losses, flows))

    def _factor(self, speed: Array) -> Array:
        reynolds = speed * (self.diameter / self.viscosity)
        fast, rough = np.maximum(reynolds, LAMINAR_BELOW), self.roughness / self.diameter / 3.7
        root = -2 * np.log10(rough + 5.74 / fast**0.9)
        viscous = 2.51 / fast
        for _ in range(2 if self.law == "colebrook" else 0):
            inner = rough + viscous * root
            root -= (root + 2 * np.log10(inner)) / (1 + 2 / math.log(10) * viscous / inner)
        share = np.minimum((fast - LAMINAR_BELOW) / (TURBULENT_FROM - LAMINAR_BELOW), 1)
        laminar = 64 / reynolds
        return np.asarray(laminar + share * share * (3 - 2 * share) * (1 / (root * root) - laminar))

    def with_slopes(self, flows: Array) -> tuple[Array, Array]:
        """The slopes are near enough for Newton's method."""
        losses, creep = self.at(flows), _CREEP_MS * math.pi / 4 * self.diameter**2
        return losses, np.maximum(
            1.9 * np.abs(losses) / np.maximum(np.abs(flows), creep), self.at(creep) / creep
        )


def loop_flows(loops: Array, flows: Array, drops: Callable[[Array], tuple[Array, Array]]) -> Array | None:
    """Adds a flow round each loop until the drops round it cancel. None if they do not settle.

    `loops` has a row for each link and a column for each loop, with ±1 where the link lies on it. `flows`
    meet the demands, one to a column, and `drops` gives each link's drop of head and its slope at some flows.
    """
    count, flows = loops.shape[1], flows.copy()
    pairs = (loops[:, :, None] * loops[:, None, :]).reshape(len(loops), -1)
    left, before = np.arange(flows.shape[1]), np.full(flows.shape[1], np.inf)
    for _ in range(_MOST_STEPS):
        drop, slope = drops(flows[:, left])
        misfit = drop.T @ loops
        size = np.abs(misfit).max(1)
        if (is_open := ~(size <= _SETTLED_M)).sum() == 0:
            return flows
        left, misfit, size, grew = (
            left[is_open],
            misfit[is_open],
            size[is_open],
            (size > 0.8 * before)[is_open],
        )
        slopes = (slope[:, is_open].T @ pairs).reshape(-1, count, count)
        change = np.linalg.solve(slopes, misfit[:, :, None])[:, :, 0]
        # Half a step where the last one overshot, as it can at a bend in a pump's curve.
        flows[:, left] -= loops @ (change * np.where(grew, 0.5, 1)[:, None]).T
        before = size
    return None
