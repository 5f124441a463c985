"""A drip block: its uniformity, the head that it needs, and its hours."""

import math

from auditor.hydraulics.drip.model import Layout, emission_uniformity
from auditor.study.common.conditions import Conditions, size_of, velocity
from auditor.study.common.missing_data import NotChecked, need, once
from auditor.study.drip.layout import is_compensating, layout_of
from auditor.study.drip.solving import Solved, solved
from auditor.study.supply.mains import MainStudy
from auditor.study.supply.turns import SET_FLOW, supply_name
from schemas.drip import SHARED_MAIN, DripBlock
from schemas.text import Figure, Formula

BLOCK_FLOW = Formula("step.block-flow", "Q", "{N}·{qmean} / 3600", "L/s", "qmean L/h")
UNIFORMITY = Formula("step.emission-uniformity", "EU", "100·(1 − 1.27·{cv}/√({n}))·{qmin} / {qmean}", "%")
FLOW_SPREAD = Formula("step.flow-spread", "qvar", "100·({qmax} − {qmin}) / {qmax}", "%")
DESIGN_HEAD = Formula("step.design-inlet-head", "H0", "", "m")
INLET_HEAD = Formula("step.inlet-head", "Hi", "{H0} + {hfilter} + {hother} + {hm} + {delta_zm}", "m")
HIGHEST_HEAD = Formula("step.highest-inlet-head", "H0max", "{Ha} − {hother} − {hm} − {delta_zm}", "m")
AREA = Formula("step.block-area", "A", "{rows}·{s}·{L}·{sides}", "m²")
HOURS = Formula("step.drip-hours", "t", "{d}·{A} / (3600·{Q}·{EU}/100)", "h", "d mm, A m², Q L/s")


class DripStudy:
    def __init__(self, block: DripBlock, setting: Conditions) -> None:
        self.block, self.setting = block, setting
        self.main = MainStudy(block.main, setting)

    @once
    def layout(self) -> Layout:
        return layout_of(self.block, self.setting)

    @once
    def design(self) -> Solved:
        """The block at its design inlet head, which is the regulator's setting if it has one."""
        return solved(self.layout, self.block.head_unit.regulator_m, self.setting)

    def at_head(self, inlet_head: float) -> Solved:
        return solved(self.layout, max(float(inlet_head), 0.0), self.setting)

    @property
    def is_compensating(self) -> bool:
        return is_compensating(self.block.emitter)

    @property
    def emitters(self) -> int:
        layout = self.layout
        return layout.lateral.emitters * sum(map(len, layout.branches)) * self._sides * layout.lines_per_row

    @property
    def _sides(self) -> int:
        return 2 if self.block.lateral.both_sides else 1

    @once
    def draw(self) -> Figure:
        """The flow into the block, in L/s."""
        return BLOCK_FLOW(self.design.flow_lph / 3600, N=self.emitters, qmean=self.design.mean_lph)

    @once
    def uniformity(self) -> Figure:
        """The emission uniformity EU, in per cent."""
        cv, each_plant = need(self.block.emitter.cv, "emitter.cv"), self.block.emitter.per_plant or 1
        least, mean = self.design.least_lph, self.design.mean_lph
        percent = emission_uniformity(cv, each_plant, least, mean)
        if not mean:
            return UNIFORMITY._replace(expression="")(percent)
        return UNIFORMITY(percent, cv=cv, n=each_plant, qmin=least, qmean=mean)

    @property
    def best_uniformity(self) -> float:
        """The EU that these emitters would reach if all had the same pressure."""
        return emission_uniformity(
            need(self.block.emitter.cv, "emitter.cv"), self.block.emitter.per_plant or 1, 1, 1
        )

    @property
    def flow_spread(self) -> Figure:
        least, most = self.design.least_lph, self.design.most_lph
        if not most:
            return FLOW_SPREAD._replace(expression="")(100.0)
        return FLOW_SPREAD(100 * (most - least) / most, qmax=most, qmin=least)

    @property
    def manifold_velocity(self) -> Figure:
        return velocity(*self.design.fastest_reach)

    @once
    def main_flow(self) -> float:
        """Its own flow, or that of its whole set if they share the main, in L/s."""
        block = self.block
        is_shared = SHARED_MAIN in self.setting.margins if block.main.shared is None else block.main.shared
        if not (is_shared and block.set):
            return self.draw
        others = (
            DripStudy(each, self.setting)
            for each in self.setting.design.drip_blocks
            if each.id != block.id and each.set == block.set and supply_name(each) == supply_name(block)
        )
        return SET_FLOW(math.fsum([self.draw, *(each.draw for each in others)]))

    @property
    def main_velocity(self) -> Figure:
        return velocity(self.main_flow, size_of(self.block.main, "main.").bore_mm)

    @property
    def main_loss(self) -> float:
        return self.main.loss(self.main_flow, self.layout.local_loss_percent) if self.main.length else 0.0

    @property
    def _other_loss(self) -> float:
        return need(self.block.head_unit.other_loss_m, "head_unit.other_loss_m")

    @once
    def inlet_head(self) -> Figure:
        """The pressure that its supply must give while the filter is dirty, in m."""
        design_head = DESIGN_HEAD(self.design.inlet_head)
        dirty, other = need(self.block.head_unit.filter_loss_m, "head_unit.filter_loss_m"), self._other_loss
        loss, rise = self.main_loss, self.main.rise
        total = design_head + dirty + other + loss + rise
        return INLET_HEAD(total, H0=design_head, hfilter=dirty, hother=other, hm=loss, delta_zm=rise)

    def inlet_head_from(self, supplied: float) -> Figure:
        """Return what reaches the manifold of a supply's head, with a clean filter and no regulator, in m."""
        other, rise = self._other_loss, self.main.rise
        loss = self.main.loss(self.draw, self.layout.local_loss_percent)
        return HIGHEST_HEAD(supplied - other - loss - rise, Ha=supplied, hother=other, hm=loss, delta_zm=rise)

    @property
    def area(self) -> Figure:
        rows, sides = need(self.block.manifold.rows, "manifold.rows"), self._sides
        spacing = need(self.block.manifold.row_spacing_m, "manifold.row_spacing_m")
        length = need(self.block.lateral.length_m, "lateral.length_m")
        return AREA(rows * spacing * length * sides, rows=rows, s=spacing, L=length, sides=sides)

    @property
    def daily_need(self) -> float:
        return need(self.block.schedule.need_mm_per_day, "schedule.need_mm_per_day")

    @property
    def hours_available(self) -> float:
        return need(self.block.schedule.hours_per_day, "schedule.hours_per_day")

    def daily_hours(self) -> Figure:
        """Return the hours a day for which it must run, so that its driest plants get their need."""
        return self._hours

    def unbroken_hours(self) -> Figure:
        return self._hours

    @once
    def _hours(self) -> Figure:
        depth, area, flow, uniformity = self.daily_need, self.area, self.draw, self.uniformity
        if uniformity <= 0:
            raise NotChecked("gap.drip-dry")
        hours = depth * area / (3600 * flow * uniformity / 100)
        return HOURS(hours, d=depth, A=area, Q=flow, EU=uniformity)

    @property
    def share_of_interval(self) -> float:
        """A block is watered every day, so this is its share of the hours available."""
        return self.daily_hours() / self.hours_available
