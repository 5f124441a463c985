"""Writes paragraphs, tables and pictures into a Word document, by the styles of styles.xml."""

import io
import zipfile
from collections.abc import Sequence
from typing import NamedTuple

from docx.document import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Mm
from docx.table import Table
from docx.text.paragraph import Paragraph

from reports.plain import visible
from reports.word.pictures import Picture


class Span(NamedTuple):
    text: str
    style: str = ""


def strong(text: str) -> Span:
    return Span(text, "Strong")


class Writer:
    def __init__(self, document: Document, style_ids: dict[str, str]) -> None:
        self.document, self._style_ids = document, style_ids
        page = document.sections[0]
        self.width = (page.page_width or Mm(210)) - (page.left_margin or 0) - (page.right_margin or 0)
        self.height = (page.page_height or Mm(297)) - (page.top_margin or 0) - (page.bottom_margin or 0)

    def paragraph(self, style: str, *spans: Span | str) -> Paragraph:
        return self.fill(self.document.add_paragraph(), style, *spans)

    def fill(self, paragraph: Paragraph, style: str, *spans: Span | str) -> Paragraph:
        # Given a style's name, python-docx would search all the styles again for each cell of a table.
        paragraph._p.style = self._style_ids[style]
        return self.extend(paragraph, *spans)

    def extend(self, paragraph: Paragraph, *spans: Span | str) -> Paragraph:
        """Add text. All text passes through here, so that no control character reaches the file."""
        for text, style in (Span(each) if isinstance(each, str) else each for each in spans):
            if text:
                run = paragraph.add_run()._r
                run.add_t(visible(text))
                if style:
                    run.style = self._style_ids[style]
        return paragraph

    def table(
        self,
        style: str,
        rows: Sequence[Sequence[Span | str]],
        shares: Sequence[float],
        column_styles: Sequence[str],
        *,
        has_headings: bool,
    ) -> Table:
        """The columns divide the width of the page by their `shares`. Headings are repeated on each page."""
        table: Table = self.document.add_table(0, len(shares))
        table._tbl.tblStyle_val, table.autofit = self._style_ids[style], False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Emu(int(self.width * share / sum(shares)))
        for index, texts in enumerate(rows):
            row = table.add_row()  # type: ignore[no-untyped-call]
            row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
            is_heading = has_headings and index == 0
            if is_heading:
                row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
            for cell, text, column_style in zip(row.cells, texts, column_styles, strict=True):
                paragraph = self.fill(cell.paragraphs[0], column_style, text)
                if is_heading:
                    paragraph.paragraph_format.keep_with_next = True
        return table

    def saved(self) -> bytes:
        """Return the file, without the time of day that a zip would give each of its parts."""
        self.document.save(saved := io.BytesIO())
        with zipfile.ZipFile(saved) as source, zipfile.ZipFile(content := io.BytesIO(), "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return content.getvalue()


def add_picture(
    paragraph: Paragraph, picture: Picture, description: str, width: float, height: float
) -> None:
    """Add it as large as fits in that width and height. The description is read out to a blind reader."""
    fitting = min(width, height * picture.width / picture.height)
    shape = paragraph.add_run().add_picture(io.BytesIO(picture.png), width=Emu(int(fitting)))
    shape._inline.docPr.set("descr", visible(description))


def rule_off(table: Table, columns: range) -> None:
    """Draw a strong line to the left of these columns."""
    line = {qn("w:val"): "single", qn("w:sz"): "12", qn("w:color"): "17324D"}
    for cells in (row.cells for row in table.rows) if columns else ():
        for column in columns:
            borders = OxmlElement("w:tcBorders")
            borders.append(OxmlElement("w:left", line))
            cells[column]._tc.get_or_add_tcPr().append(borders)


def add_field(paragraph: Paragraph, code: str) -> None:
    """Add a figure that Word keeps up to date, such as the number of the page."""
    field = OxmlElement("w:fldSimple", {qn("w:instr"): code})
    field.append(paragraph.add_run("1")._r)
    paragraph._p.append(field)
