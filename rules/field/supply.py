"""Whether a field gets enough head and time, and its main bears a closure."""

from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Outcome,
    Remedy,
    SprinklerField,
    Trial,
    at_most,
    governing,
    known,
    missing,
    need,
    rule,
    subjects,
)
from rules.usual_remedies import closer_either_way, more_head_at_inlet, shorter_lateral

PEAK = Formula(
    "step.peak-pressure", "Pmax", "(max({Hi}; {Ha}) + max(−{delta_zm}; 0) + {delta_p}) / {atm}", "atm"
)
IN_LATERAL = Formula("step.peak-pressure", "Pmax", "(max({Hi}; {Ha}) + {delta_z}) / {atm}", "atm")


@rule("field.inlet-head", over=subjects.fields, unit="m", relies_on=["hydrant_loss_m"])
def inlet_head(field: SprinklerField, ctx: Context) -> Outcome:
    outcome = at_most(ctx.field(field).inlet_head, ctx.available_head(field))
    below, above = ctx.network.supply_errors(field.hydrant) if field.hydrant else (0.0, 0.0)
    return ctx.sampled(outcome, (-above, -below))


@rule("field.surge", over=subjects.fields, unit="atm", relies_on=["wave_speed_ms"])
def surge(field: SprinklerField, ctx: Context) -> Outcome:
    study, atm = ctx.field(field), ctx.setting.metres_per_atm
    if field.main.length_m == 0 and (alone := _lateral_overloaded(field, ctx)):
        return alone
    rise, needed, given = study.surge, study.inlet_head, ctx.available_head(field)
    # Once the flow stops, the foot of a falling main has the whole fall on top of its inlet pressure.
    peak = PEAK(
        (max(needed, given) + max(-study.main_rise, 0) + rise) / atm,
        delta_zm=study.main_rise,
        Hi=needed,
        Ha=given,
        delta_p=rise,
        atm=atm,
    )
    outcome = at_most(peak, study.class_of("main"))
    decided = outcome.holds or known(study.main_wave_speed) is not None
    if (outcome.holds or field.lateral.class_atm) and (lateral := _lateral_overloaded(field, ctx)):
        return governing([outcome, lateral]) if decided else lateral.despite(missing("main.wall_mm").reason)
    if outcome.holds and known(study.main_wave_speed) is None:
        return outcome.labelled("screening")
    # An upper bound is enough to pass but not to fail, so this names the key that would decide.
    study.main_wave_speed()
    return outcome if field.main.wave_speed_ms is None else outcome.labelled("declared")


def _lateral_overloaded(field: SprinklerField, ctx: Context) -> Outcome | None:
    """Its open sprinklers relieve a surge, and the main's loss is left out as a margin."""
    study, atm, stated = ctx.field(field), ctx.setting.metres_per_atm, field.lateral.class_atm
    if not stated and known(lambda: (study.inlet_head, ctx.available_head(field))) is None:
        return None
    needed, given = study.inlet_head, ctx.available_head(field)
    fall = max(-study.lateral_rise, 0) - study.main_rise
    working = IN_LATERAL((max(needed, given) + fall) / atm, Hi=needed, Ha=given, delta_z=fall, atm=atm)
    outcome = at_most(working, stated or ctx.setting.constant("quick_coupled_class_atm"))
    if outcome.holds:
        return None
    need(stated, "lateral.class_atm")  # no usual lateral bears this much
    return outcome.of("quantity.lateral-pressure")


@rule("schedule.cycle", over=subjects.fields, unit="days")
def cycle(field: SprinklerField, ctx: Context) -> Outcome:
    return at_most(ctx.field(field).cycle_days, need(field.schedule.interval_days, "schedule.interval_days"))


@inlet_head.remedies
def _less_loss_or_more_head(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    if trial.element.main.length_m:
        yield trial.own.resized(larger=True, part="main")
    yield trial.own.resized(larger=True, part="lateral") or shorter_lateral(trial)
    yield more_head_at_inlet(trial)


@surge.remedies
def _stronger_or_wider(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield trial.own.reclassed("lateral" if trial.outcome.quantity else "main", trial.outcome.limit)
    yield trial.own.resized(larger=True, part="main")


@cycle.remedies
def _more_laterals(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield trial.own.raised("main.laterals_running", 1, trial.element.schedule.positions or 1)
    yield from closer_either_way(trial)  # the rate is then higher, and each set shorter
