"""A sprinkler lateral."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise


def outlet_factor(sprinklers: int, first_ratio: float = 1.0, exponent: float = 2.0) -> float:
    """Christiansen's F: a lateral's loss over that of its full flow along its whole length.

    F1 = 1/(m + 1) + 1/(2N) + √(m − 1)/(6N²) where the loss grows as Q^m, and F = (N·F1 + r − 1)/(N + r − 1)
    with the first sprinkler r spacings from the inlet.

    >>> round(outlet_factor(9), 3), round(outlet_factor(9, 0.5), 3)
    (0.391, 0.355)
    """
    if sprinklers == 1:
        return 1.0
    whole = 1 / (exponent + 1) + 1 / (2 * sprinklers) + math.sqrt(exponent - 1) / (6 * sprinklers**2)
    return (sprinklers * whole + first_ratio - 1) / (sprinklers + first_ratio - 1)


def sprinkler_pressures(
    inlet_pressure: float,
    distances: Sequence[float],
    slope: float,
    discharge: float,
    gradient: Callable[[float], float],
) -> list[float]:
    """The pressure at each sprinkler of a lateral, in m, when each gives q = discharge·√h.

    `distances` run from the inlet, `slope` is the rise per metre, and `gradient` gives the loss per metre at
    a flow. The inflow is found by bisection. Working back from the last sprinkler instead would lose all
    precision on a lateral whose far end runs dry.
    """
    stretches = [far - near for near, far in pairwise([0.0, *distances])]

    def along(flow: float) -> tuple[list[float], float]:
        """The pressures for an inflow, and the flow left beyond the last sprinkler."""
        pressures = [inlet_pressure]
        for stretch in stretches:
            pressures.append(pressures[-1] - (gradient(max(flow, 0.0)) + slope) * stretch)
            flow -= discharge * math.sqrt(max(pressures[-1], 0.0))
        return pressures[1:], flow

    greatest_pressure = max(inlet_pressure, 0.0) + abs(slope) * distances[-1]
    low, high = 0.0, len(distances) * discharge * math.sqrt(greatest_pressure)
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (low, middle) if along(middle)[1] > 0 else (middle, high)
    return along(low)[0]
