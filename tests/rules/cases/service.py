from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_NETWORK, H, P, branch, lacking_from, table
from tests.support import darcy

D = "network.demand."


def on_demand(outlets, p, quality=0.5, flow=5):
    demand = {"mode": "on_demand", "probability": p, "quality": quality, "additive_outlets": 0}
    return {
        "network.demand": demand,
        H + "demand_lps": None,
        H + "outlets": outlets,
        H + "outlet_flow_lps": flow,
    }


def needs_more_than_with(open_outlets):
    """H has 49 m less its loss, and is served while fewer than so many outlets are open."""
    return {H + "required_pressure_m": 49 - 1.1 * darcy(5 * open_outlets, 100, 100) + 0.01}


FIXED = ("fixed demand", "not_applicable", {})
LOOP = {
    "network.pipes.Q": {
        "from": "R",
        "to": "H",
        "length_m": 100,
        "inner_diameter_mm": 100,
        "roughness_mm": 0.1,
    }
}
# At quality 0.5 the pipe to both is sized for the mean, 0.5·(5 + 7) L/s, which the outlet of 7 exceeds.
UNEQUAL = on_demand(1, 0.5) | branch("B", "H", 98, outlets=1, outlet_flow_lps=7, required_pressure_m=40)

CASES = [
    *table(
        "demand.service-probability",
        # One of two outlets is allowed for, so service fails with p².
        ("seldom both", "pass", on_demand(2, 0.2), 96, 90),
        ("at the limit", "pass", on_demand(2, 0.1**0.5), 90, 90),
        ("often both", "warn", on_demand(2, 0.5), 75, 90),
        # No pipe gets less than one that it feeds: 3.5 L/s in the branch, which its one outlet exceeds.
        ("unequal outlets", "warn", UNEQUAL, {"says": "10000 random demands"}),
        ("a loop", "not_checked", on_demand(2, 0.2) | LOOP, {"says": "loop"}),
        lacking_from(on_demand(2, 0.2), D + "probability"),
        FIXED,
        WITHOUT_NETWORK,
    ),
    *table(
        "hydrant.reliability",
        ("always", "pass", on_demand(2, 0.5), 100, 95),
        # Open at all, both outlets are with p/(2 − p).
        (
            "a third of the time short",
            "warn",
            on_demand(2, 0.5) | needs_more_than_with(2),
            200 / 3,
            95,
            {"tolerance": 0.02},
        ),
        (
            "at the limit, where no sample can decide",
            "not_checked",
            on_demand(2, 0.09) | needs_more_than_with(2),
            {"says": "too close"},
        ),
        ("a twin pipe halves the flow", "pass", on_demand(2, 0.5) | needs_more_than_with(2) | LOOP, 100, 95),
        (
            "short in a loop",
            "warn",
            on_demand(2, 0.5) | needs_more_than_with(1) | LOOP,
            200 / 3,
            95,
            {"tolerance": 0.06},
        ),
        ("never open", "not_checked", on_demand(1, 1e-12), {"says": "none of"}),
        lacking_from(on_demand(2, 0.5), H + "required_pressure_m"),
        lacking_from(on_demand(2, 0.5), P + "roughness_mm"),
        FIXED,
        WITHOUT_NETWORK,
    ),
]

PLANTED = {
    "demand.service-probability": ("network", {district.N + "demand.quality": 0.8}),
    "hydrant.reliability": ("K4", {district.NODES + "K4.required_pressure_m": 70}),
}
