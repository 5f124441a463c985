"""The collective network, up to the hydrants."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field

from schemas.base import (
    Declared,
    Id,
    Label,
    Level,
    NotNegative,
    Number,
    Percent,
    Positive,
    Strict,
    optional,
    required,
)
from schemas.demand import Demand, Outlets, WaterNeeds
from schemas.economy import Economy, Price
from schemas.fittings import AirVessel, Anchor, AnchorDefaults, ReliefValve, Valve
from schemas.links import Booster, Control, Period, Regulator
from schemas.pipe import PipeStock
from schemas.pump import SourcePump
from schemas.text import Text, say


class Source(Strict):
    node: Id = required("The node where water enters.")
    head_m: Level = required("Level of the piezometric line at design flow.")
    max_head_m: Level | None = optional("Highest static level. A reservoir's defaults to `head_m`.")
    min_head_m: Level | None = optional(
        "Makes it a tank, which takes nothing at its highest level. In a timed run it is empty at this one."
    )
    overflows: bool | None = optional("A full tank still takes water, so its inlet never has to shut.")
    kind: Literal["reservoir", "tower", "connection"] | None = optional(
        "With no pump: what gives it a head far above its node."
    )
    yield_lps: Positive | None = optional("The flow that the well or stream can give day and night.")
    storage_m3: NotNegative | None = optional("The volume that is stored between that yield and the network.")
    pump: SourcePump | None = optional("Makes it a pumped source, with the pump's axis at the node's level.")

    @property
    def id(self) -> str:
        return self.node

    @property
    def is_tank(self) -> bool:
        return self.min_head_m is not None or self.kind == "tower"


class HydrantDefaults(Strict):
    outlets: Outlets | None = optional("Number of outlets.")
    outlet_flow_lps: Positive | None = optional("Installed flow of one outlet.")
    required_pressure_m: NotNegative | None = optional("Pressure needed upstream of the hydrant.")
    area_ha: Positive | None = optional("Net area that the hydrant waters, shared equally by its outlets.")
    hydrant_loss_m: NotNegative | None = optional("Loss in the hydrant itself.")
    outlet_height_m: NotNegative | None = optional("Height of the outlet above the pipe axis.")
    outlets_close_separately: bool | None = optional("A surge then comes from one outlet, not all.")
    closing_time_s: Positive | None = optional("Effective closing time, in place of the circular's.")


class Node(HydrantDefaults):
    id: Id = required("Unique among the nodes.")
    elevation_m: Level = required("Level of the pipe axis.")
    ground_m: Level | None = optional("Ground level.")
    x_m: Number | None = optional("Easting.")
    y_m: Number | None = optional("Northing.")
    demand_lps: NotNegative | None = optional("A steady draw: the whole demand in `fixed` mode.")
    inflow_lps: NotNegative | None = optional("A steady inflow, which EPANET calls a negative demand.")
    emitter_lps: NotNegative | None = optional("An emitter's flow at a pressure of 1 m.")
    air_valve: bool | None = optional("An air valve stands here.")
    air_orifice_mm: Positive | None = optional("That valve's small orifice.")
    air_inlet_mm: Positive | None = optional("The bore by which it lets air in. In a surge it needs both.")
    air_non_slam: bool | None = optional(
        "It lets air out only through its small orifice, and so does not slam."
    )
    declared_pressure_m: Declared | None = optional("The designer's working pressure.")
    declared_head_m: Declared | None = optional("The designer's piezometric level.")
    declared_static_m: Declared | None = optional("The designer's static pressure.")
    declared_surge_m: Declared | None = optional("The designer's rise in pressure on closing the hydrant.")

    @property
    def is_hydrant(self) -> bool:
        """It gives water, or asks for pressure."""
        return bool(
            self.outlets
            or self.demand_lps
            or self.outlet_flow_lps
            or self.emitter_lps
            or self.area_ha
            or self.required_pressure_m is not None
        )


class ProfilePoint(Strict):
    chainage_m: Positive = required("Distance along the pipe from its `from` node.")
    elevation_m: Level = required("Level of the pipe axis.")
    ground_m: Level | None = optional("Ground level.")
    air_valve: bool | None = optional("An air valve stands here.")

    air_orifice_mm: Positive | None = optional("That valve's small orifice.")
    air_inlet_mm: Positive | None = optional("The bore by which it lets air in. In a surge it needs both.")
    air_non_slam: bool | None = optional(
        "It lets air out only through its small orifice, and so does not slam."
    )


class PipeDefaults(PipeStock):
    hazen_williams_c: Positive | None = optional("Used where there is no `roughness_mm`.")
    manning_n: Positive | None = optional("Used where there is neither.")
    soil: Literal["earth", "hard", "rock"] | None = optional("What the trench is dug in.")
    high_groundwater: bool | None = optional("Groundwater reaches the trench.")
    bedding_m: NotNegative | None = optional("Thickness of the sand bed.")
    cover_m: NotNegative | None = optional(
        "Least cover that is specified; used where there is no `ground_m`."
    )
    restrained: bool | None = optional("Its joints carry axial force, so it needs no anchors.")


class Pipe(PipeDefaults):
    id: Id = required("Unique among the pipes.")
    from_node: Id = required("One end. The direction of flow is computed, not read.", alias="from")
    to_node: Id = required("The other end.", alias="to")
    length_m: Positive = required("Length along the axis.")
    profile: tuple[ProfilePoint, ...] | None = optional("Points between the ends, in order of chainage.")
    vertices_m: tuple[Number, ...] | None = optional("Its bends in plan, from its `from` node: x, y, x, y…")
    axis_doubt_m: Positive | None = optional(
        "Its axis only follows a terrain model, whose noise is this high."
    )
    beyond_terrain: bool | None = optional("The terrain model lacks a part of it, and it has no profile.")
    level_gap: bool | None = optional(
        "A point of its profile has no level, so no check of its levels passes."
    )
    minor_loss_k: NotNegative | None = optional("A loss of K·v²/2g, on top of `local_loss_percent`.")
    check_valve: bool | None = optional("Water passes only from `from` to `to`.")
    closed: bool | None = optional("It is normally closed.")
    leak_area_mm2: NotNegative | None = optional("EPANET's leak area for 100 m of pipe.")
    leak_expansion_mm2: NotNegative | None = optional("Its growth for a metre of pressure.")
    bend_radius_m: Positive | None = optional("The tightest radius to which it is bent cold.")
    declared_flow_lps: Declared | None = optional("The designer's design flow.")
    declared_velocity_ms: Declared | None = optional("The designer's velocity.")
    declared_loss_m: Declared | None = optional("The designer's head loss, local losses included.")
    declared_friction_m: Declared | None = optional(
        "The designer's friction loss, with or without local losses."
    )
    declared_gradient_permille: Declared | None = optional("The same for a kilometre.")

    @property
    def vertices(self) -> list[tuple[float, float]]:
        return [*zip(flat[::2], flat[1::2], strict=False)] if (flat := self.vertices_m) else []

    @property
    def friction_key(self) -> str | None:
        """The key that its friction is computed from."""
        if self.roughness_mm is not None:
            return "roughness_mm"
        return "hazen_williams_c" if self.hazen_williams_c else "manning_n" if self.manning_n else None


class Section(Strict):
    id: Id = required("Unique among the sections.")
    pipes: Annotated[tuple[Id, ...], Field(min_length=1)] = required("The pipes tested together.")
    pressure_atm: Positive | None = optional("Test pressure at the lowest point.")


class LargeTest(Strict):
    id: Id = required("Unique among the large tests.")
    pipes: Annotated[tuple[Id, ...], Field(min_length=1)] | None = optional("By default, the whole network.")
    pressure_atm: Positive | None = optional("Test pressure at the lowest point.")


class PressureTests(Strict):
    factor: Positive | None = optional("Test pressure over static pressure, for pipes in no section.")
    sections: tuple[Section, ...] = Field((), description="Declared test sections.")
    large: tuple[LargeTest, ...] = Field((), description="Tests of large finished parts of the network.")


class Unused(Strict):
    kind: Literal[
        "column", "column-of-pipes", "pattern", "layer", "file", "pump", "valve", "blank-demand", "symbol",
        "class", "size",
    ] = required("What it is.")  # fmt: skip
    file: Label = required("The drawing that holds it.")
    layer: Label = Field("", description="Its layer.")
    name: Label = Field("", description="The field, or the ids or places of the things.")

    @property
    def text(self) -> Text:
        return say(f"gap.unused-{self.kind}", file=self.file, layer=self.layer, name=self.name)


class Network(Strict):
    id: ClassVar[str] = "network"

    model: Label | None = optional(
        "An EPANET file. `sources`, `nodes` and `pipes` then only add to it, by id."
    )
    model_hour: NotNegative | None = optional("The one hour of the model's run to audit; by default, all.")
    levels: Literal["axis"] | None = optional(
        "Says that a model's levels are the pipes' own, and not the ground's."
    )
    pipe_overrides: PipeDefaults | None = optional(
        "Values that replace the model's own in all its pipes, except the bore."
    )
    imported: bool = Field(
        False, description="It came from a model, which knows no air valves and no `local_loss_percent`."
    )
    crs: Label | None = optional(
        "Of the coordinates, such as `EPSG:2100`, or `local` for metres on no known grid. "
        "A model's count as true only with it."
    )
    drawing_z: Literal["skip"] | None = optional("Says that a drawing's z is no level, so it is not read.")
    snap_m: Annotated[float, Field(ge=0, le=100)] | None = optional(
        "In a drawing, ends this close together meet. By default 0.5."
    )
    drawing_units: Literal["m", "dm", "cm", "mm", "km", "in", "ft", "us_ft", "yd"] | None = optional(
        "The unit of a DXF's coordinates. It is needed where the file's `$INSUNITS` is not the unit of `crs`."
    )
    skip_layers: tuple[Label, ...] = Field(
        (), description="A drawing's layers that are no part of the network. `*` stands for any letters."
    )
    ground: Label | None = optional("A terrain model, as a GeoTIFF.")
    drawn: bool = Field(False, description="It came from a drawing, and may lack sizes, levels and sources.")
    drawing_crs: Annotated[str, Field(max_length=5000)] | None = optional(
        "The drawing's own, if not `crs`. Maps are written in it."
    )
    cut_off: tuple[Label, ...] = Field(
        (), description="Where pieces of the drawing were left out. No check passes while there are any."
    )
    doubts: tuple[Literal["pipe-layers", "units", "hidden-hydrants", "unread", "levels", "retraced"], ...] = (
        Field(
            (), description="What had to be guessed to read the drawing. No check that depends on it passes."
        )
    )
    unused: tuple[Unused, ...] = Field(
        (),
        description="What a drawing holds that could change a verdict, and that was not used.",
    )
    stand_ins: tuple[Literal["sources", "elevation_m"], ...] = Field(
        (), description="What the drawing lacks. The reader sets it."
    )
    local_loss_percent: Percent | None = optional("Local losses, as a share of friction losses.")
    surge_method: Literal["simplified", "simulation"] | None = optional(
        "With `simulation`, closures are judged by the simulation alone. By default both methods must pass."
    )
    demand: Demand | None = optional("How design flows are found.")
    sources: Annotated[tuple[Source, ...], Field(min_length=1)] = required("Where water enters.")
    nodes: Annotated[tuple[Node, ...], Field(min_length=1)] = required("Junctions and hydrants.")
    pipes: Annotated[tuple[Pipe, ...], Field(min_length=1)] = required("The pipes.")
    pipe_defaults: PipeDefaults | None = optional("Values for pipes that state none.")
    walls_mm: dict[Label, Positive | None] = Field(
        {}, description="By bore in mm: the wall of pipes that state none."
    )
    hydrant_defaults: HydrantDefaults | None = optional("Values for hydrants that state none.")
    pressure_tests: PressureTests = Field(default_factory=PressureTests, description="Site pressure tests.")
    water_needs: WaterNeeds = Field(default_factory=WaterNeeds, description="What the crops need.")
    valves: tuple[Valve, ...] = Field((), description="Control valves.")
    relief_valves: tuple[ReliefValve, ...] = Field((), description="Surge relief valves.")
    air_vessels: tuple[AirVessel, ...] = Field((), description="Air vessels and surge tanks.")
    anchors: tuple[Anchor, ...] = Field((), description="Thrust blocks.")
    anchor_defaults: AnchorDefaults | None = optional("Values for anchors that state none.")
    prices: Annotated[tuple[Price, ...], Field(max_length=500)] = Field(
        (), description="The sizes that may be used, with their costs."
    )
    economy: Economy = Field(default_factory=Economy, description="The terms on which costs are compared.")
    pumps: tuple[Booster, ...] = Field((), description="Pumps between two nodes.")
    regulators: tuple[Regulator, ...] = Field((), description="Valves that regulate pressure or flow.")
    controls: tuple[Control, ...] = Field((), description="Links that a junction's pressure switches.")
    periods: tuple[Period, ...] = Field(
        (), description="The states of a model's run, which `convert` writes out."
    )
    run_fails_at_h: NotNegative | None = optional("From this hour the model's run could not be followed.")
    emitter_exponent: Annotated[float, Field(ge=0.01, le=10)] = Field(
        0.5, description="An emitter gives q ∝ P to this power."
    )
    emitter_backflow: bool | None = optional("False if emitters take nothing in under suction.")

    @property
    def devices(self) -> tuple[Booster | Regulator, ...]:
        return (*self.pumps, *self.regulators)
