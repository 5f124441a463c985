"""Changes that clear the surge of a closure."""

from collections.abc import Callable, Iterator

from auditor import (
    Context,
    Editor,
    Node,
    Pipe,
    Remedy,
    Trial,
    Valve,
    Wave,
    subjects,
)
from rules.surge.closures import dead_end, hydrant, valve, within_class


def _higher_class(wave_in: Callable[[Pipe | None], Wave], rule_id: str, ctx: Context) -> Remedy | None:
    """A higher class for the pipe that bears the wave, whose thicker wall also makes the wave faster."""
    pipe, allowance = wave_in(None).pipe, ctx.limit(rule_id, "allowance_atm")
    path = (*subjects.pipes.path, pipe.id)
    return Editor(
        pipe, path, pipe.id, lambda other: within_class(wave_in(other), ctx, allowance).holds
    ).reclassed()


@hydrant.remedies
def _higher_class_or_slower_hydrant(trial: Trial[Node]) -> Iterator[Remedy | None]:
    node, ctx = trial.element, trial.ctx
    yield _higher_class(lambda pipe: ctx.surge.at_hydrant(node, pipe), hydrant.id, ctx)
    yield trial.own.raised("closing_time_s", 1, 120, start=node.closing_time_s or 0)
    yield trial.own.set({"outlets_close_separately": True}, "remedy.close-separately")


@valve.remedies
def _slower_valve_or_higher_class(trial: Trial[Valve]) -> Iterator[Remedy | None]:
    device, ctx = trial.element, trial.ctx
    yield trial.own.raised("closing_time_s", 1, 600, start=device.closing_time_s or 0)
    yield _higher_class(lambda pipe: ctx.surge.at_valve(device, pipe), valve.id, ctx)


@dead_end.remedies
def _slower_valve(trial: Trial[Node]) -> Iterator[Remedy | None]:
    ctx, allowance = trial.ctx, trial.ctx.limit(dead_end.id, "allowance_atm")

    def bears(valve: Valve, run: list[Pipe]) -> bool:
        return within_class(ctx.surge.at_dead_end(valve, run), ctx, allowance).holds

    too_quick = [
        (valve, run) for valve, run in ctx.surge.dead_ends[trial.element.id] if not bears(valve, run)
    ]
    if len(too_quick) == 1:
        ((valve, run),) = too_quick
        editor = Editor(valve, (*subjects.valves.path, valve.id), valve.id, lambda other: bears(other, run))
        yield editor.raised("closing_time_s", 1, 600, start=valve.closing_time_s or 0)
