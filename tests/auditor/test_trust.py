"""Breaches, the designer's word, and fallbacks that could flatter."""

import pytest
from hypothesis import given

from auditor import audit, changed, design_from, load_pack, load_waivers
from auditor.engine.comparing import compare
from auditor.study.common import statements
from reports.digest import digest_of
from reports.html import render_html
from reports.text import render_text
from tests import strategies
from tests.rules.cases.base import BASE, SOURCE, F, H, P, profile, running
from tests.rules.cases.surges import LONG, PUMPED, relief
from tests.support import (
    DISTRICT,
    PACK,
    STARTER,
    audit_data,
    audit_of,
    data_of,
    essence,
    finding,
    judge,
    judge_data,
    write,
)

FLAT = profile((30, 99.97), (60, 99.9))
BOTH = relief(5, 11)


def test_a_finding_keeps_every_bound_and_place():
    slopes = finding(audit_data(BASE, FLAT), "pipe.slope").breaches
    assert [(each.at, each.value) for each in slopes] == [
        ("P+0", pytest.approx(1)),
        ("P+30", pytest.approx(7 / 3)),
    ]
    setting = finding(audit_data(BASE, BOTH), "surge.relief-setting").breaches
    assert [(each.quantity, each.status, each.value) for each in setting] == [
        ("full-open", "fail", 11),
        ("surge.relief-setting", "fail", 5),
    ]


@pytest.mark.parametrize(
    ("terms", "status", "value"),
    [
        ([{"bound": 5}], "fail", 11),
        ([{"bound": 11, "quantity": "full-open"}], "fail", 5),
        ([{"bound": 11}], "fail", 11),
        ([{"bound": 5}, {"bound": 11, "quantity": "full-open"}], "waived", 11),
        ([{}], "waived", 11),
    ],
)
def test_a_bound_covers_only_its_own_quantity(tmp_path, terms, status, value):
    usual = {"rule": "surge.relief-setting", "elements": "S", "reason": "R", "approved_by": "A"}
    waivers = load_waivers(write(tmp_path / "w.yaml", {"waivers": [usual | each for each in terms]}), PACK)
    result = audit_data(BASE, BOTH, waivers=waivers)
    found = finding(result, "surge.relief-setting")
    assert (found.status, found.value) == (status, value)
    assert all(("applied" in use.fates) == (status == "waived") for use in result.waivers)


@pytest.mark.parametrize(
    ("old", "new", "movement"),
    [
        (profile((30, 99.97)), FLAT, "worse"),
        (FLAT, profile((30, 99.97), (60, 99.92)), "worse"),
        (FLAT, profile((30, 99.97)), "better"),
        (FLAT, FLAT, "open"),
    ],
)
def test_a_comparison_follows_each_breach(old, new, movement):
    digests = (digest_of(audit_data(BASE, changes, select=["pipe.slope"])) for changes in (old, new))
    assert [shift.movement for shift in compare(*digests).shifts] == [movement]


@pytest.mark.parametrize(
    ("changes", "rule", "keys"),
    [
        (
            {**LONG, **running(1.5), P + "length_m": 800, H + "closing_time_s": 9},
            "surge.hydrant",
            ("closing_time_s",),
        ),
        ({H + "closing_time_s": 9}, "surge.hydrant", None),
        ({**LONG, **running(1.5), P + "wave_speed_ms": 300}, "surge.hydrant", ("wave_speed_ms",)),
        ({P + "restrained": True}, "anchor.thrust", ("restrained",)),
        ({P + "material": "steel"}, "pipe.wall", ("class_atm",)),
        (
            {SOURCE + "pump": {"head_m": 120, "suction_lift_m": 0, "regulation": "pressure_switch"}},
            "pipe.class-static",
            ("regulation",),
        ),
        (PUMPED, "pipe.class-static", None),
    ],
)
def test_only_a_pass_that_needs_a_statement_rests_on_it(changes, rule, keys):
    result = audit_data(BASE, changes, select=[rule])
    assert [each.keys for each in result.designers_word] == ([keys] if keys else [])
    assert result.counts["fail"] == result.counts["not_checked"] == 0
    assert ("designer's word: 1." in render_text(result)) == bool(keys)
    assert ("Resting on the designer" in render_html(result).partition("</header>")[0]) == bool(keys)


@pytest.mark.parametrize(("required", "status"), [(30, "pass"), (40, "not_checked"), (50, "fail")])
def test_a_hydrant_with_no_stated_loss_needs_a_margin(required, status):
    tied = {F + "available_head_m": None, F + "hydrant": "H", F + "sprinkler.pressure_m": required}
    assert finding(audit_data(BASE, tied), "field.inlet-head").status == status


def swayed(result, other):
    pairs = zip(result.rules, other.rules, strict=True)
    return {one.info.id for one, two in pairs if one.status != two.status or one.counts != two.counts}


# They judge the statement itself, or advise on cost.
EXEMPT = {"input.range", "declared.figures", "economy.diameters", "economy.pumping-head"}


@pytest.mark.parametrize("key", ["closing_time_s", "outlets_close_separately", "regulation", "catch_cans"])
def test_each_rule_names_the_statements_that_sway_it(key):
    stated = audit_of(DISTRICT)
    rules = swayed(stated, judge(statements.without(stated.design, [key]), tables=False))
    assert rules
    assert {rule for rule in rules - EXEMPT if key not in PACK.rules[rule].rule.relies_on} == set()


@given(strategies.networks())
def test_with_no_highest_level_nothing_passes_that_five_metres_would_fail(network):
    unstated, higher = (
        judge_data({"network": network}, {SOURCE + "max_head_m": head}) for head in (None, 155)
    )
    failing = {each[:2] for each in essence(higher) if each[2] == "fail"}
    assert [each for each in essence(unstated) if each[:2] in failing and each[2] in ("pass", "warn")] == []


def test_a_pack_that_made_a_warning_mandatory_still_has_it_so(tmp_path):
    pack = write(
        tmp_path / "pack.yaml",
        {"name": "ours", "extends": "gr-1977", "rules": {"demand.quality": {"level": "E"}}},
    )
    design = design_from(changed(data_of(STARTER), {"network.demand.quality": 0.95}))
    statuses = [
        finding(audit(design, pack=each), "demand.quality").status for each in (PACK, load_pack(pack))
    ]
    assert statuses == ["warn", "fail"]
