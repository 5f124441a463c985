"""The starters of a farm, and what its report says."""

import pytest

from auditor import Boxes, load_design
from auditor.engine.questions import questions
from auditor.jobs.starters import StarterKind
from reports.html import render_html
from tests.support import PACK, STARTER, WORKED, data_of, judge, judge_data, run

DRIP, REEL = data_of(StarterKind.DRIP.path), data_of(StarterKind.REEL.path)


def days(data, changes=None):
    result = judge_data(data, changes, select="source.yield", drawings=True)
    return [each for each in result.drawings.exhibits if each.name.startswith("day-")]


def boxes(exhibit):
    return [layer.boxes for layer in exhibit.charts[0].layers if isinstance(layer, Boxes)]


@pytest.mark.parametrize("name", ["farm.yaml", "farm.json", "farm.xlsx"])
@pytest.mark.parametrize("kind", ["drip", "reel"])
def test_a_starter_passes_every_check(tmp_path, kind, name):
    assert run("init", tmp_path / name, "--kind", kind).exit_code == 0
    result = judge(load_design(tmp_path / name), strict=True)
    assert (result.verdict, result.counts["not_checked"]) == ("compliant", 0)


def test_a_shared_pump_is_asked_for_where_it_is_stated():
    blocks = [{"id": "A", "pump": {"efficiency": 0.6}}, {"id": "B"}]
    asked = questions({**DRIP, "drip_blocks": blocks}, PACK)
    assert {path[1] for path in asked if "pump" in path} == {"A"}


def test_each_design_gets_only_its_own_questions_and_notices():
    def said(data):
        result = judge_data(data, select="source.yield")
        return {row.clause for row in result.coverage if row.judgement}, len(result.pack.notices)

    assert said(DRIP) == ({"drip-clogging", "drip-flushing", "drip-backflow", "drip-wetting"}, 2)
    assert said(REEL) == (set(), 2)
    assert said(data_of(WORKED)) == ({"T"}, 1)


def test_page_one_names_the_textbook_and_no_page_lists_the_networks_clauses():
    page = render_html(judge_data(REEL, drawings=True))
    assert "Irrigation Systems Management" in page.partition("</header>")[0]
    assert 'id="figure-day-1"' in page
    assert "§12.7" not in page.partition('<section id="summary">')[2].partition('id="data"')[0]
    assert '<section id="summary">' in page


def test_the_day_of_a_reel_is_one_box():
    # 35 mm on six lanes of 60 m by 300 m, in 7 days, at 40 m³/h.
    (box,), late = boxes(*days(REEL))
    assert (box.end, box.height, late) == (pytest.approx(13.5), pytest.approx(40 / 3.6), [])


def test_like_blocks_part_where_the_day_ends():
    # A block needs 4 mm on 1.152 ha, and gives about 11.6 m³/h at an EU of 94 %: 4.2 h, so four fit in 20 h.
    in_time, late = boxes(*days(DRIP, {"drip_blocks.B2.count": 26}))
    assert [box.parts for box in (*in_time, *late)] == [1, 3, 23]


def test_only_the_busiest_supplies_are_drawn_and_no_lone_field():
    reel = REEL["reels"][0]
    reels = [reel | {"id": f"R{n}", "lanes": reel["lanes"] | {"count": n}} for n in range(1, 7)]
    assert [boxes(each)[0][0].name for each in days({"reels": reels})] == ["R6", "R5", "R4", "R3"]
    assert days(data_of(STARTER)) == days(data_of(WORKED)) == []
