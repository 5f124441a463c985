"""Cuts a network into reaches that a wave crosses in one step.

Pipes in series form one line, which is cut evenly, so that splitting a pipe changes nothing. The nodes
between lines are rounded to whole steps from the root, not line by line, so errors do not add up. A line that
rounds to no step joins its two nodes into one: a short pipe never sets the step.
"""

from collections import deque
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.hydraulics.friction import G, area
from auditor.hydraulics.transient.model import Conduit, Piping

Array = NDArray[Any]
_STUB_S, _NO_TIME_S = 0.01, 1e-7
_APART_S = 1.0
"""Lines lie one after another on one axis of time, with this gap between them."""


class Line(NamedTuple):
    start: int
    end: int
    reaches: int
    conduits: tuple[tuple[int, int], ...]
    """Each one's index, and 1 or −1 as it runs with the line or against it."""
    seconds: float
    impedance: float
    """Its mean over time; of a line shorter than a step, together with what comes before it."""
    begins_at: str
    ends_at: str
    closes_loop: bool


class Crossing(NamedTuple):
    """A pump or a throttle that is the first way to a node."""

    near: str
    far: str


class Samples(NamedTuple):
    """The points at which pressures are read: the grid's and the profiles', by conduit and distance."""

    conduit: Array
    distance: Array
    level: Array
    position: Array
    """Among the grid's points and then its nodes; a fraction lies between two points."""
    first: Array
    """Where each conduit's samples begin, and then their count."""


def _impedance(conduit: Conduit) -> float:
    return conduit.wave_speed / (G * area(conduit.diameter))


class Grid:
    def __init__(self, piping: Piping, step: float, *, sudden: bool) -> None:
        self.piping, self.step = piping, step
        self.index = {conduit.id: number for number, conduit in enumerate(piping.conduits)}
        self.nodes: dict[str, int] = {}
        """By name. Several names may share one node."""
        self.node_count = 0
        self.walk: list[Line | Crossing] = []
        self._speeds: dict[int, float] = {}
        self._trace()
        self.lines = [each for each in self.walk if isinstance(each, Line)]
        self._lay_out(sudden)

    def _trace(self) -> None:
        piping, touching, across = self.piping, dict[str, list[int]](), dict[str, list[str]]()
        for number, conduit in enumerate(piping.conduits):
            touching.setdefault(conduit.start, []).append(number)
            touching.setdefault(conduit.end, []).append(number)
        for one, other in piping.links:
            across.setdefault(one, []).append(other)
            across.setdefault(other, []).append(one)
        stops = {
            *piping.roots,
            *piping.kept,
            *across,
            *(name for name in touching if len(touching[name]) != 2),
        }
        # Each node, the part of a step by which it lies beyond its grid point, and the impedance behind it.
        waiting = deque((root, 0.0, 0.0) for root in piping.roots if self._add_node(root))
        taken: set[int] = set()
        while waiting:
            name, carry, behind = waiting.popleft()
            for other in across.get(name, ()):
                if self._add_node(other):
                    self.walk.append(Crossing(name, other))
                    waiting.append((other, 0.0, 0.0))
            for number in touching.get(name, ()):
                if number in taken:
                    continue
                chain, far = self._follow(name, number, touching, stops)
                taken.update(each for each, _ in chain)
                times = self._times_along(chain)
                steps, is_new = sum(times) / self.step, far not in self.nodes
                impedance = sum(
                    time * _impedance(piping.conduits[each])
                    for time, (each, _) in zip(times, chain, strict=True)
                ) / sum(times)
                if steps < 1:
                    impedance = steps * impedance + (1 - steps) * behind
                reaches = max(int(steps + carry + 0.5), 0) if is_new else max(round(steps), 1)
                if is_new:
                    self._add_node(far, None if reaches else self.nodes[name])
                    waiting.append((far, carry + steps - reaches, impedance))
                self.walk.append(
                    Line(
                        self.nodes[name],
                        self.nodes[far],
                        reaches,
                        chain,
                        sum(times),
                        impedance,
                        name,
                        far,
                        not is_new,
                    )
                )

    def _times_along(self, chain: tuple[tuple[int, int], ...]) -> list[float]:
        """A stub of another pipe in a line takes none: it would only ring to an unreally sharp front."""
        conduits, short = self.piping.conduits, min(_STUB_S, self.step)
        times = [conduits[each].length / conduits[each].wave_speed for each, _ in chain]
        if min(times) < short <= max(times):
            runs = groupby(range(len(chain)), lambda at: _impedance(conduits[chain[at][0]]))
            for run in ([*each] for _, each in runs):
                for at in run if sum(times[at] for at in run) < short else ():
                    times[at] = _NO_TIME_S
        for (number, _), time in zip(chain, times, strict=True):
            self._speeds[number] = conduits[number].length / time
        return times

    def _add_node(self, name: str, shared: int | None = None) -> bool:
        if name in self.nodes:
            return False
        self.nodes[name] = self.node_count if shared is None else shared
        self.node_count += shared is None
        return True

    def _follow(
        self, name: str, number: int, touching: dict[str, list[int]], stops: set[str]
    ) -> tuple[tuple[tuple[int, int], ...], str]:
        chain = []
        while True:
            conduit = self.piping.conduits[number]
            chain.append((number, 1 if conduit.start == name else -1))
            name = conduit.end if conduit.start == name else conduit.start
            if name in stops:
                return tuple(chain), name
            number = sum(touching[name]) - number

    def _lay_out(self, sudden: bool) -> None:
        conduits, lines = self.piping.conduits, self.lines
        order, begins, profile, clock = [], [], [], 0.0
        origins = np.zeros(len(lines))
        for at, line in enumerate(lines):
            origins[at] = clock
            for number, sense in line.conduits:
                conduit = conduits[number]
                order.append((number, sense, at))
                begins.append(clock)
                for distance, level in conduit.levels[::sense]:
                    along = distance if sense > 0 else conduit.length - distance
                    profile.append((clock + along / self._speeds[number], level, distance, number, at))
                clock += conduit.length / self._speeds[number]
            clock += _APART_S
        self.order, self.senses, self.line_of_conduit = np.array(order, int).reshape(-1, 3).T
        self.leading = np.searchsorted(self.line_of_conduit, np.arange(len(lines)))
        """The place in `order` of each line's first conduit."""
        self.line_starts = np.array([line.start for line in lines], int)
        lengths = np.array([conduits[each].length for each in self.order], float)
        speeds = np.array([self._speeds[each] for each in self.order], float)
        self._bounds = np.stack([begins, begins + lengths / speeds], 1).ravel()
        reaches, seconds = (
            np.array([line.reaches for line in lines], int),
            np.array([line.seconds for line in lines]),
        )
        counts = np.where(reaches > 0, reaches + 1, 0)
        firsts = np.cumsum(counts) - counts
        self.size, self.line_of = int(counts.sum()), np.repeat(np.arange(len(lines)), counts)
        self.along = np.arange(self.size) - firsts[self.line_of]
        pace = seconds / np.maximum(reaches, 1)
        self._times = origins[self.line_of] + self.along * pace[self.line_of]
        self._inner = self.along < reaches[self.line_of]
        self.first_points, self.last_points = firsts[reaches > 0], (firsts + reaches)[reaches > 0]
        self.starts, self.ends = (
            np.array([line[side] for line in lines if line.reaches], int) for side in (0, 1)
        )

        # A slow event needs each line's inertia kept, and a sudden one its impedance.
        inertia = self.per_reach(
            np.array([_impedance(conduits[each]) for each in self.order]) * lengths / speeds
        )
        own = inertia / np.where(sudden | (seconds < 2 * self.step), pace, self.step)[self.line_of]
        short = np.array([line.impedance for line in lines])[self.line_of]
        self.impedance = np.where(self._inner & (seconds >= self.step)[self.line_of], own, short)
        """Of the reach that follows each point."""
        self.largest_change = float(np.abs(pace / self.step - 1)[seconds >= self.step].max(initial=0))
        """To a wave speed, as a share of it."""
        self.resistances = np.array([conduit.resistance for conduit in conduits])

        times, levels, distances, numbers, owners = np.array(profile, float).reshape(-1, 5).T
        owners, self.levels = (
            owners.astype(int),
            np.interp(self._times, times, levels) if self.size else np.zeros(0),
        )
        joined = self.size + self.line_starts[owners]
        cut = firsts[owners] + np.clip((times - origins[owners]) / pace[owners], 0, reaches[owners])
        positions = np.where(reaches[owners] > 0, cut, joined)
        self.node_levels = np.full(self.node_count, -np.inf)
        np.maximum.at(
            self.node_levels, joined[reaches[owners] == 0] - self.size, levels[reaches[owners] == 0]
        )
        np.maximum.at(self.node_levels, self.starts, self.levels[self.first_points])
        np.maximum.at(self.node_levels, self.ends, self.levels[self.last_points])

        points = np.flatnonzero(self._inner & (self.along > 0))
        within = np.searchsorted(begins, self._times[points], "right") - 1
        run = (self._times[points] - np.array(begins)[within]) * speeds[within]
        columns = [
            np.concatenate(pair)
            for pair in (
                (numbers.astype(int), self.order[within]),
                (distances, np.where(self.senses[within] > 0, run, lengths[within] - run)),
                (levels, self.levels[points]),
                (positions, points),
            )
        ]
        ranks = np.lexsort((columns[1], columns[0]))
        which, *rest = (column[ranks] for column in columns)
        self.samples = Samples._make([which, *rest, np.searchsorted(which, np.arange(len(conduits) + 1))])

    def per_reach(self, amounts: Array) -> Array:
        """Shares out what each conduit has, given in `order`, among the reaches that follow the points."""
        if not self.size:
            return np.zeros(0)
        totals = np.cumsum(amounts)
        running = np.interp(self._times, self._bounds, np.stack([totals - amounts, totals], 1).ravel())
        return np.where(self._inner, np.diff(running, append=0.0), 0.0)

    def position(self, conduit_id: str, distance: float) -> float:
        number, samples = self.index[conduit_id], self.samples
        own = slice(samples.first[number], samples.first[number + 1])
        return float(np.interp(distance, samples.distance[own], samples.position[own]))


def read(values: Array, positions: Array) -> Array:
    """Values of the points and then the nodes, at positions that may lie between two points."""
    left = positions.astype(int)
    return np.asarray(
        values[left] + (positions - left) * (values[np.minimum(left + 1, len(values) - 1)] - values[left])
    )
