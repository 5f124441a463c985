"""The pressure at a network's sources and outlets."""

from auditor.study.network.study import NetworkStudy
from auditor.study.supply.pumps import PumpStudy
from schemas.network import Node, Source
from schemas.text import Figure, Formula

AT_OUTLET = Formula("step.at-outlet", "Ha", "{P} − {hh} − {zo}", "m")
AT_SOURCE = Formula("step.at-source", "Hd", "{H0} − {z}", "m")
_STALLED_LPS = 0.1


def at_outlet(node: Node, network: NetworkStudy) -> Figure:
    pressure, loss = network.supply_pressure(node), node.hydrant_loss_m
    if loss is None:
        loss = network.setting.margin("hydrant_loss_m")
        network.setting.assume("assume.hydrant-loss")
    height = _outlet_height(node, network)
    return AT_OUTLET(pressure - loss - height, P=pressure, hh=loss, zo=height)


def highest_at_outlet(node: Node, flow_lps: float, head: float, network: NetworkStudy) -> Figure:
    """`head` is the node's when only this flow is drawn, and every source is at its highest level."""
    pressure = head - _fall_from_shut_off(node, flow_lps, network) - node.elevation_m
    # The loss that is stated is for the outlet's own flow, and a smaller flow loses less.
    share = min(flow_lps / node.outlet_flow_lps, 1.0) if node.outlet_flow_lps else 0.0
    loss, height = (node.hydrant_loss_m or 0.0) * share**2, _outlet_height(node, network)
    return AT_OUTLET(pressure - loss - height, P=pressure, hh=loss, zo=height)


def _fall_from_shut_off(node: Node, flow_lps: float, network: NetworkStudy) -> float:
    """Return how far below its shut-off head the one pump of a farm's network works at a flow."""
    source = network.sources[network.source_of[node.id]]
    pump = source.pump
    if not (network.is_plain_tree and pump and pump.curve) or pump.regulation or pump.curve[0].flow_lps:
        return 0.0
    fall = pump.curve[0].head_m - PumpStudy(pump, flow_lps, network.setting).head
    return max(min(fall, network.statics.highest_head(source) - source.head_m), 0.0)


def _outlet_height(node: Node, network: NetworkStudy) -> float:
    if node.outlet_height_m is not None:
        return node.outlet_height_m
    network.setting.assume("assume.outlet-height")
    return 0.0 if node.ground_m is None else max(node.ground_m - node.elevation_m, 0.0)


def at_source(source: Source, network: NetworkStudy) -> Figure:
    """Return the pressure that a station must give. If its tank overcomes it, it must reach the tank."""
    level, head = network.nodes[source.node].elevation_m, source.head_m
    if source.node in network.stations.towards_tanks and network.outflow(source) < _STALLED_LPS:
        head = max(head, network.lowest_heads(source.node).true_heads[source.node])
    return AT_SOURCE(head - level, H0=head, z=level)
