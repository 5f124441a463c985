"""Pumps on their curves, tanks in a model's run, and hydrants that are seldom open."""

import numpy as np
import pytest

from auditor import audit, load_design
from tests.rules.cases.base import BASE, SOURCE, H, P, branch
from tests.support import PACK, audit_data, context_of, darcy, finding

CURVE = [(0, 60), (10, 55), (25, 35)]
DRIVE = {"suction_lift_m": 0, "suction_length_m": 0, "foot_valve_loss_m": 0}
ON_DEMAND = {
    "network.demand": {"mode": "on_demand", "probability": 0.5, "quality": 0.9, "additive_outlets": 10},
    H + "demand_lps": None,
    H + "outlets": 1,
    H + "outlet_flow_lps": 4,
}


def points(curve):
    return [{"flow_lps": flow, "head_m": head} for flow, head in curve]


def towards_tank(pump, head=141, **tank):
    """R lifts from level 100 through H, which draws 4 L/s, to a tank at level 140."""
    station = {"node": "R", "head_m": head, "max_head_m": 170, "pump": DRIVE | pump}
    sources = [station, {"node": "T", "head_m": 140, "max_head_m": 140, **tank}]
    return {**branch("T", "H", 138), H + "demand_lps": 4, "network.sources": sources}


def meeting_flow(lift_at):
    """By bisection, where a curve meets the lift and the losses of both pipes."""
    low, high = 4.5, 60
    for _ in range(30):
        flow = (low + high) / 2
        needed = 40 + 1.1 * (darcy(flow, 100, 100) + darcy(flow - 4, 100, 100))
        low, high = (flow, high) if lift_at(flow) > needed else (low, flow)
    return flow


def on_curve(flow):
    return np.interp(flow, *zip(*CURVE, strict=True))


@pytest.mark.parametrize("demand", [{}, ON_DEMAND, {**ON_DEMAND, P + "check_valve": True}])
@pytest.mark.parametrize(
    ("pump", "lift_at"),
    [
        ({"curve": points(CURVE)}, on_curve),
        ({"curve": points(CURVE), "regulation": "tank", "running": 2}, lambda flow: on_curve(flow / 2)),
        ({"flow_lps": 12, "head_m": 48}, lambda flow: 64 - 16 * (flow / 12) ** 2),
    ],
)
def test_a_pump_towards_a_tank_works_where_its_curve_meets_the_network(pump, lift_at, demand):
    for head in (141, 165):
        ctx = context_of(BASE, {**towards_tank(pump, head, min_head_m=138.5), **demand})
        flow = meeting_flow(lift_at)
        assert ctx.network.flow(ctx.network.pipes["P"]) == pytest.approx(flow, rel=2e-3)
        assert ctx.network.heads[0].at["R"] == pytest.approx(min(head, 100 + lift_at(flow)), abs=0.05)
        (state, given), *_ = ctx._events.states.at_design_flow(ctx.network.sources["R"])
        assert (state.levels["R"], given) == pytest.approx((100 + lift_at(flow), flow), rel=2e-3)


def test_a_pump_whose_speed_is_regulated_holds_its_stated_head():
    network = context_of(BASE, towards_tank({"curve": points(CURVE), "regulation": "variable_speed"})).network
    assert network.flow(network.pipes["P"]) == pytest.approx(meeting_flow(lambda _: 41), rel=2e-3)


def test_a_pump_that_cannot_reach_its_tank_fails_whatever_head_is_stated():
    found = finding(
        audit_data(BASE, towards_tank({"flow_lps": 9, "head_m": 27}, 120), select=["pump.head"]), "pump.head"
    )
    assert (found.status, found.limit) == ("fail", pytest.approx(36, abs=0.01))


@pytest.mark.parametrize(
    ("pump", "status"),
    [
        ({"flow_lps": 8, "head_m": 74}, "pass"),
        ({"flow_lps": 8, "head_m": 75}, "not_checked"),
        ({"flow_lps": 8, "head_m": 75, "regulation": "pressure_switch"}, "pass"),
        ({"curve": points([(6, 77), (9, 76)])}, "not_checked"),
        ({"curve": points([(3, 78), (9, 76)])}, "pass"),
    ],
)
def test_a_pump_may_reach_four_thirds_of_its_head(pump, status):
    """The class is reached at 99 m above the sump, and the design flow is 7.85 L/s."""
    changes = {SOURCE + "pump": DRIVE | pump, SOURCE + "max_head_m": 180}
    assert (
        finding(audit_data(BASE, changes, select=["pipe.class-static"]), "pipe.class-static").status == status
    )


@pytest.mark.parametrize(
    ("pump", "status"),
    [
        ({"curve": points([(6, 42), (9, 41)])}, "not_checked"),
        ({"curve": points([(3, 43), (9, 41)])}, "pass"),
        ({"power_kw": 3.2}, "not_checked"),
        ({"power_kw": 3.2, "regulation": "variable_speed"}, "pass"),
    ],
)
def test_so_may_a_pump_between_two_nodes(pump, status):
    """It lifts about 41 m from level 150, and the class is reached at 199."""
    changes = {
        "network.nodes.A": {"elevation_m": 100},
        P + "from": "A",
        "network.pumps": [{"id": "B", "from": "R", "to": "A", "max_head_m": 195, **pump}],
    }
    assert (
        finding(audit_data(BASE, changes, select=["pipe.class-static"]), "pipe.class-static").status == status
    )


def seldom_open(probability):
    """H is fed by two equal pipes, and K, a branch of it, has one outlet of 12 L/s."""
    demand = {"mode": "on_demand", "probability": probability, "quality": 0.9, "additive_outlets": 0}
    twin = {key: value for key, value in BASE["network"]["pipes"][0].items() if key != "id"}
    return {
        **branch("K", "H", 99, outlets=1, outlet_flow_lps=12, required_pressure_m=40),
        **{"network.pipes.Q": twin, "network.demand": demand, H + "demand_lps": 2},
    }


@pytest.mark.parametrize("probability", [0.05, 0.002])
def test_a_hydrant_is_judged_while_it_is_open(probability):
    network = context_of(BASE, seldom_open(probability)).network
    expected = 49 - 1.1 * (darcy(7, 100, 100) + darcy(12, 100, 100))
    assert network.supply_pressure(network.nodes["K"]) == pytest.approx(expected, abs=1e-3)


def test_one_that_is_hardly_ever_open_is_not_checked():
    found = finding(audit_data(BASE, seldom_open(1e-5), select=["hydrant.pressure"]), "hydrant.pressure", "K")
    assert (found.status, found.note.key) == ("not_checked", "gap.seldom-open")


@pytest.mark.parametrize(
    ("depth", "hours", "statuses"),
    [(4, 24, ["pass", "warn"]), (2, 24, ["fail", "fail"]), (0.5, 0, ["pass", "not_applicable"])],
)
def test_a_tank_in_a_model(tmp_path, depth, hours, statuses):
    """2 L/s take 2.2 m a day from a tank 10 m wide, whose lowest level is at a depth of 0.5 m."""
    (tmp_path / "model.inp").write_text(
        f"[JUNCTIONS]\nH 50 2\n[TANKS]\nT 100 {depth} 0.5 5 10 0\n[PIPES]\nP T H 100 100 0.1\n"
        f"[TIMES]\nDuration {hours}\n[OPTIONS]\nUnits LPS\nHeadloss D-W\n"
    )
    path = tmp_path / "design.yaml"
    path.write_text("format: 1\nnetwork: {model: model.inp, hydrant_defaults: {required_pressure_m: 20}}\n")
    rules = ["hydrant.pressure", "source.balance"]
    result = audit(load_design(path), pack=PACK, drawings=False, select=rules)
    assert [finding(result, rule).status for rule in rules] == statuses


@pytest.mark.parametrize(("motor_kw", "status"), [(6, "fail"), (7, "not_checked"), (8, "pass")])
def test_below_its_duty_flow_a_pump_may_need_a_larger_motor(motor_kw, status):
    """At 7.85 L/s and with its reserve, it needs 6.2 kW for the duty head and 7.7 kW on the parabola."""
    pump = {"flow_lps": 15.7, "head_m": 50, "efficiency": 0.75, "drive": "electric", "motor_kw": motor_kw}
    result = audit_data(BASE, {SOURCE + "pump": DRIVE | pump}, select=["pump.motor"])
    assert finding(result, "pump.motor").status == status
