"""The long tables of a report: shown in part on the page, and attached whole as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from reports.grouping import worst_first
from reports.plain import inert_cell
from reports.wording import Wording
from schemas.annexes import Column, Schedule
from schemas.result import Result

Cell = str | float | None


class Table(NamedTuple):
    file: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    lead: str = ""


def pipe_table(result: Result, words: Wording) -> Table:
    columns = [
        *(Column(words(f"label.{name}")) for name in ("pipe", "from", "to", "material")),
        *(
            Column("L", "m", 1),
            Column("PN", "atm", 1),
            Column("Ø", "mm", 0),
            Column("D", "mm", 1),
            Column("Q", "L/s", 1),
        ),
        *(
            Column("v", "m/s", 2),
            Column("f", "", 4),
            Column("h", "m", 2),
            Column("P", "m", 2),
            Column("P0", "atm", 2),
        ),
    ]
    rows = [
        (
            row.id,
            row.upstream,
            row.downstream,
            row.material and words(f"table.{row.material}"),
            row.length_m,
            *row[5:],
        )
        for row in result.pipes
    ]
    return Table("pipes.csv", columns, rows)


def hydrant_table(result: Result, words: Wording) -> Table:
    columns = [
        *(
            Column(words("label.hydrant")),
            Column("z", "m", 2),
            Column(words("label.outlets"), "", 0),
            Column("d", "L/s", 1),
        ),
        *(
            Column("Qs", "L/s", 2),
            Column("H", "m", 2),
            Column("P", "m", 2),
            Column("Pmin", "m", 1),
            Column("P0", "atm", 2),
        ),
    ]
    rows = [
        (
            row.id,
            *row[2:6],
            None if row.open_pressure_m is None else row.elevation_m + row.open_pressure_m,
            row.open_pressure_m,
            row.required_pressure_m,
            row.static_atm,
        )
        for row in result.nodes
        if row.role == "hydrant"
    ]
    return Table("hydrants.csv", columns, rows)


def annex_table(schedule: Schedule, words: Wording) -> Table:
    return Table(
        f"{schedule.name}-schedule.csv",
        [column._replace(title=words.value(column.title)) for column in schedule.columns],
        [[words.value(cell) if isinstance(cell, tuple) else cell for cell in row] for row in schedule.rows],
        words.text(schedule.lead),
    )


def shown_cell(cell: Cell, column: Column, words: Wording) -> str:
    if cell is None or isinstance(cell, str):
        return cell or "–"
    return words.value(cell) if column.decimals is None else words.fixed(cell, column.decimals)


def aligned_lines(table: Table, words: Wording) -> list[str]:
    """Return a table as the lines of a terminal."""
    headings = [_heading(column) for column in table.columns]
    rows = [[shown_cell(*pair, words) for pair in zip(row, table.columns, strict=True)] for row in table.rows]
    widths = [max(map(len, cells)) for cells in zip(headings, *rows, strict=True)]
    sides = ["<" if column.decimals is None else ">" for column in table.columns]
    return [
        "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True)
        ).rstrip()
        for row in (headings, *rows)
    ]


def _heading(column: Column) -> str:
    return f"{column.title} ({column.unit})" if column.unit else str(column.title)


def finding_table(result: Result, words: Wording) -> Table:
    """All that did not simply pass."""
    names = ("rule", "clause", "subject", "status", "value", "limit", "unit", "finding", "remedy", "place")
    noted = (each for each in result.findings if each.status not in ("pass", "not_applicable"))
    rows = [
        (each.rule, words.cite(each.clause), words.subject(each), words(f"status.{each.status}"),
         each.value, each.limit, words.unit(each.unit), words.message(each), words.remedy(each),
         words.place(each.place))
        for each in worst_first(noted)
    ]  # fmt: skip
    return Table("findings.csv", [Column(words(f"label.{name}")) for name in names], rows)


def as_csv(table: Table, words: Wording) -> bytes:
    """As a spreadsheet in the report's language expects it."""

    def cells(row: Iterable[Cell]) -> Iterator[str]:
        for cell in row:
            yield (
                ""
                if cell is None
                else inert_cell(cell)
                if isinstance(cell, str)
                else words.local(f"{cell:.10g}")
            )

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if words.language == "el" else ",")
    writer.writerow(map(_heading, table.columns))
    writer.writerows(map(cells, table.rows))
    return text.getvalue().encode("utf-8-sig")
