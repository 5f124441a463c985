"""Surges of closures as simulated, and the air that vessels need (§11, §12.1, §12.3)."""

from collections.abc import Iterator

from auditor import (
    AirVessel,
    Context,
    Formula,
    NotApplicable,
    NotChecked,
    Outcome,
    Pipe,
    Text,
    Transient,
    above,
    at_most,
    confirm,
    governing,
    need,
    rule,
    say,
    statements,
    subjects,
)
from rules.surge.event_names import event_name
from rules.surge.pump_trip import boils, vapour_pressure

AIR_SHARE = Formula("step.air-share", "φ", "100·{Vair} / {V}", "%")
_STATEMENTS = (*statements.SURGE, *statements.PROTECTION)


@rule("surge.simulated", over=subjects.pipes, slow=True, unit="atm", relies_on=_STATEMENTS)
def simulated(pipe: Pipe, ctx: Context, *, allowance_atm: float, tolerance_percent: float) -> Outcome:
    closures = ctx.closures
    rising, falling = closures.highest_in(pipe), closures.lowest_in(pipe)
    if not rising.reaches(pipe):
        raise NotChecked(closures.gap) if closures.gap else NotApplicable("none.closures")
    limit = failing = need(pipe.class_atm, "class_atm") + allowance_atm
    highest = _highest(rising, pipe, limit, ctx)
    if not highest.holds or closures.doubt(pipe, limit):
        # Steady friction damps too little, so a small excess that the simple method misses only warns.
        failing *= 1 + tolerance_percent / 100 * closures.simple_method_passes(pipe, limit)
        highest = highest.only_warning() if at_most(highest.value, failing).holds else highest
    bounds = [(highest, rising), *((each, falling) for each in _boiling(falling, pipe, ctx))]
    reasons = [event.left_out for each, event in bounds if not (each.holds or each.soft)]
    if not reasons:
        outcome = governing([highest, *_advice(pipe, limit, ctx)])
        return outcome.despite(closures.gap or closures.doubt(pipe, failing))
    if reasons[0] and all(reasons):
        raise NotChecked(reasons[0])
    return governing(each for each, _ in bounds).despite(closures.gap)


def _highest(event: Transient, pipe: Pipe, limit: float, ctx: Context) -> Outcome:
    return at_most(event.in_atm(pipe).highest, limit, _note(event, event.highest(pipe).distance, pipe, ctx))


def _boiling(event: Transient, pipe: Pipe, ctx: Context) -> Iterator[Outcome]:
    """Yield the broken bound, if a wave takes the pipe down to vapour pressure."""
    if event.boils_in(pipe):
        note = boils(_note(event, event.lowest(pipe).distance, pipe, ctx))
        yield above(event.in_atm(pipe).lowest, vapour_pressure(ctx), note).of("quantity.lowest-pressure")


def _advice(pipe: Pipe, limit: float, ctx: Context) -> list[Outcome]:
    """Return the bounds that are broken in the events that can only warn."""
    if not (events := ctx.closures.advised_for(pipe)):
        return []
    bounds = [_highest(events[0], pipe, limit, ctx), *_boiling(events[1], pipe, ctx)]
    return [each.only_warning() for each in bounds if not each.holds]


def _note(transient: Transient, distance: float, pipe: Pipe, ctx: Context) -> Text:
    start = ctx.network.link(pipe).upstream
    return say(
        "note.simulated",
        event=event_name(transient),
        distance=round(distance),
        node=start,
        counted=ctx.closures.counted,
    )


@rule(
    "surge.vessel-volume",
    over=subjects.air_vessels,
    slow=True,
    unit="%",
    relies_on=_STATEMENTS,
)
def vessel_volume(vessel: AirVessel, ctx: Context, *, max_percent: float) -> Outcome:
    if not (vessel.volume_m3 and vessel.air_volume_m3):
        raise NotApplicable("none.unsized-vessel")
    volume, gap = vessel.volume_m3, ctx.vacuums.gap
    events = [each for each in ctx.vacuums.events if vessel.id in each.vessels]
    empties = any(each.case.drains and each.case.kind != "beyond-valve" for each in events)
    if empties and at_most(100 * vessel.air_volume_m3 / volume, max_percent).holds:
        raise NotApplicable("none.vessel-drains")
    airs = [(*each.air_in(vessel.id), each) for each in events if not each.case.drains]
    air, _, event = max([(vessel.air_volume_m3, 0.0, None), *airs], key=lambda each: round(each[0], 9))
    note = say("note.most-air", event=event_name(event), air=air) if event else None
    outcome = at_most(AIR_SHARE(100 * air / volume, Vair=air, V=volume), max_percent, note)
    doubts = (
        each.unsettled
        for most, error, each in airs
        if not at_most(100 * (most + error) / volume, max_percent).holds
    )
    doubt = next(doubts, None) if outcome.holds else None
    if vessel.closes_when_empty and vessel.air_volume_m3 < volume and (doubt or not outcome.holds):
        return confirm(True, say("note.closes-when-empty", percent=outcome.value))
    return outcome.despite(gap or doubt)
