"""A vaguer or bolder description of the same works never mends a steady finding."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.engine.running import run_rule
from auditor.engine.trust import with_margins
from auditor.testing import changed
from tests import strategies
from tests.support import PACK, audit_data, context_of

STEADY = [
    "pipe.class-static", "pipe.velocity-max", "pipe.pressure-positive", "hydrant.pressure", "pump.suction",
    "pump.motor", "test.pipe-strength",
]  # fmt: skip
DRIVE = {
    "efficiency": 0.75, "drive": "electric", "motor_kw": 75, "suction_lift_m": 2, "suction_length_m": 0,
    "suction_diameter_mm": 150, "foot_valve_loss_m": 0, "npsh_m": 5,
}  # fmt: skip
SOURCE, PUMP = "network.sources.0.", "network.sources.0.pump."
few = settings(max_examples=max(settings().max_examples // 3, 1))


def link(name, start, end):
    stock = {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 160, "roughness_mm": 0.1}
    return {"id": name, "from": start, "to": end, "length_m": 400, **stock}


@st.composite
def designs(draw, modes=("on_demand", "fixed", "scheduled"), pumped=True, tank=None):
    """A tree or a loop, fed by a pump that is given by its duty point, and perhaps with a tank."""
    network = draw(strategies.networks(modes, most_pipes=4))
    last = network["nodes"][-1]["id"]
    if draw(st.booleans()):
        network["pipes"].append(link("ring", "N0", last))
    if pumped or (pumped is None and draw(st.booleans())):
        duty = {"flow_lps": draw(st.integers(30, 120)), "head_m": draw(st.integers(52, 60))}
        network["sources"][0]["pump"] = DRIVE | duty
    if tank or (tank is None and draw(st.booleans())):
        network["nodes"].append({"id": "T", "elevation_m": 135})
        network["pipes"].append(link("inlet", last, "T"))
        network["sources"].append({"node": "T", "head_m": 138, "max_head_m": 140, "min_head_m": 136})
    return {"network": network}


def statuses(ctx, rules):
    """Without remedies, which would take most of the time."""
    return {
        (each.rule, each.subject): each.status
        for bound in map(PACK.rules.get, rules)
        for each in with_margins(bound, run_rule(bound, ctx, remedies=False), ctx)
    }


def assert_no_failure_is_mended(data, changes, rules=STEADY):
    before, after = (statuses(context_of(data, edits), rules) for edits in ({}, changes))
    assert [name for name in before if before[name] == "fail" and after[name] == "pass"] == []


@few
@given(designs(), st.sampled_from([0, 0.3, 0.7]))
def test_replacing_a_curve_by_its_duty_point(data, first_share):
    """The curve is the usual one, which reaches 4/3 of the duty point's head."""
    duty = data["network"]["sources"][0]["pump"]
    shares = [number / 20 for number in range(round(20 * first_share), 41)]
    curve = [
        {"flow_lps": share * duty["flow_lps"], "head_m": duty["head_m"] * (4 - share**2) / 3}
        for share in shares
    ]
    with_curve = changed(data, {PUMP + "curve": curve, PUMP + "flow_lps": None, PUMP + "head_m": None})
    assert_no_failure_is_mended(with_curve, {SOURCE + "pump": duty})


@few
@given(designs(["on_demand"], pumped=False, tank=False), st.integers(0, 3))
def test_adding_an_outlet(data, number):
    hydrants = data["network"]["nodes"][1:]
    node = hydrants[number % len(hydrants)]
    more = {f"network.nodes.{node['id']}.outlets": node["outlets"] + 1}
    assert_no_failure_is_mended(data, more, ["hydrant.pressure", "pipe.pressure-positive"])


@pytest.mark.parametrize("outlets", range(9, 14))
def test_a_ring_is_held_to_the_additive_outlets_as_a_branch_is(outlets):
    """Each of two rings feeds its own outlets, and each side of a ring carries half of ten of them."""
    nodes = [{"id": name, "elevation_m": 0, "outlets": outlets, "outlet_flow_lps": 5} for name in "AB"]
    network = {
        "local_loss_percent": 10,
        "demand": {"mode": "on_demand", "probability": 0.1, "quality": 0.99, "additive_outlets": 10},
        "sources": [{"node": "R", "head_m": 50}],
        "nodes": [{"id": "R", "elevation_m": 0}, *nodes],
        "pipes": [link(name + side, "R", name) for name in "AB" for side in "12"],
    }
    result = audit_data({"network": network}, select=["pipe.velocity-max"])
    assert [row.flow_lps for row in result.pipes] == pytest.approx([2.5 * min(outlets, 10)] * 4, rel=1e-4)


@few
@given(designs(pumped=None), st.integers(1, 40))
def test_raising_the_highest_head(data, metres):
    higher = data["network"]["sources"][0]["max_head_m"] + metres
    assert_no_failure_is_mended(data, {SOURCE + "max_head_m": higher})


@few
@given(designs(), st.integers(1, 25))
def test_lowering_a_stated_head(data, metres):
    """With no tank, a motor is sized for the head that is claimed, so a smaller claim may rightly mend it."""
    has_tank = len(data["network"]["sources"]) > 1
    rules = [rule for rule in STEADY if has_tank or rule != "pump.motor"]
    assert_no_failure_is_mended(data, {SOURCE + "head_m": 150 - metres}, rules)
