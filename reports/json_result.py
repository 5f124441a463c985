"""The result as JSON. docs/results.md describes it."""

import io
import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reports.digest import inputs_of
from reports.evidence import evidence_requests
from reports.grouping import missing_keys, missing_line
from reports.remarks import WordedRemark, how_far_checked, worded_remarks
from reports.wording import Wording, wording_of
from schemas.finding import Breach, Finding
from schemas.provenance import Fault
from schemas.remarks import Remark
from schemas.result import Result, RuleSummary
from schemas.review import ReviewResult
from schemas.text import Language, Text

_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=float)


def _parts(result: Result, language: Language, passes_worked: bool) -> dict[str, Any]:
    """The long lists are iterators, so that they need never be held whole."""
    words, pack = wording_of(result, language), result.pack
    return {
        "format": result.format,
        "verdict": result.verdict,
        "version": result.version,
        "language": language,
        "strict": result.strict,
        "design": {
            "file": result.files[0].path,
            "sha256": result.files[0].sha256,
            **result.project.model_dump(),
            "other_files": [{"file": file.path, "sha256": file.sha256} for file in result.files[1:]],
            "inputs": inputs_of(result),
        },
        "pack": {
            "name": pack.name,
            "sha256": pack.file.sha256,
            "extends": pack.extends,
            "notices": [words(notice) for notice in pack.notices],
            "departures": [departure._asdict() for departure in pack.departures],
            "added_rules": pack.added,
        },
        "counts": result.counts,
        "assumptions": [words.text(assumption) for assumption in result.assumptions],
        "designers_word": [each._asdict() for each in result.designers_word],
        "evidence": [each._asdict() for each in evidence_requests(result, words)],
        "tables": _plain(result.design.provenance.tables, words),
        "layers": [each._asdict() for each in result.design.provenance.layers],
        "joins": [
            {**each._asdict(), "places": [*map(words.place, each.places)]}
            for each in result.design.provenance.joins
        ],
        "missing_keys": [
            {
                "key": each.key,
                "checks": each.checks,
                "rules": each.rules,
                "message": missing_line(each, words),
            }
            for each in missing_keys(result)
        ],
        "switched_off": result.switched_off,
        "waiver_file": result.waiver_file
        and {"file": result.waiver_file.path, "sha256": result.waiver_file.sha256},
        "waivers": [
            {**use.waiver.model_dump(mode="json"), "line": use.place.line, "outcome": use.fates}
            for use in result.waivers
        ],
        "review": result.review and _review(result.review, words),
        "remarks": [
            _remark(remark, worded)
            for remark, worded in zip(result.remarks, worded_remarks(result, words), strict=True)
        ],
        "requests": {
            "checked_together": result.plan.is_whole,
            "not_run_again": result.plan.not_run_again,
            "message": how_far_checked(result, words),
        },
        "causes": (
            {
                "message": words.cause(each),
                "consequence": each.consequence,
                "status": each.clears[0].status,
                "changes": [change._asdict() for change in (each.remedy.changes if each.remedy else ())],
                "clears": [[finding.rule, finding.subject] for finding in each.clears],
                "breaks": [
                    [one.rule, one.subject]
                    for one in result.side_effects.get(each.remedy.key if each.remedy else "", ())
                ],
                "tried": each.remedy is not None and each.remedy.key in result.not_tried,
                "not_tried": result.not_tried.get(each.remedy.key if each.remedy else "", ()),
            }
            for each in result.causes
        ),
        "rules": [_rule(summary, words) for summary in result.rules],
        "findings": (
            _finding(each, words, passes_worked or each.status != "pass") for each in result.findings
        ),
        "coverage": [
            {
                **row._asdict(),
                "title": words.clause(row.clause),
                "reasons": [words.text(reason) for reason in row.reasons],
                "judgement": words.question(row.clause) if row.judgement else None,
            }
            for row in result.coverage
        ],
        "test_schedule": [],
        **{
            f"{each.name}_schedule": _plain([*(each.records or each.rows)], words)
            for each in result.schedules
        },
        "transients": [each._asdict() for each in result.transients],
        "nodes": (row._asdict() for row in result.nodes),
        "pipes": (row._asdict() for row in result.pipes),
    }


def _review(review: ReviewResult, words: Wording) -> dict[str, Any]:
    lists = {
        name: [
            {**decision.model_dump(mode="json"), "lapsed": lapse and words.text(lapse)}
            for decision, lapse in getattr(review, name)
        ]
        for name in ("checklist", "evidence", "remarks", "signatures")
    }
    still_open = {"open_clauses": review.open_clauses, "open_statements": review.open_statements}
    return {"file": review.file.path, "sha256": review.file.sha256, **lists, **still_open}


def _remark(remark: Remark, worded: WordedRemark) -> dict[str, Any]:
    table = worded.table
    return {
        "number": remark.number,
        "title": worded.title,
        "message": worded.message,
        "request": worded.request,
        "status": remark.status,
        "kind": remark.kind,
        "consequence": remark.consequence,
        "clauses": remark.clauses,
        "findings": [[each.rule, each.subject] for each in remark.findings],
        "changes": [change._asdict() for change in remark.changes],
        "table": table
        and {
            "columns": [{"title": each.title, "unit": each.unit} for each in table.columns],
            "rows": table.rows,
        },
    }


def _plain(value: Any, words: Wording) -> Any:
    if isinstance(value, Text):
        return words.text(value)
    if hasattr(value, "_asdict"):
        return {key: _plain(each, words) for key, each in value._asdict().items()}
    return [_plain(each, words) for each in value] if isinstance(value, list | tuple) else value


def result_json(
    result: Result, language: Language = "en", *, more: Mapping[str, Any] = {}, passes_worked: bool = True
) -> bytes:
    """One finding or row to a line: it compares well in a repository, and is far quicker than indenting."""
    text = io.BytesIO()
    for number, (key, value) in enumerate({**_parts(result, language, passes_worked), **more}.items()):
        text.write(f"{',' if number else '{'}\n ".encode() + _line(key) + b": ")
        if isinstance(value, list | Iterator):
            text.write(b"[")
            text.writelines((b",\n  " if at else b"\n  ") + _line(item) for at, item in enumerate(value))
            text.write(b"]")
        else:
            text.write(_line(value))
    text.write(b"\n}\n")
    return text.getvalue()


def _line(value: object) -> bytes:
    return _inert(_ENCODER.encode(value)).encode(errors="backslashreplace")


def unusable_data(file: str, faults: Sequence[Fault], language: Language = "en") -> dict[str, Any]:
    """Stands in an array for a design that could not be read, so that it cannot go unnoticed."""
    words = Wording(language)
    return {
        "format": 1,
        "verdict": None,
        "design": {"file": file},
        "faults": [
            {
                "file": fault.place.file if fault.place else file,
                "line": fault.place.line if fault.place else 1,
                "key": fault.key,
                "message": words.text(fault.cause),
            }
            for fault in faults
        ],
        "findings": [],
    }


def dump(data: object) -> str:
    return _inert(json.dumps(data, ensure_ascii=False, allow_nan=False, default=float, indent=1)) + "\n"


def _inert(text: str) -> str:
    # "##[" is a command to some CI runners wherever it stands; spelt so, it is the same JSON.
    return text.replace("##", "#\\u0023")


def _rule(summary: RuleSummary, words: Wording) -> dict[str, Any]:
    info = summary.info
    return {
        "rule": info.id,
        "title": words.title(info.id),
        "clause": info.clause,
        "level": info.level,
        "limits": info.limits,
        "status": summary.status,
        "counts": summary.counts,
    }


def breach_data(breaches: Sequence[Breach]) -> list[dict[str, Any]]:
    keys = [key for key in Breach._fields if key not in Breach._field_defaults]
    return [dict(zip(keys, breach, strict=False)) for breach in breaches]


def _finding(finding: Finding, words: Wording, worked: bool) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "subject": finding.subject,
        "kind": finding.kind,
        "status": finding.status,
        "value": finding.value,
        "operator": finding.operator,
        "limit": finding.limit,
        "unit": finding.unit,
        "basis": finding.basis,
        "clause": finding.clause,
        "message": words.message(finding),
        "working": [str(step) for step in words.working(finding)] if worked else [],
        "remedies": [
            {"message": words.one_remedy(remedy), "changes": [change._asdict() for change in remedy.changes]}
            for remedy in finding.remedies
        ],
        "breaches": breach_data(finding.breaches),
        **({"more_breaches": True} if finding.more_breaches else {}),
        **({"rests_on": finding.rests_on} if finding.rests_on else {}),
        "file": finding.file,
        "line": finding.line,
        **({"sheet": finding.place.sheet} if finding.place.sheet else {}),
    }
