"""Whether the shifts fit in the day (§3.3.2)."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

from auditor import (
    Context,
    Formula,
    Network,
    Node,
    NotApplicable,
    NotChecked,
    Outcome,
    Remedy,
    Trial,
    at_most,
    confirm,
    governing,
    gross_need,
    known,
    need,
    rule,
    say,
    subjects,
)
from rules.network.schedules import (
    DRIP_HOURS,
    LandRatio,
    by_crops_or_schedules,
    days_of,
    due_within,
    scheduled_volume,
    shift_times,
    turns_at,
)

HOURS = Formula("step.shift-hours", "Σt", "", "h")
AT_FIXED_FLOW = Formula("step.shift-hours", "Σt", "{T}·{A}·{qg} / {Q}", "h", "A ha, Q L/s")


@rule("demand.shift-time", over=subjects.network, unit="h", relies_on=DRIP_HOURS)
def shift_time(network: Network, ctx: Context) -> Outcome:
    demand = need(network.demand, "demand")
    if demand.mode == "fixed" and (one := known(_as_one_shift, network, ctx)) and not one.holds:
        return one
    if demand.mode != "scheduled":
        raise NotApplicable("none.shifts")
    shifts = need(demand.shifts, "demand.shifts")
    opened = {
        name for shift in shifts for name in (*shift.hydrants, *shift.outlets) if shift.outlets.get(name) != 0
    }
    hydrants = [node for node in ctx.network.nodes.values() if node.is_hydrant]
    # A steady draw in no shift runs all day.
    in_rota = [
        node
        for node in hydrants
        if node.id in opened or node.outlets or (node.area_ha and not (node.demand_lps or node.emitter_lps))
    ]
    shut = [node.id for node in in_rota if node.id not in opened]
    if not shut:
        draws = ctx.network.shift_draws
        shut = [node.id for node in in_rota if not any(each.get(node.id) for each in draws.values())]
    if shut:
        return governing(
            confirm(False, say("note.never-opens", node=name)).of("quantity.never-opens").at(name)
            for name in shut
        )
    return by_crops_or_schedules(
        ctx, "need_lps_per_ha", partial(_for_the_crops, in_rota, ctx), partial(_for_the_works, in_rota, ctx)
    )


def _for_the_crops(in_rota: Sequence[Node], ctx: Context) -> Outcome:
    needs = ctx.network.network.water_needs
    each_hectare, hours = (
        gross_need(needs, "need_lps_per_ha"),
        need(needs.hours_per_day, "water_needs.hours_per_day"),
    )
    areas = {node.id: need(node.area_ha, "area_ha", node.id) for node in in_rota}
    listed = math.fsum(node.area_ha or 0 for node in ctx.network.nodes.values())
    # An area that no hydrant claims must still be watered by one.
    scale = max((needs.area_ha or 0) / listed, 1.0) if listed else 1.0
    volumes, unknown = {name: scale * area * each_hectare * hours for name, area in areas.items()}, None
    for node in (each for each in in_rota if each.id in ctx.works_at):
        # Its works must be watered while it is open.
        timed = []
        for turn in turns_at(node.id, ctx):
            try:
                turn.daily_volume()
                timed.append(turn)
            except NotChecked as gap:
                unknown = unknown or gap.reason
        volumes[node.id] = max(volumes[node.id], scheduled_volume(node, timed, ctx))
    return _within(hours, volumes, ctx).despite(unknown)


def _for_the_works(in_rota: Sequence[Node], ctx: Context, land_ratio: LandRatio) -> Outcome:
    if not (turns := {node.id: turns_at(node.id, ctx) for node in in_rota}):
        raise NotApplicable("none.shifts")

    def within(hours: float) -> Outcome:
        due = {
            node.id: scheduled_volume(node, due_within(hours, turns[node.id], ctx), ctx) for node in in_rota
        }
        return _within(hours, {name: land_ratio(name) * volume for name, volume in due.items()}, ctx)

    return governing(map(within, days_of(chain(*turns.values()), ctx)))


def _within(hours: float, volumes: Mapping[str, float], ctx: Context) -> Outcome:
    times = shift_times(volumes, ctx)
    longest = max(times, key=times.__getitem__)
    note = say("note.longest-shift", count=len(times), shift=longest, hours=times[longest])
    return at_most(HOURS(math.fsum(times.values())), hours, note)


def _as_one_shift(network: Network, ctx: Context) -> Outcome:
    """Fixed flows may be one turn of many, so they can show that the day is too short, and no more."""
    needs, flow = (
        network.water_needs,
        max(math.fsum(each.values()) for each in ctx.network.shift_draws.values()),
    )
    if not ctx.network.draws_are_fixed or not flow:
        raise NotApplicable("none.shifts")
    hours, area = (
        need(needs.hours_per_day, "water_needs.hours_per_day"),
        need(needs.area_ha, "water_needs.area_ha"),
    )
    each_hectare = gross_need(needs, "need_lps_per_ha")
    return at_most(
        AT_FIXED_FLOW(hours * area * each_hectare / flow, T=hours, A=area, qg=each_hectare, Q=flow), hours
    )


@shift_time.remedies
def _fewer_shifts(trial: Trial[Network]) -> Iterator[Remedy]:
    yield Remedy(say("remedy.fewer-shifts" if trial.outcome.measured else "remedy.into-a-shift"))
