"""The time loop in numpy. It runs events side by side, as copies of their networks in one flat array.

It is the reference for time_loop.c, and runs where that was not compiled.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from auditor.hydraulics.transient.boundaries import Boundaries, hold_vapour
from auditor.hydraulics.transient.grid import Array, read
from auditor.hydraulics.transient.initial import CHECK_EVERY, Run, Setup


class Batch:
    def __init__(self, setups: Sequence[Setup], step: float) -> None:
        self.step, self.setups, self.runs = step, setups, dict[int, Run]()
        self._first_points = np.cumsum([0, *(setup.grid.size for setup in setups)])
        self._nodes = Boundaries(setups, step)
        self._heads = np.hstack([setup.heads for setup in setups])
        self._waves = np.hstack([setup.waves for setup in setups])
        self._friction = np.hstack([setup.friction for setup in setups])
        self._weights = np.hstack([setup.weights for setup in setups])
        self._vapour = np.hstack([setup.vapour for setup in setups])
        self._admittances = np.hstack([setup.admittances for setup in setups]).ravel()
        firsts, lasts = np.hstack(
            [setup.end_points + self._first_points[place] for place, setup in enumerate(setups)]
        )
        self._ends = np.concatenate([firsts, lasts])
        self._arrivals = np.concatenate([firsts, len(self._heads) + lasts])
        self._end_nodes = np.hstack(
            [setup.end_nodes + self._nodes.first_nodes[place] for place, setup in enumerate(setups)]
        ).ravel()
        self._extremes = [
            each.copy() for each in (self._heads, self._heads, self._nodes.heads, self._nodes.heads)
        ]
        self._watching = {place: list[Array]() for place, setup in enumerate(setups) if setup.event.watched}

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
        due = {place: setup.due(0, np.zeros(0), np.zeros(0)) for place, setup in enumerate(self.setups)}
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
            if not taken % CHECK_EVERY:
                for group, _ in nodes.vessels:
                    group.count_swings()
                yield taken
            if taken >= next_due:
                self._end_events(due, taken)
                next_due = min(due.values(), default=0)

    def _own(self, place: int, at_points: Array, at_nodes: Array) -> Array:
        points, nodes = (
            slice(*firsts[place : place + 2]) for firsts in (self._first_points, self._nodes.first_nodes)
        )
        return self.setups[place].absolute(at_points[points], at_nodes[nodes])

    def _watch(self) -> None:
        for place, rows in self._watching.items():
            heads = read(self._own(place, self._heads, self._nodes.heads), self.setups[place].watched)
            rows.append(np.concatenate([heads, self._nodes.of_vessels("air", place)]))

    def _end_events(self, due: dict[int, int], taken: int) -> None:
        for place in [place for place, steps in due.items() if steps <= taken]:
            swings, flows = (self._nodes.of_vessels(name, place) for name in ("swings", "flow"))
            due[place] = self.setups[place].due(taken, swings, flows)
            if due[place] > taken:
                continue
            del due[place]
            highest, lowest = (self._own(place, *self._extremes[side::2]) for side in (0, 1))
            most_air, watched = (
                self._nodes.of_vessels("most_air", place),
                np.array(self._watching.pop(place, [])),
            )
            self.runs[place] = self.setups[place].run(highest, lowest, most_air, taken, watched)
