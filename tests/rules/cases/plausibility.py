import math

from tests.rules.cases import district
from tests.rules.cases.base import (
    SOURCE,
    WITHOUT_NETWORK,
    F,
    H,
    P,
    R,
    add,
    branch,
    lacking,
    lacking_from,
    profile,
    table,
)
from tests.rules.cases.pumps import HEAD, PUMP, SHAFT, station
from tests.rules.cases.surges import SPEED

AT_H, AT_P, AT_R = ({"subject": name} for name in "HPR")
LEAST_WALL = 0.98 * 110 / 26
POWER = SHAFT * HEAD / 55


def wall(thickness, **keys):
    return {
        P + "inner_diameter_mm": None,
        P + "outer_diameter_mm": 110,
        P + "wall_mm": thickness,
        **{P + key: keys[key] for key in keys},
    }


def apart(metres):
    return {
        R + "x_m": 0,
        R + "y_m": 0,
        H + "x_m": 0.6 * metres,
        H + "y_m": 0.8 * metres,
        H + "elevation_m": 100,
    }


def inertia(seconds):
    return station(speed_rpm=1500, inertia_kgm2=seconds * 1000 * POWER / (50 * math.pi) ** 2)


def needs(**keys):
    return {"network.water_needs": keys}


CASES = [
    *table(
        "pipe.wall",
        ("thick enough", "pass", {}, 5, LEAST_WALL),
        ("at the limit", "pass", wall(LEAST_WALL), LEAST_WALL, LEAST_WALL),
        ("thin", "fail", wall(3.2), 3.2, LEAST_WALL),
        ("polyethylene needs more", "fail", wall(5, material="pe100"), 5, 0.98 * 110 / 17),
        ("PE80 more still", "fail", wall(6.6, material="pe80"), 6.6, 0.98 * 110 / 13.6),
        ("a wall that its bore belies", "fail", wall(4.2, inner_diameter_mm=103.6), 3.25, LEAST_WALL),
        ("steel", "pass", wall(1, material="steel"), {"says": "designer's word"}),
        (
            "a field's main",
            "fail",
            {F + "main.material": "pe100", F + "main.class_atm": 10, F + "main.wall_mm": 2},
            2,
            0.98 * 74 / 17,
            {"subject": "F/main"},
        ),
        lacking(P + "wall_mm"),
        lacking(P + "material"),
        WITHOUT_NETWORK,
    ),
    *table(
        "input.length",
        ("straight", "pass", apart(100), 100, 97),
        ("at the limit", "pass", apart(101 / 0.98), 100, 100),
        ("short", "fail", apart(200), 100, 195),
        ("over a hill", "fail", {**apart(100), **profile((50, 137.5))}, 100, 0.98 * 125 - 1),
        ("shorter than its fall", "fail", {H + "elevation_m": -100}, 100, 195),
        (
            "across a node with no coordinates",
            "fail",
            {R + "x_m": 0, R + "y_m": 0, H + "elevation_m": 100, **branch("K", "H", 100, x_m=500, y_m=0)},
            200,
            489,
            AT_P,
        ),
        ("a model's sketch", "pass", {**apart(200), "network.imported": True}, {"says": "levels alone"}),
        ("a model with a crs", "fail", {**apart(200), "network.imported": True, "network.crs": "EPSG:2100"}),
        WITHOUT_NETWORK,
    ),
    *table(
        "input.source",
        ("at the limit", "pass", {R + "elevation_m": 118}, 30, 30),
        ("high above its node", "not_checked", {}, {"says": "`kind`"}),
        ("a tower", "pass", {SOURCE + "kind": "tower"}, {"says": "designer's word"}),
        ("pumped", "not_applicable", {SOURCE + "pump": {}}),
    ),
    *table(
        "input.range",
        (
            "a sump far above its pump",
            "fail",
            {SOURCE + "pump": {"suction_lift_m": -45, "suction_length_m": 5}},
            45,
            30,
            {"subject": "R"},
        ),
        (
            "earth as strong as rock",
            "fail",
            {P + "soil": "earth", "network.anchor_defaults": {"soil_strength_kpa": 4000}},
            4000,
            600,
            {"subject": "network"},
        ),
        ("a hydrant at the limit", "pass", {H + "closing_time_s": 10}, 10, 10),
        ("a slow hydrant", "fail", {H + "closing_time_s": 11}, 11, 10),
        (
            "a slow valve",
            "fail",
            add("valves", {"id": "V", "pipe": "P", "closing_time_s": 300}),
            300,
            120,
            {"subject": "V"},
        ),
        ("sprinklers at 20 m", "pass", {**needs(method="sprinkler"), H + "required_pressure_m": 20}, 20, 20),
        ("sprinklers at 5 m", "fail", {**needs(method="sprinkler"), H + "required_pressure_m": 5}, 5, 20),
        (
            "a field shows that they are sprinklers",
            "fail",
            {
                **needs(method="surface"),
                H + "required_pressure_m": 5,
                F + "available_head_m": None,
                F + "hydrant": "H",
            },
            5,
            20,
        ),
        ("furrows at 5 m", "not_applicable", {**needs(method="surface"), H + "required_pressure_m": 5}),
        ("no method", "not_checked", {H + "required_pressure_m": 5}, {"says": "method"}),
        ("an inflow at a hydrant", "fail", {H + "inflow_lps": 5}, 5, 0),
        ("a slow wave", "fail", {P + "wave_speed_ms": 200}, 200, 0.75 * SPEED, AT_P),
        ("with none to compare", "pass", {P + "wave_speed_ms": 150, P + "material": "other"}, 150, 150, AT_P),
        ("a field's slow wave", "fail", {F + "main.wave_speed_ms": 50}, 50, 150, {"subject": "F/main"}),
        ("restrained PVC", "warn", {P + "restrained": True}, AT_P),
        (
            "a thirstiest crop below the mean",
            "fail",
            needs(need_lps_per_ha=0.6, thirstiest_lps_per_ha=0.5),
            0.5,
            0.6,
            {"subject": "network"},
        ),
        ("a short suction pipe", "fail", station(suction_length_m=0), 0, 3, AT_R),
        ("a flywheel", "pass", inertia(9), 9, 10, AT_R),
        ("an unlikely one", "fail", inertia(60), 60, 10, AT_R),
        lacking_from(inertia(9), PUMP + "speed_rpm", **AT_R),
    ),
]

NEVER_LACK_DATA = ("input.length",)
NEVER_BROKEN = ("input.source",)
ONLY_ADVICE = ("input.length", "input.source")
PLANTED = {
    "pipe.wall": ("PC2", {district.PIPES + "PC2.wall_mm": 6}),
    "input.length": ("PC2", {district.PIPES + "PC2.length_m": 120}),
    "input.source": ("PS", {district.N + "sources.PS.pump": None}),
    "input.range": ("C2", {district.NODES + "C2.closing_time_s": 60}),
}
