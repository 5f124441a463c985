"""What the schedules of the works ask of their hydrants, beside the crops' needs or in their place."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence

from auditor import Context, Node, NotChecked, Outcome, Turn, at_most, governing, missing
from auditor.hydraulics import shift_hours

DRIP_HOURS = ("emitter.barb_k", "per_plant")
"""The keys that the hours of a drip block rest on."""
LandRatio = Callable[[str], float]
"""By the id of a hydrant: how many times the water of its works is asked of it."""


def as_scheduled(_: str) -> float:
    return 1.0


def all_known(checks: Iterable[Callable[[], Outcome]]) -> Outcome:
    """Return the worst outcome. A check that lacks data hides no failure of another, and lets none pass."""
    outcomes, gaps = [], []
    for check in checks:
        try:
            outcomes.append(check())
        except NotChecked as gap:
            gaps.append(gap.reason)
    if not outcomes:
        raise NotChecked(gaps[0])
    worst = governing(outcomes)
    # Outcomes may differ in their units, so of those that hold the first is shown.
    shown = outcomes[0].despite(worst.unchecked) if worst.holds else worst
    return shown.despite(gaps[0] if gaps else None)


def by_crops_or_schedules(
    ctx: Context, need_key: str, by_crops: Callable[[], Outcome], by_schedules: Callable[[LandRatio], Outcome]
) -> Outcome:
    """On a farm the schedules are enough. If it also states the need under `need_key`, both must hold."""
    if not ctx.farm.is_whole:
        return by_crops()
    if getattr(ctx.network.network.water_needs, need_key) is not None:
        return all_known([by_crops, lambda: by_schedules(as_scheduled)])
    outcome = by_schedules(as_scheduled)
    # Land that no works cover is taken to need as much as theirs. That is too little to fail a design by.
    if outcome.holds and not by_schedules(ctx.farm.land_ratio).holds:
        raise missing(f"water_needs.{need_key}")
    return outcome


def turns_at(node_id: str, ctx: Context) -> list[Turn]:
    return ctx.turns(ctx.works_at.get(node_id, ()))


def hours_of_use(turn: Turn, ctx: Context) -> float:
    """Return the hours of the day in which a turn may draw on the network."""
    return min(turn.hours_per_day, ctx.network.network.water_needs.hours_per_day or math.inf)


def days_of(turns: Iterable[Turn], ctx: Context) -> list[float]:
    """Return each length of day that the turns state."""
    return sorted({hours_of_use(turn, ctx) for turn in turns})


def due_within(hours: float, turns: Iterable[Turn], ctx: Context) -> list[Turn]:
    """Return the turns whose own day is no longer than this. Together they must fit in it."""
    return [turn for turn in turns if hours_of_use(turn, ctx) <= hours]


def at_once(turns: Sequence[Turn], outlets: int, one_lps: float, total_lps: float) -> int:
    """How many can run together, whichever they are. A field goes through one outlet."""
    draws = sorted((turn.draw for turn in turns), reverse=True)
    # A set may take several outlets.
    least = int(any(len(turn.works) > 1 for turn in turns) and at_most(draws[0], total_lps).holds)
    spare = [one_lps] * min(outlets, len(draws))
    for count, draw in enumerate(draws):
        if not at_most(draw, min(max(spare), total_lps)).holds:
            return max(count, least)
        spare[spare.index(max(spare))] -= draw
        total_lps -= draw
    return len(draws)


def open_hours(node: Node, turns: Sequence[Turn], ctx: Context) -> float:
    """Return the hours for which a hydrant that delivers water must be open, for some of its turns."""
    if not turns:
        return 0.0
    delivery, hours = ctx.network.delivery(node), [turn.daily_hours() for turn in turns]
    timed = [*zip(turns, hours, strict=True)]
    return max(
        *hours,
        math.fsum(time for turn, time in timed if turn.waits_its_turn),
        math.fsum(hours) / max(at_once(turns, *delivery), 1),
        math.fsum(time * turn.draw for turn, time in timed) / delivery.total_lps,
    )


def scheduled_volume(node: Node, turns: Sequence[Turn], ctx: Context) -> float:
    """Return a hydrant's flow in its fullest shift times the hours for which it must be open."""
    flow = max(each.get(node.id, 0.0) for each in ctx.network.shift_draws.values())
    return flow * open_hours(node, turns, ctx)


def shift_times(volumes: Mapping[str, float], ctx: Context) -> dict[str | None, float]:
    """Return the hours of each shift that give every hydrant its volume, in L/s times hours."""
    draws = ctx.network.shift_draws
    return dict(zip(draws, shift_hours([*draws.values()], volumes), strict=True))
