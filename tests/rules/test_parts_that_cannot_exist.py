"""What the tables of cases cannot show about walls, air inlets, bends and reducing valves."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import audit, load_design, load_pack, stuck_open
from auditor.remedies.additions import additions
from auditor.testing import changed, design_from
from tests import strategies
from tests.rules.cases import drip
from tests.rules.cases.air_inlets import SUMMIT
from tests.rules.cases.base import BASE, H, P, branch
from tests.rules.cases.plausibility import wall
from tests.support import PACK, ROOT, audit_data, context_of, finding, judge_data, split_pipe, write


def test_an_agencys_own_stress_for_steel_decides_and_needs_no_word(tmp_path):
    rules = {"pipe.wall": {"limits": {"stress_mpa": {"steel": 100}}}}
    pack = load_pack(write(tmp_path / "pack.yaml", {"name": "agency", "extends": "gr-1977", "rules": rules}))
    design = design_from(changed(BASE, wall(1, material="steel")))
    found = finding(audit(design, pack=pack, select=["pipe.wall"]), "pipe.wall")
    assert (found.status, found.limit, found.rests_on) == ("pass", pytest.approx(0.98 * 110 / 201), ())


@pytest.mark.parametrize("rule", ["pipe.wall", "input.range"])
def test_a_limit_that_a_pack_may_leave_out_defaults_to_the_built_in_one(rule):
    bound = PACK.rules[rule]
    defaults = {name: value for name, value in bound.rule.limits.items() if value is not None}
    assert defaults
    assert defaults == {name: bound.info.limits[name] for name in defaults}


@pytest.mark.parametrize(
    ("changes", "size"),
    [
        # A fall of 80 m in 100 draws 71 L/s through 100 mm, which needs 28 mm.
        ({**SUMMIT, **branch("K", "H", 30)}, 50),
        ({H + "elevation_m": 110, P + "inner_diameter_mm": 20}, 20),
    ],
    ids=["steep", "narrow"],
)
def test_the_inlet_that_a_repair_adds_admits_the_burst_and_fits_the_pipe(changes, size):
    data = changed(BASE, {**changes, H + "air_valve": True})
    unsized = finding(audit_data(data, select=["air.inlet"]), "air.inlet")
    (remedy,) = additions(unsized, context_of(data))
    assert dict(remedy.changes)["network", "nodes", "H", "air_inlet_mm"] == size
    after = audit_data(data, dict(remedy.changes), select=["air.inlet", "input.range"])
    assert [each.status for each in after.findings if each.subject == "H"] == ["pass", "pass"]


@given(strategies.networks(), st.data())
def test_splitting_a_pipe_changes_no_burst(network, data):
    for node in network["nodes"]:
        node |= {"air_valve": True, "air_inlet_mm": 5}
    pipe = data.draw(st.sampled_from(network["pipes"]))
    split = split_pipe(network, pipe["id"], data.draw(st.integers(0, pipe["length_m"] - 1)) + 0.5)
    before, after = (
        {
            found.subject: found.limit
            for found in audit_data({"network": each}, select=["air.inlet"], tables=False).findings
            if found.kind == "node"
        }
        for each in (network, split)
    )
    assert {name: after[name] for name in before} == pytest.approx(before)


@given(strategies.networks(modes=["fixed"]), st.data())
def test_a_stuck_valve_gives_the_static_heads_of_one_that_is_held_open(network, data):
    pipes = data.draw(
        st.lists(st.sampled_from(network["pipes"]), min_size=1, max_size=4, unique_by=lambda pipe: pipe["id"])
    )
    network["regulators"] = []
    for pipe in pipes:
        inlet = next(node for node in network["nodes"] if node["id"] == pipe["to"])
        name, setting = f"above-{pipe['id']}", data.draw(st.integers(5, 60))
        network["nodes"].append({"id": name, "elevation_m": inlet["elevation_m"]})
        ends = {"id": f"X{pipe['id']}", "from": name, "to": pipe["to"]}
        network["regulators"].append({**ends, "type": "prv", "diameter_mm": 100, "pressure_m": setting})
        pipe["to"] = name
    study = context_of({"network": network}).network
    risen = stuck_open(study, study.network.regulators[0]).heads
    network["regulators"][0]["open"] = True
    opened = context_of({"network": network}).network
    assert {name: risen.get(name, study.static_head_at(name)) for name in study.nodes} == pytest.approx(
        {name: opened.static_head_at(name) for name in study.nodes}
    )


def test_no_repair_builds_a_wall_to_the_generous_stress():
    design = load_design(ROOT / "tests/data/faults/events/thin-wall-steel.yaml")
    (remedy,) = finding(audit(design, pack=PACK, select=["pipe.wall"]), "pipe.wall").remedies
    assert (remedy.text.key, remedy.changes) == ("remedy.makers-wall", ())


def test_a_finding_on_a_regulator_points_to_its_line():
    path = ROOT / "tests/data/faults/events/prv-tiny.yaml"
    found = finding(audit(load_design(path), pack=PACK, select=["input.range"]), "input.range", "X")
    assert "diameter_mm: 15" in path.read_text(encoding="utf-8").splitlines()[found.place.line - 1]


@pytest.mark.parametrize(("rise", "warned"), [(2, [(2, 5)]), (5, [])])
def test_a_main_that_ends_below_the_water_of_its_borehole_lacks_the_riser(rise, warned):
    pump = {**drip.PUMP, "suction_lift_m": -5, "suction_length_m": 0}
    main = {"length_m": 50, "inner_diameter_mm": 100, "roughness_mm": 0.1, "rise_m": rise}
    block = {**drip.BLOCK, "available_head_m": None, "pump": pump, "yield_lps": 5, "main": main}
    result = judge_data({"drip_blocks": [block]}, select=["input.range"])
    assert [(each.value, each.limit) for each in result.findings if each.status == "warn"] == warned
