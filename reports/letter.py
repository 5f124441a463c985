"""The one-page letter of remarks that an agency returns with a study."""

from reports.grouping import MissingKey, missing_keys, verdict_reason
from reports.pages import render_page
from reports.portable import portable
from reports.style import Style
from reports.wording import Wording, wording_of
from schemas.result import Cause, Result
from schemas.text import Language

_MOST_LINES, _LONGEST_TEXT, _MOST_KEYS, _LONGEST_NAMES = 36, 190, 12, 24
_REMARK_WIDTH, _REQUEST_WIDTH, _CLAUSE_WIDTH = 50, 34, 14
"""In characters, on the safe side, so that the letter keeps to one page."""


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"


def _remark(cause: Cause, words: Wording) -> tuple[str, str, str]:
    """Its clauses, what is wrong, and the request."""
    # Its example is a finding on the element that is to change, if it has one.
    changed = {step for path, _ in (cause.remedy.changes if cause.remedy else ()) for step in path}
    worst = min(
        cause.clears, key=lambda each: (each.status != cause.clears[0].status, each.subject not in changed)
    )
    advisory = f"{words('remarks.advisory')} " * (worst.status == "warn")
    example = words.message(worst._replace(note=None, breaches=())) if worst.operator else ""
    subject = f"{words.subject(worst)}: " * (
        bool(example) and words.subject(worst) not in words.diagnosis(cause)
    )
    request = f"{words.one_remedy(cause.remedy)}." if cause.remedy else words("remarks.revise")
    return words.clauses(cause), _cut(f"{advisory}{words.diagnosis(cause)} {subject}{example}"), _cut(request)


def _request(missing: MissingKey) -> str:
    """A design may hold the key, and lack it only for a few elements."""
    names = ", ".join(missing.elements)
    return f"`{missing.key}` ({names})" if 0 < len(names) <= _LONGEST_NAMES else f"`{missing.key}`"


def letter_page(result: Result, language: Language, style: Style, *, on_screen: bool) -> str:
    result = portable(result)
    words, remarks, lines = wording_of(result, language), list[tuple[str, str, str]](), 0.0
    for cause in result.causes:
        remark = _remark(cause, words)
        lines += 0.4 + max(
            len(text) // width + 1
            for text, width in zip(remark, (_CLAUSE_WIDTH, _REMARK_WIDTH, _REQUEST_WIDTH), strict=True)
        )
        if lines > _MOST_LINES:
            break
        remarks.append(remark)
    mandatory = (each for summary in result.rules if summary.info.level == "E" for each in summary.findings)
    return render_page(
        "letter.html",
        words,
        style,
        result=result,
        on_screen=on_screen,
        reason=verdict_reason(result, words),
        remarks=remarks,
        missing=tuple(_request(each) for each in missing_keys(result) if each.is_mandatory)[:_MOST_KEYS],
        unchecked=sum(each.status in ("not_checked", "error") and not each.missing_key for each in mandatory),
    )
