"""The letter of remarks as a Word file."""

import dataclasses
import html
import io
import re
import sys
import time
import zipfile

import docx
import pytest
from docx.shared import Mm
from PIL import Image

from reports.letter import letter_page
from reports.style import Style, image_url
from reports.word.letter import word_letter
from reports.word.pictures import logo_picture
from schemas.annexes import Column, Schedule
from schemas.text import say
from tests.support import REVIEW, audit_of, run

DESIGN = REVIEW / "revision-a.yaml"
QUICK = ("check", DESIGN, "--select", "pipe.velocity-max")


@pytest.fixture(scope="module")
def result():
    found = audit_of(DESIGN)
    table = Schedule(
        "places", say("remarks.annex"), say("remarks.annex"), (Column("L", "m", 1),), ((1.5,), (2.5,))
    )
    return dataclasses.replace(found, remarks=(found.remarks[0]._replace(table=table), *found.remarks[1:]))


@pytest.fixture(autouse=True)
def small_plan(monkeypatch):
    monkeypatch.setattr("reports.word.letter._PLAN_PIXELS", 350)


def opened(content):
    return docx.Document(io.BytesIO(content))


def text_of(part):
    return "".join(part._element.xpath(".//w:t/text()"))


def image(kind, mode="RGB"):
    Image.new(mode, (60, 20), "red").save(content := io.BytesIO(), kind)
    return content.getvalue()


@pytest.mark.parametrize("language", ["en", "el"])
def test_it_says_what_the_pdf_says_word_for_word(result, language):
    page = letter_page(result, language, Style(), on_screen=False).partition("<h1>")[2]
    printed = html.unescape(re.sub(r"<svg.*?</svg>|<[^>]+>", "", page, flags=re.DOTALL))
    written = text_of(opened(word_letter(result, language, Style())))
    assert "P2" in written
    assert re.sub(r"\W", "", written) == re.sub(r"\W", "", printed)


def test_it_is_made_to_be_edited(result):
    document = opened(word_letter(result, "el", Style("Υπηρεσία", image_url(image("JPEG", "CMYK")))))
    page, styles = document.sections[0], [each.style.name for each in document.paragraphs]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert styles[0] == "Title"
    assert {"Heading 1", "List Bullet", "Body Text"} <= set(styles)
    assert document.styles["List Bullet"].element.xpath(".//w:numId")
    assert set(document.styles.element.xpath("//w:lang/@w:val")) == {"el-GR"}
    remarks = [each for each in document.paragraphs if each.style.name == "Remark"]
    assert [each.text.partition("\t")[0] for each in remarks] == [
        f"{each.number}." for each in result.remarks
    ]
    assert not document.element.xpath("//w:numPr")
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in document.tables[-1].rows] == [True, False, False]
    assert text_of(page.header).strip() == "Υπηρεσία"
    assert page.header._element.xpath(".//w:drawing")
    assert page.footer._element.xpath(".//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]


def test_the_plan_is_a_picture_with_the_failures_in_red(result):
    with zipfile.ZipFile(io.BytesIO(word_letter(result, "en", Style()))) as parts:
        plan = Image.open(parts.open("word/media/image1.png")).convert("RGB")
    assert any(red > 140 and green < 60 for _, (red, green, _) in plan.getcolors(10**6))


def test_without_the_picture_the_letter_does_not_speak_of_a_plan(result, monkeypatch):
    assert "the plan of the network" in text_of(opened(word_letter(result, "en", Style())))
    monkeypatch.setitem(sys.modules, "resvg_py", None)
    warnings = []
    document = opened(word_letter(result, "en", Style(), warnings.append))
    assert "Annex: table 1." in text_of(document)
    assert not re.search("plan of|schematic", text_of(document), re.IGNORECASE)
    assert (len(document.inline_shapes), len(warnings)) == (0, 1)


def test_the_same_day_gives_the_same_bytes(result, monkeypatch):
    def written_at(seconds):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", str(seconds))
        monkeypatch.setattr(time, "time", lambda: seconds)
        return word_letter(result, "en", Style())

    assert written_at(1_800_000_000) == written_at(1_800_000_600) != written_at(1_800_100_000)


def test_users_text_stays_text(result):
    name = "</w:t>&{x}\x00\x0b\uffff\ud800" + "long" * 80
    project = result.project.model_copy(update={"name": name, "designer": name})
    named = dataclasses.replace(result, design=result.design.model_copy(update={"project": project}))
    document = opened(word_letter(named, "en", Style(name)))
    shown = r"</w:t>&{x}\x00\x0b\uffff\ud800long"
    assert text_of(document).count(shown) == 2
    assert shown in text_of(document.sections[0].header)


def test_a_logo_shows_no_other_file(tmp_path):
    (tmp_path / "other.png").write_bytes(image("PNG"))

    def corner(link):
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="6mm" height="2mm"><image href="{link}"/></svg>'
        return Image.open(io.BytesIO(logo_picture(image_url(svg.encode())).png)).getpixel((50, 50))

    assert corner(image_url(image("PNG"))) == (255, 0, 0, 255)
    assert corner(tmp_path / "other.png") == (0, 0, 0, 0)


def test_a_damaged_logo_is_left_out_with_a_warning(result):
    warnings = []
    document = opened(word_letter(result, "en", Style("Agency", image_url(b"\x89PNG")), warnings.append))
    assert text_of(document.sections[0].header) == "Agency"
    assert ["logo" in each for each in warnings] == [True]


def test_it_is_written_on_the_agencys_paper(result, tmp_path):
    paper = docx.Document()
    paper.add_paragraph("Type here")
    paper.sections[0].header.paragraphs[0].text = "Our header"
    paper.sections[0].footer.paragraphs[0].text = "Our address"
    paper.sections[0].left_margin = Mm(45)
    # As Word in Greek saves a file: its own ids, no style that was not used, and no lists.
    for style in [*paper.styles]:
        if style.name not in ("Normal", "Title"):
            style.delete()
    paper.styles["Title"].font.name, paper.styles["Title"].style_id = "Georgia", "a3"
    (lists,) = (key for key, each in paper.part.rels.items() if each.reltype.endswith("numbering"))
    del paper.part.rels[lists]
    # LibreOffice has another name for the link to the file's properties.
    (link,) = (each for each in paper.part.package.rels.values() if each.reltype.endswith("core-properties"))
    link._reltype = link.reltype.replace("/package/", "/officedocument/")
    paper.sections[0].different_first_page_header_footer = True
    paper.save(tmp_path / "letter.docx")
    content = word_letter(result, "en", Style("Agency", templates=tmp_path))
    assert zipfile.ZipFile(io.BytesIO(content)).namelist().count("docProps/core.xml") == 1
    document = opened(content)
    assert "Page 1" in text_of(document.sections[0].first_page_footer)
    page = document.sections[0]
    assert (text_of(page.header), round(page.left_margin.mm)) == ("Our header", 45)
    assert re.fullmatch("Our addressSHA-256 .*Page 1 of 1", text_of(page.footer))
    assert (document.paragraphs[0].text, document.paragraphs[0].style.font.name) == (
        "Letter of remarks",
        "Georgia",
    )
    assert "Type here" not in text_of(document)
    assert "List Bullet" in [each.style.name for each in document.paragraphs]
    assert document.part.numbering_part.element.xpath("//w:lvlText/@w:val") == ["•"]


def test_the_command_keeps_a_good_letter_and_the_paper(tmp_path):
    letter, paper = tmp_path / "out.DOCX", tmp_path / "letter.docx"
    assert run(*QUICK, "--letter", letter).exit_code == 1
    good = letter.read_bytes()
    assert "Pipe P2 is too narrow." in text_of(opened(good))
    paper.write_bytes(good[:500])
    done = run(*QUICK, "--letter", letter, "--templates", tmp_path)
    assert "is not a Word document" in done.stderr
    assert done.exit_code > 1
    assert run(*QUICK, "--letter", paper, "--templates", tmp_path).exit_code == 2
    assert (letter.read_bytes(), paper.read_bytes()) == (good, good[:500])
