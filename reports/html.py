"""The report as a page: one offline file for a browser, or the source of the PDF."""

import base64
from functools import partial
from typing import NamedTuple

from markupsafe import Markup

from reports import grouping, schedules
from reports.attachments import Attachment, attachments
from reports.drawings.gallery import exhibits
from reports.evidence import evidence_requests
from reports.explorer import explorer_data
from reports.json_result import result_json
from reports.layer_readings import layer_rows
from reports.pages import inline_script, render_page
from reports.portable import portable
from reports.remarks import how_far_checked, worded_remarks
from reports.review_record import checklist_rows, review_record
from reports.signatures import signature_block
from reports.style import Style
from reports.table_blocks import table_parts
from reports.table_readings import described
from reports.wording import wording_of
from schemas.result import Result
from schemas.text import Language

_LONG_NAME = 10
_MOST_FINDINGS_AS_JSON = 15_000
"""Beyond them the JSON lacks the working of passes, and a web page lacks the JSON."""


class Caps(NamedTuple):
    """How much of each list the pages show."""

    on_page_one: int = 5
    worked_per_rule: int = 3
    listed_per_rule: int = 15
    gaps: int = 80
    rows: int = 120
    causes_on_page_one: int = 6
    causes: int = 40
    on_word: int = 8
    """The last three are for the templates of release 0.2, like `designers_word` below."""


def render_html(result: Result, language: Language = "en", style: Style | None = None) -> str:
    return report_page(result, language, style or Style(), on_screen=True)[0]


def report_page(
    result: Result, language: Language, style: Style, *, on_screen: bool
) -> tuple[str, list[Attachment]]:
    result = portable(result)
    words = wording_of(result, language)
    tables = {
        "findings": schedules.finding_table(result, words),
        **{f"{each.name}s": schedules.annex_table(each, words) for each in result.schedules},
        "pipes": schedules.pipe_table(result, words),
        "hydrants": schedules.hydrant_table(result, words),
    }
    small = sum(result.counts.values()) <= _MOST_FINDINGS_AS_JSON
    whole = result_json(result, language, passes_worked=small) if small or not on_screen else None
    remarks = worded_remarks(result, words)
    listed = [remark.table for remark in remarks if remark.table]
    attached = attachments(result, [*tables.values(), *listed], words, whole)
    missing = grouping.missing_keys(result)
    problems = grouping.problems_by_rule(result)
    page = render_page(
        "report.html",
        words,
        style,
        result=result,
        on_screen=on_screen,
        long_names=_has_long_names(result),
        has_short_names=_has_short_names,
        caps=Caps(worked_per_rule=1, listed_per_rule=8) if len(problems) > 20 else Caps(),
        reason=grouping.verdict_reason(result, words),
        problems=problems,
        subjects=lambda findings: tuple(map(words.subject, findings)),
        worded_remarks=remarks,
        how_far_checked=how_far_checked(result, words),
        by_rule=grouping.by_rule,
        table_parts=partial(table_parts, words=words),
        evidence=(evidence := evidence_requests(result, words)),
        designers_word=[each.met or each.message for each in evidence],
        proved=[each.met for each in evidence if each.met],
        record=review_record(result, words),
        checklist=checklist_rows(result, words),
        idle_rules=grouping.idle_rules(result),
        closest_pass=grouping.closest_pass,
        gaps=grouping.unchecked_groups(result, words),
        missing=missing,
        missing_sentence=partial(grouping.missing_sentence, words=words),
        otherwise_unchecked=grouping.unchecked_groups(result, words, for_keys=False),
        layers=layer_rows(result.design.provenance.layers, words),
        readings=[described(table, words) for table in result.design.provenance.tables],
        exhibits=list(exhibits(result, words, clickable=on_screen)),
        tables=tables,
        annexes={f"{each.name}-schedule": each for each in result.schedules if each.rows},
        attached=attached,
        signatures=signature_block(result.review, words),
        base64=lambda content: Markup(base64.b64encode(content).decode()),
        explorer=explorer_data(result, words) if on_screen else None,
        script=inline_script("explorer.js"),
    )
    return page, attached


def _has_long_names(result: Result) -> bool:
    names = {finding.subject for finding in result.findings} | {node.id for node in result.nodes}
    names |= {text for pipe in result.pipes for text in (pipe.id, pipe.material or "")}
    return any(len(name) > _LONG_NAME for name in names)


def _has_short_names(table: schedules.Table) -> bool:
    texts = (cell for row in table.rows[: Caps().rows] for cell in row if isinstance(cell, str))
    return all(len(word) <= _LONG_NAME for text in texts for word in text.split())
