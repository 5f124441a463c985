"""Each hydrant's reliability and deficit, and the head that the source needs against its flow."""

import math
from collections.abc import Iterator, Sequence

from auditor import (
    GREY,
    INK,
    RED,
    Chart,
    Context,
    Dots,
    Exhibit,
    HeadCurves,
    HydrantService,
    Labels,
    Line,
    Mark,
    Pen,
    Summaries,
    annex,
    say,
)
from rules.network.service import reliability

_LIMIT = Pen(1.2, dashes="7 4")
_DOT, _CROSS = Mark("dot", 2.4), Mark("cross", 3, "none", Pen(1.4, RED))
_MEAN, _DESIGN = Mark("diamond", 2.8, INK), Mark("diamond", 5, RED, Pen(1, RED))
_PERCENT_PENS = (
    Pen(1.1, INK, "1 3"),
    Pen(1.1, INK, "4 3"),
    Pen(1.1, GREY),
    Pen(1.1, INK, "9 3 2 3"),
    Pen(1.1, INK, "10 4"),
    Pen(2),
)
_MOST_NAMED = 5


@annex("service-charts", drawing=True)
def service(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    if reliability.id not in rules or not (hydrants := ctx.service.hydrants()):
        return
    charts = _ranked(hydrants, ctx.limit(reliability.id, "min_percent"))
    yield Exhibit("reliability", say("caption.reliability"), charts, hydrants)
    for number, curves in enumerate(ctx.service.head_curves(), 1):
        key = "caption.head-curves" if len(curves.sources) == 1 else "caption.joint-curves"
        caption = say(key, source=curves.sources[0], count=curves.samples)
        yield Exhibit(f"heads-{number}", caption, [_heads(curves)], [curves])


def _ranked(hydrants: Sequence[HydrantService], limit: float) -> list[Chart]:
    ranked = [*enumerate(sorted(hydrants, key=lambda each: (each.percent, each.worst_deficit)), 1)]
    low, ranks = [(rank, each) for rank, each in ranked if each.percent < limit], [0, max(len(ranked), 4)]
    shares = (
        Line([(0, limit), (math.inf, limit)], _LIMIT, say("legend.limit")),
        Dots([(rank, each.percent) for rank, each in ranked[len(low) :]], _DOT, say("legend.hydrant")),
        Dots([(rank, each.percent) for rank, each in low], _CROSS),
        Labels([((rank, each.percent), each.id) for rank, each in low[:_MOST_NAMED]], RED, bold=True),
    )
    short = [(rank, each.mean_deficit) for rank, each in ranked if each.percent < 100]
    deficits = (
        Line([(0, 0), (math.inf, 0)], _LIMIT),
        Dots([(rank, each.worst_deficit) for rank, each in ranked], _DOT, say("legend.worst")),
        Dots(short, _MEAN, say("legend.mean-short")),
    )
    percents = [ranked[0][1].percent, 100, max(2 * limit - 100, 0), limit]
    extent = [0, *(value for each in hydrants for value in (each.worst_deficit, each.mean_deficit))]
    return [
        Chart(say("axis.rank"), say("axis.reliability"), ranks, percents, shares, 210),
        Chart(say("axis.rank"), say("axis.deficit"), ranks, extent, deficits, 210),
    ]


def _heads(curves: HeadCurves) -> Chart:
    (flow, head), flows = curves.design, curves.flows_lps
    lines = [
        Line([*zip(flows, row, strict=True)], pen, say(f"{percent} %"))
        for (percent, row), pen in zip(curves.heads.items(), _PERCENT_PENS, strict=True)
    ]
    return Chart(
        say("axis.source-flow"),
        say("axis.source-head"),
        [0.9 * flows[0], 1.08 * max(flows[-1], flow)],
        [head, *(each for row in curves.heads.values() for each in row)],
        [*lines, Dots([curves.design], _DESIGN, say("legend.design"))],
    )
