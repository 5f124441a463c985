"""Turns what the reviewer finds wrong into findings and remarks, so that the verdict counts it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from auditor.engine.verdict import summarise
from reports.plain import in_one_line
from schemas.design import Design
from schemas.finding import Finding, Status
from schemas.provenance import Place
from schemas.remarks import Remark
from schemas.result import RuleInfo, RuleSummary
from schemas.review import CHECKLIST, OWN_REMARKS, Review, ReviewResult
from schemas.text import Cited, Text, say

_KIND = "review"


class Objection(NamedTuple):
    finding: Finding
    title: Text
    elements: tuple[str, ...] = ()


def objections(review: Review, followed: ReviewResult) -> Iterator[Objection]:
    """One that lapses is not checked until the reviewer looks again, so a revision cannot shed it."""

    def finding(
        rule: str, name: str, status: Status, clause: str, place: Place, said: Text, lapse: Text | None
    ) -> Finding:
        note = say("review.look-again", said=said, lapse=lapse) if lapse else said
        return Finding(rule, _KIND, name, "not_checked" if lapse else status, clause, place, note=note)

    for (answer, lapse), place in zip(followed.checklist, review.places["checklist"], strict=True):
        if answer.answer == "not_met" and not (lapse and lapse.key == "lapse.clause-gone"):
            said = say("review.said", text=in_one_line(answer.comment), by=answer.by)
            title = say("review.not-met", subject=say(f"clause.{answer.clause}"), clause=Cited(answer.clause))
            yield Objection(
                finding(CHECKLIST, answer.clause, "fail", answer.clause, place, said, lapse), title
            )
    for number, ((remark, lapse), place) in enumerate(
        zip(followed.remarks, review.places["remarks"], strict=True), 1
    ):
        if remark.advisory if lapse else remark.settled_by:
            continue
        said, status = (
            say("review.said", text=in_one_line(remark.text), by=remark.by),
            _status(remark.advisory),
        )
        title = say("review.own-on", elements=remark.elements) if remark.elements else say("review.own")
        own = finding(OWN_REMARKS, f"R{number}", status, remark.clause or "–", place, said, lapse)
        yield Objection(own, title, remark.elements)


def _status(is_advisory: bool) -> Status:
    return "warn" if is_advisory else "fail"


def as_summaries(raised: Sequence[Objection]) -> Iterator[RuleSummary]:
    for name in (CHECKLIST, OWN_REMARKS):
        if findings := [each.finding for each in raised if each.finding.rule == name]:
            yield summarise(RuleInfo(name, _KIND, "", "–", "E", {}, (), consequence="paperwork"), findings)


def as_remarks(raised: Sequence[Objection], design: Design, first_number: int) -> Iterator[Remark]:
    """They follow the audit's own remarks."""
    network = design.network
    listed = (("node", network.nodes), ("pipe", network.pipes)) if network else ()
    standing = (each for each in raised if each.finding.status != "not_checked")
    for number, (finding, title, elements) in enumerate(standing, first_number):
        assert finding.note is not None
        sites = tuple((kind, each.id) for kind, records in listed for each in records if each.id in elements)
        clauses = () if finding.clause == "–" else (finding.clause,)
        yield Remark(
            number,
            _KIND,
            finding.status,
            "paperwork",
            title,
            (finding.note,),
            (),
            clauses,
            (finding,),
            sites=sites,
        )
