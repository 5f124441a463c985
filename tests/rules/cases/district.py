"""Paths into the compliant example district, in which each rule has a fault planted."""

from tests.support import DISTRICT, data_of

DATA = data_of(DISTRICT)
N = "network."
NODES, PIPES, NEEDS, TESTS = N + "nodes.", N + "pipes.", N + "water_needs.", N + "pressure_tests."
PUMP, MAIZE = N + "sources.PS.pump.", "fields.maize."


def level(node):
    return next(each["elevation_m"] for each in DATA["network"]["nodes"] if each["id"] == node)


def spacing(along, between):
    return {
        MAIZE + "layout": {"pattern": "rectangular", "along_lateral_m": along, "between_laterals_m": between}
    }
