"""The diagram of §8, the designed against the least-cost sizes, and the present cost against the head."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from auditor import (
    GREY,
    INK,
    RED,
    Bars,
    Chart,
    Context,
    Dots,
    Exhibit,
    Labels,
    Line,
    Mark,
    Pen,
    SizeLength,
    Summaries,
    Text,
    annex,
    known,
    say,
    size_of,
)
from rules.economy import diameters, pipe_series, pumping_head

_LINE = Pen(1.4)
_OPEN, _SOLID = Mark("dot", 3), Mark("square", 2.8, INK)
_OFF, _DESIGN = Mark("cross", 4.5, "none", Pen(1.6, RED)), Mark("diamond", 5, RED, Pen(1, RED))
_HULL_STEPS = 12
_MOST_OF_A_KIND = 4


def _currency(ctx: Context) -> Text | str:
    return ctx.network.network.economy.currency or say("unit.money")


@annex("series-charts", drawing=True)
def series_charts(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    """On a logarithmic axis, since J/Q² spans thousands. The hull's straight sides are curves there."""
    for number, series in enumerate(
        ctx.prices.series()[:_MOST_OF_A_KIND] if pipe_series.id in rules else (), 1
    ):
        placed = [((math.log10(point.resistance), point.cost), point) for point in series.points]
        xs, costs = zip(*(xy for xy, _ in placed), strict=True)
        hull = [
            (math.log10(x0 + (x1 - x0) * step / _HULL_STEPS), y0 + (y1 - y0) * step / _HULL_STEPS)
            for (x0, y0), (x1, y1) in pairwise(series.hull)
            for step in range(_HULL_STEPS + 1)
        ]
        layers = (
            Line(hull, _LINE, say("legend.hull")),
            Dots([xy for xy, point in placed if not point.used], _OPEN, say("legend.listed")),
            Dots([xy for xy, point in placed if point.used], _SOLID, say("legend.used")),
            Dots([xy for xy, point in placed if point.above_hull], _OFF, say("legend.off-hull")),
            Labels([(xy, point.diameter_mm) for xy, point in placed]),
        )
        titles = say("axis.resistance"), say("axis.price", currency=_currency(ctx))
        chart = Chart(*titles, [min(xs) - 0.1, max(xs) + 0.2], [0, 1.08 * max(costs)], layers, 220)
        yield Exhibit(f"series-{number}", say("caption.series", series=series.name), [chart], [series])


@annex("sizes-chart", drawing=True)
def sizes_chart(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    if diameters.id not in rules or any(tree.sizes.obstacle for tree in ctx.least_costs.values()):
        return
    designed: defaultdict[float, float] = defaultdict(float)
    least: defaultdict[float, float] = defaultdict(float)
    for tree in ctx.least_costs.values():
        for pipe in tree.pipes:
            designed[size_of(pipe).bore_mm] += pipe.length_m
            for piece in tree.sizes.pieces[pipe.id]:
                least[size_of(piece.price).bore_mm] += piece.length_m
    layers = (
        Bars(sorted(designed.items()), Pen(4, "#aaa"), say("legend.designed"), -2.2),
        Bars(sorted(least.items()), Pen(4, INK), say("legend.least-cost"), 2.2),
    )
    bores, lengths = sorted({*designed, *least}), [0, *designed.values(), *least.values()]
    chart = Chart(
        say("axis.bore"), say("axis.length"), [0.9 * bores[0], 1.04 * bores[-1]], lengths, layers, 210
    )
    records = [SizeLength(bore, designed[bore], least[bore]) for bore in bores]
    yield Exhibit("sizes", say("caption.sizes"), [chart], records)


@annex("cost-charts", drawing=True)
def cost_charts(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    pumped = [source for source in ctx.network.sources.values() if source.pump and pumping_head.id in rules]
    curves = (
        known(lambda each: ctx.present_cost(each).curve(), source) for source in pumped[:_MOST_OF_A_KIND]
    )
    for number, curve in enumerate(filter(None, curves), 1):
        design, best = ((head, cost / 1000) for head, cost in (curve.design, curve.best))
        points = [(head, cost and cost / 1000) for head, cost in curve.points]
        heads, costs = zip(*((head, cost) for head, cost in (*points, design) if cost), strict=True)
        allowed = ctx.limit(pumping_head.id, "times_least") * best[1]
        layers = (
            Line(points, _LINE, say("legend.least-cost")),
            Line([(-math.inf, allowed), (math.inf, allowed)], Pen(1.1, GREY, "7 4"), say("legend.allowed")),
            Dots([design], _DESIGN, say("legend.design")),
            Dots([best], _OPEN, say("legend.optimum")),
        )
        titles = say("axis.pumping-head"), say("axis.present-cost", currency=_currency(ctx))
        caption = say(
            "caption.present-cost", source=curve.source, head=round(design[0], 1), best=round(best[0], 1)
        )
        yield Exhibit(f"cost-{number}", caption, [Chart(*titles, heads, [allowed, *costs], layers)], [curve])
