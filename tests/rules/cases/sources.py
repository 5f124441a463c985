from tests.rules.cases import district
from tests.rules.cases.base import BASE, SOURCE, WITHOUT_NETWORK, F, H, branch, lacking_from, profile, table
from tests.support import darcy, flow_lps

FLOW = flow_lps(1, 100)
LOSS = 1.1 * darcy(FLOW, 100, 100)


def run(*levels, hours=12):
    """R is a tank with a range of 10 m, which feeds H at each of these levels in turn."""
    periods = [
        {"hour": hours * number, "demands_lps": {"H": FLOW}, "heads_m": {"R": level}}
        for number, level in enumerate(levels)
    ]
    return {SOURCE + "min_head_m": 140, "network.periods": periods}


def second_source(head, **keys):
    """S feeds H through a pipe like P."""
    return {
        **branch("S", "H", 100),
        "network.sources": [BASE["network"]["sources"][0], {"node": "S", "head_m": head, **keys}],
    }


# F draws 5 L/s for 12 h a day, which is 216 m³. Ten hectares need 10 × 0.4 / 0.8 × 86.4 = 432 m³.
WELL = {F + "available_head_m": None, F + "pump": {"flow_lps": 5, "head_m": 50}}
TIED = {F + "available_head_m": None, F + "hydrant": "H", H + "demand_lps": 5}
CROPS = {
    H + "demand_lps": 8,
    H + "area_ha": 10,
    "network.water_needs": {"need_lps_per_ha": 0.4, "field_loss_percent": 20, "hours_per_day": 18},
}


def helped_by(**keys):
    """R yields its own half of the flow, but not the whole volume. S gives the other half."""
    return {**CROPS, **second_source(148, **keys), SOURCE + "yield_lps": 4, SOURCE + "storage_m3": 900}


CASES = [
    *table(
        "source.low-level",
        (
            "a summit above the lowest level",
            "warn",
            {SOURCE + "min_head_m": 145, **profile((50, 146))},
            -1 - LOSS / 2,
            0,
        ),
        ("a summit below it", "pass", {SOURCE + "min_head_m": 145, **profile((50, 144))}, 46 - LOSS, 40),
    ),
    *table(
        "source.balance",
        ("it refills", "pass", run(148, 142, 149), -1, 1),
        ("at the limit", "pass", run(148, 142, 147), 1, 1),
        ("it ends too low", "warn", run(148, 145, 142), 6, 1),
        ("it runs dry and refills", "fail", run(148, 140, 148), {"says": "empty at 12:00"}),
        ("it runs dry in a short run", "fail", run(148, 140, hours=2), {"says": "empty at 2:00"}),
        ("another source takes over", "pass", {**second_source(147), **run(148, 140, 148)}, 0, 1),
        (
            "the other source cannot reach the hydrant",
            "fail",
            {**second_source(147), "network.pipes.PS.check_valve": True, **run(148, 140, 148)},
        ),
        ("a run that breaks off", "not_checked", {**run(148, 147), "network.run_fails_at_h": 13}),
        ("a short run", "not_applicable", run(148, 142)),
        ("no run", "not_applicable", {SOURCE + "min_head_m": 148}),
        WITHOUT_NETWORK,
    ),
    *table(
        "hydrant.pressure",
        ("its tank runs dry", "fail", run(148, 140, 148), 0, 40),
        ("a tank at its lowest level, with no run", "pass", {SOURCE + "min_head_m": 148}, 49 - LOSS, 40),
        (
            "an empty tank gives nothing beside a lower source",
            "fail",
            {**second_source(130), **run(148, 140, 148)},
            31 - LOSS,
            40,
            {"tolerance": 1e-4},
        ),
    ),
    *table(
        "source.yield",
        ("a field's ample well", "pass", {**WELL, F + "yield_lps": 6}, 216, 518.4),
        ("at the limit", "pass", {**WELL, F + "yield_lps": 4, F + "storage_m3": 43.2}, 43.2, 43.2),
        ("no storage", "fail", {**WELL, F + "yield_lps": 4}, 43.2, 0),
        ("too little in a day", "fail", {**WELL, F + "yield_lps": 2, F + "storage_m3": 900}, 216, 172.8),
        ("a network, by its fields", "pass", {**TIED, SOURCE + "yield_lps": 5}, 216, 432),
        ("a network, by its crops", "pass", {**CROPS, SOURCE + "yield_lps": 10}, 432, 864),
        (
            "too small a store",
            "fail",
            {**CROPS, SOURCE + "yield_lps": 6, SOURCE + "storage_m3": 100},
            108,
            100,
        ),
        ("two equal sources share", "pass", {**CROPS, **second_source(148, yield_lps=5)}, 216, 432),
        (
            "a tank adds no water",
            "pass",
            {**CROPS, **second_source(148, yield_lps=6), SOURCE + "min_head_m": 140},
            432,
            518.4,
        ),
        (
            "a tank that the network fills, with no lowest level",
            "fail",
            {**CROPS, **second_source(140), SOURCE + "yield_lps": 2, SOURCE + "storage_m3": 900},
            432,
            172.8,
        ),
        ("a tower adds no water", "fail", helped_by(kind="tower"), 432, 345.6),
        ("nor does a store", "fail", helped_by(storage_m3=500), 432, 345.6),
        ("a source that may be only a tank", "not_checked", helped_by(), {"says": "yield_lps"}),
        ("a connection is a supply", "pass", helped_by(kind="connection"), 216, 345.6),
        lacking_from({**CROPS, SOURCE + "yield_lps": 10}, "network.water_needs.need_lps_per_ha"),
        lacking_from({**WELL, F + "yield_lps": 6}, F + "schedule.dose_mm"),
        ("no yield is stated", "not_applicable"),
    ),
]

ONLY_ADVICE = ("source.balance",)
PLANTED = {
    "source.balance": (
        "PS",
        {
            district.N + "demand": {"mode": "fixed"},
            district.N + "sources.PS.min_head_m": 105,
            district.N + "periods": [
                {"hour": 0, "demands_lps": {"A1": 6}},
                {"hour": 9, "demands_lps": {"A1": 6}, "heads_m": {"PS": 105}},
            ],
        },
    ),
    "source.yield": ("PS", {district.N + "sources.PS.yield_lps": 50}),
}
