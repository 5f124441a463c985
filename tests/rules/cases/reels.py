"""A gun of 10 L/s that throws 40 m, on 300 m of hose. It moves at 20 m/h, so a lane takes 15 + 1 h."""

import math

from tests.rules.cases.base import NO_FIELDS, NO_NETWORK, lacking_from, table

REEL = {
    "available_head_m": 80,
    "wind_ms": 2,
    "infiltration_mmh": 12,
    "machine_loss_m": 6,
    "gun": {"flow_m3h": 36, "pressure_m": 50, "wetted_diameter_m": 80, "arc_deg": 270, "riser_m": 2},
    "hose": {"length_m": 300, "inner_diameter_mm": 80, "rise_m": 1},
    "lanes": {"count": 6, "width_m": 50, "length_m": 300},
    "schedule": {"dose_mm": 36, "interval_days": 7, "hours_per_day": 20, "move_h": 1},
}
G = "reels.G."
FOOT = 0.3048
HOSE = 4.727 * 300 * (0.01 / FOOT**3 / 150) ** 1.852 / (0.08 / FOOT) ** 4.871
"""13.0 m, by Hazen-Williams in feet, as the manual of EPANET gives it."""
BARE = 50 + 2 + HOSE + 1
"""The head without the machine's loss."""
MAIN = {"length_m": 100, "inner_diameter_mm": 80, "hazen_williams_c": 150, "rise_m": 2}
PE_MAIN = {"length_m": 100, "material": "pe100", "outer_diameter_mm": 160, "roughness_mm": 0.05, "rise_m": 0}
PUMP = {"flow_lps": 10, "suction_lift_m": 3, "suction_length_m": 0, "foot_valve_loss_m": 1}
RATE = 36_000 / (math.pi * 40**2)
"""Over a full circle."""
WITHOUT_REELS = ("no reels", "not_applicable", {})


def reel(**changes):
    """The changes that leave one reel alone in a design. Two underscores stand for a dot."""
    own = {G + key.replace("__", "."): value for key, value in changes.items()}
    return {**NO_NETWORK, **NO_FIELDS, "reels": [{"id": "G", **REEL}], **own}


def assumed(head):
    return reel(machine_loss_m=None, available_head_m=head)


def pumped(head, **changes):
    return reel(available_head_m=None, pump={**PUMP, "head_m": head}, **changes)


def without(*keys):
    return [lacking_from(reel(), G + key) for key in keys]


ASKS = {"says": "machine_loss_m"}

CASES = [
    *table(
        "source.yield",
        # One pull takes 540 m³ in 15 h, and the well gives 6 of its 10 L/s. A mean day takes only 463 m³.
        ("a tank that runs dry in one pull", "fail", reel(yield_lps=6, storage_m3=200), 216, 200),
    ),
    *table(
        "reel.inlet-head",
        ("enough", "pass", reel(), BARE + 6, 80),
        ("hose and turbine left out", "fail", reel(available_head_m=53), BARE + 6, 53),
        ("at the limit", "pass", reel(available_head_m=BARE + 6), BARE + 6, BARE + 6),
        ("a falling lane counts as level", "pass", reel(hose__rise_m=-9), BARE + 5, 80),
        ("a rougher hose", "fail", reel(hose__hazen_williams_c=100), 59 + HOSE * 1.5**1.852, 80),
        ("a main", "pass", reel(main=MAIN), BARE + 6 + HOSE / 3 + 2, 80),
        ("its local losses", "fail", reel(main=MAIN, local_loss_percent=50), BARE + 6 + HOSE / 2 + 2, 80),
        ("a falling main", "fail", reel(main={**MAIN, "rise_m": -20}, available_head_m=70), BARE + 6, 70),
        ("a main at its class", "pass", reel(main={**PE_MAIN, "class_atm": 8})),
        ("a main over its class", "fail", reel(main={**PE_MAIN, "class_atm": 8, "rise_m": -5}), 8.5, 8),
        (
            "a main of no class, under 11 atm",
            "not_checked",
            reel(main=MAIN, available_head_m=110),
            {"says": "class_atm"},
        ),
        ("more than a usual machine bears", "warn", reel(available_head_m=240), 240, 140),
        ("its own pump", "fail", pumped(75), BARE + 6, 71),
        ("7 m assumed, and 5 m to spare", "pass", assumed(BARE + 12), BARE + 7, BARE + 12),
        ("less to spare", "not_checked", assumed(BARE + 11.9), ASKS),
        ("short only by the assumption", "not_checked", assumed(BARE), ASKS),
        ("short with any machine", "fail", assumed(BARE - 0.1), BARE + 7, BARE - 0.1),
        *without("available_head_m", "gun.riser_m", "hose.inner_diameter_mm", "hose.rise_m"),
        WITHOUT_REELS,
    ),
    *table(
        "pump.head",
        ("a reel's", "pass", pumped(BARE + 10), BARE + 10, BARE + 10),
        ("a reel's, with 5 m to spare", "pass", pumped(BARE + 16, machine_loss_m=None), BARE + 11, BARE + 16),
        ("a reel's, with less", "not_checked", pumped(BARE + 15, machine_loss_m=None), ASKS),
        ("a reel's, short by the assumption", "not_checked", pumped(BARE + 5, machine_loss_m=None), ASKS),
        ("a reel's, short anyway", "fail", pumped(BARE + 3, machine_loss_m=None), BARE + 11, BARE + 3),
    ),
    *table(
        "reel.lane-width",
        ("a breeze", "pass", reel(), 50, 60),
        ("at the limit, in calm air", "pass", reel(wind_ms=1, lanes__width_m=64), 64, 64),
        ("just over calm", "fail", reel(wind_ms=1.01, lanes__width_m=64), 64, 60),
        ("5 mph", "pass", reel(wind_ms=2.2352), 50, 60),
        ("77 % in 3 m/s", "fail", reel(wind_ms=3, lanes__width_m=61.6), 61.6, 52),
        ("10 mph", "pass", reel(wind_ms=4.4704), 50, 52),
        ("over 10 mph", "fail", reel(wind_ms=4.48, lanes__count=None), 50, 44),
        ("too wide for any wind", "fail", reel(wind_ms=None, lanes__width_m=65), 65, 64),
        *without("wind_ms", "lanes.width_m", "gun.wetted_diameter_m"),
        WITHOUT_REELS,
    ),
    *table(
        "reel.rate",
        ("three quarters of a circle", "pass", reel(), RATE * 4 / 3, 12),
        ("half a circle", "fail", reel(gun__arc_deg=180), RATE * 2, 12),
        ("at the limit", "pass", reel(gun__arc_deg=360, infiltration_mmh=RATE), RATE, RATE),
        ("too much for any sector", "fail", reel(gun__arc_deg=None, infiltration_mmh=7), RATE, 7),
        *without("gun.arc_deg", "infiltration_mmh"),
        WITHOUT_REELS,
    ),
    *table(
        "reel.reach",
        ("as long as the hose", "pass", reel(), 300, 340),
        ("at the limit", "pass", reel(lanes__length_m=340), 340, 340),
        ("beyond the throw", "fail", reel(lanes__length_m=341), 341, 340),
        *without("hose.length_m", "lanes.length_m"),
        WITHOUT_REELS,
    ),
    *table(
        "reel.cycle",
        ("one lane a day, not 1.25", "pass", reel(), 6, 7),
        ("at the limit", "pass", reel(lanes__count=7, schedule__hours_per_day=16), 7, 7),
        ("a lane lasts two days", "fail", reel(schedule__hours_per_day=8), 12, 7),
        ("two lanes a day", "pass", reel(schedule__dose_mm=18), 3, 7),
        ("positions count the lanes", "fail", reel(lanes__count=None, schedule__positions=8), 8, 7),
        *without("lanes.count", "schedule.move_h", "schedule.dose_mm"),
        WITHOUT_REELS,
    ),
    *table(
        "wind.speed",
        ("a reel in a breeze", "pass", reel(), 2, 2.8),
        ("a reel in a wind", "warn", reel(wind_ms=3), 3, 2.8),
        ("a reel, with the wind in km/h", "fail", reel(wind_ms=8), 8, 16 / 3.6),
    ),
    # The jet of 10 L/s under 50 m is 20.16 mm across, and √(20.16 × 50) is 31.75.
    *table(
        "input.range",
        ("a usual reel", "pass", reel()),
        ("a machine that loses nothing", "fail", reel(machine_loss_m=0), 0, 1),
        ("a machine's loss in bar", "fail", reel(machine_loss_m=0.6), 0.6, 1),
        ("too smooth a hose", "fail", reel(hose__hazen_williams_c=160), 160, 150),
        ("a reel's supply in kPa", "fail", reel(available_head_m=800), 800, 250),
        ("a throw in feet", "fail", reel(gun__wetted_diameter_m=262), 262, 117.5, {"tolerance": 1e-3}),
        ("a gun's flow in L/s", "fail", reel(gun__flow_m3h=10, gun__wetted_diameter_m=90), {"says": "L/s"}),
        ("a radius for a diameter", "warn", reel(gun__wetted_diameter_m=40), 40, 54, {"tolerance": 1e-3}),
        (
            "too smooth a reel's main",
            "fail",
            reel(main={**MAIN, "hazen_williams_c": 170}),
            170,
            150,
            {"subject": "G/main"},
        ),
    ),
    *table(
        "declared.figures",
        ("a reel's", "pass", reel(declared_hose_loss_m=13, declared_speed_mh=20, declared_rate_mmh=9.5)),
        ("a reel's main", "fail", reel(main=MAIN, declared_main_loss_m=3), {"says": "4.33"}),
        ("too high a speed", "fail", reel(declared_speed_mh=25)),
        ("a head without the hose", "fail", reel(declared_inlet_head_m=53)),
        (
            "a head with some machine",
            "not_checked",
            reel(declared_inlet_head_m=69, machine_loss_m=None),
            ASKS,
        ),
    ),
]


def _planted(**changes):
    return "G", {key: value for key, value in reel(**changes).items() if key.startswith("reels")}


PLANTED = {
    "reel.inlet-head": _planted(hose__inner_diameter_mm=65),
    "reel.lane-width": _planted(wind_ms=3, lanes__width_m=61.6),
    "reel.rate": _planted(infiltration_mmh=8),
    "reel.reach": _planted(lanes__length_m=400),
    "reel.cycle": _planted(lanes__count=9),
}
