"""Surge from closing a hydrant or a valve, by the simplified method (§12)."""

from auditor import (
    Context,
    Node,
    Outcome,
    Subjects,
    Valve,
    Wave,
    at_most,
    governing,
    need,
    rule,
    say,
    subjects,
)

dead_ends: Subjects[Node] = subjects.nodes._replace(
    select=lambda ctx: [ctx.network.nodes[name] for name in ctx.surge.dead_ends], none="none.dead-ends"
)


def within_class(wave: Wave, ctx: Context, allowance_atm: float) -> Outcome:
    limit = need(wave.pipe.class_atm, "class_atm", wave.pipe.id) + allowance_atm
    outcome = at_most(ctx.surge.peak(wave), limit, say("note.in-pipe", pipe=wave.pipe.id))
    return outcome.labelled("declared") if wave.declared else outcome


@rule("surge.hydrant", over=subjects.hydrants, unit="atm")
def hydrant(node: Node, ctx: Context, *, allowance_atm: float) -> Outcome:
    return within_class(ctx.surge.at_hydrant(node), ctx, allowance_atm)


@rule("surge.valve", over=subjects.valves, unit="atm")
def valve(valve: Valve, ctx: Context, *, allowance_atm: float) -> Outcome:
    return within_class(ctx.surge.at_valve(valve), ctx, allowance_atm)


@rule("surge.dead-end", over=dead_ends, unit="atm")
def dead_end(node: Node, ctx: Context, *, allowance_atm: float) -> Outcome:
    return governing(
        within_class(ctx.surge.at_dead_end(valve, run), ctx, allowance_atm)._replace(
            note=say("note.valve", valve=valve.id)
        )
        for valve, run in ctx.surge.dead_ends[node.id]
    )
