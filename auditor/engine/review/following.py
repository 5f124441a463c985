"""Finds whether each decision of a review still stands at this revision of the design."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from auditor.engine.review.fingerprints import (
    FILES,
    NOTHING,
    OTHER,
    Fingerprints,
    fingerprint,
    fingerprints_of,
)
from auditor.engine.waivers import Reviewed, is_meant_for
from schemas.design import Design
from schemas.pack import DESIGN_PARTS, ClauseEntry, concerns
from schemas.result import OnWord
from schemas.review import (
    Answer,
    Answered,
    Decision,
    EvidenceMet,
    OwnRemark,
    Proved,
    Remarked,
    Review,
    ReviewFile,
    ReviewResult,
    Signed,
)
from schemas.text import Text, say

_DECISIONS, _WHOLE = "decisions", "design"


class Subject(NamedTuple):
    """All that a review needs to know of a design."""

    reviewed: Reviewed
    fingerprints: Fingerprints
    clauses: Mapping[str, Sequence[str]]
    """Each clause of its checklist, with the parts of the design that the clause concerns."""
    statements: Sequence[str]
    """The keys for which evidence is requested."""

    def of_clause(self, clause: str) -> dict[str, str]:
        """It lists only the parts that the design has. One that appears later is a change too."""
        parts = self.fingerprints.parts
        return {part: parts[part] for part in (*self.clauses[clause], OTHER) if part in parts} or {
            OTHER: NOTHING
        }

    def of_statement(self, key: str) -> dict[str, str]:
        return {key: self.fingerprints.keys.get(key, NOTHING)}

    def of_elements(self, names: Iterable[str]) -> dict[str, str]:
        """A remark that names no element concerns the whole design."""
        own = {name: self.fingerprints.elements.get(name, NOTHING) for name in names}
        return own or {_WHOLE: fingerprint(self.fingerprints.parts)}

    def of_signature(self, review: ReviewFile) -> dict[str, str]:
        decided = review.model_dump(mode="json", exclude={"signatures"}, exclude_defaults=True)
        return {FILES: self.fingerprints.files, _DECISIONS: fingerprint(decided)}


def subject_of(design: Design, clauses: Mapping[str, ClauseEntry], resting: Iterable[OnWord]) -> Subject:
    judged = {
        clause: entry.concerns or DESIGN_PARTS
        for clause, entry in clauses.items()
        if entry.judgement and concerns(entry.about, design)
    }
    statements = dict.fromkeys(key for each in resting for key in each.keys)
    return Subject(Reviewed.of(design), fingerprints_of(design), judged, [*statements])


def follow(review: Review, subject: Subject) -> ReviewResult:
    content = review.content
    is_stray = not is_meant_for(content.design, subject.reviewed)
    stray = say("lapse.other-design", design=content.design) if is_stray else None
    checklist = tuple(Answered(each, stray or _of_answer(each, subject)) for each in content.checklist)
    evidence = tuple(Proved(each, stray or _of_evidence(each, subject)) for each in content.evidence)
    answered = {each.decision.clause for each in checklist if each.lapse is None}
    proved = {each.decision.statement for each in evidence if each.lapse is None}
    return ReviewResult(
        review.waivers.file,
        checklist,
        evidence,
        tuple(Remarked(each, stray or _of_remark(each, subject)) for each in content.remarks),
        tuple(Signed(each, stray or _of_signature(each, content, subject)) for each in content.signatures),
        tuple(clause for clause in subject.clauses if clause not in answered),
        tuple(key for key in subject.statements if key not in proved),
    )


def _changed(decision: Decision, now: Mapping[str, str]) -> list[str]:
    """A decision that was written with no fingerprints stands, as a waiver with no bound does."""
    then = decision.as_reviewed
    names = dict.fromkeys((*then, *now)) if then else ()
    return [name for name in names if then.get(name, NOTHING) != now.get(name, NOTHING)]


def _of_answer(answer: Answer, subject: Subject) -> Text | None:
    if answer.clause not in subject.clauses:
        return say("lapse.clause-gone")
    changed = _changed(answer, subject.of_clause(answer.clause))
    parts = tuple(say(f"part.{each if each in DESIGN_PARTS else OTHER}") for each in changed)
    return say("lapse.parts", parts=parts) if parts else None


def _of_evidence(proof: EvidenceMet, subject: Subject) -> Text | None:
    if _changed(proof, subject.of_statement(proof.statement)):
        return say("lapse.statement")
    return None if proof.statement in subject.statements else say("lapse.not-requested")


def _of_remark(remark: OwnRemark, subject: Subject) -> Text | None:
    if not (changed := _changed(remark, subject.of_elements(remark.elements))):
        return None
    return say("lapse.elements", elements=tuple(changed)) if remark.elements else say("lapse.design")


def _of_signature(signature: Decision, content: ReviewFile, subject: Subject) -> Text | None:
    if FILES not in signature.as_reviewed:
        return say("lapse.unbound")  # it would stand under any later revision
    changed = _changed(signature, subject.of_signature(content))
    return say("lapse.files" if FILES in changed else "lapse.decisions") if changed else None
