"""Whether the shifts fit in the day (§3.3.2)."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Network,
    NotApplicable,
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
from auditor.hydraulics import shift_hours

HOURS = Formula("step.shift-hours", "Σt", "", "h")
AT_FIXED_FLOW = Formula("step.shift-hours", "Σt", "{T}·{A}·{qg} / {Q}", "h", "A ha, Q L/s")


@rule("demand.shift-time", over=subjects.network, unit="h")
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
    needs = network.water_needs
    each_hectare, hours = (
        gross_need(needs, "need_lps_per_ha"),
        need(needs.hours_per_day, "water_needs.hours_per_day"),
    )
    areas = {node.id: need(node.area_ha, "area_ha", node.id) for node in in_rota}
    listed = math.fsum(node.area_ha or 0 for node in hydrants)
    # An area that no hydrant claims must still be watered by one.
    scale = max((needs.area_ha or 0) / listed, 1.0) if listed else 1.0
    volumes = {name: scale * area * each_hectare * hours for name, area in areas.items()}
    for name in volumes.keys() & ctx.works_at.keys():
        flow = max(each.get(name, 0.0) for each in draws.values())
        studies = ctx.turns(ctx.works_at[name])
        daily = [(known(study.daily_hours) or 0.0, study) for study in studies]
        # Its fields must be watered while it is open: each for its own hours, and all of them with its water.
        water = math.fsum(time * study.draw for time, study in daily if time)
        volumes[name] = max(volumes[name], flow * max(time for time, _ in daily), water)
    times = dict(zip(draws, shift_hours([*draws.values()], volumes), strict=True))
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
