"""A block of drip lines, beyond the hydrant or on a supply of its own."""

from typing import Annotated, Literal

from pydantic import Field

from schemas.base import (
    Count,
    Declared,
    Hours,
    Id,
    Level,
    NotNegative,
    Percent,
    Positive,
    Strict,
    optional,
    required,
)
from schemas.kind import FarmKind, TableKind
from schemas.pipe import Diameter, PipeStock
from schemas.supply import SHARED_SUPPLY, Sharing, Supplied, SupplyMain

BARBS, SHARED_MAIN = "emitter.barb_k", "main.shared"
"""The keys for which a block is also solved at the worst usual value, if they are left out."""

Head = Annotated[float, Field(gt=0, ge=0.01, le=10_000)]


class DripEmitter(Strict):
    flow_lph: Positive | None = optional("Flow of one emitter at the rated pressure, in litres an hour.")
    pressure_m: Head | None = optional("Rated pressure. A compensating emitter needs none.")
    exponent: Annotated[float, Field(ge=0, le=1)] | None = optional(
        "The x in q = k·h^x, from the maker's data; about 0.5 for a plain emitter."
    )
    compensating: bool | None = optional("It gives its rated flow at any pressure from `min_pressure_m` up.")
    spacing_m: Positive | None = optional("Distance between emitters on a lateral.")
    cv: NotNegative | None = optional("The maker's coefficient of variation, such as 0.05.")
    per_plant: Annotated[float, Field(ge=1, le=1000)] | None = optional(
        "Emitters for each plant; by default 1."
    )
    barb_k: Annotated[float, Field(ge=0, le=100)] | None = optional(
        "Loss coefficient of one emitter in the lateral, from the maker's data."
    )
    min_pressure_m: Head | None = optional("The lowest pressure of the maker's range.")
    max_pressure_m: Head | None = optional("The highest pressure that the emitter and its tube bear.")
    filter_um: Positive | None = optional("The coarsest filter that the maker allows, in microns.")


class DripLateral(Strict):
    length_m: Positive | None = optional("Length of one line, from the manifold to its end.")
    inner_diameter_mm: Diameter | None = optional("The bore. A 16 mm tube may have 12.8 to 16.2.")
    roughness_mm: NotNegative | None = optional(
        "Equivalent sand roughness; by default that of smooth plastic."
    )
    rise_m: Level | None = optional("Level of the far end above the manifold; negative downhill.")
    lines_per_row: Annotated[int, Field(ge=1, le=100)] | None = optional(
        "Lines side by side in one row of plants."
    )
    both_sides: bool | None = optional(
        "As many lines leave the other side of the manifold, with the opposite rise."
    )


class ManifoldSize(PipeStock):
    rows: Count = required("The rows that are fed along this size.")


class Manifold(PipeStock):
    rows: Count | None = optional("Take-offs on the whole manifold.")
    row_spacing_m: Positive | None = optional("Distance between rows.")
    first_row_m: NotNegative | None = optional(
        "From the inlet to the first row; by default one spacing, or half of one if it is fed at its centre."
    )
    fed_at: Literal["end", "centre"] | None = optional("Where its inlet is; by default at its end.")
    rise_m: Level | None = optional("Level of the last row above the inlet; negative downhill.")
    sizes: Annotated[tuple[ManifoldSize, ...], Field(min_length=1)] | None = optional(
        "In place of one size: each size from the inlet on. If it is fed at its centre, those of one half."
    )


class HeadUnit(Strict):
    filter_um: Positive | None = optional("The filter's mesh, in microns.")
    filter_loss_m: NotNegative | None = optional("Loss in the filter when it is dirty.")
    other_loss_m: NotNegative | None = optional(
        "Loss in the valves, the meter, the injector and the regulator."
    )
    regulator_m: Head | None = optional("The pressure that a regulator holds at the manifold's inlet.")


class DripMain(SupplyMain):
    shared: bool | None = optional(
        "True if it carries the flow of the block's whole `set`; false if only its own."
    )


class DripSchedule(Strict):
    need_mm_per_day: Positive | None = optional("The crop's net need on the peak day.")
    hours_per_day: Hours | None = optional("Hours a day in which the supply may be used.")


class DripBlockDefaults(Strict):
    supply: Id | None = optional(SHARED_SUPPLY)
    local_loss_percent: Percent | None = optional(
        "Local losses in manifold and main, as a share of friction."
    )
    emitter: DripEmitter = Field(default_factory=DripEmitter, description="The emitter.")
    lateral: DripLateral = Field(default_factory=DripLateral, description="The line that carries emitters.")
    manifold: Manifold = Field(default_factory=Manifold, description="The pipe that feeds the laterals.")
    head_unit: HeadUnit = Field(default_factory=HeadUnit, description="The filter, valves and regulator.")
    main: DripMain = Field(default_factory=DripMain, description="The pipe from the supply to the block.")
    schedule: DripSchedule = Field(default_factory=DripSchedule, description="The peak day.")


class _Named(Strict):
    id: Id = required("Unique among the fields, blocks and reels.")


class DripBlock(DripBlockDefaults, Sharing, Supplied, _Named):
    declared_flow_m3h: Declared | None = optional("The designer's flow into the block.")
    declared_velocity_ms: Declared | None = optional("The designer's highest velocity in the manifold.")
    declared_lateral_loss_m: Declared | None = optional("The designer's loss in the lateral that loses most.")
    declared_manifold_loss_m: Declared | None = optional("The same for the manifold, local losses included.")
    declared_main_loss_m: Declared | None = optional("The same for the main.")
    declared_inlet_head_m: Declared | None = optional(
        "The designer's required head at the start of the main."
    )
    declared_eu_percent: Declared | None = optional("The designer's emission uniformity.")
    declared_hours_h: Declared | None = optional("The designer's hours of watering a day, for one block.")


def _area_m2(block: DripBlock) -> float:
    one_side = (
        (block.manifold.rows or 0) * (block.manifold.row_spacing_m or 0) * (block.lateral.length_m or 0)
    )
    return one_side * (2 if block.lateral.both_sides else 1)


DRIP_BLOCKS = FarmKind(
    name="drip_block",
    key="drip_blocks",
    model=DripBlock,
    defaults_key="drip_block_defaults",
    defaults_model=DripBlockDefaults,
    tables={"drip_blocks": TableKind(("drip_blocks",), DripBlock, ("drip", "σταγδην"))},
    pipes=("manifold", "manifold.sizes", "main"),
    method="drip",
    area_m2=_area_m2,
    causes={
        ("length_m", -1): "long-lateral",
        ("regulator_m", 1): "regulator",
        ("regulator_m", -1): "regulator",
        ("filter_um", -1): "filter",
    },
    following=("rise_m", "both_sides", "count"),
    stand_ins={
        "flow_lph": 2,
        "pressure_m": 10,
        "exponent": 0.5,
        "spacing_m": 1,
        "cv": 0.03,
        "barb_k": 0.2,
        "min_pressure_m": 5,
        "max_pressure_m": 40,
        "filter_um": 100,
        "lines_per_row": 1,
        "rows": 1,
        "row_spacing_m": 1,
        "need_mm_per_day": 1,
        "filter_loss_m": 3,
        "other_loss_m": 1,
        "shared": False,
    },
    choices=("compensating",),
    statements=(("emitter", "per_plant"),),
    fallbacks={
        BARBS: lambda block: block.emitter.barb_k is None,
        SHARED_MAIN: lambda block: bool(block.set and block.main.length_m) and block.main.shared is None,
    },
)
