"""A model's whole run, its pumps, loops on demand, and the way from a model to a verdict."""

import itertools
import json
import math
import re

import numpy as np
import openpyxl
import pytest

from auditor import audit, load_design
from auditor.reading.inp.governing import governing_periods
from auditor.testing import changed
from reports.grouping import verdict_reason
from reports.wording import Wording
from tests.support import (
    PACK,
    ROOT,
    audit_data,
    context_of,
    darcy,
    data_of,
    epanet_heads,
    essence,
    finding,
    heads_of,
    judge,
    run,
    write,
)

MODELS = ROOT / "tests/data/faults/models"
WORDS = Wording("en", PACK.words)


def audited(tmp_path, name, changes=None, edits=(), **options):
    text = (MODELS / f"{name}.inp").read_text()
    for old, new in edits:
        text = text.replace(old, new)
    (tmp_path / f"{name}.inp").write_text(text)
    path = write(tmp_path / "design.yaml", changed(data_of(MODELS / f"{name}.yaml"), changes or {}))
    return audit(load_design(path), pack=PACK, **options)


def test_a_finding_names_its_hour(tmp_path):
    result = audited(tmp_path, "timed", {"network.model_hour": None})
    assert "At hour 5:00" in WORDS.message(finding(result, "hydrant.pressure", "B"))


def test_one_hour_is_the_state_that_the_run_reaches(tmp_path):
    """12 L/s drain a tank of 10 m across by 0.55 m an hour."""
    tank = ("[RESERVOIRS]\nR 100", "[TANKS]\nR 90 10 0 10 10 0")
    result = audited(tmp_path, "timed", {"network.model_hour": 2.5}, [tank])
    assert heads_of(result)["R"] == pytest.approx(100 - 2.5 * 43.2 / (25 * math.pi), abs=0.001)
    assert finding(result, "hydrant.pressure", "B").status == "pass"


def test_the_static_pressure_of_one_hour_is_still_the_highest_of_the_run(tmp_path):
    result = audited(tmp_path, "speedpat", {"network.model_hour": 0})
    assert finding(result, "pipe.class-static").value == pytest.approx(12)
    assert heads_of(result)["A"] == pytest.approx(0.7**2 * 120 - 30 * (10 / 20) ** 2, abs=0.01)


@pytest.mark.parametrize("name", ["shifts", "speedpat"])
@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_run_survives_conversion(tmp_path, name, suffix):
    assert run("convert", MODELS / f"{name}.yaml", tmp_path / f"new.{suffix}").exit_code == 0
    one, other = (judge(load_design(each)) for each in (MODELS / f"{name}.yaml", tmp_path / f"new.{suffix}"))
    assert essence(one) == essence(other)


@pytest.mark.parametrize(("name", "edits"), [("speedpat", []), ("pump", [("HEAD C", "POWER 5")])])
def test_a_written_model_solves_to_our_heads(tmp_path, name, edits):
    ours = heads_of(audited(tmp_path, name, edits=edits))
    assert run("convert", tmp_path / "design.yaml", tmp_path / "new.inp").exit_code == 0
    theirs = epanet_heads(tmp_path / "new.inp")
    assert {node: min(step[node] for step in theirs) for node in ours} == pytest.approx(ours, abs=0.02)


def test_the_governing_periods_hold_every_extreme():
    random = np.random.default_rng(1)
    heads, flows = random.normal(50, 5, (300, 6)), random.normal(0, 9, (300, 5))
    is_drawing = random.random(heads.shape) < 0.3
    kept = governing_periods(heads, flows, is_drawing, np.full(300, 60))
    assert len(kept) < 30
    for values in (heads, -heads, np.where(is_drawing, -heads, -np.inf)):
        assert values[kept].max(0) == pytest.approx(values.max(0), abs=0.01)
    assert np.abs(flows[kept]).max(0) == pytest.approx(np.abs(flows).max(0), rel=0.005)


def test_a_default_that_the_model_outranks_is_named_and_can_be_forced(tmp_path):
    result = audited(tmp_path, "rough")
    assert "`roughness_mm` is not used for 1 of 1 pipes" in " ".join(map(WORDS.text, result.assumptions))
    forced = audited(tmp_path, "rough", {"network.pipe_overrides": {"roughness_mm": 0.1}})
    assert [finding(each, "pipe.roughness").status for each in (result, forced)] == ["fail", "pass"]


def test_slopes_are_judged_once_the_levels_are_the_axis(tmp_path):
    assert finding(
        audited(tmp_path, "shifts", {"network.levels": "axis"}), "pipe.slope", "P2"
    ).value == pytest.approx(10_000 / 900)


def test_a_station_is_audited_where_it_stands(tmp_path):
    keys = {
        "efficiency": 0.7,
        "drive": "electric",
        "motor_kw": 7.5,
        "suction_lift_m": 4,
        "suction_length_m": 0,
        "foot_valve_loss_m": 0.5,
        "npsh_m": 6,
    }
    result = audited(tmp_path, "pump", {"network.pumps": [{"id": "PU", **keys}]})
    motor, suction = finding(result, "pump.motor"), finding(result, "pump.suction")
    assert (motor.status, motor.value) == ("fail", pytest.approx(1.2 * 9.81 * 0.009 * 55 / 0.7, rel=1e-3))
    assert (suction.status, suction.limit) == ("fail", pytest.approx(10.33 - 0.5 - 0.17 - 6, abs=0.01))


def test_a_pump_off_either_end_of_its_curve_fails(tmp_path):
    beyond = finding(audited(tmp_path, "runout"), "pump.head")
    assert (beyond.status, beyond.value, beyond.limit) == ("fail", pytest.approx(30), 18)
    higher = [("R 100", "R 100\nT 190"), ("[PUMPS]", "Q T H 100 99.4 0.1\n[PUMPS]")]
    assert finding(audited(tmp_path, "pump", edits=higher), "pump.head").status == "fail"


# R feeds A and B by a triangle, and B feeds C by a branch.
OUTLETS = {"A": 6, "B": 5, "C": 4}
TRIANGLE = {
    "water": {"viscosity_m2s": 1e-6},
    "network": {
        "local_loss_percent": 0,
        "demand": {"mode": "on_demand", "probability": 0.4, "quality": 0.95, "additive_outlets": 4},
        "sources": [{"node": "R", "head_m": 60, "max_head_m": 60}],
        "pipe_defaults": {"inner_diameter_mm": 100, "roughness_mm": 0.1},
        "nodes": [
            {"id": "R", "elevation_m": 0},
            *(
                {
                    "id": name,
                    "elevation_m": 0,
                    "outlets": count,
                    "outlet_flow_lps": 2,
                    "required_pressure_m": 30,
                }
                for name, count in OUTLETS.items()
            ),
        ],
        "pipes": [
            {"id": ends, "from": ends[0], "to": ends[1], "length_m": length}
            for ends, length in (("RA", 300), ("RB", 500), ("AB", 200), ("BC", 100))
        ],
    },
}
CURVE = [(0, 70), (15, 62), (40, 20)]


def enumerated(head_at):
    """Each demand's chance, the flow in RA and the head at B, by bisection on the loop."""

    def loss(flow, length):
        return math.copysign(darcy(abs(flow), 100, length), flow) if abs(flow) > 0.4 else 0.0

    for at_a, beyond in itertools.product(range(7), range(10)):
        chance = math.prod(math.comb(n, k) * 0.4**k * 0.6 ** (n - k) for n, k in ((6, at_a), (9, beyond)))
        low, high = 0, 30
        for _ in range(22):
            flow = (low + high) / 2
            is_much = loss(flow, 300) + loss(flow - 2 * at_a, 200) > loss(2 * (at_a + beyond) - flow, 500)
            low, high = (low, flow) if is_much else (flow, high)
        yield chance, flow, head_at(2 * (at_a + beyond)) - loss(2 * (at_a + beyond) - flow, 500)


def kept(values, quality=0.95):
    total = 0
    return next(value for value, chance in sorted(values) if (total := total + chance) >= quality)


@pytest.mark.parametrize("by_epanet", [False, True])
@pytest.mark.parametrize("is_pumped", [False, True])
def test_sampled_loops_match_an_enumeration_of_all_demands(by_epanet, is_pumped):
    pump = {"suction_lift_m": 0, "curve": [{"flow_lps": flow, "head_m": head} for flow, head in CURVE]}
    changes = {
        "network.pipes.BC.check_valve": by_epanet,
        "network.sources.0.pump": pump if is_pumped else None,
    }
    network = context_of(TRIANGLE, changes).network
    states = [*enumerated(lambda flow: np.interp(flow, *zip(*CURVE, strict=True)) if is_pumped else 60)]
    flow, head = (
        kept((flow, chance) for chance, flow, _ in states),
        -kept((-head, chance) for chance, _, head in states),
    )
    (heads,) = network.heads
    assert network.sampler.many.is_quick != by_epanet
    assert heads.loading.intervals["RA"][0] - 0.02 <= flow <= heads.loading.intervals["RA"][1] + 0.02
    assert heads.intervals["B"][0] - 0.03 <= head <= heads.intervals["B"][1] + 0.03
    assert (heads.loading.flows["BC"], heads.at["B"] - heads.at["C"]) == pytest.approx(
        (8, darcy(8, 100, 100))
    )


def test_with_few_outlets_all_are_open():
    network = context_of(TRIANGLE, {"network.demand.additive_outlets": 15}).network
    assert sum(network.flow(network.pipes[name]) for name in ("RA", "RB")) == pytest.approx(30)


def test_a_sampled_finding_that_is_too_close_says_so():
    changes = {"network.nodes.A.outlets": 200, "network.nodes.A.outlet_flow_lps": 0.0713}
    head = context_of(TRIANGLE, changes).network.lowest_while_open("B").at["B"]
    found = finding(
        audit_data(TRIANGLE, {**changes, "network.nodes.B.required_pressure_m": head - 1e-6}),
        "hydrant.pressure",
        "B",
    )
    assert (found.status, "too close" in WORDS.message(found)) == ("not_checked", True)


ASSUMED = {
    "local_loss_percent": 10, "levels": "axis", "material": "pvc", "class_atm": 16, "cover_m": 1.1,
    "required_pressure_m": 20, "thirstiest_lps_per_ha": 0.7, "method": "sprinkler", "field_loss_percent": 15,
    "hours_per_day": 18, "factor": 1.5, "bearing_area_m2": 4, "soil_strength_kpa": 150, "max_head_m": 130,
    "at_every_fitting": "true", "air_valve": "true", "air_orifice_mm": 2, "air_inlet_mm": 50, "motor_kw": 15,
    "drive": "electric", "efficiency": 0.7, "suction_length_m": 5, "suction_diameter_mm": 150,
    "suction_roughness_mm": 0.1, "foot_valve_loss_m": 0.3, "area_ha": 2,
}  # fmt: skip


def assumed(key):
    return ASSUMED[key] if key in ASSUMED else round(float(key) / 15, 1)


def mandatory_gaps(path):
    result = judge(load_design(path))
    return {each.info.id for each in result.rules if each.info.level == "E" and each.counts["not_checked"]}


def filled_in(model, folder):
    path = folder / "design.yaml"
    assert run("init", path, "--from", model).exit_code == 0
    assert load_design(path).network.pipes == load_design(model).network.pipes

    def fill(node):
        if isinstance(node, dict):
            return {key: assumed(str(key)) if value is None else fill(value) for key, value in node.items()}
        return [*map(fill, node)] if isinstance(node, list) else node

    return write(path, fill(data_of(path)))


def test_filling_in_what_init_asks_leaves_nothing_mandatory_unchecked(tmp_path):
    assert not mandatory_gaps(path := filled_in(MODELS / "pump.inp", tmp_path))
    assert run("init", tmp_path / "again.yaml", "--from", path).exit_code == 0
    assert load_design(tmp_path / "again.yaml").model_dump() == load_design(path).model_dump()


def test_so_it_does_for_balerma(tmp_path, external):
    assert not mandatory_gaps(filled_in(external / "networks/Balerma.inp", tmp_path))


def test_and_in_a_workbook(tmp_path):
    assert run("init", tmp_path, "--workbook", "--from", MODELS / "pump.inp").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "design.xlsx")
    for key, value, _ in book["settings"].iter_rows(min_row=2):
        value.value = value.value or assumed(re.sub(r"^([a-z_]+\.)*", "", key.value))
    for sheet in book.worksheets[1:]:
        for heading, cell in zip(sheet[1], sheet[2], strict=True):
            cell.value = cell.value or assumed(heading.value)
    book.save(tmp_path / "design.xlsx")
    assert not mandatory_gaps(tmp_path / "design.xlsx")


def test_missing_keys_are_listed_once_by_the_checks_that_wait_on_them():
    keys = json.loads(run("check", MODELS / "flat.inp", "--format", "json").stdout)["missing_keys"]
    assert [each["checks"] for each in keys] == sorted((each["checks"] for each in keys), reverse=True)
    assert run("check", MODELS / "flat.inp").stdout.count("(`class_atm`)") == 1


BYPASSED = """[JUNCTIONS]
U 95 0
D 95 0
A 52 10 {pattern}
[RESERVOIRS]
R 190
[PIPES]
P0 R U 400 126.6 0.1
P1 D A 400 126.6 0.1
BY U D 5 99.4 0.1 0 Closed
[VALVES]
V U D 125 PRV 10
[PATTERNS]
DAY 1 1.1
[CONTROLS]
{control}
[TIMES]
Duration {hours}
[OPTIONS]
Units LPS
Headloss D-W
"""


def bypassed(tmp_path, control, hours, text=BYPASSED):
    (tmp_path / "a.inp").write_text(text.format(control=control, hours=hours, pattern="DAY"))
    network = {
        "model": "a.inp",
        "pipe_defaults": {"class_atm": 10},
        "sources": [{"node": "R", "max_head_m": 190}],
    }
    return audit(load_design(write(tmp_path / "a.yaml", {"network": network})), select=["pipe.class-static"])


@pytest.mark.parametrize("hours", [0, 1])
@pytest.mark.parametrize("link", ["BY", "V"])
def test_a_control_that_acts_only_at_rest_counts_for_the_static_pressure(tmp_path, link, hours):
    result = bypassed(tmp_path, f"LINK {link} OPEN IF NODE U ABOVE 94.5", hours)
    assert finding(result, "pipe.class-static", "P1").value == pytest.approx((190 - 52) / 10)


def test_a_control_after_the_run_is_named(tmp_path):
    result = bypassed(tmp_path, "LINK V 70 AT CLOCKTIME 3 AM", 0)
    assert "assume.control-after-run" in [each.key for each in result.assumptions]


def test_an_inflow_leaves_the_static_pressure_unknown(tmp_path):
    result = bypassed(tmp_path, "", 0, BYPASSED.replace("U 95 0", "U 95 -3"))
    assert [finding(result, "pipe.class-static", each).status for each in ("P0", "P1")] == [
        "not_checked",
        "pass",
    ]


def test_a_pumps_stated_head_gives_way_to_the_solved_one(tmp_path):
    """It lifts 9 L/s by 55 m, from the level of its outlet."""
    pump = {"id": "PU"}
    result = audited(
        tmp_path, "pump", {"network.pumps": [pump | {"max_head_m": 1, "regulation": "variable_speed"}]}
    )
    assert finding(result, "pipe.class-static").value == pytest.approx(5.5, abs=0.01)


def test_closing_a_loop_does_not_escape_the_additive_outlets():
    nodes = [{"id": "R", "elevation_m": 98}, {"id": "J", "elevation_m": 60}]
    nodes += [{"id": name, "elevation_m": 55, "outlets": 7, "outlet_flow_lps": 5} for name in "AB"]
    network = {
        "local_loss_percent": 0,
        "demand": {"mode": "on_demand", "probability": 0.15, "quality": 0.99, "additive_outlets": 12},
        "sources": [{"node": "R", "head_m": 100}],
        "pipe_defaults": {"roughness_mm": 0.1, "inner_diameter_mm": 200},
        "nodes": nodes,
        "pipes": [
            {"id": ends, "from": ends[0], "to": ends[1], "length_m": 400} for ends in ("RJ", "JA", "JB", "AB")
        ],
    }
    result = audit_data({"water": {"temperature_c": 20}, "network": network}, select=["hydrant.pressure"])
    assert heads_of(result)["J"] == pytest.approx(100 - darcy(60, 200, 400), abs=0.02)


@pytest.mark.parametrize(("hour", "is_said"), [(None, False), (0, True)])
def test_the_verdict_says_if_only_one_hour_was_audited(tmp_path, hour, is_said):
    result = audited(tmp_path, "timed", {"network.model_hour": hour})
    assert ("Only hour 0 of the model's run" in verdict_reason(result, WORDS)) == is_said
