"""Causes, and `fix`."""

import copy
import difflib
import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import audit, design_from, load_design, load_pack
from auditor.writing.in_place import NotInText, edited
from reports.json_result import result_json
from tests.support import (
    DISTRICT,
    FAULTY,
    STARTER,
    audit_data,
    audit_of,
    context_of,
    data_of,
    finding,
    judge_data,
    run,
    write,
)

BUILT = (
    "diameter_mm",
    "class_atm",
    "air_",
    "bearing_area_m2",
    "pressure_atm",
    "_lateral_m",
    "_laterals_m",
    "volume_m3",
)


def planted(seed):
    """The example district with one fault of each of four kinds, on elements drawn at random."""
    chance, data = random.Random(seed), data_of(DISTRICT)
    network = data["network"]

    def any_of(records, test=lambda _: True):
        return chance.choice([each for each in records if test(each)])

    def narrow():
        any_of(
            network["pipes"], lambda pipe: pipe["id"][0] == "P" and 200 <= pipe["outer_diameter_mm"] <= 250
        )["outer_diameter_mm"] = 110

    def weak():
        any_of(network["pipes"], lambda pipe: pipe["id"][0] == "P")["class_atm"] = 6

    def no_air_valve():
        point = any_of(
            (point for pipe in network["pipes"] for point in pipe.get("profile", ())),
            lambda each: each.get("air_valve"),
        )
        for key in ("air_valve", "air_orifice_mm", "air_inlet_mm"):
            point.pop(key, None)

    def small_block():
        any_of(network["anchors"])["bearing_area_m2"] = 0.02

    def low_test():
        any_of(network["pressure_tests"]["sections"])["pressure_atm"] = 5

    for plant in chance.sample([narrow, weak, no_air_valve, small_block, low_test], 4):
        plant()
    return data


def pipe_cost(data):
    ctx = context_of(data)
    return ctx.prices.cost(ctx.network.outwards)


def fixed(tmp_path, data, *options):
    done = run("fix", write(tmp_path / "old.yaml", data), "-o", tmp_path / "new.yaml", "--force", *options)
    return done, data_of(tmp_path / "new.yaml")


def failures(data):
    return {(each.rule, each.subject) for each in judge_data(data).findings if each.status == "fail"}


@pytest.mark.parametrize("seed", range(2))
def test_planted_faults_give_about_as_many_causes_and_are_mended_at_little_cost(tmp_path, seed):
    data = planted(seed)
    causes = [each for each in audit_data(data, causes=True).causes if each.clears[0].status == "fail"]
    assert 3 <= len(causes) <= 5
    done, new = fixed(tmp_path, data)
    assert done.exit_code == 0
    assert pipe_cost(new) <= 1.1 * pipe_cost(data_of(DISTRICT))


def test_the_faulty_example_has_a_cause_for_each_fault_and_the_worst_first():
    causes = json.loads(result_json(audit_of(FAULTY)))["causes"]
    failing = [each for each in causes if each["status"] == "fail"]
    assert len(failing) == FAULTY.read_text().count("# fault")
    assert [each["consequence"] for each in failing] == ["bursting"] * 4 + ["water"] + ["durability"] * 3


@settings(max_examples=8)
@given(
    st.lists(
        st.tuples(st.integers(0, 9), st.sampled_from([63, 90, 140, 315]), st.sampled_from([6, 10])),
        max_size=2,
    ),
    st.sampled_from([0, 0, 15, 60]),
)
def test_fix_adds_no_failure_and_changes_only_what_is_built(tmp_path_factory, sizes, drop):
    data = data_of(STARTER)
    pipes = data["network"]["pipes"]
    for at, size, class_atm in sizes:
        pipes[at % len(pipes)] |= {"outer_diameter_mm": size, "class_atm": class_atm}
    data["network"]["hydrant_defaults"]["required_pressure_m"] += drop
    before = failures(data)
    _, new = fixed(tmp_path_factory.mktemp("fix"), copy.deepcopy(data))
    assert failures(new) <= before
    assert before or new == data
    assert without_what_is_built(new) == without_what_is_built(data)


def without_what_is_built(value):
    if isinstance(value, dict):
        kept = (key for key in value if key != "anchors" and not any(each in key for each in BUILT))
        return {key: without_what_is_built(value[key]) for key in kept}
    return [*map(without_what_is_built, value)] if isinstance(value, list) else value


def test_a_compliant_design_comes_back_byte_for_byte(tmp_path):
    assert run("fix", STARTER, "-o", tmp_path / "new.yaml").exit_code == 0
    assert (tmp_path / "new.yaml").read_bytes() == STARTER.read_bytes()


def test_only_the_changed_lines_differ_and_the_input_is_never_written_over(tmp_path):
    old = tmp_path / "old.yaml"
    old.write_bytes(text := STARTER.read_bytes().replace(b"class_atm: 10", b"class_atm: 6"))
    assert run("fix", old, "-o", old, "--force").exit_code == 2
    assert old.read_bytes() == text
    assert run("fix", old, "-o", tmp_path / "new.yaml").exit_code == 0
    lines = difflib.ndiff(*(path.read_text().splitlines() for path in (old, tmp_path / "new.yaml")))
    added = [line for line in lines if line.startswith("+")]
    assert len(added) == len(load_design(old).network.pipes)
    assert all("class_atm: 10" in line for line in added)


def test_what_cannot_be_mended_is_told_with_its_reason(tmp_path):
    data = data_of(STARTER)
    data["network"]["hydrant_defaults"]["required_pressure_m"] = 95
    done, _ = fixed(tmp_path, data)
    assert done.exit_code == 1
    assert "Not mended:\n  hydrant.pressure" in done.stdout


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("p: [{id: A, d: 1}]  # why\n", "p: [{id: A, d: 2}]  # why\n"),
        ("p: [{id: A}]\n", "p: [{id: A, d: 2}]\n"),
        ("p:\r\n- id: A\r\n  d: 1 # why\r\n", "p:\r\n- id: A\r\n  d: 2 # why\r\n"),
        ('{"p": [{"id": "A"}]}', '{"p": [{"id": "A", "d": 2}]}'),
    ],
)
def test_a_value_is_set_in_place(old, new):
    assert edited(old, [(("p", "A", "d"), 2)], as_json=old[0] == "{") == new


def test_a_value_in_a_table_is_not_in_the_text():
    with pytest.raises(NotInText):
        edited("p: pipes.csv", [(("p", "A", "d"), 2)], as_json=False)


def test_findings_whose_remedy_was_not_sought_say_so_and_follow_the_other_causes(monkeypatch):
    """Only a higher class clears these surges: at rest the hydrants already stand above 6 atm."""
    data = data_of(STARTER)
    data["network"]["pipe_defaults"]["class_atm"] = 6
    data["network"]["sources"][0] |= {"head_m": 165, "max_head_m": 165}
    rules = ["surge.hydrant", "pipe.class-static"]
    assert audit_data(data, select=rules[:1], causes=True).causes[0].remedy.changes
    monkeypatch.setattr("auditor.engine.running._FOR_A_RULES_REMEDIES", 0)
    monkeypatch.setattr("auditor.engine.causes._FOR_AN_AUDIT", 0)
    causes = audit_data(data, select=rules, causes=True).causes
    surges = [each for cause in causes for each in cause.clears if each.rule == rules[0]]
    assert "remedy.none" not in {remedy.text.key for each in surges for remedy in each.remedies}
    assert "remedy.not-searched" in {remedy.text.key for each in surges for remedy in each.remedies}
    assert len(causes[-1].clears) > len(causes[0].clears)
    assert [cause.remedy is None for cause in causes] == [False] * (len(causes) - 1) + [True]


def chain(*rows):
    """From a reservoir at 150 m. A row is a pipe's length and size, and its end's level and draw."""
    names = ["R", *(f"N{at}" for at in range(len(rows)))]
    nodes = [{"id": f"N{at}", "elevation_m": row[2], "demand_lps": row[3]} for at, row in enumerate(rows)]
    pipes = [
        {
            "id": f"P{at}",
            "from": names[at],
            "to": names[at + 1],
            "length_m": row[0],
            "outer_diameter_mm": row[1],
        }
        for at, row in enumerate(rows)
    ]
    return {
        "network": {
            "local_loss_percent": 10,
            "demand": {"mode": "fixed"},
            "sources": [{"node": "R", "head_m": 150, "max_head_m": 150}],
            "pipe_defaults": {"material": "pvc", "class_atm": 10, "roughness_mm": 0.1},
            "nodes": [{"id": "R", "elevation_m": 145}, *nodes],
            "pipes": pipes,
        }
    }


def test_a_surge_that_no_class_or_closing_time_clears_gets_a_wider_pipe():
    data = chain((600, 160, 74.9, 8), (900, 90, 65.8, 8))
    (remedy,) = finding(audit_data(data, select=["surge.hydrant"]), "surge.hydrant", "N1").remedies
    ((path, size),) = remedy.changes
    assert path == ("network", "pipes", "P1", "outer_diameter_mm")
    wider = audit_data(data, {"network.pipes.P1.outer_diameter_mm": size}, select=["surge.hydrant"])
    assert finding(wider, "surge.hydrant", "N1").status == "pass"


def test_a_cause_says_if_its_change_would_fail_a_simulated_surge_that_now_passes():
    data, rules = chain((600, 200, 84.8, 8), (900, 200, 68, 5)), ["pipe.velocity-min", "surge.simulated"]
    result = audit_data(data, select=rules, causes=True)
    remedy = next(each.remedy for each in result.causes if each.clears[0].subject == "P1")
    after = audit_data(data, {"network.pipes.P1.outer_diameter_mm": remedy.changes[0].value}, select=rules)
    assert [finding(each, rules[1], "P1").status for each in (result, after)] == ["pass", "fail"]
    assert (rules[1], "pipe", "P1") in {each.key for each in result.side_effects[remedy.key]}


def test_the_air_valve_for_a_valve_is_named_by_its_node():
    data = chain((600, 160, 100, 8), (300, 125, 90, 8))
    result = audit_data(data, {"network.valves": [{"id": "V", "pipe": "P0"}]}, select=["air.grade-break"])
    assert finding(result, "air.grade-break", "V").remedies[0].text.params == {"owner": "N0"}


@pytest.mark.parametrize("is_located", [False, True])
def test_the_result_says_when_bends_were_not_looked_for(is_located):
    data = chain((600, 160, 100, 8))
    for at, node in enumerate(data["network"]["nodes"] if is_located else ()):
        node |= {"x_m": 590 * at, "y_m": 0}
    said = {each.key for each in audit_data(data, select=["anchor.thrust"]).assumptions}
    assert ("assume.no-bends" in said) != is_located


def test_a_change_clears_nothing_of_a_rule_that_it_halts(tmp_path):
    (tmp_path / "halting.py").write_text(
        "from auditor import NotChecked, at_most, rule, subjects\n"
        "def nodes(ctx):\n"
        "    if ctx.network.pipes['P0'].outer_diameter_mm > 90:\n"
        "        raise NotChecked('too wide to tell')\n"
        "    return ctx.network.nodes.values()\n"
        "low = rule('local.low', over=subjects.nodes._replace(select=nodes))(\n"
        "    lambda node, ctx: at_most(node.elevation_m, 0)\n"
        ")\n"
    )
    pack, rules = load_pack(plugins=[tmp_path / "halting.py"]), ["pipe.velocity-max", "local.low"]
    result = audit(design_from(chain((600, 90, 100, 12))), pack=pack, select=rules)
    (widening,) = (cause for cause in result.causes if cause.remedy)
    assert [each.rule for each in widening.clears] == ["pipe.velocity-max"]
