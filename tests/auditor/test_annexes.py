"""The proposed test schedule and the coverage of clauses."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given

from tests import strategies
from tests.rules.cases.base import BASE, SOURCE, H, P, branch
from tests.support import DISTRICT, PACK, SMALL, WORKED, audit_data, data_of, judge_data


def levels_along(network, stretch):
    """The axis levels within a stretch, worked out from the raw data."""
    nodes = {node["id"]: node["elevation_m"] for node in network["nodes"]}
    pipe = next(each for each in network["pipes"] if each["id"] == stretch.pipe)
    points = [(point["chainage_m"], point["elevation_m"]) for point in pipe.get("profile", ())]
    chainages, levels = zip(
        (0, nodes[pipe["from"]]), *points, (pipe["length_m"], nodes[pipe["to"]]), strict=True
    )
    ends = [
        each if stretch.start_node == pipe["from"] else pipe["length_m"] - each
        for each in (stretch.start_m, stretch.end_m)
    ]
    return list(
        np.interp([*ends, *(each for each in chainages if min(ends) < each < max(ends))], chainages, levels)
    )


def assert_satisfies_the_circular(network):
    sections = audit_data({"network": network}, select=["test.factor"]).test_schedule
    for section in sections:
        levels = [level for stretch in section.stretches for level in levels_along(network, stretch)]
        static = (network["sources"][0]["max_head_m"] - min(levels)) / 10
        assert sum(stretch.end_m - stretch.start_m for stretch in section.stretches) <= 550
        assert section.pressure_atm >= 1.5 * static - 1e-9
        assert section.pressure_atm - (max(levels) - min(levels)) / 10 >= 1.4 * static - 1e-9
    for pipe in network["pipes"]:
        spans = sorted(
            (each.start_m, each.end_m)
            for section in sections
            for each in section.stretches
            if each.pipe == pipe["id"]
        )
        assert (spans[0][0], spans[-1][1]) == (0, pipe["length_m"])
        assert all(before[1] == after[0] for before, after in pairwise(spans))


@given(strategies.networks())
def test_the_schedule_covers_every_metre_and_satisfies_the_circular(network):
    assert_satisfies_the_circular(network)


@pytest.mark.parametrize("path", [DISTRICT, SMALL], ids=lambda path: path.name)
def test_the_schedules_of_the_examples(path):
    assert_satisfies_the_circular(data_of(path)["network"])


def lengths(changes):
    return [section.length_m for section in audit_data(BASE, changes).test_schedule]


def test_gentle_ground_gives_sections_of_about_500_m():
    assert lengths({P + "length_m": 1500}) == [500, 500, 500]
    assert lengths({**branch("K", "H", 98, length=400), **branch("L", "K", 97, length=300)}) == [500, 300]


def test_steep_ground_shortens_them():
    # At 50 m of static head a section may span only about 5 m of level: 250 m at 20 ‰.
    steep = audit_data(BASE, {P + "length_m": 1500, H + "elevation_m": 70}).test_schedule
    assert 250 <= steep[0].length_m <= 278
    assert all(section.pressure_atm == pytest.approx(1.5 * section.static_atm, abs=0.01) for section in steep)


def test_a_pipe_too_weak_for_its_test_is_named():
    assert audit_data(BASE, {P + "class_atm": 4}).test_schedule[0].overloaded == ("P",)


def test_no_schedule_without_a_static_head():
    assert audit_data(BASE, {SOURCE + "pump": {}, SOURCE + "max_head_m": None}).test_schedule == ()


def coverage(path, **options):
    return {row.clause: row for row in judge_data(data_of(path), **options).coverage}


def test_every_clause_and_every_rule_of_the_circular_is_listed():
    older = {name: entry for name, entry in PACK.clauses.items() if entry.about in ("network", "fields")}
    assert {clause.partition(".")[0] for clause in older} == {f"§{number}" for number in range(1, 15)} | {"T"}
    listed = {rule for entry in older.values() for rule in entry.rules}
    assert listed == {rule for rule, bound in PACK.rules.items() if bound.info.clause.startswith("§")}
    others = {rule for name, entry in PACK.clauses.items() if name not in older for rule in entry.rules}
    assert others == {rule for rule in PACK.rules if rule.startswith(("drip.", "reel."))}
    for clause, entry in PACK.clauses.items():
        assert f"clause.{clause}" in PACK.words
        assert (f"judge.{clause}" in PACK.words) == entry.judgement


def test_each_status_of_coverage():
    rows = coverage(SMALL)
    statuses = {clause: rows[clause].status for clause in ("§4", "§9.1", "§11", "§14.3", "§5.2", "§5.1.2")}
    assert statuses == {
        "§4": "checked",
        "§9.1": "not_checked",
        "§11": "judgement",
        "§14.3": "not_applicable",
        "§5.2": "judgement",
        "§5.1.2": "not_checked",
    }
    assert rows["§4"].outcome == "fail"
    assert [reason.params["key"] for reason in rows["§9.1"].reasons] == ["ground_m", "soil"]


def test_a_clause_with_a_rule_switched_off_is_not_checked():
    assert coverage(DISTRICT, ignore=["pipe.velocity-min"])["§4"].status == "not_checked"


def test_the_circular_does_not_apply_to_a_field():
    assert {row.status for clause, row in coverage(WORKED).items() if clause != "T"} == {"not_applicable"}


@given(strategies.networks())
def test_the_schedule_overstresses_no_pipe_that_passes_its_rule(network):
    network["pressure_tests"] = {"factor": 1.5}
    result = audit_data({"network": network}, select=["test.pipe-strength"])
    passing = {each.subject for each in result.findings if each.status == "pass"}
    classes = {pipe["id"]: pipe["class_atm"] for pipe in network["pipes"]}
    for section in result.test_schedule:
        for stretch in (each for each in section.stretches if each.pipe in passing):
            seen = section.pressure_atm - (min(levels_along(network, stretch)) - section.lowest_m) / 10
            assert seen <= 1.5 * classes[stretch.pipe] + 1e-6
