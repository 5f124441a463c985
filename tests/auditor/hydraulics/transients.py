"""Small systems for the transient solver."""

import math

from auditor.hydraulics.transient import Conduit, Piping

G = 9.81


def area(diameter):
    return math.pi * diameter**2 / 4


def conduit(name, start, end, length, diameter, speed, friction=0.0, levels=(0, 0)):
    resistance = friction * length / diameter / (2 * G * area(diameter) ** 2)
    return Conduit(name, start, end, diameter, speed, resistance, ((0, levels[0]), (length, levels[1])))


def piping(conduits, roots, *kept, links=()):
    return Piping(tuple(conduits), tuple(roots), frozenset(kept), tuple(links))


def flowing(conduits, flow):
    return tuple((each.id, flow, each.resistance) for each in conduits)
