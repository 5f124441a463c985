"""A pump that lifts water into a network or a field."""

from typing import Annotated, Literal

from pydantic import Field

from schemas.base import Count, Declared, Id, Level, NotNegative, Positive, Strict, optional, required
from schemas.pipe import Diameter

Efficiency = Annotated[float, Field(gt=0, ge=0.01, le=1)]


class CurvePoint(Strict):
    flow_lps: NotNegative = required("Flow of one pump.")
    head_m: NotNegative = required("Its head at that flow.")


Curve = Annotated[tuple[CurvePoint, ...], Field(min_length=2)]


class Drive(Strict):
    """What a source's or a field's pump and a pump between two nodes share."""

    regulation: Literal["variable_speed", "pressure_switch", "tank"] | None = optional(
        "What holds the head down to `max_head_m`, where the curve reaches higher."
    )
    speed_rpm: Positive | None = optional("Its speed at design flow.")
    inertia_kgm2: Positive | None = optional("Of one pump with its motor. Without it, a pump stops at once.")
    efficiency: Efficiency | None = optional("The efficiency assumed, such as 0.75.")
    motor_kw: Positive | None = optional("Rating of the motor.")
    drive: Literal["electric", "diesel"] | None = optional("The kind of motor.")
    suction_lift_m: Level | None = optional("Height of the axis above the water; negative if it is below.")
    suction_length_m: NotNegative | None = optional("Length of the suction pipe; 0 for a submerged pump.")
    suction_diameter_mm: Diameter | None = optional("Its bore.")
    suction_roughness_mm: NotNegative | None = optional("Its roughness.")
    foot_valve_loss_m: NotNegative | None = optional("Loss in the foot valve and strainer.")
    npsh_m: NotNegative | None = optional("The net positive suction head that the pump needs.")
    declared_head_m: Declared | None = optional("The designer's required head.")


class Pump(Drive):
    running: Count = Field(1, description="Equal pumps that run in parallel. The other keys describe one.")
    flow_lps: Positive | None = optional("Flow at the duty point.")
    head_m: Positive | None = optional("Head at the duty point.")
    curve: Curve | None = optional("Head against rising flow, in place of a duty point.")


class EnvelopePoint(Strict):
    node: Id = required("The figures hold from here downstream, as far as the next node listed.")
    max_head_m: Level = required("Highest piezometric level after a pump trip.")
    min_head_m: Level = required("Lowest piezometric level after a pump trip.")


class SourcePump(Pump):
    building_cost: NotNegative | None = optional("The cost of the station's building.")
    annual_volume_m3: Positive | None = optional("What the whole station pumps in a year of full use.")
    overall_efficiency: Efficiency | None = optional("Of the station over a year; by default `efficiency`.")
    envelope: Annotated[tuple[EnvelopePoint, ...], Field(min_length=1)] | None = optional(
        "The designer's surge envelope, which must include the source's node. It is compared with ours."
    )
