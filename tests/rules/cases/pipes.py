from tests.rules.cases import district
from tests.rules.cases.base import SOURCE, WITHOUT_NETWORK, H, P, branch, lacking, profile, running, table
from tests.support import darcy, flow_lps

# §4, as the circular prints it.
STAIRS = [(125, 1.55), (175, 1.85), (350, 2.0), (450, 2.1), (600, 2.2), (800, 2.3), (1000, 2.4), (1200, 2.5)]
PRESSURE = 148 - 1.1 * darcy(flow_lps(1, 100), 100, 100) - 99

CASES = [
    *table(
        "pipe.velocity-max",
        ("slow enough", "pass", {}, 1, 1.55),
        ("too fast", "fail", running(1.551), 1.551, 1.55),
        *[(f"at the limit of {bore} mm", "pass", running(top, bore), top, top) for bore, top in STAIRS],
        ("just past a step", "pass", running(1.8, 125.1), 1.8, 1.85),
        lacking("network.demand"),
        lacking(H + "demand_lps"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.velocity-min",
        (
            "a stub to a relief valve",
            "not_applicable",
            {
                **branch("K", "H", 99, 2),
                "network.relief_valves": [
                    {"id": "S", "node": "K", "sealing_atm": 6, "full_open_atm": 8, "flow_lps": 9}
                ],
            },
            {"subject": "PK"},
        ),
        ("fast enough", "pass", {}, 1, 0.5),
        ("too slow", "fail", running(0.499), 0.499, 0.5),
        ("at the limit", "pass", running(0.5), 0.5, 0.5),
        ("no flow", "fail", running(0), 0, 0.5),
        ("600 mm is not large", "pass", running(0.6, 600), 0.6, 0.5),
        ("large and slowish", "warn", running(0.5, 601), 0.5, 0.7),
        ("large, at the limit", "pass", running(0.7, 601), 0.7, 0.7),
        ("large and too slow", "fail", running(0.4, 601), 0.4, 0.5),
        lacking("network.demand"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.class-min",
        ("higher", "pass", {P + "class_atm": 16}, 16, 10),
        ("lower", "fail", {P + "class_atm": 6}, 6, 10),
        ("at the limit", "pass", {}, 10, 10),
        lacking(P + "class_atm"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.class-static",
        ("below the class", "pass", {}, 5.1, 10),
        ("a dip in the profile", "fail", profile((50, 45)), 10.5, 10),
        ("at the limit, which is strict", "fail", {SOURCE + "max_head_m": 199}, 10, 10),
        ("a reservoir's highest level defaults to its head", "pass", {SOURCE + "max_head_m": None}, 4.9, 10),
        lacking(P + "class_atm"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.slope",
        ("falling", "pass", {}, 10, 4),
        ("falling too gently", "fail", {H + "elevation_m": 99.7}, 3, 4),
        ("falling at the limit", "pass", {H + "elevation_m": 99.6}, 4, 4),
        ("rising at the limit", "pass", {H + "elevation_m": 100.1}, 1, 1),
        ("level counts as rising", "fail", {H + "elevation_m": 100}, 0, 1),
        ("entered against the flow", "fail", {P + "from": "H", P + "to": "R", H + "elevation_m": 99.8}, 2, 4),
        ("one flat stretch", "fail", profile((20, 99.1)), 1.25, 4, {"says": "20 to 100 m from R"}),
        (
            "chainage from the far end",
            "fail",
            {P + "from": "H", P + "to": "R", **profile((80, 99.1))},
            1.25,
            4,
        ),
        WITHOUT_NETWORK,
    ),
    *table(
        "hydrant.pressure",
        ("enough", "pass", {}, PRESSURE, 40),
        ("too little", "fail", {H + "required_pressure_m": 48}, PRESSURE, 48),
        ("at the limit", "pass", {H + "required_pressure_m": PRESSURE}, PRESSURE, PRESSURE),
        lacking(H + "required_pressure_m"),
        lacking(P + "roughness_mm"),
        lacking("network.local_loss_percent"),
        ("no hydrant at all", "not_checked", {H + "required_pressure_m": None, H + "demand_lps": None}),
        WITHOUT_NETWORK,
    ),
]

PLANTED = {
    "hydrant.pressure": ("K4", {district.NODES + "K4.required_pressure_m": 70}),
    "pipe.velocity-max": ("PE2", {district.PIPES + "PE2.outer_diameter_mm": 140}),
    "pipe.velocity-min": ("PB6", {district.PIPES + "PB6.outer_diameter_mm": 250}),
    "pipe.class-min": ("PD3", {district.PIPES + "PD3.class_atm": 6}),
    "pipe.slope": ("PF4", {district.NODES + "F4.elevation_m": district.level("F3") - 0.2}),
}
NEVER_LACK_DATA = ("pipe.slope",)
