"""The network is audited, and not the way in which it was drawn."""

import copy
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.hydraulics import catalogue_sizes
from auditor.hydraulics.catalogue import WALLS
from auditor.study.surge import peaks
from tests import strategies
from tests.rules.cases.base import BASE, P
from tests.support import context_of, finding, judge_data, split_pipe

LOCAL = ["surge.hydrant", "pipe.class-*", "pipe.velocity-max", "pipe.wall"]


def surges(network):
    return judge_data({"network": network}, select=["surge.hydrant"], tables=False).findings


@st.composite
def protected(draw):
    network = draw(strategies.networks())
    names = st.sampled_from([node["id"] for node in network["nodes"]])
    valve = {"sealing_atm": 1, "flow_lps": 30}
    network["relief_valves"] = [
        {"id": f"S{number}", "node": node, "full_open_atm": draw(strategies.tenths(6, 14)), **valve}
        for number, node in enumerate(draw(st.lists(names, max_size=2)))
    ]
    network["air_vessels"] = [
        {"id": "V", "node": node, "volume_m3": 2, "air_volume_m3": 1}
        for node in draw(st.lists(names, max_size=1))
    ]
    return network


@given(protected(), st.data())
def test_splitting_a_pipe_changes_no_hydrants_surge(network, data):
    pipe = data.draw(st.sampled_from(network["pipes"]))
    split = split_pipe(network, pipe["id"], data.draw(st.integers(0, pipe["length_m"] - 1)) + 0.5)
    for before, after in zip(surges(network), surges(split), strict=True):
        assert (after.subject, after.status, after.relative_margin) == pytest.approx(
            (before.subject, before.status, before.relative_margin)
        )


def clear_failures(network):
    findings = judge_data({"network": network}, select=LOCAL, tables=False).findings
    return {
        (each.rule, each.subject)
        for each in findings
        if each.status == "fail" and each.relative_margin < -0.02
    }


def not_passing(network):
    findings = judge_data({"network": network}, select=LOCAL, tables=False).findings
    return {(each.rule, each.subject) for each in findings if each.status in ("fail", "not_checked")}


@given(strategies.networks(), st.data())
def test_two_metres_of_another_pipe_clear_no_failure(network, data):
    pipe = data.draw(st.sampled_from(network["pipes"]))
    other = {
        "class_atm": data.draw(st.sampled_from([10, 16])),
        "outer_diameter_mm": data.draw(st.sampled_from([32, 63, 160, 400])),
    }
    longer, end = copy.deepcopy(network), data.draw(st.sampled_from(["from", "to"]))
    level = next(node["elevation_m"] for node in network["nodes"] if node["id"] == pipe[end])
    longer["nodes"].append({"id": "X", "elevation_m": level})
    longer["pipes"][network["pipes"].index(pipe)][end] = "X"
    longer["pipes"].append(
        {**pipe, **other, "id": "PX", "from": "X", "to": pipe[end], "length_m": 2, "profile": None}
    )
    assert clear_failures(network) <= not_passing(longer)


@given(strategies.networks(), st.sampled_from(["air_vessels", "relief_valves"]), st.data())
def test_a_device_with_no_size_clears_no_failure(network, kind, data):
    device = {"id": "D", "node": data.draw(st.sampled_from(network["nodes"]))["id"]}
    assert clear_failures(network) <= not_passing({**network, kind: [device]})


@given(
    st.sampled_from([("pvc", 12.5), ("pe100", 8), ("pe80", 6.3)]),
    st.sampled_from([6, 10, 16, 25]),
    st.sampled_from(strategies.SIZES),
    st.floats(0.3, 0.97),
)
def test_a_wall_too_thin_for_its_class_is_never_compliant(plastic, class_atm, outer, share):
    material, stress = plastic
    wall = share * class_atm * outer / (20 * stress + class_atm)
    size = {
        "material": material,
        "class_atm": class_atm,
        "wall_mm": wall,
        "inner_diameter_mm": outer - 2 * wall,
    }
    assert finding(judge_data(BASE, {P + key: size[key] for key in size}), "pipe.wall").status == "fail"


@pytest.mark.parametrize("material", ["pvc", "pvc_en1452", "pe100", "ductile_iron"])
def test_every_catalogue_wall_suits_its_class(material):
    sizes = [(atm, size.outer_mm) for atm in WALLS[material] for size in catalogue_sizes(material, atm)]
    pipes = [
        {
            "id": number,
            "from": "R",
            "to": "H",
            "length_m": 9,
            "material": material,
            "class_atm": atm,
            "outer_diameter_mm": outer,
        }
        for number, (atm, outer) in enumerate(sizes)
    ]
    result = judge_data(
        BASE, {"network.pipes": pipes, "network.pressure_tests": None}, select=["pipe.wall"], tables=False
    )
    assert result.counts["pass"] == len(sizes)


@given(strategies.networks(modes=["fixed"], most_pipes=14))
def test_the_search_finds_what_a_walk_metre_by_metre_finds(network):
    for pipe in network["pipes"]:
        pipe["outer_diameter_mm"] = min(pipe["outer_diameter_mm"], 160)  # no bore is twice another
    ctx, levels = (
        context_of({"network": network}),
        {node["id"]: node["elevation_m"] for node in network["nodes"]},
    )
    feeders, static = {pipe["to"]: pipe for pipe in network["pipes"]}, network["sources"][0]["max_head_m"]
    for found in surges(network):
        way, flow, worst, behind = (
            [feeders[found.subject]],
            ctx.network.nodes[found.subject].demand_lps / 1000,
            0,
            0,
        )
        while way[0]["from"] in feeders:
            way.insert(0, feeders[way[0]["from"]])
        for pipe in way:
            _, wall, outer = next(
                each
                for each in catalogue_sizes("pvc", pipe["class_atm"])
                if each.outer_mm == pipe["outer_diameter_mm"]
            )
            area, speed = (
                math.pi * (outer - 2 * wall) ** 2 / 4e6,
                math.sqrt(0.00981 / (1 / 2.08e8 + (outer - 2 * wall) / wall / 3e8)),
            )
            points = [
                (0, levels[pipe["from"]]),
                *(each.values() for each in pipe.get("profile", ())),
                (pipe["length_m"], levels[pipe["to"]]),
            ]
            along = np.arange(0, pipe["length_m"] + 0.1, 0.25)
            rise = flow / 9.81 * np.minimum(speed / area, 2 * (behind + along / area) / 3)
            pressures = static - np.interp(along, *zip(*points, strict=True)) + rise
            worst, behind = (
                max(worst, pressures.max() / 10 / pipe["class_atm"]),
                behind + pipe["length_m"] / area,
            )
        assert found.value / found.limit == pytest.approx(worst, rel=1e-3)


@pytest.mark.parametrize("fall", [0.002, 0, -0.002], ids=["falling", "level", "rising"])
def test_the_work_on_a_chain_grows_with_its_length(fall, monkeypatch):
    def work(count):
        nodes = [
            {
                "id": n,
                "elevation_m": 90 - fall * n,
                "demand_lps": n and 5 + n % 97 / 9,
                "closing_time_s": 2 + n % 89 / 20,
            }
            for n in range(count + 1)
        ]
        pipes = [{"id": n, "from": n, "to": n + 1, "length_m": 20} for n in range(count)]
        defaults = {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 125}
        ctx = context_of(
            {
                "network": {
                    "sources": [{"node": 0, "head_m": 150}],
                    "nodes": nodes,
                    "pipes": pipes,
                    "pipe_defaults": defaults,
                }
            }
        )
        calls.clear()
        for node in ctx.design.network.nodes[1:]:
            ctx.surge.peaks(ctx.surge.closing(node), 0)
        return len(calls)

    calls, ceiling = [], peaks._ceiling
    monkeypatch.setattr(peaks, "_ceiling", lambda *given: calls.append(0) or ceiling(*given))
    assert work(5000) < 8 * work(1000)
