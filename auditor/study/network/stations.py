"""Pumping stations whose head follows their curve, and not the `head_m` that is stated for them."""

from collections.abc import Collection

import numpy as np

from auditor.epanet.solver import Solution
from auditor.hydraulics.loops import Array
from auditor.hydraulics.pump import parabola
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import need, once
from auditor.study.network.layout import Layout
from schemas.links import Booster
from schemas.network import Network, Node, Source
from schemas.pump import CurvePoint, Pump

_STEEPER_BEYOND = 3
_POINTS = 41
_LEAST_FALL_M = 1e-4
"""From one point of a curve to the next. EPANET refuses a curve that is level anywhere."""
_RUN_OUT_M = 2000.0
"""How far a curve is carried down past its end, so that every demand has a solution."""


def curve_of(pump: Pump) -> list[tuple[float, float]]:
    """Return one pump's curve, or the parabola through its duty point. It is empty if neither is given."""
    if pump.curve:
        return [(point.flow_lps, point.head_m) for point in pump.curve]
    return parabola(pump.flow_lps, pump.head_m) if pump.flow_lps and pump.head_m else []


class Stations:
    def __init__(self, layout: Layout, setting: Conditions) -> None:
        self.layout, self.setting = layout, setting

    @once
    def towards_tanks(self) -> list[str]:
        """The stations of fixed speed that are joined to a tank or a reservoir, which sets their head."""
        layout = self.layout
        return [
            name
            for name, source in (layout.sources.items() if layout.looped else ())
            if source.pump
            and source.pump.regulation != "variable_speed"
            and curve_of(source.pump)
            and not all(layout.sources[other].pump for other in layout.joined_sources[name])
        ]

    @once
    def under_random_demands(self) -> list[str]:
        """The stations that follow their curve when a network with loops is sampled."""
        return [
            name
            for name, source in (self.layout.sources.items() if self.layout.looped else ())
            if name in self.towards_tanks or (source.pump and source.pump.curve)
        ]

    def head(self, source: Source, flows: Array, *, held: bool = False) -> Array:
        """Return its level at some flows in L/s. Past the end of its curve, it is taken to fall steeply.

        If `held`, a station towards a tank gives no more than its `head_m`, as a regulated one never does.
        """
        pump = need(source.pump, "pump", source.node)
        known_flows, heads = np.array(curve_of(pump)).T
        each = flows / pump.running
        lift = np.interp(each, known_flows, heads) - _fall_beyond(pump) * np.maximum(
            each - known_flows[-1], 0
        )
        sump = self.layout.nodes[source.node].elevation_m - need(
            pump.suction_lift_m, "pump.suction_lift_m", source.node
        )
        head = sump + lift - (pump.foot_valve_loss_m or 0) - self._suction_friction(pump) * each**2
        is_held = held if source.node in self.towards_tanks else pump.regulation
        return np.asarray(np.minimum(head, source.head_m) if is_held else head)

    def _suction_friction(self, pump: Pump) -> float:
        """For 1 L/s, as it is in the middle of the pump's curve."""
        if not (pump.suction_length_m and pump.suction_diameter_mm):
            return 0.0
        flow = curve_of(pump)[-1][0] / 2
        gradient = self.setting.pipe_flow(
            flow, pump.suction_diameter_mm, pump.suction_roughness_mm or 0
        ).gradient
        return self.setting.constant("suction_loss_factor") * gradient * pump.suction_length_m / flow**2

    def as_pumps(self, network: Network, names: Collection[str], *, held: bool) -> Network:
        """Return the network with each of these stations as EPANET knows one: a sump, and a pump from it."""
        sources, nodes, pumps = [each for each in network.sources if each.node not in names], [], []
        for name in names:
            source, sump = self.layout.sources[name], _sump_of(name)
            flows, heads = self._falling_curve(source, held)
            curve = tuple(
                CurvePoint.model_construct(flow_lps=flow, head_m=head)
                for flow, head in zip(flows.tolist(), (heads - heads[-1]).tolist(), strict=True)
            )
            sources.append(Source.model_construct(node=sump, head_m=float(heads[-1])))
            nodes.append(Node.model_construct(id=sump, elevation_m=float(heads[-1])))
            pumps.append(Booster.model_construct(id=sump, from_node=sump, to_node=name, curve=curve))
        return network.model_copy(
            update={
                "sources": tuple(sources),
                "nodes": (*network.nodes, *nodes),
                "pumps": (*network.pumps, *pumps),
            }
        )

    def _falling_curve(self, source: Source, held: bool) -> tuple[Array, Array]:
        """Return the whole station's flows and levels, without any hump, which EPANET refuses."""
        pump = need(source.pump, "pump", source.node)
        given = [flow for flow, _ in curve_of(pump)]
        flows = pump.running * np.unique(np.r_[np.linspace(0, given[-1], _POINTS), given].round(6))
        heads = self.head(source, flows, held=held)
        if source.node in self.towards_tanks and not held:
            heads = np.maximum.accumulate(heads[::-1])[::-1]  # the greater flow is the safe one
        else:
            heads = np.minimum.accumulate(heads)  # the lower pressure is the safe one
        heads = heads - _LEAST_FALL_M * np.arange(len(heads))
        run_out = flows[-1] + pump.running * _RUN_OUT_M / _fall_beyond(pump)
        return np.r_[flows, run_out], np.r_[heads, heads[-1] - _RUN_OUT_M]


def without_sumps(solution: Solution, names: Collection[str]) -> Solution:
    """Return a solution of `Stations.as_pumps` with only the design's own nodes and links."""
    added = {*map(_sump_of, names)}
    if not added:
        return solution
    return solution._replace(
        heads={name: head for name, head in solution.heads.items() if name not in added},
        device_flows={name: flow for name, flow in solution.device_flows.items() if name not in added},
        shut=solution.shut - added,
    )


def _sump_of(name: str) -> str:
    # No id in a design holds a tab, and a message that names this one still reads well.
    return f"{name}\t"


def _fall_beyond(pump: Pump) -> float:
    """In m for each L/s of one pump."""
    points = curve_of(pump)
    (flow, head), (last_flow, last_head) = points[-2:]
    slope = max((head - last_head) / (last_flow - flow), last_head / last_flow)
    return _STEEPER_BEYOND * (slope or max(points[0][1], 1.0) / last_flow)
