"""The pack `practice`. The rules that it keeps are tested under gr-1977."""

import json
import re

import pytest

from auditor import audit, load_design, load_pack
from auditor.testing import changed, design_from
from reports.html import render_html
from reports.letter import letter_page
from reports.style import Style
from reports.wording import Wording
from schemas.settings import Settings
from tests.rules.cases.base import BASE, WITHOUT_NETWORK, P, add, lacking, running, table
from tests.support import FAULTY, PACK, REVIEW, ROOT, finding, judge, run, write
from tests.test_faults import FAULTS, ROWS

PRACTICE = load_pack("practice")
LEFT_OUT = re.compile(
    r"pipe\.(class-min|slope|bedding|trench-depth|bend-radius)|basis\.(fr|te)|test\.|economy\."
)
OWN_LIMITS = {"pipe.velocity-max", "pipe.velocity-min", "pipe.cover", "pipe.roughness", "surge.simulated"}
ONLY_WARN = {"pipe.velocity-min", "pipe.cover", "basis.local-losses", "demand.additive-outlets"}
OPTIONAL = {"anchor.thrust", "hydrant.crop", "demand.probability", "demand.shift-time"}
BY_C, BY_N = ({P + "roughness_mm": None, P + key: None} for key in ("hazen_williams_c", "manning_n"))
# The end of a pipe of 100 mm under 5.1 atm at rest, and with no surge to speak of, thrusts about 4 kN.
BLOCK = {"id": "A", "node": "H", "kind": "end", "soil_strength_kpa": 100}
CALM = {**running(0.01), "fields": None}

CASES = [
    *table(
        "pipe.velocity-max",
        ("at the limit", "pass", running(1.5), 1.5, 1.5),
        ("fast", "warn", running(2), 2, 1.5),
        ("at the highest", "warn", running(3), 3, 1.5),
        ("too fast", "fail", running(3.1), 3.1, 3),
        ("a wide pipe has the same limit", "warn", running(2, 1200), 2, 1.5),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.velocity-min",
        ("at the limit", "pass", running(0.3, 800), 0.3, 0.3),
        ("slow", "warn", running(0.2), 0.2, 0.3),
    ),
    *table(
        "pipe.cover",
        ("at the limit", "pass", {P + "cover_m": 0.6}, 0.6, 0.6),
        ("shallow", "warn", {P + "cover_m": 0.5}, 0.5, 0.6),
    ),
    *table(
        "pipe.roughness",
        ("plastic at the limit", "pass", {P + "roughness_mm": 0.0015}, 0.0015, 0.0015),
        (
            "steel as smooth as plastic",
            "fail",
            {P + "roughness_mm": 0.0015, P + "material": "steel"},
            0.0015,
            0.03,
        ),
        ("Hazen-Williams at the limit", "pass", {**BY_C, P + "hazen_williams_c": 150}, 150, 150),
        ("Hazen-Williams", "fail", {**BY_C, P + "hazen_williams_c": 170}, 170, 150),
        ("Manning", "fail", {**BY_N, P + "manning_n": 0.005}, 0.005, 0.008),
        lacking(P + "roughness_mm"),
    ),
    *table("surge.hydrant", ("the simulation decides", "not_applicable", {}, {"says": "simulation alone"})),
    *table(
        "anchor.thrust",
        # Under its test of 8 atm it would thrust 6.2 kN.
        (
            "no test is counted",
            "pass",
            {**CALM, **add("anchors", {**BLOCK, "bearing_area_m2": 0.05})},
            4,
            5,
            {"tolerance": 0.03},
        ),
        (
            "too small",
            "fail",
            {**CALM, **add("anchors", {**BLOCK, "bearing_area_m2": 0.03})},
            4,
            3,
            {"tolerance": 0.03},
        ),
    ),
]


@pytest.mark.parametrize("case", CASES, ids=str)
def test_rule(case):
    found = case.run(BASE, PRACTICE)
    assert found.status != "fail" or found.remedies[0].changes


def test_every_other_rule_is_kept_with_its_level_and_its_limits():
    assert {*PRACTICE.rules} == {rule for rule in PACK.rules if not LEFT_OUT.match(rule)}
    for rule, (code, info) in PRACTICE.rules.items():
        original = PACK.rules[rule]
        assert code is original.rule or code.check is original.rule.check
        assert (info.level, info.data_optional) == (
            "W" if rule in ONLY_WARN else original.info.level,
            rule in OPTIONAL,
        )
        assert info.limits == original.info.limits or rule in OWN_LIMITS
        assert info.remark


def test_the_verdict_does_without_optional_data_and_says_so(tmp_path):
    design = write(tmp_path / "design.yaml", changed(BASE, {"fields": None}))
    chosen = ("check", design, "--select", "hydrant.*")
    done = run(*chosen, "--pack", "practice")
    assert (done.exit_code, run(*chosen).exit_code) == (0, 3)
    assert "for which the design gives no data: “Outlet flow against the thirstiest crop”" in done.stdout


@pytest.mark.parametrize(
    "begun",
    [
        {"network.water_needs": {"need_lps_per_ha": 0.6, "method": "sprinkler"}},
        {"network.water_needs": {"thirstiest_lps_per_ha": 0.7, "hours_per_day": 18}},
        {"network.anchor_defaults": {"bearing_area_m2": 0.001}},
        add("anchors", {"id": "A", "node": "H", "kind": "end", "bearing_area_m2": 0.001}),
    ],
)
def test_a_design_that_begins_to_give_optional_data_must_give_it_all(begun):
    def required(changes):
        design = design_from(changed(BASE, {"fields": None, **changes}))
        rules = judge(design, pack=PRACTICE, select=[*OPTIONAL]).rules
        return [each.info.id for each in rules if each.info.must_be_checked and each.counts["not_checked"]]

    assert required({}) == []
    assert required(begun) == ["hydrant.crop" if "network.water_needs" in begun else "anchor.thrust"]


def test_a_remark_whose_cause_only_warns_gives_the_figures_of_what_fails(tmp_path):
    # 19 L/s runs at 2.45 m/s in a bore of 99.4 mm, and loses about 34 of the 50 m that it has.
    network = {
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "sources": [{"node": "R", "head_m": 150}],
        "pipe_defaults": {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 110, "roughness_mm": 0.1},
        "nodes": [
            {"id": "R", "elevation_m": 146},
            {"id": "H", "elevation_m": 100, "required_pressure_m": 20, "demand_lps": 19, "closing_time_s": 6},
        ],
        "pipes": [{"id": "P", "from": "R", "to": "H", "length_m": 480}],
    }
    done = run("check", write(tmp_path / "design.yaml", {"network": network}), "--pack", "practice")
    assert re.search(r"2\.45 m/s.*Hydrant H has a working pressure of 16 m, and it needs 20 m", done.stdout)


def stops_the_water_or_bursts(row):
    rule, *rest = row["expect"].split()
    is_stopped = rest[1:] and "pass" not in rest[1] and "fail" in rest[1]
    return (
        is_stopped
        and rule in PRACTICE.rules
        and PRACTICE.rules[rule].info.consequence in ("bursting", "water")
    )


@pytest.mark.parametrize("name", sorted({row["file"] for row in ROWS if stops_the_water_or_bursts(row)}))
def test_a_design_that_would_burst_or_run_dry_is_still_stopped(name):
    assert judge(load_design(FAULTS / name), pack=PRACTICE).verdict != "compliant"


def test_balerma_fails_only_on_what_matters(external, tmp_path):
    network = {
        "model": str(external / "networks/Balerma.inp"),
        "levels": "axis",
        "local_loss_percent": 10,
        "pipe_defaults": {"material": "pvc", "class_atm": 10},
        "walls_mm": {162.8: 8.6},
        "hydrant_defaults": {"required_pressure_m": 20},
    }
    design = load_design(write(tmp_path / "balerma.yaml", {"network": network}))
    failing = {each.rule for each in judge(design, pack=PRACTICE).findings if each.status == "fail"}
    assert failing == {"hydrant.pressure", "pipe.class-static", "surge.simulated", "pipe.velocity-max"}


@pytest.fixture(scope="module")
def faulty():
    return audit(load_design(FAULTY), pack=PRACTICE)


@pytest.mark.parametrize("language", ["en", "el"])
def test_its_report_speaks_of_no_greek_clause_and_says_that_it_is_no_regulation(faulty, language):
    words = Wording(language, PRACTICE.words)
    pages = render_html(faulty, language), letter_page(faulty, language, Style(), on_screen=True)
    explained = run("explain", "*", "--pack", "practice", "--lang", language).stdout
    for text in (*pages, explained):
        assert re.findall(r"(?i)circular|εγκ[υύ]κλ|22200|(?<!ISM )§", " ".join(text.split())) == []
    assert all(words("practice.notice")[:35] in page for page in pages)


def test_an_agencys_pack_extends_it(tmp_path):
    rules = {"pipe.velocity-max": {"limits": {"warn_above_ms": 2}}, "anchor.thrust": {"data_optional": False}}
    pack = load_pack(write(tmp_path / "own.yaml", {"name": "own", "extends": "practice", "rules": rules}))
    assert [each.setting for each in pack.identity.departures] == ["warn_above_ms", "data_optional"]
    assert ({*pack.rules}, pack.identity.notices) == ({*PRACTICE.rules}, ("practice.notice",))
    result = audit(design_from(changed(BASE, running(2))), pack=pack, select=["pipe.velocity-max"])
    assert finding(result, "pipe.velocity-max").status == "pass"


def test_the_other_commands_know_it(tmp_path):
    listed = json.loads(run("rules", "--pack", "practice", "--format", "json").stdout)
    assert [each["id"] for each in listed] == [*PRACTICE.rules]
    for pack in ("practice", "gr-1977"):
        run("init", tmp_path / f"{pack}.yaml", "--from", REVIEW / "branch.inp", "--pack", pack)
    asked = [(tmp_path / f"{pack}.yaml").read_text() for pack in ("practice", "gr-1977")]
    assert [("class_atm" in each, "pressure_tests" in each) for each in asked] == [
        (True, False),
        (True, True),
    ]
    assert str(Settings(pack="practice").within(ROOT).pack) == "practice"
