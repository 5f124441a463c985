from tests.rules.cases import district
from tests.rules.cases.base import SOURCE, WITHOUT_NETWORK, H, P, lacking_from, table
from tests.rules.cases.service import LOOP
from tests.support import darcy, flow_lps

E, PUMP, FLOW = "network.economy.", SOURCE + "pump.", flow_lps(1, 100)


def prices(costs, class_atm=10):
    rows = [
        {"material": "pvc", "class_atm": class_atm, "inner_diameter_mm": bore, "cost_per_m": cost}
        for bore, cost in costs.items()
    ]
    return {"network.prices": rows}


def resistance(bore):
    flow = flow_lps(1.55, bore)
    return darcy(flow, bore, 1) / flow**2


NO_PRICES = ("no prices", "not_checked", {}, {"says": "prices"})
ON_HULL = 30 - 20 * (resistance(100) - resistance(120)) / (resistance(80) - resistance(120))
# Enough head for 40 m of the narrower pipe and 60 m of the wider.
TIGHT = {H + "required_pressure_m": 49 - 1.1 * (darcy(FLOW, 90, 40) + darcy(FLOW, 100, 60))}

# The hand calculation of docs/service-and-cost.md.
TERMS = {"pipe_upkeep_percent": 1, "pipe_life_years": 50, "price_growth_percent": 0}
PLANT = {"plant_upkeep_percent": 2, "plant_life_years": 17, "power_factor": 1.125, "growth_years": 2}
STATION = {
    **prices({150: 30}),
    P + "inner_diameter_mm": 150,
    P + "length_m": 1000,
    H + "demand_lps": 20,
    H + "required_pressure_m": 49 - 1.1 * darcy(20, 150, 1000),
    SOURCE + "pump": {
        "efficiency": 0.75,
        "suction_lift_m": 2,
        "suction_length_m": 0,
        "foot_valve_loss_m": 0,
        "building_cost": 10_000,
        "annual_volume_m3": 100_000,
    },
    "network.economy": {
        **TERMS,
        **PLANT,
        "fittings_percent": 20,
        "interest_percent": 5,
        "plant_cost_per_hp": 500,
        "energy_cost_per_kwh": 0.1,
    },
}
PRESENT, FIXED_PART = 104_787.26, 52_572.13
PER_METRE = (PRESENT - FIXED_PART) / 50


def spare(metres):
    return STATION | {H + "required_pressure_m": STATION[H + "required_pressure_m"] - metres}


GRAVITY = prices({100: 20}) | {"network.economy": TERMS}

CASES = [
    *table(
        "economy.pipe-series",
        ("a corner", "pass", prices({80: 10, 100: 14, 120: 30}), 0, 0),
        ("on a side", "pass", prices({80: 10, 100: ON_HULL, 120: 30}), 0, 0),
        ("above", "warn", prices({80: 10, 100: 1.1 * ON_HULL, 120: 30}), 10, 0, {"says": "100 mm"}),
        ("a size without a price", "not_checked", prices({80: 10}), {"says": "the size of P"}),
        NO_PRICES,
        WITHOUT_NETWORK,
    ),
    *table(
        "economy.diameters",
        ("the cheaper size is too fast", "pass", prices({70: 5, 100: 20}), 2000, 2100),
        ("at the limit", "pass", prices({90: 20, 100: 21}), 2100, 2100),
        ("too dear", "warn", prices({90: 15, 100: 20}), 2000, 1575, {"says": "saving of 500, or 25 %"}),
        ("two sizes", "warn", prices({90: 15, 100: 20}) | TIGHT, 2000, 1.05 * 1800),
        ("starved", "warn", prices({100: 20}) | {H + "required_pressure_m": 60}, {"says": "H lacks"}),
        ("too slow", "warn", prices({100: 20}) | {H + "demand_lps": 1}, {"says": "pipe P within"}),
        (
            "too weak",
            "warn",
            prices({100: 20}) | {SOURCE + "max_head_m": 199},
            {"says": "pipe P has the class"},
        ),
        (
            "a loop",
            "not_checked",
            prices({100: 20}) | LOOP | {"network.pipe_defaults": {"material": "pvc", "class_atm": 10}},
            {"says": "branched"},
        ),
        lacking_from(prices({100: 20}), H + "required_pressure_m"),
        NO_PRICES,
        WITHOUT_NETWORK,
    ),
    *table(
        "economy.pumping-head",
        ("no head to spare", "pass", STATION, PRESENT, 1.05 * PRESENT),
        ("at the limit", "pass", spare(PRESENT * (1 - 1 / 1.05) / PER_METRE - 1e-5), PRESENT, PRESENT),
        (
            "10 m to spare",
            "warn",
            spare(10),
            PRESENT,
            1.05 * (PRESENT - 10 * PER_METRE),
            {"says": "best is 40 m"},
        ),
        ("too little head", "warn", spare(-1), {"says": "H lacks 1 m"}),
        *(
            lacking_from(STATION, key)
            for key in (
                E + "interest_percent",
                E + "fittings_percent",
                PUMP + "building_cost",
                "network.prices",
            )
        ),
        ("gravity", "not_applicable", GRAVITY),
    ),
    *table(
        "economy.assumptions",
        ("the circular's", "pass", GRAVITY, 1, 1),
        ("with a station", "pass", STATION),
        ("little upkeep", "warn", GRAVITY | {E + "pipe_upkeep_percent": 0.5}, 0.5, 1),
        ("a long life", "warn", STATION | {E + "plant_life_years": 25}, 25, 17),
        ("inflation", "warn", GRAVITY | {E + "price_growth_percent": 3, E + "pipe_life_years": None}, 3, 0),
        ("slow growth", "warn", STATION | {E + "growth_years": 10}, 10, 6),
        lacking_from(STATION, E + "plant_life_years"),
        NO_PRICES,
        WITHOUT_NETWORK,
    ),
]

PLANTED = {
    "economy.pipe-series": ("network", {district.N + "prices.3.cost_per_m": 38}),
    "economy.diameters": (
        "network",
        {district.PIPES + f"M{number}.outer_diameter_mm": 500 for number in (4, 5, 6)},
    ),
    "economy.pumping-head": (
        "PS",
        {district.N + "sources.PS.head_m": 140, district.N + "sources.PS.max_head_m": 140},
    ),
    "economy.assumptions": ("network", {district.N + "economy.plant_life_years": 30}),
}
ONLY_ADVICE = tuple(PLANTED)
