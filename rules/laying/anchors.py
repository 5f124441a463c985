"""Anchors (§6)."""

from auditor import Block, Context, Formula, Outcome, at_most, need, rule, subjects
from rules.usual_remedies import raise_key

BEARING = Formula("step.bearing", "Rmax", "{A}·{sigma}", "kN", "A m², σ kPa")


@rule("anchor.thrust", over=subjects.anchors, unit="kN")
def thrust(block: Block, ctx: Context, *, field_times_class: float) -> Outcome:
    area = need(block.record.bearing_area_m2, "bearing_area_m2")
    strength = need(block.record.soil_strength_kpa, "soil_strength_kpa")
    return at_most(ctx.thrust(block, field_times_class), BEARING(area * strength, A=area, sigma=strength))


thrust.remedies(raise_key("bearing_area_m2", 0.01))
