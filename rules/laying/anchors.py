"""Anchors (§6)."""

from collections.abc import Iterator

from auditor import (
    Block,
    Context,
    Formula,
    NotChecked,
    Outcome,
    Remedy,
    Trial,
    at_most,
    need,
    rule,
    say,
    statements,
    subjects,
)

BEARING = Formula("step.bearing", "Rmax", "{A}·{sigma}", "kN", "A m², σ kPa")


# The subjects are chosen by `free_up_to_kn`, which the pack names among its study limits.
@rule(
    "anchor.thrust",
    over=subjects.anchors,
    unit="kN",
    relies_on=(*statements.SURGE, *statements.PROTECTION, "restrained"),
)
def thrust(block: Block, ctx: Context, *, field_times_class: float, free_up_to_kn: float) -> Outcome:
    area = need(block.record.bearing_area_m2, "bearing_area_m2")
    strength = need(block.record.soil_strength_kpa, "soil_strength_kpa")
    bearing = BEARING(area * strength, A=area, sigma=strength)
    if block.field:
        return at_most(ctx.thrust(block, field_times_class), bearing)
    force, shape, _ = ctx.anchors.thrust(block)
    key = (
        "note.typical-block" if block.typical else "note.really" if shape.kind != block.record.kind else None
    )
    outcome = at_most(force, bearing, say(key, fitting=say(f"fitting.{shape.kind}")) if key else None)
    unsized = ctx.surge.protection.unsized
    if unsized and not outcome.holds and at_most(ctx.anchors.thrust(block, surge=False).kn, bearing).holds:
        raise NotChecked(next(iter(unsized.values())))
    return outcome


@thrust.remedies
def _larger_block(trial: Trial[Block]) -> Iterator[Remedy | None]:
    block, remedy = trial.element, trial.own.raised("bearing_area_m2", 0.01, 1e5)
    if remedy and block.typical:
        areas = {"old": block.record.bearing_area_m2, "new": remedy.changes[0].value}
        remedy = remedy._replace(text=say("remedy.typical-block", **areas))
    yield remedy
