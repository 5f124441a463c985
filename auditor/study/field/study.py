"""A sprinkler field: its layout and the flow in its pipes."""

import math

from auditor import hydraulics
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import NotApplicable, known, need
from auditor.study.laying.anchors import thrust_by_class
from auditor.study.supply.cycles import sets_a_day
from auditor.study.supply.mains import MAIN_LOSS, friction_in
from auditor.study.surge.formulas import closure, stopped_velocity, wave_speed
from schemas.field import CatchCans, SprinklerField
from schemas.fittings import Anchor
from schemas.text import Figure, Formula

EFFECTIVE_RADIUS = Formula("step.effective-radius", "Reff", "{c}·{Dw} / 2", "m")
LATERAL_FLOW = Formula("step.lateral-flow", "Q", "{N}·{q} / 3.6", "L/s", "q m³/h")
LATERAL_LENGTH = Formula("step.lateral-length", "L", "{x1} + ({N} − 1)·{a}", "m")
OUTLET_FACTOR = Formula(
    "step.outlet-factor", "F", "({N}/3 + 1/2 + 1/(6·{N}) + {x1}/{a} − 1) / ({N} + {x1}/{a} − 1)", ""
)
OUTLET_FACTOR_BY_C = OUTLET_FACTOR._replace(
    expression="({N}/2.852 + 1/2 + √(0.852)/(6·{N}) + {x1}/{a} − 1) / ({N} + {x1}/{a} − 1)"
)
HAZEN_WILLIAMS_EXPONENT = 1.852
LATERAL_LOSS = Formula("step.lateral-loss", "hl", "{hf}·{F}·(1 + {cl}/100)", "m")

MAIN_FLOW = Formula("step.main-flow", "Qm", "{n}·{Q}", "L/s")
LATERAL_INLET = Formula("step.lateral-inlet", "Hl", "{Hs} + 0.75·{hl} + {hr} + 0.5·{delta_zl}", "m")
INLET_HEAD = Formula("step.inlet-head", "Hi", "{Hl} + max({hm} + {delta_zm}; 0)", "m")
GROSS_RATE = Formula("step.gross-rate", "I", "1000·{q} / ({a}·{b})", "mm/h", "q m³/h")
SET_TIME = Formula("step.set-time", "t", "{d} / {I} + {tm}", "h")
CYCLE = Formula("step.cycle", "tc", "{Np} / ({ns}·{n})", "days")
MICHAUD_BOUND = Formula("step.michaud-bound", "Δp", "2·{L}·{delta_V} / ({g}·{T})", "m", "T s")

_QUICK_COUPLED = (None, "aluminium", "steel")


class FieldStudy:
    def __init__(self, field: SprinklerField, setting: Conditions) -> None:
        self.field = field
        self.setting = setting

    @property
    def rated_pressure(self) -> float:
        return need(self.field.sprinkler.pressure_m, "sprinkler.pressure_m")

    @property
    def sprinkler_flow(self) -> float:
        return need(self.field.sprinkler.flow_m3h, "sprinkler.flow_m3h")

    @property
    def wetted_diameter(self) -> float:
        return need(self.field.sprinkler.wetted_diameter_m, "sprinkler.wetted_diameter_m")

    @property
    def effective_radius(self) -> Figure:
        share, diameter = self.setting.constant("effective_radius_share"), self.wetted_diameter
        self.setting.assume("assume.effective-radius", share=share)
        return EFFECTIVE_RADIUS(share * diameter / 2, c=share, Dw=diameter)

    @property
    def pattern(self) -> str:
        return need(self.field.layout.pattern, "layout.pattern")

    @property
    def along(self) -> float:
        return need(self.field.layout.along_lateral_m, "layout.along_lateral_m")

    @property
    def between(self) -> float:
        return need(self.field.layout.between_laterals_m, "layout.between_laterals_m")

    @property
    def spacings(self) -> hydraulics.Spacings:
        return hydraulics.Spacings(self.along, self.between, staggered=self.pattern == "triangular")

    @property
    def sprinklers(self) -> int:
        return need(self.field.lateral.sprinklers, "lateral.sprinklers")

    @property
    def first_sprinkler(self) -> float:
        return need(self.field.lateral.first_sprinkler_m, "lateral.first_sprinkler_m")

    @property
    def local_losses(self) -> float:
        return need(self.field.local_loss_percent, "local_loss_percent")

    @property
    def lateral_flow(self) -> Figure:
        count, flow = self.sprinklers, self.sprinkler_flow
        return LATERAL_FLOW(count * flow / 3.6, N=count, q=flow)

    @property
    def lateral_length(self) -> Figure:
        count, first, along = self.sprinklers, self.first_sprinkler, self.along
        return LATERAL_LENGTH(first + (count - 1) * along, x1=first, N=count, a=along)

    @property
    def lateral_loss(self) -> Figure:
        """Return the loss along a lateral in m, local losses included."""
        count, first, along = self.sprinklers, self.first_sprinkler, self.along
        full_flow = friction_in(
            self.field.lateral, "lateral", self.lateral_flow, self.lateral_length, self.setting
        )
        by_c = self.field.lateral.roughness_mm is None
        factor: float = hydraulics.outlet_factor(count, first / along, HAZEN_WILLIAMS_EXPONENT if by_c else 2)
        if count > 1:
            factor = (OUTLET_FACTOR_BY_C if by_c else OUTLET_FACTOR)(factor, N=count, x1=first, a=along)
        local = self.local_losses
        return LATERAL_LOSS(full_flow * factor * (1 + local / 100), hf=full_flow, F=factor, cl=local)

    @property
    def laterals_running(self) -> int:
        return need(self.field.main.laterals_running, "main.laterals_running")

    @property
    def main_length(self) -> float:
        return need(self.field.main.length_m, "main.length_m")

    @property
    def draw(self) -> Figure:
        """Return the flow into the field, in L/s."""
        count, flow = self.laterals_running, self.lateral_flow
        return flow if count == 1 else MAIN_FLOW(count * flow, n=count, Q=flow)

    @property
    def main_loss(self) -> float:
        """Return the main's loss in m, local losses included, with the laterals at their farthest."""
        if not self.main_length:
            return 0.0
        local = self.local_losses
        friction = friction_in(self.field.main, "main", self.draw, self.main_length, self.setting)
        return MAIN_LOSS(friction * (1 + local / 100), hf=friction, cl=local)

    @property
    def lateral_rise(self) -> float:
        return need(self.field.lateral.rise_m, "lateral.rise_m")

    @property
    def _lateral_inlet_pressure(self) -> float:
        """Return it at nozzle level. The mean nozzle comes after 3/4 of the loss and half of the rise."""
        return self.rated_pressure + 0.75 * self.lateral_loss + 0.5 * self.lateral_rise

    @property
    def inlet_head(self) -> Figure:
        """Return the pressure in m that the inlet needs, for the farthest position or the nearest."""
        riser = need(self.field.sprinkler.riser_m, "sprinkler.riser_m")
        lateral = LATERAL_INLET(
            self._lateral_inlet_pressure + riser,
            Hs=self.rated_pressure,
            hl=self.lateral_loss,
            hr=riser,
            delta_zl=self.lateral_rise,
        )
        loss = self.main_loss
        rise = self.main_rise
        return INLET_HEAD(lateral + max(loss + rise, 0.0), Hl=lateral, hm=loss, delta_zm=rise)

    @property
    def main_rise(self) -> float:
        rise = self.field.main.rise_m
        return need(rise, "main.rise_m") if self.main_length else rise or 0.0

    @property
    def cans(self) -> CatchCans | None:
        """Return the field's catch cans, if there are enough of them to be evidence."""
        cans = self.field.catch_cans
        return cans if cans and self.cans_read >= self.cans_needed else None

    @property
    def cans_read(self) -> int:
        return (
            sum(depth is not None for row in self.field.catch_cans.depths_mm for depth in row)
            if self.field.catch_cans
            else 0
        )

    @property
    def cans_needed(self) -> float:
        radial = self.field.catch_cans and self.field.catch_cans.kind == "radial"
        return self.setting.constant("least_radii" if radial else "least_catch_cans")

    @property
    def sprinkler_distances(self) -> list[float]:
        first, along = self.first_sprinkler, self.along
        return [first + index * along for index in range(self.sprinklers)]

    @property
    def sprinkler_pressures(self) -> list[float]:
        """Return the pressure at each nozzle in m, when the lateral gets its design head."""
        inlet, lateral, length = self._lateral_inlet_pressure, self.field.lateral, self.lateral_length
        bore, with_local = size_of(lateral).bore_mm, 1 + self.local_losses / 100

        def gradient(flow: float) -> float:
            if lateral.roughness_mm is None:
                return hydraulics.hazen_williams(flow / 1000, bore / 1000, lateral.hazen_williams_c or 0)
            return self.setting.pipe_flow(flow, bore, lateral.roughness_mm).gradient

        return hydraulics.sprinkler_pressures(
            inlet,
            self.sprinkler_distances,
            self.lateral_rise / length if length else 0.0,
            self.sprinkler_flow / 3.6 / math.sqrt(self.rated_pressure),
            lambda flow: gradient(flow) * with_local,
        )

    @property
    def gross_rate(self) -> Figure:
        flow, along, between = self.sprinkler_flow, self.along, self.between
        return GROSS_RATE(1000 * flow / (along * between), q=flow, a=along, b=between)

    @property
    def set_time(self) -> Figure:
        dose, rate = need(self.field.schedule.dose_mm, "schedule.dose_mm"), self.gross_rate
        moving = need(self.field.schedule.move_h, "schedule.move_h")
        return SET_TIME(dose / rate + moving, d=dose, I=rate, tm=moving)

    @property
    def cycle_days(self) -> Figure:
        sets = sets_a_day(need(self.field.schedule.hours_per_day, "schedule.hours_per_day"), self.set_time)
        positions, running = need(self.field.schedule.positions, "schedule.positions"), self.laterals_running
        return CYCLE(positions / (sets * running), Np=positions, ns=sets, n=running)

    @property
    def share_of_interval(self) -> float:
        return self.cycle_days / need(
            self.field.schedule.interval_days, "schedule.interval_days", self.field.id
        )

    def daily_hours(self) -> float:
        """Return the hours for which the field draws water, on a mean day of its interval."""
        schedule = self.field.schedule
        sets = need(schedule.positions, "schedule.positions") / self.laterals_running
        watering = sets * need(schedule.dose_mm, "schedule.dose_mm") / self.gross_rate
        return watering / need(schedule.interval_days, "schedule.interval_days")

    def unbroken_hours(self) -> float:
        """Return the hours for which a lateral waters one position."""
        return need(self.field.schedule.dose_mm, "schedule.dose_mm") / self.gross_rate

    def class_of(self, part: str) -> float:
        """Return the pressure class of the field's main or lateral."""
        pipe = self.field.main if part == "main" else self.field.lateral
        if pipe.class_atm is not None or pipe.material not in _QUICK_COUPLED:
            return need(pipe.class_atm, f"{part}.class_atm")
        class_atm = self.setting.constant("quick_coupled_class_atm")
        self.setting.assume("assume.quick-coupled", class_atm=class_atm)
        return class_atm

    def thrust(self, anchor: Anchor, times_class: float) -> Figure:
        """Return the thrust on one of the field's blocks, in kN."""
        part = anchor.pipe or "main"
        class_atm = self.class_of(part)
        parts = ("main", "lateral") if anchor.kind == "reducer" else (part,)
        bores = [size_of(getattr(self.field, each), f"{each}.").bore_mm for each in parts]
        return thrust_by_class(anchor, bores, class_atm, times_class, self.setting.metres_per_atm)

    def main_wave_speed(self) -> Figure:
        return wave_speed(self.field.main, self.setting, "main.")

    @property
    def surge(self) -> Figure:
        """Return the main's rise on closing, in m. With no known wave speed it is Michaud's upper bound."""
        length, seconds = self.main_length, self.setting.constant("field_closing_s")
        if not length:
            raise NotApplicable("none.main")
        change = stopped_velocity(self.draw, size_of(self.field.main, "main.").bore_mm)
        if speed := known(self.main_wave_speed):
            return closure(speed, length, change, seconds)
        rise = hydraulics.michaud(length, change, seconds)
        return MICHAUD_BOUND(rise, L=length, delta_V=change, g=hydraulics.G, T=seconds)
