"""Drip blocks from the file to the report. The rules' own tables are in tests/rules/cases/drip.py."""

import json
from functools import reduce

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import InputError, audit, load_design
from auditor.hydraulics.drip import solver
from auditor.hydraulics.drip.model import NotSettled
from auditor.testing import changed, design_from
from reports.html import render_html
from tests.rules.cases.drip import BLOCK, EMITTER, LATERAL, LONG, MANIFOLD, TWO, UNIT, D, E
from tests.support import ROOT, audit_data, data_of, finding, judge, judge_data, run, same_findings, write

SOUND, FAULTY = ROOT / "examples/orchard.yaml", ROOT / "examples/orchard-with-faults.yaml"
FARM = {"drip_blocks": [BLOCK]}


def faults_of(changes, data=FARM):
    with pytest.raises(InputError) as refused:
        design_from(changed(data, changes))
    return [fault.cause.key for fault in refused.value.faults]


def failures(result):
    return {(each.rule, each.subject) for each in result.findings if each.status == "fail"}


def test_the_sound_orchard_passes_every_check():
    assert {each.status for each in judge(load_design(SOUND)).findings} == {"pass", "not_applicable"}


def test_each_kind_of_real_fault_is_caught():
    assert failures(judge(load_design(FAULTY))) == {
        ("drip.hours", "peaches"),
        ("source.yield", "peaches"),
        ("drip.pressure", "melons"),
        ("drip.flow-spread", "vines"),
    }


@pytest.mark.parametrize(
    ("key", "value"),
    [
        (EMITTER + "flow_lph", 2 / 3600),
        (EMITTER + "flow_lph", 0.002),
        (EMITTER + "flow_lph", 500),
        (EMITTER + "pressure_m", 1),
        (EMITTER + "pressure_m", 100),
        (EMITTER + "min_pressure_m", 0.5),
        (EMITTER + "max_pressure_m", 3),
        (EMITTER + "max_pressure_m", 300),
        (EMITTER + "spacing_m", 30),
        (EMITTER + "cv", 5),
        (LATERAL + "inner_diameter_mm", 0.622),
        (UNIT + "regulator_m", 1.5),
        (UNIT + "filter_um", 0.13),
        (D + "available_head_m", 300),
        (D + "schedule.need_mm_per_day", 0.25),
    ],
)
def test_a_figure_in_another_unit_is_refused(key, value):
    assert "fault.unit-slip" in faults_of({key: value, LATERAL + "roughness_mm": 0})


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({EMITTER + "compensating": True}, "fault.either"),
        ({EMITTER + "min_pressure_m": 40}, "fault.range-reversed"),
        ({LATERAL + "length_m": 0.5}, "fault.no-emitter"),
        ({LATERAL + "rise_m": 120}, "fault.rise-over-length"),
        ({MANIFOLD + "rise_m": -21}, "fault.rise-over-length"),
        ({LATERAL + "outer_diameter_mm": 16}, "fault.bore-of-drip-line"),
        ({MANIFOLD + "sizes": [{"rows": 10, "inner_diameter_mm": 50}]}, "fault.either"),
        ({MANIFOLD + "sizes": [{"rows": 9}], MANIFOLD + "inner_diameter_mm": None}, "fault.rows-of-sizes"),
        (
            {
                MANIFOLD + "sizes": [{"rows": 10}],
                MANIFOLD + "inner_diameter_mm": None,
                MANIFOLD + "fed_at": "centre",
            },
            "fault.rows-of-half",
        ),
        ({**TWO, E + "available_head_m": 50}, "fault.supply-twice"),
        ({**TWO, E + "pump": {"head_m": 50}}, "fault.supply-twice"),
        ({**TWO, D + "yield_lps": 1, E + "yield_lps": 2}, "fault.supply-twice"),
        ({**TWO, E + "supply": "Well"}, "fault.two-spellings"),
        ({**TWO, D + "set": "A", E + "set": "Α"}, "fault.two-spellings"),
        ({D + "main": {"length_m": 10, "rise_m": -30}}, "fault.rise-over-length"),
        ({D + "main": {"length_m": 0, "rise_m": -30}}, "fault.rise-over-length"),
        ({MANIFOLD + "rows": 10_000, LATERAL + "length_m": 101}, "fault.block-too-large"),
    ],
)
def test_keys_that_do_not_fit_together_are_refused(changes, fault):
    assert fault in faults_of(changes)


def test_too_many_emitters_in_all_are_refused():
    large = changed(FARM, {MANIFOLD + "rows": 10_000, LATERAL + "length_m": 100})["drip_blocks"][0]
    assert faults_of({"drip_blocks": [{**large, "id": f"B{at}"} for at in range(31)]}) == [
        "fault.too-many-emitters"
    ]


def test_a_blocks_own_key_goes_before_a_default_that_excludes_it():
    sizes = [{"rows": 10, "outer_diameter_mm": 63}]
    defaults = {
        "emitter": {"compensating": True},
        "manifold": {"material": "pe100", "class_atm": 10, "sizes": sizes},
    }
    blocks = [
        {"id": "A", "emitter": {"exponent": 0.5}, "manifold": {"inner_diameter_mm": 40}},
        {"id": "B", "manifold": {"class_atm": 16}},
        {"id": "C"},
    ]
    own, stronger, plain = design_from({"drip_block_defaults": defaults, "drip_blocks": blocks}).drip_blocks
    assert (own.emitter.compensating, own.manifold.sizes, plain.emitter.compensating) == (None, None, True)
    assert [each.manifold.sizes[0].class_atm for each in (stronger, plain)] == [16, 10]


def test_a_block_that_does_not_settle_is_not_checked(monkeypatch):
    def never(*_):
        raise NotSettled

    monkeypatch.setattr(solver, "solve_at_design_head", never)
    result = judge_data(FARM, select=["drip.*"], ignore=["drip.filter"])
    assert {(each.status, each.note.key) for each in result.findings} == {
        ("not_checked", "gap.drip-unsettled")
    }


def test_a_table_of_blocks_is_read(tmp_path):
    defaults = {key: value for key, value in BLOCK.items() if key not in ("id", "available_head_m")}
    (tmp_path / "blocks.csv").write_text(
        "id,available_head_m,emitter.flow (L/h),schedule.need (mm/day),"
        "lateral.both_sides,manifold.fed_at,count\nD,20,4,5,yes,centre,2\n"
    )
    design = write(tmp_path / "farm.yaml", {"drip_block_defaults": defaults, "drip_blocks": "blocks.csv"})
    changes = {
        EMITTER + "flow_lph": 4,
        LATERAL + "both_sides": True,
        MANIFOLD + "fed_at": "centre",
        D + "count": 2,
    }
    assert same_findings(judge(load_design(design)), judge_data(FARM, changes))


@pytest.mark.parametrize("suffix", [".xlsx", ".json"])
def test_the_orchard_survives_converting(tmp_path, suffix):
    assert run("convert", SOUND, tmp_path / f"farm{suffix}").exit_code == 0
    assert same_findings(judge(load_design(tmp_path / f"farm{suffix}")), judge(load_design(SOUND)))


def test_fix_mends_what_is_built_and_diff_shows_it(tmp_path):
    run("fix", FAULTY, "-o", mended := tmp_path / "mended.yaml")
    assert failures(judge(load_design(mended))) == {("drip.hours", "peaches"), ("source.yield", "peaches")}
    assert not any(block.emitter.compensating for block in load_design(mended).drip_blocks)
    printed = run("diff", FAULTY, mended).stdout
    assert "melons" in printed
    assert "regulator_m" in printed


def test_a_well_that_no_longer_states_its_yield_is_not_checked_and_not_answered(tmp_path):
    unknown = {"drip_blocks.peaches.yield_lps": None}
    stored = write(tmp_path / "stored.yaml", changed(data_of(FAULTY), unknown))
    assert finding(judge(load_design(stored)), "source.yield").missing_key == "yield_lps"
    unknown["drip_blocks.peaches.storage_m3"] = None
    silent = write(tmp_path / "silent.yaml", changed(data_of(FAULTY), unknown))
    assert "Whether there is enough water for peaches was not checked" in run("check", silent).stdout
    assert ". answered: " not in run("diff", FAULTY, silent).stdout


def test_fix_widens_a_manifold_of_several_sizes(tmp_path):
    sizes = [{"rows": 8, "outer_diameter_mm": 50}, {"rows": 12, "outer_diameter_mm": 50}]
    design = write(
        tmp_path / "farm.yaml", changed(data_of(SOUND), {"drip_blocks.olives.manifold.sizes": sizes})
    )
    assert ("drip.velocity", "olives") in failures(judge(load_design(design)))
    assert run("fix", design, "-o", tmp_path / "mended.yaml").exit_code == 0


def test_shorter_laterals_water_the_same_land_and_compensating_emitters_are_a_choice():
    result = audit_data({}, {**LONG, LATERAL + "inner_diameter_mm": 35, LATERAL + "rise_m": 5})
    remedies = [dict(each.changes) for each in finding(result, "drip.flow-spread").remedies]
    shorter, compensating = ({path[-1]: value for path, value in each.items()} for each in remedies)
    assert shorter["length_m"] * shorter.get("count", 2) == pytest.approx(110, abs=0.3)
    assert compensating["compensating"] is True
    assert "compensating" not in [path[-1] for remark in result.remarks for path, _ in remark.changes]


def test_a_pass_by_emitters_for_each_plant_rests_on_the_designers_word(tmp_path):
    design = write(tmp_path / "farm.yaml", changed(FARM, {EMITTER + "cv": 0.1, EMITTER + "per_plant": 4}))
    assert finding(audit(load_design(design)), "drip.uniformity").rests_on == ("per_plant",)
    assert "block D has 4 emitters for each plant" in run("check", design).stdout


def test_all_that_is_missing_is_asked_for_at_once(tmp_path):
    design = write(tmp_path / "farm.yaml", {"drip_blocks": [{"id": "D"}]})
    run("init", tmp_path / "form.json", "--from", design)
    asked = json.loads((tmp_path / "form.json").read_text())["drip_blocks"][0]
    assert "available_head_m" in asked
    assert {*asked["lateral"]} == {"length_m", "inner_diameter_mm", "rise_m", "lines_per_row"}
    assert {*asked["emitter"]} >= {"flow_lph", "pressure_m", "exponent", "spacing_m", "cv", "max_pressure_m"}
    assert {*asked["head_unit"]} == {"filter_um", "filter_loss_m", "other_loss_m"}


@pytest.mark.parametrize("language", ["en", "el"])
def test_each_block_is_drawn(language):
    result = audit(load_design(FAULTY), causes=False)
    melons = next(each for each in result.drawings.of_kind("drip_blocks").figures if each.id == "melons")
    # Of its 30 m, the head unit takes 3 with a clean filter.
    assert (melons.lines[1].inlet_head_m, melons.range_m) == (pytest.approx(27), (5, 18))
    assert render_html(result, language).count('id="figure-drip_block-') == 3


# Without these a block is another block, or has the default that the rule's page states.
DESCRIBING = {"both_sides", "fed_at", "filter_um", "regulator_m", "min_pressure_m", "count"}


@st.composite
def blocks(draw):
    def one_of(*values):
        return draw(st.sampled_from(values))

    return {
        EMITTER + "barb_k": one_of(0, 0.4, 1.3),
        EMITTER + "cv": one_of(0.03, 0.1, 0.2),
        EMITTER + "per_plant": one_of(1, 4),
        EMITTER + "max_pressure_m": one_of(15, 30),
        EMITTER + "flow_lph": one_of(2, 8),
        LATERAL + "inner_diameter_mm": one_of(10, 13, 17),
        LATERAL + "rise_m": one_of(-3, 0, 3),
        LATERAL + "lines_per_row": one_of(1, 3),
        MANIFOLD + "inner_diameter_mm": one_of(20, 50),
        MANIFOLD + "rise_m": one_of(-2, 0, 2),
        D + "available_head_m": one_of(18, 25),
        D + "main": {"length_m": 50, "inner_diameter_mm": one_of(25, 60), "roughness_mm": 0.01, "rise_m": 1},
        D + "schedule.hours_per_day": one_of(2, 18),
    }


@given(blocks(), st.data())
def test_leaving_a_key_out_never_turns_a_failure_into_a_pass(changes, data):
    farm = changed(FARM, changes)
    block = farm["drip_blocks"][0]
    keys = [f"{part}.{key}" for part, keys in block.items() if isinstance(keys, dict) for key in keys]
    keys = [
        key
        for key in (*keys, "available_head_m", "local_loss_percent")
        if key.split(".")[-1] not in DESCRIBING
    ]
    key = data.draw(st.sampled_from(keys))
    assert reduce(dict.get, key.split("."), block) is not None
    whole, less = (judge_data(farm, each, select=["drip.*"]) for each in ({}, {D + key: None}))
    assert {finding(less, *each).status for each in failures(whole)} <= {"fail", "not_checked"}
