"""Design flows and pressures in each mode of demand, against hand calculations."""

import math

import pytest

from tests.support import audit_data, darcy, finding, judge_data


def fork(demand, left, right):
    """R feeds J, which feeds A and B."""
    ends = {"M": ("R", "J"), "PA": ("J", "A"), "PB": ("J", "B")}
    network = {
        "local_loss_percent": 0,
        "demand": demand,
        "sources": [{"node": "R", "head_m": 60}],
        "pipe_defaults": {"inner_diameter_mm": 150, "roughness_mm": 0.1},
        "hydrant_defaults": {"required_pressure_m": 30},
        "nodes": [
            {"id": name, "elevation_m": 0, **keys}
            for name, keys in {"R": {}, "J": {}, "A": left, "B": right}.items()
        ],
        "pipes": [
            {"id": name, "from": one, "to": other, "length_m": 200} for name, (one, other) in ends.items()
        ],
    }
    return {"water": {"viscosity_m2s": 1e-6}, "network": network}


def outlets(number, flow):
    return {"outlets": number, "outlet_flow_lps": flow}


def on_demand(p, additive, quality=0.99):
    return {"mode": "on_demand", "probability": p, "quality": quality, "additive_outlets": additive}


def flows(design):
    return {row.id: row.flow_lps for row in audit_data(design).pipes}


def test_unequal_outlets():
    # Σd = 300, Σd² = 2500, u = 2.326348
    expected = 0.3 * 300 + 2.326348 * math.sqrt(0.21 * 2500)
    assert flows(fork(on_demand(0.3, 4), outlets(20, 5), outlets(20, 10)))["M"] == pytest.approx(expected)


def test_unequal_outlets_add_the_largest_in_full():
    assert flows(fork(on_demand(0.05, 4), outlets(5, 5), outlets(2, 10)))["M"] == 10 + 10 + 5 + 5


def test_unequal_outlets_never_exceed_their_sum():
    assert flows(fork(on_demand(0.9, 0), outlets(1, 5), outlets(1, 10)))["M"] == 15


def test_no_pipe_gets_less_than_one_that_it_feeds():
    # B's 6.37 open outlets round up to 7, while the formula for M gives 64.0 L/s.
    assert flows(fork(on_demand(0.3, 0), outlets(1, 1), outlets(10, 10))) == {"M": 70, "PA": 1, "PB": 70}


def test_a_whole_number_of_outlets_is_not_rounded_up():
    # 100 × 0.07 is 7.000000000000001 in floating point.
    assert flows(fork(on_demand(0.07, 0, quality=0.5), outlets(50, 1), outlets(50, 1)))["M"] == 7


def test_a_steady_draw_is_added_in_full():
    assert flows(fork(on_demand(0.3, 10), outlets(2, 5), {"demand_lps": 3})) == {"M": 13, "PA": 10, "PB": 3}


def test_shifts_take_the_highest_velocity_and_the_lowest_pressure():
    shifts = [["A"], {"id": "night", "hydrants": ["B"], "outlets": {"A": 1}}]
    design = fork({"mode": "scheduled", "shifts": shifts}, outlets(4, 5), outlets(3, 6))
    result = audit_data(design)
    assert flows(design) == {"M": 23, "PA": 20, "PB": 18}
    assert finding(result, "pipe.velocity-min", "PA").note.params == {"shift": "1"}
    assert finding(result, "hydrant.pressure", "A").value == pytest.approx(60 - 2 * darcy(20, 150, 200))
    lowest = finding(result, "hydrant.pressure", "B")
    assert lowest.value == pytest.approx(60 - darcy(23, 150, 200) - darcy(18, 150, 200))
    assert lowest.note.params == {"shift": "night"}


@pytest.mark.parametrize(
    ("demand", "right"),
    [
        ({"mode": "scheduled", "shifts": [["A"]]}, outlets(1, 5)),
        ({"mode": "scheduled"}, outlets(1, 5)),
        ({"mode": "fixed"}, outlets(1, 5)),
        (on_demand(0.3, 10), {"outlets": 2}),
        (on_demand(0.3, 10), {"outlet_flow_lps": 2}),
        ({"mode": "on_demand", "probability": 0.3, "quality": 0.99}, outlets(1, 5)),
    ],
)
def test_an_unknown_draw_is_never_taken_as_zero(demand, right):
    result = audit_data(fork(demand, {**outlets(1, 5), "demand_lps": 5}, right))
    assert finding(result, "pipe.velocity-max", "M").status == "not_checked"
    assert finding(result, "hydrant.pressure", "A").status == "not_checked"


def test_a_missing_roughness_leaves_other_branches_checked():
    changes = {
        "network.pipe_defaults.roughness_mm": None,
        "network.pipes.M.roughness_mm": 0.1,
        "network.pipes.PA.roughness_mm": 0.1,
    }
    result = audit_data(fork({"mode": "fixed"}, {"demand_lps": 10}, {"demand_lps": 10}), changes)
    assert finding(result, "hydrant.pressure", "A").status == "pass"
    assert finding(result, "hydrant.pressure", "B").note.params == {"key": "roughness_mm", "owner": "PB"}


def test_a_chain_of_10000_pipes():
    count = 10_000
    design = fork({"mode": "fixed"}, {}, {})
    design["network"]["nodes"] = [{"id": "R" if n == 0 else n, "elevation_m": 0} for n in range(count + 1)]
    design["network"]["nodes"][-1]["demand_lps"] = 10
    design["network"]["pipes"] = [
        {"id": n, "from": n or "R", "to": n + 1, "length_m": 1} for n in range(count)
    ]
    result = judge_data(design)
    assert not result.counts["error"]
    assert finding(result, "hydrant.pressure").value == pytest.approx(60 - darcy(10, 150, count))
