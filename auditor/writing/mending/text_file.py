"""A text file that is changed in some places, and keeps its encoding and its line ends."""

import re
from collections.abc import Iterable
from functools import cached_property

from auditor.reading.common.files import exact_encoding
from auditor.writing.mending.changes import CannotKeep

Splice = tuple[int, int, str]
"""The start and the end of a stretch of text, and what takes its place."""
LINE_END = re.compile(r"\r\n|\r|\n")


def spliced(text: str, splices: Iterable[Splice]) -> str:
    parts, done = [], 0
    for start, end, new in sorted(splices, key=lambda splice: splice[:2]):
        if start < done:
            raise CannotKeep
        parts += [text[done:start], new]
        done = end
    return "".join([*parts, text[done:]])


def newline_of(text: str) -> str:
    return found[0] if (found := LINE_END.search(text)) else "\n"


class TextFile:
    def __init__(self, content: bytes) -> None:
        self._encoding = exact_encoding(content)
        whole = content.decode(self._encoding)
        self._mark = "\ufeff" * whole.startswith("\ufeff")
        self.text = whole.removeprefix("\ufeff").rstrip("\x1a")

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in LINE_END.finditer(self.text))]

    def start_of(self, line: int) -> int:
        return self._line_starts[line - 1]

    def encoded(self, text: str) -> bytes:
        try:
            return (self._mark + text).encode(self._encoding)
        except UnicodeEncodeError:
            raise CannotKeep from None
