"""Simulates events, but none that the audit has simulated already for this design or for a variant of it."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from auditor.hydraulics.transient import Event, Run, points_of, simulate, work_of
from auditor.study.common.conditions import Conditions

_POINT_STEPS_IN_A_UNIT, _POINTS_FOR_A_STEP = 40_000, 1000
"""So much simulation costs one unit of a budget, and a step costs so many points besides its own."""
_MOST_SAMPLES_KEPT = 4_000_000
_CLEAR_M = 0.05
"""A run that stays this far from vapour pressure, or from a valve's opening, was not touched by it."""


def simulated(events: Sequence[Event], step: float, setting: Conditions) -> list[Run]:
    kept: dict[object, dict[float, Run]] = setting.shared.runs
    found: dict[Event, Run | None] = {}
    alike: dict[Event, dict[float, Run]] = {}
    for event in dict.fromkeys(events):
        key = _from_its_datum(event), step
        # Taken out and put back, so that those which were used last are dropped last.
        alike[event] = kept[key] = kept.pop(key, {})
        found[event] = _at_its_level(event, alike[event])
    new = [event for event, run in found.items() if run is None]
    work = work_of(new, step)
    setting.before_simulating(work)
    setting.budget.spend(_cost(new, step))
    setting.shared.work += work
    setting.simulation_cost += _cost(found, step)
    for event, run in zip(new, simulate(new, step, setting.progress), strict=True):
        found[event] = alike[event][_datum(event)] = run
    _drop_the_oldest(kept)
    return [*filter(None, map(found.get, events))]


def _cost(events: Iterable[Event], step: float) -> float:
    work = sum((_POINTS_FOR_A_STEP + points_of(each, step)) * each.duration / step for each in events)
    return work / _POINT_STEPS_IN_A_UNIT


def _datum(event: Event) -> float:
    """Return the first source's head, if the event would run the same with every head raised; or else 0."""
    needs_pressure = event.vessels or event.outlets or event.pumps or event.watched
    if needs_pressure or any(each.setting < math.inf for each in event.throttles):
        return 0.0
    return event.supplies[0].head


def _from_its_datum(event: Event) -> Event:
    datum = _datum(event)
    supplies = tuple(each._replace(head=round(each.head - datum, 9)) for each in event.supplies)
    return event._replace(supplies=supplies)


def _at_its_level(event: Event, by_datum: dict[float, Run]) -> Run | None:
    """Return its run, if it is known. With the sources higher or lower, every head only moves by as much."""
    datum = _datum(event)
    if datum in by_datum:
        return by_datum[datum]
    for other, run in by_datum.items():
        rise = datum - other
        if _is_untouched(event, run, 0.0) and _is_untouched(event, run, rise):
            heads = ("highest", "lowest", "node_highest", "node_lowest")
            return run._replace(**{name: getattr(run, name) + rise for name in heads})
    return None


def _is_untouched(event: Event, run: Run, rise: float) -> bool:
    """Return whether the run, raised by so much, opens no cavity, no air valve and no relief valve."""
    lowest_pressure = np.min(run.lowest - run.grid.samples.level) + rise
    return bool(
        run.stable
        and lowest_pressure > event.vapour - event.atmosphere + _CLEAR_M
        and all(run.at_node(each.node)[0] + rise > each.level + _CLEAR_M for each in event.air_valves)
        and all(
            run.at_node(each.node)[1] + rise < each.sealing_head - _CLEAR_M for each in event.relief_valves
        )
    )


def _drop_the_oldest(kept: dict[object, dict[float, Run]]) -> None:
    sizes = {key: sum(len(run.highest) for run in runs.values()) for key, runs in kept.items()}
    total = sum(sizes.values())
    for key, size in sizes.items():
        if total <= _MOST_SAMPLES_KEPT:
            return
        total -= size
        del kept[key]
