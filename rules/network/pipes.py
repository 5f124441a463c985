"""Velocity and class of the network's pipes (§4, §5)."""

from collections.abc import Iterator

from auditor import (
    Context,
    NotApplicable,
    Outcome,
    Pipe,
    Remedy,
    Table,
    Trial,
    at_least,
    at_most,
    below,
    governing,
    in_shift,
    need,
    rule,
    size_of,
    statements,
    subjects,
)
from rules.usual_remedies import higher_class


@rule("pipe.velocity-max", over=subjects.pipes, unit="m/s", without=["elevation_m"])
def velocity_max(pipe: Pipe, ctx: Context, *, max_ms_by_bore_mm: Table, warn_above_ms: float = 0) -> Outcome:
    """With a `warn_above_ms` of 0, there is no such warning."""
    limit = max_ms_by_bore_mm.step(size_of(pipe).bore_mm)
    outcome = at_most(ctx.network.velocity(pipe), limit, in_shift(ctx.network.busiest(pipe)))
    errors = ctx.network.velocity_errors(pipe)
    if not 0 < warn_above_ms < limit:
        return ctx.sampled(outcome, errors)
    usual = ctx.sampled(outcome._replace(limit=warn_above_ms).only_warning(), errors)
    highest = ctx.sampled(outcome, errors)
    return highest if highest.holds and highest.undecided else governing([usual, highest])


@rule("pipe.velocity-min", over=subjects.pipes, unit="m/s", without=["elevation_m"])
def velocity_min(
    pipe: Pipe, ctx: Context, *, min_ms: float, large_bore_mm: float, large_min_ms: float
) -> Outcome:
    velocity, shift = ctx.network.velocity(pipe), in_shift(ctx.network.busiest(pipe))
    if not velocity and ctx.network.standby.includes(pipe):
        raise NotApplicable("none.standby")
    if (
        not velocity
        and ctx.network.on_branch(pipe)
        and ctx.network.link(pipe).downstream in ctx.surge.protected
    ):
        raise NotApplicable("none.to-device")
    usual = ctx.sampled(at_least(velocity, min_ms, shift), ctx.network.velocity_errors(pipe))
    if at_most(size_of(pipe).bore_mm, large_bore_mm).holds:
        return usual
    return governing([usual, at_least(velocity, large_min_ms, shift).only_warning()])


@rule("pipe.class-min", over=subjects.pipes, unit="atm", without=["elevation_m", "sources"])
def class_min(pipe: Pipe, ctx: Context, *, min_atm: float) -> Outcome:
    return at_least(need(pipe.class_atm, "class_atm"), min_atm)


@rule("pipe.class-static", over=subjects.pipes, unit="atm", relies_on=statements.STATIC)
def class_static(pipe: Pipe, ctx: Context) -> Outcome:
    return below(ctx.network.static_pressure(pipe), need(pipe.class_atm, "class_atm"))


class_min.remedies(higher_class)
class_static.remedies(higher_class)


@velocity_max.remedies
def _wider(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    yield trial.pipe(trial.element).resized(larger=True)


@velocity_min.remedies
def _narrower(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    yield trial.pipe(trial.element).resized(larger=False)
