"""A whole review in the browser, from the drop to a signed report, and on to the next revision."""

import io
import json

import docx
import pytest

from tests.auditor.test_server import downloaded, serving, shot
from tests.support import DISTRICT, FAULTY, pdf_text, run

NAME = "The <b>reviewer</b>"
REASON = "The rock allows no more fall."


@pytest.fixture
def desk(tmp_path, page, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    with serving(tmp_path) as address:
        page.set_default_timeout(120_000)
        page.set_viewport_size({"width": 1366, "height": 768})
        page.goto(address)
        yield page


def fetch(page, action):
    page.click("#downloads summary")
    return downloaded(page, f"#{action}")


def accept(page, title, reason):
    page.click("#tab-remarks")
    page.locator("#remarks .row", has_text=title).click()
    page.fill("#accept [name=reason]", reason, timeout=20_000)
    page.fill("#accept [name=by]", NAME)
    page.click("#accept .primary")
    page.locator("#reopen").wait_for()


def answer(page, clause):
    page.click("#tab-checklist")
    entry = page.locator(f'[data-clause="{clause}"]')
    entry.wait_for()
    if not entry.locator("form").count():
        entry.get_by_role("button", name="Answer", exact=True).click()
    entry.locator("button[value=met]").click()
    entry.locator(".chip").wait_for()


def next_revision(folder):
    """The designer mends most faults, leaves the slope as it was, and makes the slow pipe wider still."""
    lines = zip(DISTRICT.read_text().splitlines(), FAULTY.read_text().splitlines(), strict=True)
    text = "\n".join(faulty if "{id: F2," in sound else sound for sound, faulty in lines)
    (folder / "b.yaml").write_text(text.replace("181, outer_diameter_mm: 110", "181, outer_diameter_mm: 225"))
    return folder / "b.yaml"


def test_from_the_drop_to_a_signed_report_and_on_to_the_next_revision(desk, tmp_path):
    desk.set_input_files("#files", FAULTY)
    for title in ("laid too flat", "too slowly", "test pressure is too low"):
        accept(desk, title, REASON)
    assert "waived" in desk.inner_text("#verdict")
    shot(desk, "review-accepted")
    for clause in ("§1", "§5.2"):
        answer(desk, clause)
    shot(desk, "review-checklist")
    desk.click("#tab-evidence")
    desk.fill("#prove-closing_time_s [name=document]", "Data sheet 12")
    desk.press("#prove-closing_time_s [name=document]", "Enter")
    desk.locator("#panel-evidence .chip").wait_for()
    shot(desk, "review-evidence")

    # A request that fails, and a reload, lose neither the decisions nor what is being typed.
    desk.click("#tab-decisions")
    desk.click("#new-remark-open")
    desk.fill("#new-remark [name=text]", "Please keep PN2 <i>off</i> the road.")
    desk.fill("#new-remark [name=concerns]", "PN2")
    desk.route("**/decide*", lambda route: route.abort(), times=1)
    desk.click("#new-remark .primary")
    desk.locator("#retry").wait_for()
    warnings = []
    desk.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    desk.reload()
    desk.click("#new-remark .primary")
    assert warnings == ["beforeunload"]
    assert "PN2 <i>off</i>" in desk.inner_text("#own-remarks .written")
    desk.click("#sign button[value=checked]")
    assert NAME in desk.inner_text("#signatures li")
    shot(desk, "review-signed")

    (review := tmp_path / "review.yaml").write_bytes(downloaded(desk, "#save-review"))
    report, letter = pdf_text(fetch(desk, "pdf")), fetch(desk, "letter-docx")
    written = "\n".join(each.text for each in docx.Document(io.BytesIO(letter)).paragraphs)
    assert [each for each in (NAME, REASON, "Data sheet 12") if each not in " ".join(report.split())] == []
    assert ("PN2 <i>off</i> the road" in written, "laid too flat" in written) == (True, False)
    done = run(
        "check",
        FAULTY,
        "--plugin",
        tmp_path / "gate.py",
        "--review",
        review,
        "--pdf",
        tmp_path / "a.pdf",
        "--letter",
        tmp_path / "a.docx",
    )
    assert (done.exit_code, desk.inner_text("#verdict strong")) == (1, "NON-COMPLIANT")
    assert (pdf_text((tmp_path / "a.pdf").read_bytes()), (tmp_path / "a.docx").read_bytes()) == (
        report,
        letter,
    )

    desk.set_input_files("#next-revision", revised := next_revision(tmp_path))
    desk.locator("#design-name", has_text="B").wait_for()
    desk.click("#tab-decisions")
    desk.locator("#lapsed").wait_for()
    shot(desk, "review-next")
    states = {
        each.locator("b").inner_text(): each.locator(".chip").inner_text()
        for each in desk.locator("#accepted .entry").all()
    }
    assert (states["Slope"], states["Lowest velocity"], states["Test pressure"]) == (
        "stands",
        "lapsed",
        "no longer needed",
    )
    assert "changed at PN2" in desk.inner_text("#own-remarks")
    assert "files are not those" in desk.inner_text("#signatures")
    result = json.loads(run("check", revised, "--review", review, "--format", "json").stdout)
    assert [(each["clause"], bool(each["lapsed"])) for each in result["review"]["checklist"]] == [
        ("§1", False),
        ("§5.2", True),
    ]
    assert "closing_time_s" not in result["review"]["open_statements"]
    assert (result["verdict"], desk.inner_text("#verdict strong")) == ("non_compliant", "NON-COMPLIANT")
