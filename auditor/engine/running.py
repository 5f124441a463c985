"""Runs one rule over its elements, and turns what it returns or raises into findings."""

from functools import partial
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.engine.binding import BoundRule
from auditor.engine.plugins import describe
from auditor.remedies.search import find_remedies
from auditor.remedies.trial import Budget, Trial
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, missing
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.common.ordering import natural_order
from schemas.design import FARM_KINDS
from schemas.finding import Breach, Finding, Remedy, Status
from schemas.provenance import Place
from schemas.result import RuleInfo
from schemas.text import Figure, say


class _Subject(NamedTuple):
    element: Any
    kind: str
    name: str
    place: Place
    site: tuple[str, str] | None


def run_rule(
    bound: BoundRule, ctx: Context, *, remedies: bool = True, shown: int | None = None
) -> list[Finding]:
    """At least one finding, so that every rule is accounted for. Only the `shown` worst get remedies.

    With `shown`, or without `remedies`, a pass has no working or note.
    """
    rule, info = bound.rule, bound.info
    network = ctx.design.network
    try:
        lacking = [each for each in (network.stand_ins if network else ()) if each not in rule.without]
        absent = (kind.name for kind in FARM_KINDS if not kind.records(ctx.design))
        if lacking and info.kind not in absent:
            raise missing(lacking[0])
        if not (subjects := _subjects(bound, ctx)):
            raise NotApplicable(rule.over.none)
    except (Exception, SystemExit) as error:
        place = ctx.design.provenance.place_of("network", "network")
        return [without_outcome(info, "network", "network", place, error)]
    findings, broken = _check_all(bound, subjects, ctx, in_full=remedies and shown is None)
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
            findings[at] = finding._replace(
                remedies=_remedies(bound, subjects[at].element, broken[at], ctx, budget)
            )
        except (Exception, SystemExit) as error:
            findings[at] = without_outcome(
                info, finding.kind, finding.subject, finding.place, error, finding.site
            )
    return findings


def _subjects(bound: BoundRule, ctx: Context) -> list[_Subject]:
    """In order, and with their places. Many rules share them."""
    select, kind, place_of = bound.rule.over.select, bound.info.kind, ctx.design.provenance.place_of
    if (select, kind) not in ctx.selected:
        found = []
        for each in sorted(select(ctx), key=lambda element: natural_order(element.id)):
            if isinstance(each, Part):
                found.append(_Subject(each, each.kind, each.id, place_of(*each.origin), each.site))
            elif isinstance(each, Unchecked):
                origin = each.site or (each.kind, each.id)
                found.append(_Subject(each, each.kind, each.id, place_of(*origin), each.site))
            else:
                found.append(_Subject(each, kind, each.id, place_of(kind, each.id), None))
        ctx.selected[select, kind] = found
    return ctx.selected[select, kind]


def _check_all(
    bound: BoundRule, subjects: list[_Subject], ctx: Context, *, in_full: bool
) -> tuple[list[Finding], dict[int, Outcome | None]]:
    """A finding for each; and by index the broken ones, with their outcomes only if `in_full`."""
    info, check = bound.info, partial(bound.rule.check, **bound.info.limits)
    rule_id, clause, findings, broken = info.id, info.clause, list[Finding](), dict[int, Outcome | None]()
    for element, kind, name, place, site in subjects:
        try:
            if type(element) is Unchecked:
                raise NotChecked(element.reason)
            outcome = check(element, ctx)
            if not isinstance(outcome, Outcome):
                raise TypeError(f"the rule returned {type(outcome).__name__}, not an outcome")
            status: Status = "pass" if outcome.holds else _broken_status(outcome, bound)
            if outcome.unchecked and (status == "pass" or (status == "warn" and info.level == "E")):
                raise NotChecked(outcome.unchecked)
            if status == "pass" and outcome.undecided:
                status = "not_checked"
            elif status != "pass":
                if in_full and isinstance(outcome.value, Figure):
                    outcome = _itemised(bound, element, ctx)
                broken[len(findings)] = outcome if in_full else None
        except (Exception, SystemExit) as error:
            findings.append(without_outcome(info, kind, name, place, error, site))
            continue
        value, operator, limit, note, _, basis, quantity, unit, measured, _, _, _, more, rests_on, gap = (
            outcome
        )
        working: tuple[Figure, ...] = ()
        if in_full or status != "pass":
            working = (value,) if type(value) is Figure else ()
            working += (limit,) if type(limit) is Figure else ()
        else:
            note = None
        fields = (
            rule_id,
            kind,
            name,
            status,
            clause,
            place,
            info.unit if unit is None else unit,
            float(value) if measured else None,
            operator if measured else None,
            float(limit) if measured else None,
            note,
            basis,
            quantity,
            working,
            (),
            site,
            None,
            _breaches(outcome, bound) if status in ("fail", "warn") else (),
            more,
            rests_on if status == "pass" else (),
            gap,
        )
        findings.append(tuple.__new__(Finding, fields))  # thrice as quick as `Finding(...)`
    return findings, broken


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
        if not outcome.others:
            return (breach,)
        found.setdefault((breach.bound, breach.at), breach)
    return tuple(found.values())


def _remedies(
    bound: BoundRule, element: Any, outcome: Outcome | None, ctx: Context, budget: Budget
) -> tuple[Remedy, ...]:
    """They are sought with the margins on, or a remedy would leave its finding unchecked."""
    rule, check = bound.rule, partial(bound.rule.check, **bound.info.limits)
    if rule.propose is None:
        return ()
    outcome = outcome or check(element, ctx)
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


def without_outcome(
    info: RuleInfo,
    kind: str,
    subject: str,
    place: Place,
    error: BaseException,
    site: tuple[str, str] | None = None,
) -> Finding:
    status: Status
    if isinstance(error, NotChecked):
        status, note = "not_checked", error.reason
    elif isinstance(error, NotApplicable):
        status, note = "not_applicable", error.reason
    else:
        status, note = "error", say("error.rule", reason=describe(error))
    return Finding(info.id, kind, subject, status, info.clause, place, info.unit, note=note, site=site)
