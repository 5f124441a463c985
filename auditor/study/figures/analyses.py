"""The figures behind the drawings of service and cost. Each is made only if its rule was run."""

from collections import defaultdict
from collections.abc import Set
from typing import TYPE_CHECKING

from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known
from schemas.drawings import CostCurve, Drawings, HydrantService, SizeLength
from schemas.network import Source

if TYPE_CHECKING:
    from auditor.authoring.context import Context

_MOST_OF_A_KIND = 4


def with_analyses(drawings: Drawings, ctx: "Context", rules: Set[str]) -> Drawings:
    if ctx.design.network is None:
        return drawings
    if "hydrant.reliability" in rules and (hydrants := known(_hydrants, ctx)):
        drawings = drawings._replace(service=hydrants, head_curves=tuple(ctx.service.head_curves()))
    if "economy.pipe-series" in rules:
        drawings = drawings._replace(series=(known(lambda: ctx.prices.series()) or ())[:_MOST_OF_A_KIND])
    if "economy.diameters" in rules:
        drawings = drawings._replace(sizes=known(_lengths, ctx) or ())
    if "economy.pumping-head" in rules:
        pumped = [source for source in ctx.network.sources.values() if source.pump][:_MOST_OF_A_KIND]
        drawings = drawings._replace(
            cost_curves=tuple(filter(None, (known(_curve, ctx, each) for each in pumped)))
        )
    return drawings


def _hydrants(ctx: "Context") -> tuple[HydrantService, ...]:
    service = ctx.service
    nodes = (ctx.network.nodes[name] for name, tally in service.tallies.items() if tally.opened)
    return tuple(
        HydrantService(node.id, service.reliability(node).percent, *service.deficits(node)) for node in nodes
    )


def _lengths(ctx: "Context") -> tuple[SizeLength, ...]:
    designed: defaultdict[float, float] = defaultdict(float)
    least: defaultdict[float, float] = defaultdict(float)
    for tree in ctx.least_costs.values():
        if tree.sizes.obstacle:
            return ()
        for pipe in tree.pipes:
            designed[size_of(pipe).bore_mm] += pipe.length_m
            for piece in tree.sizes.pieces[pipe.id]:
                least[size_of(piece.price).bore_mm] += piece.length_m
    return tuple(SizeLength(bore, designed[bore], least[bore]) for bore in sorted({*designed, *least}))


def _curve(ctx: "Context", source: Source) -> CostCurve | None:
    return ctx.present_cost(source).curve()
