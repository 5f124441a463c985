"""The one plan that the remarks request and `fix` carries out."""

import copy
import itertools
import math
import random

import pytest
from hypothesis import given, settings

from auditor import audit, design_from, load_design
from auditor.engine import advice
from auditor.hydraulics import catalogue_sizes
from auditor.study.common.changes import with_changes
from tests.strategies import networks
from tests.support import PACK, ROOT, darcy, data_of, finding, judge, run, write

REPAIRS = ROOT / "tests/data/faults/repairs"
STEADY = ["hydrant.pressure", "pipe.velocity-*", "pipe.class-*", "pipe.pressure-positive", "pipe.roughness"]
BORES = {size.outer_mm: size.bore_mm for size in catalogue_sizes("pvc", 10) if 63 <= size.outer_mm <= 315}


def planned(design, **options):
    """Return the audit of a design, and the design with every request of its remarks carried out."""
    design = design_from(copy.deepcopy(design)) if isinstance(design, dict) else design
    result = audit(design, pack=PACK, tables=False, drawings=False, designers_word=False, **options)
    assert not result.counts["error"]
    return result, with_changes(design, [change for each in result.remarks for change in each.changes])


def failures(design, **options):
    return {each.key for each in judge(design, **options).findings if each.status == "fail"}


def sizes(design):
    return {pipe.id: pipe.outer_diameter_mm for pipe in design.network.pipes}


def network(rows, *, required=20, **keys):
    """From a reservoir at 150 m. A row is a pipe's two ends, its length and its size, and its end's draw."""
    draws = {end: draw for _, end, _, _, draw in reversed(rows)}
    return {
        "water": {"viscosity_m2s": 1e-6},
        "network": {
            "local_loss_percent": 10,
            "demand": {"mode": "fixed"},
            "sources": [{"node": "R", "head_m": 150, "max_head_m": 150}],
            "pipe_defaults": {"material": "pvc", "class_atm": 10, "roughness_mm": 0.1},
            "hydrant_defaults": {} if required is None else {"required_pressure_m": required},
            "nodes": [
                {"id": "R", "elevation_m": 145},
                *({"id": name, "elevation_m": 110, "demand_lps": draw} for name, draw in draws.items()),
            ],
            "pipes": [
                {"id": start + end, "from": start, "to": end, "length_m": length, "outer_diameter_mm": size}
                for start, end, length, size, _ in rows
            ],
            **keys,
        },
    }


@settings(max_examples=12)
@given(networks(most_pipes=4))
def test_carrying_out_all_requests_breaks_no_check_that_passed(data):
    result, mended = planned({"network": data})
    before = {each.key: each.status for each in result.findings}
    uncovered = {each.key for each in result.plan.on_corrected_basis}
    assert result.plan.is_whole
    assert not result.plan.not_run_again
    assert {key for key in failures(mended) if before.get(key) != "fail"} <= uncovered
    assert failures(mended) <= result.plan.left.keys()


@pytest.mark.parametrize("seed", range(6))
def test_with_prices_a_tree_is_mended_within_five_percent_of_the_least_cost(seed):
    """The least is found by trying every set of sizes, with losses from the `fluids` library."""
    chance, price = random.Random(seed), {size: 9 + 0.04 * size + 0.0008 * size**2 for size in BORES}
    lengths, draws = ([chance.randint(*span) for _ in range(4)] for span in ((200, 900), (6, 12)))
    flows = [sum(draws), draws[1] + draws[2], draws[2], draws[3]]
    ends, first, required = ["RA", "AB", "BC", "AD"], [160, 110, 90, 90], chance.randint(24, 32)
    rows = [(*pair, *rest) for pair, *rest in zip(ends, lengths, first, draws, strict=True)]
    prices = [{"outer_diameter_mm": size, "cost_per_m": cost} for size, cost in price.items()]

    def suitable(at):
        for size, bore in BORES.items():
            speed = flows[at] / 1000 / (math.pi * (bore / 2000) ** 2)
            if size >= first[at] and 0.5 <= speed <= (1.55 if bore <= 125 else 1.85 if bore <= 175 else 2):
                yield size, 1.1 * darcy(flows[at], bore, lengths[at])

    def cost(chosen):
        return sum(
            (price[new] - price[old]) * far for new, old, far in zip(chosen, first, lengths, strict=True)
        )

    least = min(
        cost([a[0], b[0], c[0], d[0]])
        for a, b, c, d in itertools.product(*map(suitable, range(4)))
        if a[1] + max(b[1] + c[1], d[1]) <= 40 - required
    )
    _, mended = planned(network(rows, required=required, prices=prices), select=STEADY)
    assert not failures(mended, select=STEADY)
    assert 0 < least <= cost(sizes(mended).values()) * 1.000001 <= 1.05 * least


def test_a_size_does_not_grow_downstream():
    """Widening only the short pipe BC would be enough, and the cheapest."""
    rows = [("R", "B", 2000, 140, 0.1), ("B", "C", 150, 140, 12)]
    lost = 1.1 * (darcy(12.1, 126.6, 2000) + darcy(12, 126.6, 150))
    _, mended = planned(network(rows, required=40 - lost + 0.3), select=STEADY)
    assert sizes(mended) == {"RB": 160, "BC": 140}


def test_a_size_does_not_change_every_few_metres():
    names = ["R", *"ABCDEFGHIJKLMNOPQ"]
    rows = [(start, end, 10, 110, 0.001) for start, end in itertools.pairwise(names)]
    data = network([*rows, ("Q", "Z", 10, 110, 10)], required=40 - 1.1 * darcy(10, 99.4, 180) + 0.1)
    _, mended = planned(data, select=STEADY)
    runs = [10 * len([*pipes]) for _, pipes in itertools.groupby(sizes(mended).values())]
    assert runs == [50, 130]


def test_the_sizes_are_worked_out_on_the_corrected_basis(tmp_path):
    data = network([("R", "A", 2000, 110, 8)], required=40 - 1.1 * darcy(8, 99.4, 2000, 0.01) - 0.1)
    data["network"]["pipe_defaults"]["roughness_mm"] = 0.01
    result, mended = planned(data, select=STEADY)
    assert [each.key for each in result.plan.on_corrected_basis] == [("hydrant.pressure", "node", "A")]
    assert (sizes(mended), mended.network.pipes[0].roughness_mm) == ({"RA": 125}, 0.05)
    done = run("fix", write(tmp_path / "old.yaml", data), "-o", tmp_path / "new.yaml")
    assert "The basis of the calculation was made stricter" in done.stdout
    new = data_of(tmp_path / "new.yaml")["network"]
    assert (new["pipe_defaults"]["roughness_mm"], new["pipes"][0].get("roughness_mm")) == (0.05, None)


def test_the_pipe_where_the_flows_of_a_ring_meet_is_made_to_run():
    """The ring is the same on both sides, so no size of BC alone gives it any flow."""
    rows = [
        ("R", "A", 300, 200, 1),
        ("A", "B", 400, 160, 9),
        ("A", "C", 400, 160, 9),
        ("B", "C", 100, 160, 9),
    ]
    result, mended = planned(network(rows), select=STEADY)
    assert finding(result, "pipe.velocity-min", "BC").status == "fail"
    assert not failures(mended, select=STEADY)


def test_a_flow_beyond_the_older_series_of_pvc_gets_a_pipe_of_the_new_one():
    """400 L/s runs at 2.49 m/s in the 452.2 mm bore of the largest old pipe, and 2.2 m/s is allowed."""
    _, mended = planned(network([("R", "A", 300, 500, 400)]), select=STEADY)
    (pipe,) = mended.network.pipes
    assert (pipe.material, pipe.outer_diameter_mm, pipe.class_atm) == ("pvc_en1452", 560, 10)


@pytest.mark.parametrize(
    ("rows", "required", "reason"),
    [
        ([("R", "A", 300, 110, 8)], 80, "plan.no-head"),
        ([("R", "A", 300, 160, 8)], 39.3, "plan.costs-pressure"),
        ([("R", "A", 300, 160, 8)], None, "plan.unknown-pressure"),
        ([("R", "A", 300, 160, 0.2)], 20, "plan.no-size"),
    ],
)
def test_what_no_size_can_mend_is_left_alone_with_its_reason(rows, required, reason):
    result, mended = planned(network(rows, required=required), select=[*STEADY, "input.source"])
    assert sizes(mended) == {"RA": rows[0][3]}
    assert [each.key for each in result.plan.left.values()] == [reason]


def test_a_higher_class_takes_no_pressure_from_a_hydrant_whose_need_is_not_given():
    data = network([("R", "A", 300, 110, 8)], required=None)
    data["network"]["pipe_defaults"]["class_atm"] = 6
    _, mended = planned(data, select=STEADY)
    assert (sizes(mended), mended.network.pipes[0].class_atm) == ({"RA": 125}, 10)


def test_a_waived_finding_is_left_alone(tmp_path):
    design = write(tmp_path / "old.yaml", network([("R", "A", 300, 200, 8)]))
    waiver = {
        "rule": "pipe.velocity-min",
        "elements": ["RA"],
        "reason": "It is flushed.",
        "approved_by": "Agency",
    }
    waivers = write(tmp_path / "waivers.yaml", {"waivers": [waiver]})
    run("fix", design, "-o", tmp_path / "new.yaml", "--waivers", waivers)
    run("fix", design, "-o", tmp_path / "unwaived.yaml")
    assert [sizes(load_design(tmp_path / f"{name}.yaml")) for name in ("new", "unwaived")] == [
        {"RA": 200},
        {"RA": 140},
    ]


def test_a_declared_figure_follows_the_size_that_outdates_it(tmp_path):
    data = network([("R", "A", 300, 200, 8)])
    data["network"]["pipes"][0]["declared_velocity_ms"] = 0.31
    run("fix", write(tmp_path / "old.yaml", data), "-o", tmp_path / "new.yaml")
    (pipe,) = load_design(tmp_path / "new.yaml").network.pipes
    assert float(pipe.declared_velocity_ms) == pytest.approx(0.008 / (math.pi * 0.0633**2), rel=0.01)


def test_surges_that_were_not_simulated_again_are_named(monkeypatch):
    monkeypatch.setattr("auditor.engine.advice._IN_FULL", advice._IN_FULL._replace(simulated_pipes=0))
    result, _ = planned(network([("R", "A", 300, 90, 12)]), select=[*STEADY, "surge.simulated"])
    assert result.plan.not_run_again == ("surge.simulated",)


def test_a_plan_that_needs_too_much_work_corrects_only_the_basis(monkeypatch):
    monkeypatch.setattr("auditor.engine.advice._IN_FULL", advice._IN_FULL._replace(work=50))
    data = network([("R", "A", 300, 90, 12)])
    data["network"]["pipe_defaults"]["roughness_mm"] = 0.01
    result, mended = planned(data, select=STEADY)
    assert (result.plan.is_whole, sizes(mended), mended.network.pipes[0].roughness_mm) == (
        False,
        {"RA": 90},
        0.05,
    )


def test_a_crash_of_the_plan_hides_no_finding(monkeypatch):
    monkeypatch.setattr("auditor.engine.advice.make_plan", lambda *_, **__: 1 / 0)
    result = audit(design_from(network([("R", "A", 300, 90, 12)])), pack=PACK, select=STEADY)
    assert (result.counts["error"], [each.kind for each in result.remarks]) == (1, ["too-fast"])


@pytest.mark.parametrize("name", ["fix-narrows-hw.inp", "fix-narrows-control.yaml"])
def test_slow_pipes_keep_their_sizes_where_the_pressure_is_needed_or_not_known(tmp_path, name):
    done = run("fix", REPAIRS / name, "-o", tmp_path / "new.yaml")
    assert "Nothing was changed." in done.stdout
    assert [pipe.inner_diameter_mm for pipe in load_design(tmp_path / "new.yaml").network.pipes] == [200, 125]


def test_a_trunk_is_no_wider_than_it_must_be():
    _, mended = planned(load_design(REPAIRS / "fix-oversizes-trunk.yaml"), select=STEADY)
    assert all(sizes(mended)[name] <= most for name, most in {"MJ1": 400, "MJ2": 400, "PB1": 250}.items())
    assert not failures(mended, select=STEADY)


def test_no_class_is_raised_for_a_surge_that_only_a_slower_valve_clears():
    result, mended = planned(load_design(REPAIRS / "fix-useless-class.yaml"))
    assert {pipe.class_atm for pipe in mended.network.pipes} == {10}
    assert all(step.by_designer for step in result.plan.steps)
    assert mended.network.valves[0].closing_time_s > 5
    assert not failures(mended)


def test_a_class_that_would_rest_on_the_makers_word_is_asked_for_and_not_written(tmp_path):
    data = network([("R", "A", 300, 150, 12)])
    data["network"]["pipe_defaults"] = {
        "material": "concrete",
        "class_atm": 6,
        "roughness_mm": 0.5,
        "wall_mm": 15,
    }
    assert planned(data, select=STEADY)[1].network.pipes[0].class_atm == 10
    done = run("fix", write(tmp_path / "old.yaml", data), "-o", tmp_path / "new.yaml")
    assert (done.exit_code, load_design(tmp_path / "new.yaml").network.pipes[0].class_atm) == (1, 6)
    assert "pipe.class-min: RA: it needs a change that only the designer can make" in done.stdout


def test_a_higher_test_brings_the_class_that_bears_it():
    """The test must give 1.4 × 8 atm at the top, 7.5 atm above its foot: 18.7 atm, within 1.5 × 12.5."""
    data = network(
        [("R", "A", 300, 125, 8)],
        pressure_tests={"sections": [{"id": "T", "pipes": ["RA"], "pressure_atm": 9}]},
    )
    data["network"]["nodes"][1]["elevation_m"] = 70
    _, mended = planned(data, select=[*STEADY, "test.*"])
    assert (mended.network.pipes[0].class_atm, mended.network.pressure_tests.sections[0].pressure_atm) == (
        12.5,
        18.7,
    )


def test_a_size_with_no_price_is_taken_only_if_no_priced_one_will_do():
    """In 110, 125 and 140 mm the pipe loses 25, 13 and 7.4 m."""
    prices = [{"outer_diameter_mm": size, "cost_per_m": size / 5} for size in (110, 140)]
    assert sizes(planned(network([("R", "A", 2000, 110, 8)], prices=prices), select=STEADY)[1]) == {"RA": 140}
    assert sizes(planned(network([("R", "A", 2000, 110, 8)], prices=prices[:1]), select=STEADY)[1]) == {
        "RA": 125
    }
