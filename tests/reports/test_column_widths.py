"""The widths that a PDF's tables are given hold their text."""

import pytest
import weasyprint
from weasyprint.formatting_structure.boxes import LineBox, TableCellBox

from reports.column_widths import give_column_widths
from reports.pages import TEMPLATES, render_page
from reports.style import Style
from reports.wording import Wording


def listed(name):
    page = weasyprint.HTML(
        string=f"""<style>{(TEMPLATES / "report.css").read_text(encoding="utf-8")}</style>
        <body class="long-names"><table class="listed">
        <thead><tr><th>Αντικείμενο</th><th>Status</th><th class="n">Margin</th><th>Remedy</th></tr></thead>
        <tr><td>{name}</td><td><span class="status warn">προειδοποίηση</span></td>
        <td class="n">−1234,5 m (−100,0 %)</td><td>{"Use a wider pipe. " * 30}</td></tr></table>"""
    )
    give_column_widths(page.etree_element)
    return page


@pytest.mark.parametrize("name", ["P1", "ΑΓΩΓΟΣ_ΜΕΤΑΦΟΡΑΣ_0012", "W" * 16])
def test_only_prose_is_wrapped_and_nothing_overflows(name):
    page = listed(name)
    assert len(page.etree_element.findall(".//col")) == 4
    cells = [box for box in page.render().pages[0]._page_box.descendants() if isinstance(box, TableCellBox)]
    lines = [[box for box in cell.children if isinstance(box, LineBox)] for cell in cells]
    assert [len(each) for each in lines[:-1]] == [1] * 7
    assert all(line.width <= cell.width for cell, own in zip(cells, lines, strict=True) for line in own)


def test_a_table_too_wide_for_the_page_is_left_to_weasyprint():
    assert listed("W" * 64).etree_element.find(".//col") is None


def test_an_agencys_styles_are_left_to_weasyprint(tmp_path):
    def is_marked(style):
        return "data-built-in-style" in render_page("base.html", Wording("en"), style, on_screen=False)

    assert is_marked(Style())
    assert not is_marked(Style(templates=tmp_path))
