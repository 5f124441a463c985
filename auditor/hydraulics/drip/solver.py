"""Finds the head and the flow of every emitter of a block.

The pipes stay full, as in EPANET with emitter backflow off. An emitter with no pressure gives nothing and
lets no air in, so water can pass a stretch with a negative head and reach lower emitters beyond it.

A block has settled when the flows leave every emitter a head within `TOLERANCE_M` of the one reported, and
every flow is what the emitter gives within `TOLERANCE_M` of that head.
"""

import numpy as np

from auditor.hydraulics.drip.balance import TOLERANCE_M, Balance, State
from auditor.hydraulics.drip.emitters import Curve
from auditor.hydraulics.drip.interior import by_interior_points
from auditor.hydraulics.drip.model import BlockFlow, Layout, NotSettled
from auditor.hydraulics.drip.newton import by_newton
from auditor.hydraulics.drip.pipes import Pipes
from auditor.hydraulics.loops import Array

_MOST_STEPS = 100


def solve_block(layout: Layout, inlet_head_m: float) -> BlockFlow:
    """The block under a given head. Raises `NotSettled`."""
    pipes = Pipes(layout)
    return _result(pipes, _iterated(Balance(pipes, Curve.of(layout.emitter), inlet_head_m)))


def solve_at_design_head(layout: Layout) -> BlockFlow:
    """The block under the head at which the mean emitter gives its nominal flow. Raises `NotSettled`.

    For compensating emitters, it is the head at which the worst is at the start of its range. With an
    exponent of 0, the geometric mean of the heads is the nominal one, which is what small exponents tend to.
    """
    pipes, curve, lowest = Pipes(layout), Curve.of(layout.emitter), layout.emitter.compensates_from_m
    if lowest is None and curve.exponent:
        return _result(pipes, _iterated(Balance(pipes, curve, None)))
    flows = np.full(pipes.levels.shape, float(curve.flow))
    drops = pipes.drops(flows).to_emitters
    above_worst = drops.max() - drops
    worst = _worst_head(above_worst, curve.head) if lowest is None else lowest
    return _result(pipes, State(drops.max() + worst, above_worst + worst, flows))


def _iterated(balance: Balance) -> State:
    for method in (by_newton, by_interior_points):
        try:
            with np.errstate(all="raise", under="ignore"):
                if state := method(balance):
                    return state
        except ArithmeticError:
            continue
    raise NotSettled


def _worst_head(above_worst: Array, geometric_mean: float) -> float:
    """Newton's method from below, where it cannot overshoot, since the logarithm is concave."""
    worst = max(geometric_mean - float(above_worst.mean()), TOLERANCE_M)
    for _ in range(_MOST_STEPS):
        heads = above_worst + worst
        step = float(np.log(geometric_mean / heads).mean() / (1 / heads).mean())
        if step < 1e-9 * worst:
            return worst
        worst += step
    raise NotSettled


def _result(pipes: Pipes, state: State) -> BlockFlow:
    total = float(pipes.lines * state.flows.sum())
    return BlockFlow(float(state.inlet), state.heads.T, state.flows.T, total, pipes.reach_flows(state.flows))
