"""The air that must enter a line as it drains (§13.5)."""

import math
from collections.abc import Iterator
from typing import Any

from auditor import (
    AirSpot,
    Context,
    Formula,
    NotApplicable,
    Outcome,
    Part,
    Remedy,
    Subjects,
    Trial,
    Valve,
    at_least,
    at_most,
    missing,
    need,
    rule,
    say,
    subjects,
)

INTAKE = Formula("step.air-intake", "Qa", "{va}·π·{d}² / 4000", "L/s", "va m/s, d mm")


def _air_valves_and_valves(ctx: Context) -> Iterator[Part[Any]]:
    yield from ctx.air.air_valves
    for valve in ctx.network.network.valves:
        site = ("node", ctx.surge.node_of(valve))
        yield Part(valve.id, "valve", valve, (*subjects.valves.path, valve.id), ("valve", valve.id), site)


inlets: Subjects[Part[Any]] = Subjects("air_valve", _air_valves_and_valves, none="none.inlets")


@rule("air.inlet", over=inlets, unit="L/s")
def inlet(element: Part[Any], ctx: Context, *, air_speed_ms: float, max_fall_m: float) -> Outcome:
    if not isinstance(element, AirSpot):
        return _beyond(element.record, ctx, max_fall_m)
    if (burst := ctx.air.worst_burst(element)) is None:
        raise NotApplicable("none.no-fall")
    size = need(element.record.air_inlet_mm, "air_inlet_mm")
    intake = INTAKE(air_speed_ms * math.pi * size**2 / 4000, va=air_speed_ms, d=size)
    return at_least(intake, burst.flow_lps, say("note.burst-at", place=burst.place))


def _beyond(valve: Valve, ctx: Context, max_fall_m: float) -> Outcome:
    drainage, node = ctx.air.drainage, ctx.surge.node_of(valve)
    fall, bottom = drainage.fall_beyond(valve, node)
    note = say("note.falls-to", start=node, end=bottom) if fall else None
    outcome = at_most(fall, max_fall_m, note).of("quantity.fall-beyond", "m")
    if not outcome.holds and at_most(drainage.fall_beyond(valve, node, unsized=True)[0], max_fall_m).holds:
        raise missing("air_inlet_mm")
    return outcome


@inlet.remedies
def _let_air_in(trial: Trial[Part[Any]]) -> Iterator[Remedy | None]:
    ctx, element = trial.ctx, trial.element
    spot = element if isinstance(element, AirSpot) else ctx.air.at_node(ctx.surge.node_of(element.record))
    size = ctx.air.inlet_for(spot, ctx.limit(inlet.id, "air_speed_ms"))
    if spot is element:
        yield trial.own.set({"air_inlet_mm": size})
    else:
        editor = trial.anywhere(spot.record, spot.path, spot.id)
        yield editor.set({"air_inlet_mm": size, "air_valve": True}, "remedy.air-inlet")
