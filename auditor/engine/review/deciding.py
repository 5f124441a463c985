"""The decisions that a reviewer can take, each as a change to the review."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field

from auditor.engine.review.accepting import waivers_for, without
from auditor.engine.review.standing import Standing
from auditor.reading.common.errors import refusal
from schemas.base import Id, Label, Strict
from schemas.review import Answer, EvidenceMet, Name, OwnRemark, ReviewFile, Role, Signature, Written

_Findings = Annotated[tuple[tuple[Id, Id], ...], Field(min_length=1)]
_Position = Annotated[int, Field(ge=0)]


class Accept(Strict):
    do: Literal["accept"]
    findings: _Findings
    reason: Name
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        chosen = set(self.findings)
        new = [*waivers_for(chosen, standing, reason=self.reason, approved_by=self.by, date=today)]
        if not new:
            raise refusal(None, "decide.nothing-to-accept")
        return {"waivers": (*without(chosen, review.waivers), *new)}


class Reopen(Strict):
    do: Literal["reopen"]
    findings: _Findings

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        return {"waivers": tuple(without(set(self.findings), review.waivers))}


class AnswerClause(Strict):
    do: Literal["answer"]
    clause: Id
    answer: Literal["met", "not_met", "not_applicable"]
    comment: Written | None = None
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        if self.clause not in standing.subject.clauses:
            raise refusal(None, "fault.unknown-clause", clause=self.clause, hint="")
        if self.answer == "not_met" and not self.comment:
            raise refusal(None, "decide.say-what-is-wrong")
        new = Answer(**_stated(self), date=today, as_reviewed=standing.subject.of_clause(self.clause))
        return {"checklist": (*(each for each in review.checklist if each.clause != self.clause), new)}


class Prove(Strict):
    do: Literal["prove"]
    statement: Id
    document: Written
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        new = EvidenceMet(
            **_stated(self), date=today, as_reviewed=standing.subject.of_statement(self.statement)
        )
        return {"evidence": (*(each for each in review.evidence if each.statement != self.statement), new)}


class AddRemark(Strict):
    do: Literal["remark"]
    text: Written
    elements: tuple[Id, ...] = ()
    clause: Label | None = None
    advisory: bool = False
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        known = standing.subject.fingerprints.elements
        if unknown := tuple(name for name in self.elements if name not in known):
            raise refusal(None, "decide.unknown-elements", elements=unknown)
        new = OwnRemark(**_stated(self), date=today, as_reviewed=standing.subject.of_elements(self.elements))
        return {"remarks": (*review.remarks, new)}


class LookAgain(Strict):
    """Says whether one of the reviewer's own remarks is answered at this revision."""

    do: Literal["settle", "uphold"]
    at: _Position
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        remarks = [*review.remarks]
        remark = remarks[_within(self.at, remarks)]
        # Either answer is for the design as it is now, so a later revision cannot undo a correction unseen.
        said = (
            {"settled_by": self.by}
            if self.do == "settle"
            else {"by": self.by, "date": today, "settled_by": None}
        )
        seen = standing.subject.of_elements(remark.elements)
        remarks[self.at] = remark.model_copy(update={**said, "as_reviewed": seen})
        return {"remarks": tuple(remarks)}


class Sign(Strict):
    do: Literal["sign"]
    role: Role
    capacity: Label | None = None
    by: Name

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        new = Signature(**_stated(self), date=today, as_reviewed=standing.subject.of_signature(review))
        return {"signatures": (*(each for each in review.signatures if each.role != self.role), new)}


class Withdraw(Strict):
    do: Literal["withdraw"]
    of: Literal["waivers", "checklist", "evidence", "remarks", "signatures"]
    at: _Position

    def taken(self, review: ReviewFile, standing: Standing, today: date) -> dict[str, Any]:
        listed = [*getattr(review, self.of)]
        del listed[_within(self.at, listed)]
        return {self.of: tuple(listed)}


Action = Annotated[
    Accept | Reopen | AnswerClause | Prove | AddRemark | LookAgain | Sign | Withdraw,
    Field(discriminator="do"),
]


def _stated(action: Strict) -> dict[str, Any]:
    return action.model_dump(exclude={"do"})


def _within(position: int, listed: list[Any]) -> int:
    if position >= len(listed):
        raise refusal(None, "decide.no-such-decision")
    return position


def decided(review: ReviewFile, action: Action, standing: Standing, today: date) -> ReviewFile:
    """A new review takes the project's name, so that it cannot be applied to another design by mistake."""
    if review == ReviewFile():
        review = ReviewFile(design=standing.subject.reviewed.name)
    return review.model_copy(update=action.taken(review, standing, today))
