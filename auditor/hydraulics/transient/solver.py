"""Simulates events with the compiled time loop, or with numpy where that is missing."""

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from auditor.hydraulics.transient.compiled import run_on_all_cores
from auditor.hydraulics.transient.grid import Grid
from auditor.hydraulics.transient.initial import Run, Setup
from auditor.hydraulics.transient.library import find_library
from auditor.hydraulics.transient.model import Event, Piping
from auditor.hydraulics.transient.reference import Batch

_BATCH_POINTS = 40_000
"""So that a batch stays within the processor's cache."""
_STEP_POINTS = 10_000
"""The fixed cost of a step, in points."""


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
    pairs, library = [(event, grids[event.piping, event.sudden]) for event in events], find_library()
    if isinstance(library, str):
        return _run_in_batches(pairs, step, progress)
    return run_on_all_cores(library, pairs, progress)


def _run_in_batches(
    pairs: Sequence[tuple[Event, Grid]], step: float, progress: Callable[[int, int], None]
) -> list[Run]:
    events = [event for event, _ in pairs]
    batches, runs, done = [*_batches(events, step)], dict[int, Run](), 0
    steps = [math.ceil(max(events[number].duration for number in batch) / step) for batch in batches]
    for numbers, count in zip(batches, steps, strict=True):
        batch = Batch([Setup(*pairs[number]) for number in numbers], step)
        # An unstable run overflows, and is reported as that.
        with np.errstate(all="ignore"):
            for taken in batch.advance():
                progress(done + min(taken, count), sum(steps))
        runs |= {numbers[place]: run for place, run in batch.runs.items()}
        done += count
    return [runs[number] for number in range(len(events))]
