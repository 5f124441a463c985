"""Pressures after a pumping station loses power (§11)."""

from collections.abc import Iterator
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, need, once
from auditor.study.surge.closures import SurgeStudy
from auditor.study.surge.formulas import JOUKOWSKY, stopped_velocity
from schemas.network import Pipe, Source
from schemas.text import Figure, Formula, say

UPSURGE = Formula("step.upsurge", "Hmax", "{Hs} + {delta_p}", "m")
DOWNSURGE = Formula("step.downsurge", "Hmin", "{H} − {delta_p}", "m")
HIGHEST = Formula("step.peak-pressure", "Pmax", "({Hmax} − {z}) / {atm}", "atm")
LOWEST = Formula("step.lowest-pressure", "Pmin", "({Hmin} − {z}) / {atm}", "atm")


class Extremes(NamedTuple):
    """The highest and lowest pressure in one pipe, in atm."""

    pipe: Pipe
    highest: Figure
    lowest: Figure


class PumpTrip:
    def __init__(self, source: Source, surge: SurgeStudy) -> None:
        self.source = source
        self.surge = surge
        self.network = surge.network

    @once
    def mains(self) -> list[list[Pipe]]:
        """From each pipe that leaves the station, the path that takes the largest flow at every fork."""
        if self.network.looped:
            raise NotChecked("gap.looped")
        mains = [[first] for first in self.network.branches(self.source.node)]
        for main in mains:
            while onwards := self.network.branches(self.network.link(main[-1]).downstream):
                main.append(max(onwards, key=self.network.flow))
        return mains

    @once
    def is_protected(self) -> bool:
        on_mains = {node for main in self.mains for pipe in main for node in (pipe.from_node, pipe.to_node)}
        return bool(on_mains & {*self.surge.protected, *self.surge.protection.unsized})

    @once
    def extremes(self) -> dict[str, Extremes]:
        """By pipe id: screened along the mains, or for a protected station declared for all its pipes."""
        if not self.mains:
            raise NotChecked(say("gap.no-pipe", node=self.source.node))
        return {each.pipe.id: each for each in (self._declared() if self.is_protected else self._screened())}

    def _screened(self) -> Iterator[Extremes]:
        for main in self.mains:
            speed = self.surge.speed(main[0])
            change = stopped_velocity(self.network.flow(main[0]), size_of(main[0]).bore_mm)
            rise = JOUKOWSKY(hydraulics.joukowsky(speed, change), a=speed, delta_V=change, g=hydraulics.G)
            for pipe in main:
                static, lowest = self.network.static_head(pipe), self.network.levels([pipe])[0]
                head, point = self.network.least_pressure(pipe)[:2]
                yield self._extremes(
                    pipe,
                    (UPSURGE(static + rise, Hs=static, delta_p=rise), lowest),
                    (DOWNSURGE(head - rise, H=head, delta_p=rise), point.elevation),
                )

    def _declared(self) -> Iterator[Extremes]:
        envelope = need(self.source.pump.envelope if self.source.pump else None, "pump.envelope")
        levels = {point.node: (point.max_head_m, point.min_head_m) for point in envelope}
        for link_id, upstream, downstream in self.network.tree.links.values():
            if self.network.source_of[upstream] != self.source.node:
                continue
            start, end = levels[upstream], levels.setdefault(downstream, levels[upstream])
            if (pipe := self.network.pipes.get(link_id)) is None:
                continue
            # A surge begins and ends in the steady states, so an envelope cannot lie inside them.
            static, steady = self.network.static_head(pipe), self.network.least_pressure(pipe)
            highs, lows = [], [(steady.head, steady.point.elevation)]
            for point in self.network.points(pipe):
                share = point.distance / pipe.length_m
                highs.append((max(static, start[0] + share * (end[0] - start[0])), point.elevation))
                lows.append((start[1] + share * (end[1] - start[1]), point.elevation))
            yield self._extremes(pipe, max(highs, key=_pressure), min(lows, key=_pressure))

    def _extremes(self, pipe: Pipe, high: tuple[float, float], low: tuple[float, float]) -> Extremes:
        atm = self.network.setting.metres_per_atm
        return Extremes(
            pipe,
            HIGHEST(_pressure(high) / atm, Hmax=high[0], z=high[1], atm=atm),
            LOWEST(_pressure(low) / atm, Hmin=low[0], z=low[1], atm=atm),
        )


def _pressure(head_and_level: tuple[float, float]) -> float:
    return head_and_level[0] - head_and_level[1]
