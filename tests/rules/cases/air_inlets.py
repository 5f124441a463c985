import math

from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_NETWORK, H, P, R, add, branch, lacking_from, profile, table
from tests.support import darcy

AT_V = {"subject": "V"}


def burst(grade, bore=100):
    """The flow that loses so much on a metre, by bisection on the tests' own Darcy-Weisbach."""
    low, high = 1.0, 1000.0
    for _ in range(50):
        flow = (low + high) / 2
        low, high = (flow, high) if darcy(flow, bore, 1) < grade else (low, flow)
    return flow


def intake(size):
    return 115 * math.pi * size**2 / 4000


def vented(size, place=H):
    return {place + "air_valve": True, place + "air_inlet_mm": size}


def valve(node="H"):
    return add("valves", {"id": "V", "pipe": "P", "node": node})


# H stands 10 m above R, and 20 m above K.
RISING = {H + "elevation_m": 110}
SUMMIT = {**RISING, **branch("K", "H", 90)}
JUST_ENOUGH = math.sqrt(4000 * burst(0.2) / (115 * math.pi))
STEEP = {**valve(), **branch("K", "H", 79)}

CASES = table(
    "air.inlet",
    ("the steeper side governs", "pass", {**SUMMIT, **vented(25)}, intake(25), burst(0.2)),
    ("at the limit", "pass", {**SUMMIT, **vented(JUST_ENOUGH + 1e-12)}, burst(0.2), burst(0.2)),
    ("too small", "warn", {**SUMMIT, **vented(10)}, intake(10), burst(0.2), {"says": "at K"}),
    ("a rising end has one side", "warn", {**RISING, **vented(10)}, intake(10), burst(0.1)),
    (
        "on a profile",
        "warn",
        {**profile((40, 104)), **vented(10, P + "profile.0.")},
        intake(10),
        burst(0.1),
        {"subject": "P+40"},
    ),
    (
        "the mean grade runs on across a node",
        "warn",
        {**RISING, **vented(10), **branch("K", "H", 109), **branch("L", "K", 70)},
        intake(10),
        burst(0.2),
    ),
    (
        "it ends at the next low point",
        "warn",
        {**SUMMIT, **vented(10), **branch("L", "K", 95), **branch("M", "L", 10)},
        intake(10),
        burst(0.2),
    ),
    (
        "a level valley does not thin it",
        "warn",
        {**SUMMIT, **vented(10), **branch("L", "K", 90, length=900)},
        intake(10),
        burst(0.2),
    ),
    (
        "a short narrow piece hides nothing",
        "warn",
        {**RISING, **vented(10), **branch("K", "H", 110, 2, 30), **branch("L", "K", 90, 98)},
        intake(10),
        burst(0.2),
    ),
    (
        "nor does a narrow tail",
        "warn",
        {**SUMMIT, **vented(10), **branch("L", "K", 89, 900, 50)},
        intake(10),
        burst(0.2),
    ),
    (
        "a steep small branch drains by its own bore",
        "pass",
        {**RISING, **vented(25), **branch("K", "H", 109), **branch("L", "K", 30, bore=30)},
        intake(25),
        burst(0.1),
    ),
    (
        "round a loop",
        "warn",
        {**SUMMIT, **vented(10), **branch("L", "H", 100, bore=50), "network.pipes.PL.to": "K"}
        | {"network.nodes.L": None},
        intake(10),
        burst(0.2),
    ),
    # Hazen-Williams in SI units: Q = 0.2785·C·D^2.63·J^0.54.
    (
        "a model's own law",
        "warn",
        {**RISING, **vented(10), P + "roughness_mm": None, P + "hazen_williams_c": 130},
        intake(10),
        278.5 * 130 * 0.1**2.63 * 0.1**0.54,
        {"tolerance": 5e-3},
    ),
    ("at a low point", "not_applicable", vented(10)),
    lacking_from({**SUMMIT, **vented(25)}, H + "air_inlet_mm"),
    lacking_from({**RISING, **vented(25)}, P + "roughness_mm"),
    ("a valve above a fall", "warn", STEEP, 20, 8),
    ("a fall at the limit", "pass", {**valve(), **branch("K", "H", 91)}, 8, 8),
    ("a fall in two steps", "warn", {**valve(), **branch("K", "H", 94), **branch("L", "K", 89)}, 10, 8),
    ("a valve with an inlet", "pass", {**STEEP, **vented(50)}, 0, 8, AT_V),
    ("an inlet with no size", "not_checked", {**STEEP, H + "air_valve": True}, {**AT_V, "says": "inlet"}),
    (
        "an inlet a little way on",
        "pass",
        {**valve(), **branch("K", "H", 97, air_valve=True, air_inlet_mm=50), **branch("L", "K", 60)},
        2,
        8,
        AT_V,
    ),
    ("the fall behind a valve does not count", "pass", {**valve(), H + "elevation_m": 120}, 0, 8),
    ("a valve at the head of its pipe", "warn", {**valve("R"), R + "elevation_m": 119}, 20, 8),
    ("a model cannot list them", "not_checked", {**STEEP, "network.imported": True}, {"says": "air_valve"}),
    ("no air valve and no valve", "not_applicable"),
    WITHOUT_NETWORK,
)

PLANTED = {"air.inlet": ("M2+270", {district.PIPES + "M2.profile.1.air_inlet_mm": 25})}
