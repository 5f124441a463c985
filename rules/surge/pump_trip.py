"""Surge when a pumping station loses power (§11)."""

from collections.abc import Iterator

from auditor import (
    Context,
    Formula,
    Outcome,
    Remedy,
    Source,
    Trial,
    above,
    at_least,
    at_most,
    governing,
    need,
    rule,
    say,
    statements,
    subjects,
)

VAPOUR = Formula("step.vapour", "Pv", "({hv} − {Hatm}) / {atm}", "atm")


@rule("surge.pump-trip", over=subjects.pumped_sources, unit="atm", relies_on=statements.SURGE)
def pump_trip(source: Source, ctx: Context, *, allowance_atm: float, warn_below_atm: float) -> Outcome:
    trip, setting = ctx.pump_trips[source.id], ctx.setting
    vapour, air, atm = setting.vapour_head, setting.constant("atmospheric_head_m"), setting.metres_per_atm
    boiling = VAPOUR((vapour - air) / atm, hv=vapour, Hatm=air, atm=atm)
    outcomes = []
    for pipe, highest, lowest in trip.extremes.values():
        note = say("note.in-pipe", pipe=pipe.id)
        bounds = [
            at_most(highest, need(pipe.class_atm, "class_atm", pipe.id) + allowance_atm, note),
            above(lowest, boiling, note).of("quantity.lowest-pressure"),
            at_least(lowest, warn_below_atm, note).of("quantity.lowest-pressure").only_warning(),
        ]
        outcomes += [bound.at(pipe.id) for bound in bounds]
    return governing(outcomes).labelled("declared" if trip.is_protected else "screening")


@pump_trip.remedies
def _protect(trial: Trial[Source]) -> Iterator[Remedy | None]:
    yield Remedy(say("remedy.more-protection" if trial.outcome.basis == "declared" else "remedy.protect"))
