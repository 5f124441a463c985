"""What is read of a sheet. It is plain data, so that it can leave its process as JSON."""

from typing import Any

from auditor.reading.common import limits

Value = str | float | list[Any]
"""Text; a number; `[text]` for text that is marked to be taken literally; or `[number, unit, as shown]`."""
NO_VALUE = "\0"
"""Starts the text of an error or of a formula with no result, so that it fails as an id or a number."""
A_DATE = NO_VALUE + "\1"
"""Starts the text of a date or a time."""
SCALED_UNSEEN = NO_VALUE + "\2"
"""Starts the text of a number that a condition in its format shows in thousands, with no unit to say so."""


class TooLarge(Exception):
    pass


class Sheet:
    """Rows and columns count from 1. Only what is filled takes room."""

    def __init__(self, name: str, hidden: bool) -> None:
        self.name, self.hidden = name, hidden
        self.rows: dict[int, dict[int, Value]] = {}
        self.struck: list[tuple[int, int]] = []
        self.merged: list[tuple[int, int, int, int]] = []
        """Top, left, bottom and right."""
        self.hidden_rows: list[int] = []
        self.hidden_columns: list[tuple[int, int]] = []
        """The first and the last of each run."""
        self._count = 0

    def put(self, row: int, column: int, value: Value, *, struck: bool = False) -> None:
        if value in ("", [""]):
            return
        self._count += 1
        if self._count > limits.VALUES:
            raise TooLarge
        self.rows.setdefault(row, {})[column] = value
        if struck:
            self.struck.append((row, column))

    def as_data(self) -> dict[str, Any]:
        rows = [(number, [*cells], [*cells.values()]) for number, cells in sorted(self.rows.items())]
        return {
            **vars(self),
            "rows": rows,
            "hidden_rows": [row for row in self.hidden_rows if row in self.rows],
        }


def local(tag: str) -> str:
    """Without its namespace, which differs between dialects."""
    return tag.rpartition("}")[2]
