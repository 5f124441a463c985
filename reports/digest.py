"""A result as a digest, from which the CI formats and comparisons are made."""

from typing import Any

from reports.remarks import sentences
from reports.wording import Wording, wording_of
from schemas.digest import Digest, Entry, Remark, RuleNote
from schemas.result import Result
from schemas.text import Language


def inputs_of(result: Result) -> dict[str, Any]:
    return result.design.model_dump(mode="json", by_alias=True, exclude_none=True, exclude_defaults=True)


def digest_of(
    result: Result, language: Language = "en", *, findings: bool = True, inputs: bool = False
) -> Digest:
    words = wording_of(result, language)
    infos = [summary.info for summary in result.rules]
    entries = [
        Entry(
            each.rule,
            each.kind,
            each.subject,
            each.status,
            each.value,
            each.operator,
            each.limit,
            each.unit,
            "" if each.status == "pass" else words.message(each),
            each.file,
            each.line,
            tuple(breach._replace(label=None, note=None) for breach in each.breaches),
            each.more_breaches,
            each.place.sheet,
        )
        for each in (result.findings if findings else ())
    ]
    return Digest(
        result.files[0].path,
        result.files[0].sha256,
        result.project.revision,
        result.pack.name,
        result.pack.file.sha256,
        result.strict,
        result.verdict,
        dict(result.counts),
        {info.id: RuleNote(info.id, words.title(info.id), info.clause, info.level) for info in infos},
        tuple(entries),
        inputs_of(result) if inputs else None,
        _remarks(result, words) if inputs else (),
    )


def _remarks(result: Result, words: Wording) -> tuple[Remark, ...]:
    return tuple(
        Remark(
            remark.number,
            sentences(remark.message, words),
            tuple((each.rule, each.subject) for each in remark.findings),
            words.text(remark.title),
            sentences(remark.request, words),
            remark.changes,
        )
        for remark in result.remarks
    )
