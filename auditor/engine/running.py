"""Runs one rule over its elements, and turns what it returns or raises into findings."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.authoring.outcome import Outcome
from auditor.crashes import is_out_of_memory
from auditor.engine.binding import BoundRule
from auditor.engine.plugins import describe
from auditor.remedies.search import find_remedies
from auditor.remedies.trial import Trial
from auditor.study.common.budget import Budget, OutOfBudget
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, missing
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.common.ordering import natural_order
from schemas.design import FARM_KINDS
from schemas.finding import Breach, Finding, Remedy, Status
from schemas.network import Network
from schemas.provenance import Place
from schemas.result import RuleInfo
from schemas.text import Figure, Text, say

Only = Callable[[str, str], bool]
"""Says whether a subject is to be checked, from its kind and its id."""
_FOR_A_RULES_REMEDIES = 30_000
"""In the units of a budget. Each rule has as much, so that its remedies are the same when it runs alone."""


class _Subject(NamedTuple):
    element: Any
    kind: str
    name: str
    place: Place
    site: tuple[str, str] | None


def run_rule(
    bound: BoundRule,
    ctx: Context,
    *,
    remedies: bool = True,
    shown: int | None = None,
    only: Only | None = None,
    for_remedies: float | None = None,
) -> list[Finding]:
    """Return at least one finding, so that every rule is accounted for; or with `only`, those asked for.

    Only the `shown` worst get remedies. With `shown`, or without `remedies`, a pass has no working or note.
    """
    rule, info = bound.rule, bound.info
    network = ctx.design.network
    try:
        lacking = [each for each in (network.stand_ins if network else ()) if each not in rule.without]
        absent = (kind.name for kind in FARM_KINDS if not kind.records(ctx.design))
        if lacking and info.kind not in absent:
            raise missing(lacking[0])
        if not (subjects := _subjects(bound, ctx, only)) and only is None:
            raise NotApplicable(rule.over.none)
    except (Exception, SystemExit) as error:
        place = ctx.design.provenance.place_of("network", "network")
        return [without_outcome(info, "network", "network", place, error)]
    ctx.setting.budget.spend(len(subjects))
    findings, broken = _check_all(bound, subjects, ctx, in_full=remedies and shown is None)
    if network and (reason := _why_nothing_passes(network, rule.without)):
        findings = [each.not_checked(reason) if each.status == "pass" else each for each in findings]
    if network and "elevation_m" not in rule.without:
        findings = _despite_level_gaps(findings, network)
    if not (remedies and broken and rule.propose):
        return findings
    budget = ctx.setting.budget.part(for_remedies or _FOR_A_RULES_REMEDIES)
    with ctx.setting.shared.spare_solver.kept_open():
        # The worst first, while the budget lasts.
        for at in sorted(broken, key=lambda at: findings[at].severity)[:shown]:
            finding = findings[at]
            try:
                findings[at] = finding._replace(remedies=_remedies(bound, subjects[at].element, ctx, budget))
            except (Exception, SystemExit) as error:
                findings[at] = without_outcome(
                    info, finding.kind, finding.subject, finding.place, error, finding.site
                )
    return findings


def _why_nothing_passes(network: Network, holds_without: tuple[str, ...]) -> Text | None:
    """What was left out of a drawing, or guessed, may change the flows in the rest."""
    if doubts := [each for each in network.doubts if each != "levels" or "elevation_m" not in holds_without]:
        return say(f"gap.doubt-{doubts[0]}")
    if of_pipes := [each for each in network.unused if each.kind in ("class", "size")]:
        return of_pipes[0].text
    # A rule that holds with no source at all does not depend on any flow either.
    if network.unused and {"flows", "sources"}.isdisjoint(holds_without):
        return network.unused[0].text
    if network.cut_off:
        return say("gap.cut-off", count=len(network.cut_off), first=network.cut_off[0])
    return None


def _despite_level_gaps(findings: list[Finding], network: Network) -> list[Finding]:
    """Nothing that needs levels passes on a pipe whose profile has a gap."""
    if not (sites := {("pipe", pipe.id) for pipe in network.pipes if pipe.level_gap}):
        return findings
    return [
        each.not_checked(say("gap.level-in-profile"))
        if each.status == "pass" and (each.site or (each.kind, each.subject)) in sites
        else each
        for each in findings
    ]


def _subjects(bound: BoundRule, ctx: Context, only: Only | None) -> list[_Subject]:
    """Return them in order, and with their places. Many rules share them."""
    select, kind, place_of = bound.rule.over.select, bound.info.kind, ctx.design.provenance.place_of
    if (select, kind, only) not in ctx.selected:
        found = []
        for each in select(ctx):
            is_nested = isinstance(each, (Part, Unchecked))
            if only and not only(each.kind if is_nested else kind, each.id):
                continue
            if isinstance(each, Part):
                found.append(_Subject(each, each.kind, each.id, place_of(*each.origin), each.site))
            elif isinstance(each, Unchecked):
                origin = each.site or (each.kind, each.id)
                found.append(_Subject(each, each.kind, each.id, place_of(*origin), each.site))
            else:
                found.append(_Subject(each, kind, each.id, place_of(kind, each.id), None))
        ctx.selected[select, kind, only] = sorted(found, key=lambda subject: natural_order(subject.name))
    return ctx.selected[select, kind, only]


def _check_all(
    bound: BoundRule, subjects: list[_Subject], ctx: Context, *, in_full: bool
) -> tuple[list[Finding], list[int]]:
    """Return a finding for each subject, and the indices of the broken ones."""
    info, check = bound.info, partial(bound.rule.check, **bound.info.limits)
    findings, broken = list[Finding](), list[int]()
    for subject in subjects:
        try:
            if isinstance(subject.element, Unchecked):
                raise NotChecked(subject.element.reason)
            finding = _finding(bound, subject, check(subject.element, ctx), in_full=in_full)
        except (Exception, SystemExit) as error:
            finding = without_outcome(info, subject.kind, subject.name, subject.place, error, subject.site)
        if finding.breaches:
            broken.append(len(findings))
        findings.append(finding)
    return findings, broken


def _finding(bound: BoundRule, subject: _Subject, outcome: Outcome, *, in_full: bool) -> Finding:
    if not isinstance(outcome, Outcome):
        raise TypeError(f"the rule returned {type(outcome).__name__}, not an outcome")
    info, holds, measured = bound.info, outcome.holds, outcome.measured
    status: Status = "pass" if holds else _broken_status(outcome, bound)
    if outcome.unchecked and (holds or (status == "warn" and info.level == "E")):
        raise NotChecked(outcome.unchecked)
    if holds and outcome.undecided:
        status = "not_checked"
    is_shown = in_full or status != "pass"
    return Finding(
        info.id,
        subject.kind,
        subject.name,
        status,
        info.clause,
        subject.place,
        unit=info.unit if outcome.unit is None else outcome.unit,
        value=float(outcome.value) if measured else None,
        operator=outcome.operator if measured else None,
        limit=float(outcome.limit) if measured else None,
        note=outcome.note if is_shown else None,
        basis=outcome.basis,
        quantity=outcome.quantity,
        working=_working(outcome, in_terms=in_full and not holds) if is_shown else (),
        site=subject.site,
        breaches=() if holds else _breaches(outcome, bound),
        more_breaches=outcome.more,
        rests_on=outcome.rests_on if status == "pass" else (),
        unchecked=outcome.unchecked,
    )


def _working(outcome: Outcome, *, in_terms: bool) -> tuple[Figure, ...]:
    figures = [each for each in (outcome.value, outcome.limit) if isinstance(each, Figure)]
    return tuple([each.itemised() for each in figures] if in_terms else figures)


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


def _remedies(bound: BoundRule, element: Any, ctx: Context, budget: Budget) -> tuple[Remedy, ...]:
    """They are sought with the margins on, or a remedy would leave its finding unchecked."""
    rule, check = bound.rule, partial(bound.rule.check, **bound.info.limits)
    assert rule.propose is not None
    cautious = ctx.with_margins(rule.relies_on) or ctx
    outcome = known(check, element, cautious) or check(element, ctx)
    return find_remedies(rule.propose, Trial(element, outcome, cautious, rule.over, check, budget))


def without_outcome(
    info: RuleInfo,
    kind: str,
    subject: str,
    place: Place,
    error: BaseException,
    site: tuple[str, str] | None = None,
) -> Finding:
    """Return the finding for what a rule raised. A lack of memory or of budget ends more than one check."""
    status: Status
    if isinstance(error, NotChecked):
        status, note = "not_checked", error.reason
    elif isinstance(error, NotApplicable):
        status, note = "not_applicable", error.reason
    elif isinstance(error, OutOfBudget) or is_out_of_memory(error):
        try:
            raise error
        finally:
            # Its traceback holds this frame. The circle would keep every caller's findings in memory.
            del error
    else:
        status, note = "error", say("error.rule", reason=describe(error))
    return Finding(info.id, kind, subject, status, info.clause, place, info.unit, note=note, site=site)
