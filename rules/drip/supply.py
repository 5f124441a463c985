"""Whether a drip block gets enough head and time, through pipes that are wide enough."""

import math

from auditor import (
    Context,
    DripBlock,
    Formula,
    NotChecked,
    Outcome,
    at_most,
    confirm,
    governing,
    rule,
    say,
)
from rules.drip.barbs import blocks, with_and_without_barbs

ALL_SETS = Formula("step.all-sets", "Σt", "", "h")
_SHARED_MAIN = "main.shared"


@rule("drip.inlet-head", over=blocks, unit="m", relies_on=["hydrant_loss_m", _SHARED_MAIN])
@with_and_without_barbs
def inlet_head(block: DripBlock, ctx: Context) -> Outcome:
    outcome = at_most(ctx.study_of(block).inlet_head, ctx.available_head(block))
    below, above = ctx.network.supply_errors(block.hydrant) if block.hydrant else (0.0, 0.0)
    return ctx.sampled(outcome, (-above, -below))


@rule("drip.velocity", over=blocks, unit="m/s", relies_on=[_SHARED_MAIN])
@with_and_without_barbs
def velocity(block: DripBlock, ctx: Context, *, max_ms: float, fail_above_ms: float) -> Outcome:
    study = ctx.study_of(block)

    def bounds(speed: float, quantity: str) -> list[Outcome]:
        usual, most = at_most(speed, max_ms).only_warning(), at_most(speed, max(max_ms, fail_above_ms))
        return [usual.of(quantity), most.of(quantity)]

    outcomes = bounds(study.manifold_velocity, "quantity.manifold-velocity")
    try:
        outcomes += bounds(study.main_velocity, "quantity.main-velocity") if study.main.length else []
    except NotChecked as gap:
        return governing(outcomes).despite(gap.reason)
    return governing(outcomes)


@rule("drip.hours", over=blocks, unit="h", relies_on=["per_plant"])
@with_and_without_barbs
def hours(block: DripBlock, ctx: Context) -> Outcome:
    study = ctx.study_of(block)
    available = study.hours_available
    if study.daily_need and study.uniformity <= 0:
        return confirm(False, say("note.never-enough")).of("quantity.never-enough")
    own = study.daily_hours()
    # Fields and reels on the same hydrant are counted with it by the hydrant's own rule.
    turns = ctx.turns(each for each in ctx.sharing_with(block) if isinstance(each, DripBlock))
    if (count := sum(turn.repeats for turn in turns)) == 1 and len(turns[0].works) == 1:
        return at_most(own, available)
    known_hours, gap = [], None
    for turn in turns:
        try:
            known_hours.append(turn.daily_hours())
        except NotChecked as error:
            gap = gap or error.reason
    total = known_hours[0] if len(known_hours) == 1 else ALL_SETS(math.fsum(known_hours))
    together = at_most(max(total, own), available, say("note.sets", count=count, own=float(own)))
    return together.of("quantity.hours-of-sets").despite(gap)
