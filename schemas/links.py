"""Pumps and regulating valves that join two nodes, as EPANET models have them."""

from typing import Annotated, Literal

from pydantic import Field

from schemas.base import Id, Level, NotNegative, Number, Positive, Strict, optional, required
from schemas.pipe import Diameter
from schemas.pump import CurvePoint, Drive

Curve = Annotated[tuple[CurvePoint, ...], Field(min_length=1)]


class Device(Strict):
    id: Id = required("Unique among the pipes, pumps and regulators.")
    from_node: Id = required("The inlet.", alias="from")
    to_node: Id = required("The outlet.", alias="to")
    closed: bool | None = optional("It passes nothing.")


class Booster(Drive, Device):
    curve: Curve | None = optional(
        "Head against rising flow. EPANET extends one point, or three from no flow."
    )
    power_kw: Positive | None = optional("A constant hydraulic power, in place of a curve.")
    speed: Positive = Field(1.0, description="Speed, relative to the curve's.")
    max_head_m: Level | None = optional(
        "Highest static level beyond it; by default from its head at no flow."
    )


class Regulator(Device):
    type: Literal["prv", "psv", "pbv", "fcv", "tcv", "gpv"] = required(
        "Pressure reducing, sustaining or breaking; flow control; throttle; or general, by a curve."
    )
    diameter_mm: Diameter = required("Its size.")
    pressure_m: Number | None = optional("The setting of a `prv`, `psv` or `pbv`.")
    flow_lps: NotNegative | None = optional("The setting of an `fcv`.")
    loss_k: NotNegative | None = optional("The loss coefficient of a `tcv`.")
    curve: Curve | None = optional("A `gpv`'s head loss against flow.")
    minor_loss_k: NotNegative | None = optional("Its loss coefficient when wide open.")
    open: bool | None = optional("It is held wide open, whatever its setting.")


SETTING_KEYS = {
    "prv": "pressure_m",
    "psv": "pressure_m",
    "pbv": "pressure_m",
    "fcv": "flow_lps",
    "tcv": "loss_k",
    "gpv": "curve",
}


class Control(Strict):
    """Switches a link by the pressure at a junction, while the network is being solved."""

    link: Id = required("A pipe, pump or regulator.")
    node: Id = required("The junction that is watched.")
    when: Literal["above", "below"] = required("On which side of the pressure it acts.")
    pressure_m: Number = required("The threshold.")
    closed: bool = Field(False, description="It closes the link; else it opens it.")
    setting: NotNegative | None = optional("A pump's new speed, or a regulator's new setting.")


class Period(Strict):
    """One state of a model's extended run. What it does not name is as the design lists it."""

    hour: NotNegative = required("From the start of the run.")
    demands_lps: dict[Id, Number] = Field(
        {}, description="By node; an inflow is negative. Others draw nothing."
    )
    heads_m: dict[Id, Level] = Field({}, description="By source.")
    closed: tuple[Id, ...] = Field((), description="The links that pass nothing.")
    settings: dict[Id, Number] = Field(
        {}, description="A pump's speed, or the setting of a regulator at work."
    )
