"""Runs one rule over its elements, and turns what it returns or raises into findings."""

from functools import partial
from typing import Any

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.engine.binding import BoundRule
from auditor.engine.plugins import describe
from auditor.remedies.search import find_remedies
from auditor.remedies.trial import Budget, Trial
from auditor.study.common.missing_data import NotApplicable, NotChecked
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.common.ordering import natural_order
from schemas.finding import Finding, Remedy, Status
from schemas.provenance import Place, Provenance
from schemas.result import RuleInfo
from schemas.text import Figure, say

_OWN_KINDS = (Part, Unchecked)


def run_rule(bound: BoundRule, ctx: Context) -> list[Finding]:
    """At least one finding, so that every rule is accounted for."""
    rule, info = bound
    try:
        elements = sorted(rule.over.select(ctx), key=lambda element: natural_order(element.id))
        if not elements:
            raise NotApplicable(rule.over.none)
    except (Exception, SystemExit) as error:
        place = ctx.design.provenance.place_of("network", "network")
        return [without_outcome(info, "network", "network", place, error)]
    budget, provenance = Budget(ctx), ctx.design.provenance
    return [_check(bound, element, ctx, budget, provenance) for element in elements]


def _check(bound: BoundRule, element: Any, ctx: Context, budget: Budget, provenance: Provenance) -> Finding:
    rule, info = bound
    kind, name, site, unusual = info.kind, element.id, None, isinstance(element, _OWN_KINDS)
    origin = kind, name
    if unusual:
        kind = element.kind
        origin, site = (element.origin, element.site) if isinstance(element, Part) else ((kind, name), None)
    place = provenance.place_of(*origin)
    try:
        if unusual and isinstance(element, Unchecked):
            raise NotChecked(element.reason)
        outcome = rule.check(element, ctx, **info.limits)
        if not isinstance(outcome, Outcome):
            raise TypeError(f"the rule returned {type(outcome).__name__}, not an outcome")
        status: Status = "pass" if outcome.holds else "warn" if outcome.soft or info.level == "W" else "fail"
        remedies: tuple[Remedy, ...] = ()
        if status == "pass" and outcome.undecided:
            status = "not_checked"
        elif status != "pass":
            if rule.propose:
                trial = Trial(element, outcome, ctx, rule.over, partial(rule.check, **info.limits), budget)
                remedies = find_remedies(rule.propose, trial)
            outcome = _itemised(bound, element, ctx) if isinstance(outcome.value, Figure) else outcome
    except (Exception, SystemExit) as error:
        return without_outcome(info, kind, name, place, error)._replace(site=site)
    value, operator, limit, note, _, basis, quantity, unit, measured, _ = outcome
    working: tuple[Figure, ...] = (value,) if type(value) is Figure else ()
    return Finding(
        info.id,
        kind,
        name,
        status,
        info.clause,
        place,
        info.unit if unit is None else unit,
        float(value) if measured else None,
        operator if measured else None,
        float(limit) if measured else None,
        note,
        basis,
        quantity,
        (*working, limit) if type(limit) is Figure else working,
        remedies,
        site,
    )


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
