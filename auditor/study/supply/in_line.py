"""A pump between two nodes, at the operating point that the network gives it."""

from auditor.hydraulics.pump import largest_flow, shut_off_head
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotApplicable, NotChecked
from auditor.study.network.study import NetworkStudy
from auditor.study.supply.pumps import PumpStudy
from schemas.links import Booster
from schemas.pump import Drive, Pump
from schemas.text import say

_LEVELS_AGREE_M = 0.5


def curve_ends(pump: Booster) -> tuple[float, float]:
    """Return the pump's head at no flow and its largest flow, both at its highest speed."""
    if not pump.curve:
        raise NotChecked("gap.power-pump")
    points = [(point.flow_lps, point.head_m) for point in pump.curve]
    return shut_off_head(points) * pump.speed**2, largest_flow(points) * pump.speed


def operating_points(pump: Booster, network: NetworkStudy) -> list[tuple[float, float, float]]:
    """Return for each loading the pump's flow in L/s, the head across it, and the head at its inlet."""
    if pump.id in network.closed:
        twins = (
            each
            for each in network.network.pumps
            if (each.from_node, each.to_node) == (pump.from_node, pump.to_node)
        )
        if any(each.id not in network.closed for each in twins):
            raise NotApplicable("none.standby")
        raise NotChecked(say("gap.not-pumping", pump=pump.id))
    found = []
    for heads, summed in zip(network.heads, network.summed, strict=True):
        flows = heads.solution.device_flows if heads.solution else summed.flows
        if pump.id not in flows or (heads.solution is None and pump.id in network.looped):
            raise NotChecked("gap.clement-in-loop")
        at = heads.true_heads
        if pump.from_node in at and pump.to_node in at:
            found.append((flows[pump.id], at[pump.to_node] - at[pump.from_node], at[pump.from_node]))
    if not found:
        raise NotChecked("gap.isolated")
    return found


def in_line(pump: Booster, network: NetworkStudy) -> PumpStudy:
    """Return the pump's study at its largest flow, and at the head that then needs most power."""
    running = [point for point in operating_points(pump, network) if point[0] > 0]
    if not running:
        raise NotChecked(say("gap.not-pumping", pump=pump.id))
    flow, keys = max(each for each, _, _ in running), {key: getattr(pump, key) for key in Drive.model_fields}
    inlet, axis = min(head for _, _, head in running), network.nodes[pump.to_node].elevation_m
    if pump.from_node in network.sources:
        keys["suction_lift_m"] = axis - inlet if pump.suction_lift_m is None else pump.suction_lift_m
        if keys["suction_lift_m"] < axis - inlet - _LEVELS_AGREE_M:
            network.setting.assume(
                "assume.lift-stated", pump=pump.id, lift=keys["suction_lift_m"], rise=axis - inlet
            )
    else:
        # The network has its suction pipe, and the losses in it.
        pipes = [
            network.pipes[link.id] for link in network.links_at[pump.from_node] if link.id in network.pipes
        ]
        keys |= {"suction_lift_m": network.nodes[pump.from_node].elevation_m - inlet, "suction_length_m": 0.0}
        keys["foot_valve_loss_m"] = pump.foot_valve_loss_m or 0.0
        keys["suction_diameter_mm"] = pump.suction_diameter_mm or max(
            (size_of(each).bore_mm for each in pipes), default=None
        )
    head = max(each * lift for each, lift, _ in running) / flow
    return PumpStudy(Pump.model_construct(**keys, flow_lps=flow, head_m=head), flow, network.setting)
