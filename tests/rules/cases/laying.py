from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_NETWORK, H, P, R, lacking, lacking_from, profile, table
from tests.support import darcy, flow_lps

# The pipe is 110 mm across, so its crown is 0.055 m above its axis.
BURIED = {R + "ground_m": 101.555, H + "ground_m": 100.255}
ROCK = {**BURIED, P + "soil": "rock", P + "bedding_m": 0.2}
HALFWAY = 148 - 0.55 * darcy(flow_lps(1, 100), 100, 100)


def bent(outer, radius):
    return {P + "inner_diameter_mm": outer - 10, P + "bend_radius_m": radius}


CASES = [
    *table(
        "pipe.pressure-positive",
        ("well below the line", "pass", {}, 2 * HALFWAY - 148 - 99, 0),
        ("a hill above the line", "fail", profile((50, 148)), HALFWAY - 148, 0, {"says": "50 m from R"}),
        ("a source's outlet at the limit", "pass", {R + "elevation_m": 148}, 0, 0),
        lacking(P + "roughness_mm"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.cover",
        ("deep enough", "pass", BURIED, 1.2, 1),
        ("at the limit", "pass", {**BURIED, H + "ground_m": 100.055}, 1, 1),
        ("shallow", "fail", {**BURIED, H + "ground_m": 100}, 0.945, 1),
        ("one shallow end is enough to fail", "fail", {H + "ground_m": 100}, 0.945, 1),
        (
            "a profile point with no ground",
            "not_checked",
            {**BURIED, **profile((50, 99.5))},
            {"says": "ground_m"},
        ),
        ("on the designer's word", "pass", {P + "cover_m": 1.1}, 1.1, 1, {"says": "declared"}),
        ("specified too shallow", "fail", {P + "cover_m": 0.8}, 0.8, 1),
        ("the levels outrank the word", "fail", {P + "cover_m": 1.1, H + "ground_m": 100}, 0.945, 1),
        lacking_from(BURIED, P + "wall_mm"),
        lacking_from(BURIED, R + "ground_m"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.trench-depth",
        ("shallow", "pass", ROCK, 1.81, 2.5),
        ("deep", "warn", {**ROCK, R + "ground_m": 102.5}, 2.755, 2.5),
        ("at the limit", "pass", {**ROCK, R + "ground_m": 102.245}, 2.5, 2.5),
        ("wet earth", "pass", {**ROCK, P + "soil": "earth", P + "high_groundwater": True}, 1.81, 2.5),
        ("dry earth", "not_applicable", {P + "soil": "earth", P + "high_groundwater": False}),
        ("earth, dry or not", "not_checked", {P + "soil": "earth"}, {"says": "high_groundwater"}),
        lacking_from(ROCK, H + "ground_m"),
    ),
    *table(
        "pipe.bedding",
        ("in rock, at the limit", "pass", ROCK, 0.2, 0.2),
        ("in rock, thin", "warn", {**ROCK, P + "bedding_m": 0.1}, 0.1, 0.2),
        ("in earth", "pass", {**ROCK, P + "soil": "earth"}, 0.2, 0.1),
        lacking_from(ROCK, P + "soil"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.bend-radius",
        ("at the limit of table 26", "pass", bent(110, 33), 33, 33),
        ("tighter", "warn", bent(110, 30), 30, 33),
        ("between two rows", "pass", bent(125, 40), 40, 37.5),
        ("too large to bend", "warn", bent(250, 500)),
        ("polyethylene", "not_applicable", {**bent(110, 5), P + "material": "pe100"}),
        ("straight", "not_applicable"),
        lacking_from(bent(110, 33), P + "material"),
    ),
]

PLANTED = {
    "pipe.cover": ("PF4", {district.NODES + "F4.ground_m": district.level("F4") + 0.8}),
    "pipe.trench-depth": ("M2", {district.PIPES + "M2.profile.1.ground_m": 53}),
    "pipe.bedding": ("M2", {district.PIPES + "M2.bedding_m": 0.1}),
    "pipe.bend-radius": ("PA4", {district.PIPES + "PA4.bend_radius_m": 15}),
    "pipe.pressure-positive": ("M4", {district.PIPES + "M4.profile.0.elevation_m": 125}),
}
