"""Pumps, of a network's source or of one field."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from auditor import (
    Booster,
    Context,
    Editor,
    Formula,
    NotChecked,
    Outcome,
    Remedy,
    Station,
    Table,
    Trial,
    at_most,
    curve_ends,
    governing,
    known,
    need,
    operating_points,
    rule,
    say,
    statements,
    subjects,
    within,
)
from rules.usual_remedies import raise_key, set_to_limit

MOTOR = Formula("step.motor", "Nm", "{c}·{N}", "kW")


def _in_every_turn(station: Station, ctx: Context, check: Callable[[Station, Context], Outcome]) -> Outcome:
    """A pump that serves several sets must suit each. One that lacks data does not hide another's failure."""
    duties, outcomes, gaps = ctx.duties(station), [], []
    if len(duties) == 1:
        return check(duties[0], ctx)
    for duty in duties:
        assert duty.turn is not None
        try:
            outcome = check(duty, ctx)
        except NotChecked as gap:
            gaps.append(gap)
            continue
        note = say("note.while-running", works=duty.turn.ids)
        outcomes += [
            each._replace(note=note, others=()).at(duty.turn.name) for each in (outcome, *outcome.others)
        ]
    if not outcomes:
        raise gaps[0]
    return governing(outcomes).despite(gaps[0].reason if gaps else None)


@rule("pump.head", over=subjects.pumps, unit="m", relies_on=statements.FARM_HEAD)
def head(station: Station, ctx: Context) -> Outcome:
    if isinstance(station.record, Booster):
        return _on_its_curve(station.record, ctx)
    return _in_every_turn(station, ctx, _gives_enough)


def _gives_enough(station: Station, ctx: Context) -> Outcome:
    pump = ctx.pump(station)
    enough = at_most(ctx.pump_head(station), pump.head)
    # Beyond its duty point or its curve, a pump gives less than the head stated.
    in_range = at_most(pump.flow, pump.largest_flow).of("quantity.pump-flow", "L/s")
    return enough if in_range.holds else governing([enough, in_range])


def _on_its_curve(pump: Booster, ctx: Context) -> Outcome:
    """The network sets its head, so it fails by running off either end of its curve."""
    highest, most = curve_ends(pump)
    try:
        points = operating_points(pump, ctx.network)
    except NotChecked:
        name, flow = ctx.network.solving.beyond_curve or (None, 0.0)
        if name != pump.id:
            raise
        return at_most(flow, most).of("quantity.pump-flow", "L/s")
    running = [point for point in points if point[0] > 0]
    lift = at_most(
        max(each for _, each, _ in running) if running else min(each for _, each, _ in points), highest
    )
    if lift.holds and not running:
        raise NotChecked(say("gap.not-pumping", pump=pump.id))
    flow = max(each for each, _, _ in points)
    return lift._replace(note=say("note.operating-point", flow=flow, most=most))


@rule("pump.suction", over=subjects.pumps, unit="m")
def suction(station: Station, ctx: Context, *, npsh_needed_above_m: float) -> Outcome:
    pump = ctx.pump(station)
    outcome = at_most(pump.suction_lift, pump.highest_lift)
    if outcome.holds and not at_most(pump.suction_lift, npsh_needed_above_m).holds:
        need(station.record.npsh_m, "pump.npsh_m")
    return outcome


@rule("pump.motor", over=subjects.pumps, unit="kW", relies_on=["regulation", *statements.FARM_HEAD])
def motor(station: Station, ctx: Context, *, reserve: Table) -> Outcome:
    return _in_every_turn(station, ctx, partial(_drives, reserve[need(station.record.drive, "pump.drive")]))


def _drives(factor: float, station: Station, ctx: Context) -> Outcome:
    pump, rating = ctx.pump(station), need(station.record.motor_kw, "pump.motor_kw")

    def drives(head: float) -> Outcome:
        shaft = pump.shaft_power(head)
        return at_most(MOTOR(factor * shaft, c=factor, N=shaft), rating)

    if ctx.is_towards_tank(station):
        return drives(pump.head)
    needed = ctx.pump_head(station)
    if station.record.regulation == "variable_speed" or (
        known(lambda: pump.head) is None and not drives(needed).holds
    ):
        return drives(needed)
    # At a fixed speed a pump gives its own head, whatever is needed.
    outcome = drives(max(needed, pump.head))
    if outcome.holds and not drives(pump.likely_head).holds:
        need(station.record.curve, "pump.curve")
    return outcome


@rule("pump.efficiency", over=subjects.pumps)
def efficiency(station: Station, ctx: Context, *, lowest: float, highest: float) -> Outcome:
    return within(need(station.record.efficiency, "pump.efficiency"), lowest, highest)


motor.remedies(raise_key("motor_kw", 0.5))
efficiency.remedies(set_to_limit("efficiency"))


def _editor(trial: Trial[Station]) -> Editor[Any]:
    """Another pump towards a tank gives another flow, so the network is solved again."""
    station = trial.element
    if trial.ctx.is_towards_tank(station):
        return trial.anywhere(station.record, station.path, station.id)
    return trial.own


@head.remedies
def _stronger_pump(trial: Trial[Station]) -> Iterator[Remedy | None]:
    if isinstance(trial.element.record, Booster):
        yield Remedy(say("remedy.other-pump"))
        return
    if trial.element.record.curve is None:
        yield _editor(trial).raised("head_m", 0.1, 2000)
    yield _editor(trial).raised("running", 1, 12)


@suction.remedies
def _lower_pump(trial: Trial[Station]) -> Iterator[Remedy | None]:
    yield _editor(trial).lowered("suction_lift_m", 0.1, -10)
