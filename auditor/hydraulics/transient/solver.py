"""Runs events side by side, as copies of their networks in one flat array."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.transient.boundaries import Boundaries, Member, hold_vapour
from auditor.hydraulics.transient.grid import Array, Grid, read
from auditor.hydraulics.transient.model import Event, Piping
from auditor.hydraulics.transient.steady import steady_state

_BATCH_POINTS = 40_000
"""So that a batch stays within the processor's cache."""
_STEP_POINTS = 10_000
"""The fixed cost of a step, in points."""
_CHECK_EVERY = 20
_ABSURD_M = 1e5


class Run(NamedTuple):
    """What one event did. `highest` and `lowest` are heads at the grid's samples."""

    grid: Grid
    highest: Array
    lowest: Array
    node_highest: Array
    node_lowest: Array
    most_air: tuple[float, ...]
    """In each vessel."""
    duration: float
    stable: bool
    watched: Array
    """At each step: the heads at the watched points, then the air in each vessel. Empty with no points."""

    def at_node(self, name: str) -> tuple[float, float]:
        """The lowest and the highest head at a node of the grid."""
        return float(self.node_lowest[self.grid.nodes[name]]), float(self.node_highest[self.grid.nodes[name]])


def points_of(event: Event, step: float) -> float:
    return event.piping.travel_time / step + 2 * len(event.piping.conduits)


def _batches(events: Sequence[Event], step: float) -> Iterator[list[int]]:
    batch, points = list[int](), 0.0
    for number in sorted(range(len(events)), key=lambda number: events[number].duration):
        if batch and points + points_of(events[number], step) > _BATCH_POINTS:
            yield batch
            batch, points = [], 0.0
        batch.append(number)
        points += points_of(events[number], step)
    yield from [batch] if batch else []


def work_of(events: Sequence[Event], step: float) -> float:
    """In points times steps, at most: what simulating them costs, whatever the machine."""
    return sum(
        (_STEP_POINTS + sum(points_of(events[number], step) for number in batch))
        * max(max(events[number].duration, events[number].longest) for number in batch)
        / step
        for batch in _batches(events, step)
    )


def simulate(
    events: Sequence[Event], step: float, progress: Callable[[int, int], None] = lambda done, total: None
) -> list[Run]:
    """Each event's result is the same, whichever others are run with it."""
    grids: dict[tuple[Piping, bool], Grid] = {}
    for event in events:
        if (event.piping, event.sudden) not in grids:
            grids[event.piping, event.sudden] = Grid(event.piping, step, sudden=event.sudden)
    batches, runs, done = [*_batches(events, step)], dict[int, Run](), 0
    steps = [math.ceil(max(events[number].duration for number in batch) / step) for batch in batches]
    for numbers, count in zip(batches, steps, strict=True):
        batch = _Batch(
            [(events[each], grids[events[each].piping, events[each].sudden]) for each in numbers], step
        )
        # An unstable run overflows, and is reported as that.
        with np.errstate(all="ignore"):
            for taken in batch.advance():
                progress(done + min(taken, count), sum(steps))
        runs |= {numbers[place]: run for place, run in batch.runs.items()}
        done += count
    return [runs[number] for number in range(len(events))]


class _Batch:
    def __init__(self, pairs: Sequence[tuple[Event, Grid]], step: float) -> None:
        self.step, self.members, self.runs = step, list[Member](), dict[int, Run]()
        points = nodes = 0
        for event, grid in pairs:
            steady = steady_state(event, grid)
            self.members.append(Member(event, grid, steady, points, nodes, float(steady.node_heads[0])))
            points, nodes = points + grid.size, nodes + grid.node_count

        def joined(part: Callable[[Member], Array]) -> Array:
            return np.concatenate([part(each) for each in self.members])

        ahead, resistances = (
            joined(lambda each: each.grid.impedance),
            joined(lambda each: each.steady.resistances),
        )
        firsts, lasts = (
            joined(lambda each: each.grid.first_points + each.first_point),
            joined(lambda each: each.grid.last_points + each.first_point),
        )
        behind = np.roll(ahead, 1)
        heads, flows = (
            joined(lambda each: each.steady.heads - each.datum),
            joined(lambda each: each.steady.flows),
        )
        self._heads = heads.astype(np.float32)
        # Row 0 has the C− that arrives at each point from ahead, and row 1 the C+ from behind.
        self._waves = np.stack([heads - ahead * flows, heads + behind * flows]).astype(np.float32)
        self._friction = np.stack([resistances / ahead**2, np.roll(resistances, 1) / behind**2]).astype(
            np.float32
        )
        self._weights = (ahead / (ahead + behind)).astype(np.float32)
        vapour = joined(
            lambda each: each.grid.levels + each.event.vapour - each.event.atmosphere - each.datum
        )
        self._ends = np.concatenate([firsts, lasts])
        vapour[self._ends] = -np.inf  # a cavity there is the node's
        self._vapour = vapour.astype(np.float32)
        self._arrivals = np.concatenate([firsts, points + lasts])
        self._end_nodes = np.concatenate(
            [
                joined(lambda each: each.grid.starts + each.first_node),
                joined(lambda each: each.grid.ends + each.first_node),
            ]
        )
        self._admittances = 1 / np.concatenate([ahead[firsts], behind[lasts]])
        self._nodes = Boundaries(
            self.members, np.bincount(self._end_nodes, self._admittances, nodes + 1).astype(float), step
        )
        self._extremes = [
            each.copy() for each in (self._heads, self._heads, self._nodes.heads, self._nodes.heads)
        ]
        self._vessel_count = np.cumsum([0, *(len(event.vessels) for event, _ in pairs)])
        self._watching = {
            place: (np.array([grid.position(*point) for point in event.watched]), list[Array]())
            for place, (event, grid) in enumerate(pairs)
            if event.watched
        }

    def advance(self) -> Iterator[int]:
        """Runs every event to its end, giving the count of steps now and then."""
        heads, waves, nodes = self._heads, self._waves, self._nodes
        minus, plus, flat = waves[0], waves[1], waves.reshape(-1)
        highest, lowest, node_highest, node_lowest = self._extremes
        sent, kept, cavities, has_cavity = (
            np.empty_like(waves),
            np.empty_like(waves),
            np.zeros_like(heads),
            False,
        )
        due = {
            place: math.ceil(each.event.duration / self.step - 1e-9)
            for place, each in enumerate(self.members)
        }
        taken, next_due = 0, min(due.values())
        self._watch()
        while due:
            taken += 1
            # What leaves a point is H ± B·Q, less the friction of the reach.
            np.subtract(heads, waves, out=sent)
            np.abs(sent, out=kept)
            kept *= self._friction
            np.subtract(1, kept, out=kept)
            sent *= kept
            np.add(heads[:-1], sent[0, :-1], out=plus[1:])
            np.add(heads[1:], sent[1, 1:], out=minus[:-1])
            np.subtract(plus, minus, out=heads)
            heads *= self._weights
            heads += minus
            if has_cavity or np.count_nonzero(heads < self._vapour):
                heads[self._ends] = 0
                has_cavity = hold_vapour(heads, self._vapour, cavities)
            arriving = np.bincount(
                self._end_nodes, flat.take(self._arrivals) * self._admittances, len(node_highest)
            )
            at_nodes = nodes.solve(arriving, taken * self.step)
            heads[self._ends] = at_nodes.astype(np.float32).take(self._end_nodes)
            np.maximum(highest, heads, out=highest)
            np.minimum(lowest, heads, out=lowest)
            np.maximum(node_highest, at_nodes, out=node_highest)
            np.minimum(node_lowest, at_nodes, out=node_lowest)
            if self._watching:
                self._watch()
            if not taken % _CHECK_EVERY:
                for group, _ in nodes.vessels:
                    group.count_swings()
                yield taken
            if taken >= next_due:
                self._end_events(due, taken)
                next_due = min(due.values(), default=0)

    def _of_vessels(self, name: str, place: int) -> Array:
        values = np.zeros(self._vessel_count[-1])
        for group, numbers in self._nodes.vessels:
            values[numbers] = getattr(group, name)
        return values[self._vessel_count[place] : self._vessel_count[place + 1]]

    def _own(self, place: int, at_points: Array, at_nodes: Array) -> Array:
        _, grid, _, point, node, datum = self.members[place]
        own = at_points[point : point + grid.size], at_nodes[node : node + grid.node_count]
        return np.asarray(np.concatenate(own) + datum)

    def _watch(self) -> None:
        for place, (positions, rows) in self._watching.items():
            heads = read(self._own(place, self._heads, self._nodes.heads), positions)
            rows.append(np.concatenate([heads, self._of_vessels("air", place)]))

    def _end_events(self, due: dict[int, int], taken: int) -> None:
        for place in [place for place, steps in due.items() if steps <= taken]:
            event, grid = self.members[place][:2]
            if taken * self.step < event.longest - 1e-9 and (self._of_vessels("swings", place) < 2).any():
                due[place] = min(taken + _CHECK_EVERY, math.ceil(event.longest / self.step - 1e-9))
                continue
            del due[place]
            highest, lowest = (self._own(place, *self._extremes[side::2]) for side in (0, 1))
            self.runs[place] = Run(
                grid,
                read(highest, grid.samples.position),
                read(lowest, grid.samples.position),
                highest[grid.size :],
                lowest[grid.size :],
                tuple(self._of_vessels("most_air", place).tolist()),
                taken * self.step,
                bool((highest - lowest < _ABSURD_M).all()),
                np.array(self._watching.pop(place)[1] if place in self._watching else []),
            )
