"""What SARIF and GitHub annotations share: the findings that need attention, and their paths."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from reports.plain import visible
from reports.wording import Wording
from schemas.digest import Digest, Unaudited
from schemas.finding import Status

Severity = Literal["error", "warning", "note"]
INPUT_RULE = "irriaudit.input"
_SEVERITIES: dict[Status, Severity] = {
    "error": "error",
    "fail": "error",
    "warn": "warning",
    "not_checked": "note",
}


class Notice(NamedTuple):
    rule: str
    status: str
    severity: Severity
    message: str
    file: str
    line: int
    identity: tuple[str, ...]
    """The same from run to run, wherever the element moves in its file."""


def relative(file: str) -> str:
    """To the working folder, which in CI is the repository's root."""
    try:
        return Path(os.path.relpath(file)).as_posix()
    except ValueError:  # on another drive
        return Path(file).name


def worst_first(audits: Iterable[Digest | Unaudited], words: Wording) -> list[Notice]:
    """Of all designs together."""
    found = (notice for each in audits for notice in notices(each, words))
    return sorted(found, key=lambda notice: get_args(Severity).index(notice.severity))


def notices(audited: Digest | Unaudited, words: Wording) -> Iterator[Notice]:
    """Errors first, since CI systems show only the first few."""
    design = relative(audited.file)
    if isinstance(audited, Unaudited):
        for file, line, message in audited.faults:
            identity = design, INPUT_RULE, message
            yield Notice(
                INPUT_RULE, "input", "error", visible(message), relative(file), max(line, 1), identity
            )
        return
    paths = {file: relative(file) for file in {entry.file for entry in audited.entries}}
    for status, severity in _SEVERITIES.items():
        for entry in audited.entries if audited.counts[status] else ():
            if entry.status == status:
                sheet = f" [{entry.sheet}]:{entry.line}" if entry.sheet else ""
                message = visible(f"{words(f'status.{status}')}: {entry.subject}{sheet}: {entry.message}")
                place = paths[entry.file], max(entry.line, 1)
                yield Notice(entry.rule, status, severity, message, *place, (design, *entry.key))
