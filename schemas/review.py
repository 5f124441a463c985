"""A review: all that an engineer decided about a design, and what became of it at this revision."""

from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from schemas.base import Id, Label, OneOrMore, Strict, optional, required
from schemas.design import FormatVersion
from schemas.provenance import InputFile, Place
from schemas.text import Text
from schemas.waiver import Day, Waiver, Waivers

Written = Annotated[str, Field(min_length=1, max_length=5000)]
Name = Annotated[Label, Field(min_length=1)]
Role = Literal["checked", "approved"]
CHECKLIST, OWN_REMARKS = "review.checklist", "review.remark"
"""The findings of a review stand under these names, in place of a rule's id."""


class Decision(Strict):
    by: Name = required("Who decided.")
    date: Day | None = optional("When, as 2027-06-30.")
    as_reviewed: dict[Id, Id] = Field(
        {}, description="A fingerprint of each thing that it concerns. If one changes, the decision lapses."
    )


class Answer(Decision):
    clause: Id = required("A clause of the checklist.")
    answer: Literal["met", "not_met", "not_applicable"] = required("`not_met` fails the design.")
    comment: Written | None = optional("What was looked at, or what is wrong.")


class EvidenceMet(Decision):
    statement: Id = required("The key that the design states on the designer's word.")
    document: Written = required("The document that proves it.")


class OwnRemark(Decision):
    text: Written = required("The remark, as the letter is to show it.")
    elements: Annotated[tuple[Id, ...], OneOrMore] = Field((), description="The ids of what it concerns.")
    clause: Label | None = optional("The clause that it cites.")
    advisory: bool = Field(False, description="It only warns. Otherwise it fails the design.")
    settled_by: Name | None = optional("Who found it answered. It no longer counts, unless it lapses.")


class Signature(Decision):
    role: Role = required("`checked` or `approved`.")
    capacity: Label | None = optional("The signer's position.")


class ReviewFile(Strict):
    format: FormatVersion = Field(1, description="Version of the file format: 1.")
    design: Label | None = optional("The project's name, or the end of the design's path.")
    waivers: tuple[Waiver, ...] = Field((), description="The departures that were accepted.")
    checklist: tuple[Answer, ...] = Field((), description="The answers to the clauses that need judgement.")
    evidence: tuple[EvidenceMet, ...] = Field((), description="The requests for evidence that were met.")
    remarks: tuple[OwnRemark, ...] = Field((), description="The reviewer's own remarks.")
    signatures: tuple[Signature, ...] = Field((), description="Who signs the report and the letter.")


class Review(NamedTuple):
    """A review file as it was read."""

    content: ReviewFile
    waivers: Waivers
    """Its waivers with their places, and the file itself."""
    places: dict[str, tuple[Place, ...]]
    """By the name of each other list: where its entries stand."""


class Answered(NamedTuple):
    decision: Answer
    lapse: Text | None
    """A sentence that says why it no longer stands, or None if it stands. The same holds below."""


class Proved(NamedTuple):
    decision: EvidenceMet
    lapse: Text | None


class Remarked(NamedTuple):
    """One that stands and is not settled is also among the result's remarks and findings."""

    decision: OwnRemark
    lapse: Text | None


class Signed(NamedTuple):
    """It lapses when the design's files or any other decision change."""

    decision: Signature
    lapse: Text | None


class ReviewResult(NamedTuple):
    """What became of each decision, in the order of the file. The waivers are in `Result.waivers`.

    An answer `not_met` and a remark of the reviewer are findings too. If they lapse, they are `not_checked`
    until the reviewer has looked again.
    """

    file: InputFile
    checklist: tuple[Answered, ...]
    evidence: tuple[Proved, ...]
    remarks: tuple[Remarked, ...]
    signatures: tuple[Signed, ...]
    open_clauses: tuple[str, ...]
    """The clauses of the checklist that have no answer which stands."""
    open_statements: tuple[str, ...]
    """The keys of the requests for evidence that are not met."""

    @property
    def decisions(self) -> tuple[Answered | Proved | Remarked | Signed, ...]:
        return (*self.checklist, *self.evidence, *self.remarks, *self.signatures)

    def answer_to(self, clause: str) -> Answered | None:
        return next((each for each in self.checklist if each.decision.clause == clause), None)

    def proof_of(self, statement: str) -> Proved | None:
        return next((each for each in self.evidence if each.decision.statement == statement), None)

    def signature(self, role: Role) -> Signature | None:
        """Return it only if it stands."""
        standing = (each.decision for each in self.signatures if each.lapse is None)
        return next((each for each in standing if each.role == role), None)
