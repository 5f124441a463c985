"""Whether the sources have the water: a tank at its lowest level (§3.4) and in a run, and a well's yield."""

import math
from collections.abc import Iterator, Sequence

from auditor import (
    Context,
    Formula,
    Intake,
    NotApplicable,
    NotChecked,
    Outcome,
    Remedy,
    Source,
    Subjects,
    Trial,
    above,
    at_least,
    at_most,
    governing,
    known,
    level_in,
    missing,
    need,
    place_on,
    rule,
    say,
    subjects,
)
from rules.network.hydrants import PRESSURE_AT
from rules.network.schedules import DRIP_HOURS

FALL = Formula("step.tank-fall", "ΔH", "{H1} − {H2}", "m")
ALLOWED_FALL = Formula("step.allowed-fall", "ΔHmax", "{c}/100·({Hmax} − {Hmin})", "m")
DAILY_YIELD = Formula("step.daily-yield", "Vy", "3.6·24·{Qy}", "m³", "Qy L/s")
ABOVE_YIELD = Formula("step.above-yield", "Vd", "{V}·(1 − {Qy}/{Q})", "m³")
ALL_ABOVE_YIELD = ABOVE_YIELD._replace(expression="")

tanks: Subjects[Source] = subjects.sources._replace(
    select=lambda ctx: [source for source in ctx.network.sources.values() if source.min_head_m is not None],
    none="none.tanks",
)


@rule("source.low-level", over=tanks, unit="m")
def low_level(tank: Source, ctx: Context) -> Outcome:
    low = ctx.with_source(tank.model_copy(update={"head_m": tank.min_head_m, "min_head_m": None}))
    network = low.network
    fed = [
        node
        for node in network.nodes.values()
        if node.is_hydrant and (network.looped or network.source_of[node.id] == tank.node)
    ]
    outcomes = [
        at_least(
            network.supply_pressure(node),
            node.required_pressure_m,
            say("note.at-low-level", node=node.id, level=tank.min_head_m),
        ).at(node.id)
        for node in fed
        if node.required_pressure_m is not None
    ]
    by_works = [node for node in fed if node.required_pressure_m is None and ctx.farm.is_whole]
    outcomes += [
        at_least(
            low.available_head(works),
            low.study_of(works).inlet_head,
            say("note.at-low-level", node=node.id, level=tank.min_head_m),
        ).at(works.id)
        for node in by_works
        for works in ctx.works_at[node.id]
    ]
    outcomes += _below_atmospheric(tank, low)
    if not (fed or outcomes):
        raise NotApplicable("none.fed-hydrants")
    for node in fed if not by_works and all(outcome.holds for outcome in outcomes) else ():
        need(node.required_pressure_m, "required_pressure_m", node.id)
    return governing(outcomes)


def _below_atmospheric(tank: Source, low: Context) -> Iterator[Outcome]:
    """Yield the lowest point of each pipe in which the tank's lowest level leaves a vacuum."""
    network = low.network
    for pipe in network.outwards:
        is_fed = network.source_of[network.link(pipe).upstream] in network.layout.joined_sources[tank.node]
        if is_fed and (least := known(network.least_pressure, pipe)):
            head, point, _ = least
            note = say("note.vacuum-at-low-level", pipe=pipe.id, level=tank.min_head_m)
            outcome = at_least(PRESSURE_AT(head - point.elevation, H=head, z=point.elevation), 0.0, note)
            if not outcome.holds:
                yield outcome.of("quantity.pressure-in-pipe", "m").at(place_on(pipe, point.distance))


@rule("source.balance", over=tanks, unit="m")
def balance(tank: Source, ctx: Context, *, least_run_h: float, max_fall_percent: float) -> Outcome:
    run, lowest = ctx.network.tanks.run, need(tank.min_head_m, "min_head_m")
    for spell in ctx.network.tanks.dry_spells:
        if spell.tank == tank.node:
            note = say(
                "note.runs-dry", hour=f"{spell.hour}", count=len(spell.hydrants), node=spell.hydrants[0]
            )
            return above(0.0, 0.0, note).of("quantity.water-left", "m")
    if (hour := ctx.network.network.run_fails_at_h) is not None:
        raise NotChecked(say("gap.run-fails", hour=hour))
    if not run or not at_least(hours := run[-1].hour - run[0].hour, least_run_h).holds:
        raise NotApplicable(say("none.long-run", hours=least_run_h))
    levels = [level_in(period, tank) for period in run]
    highest = max(levels) if tank.max_head_m is None else tank.max_head_m
    return at_most(
        FALL(levels[0] - levels[-1], H1=levels[0], H2=levels[-1]),
        ALLOWED_FALL(
            max_fall_percent / 100 * (highest - lowest), c=max_fall_percent, Hmax=highest, Hmin=lowest
        ),
        say("note.over-run", hours=hours),
    ).only_warning()


@rule("source.yield", over=subjects.intakes, unit="m³", relies_on=["kind", *DRIP_HOURS])
def enough_water(intake: Intake, ctx: Context) -> Outcome:
    need(intake.record.yield_lps, "yield_lps")
    day = ctx.peak_day(intake)
    outcome = _covers(intake, day.volume_m3, day.flow_lps, day.turns)
    if outcome.holds and day.unproven and not _covers(intake, day.without_them_m3, day.flow_lps).holds:
        raise missing("yield_lps", day.unproven[0])
    on_all_land = day.land_ratio * max(day.volume_m3, day.without_them_m3)
    if outcome.holds and day.land_ratio > 1 and not _covers(intake, on_all_land, day.flow_lps).holds:
        raise missing("water_needs.need_lps_per_ha")
    return outcome


def _covers(intake: Intake, volume: float, flow: float, turns: Sequence[tuple[float, float]] = ()) -> Outcome:
    given = intake.record.yield_lps
    daily = at_most(volume, DAILY_YIELD(3.6 * 24 * given, Qy=given))
    if at_most(flow, given).holds:
        return daily
    lacking = [
        ABOVE_YIELD(water * (1 - given / drawn), V=water, Qy=given, Q=drawn)
        for water, drawn in turns or [(volume, flow)]
        if drawn > given
    ]
    stored = at_most(
        lacking[0] if len(lacking) == 1 else ALL_ABOVE_YIELD(math.fsum(lacking)),
        intake.record.storage_m3 or 0.0,
        say("note.above-yield", flow=flow, given=given),
    )
    return governing([daily, stored.of("quantity.storage-needed", "m³")])


@low_level.remedies
def _higher_lowest_level(trial: Trial[Source]) -> Iterator[Remedy | None]:
    tank, outcome = trial.element, trial.outcome
    shortfall = max(each.limit - each.value for each in (outcome, *outcome.others))
    level = math.ceil(10 * ((tank.min_head_m or 0) + shortfall)) / 10
    yield trial.own.set({"min_head_m": level}) if level <= tank.head_m else None


@balance.remedies
def _refill(trial: Trial[Source]) -> Iterator[Remedy]:
    yield Remedy(say("remedy.refill", tank=trial.element.node))


@enough_water.remedies
def _more_water(trial: Trial[Intake]) -> Iterator[Remedy | None]:
    yield trial.own.raised("storage_m3", 1, start=trial.element.record.storage_m3 or 0)
    yield trial.own.raised("yield_lps", 0.1)
