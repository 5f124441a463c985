"""What protects the zone below a pressure-reducing valve."""

import math
from collections.abc import Iterator, Mapping

from auditor import (
    Change,
    Context,
    Formula,
    NotApplicable,
    Outcome,
    Regulator,
    ReliefValve,
    Remedy,
    Subjects,
    Text,
    Trial,
    at_most,
    confirm,
    governing,
    is_reducing,
    missing,
    need,
    regulator_flow,
    rule,
    say,
    statements,
    stuck_open,
    subjects,
)
from rules.plausibility.figures import most_relief_lps
from rules.surge.relief_valves import relief_setting
from rules.usual_remedies import higher_classes

STUCK = Formula("step.stuck-open", "P", "({Hmax} − {zmin}) / {atm}", "atm")
_SIZES = ("flow_lps", "sealing_atm", "full_open_atm")

reducing_valves: Subjects[Regulator] = Subjects(
    "regulator",
    lambda ctx: filter(is_reducing, ctx.network.network.regulators),
    ("network", "regulators"),
    "none.reducing-valves",
)


def _against_class(heads: Mapping[str, float], ctx: Context, note: Text | None = None) -> Outcome:
    """Compare each pipe at these nodes with its class, under their static heads."""
    network, atm, outcomes = ctx.network, ctx.setting.metres_per_atm, []
    for name in dict.fromkeys(link.id for node in heads for link in network.links_at[node]):
        if pipe := network.pipes.get(name):
            head = max(heads.get(end, -math.inf) for end in (pipe.from_node, pipe.to_node))
            level = network.levels_of(pipe)[0]
            pressure = STUCK((head - level) / atm, Hmax=head, zmin=level, atm=atm)
            where = say("note.in-flooded-pipe", pipe=name)
            text = say("note.both", one=where, other=note) if note else where
            outcomes.append(at_most(pressure, need(pipe.class_atm, "class_atm", name), text).at(name))
    return governing(outcomes) if outcomes else confirm(True, note or say("note.no-rise"))


def _full_open_head(relief: ReliefValve, ctx: Context) -> float:
    level = ctx.network.nodes[relief.node].elevation_m
    return level + (relief.full_open_atm or 0) * ctx.setting.metres_per_atm


@rule("valve.backup", over=reducing_valves, unit="atm", relies_on=statements.STATIC)
def backup(valve: Regulator, ctx: Context) -> Outcome:
    if valve.id in ctx.network.closed:
        raise NotApplicable("none.valve-closed")
    flooded = stuck_open(ctx.network, valve)
    outcome = _against_class(flooded.heads, ctx)
    if outcome.holds:
        return outcome
    reliefs = [each for each in ctx.network.network.relief_valves if each.node in flooded.zone]
    lacking = [(key, each.id) for each in reliefs for key in _SIZES if getattr(each, key) is None]
    if sized := [each for each in reliefs if all(getattr(each, key) for key in _SIZES)]:
        first = min(sized, key=lambda each: (_full_open_head(each, ctx), each.id))
        held = stuck_open(ctx.network, valve, _full_open_head(first, ctx))
        outcome = _against_class(held.heads, ctx, say("note.relief-open", valve=first.id))
    if lacking and not outcome.holds:
        raise missing(*lacking[0])
    return outcome


@backup.remedies
def _relieve_or_strengthen(trial: Trial[Regulator]) -> Iterator[Remedy | None]:
    yield _relief_valve(trial)
    yield higher_classes(trial)


def _relief_valve(trial: Trial[Regulator]) -> Remedy | None:
    """Propose one at the outlet, for the valve's design flow, set as low as the static pressure allows."""
    ctx, node = trial.ctx, trial.element.to_node
    listed = [each.model_dump(exclude_none=True) for each in ctx.network.network.relief_valves]
    name = f"RV-{node}"
    while any(each["id"] == name for each in listed):
        name += "+"
    static = ctx.limit(relief_setting.id, "usual_seal_factor") * ctx.network.static_at(node)
    seal = max(math.ceil(10 * static) / 10, 0.1)
    taken = sum(each.get("flow_lps", 0) for each in listed if each["node"] == node)
    room = most_relief_lps(node, ctx) - taken
    flow = min(max(math.ceil(regulator_flow(ctx.network, trial.element)), 1), math.floor(room))
    for opening_atm in (1, 0.5, 0.2) if flow > 0 else ():
        sizes = {"sealing_atm": seal, "full_open_atm": round(seal + opening_atm, 1), "flow_lps": flow}
        change = Change(subjects.relief_valves.path, [*listed, {"id": name, "node": node, **sizes}])
        if trial.clears([change]):
            return Remedy(say("remedy.relief-at", node=node, **sizes), (change,))
    return None
