"""Finds the head and the flow of every emitter of a block.

The pipes stay full, as in EPANET with emitter backflow off. An emitter with no pressure gives nothing and
lets no air in, so water can pass a stretch with a negative head and reach lower emitters beyond it.
"""

import numpy as np

from auditor.hydraulics.drip.model import BlockFlow, Emitter, Layout, NotSettled
from auditor.hydraulics.drip.pipes import Pipes
from auditor.hydraulics.loops import Array

TOLERANCE_M = 1e-5


def solve_block(layout: Layout, inlet_head_m: float) -> BlockFlow:
    """The block under a given head. Raises `NotSettled`."""
    return _newton(layout, inlet_head_m)


def solve_at_design_head(layout: Layout) -> BlockFlow:
    """The block under the head at which the mean emitter gives its nominal flow. Raises `NotSettled`."""
    emitter = layout.emitter
    if emitter.compensates_from_m is None:
        return _newton(layout, None)
    pipes = Pipes(layout)
    flows = np.full(pipes.levels.shape, float(emitter.flow_lph))
    drops = pipes.drops(flows).to_emitters
    heads = drops.max() - drops + emitter.compensates_from_m
    return _result(layout, pipes, drops.max() + emitter.compensates_from_m, heads, flows)


def _law(emitter: Emitter, heads: Array) -> tuple[Array, Array]:
    wet = np.maximum(heads, 1e-30)
    if emitter.compensates_from_m is None:
        flows = emitter.flow_lph * (wet / emitter.pressure_m) ** max(emitter.exponent, 1e-6) * (heads > 0)
        return flows, max(emitter.exponent, 1e-6) * flows / wet
    flows = emitter.flow_lph * np.sqrt(np.clip(heads / emitter.compensates_from_m, 0, 1))
    return flows, 0.5 * flows / wet * (heads < emitter.compensates_from_m)


def _newton(layout: Layout, given: float | None) -> BlockFlow:
    pipes, emitter = Pipes(layout), layout.emitter
    inlet = emitter.pressure_m if given is None else given
    heads = np.full(pipes.levels.shape, float(inlet)) if given is None else inlet - pipes.levels
    for step in range(200):
        flows, gain = _law(emitter, heads)
        drops = pipes.drops(flows)
        misfit = inlet - drops.to_emitters - heads
        more = emitter.flow_lph * flows.size - flows.sum() if given is None else None
        if np.abs(misfit).max() <= TOLERANCE_M and abs(more or 0) <= 1e-6 * flows.sum():
            return _result(layout, pipes, inlet, heads, flows)
        at_inlet, changes = pipes.head_changes(drops, gain * misfit, gain, more)
        share = 1 if step < 10 else 0.3
        inlet, heads = inlet + share * at_inlet, heads + share * (misfit + changes)
    raise NotSettled


def _result(layout: Layout, pipes: Pipes, inlet: float, heads: Array, flows: Array) -> BlockFlow:
    total = float(layout.lines_per_row * flows.sum())
    return BlockFlow(float(inlet), heads.T, flows.T, total, pipes.reach_flows(flows))
