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
from tests.support import flow_lps

AT_H, AT_P, AT_R, AT_S, AT_X = ({"subject": name} for name in "HPRSX")
AT_LATERAL = {"subject": "F/lateral"}
WIDE_PIECE = branch("K", "H", 99, length=2, bore=400)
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


def regulated(speed, **keys):
    valve = {"id": "X", "from": "H", "to": "B", "type": "prv", "diameter_mm": 20, "pressure_m": 20, **keys}
    return {
        "network.nodes.B": {"elevation_m": 99, "demand_lps": flow_lps(speed, 20)},
        **add("regulators", valve),
    }


def relieved(*speeds, node="H"):
    valves = (
        {"id": name, "node": node, "flow_lps": flow_lps(speed, 100)}
        for name, speed in zip("ST", speeds, strict=False)
    )
    return add("relief_valves", *valves)


def inlet(size, place=R):
    return {place + "air_valve": True, place + "air_inlet_mm": size}


def lateral(**keys):
    return {F + "lateral." + key: value for key, value in keys.items()}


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
        ("steel as thin as foil", "fail", wall(0.3, material="steel", class_atm=25), 0.3, 0.98 * 275 / 602.5),
        ("oriented PVC", "fail", wall(1.2, material="pvc_o"), 1.2, 0.98 * 110 / 73),
        (
            "a material with no name",
            "fail",
            wall(0.3, material="other", class_atm=25),
            0.3,
            0.98 * 275 / 602.5,
        ),
        (
            "steel with no wall",
            "not_checked",
            {P + "material": "steel", P + "wall_mm": None},
            {"says": "wall_mm"},
        ),
        (
            "concrete with no wall",
            "pass",
            {P + "material": "concrete", P + "wall_mm": None},
            {"says": "designer's word"},
        ),
        (
            "a field's steel main",
            "fail",
            {F + "main.material": "steel", F + "main.class_atm": 40, F + "main.wall_mm": 0.3},
            0.3,
            0.98 * 4 * 70.6 / 604,
            {"subject": "F/main"},
        ),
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
        ("a cliff in its profile", "fail", profile((50, 99), (55, 79)), 5, 18.6, {"says": "P+50 to P+55"}),
        ("a vertical stretch", "pass", profile((40, 99), (60, 79))),
        ("a cliff in small steps", "fail", profile(*((50 + n / 4, 99 - n) for n in range(9))), 2, 6.84),
        (
            "a cliff in short pipes",
            "fail",
            {**branch("K", "H", 98, length=0.25), **branch("L", "K", 97, length=0.25)},
            0.5,
            0.96,
            {"subject": "PL"},
        ),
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
            "a submersible pump deep in a borehole",
            "warn",
            {SOURCE + "pump": {"suction_lift_m": -45, "suction_length_m": 0}},
            45,
            30,
            {"subject": "R"},
        ),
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
        ("a hydrant at the limit", "pass", {H + "closing_time_s": 10}, 10, 10, AT_H),
        ("a slow hydrant", "fail", {H + "closing_time_s": 11}, 11, 10, AT_H),
        (
            "a slow valve",
            "fail",
            add("valves", {"id": "V", "pipe": "P", "closing_time_s": 300}),
            300,
            120,
            {"subject": "V"},
        ),
        (
            "sprinklers at 20 m",
            "pass",
            {**needs(method="sprinkler"), H + "required_pressure_m": 20},
            20,
            20,
            AT_H,
        ),
        (
            "sprinklers at 5 m",
            "fail",
            {**needs(method="sprinkler"), H + "required_pressure_m": 5},
            5,
            20,
            AT_H,
        ),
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
            AT_H,
        ),
        ("furrows at 5 m", "not_applicable", {**needs(method="surface"), H + "required_pressure_m": 5}, AT_H),
        ("no method", "not_checked", {H + "required_pressure_m": 5}, {**AT_H, "says": "method"}),
        ("an inflow at a hydrant", "fail", {H + "inflow_lps": 5}, 5, 0, AT_H),
        ("a slow wave", "fail", {P + "wave_speed_ms": 200}, 200, 0.75 * SPEED, AT_P),
        ("with none to compare", "pass", {P + "wave_speed_ms": 150, P + "material": "other"}, 150, 150, AT_P),
        ("a field's slow wave", "fail", {F + "main.wave_speed_ms": 50}, 50, 150, {"subject": "F/main"}),
        ("a regulating valve at the limit", "pass", regulated(15), 15, 15, AT_X),
        ("a tiny one", "fail", regulated(60), 60, 15, AT_X),
        (
            "a tiny one of another type",
            "fail",
            regulated(60, type="tcv", loss_k=0, pressure_m=None),
            60,
            15,
            AT_X,
        ),
        ("a relief valve at the limit", "pass", relieved(15), 15, 15, AT_S),
        ("a huge one", "fail", relieved(20), 20, 15, AT_S),
        ("two share their pipe", "fail", relieved(10, 10), 20, 15, AT_S),
        ("a short wide piece does not help", "fail", {**relieved(20, node="K"), **WIDE_PIECE}, 20, 15, AT_S),
        ("nor does a wide stub beside it", "fail", {**relieved(20), **WIDE_PIECE}, 20, 15, AT_S),
        ("an air inlet as wide as its pipe", "pass", inlet(100), 100, 100, AT_R),
        ("a wider one", "fail", inlet(150), 150, 100, AT_R),
        (
            "one on a profile",
            "fail",
            {**profile((40, 101)), **inlet(150, P + "profile.0.")},
            150,
            100,
            {"subject": "P+40"},
        ),
        (
            "a smooth plastic lateral",
            "pass",
            lateral(material="pe100", roughness_mm=0.0015),
            0.0015,
            0.0015,
            AT_LATERAL,
        ),
        ("a smoother one", "fail", lateral(material="pe100", roughness_mm=0.001), 0.001, 0.0015, AT_LATERAL),
        (
            "a smooth metal one",
            "fail",
            lateral(material="aluminium", roughness_mm=0.01),
            0.01,
            0.03,
            AT_LATERAL,
        ),
        (
            "one that may be either",
            "not_checked",
            lateral(roughness_mm=0.01),
            {**AT_LATERAL, "says": "lateral.material"},
        ),
        ("too smooth for either", "fail", lateral(roughness_mm=0), 0, 0.03, AT_LATERAL),
        ("a C at the limit", "pass", lateral(roughness_mm=None, hazen_williams_c=150), 150, 150, AT_LATERAL),
        ("too high a C", "fail", lateral(roughness_mm=None, hazen_williams_c=170), 170, 150, AT_LATERAL),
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
