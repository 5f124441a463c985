import itertools
import shutil
import tempfile
from pathlib import Path

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from auditor import audit, changed, load_design
from auditor.hydraulics.sizing import Option, two_sizes
from tests import strategies
from tests.support import (
    DISTRICT,
    PACK,
    ROOT,
    SMALL,
    audit_data,
    audit_of,
    context_of,
    darcy,
    data_of,
    finding,
    flow_lps,
    judge,
    judge_data,
    run,
    write,
)

COSTS = {
    (10, 110): 11,
    (10, 140): 17,
    (10, 200): 33,
    (16, 125): 21,
    (16, 160): 32,
    (16, 250): 70,
    (6, 160): 9,
}
PRICES = [
    {"material": "pvc", "class_atm": atm, "outer_diameter_mm": size, "cost_per_m": cost}
    for (atm, size), cost in COSTS.items()
]
BORES = dict(zip(COSTS, [99.4, 126.6, 180.8, 106.4, 136.2, 212.8, 150.6], strict=True))
MET = ["pipe.velocity-*", "pipe.class-*", "hydrant.pressure", "pipe.pressure-positive", "test.pipe-strength"]
NO_TEXT = ("--format", "github")
"""The new design's audit then seeks no remedies or causes."""


@st.composite
def priced(draw):
    network = draw(strategies.networks(most_pipes=4))
    for node in network["nodes"][1:]:
        node["required_pressure_m"] = 150 - node["elevation_m"] - draw(strategies.tenths(3, 15))
    network["pressure_tests"] = {"factor": 1.5}
    return {"water": {"viscosity_m2s": 1e-6}, "network": network | {"prices": PRICES}}


def cheapest_by_enumeration(data):
    network, study = data["network"], context_of(data).network
    nodes, costs = {node["id"]: node for node in network["nodes"]}, []

    def allowed(pipe, size):
        speed = study.flow(study.pipes[pipe["id"]]) / flow_lps(1, BORES[size])
        lowest = min(
            each["elevation_m"] for each in (nodes[pipe["from"]], nodes[pipe["to"]], *pipe.get("profile", ()))
        )
        static = (network["sources"][0]["max_head_m"] - lowest) / 10
        return (
            0.5 <= speed <= (1.55 if BORES[size] <= 125 else 1.85 if BORES[size] <= 175 else 2)
            and size[0] >= 10
            and size[0] > static + 1e-9
        )

    def is_open(name, flows):
        into, onwards = (
            sum(flows[pipe["id"]] for pipe in network["pipes"] if pipe[end] == name) for end in ("to", "from")
        )
        return network["demand"]["mode"] != "scheduled" or into > onwards + 1e-9

    def has_pressure(sizes, flows):
        heads = {"N0": 150}
        for pipe, size in zip(network["pipes"], sizes, strict=True):
            flow = flows[pipe["id"]]
            heads[pipe["to"]] = heads[pipe["from"]] - (
                flow and 1.1 * darcy(flow, BORES[size], pipe["length_m"])
            )
        return all(
            heads[name] - node["elevation_m"] >= node.get("required_pressure_m", 0) * is_open(name, flows)
            for name, node in nodes.items()
        )

    for sizes in itertools.product(
        *([size for size in COSTS if allowed(pipe, size)] for pipe in network["pipes"])
    ):
        if all(has_pressure(sizes, loading.flows) for loading in study.loadings):
            costs.append(
                sum(
                    pipe["length_m"] * COSTS[size] for pipe, size in zip(network["pipes"], sizes, strict=True)
                )
            )
    return min(costs, default=None)


@given(priced())
def test_no_whole_pipe_choice_is_cheaper_and_the_optimised_design_passes(data):
    sizes, cheapest = context_of(data).least_costs["N0"].sizes, cheapest_by_enumeration(data)
    assert (sizes.obstacle is None) == (cheapest is not None)
    with tempfile.TemporaryDirectory() as folder:
        new = Path(folder, "new.yaml")
        done = run("optimise", write(Path(folder, "old.yaml"), data), "-o", new, *NO_TEXT)
        assert new.exists() == (cheapest is not None)
        if cheapest:
            assert sizes.cost <= cheapest * (1 + 1e-9)
            result = judge(load_design(new), select=[*MET, "economy.diameters"])
            if "were not chosen because of" not in done.stderr:
                assert {each.status for each in result.findings if each.rule in MET} == {"pass"}
                # Rounding moves at most a metre of each pipe to the wider size.
                assert finding(result, "economy.diameters").value == pytest.approx(sizes.cost, abs=4 * 60)


@given(
    st.integers(60, 100),
    st.integers(200, 2500),
    st.integers(1, 4),
    st.sampled_from([0.2, 0.5]),
    st.booleans(),
)
def test_optimise_never_spoils_a_compliant_design(level, length, outlets, block, has_highest_level):
    changes = {
        "network.nodes.H": {"elevation_m": level, "outlets": outlets, "area_ha": 2 * outlets},
        "network.pipes.P1.length_m": length,
        "network.pipes.P1.outer_diameter_mm": (125, 160, 200, 200)[outlets - 1],
        "network.anchor_defaults.bearing_area_m2": block,
        "network.sources.R.max_head_m": 152 if has_highest_level else None,
        "network.prices": PRICES,
    }
    data = changed(data_of(ROOT / "tests/data/faults/designs/optimise-in.yaml"), changes)
    assume(judge_data(data).verdict == "compliant")
    with tempfile.TemporaryDirectory() as folder:
        done = run(
            "optimise", write(Path(folder, "old.yaml"), data), "-o", Path(folder, "new.yaml"), *NO_TEXT
        )
    assert done.exit_code == 0, done.output


def test_three_sizes_become_two_that_lose_no_more():
    options = [Option(30, (1, 2), 0), Option(20, (2, 4), 0), Option(10, (4, 7), 0)]
    shares = two_sizes(options, [0.2, 0.5, 0.3])
    assert shares == pytest.approx({1: 0.8333333, 2: 0.1666667})


def test_a_hill_limits_the_loss_before_it():
    hill = {"network.pipes.M2.profile.1.elevation_m": 115.5, "network.pipes.M2.profile.1.ground_m": 117}
    flat, hilly = (context_of(data_of(DISTRICT), changes).least_costs["PS"].sizes for changes in ({}, hill))
    assert hilly.cost > flat.cost
    higher = {key: level + 5 for key, level in hill.items()}
    assert context_of(data_of(DISTRICT), higher).least_costs["PS"].sizes.obstacle.params["name"] == "M2"


def test_no_head_in_a_scan_is_cheaper_than_the_best_though_classes_change():
    data = changed(
        data_of(DISTRICT),
        {
            "network.pressure_tests": {"factor": 1.5},
            "network.economy.energy_cost_per_kwh": 0.001,
            "network.economy.plant_cost_per_hp": 20,
        },
    )
    strong = data["network"]["prices"]
    strong += [{**price, "class_atm": 10, "cost_per_m": 0.85 * price["cost_per_m"]} for price in strong]
    ctx = context_of(data)
    _, least = ctx.present_cost(ctx.network.sources["PS"]).best
    scan = []
    for head in range(115, 166, 2):
        ctx = context_of(data, {"network.sources.PS.head_m": head, "network.sources.PS.max_head_m": head + 3})
        cost = ctx.present_cost(ctx.network.sources["PS"])
        sizes = ctx.least_costs["PS"].sizes
        scan += [] if sizes.obstacle else [cost.total(sizes.cost, cost.head)]
    assert least <= min(scan) * 1.0001 <= least * 1.005


def test_split_pipes_keep_their_profile_tests_and_fittings(tmp_path):
    data = data_of(DISTRICT)
    for pipe in data["network"]["pipes"]:
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
        pipe["profile"] = [
            point | {"chainage_m": pipe["length_m"] - point["chainage_m"]}
            for point in pipe.get("profile", ())
        ][::-1]
    data["network"]["valves"] += [
        {"id": f"at-{pipe['id']}", "pipe": pipe["id"], "closing_time_s": 60}
        for pipe in data["network"]["pipes"]
    ]
    done = run("optimise", write(tmp_path / "old.yaml", data), "-o", tmp_path / "new.json", *NO_TEXT)
    assert done.exit_code == 0
    old, new = (context_of(each).network for each in (data, data_of(tmp_path / "new.json")))
    split = [name for name in old.pipes if f"{name}.2" in new.pipes]
    assert split
    for name in split:
        first, second = new.pipes[name], new.pipes[f"{name}.2"]
        points = [
            *new.points(first)[:-1],
            *(point._replace(distance=point.distance + first.length_m) for point in new.points(second)[1:]),
        ]
        assert tuple(points) == old.points(old.pipes[name])
        assert next(valve.pipe for valve in new.network.valves if valve.id == f"at-{name}") == second.id
        assert any({name, second.id} <= set(test.pipes) for test in new.network.pressure_tests.large)


def test_optimise_never_writes_over_a_file(tmp_path):
    design, other = Path(shutil.copy(DISTRICT, tmp_path)), write(tmp_path / "other.yaml", {})
    assert run("optimise", design, "-o", design, "--force").exit_code == 2
    assert run("optimise", design, "-o", other).exit_code == 2
    assert (design.read_bytes(), data_of(other)) == (DISTRICT.read_bytes(), {})
    done = run("optimise", SMALL, "-o", tmp_path / "new.yaml")
    assert (done.exit_code, "`prices`" in done.stderr) == (2, True)


def test_prices_come_from_a_table(tmp_path):
    (tmp_path / "prices.csv").write_text("Διάμετρος;Τιμή\n110;19,0\n160;28,0\n200;38,5\n", encoding="utf-8")
    data = changed(data_of(ROOT / "auditor/jobs/starter.yaml"), {"network.prices": "prices.csv"})
    result = audit(load_design(write(tmp_path / "a.yaml", data)), pack=PACK)
    assert finding(result, "economy.diameters").value == 450 * 38.5 + 250 * 28 + 200 * 19


def test_each_analysis_has_its_drawing():
    drawings = audit_of(DISTRICT).drawings
    assert all(
        [drawings.service, drawings.head_curves, drawings.series, drawings.sizes, drawings.cost_curves]
    )
    assert not audit_data(data_of(DISTRICT), ignore=["economy.*"], drawings=True).drawings.cost_curves
