"""Lists the events that a network can undergo, from what is built. No other place decides that.

| What is built | Its events |
|---|---|
| A pump | It trips. If it is not diesel, the power is also cut to all such pumps at once |
| A hydrant | It closes, together with its near neighbours |
| A valve, or a link that a control shuts | It closes. Each side is an event of its own |
| A tank that fills by gravity | Its inlet shuts |
| A source whose level varies | The closures run from each of its levels |
| A shift | All its hydrants close |
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from auditor.study.common.missing_data import NotChecked, known
from auditor.study.transients.case import Case
from auditor.study.transients.events import Events
from auditor.study.transients.power_loss import power_cut
from auditor.study.transients.states import State
from schemas.fittings import Valve
from schemas.links import Booster
from schemas.network import Node, Source
from schemas.result import SourceLevel
from schemas.text import Text

T = TypeVar("T")
NEVER_SIMULATED = ("pump-start", "filling", "opening", "check-valve", "draining")
"""What a network also undergoes, and we leave to the engineer."""


class Listing:
    def __init__(self, events: Events) -> None:
        self.events, self.surge, self.network = events, events.surge, events.network
        self.gap: Text | None = None
        """Why some closure that should be simulated cannot be."""

    def noting(self, compute: Callable[[], T]) -> T | None:
        """Return the result, or None if data is missing for it. That is noted as the gap."""
        try:
            return compute()
        except NotChecked as gap:
            self.gap = self.gap or gap.reason
            return None

    def of_pump(self, pump: Source | Booster) -> list[Case]:
        """Return its own trips, and then the power cuts from the same states."""
        states: list[State] = self.events.states.heaviest(pump)
        cuts = (power_cut(self.events.starts, pump, state) for state in states)
        return [*self.events.trips(pump, states), *filter(None, cuts)]

    def of_valves(self, valves: Sequence[Valve] | None = None) -> list[Case]:
        """Return both sides of each valve, and each tank's inlet; of all valves, or only of some."""
        events, stops = self.events, self.surge.stops
        named = {valve.id: valve for valve in (stops.valves if valves is None else valves)}
        builders: list[Callable[[], Case | None]] = [
            partial(build, named[valve.id])
            for valve in stops.valves
            for build in (events.valve, events.beyond)
            if valve.id in named and valve.pipe not in self.network.closed
        ]
        builders += [
            partial(events.tank_inlet, inlet._replace(valve=named.get(inlet.valve.id, inlet.valve)))
            for inlet in stops.inlets
            if valves is None or inlet.valve.id in named
        ]
        return [*filter(None, map(self.noting, builders))]

    def of_devices(self, devices: Sequence[Node | Valve]) -> list[Case]:
        """Return the closures of some devices, which may be changed ones that a remedy is trying."""
        valves, hydrants = ([each for each in devices if isinstance(each, kind)] for kind in (Valve, Node))
        return [*self.of_valves(valves), *self.events.hydrants(hydrants)]  # type: ignore[arg-type]

    def at_level(self, cases: Sequence[Case], level: SourceLevel) -> dict[int, Case]:
        """Return the same closures from lower levels of the sources, each by the index of its original.

        There are none if no source falls to that level from the one above it.
        """
        states, above = self.events.states, "highest" if level == "working" else "working"
        if states.levels(level) == states.levels(above):  # type: ignore[arg-type]
            return {}
        hydrants = {at: case for at, case in enumerate(cases) if case.kind == "hydrant"}
        groups = [[each for each in case.devices if isinstance(each, Node)] for case in hydrants.values()]
        found = dict(zip(hydrants, self.events.closing(groups, level), strict=True))
        for at, case in enumerate(cases):
            valve = case.devices[0]
            if case.kind == "valve" and isinstance(valve, Valve):
                found[at] = self.events.valve(valve, level)
            elif case.kind == "tank-inlet" and isinstance(valve, Valve):
                inlet = next(each for each in self.surge.stops.inlets if each.valve.id == valve.id)
                if lower := self.events.tank_inlet(inlet._replace(valve=valve), level):
                    found[at] = lower
        return found

    def shift_ends(self) -> Iterator[Case]:
        """Yield the end of each shift that closes more than one offtake."""
        network, demand = self.network, self.network.network.demand
        shifts = known(lambda: network.shift_draws) if demand and demand.mode == "scheduled" else None
        named = {
            name for shift in (demand and demand.shifts) or () for name in (*shift.hydrants, *shift.outlets)
        }
        for shift, draws in (shifts or {}).items():
            flows = {
                name: flow
                for name, flow in sorted(draws.items())
                if flow and name in named and name not in network.sources
            }
            together = self.surge.stops.groups.get(next(iter(flows), ""), ())
            if len(flows) > 1 and not any({*flows} <= {*group} for group in together):
                yield self.events.shift_end(str(shift), flows)
