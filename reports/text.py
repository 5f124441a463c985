"""The result for a terminal: causes and failures first, the verdict and what was not checked last."""

from collections.abc import Iterator

from reports.grouping import (
    designers_word,
    missing_keys,
    missing_line,
    problems_by_rule,
    tally,
    unchecked_groups,
    verdict_reason,
)
from reports.plain import inert_line
from reports.table_readings import reading_lines
from reports.wording import Wording, wording_of
from schemas.result import Result
from schemas.text import Language, Listed

_MOST_PER_RULE = 20
_MOST_GAPS = 100
_COLOURS = {
    "fail": "31",
    "error": "35",
    "warn": "33",
    "non_compliant": "31",
    "incomplete": "33",
    "compliant": "32",
}

_Line = tuple[str, str]
"""Its text, and the status that colours it."""


def render_text(
    result: Result, language: Language = "en", *, verbose: bool = False, colour: bool = False
) -> str:
    words = wording_of(result, language)
    lines = [
        *_causes(result, words, verbose),
        *_problems(result, words, verbose),
        *(_annexes(result, words) if verbose else ()),
        *_basis(result, words, verbose),
        *_verdict(result, words, verbose),
    ]
    return "".join(
        f"\x1b[1;{_COLOURS[tone]}m{inert_line(text)}\x1b[0m\n" if colour and tone else inert_line(text) + "\n"
        for text, tone in lines
    )


def _causes(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    shown = result.causes if verbose else result.causes[:_MOST_PER_RULE]
    if shown:
        yield words("heading.causes") + ":", shown[0].clears[0].status
    for number, cause in enumerate(shown, 1):
        weight = f"{words(f'consequence.{cause.consequence}')}; {words(f'status.{cause.clears[0].status}')}"
        yield f"{number:3}. {words.cause(cause)} [{weight}]", ""
    if len(shown) < len(result.causes):
        yield "  " + words("text.more", count=len(result.causes) - len(shown)), ""
    yield from [("", "")] if shown else ()


def _problems(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    for summary, findings in problems_by_rule(result):
        info, shown = summary.info, findings if verbose else findings[:_MOST_PER_RULE]
        clause = "" if info.clause in ("", "–") else f" ({words.cite(info.clause)})"
        yield f"{info.id}{clause}: {words.title(info.id)}", summary.status
        for finding in shown:
            status, subject = words(f"status.{finding.status}"), words.subject(finding)
            yield f"{words.place(finding.place)}: {status}: {subject}: {words.message(finding)}", ""
            if finding.remedies and not finding.waiver:
                yield f"    {words('label.remedy')}: {words.remedy(finding)}", ""
            for step in words.working(finding) if verbose else ():
                yield f"      {step}", ""
        if len(shown) < len(findings):
            yield "  " + words("text.more", count=len(findings) - len(shown)), ""
        yield "", ""


def _annexes(result: Result, words: Wording) -> Iterator[_Line]:
    for schedule in filter(lambda schedule: schedule.rows, result.schedules):
        yield words.text(schedule.title) + ":", ""
        rows = (Listed(tuple("–" if cell is None else cell for cell in row)) for row in schedule.rows)
        yield from ((f"  {words.value(line)}", "") for line in schedule.lines or rows)
    if result.coverage:
        yield words("heading.coverage") + ":", ""
    off = set(result.switched_off)
    idle = [
        row for row in result.coverage if row.status == "not_checked" and row.rules and off >= {*row.rules}
    ]
    for row in (row for row in result.coverage if row not in idle):
        yield f"  {words.cite(row.clause):7} {words.clause(row.clause)}: {words.coverage(row)}", ""
    if idle:
        yield (
            "  " + words("text.clauses-off", clauses=Listed(tuple(words.cite(row.clause) for row in idle))),
            "",
        )


def _basis(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    lists = {
        "heading.on-word": designers_word(result, words),
        "heading.tables": [*reading_lines(result.design.provenance.tables, words)],
        "heading.joins": [words.text(each.text) for each in result.design.provenance.joins if verbose],
        "heading.assumptions": [words.text(assumption) for assumption in result.assumptions],
        "heading.departures": [words.departure(departure) for departure in result.pack.departures],
        "heading.added": [f"{rule_id}: {words.title(rule_id)}" for rule_id in result.pack.added],
        "heading.idle-waivers": words.idle_waivers(result.waivers),
    }
    for heading, items in lists.items():
        if items:
            yield words(heading) + ":", ""
            yield from ((f"  {item}", "") for item in items)
    for notice in result.pack.notices:
        yield words(notice), ""
    yield "", ""


def _verdict(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    verdict = words(f"verdict.{result.verdict}")
    yield f"{result.files[0].path}: {verdict}. {verdict_reason(result, words)}", result.verdict
    yield f"  {tally(result, words)} ({words('label.pack')}: {result.pack.name})", ""
    if judged := sum(row.judgement for row in result.coverage):
        yield "  " + words("text.judgement", count=judged), ""
    unchecked, keys = unchecked_groups(result, words, for_keys=verbose), missing_keys(result)
    if unchecked or keys:
        yield words("heading.not-checked") + ":", "incomplete"
        yield from ((f"  {missing_line(each, words)}", "") for each in keys)
        for rule, reason, subjects in unchecked if verbose else unchecked[:_MOST_GAPS]:
            yield f"  {rule.info.id} ({rule.info.level}): {words.value(subjects)}: {reason}", ""
        if not verbose and len(unchecked) > _MOST_GAPS:
            yield "  " + words("text.more", count=len(unchecked) - _MOST_GAPS), ""
        if any(each.is_mandatory for each in keys):
            yield "  " + words("missing.init"), ""
    if result.switched_off:
        yield f"{words('heading.switched-off')}: {words.value(result.switched_off)}", "incomplete"
