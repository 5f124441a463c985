"""What is sent to others: the letter of remarks, and reports that stand without this computer."""

import dataclasses
import json
import os
import re

import pytest

from reports.html import render_html
from reports.letter import letter_page
from reports.pdf import page_to_pdf
from reports.style import Style
from tests.support import FAULTY, REVIEW, STARTER, audit_of, pdf_pages, pdf_text, run, run_process


@pytest.fixture(scope="module")
def faulty():
    return audit_of(FAULTY.resolve())


@pytest.mark.parametrize("language", ["en", "el"])
@pytest.mark.parametrize("times", [1, 9])
def test_the_letter_keeps_to_one_page(faulty, language, times):
    result = dataclasses.replace(faulty, causes=faulty.causes * times)
    (page,) = pdf_pages(page_to_pdf(letter_page(result, language, Style(), on_screen=False)))
    assert re.search(r"1\..*§.*PD3.*10 atm.*2\..*PN2.*250 mm", page)
    assert (str(len(result.causes)) + " ") in page or times == 1


@pytest.mark.parametrize("language", ["en", "el"])
def test_a_report_names_its_sources_and_no_local_path(faulty, language):
    page = render_html(faulty, language)
    assert str(FAULTY.parent.parent) not in page
    assert not re.findall(r"§[\d.]+, [TX]\b|>[TX]<|more than 0 atm|από 0 atm", page)


def test_diff_says_which_remarks_were_answered():
    done = run("diff", REVIEW / "revision-a.yaml", REVIEW / "revision-b.yaml", "--format", "json")
    answers = {each["message"][:2]: each["answer"] for each in json.loads(done.stdout)["remarks"]}
    assert (answers["P2"], answers["P3"]) == ("answered", "open")


def test_a_pdf_needs_no_font_of_the_system_and_warns_of_what_it_lacks(tmp_path):
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>")
    (tmp_path / "a.yaml").write_text(
        STARTER.read_text().replace("revision: A", "revision: 水"), encoding="utf-8"
    )
    environment = os.environ | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    done = run_process("check", "a.yaml", "--lang", "el", "--pdf", "a.pdf", cwd=tmp_path, env=environment)
    assert done.returncode == 0
    assert "水" in done.stderr
    assert "ΣΥΜΜΟΡΦΗ" in pdf_text((tmp_path / "a.pdf").read_bytes())
