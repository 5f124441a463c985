"""Synthetic sheets with a look, saved in the three formats by three other programs."""

from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZipFile

import openpyxl
import xlwt
from openpyxl.styles import Font


class Styled(NamedTuple):
    value: object
    code: str = "General"
    shown: str = ""
    """What the format makes of it, which ODS saves."""
    struck: bool = False
    down: int = 1
    across: int = 1


class Hidden(list):
    """A row."""


def _cells(rows):
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell != "":
                yield number, column, cell if isinstance(cell, Styled) else Styled(cell)


def save_xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, column, cell in _cells(rows):
            saved = sheet.cell(row + 1, column + 1, cell.value)
            saved.font = Font(strike=cell.struck)
            if cell.code != "General":
                saved.number_format = cell.code
            sheet.row_dimensions[row + 1].hidden = isinstance(rows[row], Hidden)
            if cell.down * cell.across > 1:
                sheet.merge_cells(None, row + 1, column + 1, row + cell.down, column + cell.across)
    book.save(path)
    return path


def save_xls(path, sheets):
    book = xlwt.Workbook(style_compression=2)
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for row, column, cell in _cells(rows):
            style = xlwt.easyxf(f"font: struck_out {cell.struck}", cell.code)
            sheet.write_merge(row, row + cell.down - 1, column, column + cell.across - 1, cell.value, style)
            sheet.row(row).hidden = isinstance(rows[row], Hidden)
    book.save(path)
    return path


def _ods_cell(cell):
    cell = cell if isinstance(cell, Styled) else Styled(cell)
    kind = "string" if isinstance(cell.value, str) else "percentage" if "%" in cell.code else "float"
    keys = f'office:value-type="{kind}" office:value={quoteattr(str(cell.value))}' if cell.value != "" else ""
    keys += f' table:number-rows-spanned="{cell.down}" table:number-columns-spanned="{cell.across}"'
    keys += ' table:style-name="struck"' * cell.struck
    text = escape(cell.shown or str(cell.value))
    return f"<table:table-cell {keys}><text:p>{text}</text:p></table:table-cell>"


def save_ods(path, sheets):
    spaces = " ".join(
        f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
        for each in ("office", "table", "text", "style")
    )
    line = '<style:text-properties style:text-line-through-style="solid"/>'
    style = f'<style:style style:name="struck">{line}</style:style>'
    tables = ""
    for name, rows in sheets.items():
        tables += f"<table:table table:name={quoteattr(name)}>"
        for row in rows:
            visibility = "collapse" if isinstance(row, Hidden) else "visible"
            cells = "".join(map(_ods_cell, row))
            tables += f'<table:table-row table:visibility="{visibility}">{cells}</table:table-row>'
        tables += "</table:table>"
    with ZipFile(path, "w") as archive:
        body = (
            f"<office:automatic-styles>{style}</office:automatic-styles><office:body>{tables}</office:body>"
        )
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")
    return path


SAVERS = {"xlsx": save_xlsx, "xls": save_xls, "ods": save_ods}
