"""Pressures after a pump loses power (§11)."""

from collections.abc import Iterator

import numpy as np

from auditor.study.common.missing_data import NotChecked, known, missing, once
from auditor.study.transients.events import Events
from auditor.study.transients.extremes import Extremes, Transient, in_atm
from auditor.study.transients.listing import Listing
from auditor.study.transients.settling import Bounds, Settling
from schemas.links import Booster
from schemas.network import Pipe, Source
from schemas.pump import EnvelopePoint
from schemas.text import Text, say


class PumpTrip:
    """Of a pumped source, or of a pump between two nodes. `source` is either."""

    def __init__(self, source: Source | Booster, events: Events, bounds: Bounds) -> None:
        self.source, self.surge, self.network = source, events.surge, events.network
        self._events, self._bounds = events, bounds
        self.node = source.node if isinstance(source, Source) else source.to_node
        self.simulated: Transient | None = None
        """Its transient, once anything has asked for that."""
        self.power_cut: Transient | None = None
        """The same for the loss of power at all pumps, where that stops more than its own trip does."""

    @once
    def mains(self) -> list[list[Pipe]]:
        """From each pipe that leaves the station, the path that takes the largest flow at every fork."""
        if self.network.looped:
            raise NotChecked("gap.looped")
        mains = [[first] for first in self.network.branches(self.node)]
        for main in mains:
            while onwards := self.network.branches(self.network.link(main[-1]).downstream):
                main.append(max(onwards, key=self.network.flow))
        return mains

    @once
    def is_protected(self) -> bool:
        on_mains = {node for main in self.mains for pipe in main for node in (pipe.from_node, pipe.to_node)}
        return bool(on_mains & {*self.surge.protected, *self.surge.protection.unsized})

    @once
    def _settling(self) -> Settling:
        return Settling(self._events.pipework, self._bounds)

    @once
    def _all(self) -> list[Transient]:
        found = self._settling.run(Listing(self._events).of_pump(self.source))
        if unstable := next((each for each in found if not each.run.stable), None):
            raise NotChecked(unstable.unsettled)
        return found

    @once
    def shifts(self) -> list[Transient]:
        """Its own trip from its design flow, or from each of its heavier shifts."""
        return [each for each in self._all if each.case.kind == "pump-trip"]

    @once
    def transient(self) -> Transient:
        """Its own trip from the busiest shift, unless another shift breaks more."""
        found = self.simulated = max(self.shifts, key=self._settling.breaks)
        cuts = [each for each in self._all if each.case.kind == "power-cut"]
        self.power_cut = max(cuts, key=self._settling.breaks, default=None)
        self.surge.setting.assume("assume.never-simulated")
        self.surge.setting.assume(
            "assume.trip-simulated",
            pump=self.source.id,
            seconds=round(found.run.duration),
            step=found.step,
            percent=round(100 * found.run.grid.largest_change),
        )
        if overrun := dict.fromkeys(name for each in self._all for name in each.overrun):
            self.surge.setting.assume("assume.overrun", pump=self.source.id, vessels=tuple(overrun))
        return found

    @once
    def judged(self) -> list[Transient]:
        """All that count in its finding: its own trips, and the power cuts."""
        return [self.transient, *(each for each in self._all if each is not self.transient)]

    @once
    def _worst(self) -> tuple[list[int], list[int]]:
        """By pipe: which event gives its highest pressure, and which its lowest."""
        # Rounded, so that noise does not choose between equal events.
        highs, lows = (
            np.array([getattr(each, side) for each in self.judged]).round(3) for side in ("high", "low")
        )
        return highs.argmax(0).tolist(), lows.argmin(0).tolist()

    def worst_in(self, pipe: Pipe) -> tuple[Transient, Transient]:
        """Return the event that gives a pipe its highest pressure, and the one that gives its lowest."""
        number, (rising, falling) = self._events.pipework.number[pipe.id], self._worst
        return self.judged[rising[number]], self.judged[falling[number]]

    @once
    def extremes(self) -> dict[str, Extremes]:
        """As simulated, by the id of each pipe that is joined to the pump."""
        joined = {
            pipe.id: pipe
            for each in self.judged
            for pipe in self._events.joined_to(self.node, each.case.laid)
        }
        if not joined:
            raise NotChecked(say("gap.no-pipe", node=self.node))
        found, atm = {}, self.network.setting.metres_per_atm
        for name, pipe in joined.items():
            rising, falling = self.worst_in(pipe)
            found[name] = in_atm(pipe, rising.highest(pipe)[1:], falling.lowest(pipe)[1:], atm)
        return found

    def doubt(self, pipe: Pipe, highest_m: float) -> Text | None:
        """Return why a pipe that seems to stay under a pressure, and above vapour pressure, may not."""
        return next(filter(None, (each.doubt(pipe, highest_m) for each in self.judged)), None)

    def left_out(self) -> Text | None:
        """Names a key for want of which some protection was not counted."""
        drive = self.source.pump if isinstance(self.source, Source) else self.source
        if drive and drive.inertia_kgm2 and not drive.speed_rpm:
            return missing("speed_rpm", self.source.id).reason
        return max(self.judged, key=self._settling.breaks).left_out

    @property
    def envelope(self) -> tuple[EnvelopePoint, ...]:
        return (
            (self.source.pump.envelope or ()) if isinstance(self.source, Source) and self.source.pump else ()
        )

    @once
    def declared_heads(self) -> dict[str, tuple[float, float]]:
        """The designer's highest and lowest, at each node of the station's network."""
        levels = {point.node: (point.max_head_m, point.min_head_m) for point in self.envelope}
        for _, upstream, downstream in self.network.tree.links.values() if levels else ():
            if self.network.source_of[upstream] == self.node:
                levels.setdefault(downstream, levels[upstream])
        return levels

    def declared(self) -> Iterator[Extremes]:
        network, levels = self.network, self.declared_heads
        for pipe in network.outwards if levels else ():
            start, end = (levels.get(node) for node in network.link(pipe)[1:])
            if start is None or end is None:
                continue
            # A surge begins and ends in the steady states, so an envelope cannot lie inside them.
            static, steady = network.static_head(pipe), known(network.least_pressure, pipe)
            highs, lows = [], [(steady.head, steady.point.elevation)] if steady else []
            for point in network.points(pipe):
                share = point.distance / pipe.length_m
                highs.append((max(static, start[0] + share * (end[0] - start[0])), point.elevation))
                lows.append((start[1] + share * (end[1] - start[1]), point.elevation))
            yield in_atm(
                pipe, max(highs, key=_pressure), min(lows, key=_pressure), network.setting.metres_per_atm
            )


def _pressure(head_and_level: tuple[float, float]) -> float:
    return head_and_level[0] - head_and_level[1]
