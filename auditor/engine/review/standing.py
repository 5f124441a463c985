"""How a design stands before any decision, in a form that can be judged again at once with a review.

The page keeps it, and sends it back with each decision. A report is never made from it.
"""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import PurePath
from typing import NamedTuple

from auditor.engine.pack import Pack
from auditor.engine.review.following import Subject, follow, subject_of
from auditor.engine.review.objections import as_summaries, objections
from auditor.engine.verdict import reach_verdict, summarise
from auditor.engine.waivers import apply_waivers
from schemas.finding import Breach, Finding, Status
from schemas.pack import RuleLevel
from schemas.provenance import Place
from schemas.result import Result, RuleInfo, RuleSummary, Verdict
from schemas.review import Review, ReviewResult
from schemas.text import say
from schemas.waiver import WaiverUse

_NOWHERE = Place("", 1)


class Broken(NamedTuple):
    kind: str
    subject: str
    status: Status
    breaches: tuple[Breach, ...]
    has_gap: bool
    """A part of it could not be looked at, so no waiver settles it."""


class RuleStanding(NamedTuple):
    id: str
    unit: str
    level: RuleLevel
    broken: tuple[Broken, ...]
    others: Mapping[Status, Sequence[str]]
    """The subjects of its other findings."""
    data_optional: bool


class Standing(NamedTuple):
    subject: Subject
    strict: bool
    rules: tuple[RuleStanding, ...]


class Judged(NamedTuple):
    verdict: Verdict
    rules: tuple[RuleSummary, ...]
    waivers: tuple[WaiverUse, ...]
    review: ReviewResult


def standing_of(result: Result, pack: Pack) -> Standing:
    subject = subject_of(result.design, pack.clauses, result.designers_word)
    # The folder of an upload says nothing of the design.
    reviewed = subject.reviewed._replace(path=str(PurePath(result.files[0].path)))
    return Standing(subject._replace(reviewed=reviewed), result.strict, tuple(map(_of_rule, result.rules)))


def _of_rule(summary: RuleSummary) -> RuleStanding:
    broken, others = [], dict[Status, list[str]]()
    for each in summary.findings:
        if each.status in ("fail", "warn"):
            breaches = tuple(breach._replace(label=None, note=None) for breach in each.breaches)
            broken.append(Broken(each.kind, each.subject, each.status, breaches, bool(each.unchecked)))
        else:
            others.setdefault(each.status, []).append(each.subject)
    info = summary.info
    return RuleStanding(info.id, info.unit, info.level, tuple(broken), others, info.data_optional)


def judged_with(review: Review, standing: Standing, today: date) -> Judged:
    """Apply a review with the code that a whole audit uses."""
    summaries = [
        summarise(
            RuleInfo(rule.id, "", rule.unit, "", rule.level, {}, (), data_optional=rule.data_optional),
            [*_findings(rule)],
        )
        for rule in standing.rules
    ]
    waived, uses = apply_waivers(summaries, review.waivers, standing.subject.reviewed, today)
    followed = follow(review, standing.subject)
    rules = (*waived, *as_summaries([*objections(review, followed)]))
    return Judged(reach_verdict(rules, strict=standing.strict), rules, uses, followed)


def _findings(rule: RuleStanding) -> Iterator[Finding]:
    for kind, subject, status, breaches, has_gap in rule.broken:
        gap = say("gap.in-part") if has_gap else None
        yield Finding(rule.id, kind, subject, status, "", _NOWHERE, breaches=breaches, unchecked=gap)
    for status, subjects in rule.others.items():
        yield from (Finding(rule.id, "", subject, status, "", _NOWHERE) for subject in subjects)
