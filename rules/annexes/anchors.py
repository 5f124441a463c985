"""The proposed anchor schedule (§6)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from auditor import Column, Context, Fixed, Schedule, Summaries, annex, known, natural_order, say

COLUMNS = (
    Column(say("label.at")),
    Column(say("label.fitting")),
    Column("α", "°", 0),
    Column("p", "atm", 2),
    Column("R", "kN", 1),
    Column("σ", "kPa", 0),
    Column("Amin", "m²", 2),
    Column("A", "m²", 2),
    Column(say("kind.anchor")),
)


class Row(NamedTuple):
    """None where data is missing, or no block is given."""

    at: str
    fitting: str
    angle_deg: float | None
    pressure_atm: float | None
    thrust_kn: float | None
    soil_strength_kpa: float | None
    needed_area_m2: float | None
    bearing_area_m2: float | None
    anchor: str | None


@annex("anchor-schedule")
def schedule(ctx: Context, rules: Summaries) -> Iterator[Schedule]:
    study, usual = ctx.anchors, ctx.network.network.anchor_defaults
    typical = usual.bearing_area_m2 if usual and usual.at_every_fitting else None
    found = [
        (
            each.record.node or each.record.pipe or "",
            each.record.kind,
            known(study.thrust, each),
            each.record.soil_strength_kpa,
            each.record.bearing_area_m2,
            each.id,
        )
        for each in study.listed
    ] + [
        (
            each.id,
            each.shape.kind,
            known(study.on, each),
            usual.soil_strength_kpa if usual else None,
            typical,
            None,
        )
        for each in study.unanchored
    ]
    records = []
    for at, kind, thrust, soil, area, name in sorted(
        found, key=lambda each: natural_order(f"{each[0]} {each[5] or ''}")
    ):
        if thrust is None:
            records.append(Row(at, kind, None, None, None, soil, None, area, name))
            continue
        force, shape, pressure = thrust
        needed = math.ceil(100 * force / soil - 1e-9) / 100 if soil else None
        records.append(
            Row(
                at,
                shape.kind,
                shape.angle_deg or None,
                float(pressure),
                float(force),
                soil,
                needed,
                area,
                name,
            )
        )
    rows = [(row.at, say(f"fitting.{row.fitting}"), *row[2:]) for row in records]
    lines = [
        say(
            "report.anchor-line" if row.soil_strength_kpa else "report.anchor-line-no-soil",
            at=row.at,
            fitting=say(f"fitting.{row.fitting}"),
            thrust=Fixed(row.thrust_kn, 1),
            area=Fixed(row.needed_area_m2, 2),
        )
        for row in records
    ]
    yield Schedule(
        "anchor", say("heading.anchor-schedule"), say("report.anchors-key"), COLUMNS, rows, records, lines
    )
