import math

from tests.rules.cases import district
from tests.rules.cases.base import (
    SOURCE,
    TESTS,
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
    running,
    table,
)
from tests.support import flow_lps

G = 9.81
SPEED = math.sqrt(G / 1000 / (1 / 2.08e8 + 100 / (5 * 3e8)))
JOUKOWSKY = SPEED / G / 10
LONG = {P + "length_m": 2000}
VALVE = add("valves", {"id": "V", "pipe": "P"})
V = "network.valves.V."


def michaud(length, seconds, change=1):
    """In atm."""
    return 2 * length * change / (G * seconds) / 10


# R feeds H, and H feeds the hydrant K through 100 m more, at 1 m/s.
ONWARD = {H + "demand_lps": 0, **branch("K", "H", 98, demand_lps=flow_lps(1, 100))}
AT_K = {"subject": "K"}
# Beside K's pipe a closed branch of the same bore runs to E. Three equal pipes meet, so Φ = 2/3.
BESIDE = {**ONWARD, **branch("E", "H", 97), **add("valves", {"id": "V", "pipe": "PK"})}
DEAD_END = 5.3 + 2 * 2 / 3 * michaud(200, 5)


NEIGHBOUR = branch("K", "H", 99, 10, demand_lps=flow_lps(0.5, 100))


def relief(sealing, full_open, flow=20):
    settings = {"sealing_atm": sealing, "full_open_atm": full_open, "flow_lps": flow}
    return add("relief_valves", {"id": "S", "node": "H", **settings})


def vessel(node, **keys):
    return add("air_vessels", {"id": "AV", "node": node, "volume_m3": 2, "air_volume_m3": 1, **keys})


FAST = {**ONWARD, **LONG, "network.nodes.K.demand_lps": flow_lps(1.5, 100)}


PUMPED = {SOURCE + "pump": {}}
VAPOUR = (0.234 - 10.33) / 10


def declared(highest, lowest):
    return {SOURCE + "pump": {"envelope": [{"node": "R", "max_head_m": highest, "min_head_m": lowest}]}}


# With no friction to speak of, a simulation must give Joukowsky's and Michaud's figures.
SMOOTH = {P + "roughness_mm": None, P + "hazen_williams_c": 1e4}
ROUGHLY = {"tolerance": 0.005}
# A station on a level main to a tank, 48 m up. The small difference of level drives 1 m/s, and a trip
# gives Joukowsky's fall and rise about the tank's level.
TO_TANK = {
    **LONG,
    P + "roughness_mm": None,
    P + "hazen_williams_c": (10.67 * 2000 * (flow_lps(1, 100) / 1000) ** 1.852 / (0.05 * 0.1**4.871))
    ** (1 / 1.852),
    "network.local_loss_percent": 0,
    "network.nodes.H": {"elevation_m": 100},
    "network.sources": [
        {"node": "R", "head_m": 148, "max_head_m": 150, "pump": {}},
        {"node": "H", "head_m": 147.95, "max_head_m": 147.95},
    ],
}


def hill(level, **keys):
    return {**TO_TANK, P + "profile": [{"chainage_m": 1000, "elevation_m": level, **keys}]}


# Beyond the hydrant H a closed branch, of the same bore, falls to E. Half of the wave enters it, and doubles.
BEYOND = {
    **SMOOTH,
    P + "length_m": 4000,
    **branch("E", "H", 89, 1000),
    "network.pipes.PE.roughness_mm": None,
    "network.pipes.PE.hazen_williams_c": 1e4,
}
LOOP = {
    **LONG,
    **SMOOTH,
    "network.pipes.Q": {
        "from": "R",
        "to": "H",
        "length_m": 2000,
        "material": "pvc",
        "class_atm": 10,
        "inner_diameter_mm": 100,
        "wall_mm": 5,
        "hazen_williams_c": 1e4,
    },
}
# Either hydrant alone stays within the class, and both together do not.
SHIFT = {
    **SMOOTH,
    **LONG,
    **branch("K", "H", 99, 50, outlets=1, outlet_flow_lps=flow_lps(0.8, 100)),
    **{H + "demand_lps": None, H + "outlets": 1, H + "outlet_flow_lps": flow_lps(0.8, 100)},
    "network.demand": {"mode": "scheduled", "shifts": [["H", "K"]]},
}
# Only 10 m of pressure stand behind the valve, and Joukowsky's fall is 38 m.
AT_THE_HEAD = {
    **SMOOTH,
    **LONG,
    **add("valves", {"id": "V", "pipe": "P", "node": "R"}),
    **{R + "elevation_m": 138, H + "closing_time_s": 10},
}
BY_SIMULATION = {"network.surge_method": "simulation"}


def anchor(kind, area=0.1, **keys):
    return add(
        "anchors",
        {"id": "A", "kind": kind, "node": "H", "bearing_area_m2": area, "soil_strength_kpa": 100, **keys},
    )


# 8 atm of test pressure on 100 mm, in kN.
THRUST = 8 * 98.1 * math.pi * 0.1**2 / 4
TYPICAL = {
    "network.anchor_defaults": {"bearing_area_m2": 0.1, "soil_strength_kpa": 100, "at_every_fitting": True}
}
CORNER = {
    **branch("K", "H", 98, bore=200, x_m=100, y_m=100),
    **{R + "x_m": 0, R + "y_m": 0, H + "x_m": 100, H + "y_m": 0, P + "inner_diameter_mm": 200},
}
FIELD_ANCHOR = {F + "anchors": [{"id": "A", "kind": "end", "bearing_area_m2": 0.1, "soil_strength_kpa": 50}]}

CASES = [
    *table(
        "surge.hydrant",
        ("slow closure", "pass", {}, 5.1 + michaud(100, 3), 10),
        ("quick closure", "pass", LONG, 5.1 + JOUKOWSKY, 10),
        ("too much", "fail", {**LONG, **running(1.5)}, 5.1 + 1.5 * JOUKOWSKY, 10),
        ("at the limit", "pass", {SOURCE + "max_head_m": 199 - 10 * michaud(100, 3)}, 10, 10),
        (
            "with its neighbour",
            "pass",
            NEIGHBOUR,
            5.1 + michaud(100, 3, 1.5),
            10,
            {"says": "next to it", "subject": "H"},
        ),
        ("a stated time", "pass", {H + "closing_time_s": 6}, 5.1 + michaud(100, 6), 10, {"says": "declared"}),
        ("a stated wave speed", "fail", {**LONG, P + "wave_speed_ms": 981}, 15.1, 10, {"says": "declared"}),
        (
            "all outlets together",
            "pass",
            {H + "outlets": 2, H + "outlet_flow_lps": flow_lps(1, 100)},
            5.1 + michaud(100, 3, 2),
            10,
        ),
        (
            "one outlet at a time",
            "pass",
            {H + "outlets": 2, H + "outlet_flow_lps": flow_lps(1, 100), H + "outlets_close_separately": True},
            5.1 + michaud(100, 3),
            10,
        ),
        (
            "a wider pipe counts for less",
            "pass",
            {**ONWARD, P + "inner_diameter_mm": 150},
            5.2 + michaud(100 + 100 / 2.25, 3),
            10,
            AT_K,
        ),
        (
            "twice the bore relieves",
            "pass",
            {**ONWARD, P + "inner_diameter_mm": 200},
            5.2 + michaud(100, 3),
            10,
            AT_K,
        ),
        (
            "a short narrow piece is no relief",
            "pass",
            {**ONWARD, P + "inner_diameter_mm": 200, "network.pipes.PK.length_m": 49},
            5.2 + michaud(49 + 25, 3),
            10,
            AT_K,
        ),
        ("below a relief valve", "pass", {**FAST, **relief(6, 8)}, 8.1 + michaud(100, 3, 1.5), 10, AT_K),
        ("above one, in a valley", "fail", {**FAST, **relief(6, 8), **profile((1500, 74))}, 10.5, 10, AT_K),
        ("one that is too small", "fail", {**FAST, **relief(6, 8, 11)}, 5.2 + 1.5 * JOUKOWSKY, 10, AT_K),
        ("one with no size", "not_checked", {**FAST, **relief(6, 8, None)}, {"says": "flow_lps", **AT_K}),
        ("no need of it", "pass", {**ONWARD, **relief(6, 8, None)}, 5.2 + michaud(200, 3), 10, AT_K),
        (
            "a vessel shields the valley above it",
            "pass",
            {**FAST, **vessel("H"), **profile((1500, 60))},
            5.2 + michaud(100, 3, 1.5),
            10,
            AT_K,
        ),
        (
            "a vessel with no air",
            "not_checked",
            {**FAST, **vessel("H", air_volume_m3=None)},
            {"says": "air_volume_m3", **AT_K},
        ),
        (
            "a weak pipe far upstream",
            "fail",
            {**FAST, "network.pipes.PK.class_atm": 16},
            5.1 + 1.5 * JOUKOWSKY,
            10,
            AT_K,
        ),
        # Michaud's figure reaches Joukowsky's after a·T/2, and the pipe rises from there.
        (
            "where the two figures meet",
            "pass",
            {**LONG, H + "elevation_m": 110},
            5 - 1.5 * SPEED / 2000 + JOUKOWSKY,
            10,
        ),
        (
            "the greatest flow of its keys",
            "pass",
            {H + "outlets": 1, H + "outlet_flow_lps": 1},
            5.1 + michaud(100, 3),
            10,
        ),
        (
            "no highest level, and no margin",
            "not_checked",
            {**LONG, **running(1.3), SOURCE + "max_head_m": None},
            {"says": "max_head_m"},
        ),
        (
            "a curve that stops short of no flow",
            "not_checked",
            {
                SOURCE + "pump": {
                    "suction_lift_m": 0,
                    "curve": [{"flow_lps": 7, "head_m": 50}, {"flow_lps": 8, "head_m": 42}],
                }
            },
            {"says": "pump.curve"},
        ),
        (
            "no highest level, but a margin",
            "pass",
            {**LONG, SOURCE + "max_head_m": None},
            4.9 + JOUKOWSKY,
            10,
        ),
        (
            "a material with no modulus",
            "not_checked",
            {P + "material": "asbestos_cement"},
            {"says": "wave_speed_ms"},
        ),
        lacking(P + "wall_mm"),
        lacking(P + "class_atm"),
        ("in a loop", "not_applicable", LOOP),
        ("by simulation", "not_applicable", BY_SIMULATION),
        WITHOUT_NETWORK,
    ),
    *table(
        "surge.valve",
        ("in a loop", "not_applicable", {**LOOP, **VALVE}),
        ("by simulation", "not_applicable", {**BY_SIMULATION, **VALVE}),
        ("a small gate", "pass", VALVE, 5.1 + michaud(100, 5), 10),
        ("300 mm is small", "pass", {**VALVE, **running(1, 300)}, 5.1 + michaud(100, 5), 10),
        ("a large gate", "pass", {**VALVE, **running(1, 350)}, 5.1 + michaud(100, 10), 10),
        ("no larger than its pipe", "pass", {**VALVE, V + "diameter_mm": 350}, 5.1 + michaud(100, 5), 10),
        ("too much", "fail", {**VALVE, **LONG, **running(1.5)}, 5.1 + 1.5 * JOUKOWSKY, 10),
        ("at the limit", "pass", {**VALVE, SOURCE + "max_head_m": 199 - 10 * michaud(100, 5)}, 10, 10),
        (
            "at the head of a branch",
            "pass",
            {**ONWARD, **add("valves", {"id": "V", "pipe": "PK", "node": "H"})},
            5.1 + michaud(100, 5),
            10,
        ),
        ("a relief valve beyond it is no help", "pass", {**VALVE, **relief(6, 8)}, 5.1 + michaud(100, 5), 10),
        (
            "a butterfly needs its time",
            "not_checked",
            {**VALVE, V + "type": "butterfly"},
            {"says": "closing_time_s"},
        ),
        ("no valves", "not_applicable"),
    ),
    *table(
        "surge.dead-end",
        ("within the class", "pass", BESIDE, DEAD_END, 10, {"subject": "E"}),
        ("beyond it", "warn", {**BESIDE, "network.pipes.PE.class_atm": 6}, DEAD_END, 6),
        ("at the limit", "pass", {**BESIDE, "network.pipes.PE.class_atm": DEAD_END}, DEAD_END, DEAD_END),
        ("a relief valve at the junction", "pass", {**BESIDE, **relief(5.2, 5.3)}, 5.3 + 2 * 0.2, 10),
        ("by simulation", "not_applicable", {**BESIDE, **BY_SIMULATION}),
        ("a vessel at the junction", "not_applicable", {**BESIDE, **vessel("H")}),
        lacking_from(BESIDE, "network.pipes.PE.wall_mm"),
    ),
    *table(
        "surge.relief-setting",
        ("well set", "pass", relief(5.5, 8), 5.5, 5.355),
        ("at the usual margin", "pass", relief(5.355, 8), 5.355, 5.355),
        ("a thin margin", "warn", relief(5.2, 8), 5.2, 5.355),
        ("weeps at rest", "fail", relief(5.1, 8), 5.1, 5.1),
        ("opens too late", "fail", relief(6, 10.5), 10.5, 10),
        ("opens at the class", "pass", relief(6, 10), 10, 10),
        lacking_from(relief(6, 8), "network.relief_valves.S.full_open_atm"),
        ("none", "not_applicable"),
    ),
    *table(
        "surge.pump-trip",
        ("within the class", "pass", TO_TANK, 4.8 + JOUKOWSKY, 10, ROUGHLY),
        ("over the class", "fail", {**TO_TANK, P + "class_atm": 8}, 4.8 + JOUKOWSKY, 8, ROUGHLY),
        ("below atmospheric", "warn", hill(114), 3.4 - JOUKOWSKY, -0.1, {"tolerance": 0.03}),
        (
            "down to vapour",
            "fail",
            {**hill(125), "water": {"temperature_c": 20}, P + "class_atm": 25},
            VAPOUR,
            VAPOUR,
            {"tolerance": 1e-4},
        ),
        (
            "an air valve with no inlet",
            "not_checked",
            hill(125, air_valve=True, air_orifice_mm=2),
            {"says": "air_inlet_mm"},
        ),
        (
            "a vessel with no size",
            "not_checked",
            {**hill(125), **vessel("R", volume_m3=None)},
            {"says": "volume_m3"},
        ),
        ("no need of it", "pass", {**TO_TANK, **vessel("R", volume_m3=None)}, 4.8 + JOUKOWSKY, 10, ROUGHLY),
        ("a vessel that protects", "pass", {**hill(125), **vessel("R")}),
        (
            "a vessel of two litres",
            "fail",
            {**hill(125), **vessel("R", volume_m3=0.002, air_volume_m3=0.001)},
        ),
        (
            "inertia with no speed",
            "not_checked",
            {**hill(125), SOURCE + "pump": {"inertia_kgm2": 1}},
            {"says": "speed_rpm"},
        ),
        ("a flywheel", "pass", {**hill(114), SOURCE + "pump": {"inertia_kgm2": 0.5, "speed_rpm": 2900}}),
        ("a declared envelope, at the limit", "pass", declared(199, 120), 10, 10, {"says": "declared"}),
        ("a declared envelope, too high", "fail", declared(200, 120), 10.1, 10),
        (
            "an envelope replaces nothing",
            "fail",
            {**TO_TANK, **declared(160, 120), P + "class_atm": 8},
            4.8 + JOUKOWSKY,
            8,
            ROUGHLY,
        ),
        ("an envelope below the static line", "fail", {**declared(130, 120), P + "class_atm": 5}, 5.1, 5),
        lacking_from(PUMPED, P + "wall_mm"),
        lacking_from(PUMPED, P + "class_atm"),
        ("a reservoir", "not_applicable"),
    ),
    *table(
        "surge.simulated",
        ("slow closure", "pass", SMOOTH, 5.1 + michaud(100, 3), 10, ROUGHLY),
        ("quick closure", "pass", {**SMOOTH, **LONG}, 5.1 + JOUKOWSKY, 10, ROUGHLY),
        ("too much", "fail", {**SMOOTH, **LONG, P + "class_atm": 8}, 5.1 + JOUKOWSKY, 8, ROUGHLY),
        (
            "at the limit",
            "not_checked",
            {
                **SMOOTH,
                H + "demand_lps": 1e-4,
                P + "class_atm": 5.1005,
                **LOOP,
                "network.pipes.Q.class_atm": 10,
            },
            {"says": "too close", "subject": "P"},
        ),
        (
            "a valve",
            "pass",
            {**SMOOTH, **VALVE, H + "closing_time_s": 10},
            5.1 + michaud(100, 5),
            10,
            ROUGHLY,
        ),
        (
            "two neighbours close as one",
            "pass",
            {**SMOOTH, **LONG, **NEIGHBOUR, P + "class_atm": 16, SOURCE + "head_m": 150},
            5.1 + 1.5 * JOUKOWSKY,
            16,
            {"says": "H, K close together", "subject": "P", "tolerance": 0.01},
        ),
        (
            "the end of a shift only warns",
            "warn",
            SHIFT,
            {"says": "all the hydrants of shift", "subject": "P"},
        ),
        (
            "from the lowest level it only warns",
            "warn",
            {**SMOOTH, **LONG, **profile((1000, 115)), SOURCE + "min_head_m": 140},
            {"says": "lowest level"},
        ),
        (
            "from the working level it fails",
            "fail",
            {**SMOOTH, **LONG, **profile((1000, 122)), P + "class_atm": 25, SOURCE + "max_head_m": 170},
            {"says": "working level"},
        ),
        ("the column parts beyond a valve", "fail", AT_THE_HEAD, {"says": "line beyond it"}),
        ("beyond a slow valve it only drains", "pass", {**AT_THE_HEAD, V + "closing_time_s": 60}),
        (
            "a closed branch beyond the hydrant",
            "fail",
            {**BEYOND, "network.pipes.PE.class_atm": 8},
            {"subject": "PE"},
        ),
        (
            "a little over, unseen by the simple method",
            "warn",
            {**BEYOND, "network.pipes.PE.class_atm": 9.6},
            {"subject": "PE"},
        ),
        ("in a loop", "pass", LOOP, 5.1 + JOUKOWSKY / 2, 10, {"subject": "P", **ROUGHLY}),
        (
            "no tolerance in a loop",
            "fail",
            {**LOOP, P + "class_atm": 6.8},
            5.1 + JOUKOWSKY / 2,
            6.8,
            {"subject": "P", **ROUGHLY},
        ),
        (
            "a rebound to vapour",
            "fail",
            {**SMOOTH, **LONG, **profile((1000, 130)), P + "class_atm": 25, "water": {"temperature_c": 20}},
            VAPOUR,
            VAPOUR,
            {"tolerance": 1e-4},
        ),
        (
            "a vessel of two litres",
            "fail",
            {**LONG, P + "class_atm": 8.5, **vessel("H", volume_m3=0.002, air_volume_m3=0.001)},
        ),
        (
            "a relief valve",
            "pass",
            {**SMOOTH, **LONG, P + "class_atm": 8, **relief(6, 7, 2 * flow_lps(1, 100))},
        ),
        (
            "one with no size",
            "not_checked",
            {**LONG, P + "class_atm": 8, **relief(6, 7, None)},
            {"says": "flow_lps"},
        ),
        (
            "a valve with no time",
            "not_checked",
            {**VALVE, V + "type": "butterfly"},
            {"says": "closing_time_s"},
        ),
        lacking(P + "wall_mm"),
        lacking(P + "class_atm"),
        ("nothing closes", "not_applicable", {"network.nodes.H": {"elevation_m": 99}}),
        WITHOUT_NETWORK,
    ),
    *table(
        "surge.vessel-volume",
        ("room to spare", "pass", vessel("R"), 50, 90),
        ("at the limit", "pass", vessel("R", air_volume_m3=1.8), 90, 90),
        ("too full of air at first", "fail", vessel("R", air_volume_m3=1.9), 95, 90),
        ("emptied by a trip", "fail", {**TO_TANK, **vessel("R", volume_m3=1.12)}),
        (
            "it closes when empty",
            "pass",
            {**TO_TANK, **vessel("R", volume_m3=1.12, closes_when_empty=True)},
            {"says": "said to close"},
        ),
        ("no tank beyond it", "not_applicable", {**PUMPED, **vessel("R", volume_m3=1.2)}),
        ("no tank, and too full of air", "fail", {**PUMPED, **vessel("R", air_volume_m3=1.9)}, 95, 90),
        lacking_from({**PUMPED, **vessel("R")}, P + "wall_mm"),
        ("no size", "not_applicable", vessel("R", volume_m3=None)),
        ("none", "not_applicable"),
    ),
    *table(
        "anchor.thrust",
        ("an end", "pass", anchor("end"), THRUST, 10),
        ("too small", "fail", anchor("end", 0.05), THRUST, 5),
        ("at the limit", "pass", anchor("end", THRUST / 100), THRUST, THRUST),
        ("a right angle", "pass", anchor("bend", angle_deg=90), math.sqrt(2) * THRUST, 10),
        ("the surge governs", "pass", {**anchor("end"), **LONG}, (5.1 + JOUKOWSKY) / 8 * THRUST, 10),
        (
            "a large test governs",
            "pass",
            {**anchor("end"), TESTS + "large": [{"id": "L", "pressure_atm": 11}]},
            11 / 8 * THRUST,
            10,
        ),
        # The narrow pipe is tested at 1.6 × 5.2 atm at its end, 1 m lower.
        (
            "a reducer",
            "pass",
            {**anchor("reducer"), **branch("K", "H", 98, bore=50)},
            0.75 * 8.22 / 8 * THRUST,
            10,
            {"subject": "A"},
        ),
        (
            "an end with none",
            "not_checked",
            {**anchor("reducer"), **branch("K", "H", 98, bore=50)},
            {"subject": "K"},
        ),
        ("a reducer that is really an end", "pass", anchor("reducer"), THRUST, 10, {"says": "dead end"}),
        ("a slight bend that is really an end", "fail", anchor("bend", 0.05, angle_deg=1), THRUST, 5),
        ("a reducer that reduces nothing", "not_checked", {**anchor("reducer"), **ONWARD}, {"subject": "A"}),
        ("the typical block", "pass", TYPICAL, THRUST, 10, {"subject": "H"}),
        (
            "too small a typical block",
            "fail",
            {**TYPICAL, "network.anchor_defaults.bearing_area_m2": 0.05},
            THRUST,
            5,
        ),
        (
            "a corner that coordinates show",
            "fail",
            {**TYPICAL, **CORNER},
            4 * math.sqrt(2) * 8.22 / 8 * THRUST,
            10,
            {"subject": "H", "tolerance": 1e-4},
        ),
        (
            "a corner with no block",
            "not_checked",
            {**CORNER, **anchor("end", node="K")},
            {"subject": "H", "says": "bend"},
        ),
        (
            "a corner next to a node with no coordinates",
            "not_checked",
            {**CORNER, R + "x_m": None, R + "y_m": None, **anchor("end", node="K")},
            {"subject": "H", "says": "x_m"},
        ),
        ("in a field", "fail", FIELD_ANCHOR, 15 / 8 * 0.49 * THRUST, 5, {"subject": "F/A"}),
        ("none listed", "not_checked", {}, {"says": "anchors"}),
        ("an empty list", "not_checked", add("anchors"), {"says": "anchors"}),
        lacking_from(anchor("bend", angle_deg=90), "network.anchors.A.angle_deg"),
        lacking_from(anchor("end"), "network.pressure_tests"),
        ("welded pipe", "not_applicable", {P + "restrained": True}),
    ),
]

PLANTED = {
    "anchor.thrust": ("TB-J2", {district.N + "anchors.TB-J2.bearing_area_m2": 0.1}),
    "surge.pump-trip": ("PS", {district.N + "air_vessels": []}),
    "surge.simulated": ("PB6", {district.PIPES + "PB6.class_atm": 8, district.PIPES + "PB6.wall_mm": 6}),
    "surge.vessel-volume": ("AV1", {district.N + "air_vessels.AV1.volume_m3": 5.2}),
    "surge.hydrant": ("B6", {district.NODES + "B6.outlet_flow_lps": 30}),
    "surge.valve": ("V2", {district.N + "valves.V2.closing_time_s": 1, district.N + "relief_valves": []}),
    "surge.dead-end": (
        "B6",
        {
            district.N + "valves.V9": {"pipe": "PA1", "closing_time_s": 1},
            district.PIPES + "PB6.class_atm": 10,
        },
    ),
    "surge.relief-setting": ("RV1", {district.N + "relief_valves.RV1.sealing_atm": 6}),
}
