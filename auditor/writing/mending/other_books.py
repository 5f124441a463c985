"""An .xls or .ods workbook as an .xlsx one, with each value in the cell where it stood."""

import io
import re
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from auditor.reading.books.sheet import NO_VALUE
from auditor.reading.tables.workbook import unpacked
from auditor.writing.mending.changes import CannotKeep
from auditor.writing.workbook import write_text


def is_xlsx(content: bytes) -> bool:
    """By what the file is, whatever its name."""
    return content.startswith(b"PK") and "content.xml" not in zipfile.ZipFile(io.BytesIO(content)).namelist()


def as_xlsx(content: bytes, file: str) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    for read in unpacked(content, file):
        try:
            sheet = book.create_sheet(read["name"])
        except ValueError:
            raise CannotKeep from None
        for row, columns, values in read["rows"]:
            for column, value in zip(columns, values, strict=True):
                _fill(sheet.cell(row, column), value)
        for row, column in read["struck"]:
            sheet.cell(row, column).font = Font(strike=True)
        for top, left, bottom, right in read["merged"]:
            sheet.merged_cells.add(f"{get_column_letter(left)}{top}:{get_column_letter(right)}{bottom}")
    book.save(output := io.BytesIO())
    return output.getvalue()


def _fill(cell: Any, value: Any) -> None:
    if isinstance(value, str):
        write_text(cell, "#N/A" if value.startswith(NO_VALUE) else value).quotePrefix = False
    elif not isinstance(value, list):
        cell.value = value
    elif len(value) == 1:
        write_text(cell, value[0])
    else:
        # The format may hold the number's unit.
        cell.value, _, text = value
        if found := re.fullmatch(r'([^\d"]*?)-?(\d+)(?:[.,](\d+))?([^"]*)', text):
            before, whole, decimals, after = found.groups("")
            digits = "0" * (len(whole) if whole[0] == "0" else 1) + f".{'0' * len(decimals)}" * bool(decimals)
            cell.number_format = f'"{before}"{digits}"{after}"'.replace('""', "")
