"""Design data as a workbook that `irriaudit check` reads, with a column for every key."""

import copy
import io
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter

from auditor.reading.tables.columns import all_keys
from auditor.writing.flat_keys import flat_keys, list_text
from schemas.design import FARM_KINDS, TABLES, Design

# Few designs need these, so their sheets are written only if they have rows.
_RARE = ("pumps", "regulators", "controls", "periods")
_NAMES = ("id", "node", "pipe", "from", "to", "hydrant", "pipes", "hydrants")
_AS_TEXT = "@"  # else 063 becomes 63, and 1-2 a date
_WALLS = "The wall of pipes of this bore. A size of the catalogue needs none."


def as_workbook(data: Mapping[str, Any], *, every_key: bool = True) -> bytes:
    """Without `every_key`, it has only the keys of the data, those that are None among them."""
    data = copy.deepcopy(dict(data))
    if network := data.get("network"):
        pipes = (pipe for pipe in _listed(network.get("pipes")) if isinstance(pipe, dict))
        points = [{"pipe": pipe["id"], **point} for pipe in pipes for point in pipe.pop("profile", ())]
        given = network.get("profiles", [])
        network["profiles"] = [*([given] if isinstance(given, str) else given), *points]
    grids = dict(_take_readings(data))
    lists = {name: _take(data, kind.path) for name, kind in TABLES.items()}

    book = Workbook()
    book.remove(book.worksheets[0])
    given, described = dict(flat_keys(data)), all_keys(Design)
    described = {key: text for key, text in described.items() if every_key or key in given}
    settings = [
        {"key": key, "value": given.get(key), "meaning": described.get(key) or _WALLS * (".walls_mm." in key)}
        for key in {**described, **given}
    ]
    _add_sheet(book, "settings", settings, dict.fromkeys(("key", "value", "meaning"), ""))
    for name, rows in lists.items():
        if rows or (every_key and name not in _RARE):
            own = {"pipe": "The pipe that the point lies on."} if name == "profiles" else {}
            flat = [dict(flat_keys(row)) for row in rows]
            used = {key for row in flat for key in row}
            meanings = {
                key: text
                for key, text in (own | all_keys(TABLES[name].model)).items()
                if every_key or key in used
            }
            _add_sheet(book, name, flat, meanings)
    for name, (heading, rows) in grids.items():
        sheet = book.create_sheet(name)
        for column in range(1, len(rows[0]) + 1):
            write_text(
                sheet.cell(1, column), f"{heading} {column}"
            )  # so that no row of depths is taken for anything else
        for row in rows:
            sheet.append(["-" if depth is None else depth for depth in row])
    book.save(output := io.BytesIO())
    return output.getvalue()


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else []


def _take(data: dict[str, Any], path: tuple[str, ...]) -> list[dict[str, Any]]:
    """Return the rows of a list. The files that it names, such as a drawing, stay among the settings."""
    for step in path[:-1]:
        data = data.get(step, {})
    entries = list(data.pop(path[-1], ()))
    if files := [each for each in entries if isinstance(each, str)]:
        data[path[-1]] = "; ".join(files)
    return [each for each in entries if not isinstance(each, str)]


def _take_readings(data: dict[str, Any]) -> Iterator[tuple[str, tuple[str, list[Any]]]]:
    """Put the name of a sheet in place of each grid of readings. Yield the name, a heading and the grid."""
    for kind in FARM_KINDS:
        for part, key, sheet_names, heading in kind.readings:
            for number, works in enumerate(data.get(kind.key, ()), 1):
                if holder := works.get(part):
                    name = f"{sheet_names[0]} {number}"
                    rows, holder[key] = holder[key], f"#{name}"
                    yield name, (heading, rows)


def _add_sheet(book: Workbook, name: str, rows: list[dict[str, Any]], described: Mapping[str, str]) -> None:
    sheet = book.create_sheet(name)
    # The columns in use come first.
    keys = list(dict.fromkeys([*(key for row in rows for key in row), *described]))
    for column, key in enumerate(keys, 1):
        heading = write_text(sheet.cell(1, column), key)
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5EC")
        if described.get(key):
            heading.comment = Comment(described[key], "irriaudit", height=110, width=300)
        widest = max((len(str(row.get(key) or "")) for row in rows[:200]), default=0)
        whole_column = sheet.column_dimensions[get_column_letter(column)]
        whole_column.width = min(max(len(key), widest, 6) + 2, 100)
        if key in _NAMES:
            whole_column.number_format = _AS_TEXT  # for the rows that the user adds
        for number, row in enumerate(rows, 2):
            value = list_text(row[key]) if isinstance(row.get(key), list) else row.get(key)
            if isinstance(value, Decimal | str):
                write_text(sheet.cell(number, column), _text(value))
            elif value is not None:
                sheet.cell(number, column, value)
            if key in _NAMES:
                sheet.cell(number, column).number_format = _AS_TEXT
    sheet.freeze_panes = "B2"


def write_text(cell: Any, text: str) -> Any:
    """Marked as text: =1+1 is no formula, Total is no total, and a declared 1.40 keeps its last digit."""
    cell.value = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type, cell.quotePrefix = "s", True
    return cell


def _text(value: Decimal | str) -> str:
    if isinstance(value, str):
        return value
    # In exponent form, 1.250 cannot be taken for a thousand and a quarter.
    return f"{value:f}e0" if value.as_tuple().exponent == -3 else f"{value:f}"
