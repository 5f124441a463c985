"""The tables that a report prints beside the findings."""

from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known
from auditor.study.common.ordering import natural_order
from auditor.study.network.study import NetworkStudy
from schemas.network import Node, Pipe
from schemas.result import NodeRow, PipeRow, Role


def pipe_schedule(study: NetworkStudy) -> tuple[PipeRow, ...]:
    """From the source outwards, each branch to its end, so that a reader can add up the losses."""
    return tuple(_pipe_row(pipe, study) for pipe in study.outwards)


def _pipe_row(pipe: Pipe, study: NetworkStudy) -> PipeRow:
    link, size, flow = study.link(pipe), known(size_of, pipe), known(study.flow, pipe)
    if known(study.direction, pipe) == -1:
        link = link._replace(upstream=link.downstream, downstream=link.upstream)
    factor = None
    if size and flow and pipe.roughness_mm is not None:
        factor = study.setting.pipe_flow(flow, size.bore_mm, pipe.roughness_mm).friction_factor
    return PipeRow(
        pipe.id,
        link.upstream,
        link.downstream,
        pipe.length_m,
        pipe.material,
        pipe.class_atm,
        size.outer_mm if size else None,
        size.bore_mm if size else None,
        plain(flow),
        plain(known(study.velocity, pipe)),
        factor,
        None if flow is None else known(study.loss, pipe, flow),
        plain(known(study.pressure, study.nodes[link.downstream])),
        plain(known(study.static_pressure, pipe)),
    )


def node_schedule(study: NetworkStudy) -> tuple[NodeRow, ...]:
    return tuple(_node_row(study.nodes[name], study) for name in sorted(study.nodes, key=natural_order))


def role_of(node: Node, study: NetworkStudy) -> Role:
    return "source" if node.id in study.sources else "hydrant" if node.is_hydrant else "junction"


def _node_row(node: Node, study: NetworkStudy) -> NodeRow:
    pressure = plain(known(study.pressure, node))
    return NodeRow(
        node.id,
        role_of(node, study),
        node.elevation_m,
        node.outlets,
        node.outlet_flow_lps,
        node.demand_lps,
        None if pressure is None else pressure + node.elevation_m,
        pressure,
        node.required_pressure_m,
        plain(known(study.static_at, node.id)),
        plain(known(study.supply_pressure, node)) if node.is_hydrant else None,
        None if pressure is None else max(each.at[node.id] for each in study.heads if node.id in each.at),
    )


def plain(figure: float | None) -> float | None:
    """The number without its working."""
    return None if figure is None else float(figure)
