"""Whether a hose reel gets enough head and time, and waters its lanes evenly."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    NotChecked,
    Outcome,
    Reel,
    Remedy,
    Table,
    Trial,
    at_most,
    governing,
    known,
    missing,
    need,
    rule,
    say,
    subjects,
)
from rules.usual_remedies import more_head_at_inlet

IN_MAIN = Formula("step.reel-main-pressure", "Pmax", "({Ha} + max(−{delta_zm}; 0)) / {atm}", "atm")
AT_MACHINE = Formula("step.reel-pressure", "Hmax", "{Ha} + max(−{delta_zm}; 0)", "m")
WIDEST = Formula("step.widest-lane", "Wmax", "{c}·{Dw} / 100", "m")
LONGEST = Formula("step.longest-lane", "Lmax", "{Lh} + {c}·{R}", "m")
_MS_PER_MPH = 0.44704
_FULL_CIRCLE, _WIDEST_HOSE_MM = 360, 150

reels = subjects.of_kind("reels")


@rule(
    "reel.inlet-head",
    over=reels,
    unit="m",
    relies_on=["machine_loss_m", "hydrant_loss_m", "max_head_m", "regulation"],
)
def inlet_head(reel: Reel, ctx: Context, *, highest_m: float) -> Outcome:
    study = ctx.study_of(reel)
    note = say("note.usual-machine", loss=study.machine_loss) if reel.machine_loss_m is None else None
    outcome = at_most(study.inlet_head, ctx.available_head(reel), note)
    below, above = ctx.network.supply_errors(reel.hydrant) if reel.hydrant else (0.0, 0.0)
    outcome = ctx.sampled(outcome, (-above, -below))
    try:
        return governing([outcome, *_overloaded(reel, ctx, highest_m)])
    except NotChecked as gap:
        return outcome.despite(gap.reason)


def _overloaded(reel: Reel, ctx: Context, highest_m: float) -> Iterator[Outcome]:
    """The foot of a falling main has the whole fall on top. Its friction is left out as a margin."""
    main, stated = ctx.study_of(reel).main, reel.main.class_atm
    given = ctx.highest_head(reel) if main.length and stated else known(ctx.highest_head, reel)
    given, atm = ctx.available_head(reel) if given is None else given, ctx.setting.metres_per_atm
    at_machine = AT_MACHINE(given + max(-main.rise, 0), Ha=given, delta_zm=main.rise)
    if not (usual := at_most(at_machine, highest_m)).holds:
        yield usual.of("quantity.reel-pressure").only_warning()
    if not main.length:
        return
    if reel.main.wall_mm:
        need(stated, "main.class_atm")  # a wall of its own may bear far less than is usual
    highest = IN_MAIN(at_machine / atm, Ha=given, delta_zm=main.rise, atm=atm)
    if not (outcome := at_most(highest, stated or ctx.setting.constant("quick_coupled_class_atm"))).holds:
        need(stated, "main.class_atm")  # no usual pipe of a farm bears this much
        yield outcome.of("quantity.reel-main-pressure", "atm")


@rule("reel.lane-width", over=reels, unit="m")
def lane_width(
    reel: Reel, ctx: Context, *, calm_ms: float, calm_percent: float, max_percent_by_wind_mph: Table
) -> Outcome:
    study, wind = ctx.study_of(reel), reel.wind_ms
    width, diameter = study.lane_width, study.wetted_diameter
    is_calm = wind is None or at_most(wind, calm_ms).holds
    percent = calm_percent if is_calm else max_percent_by_wind_mph.step((wind or 0) / _MS_PER_MPH)
    widest = WIDEST(percent * diameter / 100, c=percent, Dw=diameter)
    if wind is None:
        # Lanes that are too wide in calm air are too wide in any wind.
        return at_most(width, widest, say("note.even-in-calm")).despite(missing("wind_ms").reason)
    return at_most(width, widest, say("note.lane-wind", wind=wind, percent=percent))


@rule("reel.rate", over=reels, unit="mm/h")
def rate(reel: Reel, ctx: Context) -> Outcome:
    study, arc = ctx.study_of(reel), reel.gun.arc_deg
    outcome = at_most(study.rate_over(arc or _FULL_CIRCLE), need(reel.infiltration_mmh, "infiltration_mmh"))
    if arc is None:
        return outcome._replace(note=say("note.even-full-circle")).despite(missing("gun.arc_deg").reason)
    return outcome


@rule("reel.reach", over=reels, unit="m")
def reach(reel: Reel, ctx: Context, *, throws: float) -> Outcome:
    study = ctx.study_of(reel)
    hose, throw = study.hose_length, study.throw
    return at_most(study.lane_length, LONGEST(hose + throws * throw, Lh=hose, c=throws, R=throw))


@rule("reel.cycle", over=reels, unit="days")
def cycle(reel: Reel, ctx: Context) -> Outcome:
    study = ctx.study_of(reel)
    return at_most(study.cycle_days, study.interval)


@inlet_head.remedies
def _less_loss_or_more_head(trial: Trial[Reel]) -> Iterator[Remedy | None]:
    if trial.outcome.quantity:
        yield trial.own.reclassed("main") or Remedy(say("remedy.reel-main"))
        return
    remedies = (
        trial.own.resized(larger=True, part="main") if trial.element.main.length_m else None,
        trial.own.raised("hose.inner_diameter_mm", 1, _WIDEST_HOSE_MM),
        more_head_at_inlet(trial),
    )
    yield from remedies if any(remedies) else [Remedy(say("remedy.reel-head"))]


@lane_width.remedies
def _narrower_lanes(trial: Trial[Reel]) -> Iterator[Remedy | None]:
    """There are as many more lanes as water the same land, and they share it equally."""
    reel, widest = trial.element, math.floor(10 * trial.outcome.limit + 1e-9) / 10
    counts = {"lanes.count": reel.lanes.count, "schedule.positions": reel.schedule.positions}
    before, remedy = reel.lane_count, None
    if before and widest:
        across = before * trial.outcome.value
        count = math.ceil(across / widest - 1e-9)
        width = math.ceil(10 * across / count - 1e-9) / 10
        remedy = trial.own.set({"lanes.width_m": width, **{key: count for key in counts if counts[key]}})
    if remedy:
        yield remedy._replace(text=say("remedy.lanes", change=remedy.text, count=count, before=before))
    else:
        yield Remedy(say("remedy.narrower-lanes"))


@rate.remedies
def _wider_arc(trial: Trial[Reel]) -> Iterator[Remedy | None]:
    """A smaller flow is no change of one key, since the gun then throws less far."""
    if trial.element.gun.arc_deg:
        yield trial.own.raised("gun.arc_deg", 5, _FULL_CIRCLE)
    yield Remedy(say("remedy.smaller-gun"))


@reach.remedies
def _longer_hose(trial: Trial[Reel]) -> Iterator[Remedy | None]:
    yield trial.own.raised("hose.length_m", 5)


@cycle.remedies
def _more_hours(trial: Trial[Reel]) -> Iterator[Remedy | None]:
    yield trial.own.raised("schedule.hours_per_day", 0.5, 24)
    yield Remedy(say("remedy.second-reel"))
