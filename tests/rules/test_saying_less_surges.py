"""A vaguer description of the same works never mends a surge, and more protection never breaks one."""

from hypothesis import given
from hypothesis import strategies as st

from auditor.testing import changed
from tests.rules.test_saying_less_steady import SOURCE, designs, few, link, statuses
from tests.support import context_of

SURGES = ["surge.simulated", "surge.pump-trip", "surge.hydrant", "surge.valve", "pipe.collapse"]
CLASSES = st.sampled_from([6, 10, 12.5])


def both(data, changes, rules):
    return (statuses(context_of(data, edits), rules) for edits in ({}, changes))


def mended(data, changes, rules=SURGES):
    before, after = both(data, changes, rules)
    return [name for name in before if before[name] == "fail" and after.get(name) == "pass"]


@few
@given(designs(["fixed"], pumped=False, tank=True), CLASSES)
def test_deleting_the_valve_of_a_tank(data, class_atm):
    """The hydrants draw so little that the tank fills, and only then is its valve implied."""
    for node in data["network"]["nodes"][1:-1]:
        node["demand_lps"] = 0.5
    data = changed(data, {"network.pipes.inlet.class_atm": class_atm, "network.pipes.inlet.length_m": 1500})
    listed = changed(data, {"network.valves": [{"id": "V", "pipe": "inlet", "node": "T"}]})
    assert mended(listed, {"network.valves": []}) == []


@few
@given(designs(["fixed"], pumped=False, tank=False), st.integers(0, 3))
def test_deleting_the_valve_that_a_control_shuts(data, number):
    pipes = data["network"]["pipes"]
    pipe = pipes[number % len(pipes)]["id"]
    control = {"link": pipe, "node": "N1", "when": "above", "pressure_m": 900, "closed": True}
    listed = changed(data, {"network.controls": [control], "network.valves": [{"id": "V", "pipe": pipe}]})
    assert mended(listed, {"network.valves": []}) == []


@few
@given(designs(["fixed"], pumped=False, tank=False), st.integers(2, 4), st.integers(1, 10))
def test_drawing_one_hydrant_as_several(data, count, metres):
    node, changes = data["network"]["nodes"][1], {}
    node["demand_lps"] *= 3
    feeder = {key: data["network"]["pipes"][0][key] for key in ("outer_diameter_mm", "class_atm")}
    names = [node["id"], *(f"S{number}" for number in range(1, count))]
    for name in names:
        changes[f"network.nodes.{name}"] = node | {"id": name, "demand_lps": node["demand_lps"] / count}
    for name in names[1:]:
        changes[f"network.pipes.{name}"] = link(name, node["id"], name) | feeder | {"length_m": metres}
    assert mended(data, changes) == []


@few
@given(designs(["fixed"], pumped=True, tank=False), st.integers(101, 400))
def test_moving_two_stations_apart(data, metres):
    """The main stays as it is, and only the pipe between the stations grows."""
    first = data["network"]["sources"][0]
    data["network"]["nodes"].append({"id": "W", "elevation_m": 100})
    data["network"]["sources"].append(first | {"node": "W"})
    data["network"]["pipes"].append(link("well", "W", "N0") | {"length_m": 20, "class_atm": 16})
    assert mended(data, {"network.pipes.well.length_m": metres}, ["surge.pump-trip"]) == []


@few
@given(designs(["fixed", "on_demand"], pumped=None), st.integers(1, 40))
def test_raising_the_highest_level(data, metres):
    highest = data["network"]["sources"][0]["max_head_m"]
    assert mended(data, {SOURCE + "max_head_m": highest + metres}) == []


@few
@given(designs(["fixed"], pumped=True), st.sampled_from([0.05, 0.3, 2]), st.booleans(), st.integers(2, 20))
def test_a_larger_vessel_with_the_same_air(data, air, closes, times):
    vessel = {
        "id": "AV",
        "node": "N0",
        "volume_m3": 1.5 * air,
        "air_volume_m3": air,
        "closes_when_empty": closes,
    }
    before, after = both(
        changed(data, {"network.air_vessels": [vessel]}),
        {"network.air_vessels.AV.volume_m3": times * air},
        [*SURGES, "surge.vessel-volume"],
    )
    assert [name for name in before if before[name] == "pass" and after[name] == "fail"] == []
