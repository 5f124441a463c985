import copy
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import InputError, audit, load_design
from tests import strategies
from tests.support import PACK, audit_data, essence, judge, judge_data, write
from tests.working import assert_can_be_redone

FEW = settings(max_examples=settings().max_examples // 3)
"""For those that simulate the surges of each example."""


@FEW
@given(strategies.designs(), st.randoms(use_true_random=False))
def test_order_of_elements_changes_nothing(data, random):
    shuffled = copy.deepcopy(data)
    network = shuffled["network"]
    for elements in (network["nodes"], network["pipes"], network["pressure_tests"]["sections"][0]["pipes"]):
        random.shuffle(elements)
    assert essence(judge_data(shuffled)) == essence(judge_data(data))


@FEW
@given(strategies.designs(), st.randoms(use_true_random=False))
def test_swapping_from_and_to_changes_nothing(data, random):
    swapped = copy.deepcopy(data)
    for pipe in swapped["network"]["pipes"]:
        if random.random() < 0.6:
            pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
            for point in pipe.get("profile", ()):
                point["chainage_m"] = pipe["length_m"] - point["chainage_m"]
    assert essence(judge_data(swapped)) == essence(judge_data(data))


@FEW
@given(strategies.designs())
def test_yaml_and_json_agree(data):
    with tempfile.TemporaryDirectory() as folder:
        from_yaml = judge(load_design(write(Path(folder, "design.yaml"), data)))
    assert essence(from_yaml) == essence(judge_data(data))


@FEW
@given(strategies.designs())
def test_each_rule_alone_finds_what_it_finds_in_a_full_run(data):
    with tempfile.TemporaryDirectory() as folder:
        design = load_design(write(Path(folder, "design.yaml"), data))
    alone = [
        finding
        for rule in PACK.rules
        for finding in audit(
            design, pack=PACK, select=[rule], tables=False, drawings=False, causes=False
        ).findings
    ]
    assert alone == list(audit(design, pack=PACK, causes=False).findings)


@given(strategies.designs())
def test_no_rule_crashes_and_every_working_can_be_redone(data):
    result = audit_data(data)
    assert not result.counts["error"]
    for finding in result.findings:
        assert_can_be_redone(finding)


@given(strategies.networks(), st.data())
def test_a_larger_bore_never_lowers_a_pressure(network, data):
    pipe = data.draw(st.sampled_from(network["pipes"]))
    wider = {f"network.pipes.{pipe['id']}.outer_diameter_mm": 400}
    before, after = (
        judge_data({"network": network}, changes, select=["pipe.*"]).pipes for changes in ({}, wider)
    )
    for narrow, wide in zip(before, after, strict=True):
        assert wide.loss_m <= narrow.loss_m
        assert wide.end_pressure_m >= narrow.end_pressure_m


def paths_in(node, path=()):
    for key, child in (
        node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    ):
        if isinstance(node, dict):
            yield (*path, key)
        yield from paths_in(child, (*path, key))


# The rulebook's fallbacks, and the keys whose removal takes away the very thing that failed.
FALLBACKS = {"water", "temperature_c", "max_head_m"}
ELEMENTS = {"network", "fields", "profile", "sections"}


@FEW
@given(strategies.designs(), st.data())
def test_removing_a_key_never_clears_a_failure(design, data):
    failed = {(each.rule, each.subject) for each in judge_data(design).findings if each.status == "fail"}
    paths = [path for path in paths_in(design) if path[-1] not in FALLBACKS | ELEMENTS]
    for path in data.draw(st.lists(st.sampled_from(paths), min_size=8, max_size=8)):
        try:
            after = judge_data(design, {".".join(map(str, path)): None}, tables=False)
        except InputError:
            continue
        statuses = {(each.rule, each.subject): each.status for each in after.findings}
        for rule, subject in failed:
            status = statuses.get((rule, subject)) or statuses.get((rule, "network"))
            unneeded = (rule, status) == ("test.factor", "not_applicable")  # every pipe is in a section
            if status not in ("fail", "not_checked") and not unneeded:
                pytest.fail(f"without {path}, {rule} on {subject} is {status}")
