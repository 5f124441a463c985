"""Who decided what, and what is still open, as the report and the letter say it."""

from collections.abc import Iterator
from typing import NamedTuple

from reports.decisions import LAPSED_FATES, waiver_state
from reports.pages import long_date
from reports.plain import in_one_line
from reports.wording import Wording
from schemas.result import Result
from schemas.review import Answer, Decision, OwnRemark, ReviewResult
from schemas.waiver import Fate, WaiverUse

_ACCEPTED: dict[Fate, str] = {"applied": "remarks.waived", "in_part": "record.waived-in-part"}


class ChecklistRow(NamedTuple):
    cite: str
    question: str
    answer: str = ""
    """It is empty while the clause is open."""
    comment: str = ""
    who: str = ""
    lapsed: str = ""
    fails: bool = False


class ReviewRecord(NamedTuple):
    counts: list[tuple[str, int]]
    """Of the decisions that stand, those that have lapsed, and what is open, each after its label's key."""
    still_open: str
    lapsed: list[str]
    own_remarks: list[str]
    """Those that have not lapsed."""


def who_decided(decision: Decision, words: Wording) -> str:
    return f"{decision.by}, {long_date(decision.date, words.language)}" if decision.date else decision.by


def checklist_rows(result: Result, words: Wording) -> list[ChecklistRow]:
    return [_checklist_row(row.clause, result.review, words) for row in result.coverage if row.judgement]


def _checklist_row(clause: str, review: ReviewResult | None, words: Wording) -> ChecklistRow:
    row = ChecklistRow(words.cite(clause), words.question(clause))
    if not (answered := review and review.answer_to(clause)):
        return row
    answer, lapse = answered
    who = who_decided(answer, words)
    if lapse:
        return row._replace(lapsed=words("record.earlier-answer", who=who, lapse=lapse))
    return row._replace(
        answer=_answer(answer, words),
        comment=in_one_line(answer.comment),
        who=who,
        fails=answer.answer == "not_met",
    )


def _answer(answer: Answer, words: Wording) -> str:
    return words(f"record.answer-{answer.answer}")


def review_record(result: Result, words: Wording) -> ReviewRecord | None:
    if (review := result.review) is None:
        return None
    states = [
        *map(waiver_state, result.waivers),
        *("lapsed" if each.lapse else "stands" for each in review.decisions),
    ]
    clauses, requests = len(review.open_clauses), len(review.open_statements)
    still_open = [
        words("record.open-clauses", count=clauses) if clauses else "",
        words("record.open-requests", count=requests) if requests else "",
    ]
    return ReviewRecord(
        [
            ("record.count-stand", states.count("stands")),
            ("record.count-lapsed", states.count("lapsed")),
            ("record.count-open", clauses + requests),
        ],
        " ".join(filter(None, still_open)),
        [*lapsed_for_designer(result, words), *_other_lapses(review, words)],
        [_own_remark(each, words) for each, lapse in review.remarks if not lapse],
    )


def _own_remark(remark: OwnRemark, words: Wording) -> str:
    return words(
        "record.settled" if remark.settled_by else "record.unsettled",
        text=in_one_line(remark.text),
        who=who_decided(remark, words),
        settler=(remark.settled_by or "").rstrip("."),
    )


def lapsed_for_designer(result: Result, words: Wording) -> Iterator[str]:
    """Yield the lapsed decisions that the designer was told of: departures, objections and evidence."""
    if (review := result.review) is None:
        return
    for use in result.waivers:
        if reasons := [_why_lapsed(fate, use, words) for fate in LAPSED_FATES if fate in use.fates]:
            rule = words.titles([use.waiver.rule])
            yield words(
                "record.lapsed-waiver", rule=rule, who=use.waiver.approved_by, lapse=" ".join(reasons)
            )
    yield from (
        _lapsed_answer(each, words.text(lapse), words)
        for each, lapse in review.checklist
        if lapse and each.answer == "not_met"
    )
    for proof, lapse in review.evidence:
        if lapse:
            who = who_decided(proof, words)
            yield words("record.lapsed-evidence", document=in_one_line(proof.document), who=who, lapse=lapse)
    for remark, lapse in review.remarks:
        if lapse:
            who = who_decided(remark, words)
            yield words("record.lapsed-remark", text=in_one_line(remark.text), who=who, lapse=lapse)


def _why_lapsed(fate: Fate, use: WaiverUse, words: Wording) -> str:
    """Some of the notes in the table of waivers are too brief to stand in a letter."""
    key = f"record.fate-{fate}"
    return words(key if words.get(key) else f"fate.{fate}", elements=use.fates[fate])


def _other_lapses(review: ReviewResult, words: Wording) -> Iterator[str]:
    for answer, lapse in review.checklist:
        if lapse and answer.answer != "not_met":
            yield _lapsed_answer(answer, words.text(lapse), words)
    for signature, lapse in review.signatures:
        if lapse:
            role, who = words(f"sign.{signature.role}"), who_decided(signature, words)
            yield words("record.lapsed-signature", role=role, who=who, lapse=lapse)


def _lapsed_answer(answer: Answer, lapse: str, words: Wording) -> str:
    said = ": ".join(filter(None, (_answer(answer, words), in_one_line(answer.comment))))
    who = who_decided(answer, words)
    return words("record.lapsed-answer", clause=words.cite(answer.clause), answer=said, who=who, lapse=lapse)


def accepted_departures(result: Result, words: Wording) -> Iterator[str]:
    """Yield each with its reason and name. Every element is named, since the designer relies on this list."""
    for use in result.waivers:
        for fate, key in _ACCEPTED.items():
            if names := use.fates.get(fate):
                yield _departure(result, use, key, set(names), words)


def _departure(result: Result, use: WaiverUse, key: str, names: set[str], words: Wording) -> str:
    summary = next(each for each in result.rules if each.info.id == use.waiver.rule)
    subjects = [*dict.fromkeys(words.subject(each) for each in summary.findings if each.subject in names)]
    accepted = words(
        key, rule=words.titles([summary.info.id]), subjects=words.series(subjects, len(subjects))
    )
    waiver = use.waiver.model_copy(update={"reason": in_one_line(use.waiver.reason)})
    return f"{accepted} {words('record.reason', terms=words.waiver(waiver, summary.info.unit))}"


def judged_for_letter(result: Result, words: Wording) -> Iterator[str]:
    """Yield which clauses of the checklist were judged, by whom, and which were not."""
    if (review := result.review) is None:
        return
    clauses: dict[tuple[str, str], list[str]] = {}
    for answer, lapse in review.checklist:
        if not lapse:
            clauses.setdefault((answer.answer, answer.by), []).append(words.cite(answer.clause))
    for (given, by), cited in clauses.items():
        yield words("record.judged", answer=words(f"record.answer-{given}"), by=by, clauses=", ".join(cited))
    if review.open_clauses:
        yield words("record.not-judged", clauses=", ".join(map(words.cite, review.open_clauses)))
