"""A review's decisions, worded for the page: each with its position in the file, and why it lapsed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from reports.wording import Wording
from schemas.review import Decision, ReviewResult
from schemas.text import Text
from schemas.waiver import Fate, Waiver, WaiverUse

_Row = dict[str, Any]
LAPSED_FATES: tuple[Fate, ...] = ("expired", "exceeded", "moved", "incomparable", "unchecked")


def _entries(followed: Iterable[tuple[Decision, Text | None]], words: Wording) -> Iterator[_Row]:
    for at, (decision, lapse) in enumerate(followed):
        stated = decision.model_dump(mode="json", exclude={"as_reviewed"})
        yield {**stated, "at": at, "lapse": lapse and words.text(lapse)}


def decisions_data(
    review: ReviewResult, clauses: Iterable[str], requests: Mapping[str, str], words: Wording
) -> dict[str, list[_Row]]:
    """`requests` holds the sentence of each request for evidence, by its key."""
    answers = {each["clause"]: each for each in _entries(review.checklist, words)}
    proofs = {each["statement"]: each for each in _entries(review.evidence, words)}
    return {
        "checklist": [
            {
                "clause": each,
                "cite": words.cite(each),
                "question": words.question(each),
                "decision": answers.get(each),
            }
            for each in dict.fromkeys((*clauses, *answers))
        ],
        "evidence": [
            {
                "statement": key,
                "requested": key in requests,
                "request": requests.get(key) or words.key_name(key),
                "decision": proofs.get(key),
            }
            for key in dict.fromkeys((*requests, *proofs))
        ],
        "remarks": [*_entries(review.remarks, words)],
        "signatures": [*_entries(review.signatures, words)],
    }


def waivers_data(
    waivers: Sequence[Waiver], uses: Sequence[WaiverUse | None], units: Mapping[str, str], words: Wording
) -> list[_Row]:
    """A waiver with no use is for another design."""
    return [
        {
            "at": at,
            "title": words.title(waiver.rule),
            "terms": words.waiver(waiver, units.get(waiver.rule, "")),
            "fates": [words(f"fate.{fate}", elements=names) for fate, names in use.fates.items()]
            if use
            else [words("lapse.other-design", design=waiver.design)],
            "state": waiver_state(use) if use else "lapsed",
        }
        for at, (waiver, use) in enumerate(zip(waivers, uses, strict=True))
    ]


def waiver_state(use: WaiverUse) -> str:
    if any(fate in use.fates for fate in LAPSED_FATES):
        return "lapsed"
    return "stands" if {"applied", "in_part"} & use.fates.keys() else "unneeded"
