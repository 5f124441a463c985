"""Simulates events, but none that the audit has simulated already for this design or for a variant of it."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from auditor.hydraulics.transient import AirValve, Event, Run, points_of, simulate, work_of
from auditor.study.common.conditions import Conditions

_POINT_STEPS_IN_A_UNIT, _POINTS_FOR_A_STEP = 40_000, 1000
"""So much simulation costs one unit of a budget, and a step costs so many points besides its own."""
_MOST_SAMPLES_KEPT = 4_000_000
_CLEAR_M = 0.05
"""A run that stays this far from vapour pressure, or from a valve's opening, was not touched by it."""


_Known = dict[tuple[float, tuple[AirValve, ...]], Run]
"""The runs of events that differ only in the level of their sources, and in their air valves."""


def simulated(events: Sequence[Event], step: float, setting: Conditions) -> list[Run]:
    kept: dict[object, _Known] = setting.shared.runs
    found: dict[Event, Run | None] = {}
    alike: dict[Event, _Known] = {}
    for event in dict.fromkeys(events):
        key = _bare(event), step
        # Taken out and put back, so that those which were used last are dropped last.
        alike[event] = kept[key] = kept.pop(key, {})
        found[event] = _from_another(event, alike[event])
    new = [event for event, run in found.items() if run is None]
    work = work_of(new, step)
    setting.before_simulating(work)
    setting.budget.spend(_cost(new, step))
    setting.shared.work += work
    setting.simulation_cost += _cost(found, step)
    for event, run in zip(new, simulate(new, step, setting.progress), strict=True):
        found[event] = alike[event][_datum(event), event.air_valves] = run
    _drop_the_oldest(kept)
    return [*filter(None, map(found.get, events))]


def _cost(events: Iterable[Event], step: float) -> float:
    """One that runs on until its vessels are spent counts for as long as it may take."""
    work = sum(
        (_POINTS_FOR_A_STEP + points_of(each, step)) * (each.longest if each.run_on else each.duration) / step
        for each in events
    )
    return work / _POINT_STEPS_IN_A_UNIT


def _datum(event: Event) -> float:
    """Return the first source's head, if the event would run the same with every head raised; or else 0."""
    needs_pressure = event.vessels or event.outlets or event.pumps or event.watched
    if needs_pressure or any(each.setting < math.inf for each in event.throttles):
        return 0.0
    return event.supplies[0].head


def _bare(event: Event) -> Event:
    datum = _datum(event)
    supplies = tuple(each._replace(head=round(each.head - datum, 9)) for each in event.supplies)
    return event._replace(supplies=supplies, air_valves=())


def _from_another(event: Event, known: _Known) -> Run | None:
    """Return its run, if that follows from a known one.

    An air valve that never opens changes nothing. With the sources higher or lower, every head only moves by
    as much, as long as no cavity and no valve opens.
    """
    datum = _datum(event)
    if (datum, event.air_valves) in known:
        return known[datum, event.air_valves]
    for (other, air_valves), run in known.items():
        rise = datum - other
        if not (run.stable and _stay_shut(air_valves, run, 0.0) and _stay_shut(event.air_valves, run, rise)):
            continue
        if not rise:
            return run
        if _is_untouched(event, run, 0.0) and _is_untouched(event, run, rise):
            heads = ("highest", "lowest", "node_highest", "node_lowest")
            return run._replace(**{name: getattr(run, name) + rise for name in heads})
    return None


def _stay_shut(air_valves: Iterable[AirValve], run: Run, rise: float) -> bool:
    return all(run.at_node(each.node)[0] + rise > each.level + _CLEAR_M for each in air_valves)


def _is_untouched(event: Event, run: Run, rise: float) -> bool:
    """Return whether the run, raised by so much, opens no cavity and no relief valve."""
    lowest_pressure = np.min(run.lowest - run.grid.samples.level, initial=np.inf) + rise
    return bool(lowest_pressure > event.vapour - event.atmosphere + _CLEAR_M) and all(
        run.at_node(each.node)[1] + rise < each.sealing_head - _CLEAR_M for each in event.relief_valves
    )


def _drop_the_oldest(kept: dict[object, _Known]) -> None:
    sizes = [(key, sum(len(run.highest) for run in runs.values())) for key, runs in kept.items()]
    total = sum(size for _, size in sizes)
    for key, size in sizes:
        if total <= _MOST_SAMPLES_KEPT:
            return
        total -= size
        del kept[key]
