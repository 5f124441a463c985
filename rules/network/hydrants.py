"""What a hydrant must give (§3.2, §3.4), and the pressure on the way to it (§13.4)."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from auditor import (
    Context,
    Formula,
    Node,
    NotApplicable,
    Outcome,
    Pipe,
    Point,
    Remedy,
    Subjects,
    Trial,
    above,
    at_least,
    at_most,
    confirm,
    governing,
    gross_need,
    higher_source,
    in_shift,
    installed_outlets,
    more_head,
    need,
    place_on,
    rule,
    say,
    subjects,
)
from rules.network.schedules import (
    DRIP_HOURS,
    LandRatio,
    at_once,
    by_crops_or_schedules,
    days_of,
    due_within,
    open_hours,
    turns_at,
)

OPEN_HOURS = Formula("step.open-hours", "t", "", "h")
CROP_FLOW = Formula("step.crop-flow", "dmin", "{A}·{qg} / {n}", "L/s", "A ha")
PRESSURE_AT = Formula("step.working-pressure", "P", "{H} − {z}", "m")

MEAN_DRAW = Formula("step.mean-draw", "Σ(Q·tc/ti)", "", "L/s")
RUNNING = Formula("step.fields-running", "Σ(tc/ti)", "", "")

with_fields: Subjects[Node] = subjects.nodes._replace(
    select=lambda ctx: [node for node in ctx.network.nodes.values() if node.id in ctx.works_at],
    none="none.tied-fields",
)


@rule("hydrant.pressure", over=subjects.hydrants, unit="m")
def pressure(node: Node, ctx: Context) -> Outcome:
    if node.required_pressure_m is None and ctx.farm.is_whole:
        raise NotApplicable("none.own-pressure")
    if node.id in ctx.works_at and ctx.network.network.periods:
        ctx.network.delivery(node)  # in a model's run, a hydrant with no flow would draw nothing
    required, shift = need(node.required_pressure_m, "required_pressure_m"), ctx.network.lowest_while_open
    if spell := ctx.network.tanks.starved.get(node.id):
        note = say("note.no-water", tank=spell.tank, hour=f"{spell.hour}")
        return (at_least if required else above)(ctx.network.supply_pressure(node), required, note)
    outcome = at_least(ctx.network.supply_pressure(node), required, in_shift(shift(node.id).loading))
    return ctx.sampled(outcome, ctx.network.supply_errors(node.id))


@rule("pipe.pressure-positive", over=subjects.pipes, unit="m")
def pressure_positive(pipe: Pipe, ctx: Context, *, min_m: float) -> Outcome:
    outcome = _lowest_along(pipe, ctx, min_m)
    return outcome.despite(say("gap.beyond-terrain")) if pipe.beyond_terrain else outcome


def _lowest_along(pipe: Pipe, ctx: Context, min_m: float) -> Outcome:
    _, upstream, downstream = ctx.network.link(pipe)

    def at_point(head: float, point: Point, loading: Any) -> Outcome:
        note = say("note.at-point", distance=point.distance, node=upstream, shift=in_shift(loading) or "")
        pressure = PRESSURE_AT(head - point.elevation, H=head, z=point.elevation)
        outcome, share = (
            at_least(pressure, min_m, note).at(place_on(pipe, point.distance)),
            point.distance / pipe.length_m,
        )
        if not is_sampled:
            return outcome
        low, high = (
            one + share * (other - one)
            for one, other in zip(*map(ctx.network.head_errors, (upstream, downstream)), strict=True)
        )
        return ctx.sampled(outcome, (low, high))

    least, is_sampled = ctx.network.least_pressure(pipe), bool(ctx.network.heads[0].intervals)
    if not is_sampled and (outcome := at_point(*least)).holds:
        return outcome
    outcomes = [at_point(*each) for each in ctx.network.least_pressures(pipe)]
    worst = governing(outcomes)
    return next((each for each in outcomes if each.undecided), worst) if worst.holds else worst


@rule("hydrant.flow", over=with_fields, unit="L/s")
def flow(node: Node, ctx: Context) -> Outcome:
    delivery, listed = ctx.network.delivery(node), ctx.works_at[node.id]
    outcomes = [
        at_least(delivery.one_lps, ctx.study_of(works).draw, say("note.field", field=works.id)).at(works.id)
        for works in listed
    ]
    for turn in ctx.turns(listed):
        if len(turn.works) > 1:
            given = min(delivery.total_lps, delivery.one_lps * len(turn.works))
            outcomes.append(
                at_least(given, turn.draw, say("note.while-running", works=turn.ids)).at(turn.name)
            )
    return governing(outcomes)


@rule("hydrant.crop", over=subjects.hydrants, unit="L/s", relies_on=DRIP_HOURS)
def crop(node: Node, ctx: Context) -> Outcome:
    return by_crops_or_schedules(
        ctx, "thirstiest_lps_per_ha", partial(_for_the_crop, node, ctx), partial(_for_its_works, node, ctx)
    )


def _for_its_works(node: Node, ctx: Context, land_ratio: LandRatio) -> Outcome:
    if not ctx.network.delivery(node).total_lps:
        return confirm(False, say("note.draws-nothing", node=node.id)).of("quantity.draws-nothing")
    turns = turns_at(node.id, ctx)

    def within(hours: float) -> Outcome:
        due = due_within(hours, turns, ctx)
        needed = OPEN_HOURS(land_ratio(node.id) * open_hours(node, due, ctx))
        note = say("note.fields", fields=tuple(name for turn in due for name in turn.ids))
        return at_most(needed, hours, note).of("quantity.open-hours", "h")

    return governing(map(within, days_of(turns, ctx)))


def _for_the_crop(node: Node, ctx: Context) -> Outcome:
    each_hectare = gross_need(ctx.network.network.water_needs, "thirstiest_lps_per_ha")
    (count, one, total), area = ctx.network.delivery(node), need(node.area_ha, "area_ha")
    drawn_less = not at_least(total, math.prod(installed_outlets(node))).holds
    return at_least(
        total / count if drawn_less else one,
        CROP_FLOW(area * each_hectare / count, A=area, qg=each_hectare, n=count),
        say("note.draws-less", flow=total, count=count) if drawn_less else None,
    )


@rule("hydrant.fields", over=with_fields, unit="L/s", relies_on=DRIP_HOURS)
def fields(node: Node, ctx: Context) -> Outcome:
    delivery, turns = ctx.network.delivery(node), ctx.turns(ctx.works_at[node.id])
    draws = [turn.draw for turn in turns]
    shares = [turn.share_of_interval for turn in turns]
    note = say("note.fields", fields=tuple(works.id for works in ctx.works_at[node.id]))
    mean_draw = MEAN_DRAW(math.fsum(draw * share for draw, share in zip(draws, shares, strict=True)))
    return governing(
        [
            at_most(mean_draw, delivery.total_lps, note),
            at_most(RUNNING(math.fsum(shares)), at_once(turns, *delivery), note).of(
                "quantity.fields-at-once", ""
            ),
        ]
    )


@pressure.remedies
def _more_pressure(trial: Trial[Node]) -> Iterator[Remedy | None]:
    node = trial.element
    if spell := trial.ctx.network.tanks.starved.get(node.id):
        yield Remedy(say("remedy.refill", tank=spell.tank))
        return
    yield from more_head(trial, node.id, node.elevation_m + trial.outcome.limit)


@pressure_positive.remedies
def _raise_the_source(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    yield higher_source(trial, trial.element.from_node, trial.outcome.limit - trial.outcome.value)


@flow.remedies
@crop.remedies
@fields.remedies
def _larger_outlet(trial: Trial[Node]) -> Iterator[Remedy | None]:
    node, demand = trial.element, need(trial.ctx.network.network.demand, "demand")
    count, each = installed_outlets(node)
    if demand.mode == "scheduled" and count:
        yield trial.anywhere(node, (*subjects.nodes.path, node.id), node.id).raised(
            "outlet_flow_lps", 0.1, 20 * each
        )
        return
    yield trial.own.raised("outlet_flow_lps", 0.1, 1e4) if count else None
    yield trial.own.raised("demand_lps", 0.1, 1e4) if node.demand_lps is not None else None
