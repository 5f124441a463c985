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
from rules.usual_remedies import set_to_limit

PROBABILITY = Formula("step.probability", "pmin", "{A}·{qg} / {sum_d}", "", "A ha, Σd L/s")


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


@rule("demand.probability", over=subjects.network)
def probability(network: Network, ctx: Context) -> Outcome:
    declared = need(on_demand(network).probability, "demand.probability")
    certain = below(declared, 1)
    if not certain.holds:
        return certain
    each_hectare, area = gross_need(network.water_needs, "need_lps_per_ha"), ctx.network.irrigated_area
    installed = math.fsum(math.prod(installed_outlets(node)) for node in network.nodes)
    needed = area * each_hectare / need(installed or None, "outlets")
    return at_least(declared, PROBABILITY(needed, A=area, qg=each_hectare, sum_d=installed))


@rule("demand.hours", over=subjects.network, unit="h")
def hours(network: Network, ctx: Context, *, max_hours: float) -> Outcome:
    return at_most(need(network.water_needs.hours_per_day, "water_needs.hours_per_day"), max_hours)


@rule("demand.field-losses", over=subjects.network, unit="%")
def field_losses(network: Network, ctx: Context, *, min_percent: Table) -> Outcome:
    method = need(network.water_needs.method, "water_needs.method")
    if method not in min_percent:
        raise NotApplicable("none.figure-for-method")
    return at_least(
        need(network.water_needs.field_loss_percent, "water_needs.field_loss_percent"), min_percent[method]
    )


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
