from tests.rules.cases import district
from tests.rules.cases.base import SOURCE, WITHOUT_NETWORK, H, P, add, branch, profile, table

VALVE_ON_POINT = {P + "profile.0.air_valve": True}
SUMMIT = profile((40, 101))
RISING = {H + "elevation_m": 101}


def orifice(size):
    return {P + "inner_diameter_mm": 126, H + "air_valve": True, H + "air_orifice_mm": size}


CASES = [
    *table(
        "air.high-point",
        ("a vented summit", "pass", {**SUMMIT, **VALVE_ON_POINT}, {"subject": "P+40"}),
        ("a bare summit", "fail", SUMMIT, {"subject": "P+40"}),
        ("a hydrant is no air valve", "fail", {**RISING, **branch("K", "H", 95)}, {"subject": "H"}),
        ("a level summit needs one valve", "pass", {**profile((40, 101), (60, 101)), **VALVE_ON_POINT}),
        ("a bare level summit", "fail", profile((40, 101), (60, 101))),
        (
            "a rising branch carries the air on",
            "not_applicable",
            {**RISING, **branch("K", "H", 95), **branch("L", "H", 105)},
        ),
        (
            "a smaller one does not",
            "fail",
            {**RISING, **branch("K", "H", 95), **branch("L", "H", 105, bore=60)},
            {"subject": "H"},
        ),
        (
            "nor behind a short wide piece",
            "fail",
            {
                **RISING,
                **branch("K", "H", 95),
                **branch("L", "H", 101.1, length=2),
                **branch("M", "L", 105, bore=60),
            },
            {"subject": "H"},
        ),
        ("a pump does not vent", "fail", {SOURCE + "pump": {}}, {"subject": "R"}),
        ("a reservoir vents itself", "not_applicable"),
    ),
    *table(
        "air.rising-end",
        ("vented", "pass", {**RISING, H + "air_valve": True}),
        ("bare", "fail", RISING),
        ("level", "fail", {H + "elevation_m": 100}),
        ("rising out of a dip", "fail", profile((50, 95))),
        ("falling", "not_applicable"),
    ),
    *table(
        "air.grade-break",
        ("gentle", "pass", profile((50, 99.75)), 10, 20),
        ("at the limit", "pass", profile((50, 100)), 20, 20),
        ("sharp", "warn", profile((80, 99.84)), 40, 20),
        ("sharp and vented", "pass", {**profile((80, 99.84)), **VALVE_ON_POINT}),
        ("at a node", "warn", branch("K", "H", 95), 30, 20, {"subject": "H"}),
        ("a bare control valve", "warn", add("valves", {"id": "V", "pipe": "P"}), {"subject": "V"}),
        (
            "a vented control valve",
            "pass",
            {**add("valves", {"id": "V", "pipe": "P"}), H + "air_valve": True},
        ),
        ("concave", "not_applicable", profile((20, 99.2))),
    ),
    *table(
        "air.orifice",
        ("right", "pass", orifice(2.2), 2.2, 3),
        ("at the limit", "pass", orifice(3), 3, 3),
        ("large", "warn", orifice(3.5), 3.5, 3),
        ("small", "warn", orifice(1), 1, 2 / 1.5),
        ("no size", "not_checked", {H + "air_valve": True}, {"says": "air_orifice_mm"}),
        ("no air valve", "not_applicable"),
        WITHOUT_NETWORK,
    ),
]

PLANTED = {
    "air.high-point": ("M2+270", {district.PIPES + "M2.profile.1.air_valve": False}),
    "air.rising-end": ("A4", {district.NODES + "A4.air_valve": False}),
    "air.grade-break": ("F3", {district.NODES + "F4.elevation_m": district.level("F3") - 8}),
    "air.orifice": ("A4", {district.NODES + "A4.air_orifice_mm": 12}),
}
NEVER_LACK_DATA = ("air.high-point", "air.rising-end", "air.grade-break")
YES_OR_NO = ("air.high-point", "air.rising-end")
