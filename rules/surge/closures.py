"""Surge from closing a hydrant or a valve, by the simplified method (§12)."""

from auditor import (
    Context,
    Node,
    NotApplicable,
    NotChecked,
    Outcome,
    Pipe,
    Subjects,
    Text,
    Valve,
    governing,
    need,
    rule,
    say,
    statements,
    subjects,
)

dead_ends: Subjects[Node] = subjects.nodes._replace(
    select=lambda ctx: [ctx.network.nodes[name] for name in ctx.surge.dead_ends], none="none.dead-ends"
)
closing_valves: Subjects[Valve] = subjects.valves._replace(select=lambda ctx: ctx.surge.stops.valves)


@rule("surge.hydrant", over=subjects.hydrants, unit="atm", relies_on=statements.SURGE)
def hydrant(node: Node, ctx: Context, *, allowance_atm: float) -> Outcome:
    alone = _on_the_whole_way(node, ctx, allowance_atm)
    # Near neighbours close together, so drawing one offtake as several nodes changes nothing.
    groups = (_on_the_whole_way(each, ctx, allowance_atm) for each in ctx.surge.as_one(node))
    return governing([alone, *(_with_neighbours(each) for each in groups)])


def _with_neighbours(outcome: Outcome) -> Outcome:
    return outcome._replace(note=say("note.both", one=say("note.with-neighbours"), other=outcome.note or ""))


@rule("surge.valve", over=closing_valves, unit="atm", relies_on=statements.SURGE)
def valve(valve: Valve, ctx: Context, *, allowance_atm: float) -> Outcome:
    return _on_the_whole_way(valve, ctx, allowance_atm)


def _only_where_it_holds(device: Node | Valve, ctx: Context) -> None:
    if not ctx.surge.holds_for(device):
        if ctx.setting.constant("closures_by_simulation"):
            raise NotApplicable("none.simulation-alone")
        chosen = ctx.network.network.surge_method == "simulation"
        raise NotApplicable("none.simulation-chosen" if chosen else "none.simulation-decides")


def _on_the_whole_way(device: Node | Valve, ctx: Context, allowance_atm: float) -> Outcome:
    _only_where_it_holds(device, ctx)
    closing = ctx.surge.closing(device)
    peaks, more, gap = ctx.surge.peaks(closing, allowance_atm)
    outcomes = []
    for pipe, distance, pressure, declared in peaks:
        note = say(
            "note.surge-at", pipe=pipe.id, distance=round(distance, 1), node=ctx.network.link(pipe).upstream
        )
        outcomes.append(within_class(pressure, pipe, allowance_atm, declared, note))
    if (gap or closing.unsized) and (
        reason := gap if all(each.holds for each in outcomes) else closing.unsized
    ):
        raise NotChecked(reason)
    worst = governing(outcomes).despite(gap)
    return worst._replace(more=True) if more else worst


def within_class(pressure: float, pipe: Pipe, allowance_atm: float, declared: bool, note: Text) -> Outcome:
    limit = need(pipe.class_atm, "class_atm", pipe.id) + allowance_atm
    return Outcome(pressure, "<=", limit, note, basis="declared" if declared else "computed", place=pipe.id)


@rule("surge.dead-end", over=dead_ends, unit="atm", relies_on=statements.SURGE)
def dead_end(node: Node, ctx: Context, *, allowance_atm: float) -> Outcome:
    reaching = ctx.surge.dead_ends[node.id]
    _only_where_it_holds(max((valve for valve, _ in reaching), key=ctx.surge.holds_for), ctx)
    reaching = [(valve, run) for valve, run in reaching if ctx.surge.holds_for(valve)]
    outcome = governing(in_closed_branch(valve, run, ctx, allowance_atm) for valve, run in reaching)
    for valve, run in reaching if not outcome.holds else ():
        on_run = (
            ctx.surge.protection.unsized.get(end) for pipe in run for end in (pipe.from_node, pipe.to_node)
        )
        if reason := ctx.surge.closing(valve).unsized or next(filter(None, on_run), None):
            raise NotChecked(reason)
    return outcome


def in_closed_branch(valve: Valve, run: list[Pipe], ctx: Context, allowance_atm: float) -> Outcome:
    """The doubled wave runs back along the branch, so each of its pipes must bear it."""
    wave, note = ctx.surge.at_dead_end(valve, run), say("note.valve", valve=valve.id)
    return governing(
        within_class(ctx.surge.peak(wave._replace(pipe=pipe)), pipe, allowance_atm, wave.declared, note)
        for pipe in reversed(run)
    )
