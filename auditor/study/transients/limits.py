"""Sets up the simulated events with the pack's limits."""

from auditor.study.common.missing_data import known
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.events import Events
from auditor.study.transients.settling import Bounds
from auditor.study.transients.trips import PumpTrip
from schemas.links import Booster
from schemas.network import Source
from schemas.pack import LimitOf, StudyLimit


def _bounds(limit_of: LimitOf, allowance: StudyLimit, over_percent: float | None) -> Bounds:
    fullest = known(limit_of, "vessel_air_percent")
    return Bounds(known(limit_of, allowance) or 0.0, over_percent or 0.0, fullest or 100.0)


def trips_of(events: Events, limit_of: LimitOf) -> list[PumpTrip]:
    """Return the trip of each pumped source, and of each pump between two nodes that is not switched off."""
    network, bounds = events.network, _bounds(limit_of, "trip_allowance", None)
    pumps: list[Source | Booster] = [source for source in network.sources.values() if source.pump]
    running = (pump for pump in network.network.pumps if pump.id not in network.closed)
    pumps += sorted(running, key=lambda pump: pump.id)
    return [PumpTrip(pump, events, bounds) for pump in pumps]


def closures_of(events: Events, limit_of: LimitOf) -> SimulatedClosures:
    over = known(limit_of, "closure_tolerance_percent")
    return SimulatedClosures(events, _bounds(limit_of, "closure_allowance", over))
