import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import changed
from tests import strategies
from tests.support import DISTRICT, SMALL, audit_data, context_of, data_of, epanet_heads, finding, run, write

ON_DEMAND = strategies.networks(modes=["on_demand"], most_pipes=4)


def enumerated_service(network):
    """Goes through every demand, and every pipe under it."""
    flows = {
        row.downstream: row.flow_lps for row in audit_data({"network": network}, select=["basis.*"]).pipes
    }
    nodes, p, total = network["nodes"][1:], network["demand"]["probability"], 0
    for counts in itertools.product(*(range(node["outlets"] + 1) for node in nodes)):
        drawn = {"N0": 0} | {
            node["id"]: count * node["outlet_flow_lps"] for node, count in zip(nodes, counts, strict=True)
        }
        for pipe in reversed(network["pipes"]):
            drawn[pipe["from"]] += drawn[pipe["to"]]
        if all(drawn[node] <= flow + 1e-9 for node, flow in flows.items()):
            pairs = zip((node["outlets"] for node in nodes), counts, strict=True)
            total += math.prod(math.comb(n, k) * p**k * (1 - p) ** (n - k) for n, k in pairs)
    return 100 * total


@given(ON_DEMAND, st.booleans(), st.sampled_from([0.6, 0.9, 0.99]))
def test_service_probability_matches_enumeration(network, equal, quality):
    network["demand"] |= {"quality": quality, "additive_outlets": 1}
    for node in network["nodes"][1:] if equal else ():
        node["outlet_flow_lps"] = 5
    found = finding(
        audit_data({"network": network}, select=["demand.service-probability"]), "demand.service-probability"
    )
    # A sample of 10,000 has a standard deviation of at most 0.5 points.
    assert found.value == pytest.approx(enumerated_service(network), abs=1e-7 if equal else 2)


@pytest.mark.parametrize(
    "changes", [{}, {"network.nodes.H2.outlet_flow_lps": 6.37, "network.nodes.H3.demand_lps": 2}]
)
def test_sampled_heads_match_epanet(tmp_path, changes):
    data = changed(data_of(SMALL), {"friction": "swamee_jain", "network.local_loss_percent": 0, **changes})
    sampler = context_of(data).service.sampler
    ((size, counts),) = sampler.draw(2000)
    heads = dict(sampler.heads(counts, size))
    for sample in range(8):
        draws = {
            f"network.nodes.{name}.demand_lps": int(counts[name][sample]) * flow + sampler.steady.get(name, 0)
            for name, (_, flow) in sampler.outlets.items()
        }
        fixed = write(tmp_path / "fixed.yaml", changed(data, {"network.demand": {"mode": "fixed"}, **draws}))
        assert run("convert", fixed, tmp_path / "fixed.inp", "--force").exit_code == 0
        for name, head in epanet_heads(tmp_path / "fixed.inp")[0].items():
            assert heads[name][sample] == pytest.approx(head, abs=0.01 * (heads["R"][0] - head) + 1e-4)


def test_outlets_open_as_often_as_they_should():
    sampler = context_of(data_of(DISTRICT), {"network.nodes.A1.outlets": 40}).service.sampler
    ((_, counts),) = sampler.draw(10_000)
    exact = sampler.draw_exactly([*sampler.outlets], np.full(10_000, 50, np.int32))
    assert set(sum(each.astype(int) for each in exact.values())) == {50}
    installed = sum(count for count, _ in sampler.outlets.values())
    for name, (count, _) in sampler.outlets.items():
        assert (counts[name].mean(), counts[name].var()) == pytest.approx(
            (0.3 * count, 0.21 * count), rel=0.07
        )
        assert exact[name].mean() == pytest.approx(50 * count / installed, rel=0.07)


def test_with_every_outlet_open_the_head_curves_meet_the_design_calculation():
    result = audit_data(data_of(SMALL), {"network.demand.probability": 1}, drawings=True)
    (curves,) = result.drawings.head_curves
    least = min(each.margin for each in result.findings if each.rule == "hydrant.pressure")
    assert [heads[-1] for heads in curves.heads.values()] == pytest.approx([150 - least] * 6, abs=1e-6)
    assert all(low <= high for low, high in zip(curves.heads[10], curves.heads[99], strict=True))


def test_a_long_run_reports_its_progress():
    calls = []
    ring = {"from": "H5", "to": "H8", "length_m": 300, "inner_diameter_mm": 100, "roughness_mm": 0.1}
    audit_data(
        data_of(SMALL),
        {"network.pipes.ring": {**ring, "check_valve": True}},
        select=["hydrant.reliability"],
        progress=lambda *call: calls.append(call),
    )
    assert len(calls) > 100
    assert calls[-1] == (1000, 1000)
