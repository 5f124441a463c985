"""The remarks in words, as the text, the report, the letter and the JSON all show them."""

from collections.abc import Iterable
from typing import NamedTuple

from reports.schedules import Table, annex_table
from reports.wording import Wording
from schemas.finding import Finding, Status
from schemas.remarks import Remark
from schemas.result import Result
from schemas.review import CHECKLIST, OWN_REMARKS
from schemas.text import Text

_OF_SURGES = ("protection", "class")
"""A slow rule that is mended in one of these ways simulates a surge."""


class WordedRemark(NamedTuple):
    number: int
    status: Status
    title: str
    message: str
    request: str
    clauses: str
    findings: tuple[Finding, ...]
    table: Table | None
    table_title: str
    cited: str
    """What follows the request in brackets: the clauses, and whether the remark is only advice."""


def worded_remarks(result: Result, words: Wording) -> list[WordedRemark]:
    return [_worded(remark, words) for remark in result.remarks]


def sentences(texts: Iterable[Text], words: Wording) -> str:
    return " ".join(filter(None, (words.text(text).strip() for text in texts)))


def _worded(remark: Remark, words: Wording) -> WordedRemark:
    cited = (part for clause in remark.clauses for part in words.cite(clause).split(", "))
    table = remark.table and annex_table(remark.table, words)._replace(file=f"table-{remark.number}.csv")
    clauses = ", ".join(dict.fromkeys(part for part in cited if part not in ("", "–")))
    notes = [clauses, words("remarks.advisory") if remark.status == "warn" else ""]
    return WordedRemark(
        remark.number,
        remark.status,
        words.text(remark.title),
        sentences(remark.message, words),
        sentences(remark.request, words),
        clauses,
        remark.findings,
        table,
        words("remarks.table", number=remark.number) + ".",
        words("list.separator").join(filter(None, notes)),
    )


def is_the_reviewers(findings: Iterable[Finding]) -> bool:
    return any(each.rule in (CHECKLIST, OWN_REMARKS) for each in findings)


def how_far_checked(result: Result, words: Wording) -> str:
    """Say whether the requests were checked together, and against which rules they were not."""
    plan = result.plan
    if not any(remark.changes for remark in result.remarks):
        return ""
    together = "remarks.together-on-basis" if plan.on_corrected_basis else "remarks.together"
    said = [words(together if plan.is_whole else "remarks.not-together")]
    if left_out := plan.not_run_again:
        if any(each.info.id in left_out and each.info.mended_by in _OF_SURGES for each in result.rules):
            said.append(words("remarks.not-simulated-again"))
        said.append(words.counted("remarks.not-run-again", len(left_out), rules=words.titles(left_out)))
    if own := [str(remark.number) for remark in result.remarks if is_the_reviewers(remark.findings)]:
        said.append(words.counted("record.not-calculated", len(own), numbers=words.series(own, len(own))))
    return " ".join(said)
