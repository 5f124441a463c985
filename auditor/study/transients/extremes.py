"""What one simulated event did, pipe by pipe. Pressures are in m."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.hydraulics.transient import Run, simulate
from auditor.study.common.missing_data import missing, once
from auditor.study.transients.case import Case
from auditor.study.transients.pipework import AirInlet, Pipework
from schemas.fittings import AirVessel, Valve
from schemas.network import Pipe
from schemas.result import TransientRecord
from schemas.text import Figure, Formula, Text, say

Array = NDArray[Any]
_NO_CLASS_ATM = 1e3
_TOUCH_M = 0.005
"""Single precision leaves a cavity's head this near to vapour pressure."""
HIGHEST = Formula("step.peak-pressure", "Pmax", "({Hmax} − {z}) / {atm}", "atm")
LOWEST = Formula("step.lowest-pressure", "Pmin", "({Hmin} − {z}) / {atm}", "atm")


class Extremes(NamedTuple):
    """The highest and lowest pressure in one pipe, in atm."""

    pipe: Pipe
    highest: Figure
    lowest: Figure


def in_atm(pipe: Pipe, high: tuple[float, float], low: tuple[float, float], atm: float) -> Extremes:
    """Each of `high` and `low` is a head and the level under it."""
    return Extremes(
        pipe,
        HIGHEST((high[0] - high[1]) / atm, Hmax=high[0], z=high[1], atm=atm),
        LOWEST((low[0] - low[1]) / atm, Hmin=low[0], z=low[1], atm=atm),
    )


class Spot(NamedTuple):
    distance: float
    head: float
    level: float


class Transient:
    def __init__(self, case: Case, run: Run, pipework: Pipework) -> None:
        self.case, self.run, self.pipework = case, run, pipework
        self.vapour = case.event.vapour - case.event.atmosphere
        samples, count = run.grid.samples, len(pipework.pipes)
        self._pipes, self._levels = case.laid.pipes[samples.conduit], samples.level
        self.high, self.low, self.swing = np.full(count, -np.inf), np.full(count, np.inf), np.zeros(count)
        """By the number of each pipe. One that the event cannot reach has an infinite margin."""
        if run.stable:
            np.maximum.at(self.high, self._pipes, run.highest - samples.level)
            np.minimum.at(self.low, self._pipes, run.lowest - samples.level)
            np.maximum.at(self.swing, self._pipes, run.highest - run.lowest)
            self.low[self.low < self.vapour + _TOUCH_M] = self.vapour
        self.parting = self.low.copy()
        """The lowest pressures that count against vapour pressure. A pipe that only drains has none."""
        self.parting[[pipework.number[name] for name in case.only_draining]] = np.inf
        self.high_error, self.low_error = np.zeros((2, count))
        """How far a finer step might move them."""
        self.air_error = np.zeros(len(run.most_air))
        self.bounded = False
        """A finer step was called for, but the bound on work did not allow it."""

    @property
    def step(self) -> float:
        return self.run.grid.step

    @property
    def unsettled(self) -> Text:
        """Why it cannot decide."""
        key = (
            "gap.unstable"
            if not self.run.stable
            else "gap.halving-bound"
            if self.bounded
            else "gap.unsettled"
        )
        return say(key, step=self.step, subject=self.case.subject)

    def doubt(self, pipe: Pipe, highest_m: float) -> Text | None:
        """Why a pipe that seems to stay under a pressure, and above vapour pressure, may not."""
        return self.cut_short if self.is_sure(self.pipework.number[pipe.id], highest_m) else self.unsettled

    def is_sure(self, at: int, highest_m: float) -> bool:
        """Return whether the pipe of this number stays within both bounds, whatever the step's error."""
        return bool(
            self.high[at] + self.high_error[at] <= highest_m
            and self.parting[at] - self.low_error[at] > self.vapour
        )

    @once
    def _strains(self) -> Array:
        classes = self.pipework.classes
        return np.asarray(self.high / np.where(classes > 0, classes, _NO_CLASS_ATM)).round(6)

    @property
    def strain(self) -> tuple[bool, float]:
        """For ranking: whether it reaches vapour pressure, and then its greatest pressure for a class."""
        return bool((self.parting <= self.vapour).any()), float(self._strains.max())

    @property
    def most_strained(self) -> tuple[Pipe, float]:
        """A pipe and a distance along it, as are the next two."""
        pipe = self.pipework.pipes[int(self._strains.argmax())]
        return pipe, self.highest(pipe).distance

    @property
    def lowest_point(self) -> tuple[Pipe, float]:
        pipe = self.pipework.pipes[int(self.low.round(3).argmin())]
        return pipe, self.lowest(pipe).distance

    @property
    def origin(self) -> tuple[Pipe, float] | None:
        """Where it happens, if a pipe begins or ends there."""
        laid, node = self.case.laid, self.case.node
        for conduit, number, offset in zip(
            laid.piping.conduits, laid.pipes.tolist(), laid.offsets.tolist(), strict=True
        ):
            if node in (conduit.start, conduit.end):
                return self.pipework.pipes[number], offset + conduit.length * (node == conduit.end)
        return None

    def in_atm(self, pipe: Pipe) -> Extremes:
        return in_atm(
            pipe, self.highest(pipe)[1:], self.lowest(pipe)[1:], self.pipework.setting.metres_per_atm
        )

    @once
    def _firsts(self) -> list[int]:
        """Where the samples of each pipe begin, and then their count."""
        return [*np.searchsorted(self._pipes, np.arange(len(self.high) + 1)).tolist()]

    @once
    def _distances(self) -> Array:
        """Of each sample, from the upstream end of its pipe."""
        samples = self.run.grid.samples
        return np.asarray(samples.distance + self.case.laid.offsets[samples.conduit])

    def _own(self, pipe: Pipe) -> tuple[slice, Array]:
        number = self.pipework.number[pipe.id]
        own = slice(self._firsts[number], self._firsts[number + 1])
        return own, self._distances[own]

    def positions(self, starts: Array) -> Array:
        """Return where its samples lie, on an axis on which each pipe begins at its place in `starts`."""
        return np.asarray(starts[self._pipes] + self._distances)

    def reaches(self, pipe: Pipe) -> bool:
        return math.isfinite(self.high[self.pipework.number[pipe.id]])

    def boils_in(self, pipe: Pipe) -> bool:
        """Return whether a wave, and not mere draining, takes a pipe down to vapour pressure."""
        return bool(self.parting[self.pipework.number[pipe.id]] <= self.vapour)

    def highest(self, pipe: Pipe) -> Spot:
        own, distances = self._own(pipe)
        heads, levels = self.run.highest[own], self._levels[own]
        at = int((heads - levels).argmax())
        return Spot(float(distances[at]), float(heads[at]), float(levels[at]))

    def lowest(self, pipe: Pipe) -> Spot:
        own, distances = self._own(pipe)
        levels = self._levels[own]
        at = int((self.run.lowest[own] - levels).argmin())
        head = levels[at] + self.low[self.pipework.number[pipe.id]]
        return Spot(float(distances[at]), float(head), float(levels[at]))

    def along(self, pipe: Pipe, distances: Sequence[float]) -> tuple[Array, Array]:
        """The lowest and the highest heads at some distances from its upstream end."""
        own, known = self._own(pipe)
        return np.interp(distances, known, self.run.lowest[own]), np.interp(
            distances, known, self.run.highest[own]
        )

    def at_node(self, name: str) -> tuple[float, float] | None:
        """Its lowest and highest head, if the event reaches it. At a closing valve, those of its side."""
        case, network, nodes = self.case, self.pipework.network, self.run.grid.nodes
        if name == self._valve_node:
            return self.run.at_node(case.node)
        if name in nodes:
            return self.run.at_node(name)
        if name not in case.laid.seconds:
            return None
        pipe = network.pipes_at(name)[0]
        lowest, highest = self.along(pipe, [pipe.length_m * (network.link(pipe).upstream != name)])
        return float(lowest[0]), float(highest[0])

    @once
    def _valve_node(self) -> str | None:
        valves = (each for each in self.case.devices if isinstance(each, Valve))
        return next(map(self.pipework.surge.node_of, valves), None)

    @once
    def air_vessels(self) -> list[AirVessel]:
        """Those that take part, in the order of the run's."""
        by_node = self.pipework.surge.protection.vessels
        return [each for node in by_node if node in self.case.laid.seconds for each in by_node[node]]

    @property
    def vessels(self) -> list[str]:
        """The ids of `air_vessels`."""
        return [each.id for each in self.air_vessels]

    @once
    def overrun(self) -> list[str]:
        """The ids of the vessels whose air expands on into the pipe."""
        airs = zip(self.air_vessels, self.run.most_air, strict=True)
        return [each.id for each, air in airs if not each.closes_when_empty and air > (each.volume_m3 or 0)]

    @once
    def cut_short(self) -> Text | None:
        """Why its wave may not have ended: a vessel that is to close had not yet run empty."""
        event, seconds = self.case.event, self.run.duration
        if not event.run_on or seconds < event.longest - self.step:
            return None
        airs = zip(self.air_vessels, self.run.most_air, strict=True)
        giving = (each for each, air in airs if each.closes_when_empty and air < (each.volume_m3 or 0))
        return next(
            (say("gap.vessel-not-spent", vessel=each.id, seconds=round(seconds)) for each in giving), None
        )

    def air_in(self, vessel: str) -> tuple[float, float]:
        """The most air in a vessel, and its error, in m³."""
        at = self.vessels.index(vessel)
        return self.run.most_air[at], float(self.air_error[at])

    @once
    def left_out(self) -> Text | None:
        """Names the key of a device with no size that would have acted."""
        pipework = self.pipework
        network, atm = pipework.network, pipework.setting.metres_per_atm
        for node, reason in pipework.surge.protection.unsized.items():
            if (heads := self.at_node(node)) is None or heads[1] - heads[0] < _TOUCH_M:
                continue
            if any(
                each.node == node and not (each.volume_m3 and each.air_volume_m3)
                for each in network.network.air_vessels
            ):
                return reason
            seals = (each.sealing_atm for each in network.network.relief_valves if each.node == node)
            static, level = network.static_head_at(node), network.nodes[node].elevation_m
            if any(heads[1] > (static if each is None else level + atm * each) for each in seals):
                return reason
        for inlet in pipework.air_inlets:
            if inlet.lacks and self._lowest_head_at(inlet) < inlet.level:
                return missing(inlet.lacks, inlet.name).reason
        return None

    def _lowest_head_at(self, inlet: AirInlet) -> float:
        if inlet.name == self._valve_node:
            return self.run.at_node(self.case.node)[0]
        return float(self.along(inlet.pipe, [inlet.distance])[0][0]) if self.reaches(inlet.pipe) else math.inf

    def history(self, points: Sequence[tuple[Pipe, float]]) -> Array:
        """Runs it again. At each step: the time, the head at each point, and the air in each vessel."""
        watched = []
        for pipe, distance in points:
            own = np.flatnonzero(self.case.laid.pipes == self.pipework.number[pipe.id])
            at = own[np.searchsorted(self.case.laid.offsets[own], distance, "right") - 1]
            watched.append((self.case.laid.piping.conduits[at].id, distance - self.case.laid.offsets[at]))
        (run,) = simulate([self.case.event._replace(watched=tuple(watched))], self.step)
        return np.column_stack([self.step * np.arange(len(run.watched)), run.watched])

    def record(self) -> TransientRecord:
        heads = ((name, self.at_node(name)) for name in self.pipework.network.nodes)
        return TransientRecord(
            self.case.kind,
            self.case.subject,
            {name: (round(each[0], 3), round(each[1], 3)) for name, each in heads if each},
            dict(zip(self.vessels, self.run.most_air, strict=True)),
            self.step,
            round(self.run.duration, 6),
            100 * self.run.grid.largest_change,
            self.case.level,
        )


def envelope(
    transients: Iterable[Transient], pipe: Pipe, distances: Sequence[float]
) -> tuple[Array, Array] | None:
    """The lowest and the highest heads of all that reach a pipe."""
    lines = [each.along(pipe, distances) for each in transients if each.reaches(pipe)]
    return (np.min([low for low, _ in lines], 0), np.max([high for _, high in lines], 0)) if lines else None


def highest_heads(transients: Iterable[Transient], points: Sequence[tuple[Pipe, float]]) -> Array:
    """Return the highest head of all events at each point, or minus infinity where none reaches it."""
    found, distances = np.full(len(points), -np.inf), np.array([distance for _, distance in points])
    pipework: Pipework | None = None
    for each in transients:
        if each.pipework is not pipework:
            pipework = each.pipework
            numbers = np.array([pipework.number[pipe.id] for pipe, _ in points], int)
            # The pipes lie one after another on one axis, so that one interpolation serves them all.
            starts = np.cumsum([0, *(pipe.length_m + 1 for pipe in pipework.pipes)])
        heads = np.interp(starts[numbers] + distances, each.positions(starts), each.run.highest)
        np.maximum(found, heads, out=found, where=np.isfinite(each.high[numbers]))
    return found
