"""Valves, surge protection and anchors."""

from typing import Annotated, Literal

from pydantic import Field

from schemas.base import Declared, Id, NotNegative, Positive, Strict, optional, required
from schemas.pipe import Diameter


class Valve(Strict):
    """A control valve, which stops the flow in a pipe."""

    id: Id = required("Unique among the valves.")
    pipe: Id = required("The pipe whose flow it stops.")
    node: Id | None = optional("The end of that pipe where it stands; by default the downstream one.")
    type: Literal["gate", "butterfly", "other"] = Field(
        "gate", description="Only a gate has a default closing time."
    )
    diameter_mm: Diameter | None = optional("Its size; by default the pipe's bore.")
    closing_time_s: Positive | None = optional("Effective closing time, in place of the circular's.")
    declared_surge_m: Declared | None = optional("The designer's rise in pressure on closing it.")


class ReliefValve(Strict):
    id: Id = required("Unique among the relief valves.")
    node: Id = required("Where it stands.")
    sealing_atm: Positive | None = optional("The pressure up to which it stays tight.")
    full_open_atm: Positive | None = optional("The pressure at which it passes its whole flow.")
    flow_lps: Positive | None = optional("That flow. Without it the valve is not counted.")


class AirVessel(Strict):
    id: Id = required("Unique among the air vessels.")
    node: Id = required("Where it stands.")
    volume_m3: Positive | None = optional("Its whole volume. Without this and its air, it is not counted.")
    air_volume_m3: Positive | None = optional("The air in it at design flow.")
    connection_mm: Diameter | None = optional("The bore of its connection; by default the pipe's.")
    inflow_k: NotNegative | None = optional("The connection loses K·v²/2g as water enters.")
    outflow_k: NotNegative | None = optional("The same as water leaves.")
    closes_when_empty: bool | None = optional("A bladder or a float keeps its air out of the pipe.")


class Bearing(Strict):
    bearing_area_m2: Positive | None = optional("The face of the block that bears on the soil.")
    soil_strength_kpa: Positive | None = optional("Allowed bearing pressure; 1 kp/cm² is 98.1 kPa.")


class AnchorDefaults(Bearing):
    at_every_fitting: bool | None = optional(
        "This block stands at each fitting that needs one and has no other."
    )


class Anchor(Bearing):
    id: Id = required("Unique among the anchors of the network, or of its field.")
    kind: Literal["bend", "end", "tee", "reducer"] = required("The fitting that it holds.")
    node: Id | None = optional("In a network: where it stands.")
    pipe: Id | None = optional(
        "The pipe whose bore thrusts, such as a tee's stem; by default the largest at the node. "
        "Without `node`, a bend somewhere along this pipe. "
        "In a field: `main`, the default, or `lateral`."
    )
    angle_deg: Annotated[float, Field(gt=0, le=180)] | None = optional("A bend's change of direction.")
