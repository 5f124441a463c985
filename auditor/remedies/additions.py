"""Changes for a repair that no single finding proposes."""

import math
from collections.abc import Iterator

from auditor.authoring.context import Context
from auditor.study.common.missing_data import known
from schemas.finding import Change, Finding, Remedy
from schemas.text import say

_SPARE_AREA = 1.05


def additions(finding: Finding, ctx: Context) -> Iterator[Remedy]:
    """Yield the anchors for fittings that have none, or the sizes for air valves that have none."""
    changes: list[Change] | None = None
    if finding.missing_key == "anchors":
        changes = known(_anchors, ctx)
    elif finding.missing_key in ("air_inlet_mm", "air_orifice_mm"):
        changes = known(_air_valve_sizes, ctx)
    if changes:
        yield Remedy(
            say("plan.anchors" if finding.missing_key == "anchors" else "plan.air-valve-sizes"),
            tuple(changes),
        )


def _anchors(ctx: Context) -> list[Change]:
    """A block at each fitting that lacks one, if the design says what its soil bears."""
    network = ctx.network.network
    # One block's soil says nothing of another's.
    soil = network.anchor_defaults and network.anchor_defaults.soil_strength_kpa
    if not soil:
        return []
    listed, added = [each.model_dump(exclude_none=True) for each in network.anchors], []
    names = {each.id for each in network.anchors}
    for fitting in ctx.anchors.unanchored:
        name, shape = f"TB-{fitting.id}", fitting.shape
        while name in names:
            name += "+"
        area = math.ceil(100 * _SPARE_AREA * ctx.anchors.on(fitting).kn / soil) / 100
        place = {"node": fitting.node} if fitting.node else {"pipe": fitting.sides[0][0].id}
        angle = {"angle_deg": math.ceil(10 * shape.angle_deg) / 10} if shape.kind == "bend" else {}
        added.append(
            {
                "id": name,
                "kind": shape.kind,
                **place,
                **angle,
                "bearing_area_m2": area,
                "soil_strength_kpa": soil,
            }
        )
    return [Change(("network", "anchors"), [*listed, *added])] if added else []


def _air_valve_sizes(ctx: Context) -> list[Change]:
    found, air_speed = [], known(ctx.study_limit, "air_inlet_speed")
    ratio = ctx.study_limit("air_orifice_ratio")
    for spot in ctx.air.air_valves:
        sizes = {
            "air_orifice_mm": math.ceil(10 * spot.bore_mm / ratio) / 10,
            "air_inlet_mm": ctx.air.usual_inlet(spot, air_speed, spot.bore_mm),
        }
        found += [
            Change((*spot.path, key), size)
            for key, size in sizes.items()
            if getattr(spot.record, key) is None
        ]
    return found
