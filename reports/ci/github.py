"""Workflow commands, which GitHub Actions shows on the lines of a pull request."""

from collections.abc import Sequence

from reports.ci.notices import worst_first
from reports.plain import visible
from reports.wording import Wording
from schemas.digest import Digest, Unaudited

_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}


def _data(text: str) -> str:
    return visible(text).replace("%", "%25").replace("##", "#\\#")


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")


def render_github(audits: Sequence[Digest | Unaudited], words: Wording) -> str:
    return "".join(
        f"::{_COMMANDS[notice.severity]} file={_property(notice.file)},line={notice.line},"
        f"title={_property(notice.rule)}::{_data(notice.message)}\n"
        for notice in worst_first(audits, words)
    )
