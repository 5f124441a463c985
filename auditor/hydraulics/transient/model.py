"""What a simulation is given, and what it gives back. All of it can be hashed, so that runs can be reused."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple


class Conduit(NamedTuple):
    """A pipe. It loses resistance·Q·|Q|; `levels` are pairs of distance from `start` and axis level."""

    id: str
    start: str
    end: str
    diameter: float
    wave_speed: float
    resistance: float
    levels: tuple[tuple[float, float], ...]

    @property
    def length(self) -> float:
        return self.levels[-1][0]


@dataclass(frozen=True)
class Piping:
    """What several events can share a grid for."""

    conduits: tuple[Conduit, ...]
    roots: tuple[str, ...]
    """The nodes where water enters. All others must be reached from them."""
    kept: frozenset[str] = frozenset()
    """The nodes at which anything stands or is drawn."""
    links: tuple[tuple[str, str], ...] = ()
    """The ends of each throttle, and of each pump between two nodes."""

    @cached_property
    def _hash(self) -> int:
        return hash((self.conduits, self.roots, self.kept, self.links))

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def travel_time(self) -> float:
        """Of a wave through all its pipes in turn."""
        return math.fsum(each.length / each.wave_speed for each in self.conduits)


class Supply(NamedTuple):
    """A steady head at a root. Behind a check valve, it gives `flow` at first and takes nothing back."""

    node: str
    head: float
    check_valve: bool = False
    flow: float = 0.0
    holds: bool = True
    """If False, it only gives the steady head, and the water comes from a draw that is negative."""


class Pump(NamedTuple):
    """It lifts `flow` by `lift` at first, and by `shut_off` times that at no flow, along a parabola.

    Its speed falls as 1/(1 + t/run_down): at once for 0, and never for infinity. With no `start` it draws
    from a sump, and its `end` is a root.
    """

    start: str | None
    end: str
    flow: float
    lift: float
    run_down: float
    shut_off: float = 4 / 3
    sump: float = 0.0


class Throttle(NamedTuple):
    """A valve that keeps the opening at which it passes `flow` and loses `drop`."""

    start: str
    end: str
    flow: float
    drop: float
    one_way: bool
    setting: float = math.inf
    """A reducing valve closes further rather than feed its outlet above this head."""


class Outlet(NamedTuple):
    """It gives q = τ·flow·√(p/p0), no more than at first, with τ = (1 − t/closing)^exponent."""

    node: str
    level: float
    flow: float
    closing: float = math.inf
    exponent: float = 1.0


class Draw(NamedTuple):
    """A flow that falls evenly to nothing, whatever the pressure."""

    node: str
    flow: float
    closing: float = math.inf


class Vessel(NamedTuple):
    """It holds `air` at `head`, or for None at first. Its connection loses a resistance times q² each way.

    It closes once its air fills `volume`. With an infinite one, the air expands on into the pipe.
    """

    node: str
    level: float
    volume: float
    air: float
    head: float | None
    inflow_resistance: float = 0.0
    outflow_resistance: float = 0.0
    exponent: float = 1.2


class ReliefValve(NamedTuple):
    node: str
    sealing_head: float
    open_head: float
    flow: float


class AirValve(NamedTuple):
    """The areas, in m², are effective ones: with their coefficients of discharge."""

    node: str
    level: float
    inlet_area: float
    outlet_area: float


class Event(NamedTuple):
    """A steady state, and what upsets it. Its heads follow from its supplies, flows and resistances."""

    piping: Piping
    duration: float
    supplies: tuple[Supply, ...] = ()
    flows: tuple[tuple[str, float, float], ...] = ()
    """Each conduit that has a flow: its id, the flow from its start, and its resistance at that flow."""
    draws: tuple[Draw, ...] = ()
    outlets: tuple[Outlet, ...] = ()
    pumps: tuple[Pump, ...] = ()
    throttles: tuple[Throttle, ...] = ()
    vessels: tuple[Vessel, ...] = ()
    relief_valves: tuple[ReliefValve, ...] = ()
    air_valves: tuple[AirValve, ...] = ()
    longest: float = 0.0
    """It runs on past `duration`, up to this, until the air in each vessel has swung out and back."""
    sudden: bool = False
    """It has steep fronts, whose height hangs on the pipes' impedance more than on their inertia."""
    atmosphere: float = 10.33
    vapour: float = 0.24
    watched: tuple[tuple[str, float], ...] = ()
    """The points whose head is kept at every step, as a conduit's id and a distance along it."""
    run_on: float = 0.0
    """If given, it runs on so long after a vessel last gave `spent_flow`, in place of waiting for a swing."""
    spent_flow: float = 0.0
