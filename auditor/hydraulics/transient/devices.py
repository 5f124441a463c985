"""What stands at the nodes.

Each device passes a flow q, between bounds, under a drive of offset + slope·q + resistance·q·|q|. Against its
node's pipes that has a closed solution. Devices that share a node are solved in turn, until they agree.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.friction import G
from auditor.hydraulics.transient.grid import Array

_AIR_DENSITY = 1.2
_CHOKED, _HEAT_RATIO = 0.528, 1.4
OUTSIDE = -1
"""The last node: its head is 0, and no flow changes it."""


class Branch(NamedTuple):
    """From one node to another, or to the outside. `figures` are those that its kind needs besides."""

    start: int
    end: int = OUTSIDE
    flow: float = 0.0
    offset: float = 0.0
    slope: float = 0.0
    forward: float = 0.0
    backward: float = 0.0
    least: float = 0.0
    most: float = math.inf
    figures: tuple[float, ...] = ()

    def shifted(self, nodes: int) -> "Branch":
        """Return the same branch, with its nodes numbered after so many others."""
        start, end = (node if node == OUTSIDE else node + nodes for node in (self.start, self.end))
        return self._replace(start=start, end=end)


class Branches:
    """Devices of one kind, of which no two share a node."""

    def __init__(self, branches: Sequence[Branch], impedances: Array, step: float) -> None:
        columns = [np.array(column) for column in zip(*branches, strict=True)]
        self.start, self.end = columns[:2]
        self.flow, self.offset, self.slope, self.forward, self.backward, self.least, self.most = (
            each.astype(float) for each in columns[2:9]
        )
        self.figures, self.step = [*np.ascontiguousarray(columns[9].T, float)], step
        self._near, self._far = impedances[self.start], impedances[self.end]
        self.impedance = self._near + self._far + 1e-9
        self._joins = bool((self.end != OUTSIDE).any())
        self._is_linear = not (self.forward.any() or self.backward.any())
        self._two_way = bool((self.forward != self.backward).any())

    def begin(self, time: float) -> None:
        """Sets the laws for a new step."""

    def finish(self) -> None:
        """Takes the step's flows into the state."""

    def _flow(self, drive: Array) -> Array:
        slope = self.impedance + self.slope
        if self._is_linear:
            flow = drive / slope
        else:
            resistance = np.where(drive > 0, self.forward, self.backward) if self._two_way else self.forward
            flow = (drive + drive) / (slope + np.sqrt(slope * slope + 4.0 * resistance * np.abs(drive)))
        return np.asarray(np.minimum(np.maximum(flow, self.least), self.most))

    def solve(self, heads: Array, outflows: Array, active: Array) -> Array | None:
        """Brings the active flows up to date with the heads, and those with the flows. Gives head changes."""
        near = heads[self.start]
        drive = near - self.offset + self.impedance * self.flow
        flow = np.where(active, self._flow(drive - heads[self.end] if self._joins else drive), self.flow)
        change, self.flow = flow - self.flow, flow
        heads[self.start] = near - self._near * change
        outflows[self.start] += change
        if self._joins:
            heads[self.end] += self._far * change
            outflows[self.end] -= change
            heads[OUTSIDE] = outflows[OUTSIDE] = 0  # or an unstable event would spoil the others
        return np.asarray(self.impedance * change)


class ClosingOutlets(Branches):
    """Figures: the resistance when open, the closing time and its exponent."""

    def begin(self, time: float) -> None:
        resistance, closing, exponent = self.figures
        self.forward = resistance / np.maximum(np.maximum(1 - time / closing, 0) ** (2 * exponent), 1e-30)


class RunningDown(Branches):
    """Figures: the offset with the pump at rest, its head at no flow, and the time constant of its speed."""

    def begin(self, time: float) -> None:
        at_rest, shut_off, run_down = self.figures
        self.offset = at_rest - shut_off / (1 + time / run_down) ** 2


class Reducing(Branches):
    """Figures: the head at its outlet up to which it feeds."""

    def solve(self, heads: Array, outflows: Array, active: Array) -> Array | None:
        self.most = np.maximum(self.flow + (self.figures[0] - heads[self.end]) / (self._far + 1e-9), 0)
        return super().solve(heads, outflows, active)


class Vessels(Branches):
    """Figures: the head of a vacuum, p·V^n, n, the whole volume and the air at first."""

    def __init__(self, branches: Sequence[Branch], impedances: Array, step: float) -> None:
        super().__init__(branches, impedances, step)
        _, constant, exponent, _, air = self.figures
        self.air, self.most_air = air.copy(), air.copy()
        self.swings = np.zeros(len(air), int)
        """1 once its air has swung out, and 2 once it has swung back."""
        # The trapezoidal rule loses no energy, but rings where the air is stiffer than the pipes.
        self._new = (
            np.where(exponent * constant / air ** (exponent + 1) * step < self.impedance, 0.5, 1.0) * step
        )
        self._carried = np.zeros(len(air))

    def begin(self, time: float) -> None:
        vacuum, constant, exponent, volume, _ = self.figures
        pressure = constant / self.air**exponent
        stiffness, self._carried = exponent * pressure / self.air, (self.step - self._new) * self.flow
        self.offset, self.slope = vacuum + pressure + stiffness * self._carried, stiffness * self._new
        self.least, self.most = (self.air - volume) / self.step, self.air / (2 * self.step)

    def finish(self) -> None:
        self.air = np.minimum(self.air - self._carried - self._new * self.flow, self.figures[3])
        np.maximum(self.most_air, self.air, out=self.most_air)

    def count_swings(self) -> None:
        first = self.figures[4]
        swing = self.most_air - first
        turned = (self.swings == 0) & (self.air < self.most_air - swing / 10) & (swing > first / 1000)
        back = (self.swings == 1) & (self.flow < 0)
        self.swings += turned | back


class AirValves(Branches):
    """Figures: the atmosphere's head, and the areas in and out. The offset is the valve's level.

    The pocket is isothermal, and each orifice is a nozzle. The flow is that of water into the pocket.
    """

    def __init__(self, branches: Sequence[Branch], impedances: Array, step: float) -> None:
        super().__init__(branches, impedances, step)
        self.air, self._gauge, self._before = np.zeros((3, len(branches)))
        self._is_open = np.zeros(len(branches), bool)

    def solve(self, heads: Array, outflows: Array, active: Array) -> Array | None:
        self._is_open |= active & (heads[self.start] < self.offset)
        if not np.count_nonzero(active := active & self._is_open):
            return None
        gauge, change = self._gauge, super().solve(heads, outflows, active)
        self._gauge = np.where(active, self._gauge, gauge)
        return change

    def _flow(self, drive: Array) -> Array:
        atmosphere, inlet, outlet = self.figures
        pressure = np.maximum(atmosphere + self._before, 0.02 * atmosphere)
        give = self.air / (pressure * self.step)
        # drive/Z + give·before = (1/Z + give)·gauge ± c·√|gauge|
        known, slope = drive / self.impedance + give * self._before, 1 / self.impedance + give
        entering = known < 0
        ratio = np.minimum(np.where(entering, pressure / atmosphere, atmosphere / pressure), 0.999)
        passing = np.maximum(ratio, _CHOKED)
        expansion = (
            (passing ** (2 / _HEAT_RATIO) - passing ** (1 + 1 / _HEAT_RATIO))
            / (1 - ratio)
            * _HEAT_RATIO
            / (_HEAT_RATIO - 1)
        )
        passage = np.where(entering, inlet / ratio, outlet * np.sqrt(ratio)) * np.sqrt(
            2000 * G / _AIR_DENSITY * expansion
        )
        root = 2 * np.abs(known) / (passage + np.sqrt(passage * passage + 4 * slope * np.abs(known)))
        self._gauge = np.copysign(root * root, known)
        return np.asarray(np.minimum((drive - self._gauge) / self.impedance, self.air / self.step))

    def finish(self) -> None:
        if np.count_nonzero(self._is_open):
            self.air = np.maximum(self.air - self.step * self.flow, 0)
            self._before = np.where(self.air > 1e-12, self._gauge, 0)
            self._is_open = (self.flow != 0) | (self.air > 1e-12)


KINDS: tuple[type[Branches], ...] = (Vessels, RunningDown, ClosingOutlets, Reducing, Branches, AirValves)
"""The stiffest first, so that the others meet the head that it holds."""
