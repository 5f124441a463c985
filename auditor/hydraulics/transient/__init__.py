"""Water hammer in any network, by the method of characteristics. Heads are in m, and flows in m³/s."""

from auditor.hydraulics.transient.initial import Run
from auditor.hydraulics.transient.model import (
    AirValve,
    Conduit,
    Draw,
    Event,
    Outlet,
    Piping,
    Pump,
    ReliefValve,
    Supply,
    Throttle,
    Vessel,
)
from auditor.hydraulics.transient.solver import points_of, simulate, work_of

__all__ = [
    "AirValve",
    "Conduit",
    "Draw",
    "Event",
    "Outlet",
    "Piping",
    "Pump",
    "ReliefValve",
    "Run",
    "Supply",
    "Throttle",
    "Vessel",
    "points_of",
    "simulate",
    "work_of",
]
