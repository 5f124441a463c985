"""From a design to its simulated events, and to what the result says of them."""

import json
import math

import pytest

from auditor import audit, load_pack
from auditor.testing import changed, design_from
from reports.json_result import result_json
from tests.rules.cases.base import BASE, SOURCE, H, P, add, branch
from tests.rules.cases.surges import JOUKOWSKY, LONG, SMOOTH, VALVE
from tests.support import DISTRICT, audit_data, audit_of, comb, context_of, finding, flow_lps, write

# 100 L/s over 2 km to a reservoir, which loses 11.2 m.
RISING_MAIN = {
    "network": {
        "local_loss_percent": 0,
        "demand": {"mode": "fixed"},
        "sources": [
            {"node": "S", "head_m": 71.2, "max_head_m": 71.2, "pump": {"suction_lift_m": 0}},
            {"node": "T", "head_m": 60, "max_head_m": 60},
        ],
        "nodes": [{"id": "S", "elevation_m": 0}, {"id": "T", "elevation_m": 0}],
        "pipes": [
            {
                "id": "P",
                "from": "S",
                "to": "T",
                "length_m": 2000,
                "inner_diameter_mm": 300,
                "class_atm": 10,
                "wave_speed_ms": 1000,
                "hazen_williams_c": (10.67 * 2000 * 0.1**1.852 / (11.2 * 0.3**4.871)) ** (1 / 1.852),
            }
        ],
        "air_vessels": [
            {
                "id": "AV",
                "node": "S",
                "volume_m3": 4,
                "air_volume_m3": 1.5,
                "connection_mm": 150,
                "inflow_k": 16,
                "outflow_k": 1.5625,
            }
        ],
    }
}


def transients(data, changes=None, **options):
    return json.loads(result_json(audit_data(data, changes, **options)))["transients"]


def test_an_air_vessel_on_a_rising_main():
    """Two separate solvers give 37.22 and 75.67 m, and 2.351 m³."""
    (trip,) = transients(RISING_MAIN)
    assert (trip["event"], trip["subject"], trip["heads_m"]["T"]) == ("pump-trip", "S", [60, 60])
    assert trip["heads_m"]["S"] == pytest.approx([37.22, 75.67], abs=0.15)
    assert trip["air_volumes_m3"] == {"AV": pytest.approx(2.351, rel=0.005)}


def test_the_same_main_behind_an_in_line_pump():
    changes = {
        "network.sources.0": {"node": "W", "head_m": 0.01, "max_head_m": 0.01},
        "network.nodes.W": {"elevation_m": 0},
        "network.pumps": [{"id": "B", "from": "W", "to": "S", "curve": [{"flow_lps": 100, "head_m": 71.2}]}],
    }
    (trip,) = transients(RISING_MAIN, changes)
    assert (trip["subject"], trip["heads_m"]["S"]) == ("B", pytest.approx([37.22, 75.67], abs=0.15))


def test_the_result_lists_each_trip_each_valve_and_the_worst_hydrant():
    found = transients(BASE, {**VALVE, SOURCE + "pump": {}, **branch("K", "R", 98, 900, demand_lps=9)})
    assert [(each["event"], each["subject"]) for each in found] == [
        ("pump-trip", "R"),
        ("valve", "V"),
        ("hydrant", "K"),
    ]
    assert not transients(BASE, select=["pipe.class-*"])


def test_on_demand_every_hydrant_draws_the_same_share():
    demand = {"mode": "on_demand", "probability": 0.25, "quality": 0.5, "additive_outlets": 1}
    changes = {
        **branch("K", "H", 98, outlets=12, outlet_flow_lps=1),
        **{H + "demand_lps": None, H + "outlets": 4, H + "outlet_flow_lps": 1},
        **{"network.demand": demand, SOURCE + "pump": {}},
    }
    event = context_of(BASE, changes).trips[0].transient.case.event
    assert {each.node: each.flow for each in event.outlets} == pytest.approx({"H": 0.001, "K": 0.003})


def test_in_shifts_the_trip_starts_from_the_busiest():
    changes = {
        **branch("K", "H", 98, outlets=2, outlet_flow_lps=4),
        **{H + "demand_lps": None, H + "outlets": 1, H + "outlet_flow_lps": 5},
        **{"network.demand": {"mode": "scheduled", "shifts": [["H"], ["K"]]}, SOURCE + "pump": {}},
    }
    assert context_of(BASE, changes).trips[0].transient.case.event.pumps[0].flow == pytest.approx(0.008)


def test_inertia_is_that_of_one_pump():
    pump = {"running": 2, "efficiency": 0.5, "suction_lift_m": 2, "inertia_kgm2": 0.1, "speed_rpm": 3000}
    (stopping,) = context_of(BASE, {SOURCE + "pump": pump}).trips[0].transient.case.event.pumps
    assert stopping.run_down == pytest.approx(
        0.1 * (100 * math.pi) ** 2 / (9.81 * flow_lps(0.5, 100) * 50 / 0.5)
    )


TWIN = {
    "network.pipes.Q": {
        key: value
        for key, value in changed(BASE, {**LONG, **SMOOTH})["network"]["pipes"][0].items()
        if key != "id"
    }
}


@pytest.mark.parametrize(
    ("changes", "rise"),
    [
        (TWIN, JOUKOWSKY / 2),
        ({**TWIN, "network.pipes.Q.closed": True, P + "length_m": 2000}, JOUKOWSKY / 2),
        ({P + "check_valve": True}, JOUKOWSKY),
        ({H + "emitter_lps": flow_lps(1, 100) / 51**0.5, H + "demand_lps": None}, JOUKOWSKY),
    ],
    ids=["a loop", "a closed twin", "a check valve", "an emitter"],
)
def test_the_first_rise_at_a_hydrant(changes, rise):
    event = context_of(BASE, {**LONG, **SMOOTH, **changes}).closures.transients[0]
    heads = event.history([event.origin])
    assert heads[round(3.5 / event.step), 1] - 150 == pytest.approx(10 * rise, rel=0.01)


def test_a_valve_in_a_loop_stops_the_flow_of_its_own_pipe():
    ctx = context_of(BASE, {**LONG, **SMOOTH, **TWIN, **VALVE})
    event = ctx.closures.transients[0]
    assert event.at_node("H")[1] - 150 == pytest.approx(5 * JOUKOWSKY, rel=0.01)
    assert event.along(ctx.network.pipes["Q"], [1000])[1] == pytest.approx([150], abs=0.01)


def test_a_closure_below_a_reducing_valve_starts_from_its_setting():
    changes = {
        **LONG,
        **SMOOTH,
        **branch("U", "R", 100, 500, bore=1000),
        "network.nodes.D": {"elevation_m": 100},
        P + "from": "D",
        **add(
            "regulators",
            {"id": "X", "from": "U", "to": "D", "type": "prv", "diameter_mm": 100, "pressure_m": 30},
        ),
    }
    event = context_of(BASE, changes).closures.transients[0]
    heads = event.history([event.origin])[:, 1]
    assert (heads[0], heads[round(3.5 / event.step)]) == pytest.approx((130, 130 + 10 * JOUKOWSKY), abs=0.1)


def test_a_run_waits_for_the_slow_swing_against_a_vessel():
    """A rigid column of 3 km on 1 m³ of air peaks after some 40 s."""
    vessel = add("air_vessels", {"id": "AV", "node": "H", "volume_m3": 3, "air_volume_m3": 1})
    event = context_of(
        BASE, {**SMOOTH, P + "length_m": 3000, **vessel, SOURCE + "head_m": 150}
    ).closures.transients[0]
    assert event.run.duration > 100


def test_beyond_a_hundred_hydrants_the_worst_thirty_are_run():
    result = audit_data(comb(120), {"network.nodes.N7.demand_lps": 5}, select=["surge.simulated"])
    assert [each.subject for each in result.transients] == ["N7"]
    assert "30 of 120 hydrants" in result_json(result).decode()


def test_a_step_is_halved_only_near_a_limit():
    def step(class_atm):
        return transients(BASE, {**LONG, **SMOOTH, P + "class_atm": class_atm})[0]["step_s"]

    assert (step(16), step(5.2 + JOUKOWSKY)) == (0.05, 0.025)


def test_the_bound_on_work_is_never_a_pass(tmp_path):
    pack = {"format": 1, "name": "small", "extends": "gr-1977", "constants": {"most_simulation_work": 1000}}
    result = audit(
        design_from(changed(BASE, {SOURCE + "pump": {}})), pack=load_pack(write(tmp_path / "pack.yaml", pack))
    )
    found = [finding(result, rule) for rule in ("surge.simulated", "surge.pump-trip")]
    assert {(each.status, each.note.key) for each in found} == {("not_checked", "gap.simulation-bound")}


def test_progress_is_shown():
    calls = []
    audit_data(BASE, select=["surge.simulated"], progress=lambda *done: calls.append(done))
    assert calls[0][0] < calls[-1][0] <= calls[-1][1]


def test_where_only_the_simple_method_fails_the_remedy_names_the_key():
    """A long closed branch at the hydrant takes half of the wave."""
    changes = {**LONG, **SMOOTH, **branch("E", "H", 99, 4000), P + "class_atm": 8.6}
    found = finding(audit_data(BASE, changes, select=["surge.hydrant"]), "surge.hydrant")
    assert (found.status, found.remedies[-1].text.key) == ("fail", "remedy.by-simulation")
    result = audit_data(BASE, {**changes, "network.surge_method": "simulation"}, select=["surge.*"])
    assert {each.status for each in result.findings} == {"pass", "not_applicable"}


def test_the_vessel_that_is_proposed_is_the_least_and_large_enough():
    bare = {"network.air_vessels": None}
    (change,) = finding(audit_data(RISING_MAIN, bare), "surge.pump-trip").remedies[0].changes
    (vessel,) = change.value
    statuses = [
        {
            each.status
            for each in audit_data(
                RISING_MAIN,
                add("air_vessels", {**vessel, **less}),
                select=["surge.pump-trip", "surge.vessel-volume"],
            ).findings
        }
        for less in (
            {},
            {"air_volume_m3": 0.75 * vessel["air_volume_m3"]},
            {"volume_m3": 0.85 * vessel["volume_m3"]},
        )
    ]
    assert [each == {"pass"} for each in statuses] == [True, False, False]


def test_the_district_passes_by_simulation_and_its_report_shows_how():
    result = audit_of(DISTRICT)
    assert (finding(result, "surge.pump-trip").basis, result.verdict) == ("computed", "compliant")
    assert all(point.vapour < point.lowest < point.highest for point in result.drawings.sections[0].surge)
    assert [len(each.charts) for each in result.drawings.exhibits if each.name.startswith("surge")] == [2, 1]


def status(data, changes, rule, subject=None):
    return finding(audit_data(data, changes, select=[rule]), rule, subject).status


def test_a_reducing_valve_does_not_let_the_upper_zone_through():
    valve = {"id": "X", "from": "U", "to": "D", "type": "prv", "diameter_mm": 100, "pressure_m": 30}
    changes = {
        **branch("U", "R", 100, 500),
        **add("regulators", valve),
        **{"network.nodes.D": {"elevation_m": 100}, P + "from": "D", H + "closing_time_s": 10},
        "network.sources.0": {"node": "R", "head_m": 240, "max_head_m": 240},
    }
    assert context_of(BASE, changes).closures.transients[0].at_node("H")[1] == pytest.approx(130, abs=3)


def test_one_station_written_as_two_sources_loses_its_power_as_one():
    pumped = {"head_m": 148, "max_head_m": 150, "pump": {}}
    changes = {
        **LONG,
        **branch("A", "R", 100, 2),
        **branch("B", "R", 100, 2),
        "network.sources": [{"node": "A", **pumped}, {"node": "B", **pumped}],
    }
    one = context_of(BASE, {**LONG, SOURCE + "pump": {}}).trips[0].transient.at_node("H")
    assert [trip.transient.at_node("H") for trip in context_of(BASE, changes).trips] == [
        pytest.approx(one, abs=1)
    ] * 2


def test_a_lighter_shift_may_drain_the_vessel_further():
    """H is high, and stops drawing as soon as the pressure falls. K is low, and goes on."""
    changes = {
        **branch("K", "R", 60, outlets=1, outlet_flow_lps=7),
        **{H + "demand_lps": None, H + "outlets": 1, H + "outlet_flow_lps": 8, H + "elevation_m": 140},
        **{"network.demand": {"mode": "scheduled", "shifts": [["H"], ["K"]]}, SOURCE + "pump": {}},
        **add("air_vessels", {"id": "AV", "node": "R", "volume_m3": 0.42, "air_volume_m3": 0.3}),
    }
    busiest, lighter = context_of(BASE, changes).trips[0].shifts
    assert busiest.air_in("AV")[0] < 0.9 * 0.42 < lighter.air_in("AV")[0]


def test_among_many_hydrants_one_that_threatens_a_weak_branch_is_run():
    strong = {
        "length_m": 1500,
        "inner_diameter_mm": 100,
        "class_atm": 40,
        "wave_speed_ms": 1200,
        "material": "steel",
    }
    changes = {
        "network.nodes.X": {"elevation_m": 5, "demand_lps": 8},
        "network.nodes.E": {"elevation_m": 5},
        "network.pipes.PX": {"from": "S", "to": "X", **strong},
        "network.pipes.PE": {
            "from": "X",
            "to": "E",
            "length_m": 20,
            "outer_diameter_mm": 63,
            "class_atm": 10,
        },
    }
    assert status(comb(120), changes, "surge.simulated", "PE") == "fail"


def test_a_pump_that_is_switched_off_is_not_taken_for_safe():
    pump = {"id": "B", "from": "T", "to": "S", "closed": True, "curve": [{"flow_lps": 100, "head_m": 10}]}
    assert status(RISING_MAIN, add("pumps", pump), "surge.pump-trip", "B") == "not_checked"
