"""What a pump must do, and what it can."""

from dataclasses import dataclass
from typing import Any

from auditor import hydraulics
from auditor.hydraulics.pump import parabola
from auditor.study.common.conditions import Conditions, velocity
from auditor.study.common.missing_data import missing, need_number
from auditor.study.common.nested_subjects import Part
from auditor.study.supply.turns import Turn
from schemas.kind import FarmWorks
from schemas.links import Booster
from schemas.network import Source
from schemas.pump import Pump
from schemas.text import Figure, Formula

EACH_FLOW = Formula("step.pump-flow", "Qp", "{Q} / {n}", "L/s")
SUCTION_LOSS = Formula("step.suction-loss", "hs", "{c}·{hf} + {hfoot}", "m")
REQUIRED_HEAD = Formula("step.pump-head", "H", "{zs} + {hs} + {Hd}", "m")
GIVEN_HEAD = Formula("step.pump-gives", "Ha", "{Hp} − {zs} − {hs}", "m")
HIGHEST_LIFT = Formula("step.highest-lift", "zmax", "{Hatm} − {hs} − {v}²/(2·{g}) − {hv} − {NPSH}", "m")
ON_CURVE = Formula("step.on-curve", "Hp", "", "m")
SHAFT_POWER = Formula("step.shaft-power", "N", "{g}·{Q}·{H} / (1000·{eta})", "kW", "Q L/s")


@dataclass(frozen=True)
class Station(Part[Any]):
    """Its record is a `Pump`, or a `Booster` between two nodes, which also stands as what it feeds."""

    feeds: Source | FarmWorks | Booster
    turn: Turn | None = None
    """The one turn that is looked at, where the pump serves several."""


def efficiency_of(pump: Pump) -> float:
    return need_number(pump, "pump", "efficiency")


class PumpStudy:
    """One of a station's pumps, when together they give `total_flow` L/s."""

    def __init__(self, pump: Pump, total_flow: float, setting: Conditions) -> None:
        self.pump = pump
        self.setting = setting
        self.flow = total_flow
        if pump.running > 1:
            self.flow = EACH_FLOW(total_flow / pump.running, Q=total_flow, n=pump.running)

    @property
    def suction_lift(self) -> float:
        return need_number(self.pump, "pump", "suction_lift_m")

    @property
    def suction_loss(self) -> Figure:
        pump, factor = self.pump, self.setting.constant("suction_loss_factor")
        length, friction = need_number(pump, "pump", "suction_length_m"), 0.0
        if length:
            bore = need_number(pump, "pump", "suction_diameter_mm")
            roughness = need_number(pump, "pump", "suction_roughness_mm")
            friction = self.setting.friction_loss(self.flow, bore, roughness, length)
        foot = need_number(pump, "pump", "foot_valve_loss_m")
        return SUCTION_LOSS(factor * friction + foot, c=factor, hf=friction, hfoot=foot)

    def required_head(self, delivery_head: float) -> Figure:
        """`delivery_head` is the pressure needed at the pump's outlet, in m."""
        lift, loss = self.suction_lift, self.suction_loss
        return REQUIRED_HEAD(lift + loss + delivery_head, zs=lift, hs=loss, Hd=delivery_head)

    @property
    def largest_flow(self) -> float:
        """Return the flow up to which the pump's head is known."""
        return self.pump.curve[-1].flow_lps if self.pump.curve else need_number(self.pump, "pump", "flow_lps")

    @property
    def head(self) -> float:
        """Return the head at the design flow. Below a duty point's flow, that point's head is taken."""
        if not self.pump.curve:
            return need_number(self.pump, "pump", "head_m")
        flows, heads = zip(*((point.flow_lps, point.head_m) for point in self.pump.curve), strict=True)
        return ON_CURVE(hydraulics.interpolate(min(max(self.flow, flows[0]), flows[-1]), flows, heads))

    @property
    def likely_head(self) -> float:
        """Return the likely head. Below a duty point's flow it lies on the parabola through that point."""
        pump = self.pump
        if pump.curve or not (pump.flow_lps and pump.head_m) or self.flow >= pump.flow_lps:
            return self.head
        return hydraulics.interpolate(self.flow, *zip(*parabola(pump.flow_lps, pump.head_m), strict=True))

    @property
    def delivered_head(self) -> Figure:
        if self.flow > self.largest_flow * (1 + 1e-9):
            raise missing("pump.curve")
        head, lift, loss = self.head, self.suction_lift, self.suction_loss
        return GIVEN_HEAD(head - lift - loss, Hp=head, zs=lift, hs=loss)

    @property
    def highest_delivered_head(self) -> Figure:
        """Below a duty point's flow, or before its curve starts, a pump gives more than the head stated."""
        head, lift, loss = self.likely_head, self.suction_lift, self.suction_loss
        if (curve := self.pump.curve) and self.flow < curve[0].flow_lps:
            raise missing("pump.curve")
        return GIVEN_HEAD(head - lift - loss, Hp=head, zs=lift, hs=loss)

    @property
    def highest_lift(self) -> Figure:
        loss, bore, npsh = self.suction_loss, self.pump.suction_diameter_mm, self.pump.npsh_m or 0.0
        speed = velocity(self.flow, bore) if bore else 0.0
        atmosphere, vapour = self.setting.constant("atmospheric_head_m"), self.setting.vapour_head
        lift = atmosphere - loss - speed**2 / (2 * hydraulics.G) - vapour - npsh
        return HIGHEST_LIFT(lift, Hatm=atmosphere, hs=loss, v=speed, g=hydraulics.G, hv=vapour, NPSH=npsh)

    def shaft_power(self, head: float) -> Figure:
        efficiency = efficiency_of(self.pump)
        kilowatts = hydraulics.shaft_power(self.flow / 1000, head, efficiency) / 1000
        return SHAFT_POWER(kilowatts, g=hydraulics.G, Q=self.flow, H=head, eta=efficiency)
