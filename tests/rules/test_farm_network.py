"""A network whose every hydrant feeds works needs no district's data, and gains nothing by leaving it out."""

import json

import pytest

from auditor import InputError, load_design
from auditor.engine.questions import questions
from auditor.reading.design import read_design
from auditor.testing import changed, design_from
from auditor.writing.design_data import design_data
from tests.support import PACK, ROOT, data_of, finding, judge, judge_data, write

DRAFT = ROOT / "tests/data/faults/drip/sprinkler-farm.yaml"
FARM = data_of(DRAFT)
N, HYDRANTS, SCHEDULE = "network.", "network.hydrant_defaults", "field_defaults.schedule."
# 18 sprinklers of 1.63 m³/h; nine sets of 55 mm on 12 m × 12 m, every 8 days.
DRAW, HOURS = 18 * 1.63 / 3.6, 9 * 55 / (1630 / 144) / 8
LAND = {HYDRANTS + ".area_ha": 2}
LIGHT = {"need_lps_per_ha": 0.1, "thirstiest_lps_per_ha": 0.1, "field_loss_percent": 20, "hours_per_day": 18}
HEAVY = LIGHT | {"need_lps_per_ha": 3, "thirstiest_lps_per_ha": 3}
CROPS, LONG = {**LAND, N + "water_needs": LIGHT}, {SCHEDULE + "interval_days": 2}
ON_DEMAND = {N + "demand": {"mode": "on_demand", "probability": 0.3, "quality": 0.99, "additive_outlets": 10}}
ONE_HYDRANT = {"fields.alfalfa.hydrant": "H1", N + "demand.shifts": [["H1"]]}
WELL = {N + "sources.0.yield_lps": 4.5, N + "sources.0.storage_m3": 1000}
SHIFTS, CROP, YIELD = "demand.shift-time network", "hydrant.crop H1", "source.yield PS"


def own_hours(maize, alfalfa):
    return {
        "fields.maize.schedule": {"hours_per_day": maize},
        "fields.alfalfa.schedule": {"hours_per_day": alfalfa},
    }


def found(name, changes):
    rule, subject = name.split()
    return finding(judge_data(FARM, changes, select=rule), rule, subject)


@pytest.mark.parametrize(
    ("name", "changes", "status", "value", "limit"),
    [
        (CROP, {}, "pass", HOURS, 18),
        (CROP, {SCHEDULE + "hours_per_day": HOURS}, "pass", HOURS, HOURS),
        (CROP, LONG, "fail", 4 * HOURS, 18),
        (CROP, ONE_HYDRANT, "pass", 2 * HOURS, 18),
        (CROP, {**ONE_HYDRANT, HYDRANTS + ".outlets": 2}, "pass", HOURS, 18),
        (CROP, {HYDRANTS + ".outlet_flow_lps": 2}, "fail", HOURS * DRAW / 2, 18),
        (CROP, {**CROPS, **LONG}, "fail", 4 * HOURS, 18),
        (CROP, {N + "water_needs": {"thirstiest_lps_per_ha": 0.1}, **LONG}, "fail", 4 * HOURS, 18),
        (CROP, {**LAND, N + "water_needs": HEAVY}, "fail", 9, 2 * 3 / 0.8 * 24 / 18),
        (CROP, {**LAND, N + "water_needs": HEAVY, SCHEDULE + "dose_mm": None}, "fail", 9, 10),
        (CROP, {HYDRANTS + ".area_ha": 3}, "pass", HOURS, 18),
        (SHIFTS, {}, "pass", 2 * HOURS, 18),
        (SHIFTS, {SCHEDULE + "hours_per_day": 2 * HOURS}, "pass", 2 * HOURS, 2 * HOURS),
        (SHIFTS, {SCHEDULE + "hours_per_day": 10}, "fail", 2 * HOURS, 10),
        (SHIFTS, {**CROPS, SCHEDULE + "hours_per_day": 10}, "fail", 2 * HOURS, 10),
        (SHIFTS, {N + "water_needs": {"hours_per_day": 10}}, "fail", 2 * HOURS, 10),
        (SHIFTS, {**LAND, N + "water_needs": HEAVY}, "fail", 2 * 2 * 3 / 0.8 * 24 / 9, 18),
        (SHIFTS, own_hours(6, 18), "pass", HOURS, 6),
        (SHIFTS, own_hours(5, 24), "fail", HOURS, 5),
        ("demand.probability network", ON_DEMAND, "pass", 0.3, DRAW * HOURS / 18 / 9),
        ("demand.probability network", {**ON_DEMAND, **own_hours(9, 9)}, "fail", 0.3, DRAW * HOURS / 9 / 9),
        ("demand.hours network", {}, "pass", 18, 18),
        ("demand.hours network", own_hours(None, 20), "warn", 20, 18),
        ("demand.field-losses network", {N + "water_needs": {"field_loss_percent": 5}}, "warn", 5, 15),
        (YIELD, WELL, "pass", 2 * 3.6 * DRAW * HOURS, 4.5 * 86.4),
        (YIELD, {**WELL, **LAND, N + "water_needs": HEAVY}, "fail", 4 * 3 / 0.8 * 86.4, 4.5 * 86.4),
    ],
)
def test_the_schedules_and_the_crops_must_both_hold(name, changes, status, value, limit):
    result = found(name, changes)
    assert (result.status, result.value, result.limit) == (status, pytest.approx(value), pytest.approx(limit))


@pytest.mark.parametrize(
    ("name", "changes", "key"),
    [
        *((name, {SCHEDULE + "dose_mm": None}, "schedule.dose_mm") for name in (CROP, SHIFTS)),
        *((name, {**CROPS, SCHEDULE + "dose_mm": None}, "schedule.dose_mm") for name in (CROP, SHIFTS)),
        (SHIFTS, {SCHEDULE + "hours_per_day": None}, "schedule.hours_per_day"),
        (YIELD, {**WELL, SCHEDULE + "dose_mm": None}, "schedule.dose_mm"),
        (CROP, {N + "water_needs": {"thirstiest_lps_per_ha": 3}}, "water_needs.field_loss_percent"),
        # Each field covers 2.33 ha.
        (CROP, {HYDRANTS + ".area_ha": 8}, "water_needs.thirstiest_lps_per_ha"),
        (SHIFTS, {N + "water_needs": {"area_ha": 8}}, "water_needs.need_lps_per_ha"),
        (YIELD, {**WELL, HYDRANTS + ".area_ha": 3}, "water_needs.need_lps_per_ha"),
        (SHIFTS, {"fields.alfalfa": None}, "water_needs.need_lps_per_ha"),
        (
            "hydrant.pressure H1",
            {"fields.alfalfa": None, HYDRANTS + ".required_pressure_m": None},
            "required_pressure_m",
        ),
        *((name, {HYDRANTS: None}, "outlet_flow_lps") for name in (CROP, SHIFTS, "pipe.velocity-max P1")),
        ("pipe.velocity-max P1", {HYDRANTS: None, **ON_DEMAND}, "outlet_flow_lps"),
        ("pipe.velocity-max P1", {HYDRANTS: None, N + "demand": {"mode": "fixed"}}, "demand_lps"),
    ],
)
def test_what_the_schedules_do_not_earn_is_asked_for(name, changes, key):
    result = found(name, changes)
    assert (result.status, result.missing_key) == ("not_checked", key)


def test_the_works_say_what_pressure_they_need():
    unsaid = {HYDRANTS + ".required_pressure_m": None}
    assert found("hydrant.pressure H1", unsaid).status == "not_applicable"
    assert found("source.low-level PS", {**unsaid, N + "sources.0.min_head_m": 50}).status == "warn"


def test_a_node_that_states_no_outlets_is_still_no_hydrant():
    with pytest.raises(InputError, match="`H1` has 0 `outlets`"):
        design_from(changed(FARM, {N + "nodes.H1.outlets": 0}))


def test_named_hydrants_are_written_back_as_they_were_typed(tmp_path):
    for changes in ({}, {HYDRANTS: None}):
        data = changed(FARM, changes)
        written = design_data(*read_design(write(tmp_path / "farm.yaml", data)))
        assert written["network"]["nodes"] == data["network"]["nodes"]


def test_the_draft_is_asked_for_nothing_of_a_district():
    asked = {path[-1] for path in questions(design_data(*read_design(DRAFT)), PACK)}
    assert asked >= {"factor", "hydrant_loss_m"}
    assert asked.isdisjoint({*LIGHT, "method", "area_ha", "sections"})


def test_a_table_and_a_model_have_their_named_hydrants(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,elevation_m\nPS,20\nH1,21\nH2,22.5\n")
    (tmp_path / "farm.inp").write_text(
        "[JUNCTIONS]\nH1 21 0\nH2 22.5 0\n[RESERVOIRS]\nPS 66\n"
        "[PIPES]\nP1 PS H1 150 100 0.05\nP2 H1 H2 180 100 0.05\n[OPTIONS]\nUnits LPS\nHeadloss D-W\n"
    )
    model = {N + "model": "farm.inp", **dict.fromkeys((N + "sources", N + "nodes", N + "pipes"))}
    for changes in ({N + "nodes": "nodes.csv"}, model):
        design = load_design(write(tmp_path / "farm.yaml", changed(FARM, changes)))
        assert {node.id: node.outlet_flow_lps for node in design.network.nodes} == {
            "PS": None,
            "H1": 9,
            "H2": 9,
        }


def test_in_a_drawing_a_named_hydrant_hides_no_blank_one(tmp_path):
    def layer(name, *features):
        listed = [
            {"type": "Feature", "properties": own, "geometry": {"type": kind, "coordinates": at}}
            for kind, at, own in features
        ]
        (tmp_path / f"{name}.geojson").write_text(
            json.dumps({"type": "FeatureCollection", "features": listed})
        )

    at = {"PS": [1000, 1000], "H1": [1150, 1000], "H2": [1330, 1000]}
    layer("hydrants", *(("Point", xy, {"id": name, "elevation_m": 20}) for name, xy in at.items()))
    layer(
        "pipes",
        *(
            ("LineString", [at[a], at[b]], {"id": b + "p", "outer_diameter_mm": 110})
            for a, b in (("PS", "H1"), ("H1", "H2"))
        ),
    )
    drawn = {N + "nodes": "hydrants.geojson", N + "pipes": "pipes.geojson", N + "crs": "local"}
    for changes, status in (({}, "pass"), (ONE_HYDRANT, "not_checked")):
        design = load_design(write(tmp_path / "farm.yaml", changed(FARM, drawn | changes)))
        assert finding(judge(design, select="pipe.velocity-max"), "pipe.velocity-max", "H1p").status == status


def test_works_may_draw_at_the_sources_own_node():
    changes = {
        "fields.maize.hydrant": "PS",
        "fields.alfalfa.hydrant": "H2",
        N + "demand.shifts": [["PS"], ["H2"]],
    }
    assert found("hydrant.flow PS", changes).value == 9
    assert found(SHIFTS, changes).value == pytest.approx(2 * HOURS)
