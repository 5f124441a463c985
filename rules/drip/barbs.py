"""Judges a drip block whose emitters' own loss is not stated."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from auditor import Context, DripBlock, NotChecked, Outcome, Subjects, say, subjects

Limits = ParamSpec("Limits")
BARBS = "emitter.barb_k"

blocks: Subjects[DripBlock] = subjects.of_kind("drip_blocks")


def _status(outcome: Outcome) -> str:
    return "pass" if outcome.holds else "warn" if outcome.soft else "fail"


def with_and_without_barbs(
    check: Callable[Concatenate[DripBlock, Context, Limits], Outcome],
) -> Callable[Concatenate[DripBlock, Context, Limits], Outcome]:
    """Check with no loss at the emitters and with the highest usual one. The two must agree."""

    @wraps(check)
    def both(block: DripBlock, ctx: Context, /, *args: Limits.args, **limits: Limits.kwargs) -> Outcome:
        outcome = check(block, ctx, *args, **limits)
        lacking = [each for each in (block, *ctx.sharing_with(block)) if _lacks_barbs(each)]
        if not lacking or (rough := ctx.with_margins([*ctx.setting.margins, BARBS])) is None:
            return outcome
        other = check(block, rough, *args, **limits)
        if _status(outcome) != _status(other):
            owner = {} if lacking[0] is block else {"owner": lacking[0].id}
            raise NotChecked(say(f"gap.{BARBS}", key=BARBS, **owner))
        worse = other if other.slack < outcome.slack else outcome
        return worse.despite(outcome.unchecked or other.unchecked)

    return both


def _lacks_barbs(works: object) -> bool:
    return isinstance(works, DripBlock) and works.emitter.barb_k is None
