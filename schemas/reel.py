"""A hose reel: a gun that is pulled along one lane after another."""

from typing import Annotated

from pydantic import Field

from schemas.base import (
    Count,
    Declared,
    Id,
    Level,
    NotNegative,
    Percent,
    Positive,
    Strict,
    optional,
    required,
)
from schemas.field import Schedule
from schemas.kind import FarmKind, TableKind
from schemas.pipe import Diameter
from schemas.supply import Supplied, SupplyMain

Width = Annotated[float, Field(gt=0, ge=0.5, le=500)]


class Gun(Strict):
    flow_m3h: Positive | None = optional("Flow at the rated pressure.")
    pressure_m: Positive | None = optional("Rated pressure, at the gun.")
    wetted_diameter_m: Width | None = optional("Twice the throw, from the maker's catalogue.")
    arc_deg: Annotated[float, Field(gt=0, le=360)] | None = optional(
        "The sector that it waters; 360 for a full circle."
    )
    riser_m: NotNegative | None = optional("Height of the gun above the ground.")


class Hose(Strict):
    length_m: Positive | None = optional("The whole hose, with the part that stays on the drum.")
    inner_diameter_mm: Diameter | None = optional("The bore. A hose is sold by its outer diameter.")
    hazen_williams_c: Positive | None = optional("150 if it is not given.")
    rise_m: Level | None = optional("Level of the highest point of any lane above the machine.")


class Lanes(Strict):
    count: Count | None = optional("The pulls that cover the field.")
    width_m: Width | None = optional("Distance between neighbouring lanes.")
    length_m: Positive | None = optional("Length of the strip that one pull waters.")


class ReelSchedule(Schedule):
    move_h: NotNegative | None = optional("Time to move the machine and to pull out its hose.")
    positions: Count | None = optional("The same as `lanes.count`. If both are given, they must agree.")


class ReelDefaults(Strict):
    wind_ms: NotNegative | None = optional("Design wind speed.")
    infiltration_mmh: Positive | None = optional("The soil's basic infiltration rate.")
    machine_loss_m: NotNegative | None = optional(
        "Head lost in the machine's turbine and fittings, without the hose."
    )
    local_loss_percent: Percent | None = optional(
        "Local losses in the main, as a share of its friction. Without it none are added."
    )
    gun: Gun = Field(default_factory=Gun, description="The gun.")
    hose: Hose = Field(default_factory=Hose, description="The hose from the machine to the gun.")
    lanes: Lanes = Field(default_factory=Lanes, description="The strips along which the gun is pulled.")
    main: SupplyMain = Field(
        default_factory=SupplyMain, description="The line from the supply to the machine's farthest position."
    )
    schedule: ReelSchedule = Field(default_factory=ReelSchedule, description="The irrigation cycle.")


class _Named(Strict):
    id: Id = required("Unique among the fields, drip blocks and reels.")


class Reel(ReelDefaults, Supplied, _Named):
    declared_inlet_head_m: Declared | None = optional(
        "The designer's required head at the start of the main."
    )
    declared_hose_loss_m: Declared | None = optional("The designer's friction loss in the hose.")
    declared_main_loss_m: Declared | None = optional("The designer's loss in the main, with local losses.")
    declared_speed_mh: Declared | None = optional("The designer's speed of the gun, in m/h.")
    declared_rate_mmh: Declared | None = optional("The designer's application rate.")

    @property
    def lane_count(self) -> int | None:
        return self.lanes.count or self.schedule.positions


REELS = FarmKind(
    name="reel",
    key="reels",
    model=Reel,
    defaults_key="reel_defaults",
    defaults_model=ReelDefaults,
    tables={"reels": TableKind(("reels",), Reel, ("hose_reels", "καρουλια"))},
    pipes=("main",),
    area_m2=lambda reel: (reel.lane_count or 0) * (reel.lanes.width_m or 0) * (reel.lanes.length_m or 0),
    causes={("width_m", -1): "lanes"},
    following=("count", "positions"),
    stand_ins={"flow_m3h": 40, "pressure_m": 50, "wetted_diameter_m": 80, "arc_deg": 270, "width_m": 50},
    statements=(("", "machine_loss_m"),),
    fallbacks={"machine_loss_m": lambda reel: reel.machine_loss_m is None},
    assumed=("machine_loss_m",),
)
