from tests.rules.cases import district
from tests.rules.cases.base import (
    SECTION,
    TESTS,
    WITHOUT_NETWORK,
    P,
    branch,
    lacking,
    profile,
    running,
    table,
)

NO_SECTIONS = {TESTS + "sections": None}
BY_FACTOR = ("only the general factor", "not_applicable", NO_SECTIONS)
NO_TESTS = lacking("network.pressure_tests")

CASES = [
    *table(
        "test.factor",
        ("higher", "pass", {}, 1.6, 1.5),
        ("lower", "fail", {TESTS + "factor": 1.49}, 1.49, 1.5),
        ("at the limit", "pass", {TESTS + "factor": 1.5}, 1.5, 1.5),
        ("every pipe in a section", "not_applicable", {TESTS + "factor": None}),
        NO_TESTS,
        WITHOUT_NETWORK,
    ),
    *table(
        "test.pressure",
        ("enough", "pass", {}, 8, 7.65),
        ("a dip raises P0", "fail", profile((50, 90)), 8, 9),
        ("at the limit", "pass", {SECTION + "pressure_atm": 7.65}, 7.65, 7.65),
        lacking(SECTION + "pressure_atm"),
        NO_TESTS,
        BY_FACTOR,
    ),
    *table(
        "test.high-point",
        ("enough", "pass", {}, 7.9, 7.14),
        ("a summit", "fail", profile((50, 109)), 7, 7.14),
        ("at the limit", "pass", profile((50, 107.6)), 7.14, 7.14),
        lacking(SECTION + "pressure_atm"),
        BY_FACTOR,
    ),
    *table(
        "test.section-length",
        ("short", "pass", {}, 100, 550),
        ("long", "warn", {P + "length_m": 551}, 551, 550),
        ("at the limit", "pass", {P + "length_m": 550}, 550, 550),
        NO_TESTS,
        BY_FACTOR,
    ),
    *table(
        "test.pipe-strength",
        ("in a section", "pass", {}, 8, 15),
        ("by the factor", "pass", NO_SECTIONS, 8.16, 15),
        ("too weak", "fail", {P + "class_atm": 5}, 8, 7.5),
        ("at the limit", "pass", {SECTION + "pressure_atm": 15}, 15, 15),
        (
            "the harder of two sections",
            "fail",
            {TESTS + "sections.U": {"pipes": ["P"], "pressure_atm": 16}},
            16,
            15,
        ),
        lacking(P + "class_atm"),
        lacking(SECTION + "pressure_atm"),
        NO_TESTS,
        WITHOUT_NETWORK,
    ),
]


def large(length, **test):
    """At 0.1 m/s the surge is under 0.4 atm, so class 6 would do."""
    return {P + "length_m": length, **running(0.1), TESTS + "large": [{"id": "L", **test}]}


CASES += table(
    "test.network-pressure",
    ("class 6 plus one", "pass", large(6000, pressure_atm=7), 7, 7),
    ("too low", "warn", large(6000, pressure_atm=6.5), 6.5, 7),
    ("by the class laid", "warn", large(6000, pressure_atm=11), 11, 7),
    ("the surge needs class 10", "pass", {**large(6000, pressure_atm=11), **running(1)}, 11, 11),
    ("too long", "warn", large(11_000, pressure_atm=7), 11, 10),
    ("too short a part", "warn", {**large(4000, pressure_atm=7, pipes=["P"]), **branch("K", "H", 98)}, 4, 5),
    (
        "a pipe left out",
        "not_checked",
        {**large(6000, pressure_atm=7, pipes=["P"]), **branch("K", "H", 98)},
        {"subject": "network", "says": "PK"},
    ),
    ("none declared", "not_checked", {P + "length_m": 5000}, {"says": "pressure_tests.large"}),
    ("a small network", "not_applicable"),
) + table("test.pipe-strength", ("a large test counts too", "fail", large(100, pressure_atm=17), 17, 15))

PLANTED = {
    "test.pipe-strength": ("PD3", {district.PIPES + "PD3.class_atm": 6}),
    "test.factor": ("network", {district.TESTS + "factor": 1.3}),
    "test.pressure": ("T3", {district.TESTS + "sections.T3.pressure_atm": 10}),
    "test.high-point": ("T4", {district.PIPES + "M4.profile.0.elevation_m": 60}),
    "test.section-length": ("T1", {district.TESTS + "sections.T1.pipes": ["M1", "M2"]}),
    "test.network-pressure": ("west", {district.TESTS + "large.west.pressure_atm": 9}),
}
ONLY_ADVICE = ("test.section-length",)
