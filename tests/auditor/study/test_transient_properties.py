"""What must not change a simulated surge, on whole synthetic designs."""

import copy

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.hydraulics.transient import simulate
from tests.support import context_of, split_pipe

QUICK = settings(max_examples=12)


@st.composite
def networks(draw):
    """A station and a falling tree, far enough above vapour pressure for its extremes to be smooth."""
    nodes, pipes = [{"id": "N0", "elevation_m": 100}], []
    for number in range(1, draw(st.integers(2, 6))):
        start = nodes[draw(st.integers(max(number - 2, 0), number - 1))]
        nodes.append(
            {
                "id": f"N{number}",
                "elevation_m": start["elevation_m"] - draw(st.integers(1, 8)),
                "demand_lps": draw(st.integers(2, 5)),
            }
        )
        length, bore = draw(st.integers(150, 900)), draw(st.sampled_from([160, 200, 250]))
        pipes.append(
            {
                "id": f"P{number}",
                "from": start["id"],
                "to": f"N{number}",
                "length_m": length,
                "outer_diameter_mm": bore,
            }
        )
    return {
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "pipe_defaults": {"material": "pvc", "class_atm": 16, "roughness_mm": 0.1},
        "sources": [{"node": "N0", "head_m": 170, "max_head_m": 175, "pump": {"suction_lift_m": 0}}],
        "air_vessels": draw(
            st.sampled_from([[], [{"id": "AV", "node": "N0", "volume_m3": 5, "air_volume_m3": 0.5}]])
        ),
        "nodes": nodes,
        "pipes": pipes,
    }


def events(network):
    ctx = context_of({"network": network})
    return [ctx.trips[0].transient, *ctx.closures.transients]


def assert_alike(network, other, rise=0):
    names = [node["id"] for node in network["nodes"]]
    for one, another in zip(events(network), events(other), strict=True):
        heads = np.array([one.at_node(name) for name in names])
        assert np.array([another.at_node(name) for name in names]) - rise == pytest.approx(
            heads, abs=0.03 * np.ptp(heads, axis=1).max()
        )


@QUICK
@given(networks())
def test_no_event_changes_nothing(network):
    trip, closure, *_ = (each.case.event for each in events(network))
    still = [
        trip._replace(pumps=(trip.pumps[0]._replace(run_down=np.inf),), duration=10),
        closure._replace(draws=(closure.draws[0]._replace(closing=np.inf),), duration=10),
    ]
    assert max((run.highest - run.lowest).max() for run in simulate(still, 0.05)) < 0.005


@QUICK
@given(networks())
def test_raising_the_datum(network):
    other = copy.deepcopy(network)
    for node in other["nodes"]:
        node["elevation_m"] += 1500
    other["sources"][0] |= {"head_m": 1670, "max_head_m": 1675}
    assert_alike(network, other, 1500)


@QUICK
@given(networks())
def test_reversing_pipes(network):
    pipes = [{**pipe, "from": pipe["to"], "to": pipe["from"]} for pipe in network["pipes"]]
    assert_alike(network, {**network, "pipes": pipes})


@QUICK
@given(networks(), st.floats(0.5, 149))
def test_splitting_a_pipe(network, distance):
    assert_alike(network, split_pipe(network, network["pipes"][-1]["id"], distance))


@QUICK
@given(networks(), st.sampled_from([150, 300, 600]))
def test_a_header_of_two_metres(network, bore):
    other = copy.deepcopy(network)
    header = {"material": "steel", "inner_diameter_mm": bore, "wall_mm": 6}
    other["nodes"].append({"id": "X", "elevation_m": 100})
    other["pipes"][0]["from"] = "X"
    other["pipes"].append({"id": "header", "from": "N0", "to": "X", "length_m": 2, **header})
    assert_alike(network, other)


@QUICK
@given(st.integers(300, 2500), st.floats(0.5, 1.5), st.floats(0.2, 2), st.floats(1.2, 4))
def test_a_larger_vessel_never_deepens_the_downsurge(length, speed, air, times):
    def lowest(air):
        network = {
            "local_loss_percent": 0,
            "demand": {"mode": "fixed"},
            "sources": [
                {"node": "S", "head_m": 60 + length * 0.004 * speed**2, "max_head_m": 90, "pump": {}},
                {"node": "T", "head_m": 60},
            ],
            "nodes": [{"id": "S", "elevation_m": 0}, {"id": "T", "elevation_m": 20}],
            "pipes": [
                {
                    "id": "P",
                    "from": "S",
                    "to": "T",
                    "length_m": length,
                    "inner_diameter_mm": 200,
                    "roughness_mm": 0.1,
                    "wave_speed_ms": 900,
                }
            ],
            "air_vessels": [{"id": "AV", "node": "S", "volume_m3": 50, "air_volume_m3": air}],
        }
        return context_of({"network": network}).trips[0].transient.at_node("S")[0]

    assert lowest(air) <= lowest(times * air) < 60
