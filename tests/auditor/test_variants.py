"""A variant gives the findings of a fresh audit, reuses what it can, and keeps to its budget."""

import json
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import Change, Context, audit, design_from
from auditor.engine.audit import audit_variant
from auditor.epanet import solver
from auditor.hydraulics import transient
from auditor.study.common.budget import Budget, OutOfBudget
from auditor.study.common.changes import Topic, topics_changed, with_changes
from auditor.study.transients import runs
from auditor.study.transients.extremes import envelope, highest_heads
from auditor.testing import changed
from reports.json_result import result_json
from reports.text import render_text
from tests import strategies
from tests.support import PACK, STARTER, audit_data, context_of, data_of, same_findings

# Few demands and short runs keep it quick, and both sides have the same.
CONSTANTS = {**PACK.constants, "demand_samples": 500, "closure_run_s": 4, "trip_run_s": 6, "most_halvings": 1}
PIPE, NODE, SOURCE = ("network", "pipes", "P1"), ("network", "nodes", "N1"), ("network", "sources", "N0")
CHANGES = {
    "size": ((*PIPE, "outer_diameter_mm"), 280),
    "class": ((*PIPE, "class_atm"), 6),
    "wall": ((*PIPE, "wall_mm"), 9),
    "material": ((*PIPE, "material"), "pe100"),
    "wave speed": ((*PIPE, "wave_speed_ms"), 500),
    "roughness": ((*PIPE, "roughness_mm"), 1.5),
    "minor loss": ((*PIPE, "minor_loss_k"), 20),
    "length": ((*PIPE, "length_m"), 900),
    "profile": ((*PIPE, "profile"), [{"chainage_m": 20, "elevation_m": 125}]),
    "restrained": ((*PIPE, "restrained"), True),
    "cover": ((*PIPE, "cover_m"), 0.4),
    "check valve": ((*PIPE, "check_valve"), True),
    "level": ((*NODE, "elevation_m"), 30),
    "ground": ((*NODE, "ground_m"), 111),
    "air valve": ((*NODE, "air_valve"), True),
    "closing time": ((*NODE, "closing_time_s"), 1),
    "outlets apart": ((*NODE, "outlets_close_separately"), True),
    "draw": ((*NODE, "demand_lps"), 12),
    "required pressure": ((*NODE, "required_pressure_m"), 90),
    "head": ((*SOURCE, "head_m"), 135),
    "highest head": ((*SOURCE, "max_head_m"), 175),
    "closing of a valve": (("network", "valves", "V", "closing_time_s"), 1),
    "vessel": (("network", "air_vessels"), [{"id": "A", "node": "N1", "volume_m3": 2, "air_volume_m3": 1}]),
    "relief valve": (
        ("network", "relief_valves"),
        [{"id": "R", "node": "N1", "sealing_atm": 8, "full_open_atm": 9, "flow_lps": 50}],
    ),
    "anchors": (("network", "anchors"), [{"id": "B", "kind": "end", "node": "N1", "bearing_area_m2": 0.01}]),
    "typical block": (("network", "anchor_defaults", "bearing_area_m2"), 0.02),
    "test": (("network", "pressure_tests", "factor"), 2.5),
    "prices": (
        ("network", "prices"),
        [{"material": "pvc", "class_atm": 10, "outer_diameter_mm": 160, "cost_per_m": 9}]
    ),
    "local losses": (("network", "local_loss_percent"), 60),
    "water": (("water", "temperature_c"), 50),
    "friction": (("friction",), "swamee_jain"),
    "field": (("fields", "F", "lateral", "sprinklers"), 20),
}  # fmt: skip


@st.composite
def districts(draw, *, looped):
    data = draw(strategies.designs())
    network = data["network"] = draw(strategies.networks(most_pipes=4))
    if looped:
        last = network["pipes"][-1]
        network["pipes"].append({**last, "id": "ring", "from": "N0", "length_m": 400})
    network["valves"] = [{"id": "V", "pipe": "P1"}]
    network["anchor_defaults"] = {"bearing_area_m2": 1, "soil_strength_kpa": 100, "at_every_fitting": True}
    for at, node in enumerate(network["nodes"]):
        node |= {"ground_m": node["elevation_m"] + 1.5, "x_m": 20 * at, "y_m": 7 * at * at}
    source = draw(st.sampled_from([{}, {"max_head_m": None}, {"pump": {"suction_lift_m": 2}}]))
    network["sources"][0] |= source
    return data


def findings_of(ctx):
    return audit_variant(ctx, PACK, [*PACK.rules], shown=0, designers_word=False)


def fresh(design):
    return Context(design, CONSTANTS, PACK.limits)


@pytest.mark.parametrize("looped", [False, True], ids=["tree", "loop"])
@settings(max_examples=3)
@given(drawn=st.data())
def test_a_variant_gives_the_findings_of_a_fresh_audit_for_every_kind_of_change(looped, drawn):
    data = drawn.draw(districts(looped=looped))
    original = fresh(design_from(data))
    before = findings_of(original)
    for path, value in CHANGES.values():
        variant = original.changed([Change(path, value)])
        assert same_findings(findings_of(variant), findings_of(fresh(variant.design)), 1e-6)
    assert same_findings(findings_of(original), before)


@settings(max_examples=10)
@given(st.booleans().flatmap(lambda looped: districts(looped=looped)), st.permutations([*CHANGES.values()]))
def test_so_does_a_variant_of_variants_and_one_that_was_read_again(data, changes):
    ctx = fresh(design_from(data))
    for path, value in changes[:3]:
        findings_of(ctx)
        ctx = ctx.changed([Change(path, value)])
    assert same_findings(findings_of(ctx), findings_of(fresh(ctx.design)), 1e-6)
    read_again = design_from(changed(data, dict(changes[3:4])))
    assert same_findings(findings_of(ctx.for_design(read_again)), findings_of(fresh(read_again)), 1e-6)


@pytest.mark.parametrize(
    ("key", "value", "topics"),
    [
        (("pipes", "P1", "cover_m"), 2, Topic.PIPES),
        (("pipes", "P1", "class_atm"), 16, Topic.PIPES | Topic.LOSSES),
        (("nodes", "H1", "elevation_m"), 90, Topic.NODES | Topic.LEVELS),
        (("anchors", "A1", "bearing_area_m2"), 1, Topic.ANCHORS),
        (("nodes", "H1", "outlets"), 5, Topic.NODES | Topic.OTHER),
    ],
)
def test_a_variant_knows_what_changed(key, value, topics):
    design = design_from(data_of(STARTER))
    assert topics_changed(design, with_changes(design, [Change(("network", *key), value)])) == topics


def test_a_study_is_taken_over_only_if_the_change_cannot_reach_it():
    ctx = context_of(data_of(STARTER))
    flows, heads, surge = ctx.network.summed, ctx.network.heads, ctx.surge
    block = ctx.changed([Change(("network", "anchors", "A1", "bearing_area_m2"), 1)])
    assert (block.network.heads is heads, block.surge is surge) == (True, True)
    wider = ctx.changed([Change(("network", "pipes", "P1", "outer_diameter_mm"), 250)])
    assert [wider.network.summed is flows, wider.network.heads is heads] == [True, False]


@pytest.fixture
def simulated(monkeypatch):
    """The events that reach the solver."""
    events = []
    monkeypatch.setattr(
        runs, "simulate", lambda new, *rest: events.extend(new) or transient.simulate(new, *rest)
    )
    return events


@pytest.mark.parametrize("looped", [False, True])
def test_the_margin_on_the_sources_simulates_nothing_again_and_gives_the_same_heads(simulated, looped):
    ring = {"from": "R", "to": "H2", "length_m": 800, "outer_diameter_mm": 160}
    data = changed(data_of(STARTER), {"network.pipes.ring": ring} if looped else {})
    ctx = context_of(data, {"network.sources.R.max_head_m": None})
    count = len(ctx.closures.transients)
    cautious = ctx.with_margins().closures.transients
    assert len(simulated) == count
    higher = context_of(data, {"network.sources.R.max_head_m": 155}).closures.transients
    for one, other in zip(cautious, higher, strict=True):
        assert np.array([one.high, one.low]) == pytest.approx(np.array([other.high, other.low]), abs=0.01)


def test_a_run_that_reaches_vapour_pressure_is_not_raised_but_simulated_again(simulated):
    quick = {"closing_time_s": 0.2, "outlets": 6, "elevation_m": 140}
    data = changed(data_of(STARTER), {f"network.nodes.H3.{key}": value for key, value in quick.items()})
    ctx = context_of(data, {"network.sources.R.max_head_m": None})
    node = ctx.network.nodes["H3"]
    boiling = ctx.closures.of(node)
    assert boiling.low.min() == boiling.vapour
    simulated.clear()
    ctx.with_margins().closures.of(node)
    assert {event.supplies[0].head for event in simulated} == {155}


def test_the_envelope_of_all_points_at_once_is_that_of_each_pipe():
    ctx = context_of(data_of(STARTER))
    points = [(pipe, share * pipe.length_m) for pipe in ctx.network.outwards for share in (0, 0.37, 1)]
    one_by_one = [envelope(ctx.closures.transients, pipe, [at])[1][0] for pipe, at in points]
    assert highest_heads(ctx.closures.transients, points) == pytest.approx(one_by_one, abs=1e-9)


def test_a_budget_refuses_work_that_is_not_left_and_its_parts_draw_on_it():
    whole = Budget(100)
    part = whole.part(70)
    part.spend(70)
    with pytest.raises(OutOfBudget):
        part.spend(1)
    with pytest.raises(OutOfBudget):
        whole.part(70).spend(31)
    assert whole.left == 30


def test_a_variant_whose_budget_is_spent_computes_nothing_more():
    ctx = context_of(data_of(STARTER))
    flow = ctx.network.flow(ctx.network.pipes["P1"])
    wider = ctx.changed([Change(("network", "pipes", "P1", "outer_diameter_mm"), 250)], Budget(5))
    assert wider.network.flow(wider.network.pipes["P1"]) == flow
    with pytest.raises(OutOfBudget):
        wider.closures.transients  # noqa: B018


def too_fast_in_the_next_class():
    """Its 12 L/s run at 1.43 m/s in 110 mm of class 6, and at over 1.55 m/s in the thicker class 12.5."""
    pipe = {"id": "P", "from": "R", "to": "H", "length_m": 500, "outer_diameter_mm": 110}
    return {
        "network": {
            "local_loss_percent": 10,
            "demand": {"mode": "fixed"},
            "sources": [{"node": "R", "head_m": 150, "max_head_m": 150}],
            "nodes": [{"id": "R", "elevation_m": 145}, {"id": "H", "elevation_m": 40, "demand_lps": 12}],
            "pipes": [{**pipe, "material": "pvc", "class_atm": 6, "roughness_mm": 0.1}],
        }
    }


@pytest.mark.parametrize(
    ("whole", "on_pipes", "warns", "tried"),
    [(1e6, 0, True, True), (0, 1e6, True, False), (0, 0, False, False)],
)
def test_advice_says_what_it_would_break_or_that_it_was_not_tried(monkeypatch, whole, on_pipes, warns, tried):
    monkeypatch.setattr("auditor.engine.causes._FOR_AN_AUDIT", whole)
    monkeypatch.setattr("auditor.engine.causes._FOR_CHANGED_PIPES", on_pipes)
    rules = ["pipe.class-static", "pipe.velocity-max"]
    result = audit(design_from(too_fast_in_the_next_class()), pack=PACK, select=rules)
    (cause,) = json.loads(result_json(result))["causes"]
    assert (cause["breaks"], cause["tried"]) == ([["pipe.velocity-max", "P"]] * warns, tried)
    text = render_text(result, verbose=True) + cause["message"]
    assert text.count("but then Highest velocity fails for P") == 2 * warns
    assert text.count("not tried on the whole design") == 2 * (not tried)


def test_advice_names_a_rule_that_the_budget_left_out(monkeypatch):
    data, rules = too_fast_in_the_next_class(), ["pipe.class-static", "surge.simulated"]
    ctx = context_of(data)
    audit_variant(ctx, PACK, rules)
    monkeypatch.setattr("auditor.engine.causes._FOR_AN_AUDIT", ctx.setting.budget.spent + 100)
    result = audit_data(data, select=rules, causes=True)
    assert "not tried against some rules, such as Simulated" in render_text(result, verbose=True)


def in_a_loop(changes=None):
    ring = {"from": "R", "to": "H2", "length_m": 800, "outer_diameter_mm": 160}
    fixed = {f"network.nodes.{name}.demand_lps": 9 for name in ("H1", "H2", "H3")}
    data = changed(
        data_of(STARTER), {"network.pipes.ring": ring, "network.demand": {"mode": "fixed"}, **fixed}
    )
    return context_of(data, changes)


@pytest.fixture
def models(monkeypatch):
    """How many models were opened, and how many closed."""
    counts, opened, close = Counter(), solver.opened, solver.Solver.close
    monkeypatch.setattr(solver, "opened", lambda *a, **k: counts.update(["opened"]) or opened(*a, **k))
    monkeypatch.setattr(solver.Solver, "close", lambda self: counts.update(["closed"]) or close(self))
    return counts


@pytest.mark.parametrize(
    ("of_the_pipe", "key", "values", "openings"),
    [
        ({}, "outer_diameter_mm", (250, 110, 200), 1),
        ({}, "class_atm", (16, 6, 10), 1),
        ({}, "roughness_mm", (1, 2, 3), 4),
        ({}, "length_m", (500, 600, 700), 4),
        ({"minor_loss_k": 8}, "outer_diameter_mm", (250, 110, 200), 4),
        ({"leak_area_mm2": 5}, "outer_diameter_mm", (250, 110, 200), 4),
    ],
)
def test_a_model_that_is_kept_open_gives_the_very_solution_of_a_new_one(
    models, of_the_pipe, key, values, openings
):
    ctx = in_a_loop({f"network.pipes.P1.{name}": value for name, value in of_the_pipe.items()})
    tries = [Change((*PIPE, key), value) for value in values]
    tries.append(Change(("network", "pipes", "ring", "outer_diameter_mm"), 90))

    def solutions():
        return [ctx.changed([each]).network.heads[0].solution for each in tries]

    anew = solutions()
    assert len({each.flows["P1"] for each in anew}) == len(tries)
    assert models == {"opened": 4, "closed": 4}
    models.clear()
    with ctx.setting.shared.spare_solver.kept_open():
        assert solutions() == anew
    assert models == {"opened": openings, "closed": openings}
