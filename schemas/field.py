"""A sprinkler field, beyond the hydrant."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from schemas.base import (
    Bearing,
    Count,
    Declared,
    Hours,
    Id,
    Level,
    NotNegative,
    Number,
    Percent,
    Positive,
    Strict,
    optional,
    required,
)
from schemas.fittings import Anchor
from schemas.kind import FarmKind, Readings, TableKind
from schemas.pipe import PipeStock
from schemas.pump import Pump

Spacing = Annotated[float, Field(gt=0, ge=0.5, le=500)]
Pattern = Literal["square", "rectangular", "triangular"]


class Sprinkler(Strict):
    flow_m3h: Positive | None = optional("Flow at the rated pressure.")
    pressure_m: Positive | None = optional("Rated pressure.")
    wetted_diameter_m: Spacing | None = optional("Wetted diameter, from the maker's catalogue.")
    riser_m: NotNegative | None = optional("Height of the riser.")
    nozzles_mm: Annotated[tuple[Positive, ...], Field(min_length=1)] | None = optional(
        "Each nozzle's diameter."
    )


class Layout(Strict):
    pattern: Pattern | None = optional("How sprinklers are set out.")
    along_lateral_m: Spacing | None = optional("Spacing of sprinklers on a lateral.")
    between_laterals_m: Spacing | None = optional("Spacing of laterals.")


class FieldPipe(PipeStock):
    hazen_williams_c: Positive | None = optional("Used where there is no `roughness_mm`.")
    rise_m: Level | None = optional("Level of the far end above the inlet; negative downhill.")


class Lateral(FieldPipe):
    sprinklers: Count | None = optional("Sprinklers on one lateral.")
    first_sprinkler_m: NotNegative | None = optional("Distance from the inlet to the first sprinkler.")
    bearing_deg: Bearing | None = optional("The direction in which laterals run, from north.")


class Main(FieldPipe):
    length_m: NotNegative | None = optional("To the farthest lateral position; 0 if there is no main.")
    laterals_running: Count | None = optional("Laterals that run at once.")


class Schedule(Strict):
    dose_mm: Positive | None = optional("Gross depth of one irrigation.")
    interval_days: Positive | None = optional("Days between irrigations.")
    hours_per_day: Hours | None = optional("Hours of use a day.")
    move_h: NotNegative | None = optional("Time to move a lateral.")
    positions: Count | None = optional("Lateral positions that cover the field.")


def _rows_from_flat(value: Any) -> Any:
    flat = isinstance(value, list) and value and not any(isinstance(item, list) for item in value)
    return [value] if flat else value


_Rows = tuple[tuple[NotNegative | None, ...], ...]
Depths = Annotated[_Rows, BeforeValidator(_rows_from_flat, json_schema_input_type=_Rows | list[float | None])]


class CatchCans(Strict):
    kind: Literal["overlapped", "single_lateral", "single_sprinkler", "radial"] = required(
        "What the cans stood under."
    )
    depths_mm: Depths = required("Rows of depths, null where no can stood. One row for `radial`.")
    can_spacing_m: Annotated[float, Field(gt=0, ge=0.1, le=100)] | None = optional(
        "One lateral or sprinkler: the distance between cans."
    )
    first_column_m: Number | None = optional(
        "One lateral or sprinkler: the first column's offset across the lateral. By default centred."
    )
    first_row_m: Number | None = optional(
        "One sprinkler: the first row's offset along the lateral. By default centred."
    )
    radii_m: tuple[Annotated[float, Field(ge=0, le=250)], ...] | None = optional(
        "Radial: each can's distance from the sprinkler, rising."
    )


class FieldDefaults(Strict):
    wind_ms: NotNegative | None = optional("Design wind speed.")
    wind_from_deg: Bearing | None = optional("The direction of the prevailing wind, from north.")
    prevailing_wind: bool | None = optional("False where no direction prevails.")
    local_loss_percent: Percent | None = optional("Local losses, as a share of friction losses.")
    infiltration_mmh: Positive | None = optional("The soil's basic infiltration rate.")
    sprinkler: Sprinkler = Field(default_factory=Sprinkler, description="The sprinkler.")
    layout: Layout = Field(default_factory=Layout, description="The spacings.")
    lateral: Lateral = Field(default_factory=Lateral, description="The line that carries sprinklers.")
    main: Main = Field(default_factory=Main, description="The line from the inlet to the laterals.")
    schedule: Schedule = Field(default_factory=Schedule, description="The irrigation cycle.")


class SprinklerField(FieldDefaults):
    id: Id = required("Unique among the fields.")
    hydrant: Id | None = optional("The network node that feeds the field, through one outlet.")
    pump: Pump | None = optional("The field's own pump, with its axis at the inlet.")
    available_head_m: NotNegative | None = optional("Pressure at the inlet, with no hydrant or pump.")
    yield_lps: Positive | None = optional("The flow that its own well or stream can give day and night.")
    storage_m3: NotNegative | None = optional("The volume that is stored between that yield and its pump.")
    catch_cans: CatchCans | None = optional("Observed depths.")
    anchors: tuple[Anchor, ...] = Field((), description="Thrust blocks of buried field pipes.")
    declared_flow_m3h: Declared | None = optional("The designer's flow into one lateral.")
    declared_velocity_ms: Declared | None = optional("The designer's velocity at the lateral's inlet.")
    declared_lateral_loss_m: Declared | None = optional("The designer's lateral loss, local losses included.")
    declared_main_loss_m: Declared | None = optional("The same for the main.")
    declared_inlet_head_m: Declared | None = optional("The designer's required inlet head.")
    declared_surge_m: Declared | None = optional("The designer's rise in pressure in the main.")
    declared_cu_percent: Declared | None = optional("The designer's Cu.")


def _area_m2(field: SprinklerField) -> float:
    cell = (field.layout.along_lateral_m or 0) * (field.layout.between_laterals_m or 0)
    return cell * (field.lateral.sprinklers or 0) * (field.schedule.positions or 0)


FIELDS = FarmKind(
    name="field",
    key="fields",
    model=SprinklerField,
    defaults_key="field_defaults",
    defaults_model=FieldDefaults,
    tables={"fields": TableKind(("fields",), SprinklerField, ("αγροτεμαχια",))},
    readings=(Readings("catch_cans", "depths_mm", ("cans", "catch_cans", "δοχεια"), "can"),),
    pipes=("lateral", "main"),
    area_m2=_area_m2,
    causes={("along_lateral_m", -1): "spacing", ("between_laterals_m", -1): "spacing"},
    stand_ins={"pattern": "rectangular", "prevailing_wind": False, "wetted_diameter_m": 30},
    statements=(("main", "wave_speed_ms"), ("", "catch_cans")),
)
