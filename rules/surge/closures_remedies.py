"""Changes that clear the surge of a closure."""

from collections.abc import Iterator
from typing import Any

from auditor import Context, Editor, Node, Remedy, Trial, Valve, known, say, subjects
from rules.plausibility import ranges
from rules.surge.closures import dead_end, hydrant, in_closed_branch, valve
from rules.usual_remedies import higher_classes


@hydrant.remedies
def _higher_classes_or_slower_hydrant(trial: Trial[Node]) -> Iterator[Remedy | None]:
    yield (classes := higher_classes(trial))
    yield (closing := slower(trial.own, trial.element, trial.ctx))
    yield trial.own.set({"outlets_close_separately": True}, "remedy.close-separately")
    yield _if_simulation_passes(trial)
    yield None if classes or closing else _wider(trial)


@valve.remedies
def _slower_valve_or_higher_classes(trial: Trial[Valve]) -> Iterator[Remedy | None]:
    yield (slowed := slower(trial.own, trial.element, trial.ctx))
    yield (classes := higher_classes(trial))
    yield _if_simulation_passes(trial)
    yield None if classes or slowed else _wider(trial)
    closing, surge = trial.ctx.surge.closing(trial.element), trial.ctx.surge
    if closing.node in surge.protected and closing.reach.pipe.id == trial.element.pipe:
        yield Remedy(say("remedy.device-beyond", node=closing.node, valve=trial.element.id))


def _wider(trial: Trial[Any]) -> Remedy | None:
    """Slower water surges less. It costs the most, so it comes last."""
    pipe = trial.ctx.network.pipes.get(trial.outcome.place or "")
    if pipe is None or not trial.can_recompute:
        return None
    return trial.anywhere(pipe, (*subjects.pipes.path, pipe.id), pipe.id).resized(larger=True)


def _if_simulation_passes(trial: Trial[Any]) -> Remedy | None:
    closures = trial.ctx.closures
    # A large network is not simulated for the sake of a remedy alone.
    is_run = any(each.case.closes(trial.element) for each in closures.simulated)
    if not is_run and len(closures.hydrants) > trial.ctx.setting.constant("all_hydrants_up_to"):
        return None
    events = known(closures.all_of, [trial.element])
    return Remedy(say("remedy.by-simulation")) if events and all(map(closures.is_borne, events)) else None


@dead_end.remedies
def _slower_valve(trial: Trial[Node]) -> Iterator[Remedy | None]:
    ctx, allowance = trial.ctx, trial.ctx.limit(dead_end.id, "allowance_atm")
    too_quick = [
        each
        for each in ctx.surge.dead_ends[trial.element.id]
        if not in_closed_branch(*each, ctx, allowance).holds
    ]
    if len(too_quick) == 1 and not ctx.surge.stops.is_implied(too_quick[0][0]):
        ((device, run),) = too_quick
        path = (*subjects.valves.path, device.id)
        yield slower(
            Editor(device, path, device.id, lambda other: in_closed_branch(other, run, ctx, allowance).holds),
            device,
            ctx,
        )
    yield higher_classes(trial)


def slower(editor: Editor[Any], device: Node | Valve, ctx: Context) -> Remedy | None:
    """No slower than such a device can be."""
    longest = ctx.limit(ranges.id, "hydrant_closing_s" if isinstance(device, Node) else "valve_closing_s")
    return editor.raised("closing_time_s", 1, longest, start=ctx.surge.closing_time(device))
