"""Air valves (§13)."""

from collections.abc import Iterator
from dataclasses import replace

from auditor import (
    AirSpot,
    Context,
    Formula,
    Outcome,
    Remedy,
    Subjects,
    Text,
    Trial,
    at_most,
    confirm,
    need,
    rule,
    say,
    within,
)

SMALLEST = Formula("step.orifice", "dmin", "{D} / ({r}·{c})", "mm")
LARGEST = Formula("step.orifice", "dmax", "{c}·{D} / {r}", "mm")


def _breaks_and_valves(ctx: Context) -> list[AirSpot]:
    beside_valves = [
        replace(
            ctx.air.at_node(ctx.surge.node_of(valve)), id=valve.id, kind="valve", origin=("valve", valve.id)
        )
        for valve in ctx.network.network.valves
    ]
    return ctx.air.convex_breaks + beside_valves


summits: Subjects[AirSpot] = Subjects("point", lambda ctx: ctx.air.summits, none="none.summits")
rising_ends: Subjects[AirSpot] = Subjects("node", lambda ctx: ctx.air.rising_ends, none="none.rising-ends")
breaks: Subjects[AirSpot] = Subjects("point", _breaks_and_valves, none="none.breaks")
air_valves: Subjects[AirSpot] = Subjects("air_valve", lambda ctx: ctx.air.air_valves, none="none.air-valves")


def _vented(spot: AirSpot, place: Text, ctx: Context) -> Outcome:
    ctx.air.need_listing()
    vented = bool(spot.record.air_valve)
    return confirm(
        vented,
        say("note.vented" if vented else "note.not-vented", place=place, level=spot.record.elevation_m),
    )


@rule("air.high-point", over=summits)
def high_point(spot: AirSpot, ctx: Context) -> Outcome:
    return _vented(spot, say("note.summit"), ctx)


@rule("air.rising-end", over=rising_ends)
def rising_end(spot: AirSpot, ctx: Context) -> Outcome:
    return _vented(spot, say("note.rising-end"), ctx)


@rule("air.grade-break", over=breaks, unit="‰")
def grade_break(spot: AirSpot, ctx: Context, *, max_permille: float) -> Outcome:
    if spot.grade_break is None:
        return _vented(spot, say("note.control-valve"), ctx)
    if spot.record.air_valve:
        return _vented(spot, say("note.break"), ctx)
    outcome = at_most(spot.grade_break, max_permille)
    if not outcome.holds:
        ctx.air.need_listing()
    return outcome


@rule("air.orifice", over=air_valves, unit="mm")
def orifice(spot: AirSpot, ctx: Context, *, bore_ratio: float, factor: float) -> Outcome:
    need(spot.bore_mm or None, "pipes")
    ideal, numbers = spot.bore_mm / bore_ratio, {"D": spot.bore_mm, "r": bore_ratio, "c": factor}
    given = need(spot.record.air_orifice_mm, "air_orifice_mm")
    return within(given, SMALLEST(ideal / factor, **numbers), LARGEST(ideal * factor, **numbers))


@high_point.remedies
@rising_end.remedies
@grade_break.remedies
def _add_air_valve(trial: Trial[AirSpot]) -> Iterator[Remedy | None]:
    spot, remedy = trial.element, trial.own.set({"air_valve": True}, "remedy.air-valve")
    if remedy and spot.kind == "valve" and spot.site:
        remedy = remedy._replace(text=say("remedy.air-valve", owner=spot.site[1]))
    yield remedy


@orifice.remedies
def _other_orifice(trial: Trial[AirSpot]) -> Iterator[Remedy | None]:
    yield trial.own.towards_limit("air_orifice_mm", trial.outcome, 0.1)
