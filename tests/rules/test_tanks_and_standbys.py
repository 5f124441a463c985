"""Synthetic networks with a tank on the way, or with parts that stand by."""

import pytest

from auditor.testing import changed
from tests.rules.cases.base import BASE, H, add, branch
from tests.support import audit_data, flow_lps

RESERVOIR = BASE["network"]["sources"][0]
TANK = {"node": "T", "head_m": 111, "max_head_m": 112, "min_head_m": 110}
PRV = {"id": "X", "from": "H", "to": "D", "type": "prv", "diameter_mm": 50, "pressure_m": 20}
# The valve X feeds K through D, at 4 m/s.
REDUCED = {
    "network.nodes.D": {"elevation_m": 99},
    **branch("K", "D", 90, demand_lps=flow_lps(1, 100)),
    **add("regulators", PRV),
}


def findings(rule, *changes):
    data = BASE
    for each in changes:
        data = changed(data, each)
    return {each.subject: each for each in audit_data(data, select=[rule], tables=False).findings}


@pytest.mark.parametrize("level", [111, 112], ids=["filling", "full"])
@pytest.mark.parametrize(("speed", "status"), [(14, "pass"), (16, "fail")])
def test_a_valve_on_the_inlet_of_a_tank_is_judged_at_its_flow(level, speed, status):
    valve = {**PRV, "type": "fcv", "pressure_m": None, "diameter_mm": 20, "flow_lps": flow_lps(speed, 20)}
    inlet = {
        "network.nodes.D": {"elevation_m": 99},
        **branch("T", "D", 109),
        **add("sources", RESERVOIR, {**TANK, "head_m": level}),
        **add("regulators", valve),
    }
    found = findings("input.range", inlet)["X"]
    assert (found.status, found.value) == (status, pytest.approx(speed, rel=1e-3))


def test_a_closed_standby_valve_has_no_flow_to_judge():
    found = findings("input.range", REDUCED, add("regulators", PRV, {**PRV, "id": "Y", "closed": True}))
    assert (found["X"].value, found["Y"].status) == (pytest.approx(4), "not_applicable")


def test_a_valve_in_a_loop_on_demand_carries_what_the_pipe_beside_it_does():
    # The two ways to K are alike, and the valve in one of them loses nothing.
    ring = {
        **branch("K", "H", 90, outlets=1, outlet_flow_lps=2 * flow_lps(4, 50)),
        **branch("D", "K", 99),
        **add("regulators", {**PRV, "type": "tcv", "pressure_m": None, "loss_k": 0.001}),
        H + "demand_lps": None,
        H + "required_pressure_m": None,
        "network.demand": {"mode": "on_demand", "probability": 0.5, "quality": 0.95, "additive_outlets": 10},
    }
    assert findings("input.range", ring)["X"].value == pytest.approx(4, rel=0.01)


# R at 150 m fills T at 112 m through H, and T feeds K, which lies at 90 m.
BROKEN = {**branch("T", "H", 109), **branch("K", "T", 90, demand_lps=5), **add("sources", RESERVOIR, TANK)}


@pytest.mark.parametrize(
    ("changes", "atm"),
    [
        ({}, 2.2),
        ({"network.sources.1.min_head_m": None}, 6),
        ({"network.pipes.PK.check_valve": True}, 2.2),
        ({"network.pipes.PT.check_valve": True}, 2.2),
        ({"network.sources.1.kind": "connection"}, 6),
        ({"network.sources.1.min_head_m": None, "network.sources.1.pump": {"suction_lift_m": 1}}, 6),
        ({"network.pipes.B": branch("K", "H", 90)["network.pipes.PK"]}, 6),
    ],
    ids=["tank", "only a head", "checked outlet", "checked inlet", "connection", "pumped", "bypassed"],
)
def test_only_a_free_surface_breaks_the_static_pressure(changes, atm):
    found = findings("pipe.class-static", BROKEN, changes)
    assert (found["PT"].value, found["PK"].value) == pytest.approx((5.1, atm))


def test_a_valve_that_sticks_open_floods_nothing_beyond_a_tank():
    beyond = {**REDUCED, **branch("T", "D", 109), **branch("K", "T", 30, demand_lps=5)}
    found = findings("valve.backup", beyond, add("sources", RESERVOIR, TANK))["X"]
    assert (found.status, found.value) == ("pass", pytest.approx(5.1))


def pipe(start, end, **keys):
    return {"network.pipes.B": {**branch(end, start, 0)[f"network.pipes.P{end}"], **keys}}


BOOSTED = {
    "network.regulators": [],
    **add("pumps", {"id": "U", "from": "H", "to": "D", "curve": [{"flow_lps": 8, "head_m": 20}]}),
}
STUB = {"network.nodes.E": {"elevation_m": 99}, **pipe("E", "D")}
SECOND = {**PRV, "id": "Y", "to": "E", "pressure_m": 18}


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        (pipe("H", "K", closed=True), "not_applicable"),
        ({**BOOSTED, **pipe("H", "D", check_valve=True)}, "not_applicable"),
        ({**STUB, **add("regulators", PRV, SECOND)}, "not_applicable"),
        ({**STUB, **add("regulators", PRV, {**SECOND, "closed": True})}, "not_applicable"),
        (STUB, "fail"),
        (pipe("K", "D", check_valve=True), "fail"),
        (
            {
                **STUB,
                **add("regulators", PRV, {**SECOND, "closed": True}),
                "network.nodes.E": {"elevation_m": 99, "demand_lps": 0, "required_pressure_m": 20},
            },
            "fail",
        ),
    ],
    ids=["tie", "bypass", "lower setting", "closed valve", "dead end", "reversed check valve", "hydrant"],
)
def test_only_a_pipe_that_is_meant_to_be_idle_needs_no_least_velocity(changes, status):
    found = findings("pipe.velocity-min", REDUCED, changes)
    assert (found["B"].status, found["PK"].status) == (status, "pass")


def test_two_live_reducing_valves_in_parallel_are_named_as_the_cause():
    both = add("regulators", PRV, {**PRV, "id": "Y", "pressure_m": 18})
    found = findings("hydrant.pressure", REDUCED, both)["H"]
    assert (found.status, found.note.key) == ("not_checked", "gap.parallel-valves")
    assert found.note.params["valves"] == ("X", "Y")
