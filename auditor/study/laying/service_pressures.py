"""The greatest pressure that a pipe sees in service."""

from contextlib import suppress

from auditor.study.common.missing_data import NotApplicable, NotChecked
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.extremes import envelope
from auditor.study.transients.trips import PumpTrip
from schemas.network import Pipe


class ServicePressures:
    def __init__(self, surge: SurgeStudy, trips: list[PumpTrip], closures: SimulatedClosures) -> None:
        self.surge, self.trips, self.closures = surge, trips, closures

    def highest(self, pipe: Pipe, distance: float | None = None) -> float:
        """Static pressure plus the greatest surge in a pipe, in atm: at its worst, or at a point along it."""
        surge, network = self.surge, self.surge.network
        atm = network.setting.metres_per_atm
        simple, events = surge.holds_for(pipe), [trip.transient for trip in self.trips]
        if simple and not (events or network.looped):
            return surge.highest_pressure(pipe, distance) / atm
        if network.looped or not simple:
            with suppress(NotApplicable):
                events += self.closures.transients
            if self.closures.gap:
                raise NotChecked(self.closures.gap)
        level = network.levels_of(pipe)[0] if distance is None else network.layout.level_at(pipe, distance)
        found = [surge.highest_pressure(pipe, distance) if simple else network.static_head(pipe) - level]
        if distance is None:
            found += [float(each.high[self.closures.events.pipework.number[pipe.id]]) for each in events]
        elif heads := envelope(events, pipe, [distance]):
            found.append(float(heads[1][0]) - level)
        for trip in self.trips:
            found += [
                trip.declared_heads[end][0] - level
                for end in network.link(pipe)[1:]
                if end in trip.declared_heads
            ]
        return max(found) / atm
