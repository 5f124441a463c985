"""Takes one decision of the page, and gives the new review with its verdict. It audits nothing."""

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, TypeAdapter

from auditor.engine.audit import today
from auditor.engine.pack import Pack
from auditor.engine.review.deciding import Action, decided
from auditor.engine.review.reading import load_review
from auditor.engine.review.standing import Judged, Standing, judged_with, standing_of
from auditor.engine.verdict import total_counts
from auditor.reading.common.errors import InputError
from auditor.writing.review_file import review_text
from reports.decisions import decisions_data, waivers_data
from reports.evidence import evidence_requests
from reports.grouping import beyond_the_reason, reason_for, tally_of
from reports.wording import Wording, wording_of
from schemas.base import Label
from schemas.result import Result
from schemas.review import Review, ReviewFile
from schemas.text import Language

_LANGUAGES: tuple[Language, ...] = ("en", "el")


class Kept(NamedTuple):
    """What the page keeps of an audit for its decisions. The words are in each language."""

    standing: Standing
    switched_off: int
    scope: Mapping[Language, Sequence[str]]
    requests: Mapping[Language, Mapping[str, str]]


class Asked(BaseModel):
    audited: Kept
    review: str = ""
    name: Label = "review.yaml"
    """Of the review's file, for its faults."""
    action: Action | None = None


def audited_data(result: Result, pack: Pack) -> Any:
    wordings = {language: wording_of(result, language) for language in _LANGUAGES}
    audited = Kept(
        standing_of(result, pack),
        len(result.switched_off),
        {language: beyond_the_reason(result, words) for language, words in wordings.items()},
        {
            language: {each.key: each.message for each in evidence_requests(result, words)}
            for language, words in wordings.items()
        },
    )
    return TypeAdapter(Kept).dump_python(audited, mode="json")


def answer_to(request: bytes, pack: Pack, language: Language) -> tuple[dict[str, Any], int]:
    """Return the answer to a request of the page, or its faults, with the status of HTTP."""
    words = Wording(language, pack.words)
    try:
        return decide(Asked.model_validate_json(request), pack, language), 200
    except InputError as error:
        return {"faults": [*map(words.fault, error.faults)]}, 422
    except (ValueError, LookupError, StopIteration):
        # What the page keeps of an audit may have been damaged in any way.
        return {"faults": [words("decide.malformed")]}, 400


def decide(asked: Asked, pack: Pack, language: Language) -> dict[str, Any]:
    """Raises `InputError`. It judges the review as its file reads back, as the command will."""
    words, text, standing = Wording(language, pack.words), asked.review, asked.audited.standing
    review = _read(text, asked.name, pack)
    if asked.action:
        text = review_text(decided(review.content, asked.action, standing, today()))
        review = _read(text, asked.name, pack)
    judged = judged_with(review, standing, today())
    uses = {id(use.waiver): use for use in judged.waivers}
    waivers = [waiver for waiver, _ in review.waivers.entries]
    units = {rule.id: rule.unit for rule in standing.rules}
    was_broken = {(rule.id, each.subject) for rule in standing.rules for each in rule.broken}
    findings = (each for rule in judged.rules for each in rule.findings)
    return {
        "review": text,
        "verdict": _verdict(judged, asked.audited, words),
        "findings": [
            [each.rule, each.subject, each.status]
            for each in findings
            if (each.rule, each.subject) in was_broken
        ],
        "waivers": waivers_data(waivers, [uses.get(id(each)) for each in waivers], units, words),
        **decisions_data(judged.review, standing.subject.clauses, asked.audited.requests[language], words),
    }


def _verdict(judged: Judged, audited: Kept, words: Wording) -> dict[str, Any]:
    counts = total_counts(judged.rules)
    reason = [
        reason_for(judged.verdict, counts, judged.rules, audited.switched_off, words),
        *audited.scope[words.language],
    ]
    return {
        "verdict": judged.verdict,
        "headline": words(f"verdict.{judged.verdict}"),
        "lines": [" ".join(reason), tally_of(counts, words)],
    }


def _read(text: str, name: str, pack: Pack) -> Review:
    with tempfile.TemporaryDirectory(prefix="irriaudit-") as folder:
        path = Path(folder, "review.yaml")
        path.write_text(
            text if text.strip() else review_text(ReviewFile()), encoding="utf-8", errors="replace"
        )
        try:
            return load_review(path, pack)
        except InputError as error:
            placed = (
                each._replace(place=each.place and each.place._replace(file=name)) for each in error.faults
            )
            raise InputError([*placed]) from None
