"""The pressure at a network's sources and outlets."""

from auditor.study.network.study import NetworkStudy
from schemas.network import Node, Source
from schemas.text import Figure, Formula

AT_OUTLET = Formula("step.at-outlet", "Ha", "{P} − {hh} − {zo}", "m")
AT_SOURCE = Formula("step.at-source", "Hd", "{H0} − {z}", "m")
_STALLED_LPS = 0.1


def at_outlet(node: Node, network: NetworkStudy) -> Figure:
    pressure, loss, height = network.supply_pressure(node), node.hydrant_loss_m, node.outlet_height_m
    if loss is None:
        loss = network.setting.margin("hydrant_loss_m")
        network.setting.assume("assume.hydrant-loss")
    if height is None:
        height = 0.0 if node.ground_m is None else max(node.ground_m - node.elevation_m, 0.0)
        network.setting.assume("assume.outlet-height")
    return AT_OUTLET(pressure - loss - height, P=pressure, hh=loss, zo=height)


def at_source(source: Source, network: NetworkStudy) -> Figure:
    """The pressure that a station must give. One that its tank overcomes must at least reach the tank."""
    level, head = network.nodes[source.node].elevation_m, source.head_m
    if source.node in network.stations.towards_tanks and network.outflow(source) < _STALLED_LPS:
        head = max(head, network.lowest_heads(source.node).true_heads[source.node])
    return AT_SOURCE(head - level, H0=head, z=level)
