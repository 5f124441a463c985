"""How each table of a design was read, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from reports.wording import Wording
from schemas.provenance import ColumnReading, TableReading

_MOST_ROWS = 30


class Described(NamedTuple):
    title: str
    columns: list[tuple[str, str, str]]
    """Each one's letter, its heading and what became of it."""
    skipped: list[str]


def described(table: TableReading, words: Wording) -> Described:
    where = f"{table.file}[{table.sheet}]" if table.sheet else table.file
    skipped = [
        words("reading.row", row=str(row), why=words(f"reading.{why}"), text=text)
        for row, why, text in table.skipped_rows[:_MOST_ROWS]
    ]
    if len(table.skipped_rows) > _MOST_ROWS:
        skipped.append(
            words("report.left-out", count=len(table.skipped_rows) - _MOST_ROWS, file="result.json")
        )
    columns = [(each.column, each.heading, _fate(each, words)) for each in table.columns]
    return Described(
        words("reading.table", where=where, table=table.table, count=table.rows), columns, skipped
    )


def _fate(column: ColumnReading, words: Wording) -> str:
    if column.key is None:
        return words("reading.column-skipped", why=words(f"reading.{column.skipped}"))
    return (
        words("reading.converted", key=column.key, unit=column.converted_from)
        if column.converted_from
        else f"`{column.key}`"
    )


def brief_reading_lines(tables: tuple[TableReading, ...], words: Wording) -> Iterator[str]:
    """Yield a line for each table of which something was left out, or matched to a key by its wording."""
    for table in tables:
        left = tuple(each.heading or each.column for each in table.columns if each.key is None)
        matched = sum(
            bool(each.key and (each.key != each.heading or each.converted_from)) for each in table.columns
        )
        rows = tuple(each.row for each in table.skipped_rows)
        sentences = [
            words("reading.columns-matched", count=matched) if matched else "",
            words("reading.columns-left", columns=left) if left else "",
            words("reading.rows-left", rows=rows) if rows else "",
        ]
        if any(sentences):
            yield " ".join(filter(None, [described(table, words).title, *sentences]))


def reading_lines(tables: tuple[TableReading, ...], words: Wording) -> Iterator[str]:
    """For a terminal, without the columns that are headed by their own keys."""
    for title, columns, skipped in (described(table, words) for table in tables):
        renamed = [
            f"{heading or letter} → {fate}" for letter, heading, fate in columns if fate != f"`{heading}`"
        ]
        yield title
        yield from (f"  {line}" for line in (["; ".join(renamed)] if renamed else []) + skipped)
