"""Runs events, halving the step of each one while that could change a verdict."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.transient import Run, points_of, work_of
from auditor.study.common.missing_data import NotChecked
from auditor.study.transients.case import Case
from auditor.study.transients.extremes import Array, Transient
from auditor.study.transients.pipework import Pipework
from auditor.study.transients.runs import simulated
from schemas.text import say

_FINEST_FIRST = 4
"""Halvings, for a network so short or a closure so quick that the usual step would miss it."""
_LARGE_SHARE = 0.1
"""Of the bound on work. Events that need more start at twice the usual step."""
_FIRST_ERROR = 0.1
"""Of the swing, until a second step shows the true error."""
_LEAST_ERROR_M = 0.01


class Bounds(NamedTuple):
    """The limits near which a step's error matters."""

    allowance_atm: float = 0.0
    over_percent: float = 0.0
    """Beyond the class, at which a warning becomes a failure."""
    air_percent: float = 100.0


class Settling:
    def __init__(self, pipework: Pipework, bounds: Bounds) -> None:
        self.pipework, self.setting, self.bounds = pipework, pipework.setting, bounds
        self.limits: Array = (pipework.classes + bounds.allowance_atm) * self.setting.metres_per_atm
        """By pipe, in m."""

    def _first_steps(self, cases: Sequence[Case], coarser: int) -> list[float]:
        usual = coarser * self.setting.constant("simulation_step_s")
        halvings = (math.ceil(math.log2(usual / max(case.longest_step, 1e-9)) - 1e-9) for case in cases)
        return [usual / 2 ** min(max(each, 0), _FINEST_FIRST) for each in halvings]

    def _work(self, cases: Sequence[Case], steps: Sequence[float]) -> float:
        pairs = [*zip(cases, steps, strict=True)]
        if any(
            points_of(case.event, step) > self.setting.constant("most_simulation_points")
            for case, step in pairs
        ):
            return math.inf
        return sum(
            work_of([case.event for case, own in pairs if own == step], step) for step in sorted({*steps})
        )

    def fits(self, cases: Sequence[Case]) -> bool:
        """Whether they leave room to halve the step of some."""
        return (
            self._work(cases, self._first_steps(cases, 2))
            <= self.setting.constant("most_simulation_work") / 2
        )

    def run(self, cases: Sequence[Case]) -> list[Transient]:
        left, steps = self.setting.constant("most_simulation_work"), self._first_steps(cases, 1)
        if self._work(cases, steps) > _LARGE_SHARE * left:
            steps = self._first_steps(cases, 2)
        if (left := left - self._work(cases, steps)) < 0:
            raise NotChecked(say("gap.simulation-bound", count=len(cases)))
        found = self._simulated(cases, steps)
        for each in found:
            each.high_error = each.low_error = _FIRST_ERROR * each.swing + _LEAST_ERROR_M
            each.air_error = _FIRST_ERROR * np.maximum(
                np.array(each.run.most_air) - [v.air for v in each.case.event.vessels], 0
            )
        for halving in range(int(self.setting.constant("most_halvings"))):
            chosen: list[int] = []
            for at in self._too_close(found, first=not halving):
                trying = [*chosen, at]
                if (
                    self._work([cases[each] for each in trying], [found[each].step / 2 for each in trying])
                    <= left
                ):
                    chosen = trying
                else:
                    found[at].bounded = True
            again, steps = [cases[at] for at in chosen], [found[at].step / 2 for at in chosen]
            left -= self._work(again, steps)
            for at, finer in zip(chosen, self._simulated(again, steps), strict=True):
                found[at] = _with_errors(finer, found[at])
        return found

    def breaks(self, event: Transient) -> tuple[bool, bool]:
        """Whether it may break the limits of a pipe, and those of a vessel."""
        pipes = (event.high + event.high_error > self.limits) | (
            event.parting - event.low_error <= event.vapour
        )
        return bool(pipes.any()), bool((event.run.most_air + event.air_error > self._fullest(event)).any())

    def _fullest(self, event: Transient) -> list[float]:
        """Open hydrants empty any vessel in the end, so where the line drains its air has no limit."""
        share = math.inf if event.case.drains else self.bounds.air_percent / 100
        return [share * (vessel.volume_m3 or 0) for vessel in event.air_vessels]

    def _too_close(self, found: Sequence[Transient], *, first: bool) -> list[int]:
        """The events that come within their error of a limit, in a pipe that no event surely fails."""
        failing = self.limits * (1 + self.bounds.over_percent / 100)
        is_open = np.ones(len(failing), bool)
        for each in found:
            is_open &= ~(each.high - each.high_error > failing)
            # A cavity hides how far the pressure would have fallen, so it takes two steps to be sure of one.
            is_open &= first | (each.parting > each.vapour)
        close, buckling = [], self.pipework.buckling
        for at, each in enumerate(found):
            near = (abs(each.high - self.limits) <= each.high_error) | (
                abs(each.high - failing) <= each.high_error
            )
            near |= each.parting - each.vapour <= each.low_error
            near |= (buckling < -each.vapour) & (
                abs(each.low + np.minimum(buckling, -each.vapour)) <= each.low_error
            )
            air = abs(np.array(each.run.most_air) - self._fullest(each)) < each.air_error
            if not each.run.stable or (near & is_open).any() or air.any():
                close.append(at)
        return close

    def _simulated(self, cases: Sequence[Case], steps: Sequence[float]) -> list[Transient]:
        runs: dict[int, Run] = {}
        for step in sorted({*steps}):
            numbers = [at for at, own in enumerate(steps) if own == step]
            runs |= zip(
                numbers, simulated([cases[at].event for at in numbers], step, self.setting), strict=True
            )
        return [Transient(case, runs[at], self.pipework) for at, case in enumerate(cases)]


def _with_errors(finer: Transient, coarser: Transient) -> Transient:
    """Half as much again as the last halving moved each, and no less than a fifth of the largest move."""

    def error(new: Array, old: Array) -> Array:
        reached = np.isfinite(new)
        moved = np.where(reached, abs(np.where(reached, new, 0) - old), 0)
        return np.asarray(
            np.maximum(1.5 * moved, moved.max(initial=0) / 5) * (finer.swing > 0) + _LEAST_ERROR_M
        )

    with np.errstate(invalid="ignore"):
        finer.high_error, finer.low_error = error(finer.high, coarser.high), error(finer.low, coarser.low)
    finer.air_error = 1.5 * abs(np.array(finer.run.most_air) - coarser.run.most_air)
    return finer
