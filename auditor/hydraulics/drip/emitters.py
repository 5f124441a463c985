"""The flow that an emitter gives under a head."""

from typing import NamedTuple

import numpy as np

from auditor.hydraulics.drip.model import Emitter
from auditor.hydraulics.loops import Array

_LEAST_EXPONENT = 1e-6
"""A smaller one counts as 0, since the rounding of the flows would hide the heads."""
_TRACE_M = 1e-100


class Curve(NamedTuple):
    """q = flow·(h/head)^exponent, and nothing at h ≤ 0. If it compensates, it gives no more than `flow`."""

    flow: float
    head: float
    exponent: float
    compensates: bool

    @classmethod
    def of(cls, emitter: Emitter) -> "Curve":
        if emitter.compensates_from_m is not None:
            head = emitter.compensates_from_m
            return cls(emitter.flow_lph, head, 0.5, True) if head > 0 else cls(emitter.flow_lph, 1, 0, True)
        exponent = emitter.exponent if emitter.exponent >= _LEAST_EXPONENT else 0
        return cls(emitter.flow_lph, emitter.pressure_m, exponent, False)

    def flows(self, heads: Array) -> Array:
        share = np.clip(heads / self.head, 0, 1 if self.compensates else np.inf)
        return np.asarray(self.flow * (share**self.exponent if self.exponent else np.sign(share)))

    def gains(self, heads: Array, flows: Array) -> Array:
        """dq/dh at these points of the curve."""
        gains: Array = self.exponent * flows / np.maximum(heads, _TRACE_M)
        return gains * (heads < self.head) if self.compensates else gains
