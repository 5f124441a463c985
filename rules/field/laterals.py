"""Flow in a field's pipes."""

from collections.abc import Iterator

from auditor import (
    Context,
    Editor,
    Formula,
    Outcome,
    Remedy,
    SprinklerField,
    Trial,
    at_least,
    at_most,
    governing,
    rule,
    size_of,
    subjects,
    velocity,
)
from rules.usual_remedies import all_of, set_to_limit, shorter_lateral

SPREAD = Formula("step.spread", "Δh", "{hmax} − {hmin}", "m")
BOTH = Formula("step.field-loss", "h", "{hm} + {hl}", "m")
ALLOWED = Formula("step.allowed-loss", "hlim", "{c}·{Hs} / 100", "m")


def _share_of_rated(percent: float, field: SprinklerField, ctx: Context) -> float:
    rated = ctx.field(field).rated_pressure
    return ALLOWED(percent * rated / 100, c=percent, Hs=rated)


@rule("lateral.loss", over=subjects.fields, unit="m")
def lateral_loss(field: SprinklerField, ctx: Context, *, max_percent: float) -> Outcome:
    return at_most(ctx.field(field).lateral_loss, _share_of_rated(max_percent, field, ctx))


@rule("lateral.pressure-spread", over=subjects.fields, unit="m")
def pressure_spread(
    field: SprinklerField, ctx: Context, *, max_percent: float, fail_above_percent: float
) -> Outcome:
    pressures = ctx.field(field).sprinkler_pressures
    spread = SPREAD(max(pressures) - min(pressures), hmax=max(pressures), hmin=min(pressures))
    usual, most = (
        _share_of_rated(percent, field, ctx)
        for percent in (max_percent, max(max_percent, fail_above_percent))
    )
    return governing([at_most(spread, usual).only_warning(), at_most(spread, most)])


@rule("field.loss", over=subjects.fields, unit="m")
def field_loss(field: SprinklerField, ctx: Context, *, max_percent: float) -> Outcome:
    main, lateral = ctx.field(field).main_loss, ctx.field(field).lateral_loss
    return at_most(BOTH(main + lateral, hm=main, hl=lateral), _share_of_rated(max_percent, field, ctx))


@rule("field.velocity", over=subjects.fields, unit="m/s")
def field_velocity(
    field: SprinklerField, ctx: Context, *, max_ms: float, min_ms: float, turbid_min_ms: float
) -> Outcome:
    study, least = ctx.field(field), turbid_min_ms if ctx.design.water.turbid else min_ms

    def bounds(flow: float, bore: float, quantity: str) -> list[Outcome]:
        speed = velocity(flow, bore)
        return [at_most(speed, max_ms).of(quantity), at_least(speed, least).of(quantity).only_warning()]

    outcomes = bounds(
        study.lateral_flow, size_of(field.lateral, "lateral.").bore_mm, "quantity.lateral-velocity"
    )
    if study.main_length:
        outcomes += bounds(study.draw, size_of(field.main, "main.").bore_mm, "quantity.main-velocity")
    return governing(outcomes)


@rule("field.local-losses", over=subjects.fields, unit="%")
def local_losses(field: SprinklerField, ctx: Context, *, min_percent: float) -> Outcome:
    return at_least(ctx.field(field).local_losses, min_percent)


local_losses.remedies(set_to_limit("local_loss_percent"))


@lateral_loss.remedies
@pressure_spread.remedies
def _wider_or_shorter(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield trial.own.resized(larger=True, part="lateral")
    yield shorter_lateral(trial)


@field_loss.remedies
@field_velocity.remedies
def _resize_either(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    too_much = trial.outcome.operator == "<="
    parts = ("main", "lateral") if trial.element.main.length_m else ("lateral",)
    alone = [trial.own.resized(larger=too_much, part=part) for part in parts]
    yield from alone
    yield _widen_both(trial) if too_much and len(parts) > 1 and not any(alone) else None
    yield shorter_lateral(trial) if too_much else None


def _widen_both(trial: Trial[SprinklerField]) -> Remedy | None:
    """Give each pipe the nearest size in which its own water is slow enough."""
    field, study, remedies = trial.element, trial.ctx.field(trial.element), []
    fastest = trial.ctx.limit(field_velocity.id, "max_ms")
    for part, flow in (("main", study.draw), ("lateral", study.lateral_flow)):

        def is_slow_enough(other: SprinklerField, part: str = part, flow: float = flow) -> bool:
            return at_most(velocity(flow, size_of(getattr(other, part)).bore_mm), fastest).holds

        editor = Editor(field, (*subjects.fields.path, field.id), field.id, is_slow_enough)
        if is_slow_enough(field) or not (remedy := editor.resized(larger=True, part=part)):
            return None
        remedies.append(remedy)
    both = all_of(remedies)
    # A wider pipe may be too slow in its turn.
    return both if trial.own.set({".".join(map(str, path[2:])): new for path, new in both.changes}) else None
