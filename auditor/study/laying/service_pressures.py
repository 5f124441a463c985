"""The greatest pressure that a pipe sees in service."""

import math
from contextlib import suppress

import numpy as np

from auditor.study.common.missing_data import NotApplicable, NotChecked, once
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.extremes import Transient, highest_heads
from auditor.study.transients.trips import PumpTrip
from schemas.network import Pipe


class _Envelope:
    """The highest pressures of some events, in m. They are found for all pipes and all points at once."""

    def __init__(self, events: list[Transient], surge: SurgeStudy) -> None:
        self._events, self._network = events, surge.network

    @once
    def _highest_by_pipe(self) -> dict[str, float]:
        highest = np.max([each.high for each in self._events], 0).tolist()
        return dict(zip(self._events[0].pipework.number, highest, strict=True))

    @once
    def _heads_at_corners(self) -> dict[tuple[str, float], float]:
        """Return the heads at each pipe's ends and at its bends, where the anchors stand."""
        network, points = self._network, list[tuple[Pipe, float]]()
        for pipe in network.outwards:
            bends = network.layout.route(pipe, network.link(pipe).upstream) if pipe.vertices_m else ()
            points += [(pipe, corner[0]) for corner in (*network.points(pipe), *bends)]
        heads = highest_heads(self._events, points).tolist()
        return {(pipe.id, distance): head for (pipe, distance), head in zip(points, heads, strict=True)}

    def highest(self, pipe: Pipe, distance: float | None, level: float) -> float:
        if not self._events:
            return -math.inf
        if distance is None:
            return self._highest_by_pipe[pipe.id]
        if (pipe.id, distance) in self._heads_at_corners:
            return self._heads_at_corners[pipe.id, distance] - level
        return float(highest_heads(self._events, [(pipe, distance)])[0]) - level


class ServicePressures:
    def __init__(self, surge: SurgeStudy, trips: list[PumpTrip], closures: SimulatedClosures) -> None:
        self.surge, self.trips, self.closures = surge, trips, closures

    @once
    def _trip_envelope(self) -> _Envelope:
        return _Envelope([each for trip in self.trips for each in trip.judged], self.surge)

    @once
    def _closure_envelope(self) -> _Envelope:
        events = []
        with suppress(NotApplicable):
            events = self.closures.from_highest
        if self.closures.gap:
            raise NotChecked(self.closures.gap)
        return _Envelope(events, self.surge)

    def highest(self, pipe: Pipe, distance: float | None = None) -> float:
        """Return static pressure plus the greatest surge in atm, at a pipe's worst point or a given one."""
        surge, network = self.surge, self.surge.network
        atm, simple = network.setting.metres_per_atm, surge.holds_for(pipe)
        if simple and not (self.trips or network.looped):
            return surge.highest_pressure(pipe, distance) / atm
        envelopes = (
            [self._trip_envelope, self._closure_envelope]
            if network.looped or not simple
            else [self._trip_envelope]
        )
        level = network.levels_of(pipe)[0] if distance is None else network.layout.level_at(pipe, distance)
        found = [surge.highest_pressure(pipe, distance) if simple else network.static_head(pipe) - level]
        found += [each.highest(pipe, distance, level) for each in envelopes]
        for trip in self.trips:
            found += [
                trip.declared_heads[end][0] - level
                for end in network.link(pipe)[1:]
                if end in trip.declared_heads
            ]
        return max(found) / atm
