"""Pumps."""

import math
from collections.abc import Sequence

from auditor.hydraulics.friction import G
from auditor.hydraulics.water import interpolate

_PARABOLA_STEPS = 40


def shaft_power(flow: float, head: float, efficiency: float) -> float:
    """N = γ·Q·H/η, in W, from m³/s and m.

    >>> round(shaft_power(0.01, 50, 0.75))
    6540
    """
    return 1000 * G * flow * head / efficiency


def shut_off_head(curve: Sequence[tuple[float, float]]) -> float:
    """A pump's head at no flow, from points of flow and head, extended as EPANET extends them.

    >>> shut_off_head([(10, 30)]), shut_off_head([(10, 30), (20, 26)])
    (40.0, 34.0)
    """
    if len(curve) == 1:
        return curve[0][1] * 4 / 3
    return interpolate(0, *zip(*curve, strict=True))


def parabola(flow: float, head: float) -> list[tuple[float, float]]:
    """Points of the usual curve through a duty point, H = Hd·(4 − (Q/Qd)²)/3, as far as no head.

    >>> parabola(10, 30)[::20]
    [(0.0, 40.0), (10.0, 30.0), (20.0, 0.0)]
    """
    shares = (2 * step / _PARABOLA_STEPS for step in range(_PARABOLA_STEPS + 1))
    return [(share * flow, head * (4 - share**2) / 3) for share in shares]


def largest_flow(curve: Sequence[tuple[float, float]]) -> float:
    """Where a curve ends. EPANET carries one point, or three from no flow, on to no head.

    >>> largest_flow([(10, 30)]), largest_flow([(0, 40), (10, 30), (15, 17.5)])
    (20, 20.0)
    """
    if len(curve) == 1:
        return 2 * curve[0][0]
    if len(curve) != 3 or curve[0][0]:
        return curve[-1][0]
    (_, highest), (flow, head), (last_flow, last_head) = curve
    power = math.log((highest - last_head) / (highest - head)) / math.log(last_flow / flow)
    return round(flow * math.pow(highest / (highest - head), 1 / power), 9)
