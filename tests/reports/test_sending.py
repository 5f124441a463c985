"""What is sent to others: the letter of remarks, and reports that stand without this computer."""

import dataclasses
import json
import os
import re

import pytest

from reports.html import render_html
from reports.letter import letter_page
from reports.pdf import page_to_pdf
from reports.remarks import worded_remarks
from reports.style import Style
from reports.wording import wording_of
from tests.support import FAULTY, REVIEW, STARTER, audit_of, pdf_text, run, run_process


@pytest.fixture(scope="module")
def faulty():
    return audit_of(FAULTY.resolve())


@pytest.mark.parametrize(("language", "times"), [("en", 1), ("el", 3)])
def test_the_letter_holds_every_remark_whole_on_as_many_pages_as_it_needs(faulty, language, times):
    remarks = [each._replace(number=number) for number, each in enumerate(faulty.remarks * times, 1)]
    result = dataclasses.replace(faulty, remarks=tuple(remarks))
    text = pdf_text(page_to_pdf(letter_page(result, language, Style(), on_screen=False)))
    assert re.search(r"PD3.*§.*PN2.*§", text)
    words, letters = wording_of(result, language), re.sub(r"\W", "", text)
    for remark in worded_remarks(result, words):
        for part in (remark.title, remark.message, remark.request):
            assert letters.count(re.sub(r"\W", "", words.without_keys(part))) >= times, part


@pytest.mark.parametrize("language", ["en", "el"])
def test_a_report_names_its_sources_and_no_local_path(faulty, language):
    page = render_html(faulty, language)
    assert str(FAULTY.parent.parent) not in page
    assert not re.findall(r"§[\d.]+, [TX]\b|>[TX]<|more than 0 atm|από 0 atm", page)


def test_diff_says_which_remarks_were_answered():
    done = run("diff", REVIEW / "revision-a.yaml", REVIEW / "revision-b.yaml", "--format", "json")
    answers = {
        tuple(finding): each["answer"]
        for each in json.loads(done.stdout)["remarks"]
        for finding in each["clears"]
    }
    assert (answers["pipe.velocity-max", "P2"], answers["pipe.velocity-min", "P3"]) == ("answered", "open")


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
