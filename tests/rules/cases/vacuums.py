from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_NETWORK, P, lacking_from, profile, table
from tests.rules.cases.surges import JOUKOWSKY, LONG, SMOOTH, SPEED, VALVE, VAPOUR, V

PVC = 2 * 3e8 / (1 - 0.4**2) / 1e4
"""2E/(1 − ν²), in atm."""


def buckling(wall, factor=PVC):
    return factor * (wall / (100 + wall)) ** 3


def wall_for(atm):
    share = (atm / PVC) ** (1 / 3)
    return {P + "wall_mm": 100 * share / (1 - share)}


# The rebound of the hydrant falls Joukowsky's figure below the working level, 148 m. A stated wave speed
# keeps it the same for every wall.
REBOUND = {**SMOOTH, **LONG, P + "wave_speed_ms": SPEED, "water": {"temperature_c": 20}}
HILL, BOILS = {**REBOUND, **profile((1000, 115))}, {**REBOUND, **profile((1000, 130))}
VACUUM, ROUGHLY = JOUKOWSKY - 3.3, {"tolerance": 0.03}
NO_TIME = {**VALVE, V + "type": "butterfly"}
# The stated speed is that of a wall of 5 mm whose modulus is 3e8 kp/m².
OTHER = {**HILL, P + "material": "other"}

CASES = table(
    "pipe.collapse",
    ("no vacuum", "pass", {}, {"says": "No simulated event"}),
    ("a stiff wall", "pass", HILL, VACUUM, buckling(5) / 2, ROUGHLY),
    ("over half", "warn", {**HILL, P + "wall_mm": 2.1}, VACUUM, buckling(2.1) / 2, ROUGHLY),
    ("a thin wall", "fail", {**HILL, P + "wall_mm": 1.5}, VACUUM, buckling(1.5), ROUGHLY),
    (
        "steel",
        "fail",
        {**HILL, P + "material": "steel", P + "wall_mm": 0.4},
        VACUUM,
        buckling(0.4, 2 * 2.14e10 / (1 - 0.3**2) / 1e4),
        ROUGHLY,
    ),
    ("a modulus from the wave speed", "pass", OTHER, VACUUM, buckling(5, PVC * 0.84 / 0.91) / 2, ROUGHLY),
    ("at the limit", "pass", {**BOILS, **wall_for(-2.0001 * VAPOUR)}, -VAPOUR, -VAPOUR, {"tolerance": 1e-4}),
    (
        "just borne",
        "warn",
        {**BOILS, **wall_for(-1.0001 * VAPOUR)},
        -VAPOUR,
        -VAPOUR / 2,
        {"tolerance": 2e-4},
    ),
    (
        "just not borne",
        "fail",
        {**BOILS, **wall_for(-0.9999 * VAPOUR)},
        -VAPOUR,
        -VAPOUR,
        {"tolerance": 2e-4},
    ),
    ("no event, but a wall for any vacuum", "pass", NO_TIME, {"says": "deepest vacuum that water allows"}),
    ("no event, and a thin wall", "not_checked", {**NO_TIME, P + "wall_mm": 1.5}, {"says": "closing_time_s"}),
    (
        "an air valve with no inlet",
        "not_checked",
        {**HILL, P + "wall_mm": 1.5, P + "profile.0.air_valve": True},
        {"says": "air_inlet_mm"},
    ),
    lacking_from(HILL, P + "wall_mm"),
    lacking_from(HILL, P + "material"),
    ("a rigid pipe", "not_applicable", {**HILL, P + "material": "concrete"}),
    WITHOUT_NETWORK,
)

PLANTED = {
    "pipe.collapse": ("PN5", {district.PIPES + "PN5.wall_mm": 0.3, district.PIPES + "PN5.wave_speed_ms": 350})
}
