"""EPANET files, against EPANET reading the same file itself."""

import importlib.util
import json
from pathlib import Path

import numpy as np
import pytest
from epanet_plus import EpanetAPI, EpanetConstants

from auditor import InputError, audit, load_design
from reports.grouping import verdict_reason
from reports.pdf import render_pdf
from reports.wording import Wording
from tests.auditor.reading.test_design import edited
from tests.support import (
    NO_ADVICE,
    PACK,
    ROOT,
    epanet_heads,
    finding,
    heads_of,
    judge,
    run,
    run_process,
    same_findings,
    write,
)

HILL = ROOT / "tests/data/hill.inp"
TEXT = HILL.read_text(encoding="utf-8")
SHIPPED = sorted(Path(importlib.util.find_spec("wntr").origin).parent.rglob("*.inp"))
FEW_RULES = ["pipe.velocity-max", "pipe.pressure-positive"]


def saved(tmp_path, text, name="model.inp"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def as_written(path, **options):
    """With EPANET's own formula, and no local losses."""
    return audit(load_design(path).model_copy(update={"friction": "swamee_jain"}), pack=PACK, **options)


def assert_agrees_with_epanet(path, tolerance=0.02, **options):
    result, expected = as_written(path, **options), epanet_heads(path)
    assert not result.counts["error"]
    rows = [row for row in result.nodes if row.head_m is not None]
    if expected is None:
        return result
    # EPANET meets a demand that is cut off with heads of minus millions.
    assert bool(rows) == (min(min(step.values()) for step in expected) > -1e5)
    names, heads = [*expected[0]], np.array([[*step.values()] for step in expected])
    for extremes, key in ((heads.min(0), "head_m"), (heads.max(0), "highest_head_m")):
        by_name = dict(zip(names, extremes.tolist(), strict=True))
        theirs = {row.id: by_name[row.id] for row in rows}
        assert {row.id: getattr(row, key) for row in rows} == pytest.approx(theirs, abs=tolerance)
    return result


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_networks_shipped_with_wntr(path):
    if path.name == "bad_values.inp":
        assert epanet_heads(path) is None
        assert run("check", path).exit_code == 2
    else:
        assert_agrees_with_epanet(path, 0.05, select=FEW_RULES if "Net6" in path.name else (), **NO_ADVICE)


@pytest.mark.parametrize("name", ["Balerma", "L-TOWN", "LaNoria", "Net1", "Net3", "Red1_SI_cp1252"])
def test_published_networks(external, name):
    result = assert_agrees_with_epanet(external / f"networks/{name}.inp", 0.05)
    assert None not in heads_of(result).values()


def balerma(tmp_path, external, percent):
    network = {
        "model": str(external / "networks/Balerma.inp"),
        "local_loss_percent": percent,
        "pipe_defaults": {"material": "pvc", "class_atm": 10},
        "hydrant_defaults": {"required_pressure_m": 20},
    }
    return audit(
        load_design(
            write(tmp_path / "balerma.yaml", {"water": {"viscosity_m2s": 1.004e-6}, "network": network})
        ),
        pack=PACK,
        select=["hydrant.pressure", "pipe.velocity-*"],
        shown=3,
        causes=False,
    )


@pytest.mark.parametrize(("percent", "lowest", "starved"), [(0, 19.96, 6), (10, 13.23, 75)])
def test_balerma(tmp_path, external, percent, lowest, starved):
    result = balerma(tmp_path, external, percent)
    rules = {summary.info.id: summary for summary in result.rules}
    assert min(each.value for each in rules["hydrant.pressure"].findings) == pytest.approx(lowest, abs=0.03)
    assert rules["hydrant.pressure"].counts["fail"] == pytest.approx(starved, abs=1)
    if percent:
        assert (rules["pipe.velocity-min"].counts["fail"], rules["pipe.velocity-max"].counts["fail"]) == (
            201,
            47,
        )
        assert render_pdf(result).startswith(b"%PDF")


VARIANTS = {
    "as it is": [],
    "lower-case, indented headers": [("[JUNCTIONS]", "  [junctions]"), ("[PIPES]", "\t[Pipes] ; all")],
    "no end": [("[END]", "")],
    "text after the end": [("[END]", "[END]\n[PIPES]\n X A B 1 1 1\nnotes")],
    "sections that we do not need": [
        ("[END]", "[TAGS]\n NODE A x\n[ENERGY]\n Global Efficiency 75\n[BACKDROP]\n FILE a.png")
    ],
    "a pattern that starts later": [("[END]", "[TIMES]\n Pattern Timestep 0:30\n Pattern Start 60 min")],
    "a default pattern": [("Units ", "Pattern day\n Units ")],
    "a pattern called 1": [(" day  2.0", " 1  0.7")],
    "a reservoir's pattern": [(" R   60", " R   40  day")],
    "an inflow": [(" A   50    0", " A   50    -5")],
    "kilopascals": [("Units ", "Pressure kPa\n Units "), ("PRV  25", "PRV  245")],
    "a heavier fluid": [("Units ", "Specific Gravity 1.2\n Pressure psi\n Units ")],
    "a thicker fluid": [("Units ", "Viscosity 1.5\n Units ")],
    "an absolute viscosity": [("Units ", "Viscosity 1.3e-6\n Units ")],
    "another emitter exponent": [("Units ", "Emitter Exponent 0.8\n Units ")],
    "leaks": [("[END]", "[LEAKAGE]\n AB 20 0.1\n FG 10 0")],
    "statuses": [("[END]", "[STATUS]\n BC Closed\n V 15\n PU 1.1")],
    "a valve held open": [("[END]", "[STATUS]\n V Open")],
    "a pump of constant power": [("HEAD main", "POWER 15"), ("LPS", "GPM"), ("110       0.1", "110 0.1")],
    "a pump's speed pattern": [("HEAD main", "HEAD main PATTERN day")],
    "a curve of three points": [(" main  30  45", " main 0 60\n main 30 45\n main 50 20")],
    "a curve of four points": [(" main  30  45", " main 5 60\n main 20 52\n main 35 44\n main 60 10")],
    "a control at the start": [("[END]", "[CONTROLS]\n LINK PU CLOSED AT TIME 0\n LINK BC CLOSED AT TIME 2")],
    "a control by the clock": [
        ("[END]", "[TIMES]\n Start ClockTime 6 pm\n[CONTROLS]\n LINK V 10 AT CLOCKTIME 18:00")
    ],
    "a control on the tank": [
        ("[END]", "[CONTROLS]\n LINK PU CLOSED IF NODE T ABOVE 2\n LINK BC CLOSED IF NODE T BELOW 2")
    ],
    "a control on a junction": [("[END]", "[CONTROLS]\n LINK BC CLOSED IF NODE B ABOVE 10")],
    "a full tank": [("95   3   1   5", "85   5   1   5")],
    "a throttle": [("PRV  25", "TCV  200")],
    "a pressure breaker": [("PRV  25", "PBV  12")],
    "a sustaining valve": [("PRV  25", "PSV  12")],
    "a general valve": [("PRV  25", "GPV  loss"), ("[CURVES]", "[CURVES]\n loss 0 0\n loss 20 9")],
    "a positional valve": [("PRV  25  0", "PCV  40  5")],
    "Hazen-Williams": [("D-W", "H-W")] + [("       0.1", " 130")] * 8,
    "Manning": [("D-W", "C-M")] + [("       0.1", " 0.01")] * 8,
    "quoted ids": [(" FK  F     K", ' "F K" F  K')],
    "a day with a tank and a rule": [
        (
            "[END]",
            "[TIMES]\n Duration 6\n[RULES]\nRULE 1\nIF SYSTEM TIME >= 2\n"
            "AND TANK T LEVEL ABOVE 1\nTHEN VALVE V SETTING IS 15",
        )
    ],
    "timed controls": [
        (
            "[END]",
            "[TIMES]\n Duration 4\n[CONTROLS]\n LINK PU 1.1 AT TIME 1\n"
            " LINK V OPEN AT TIME 2\n LINK V 20 AT TIME 3",
        )
    ],
    "a status and a run": [("[END]", "[TIMES]\n Duration 2\n[STATUS]\n BC Closed")],
    "no units named": [(" Units      LPS\n", "")],
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_read_as_epanet_reads_it(tmp_path, variant):
    path = saved(tmp_path, edited(TEXT, *VARIANTS[variant]))
    assert epanet_heads(path) is not None
    result = assert_agrees_with_epanet(path, select=FEW_RULES, **NO_ADVICE)
    assert None not in heads_of(result).values()


def test_in_one_moment_a_tank_at_its_lowest_level_delivers_as_if_it_could_fall_further(tmp_path):
    empty, deeper = (
        saved(tmp_path, edited(TEXT, ("95   3   1   5", f"115  1   {lowest}   5")), f"{lowest}.inp")
        for lowest in (1, 0)
    )
    assert heads_of(as_written(empty, select=FEW_RULES)) == pytest.approx(epanet_heads(deeper)[0], abs=0.02)


@pytest.mark.parametrize("unit", ["CFS", "GPM", "MGD", "IMGD", "AFD", "LPM", "MLD", "CMH", "CMD", "CMS"])
def test_every_flow_unit_gives_the_same_findings(tmp_path, unit):
    # Roughness, diameters and settings all change with the units; EPANET itself does the converting.
    api = EpanetAPI(use_project=True)
    api.createproject()
    api.open(
        str(saved(tmp_path, edited(TEXT, (" K   0.4\n", ""), (" K   25    0", " K   25    2")))),
        str(tmp_path / "a.rpt"),
        "",
    )
    api.setflowunits(getattr(EpanetConstants, f"EN_{unit}"))
    api.saveinpfile(str(tmp_path / "other.inp"))
    api.deleteproject()
    assert_agrees_with_epanet(tmp_path / "other.inp", select=FEW_RULES, **NO_ADVICE)
    one, other = (judge(load_design(tmp_path / name)) for name in ("model.inp", "other.inp"))
    assert same_findings(one, other, tolerance=2e-3)


def test_a_bare_model_says_what_it_cannot_tell():
    result = audit(load_design(HILL), pack=PACK)
    said = " ".join(map(Wording("en").text, result.assumptions))
    for rule in ("basis.local-losses", "air.orifice", "pump.motor"):
        assert finding(result, rule).status == "not_checked"
    assert (
        finding(result, "hydrant.pressure", "G").status
        == finding(result, "pipe.class-min", "AB").status
        == "not_checked"
    )
    assert "cannot tell us classes" in said
    # 1.2 × (14 × 1.5 + 17) now, and 1.2 × (14 × 2 + 17) two hours later.
    assert "hour 0 of its patterns, when its demands total 45.6 L/s" in said
    assert "not its peak, which is 54 L/s at hour 2" in said


def with_design(tmp_path, text=TEXT, **network):
    saved(tmp_path, text)
    return load_design(write(tmp_path / "design.yaml", {"network": {"model": "model.inp", **network}}))


def test_a_design_adds_to_its_model_and_findings_point_at_the_model(tmp_path):
    design = with_design(
        tmp_path,
        model_hour=2,
        pipe_defaults={"class_atm": 10, "roughness_mm": 2},
        hydrant_defaults={"required_pressure_m": 30},
        pipes=[{"id": "CD", "class_atm": 6, "roughness_mm": 0.5}],
        nodes=[{"id": "G", "required_pressure_m": 45}],
    )
    result = audit(design, pack=PACK)
    weak = finding(result, "pipe.class-min", "CD")
    assert (weak.status, weak.file, weak.line) == ("fail", str(tmp_path / "model.inp"), 25)
    assert {each.subject: each.limit for each in result.findings if each.rule == "hydrant.pressure"} == {
        "B": 30,
        "C": 30,
        "D": 30,
        "G": 45,
        "K": 30,
    }
    assert [pipe.roughness_mm for pipe in design.network.pipes[1:3]] == [0.1, 0.5]
    assert design.network.nodes[1].demand_lps == 24
    assert [Path(file.path).name for file in result.files] == ["design.yaml", "model.inp"]


def test_hazen_williams_warns_unless_the_design_gives_roughness(tmp_path):
    text = edited(TEXT, *VARIANTS["Hazen-Williams"])
    as_is, rough = (
        audit(with_design(tmp_path, text, **keys), pack=PACK)
        for keys in ({}, {"pipe_defaults": {"roughness_mm": 0.1}})
    )
    assert (finding(as_is, "basis.friction-law").status, finding(rough, "basis.friction-law").status) == (
        "warn",
        "pass",
    )
    assert finding(as_is, "pipe.roughness", "AB").status == "not_checked"
    assert heads_of(rough) == pytest.approx(heads_of(audit(load_design(HILL), pack=PACK)))


def test_outlets_share_the_models_demand(tmp_path):
    demand = {"mode": "on_demand", "probability": 0.3, "quality": 0.99, "additive_outlets": 10}
    node = with_design(tmp_path, demand=demand, hydrant_defaults={"outlets": 2}).network.nodes[3]
    assert (node.id, node.outlets, node.outlet_flow_lps, node.demand_lps) == ("D", 2, 4.8, None)


@pytest.mark.parametrize(
    ("network", "cause"),
    [
        (
            {"pipes": [{"id": "AB", "length_m": 5}]},
            "design.yaml:5: network.pipes.AB.: `length_m` comes from the model",
        ),
        ({"nodes": [{"id": "Q", "outlets": 1}]}, "design.yaml:4: .*unknown node `Q`"),
        ({"nodes": [{"id": "G", "outlet": 1}]}, "design.yaml:5: .*did you mean `outlets`"),
        ({"model": "absent.inp"}, "design.yaml:2: there is no file `absent.inp`"),
        ({"model": "design.yaml"}, "must be a file that ends in one of .inp"),
        ({"model": "//server/share/a.inp"}, "not a local file"),
    ],
)
def test_faults_in_a_design_with_a_model(tmp_path, network, cause):
    with pytest.raises(InputError, match=cause):
        with_design(tmp_path, **network)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("400     200", "400,5   200", r":23: \[PIPES\]: `400,5` has a comma"),
        ("400     200       0.1        0          Open", "400", r":23: \[PIPES\]: `diameter` is required"),
        ("400     200       0.1 ", "400     0.2       0.01 ", ":23: .*another unit"),
        ("10      day", "10      dya", ":7: .*unknown pattern `dya`"),
        ("[DEMANDS]", "[DEMAND]", r":38: unknown section `\[DEMAND\]`; did you mean `\[DEMANDS\]`"),
        ("LPS", "LTS", "`LTS` is not one of"),
        (" E   30", " A   30", ":10: node `A` is repeated"),
    ],
)
def test_faults_in_a_model(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        load_design(saved(tmp_path, edited(TEXT, (old, new))))


def test_a_model_cannot_make_epanet_touch_a_file(tmp_path):
    text = edited(
        TEXT,
        ("Units ", f"Hydraulics SAVE {tmp_path}/out.hyd\n Units "),
        ("[END]", f"[REPORT]\n File {tmp_path}/out.rpt"),
    )
    assert audit(load_design(saved(tmp_path, text)), pack=PACK).counts["pass"]
    assert [path.name for path in tmp_path.iterdir()] == ["model.inp"]


def test_nothing_but_the_result_reaches_standard_output():
    assert json.loads(run_process("check", HILL, "--format", "json").stdout)["verdict"] == "non_compliant"


@pytest.mark.parametrize(("hours", "is_missed"), [(0, True), (2, True), (3, False)])
def test_the_verdict_says_if_a_run_stops_before_its_patterns_peak(tmp_path, hours, is_missed):
    text = (
        "[JUNCTIONS]\nA 50 10 p\n[RESERVOIRS]\nR 100\n[PIPES]\nP R A 400 200 0.1\n"
        f"[PATTERNS]\np 0.8 0.8 0.8 3\n[TIMES]\nDuration {hours}:00\n[OPTIONS]\nUnits LPS\nHeadloss D-W\n"
    )
    result = audit(with_design(tmp_path, text), pack=PACK, select=["pipe.velocity-max"])
    said = "audited up to 8 L/s. That is not its peak, which is 30 L/s at hour 3"
    assert (said in verdict_reason(result, Wording("en", PACK.words))) == is_missed
