"""Turns a steady state into the start of an event."""

import math
from collections.abc import Iterator, Mapping, Sequence

from auditor.hydraulics.pump import shut_off_head
from auditor.hydraulics.transient import Draw, Event, Outlet, Pump, Supply, Throttle
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import known
from auditor.study.transients.pipework import Cut, Laid, Pipework
from auditor.study.transients.states import NO_FLOW_LPS, State, States
from schemas.links import Booster
from schemas.pump import CurvePoint

STEPS_IN_A_WAY = 4
_USUAL_SHUT_OFF = 4 / 3
_COST_OF_AN_EVENT = 0.2
"""For each pipe, in the units of a budget: building it, and reading its run."""


class Starts:
    def __init__(self, pipework: Pipework, states: States) -> None:
        self.pipework, self.states = pipework, states
        self.network, self.setting = pipework.network, pipework.setting

    def event(
        self, state: State, cut: Cut | None, *, at_rest: bool, roots: tuple[str, ...] | None = None
    ) -> tuple[Event, Laid]:
        """Return an event in which nothing happens yet. With `at_rest` no hydrant is open in it.

        `roots` are the nodes where water enters, if they are not the state's sources.
        """
        network, pipework = self.network, self.pipework
        self.setting.spend(_COST_OF_AN_EVENT)
        shut = frozenset(
            name
            for name in state.shut - network.closed
            if name in network.pipes and not network.pipes[name].check_valve
        )
        laid = pipework.laid(roots or tuple(state.levels), shut, cut)
        reached, outflows = laid.seconds, self.states.outflows(state)
        if at_rest and cut and cut.face_on_pipe:  # what the pipe carries never reaches the node
            outflows[cut.node] = outflows.get(cut.node, 0.0) - abs(state.flows.get(cut.pipe, 0.0))
        flows = self._conduit_flows(state)
        supplies = self._supplies(state, outflows, laid)
        drawn = {
            name: flow / 1000
            for name, flow in outflows.items()
            if not at_rest
            and abs(flow) > NO_FLOW_LPS
            and name in laid.piping.kept
            and name in reached
            and name not in state.levels
        }
        devices = [*self._devices(state, laid)]
        event = Event(
            laid.piping,
            0.0,
            supplies,
            flows,
            tuple(Draw(name, flow) for name, flow in drawn.items() if flow < 0),
            tuple(
                Outlet(name, network.nodes[name].elevation_m, flow)
                for name, flow in drawn.items()
                if flow > 0
            ),
            tuple(each for each in devices if isinstance(each, Pump)),
            tuple(each for each in devices if isinstance(each, Throttle)),
            **pipework.protection(reached, self._working_head if at_rest else lambda _: None, cut),
        )
        return event, laid

    def _conduit_flows(self, state: State) -> tuple[tuple[str, float, float], ...]:
        """Return the id, the flow in m³/s and the resistance of each conduit."""
        network, pipework, flows = self.network, self.pipework, []
        for name, flow in state.flows.items():
            if pipe := network.pipes.get(name):
                onwards = flow / 1000 if name in network.layout.forwards else -flow / 1000
                per_metre = pipework.resistance(pipe, onwards)
                flows += [(each.id, onwards, per_metre * each.length) for each, _ in pipework.conduits[name]]
        return tuple(flows)

    def _supplies(self, state: State, outflows: Mapping[str, float], laid: Laid) -> tuple[Supply, ...]:
        return tuple(
            Supply(name, level, bool(self.network.sources[name].pump) and given >= -NO_FLOW_LPS, given)
            for name, level in state.levels.items()
            if name in laid.seconds
            for given in [round(-outflows.get(name, 0.0), 9) / 1000]
        )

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
                    *ends,
                    flow,
                    lift,
                    math.inf,
                    1.0 if held else shut_off_share(device.curve, device.speed, lift),
                )
        for pipe in self.pipework.pipes if links else ():
            if (ends := (pipe.from_node, self.pipework.behind_check_valve(pipe))) in links and (
                ends[0] in laid.seconds
            ):
                flow = max(state.flows.get(pipe.id, 0.0), 0.0) / 1000
                yield Throttle(
                    *ends, flow, 0.0 if flow else min(drop(pipe.from_node, pipe.to_node), 0.0), True
                )


def with_draining(event: Event, flow: float, round_trip: float, setting: Conditions) -> Event:
    """Return it run on until its wave has ended, which is some round trips after its vessels are spent."""
    if not event.vessels:
        return event
    return event._replace(
        longest=setting.constant("longest_run_s"),
        run_on=round_trip * setting.constant("draining_round_trips"),
        spent_flow=flow * setting.constant("spent_vessel_percent") / 100,
    )


def shut_off_share(curve: Sequence[CurvePoint] | None, speed: float, lift: float) -> float:
    """Its head at no flow, over its lift."""
    if not curve or lift <= 0:
        return _USUAL_SHUT_OFF
    return max(shut_off_head([(point.flow_lps, point.head_m) for point in curve]) * speed**2 / lift, 1.0)
