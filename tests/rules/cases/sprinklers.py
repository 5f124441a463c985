import math

from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_FIELDS, F, lacking, table

DIAMETER = F + "sprinkler.wetted_diameter_m"


def layout(pattern, along, between):
    return {F + "layout": {"pattern": pattern, "along_lateral_m": along, "between_laterals_m": between}}


def cans(*rows, times=6):
    return {F + "catch_cans": {"kind": "overlapped", "depths_mm": list(rows) * times}}


CANS_DECIDE = ("a grid of cans", "not_applicable", cans([9, 11]))
RADIAL = {F + "catch_cans": {"kind": "radial", "radii_m": [0, 3.4, 6.8, 13.6], "depths_mm": [4, 3, 2, 0]}}
ROUGHLY = {"tolerance": 0.005}

CASES = [
    *table(
        "sprinkler.uniformity",
        ("a bad test of too few cans", "warn", cans([5, 15], times=5), 50, 85),
        ("even cans", "pass", cans([9, 11], [None, 10]), 100 * (1 - 2 / 30), 85),
        ("uneven cans", "fail", cans([8, 12]), 80, 85),
        ("at the limit, which is strict", "fail", cans([8.5, 11.5]), 85, 85),
        (
            "an estimate only warns",
            "warn",
            {**layout("square", 18, 18), DIAMETER: 32},
            81.6,
            85,
            {"says": "estimate", **ROUGHLY},
        ),
        (
            "T's own triangle",
            "warn",
            layout("triangular", 17 * math.sqrt(3), 17 * 1.5),
            57,
            85,
            {"tolerance": 0.01},
        ),
        ("the same cone, observed, fails", "fail", {**layout("square", 18, 18), **RADIAL}, 81.6, 85, ROUGHLY),
        (
            "eleven cans are no evidence",
            "warn",
            {**layout("square", 18, 18), DIAMETER: 32, **cans([10], times=11)},
            81.6,
            85,
            {"says": "12 are needed", **ROUGHLY},
        ),
        (
            "nor are three radii",
            "pass",
            {F + "catch_cans": {"kind": "radial", "radii_m": [0, 5, 9], "depths_mm": [9, 1, 0]}},
            {"says": "4 are needed"},
        ),
        lacking(DIAMETER),
        (
            "one lateral, with no spacing of cans",
            "not_checked",
            {F + "catch_cans": {"kind": "single_lateral", "depths_mm": [1, 2, 1] * 4}},
            {"says": "can_spacing_m"},
        ),
        WITHOUT_FIELDS,
    ),
    *table(
        "spacing.along-lateral",
        ("close", "pass", {}, 12, 20),
        ("far", "fail", layout("square", 21, 21), 21, 20),
        ("at the limit", "pass", layout("square", 20, 20), 20, 20),
        (
            "too few cans",
            "fail",
            {**layout("square", 21, 21), **cans([10, 10], times=5)},
            21,
            20,
            {"says": "too few to count as evidence"},
        ),
        ("a radial profile says nothing of wind", "fail", {**layout("square", 21, 21), **RADIAL}, 21, 20),
        lacking(DIAMETER),
        CANS_DECIDE,
    ),
    *table(
        "spacing.between-laterals",
        ("close", "pass", {}, 16, 26),
        (
            "at the limit, in 8 km/h",
            "pass",
            {**layout("rectangular", 12, 26), F + "wind_ms": 8 / 3.6},
            26,
            26,
        ),
        ("in more wind", "fail", {**layout("rectangular", 12, 26), F + "wind_ms": 2.23}, 26, 20),
        lacking(F + "wind_ms"),
        CANS_DECIDE,
    ),
    *table(
        "spacing.diagonal",
        ("close", "pass", {}, 20, 30),
        ("far", "fail", layout("rectangular", 21, 28), 35, 30),
        ("at the limit", "pass", layout("rectangular", 18, 24), 30, 30),
        ("triangular", "not_applicable", layout("triangular", 12, 16)),
        lacking(F + "layout.pattern"),
        CANS_DECIDE,
    ),
    *table(
        "spacing.coverage",
        ("covered", "pass", {}, 10, 20),
        ("a dry spot", "fail", layout("rectangular", 30, 40), 25, 20),
        ("at the limit", "pass", layout("square", 20 * math.sqrt(2), 20 * math.sqrt(2)), 20, 20),
        (
            "an equilateral triangle's circumradius",
            "pass",
            layout("triangular", 18, 9 * math.sqrt(3)),
            18 / math.sqrt(3),
            20,
        ),
        # The gap is the triangle (0, 0), (0, 12), (20, 6), whose circumradius is 10.9.
        ("a flat triangle", "pass", layout("triangular", 40, 6), 10.9, 20),
        ("cans do not excuse a dry spot", "fail", {**layout("rectangular", 30, 40), **cans([9, 11])}, 25, 20),
        lacking(DIAMETER),
        WITHOUT_FIELDS,
    ),
    *table(
        "spacing.overlap",
        ("close", "pass", {}, 16, 1.33 * 17),
        ("along governs", "warn", layout("rectangular", 18, 18), 18, 17, {"says": "along"}),
        ("between governs", "warn", layout("triangular", 20, 26), 26, 25.5, {"says": "between"}),
        ("a square at the limit", "pass", layout("square", 20.4, 20.4), 20.4, 20.4),
        (
            "a triangle at the limit",
            "pass",
            layout("triangular", 17 * math.sqrt(3), 20),
            29.444864,
            29.444864,
        ),
        lacking(F + "layout.between_laterals_m"),
        WITHOUT_FIELDS,
    ),
    *table(
        "wind.speed",
        ("calm", "pass", {}, 2, 2.8),
        ("at the limit", "pass", {F + "wind_ms": 2.8}, 2.8, 2.8),
        ("breezy", "warn", {F + "wind_ms": 3}, 3, 2.8),
        ("16 km/h", "warn", {F + "wind_ms": 16 / 3.6}, 16 / 3.6, 2.8),
        ("windy", "fail", {F + "wind_ms": 4.45}, 4.45, 16 / 3.6),
        lacking(F + "wind_ms"),
        WITHOUT_FIELDS,
    ),
]

# Nozzles of 4 and 3 mm at 25 m give 0.01177 × 25 × 5 m³/h.
NOZZLES = {F + "sprinkler.nozzles_mm": [4, 3], F + "sprinkler.pressure_m": 25}
FLOW = F + "sprinkler.flow_m3h"


def wind(origin, bearing):
    return {F + "wind_from_deg": origin, F + "lateral.bearing_deg": bearing}


CASES += [
    *table(
        "sprinkler.rate",
        ("gentle", "pass", {}, 8.4375, 15),
        ("runs off", "fail", {F + "infiltration_mmh": 8}, 8.4375, 8),
        ("at the limit", "pass", {F + "infiltration_mmh": 8.4375}, 8.4375, 8.4375),
        lacking(F + "infiltration_mmh"),
        WITHOUT_FIELDS,
    ),
    *table(
        "sprinkler.nozzle",
        ("as the nozzles give", "pass", {**NOZZLES, FLOW: 1.5}, 1.5, 1.618375),
        ("too much", "warn", NOZZLES, 1.8, 1.618375),
        ("too little", "warn", {**NOZZLES, FLOW: 1.3}, 1.3, 1.324125),
        ("at the limit", "pass", {**NOZZLES, FLOW: 1.324125}, 1.324125, 1.324125),
        ("no nozzles", "not_checked", {}, {"says": "nozzles_mm"}),
        WITHOUT_FIELDS,
    ),
    *table(
        "wind.orientation",
        ("square to it", "pass", wind(350, 80), 0, 45),
        ("along it", "warn", wind(350, 160), 80, 45),
        ("at the limit", "pass", wind(10, 325), 45, 45),
        ("no wind prevails", "not_applicable", {F + "prevailing_wind": False}),
        ("no direction", "not_checked", {}, {"says": "wind_from_deg"}),
    ),
]

PLANTED = {
    "sprinkler.uniformity": ("alfalfa", {"fields.alfalfa.catch_cans.depths_mm.1": [12, 5, 1, 1, 5, 12]}),
    "sprinkler.rate": ("maize", {district.MAIZE + "infiltration_mmh": 6}),
    "sprinkler.nozzle": ("maize", {district.MAIZE + "sprinkler.nozzles_mm": [7]}),
    "spacing.along-lateral": ("maize", district.spacing(16, 12)),
    "spacing.between-laterals": ("maize", district.spacing(9, 20)),
    "spacing.diagonal": ("maize", district.spacing(15, 18)),
    "spacing.coverage": ("maize", district.spacing(24, 24)),
    "spacing.overlap": ("maize", district.spacing(14, 14)),
    "wind.speed": ("maize", {district.MAIZE + "wind_ms": 5}),
    "wind.orientation": ("maize", {district.MAIZE + "lateral.bearing_deg": 350}),
}
