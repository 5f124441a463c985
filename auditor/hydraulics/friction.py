"""Head loss in a full pipe: Darcy-Weisbach (§2.1)."""

import math
from typing import NamedTuple

G = 9.81
LAMINAR_BELOW, TURBULENT_FROM = 2000.0, 4000.0

_FOOT = 0.3048
_LN10 = math.log(10)


def area(diameter: float) -> float:
    """A = π·D²/4, in m²."""
    return math.pi * diameter * diameter / 4


def velocity(flow: float, diameter: float) -> float:
    """v = Q/A, in m/s, from m³/s and m.

    >>> round(velocity(0.007075, 0.07366), 2)
    1.66
    """
    return flow / area(diameter)


def swamee_jain(reynolds: float, relative_roughness: float) -> float:
    """f = 0.25 / log10(k/3.7D + 5.74/Re^0.9)², for turbulent flow.

    >>> round(swamee_jain(121788.4, 0.5 / 73.66), 4)
    0.0342
    """
    return 0.25 / math.log10(relative_roughness / 3.7 + 5.74 / math.pow(reynolds, 0.9)) ** 2


def colebrook(reynolds: float, relative_roughness: float) -> float:
    """Solve 1/√f = −2·log10(k/3.7D + 2.51/(Re·√f)) by Newton's method, for turbulent flow and k < D.

    >>> round(colebrook(121800, 0.5 / 73.66), 5)
    0.03402
    """
    rough, viscous = relative_roughness / 3.7, 2.51 / reynolds
    x = 1 / math.sqrt(swamee_jain(reynolds, relative_roughness))
    for _ in range(50):
        inner = rough + viscous * x
        step = (x + 2 * math.log10(inner)) / (1 + 2 * viscous / (inner * _LN10))
        x -= step
        # Convergence is quadratic, so the error left is below the square of this step.
        if abs(step) < 1e-7:
            return 1 / (x * x)
    raise ArithmeticError(f"Colebrook does not converge at Re {reynolds}, k/D {relative_roughness}")


def friction_factor(reynolds: float, relative_roughness: float, law: str = "colebrook") -> float:
    """Darcy's f: 64/Re below Re 2,000, and from 4,000 by `law`, `colebrook` or `swamee_jain`. Zero at rest.

    Between them the two are blended, since a jump would keep loops from settling.
    """
    if reynolds < LAMINAR_BELOW:
        return 64 / reynolds if reynolds > 1e-100 else 0.0
    turbulent = {"colebrook": colebrook, "swamee_jain": swamee_jain}[law](reynolds, relative_roughness)
    if reynolds >= TURBULENT_FROM:
        return turbulent
    share = (reynolds - LAMINAR_BELOW) / (TURBULENT_FROM - LAMINAR_BELOW)
    return 64 / reynolds + share * share * (3 - 2 * share) * (turbulent - 64 / reynolds)


class PipeFlow(NamedTuple):
    velocity: float
    reynolds: float
    friction_factor: float
    gradient: float
    """Friction loss per metre of pipe."""


def pipe_flow(
    flow: float, diameter: float, roughness: float, viscosity: float, law: str = "colebrook"
) -> PipeFlow:
    """J = f·v²/(2·g·D) and the figures behind it, all in SI units.

    >>> round(153 * pipe_flow(0.007075, 0.07366, 0.0005, 1.004e-6, "swamee_jain").gradient, 1)
    10.0
    """
    speed = velocity(abs(flow), diameter)
    reynolds = speed * diameter / viscosity
    factor = friction_factor(reynolds, roughness / diameter, law)
    return PipeFlow(speed, reynolds, factor, factor * speed * speed / (2 * G * diameter))


def flow_at_gradient(gradient: float, diameter: float, roughness: float, viscosity: float) -> float:
    """Colebrook-White solved for the flow: Q = −2·A·s·log10(k/3.7D + 2.51·ν/(D·s)), s = √(2·g·D·J), in SI.

    >>> round(flow_at_gradient(pipe_flow(0.05, 0.2, 1e-4, 1e-6).gradient, 0.2, 1e-4, 1e-6), 6)
    0.05
    """
    scale = math.sqrt(2 * G * diameter * gradient)
    return -2 * area(diameter) * scale * math.log10((roughness / 3.7 + 2.51 * viscosity / scale) / diameter)


def hazen_williams(flow: float, diameter: float, c: float) -> float:
    """Friction loss per metre, with EPANET's constants: 4.727·Q^1.852 / (C^1.852·D^4.871) in feet.

    >>> round(1000 * hazen_williams(0.1, 0.3, 130), 2)
    6.43
    """
    return 4.727 * math.pow(abs(flow) / _FOOT**3 / c, 1.852) / math.pow(diameter / _FOOT, 4.871)


def manning(flow: float, diameter: float, n: float) -> float:
    """Friction loss per metre, with EPANET's constants: (n·v/1.49)² / (D/4)^1.333 in feet."""
    return (n * velocity(flow, diameter) / _FOOT / 1.49) ** 2 / math.pow(diameter / _FOOT / 4, 1.333)
