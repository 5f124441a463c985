"""Whether farmers get their water when demand is left to chance (§3.1, and after FAO paper 59)."""

import math
from collections.abc import Iterator

from auditor import (
    Context,
    Estimate,
    Network,
    Node,
    Outcome,
    Remedy,
    Subjects,
    Trial,
    at_least,
    higher_source,
    rule,
    say,
    subjects,
)

served: Subjects[Node] = subjects.hydrants._replace(
    select=lambda ctx: subjects.hydrants.select(ctx) if ctx.service else []
)


def _sampled(estimate: Estimate, limit: float, ctx: Context, more: object = "") -> Outcome:
    undecided = estimate.low < limit <= estimate.high
    note = say(
        "note.undecided" if undecided else "note.sampled",
        percent=estimate.percent,
        low=estimate.low,
        high=estimate.high,
        trials=estimate.trials,
        confidence=ctx.setting.constant("confidence_percent"),
        more=more,
    )
    return at_least(estimate.percent, limit, note)._replace(undecided=undecided)


@rule("demand.service-probability", over=subjects.network, slow=True, unit="%")
def service_probability(network: Network, ctx: Context, *, min_percent: float) -> Outcome:
    estimate = ctx.service.probability
    return (
        _sampled(estimate, min_percent, ctx) if estimate.trials else at_least(estimate.percent, min_percent)
    )


@rule("hydrant.reliability", over=served, slow=True, unit="%")
def reliability(node: Node, ctx: Context, *, min_percent: float) -> Outcome:
    estimate, (worst, _) = ctx.service.reliability(node), ctx.service.deficits(node)
    return _sampled(
        estimate, min_percent, ctx, say("note.deficit", percent=round(-worst, 1)) if worst < 0 else ""
    )


@service_probability.remedies
def _higher_quality(trial: Trial[Network]) -> Iterator[Remedy | None]:
    network = trial.anywhere(trial.element, ("network",), "network")
    yield network.first({"demand.quality": quality} for quality in (0.99, 0.995, 0.999, 0.9999, 0.99999))


@reliability.remedies
def _more_head(trial: Trial[Node]) -> Iterator[Remedy | None]:
    lift = trial.ctx.service.tallies[trial.element.id].lift
    if trial.ctx.network.is_plain_tree:
        yield higher_source(trial, trial.element.id, lift + 1e-6)
    else:
        yield Remedy(say("remedy.more-head", metres=math.ceil(10 * lift) / 10))
