"""The letter of remarks that an agency returns with a study. It names no key and no rule's id."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from reports.drawings.gallery import Drawn, plan_of
from reports.evidence import evidence_requests
from reports.grouping import (
    NOT_LOOKED_FOR,
    missing_keys,
    missing_sentence,
    scope_of_verdict,
    unchecked_for_other_reasons,
)
from reports.pages import long_date, render_page
from reports.portable import portable
from reports.released_templates import for_a_letter
from reports.remarks import WordedRemark, how_far_checked, is_the_reviewers, worded_remarks
from reports.review_record import accepted_departures, judged_for_letter, lapsed_for_designer
from reports.signatures import SignatureBlock, signature_block
from reports.style import Style, report_time
from reports.table_blocks import table_parts
from reports.wording import Wording, wording_of
from schemas.design import KINDS
from schemas.result import Result
from schemas.text import Language

_MOST_NAMED = 8


class Section(NamedTuple):
    heading: str
    lead: str
    lines: list[str]


class Letter(NamedTuple):
    """All that a letter says, in order. The web page, the PDF and the Word file only lay it out."""

    title: str
    study: str
    facts: list[tuple[str, str]]
    """Each with its label. The last is the verdict."""
    greeting: str
    opening: str
    remarks: list[WordedRemark]
    how_far_checked: str
    sections: list[Section]
    closing: list[str]
    signatures: SignatureBlock
    enclosures: str
    """The sentence that names what the annex holds. It is empty if there is no annex."""
    references: str
    annex_title: str
    plan: Drawn | None
    footer: str


def plan_for_letter(result: Result, words: Wording) -> Drawn | None:
    return plan_of(result, words, clickable=False) if any(each.sites for each in result.remarks) else None


def letter_of(result: Result, words: Wording, plan: Drawn | None) -> Letter:
    project, date = result.project, long_date(report_time(), words.language)
    study = project.name or result.files[0].path
    revision = f" · {words('label.revision')} {project.revision}" if project.revision else ""
    remarks = [_without_keys(remark, words) for remark in worded_remarks(result, words)]
    missing = [
        missing_sentence(each, words, with_key=False) for each in missing_keys(result) if each.is_mandatory
    ]
    evidence = evidence_requests(result, words)
    sections = [
        Section(words("remarks.missing-heading"), words("remarks.complete"), missing),
        Section(words("remarks.evidence-heading"), "", [each.message for each in evidence if not each.met]),
        Section(words("record.proved-heading"), "", [each.met for each in evidence if each.met]),
        Section(words("record.accepted-heading"), "", [*accepted_departures(result, words)]),
        Section(words("record.lapsed-heading"), "", [*lapsed_for_designer(result, words)]),
        Section(
            words("record.judged-heading"), words("record.judged-lead"), [*judged_for_letter(result, words)]
        ),
        Section(words("remarks.reservations"), "", [*map(words.without_keys, _reservations(result, words))]),
    ]
    annexed = _annexed(remarks, words, has_plan=plan is not None)
    return Letter(
        title=words("remarks.title"),
        study=study,
        facts=[
            (words("remarks.to"), project.designer or words("remarks.the-designer")),
            (words("remarks.subject"), study + revision),
            (words("label.date"), date),
            (words("label.verdict"), words(f"verdict.{result.verdict}")),
        ],
        greeting=words("remarks.greeting"),
        opening=_opening(result, words),
        remarks=remarks,
        how_far_checked=how_far_checked(result, words),
        sections=[each for each in sections if each.lines],
        closing=[words("remarks.resubmit")] * (result.verdict != "compliant") + [words("remarks.closing")],
        signatures=signature_block(result.review, words),
        enclosures=f"{words('remarks.annex')}: {annexed}." if annexed else "",
        references=words.get("pack.references"),
        annex_title=words("remarks.annex"),
        plan=plan,
        footer=f"SHA-256 {result.files[0].sha256[:16]} · {date}",
    )


def letter_page(result: Result, language: Language, style: Style, *, on_screen: bool) -> str:
    result = portable(result)
    words = wording_of(result, language)
    letter = letter_of(result, words, plan_for_letter(result, words))

    def lines_under(*keys: str) -> list[str]:
        headings = [*map(words, keys)]
        return [line for each in letter.sections if each.heading in headings for line in each.lines]

    return render_page(
        "letter.html",
        words,
        style,
        on_screen=on_screen,
        letter=letter,
        worded_remarks=letter.remarks,
        how_far_checked=letter.how_far_checked,
        signatures=letter.signatures,
        table_parts=partial(table_parts, words=words),
        # An agency's own letter.html may use these names, and those of `for_a_letter`.
        opening=letter.opening,
        missing_data=lines_under("remarks.missing-heading"),
        evidence=lines_under("remarks.evidence-heading"),
        reservations=lines_under(
            "record.accepted-heading",
            "record.lapsed-heading",
            "record.judged-heading",
            "remarks.reservations",
        ),
        plan=letter.plan,
        annexed=_annexed(letter.remarks, words, has_plan=letter.plan is not None),
        **for_a_letter(result, letter.remarks, words),
    )


def _without_keys(remark: WordedRemark, words: Wording) -> WordedRemark:
    if is_the_reviewers(remark.findings):
        return remark
    plain, table = words.without_keys, remark.table
    if table:
        rows = [[plain(cell) if isinstance(cell, str) else cell for cell in row] for row in table.rows]
        table = table._replace(rows=rows, lead=plain(table.lead))
    return remark._replace(
        title=plain(remark.title), message=plain(remark.message), request=plain(remark.request), table=table
    )


def _opening(result: Result, words: Wording) -> str:
    own = [words.get(f"pack.basis.{kind.key}") for kind in KINDS if kind.records(result.design)]
    by_kind = words.series([*dict.fromkeys(own)], len(own)) if own and all(own) else ""
    basis = by_kind or words.get("pack.basis") or words("remarks.basis", pack=result.pack.name)
    said = [words(f"remarks.opening-{result.verdict}", basis=basis)]
    if result.remarks:
        said.append(words.counted("remarks.follow", len(result.remarks)))
    elif result.counts["fail"] or result.counts["warn"]:
        said.append(words("remarks.in-report"))
    elif result.verdict == "compliant":
        said.append(words("remarks.none"))
    return " ".join(said)


def _reservations(result: Result, words: Wording) -> Iterator[str]:
    """Yield all that the review did not cover."""
    unchecked = [findings for _, findings in unchecked_for_other_reasons(result)]
    crashed = (summary for summary in result.rules if summary.counts["error"])
    unchecked += [[each for each in summary.findings if each.status == "error"] for summary in crashed]
    for findings in unchecked:
        # The reviewer's objections that have lapsed are quoted under a heading of their own.
        if findings and not is_the_reviewers(findings):
            subjects = words.series([*map(words.subject, findings)], _MOST_NAMED)
            yield words("remarks.not-made", rule=words.titles([findings[0].rule]), subjects=subjects)
    omissions = (each for each in result.assumptions if each.key in NOT_LOOKED_FOR)
    yield from dict.fromkeys(
        words("remarks.no-bends") if "no-bends" in each.key else words.text(each) for each in omissions
    )
    if result.switched_off:
        yield words("remarks.switched-off", rules=words.titles(result.switched_off))
    if result.pack.departures:
        yield words("remarks.own-limits")
    yield from scope_of_verdict(result, words)
    yield from map(words, result.pack.notices)


def _annexed(remarks: Iterable[WordedRemark], words: Wording, *, has_plan: bool) -> str:
    numbers = [str(remark.number) for remark in remarks if remark.table]
    tables = words.counted(
        "remarks.annexed-tables", len(numbers), numbers=words.series(numbers, len(numbers))
    )
    return words("list.separator").join([words("remarks.annexed-plan")] * has_plan + [tables] * bool(numbers))
