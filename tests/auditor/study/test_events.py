"""Which events a network has, and where its valves stand in them."""

import json

import pytest

from auditor.testing import changed
from reports.json_result import result_json
from tests.rules.test_remedies import assert_remedies_work
from tests.support import DISTRICT, ROOT, audit_data, context_of, data_of, finding, judge_data

EVENTS = ROOT / "tests/data/faults/events"
TANK, WELLS = data_of(EVENTS / "tank-inlet.yaml"), data_of(EVENTS / "two-stations.yaml")
"""R fills the tank T through P1, J and P3. Shutting that off in 5 s is too much for both pipes."""


def status(changes, pipe="P3", data=TANK):
    return finding(judge_data(data, changes, select=["surge.simulated"]), "surge.simulated", pipe).status


def valves(*records):
    return {"network.valves": [{"id": f"V{number}", **each} for number, each in enumerate(records)]}


def events(data, changes=None):
    result = json.loads(result_json(audit_data(data, changes, select=["surge.*"])))
    return {(each["event"], each["counts"]): each["subjects"] for each in result["event_schedule"]}


@pytest.mark.parametrize("ends", [("J", "T"), ("T", "J")])
def test_a_valve_stands_where_the_water_leaves_its_pipe(ends):
    drawn = dict(zip(["network.pipes.P3.from", "network.pipes.P3.to"], ends, strict=True))
    changes = drawn | valves({"pipe": "P3", "closing_time_s": 5})
    ctx = context_of(TANK, changes)
    assert ctx.surge.node_of(ctx.network.network.valves[0]) == "T"
    assert status(changes) == "fail"


def test_a_slow_float_valve_or_a_spillway_answers_for_a_tank():
    assert status(valves({"pipe": "P3", "node": "T", "closing_time_s": 90})) == "pass"
    result = judge_data(
        TANK, {"network.sources.1.overflows": True}, select=["surge.simulated"], designers_word=True
    )
    assert finding(result, "surge.simulated", "P3").rests_on == ("overflows",)


def test_a_gate_far_from_the_tank_is_not_its_float_valve():
    assert status(valves({"pipe": "P3", "node": "J", "closing_time_s": 90})) == "not_checked"


@pytest.mark.parametrize("lowest", [176, None])
def test_a_tank_that_gives_water_by_day_fills_at_night(lowest):
    busy = {"network.nodes.J.demand_lps": 80, "network.nodes.J.closing_time_s": 10}
    strong = {"network.pipes.P1.class_atm": 12.5, "network.pipes.P3.class_atm": 12.5}
    changes = busy | strong | {"network.sources.1.min_head_m": lowest}
    assert events(TANK, changes)["tank-inlet", "implied"] == ["T"]


def test_a_sustaining_valve_does_not_starve_the_closure_of_an_inlet():
    """Michaud's rise for 60 s is under 10 m, so no column parts."""
    changes = {
        **{f"network.nodes.{name}": {"elevation_m": 175} for name in "UD"},
        "network.pipes.P3.to": "U",
        "network.pipes.I": {"from": "D", "to": "T", "length_m": 3, "outer_diameter_mm": 250},
        "network.regulators": [
            {"id": "X", "from": "U", "to": "D", "type": "psv", "diameter_mm": 150, "pressure_m": 15}
        ],
        **valves({"pipe": "I", "node": "T", "closing_time_s": 60}),
    }
    assert status(changes, "I") == "pass"


def test_a_valve_on_a_closed_pipe_stops_nothing():
    tie = {"from": "R", "to": "J", "length_m": 900, "outer_diameter_mm": 110, "closed": True}
    changes = {"network.pipes.X": tie, "network.sources.1.overflows": True, **valves({"pipe": "X"})}
    assert status(changes, "P1") == "pass"


def test_a_slow_gate_at_the_source_only_drains_the_line_to_the_tank():
    changes = {
        "network.sources.1.overflows": True,
        **valves({"pipe": "P1", "node": "R", "closing_time_s": 90}),
    }
    ctx = context_of(TANK, changes)
    upstream = ctx.closures.of(ctx.network.network.valves[0])
    assert not upstream.boils_in(ctx.network.pipes["P1"])


def test_the_report_lists_what_was_run_and_what_never_is():
    found = events(WELLS)
    assert found["pump-trip", "decides"] == found["power-cut", "decides"] == ["W1", "W2"]
    assert found["pump-start", "never"] == []


def test_a_diesel_pump_runs_on_through_a_power_cut_on_the_designers_word():
    result = judge_data(
        WELLS, {"network.sources.1.pump.drive": "diesel"}, select=["surge.pump-trip"], designers_word=True
    )
    assert {(each.status, "drive" in each.rests_on) for each in result.findings} == {("pass", True)}


def test_a_vessel_that_runs_empty_is_said_to():
    small = {"network.air_vessels.AV1.volume_m3": 10}
    result = judge_data(data_of(DISTRICT), small, select=["surge.pump-trip"])
    assert "assume.overrun" in {each.key for each in result.assumptions}


def test_a_line_that_drains_is_given_air_valves_and_not_a_huge_vessel():
    keys = ("air_valve", "air_inlet_mm", "air_orifice_mm")
    data = changed(
        data_of(DISTRICT), {f"network.nodes.{name}.{key}": None for name in ("N3", "K3") for key in keys}
    )
    (warning,) = assert_remedies_work(data, select=["surge.pump-trip"])
    (remedy,) = warning.remedies
    assert {path[1] for path, _ in remedy.changes} == {"nodes"}


def test_an_air_valve_beyond_a_valve_is_a_change_that_can_be_made():
    (failure,) = assert_remedies_work(data_of(EVENTS / "valve-downstream.yaml"), select=["surge.simulated"])
    assert (("network", "nodes", "R", "air_valve"), True) in [
        each for one in failure.remedies for each in one.changes
    ]


def test_no_vessel_is_sought_for_a_pipe_that_is_too_weak_at_work():
    result = audit_data(data_of(DISTRICT), {"network.pipes.M1.class_atm": 6}, select=["surge.pump-trip"])
    assert [each.text.key for each in result.findings[0].remedies] == ["remedy.class-first"]
