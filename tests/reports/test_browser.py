from itertools import combinations

import pytest

from reports.html import render_html
from tests.support import FAULTY, SMALL, audit_data, audit_of, comb, data_of

LABELS = """() => [...document.querySelectorAll("svg")].map((svg) =>
  [svg, ...svg.querySelectorAll("text")].map((each) => {
    const { left, top, right, bottom } = each.getBoundingClientRect();
    return { text: each.textContent.slice(0, 30), left, top, right, bottom };
}))"""


def show(page, tmp_path, result, language="en"):
    path = tmp_path / "report.html"
    path.write_text(render_html(result, language), encoding="utf-8")
    page.goto(path.as_uri())


def subjects(page):
    return page.locator("#matches .subject").all_inner_texts()


def test_a_reviewer_filters_and_clicks(page, tmp_path):
    result = audit_of(FAULTY)
    show(page, tmp_path, result)
    page.select_option("#by-status", "fail")
    assert len(subjects(page)) == result.counts["fail"]
    page.select_option("#by-rule", "pipe.velocity-max")
    assert subjects(page) == ["PN2"]
    page.locator('.target[data-kind="pipe"][data-id="PD3"]').click()
    assert page.locator('#matches tr[data-status="fail"][data-rule="pipe.class-min"]').count() == 1
    assert set(subjects(page)) == {"PD3"}
    assert page.requests == [(tmp_path / "report.html").as_uri()]


def test_users_text_stays_text_in_the_browser(page, tmp_path):
    data, name = data_of(SMALL), '</script><img src=x onerror="null.x">'
    data["network"]["pipes"][3]["id"] = name
    show(
        page,
        tmp_path,
        audit_data(data, {"network.pressure_tests": None, "project.name": name}, drawings=True),
    )
    assert name in subjects(page)
    assert page.locator(".project").inner_text() == name
    assert page.locator("img").count() == 0


@pytest.fixture(scope="module", params=[FAULTY, SMALL, None], ids=["faulty", "small", "comb"])
def drawn(request):
    return audit_of(request.param) if request.param else audit_data(comb(300), drawings=True, shown=0)


@pytest.mark.parametrize("language", ["en", "el"])
def test_no_label_overlaps_another_or_leaves_its_drawing(page, tmp_path, drawn, language):
    show(page, tmp_path, drawn, language)
    drawings = page.evaluate(LABELS)
    assert len(drawings) >= 3
    for frame, *labels in drawings:
        for label in labels:
            assert frame["left"] - 1 <= label["left"] <= label["right"] <= frame["right"] + 1, label
        for one, other in combinations(labels, 2):
            across = min(one["right"], other["right"]) - max(one["left"], other["left"])
            down = min(one["bottom"], other["bottom"]) - max(one["top"], other["top"])
            assert across < 1 or down < 3, (one, other)
