"""Hose reels from end to end: a textbook's figures, the examples, and what is left unsaid."""

import functools
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import InputError, audit, load_design
from auditor.engine.questions import questions
from auditor.testing import changed, design_from
from reports.drawings.reel import draw_reel
from reports.evidence import evidence_requests
from reports.wording import Wording
from tests.rules.cases.base import BASE, H
from tests.rules.cases.reels import BARE, REEL, G, reel
from tests.support import PACK, ROOT, context_of, finding, judge_data, run, write

SOUND, FAULTY = ROOT / "examples/reel.yaml", ROOT / "examples/reel-with-faults.yaml"
FOOT, GPM, PSI = 0.3048, 0.2271247, 0.70307


def study(**changes):
    ctx = context_of({}, reel(**changes))
    return ctx.study_of(ctx.design.reels[0])


@functools.cache
def audited(path):
    return audit(load_design(path), causes=False)


def test_example_12_6_of_the_textbook():
    gun = {"flow_m3h": 585 * GPM, "wetted_diameter_m": 440 * FOOT, "arc_deg": 270}
    found = study(gun=gun, lanes__width_m=264 * FOOT, schedule__dose_mm=1.94 * 25.4)
    assert (found.rate / 25.4, found.speed / FOOT) == pytest.approx((0.494, 110), rel=0.005)


def test_the_hose_of_section_12_5_4():
    found = study(gun__flow_m3h=584 * GPM, hose={"length_m": 1250 * FOOT, "inner_diameter_mm": 4.5 * 25.4})
    assert found.hose_loss / PSI == pytest.approx(46.3, rel=0.005)


def test_the_sound_example_rests_on_the_loss_in_its_machine():
    result = audited(SOUND)
    assert (result.verdict, result.counts["warn"]) == ("compliant", 0)
    (request,) = evidence_requests(result, Wording("en", result.words))
    assert {"reel.inlet-head", "pump.head"} <= set(request.rules)
    assert "the machine of hose reel maize loses no more than 6 m" in request.message


def test_the_faulty_example():
    failed = {each.rule for each in audited(FAULTY).findings if each.status == "fail"}
    assert failed == {"reel.inlet-head", "pump.head", "declared.figures", "reel.lane-width"}


def test_a_stated_head_without_the_hose_fails_whatever_the_machine_loses():
    result = judge_data({}, reel(declared_inlet_head_m=53, machine_loss_m=None), select=["declared.figures"])
    assert finding(result, "declared.figures").status == "fail"


def test_the_drawing_adds_up_the_head_against_the_supply():
    result = audited(FAULTY)
    (figures,) = result.drawings.of_kind("reels").figures
    head = finding(result, "reel.inlet-head")
    assert sum(part for _, part in figures.heads.needed_m) == pytest.approx(head.value)
    assert figures.heads.given_m == head.limit
    caption, drawings = draw_reel(figures, Wording("en", result.words))
    assert "77 % of the wetted diameter" in caption
    assert len(drawings) == 2


def test_fix_widens_the_hose_and_waters_the_same_land_in_more_lanes(tmp_path):
    faults = reel(available_head_m=68, lanes__width_m=70, schedule__interval_days=9)
    before, after = write(tmp_path / "a.yaml", changed({}, faults)), tmp_path / "b.yaml"
    run("fix", before, "--output", after)
    (mended,) = load_design(after).reels
    # 420 m need 7 lanes of 60 m. The hose may lose 9 m in place of 13, and (13/9)^(1/4.871) is 1.078.
    assert (mended.lanes.count, mended.lanes.width_m, mended.hose.inner_diameter_mm) == (7, 60, 87)
    assert mended.available_head_m == 68


def test_lanes_that_would_break_the_cycle_do_not_hold_back_a_wider_hose(tmp_path):
    faults = reel(
        available_head_m=68, lanes__width_m=70, schedule__interval_days=6, schedule__hours_per_day=24
    )
    before, after = write(tmp_path / "a.yaml", changed({}, faults)), tmp_path / "b.yaml"
    run("fix", before, "--output", after)
    (mended,) = load_design(after).reels
    assert (mended.lanes.count, mended.hose.inner_diameter_mm) == (6, 87)


def test_diff_tells_a_smaller_stated_loss_from_an_answer(tmp_path):
    old, new = (
        write(tmp_path / f"{loss}.yaml", changed({}, reel(available_head_m=70, machine_loss_m=loss)))
        for loss in (6, 2)
    )
    assert '"restated"' in json.dumps(json.loads(run("diff", old, new, "--format", "json").stdout))


def test_a_hydrant_must_give_its_flow_and_its_head():
    fed = {**reel(available_head_m=None, hydrant="H"), "network": BASE["network"], H + "hydrant_loss_m": 2}
    result = judge_data(BASE, fed, select=["hydrant.flow", "reel.inlet-head"])
    assert finding(result, "hydrant.flow").status == finding(result, "reel.inlet-head").status == "fail"
    assert finding(result, "hydrant.flow").limit == pytest.approx(10)


def test_a_well_must_give_the_dose_over_all_lanes():
    # 9 ha get 36 mm in 7 days.
    found = finding(
        judge_data({}, reel(yield_lps=5, storage_m3=1000), select=["source.yield"]), "source.yield"
    )
    assert (found.status, found.value) == ("fail", pytest.approx(90_000 * 0.036 / 7))


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("gun.flow_m3h", 36_000, "fault.unit-slip"),
        ("gun.flow_m3h", 585, "fault.unit-slip"),
        ("gun.flow_m3h", 0.03, "fault.unit-slip"),
        ("gun.pressure_m", 5.5, "fault.unit-slip"),
        ("gun.pressure_m", 500, "fault.unit-slip"),
        ("gun.arc_deg", 4.7, "fault.unit-slip"),
        ("hose.inner_diameter_mm", 4.5, "fault.unit-slip"),
        ("hose.inner_diameter_mm", 9, "fault.unit-slip"),
        ("hose.length_m", 0.3, "fault.unit-slip"),
        ("lanes.length_m", 0.3, "fault.unit-slip"),
        ("schedule.dose_mm", 1.94, "fault.unit-slip"),
        ("machine_loss_m", 70, "fault.unit-slip"),
        ("schedule.positions", 12, "fault.positions-of-reel"),
    ],
)
def test_a_mistake_is_refused(key, value, cause):
    with pytest.raises(InputError) as raised:
        design_from(changed({}, {**reel(), G + key: value}))
    assert [fault.cause.key for fault in raised.value.faults] == [cause]


def test_a_table_takes_the_defaults_and_its_own_units(tmp_path):
    (tmp_path / "reels.csv").write_text("id,gun.flow_m3h (L/s),gun.pressure_m (atm),wind\nA,10,5,1\nB,,,\n")
    defaults = {"wind_ms": 2, "gun": {"flow_m3h": 30, "pressure_m": 40}}
    design = load_design(write(tmp_path / "d.yaml", {"reels": "reels.csv", "reel_defaults": defaults}))
    read = [(each.gun.flow_m3h, each.gun.pressure_m, each.wind_ms) for each in design.reels]
    assert read == [(36, 50, 1), (30, 40, 2)]


def test_a_workbook_holds_the_whole_reel(tmp_path):
    run("convert", FAULTY, tmp_path / "reel.xlsx")
    assert load_design(tmp_path / "reel.xlsx").reels == load_design(FAULTY).reels


def keys_of(record):
    for key, value in record.items():
        yield from (f"{key}.{inner}" for inner in value) if isinstance(value, dict) else [key]


def test_an_empty_reel_is_asked_for_every_key():
    asked = questions({"reels": [{"id": "G", "available_head_m": 200}]}, PACK)
    assert {".".join(path[2:]) for path in asked} == {*keys_of(REEL)} - {"available_head_m", "machine_loss_m"}


def test_the_loss_in_the_machine_is_asked_for_where_it_decides():
    data = changed({}, reel(machine_loss_m=None, available_head_m=BARE + 3))
    assert questions(data, PACK) == [("reels", "G", "machine_loss_m")]


@settings(max_examples=25)
@given(
    st.fixed_dictionaries(
        {
            "available_head_m": st.floats(BARE - 5, BARE + 15),
            "machine_loss_m": st.floats(1, 12),
            "wind_ms": st.floats(0, 6),
            "gun__arc_deg": st.floats(90, 360),
            "hose__rise_m": st.floats(-5, 10),
            "lanes__width_m": st.floats(40, 70),
            "lanes__length_m": st.floats(250, 400),
            "schedule__move_h": st.floats(0, 12),
        }
    ),
    st.sets(st.sampled_from([*keys_of(REEL)]), min_size=1, max_size=3),
)
def test_leaving_keys_out_never_turns_a_failure_into_a_pass(figures, unsaid):
    """The loss in a machine is taken to lie within the 7 m and the 5 m to spare."""
    whole, less = (
        {each.rule: each.status for each in judge_data({}, changes, select=["reel.*", "wind.speed"]).findings}
        for changes in (reel(**figures), {**reel(**figures), **{G + key: None for key in unsaid}})
    )
    assert [rule for rule in whole if whole[rule] != "pass" and less[rule] == "pass"] == []
    assert [rule for rule in whole if whole[rule] == "pass" and less[rule] == "fail"] == []
