import math

from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_FIELDS, F, H, lacking, lacking_from, table
from tests.support import darcy, flow_lps

RATED = F + "sprinkler.pressure_m"
# Ten sprinklers of 0.5 L/s over 120 m; T's table 33 gives F = 0.385.
LATERAL_LOSS = 1.1 * 0.385 * darcy(5, 70, 120)

CASES = [
    *table(
        "lateral.loss",
        ("small", "pass", {}, LATERAL_LOSS, 6),
        ("too narrow", "fail", {F + "lateral.inner_diameter_mm": 50}, 1.1 * 0.385 * darcy(5, 50, 120), 6),
        ("at the limit", "pass", {RATED: 5 * LATERAL_LOSS}, LATERAL_LOSS, LATERAL_LOSS),
        ("one sprinkler", "pass", {F + "lateral.sprinklers": 1}, 1.1 * darcy(0.5, 70, 12), 6),
        (
            "one sprinkler at the inlet",
            "pass",
            {F + "lateral.sprinklers": 1, F + "lateral.first_sprinkler_m": 0},
            0,
            6,
        ),
        lacking(F + "lateral.roughness_mm"),
        lacking(F + "lateral.inner_diameter_mm"),
        lacking(F + "local_loss_percent"),
        WITHOUT_FIELDS,
    ),
]

MAIN_LOSS = 1.1 * darcy(5, 70, 50)
INLET_HEAD = 30 + 0.75 * LATERAL_LOSS + 1 + MAIN_LOSS
LATERAL, MAIN = F + "lateral.", F + "main."
# So wide that only the slope moves the pressure: from the first sprinkler to the last, 0.9 of the rise.
NO_FRICTION = {LATERAL + "inner_diameter_mm": 50_000}
FAST = {LATERAL + "inner_diameter_mm": math.sqrt(4000 * 5 / math.pi / 2)}
SPEED = 5 / flow_lps(1, 70)
MICHAUD = 2 * 50 * SPEED / (9.81 * 3)
# PVC 110 class 10, whose wave runs at 381.7 m/s.
LONG_PVC = {
    F + "main": {
        "length_m": 600,
        "material": "pvc",
        "class_atm": 10,
        "outer_diameter_mm": 110,
        "roughness_mm": 0.1,
        "rise_m": 0,
        "laterals_running": 1,
    }
}
JOUKOWSKY = 381.7 * 5 / flow_lps(1, 99.4) / 9.81
ON_HYDRANT = {F + "available_head_m": None, F + "hydrant": "H"}
AT_HYDRANT = 148 - 1.1 * darcy(flow_lps(1, 100), 100, 100) - 99
FIELD_PUMP = {
    "flow_lps": 5,
    "head_m": 44,
    "suction_lift_m": 3,
    "suction_length_m": 0,
    "foot_valve_loss_m": 0.5,
}
ON_PUMP = {F + "available_head_m": None, F + "pump": FIELD_PUMP}

CASES += [
    *table(
        "lateral.pressure-spread",
        ("level", "pass"),
        ("uphill", "warn", {**NO_FRICTION, LATERAL + "rise_m": 9}, 8.1, 6),
        (
            "downhill, at the limit",
            "pass",
            {**NO_FRICTION, LATERAL + "rise_m": -5, RATED: 22.5 + 1e-7},
            4.5,
            4.5,
            {"tolerance": 1e-6},
        ),
        ("over 30 %", "fail", {**NO_FRICTION, LATERAL + "rise_m": 11}, 9.9, 9),
        ("far too narrow", "fail", {LATERAL + "inner_diameter_mm": 12, LATERAL + "sprinklers": 200}),
        lacking(LATERAL + "rise_m"),
        WITHOUT_FIELDS,
    ),
    *table(
        "field.loss",
        ("small", "pass", {}, MAIN_LOSS + LATERAL_LOSS, 6),
        ("a long main", "warn", {MAIN + "length_m": 200}, 4 * MAIN_LOSS + LATERAL_LOSS, 6),
        ("two laterals", "warn", {MAIN + "laterals_running": 2}, 1.1 * darcy(10, 70, 50) + LATERAL_LOSS, 6),
        (
            "no main, at the limit",
            "pass",
            {F + "main": {"length_m": 0}, RATED: 5 * LATERAL_LOSS},
            LATERAL_LOSS,
            LATERAL_LOSS,
        ),
        lacking(MAIN + "length_m"),
        WITHOUT_FIELDS,
    ),
    *table(
        "field.velocity",
        ("moderate", "pass", {}, SPEED, 2),
        ("the lateral at the limit", "pass", FAST, 2, 2),
        ("the main too fast", "fail", {MAIN + "laterals_running": 2}, 2 * SPEED, 2, {"says": "main"}),
        ("slow", "warn", {MAIN + "inner_diameter_mm": 140}, SPEED / 4, 0.5),
        (
            "slow for turbid water",
            "warn",
            {MAIN + "inner_diameter_mm": 100, "water.turbid": True},
            0.49 * SPEED,
            0.8,
        ),
        (
            "too fast outranks too slow",
            "fail",
            {MAIN + "inner_diameter_mm": 700, LATERAL + "inner_diameter_mm": 56},
        ),
        lacking(MAIN + "laterals_running"),
        WITHOUT_FIELDS,
    ),
    *table(
        "field.local-losses",
        ("at the limit", "pass", {}, 10, 10),
        ("more", "pass", {F + "local_loss_percent": 15}, 15, 10),
        ("less", "fail", {F + "local_loss_percent": 5}, 5, 10),
        lacking(F + "local_loss_percent"),
        WITHOUT_FIELDS,
    ),
    *table(
        "field.surge",
        (
            "a lateral of too low a class",
            "fail",
            {F + "lateral.class_atm": 2.5, F + "lateral.material": "pvc"},
            4,
            2.5,
        ),
        (
            "the same with no main",
            "fail",
            {F + "lateral.class_atm": 2.5, F + "lateral.material": "pvc", MAIN + "length_m": 0},
            4,
            2.5,
        ),
        *(
            (
                f"a lateral of no class at 15 atm, after a main of {metres} m",
                "not_checked",
                {F + "available_head_m": 150, MAIN + "class_atm": 25, MAIN + "length_m": metres},
                {"says": "lateral.class_atm"},
            )
            for metres in (0, 72)
        ),
        ("the upper bound passes", "pass", {}, (40 + MICHAUD) / 10, 10, {"says": "screening"}),
        ("at the limit", "pass", {F + "available_head_m": 100 - MICHAUD}, 10, 10),
        (
            "the upper bound cannot fail",
            "not_checked",
            {F + "available_head_m": 99, MAIN + "material": "aluminium"},
            {"says": "wall_mm"},
        ),
        (
            "a known wall",
            "fail",
            {**LONG_PVC, F + "available_head_m": 80},
            (80 + JOUKOWSKY) / 10,
            10,
            {"tolerance": 1e-4},
        ),
        (
            "plastic is not assumed to bear 10 atm",
            "not_checked",
            {MAIN + "material": "pvc"},
            {"says": "main.class_atm"},
        ),
        lacking(F + "available_head_m"),
        ("no main", "not_applicable", {MAIN + "length_m": 0}),
    ),
    *table(
        "field.inlet-head",
        ("enough", "pass", {}, INLET_HEAD, 40),
        ("uphill", "fail", {LATERAL + "rise_m": 4, MAIN + "rise_m": 5}, INLET_HEAD + 2 + 5, 40),
        ("at the limit", "pass", {F + "available_head_m": INLET_HEAD}, INLET_HEAD, INLET_HEAD),
        ("on a hydrant", "pass", ON_HYDRANT, INLET_HEAD, AT_HYDRANT),
        (
            "its outlet on the ground",
            "pass",
            {**ON_HYDRANT, H + "ground_m": 100.5},
            INLET_HEAD,
            AT_HYDRANT - 1.5,
        ),
        (
            "a lossy hydrant",
            "fail",
            {**ON_HYDRANT, H + "hydrant_loss_m": 13, H + "outlet_height_m": 2},
            INLET_HEAD,
            AT_HYDRANT - 15,
        ),
        ("on a pump", "pass", ON_PUMP, INLET_HEAD, 40.5),
        ("on a weak pump", "fail", {**ON_PUMP, F + "pump.head_m": 33.5}, INLET_HEAD, 30),
        ("beyond the pump's duty", "not_checked", {**ON_PUMP, F + "pump.flow_lps": 4}),
        lacking_from(ON_HYDRANT, "network.local_loss_percent"),
        lacking(F + "available_head_m"),
        lacking(F + "sprinkler.riser_m"),
        WITHOUT_FIELDS,
    ),
    # The gross rate is 9.375 mm/h, so a set takes 8 h and half an hour to move.
    *table(
        "schedule.cycle",
        ("two sets a day", "pass", {}, 6, 8),
        ("one set a day", "fail", {F + "schedule.hours_per_day": 16}, 12, 8),
        (
            "exactly two sets, at the limit",
            "pass",
            {F + "schedule.hours_per_day": 17, F + "schedule.interval_days": 6},
            6,
            6,
        ),
        ("half a set a day", "fail", {F + "schedule.hours_per_day": 4.25}, 24, 8),
        ("two laterals", "pass", {MAIN + "laterals_running": 2}, 3, 8),
        lacking(F + "schedule.move_h"),
        WITHOUT_FIELDS,
    ),
]

PLANTED = {
    "lateral.loss": ("maize", {district.MAIZE + "lateral.inner_diameter_mm": 48}),
    "lateral.pressure-spread": ("maize", {district.MAIZE + "lateral.rise_m": 8}),
    "field.loss": ("maize", {district.MAIZE + "main.length_m": 200}),
    "field.velocity": ("maize", {district.MAIZE + "main.inner_diameter_mm": 55}),
    "field.local-losses": ("maize", {district.MAIZE + "local_loss_percent": 0}),
    "field.surge": ("orchard", {"fields.orchard.main.class_atm": 4, "fields.orchard.main.wall_mm": 3}),
    "field.inlet-head": ("alfalfa", {district.NODES + "H4.hydrant_loss_m": 40}),
    "schedule.cycle": ("maize", {district.MAIZE + "schedule.interval_days": 3}),
}
