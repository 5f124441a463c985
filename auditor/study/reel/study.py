"""A hose reel: the head that it needs, the water that it puts down, and the time that it takes."""

import math

from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import need
from auditor.study.common.statements import KINDEST
from auditor.study.supply.cycles import sets_a_day
from auditor.study.supply.mains import MainStudy, hazen_williams_loss
from schemas.reel import Reel
from schemas.text import Figure, Formula

GUN_FLOW = Formula("step.gun-flow", "Q", "{q} / 3.6", "L/s", "q m³/h")
THROW = Formula("step.throw", "R", "{Dw} / 2", "m")
AT_MACHINE = Formula("step.at-machine", "Hm", "{Hg} + {hr} + {hf} + {ht} + max({delta_zl}; 0)", "m")
INLET_HEAD = Formula("step.reel-inlet-head", "Hi", "{Hm} + max({hm} + {delta_zm}; 0)", "m")
RATE = Formula("step.gun-rate", "I", "1000·{q} / (π·{R}²·{alpha}/360)", "mm/h", "q m³/h")
SPEED = Formula("step.gun-speed", "v", "1000·{q} / ({W}·{d})", "m/h", "q m³/h, d mm")
LANE_TIME = Formula("step.lane-time", "t", "{L} / {v} + {tm}", "h")
CYCLE = Formula("step.cycle", "tc", "{N} / {ns}", "days")


class ReelStudy:
    def __init__(self, reel: Reel, setting: Conditions) -> None:
        self.reel = reel
        self.setting = setting
        self.main = MainStudy(reel.main, setting)

    @property
    def gun_flow(self) -> float:
        return need(self.reel.gun.flow_m3h, "gun.flow_m3h")

    @property
    def gun_pressure(self) -> float:
        return need(self.reel.gun.pressure_m, "gun.pressure_m")

    @property
    def riser(self) -> float:
        return need(self.reel.gun.riser_m, "gun.riser_m")

    @property
    def wetted_diameter(self) -> float:
        return need(self.reel.gun.wetted_diameter_m, "gun.wetted_diameter_m")

    @property
    def throw(self) -> Figure:
        return THROW(self.wetted_diameter / 2, Dw=self.wetted_diameter)

    @property
    def hose_length(self) -> float:
        return need(self.reel.hose.length_m, "hose.length_m")

    @property
    def lane_rise(self) -> float:
        return need(self.reel.hose.rise_m, "hose.rise_m")

    @property
    def lane_count(self) -> int:
        return need(self.reel.lane_count, "lanes.count")

    @property
    def lane_width(self) -> float:
        return need(self.reel.lanes.width_m, "lanes.width_m")

    @property
    def lane_length(self) -> float:
        return need(self.reel.lanes.length_m, "lanes.length_m")

    @property
    def interval(self) -> float:
        return need(self.reel.schedule.interval_days, "schedule.interval_days")

    @property
    def draw(self) -> Figure:
        """The flow into the machine, in L/s."""
        return GUN_FLOW(self.gun_flow / 3.6, q=self.gun_flow)

    @property
    def hose_loss(self) -> Figure:
        """The water runs through the whole hose, however much of it is on the drum."""
        bore, c = (
            need(self.reel.hose.inner_diameter_mm, "hose.inner_diameter_mm"),
            self.reel.hose.hazen_williams_c,
        )
        if c is None:
            c = self.setting.constant("hose_hazen_williams_c")
            self.setting.assume("assume.hose-c", c=c)
        return hazen_williams_loss(self.draw, bore, c, self.hose_length)

    @property
    def machine_loss(self) -> float:
        if self.reel.machine_loss_m is not None:
            return self.reel.machine_loss_m
        if KINDEST["machine_loss_m"] in self.setting.margins:
            return 0.0
        usual = self.setting.constant("reel_machine_loss_m")
        self.setting.assume(
            "assume.machine-loss", loss=usual, margin=self.setting.constant("fallback_margin_m")
        )
        return usual + self.setting.margin("machine_loss_m")

    @property
    def main_loss(self) -> float:
        """With the machine at its farthest position, in m."""
        if self.reel.local_loss_percent is None and self.main.length:
            self.setting.assume("assume.reel-local-losses")
        return self.main.loss(self.draw, self.reel.local_loss_percent or 0.0)

    @property
    def head_at_machine(self) -> Figure:
        """A falling lane counts as level, since every pull ends beside the machine."""
        gun, riser, hose = self.gun_pressure, self.riser, self.hose_loss
        machine, rise = self.machine_loss, self.lane_rise
        head = gun + riser + hose + machine + max(rise, 0.0)
        return AT_MACHINE(head, Hg=gun, hr=riser, hf=hose, ht=machine, delta_zl=rise)

    @property
    def inlet_head(self) -> Figure:
        """The pressure needed at the start of the main, in m: for the farthest position, or the nearest."""
        machine, loss, rise = self.head_at_machine, self.main_loss, self.main.rise
        return INLET_HEAD(machine + max(loss + rise, 0.0), Hm=machine, hm=loss, delta_zm=rise)

    def rate_over(self, arc_deg: float) -> Figure:
        """Return the mean rate at which the gun would water a sector, in mm/h."""
        flow, throw = self.gun_flow, self.throw
        return RATE(1000 * flow / (math.pi * throw**2 * arc_deg / 360), q=flow, R=throw, alpha=arc_deg)

    @property
    def rate(self) -> Figure:
        return self.rate_over(need(self.reel.gun.arc_deg, "gun.arc_deg"))

    @property
    def speed(self) -> Figure:
        """The speed at which the gun gives the dose, in m/h."""
        flow, width, dose = (
            self.gun_flow,
            self.lane_width,
            need(self.reel.schedule.dose_mm, "schedule.dose_mm"),
        )
        return SPEED(1000 * flow / (width * dose), q=flow, W=width, d=dose)

    @property
    def lane_time(self) -> Figure:
        length, speed = self.lane_length, self.speed
        moving = need(self.reel.schedule.move_h, "schedule.move_h")
        return LANE_TIME(length / speed + moving, L=length, v=speed, tm=moving)

    @property
    def cycle_days(self) -> Figure:
        lanes = sets_a_day(need(self.reel.schedule.hours_per_day, "schedule.hours_per_day"), self.lane_time)
        return CYCLE(self.lane_count / lanes, N=self.lane_count, ns=lanes)

    @property
    def share_of_interval(self) -> float:
        return self.cycle_days / self.interval

    def daily_hours(self) -> float:
        """Return the hours for which it draws water, on a mean day of its interval."""
        return self.lane_count * self.lane_length / self.speed / self.interval

    def unbroken_hours(self) -> float:
        """Return the hours of one pull."""
        return self.lane_length / self.speed
