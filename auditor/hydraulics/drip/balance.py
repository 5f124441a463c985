"""What the two iterations share: the block to be balanced, and the test of a solution."""

from typing import NamedTuple

import numpy as np

from auditor.hydraulics.drip.emitters import Curve
from auditor.hydraulics.drip.pipes import Drops, Pipes
from auditor.hydraulics.loops import Array

TOLERANCE_M = 1e-4
_ROUNDING = 1e-10
"""This share of the inlet's head is allowed too. It matters only beyond a million metres."""
_MEAN_HEAD_SHARE = 1e-5
"""At the design head, the mean flow is off by no more than this share of an emitter's head would cause."""


class State(NamedTuple):
    inlet: float
    heads: Array
    flows: Array


class Balance(NamedTuple):
    pipes: Pipes
    curve: Curve
    inlet: float | None
    """None to find the head at which the mean emitter gives the curve's flow."""

    def lacking(self, flows: Array) -> float | None:
        """What the sum of the flows lacks, where the mean flow is given and not the head."""
        return self.curve.flow * flows.size - float(flows.sum()) if self.inlet is None else None

    def misfit(self, state: State, drops: Drops) -> float:
        """How far a state whose flows follow the curve is from a solution. It has settled at 1 or less."""
        of_heads = np.abs(state.inlet - drops.to_emitters - state.heads).max() / tolerance(state.inlet)
        if (lacking := self.lacking(state.flows)) is None:
            return float(of_heads)
        allowed = _MEAN_HEAD_SHARE * self.curve.exponent * self.curve.flow * state.flows.size
        return float(np.maximum(of_heads, abs(lacking) / allowed))


def tolerance(inlet: float) -> float:
    return TOLERANCE_M + _ROUNDING * abs(inlet)
