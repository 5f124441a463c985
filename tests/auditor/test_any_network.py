"""Loops, several sources, pumps and valves."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.hydraulics.tree import Tree
from auditor.testing import changed
from tests import strategies
from tests.rules.cases.base import BASE, H, P, add, branch
from tests.rules.test_remedies import assert_remedies_work
from tests.support import audit_data, darcy, finding, flow_lps, heads_of, judge_data, same_findings

FLOW = flow_lps(1, 100)
PIPE = {key: value for key, value in BASE["network"]["pipes"][0].items() if key != "id"}
# A twin beside P makes a loop, and K hangs from it on a branch.
LOOP = {
    "network.pipes.Q": PIPE,
    **branch("K", "H", 98, demand_lps=FLOW, required_pressure_m=40),
    "fields": None,
}
ON_DEMAND = {
    "network.demand": {"mode": "on_demand", "probability": 0.3, "quality": 0.99, "additive_outlets": 10},
    "network.nodes.K": {"elevation_m": 98, "outlets": 1, "outlet_flow_lps": FLOW, "required_pressure_m": 40},
}


@given(strategies.networks())
def test_epanet_and_the_direct_path_agree_on_a_tree(network):
    direct = audit_data({"network": network}, select=["hydrant.pressure"])
    # A check valve that is never shut changes nothing but the way of solving.
    solved = audit_data(
        {"network": network}, {"network.pipes.P1.check_valve": True}, select=["hydrant.pressure"]
    )
    assert "assume.epanet" in {text.key for text in solved.assumptions} - {
        text.key for text in direct.assumptions
    }
    assert heads_of(solved) == pytest.approx(heads_of(direct), abs=1e-3, rel=1e-6)


def test_twin_pipes_share_the_flow():
    result = audit_data(BASE, LOOP)
    assert finding(result, "pipe.velocity-max", "Q").value == pytest.approx(1, abs=1e-5)
    assert finding(result, "hydrant.pressure", "K").value == pytest.approx(
        148 - 2 * 1.1 * darcy(FLOW, 100, 100) - 98, abs=1e-3
    )


@given(strategies.networks(modes=("fixed", "scheduled"), most_pipes=5), st.data())
def test_in_loops_too_order_and_direction_change_nothing_and_remedies_work(network, data):
    ends = data.draw(
        st.lists(
            st.sampled_from([node["id"] for node in network["nodes"]]), min_size=2, max_size=2, unique=True
        )
    )
    design = changed({"network": network}, {"network.pipes.X": {**PIPE, "from": ends[0], "to": ends[1]}})
    turned = changed(design, {"network.pipes.X.from": ends[1], "network.pipes.X.to": ends[0]})
    turned["network"]["pipes"].reverse()
    turned["network"]["nodes"].reverse()
    result = audit_data(design)
    assert not result.counts["error"]
    assert same_findings(result, judge_data(turned), tolerance=1e-3)
    assert_remedies_work(design, select=["pipe.velocity-*", "hydrant.pressure"])


@given(
    st.lists(
        st.tuples(st.integers(0, 7), st.integers(0, 7)).filter(lambda ends: ends[0] != ends[1]), max_size=10
    )
)
def test_a_link_is_on_a_branch_if_cutting_it_cuts_something_off(pairs):
    links = [(f"L{number}", str(one), str(other)) for number, (one, other) in enumerate(pairs)]
    tree = Tree(["0", "1"], links)
    for name in (*tree.links, *tree.chords):
        still_reached = Tree(["0", "1"], [link for link in links if link[0] != name]).branches
        assert (name in tree.looped()) == (len(still_reached) == len(tree.branches))


def test_clement_holds_on_branches_only():
    result = audit_data(BASE, {**LOOP, **ON_DEMAND})
    assert finding(result, "pipe.velocity-max", "PK").value == pytest.approx(1)
    assert finding(result, "hydrant.pressure", "K").value is not None
    assert finding(result, "demand.service-probability").note.key == "gap.clement-in-loop"


def test_a_closed_pipe_makes_no_loop():
    result = audit_data(BASE, {**LOOP, **ON_DEMAND, "network.pipes.Q.closed": True})
    assert [finding(result, "pipe.velocity-max", pipe).value for pipe in "PQ"] == pytest.approx([2, 0])


def test_the_simplified_surge_holds_on_branches_only():
    result = audit_data(BASE, LOOP)
    assert [finding(result, "surge.hydrant", node).status for node in "HK"] == ["not_applicable"] * 2
    assert {each.status for each in result.findings if each.rule == "surge.simulated"} == {"pass"}


def second_source(head):
    sources = [*BASE["network"]["sources"], {"node": "S", "head_m": head}]
    return {**branch("S", "H", 99.2), "network.sources": sources}


@pytest.mark.parametrize(("head", "limit", "status"), [(140, 1, "pass"), (155, 4, "fail")])
def test_slope_follows_the_solved_direction(head, limit, status):
    found = finding(audit_data(BASE, second_source(head)), "pipe.slope", "PS")
    assert (found.value, found.limit, found.status) == (pytest.approx(2), limit, status)


def test_flow_that_turns_between_shifts_goes_both_ways():
    shifts = {
        "network.demand": {"mode": "scheduled", "shifts": [["H"], ["K"]]},
        **branch("K", "R", 90, demand_lps=1),
    }
    assert (
        finding(audit_data(BASE, {**second_source(147.9), **shifts}), "pipe.slope", "PS").note.key
        == "note.both-ways"
    )


def beyond(kind, **device):
    """A device from H to J, and a pipe on to the hydrant K."""
    return {
        H + "demand_lps": 0,
        "network.nodes.J": {"elevation_m": 99},
        **branch("K", "J", 60, demand_lps=FLOW, required_pressure_m=40),
        **add(kind, {"id": "D", "from": "H", "to": "J", **device}),
    }


PRV = {"type": "prv", "diameter_mm": 100, "pressure_m": 20}
CURVE = [{"flow_lps": 0, "head_m": 30}, {"flow_lps": 8, "head_m": 25}, {"flow_lps": 16, "head_m": 10}]


@pytest.mark.parametrize(
    ("changes", "static"),
    [
        (beyond("regulators", **PRV), (99 + 20 - 60) / 10),
        (beyond("regulators", **{**PRV, "pressure_m": 80}), 9),
        (beyond("regulators", **PRV, open=True), 9),
        ({**beyond("regulators", **PRV), "network.pipes.bypass": {**PIPE, "from": "H", "to": "J"}}, 9),
        (
            {
                **beyond("regulators", **PRV),
                "network.pipes.bypass": {**PIPE, "from": "H", "to": "J", "closed": True},
            },
            5.9,
        ),
        (beyond("pumps", curve=CURVE), 12),
        (beyond("pumps", curve=CURVE, speed=2), 21),
        (beyond("pumps", power_kw=2, max_head_m=190), 13),
        (beyond("pumps", power_kw=2), None),
    ],
)
def test_static_pressure_follows_zones(changes, static):
    result = audit_data(BASE, changes)
    assert finding(result, "pipe.class-static", "PK").value == pytest.approx(static)
    assert finding(result, "pipe.class-static", "P").value == pytest.approx(5.1)


def test_the_highest_of_two_sources_sets_the_static_pressure():
    assert finding(audit_data(BASE, second_source(170)), "pipe.class-static", "P").value == pytest.approx(7.1)


def test_a_reducing_valve_on_demand():
    changes = {**beyond("regulators", **PRV), **ON_DEMAND}
    assert finding(audit_data(BASE, changes), "hydrant.pressure", "K").value == pytest.approx(
        119 - 1.1 * darcy(FLOW, 100, 100) - 98, abs=1e-3
    )


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({P + "closed": True}, "gap.disconnected"),
        ({P + "check_valve": True, P + "from": "H", P + "to": "R"}, "gap.disconnected"),
        (beyond("regulators", type="fcv", diameter_mm=100, flow_lps=2), "gap.flow-valve"),
    ],
)
def test_a_disconnected_solution_is_not_used(changes, reason):
    result = audit_data(BASE, changes)
    for rule, subject in (
        ("hydrant.pressure", "H"),
        ("pipe.velocity-max", "P"),
        ("pipe.pressure-positive", "P"),
    ):
        assert (finding(result, rule, subject).status, finding(result, rule, subject).note.key) == (
            "not_checked",
            reason,
        )


def test_an_unbalanced_solution_is_not_used():
    # Closing Q lowers the pressure at H, which opens Q again, for ever.
    controls = [
        {"link": "Q", "node": "H", "when": "above", "pressure_m": 46, "closed": True},
        {"link": "Q", "node": "H", "when": "below", "pressure_m": 46},
    ]
    found = finding(audit_data(BASE, {**LOOP, "network.controls": controls}), "hydrant.pressure", "K")
    assert (found.status, found.note.key) == ("not_checked", "gap.unbalanced")
