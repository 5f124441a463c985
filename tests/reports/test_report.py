import csv
import io
import json
import os
import re

import pypdf
import pytest

from reports.html import render_html
from reports.pdf import page_to_pdf, render_pdf
from reports.remarks import worded_remarks
from reports.wording import own_words, wording_of
from tests.support import (
    FAULTY,
    PACK,
    REVIEW,
    ROOT,
    SMALL,
    WORKED,
    audit_data,
    audit_of,
    comb,
    data_of,
    pdf_pages,
    pdf_text,
    run,
    run_process,
)

NAME = "<img src=x>{{7*7}}"


@pytest.fixture(scope="module")
def small():
    result = audit_of(SMALL)
    return result, render_pdf(result)


def attached(content):
    return {name: files[0] for name, files in pypdf.PdfReader(io.BytesIO(content)).attachments.items()}


def visible_text(html):
    return re.sub(
        r"<(style|script|code)\b.*?</\1>|<span class=\"id\">.*?</span>|<[^>]*>", " ", html, flags=re.S
    )


def test_page_one_answers_the_reviewer_and_every_page_is_numbered(small):
    result, content = small
    pages = pdf_pages(content)
    for part in [
        "NON-COMPLIANT",
        "Small district",
        result.files[0].sha256,
        "gr-1977",
        "ΒΜ3/21417",
        *(remark.title for remark in worded_remarks(result, wording_of(result, "en"))[:5]),
    ]:
        assert part in pages[0]
    # The remarks come first, and may push the rest to the next page.
    assert "Contents" in pages[0] + pages[1]
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    for part in ["4000·30 / (π·119.2²)", "Pipe schedule", "Assumptions", "Signature"]:
        assert part in " ".join(pages)
    reader = pypdf.PdfReader(io.BytesIO(content))
    assert [round(side) for side in reader.pages[0].mediabox[2:]] == [595, 842]
    assert "2. Failures and warnings" in [mark.title for mark in reader.outline if not isinstance(mark, list)]


def test_the_design_and_the_result_travel_inside_the_pdf(small):
    result, content = small
    files = attached(content)
    assert files["small-district.yaml"] == SMALL.read_bytes()
    assert len(json.loads(files["result.json"])["findings"]) == len(result.findings)
    assert len(files["pipes.csv"].splitlines()) == 1 + len(data_of(SMALL)["network"]["pipes"])


def test_the_greek_report_has_decimal_commas_and_no_english():
    result = audit_of(FAULTY)
    text = visible_text(render_html(result, "el"))
    for term in ["υδροληψία", "κλάση", "πλήγμα", "αερεξαγωγ", "0,25 m/s"]:
        assert term in text
    own = (
        FAULTY.read_text(encoding="utf-8")
        + " irriaudit examples faults result findings event schedule "
        + str(FAULTY)
    )
    symbols = {"floor", "Ptest", "Colebrook", "Swamee", "Michaud", "Joukowsky", "Christiansen", "Labye"}
    assert {word for word in re.findall(r"\b[A-Za-z][a-z]{4,}\b", text) if word not in own} <= symbols


def test_every_character_is_in_the_fonts_of_all_three_systems():
    # Western and Greek code pages, and the mathematical signs of Windows Glyph List 4.
    safe = {
        *bytes(range(32, 256)).decode("cp1252", "ignore"),
        *bytes(range(32, 256)).decode("cp1253", "ignore"),
    }
    safe |= set("\n≤≥−√≈→")
    text = "".join(
        each for words in (own_words(), PACK.words) for pair in words.values() for each in pair.values()
    )
    assert set(text + visible_text(render_html(audit_of(FAULTY)))) - safe == set()


def test_users_text_stays_text():
    data = data_of(SMALL)
    data["network"]["pipes"][3]["id"], data["network"]["pipes"][0]["id"] = "=1+1", "</svg><b>"
    data["network"].pop("pressure_tests")
    result = audit_data(data, {"project.name": NAME}, drawings=True)
    html, content = render_html(result), render_pdf(result)
    assert "<img src=x" not in html
    assert "</svg><b>" not in html
    assert "&lt;img src=x&gt;{{7*7}}" in html
    assert all(text in pdf_text(content) for text in (NAME, "=1+1", "</svg><b>"))
    rows = csv.reader(io.StringIO(attached(content)["pipes.csv"].decode("utf-8-sig")))
    assert "'=1+1" in [row[0] for row in rows]


def test_rendering_reads_no_file(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("secret")
    assert attached(page_to_pdf(f'<link rel="attachment" href="{secret.as_uri()}">text')) == {}


def test_a_rule_that_fails_everywhere_still_gives_a_short_report():
    content = render_pdf(audit_data(comb(3000), select=["pipe.class-min"], drawings=True))
    assert len(pdf_pages(content)) < 20
    assert "2982 more" in pdf_text(content)
    assert len(attached(content)["findings.csv"].splitlines()) == 3001


def test_the_same_input_and_date_give_the_same_bytes(tmp_path):
    for seed in "12":
        environment = os.environ | {"SOURCE_DATE_EPOCH": "86400", "PYTHONHASHSEED": seed}
        run_process(
            "check",
            REVIEW / "revision-a.yaml",
            "--pdf",
            tmp_path / f"{seed}.pdf",
            "--html",
            tmp_path / f"{seed}.html",
            env=environment,
        )
    for kind in ("pdf", "html"):
        assert (tmp_path / f"1.{kind}").read_bytes() == (tmp_path / f"2.{kind}").read_bytes()
    assert "2 January 1970" in pdf_text((tmp_path / "1.pdf").read_bytes())


def test_an_agency_adds_its_name_logo_and_templates(tmp_path):
    logo, parts = tmp_path / "logo.svg", tmp_path / "own/parts"
    logo.write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">CREST</text></svg>'
    )
    parts.mkdir(parents=True)
    (parts / "signatures.html").write_text(
        '<p>Protocol number</p>{% include "default/parts/signatures.html" %}'
    )
    options = ["--agency", "Land Office", "--logo", logo, "--templates", parts.parent]
    run("check", WORKED, "--pdf", tmp_path / "report.pdf", *options)
    text = pdf_text((tmp_path / "report.pdf").read_bytes())
    assert all(part in text for part in ("Land Office", "CREST", "Protocol number", "Signature"))


def test_a_broken_template_leaves_the_old_report(tmp_path):
    (tmp_path / "agency.css").write_text("{{ nothing.here }}")
    report = tmp_path / "old.html"
    report.write_text("good")
    assert run("check", WORKED, "--html", report, "--templates", tmp_path).exit_code == 4
    assert report.read_text() == "good"


def test_without_pango_the_rest_still_works(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library pango')")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    done = run_process("check", WORKED, "--pdf", "a.pdf", "--html", "a.html", cwd=tmp_path, env=environment)
    assert (done.returncode, "NON-COMPLIANT" in done.stdout) == (4, True)
    assert "apt" in done.stderr
    assert [path.suffix for path in tmp_path.glob("a.*")] == [".html"]


def test_an_agencys_copies_of_the_released_templates_still_work(tmp_path):
    old, new = REVIEW / "revision-a.yaml", REVIEW / "revision-b.yaml"
    pages = {name: tmp_path / f"{name}.html" for name in ("report", "letter", "diff")}
    templates = ["--templates", ROOT / "tests/data/templates-0.2"]
    assert (
        run("check", old, "--html", pages["report"], "--letter", pages["letter"], *templates).exit_code == 1
    )
    run("diff", old, new, "--html", pages["diff"], *templates)
    assert "One change clears" in pages["report"].read_text()
    assert "Please widen pipe P2 from Ø110 to Ø140." in pages["letter"].read_text()
    assert "Pipe P2 is too narrow." in pages["diff"].read_text()
