"""An XLS workbook."""

import io
from collections.abc import Iterator

import xlrd

from auditor.reading.books.formats import BUILT_IN, shown
from auditor.reading.books.sheet import NO_VALUE, Sheet, Value


def xls_sheets(data: bytes) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        ignore_workbook_corruption=True,
    )
    for source in book.sheets():
        sheet = Sheet(source.name, bool(source.visibility))
        sheet.merged = [
            (top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells
        ]
        sheet.hidden_rows = [row + 1 for row, info in sorted(source.rowinfo_map.items()) if info.hidden]
        sheet.hidden_columns = [(at + 1, at + 1) for at, info in source.colinfo_map.items() if info.hidden]
        for row in range(source.nrows):
            for column, cell in enumerate(source.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    style = book.xf_list[cell.xf_index]
                    fonts = [
                        style.font_index,
                        *(font for _, font in source.rich_text_runlist_map.get((row, column), ())),
                    ]
                    struck = any(
                        book.font_list[each].struck_out for each in fonts if each < len(book.font_list)
                    )
                    sheet.put(row + 1, column + 1, _value(cell, book, style.format_key), struck=struck)
        yield sheet


def _value(cell: xlrd.sheet.Cell, book: xlrd.Book, format_key: int) -> Value:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return NO_VALUE + str(xlrd.error_text_from_code.get(cell.value, "#"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_TEXT:
        # xlwt, which signs itself so, saves an empty text for every formula.
        return (
            f"{NO_VALUE}=" if not cell.value and book.user_name.strip() == "None" else str(cell.value).strip()
        )
    known = book.format_map.get(format_key)
    return shown(float(cell.value), (known and known.format_str) or BUILT_IN.get(format_key, "General"))
