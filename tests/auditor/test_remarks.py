"""How findings are gathered into remarks, and what the remarks say and ask for."""

import pytest
from hypothesis import given, settings

from auditor import audit, load_pack
from auditor.engine.audit import audit_variant
from auditor.engine.remarks.grouping import FEW_FINDINGS
from auditor.testing import changed, design_from
from benchmarks.districts import faulty
from reports.wording import Wording
from schemas.finding import Change, Finding, Remedy
from schemas.provenance import Place
from schemas.remarks import Plan, Step
from schemas.text import say
from tests.remarks import assert_is_worded, remarks_on, said
from tests.strategies import designs
from tests.support import FAULTY, PACK, ROOT, audit_data, audit_of, comb, context_of, judge_data

QUICK = [rule_id for rule_id, bound in PACK.rules.items() if not bound.rule.slow]


def line(pipes, **changes):
    """A main that falls by 1 m in each pipe of 100 m, with one hydrant at its end."""
    nodes = [{"id": f"N{at}", "elevation_m": 100 - at} for at in range(pipes + 1)]
    nodes[-1] |= {"demand_lps": 20, "required_pressure_m": 20}
    network = {
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "sources": [{"node": "N0", "head_m": 125}],
        "pipe_defaults": {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 200, "roughness_mm": 0.1},
        "nodes": nodes,
        "pipes": [
            {"id": f"P{at}", "from": f"N{at - 1}", "to": f"N{at}", "length_m": 100}
            for at in range(1, pipes + 1)
        ],
    }
    return changed({"format": 1, "water": {"temperature_c": 15}, "network": network}, changes)


def remarks_of(data, select=QUICK):
    return audit_data(data, causes=True, select=select, tables=False).remarks


def narrow(*numbers):
    return {f"network.pipes.P{each}.outer_diameter_mm": 125 for each in numbers}


def assert_covers_each_finding_once(result):
    broken = sorted(each.key for each in result.findings if each.status in ("fail", "warn"))
    assert sorted(each.key for remark in result.remarks for each in remark.findings) == broken
    assert [each.number for each in result.remarks] == [*range(1, len(result.remarks) + 1)]
    asked = [repr(change) for remark in result.remarks for change in remark.changes]
    assert sorted(asked) == sorted(repr(change) for step in result.plan.steps for change in step.changes)
    for remark in result.remarks:
        assert_is_worded(remark)


# Grouping.


def test_eight_planted_faults_give_eight_remarks_ranked_by_what_is_really_wrong():
    result = audit_of(FAULTY)
    assert [(each.kind, each.findings[0].subject, each.consequence) for each in result.remarks] == [
        ("class", "PD3", "bursting"),
        ("anchors", "TB-J2", "bursting"),
        ("too-fast", "PN2", "water"),
        ("spacing", "maize", "water"),
        ("air-valves", "M2+270", "durability"),
        ("too-slow", "PB6", "durability"),
        ("slope", "PF2", "durability"),
        ("tests", "T3", "durability"),
    ]
    assert "too little pressure at hydrants N2 to N5" in said(result.remarks[2].message)
    assert [each.subject for each in result.remarks[5].findings] == ["PB6", "TB-B6"]
    assert (
        said(result.remarks[6].request)
        == "Please lower the pipe axis at node F2 by 0.42 m, to level 44.73 m."
    )
    assert_covers_each_finding_once(result)


@pytest.mark.parametrize("options", [{}, {"shown": 0}, {"brief": True}])
def test_a_narrow_pipe_takes_its_starved_hydrant_however_little_is_shown(options):
    ctx = context_of(line(2, **{"network.pipes.P2.outer_diameter_mm": 75}))
    result = audit_variant(ctx, PACK, ["hydrant.pressure", "pipe.velocity-max"], causes=True, **options)
    assert [[each.subject for each in remark.findings] for remark in result.remarks] == [["P2", "N2"]]


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [((2, 3), [["P2", "P3"]]), ((2, 5), [["P2"], ["P5"]]), ((1, 3, 5, 7), [["P1", "P3", "P5", "P7"]])],
    ids=["one stretch", "two stretches", "scattered"],
)
def test_a_stretch_is_one_remark(numbers, expected):
    remarks = remarks_of(line(8, **narrow(*numbers)), ["pipe.velocity-max"])
    assert sorted(sorted(each.subject for each in remark.findings) for remark in remarks) == expected


def test_separate_stretches_are_joined_to_stay_within_twelve_remarks():
    faults = {"outer_diameter_mm": 125, "class_atm": 6, "bedding_m": 0.01, "restrained": True, "wall_mm": 2}
    changes = {"network.pipe_defaults.soil": "earth"} | {
        f"network.pipes.P{6 * kind + 2 * stretch + 1}.{key}": value
        for kind, (key, value) in enumerate(faults.items())
        for stretch in range(3)
    }
    rules = ["pipe.velocity-max", "pipe.class-min", "pipe.bedding", "input.range", "pipe.wall"]
    remarks = remarks_of(line(30, **changes), rules)
    # Each of five kinds has three stretches, and joining two of the kinds leaves 11.
    assert sorted(len(each.findings) for each in remarks) == [1] * 9 + [3] * 2


def test_the_basis_is_one_remark_and_comes_first():
    changes = {"network.pipe_defaults.roughness_mm": 0.0025, "network.local_loss_percent": 5, **narrow(2)}
    first, second = remarks_of(line(20, **changes), ["pipe.roughness", "basis.*", "pipe.velocity-max"])
    assert (first.kind, len(first.findings), first.table, first.sites) == ("basis", 21, None, ())
    assert "taken as 0.0025 mm in all 20 pipes (2.0 km), and at least 0.05 mm" in said(first.message)
    assert "worked out on this corrected basis" in said(first.request)
    assert second.kind == "too-fast"


def test_a_faulty_district_has_one_remark_for_each_kind():
    result = audit_data(faulty(40, pumped=False), causes=True, select=QUICK, tables=False)
    assert result.counts["fail"] > FEW_FINDINGS
    kinds = [each.kind for each in result.remarks]
    assert len(kinds) == len(set(kinds))
    assert_covers_each_finding_once(result)


@settings(max_examples=5)
@given(designs())
def test_the_remarks_of_any_design_cover_it_in_whole_sentences(data):
    assert_covers_each_finding_once(audit_data(data, causes=True, select=QUICK, tables=False))


def test_the_built_in_pack_has_at_most_25_kinds_and_every_rule_is_in_one():
    assert all(bound.info.remark for bound in PACK.rules.values())
    assert len({bound.info.remark.name for bound in PACK.rules.values()}) <= 25


# Where it is. Each rule's own sentences are tried on its cases, in tests/rules/test_cases.py.


def message_on(data, rule):
    findings = judge_data(data, select=[rule], tables=False).findings
    (remark,) = remarks_on(findings, context_of(data))
    return said((remark.title, *remark.message))


def test_a_stretch_is_named_by_its_pipes_or_by_its_ends():
    assert "in pipes P3 to P7." in message_on(line(40, **narrow(*range(3, 8))), "pipe.velocity-max")
    message = message_on(line(40, **narrow(*range(3, 18))), "pipe.velocity-max")
    assert "in 15 pipes (1.5 km) between nodes N2 and N17." in message


def test_a_branch_is_named_by_its_node():
    data = comb(100)
    data["network"]["pipe_defaults"]["class_atm"] = 10
    for at in (43, 45, 47, 49, 51):
        data["network"]["pipes"][at]["class_atm"] = 6
    assert "in 5 pipes (250 m) on the branch beyond node N42," in message_on(data, "pipe.class-min")


@pytest.mark.parametrize(("strong", "is_zone"), [((), True), ((15, 35, 55, 75), False)])
def test_a_level_is_named_only_if_it_bounds_the_fault(strong, is_zone):
    data = comb(100)
    for at in range(15, 100, 20):
        # The pipes on either side of these nodes stand under 60 + 10.5 m.
        data["network"]["nodes"][at + 1]["elevation_m"] = -10.5
    for at in strong:
        data["network"]["pipes"][at]["class_atm"] = 10
    message = message_on(data, "pipe.class-static")
    assert ("in the lower zone." in message) == is_zone
    assert ("in 10 pipes (500 m) below level -10 m." in message) == is_zone


@pytest.mark.parametrize("rule", PACK.rules)
def test_every_built_in_rule_has_sentences_of_its_own(rule):
    parts = {key.rpartition(".")[2] for key in PACK.words if key.startswith(f"{rule}.remark.")}
    assert parts >= {"heading", "one", "effect", "request"}


def test_a_rule_with_no_sentences_gets_general_ones():
    pack = load_pack(
        ROOT / "examples/own-book/pack.yaml", plugins=[str(ROOT / "examples/own-book/cooperative.py")]
    )
    rule = next(each for each in pack.rules if each not in PACK.rules)
    finding = Finding(rule, "pipe", "P1", "fail", "4.2", Place("design.yaml", 1), "m", 0.8, ">=", 1.0)
    (remark,) = remarks_on([finding], context_of(line(2)), pack=pack)
    assert remark.kind == rule
    assert "is 0.8 m in pipe P1, and it must be at least 1 m (4.2)." in said(remark.message, pack=pack)
    assert said(remark.request, pack=pack).endswith("is within the limit of 1 m.")


# What is asked for.

LINE = line(8)
CTX = context_of(LINE)


def broken(rule, subject, kind="pipe", status="fail"):
    info = PACK.rules[rule].info
    return Finding(
        rule, kind, subject, status, info.clause, Place("design.yaml", 1), info.unit, 2.0, "<=", 1.0
    )


def on_pipe(reason, **values):
    return Step(
        tuple(Change(("network", "pipes", reason.subject, *pair[:1]), pair[1]) for pair in values.items()),
        reason,
    )


def requests(findings, *steps, **plan):
    remarks = remarks_on(findings, CTX, Plan(steps, **{"is_whole": True, **plan}))
    for remark in remarks:
        assert_is_worded(remark)
    return [said(each.request) for each in remarks]


def test_classes_are_asked_for_by_count_and_listed_in_the_table():
    findings = [broken("pipe.class-static", f"P{at}") for at in (1, 2, 4, 5, 7, 8)]
    steps = [on_pipe(each, class_atm=16.0 if each.subject == "P8" else 12.5) for each in findings]
    (remark,) = remarks_on(findings, CTX, Plan(tuple(steps), True))
    assert said(remark.request) == (
        "Please use class 12.5 atm for 5 pipes (500 m) and class 16 atm for pipe P8, as table 1 lists."
    )
    last = [*map(Wording("en").value, remark.table.rows[-1])]
    assert last == ["P8", "2", "1", "Ø200, class 10 atm", "Ø200, class 16 atm"]
    assert remark.sites == tuple(("pipe", each.subject) for each in findings)


def test_another_material_is_explained():
    fast = broken("pipe.velocity-max", "P1")
    (request,) = requests([fast], on_pipe(fast, outer_diameter_mm=630.0, material="pe100"))
    assert request.startswith("Please widen pipe P1 from Ø200 to Ø630. The design's own series has no pipe")
    assert request.endswith("is needed in pipe P1: PE100.")


def test_a_step_that_follows_goes_to_the_remark_that_changes_its_place():
    weak, fast = broken("pipe.class-static", "P1"), broken("pipe.velocity-max", "P5")
    block = {"id": "B", "kind": "reducer", "node": "N5", "bearing_area_m2": 0.4}
    thrust = broken("anchor.thrust", "N5", "node")
    steps = [
        on_pipe(weak, class_atm=16.0),
        on_pipe(fast, outer_diameter_mm=250.0),
        Step((Change(("network", "anchors"), [block]),), thrust, say("fix.added")),
    ]
    assert requests([weak, fast], *steps) == [
        "Please use class 16 atm for pipe P1.",
        "Please widen pipe P5 from Ø200 to Ø250. "
        "You will then also have to provide a thrust block with a bearing area of 0.4 m² at node N5.",
    ]


@pytest.mark.parametrize(
    ("plan", "expected"),
    [
        ({}, "The changes of remark 1 also put this right."),
        (
            {"not_run_again": ("surge.simulated",)},
            "The changes of remark 1 are meant to put this right too. This",
        ),
        ({"is_whole": False}, "Please provide slower closing"),
    ],
)
def test_a_remark_says_that_another_clears_it_only_if_that_was_proved(plan, expected):
    weak, surge = broken("pipe.class-static", "P1"), broken("surge.simulated", "P1")
    assert requests([weak, surge], on_pipe(weak, class_atm=16.0), **plan)[1].startswith(expected)


def test_a_warning_is_never_said_to_be_cleared():
    weak, bed = broken("pipe.class-static", "P1"), broken("pipe.bedding", "P1", status="warn")
    assert requests([weak, bed], on_pipe(weak, class_atm=16.0))[1].startswith("Please thicken the sand bed")


def test_what_is_left_is_explained():
    slow = [broken("pipe.velocity-min", name) for name in ("P1", "P2")]
    left = {slow[1].key: say("plan.costs-pressure")}
    (request,) = requests(slow, on_pipe(slow[0], outer_diameter_mm=160.0), left=left)
    assert request.startswith(
        "Please narrow pipe P1 from Ø200 to Ø160. The fault remains in pipe P2, because a"
    )
    assert "Please justify the low velocity" in request


def test_a_choice_is_offered_beside_the_plan():
    surge = broken("surge.simulated", "P8")
    slower = Remedy(say("fix.added"), (Change(("network", "nodes", "N8", "closing_time_s"), 9),))
    (request,) = requests([surge], on_pipe(surge, class_atm=16.0), choices={surge.key: slower})
    assert "You may instead specify a closing time of at least 9 s at hydrant N8." in request


def test_a_key_with_no_words_is_asked_for_in_the_words_of_its_remedy():
    flat = broken("pipe.slope", "P1")
    step = on_pipe(flat, soil="rock")._replace(text=say("dig into the rock"))
    assert requests([flat], step) == ["Please make this change: dig into the rock."]


def test_the_basis_says_what_else_fails_once_it_is_corrected():
    smooth, short = broken("pipe.roughness", "P1"), broken("hydrant.pressure", "N8", "node")
    wider = Step((Change(("network", "pipes", "P2", "outer_diameter_mm"), 250.0),), short)
    plan = Plan((on_pipe(smooth, roughness_mm=0.2), wider), True, (short,))
    (remark,) = remarks_on([smooth], CTX, plan)
    assert said(remark.message).endswith("new failures: too little pressure at hydrant N8.")
    assert "You will then also have to widen pipe P2 from Ø200 to Ø250." in said(remark.request)


def test_the_typical_block_is_named_in_the_remedy_the_cause_and_the_remark():
    typical = {"bearing_area_m2": 0.05, "soil_strength_kpa": 100, "at_every_fitting": True}
    data = line(2, **{"network.anchor_defaults": typical, "network.pressure_tests": {"factor": 1.5}})
    result = audit_data(data, causes=True, select=["anchor.thrust"])
    words, (cause,), (remark,) = Wording("en", result.words), result.causes, result.remarks
    assert words.diagnosis(cause) == "The typical block is too small."
    assert "for the typical block" in words.text(cause.remedy.text)
    assert said(remark.request).startswith(
        "Please increase the bearing area of the typical block from 0.05 m²"
    )


def test_a_tube_far_below_its_catalogue_gets_a_bore_near_its_need():
    tube = {"material": "pvc", "class_atm": 12.5, "inner_diameter_mm": 9, "wall_mm": 1.5, "roughness_mm": 0.1}
    data = line(1, **{"network.pipe_defaults": tube, "network.nodes.N1.demand_lps": 0.14})
    (finding,) = audit(design_from(data), pack=PACK, select=["pipe.velocity-max"], causes=False).findings
    # 0.14 L/s at 1.55 m/s needs 10.7 mm, and the catalogue of this class starts at 97.
    assert [change.value for change in finding.remedies[0].changes] == [15, 2.5]
