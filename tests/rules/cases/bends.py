"""Bends that the levels alone prove. Where a pipe falls 60 m in 100, it lies at asin 0.6 to the level."""

import math

from tests.rules.cases.base import SOURCE, H, P, R, branch, profile, table

# A wide level pipe under 20 atm (a test of 26 atm, 60 m lower), and a typical block that bears 15 kN.
WIDE = {
    P + "inner_diameter_mm": 200,
    H + "elevation_m": 100,
    "network.pressure_tests.large": [{"id": "L", "pressure_atm": 26}],
    "network.anchor_defaults": {"bearing_area_m2": 0.15, "soil_strength_kpa": 100, "at_every_fitting": True},
}
AT_H, MODEL = {"subject": "H"}, {"network.imported": True, SOURCE + "min_head_m": 140}
BROW = {**WIDE, **branch("K", "H", 40, bore=200)}


def thrust(angle, head=200):
    return 2 * math.sin(angle / 2) * 9.81 * head * math.pi * 0.01


ON_THE_BROW = thrust(math.asin(0.6))
# The same brow in two halves, 5 m apart.
HALFWAY = 100 - 5 * math.sin(math.asin(0.6) / 2)
ROUNDED = {**WIDE, **branch("J", "H", HALFWAY, 5, 200), **branch("K", "J", 40, (HALFWAY - 40) / 0.6, 200)}

CASES = table(
    "anchor.thrust",
    ("a brow at a node", "fail", BROW, ON_THE_BROW, 15, AT_H),
    (
        "a brow in a profile",
        "fail",
        {**WIDE, P + "length_m": 200, H + "elevation_m": 40, **profile((100, 100))},
        ON_THE_BROW,
        15,
        {"subject": "P+100"},
    ),
    (
        "a reducer at a slight change of grade",
        "fail",
        {**WIDE, **branch("K", "H", 90)},
        math.hypot(0.75 * thrust(math.pi, 250) / 2, thrust(math.asin(0.1), 250) / 2),
        15,
        {**AT_H, "says": "reducer"},
    ),
    ("two halves add as one", "fail", ROUNDED, ON_THE_BROW, 15, AT_H),
    (
        "so do a node and a point of a profile",
        "fail",
        {
            **WIDE,
            **branch("K", "H", 40, 5 + (HALFWAY - 40) / 0.6, 200),
            "network.pipes.PK.profile": [{"chainage_m": 5, "elevation_m": HALFWAY}],
        },
        ON_THE_BROW,
        15,
        AT_H,
    ),
    ("a model's axis", "fail", {**BROW, **MODEL, "network.levels": "axis"}, ON_THE_BROW, 15, AT_H),
    (
        "a block for the levels does not settle the plan",
        "not_checked",
        {**WIDE, **branch("K", "H", 80, bore=200), H + "x_m": 0, H + "y_m": 0},
        {**AT_H, "says": "x_m"},
    ),
    (
        "a brow with no block",
        "not_checked",
        {**BROW, "network.anchor_defaults.at_every_fitting": None}
        | {"network.anchors": [{"id": "A", "node": "K", "kind": "end"}]},
        {**AT_H, "says": "bend"},
    ),
    # With no subject named, the dead end must be the only finding.
    ("a model's ground proves no bend", "fail", {**BROW, **MODEL}, {"says": "dead end"}),
    (
        "nor does the level assumed for its reservoir",
        "fail",
        {**BROW, "network.imported": True, "network.levels": "axis"},
        {"says": "dead end"},
    ),
    ("an even slope has none", "fail", {**BROW, R + "elevation_m": 160}, {"says": "dead end"}),
)
