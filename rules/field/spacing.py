"""Spacing of sprinklers and laterals."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    NotApplicable,
    Outcome,
    Remedy,
    SprinklerField,
    Table,
    Trial,
    at_most,
    governing,
    need,
    rule,
    say,
    subjects,
)
from auditor.hydraulics import farthest_from_sprinkler
from rules.field.sprinklers import too_few_cans
from rules.usual_remedies import closer_along, closer_between, closer_either_way

OF_DIAMETER = Formula("step.widest-spacing", "Smax", "{c}·{Dw} / 100", "m")
OF_RADIUS = Formula("step.widest-spacing", "Smax", "{c}·{Reff}", "m")
DIAGONAL = Formula("step.diagonal", "d", "√({a}² + {b}²)", "m")
RADIUS = Formula("step.catalogue-radius", "R", "{Dw} / 2", "m")
FARTHEST = {
    False: Formula("step.farthest", "r", "√({a}² + {b}²) / 2", "m"),
    True: Formula("step.farthest", "r", "({a}²/4 + {b}²) / max(2·{b}; {a})", "m"),
}


def _only_without_cans(field: SprinklerField, ctx: Context) -> None:
    # A radial profile says nothing of wind, so it does not stand in for these rules of thumb.
    if (cans := ctx.field(field).cans) and cans.kind != "radial":
        raise NotApplicable("none.cans-decide")


def _of_diameter(percent: float, field: SprinklerField, ctx: Context) -> float:
    diameter = ctx.field(field).wetted_diameter
    return OF_DIAMETER(percent * diameter / 100, c=percent, Dw=diameter)


@rule("spacing.along-lateral", over=subjects.fields, unit="m", relies_on=["catch_cans"])
def along_lateral(field: SprinklerField, ctx: Context, *, max_percent: float) -> Outcome:
    _only_without_cans(field, ctx)
    return at_most(ctx.field(field).along, _of_diameter(max_percent, field, ctx), too_few_cans(field, ctx))


@rule("spacing.between-laterals", over=subjects.fields, unit="m", relies_on=["catch_cans"])
def between_laterals(field: SprinklerField, ctx: Context, *, max_percent_by_wind_kmh: Table) -> Outcome:
    _only_without_cans(field, ctx)
    wind_kmh = 3.6 * need(field.wind_ms, "wind_ms")
    limit = _of_diameter(max_percent_by_wind_kmh.step(wind_kmh), field, ctx)
    return at_most(ctx.field(field).between, limit, too_few_cans(field, ctx, say("note.wind", kmh=wind_kmh)))


@rule("spacing.diagonal", over=subjects.fields, unit="m", relies_on=["catch_cans"])
def diagonal(field: SprinklerField, ctx: Context, *, max_percent: float) -> Outcome:
    _only_without_cans(field, ctx)
    if ctx.field(field).pattern == "triangular":
        raise NotApplicable("none.triangular")
    along, between, _ = ctx.field(field).spacings
    length = DIAGONAL(math.hypot(along, between), a=along, b=between)
    return at_most(length, _of_diameter(max_percent, field, ctx), too_few_cans(field, ctx))


@rule("spacing.coverage", over=subjects.fields, unit="m")
def coverage(field: SprinklerField, ctx: Context) -> Outcome:
    spacings, diameter = ctx.field(field).spacings, ctx.field(field).wetted_diameter
    farthest = FARTHEST[spacings.staggered](
        farthest_from_sprinkler(spacings), a=spacings.along, b=spacings.between
    )
    return at_most(farthest, RADIUS(diameter / 2, Dw=diameter))


@rule("spacing.overlap", over=subjects.fields, unit="m")
def overlap(field: SprinklerField, ctx: Context, *, radii_along: Table, radii_between: Table) -> Outcome:
    study = ctx.field(field)
    radius = study.effective_radius

    def within(spacing: float, radii: Table) -> Outcome:
        return at_most(spacing, OF_RADIUS(radii[study.pattern] * radius, c=radii[study.pattern], Reff=radius))

    return governing(
        [
            within(study.along, radii_along).of("spacing.along-lateral.quantity"),
            within(study.between, radii_between).of("spacing.between-laterals.quantity"),
        ]
    )


diagonal.remedies(closer_either_way)
coverage.remedies(closer_either_way)
overlap.remedies(closer_either_way)


@along_lateral.remedies
def _closer_sprinklers(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield closer_along(trial)


@between_laterals.remedies
def _closer_laterals(trial: Trial[SprinklerField]) -> Iterator[Remedy | None]:
    yield closer_between(trial)
