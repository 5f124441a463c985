"""Whether lengths and heads agree with the levels and coordinates."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    NotApplicable,
    NotChecked,
    Outcome,
    Pipe,
    Remedy,
    Source,
    Trial,
    at_least,
    at_most,
    confirm,
    governing,
    rule,
    say,
    subjects,
)

STRAIGHT = Formula("step.straight-line", "Lmin", "{c}·√({Lxy}² + {sum_dz}²) − {s}", "m")
ABOVE_NODE = Formula("step.above-node", "ΔH", "{H} − {z}", "m")


@rule("input.length", over=subjects.pipes, unit="m", without=["flows"])
def length(pipe: Pipe, ctx: Context, *, share: float, slack_m: float) -> Outcome:
    return governing(
        at_least(
            given,
            STRAIGHT(share * math.hypot(plan, climb) - slack_m, c=share, Lxy=plan, sum_dz=climb, s=slack_m),
            say("note.by-coordinates" if plan else "note.by-levels", start=start, end=end),
        )
        for start, end, given, plan, climb in ctx.network.spans.of(pipe)
    )


@rule("input.source", over=subjects.sources, unit="m", relies_on=["kind"])
def source_kind(source: Source, ctx: Context, *, max_rise_m: float) -> Outcome:
    if source.pump:
        raise NotApplicable("none.unpumped")
    level = ctx.network.nodes[source.node].elevation_m
    outcome = at_most(ABOVE_NODE(source.head_m - level, H=source.head_m, z=level), max_rise_m)
    if outcome.holds:
        return outcome
    if source.kind is None:
        raise NotChecked(say("gap.source-kind", key="kind", metres=outcome.value))
    return confirm(True, say("note.source-kind", kind=say(f"table.{source.kind}"), metres=outcome.value))


@length.remedies
def _measure_again(trial: Trial[Pipe]) -> Iterator[Remedy]:
    yield Remedy(say("remedy.measure-again"))
