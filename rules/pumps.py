"""Pumps, of a network's source or of one field."""

from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Outcome,
    Remedy,
    Station,
    Table,
    Trial,
    at_most,
    governing,
    need,
    rule,
    subjects,
    within,
)
from rules.usual_remedies import raise_key, set_to_limit

MOTOR = Formula("step.motor", "Nm", "{c}·{N}", "kW")


@rule("pump.head", over=subjects.pumps, unit="m")
def head(station: Station, ctx: Context) -> Outcome:
    pump = ctx.pump(station)
    enough = at_most(ctx.pump_head(station), pump.head)
    # Beyond its duty point or its curve, a pump gives less than the head stated.
    in_range = at_most(pump.flow, pump.largest_flow).of("quantity.pump-flow", "L/s")
    return enough if in_range.holds else governing([enough, in_range])


@rule("pump.suction", over=subjects.pumps, unit="m")
def suction(station: Station, ctx: Context) -> Outcome:
    return at_most(ctx.pump(station).suction_lift, ctx.pump(station).highest_lift)


@rule("pump.motor", over=subjects.pumps, unit="kW")
def motor(station: Station, ctx: Context, *, reserve: Table) -> Outcome:
    factor = reserve[need(station.record.drive, "pump.drive")]
    shaft = ctx.pump(station).shaft_power(ctx.pump_head(station))
    return at_most(MOTOR(factor * shaft, c=factor, N=shaft), need(station.record.motor_kw, "pump.motor_kw"))


@rule("pump.efficiency", over=subjects.pumps)
def efficiency(station: Station, ctx: Context, *, lowest: float, highest: float) -> Outcome:
    return within(need(station.record.efficiency, "pump.efficiency"), lowest, highest)


motor.remedies(raise_key("motor_kw", 0.5))
efficiency.remedies(set_to_limit("efficiency"))


@head.remedies
def _stronger_pump(trial: Trial[Station]) -> Iterator[Remedy | None]:
    if trial.element.record.curve is None:
        yield trial.own.raised("head_m", 0.1, 2000)
    yield trial.own.raised("running", 1, 12)


@suction.remedies
def _lower_pump(trial: Trial[Station]) -> Iterator[Remedy | None]:
    yield trial.own.lowered("suction_lift_m", 0.1, -10)
