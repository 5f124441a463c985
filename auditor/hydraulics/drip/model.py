"""What a drip block is made of, and what its solution holds."""

import math
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from auditor.hydraulics.loops import Array


class Emitter(NamedTuple):
    """It gives flow_lph·(h/pressure_m)^exponent, and nothing at h ≤ 0."""

    flow_lph: float
    pressure_m: float
    exponent: float
    compensates_from_m: float | None = None
    """If given, the emitter gives `flow_lph` from this head up, and its flow falls as √h below it."""


class Lateral(NamedTuple):
    """The first emitter is one spacing from the manifold."""

    emitters: int
    spacing_m: float
    bore_mm: float
    roughness_mm: float
    barb_k: float
    slope: float
    """The rise per metre on the first side. The second side has the opposite."""


class Takeoff(NamedTuple):
    """Where a row leaves the manifold, measured from the inlet, and the pipe that leads to it."""

    distance_m: float
    rise_m: float
    bore_mm: float
    roughness_mm: float


class Layout(NamedTuple):
    emitter: Emitter
    lateral: Lateral
    branches: tuple[tuple[Takeoff, ...], ...]
    """One for a manifold that is fed at its end, and two for one that is fed at its centre."""
    lines_per_row: int
    both_sides: bool
    local_loss_percent: float
    """It adds to the friction of the manifold alone."""
    viscosity_m2s: float
    friction: str
    """`colebrook` or `swamee_jain`."""


class BlockFlow(NamedTuple):
    """The rows are those of the first branch, then those of the second."""

    inlet_head_m: float
    heads_m: "Array"
    """By row, side and emitter. One lateral stands for the `lines_per_row` that are alike."""
    flows_lph: "Array"
    """By row, side and emitter."""
    flow_lph: float
    """Of the whole block."""
    reach_flows_lph: "Array"
    """By row: the flow in the reach of the manifold that leads to its take-off."""


class NotSettled(ArithmeticError):
    """No heads and flows were found that agree within the tolerance."""


def emission_uniformity(cv: float, per_plant: float, least_flow: float, mean_flow: float) -> float:
    """EU = 100·(1 − 1.27·cv/√n)·q_min/q_mean, in per cent (ISM eq. 14.7). Zero if nothing flows.

    >>> round(emission_uniformity(0.07, 1, 1.9, 2), 1)
    86.6
    """
    if mean_flow <= 0:
        return 0.0
    return 100 * (1 - 1.27 * cv / math.sqrt(per_plant)) * least_flow / mean_flow
