"""The drip solver against a textbook, a separate solver, EPANET, and the equations one reach at a time."""

import math
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.hydraulics import G, kinematic_viscosity, pipe_flow
from auditor.hydraulics.drip import interior, newton
from auditor.hydraulics.drip.balance import TOLERANCE_M
from auditor.hydraulics.drip.model import Emitter, Lateral, Layout, NotSettled, Takeoff, emission_uniformity
from auditor.hydraulics.drip.solver import solve_at_design_head, solve_block
from benchmarks.drip import by_epanet, manifold

FOOT, PSI, GALLON = 0.3048, 0.70307, 3.785412
PLAIN, COMPENSATING = Emitter(2, 10, 0.5), Emitter(2, 10, 0.5, 8)
AT_THE_INLET = ((Takeoff(0, 0, 50, 0.01),),)
THREE_ROWS = (manifold(3, 4, 0, 40),)


def lateral(emitters=60, bore=13, slope=0.0):
    return Lateral(emitters, 0.5, bore, 0.0015, 0.4, slope)


def block(emitter=PLAIN, line=None, branches=THREE_ROWS, lines=1, both_sides=False, friction="colebrook"):
    return Layout(emitter, line or lateral(), branches, lines, both_sides, 10, 1.004e-6, friction)


def uniformity(solved, cv=0, per_plant=1):
    return emission_uniformity(cv, per_plant, solved.flows_lph.min(), solved.flows_lph.mean())


def gives(emitter, head):
    if head <= 0:
        return 0
    if emitter.compensates_from_m is not None:
        return emitter.flow_lph * min(1, math.sqrt(head / emitter.compensates_from_m))
    return emitter.flow_lph * (head / emitter.pressure_m) ** emitter.exponent


def assert_balanced(layout, solved):
    """Walks from the inlet to every emitter, with the network's own friction."""

    def in_pipe(flow_lph, pipe):
        bore, roughness = pipe.bore_mm / 1000, pipe.roughness_mm / 1000
        return pipe_flow(flow_lph / 3.6e6, bore, roughness, layout.viscosity_m2s, layout.friction)

    line, row = layout.lateral, 0
    assert solved.flow_lph == pytest.approx(layout.lines_per_row * solved.flows_lph.sum())
    for branch in layout.branches:
        at_takeoff, distance, end = solved.inlet_head_m, 0, row + len(branch)
        for takeoff in branch:
            carried = layout.lines_per_row * solved.flows_lph[row:end].sum()
            assert solved.reach_flows_lph[row] == pytest.approx(carried)
            at_takeoff -= 1.1 * (takeoff.distance_m - distance) * in_pipe(carried, takeoff).gradient
            for sign, heads, flows in zip((1, -1), solved.heads_m[row], solved.flows_lph[row], strict=False):
                head = at_takeoff - takeoff.rise_m
                for at, (reported, flow) in enumerate(zip(heads, flows, strict=True)):
                    reach = in_pipe(flows[at:].sum(), line)
                    head -= line.spacing_m * (reach.gradient + sign * line.slope)
                    head -= line.barb_k * reach.velocity**2 / (2 * G)
                    assert abs(head - reported) <= TOLERANCE_M + 1e-6 * abs(solved.inlet_head_m)
                    least, most = (gives(layout.emitter, reported + each * TOLERANCE_M) for each in (-1, 1))
                    assert least * (1 - 1e-7) <= flow <= most * (1 + 1e-7)
            distance, row = takeoff.distance_m, row + 1


@pytest.mark.parametrize(("inches", "barbs_ft", "psi"), [(0.622, 30, 3.78), (0.824, 20, 0.92)])
def test_the_loss_of_a_lateral_is_that_of_ism_example_14_3(inches, barbs_ft, psi):
    line = Lateral(100, (200 + barbs_ft) * FOOT / 100, 25.4 * inches, 0.0127, 0, 0)
    layout = block(Emitter(2 * GALLON, 10, 0), line, AT_THE_INLET)._replace(
        viscosity_m2s=kinematic_viscosity(20)
    )
    assert 20 - solve_block(layout, 20).heads_m.min() == pytest.approx(psi * PSI, rel=0.05)


def test_the_uniformity_is_that_of_ism_example_14_9():
    layout = block(Emitter(GALLON, 46.2 * FOOT, 0.75), lateral(emitters=1), AT_THE_INLET)
    least, mean = (solve_block(layout, feet * FOOT).flow_lph for feet in (36.2, 46.2))
    assert emission_uniformity(0.06, 2, least, mean) == pytest.approx(78.8, abs=0.05)


THREE_BLOCKS = [
    block(PLAIN, Lateral(275, 0.4, 14.2, 0.0015, 0.7, 1.79 / 110), (manifold(12, 5, -0.41 / 60, 81.4),), 2),
    block(
        Emitter(2, 10, 0.45),
        Lateral(60, 1, 17.5, 0.0015, 0.4, 0.17 / 60),
        (manifold(30, 5, 0.51 / 150, 81.4),),
    ),
    block(
        Emitter(1.6, 10, 0.5),
        Lateral(120, 0.5, 14.2, 0.0015, 0.1, -1.22 / 60),
        (manifold(12, 5, -0.35 / 60, 99.4),),
        both_sides=True,
    ),
]


@pytest.mark.parametrize(
    ("number", "cv", "percent", "head"),
    [(0, 0.07, 79.6, 15.67), (1, 0.07, 89.6, 10.42), (2, 0.03, 89.1, 10.08)],
)
def test_three_blocks_agree_with_a_separate_solver(number, cv, percent, head):
    solved = solve_at_design_head(THREE_BLOCKS[number])
    assert (round(uniformity(solved, cv), 1), round(solved.inlet_head_m, 2)) == (percent, head)


@pytest.mark.parametrize("seed", range(12))
def test_every_head_of_a_random_block_agrees_with_epanet(seed):
    """The seeds take turns at compensating, two sides, a centre feed, and a rise that leaves the ends dry."""
    draw, runs_dry = random.Random(seed).uniform, seed >= 6
    head, emitters, slope = draw(6, 14), int(draw(100, 200)), draw(-0.05, 0.05)
    emitter = Emitter(draw(1, 4), 10, draw(0.3, 1), draw(5, 10) if seed % 3 == 0 else None)
    line = lateral(emitters, draw(13, 17), 3 * head / emitters if runs_dry else draw(-0.02, 0.02))
    branches = (manifold(4, 4, slope, 50, 35), manifold(3, 4, -slope, 50, 35))[: 1 + seed // 2 % 2]
    layout = block(emitter, line, branches, int(draw(1, 3)), seed % 2 == 1, "swamee_jain")
    solved = solve_block(layout, head)
    assert (solved.flows_lph.min() == 0) == runs_dry
    assert np.abs(by_epanet(layout, head)[0] - solved.heads_m[:, None]).max() < 0.05


HARD = {
    "one emitter": (lateral(emitters=1), AT_THE_INLET),
    "a lateral far too narrow": (lateral(bore=3), THREE_ROWS),
    "a narrow lateral that falls": (lateral(bore=4, slope=-0.1), AT_THE_INLET),
    "a manifold far too narrow": (lateral(emitters=15), (manifold(6, 10, 0, 8, 4),)),
    "dry ends": (lateral(slope=0.5), THREE_ROWS),
    "dry rows": (lateral(emitters=15), (manifold(3, 10, 0.5, 30), manifold(2, 10, -0.5, 30))),
}


@pytest.mark.parametrize("emitter", [*(Emitter(4, 10, each) for each in (0, 0.01, 0.5, 1)), COMPENSATING])
@pytest.mark.parametrize("case", HARD)
def test_a_hard_block_settles_to_the_equations(case, emitter):
    layout = block(emitter, *HARD[case], lines=2)
    assert_balanced(layout, solve_block(layout, 9))
    solved = solve_at_design_head(layout)
    assert_balanced(layout, solved)
    assert solved.flows_lph.mean() == pytest.approx(emitter.flow_lph, rel=1e-5)


@pytest.mark.parametrize("head", [0, -2])
@pytest.mark.parametrize("emitter", [PLAIN, COMPENSATING, Emitter(2, 10, 0)])
def test_nothing_flows_on_level_ground_without_a_head(emitter, head):
    solved = solve_block(block(emitter), head)
    assert (solved.flow_lph, uniformity(solved)) == (0, 0)
    assert (solved.heads_m == head).all()


def test_water_passes_a_stretch_with_a_negative_head_as_in_epanet():
    layout = block(line=lateral(slope=-0.2), friction="swamee_jain")
    solved = solve_block(layout, -2)
    assert solved.flows_lph[0, 0, 0] == 0 < solved.flows_lph[0, 0, -1]
    assert np.abs(by_epanet(layout, -2)[0][:, 0] - solved.heads_m).max() < 0.005


def test_the_design_head_is_negative_on_a_steep_fall():
    solved = solve_at_design_head(block(line=lateral(emitters=200, slope=-0.4)))
    assert solved.inlet_head_m < 0
    assert solved.flows_lph.mean() == pytest.approx(2, rel=1e-5)


def test_at_the_design_head_the_worst_compensating_emitter_is_just_in_its_range():
    layout = block(COMPENSATING, lateral(emitters=200, slope=-0.01))
    solved = solve_at_design_head(layout)
    assert solved.heads_m.min() == 8
    assert (solve_block(layout, solved.inlet_head_m + 0.01).flows_lph == 2).all()
    assert solve_block(layout, solved.inlet_head_m - 0.01).flows_lph.min() < 2


@pytest.mark.parametrize("exponent", [1e-12, 1e-6, 1e-4])
def test_the_design_head_has_no_jump_at_an_exponent_of_zero(exponent):
    small, zero = (solve_at_design_head(block(Emitter(8, 10, each), lateral(150))) for each in (exponent, 0))
    assert small.inlet_head_m == pytest.approx(zero.inlet_head_m, abs=0.002)


def test_a_block_that_has_not_settled_is_never_returned(monkeypatch):
    monkeypatch.setattr(newton, "_MOST_STEPS", 1)
    monkeypatch.setattr(interior, "_MOST_STEPS", 2)
    with pytest.raises(NotSettled):
        solve_block(block(), 10)
    with pytest.raises(NotSettled):
        solve_at_design_head(block())


EMITTERS = st.builds(Emitter, st.floats(1, 8), st.just(10), st.floats(0, 1), st.sampled_from([None, None, 8]))
QUICK = settings(max_examples=25, derandomize=True, deadline=None)


@QUICK
@given(EMITTERS, st.integers(1, 200), st.floats(-0.2, 0.2), st.floats(1, 20))
def test_mirroring_a_two_sided_block_changes_nothing(emitter, emitters, slope, head):
    halves = (manifold(3, 4, 0.02, 50, 40), manifold(2, 4, -0.02, 50))
    one = solve_block(block(emitter, lateral(emitters, slope=slope), halves, both_sides=True), head)
    other = solve_block(block(emitter, lateral(emitters, slope=-slope), halves[::-1], both_sides=True), head)
    assert np.abs(one.heads_m - other.heads_m[[2, 3, 4, 0, 1], ::-1]).max() < 2 * TOLERANCE_M
    assert one.flow_lph == pytest.approx(other.flow_lph)


@QUICK
@given(EMITTERS, st.integers(1, 200), st.integers(1, 50))
def test_on_level_ground_a_longer_lateral_is_never_more_uniform(emitter, emitters, more):
    short, long = (
        solve_at_design_head(block(emitter, lateral(each))) for each in (emitters, emitters + more)
    )
    assert uniformity(long) <= uniformity(short) + 1e-3
