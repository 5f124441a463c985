"""What sprinkler fields bring to an audit."""

from collections.abc import Iterator

from auditor.study.common.conditions import size_of, velocity
from auditor.study.common.missing_data import known
from auditor.study.field.figures import figures_of
from auditor.study.field.study import FieldStudy
from auditor.study.field.uniformity import distribution
from auditor.study.kinds.claims import Claim, always, nearer_minimum
from auditor.study.kinds.description import Studies
from auditor.study.kinds.farm import farm_study
from auditor.study.laying.anchors import Block
from schemas.design import Design
from schemas.field import FIELDS, SprinklerField
from schemas.text import Text, say


def _claims(field: SprinklerField, ctx: Studies) -> Iterator[Claim]:
    study: FieldStudy = ctx.study_of(field)

    def speed() -> float:
        return velocity(study.lateral_flow, size_of(field.lateral, "lateral.").bore_mm)

    def slow() -> bool:
        return nearer_minimum(
            speed(), ctx.study_limit("lowest_field_velocity"), ctx.study_limit("highest_field_velocity")
        )

    yield Claim("declared_flow_m3h", "m³/h", lambda: 3.6 * study.lateral_flow)
    yield Claim("declared_velocity_ms", "m/s", speed, slow)
    yield Claim("declared_lateral_loss_m", "m", lambda: study.lateral_loss)
    yield Claim("declared_main_loss_m", "m", lambda: study.main_loss)
    yield Claim("declared_inlet_head_m", "m", lambda: study.inlet_head)
    bound_only = field.declared_surge_m is not None and known(study.main_wave_speed) is None
    yield Claim("declared_surge_m", "m", lambda: study.surge, estimated=bound_only)
    yield Claim("declared_cu_percent", "%", lambda: distribution(study).cu, always, study.cans is None)


def _blocks(ctx: Studies) -> Iterator[Block]:
    for field in ctx.design.fields:
        for anchor in field.anchors:
            name, path = f"{field.id}/{anchor.id}", ("fields", field.id, "anchors", anchor.id)
            yield Block(name, "anchor", anchor, path, ("anchor", name), None, field)


def _shrunken(old: Design, new: Design) -> Iterator[Text]:
    """A closer spacing leaves part of a field without water."""

    def cell(field: SprinklerField) -> float:
        return (field.layout.along_lateral_m or 1) * (field.layout.between_laterals_m or 1)

    for before, after in zip(old.fields, new.fields, strict=True):
        if cell(after) < cell(before):
            yield say("fix.smaller-field", field=after.id, percent=round(100 * cell(after) / cell(before)))


FIELD_STUDY = farm_study(
    FIELDS,
    study=FieldStudy,
    claims=_claims,
    figures=lambda study, _: figures_of(study),
    blocks=_blocks,
    notes_on_change=_shrunken,
)
