"""A pack that extends no other, and the annexes that any pack can add."""

import json
import re

import pytest

from auditor import Context, InputError, NotChecked, audit, load_design, load_pack
from reports.html import render_html
from tests.support import DISTRICT, PACK, ROOT, STARTER, finding, run

BOOK = ROOT / "examples/own-book"
OPTIONS = ("--pack", BOOK / "pack.yaml", "--plugin", BOOK / "cooperative.py")


def own_pack(folder, text, plugin=None):
    (folder / "pack.yaml").write_text(f"name: ours\n{text}", encoding="utf-8")
    (folder / "ours.py").write_text(f"from auditor import *\n{plugin}", encoding="utf-8")
    return load_pack(folder / "pack.yaml", plugins=[folder / "ours.py"] if plugin else [])


@pytest.mark.parametrize("language", ["en", "el"])
def test_its_report_says_nothing_of_the_circular(tmp_path, language):
    done = run("check", DISTRICT, *OPTIONS, "-v", "--lang", language, "--html", tmp_path / "a.html")
    printed = run("check", DISTRICT, *OPTIONS, "--lang", language, "--format", "json").stdout
    page = re.sub(r'base64,[^"]*', "", (tmp_path / "a.html").read_text(encoding="utf-8"))
    assert done.exit_code == 0
    assert not re.findall(r"§|circular|γκ[υύ]κλ|gr-1977|22200|Theochar", done.stdout + printed + page)
    assert {each["rule"] for each in json.loads(printed)["findings"]} == {"cooperative.pressure"}
    for shown in ('id="figure-pressures"', "reached from a road", 'download="pack.yaml"'):
        assert shown in page
    assert "nothing else was checked" in done.stdout or language == "el"


def test_it_may_borrow_a_rule_on_its_own_terms(tmp_path):
    pack = own_pack(tmp_path, "rules: {pipe.class-min: {clause: Art. 1, level: W, limits: {min_atm: 16}}}")
    result = audit(load_design(STARTER), pack=pack)
    assert {(each.rule, each.clause, each.status) for each in result.findings} == {
        ("pipe.class-min", "Art. 1", "warn")
    }
    assert "circular" not in render_html(result)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("rules: {pipe.class-min: {limits: {min_atm: 16}}}", "add `extends: gr-1977`"),
        ("constants: {metres_per_atm: 10.2}", "no rule to run"),
        ("constants: {metres_per_am: 10.2}", "did you mean `metres_per_atm`"),
        ("rules: {pipe.class-min: {clause: A, level: E}}", "min_atm"),
        ("extends: gr-1977\nannexes: [test-shedule]", "did you mean `test-schedule`"),
        (
            "extends: gr-1977\nstudy_limits: {lowest_class: [pipe.class-min, min_at]}",
            "did you mean `min_atm`",
        ),
        ("extends: gr-1977\nstudy_limits: {highest_velocity: [pipe.class-min, min_atm]}", "must be a table"),
    ],
)
def test_a_slip_in_it_is_refused(tmp_path, text, says):
    with pytest.raises(InputError, match=says):
        own_pack(tmp_path, text)


def test_the_hydraulics_need_no_pack():
    design = load_design(STARTER)
    bare, usual = Context(design, {}, {}), Context(design, PACK.constants, PACK.limits)
    node = bare.network.nodes["H3"]
    assert bare.surge.at_hydrant(node) == usual.surge.at_hydrant(node)
    assert bare.service.reliability(node) == usual.service.reliability(node)
    with pytest.raises(NotChecked):
        bare.least_costs  # noqa: B018


def test_a_study_works_to_the_limit_that_the_pack_names(tmp_path):
    plugin = """
@rule("ours.series", over=subjects.network)
def series(network, ctx, *, fastest={"above": 2}):
    return at_most(len(ctx.prices.series()), 1)
"""
    for text, status in (
        ("", "not_checked"),
        ("study_limits: {highest_velocity: [ours.series, fastest]}", "pass"),
    ):
        result = audit(load_design(STARTER), pack=own_pack(tmp_path, text, plugin))
        assert finding(result, "ours.series").status == status


def test_a_plugins_schedule_is_in_every_format(tmp_path):
    own_pack(
        tmp_path,
        "extends: gr-1977",
        """
@annex("lengths")
def lengths(ctx, rules):
    rows = [(pipe.id, pipe.length_m) for pipe in ctx.network.outwards]
    yield Schedule("length", say("<Lengths>"), say("All."), [Column("Pipe"), Column("L", "m", 0)], rows)
""",
    )
    check = ("check", STARTER, "--plugin", tmp_path / "ours.py")
    assert json.loads(run(*check, "--format", "json").stdout)["length_schedule"][0] == ["P1", 450]
    assert "<Lengths>:\n  P1, 450\n" in run(*check, "-v", "--html", tmp_path / "a.html").stdout
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "&lt;Lengths&gt;</h2>" in page
    assert 'download="length-schedule.csv"' in page


def test_an_annex_that_crashes_is_an_error_beside_the_findings(tmp_path):
    own_pack(tmp_path, "extends: gr-1977", "broken = annex('broken')(lambda ctx, rules: 1 / 0)")
    done = run("check", STARTER, "--plugin", tmp_path / "ours.py", "--format", "json")
    counts = json.loads(done.stdout)["counts"]
    assert (done.exit_code, counts["error"], counts["pass"] > 50) == (4, 1, True)
