"""A pipe with a thin wall must not collapse under a vacuum (§13.5)."""

from collections.abc import Iterator

from auditor import (
    Context,
    Editor,
    Formula,
    NotApplicable,
    NotChecked,
    Outcome,
    Pipe,
    Remedy,
    Transient,
    Trial,
    at_most,
    buckling_pressure,
    confirm,
    governing,
    known,
    rule,
    say,
    statements,
    subjects,
)
from rules.surge.event_names import event_name
from rules.surge.pump_trip import vapour_pressure
from rules.usual_remedies import higher_classes

VACUUM = Formula("step.vacuum", "Pvac", "({z} − {Hmin}) / {atm}", "atm")
USUAL = Formula("step.usual-vacuum", "Pw", "{c}·{Pcr}", "atm")


@rule(
    "pipe.collapse",
    over=subjects.pipes,
    slow=True,
    unit="atm",
    relies_on=(*statements.SURGE, *statements.PROTECTION),
)
def collapse(pipe: Pipe, ctx: Context, *, warn_percent: float) -> Outcome:
    if pipe.material and pipe.material not in ctx.setting.table("poisson_ratio"):
        raise NotApplicable("none.rigid-pipe")
    vacuums, share = ctx.vacuums, warn_percent / 100
    event, advised = vacuums.deciding.of(pipe), vacuums.advisory.of(pipe)
    strength = known(buckling_pressure, pipe, ctx.setting) if vacuums.gap or event or advised else None
    if vacuums.gap and strength and at_most(-vapour_pressure(ctx), share * strength).holds:
        return at_most(-vapour_pressure(ctx), strength, say("note.any-vacuum"))
    if not (event or advised):
        return confirm(True, say("note.no-vacuum")).despite(vacuums.gap or vacuums.deciding.doubt(pipe))
    strength = strength or buckling_pressure(pipe, ctx.setting)
    if event and not (outcome := _within(event, pipe, strength, ctx)).holds:
        if event.left_out:
            raise NotChecked(event.left_out)
        return outcome.despite(vacuums.gap)
    usual = USUAL(share * strength, c=share, Pcr=strength)
    outcome = governing(_within(each, pipe, usual, ctx).only_warning() for each in (event, advised) if each)
    return outcome.despite(vacuums.gap or vacuums.deciding.doubt(pipe))


def _within(event: Transient, pipe: Pipe, limit: float, ctx: Context) -> Outcome:
    (distance, head, level), atm = event.lowest(pipe), ctx.setting.metres_per_atm
    start = ctx.network.link(pipe).upstream
    note = say("note.vacuum", event=event_name(event), distance=round(distance), node=start)
    return at_most(VACUUM((level - head) / atm, z=level, Hmin=head, atm=atm), limit, note)


@collapse.remedies
def _thicker_or_air(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    pipe, ctx = trial.element, trial.ctx
    trial.allow_simulation()
    yield higher_classes(trial, lambda *_: [pipe.id]) or _thicker(trial)
    if event := ctx.vacuums.deciding.of(pipe) or ctx.vacuums.advisory.of(pipe):
        place = {"distance": round(event.lowest(pipe).distance), "node": ctx.network.link(pipe).upstream}
        yield Remedy(say("remedy.air-inlet-at", **place))


def _thicker(trial: Trial[Pipe]) -> Remedy | None:
    """Return a wall that bears any vacuum, since a stiffer pipe also carries a stronger wave."""
    pipe, ctx = trial.element, trial.ctx
    least = -vapour_pressure(ctx) * 100 / ctx.limit(collapse.id, "warn_percent")
    if not pipe.wall_mm:
        return None

    def is_stiff(other: Pipe) -> bool:
        return at_most(least, buckling_pressure(other, ctx.setting)).holds

    editor = Editor(pipe, (*subjects.pipes.path, pipe.id), pipe.id, is_stiff)
    return editor.raised("wall_mm", 0.1, 10 * pipe.wall_mm)
