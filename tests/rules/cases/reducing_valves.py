from tests.rules.cases import district
from tests.rules.cases.base import SOURCE, WITHOUT_NETWORK, add, branch, lacking_from, table

AT_X, AT_Y = {"subject": "X"}, {"subject": "Y"}


def reducer(name, start, end, pressure=20, **keys):
    ends = {"from": start, "to": end}
    return {"id": name, **ends, "type": "prv", "diameter_mm": 100, "pressure_m": pressure, **keys}


def zone(level, *valves):
    """X reduces the static head of 150 m to 119 m at B. A pipe of class 10 falls from there to K."""
    return {
        "network.nodes.B": {"elevation_m": 99},
        **branch("K", "B", level, demand_lps=5),
        **add("regulators", reducer("X", "H", "B"), *valves),
    }


def relief(node="B", **keys):
    sizes = {"sealing_atm": 2.5, "full_open_atm": 3, "flow_lps": 10}
    return add("relief_valves", {"id": "S", "node": node, **sizes, **keys})


def two_zones(level):
    """Y reduces the head again, to 80 m at C."""
    return {
        **zone(60, reducer("Y", "K", "C")),
        "network.nodes.C": {"elevation_m": 60},
        **branch("L", "C", level, demand_lps=5),
    }


CASES = table(
    "valve.backup",
    ("within its class", "pass", zone(60), 9, 10),
    ("at the limit", "pass", zone(50), 10, 10),
    ("over its class", "warn", zone(40), 11, 10),
    ("far down the zone", "warn", {**zone(60), **branch("L", "K", 30)}, 12, 10, {"says": "pipe PL"}),
    ("a relief valve", "pass", {**zone(40), **relief()}, 8.9, 10),
    ("one with no size", "not_checked", {**zone(40), **relief(flow_lps=None)}, {"says": "flow_lps"}),
    ("one with no size that is not needed", "pass", {**zone(60), **relief(flow_lps=None)}, 9, 10),
    ("one above the valve", "warn", {**zone(40), **relief("H")}, 11, 10),
    ("one that never opens", "warn", {**zone(40), **relief(sealing_atm=8, full_open_atm=9)}, 11, 10),
    ("in series, the lower valve still works", "pass", two_zones(25), 9, 10, AT_X),
    ("and so does the upper one", "pass", two_zones(25), 9.4, 10, AT_Y),
    ("a relief valve in another zone", "warn", {**two_zones(10), **relief()}, 10.9, 10, AT_Y),
    ("in parallel, either may stick", "warn", zone(40, reducer("Y", "H", "B")), 11, 10, AT_Y),
    ("in a loop with a second feed", "warn", zone(40, reducer("Y", "H", "K", 70)), 11, 10, AT_Y),
    (
        "an open bypass leaves nothing to rise",
        "pass",
        {**zone(60), **branch("L", "H", 70), "network.pipes.PL.to": "K", "network.nodes.L": None},
        {"says": "not rise in any pipe"},
    ),
    ("a valve that is kept closed", "not_applicable", zone(40, reducer("Y", "H", "B", closed=True)), AT_Y),
    ("no highest level", "not_checked", {**zone(49), SOURCE + "max_head_m": None}, {"says": "max_head_m"}),
    lacking_from(zone(40), "network.pipes.PK.class_atm"),
    ("no reducing valve", "not_applicable"),
    WITHOUT_NETWORK,
)

PLANTED = {
    "valve.backup": (
        "X",
        {
            district.NODES + "B5b": {"elevation_m": district.level("B5")},
            district.PIPES + "PB6.from": "B5b",
            district.PIPES + "PB6.class_atm": 6,
            **add("regulators", reducer("X", "B5", "B5b", 45)),
        },
    )
}
