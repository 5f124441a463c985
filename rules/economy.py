"""Whether the network is the cheapest that complies (§8, §14)."""

from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Network,
    Outcome,
    Remedy,
    Source,
    Trial,
    at_least,
    at_most,
    confirm,
    governing,
    need,
    rule,
    say,
    size_name,
    size_of,
    subjects,
    within,
)

ABOVE_HULL = Formula("step.above-hull", "Δc", "100·({c} − {ch}) / {ch}", "%")
PIPE_COST = Formula("step.pipe-cost", "C", "", "")
LEAST_COST = Formula("step.least-cost", "Cmin", "", "")
ALLOWED = Formula("step.allowed-cost", "Cmax", "{c}·{Cmin}", "")
ALLOWED_PRESENT = Formula("step.allowed-cost", "Kmax", "{c}·{Kmin}", "")


def _in_money(outcome: Outcome, ctx: Context) -> Outcome:
    return outcome._replace(unit=ctx.network.network.economy.currency)


@rule("economy.pipe-series", over=subjects.network, unit="%")
def pipe_series(network: Network, ctx: Context, *, max_excess_percent: float) -> Outcome:
    outcomes = []
    for price, on_hull in ctx.prices.excesses:
        excess = ABOVE_HULL(100 * (price.cost_per_m - on_hull) / on_hull, c=price.cost_per_m, ch=on_hull)
        outcomes.append(
            (
                at_most(excess, max_excess_percent).at(
                    f"{price.material} {price.class_atm} {size_of(price).bore_mm:g}"
                ),
                size_name(price),
            )
        )
    above = tuple(name for outcome, name in outcomes if not outcome.holds)
    return governing(outcome for outcome, _ in outcomes)._replace(
        note=say("note.off-hull", sizes=above) if above else None
    )


@rule("economy.diameters", over=subjects.network, slow=True)
def diameters(network: Network, ctx: Context, *, times_least: float) -> Outcome:
    trees = ctx.least_costs.values()
    own = sum(tree.own_cost for tree in trees)
    for tree in trees:
        if tree.sizes.obstacle:
            return confirm(False, tree.sizes.obstacle)
    least = LEAST_COST(sum(tree.sizes.cost for tree in trees))
    note = say(
        "note.saving" if at_least(own, least).holds else "note.too-cheap",
        sizes=len(network.prices),
        least=round(least),
        saving=round(own - least),
        percent=round(100 * (own - least) / own, 1) + 0.0,
    )
    return _in_money(
        at_most(PIPE_COST(own), ALLOWED(times_least * least, c=times_least, Cmin=least), note), ctx
    )


@rule("economy.pumping-head", over=subjects.pumped_sources, slow=True)
def pumping_head(source: Source, ctx: Context, *, times_least: float) -> Outcome:
    cost = ctx.present_cost(source)
    own, obstacle = cost.own, ctx.least_costs[source.id].sizes.obstacle
    if obstacle or cost.best is None:
        return confirm(False, obstacle or say("note.shifts-conflict"))
    head, least = cost.best
    note = say("note.best-head", head=round(cost.head, 1), best=round(head, 1), saving=round(own - least))
    return _in_money(at_most(own, ALLOWED_PRESENT(times_least * least, c=times_least, Kmin=least), note), ctx)


@rule("economy.assumptions", over=subjects.network)
def assumptions(
    network: Network,
    ctx: Context,
    *,
    pipe_upkeep_percent: float,
    plant_upkeep_percent: float,
    pipe_life_years: float,
    plant_life_years: float,
    price_growth_percent: float,
    min_power_factor: float,
    max_power_factor: float,
    max_growth_years: float,
) -> Outcome:
    need(network.prices or None, "prices")
    ranges = {
        "pipe_upkeep_percent": (pipe_upkeep_percent, pipe_upkeep_percent),
        "pipe_life_years": (pipe_life_years, pipe_life_years),
        "price_growth_percent": (price_growth_percent, price_growth_percent),
    }
    if network.pumps or any(source.pump for source in network.sources):
        ranges["plant_upkeep_percent"] = plant_upkeep_percent, plant_upkeep_percent
        ranges["plant_life_years"] = plant_life_years, plant_life_years
        optional = {
            "power_factor": (min_power_factor, max_power_factor),
            "growth_years": (0, max_growth_years),
        }
        ranges |= {key: ends for key, ends in optional.items() if getattr(network.economy, key)}
    stated = {key: value for key in ranges if (value := getattr(network.economy, key)) is not None}
    outcomes = [within(value, *ranges[key]).of(f"quantity.{key}") for key, value in stated.items()]
    if all(outcome.holds for outcome in outcomes):
        for key in ranges:
            need(stated.get(key), f"economy.{key}")
    return governing(outcomes)


@pipe_series.remedies
def _use_neighbours(trial: Trial[Network]) -> Iterator[Remedy]:
    yield Remedy(say("remedy.neighbours"))


@diameters.remedies
def _optimise(trial: Trial[Network]) -> Iterator[Remedy]:
    yield Remedy(say("remedy.optimise" if trial.outcome.measured else "remedy.more-sizes"))


@pumping_head.remedies
def _best_head(trial: Trial[Source]) -> Iterator[Remedy]:
    cost = trial.ctx.present_cost(trial.element)
    if cost.best:
        yield Remedy(
            say("remedy.best-head", level=round(trial.element.head_m + cost.best[0] - cost.head + 0.005, 2))
        )


@assumptions.remedies
def _usual_assumption(trial: Trial[Network]) -> Iterator[Remedy]:
    key = str(trial.outcome.quantity).removeprefix("quantity.")
    yield Remedy(say("remedy.assumption", key=f"economy.{key}", value=trial.outcome.limit))
