"""Small synthetic inputs that once came out wrong. data/faults/expected.csv says what is right."""

import csv
import json

import pytest

from auditor import InputError, audit, load_design, load_waivers
from auditor.testing import changed, design_from
from tests.rules.cases.base import BASE
from tests.support import PACK, ROOT, audit_data, data_of, finding, run, same_findings, write

FAULTS = ROOT / "tests/data/faults"
DESIGNS = FAULTS / "designs"
ROWS = [*csv.DictReader((FAULTS / "expected.csv").read_text(encoding="utf-8").splitlines())]


def audited(name, **options):
    return audit(
        load_design(FAULTS / name), pack=PACK, drawings=False, causes=False, designers_word=False, **options
    )


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_it_comes_out_right(row):
    try:
        result = audited(row["file"])
    except InputError:
        assert row["expect"].startswith("refused")
        return
    match row["expect"].removeprefix("refused or ").removesuffix(" or refused").split():
        case ["same", "as", other]:
            # A sheet's calculated columns add findings of their own.
            results = (audited(each, ignore=["declared.figures"]) for each in (row["file"], other))
            assert same_findings(*results, 1e-6)
        case ["exit", "0"]:
            assert result.verdict == "compliant"
        case ["exit", "3"]:
            assert result.verdict == "incomplete"
        case ["exit", "1", "or", "exit", "3"]:
            assert result.verdict in ("non_compliant", "incomplete")
        case [rule, subject, statuses, *value]:
            found = [each for each in result.findings if each.rule == rule and subject in ("*", each.subject)]
            right = [each for each in found if each.status in statuses.split("/")]
            assert right, [each.status for each in found]
            assert [each.value for each in right[: len(value)]] == pytest.approx(
                [*map(float, value)], rel=0.01
            )
        case _:
            pytest.fail("it was not refused")


def test_a_waiver_a_comparison_and_a_baseline_each_see_a_breach_behind_another(tmp_path):
    old, new, waivers = (DESIGNS / f"hide-{name}.yaml" for name in ("old", "new", "waivers"))
    saved = json.loads(run("check", old, "--format", "json").stdout)
    (tmp_path / "old.json").write_text(json.dumps(saved))
    for each in saved["findings"]:
        del each["breaches"]  # as the first release saved them
    (tmp_path / "released.json").write_text(json.dumps(saved))
    assert run("check", old, "--waivers", waivers).exit_code != 1
    assert run("check", old, "--baseline", tmp_path / "old.json").exit_code == 0
    for arguments in (
        ("check", new, "--waivers", waivers),
        ("diff", old, new),
        ("check", new, "--baseline", tmp_path / "old.json"),
        ("check", new, "--baseline", tmp_path / "released.json"),
    ):
        done = run(*arguments, "--verbose")
        assert (done.exit_code, "Lowest pressure" in done.stdout) == (1, True), arguments


def test_a_steep_pipe_is_proposed_short_sections_and_not_too_high_a_pressure():
    result = audited("designs/test-schedule-overstress.yaml")
    assert result.verdict == "compliant"
    assert max(section.pressure_atm for section in result.test_schedule) == pytest.approx(12.75, rel=0.01)


def test_optimise_respects_surge(tmp_path):
    done = run("optimise", DESIGNS / "optimise-in.yaml", "-o", tmp_path / "new.yaml")
    assert (done.exit_code, "surge, or the site test: P1" in done.stderr) == (0, True)


def test_a_shorter_lateral_keeps_its_grade():
    # By hand, 22 sprinklers differ by 5.12 m of level and 1.87 m of loss, within 7.03 m.
    remedy = finding(audited("designs/uphill.yaml"), "lateral.pressure-spread").remedies[-1]
    assert [change.value for change in remedy.changes] == pytest.approx([22, 8.05 * 22 / 33], abs=1e-3)


def test_hazen_williams_in_a_lateral_as_the_book_has_it():
    assert finding(audited("designs/hw-lateral.yaml"), "lateral.loss").value == pytest.approx(
        8.9 * 0.70307, rel=0.01
    )


def test_the_foot_of_a_falling_main_bears_its_fall():
    data = data_of(DESIGNS / "field-downhill-main.yaml")
    level, falling = (
        finding(
            audit_data(data, {"fields.F.available_head_m": 40, "fields.F.main.rise_m": rise}), "field.surge"
        ).value
        for rise in (0, -15)
    )
    assert falling - level == pytest.approx(1.5)


def test_the_anchor_schedule_has_every_fitting_that_needs_a_block():
    printed = run("check", DESIGNS / "anchor-no-bend-no-reducer.yaml", "--format", "json").stdout
    rows = json.loads(printed)["anchor_schedule"]
    assert [(row["at"], row["fitting"], row["anchor"]) for row in rows] == [
        ("B", "bend", None),
        ("C", "reducer", None),
        ("H", "end", "A"),
    ]
    assert [row["thrust_kn"] for row in rows[:2]] == pytest.approx([64, 40], rel=0.06)
    assert all(0 <= row["needed_area_m2"] - row["thrust_kn"] / 100 < 0.01 for row in rows)


def test_a_waiver_does_not_settle_what_could_not_be_looked_at(tmp_path):
    """The cover is too thin at the one point that was surveyed, and unknown at the other."""
    design = design_from(changed(BASE, {"network.nodes.R.ground_m": 100.5}))
    waiver = {"rule": "pipe.cover", "elements": ["P"], "reason": "In a sleeve", "approved_by": "The agency"}
    waivers = load_waivers(write(tmp_path / "waivers.yaml", {"format": 1, "waivers": [waiver]}))
    statuses = [
        finding(audit(design, select=["pipe.cover"], waivers=each), "pipe.cover").status
        for each in (None, waivers)
    ]
    assert statuses == ["fail", "not_checked"]
