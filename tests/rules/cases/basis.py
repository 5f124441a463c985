from tests.rules.cases import district
from tests.rules.cases.base import WITHOUT_NETWORK, F, H, P, lacking, lacking_from, table

NEEDS, DEMAND = "network.water_needs.", "network.demand."
# Gross, while in use: 0.51 / 0.85 × 24/18 = 0.8 L/s/ha, and 1.2 for the thirstiest crop.
ON_DEMAND = {
    "network.demand": {"mode": "on_demand", "probability": 0.5, "quality": 0.99, "additive_outlets": 10},
    "network.water_needs": {
        "need_lps_per_ha": 0.51,
        "thirstiest_lps_per_ha": 0.765,
        "method": "sprinkler",
        "field_loss_percent": 15,
        "hours_per_day": 18,
    },
    H + "demand_lps": None,
    H + "outlets": 2,
    H + "outlet_flow_lps": 6,
    H + "area_ha": 6,
}
FIXED = ("fixed demand", "not_applicable")
TIED = {**ON_DEMAND, F + "available_head_m": None, F + "hydrant": "H"}


def on_demand(path, value):
    return {**ON_DEMAND, path: value}


def water(celsius):
    return {"water": {"temperature_c": celsius}}


CASES = [
    *table(
        "basis.friction-law",
        ("Colebrook", "pass", {"friction": "colebrook"}),
        ("Swamee-Jain", "warn", {"friction": "swamee_jain"}),
        WITHOUT_NETWORK,
    ),
    *table(
        "basis.temperature",
        ("mild", "pass", water(18), 18, 20),
        ("warm", "warn", water(25), 25, 20),
        ("cold", "warn", water(5), 5, 10),
        ("at the limit, by its viscosity", "pass", {"water.viscosity_m2s": 1.004e-6}, 20, 20),
        ("too thin", "warn", {"water.viscosity_m2s": 0.658e-6}, 40, 20),
        lacking("water"),
        WITHOUT_NETWORK,
    ),
    *table(
        "pipe.roughness",
        ("PVC", "pass", {}, 0.1, 0.05),
        ("too smooth for steel", "fail", {P + "material": "steel"}, 0.1, 0.4),
        ("at the limit", "pass", {P + "material": "cast_iron", P + "roughness_mm": 1}, 1, 1),
        ("an unlisted material", "not_checked", {P + "material": "other"}),
        lacking(P + "material"),
        lacking(P + "roughness_mm"),
        WITHOUT_NETWORK,
    ),
    *table(
        "basis.local-losses",
        ("at the limit", "pass", {}, 10, 10),
        ("none", "fail", {"network.local_loss_percent": 0}, 0, 10),
        lacking("network.local_loss_percent"),
        WITHOUT_NETWORK,
    ),
    *table(
        "demand.additive-outlets",
        ("at the limit", "pass", ON_DEMAND, 10, 10),
        ("too few", "fail", on_demand(DEMAND + "additive_outlets", 9), 9, 10),
        lacking_from(ON_DEMAND, DEMAND + "additive_outlets"),
        lacking("network.demand"),
        FIXED,
    ),
    *table(
        "demand.quality",
        ("at the limit", "pass", ON_DEMAND, 0.99, 0.99),
        ("lower", "warn", on_demand(DEMAND + "quality", 0.95), 0.95, 0.99),
        ("at the floor", "warn", on_demand(DEMAND + "quality", 0.9), 0.9, 0.99),
        ("under the floor", "fail", on_demand(DEMAND + "quality", 0.6), 0.6, 0.9),
        lacking_from(ON_DEMAND, DEMAND + "quality"),
        FIXED,
    ),
    *table(
        "demand.probability",
        ("enough", "pass", ON_DEMAND, 0.5, 0.4),
        ("at the limit", "pass", on_demand(DEMAND + "probability", 0.4), 0.4, 0.4),
        ("a larger area", "fail", on_demand(NEEDS + "area_ha", 9), 0.5, 0.6),
        ("a smaller area than the hydrants'", "pass", on_demand(NEEDS + "area_ha", 1), 0.5, 0.4),
        ("days lost", "fail", on_demand(NEEDS + "usable_days_share", 0.5), 0.5, 0.8),
        ("no freedom left", "fail", on_demand(DEMAND + "probability", 1), 1, 1),
        lacking_from(ON_DEMAND, H + "area_ha"),
        lacking_from(ON_DEMAND, NEEDS + "need_lps_per_ha"),
        FIXED,
    ),
    *table(
        "demand.hours",
        ("at the limit", "pass", ON_DEMAND, 18, 18),
        ("longer", "warn", on_demand(NEEDS + "hours_per_day", 20), 20, 18),
        lacking_from(ON_DEMAND, NEEDS + "hours_per_day"),
        WITHOUT_NETWORK,
    ),
    *table(
        "demand.field-losses",
        ("at the limit", "pass", ON_DEMAND, 15, 15),
        ("surface methods lose more", "warn", on_demand(NEEDS + "method", "surface"), 15, 25),
        ("drip", "not_applicable", on_demand(NEEDS + "method", "drip")),
        lacking_from(ON_DEMAND, NEEDS + "method"),
    ),
    *table(
        "hydrant.flow",
        ("enough", "pass", TIED, 6, 5),
        ("at the limit", "pass", {**TIED, H + "outlet_flow_lps": 5}, 5, 5),
        ("two laterals on one outlet", "fail", {**TIED, F + "main.laterals_running": 2}, 6, 10),
        (
            "a fixed demand",
            "fail",
            {F + "available_head_m": None, F + "hydrant": "H", H + "demand_lps": 4},
            4,
            5,
        ),
        lacking_from(TIED, F + "lateral.sprinklers"),
        ("no field is tied", "not_applicable"),
    ),
    *table(
        "hydrant.crop",
        ("enough", "pass", ON_DEMAND, 6, 3.6),
        ("at the limit", "pass", on_demand(H + "area_ha", 10), 6, 6),
        ("too large an area", "fail", on_demand(H + "area_ha", 11), 6, 6.6),
        lacking_from(ON_DEMAND, H + "area_ha"),
        lacking_from(ON_DEMAND, NEEDS + "thirstiest_lps_per_ha"),
        WITHOUT_NETWORK,
    ),
]

PLANTED = {
    "basis.friction-law": ("network", {"friction": "swamee_jain"}),
    "basis.temperature": ("network", {"water.temperature_c": 28}),
    "pipe.roughness": ("PC2", {district.PIPES + "PC2.roughness_mm": 0.007}),
    "basis.local-losses": ("network", {district.N + "local_loss_percent": 5}),
    "demand.additive-outlets": ("network", {district.N + "demand.additive_outlets": 4}),
    "demand.quality": ("network", {district.N + "demand.quality": 0.85}),
    "demand.probability": ("network", {district.N + "demand.probability": 0.2}),
    "demand.hours": ("network", {district.NEEDS + "hours_per_day": 22}),
    "demand.field-losses": ("network", {district.NEEDS + "field_loss_percent": 10}),
    "hydrant.flow": ("C3", {district.NODES + "C3.outlet_flow_lps": 5}),
    "hydrant.crop": ("D2", {district.NODES + "D2.area_ha": 40}),
}
NEVER_LACK_DATA = YES_OR_NO = ("basis.friction-law",)
