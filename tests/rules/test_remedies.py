"""Each remedy is applied to the design's own data, which is then read and audited afresh."""

import pytest
from hypothesis import given, settings

from auditor.testing import changed
from tests import strategies
from tests.rules.cases import gathered
from tests.rules.cases.base import BASE, F, P
from tests.rules.test_cases import CASES
from tests.support import FAULTY, PACK, SMALL, WORKED, audit_data, audit_of, data_of, finding, judge_data


def assert_remedies_work(data, result=None, **options):
    result = result or audit_data(data, tables=False, designers_word=False, **options)
    broken = [each for each in result.findings if each.status in ("fail", "warn")]
    for before in broken:
        assert before.remedies, f"{before.rule} says nothing of a remedy"
        for remedy in before.remedies:
            if remedy.changes:
                after = judge_data(data, dict(remedy.changes), select=[before.rule], tables=False)
                statuses = {
                    each.status
                    for each in after.findings
                    if (each.kind, each.subject) == (before.kind, before.subject)
                }
                promised = (
                    "warn" if remedy.text.key in ("remedy.still-drains", "remedy.leaves-warning") else "pass"
                )
                assert statuses in ({"pass"}, {promised}), (before.rule, before.subject, remedy.changes)
    return broken


@given(strategies.designs())
def test_every_remedy_clears_its_finding(data):
    assert_remedies_work(data, ignore=["surge.simulated"])


@settings(max_examples=settings().max_examples // 5)
@given(strategies.designs())
def test_so_does_every_remedy_by_simulation(data):
    assert_remedies_work(data, select=["surge.simulated"])


@pytest.mark.parametrize("case", [case for case in CASES if case.status in ("fail", "warn")], ids=str)
def test_remedies_of_the_rule_tables(case):
    assert assert_remedies_work(changed(BASE, case.changes), select=[case.rule])


@pytest.mark.parametrize("path", [SMALL, WORKED, FAULTY], ids=lambda path: path.name)
def test_remedies_of_the_examples(path):
    assert assert_remedies_work(data_of(path), audit_of(path))


@pytest.mark.parametrize("rule", sorted(set(PACK.rules) - set(gathered("ONLY_ADVICE"))))
def test_every_rule_can_name_a_change(rule):
    findings = (
        case.run(BASE, PACK) for case in CASES if case.rule == rule and case.status in ("fail", "warn")
    )
    assert any(remedy.changes for each in findings for remedy in each.remedies)


def values(found):
    return [{change.path[-1]: change.value for change in remedy.changes} for remedy in found.remedies]


@pytest.mark.parametrize(
    ("path", "rule", "subject", "expected"),
    [
        # 30 L/s in class 16: the 136.2 mm bore of 160 runs at 2.06 m/s, over its 1.85.
        (SMALL, "pipe.velocity-max", "P8", [{"outer_diameter_mm": 200}]),
        (SMALL, "pipe.class-static", "P6", [{"class_atm": 12.5}]),
        (SMALL, "test.pressure", "T3", [{"pressure_atm": 7.95}]),
        (SMALL, "test.high-point", "T2", [{"pressure_atm": 13.14}]),
        (SMALL, "pipe.slope", "P3", [{"elevation_m": 95.8}]),
        # 24 m / √2 = 16.97 m
        (WORKED, "spacing.diagonal", "unit", [{"along_lateral_m": 16.9, "between_laterals_m": 16.9}]),
    ],
)
def test_a_remedy_is_the_smallest_change(path, rule, subject, expected):
    assert values(finding(audit_of(path), rule, subject)) == expected


def test_the_longest_lateral():
    narrow = {F + "lateral.inner_diameter_mm": 45}
    longest = values(finding(audit_data(BASE, narrow), "lateral.loss"))[-1]["sprinklers"]
    assert (
        finding(audit_data(BASE, {**narrow, F + "lateral.sprinklers": longest + 1}), "lateral.loss").status
        == "fail"
    )


def test_the_pipe_that_starves_a_hydrant_is_the_one_to_widen():
    remedy = finding(audit_of(FAULTY), "hydrant.pressure", "N5").remedies[0]
    assert remedy.changes[0].path == ("network", "pipes", "PN2", "outer_diameter_mm")


def test_where_no_single_change_will_do_it_says_so():
    (remedy,) = finding(
        audit_data(BASE, {"network.nodes.H.demand_lps": 2000, P + "length_m": 1}), "pipe.velocity-max"
    ).remedies
    assert (remedy.text.key, remedy.changes) == ("remedy.none", ())
