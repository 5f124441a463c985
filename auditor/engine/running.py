"""Runs one rule over its elements, and turns what it returns or raises into findings."""

from functools import partial
from typing import Any

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.engine.binding import BoundRule
from auditor.engine.plugins import describe
from auditor.remedies.search import find_remedies
from auditor.remedies.trial import Budget, Trial
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, missing
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.common.ordering import natural_order
from schemas.finding import Breach, Finding, Remedy, Status
from schemas.provenance import Place, Provenance
from schemas.result import RuleInfo
from schemas.text import Figure, say

_OWN_KINDS = (Part, Unchecked)


def run_rule(
    bound: BoundRule, ctx: Context, *, remedies: bool = True, shown: int | None = None
) -> list[Finding]:
    """At least one finding, so that every rule is accounted for. Only the `shown` worst get remedies."""
    rule, info = bound.rule, bound.info
    network = ctx.design.network
    try:
        lacking = [each for each in (network.stand_ins if network else ()) if each not in rule.without]
        if lacking and (info.kind != "field" or ctx.design.fields):
            raise missing(lacking[0])
        elements = sorted(rule.over.select(ctx), key=lambda element: natural_order(element.id))
        if not elements:
            raise NotApplicable(rule.over.none)
    except (Exception, SystemExit) as error:
        place = ctx.design.provenance.place_of("network", "network")
        return [without_outcome(info, "network", "network", place, error)]
    provenance, broken = ctx.design.provenance, dict[int, Outcome]()
    itemise = remedies and shown is None
    findings = [
        _check(bound, element, ctx, provenance, broken, at, itemise) for at, element in enumerate(elements)
    ]
    if network and network.cut_off:
        # What was left out may draw water through the rest.
        reason = say("gap.cut-off", count=len(network.cut_off), first=network.cut_off[0])
        findings = [each.not_checked(reason) if each.status == "pass" else each for each in findings]
    if not (remedies and broken):
        return findings
    budget = Budget(ctx)
    # The worst first, while the budget lasts.
    for at in sorted(broken, key=lambda at: findings[at].severity)[:shown]:
        finding = findings[at]
        try:
            findings[at] = finding._replace(remedies=_remedies(bound, elements[at], broken[at], ctx, budget))
        except (Exception, SystemExit) as error:
            findings[at] = without_outcome(
                info, finding.kind, finding.subject, finding.place, error
            )._replace(site=finding.site)
    return findings


def _check(
    bound: BoundRule,
    element: Any,
    ctx: Context,
    provenance: Provenance,
    broken: dict[int, Outcome],
    at: int,
    itemise: bool,
) -> Finding:
    """Notes the outcome in `broken`, if it is."""
    rule, info = bound.rule, bound.info
    kind, name, site, unusual = info.kind, element.id, None, isinstance(element, _OWN_KINDS)
    origin = kind, name
    if unusual:
        kind = element.kind
        origin, site = (
            (element.origin, element.site)
            if isinstance(element, Part)
            else (element.site or (kind, name), element.site)
        )
    place = provenance.place_of(*origin)
    try:
        if unusual and isinstance(element, Unchecked):
            raise NotChecked(element.reason)
        outcome = rule.check(element, ctx, **info.limits)
        if not isinstance(outcome, Outcome):
            raise TypeError(f"the rule returned {type(outcome).__name__}, not an outcome")
        status: Status = "pass" if outcome.holds else _broken_status(outcome, bound)
        if outcome.unchecked and (status == "pass" or (status == "warn" and info.level == "E")):
            raise NotChecked(outcome.unchecked)
        if status == "pass" and outcome.undecided:
            status = "not_checked"
        elif status != "pass":
            outcome = (
                _itemised(bound, element, ctx) if itemise and isinstance(outcome.value, Figure) else outcome
            )
            broken[at] = outcome
    except (Exception, SystemExit) as error:
        return without_outcome(info, kind, name, place, error)._replace(site=site)
    value, limit, measured = outcome.value, outcome.limit, outcome.measured
    working: tuple[Figure, ...] = (value,) if type(value) is Figure else ()
    return Finding(
        info.id,
        kind,
        name,
        status,
        info.clause,
        place,
        info.unit if outcome.unit is None else outcome.unit,
        float(value) if measured else None,
        outcome.operator if measured else None,
        float(limit) if measured else None,
        outcome.note,
        outcome.basis,
        outcome.quantity,
        (*working, limit) if type(limit) is Figure else working,
        (),
        site,
        None,
        _breaches(outcome, bound) if status in ("fail", "warn") else (),
        outcome.more,
        outcome.rests_on if status == "pass" else (),
        outcome.unchecked,
    )


def _broken_status(outcome: Outcome, bound: BoundRule) -> Status:
    return "warn" if (outcome.soft and not bound.info.hardened) or bound.info.level == "W" else "fail"


def _breaches(outcome: Outcome, bound: BoundRule) -> tuple[Breach, ...]:
    """Of two bounds on one quantity at one place, the worse stands for both."""
    found: dict[object, Breach] = {}
    for each in (outcome, *outcome.others):
        breach = Breach(
            (each.quantity or bound.info.id).removeprefix("quantity.").removesuffix(".quantity"),
            each.place,
            _broken_status(each, bound),
            float(each.value) if each.measured else None,
            each.operator if each.measured else None,
            float(each.limit) if each.measured else None,
            bound.info.unit if each.unit is None else each.unit,
            each.quantity,
            each.note,
        )
        found.setdefault((breach.bound, breach.at), breach)
    return tuple(found.values())


def _remedies(
    bound: BoundRule, element: Any, outcome: Outcome, ctx: Context, budget: Budget
) -> tuple[Remedy, ...]:
    """They are sought with the margins on, or a remedy would leave its finding unchecked."""
    rule, check = bound.rule, partial(bound.rule.check, **bound.info.limits)
    if rule.propose is None:
        return ()
    if cautious := ctx.with_margins(rule.relies_on):
        ctx, outcome = cautious, known(check, element, cautious) or outcome
    return find_remedies(rule.propose, Trial(element, outcome, ctx, rule.over, check, budget))


def _itemised(bound: BoundRule, element: Any, ctx: Context) -> Outcome:
    """The same outcome, with the terms of its sums for a reviewer to add up."""
    ctx.setting.itemise = True
    try:
        return bound.rule.check(element, ctx, **bound.info.limits)
    finally:
        ctx.setting.itemise = False


def without_outcome(info: RuleInfo, kind: str, subject: str, place: Place, error: BaseException) -> Finding:
    status: Status
    if isinstance(error, NotChecked):
        status, note = "not_checked", error.reason
    elif isinstance(error, NotApplicable):
        status, note = "not_applicable", error.reason
    else:
        status, note = "error", say("error.rule", reason=describe(error))
    return Finding(info.id, kind, subject, status, info.clause, place, info.unit, note=note)
