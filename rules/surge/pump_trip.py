"""Surge when a pump loses power (§11)."""

from collections.abc import Callable, Iterable, Iterator

from auditor import (
    Booster,
    Context,
    Extremes,
    Formula,
    NotApplicable,
    NotChecked,
    Outcome,
    Part,
    Pipe,
    PumpTrip,
    Source,
    Text,
    Transient,
    above,
    at_least,
    at_most,
    governing,
    missing,
    rule,
    say,
    statements,
    subjects,
)
from rules.surge.event_names import event_name

VAPOUR = Formula("step.vapour", "Pv", "({hv} − {Hatm}) / {atm}", "atm")


def vapour_pressure(ctx: Context) -> float:
    setting = ctx.setting
    vapour, air, atm = setting.vapour_head, setting.constant("atmospheric_head_m"), setting.metres_per_atm
    return VAPOUR((vapour - air) / atm, hv=vapour, Hatm=air, atm=atm)


def boils(note: Text) -> Text:
    return say("note.both", one=say("note.boils"), other=note)


def trip_of(pump: Source | Part[Booster], ctx: Context) -> PumpTrip:
    record = pump.record if isinstance(pump, Part) else pump
    for trip in ctx.trips:
        if (type(trip.source), trip.source.id) == (type(record), record.id):
            return trip
    running = {(each.source.from_node, each.node) for each in ctx.trips if isinstance(each.source, Booster)}
    if isinstance(record, Booster) and (record.from_node, record.to_node) in running:
        raise NotApplicable("none.standby")
    raise NotChecked(say("gap.not-pumping", pump=record.id))


def _in(pipe: Pipe, event: Transient | None = None) -> Text:
    """Say where a pressure arises, and what is unusual about its event."""
    note = say("note.in-pipe", pipe=pipe.id)
    if event and event.case.kind == "power-cut":
        note = say("note.in-pipe-as", pipe=pipe.id, event=event_name(event))
    if event and event.overrun:
        note = say("note.both", one=note, other=say("note.overrun", vessels=tuple(event.overrun)))
    return note


@rule(
    "surge.pump-trip",
    over=subjects.network_pumps,
    slow=True,
    unit="atm",
    relies_on=(*statements.SURGE, *statements.PROTECTION),
)
def pump_trip(
    pump: Source | Part[Booster], ctx: Context, *, allowance_atm: float, warn_below_atm: float
) -> Outcome:
    trip, boiling = trip_of(pump, ctx), vapour_pressure(ctx)

    def bounds(extremes: Iterable[Extremes], notes: Callable[[Pipe], Iterable[Text]]) -> Iterator[Outcome]:
        for pipe, highest, lowest in extremes:
            rising, note = notes(pipe)
            if pipe.class_atm:
                yield at_most(highest, pipe.class_atm + allowance_atm, rising).at(pipe.id)
            gap = None if pipe.class_atm else missing("class_atm", pipe.id).reason
            yield (
                above(lowest, boiling, note if above(lowest, boiling).holds else boils(note))
                .of("quantity.lowest-pressure")
                .at(pipe.id)
                .despite(gap)
            )
            if not (usual := at_least(lowest, warn_below_atm, note)).holds:
                yield usual.of("quantity.lowest-pressure").at(pipe.id).only_warning()

    declared = [each.labelled("declared") for each in bounds(trip.declared(), lambda pipe: [_in(pipe)] * 2)]
    try:
        simulated = governing(
            bounds(trip.extremes.values(), lambda pipe: [_in(pipe, each) for each in trip.worst_in(pipe)])
        )
        if not (simulated.holds or simulated.soft) and (reason := trip.left_out()):
            raise NotChecked(reason)
    except NotChecked as gap:
        if all(each.holds for each in declared):
            raise
        return governing(declared).despite(gap.reason)
    if simulated.holds or simulated.soft:
        atm = ctx.setting.metres_per_atm
        limits = (
            (pipe, atm * ((pipe.class_atm or 0) + allowance_atm)) for pipe, _, _ in trip.extremes.values()
        )
        simulated = simulated.despite(
            simulated.unchecked or next(filter(None, (trip.doubt(*each) for each in limits)), None)
        )
    return governing([simulated, *declared])
