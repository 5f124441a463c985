"""Circular arcs as lines of short chords."""

import math
from itertools import pairwise

import numpy as np

from auditor.reading.gis.features import Array

_STEP = math.radians(4)
"""Chords of this angle are 0.02 % shorter than their arc."""


def angles_between(start: float, end: float) -> Array:
    """Return the angles of the chords' ends, in radians."""
    if not abs(end - start) <= math.tau + 1e-6:
        raise ValueError("an arc turns more than once")
    return np.linspace(start, end, max(math.ceil(abs(end - start) / _STEP), 1) + 1)


def through(points: Array, *, is_circle: bool = False) -> Array:
    """Return the arc through three rows of x, y and z, or their whole circle."""
    first, middle, last = (complex(x, y) for x, y, _ in points)
    one, other = middle - first, last - first
    turn = (one.conjugate() * other).imag
    if other == 0 and one != 0:  # a circle, by the ends of its diameter
        centre = first + one / 2
    elif abs(turn) <= 1e-9 * abs(one) * abs(other):
        return points
    else:
        centre = first + (abs(one) ** 2 * other - abs(other) ** 2 * one) / (2j * turn)
    sense, found = math.copysign(1, turn or 1), [points[:1]]
    for start, end in pairwise([*points, points[0]] if is_circle else points):
        spoke, next_spoke = complex(*start[:2]) - centre, complex(*end[:2]) - centre
        sweep = sense * (sense * float(np.angle(next_spoke / spoke)) % math.tau)
        plan = centre + spoke * np.exp(1j * angles_between(0, sweep))
        # A z of 0 may be a gap, so no level is taken from it.
        levels = np.linspace(start[2], end[2], len(plan)) * bool(start[2] and end[2])
        found += [np.column_stack([plan.real, plan.imag, levels])[1:-1], end[None]]
    return np.concatenate(found)
