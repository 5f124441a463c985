"""A comparison of two audits: for a terminal, as JSON and as a page."""

from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath
from typing import Any

from reports.attachments import Attachment
from reports.json_result import breach_data, dump
from reports.numbers import apart
from reports.plain import inert_line
from reports.released_templates import for_a_comparison
from reports.signatures import signature_block
from reports.style import Style
from reports.wording import SIGNS, Wording
from schemas.digest import (
    MOVEMENTS,
    Comparison,
    Entry,
    Followed,
    InputChange,
    Movement,
    Raised,
    Remark,
    Shift,
)
from schemas.review import CHECKLIST, OWN_REMARKS

_MOST_IN_TEXT, _MOST_ON_PAGE, _LONGEST_VALUE = 30, 100, 110
REGRESSIONS: tuple[Movement, ...] = ("new", "worse", "unchecked")


def state(entry: Entry | None, words: Wording) -> str:
    if entry is None:
        return words("diff.absent")
    status = words(f"status.{entry.status}")
    if entry.value is None or entry.limit is None or entry.operator is None:
        return f"{status}: {entry.message}" if entry.message else status
    value, limit = (words.measure(each, entry.unit) for each in apart(entry.value, entry.limit, entry.unit))
    shown = words("diff.state", status=status, value=value, sign=SIGNS[entry.operator], limit=limit)
    return f"{shown}. {also}" if (also := words.other_breaches(entry.rule, entry.breaches or ())) else shown


def input_value(value: Any, words: Wording) -> str:
    def shown(item: Any) -> str:
        if isinstance(item, dict):
            return "{" + "; ".join(f"{key}: {shown(each)}" for key, each in item.items()) + "}"
        if isinstance(item, list):
            return "[" + "; ".join(map(shown, item)) + "]"
        if isinstance(item, bool):
            return str(item).lower()
        return words.local(f"{item:.12g}") if isinstance(item, float) else str(item)

    text = words("diff.absent") if value is None else shown(value)
    return text if len(text) <= _LONGEST_VALUE else text[:_LONGEST_VALUE] + "…"


def followed(each: Followed, words: Wording) -> str:
    """Quote an earlier remark, and give its new number if that differs."""
    if each.now in ((), (each.remark.number,)):
        return each.remark.quoted
    numbers = words.series([*map(str, each.now)])
    return f"{each.remark.quoted} {words.counted('diff.now-remark', len(each.now), numbers=numbers)}"


def raised(each: Raised, words: Wording) -> str:
    remark, count = each
    grown = words.counted("diff.grown", count) if count < len(remark.clears) else ""
    return " ".join(filter(None, (remark.quoted, remark.request, grown)))


def _capped(lines: Sequence[str], words: Wording, *, verbose: bool) -> Iterator[str]:
    yield from (f"  {line}" for line in (lines if verbose else lines[:_MOST_IN_TEXT]))
    if not verbose and len(lines) > _MOST_IN_TEXT:
        yield "  " + words("text.more", count=len(lines) - _MOST_IN_TEXT)


def _shift_lines(
    comparison: Comparison, movements: Sequence[Movement], words: Wording, verbose: bool
) -> Iterator[str]:
    def line(shift: Shift) -> str:
        change = state(shift.new, words)
        change = change if shift.movement == "open" else f"{state(shift.old, words)} → {change}"
        return f"{shift.latest.rule}: {shift.latest.subject}: {change}"

    for movement in movements:
        if shifts := comparison.moved(movement):
            yield f"{words(f'moved.{movement}')} ({len(shifts)}):"
            yield from _capped([*map(line, shifts)], words, verbose=verbose)


def _cautions(comparison: Comparison, words: Wording) -> list[str]:
    old, new = comparison.old, comparison.new
    found = {
        words("diff.other-pack", old=old.pack, new=new.pack): old.pack_sha256 != new.pack_sha256,
        words("diff.other-rules"): bool((old.rules.keys() ^ new.rules.keys()) - {CHECKLIST, OWN_REMARKS}),
        words("diff.no-inputs"): comparison.inputs is None,
    }
    return [caution for caution, holds in found.items() if holds]


def comparison_text(comparison: Comparison, words: Wording, *, verbose: bool = False) -> str:
    def line(change: InputChange) -> str:
        return f"{change.path}: {input_value(change.old, words)} → {input_value(change.new, words)}"

    answers = [
        f"{each.remark.number}. {words(f'answer.{each.answer}')}: {followed(each, words)}"
        for each in comparison.answers
    ]
    lines = [f"{words('diff.remarks')}:", *_capped(answers, words, verbose=verbose)] if answers else []
    if new := [f"{each.remark.number}. {raised(each, words)}" for each in comparison.new_remarks]:
        lines += [f"{words('diff.new-remarks')}:", *_capped(new, words, verbose=verbose)]
    lines += [*_shift_lines(comparison, MOVEMENTS, words, verbose)] or [words("diff.no-shifts")]
    if comparison.inputs is not None:
        lines += [f"{words('diff.inputs')} ({len(comparison.inputs)}):"]
        lines += _capped([*map(line, comparison.inputs)], words, verbose=verbose)
    ends = (f"{each.file}: {words(f'verdict.{each.verdict}')}" for each in (comparison.old, comparison.new))
    return "".join(
        inert_line(each) + "\n" for each in [*lines, *_cautions(comparison, words), "", " → ".join(ends)]
    )


def baseline_text(comparison: Comparison, words: Wording) -> str:
    known = len(comparison.moved("open") + comparison.moved("better"))
    lines = [words("baseline.summary", file=comparison.new.file, known=known)]
    lines += [*_shift_lines(comparison, REGRESSIONS, words, verbose=False)] or [words("baseline.clean")]
    return "".join(inert_line(line) + "\n" for line in lines)


def _entry_data(entry: Entry | None) -> dict[str, Any] | None:
    return entry and {**entry._asdict(), "breaches": breach_data(entry.breaches or ())}


def shifts_data(comparison: Comparison, movements: Sequence[Movement] = MOVEMENTS) -> dict[str, Any]:
    return {
        movement: [
            {"old": _entry_data(shift.old), "new": _entry_data(shift.new)}
            for shift in comparison.moved(movement)
        ]
        for movement in movements
    }


def _remark_data(remark: Remark) -> dict[str, Any]:
    return {key: value for key, value in remark._asdict().items() if key != "changes"}


def comparison_json(comparison: Comparison) -> str:
    facts = ("file", "sha256", "revision", "pack", "verdict", "counts")
    return dump(
        {
            "format": 1,
            "old": {name: getattr(comparison.old, name) for name in facts},
            "new": {name: getattr(comparison.new, name) for name in facts},
            "remarks": [
                {**_remark_data(each.remark), "answer": each.answer, "now": each.now}
                for each in comparison.answers
            ],
            "new_remarks": [
                {**_remark_data(each.remark), "new_findings": each.new_findings}
                for each in comparison.new_remarks
            ],
            "findings": shifts_data(comparison),
            "inputs": None if comparison.inputs is None else [each._asdict() for each in comparison.inputs],
        }
    )


def _portable(comparison: Comparison) -> Comparison:
    """Files by their names alone, since the page is sent to others."""

    def named(holder: Any) -> Any:
        return holder and holder._replace(file=PureWindowsPath(holder.file).name)

    shifts = (Shift(each.movement, *map(named, each[1:])) for each in comparison.shifts)
    return comparison._replace(old=named(comparison.old), new=named(comparison.new), shifts=tuple(shifts))


def comparison_page(
    comparison: Comparison, words: Wording, style: Style, notices: Sequence[str], *, on_screen: bool
) -> tuple[str, list[Attachment]]:
    from reports.pages import render_page

    comparison = _portable(comparison)
    page = render_page(
        "comparison.html",
        words,
        style,
        on_screen=on_screen,
        answers=comparison.answers,
        # An agency's own template may include the signature block.
        signatures=signature_block(None, words),
        **for_a_comparison(comparison),
        groups={movement: comparison.moved(movement) for movement in MOVEMENTS},
        rules={**comparison.old.rules, **comparison.new.rules},
        cautions=_cautions(comparison, words),
        notices=[*map(words, notices)],
        state=state,
        followed=followed,
        raised=raised,
        input_value=input_value,
        most=None if on_screen else _MOST_ON_PAGE,
    )
    return page, [Attachment("diff.json", words("diff.title"), comparison_json(comparison).encode())]
