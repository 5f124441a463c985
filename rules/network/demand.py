"""The assumptions behind the design flows (§3.1, §3.2)."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Demand,
    Formula,
    Network,
    NotApplicable,
    Outcome,
    Remedy,
    Table,
    Trial,
    at_least,
    at_most,
    below,
    governing,
    gross_need,
    installed_outlets,
    need,
    rule,
    subjects,
)
from rules.network.schedules import DRIP_HOURS, LandRatio, by_crops_or_schedules, hours_of_use, turns_at
from rules.usual_remedies import set_to_limit

PROBABILITY = Formula("step.probability", "pmin", "{A}·{qg} / {sum_d}", "", "A ha, Σd L/s")
BY_SCHEDULES = Formula("step.probability-of-works", "pmin", "{Qm} / {sum_d}", "", "Qm, Σd L/s")


def on_demand(network: Network) -> Demand:
    demand = need(network.demand, "demand")
    if demand.mode != "on_demand":
        raise NotApplicable("none.on-demand")
    return demand


@rule("demand.additive-outlets", over=subjects.network)
def additive_outlets(network: Network, ctx: Context, *, min_outlets: float) -> Outcome:
    return at_least(need(on_demand(network).additive_outlets, "demand.additive_outlets"), min_outlets)


@rule("demand.quality", over=subjects.network)
def quality(network: Network, ctx: Context, *, min_quality: float, fail_below: float) -> Outcome:
    given = need(on_demand(network).quality, "demand.quality")
    return governing(
        [at_least(given, min_quality).only_warning(), at_least(given, min(fail_below, min_quality))]
    )


@rule("demand.probability", over=subjects.network, relies_on=DRIP_HOURS)
def probability(network: Network, ctx: Context) -> Outcome:
    declared = need(on_demand(network).probability, "demand.probability")
    certain = below(declared, 1)
    if not certain.holds:
        return certain

    def installed() -> float:
        return need(
            math.fsum(math.prod(installed_outlets(node)) for node in network.nodes) or None, "outlets"
        )

    def for_the_crops() -> Outcome:
        each_hectare, area = gross_need(network.water_needs, "need_lps_per_ha"), ctx.network.irrigated_area
        flow = installed()
        return at_least(
            declared, PROBABILITY(area * each_hectare / flow, A=area, qg=each_hectare, sum_d=flow)
        )

    def for_the_works(land_ratio: LandRatio) -> Outcome:
        drawn = math.fsum(
            land_ratio(name) * turn.daily_volume() / 3.6 / hours_of_use(turn, ctx)
            for name in ctx.works_at
            for turn in turns_at(name, ctx)
        )
        flow = installed()
        return at_least(declared, BY_SCHEDULES(drawn / flow, Qm=drawn, sum_d=flow))

    return by_crops_or_schedules(ctx, "need_lps_per_ha", for_the_crops, for_the_works)


@rule("demand.hours", over=subjects.network, unit="h")
def hours(network: Network, ctx: Context, *, max_hours: float) -> Outcome:
    stated = network.water_needs.hours_per_day
    if stated is not None or not ctx.farm.is_whole:
        # The works can draw only while the network runs, so their own hours add nothing.
        return at_most(need(stated, "water_needs.hours_per_day"), max_hours)
    by_works = {works.id: works.schedule.hours_per_day for each in ctx.works_at.values() for works in each}
    longest = max(by_works, key=lambda name: by_works[name] or 0)
    outcome = at_most(need(by_works[longest], "schedule.hours_per_day", longest), max_hours)
    for name, given in by_works.items() if outcome.holds else ():
        need(given, "schedule.hours_per_day", name)
    return outcome


@rule("demand.field-losses", over=subjects.network, unit="%")
def field_losses(network: Network, ctx: Context, *, min_percent: Table) -> Outcome:
    needs, methods = network.water_needs, ctx.farm.methods() if ctx.farm.is_whole else set()
    if (
        methods
        and not (needs.need_lps_per_ha or needs.thirstiest_lps_per_ha)
        and needs.field_loss_percent is None
    ):
        raise NotApplicable("none.own-losses")
    if needs.method or not methods:
        methods = {need(needs.method, "water_needs.method")}
    if not (least := [min_percent[method] for method in methods if method in min_percent]):
        raise NotApplicable("none.figure-for-method")
    return at_least(need(needs.field_loss_percent, "water_needs.field_loss_percent"), max(least))


hours.remedies(set_to_limit("water_needs.hours_per_day"))
field_losses.remedies(set_to_limit("water_needs.field_loss_percent"))


@additive_outlets.remedies
def _more_additive_outlets(trial: Trial[Network]) -> Iterator[Remedy | None]:
    yield trial.own.set({"demand.additive_outlets": math.ceil(trial.outcome.limit)})


@probability.remedies
def _higher_probability(trial: Trial[Network]) -> Iterator[Remedy | None]:
    if trial.outcome.operator == ">=" and (needed := math.ceil(1000 * trial.outcome.limit) / 1000) < 1:
        yield trial.own.set({"demand.probability": needed})


@quality.remedies
def _usual_quality(trial: Trial[Network]) -> Iterator[Remedy | None]:
    yield trial.own.set({"demand.quality": trial.ctx.limit(quality.id, "min_quality")})
