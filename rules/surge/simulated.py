"""Surges of closures as simulated, and the air that vessels need (§11, §12.1, §12.3)."""

from contextlib import suppress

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
from rules.surge.pump_trip import boils, vapour_pressure

AIR_SHARE = Formula("step.air-share", "φ", "100·{Vair} / {V}", "%")
_STATEMENTS = (*statements.SURGE, *statements.PROTECTION)


def event_name(transient: Transient) -> Text:
    return say(f"event.{transient.case.kind}", subject=transient.case.subject)


@rule("surge.simulated", over=subjects.pipes, slow=True, unit="atm", relies_on=_STATEMENTS)
def simulated(pipe: Pipe, ctx: Context, *, allowance_atm: float, tolerance_percent: float) -> Outcome:
    closures = ctx.closures
    rising, falling = closures.highest_in(pipe), closures.lowest_in(pipe)
    if not rising.reaches(pipe):
        raise NotChecked(closures.gap) if closures.gap else NotApplicable("none.closures")
    limit = failing = need(pipe.class_atm, "class_atm") + allowance_atm
    highest = at_most(
        rising.in_atm(pipe).highest, limit, _note(rising, rising.highest(pipe).distance, pipe, ctx)
    )
    if not highest.holds or closures.doubt(pipe, limit):
        # Steady friction damps too little, so a small excess that the simple method misses only warns.
        failing *= 1 + tolerance_percent / 100 * closures.simple_method_passes(pipe, limit)
        highest = highest.only_warning() if at_most(highest.value, failing).holds else highest
    note = _note(falling, falling.lowest(pipe).distance, pipe, ctx)
    lowest = above(falling.in_atm(pipe).lowest, vapour_pressure(ctx), boils(note)).of(
        "quantity.lowest-pressure"
    )
    broken = [
        (each, event)
        for each, event in ((highest, rising), (lowest, falling))
        if not (each.holds or each.soft)
    ]
    if not broken:
        return highest.despite(closures.gap or closures.doubt(pipe, failing))
    reasons = [event.left_out for _, event in broken]
    if reasons[0] and all(reasons):
        raise NotChecked(reasons[0])
    return governing([highest, lowest]).despite(closures.gap)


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
    relies_on=(*_STATEMENTS, "closes_when_empty"),
)
def vessel_volume(vessel: AirVessel, ctx: Context, *, max_percent: float) -> Outcome:
    if not (vessel.volume_m3 and vessel.air_volume_m3):
        raise NotApplicable("none.unsized-vessel")
    volume, (events, gap) = vessel.volume_m3, _all_events(ctx)
    airs = [
        (*each.air_in(vessel.id), each) for each in events if each.run.stable and vessel.id in each.vessels
    ]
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


def _all_events(ctx: Context) -> tuple[list[Transient], Text | None]:
    """Those that can be simulated, and why any other cannot."""
    events, gap = [], None
    for trip in ctx.trips:
        try:
            events += [trip.transient, *trip.shifts]
        except NotChecked as error:
            gap = error.reason
    try:
        with suppress(NotApplicable):
            events += ctx.closures.transients
    except NotChecked as error:
        gap = error.reason
    return events, gap or ctx.closures.gap
