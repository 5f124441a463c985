"""The remedies that several rules share."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, cast

from auditor import Change, Context, Editor, Outcome, Pipe, Remedy, Trial, known, more_head, say, subjects

_MOST_ROUNDS = 8
Remedies = Callable[[Trial[Any]], Iterator[Remedy | None]]


def all_of(remedies: Sequence[Remedy]) -> Remedy:
    changes = tuple(change for each in remedies for change in each.changes)
    return Remedy(say("remedy.all-of", changes=tuple(each.text for each in remedies)), changes)


def set_to_limit(key: str) -> Remedies:
    def propose(trial: Trial[Any]) -> Iterator[Remedy | None]:
        yield trial.own.set({key: float(trial.outcome.limit)})

    return propose


def raise_key(key: str, step: float, most: float = 1e5) -> Remedies:
    def propose(trial: Trial[Any]) -> Iterator[Remedy | None]:
        yield trial.own.raised(key, step, most)

    return propose


def higher_class(trial: Trial[Any]) -> Iterator[Remedy | None]:
    yield trial.own.reclassed()


def _broken_places(ctx: Context, outcome: Outcome) -> Iterable[str]:
    return {each.place for each in (outcome, *outcome.others) if each.place}


def _next_class(pipe: Pipe) -> dict[Any, Change]:
    """By their paths, the class first."""
    step = Editor(pipe, (*subjects.pipes.path, pipe.id), pipe.id, lambda _: True).reclassed()
    return {change.path: change for change in step.changes} if step else {}


def higher_classes(
    trial: Trial[Any], weak: Callable[[Context, Outcome], Iterable[str]] = _broken_places
) -> Remedy | None:
    """The next class for every pipe that is too weak, again and again until the finding is clear."""
    ctx, outcome, changes, classes = trial.ctx, trial.outcome, dict[Any, Change](), dict[str, float]()
    for _ in range(_MOST_ROUNDS):
        if not (names := sorted(weak(ctx, outcome))):
            return None
        for name in names:
            if not (step := _next_class(ctx.network.pipes[name])):
                return None
            changes |= step
            classes[name] = cast(float, next(iter(step.values())).value)
        if not trial.can_recompute:
            return None
        ctx, after = known(trial.after, changes.values()) or (ctx, None)
        if after is None or after.unchecked:
            return None
        if (outcome := after).holds:
            by_class = {
                atm: tuple(name for name in classes if classes[name] == atm)
                for atm in sorted(classes.values())
            }
            listed = tuple(say("remedy.class-for", atm=atm, pipes=pipes) for atm, pipes in by_class.items())
            return Remedy(say("remedy.classes", classes=listed), tuple(changes.values()))
    return None


def more_head_at_inlet(trial: Trial[Any]) -> Remedy | None:
    """For works that need more head than their hydrant, their pump or their stated supply gives."""
    works, shortfall = trial.element, trial.outcome.value - trial.outcome.limit
    if works.hydrant:
        head = trial.ctx.network.lowest_while_open(works.hydrant).at[works.hydrant]
        return next(more_head(trial, works.hydrant, head + shortfall), None)
    if works.pump is None:
        return trial.own.raised("available_head_m", 0.1)
    return trial.own.raised("pump.head_m", 0.1, 2000) if works.pump.head_m else None


def closer_along(trial: Trial[Any]) -> Remedy | None:
    return _closer(trial, "layout.along_lateral_m", "layout.between_laterals_m")


def closer_between(trial: Trial[Any]) -> Remedy | None:
    return _closer(trial, "layout.between_laterals_m", "layout.along_lateral_m")


def _closer(trial: Trial[Any], key: str, other: str) -> Remedy | None:
    """The widest spacing that works. A square stays square."""
    if trial.element.layout.pattern == "square":
        return trial.own.lowered(key, 0.1, 0.5, together=[other], message="remedy.square")
    return trial.own.lowered(key, 0.1, 0.5)


def closer_either_way(trial: Trial[Any]) -> Iterator[Remedy | None]:
    yield closer_along(trial)
    if trial.element.layout.pattern != "square":
        yield closer_between(trial)


def shorter_lateral(trial: Trial[Any]) -> Remedy | None:
    """At the same grade, so with less of a rise."""
    study, rise = trial.ctx.field(trial.element), trial.element.lateral.rise_m

    def same_grade(count: float) -> dict[str, float]:
        length = study.first_sprinkler + (count - 1) * study.along
        return {"lateral.rise_m": round(rise * length / study.lateral_length, 3)} if rise else {}

    return trial.own.lowered("lateral.sprinklers", 1, 1, following=same_grade)
