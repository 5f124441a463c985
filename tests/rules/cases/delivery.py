from tests.rules.cases import district
from tests.rules.cases.base import BASE, SOURCE, WITHOUT_NETWORK, F, H, branch, lacking_from, table
from tests.support import darcy, flow_lps

# F draws 5 L/s. Its set takes 8.5 h, so two fit in a day, and its 12 positions take 6 of its 8 days.
TIED = {F + "available_head_m": None, F + "hydrant": "H"}
SECOND = {
    **TIED,
    "fields.G": {
        **{key: value for key, value in BASE["fields"][0].items() if key not in ("id", "available_head_m")},
        "hydrant": "H",
    },
}
ON_DEMAND = {
    "network.demand": {"mode": "on_demand", "probability": 0.5, "quality": 0.99, "additive_outlets": 10}
}


def outlets(count, flow):
    return {**ON_DEMAND, H + "demand_lps": None, H + "outlets": count, H + "outlet_flow_lps": flow}


def shifts(*listed, area=3):
    """A hectare needs 0.5 / 0.8 × 24 = 15 L/s for an hour a day, which one outlet gives in 3 h."""
    return {
        **branch("K", "H", 98, outlets=1, outlet_flow_lps=5, area_ha=area),
        **{H + "demand_lps": None, H + "outlets": 2, H + "outlet_flow_lps": 5, H + "area_ha": 4},
        "network.demand": {"mode": "scheduled", "shifts": list(listed)},
        "network.water_needs": {"need_lps_per_ha": 0.5, "field_loss_percent": 20, "hours_per_day": 18},
    }


LOSS = 1.1 * darcy(flow_lps(1, 100), 100, 100)

TIED_ONLY = {F + "hydrant": "H", F + "available_head_m": None}

CASES = [
    *table(
        "hydrant.fields",
        ("one field", "pass", TIED, 0.75, 1),
        ("at the limit", "pass", {**TIED, F + "schedule.interval_days": 6}, 1, 1),
        ("two in turn need too long", "fail", {**SECOND, H + "demand_lps": 9}, 1.5, 1),
        ("two outlets", "pass", {**SECOND, **outlets(2, 5)}, 7.5, 10),
        ("two through one wide outlet", "pass", {**SECOND, **outlets(1, 10)}, 7.5, 10),
        (
            "outlets that the pipes do not feed",
            "fail",
            {**SECOND, H + "outlets": 2, H + "outlet_flow_lps": 5, H + "demand_lps": 5},
            7.5,
            5,
        ),
        lacking_from(TIED, F + "schedule.interval_days"),
        ("no field on a hydrant", "not_applicable"),
    ),
    *table(
        "demand.shift-time",
        ("in turn", "pass", shifts(["H"], ["K"]), 6 + 9, 18),
        ("together", "pass", shifts(["H", "K"]), 9, 18),
        ("at the limit", "pass", shifts(["H"], ["K"], area=4), 18, 18),
        ("too long", "fail", shifts(["H"], ["K"], area=5), 21, 18),
        ("with one of two outlets", "fail", shifts({"outlets": {"H": 1}}, ["K"]), 12 + 9, 18),
        ("in two shifts", "pass", shifts(["H", "K"], ["K"], area=5), 15, 18),
        (
            "land that no hydrant claims",
            "fail",
            {**shifts(["H"], ["K"]), "network.water_needs.area_ha": 14},
            30,
            18,
        ),
        ("in no shift", "fail", shifts(["H"]), {"says": "K is open in no shift"}),
        (
            "with no outlet open",
            "fail",
            shifts({"hydrants": ["H"], "outlets": {"K": 0}}),
            {"says": "K is open"},
        ),
        lacking_from(shifts(["H"], ["K"]), H + "area_ha"),
        # 12 sets of 75 mm at 9.375 mm/h, every 8 days.
        ("a field that needs longer", "fail", {**shifts(["H"], ["K"]), **TIED_ONLY}, 12 + 9, 18),
        ("fixed demand", "not_applicable"),
        (
            "fixed flows too small for the area",
            "fail",
            {
                **shifts(["H", "K"]),
                "network.demand": {"mode": "fixed"},
                "network.water_needs.area_ha": 1000,
                H + "demand_lps": 1,
                "network.nodes.K.demand_lps": 1,
            },
        ),
    ),
    *table(
        "source.low-level",
        ("enough when low", "pass", {SOURCE + "min_head_m": 145}, 46 - LOSS, 40),
        ("at the limit", "pass", {SOURCE + "min_head_m": 139, H + "demand_lps": 0}, 40, 40),
        ("only when full", "warn", {SOURCE + "min_head_m": 138}, 39 - LOSS, 40),
        lacking_from({SOURCE + "min_head_m": 145}, H + "required_pressure_m"),
        ("a reservoir", "not_applicable"),
        WITHOUT_NETWORK,
    ),
]

ONLY_ADVICE = ("demand.shift-time",)
PLANTED = {
    "hydrant.fields": ("C3", {district.MAIZE + "schedule.interval_days": 3}),
    "demand.shift-time": ("network", {district.N + "demand": {"mode": "scheduled", "shifts": [["A1"]]}}),
    "source.low-level": ("PS", {district.N + "sources.PS.min_head_m": 105}),
}
