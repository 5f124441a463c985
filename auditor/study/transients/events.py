"""Builds the events in which something closes. `listing.py` says which of them a network has."""

import math
from collections.abc import Iterator, Mapping, Sequence

from auditor import hydraulics
from auditor.hydraulics.transient import Draw, Event, Supply
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, known
from auditor.study.surge.closures import SurgeStudy
from auditor.study.surge.stops import Inlet
from auditor.study.transients.case import Case
from auditor.study.transients.pipework import FACE, Cut, Laid, Pipework, distances
from auditor.study.transients.power_loss import trip
from auditor.study.transients.starts import STEPS_IN_A_WAY, Starts, with_draining
from auditor.study.transients.states import NO_FLOW_LPS, State, States
from schemas.fittings import Valve
from schemas.links import Booster
from schemas.network import Node, Pipe, Source
from schemas.result import EventKind, SourceLevel

_STEPS_IN_A_CLOSURE = 10
_SAME_FLOW = 1.01
_SHARES_OF_A_FLOW = (1, 0.99, 0.95, 0.9, 0.8, 0.6)
"""A regulator that limits a flow may not pass all of it from other levels, so less is tried in turn."""


class Events:
    def __init__(self, surge: SurgeStudy) -> None:
        self.surge, self.network, self.setting = surge, surge.network, surge.setting
        self.pipework, self.states = Pipework(surge), States(surge.network)
        self.starts = Starts(self.pipework, self.states)

    def trips(self, pump: Source | Booster, states: Sequence[State] = ()) -> list[Case]:
        """Return its trip from each state; by default, from those in which it gives the most."""
        return [trip(self.starts, pump, state) for state in states or self.states.heaviest(pump)]

    def hydrants(self, nodes: Sequence[Node]) -> Iterator[Case]:
        """Yield the closure of each, together with any that close with it."""
        yield from self.closing(self.surge.closing_with(*nodes), "highest")

    def closing(self, groups: Sequence[Sequence[Node]], level: SourceLevel) -> Iterator[Case]:
        flows = [{node.id: self.surge.stopped_flow(node) for node in group} for group in groups]
        for group, own, state in zip(groups, flows, self.states.together(flows, level=level), strict=True):
            yield self._closure("hydrant", group, own, state, None)._replace(level=level)

    def shift_end(self, shift: str, flows: Mapping[str, float]) -> Case:
        (state,) = self.states.together([flows])
        nodes = [self.network.nodes[name] for name in flows]
        return self._closure("shift-end", nodes, flows, state, None)._replace(subject=shift)

    def valve(self, valve: Valve, level: SourceLevel = "highest") -> Case:
        """Return its upstream side, with its pipe's design flow and no other."""
        network, pipe = self.network, self.network.pipes[valve.pipe]
        _, upstream, downstream = network.link(pipe)
        start = downstream if pipe.id in network.busiest(pipe).reversed else upstream
        return self._upstream_side("valve", valve, start, float(network.flow(pipe)), level)

    def tank_inlet(self, inlet: Inlet, level: SourceLevel = "highest") -> Case | None:
        """Return it shutting on the most that fills the tank, unless its valve stops as much anyway."""
        network, (tank, valve, start) = self.network, inlet
        pipe = network.pipes[valve.pipe]
        is_onwards = network.link(pipe).upstream == start
        inwards: list[float] = [
            each.flows[pipe.id] for each in network.loadings if (pipe.id in each.reversed) != is_onwards
        ]
        if level == "highest":
            at_night = self.states.at_rest(self.surge.stops.zone_of(tank.node)).flows.get(pipe.id, 0.0)
            inwards.append(at_night if start == pipe.from_node else -at_night)
        flow = float(max(inwards, default=0.0))
        is_closed_anyway = valve.id in {each.id for each in self.surge.stops.valves}
        if is_closed_anyway and (pipe.id in network.busiest(pipe).reversed) != is_onwards:
            flow *= flow > _SAME_FLOW * network.flow(pipe)
        if flow <= NO_FLOW_LPS:
            return None
        return self._upstream_side("tank-inlet", valve, start, flow, level)._replace(subject=tank.id)

    def _upstream_side(
        self, kind: EventKind, valve: Valve, start: str, flow: float, level: SourceLevel
    ) -> Case:
        network, pipe, node = self.network, self.network.pipes[valve.pipe], self.surge.node_of(valve)
        # Its flow is drawn where it enters the pipe, and the rest of a loop must not feed that pipe.
        closed = None if network.on_branch(pipe) else pipe.id
        for share in _SHARES_OF_A_FLOW:
            (state,) = self.states.together([{start: share * flow}], closed, level)
            if not network.network.regulators or state.heads[start] >= network.nodes[start].elevation_m:
                break
        flow *= share
        state = state._replace(shut=state.shut - {pipe.id})
        if node != start:
            state = state._replace(flows={**state.flows, pipe.id: flow if start == pipe.from_node else -flow})
        cut = Cut(pipe.id, node, node != start)
        flows = {FACE if cut.face_on_pipe else node: flow}
        case = self._closure(kind, [valve], flows, state, cut)
        # What the valve cuts off stands still here, and is judged in the event of its own side.
        beyond = network.pipes.keys() - {each.id for each in self.joined_to(case.node, case.laid)}
        return case._replace(level=level, only_draining=frozenset(beyond))

    def _closure(
        self,
        kind: EventKind,
        devices: Sequence[Node | Valve],
        flows: Mapping[str, float],
        state: State,
        cut: Cut | None,
    ) -> Case:
        """`flows` has what each device stops, by the solver's node."""
        times, (event, laid) = (
            [*map(self.surge.closing_time, devices)],
            self.starts.event(state, cut, at_rest=True),
        )
        if not flows.keys() <= laid.seconds.keys():
            raise NotChecked("gap.isolated")
        after = max(self._after_closing(max(laid.seconds[node] for node in flows)), self._mass_swing(event))
        supplies = tuple(
            each._replace(flow=each.flow + flows.get(each.node, 0.0) / 1000) for each in event.supplies
        )
        draws = tuple(Draw(node, flows[node] / 1000, time) for node, time in zip(flows, times, strict=True))
        event = event._replace(duration=max(times) + after, supplies=supplies, draws=draws)
        step = min(min(times) / _STEPS_IN_A_CLOSURE, max(laid.seconds.values()) / STEPS_IN_A_WAY)
        return Case(kind, devices[0].id, draws[0].node, event, laid, step, tuple(devices))

    def _after_closing(self, way: float) -> float:
        constant = self.setting.constant
        return max(constant("closure_run_s"), 2 * way * constant("closure_round_trips"))

    def _mass_swing(self, event: Event) -> float:
        """The time in which a column swings up against the vessels on its line and back down, in s."""
        vessels = [each for each in event.vessels if each.node not in event.piping.roots]
        if not vessels:
            return 0.0
        inertia = distances(
            event.piping, event.piping.roots, lambda each: each.length / hydraulics.area(each.diameter)
        )
        give = 0.0
        for vessel in vessels:
            head = known(self.network.static_head_at, vessel.node) or vessel.level
            give += vessel.air / (vessel.exponent * (max(head - vessel.level, 0) + event.atmosphere))
        period = 2 * math.pi * math.sqrt(max(inertia[each.node] for each in vessels) * give / hydraulics.G)
        return min(0.75 * period, self.setting.constant("longest_run_s"))

    def beyond(self, valve: Valve) -> Case | None:
        """Return its downstream side, where the hydrants stay open; or None if no water runs there."""
        network, pipe, node = self.network, self.network.pipes[valve.pipe], self.surge.node_of(valve)
        state, flow = max(self.states.at_design_flow(pipe), key=lambda each: abs(each[1]))
        cut = Cut(pipe.id, node, node == (pipe.to_node if flow > 0 else pipe.from_node))
        near, far = (FACE, node) if cut.face_on_pipe else (node, FACE)
        if (
            abs(flow) <= NO_FLOW_LPS
            or far in network.sources
            or (far == node and len(network.links_at[node]) < 2)
        ):
            return None
        closing, flow = self.surge.closing_time(valve), abs(flow) / 1000
        event, laid = self.starts.event(state, cut, at_rest=False)
        draws = [Draw(near, flow, closing), Draw(far, -flow, closing)]
        if drains := far not in laid.seconds:
            # No other source feeds that side, so it is simulated alone.
            event, laid = self.starts.event(state, cut, at_rest=False, roots=(far,))
            event = event._replace(supplies=(Supply(far, self.states.head_at(node, state), holds=False),))
            draws = draws[1:]
        ways = distances(laid.piping, [far])
        way = max(ways.values())
        if not way:
            return None
        event = event._replace(duration=closing + self._after_closing(way), draws=(*event.draws, *draws))
        return Case(
            "beyond-valve",
            valve.id,
            far,
            with_draining(event, flow, 2 * way, self.setting) if drains else event,
            laid,
            min(closing / _STEPS_IN_A_CLOSURE, way / STEPS_IN_A_WAY),
            (valve,),
            "working",
            drains,
            self._only_draining(pipe, state, self.joined_to(far, laid), min(2 * way / closing, 1)),
        )

    def _only_draining(self, own: Pipe, state: State, pipes: Sequence[Pipe], share: float) -> frozenset[str]:
        """Return the pipes that stay above vapour pressure when a share of Joukowsky's fall reaches them."""
        setting = self.setting

        def fall(pipe: Pipe) -> float:
            speed = hydraulics.velocity(
                abs(state.flows.get(pipe.id, 0.0)) / 1000, size_of(pipe).bore_mm / 1000
            )
            return share * hydraulics.joukowsky(self.surge.speed(pipe), speed)

        # A valve in a short piece of another bore makes the wave of the line, and not that of the piece.
        at_valve = fall(own) if own.length_m >= setting.constant("short_piece_m") else 0.0
        vapour = setting.vapour_head - setting.constant("atmospheric_head_m")
        working = ((pipe, known(self.network.least_pressure, pipe)) for pipe in pipes)
        return frozenset(
            pipe.id
            for pipe, least in working
            if least and least.head - least.point.elevation - max(at_valve, fall(pipe)) > vapour
        )

    def joined_to(self, node: str, laid: Laid) -> list[Pipe]:
        """The pipes that a wave from a node can reach."""
        reached, conduits = distances(laid.piping, [node]), laid.piping.conduits
        numbers = (
            number
            for each, number in zip(conduits, laid.pipes.tolist(), strict=True)
            if each.start in reached
        )
        return [self.pipework.pipes[number] for number in dict.fromkeys(numbers)]
