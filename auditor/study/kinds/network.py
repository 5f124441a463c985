"""What the collective network brings to an audit."""

from collections.abc import Callable, Iterator, Set
from decimal import Decimal
from typing import Any

from auditor.study.common.conditions import size_of
from auditor.study.figures.drawings import add_network
from auditor.study.figures.surge_lines import Surges
from auditor.study.kinds.claims import Claim, Claims, always, claimants_among, nearer_minimum
from auditor.study.kinds.description import KindStudy, Studies
from auditor.study.supply.pumps import Station
from auditor.study.supply.yields import Intake
from schemas.design import Design
from schemas.drawings import Drawings
from schemas.fittings import Valve
from schemas.network import Node, Pipe
from schemas.network_kind import NETWORK


def _of_pipe(pipe: Pipe, ctx: Studies) -> Iterator[Claim]:
    network = ctx.network

    def slow() -> bool:
        most = ctx.study_limit("highest_velocity").step(size_of(pipe).bore_mm)
        return nearer_minimum(network.velocity(pipe), ctx.study_limit("lowest_velocity"), most)

    yield Claim("declared_flow_lps", "L/s", lambda: network.flow(pipe), slow)
    yield Claim("declared_velocity_ms", "m/s", lambda: network.velocity(pipe), slow)
    yield Claim("declared_loss_m", "m", lambda: network.design_loss(pipe))

    def friction(stated: Decimal | None, metres: float) -> float:
        """Sheets differ on whether it holds the local losses, so the nearer reading counts."""
        bare = network.gradient(pipe, network.flow(pipe), size_of(pipe).bore_mm) * metres
        return min(
            bare, bare * (1 + network.local_losses / 100), key=lambda each: abs(each - float(stated or 0))
        )

    yield Claim("declared_friction_m", "m", lambda: friction(pipe.declared_friction_m, pipe.length_m))
    yield Claim("declared_gradient_permille", "‰", lambda: friction(pipe.declared_gradient_permille, 1000))


def _of_node(node: Node, ctx: Studies) -> Iterator[Claim]:
    yield Claim("declared_pressure_m", "m", lambda: ctx.network.supply_pressure(node), always)
    yield Claim("declared_head_m", "m", lambda: ctx.network.lowest_while_open(node.id).at[node.id], always)
    yield Claim("declared_static_m", "m", lambda: ctx.network.static_head_at(node.id) - node.elevation_m)
    yield _surge(node, ctx, lambda: ctx.surge.at_hydrant(node).rise)


def _of_valve(valve: Valve, ctx: Studies) -> Iterator[Claim]:
    yield _surge(valve, ctx, lambda: ctx.surge.at_valve(valve).rise)


def _surge(device: Node | Valve, ctx: Studies, simplified: Callable[[], float]) -> Claim:
    def simulated() -> float:
        return ctx.closures.rise(device)

    if device.declared_surge_m is None or ctx.surge.holds_for(device):
        return Claim("declared_surge_m", "m", simplified)
    return Claim("declared_surge_m", "m", simulated, swing=simulated)


def _claimants(ctx: Studies) -> Iterator[Claims]:
    def among(kind: str, key: str, claims_of: Callable[[Any, Studies], Iterator[Claim]]) -> Iterator[Claims]:
        elements = NETWORK.records(ctx.design, key)
        return claimants_among(kind, NETWORK.path(key), elements, lambda element: claims_of(element, ctx))

    yield from among("pipe", "pipes", _of_pipe)
    yield from among("node", "nodes", _of_node)
    yield from among("valve", "valves", _of_valve)


def _stations(design: Design) -> Iterator[Station]:
    for source in NETWORK.records(design, "sources"):
        if source.pump:
            path = ("network", "sources", source.id, "pump")
            yield Station(
                source.id, "source", source.pump, path, ("source", source.id), ("node", source.id), source
            )
    for pump in NETWORK.records(design, "pumps"):
        yield Station(pump.id, "pump", pump, ("network", "pumps", pump.id), ("pump", pump.id), None, pump)


def _intakes(design: Design) -> Iterator[Intake]:
    for source in NETWORK.records(design, "sources"):
        if source.yield_lps:
            path = ("network", "sources", source.id)
            yield Intake(source.id, "source", source, path, ("source", source.id), ("node", source.id))


def _add_figures(drawings: Drawings, ctx: Studies, _troubled: Set[str]) -> Drawings:
    return add_network(drawings, ctx.network, Surges(ctx.transients_run(), ctx.trips))


NETWORK_STUDY = KindStudy(
    kind=NETWORK,
    stations=_stations,
    intakes=_intakes,
    claimants=_claimants,
    add_figures=_add_figures,
    blocks=lambda ctx: ctx.anchors.blocks(),
)
