"""The result for a terminal: the remarks first, then what was not checked, and the verdict last."""

from collections import Counter
from collections.abc import Iterable, Iterator

from reports.evidence import evidence_requests
from reports.grouping import (
    NOT_LOOKED_FOR,
    missing_keys,
    missing_line,
    problems_by_rule,
    tally,
    unchecked_for_other_reasons,
    unchecked_groups,
    verdict_reason,
)
from reports.layer_readings import brief_layer_lines, layer_lines
from reports.plain import inert_line
from reports.remarks import WordedRemark, how_far_checked, worded_remarks
from reports.schedules import aligned_lines
from reports.table_readings import brief_reading_lines, reading_lines
from reports.wording import Wording, wording_of
from schemas.result import Result
from schemas.text import Language, Listed

_MOST_RULES_PER_REASON = 5
_MOST_PER_RULE, _MOST_REASONS_PER_RULE, _MOST_NAMED = 20, 3, 5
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
        *_remarks(result, words, verbose),
        *_problems(result, words, verbose),
        *(_annexes(result, words) if verbose else ()),
        *_basis(result, words, verbose),
        *_listed("heading.on-word", _on_word(result, words), words),
        *_listed("heading.review", _decisions(result, words), words),
        *_not_checked(result, words, verbose),
        *_verdict(result, words, verbose),
    ]
    return "".join(
        f"\x1b[1;{_COLOURS[tone]}m{inert_line(text)}\x1b[0m\n" if colour and tone else inert_line(text) + "\n"
        for text, tone in lines
    )


def _listed(heading: str, items: Iterable[str], words: Wording, tone: str = "") -> list[_Line]:
    lines = [(f"  {item}", "") for item in items]
    return [(words(heading) + ":", tone), *lines] if lines else []


def _remarks(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    remarks = worded_remarks(result, words)
    if not remarks:
        return
    yield words("heading.remarks") + ":", ""
    for remark in remarks:
        place = words.place(remark.findings[0].place) if remark.findings else ""
        facts = "; ".join(filter(None, (words(f"status.{remark.status}"), remark.clauses, place)))
        yield f"{remark.number:3}. {remark.title} [{facts}]", remark.status
        yield from ((f"     {text}", "") for text in (remark.message, remark.request) if text)
        yield from _table(remark, words) if verbose else ()
    if checked := how_far_checked(result, words):
        yield f"  {checked}", ""
    yield "", ""


def _table(remark: WordedRemark, words: Wording) -> Iterator[_Line]:
    if remark.table:
        yield f"     {remark.table_title} {remark.table.lead}".rstrip(), ""
        yield from ((f"       {line}", "") for line in aligned_lines(remark.table, words))


def _problems(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    """List every problem, or else those that no remark speaks for, such as crashes and waivers."""
    remarked = set() if verbose else {each.key for remark in result.remarks for each in remark.findings}
    for summary, problems in problems_by_rule(result):
        findings = [each for each in problems if each.key not in remarked]
        if not findings:
            continue
        info, shown = summary.info, findings if verbose else findings[:_MOST_PER_RULE]
        clause = "" if info.clause in ("", "–") else f" ({words.cite(info.clause)})"
        yield f"{info.id}{clause}: {words.title(info.id)}", findings[0].status
        for finding in shown:
            status, subject = words(f"status.{finding.status}"), words.subject(finding)
            yield f"{words.place(finding.place)}: {status}: {subject}: {words.message(finding)}", ""
            if verbose and finding.remedies and not finding.waiver:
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
    for row in (row for row in result.coverage if row.has_its_works and row not in idle):
        yield f"  {words.cite(row.clause):7} {words.clause(row.clause)}: {words.coverage(row)}", ""
    if not all(row.has_its_works for row in result.coverage):
        yield "  " + words("coverage.no-network"), ""
    if idle:
        yield (
            "  " + words("text.clauses-off", clauses=Listed(tuple(words.cite(row.clause) for row in idle))),
            "",
        )


def _basis(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    provenance = result.design.provenance
    if verbose:
        yield from _listed("heading.layers", layer_lines(provenance.layers, words), words)
        yield from _listed("heading.tables", reading_lines(provenance.tables, words), words)
        yield from _listed("heading.joins", [words.text(each.text) for each in provenance.joins], words)
        yield from _listed("heading.assumptions", map(words.text, result.assumptions), words)
    else:
        reading = [
            *brief_layer_lines(provenance.layers, words),
            *brief_reading_lines(provenance.tables, words),
            *map(words.text, provenance.notes),
        ]
        yield from _listed("heading.reading", reading, words)
    yield from _listed("heading.departures", map(words.departure, result.pack.departures), words)
    added = [f"{rule_id}: {words.title(rule_id)}" for rule_id in result.pack.added]
    yield from _listed("heading.added", added, words)
    yield from _listed("heading.idle-waivers", words.idle_waivers(result.waivers), words)


def _on_word(result: Result, words: Wording) -> Iterator[str]:
    """A request that was met is no longer made, and its document is named."""
    for request in evidence_requests(result, words):
        proof = result.review and result.review.proof_of(request.key)
        if proof and not proof.lapse:
            statement, (document, by) = (
                words.key_name(request.key),
                (proof.decision.document, proof.decision.by),
            )
            yield words("review.proved", statement=statement, document=document, by=by)
        else:
            yield request.message


def _decisions(result: Result, words: Wording) -> Iterator[str]:
    if (review := result.review) is None or not review.decisions:
        return
    if total := sum(row.judgement for row in result.coverage):
        yield words("review.answered", answered=total - len(review.open_clauses), total=total)
    for answer, lapse in review.checklist:
        yield from (
            [words("review.lapsed-answer", clause=words.cite(answer.clause), lapse=lapse)] if lapse else ()
        )
    for proof, lapse in review.evidence:
        statement = words.key_name(proof.statement)
        yield from [words("review.lapsed-evidence", statement=statement, lapse=lapse)] if lapse else ()
    yield from (
        words("review.lapsed-remark", text=each.text, lapse=lapse) for each, lapse in review.remarks if lapse
    )
    for signature, lapse in review.signatures:
        key = "review.lapsed-signature" if lapse else "review.signed"
        yield words(key, role=words(f"sign.{signature.role}"), by=signature.by, lapse=lapse or "")


def _not_checked(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    keys = [each for each in missing_keys(result) if verbose or each.is_mandatory]
    lines = [missing_line(each, words) for each in keys]
    lines += [words("missing.init")] * any(each.is_mandatory for each in keys)
    lines += _every_gap(result, words) if verbose else _gaps_in_brief(result, words)
    judged = (
        len(result.review.open_clauses) if result.review else sum(row.judgement for row in result.coverage)
    )
    if judged:
        lines.append(words("text.judgement", count=judged))
    lines += map(words, result.pack.notices)
    yield from _listed(
        "heading.not-checked", lines, words, "incomplete" if result.counts["not_checked"] else ""
    )
    if result.switched_off:
        yield f"{words('heading.switched-off')}: {words.value(result.switched_off)}", "incomplete"


def _every_gap(result: Result, words: Wording) -> Iterator[str]:
    for rule, reason, subjects in unchecked_groups(result, words):
        yield f"{rule.info.id} ({rule.info.level}): {words.value(subjects)}: {reason}"


def _gaps_in_brief(result: Result, words: Wording) -> Iterator[str]:
    """Name each mandatory check that no key would unlock, and count the advisory ones."""
    gaps = unchecked_groups(result, words, for_keys=False)
    if result.design.network and result.design.network.drawn:
        # One doubt about a drawing stops every rule, and is said once.
        rules = Counter(gap.reason for gap in gaps if gap.rule.info.must_be_checked)
        shared = {reason: count for reason, count in rules.items() if count > _MOST_RULES_PER_REASON}
        yield from (words("text.stops-rules", reason=reason, count=count) for reason, count in shared.items())
        gaps = [gap for gap in gaps if gap.reason not in shared]
    for summary, _ in unchecked_for_other_reasons(result):
        own = [gap for gap in gaps if gap.rule is summary]
        for _, reason, subjects in own[:_MOST_REASONS_PER_RULE]:
            yield f"{words.title(summary.info.id)}: {words.series(subjects, _MOST_NAMED)}: {reason}"
        if left_out := sum(len(gap.subjects) for gap in own[_MOST_REASONS_PER_RULE:]):
            yield words("text.more", count=left_out)
    yield from (words.text(each) for each in result.assumptions if each.key in NOT_LOOKED_FOR)
    if advisory := sum(each.counts["not_checked"] for each in result.rules if not each.info.must_be_checked):
        yield words("text.advisory-gaps", count=advisory)


def _verdict(result: Result, words: Wording, verbose: bool) -> Iterator[_Line]:
    yield "", ""
    pointer = "" if verbose else f". {words('text.verbose')}"
    pack = f"{words('label.pack')}: {result.pack.name}"
    yield f"{words('label.findings')}: {tally(result, words)} ({pack}){pointer}", ""
    verdict = words(f"verdict.{result.verdict}")
    yield f"{result.files[0].path}: {verdict}. {verdict_reason(result, words)}", result.verdict
