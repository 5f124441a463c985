"""The report and the letters show who decided what, and what is still open."""

import hashlib
import html
import io
import re

import docx
import pytest

from auditor import audit, load_review
from auditor.engine.review.following import subject_of
from auditor.testing import changed, design_from
from reports.html import report_page
from reports.letter import letter_page
from reports.style import Style
from reports.word.letter import word_letter
from schemas.review import ReviewFile
from tests.rules.cases.base import BASE, H, P, running
from tests.support import PACK, write

RULES = ["pipe.velocity-max", "pipe.cover", "surge.hydrant"]
# The surge passes only because the hydrant is said to close slowly.
SLOW = {P + "length_m": 900, P + "class_atm": 12.5, H + "closing_time_s": 60}
DESIGN = changed(BASE, {**running(3), **SLOW, "fields": None, P + "cover_m": 0.3})
ANNA = {"by": "Anna <i>", "date": "2027-03-05"}
# No design has these fingerprints, so a decision that holds them has lapsed.
EARLIER = {
    "by": "Boris",
    "as_reviewed": {"files": "h0", "materials": "h0", "P": "h0", "closing_time_s": "h0"},
}
WAIVER = {"rule": "pipe.velocity-max", "elements": ["P"], "reason": "Rarely\nfull", "approved_by": "Chris"}
STANDING = {
    "waivers": [{**WAIVER, "bound": 3.1}],
    "checklist": [
        {"clause": "§7.2", "answer": "met", "comment": "See the\nsoil report.", **ANNA},
        {"clause": "§9.3", "answer": "not_applicable", **ANNA},
    ],
    "evidence": [{"statement": "closing_time_s", "document": "Sheet 12", **ANNA}],
    "remarks": [{"text": "Move it\noff the road.", "elements": ["P"], **ANNA}],
    "signatures": [{"role": "checked", "capacity": "Engineer", **ANNA}],
}
LAPSED = {
    "waivers": [{**WAIVER, "bound": 2.9}],
    "checklist": [
        {"clause": "§7.2", "answer": "met", **EARLIER},
        {"clause": "§9.3", "answer": "not_met", "comment": "Too shallow", **EARLIER},
    ],
    "evidence": [{"statement": "closing_time_s", "document": "Sheet 12", **EARLIER}],
    "remarks": [{"text": "Move it.", "elements": ["P"], **EARLIER}],
    "signatures": [{"role": "approved", "capacity": "Director", **EARLIER}],
}


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def signed(review):
    """Tie each signature that has no fingerprints to the design, as the page does."""
    if "signatures" not in review:
        return review
    given = subject_of(design_from(DESIGN), PACK.clauses, ()).of_signature(ReviewFile(**review))
    return {**review, "signatures": [{"as_reviewed": given, **each} for each in review["signatures"]]}


class Papers:
    def __init__(self, folder, review):
        self.file = folder / "mine.yaml"
        write(self.file, signed(review))
        options = {"pack": PACK, "select": RULES, "drawings": False}
        self.result = audit(design_from(DESIGN), review=load_review(self.file, PACK), **options)
        self.report, self.attached = report_page(self.result, "en", Style(), on_screen=False)
        self.page_one = plain(re.search("<header>.*</header>", self.report, re.DOTALL)[0])
        self.letter_page = letter_page(self.result, "en", Style(), on_screen=False)
        self.letter = plain(self.letter_page.partition("<h1>")[2])
        self.clauses = sum(row.judgement for row in self.result.coverage)

    def chapter(self, name):
        return re.search(f'<section id="{name}">.*?</section>', self.report, re.DOTALL)[0]

    def row(self, clause):
        return next(each for each in self.chapter("checklist").split("<tr>") if f">{clause}<" in each)


@pytest.fixture(scope="module")
def standing(tmp_path_factory):
    return Papers(tmp_path_factory.mktemp("review"), STANDING)


@pytest.fixture(scope="module")
def lapsed(tmp_path_factory):
    return Papers(tmp_path_factory.mktemp("review"), LAPSED)


def signatures_in(page):
    block = re.search('<table class="signatures">.*?</table>', page, re.DOTALL)[0]
    return [html.unescape(cell) for cell in re.findall("<td>(.*?)</td>", block)[1:]]


def test_page_one_counts_the_decisions_before_the_remarks(standing, lapsed):
    assert (
        f"stand: 6. Lapsed: 0. Still open: {standing.clauses - 2}."
        in standing.page_one.partition("Remarks")[0]
    )
    assert f"stand: 0. Lapsed: 6. Still open: {lapsed.clauses + 1}." in lapsed.page_one


def test_only_a_clause_that_is_open_or_lapsed_has_an_empty_box(standing, lapsed):
    assert "Judged to be met. See the soil report. Anna <i>, 5 March 2027" in plain(standing.row("§7.2"))
    assert standing.chapter("checklist").count('class="box"') == standing.clauses - 2
    assert lapsed.chapter("checklist").count('class="box"') == lapsed.clauses
    assert "An earlier answer (Boris) has lapsed. The design has changed in" in plain(lapsed.row("§7.2"))
    assert "Judged" not in lapsed.chapter("checklist")


def test_a_reviewers_word_never_looks_calculated(standing):
    assert "Soil and water For the engineer's judgement." in plain(standing.chapter("coverage"))
    assert "pass" not in standing.row("§7.2")
    for text in (standing.page_one, standing.letter):
        assert "Move it off the road." in text
        assert re.search(
            "checked together.* What the reviewer's own remark 2 asks for was not calculated", text
        )


def test_evidence_that_was_met_is_no_longer_asked_for_but_stays_the_designers_word(standing, lapsed):
    assert "Passes that rest on the designer's word: 1." in standing.page_one
    for text in (standing.page_one, standing.letter):
        assert re.search(
            "The designer states that .* 60 s .*Anna <i>, 5 March 2027. accepted “Sheet 12”", text
        )
        assert "Please supply" not in text
    for text in (lapsed.page_one, lapsed.letter):
        assert "Please supply the maker's data" in text
        assert "accepted “Sheet 12”" not in text


def test_the_letter_gives_each_accepted_departure_and_says_what_is_not_judged(standing, lapsed):
    assert "“Highest velocity” for P. Reason: Rarely full. Approved by: Chris." in standing.letter
    assert "Judged to be met (Anna <i>): §7.2." in standing.letter
    assert "We have accepted" not in lapsed.letter
    open_clauses = [
        re.search("not yet judged these: (.*?) Limits", each.letter)[1] for each in (standing, lapsed)
    ]
    assert ["§7.2" in each for each in open_clauses] == [False, True]


def test_each_lapsed_decision_has_its_reason(lapsed):
    chapter = plain(lapsed.chapter("review"))
    assert lapsed.chapter("review").count("<li>") == 6
    assert "(Boris) has lapsed. The design's files are not those that were signed for." in chapter
    for text in (chapter, lapsed.letter):
        assert "(Chris). It has lapsed for P, where the value is now worse" in text
        assert "Too shallow” (Boris), has lapsed. The design has changed" in text
        assert "“Sheet 12” as evidence (Boris) has lapsed. The design now states other values" in text
        assert "“Move it.” (Boris) must be looked at again. The design has changed at" in text
    assert "could not be made" not in lapsed.letter


def test_the_block_has_the_names_that_stand_and_never_a_signature(standing, lapsed):
    for page in (standing.report, standing.letter_page):
        assert signatures_in(page) == ["Anna <i>", "", "Engineer", "", "5 March 2027", "", "", ""]
    assert signatures_in(lapsed.report) == signatures_in(lapsed.letter_page) == [""] * 8


def test_the_review_file_is_attached_and_named_with_its_hash(standing):
    content = standing.file.read_bytes()
    assert [each.name for each in standing.attached if each.content == content] == ["mine.yaml"]
    assert f"Review mine.yaml SHA-256 {hashlib.sha256(content).hexdigest()}" in standing.page_one
    assert str(standing.file.parent) not in standing.report


def test_the_word_letter_says_the_same(standing, lapsed):
    for papers in (standing, lapsed):
        document = docx.Document(io.BytesIO(word_letter(papers.result, "en", Style())))
        written = "".join(document.element.xpath("//w:t/text()"))
        assert re.sub(r"\W", "", written) == re.sub(r"\W", "", papers.letter)
