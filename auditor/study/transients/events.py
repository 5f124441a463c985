"""Builds the events: a pump trips, a hydrant closes, a valve closes."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from auditor import hydraulics
from auditor.hydraulics.pump import shut_off_head
from auditor.hydraulics.transient import Draw, Event, Outlet, Pump, Supply, Throttle
from auditor.study.common.missing_data import NotChecked, known
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.pipework import FACE, Cut, Laid, Pipework, distances
from auditor.study.transients.states import State, States
from schemas.fittings import Valve
from schemas.links import Booster
from schemas.network import Node, Pipe, Source
from schemas.pump import CurvePoint, Drive
from schemas.text import say

Kind = Literal["pump-trip", "hydrant", "valve"]
_NO_FLOW_LPS = 1e-6
_MOST_SHIFTS = 12
_USUAL_SHUT_OFF = 4 / 3
_STEPS_IN_A_CLOSURE, _STEPS_IN_A_WAY = 10, 4
_COST_OF_AN_EVENT = 0.2
"""For each pipe, in the units of a budget: building it, and reading its run."""


class Case(NamedTuple):
    kind: Kind
    subject: str
    node: str
    """The solver's, at which it happens."""
    event: Event
    laid: Laid
    longest_step: float
    """That still resolves it, in s."""


class Events:
    def __init__(self, surge: SurgeStudy) -> None:
        self.surge, self.network, self.setting = surge, surge.network, surge.setting
        self.pipework, self.states = Pipework(surge), States(surge.network)

    def hydrants(self, nodes: Sequence[Node]) -> Iterator[Case]:
        draws = [(node.id, self.surge.stopped_flow(node)) for node in nodes]
        for node, (_, flow), state in zip(nodes, draws, self.states.alone(draws), strict=True):
            yield self._closure("hydrant", node, node.id, flow, state, None)

    def valve(self, valve: Valve) -> Case:
        network, pipe = self.network, self.network.pipes[valve.pipe]
        flow, node = float(network.flow(pipe)), self.surge.node_of(valve)
        _, upstream, downstream = network.link(pipe)
        start = downstream if pipe.id in network.busiest(pipe).reversed else upstream
        # Its flow is drawn where it enters the pipe, and the rest of a loop must not feed that pipe.
        (state,) = self.states.alone([(start, flow)], None if network.on_branch(pipe) else pipe.id)
        state = state._replace(shut=state.shut - {pipe.id})
        if node != start:
            state = state._replace(flows={**state.flows, pipe.id: flow if start == pipe.from_node else -flow})
        cut = Cut(pipe.id, node, node != start)
        return self._closure("valve", valve, FACE if cut.face_on_pipe else node, flow, state, cut)

    def _closure(
        self, kind: Kind, device: Node | Valve, node: str, flow: float, state: State, cut: Cut | None
    ) -> Case:
        closing, (event, laid) = self.surge.closing_time(device), self._steady(state, cut, at_rest=True)
        if node not in laid.seconds:
            raise NotChecked("gap.isolated")
        way, constant = laid.seconds[node], self.setting.constant
        after = max(
            constant("closure_run_s"), 2 * way * constant("closure_round_trips"), self._mass_swing(event)
        )
        supplies = tuple(
            each._replace(flow=each.flow + flow / 1000) if each.node == node else each
            for each in event.supplies
        )
        event = event._replace(
            duration=closing + after, supplies=supplies, draws=(Draw(node, flow / 1000, closing),)
        )
        step = min(closing / _STEPS_IN_A_CLOSURE, max(laid.seconds.values()) / _STEPS_IN_A_WAY)
        return Case(kind, device.id, node, event, laid, step)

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

    def trips(self, pump: Source | Booster) -> list[Case]:
        """From the state in which it gives the most, and then from the other shifts that come near that."""
        states = self.states.at_design_flow(pump)
        most = states[0][1]
        if most < -_NO_FLOW_LPS or (isinstance(pump, Booster) and most <= 0):
            raise NotChecked(say("gap.not-pumping", pump=pump.id))
        others = [state for state, flow in states[1:_MOST_SHIFTS] if 2 * flow > most]
        return [self._trip(pump, state) for state in (states[0][0], *others)]

    def _trip(self, pump: Source | Booster, state: State) -> Case:
        event, laid = self._steady(state, None, at_rest=False)
        node = pump.node if isinstance(pump, Source) else pump.to_node
        # Pumps that stand together share their power, however they are written down.
        metres = distances(event.piping, [node], lambda each: each.length)
        near = {name for name in metres if metres[name] <= self.setting.constant("one_station_m")}
        fed_from = [each.node for each in event.supplies if each.node not in near or not each.check_valve]
        for supply in (each for each in event.supplies if each.check_valve):
            event = self._on_its_curve(event, supply, stops=supply.node in near)
        for booster in (each for each in self.network.network.pumps if each.to_node in near):
            event = self._pumps_stop(event, booster)
        ways, constant = distances(event.piping, [node]), self.setting.constant
        round_trip, longest = 2 * max(ways.values()), constant("longest_run_s")
        # A source behind an in-line pump is not downstream of it.
        if any(each in ways for each in fed_from) and (
            isinstance(pump, Source) or pump.id in self.network.looped
        ):
            duration = min(max(constant("trip_run_s"), round_trip * constant("trip_round_trips")), longest)
            event = event._replace(duration=duration, longest=longest * bool(event.vessels))
        else:
            event = event._replace(
                duration=max(constant("trip_run_s"), round_trip * constant("draining_round_trips"))
            )
        event = event._replace(sudden=not any(each.node == node for each in event.vessels))
        return Case("pump-trip", pump.id, node, event, laid, round_trip / 2 / _STEPS_IN_A_WAY)

    def joined_to(self, node: str, laid: Laid) -> list[Pipe]:
        """The pipes that a wave from a node can reach."""
        reached, conduits = distances(laid.piping, [node]), laid.piping.conduits
        numbers = (
            number
            for each, number in zip(conduits, laid.pipes.tolist(), strict=True)
            if each.start in reached
        )
        return [self.pipework.pipes[number] for number in dict.fromkeys(numbers)]

    def _on_its_curve(self, event: Event, supply: Supply, *, stops: bool) -> Event:
        source, flow = self.network.sources[supply.node], 1000 * max(supply.flow, 0)
        pump, level = source.pump, self.network.nodes[source.node].elevation_m
        assert pump is not None
        if pump.suction_lift_m is None:
            self.setting.assume("assume.sump", source=source.node)
        sump = min(level - (pump.suction_lift_m or 0.0), source.head_m)
        lift, each = source.head_m - sump, flow / pump.running
        running_down = self._run_down(pump, each, lift, pump.efficiency) if stops else math.inf
        stopping = Pump(
            None, source.node, flow / 1000, lift, running_down, _shut_off(pump.curve, 1.0, lift), sump
        )
        supplies = tuple(each for each in event.supplies if each.node != source.node)
        return event._replace(supplies=supplies, pumps=(*event.pumps, stopping))

    def _pumps_stop(self, event: Event, pump: Booster) -> Event:
        """Those in parallel share their power, and the quickest to stop stands for them."""
        ends = pump.from_node, pump.to_node
        together = [each for each in self.network.network.pumps if (each.from_node, each.to_node) == ends]
        pumps = (
            each._replace(
                run_down=min(
                    self._run_down(drive, 1000 * each.flow, each.lift, drive.efficiency) for drive in together
                )
            )
            if (each.start, each.end) == ends
            else each
            for each in event.pumps
        )
        return event._replace(pumps=tuple(pumps))

    def _run_down(self, pump: Drive, flow_lps: float, lift: float, efficiency: float | None) -> float:
        """I·ω² over the shaft power: the time in which its speed halves."""
        if not (pump.inertia_kgm2 and pump.speed_rpm and flow_lps > 0 and lift > 0):
            return 0.0
        power = hydraulics.shaft_power(
            flow_lps / 1000, lift, efficiency or self.setting.constant("usual_pump_efficiency")
        )
        return pump.inertia_kgm2 * (math.pi * pump.speed_rpm / 30) ** 2 / power

    def _steady(self, state: State, cut: Cut | None, *, at_rest: bool) -> tuple[Event, Laid]:
        """Nothing happens in it yet. `at_rest` is for a closure, whose one draw is added later."""
        network, pipework = self.network, self.pipework
        self.setting.spend(_COST_OF_AN_EVENT)
        shut = frozenset(
            name
            for name in state.shut - network.closed
            if name in network.pipes and not network.pipes[name].check_valve
        )
        laid = pipework.laid(tuple(state.levels), shut, cut)
        reached, outflows, flows = laid.seconds, self.states.outflows(state), []
        if cut and cut.face_on_pipe:  # what the pipe carries never reaches the node
            outflows[cut.node] = outflows.get(cut.node, 0.0) - abs(state.flows.get(cut.pipe, 0.0))
        for name, flow in state.flows.items():
            if pipe := network.pipes.get(name):
                onwards = flow / 1000 if name in network.layout.forwards else -flow / 1000
                per_metre = pipework.resistance(pipe, onwards)
                flows += [(each.id, onwards, per_metre * each.length) for each, _ in pipework.conduits[name]]
        supplies = tuple(
            Supply(name, level, bool(network.sources[name].pump) and given >= -_NO_FLOW_LPS, given)
            for name, level in state.levels.items()
            for given in [round(-outflows.get(name, 0.0), 9) / 1000]
        )
        drawn = {
            name: flow / 1000
            for name, flow in outflows.items()
            if not at_rest
            and abs(flow) > _NO_FLOW_LPS
            and name in laid.piping.kept
            and name not in state.levels
        }
        devices = [*self._devices(state, laid)]
        event = Event(
            laid.piping,
            0.0,
            supplies,
            tuple(flows),
            tuple(Draw(name, flow) for name, flow in drawn.items() if flow < 0),
            tuple(
                Outlet(name, network.nodes[name].elevation_m, flow)
                for name, flow in drawn.items()
                if flow > 0
            ),
            tuple(each for each in devices if isinstance(each, Pump)),
            tuple(each for each in devices if isinstance(each, Throttle)),
            **pipework.protection(reached, self._working_head if at_rest else lambda _: None),
        )
        return event, laid

    def _working_head(self, node: str) -> float | None:
        return known(lambda: self.network.lowest_heads(node).at[node])

    def _devices(self, state: State, laid: Laid) -> Iterator[Pump | Throttle]:
        network, links = self.network, set(laid.piping.links)

        def drop(start: str, end: str) -> float:
            one, other = (
                state.heads[name] if name in state.heads else network.static_head_at(name)
                for name in (start, end)
            )
            return one - other

        for device in network.network.devices if links else ():
            ends, flow = (device.from_node, device.to_node), state.flows.get(device.id, 0.0) / 1000
            if device.id in network.closed or ends[0] not in laid.seconds:
                continue
            if not isinstance(device, Booster):
                valve = Throttle(*ends, flow, drop(*ends), device.type in ("prv", "psv") and not device.open)
                reduces = valve.one_way and device.type == "prv"
                yield valve._replace(setting=network.static_head_at(ends[1])) if reduces else valve
            elif device.id in state.shut:
                yield Throttle(*ends, 0.0, drop(*ends), True)
            else:
                lift = -drop(*ends)
                held = device.regulation or not device.curve
                yield Pump(
                    *ends, flow, lift, math.inf, 1.0 if held else _shut_off(device.curve, device.speed, lift)
                )
        for pipe in self.pipework.pipes if links else ():
            if (ends := (pipe.from_node, self.pipework.behind_check_valve(pipe))) in links and (
                ends[0] in laid.seconds
            ):
                flow = max(state.flows.get(pipe.id, 0.0), 0.0) / 1000
                yield Throttle(
                    *ends, flow, 0.0 if flow else min(drop(pipe.from_node, pipe.to_node), 0.0), True
                )


def _shut_off(curve: Sequence[CurvePoint] | None, speed: float, lift: float) -> float:
    """Its head at no flow, over its lift."""
    if not curve or lift <= 0:
        return _USUAL_SHUT_OFF
    return max(shut_off_head([(point.flow_lps, point.head_m) for point in curve]) * speed**2 / lift, 1.0)
