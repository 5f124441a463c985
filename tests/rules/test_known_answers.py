"""Designs whose answers come from a printed source or a separate implementation."""

import csv

import pytest

from auditor import audit, load_design
from reports.wording import Wording
from tests.rules.cases.base import BASE, F
from tests.support import (
    DISTRICT,
    FAULTY,
    PACK,
    SMALL,
    STARTER,
    WORKED,
    audit_data,
    audit_of,
    data_of,
    finding,
)
from tests.working import assert_can_be_redone

FOOT = 0.3048


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


EXPECTED = [row for row in rows_of(SMALL.with_suffix(".expected.csv")) if row["rule"] in PACK.rules]


@pytest.fixture(scope="module")
def small():
    return audit_of(SMALL)


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: f"{row['rule']}-{row['subject']}")
def test_small_district(small, row):
    found = finding(small, row["rule"], row["subject"])
    assert found.status == row["status"]
    assert (found.value, found.limit) == pytest.approx((float(row["value"]), float(row["limit"])), abs=1e-4)


def test_small_district_has_no_other_findings_for_those_rules(small):
    rules = {row["rule"] for row in EXPECTED}
    assert len([each for each in small.findings if each.rule in rules]) == len(EXPECTED)


def steps(found):
    return {step.symbol: float(step.result.split()[0]) for step in Wording("en").working(found)}


@pytest.mark.parametrize(
    ("friction", "factor", "lateral", "main", "inlet"),
    [("swamee_jain", 0.03425, 3.904, 5.173, 38.901), ("colebrook", 0.03402, 3.878, 5.139, 38.848)],
)
def test_worked_example_from_the_rate_to_the_inlet_head(friction, factor, lateral, main, inlet):
    result = audit_data(data_of(WORKED), {"friction": friction})
    head = steps(finding(result, "field.inlet-head"))
    assert (3.6 * head["Q"], head["v"]) == pytest.approx((25.47, 1.66), abs=5e-4)
    assert (head["f"], head["F"]) == pytest.approx((factor, 0.3551), rel=2e-4)
    assert (head["hl"], head["hm"], head["Hi"]) == pytest.approx((lateral, main, inlet), abs=6e-4)
    assert steps(finding(result, "sprinkler.rate")) == pytest.approx({"I": 8.735, "Ig": 7.861}, abs=5e-4)
    cycle = steps(finding(result, "schedule.cycle"))
    assert (cycle["t"], cycle["tc"]) == pytest.approx((8.86, 5), abs=5e-3)
    limits = {
        rule: finding(result, rule).limit for rule in ("lateral.loss", "field.inlet-head", "schedule.cycle")
    }
    assert limits == {"lateral.loss": 6, "field.inlet-head": 40, "schedule.cycle": 10}


def test_worked_example_as_its_author_printed_it():
    printed = {
        "flow_m3h": 25.47,
        "velocity_ms": 1.66,
        "lateral_loss_m": 3.9,
        "main_loss_m": 5.16,
        "inlet_head_m": 38.885,
    }
    result = audit_data(
        data_of(WORKED), {f"fields.unit.declared_{key}": value for key, value in printed.items()}
    )
    assert finding(result, "declared.figures").status == "pass"


def test_worked_example_is_not_compliant():
    result = audit_of(WORKED)
    problems = {
        each.rule: (each.status, round(each.value, 2), each.limit)
        for each in result.findings
        if each.status in ("fail", "warn")
    }
    assert result.verdict == "non_compliant"
    assert problems == {
        "spacing.along-lateral": ("fail", 18, 16),
        "spacing.diagonal": ("fail", 25.46, 24),
        "sprinkler.uniformity": ("warn", 81.6, 85),
        "field.loss": ("warn", 9.08, 6),
        "spacing.overlap": ("warn", 18, pytest.approx(16.32)),
    }


def test_fao_paper_59_box_1(external):
    rows = rows_of(external / "fao59_box1_clement.csv")
    nodes = [{"id": row["to_node"], "elevation_m": 0, "outlets": row["hydrant_at_to_node"]} for row in rows]
    network = {
        "demand": {"mode": "on_demand", "probability": 0.147, "quality": 0.95, "additive_outlets": 4},
        "sources": [{"node": "0", "head_m": 50}],
        "hydrant_defaults": {"outlet_flow_lps": 10},
        "pipe_defaults": {"inner_diameter_mm": 200},
        "nodes": [{"id": "0", "elevation_m": 0}, *nodes],
        "pipes": [
            {"id": row["section"], "from": row["from_node"], "to": row["to_node"], "length_m": 100}
            for row in rows
        ],
    }
    flows = {row.id: row.flow_lps for row in audit_data({"network": network}).pipes}
    assert len(flows) == 24
    assert flows == {row["section"]: float(row["published_flow_lps"]) for row in rows}


def depths(path):
    return [list(row.values()) for row in rows_of(path)]


def test_evans_1997_solid_set(external):
    cans = {"kind": "overlapped", "depths_mm": depths(external / "catch-cans/spreval_solid_set.csv")}
    found = finding(audit_data(BASE, {F + "catch_cans": cans}), "sprinkler.uniformity")
    assert (found.value, found.note.params["du"]) == pytest.approx((74.89, 55.22), abs=0.005)


@pytest.mark.parametrize(
    ("feet", "cu", "status"), [(40, 85.05, "pass"), (50, 87.04, "pass"), (60, 75.03, "fail")]
)
def test_merriam_and_keller_1978_lateral(external, feet, cu, status):
    cans = {
        "kind": "single_lateral",
        "depths_mm": depths(external / "catch-cans/spreval_lateral.csv")[:3],
        "can_spacing_m": 10 * FOOT,
        "first_column_m": -35 * FOOT,
    }
    changes = {F + "catch_cans": cans, F + "layout.between_laterals_m": feet * FOOT}
    found = finding(audit_data(BASE, changes), "sprinkler.uniformity")
    assert (found.value, found.status) == (pytest.approx(cu, abs=0.005), status)


@pytest.mark.parametrize("path", [DISTRICT, STARTER], ids=lambda path: path.name)
def test_example_is_compliant_and_wholly_checked(path):
    result = audit(load_design(path), pack=PACK, strict=True)
    assert (result.verdict, result.counts["not_checked"]) == ("compliant", 0)


def test_faulty_district_fails_on_every_marked_line():
    lines = FAULTY.read_text(encoding="utf-8").splitlines()
    failed = {(each.rule, each.subject) for each in audit_of(FAULTY).findings if each.status == "fail"}
    planted = {
        ("pipe.velocity-max", "PN2"),
        ("pipe.velocity-min", "PB6"),
        ("pipe.class-min", "PD3"),
        ("pipe.slope", "PF2"),
        ("test.pressure", "T3"),
        ("air.high-point", "M2+270"),
        ("anchor.thrust", "TB-J2"),
        ("spacing.along-lateral", "maize"),
    }
    assert planted <= failed
    assert len(planted) == sum("# fault:" in line for line in lines)


@pytest.mark.parametrize("path", [FAULTY, SMALL, WORKED], ids=lambda path: path.name)
def test_every_working_can_be_redone(path):
    for each in audit_of(path).findings:
        assert_can_be_redone(each)
