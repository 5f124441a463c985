"""Each pipe's velocity against its bore, under the staircase of §4."""

import math
from collections.abc import Iterator

from auditor import (
    RED,
    Chart,
    Context,
    Dots,
    Exhibit,
    Labels,
    Line,
    Mark,
    Pen,
    Summaries,
    annex,
    known,
    say,
    size_of,
)
from rules.network.pipes import velocity_max, velocity_min

_WITHIN, _OUTSIDE = Mark("dot", 2.8), Mark("cross", 3.4, "none", Pen(1.5, RED))
_MOST_NAMED = 10


@annex("velocity-chart", drawing=True)
def velocities(ctx: Context, rules: Summaries) -> Iterator[Exhibit]:
    points = {
        pipe.id: (size_of(pipe).bore_mm, float(speed))
        for pipe in ctx.network.outwards
        if (speed := known(ctx.network.velocity, pipe)) is not None
    }
    if not points or velocity_max.id not in rules:
        return
    findings = (
        each for rule in (velocity_max, velocity_min) if rule.id in rules for each in rules[rule.id].findings
    )
    broken = [each for each in findings if each.status in ("fail", "warn", "waived")]
    outside = [*dict.fromkeys(each.subject for each in sorted(broken, key=lambda each: each.relative_margin))]
    steps, stairs, before = ctx.limit(velocity_max.id, "max_ms_by_bore_mm"), [], 0.0
    for bound, limit in sorted((math.inf if key == "above" else float(key), steps[key]) for key in steps):
        stairs += [(before, limit), (bound, limit)]
        before = bound
    lines = [Line(stairs, Pen(1.6), say(f"{velocity_max.id}.title"))]
    if velocity_min.id in rules:
        lowest = ctx.limit(velocity_min.id, "min_ms")
        lines += [
            Line([(0, lowest), (math.inf, lowest)], Pen(1.2, dashes="7 4"), say(f"{velocity_min.id}.title"))
        ]
    bores, speeds = zip(*points.values(), strict=True)
    chart = Chart(
        say("axis.bore"),
        say("axis.velocity"),
        [0, 1.05 * max(bores)],
        [0, 1.03 * max(speeds), *steps.values()],
        [
            *lines,
            Dots([points[name] for name in sorted(points.keys() - outside)], _WITHIN, say("legend.within")),
            Dots([points[name] for name in outside], _OUTSIDE, say("legend.outside")),
            Labels([(points[name], name) for name in outside[:_MOST_NAMED]], RED, bold=True),
        ],
    )
    yield Exhibit("velocity", say("caption.velocity"), [chart])
