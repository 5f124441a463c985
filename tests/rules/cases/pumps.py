from tests.rules.cases import district
from tests.rules.cases.base import SOURCE, F, H, lacking_from, table
from tests.rules.cases.laterals import INLET_HEAD, ON_PUMP
from tests.support import darcy, flow_lps

FLOW = flow_lps(1, 100)
PUMP = SOURCE + "pump."
STATION = {
    SOURCE + "pump": {
        "flow_lps": 8,
        "head_m": 55,
        "efficiency": 0.7,
        "motor_kw": 7.5,
        "drive": "electric",
        "suction_lift_m": 3,
        "suction_length_m": 10,
        "suction_diameter_mm": 100,
        "suction_roughness_mm": 0.1,
        "foot_valve_loss_m": 0.4,
    }
}
SUCTION = 1.2 * darcy(FLOW, 100, 10) + 0.4
HEAD = 3 + SUCTION + 48
SHAFT = 9.81 * FLOW * 55 / 700
# T's table 25 gives a vapour head of 0.234 m at 20 °C.
WARM = {**STATION, "water": {"temperature_c": 20}}
LIFT = 10.33 - SUCTION - 1 / 19.62 - 0.234
NO_PUMP = ("no pump", "not_applicable")


def station(**keys):
    return {**STATION, **{PUMP + key: value for key, value in keys.items()}}


def curve(*points):
    return station(
        flow_lps=None, head_m=None, curve=[{"flow_lps": flow, "head_m": head} for flow, head in points]
    )


CASES = [
    *table(
        "pump.head",
        ("enough", "pass", STATION, HEAD, 55),
        ("too little", "fail", station(head_m=50), HEAD, 50),
        ("at the limit", "pass", station(head_m=HEAD), HEAD, HEAD),
        ("beyond the duty flow", "fail", station(flow_lps=7), FLOW, 7),
        (
            "two in parallel",
            "pass",
            station(flow_lps=4, running=2),
            51.4 + 1.2 * darcy(FLOW / 2, 100, 10),
            55,
        ),
        ("on a curve", "pass", curve((0, 60), (10, 50)), HEAD, 60 - FLOW),
        ("off its end", "fail", curve((0, 60), (5, 58)), FLOW, 5),
        ("a field's pump", "pass", ON_PUMP, 3.5 + INLET_HEAD, 44, {"subject": "F"}),
        lacking_from(STATION, PUMP + "foot_valve_loss_m"),
        lacking_from(STATION, H + "demand_lps"),
        NO_PUMP,
    ),
    *table(
        "pump.suction",
        ("low enough", "pass", WARM, 3, LIFT, {"tolerance": 1e-4}),
        ("with its NPSH", "fail", {**WARM, PUMP + "npsh_m": 7}, 3, LIFT - 7, {"tolerance": 1e-4}),
        # At 0 °C Tetens' formula gives exactly 0.06108 m.
        (
            "at the limit",
            "pass",
            {
                **ON_PUMP,
                "water": {"temperature_c": 0},
                F + "pump.npsh_m": 0,
                F + "pump.suction_lift_m": 9.76892,
            },
            9.76892,
            9.76892,
        ),
        ("a high lift needs the NPSH", "not_checked", station(suction_lift_m=5.1), {"says": "npsh_m"}),
        ("5 m does not", "pass", station(suction_lift_m=5)),
        ("too high even without it", "fail", station(suction_lift_m=9.9)),
        lacking_from(STATION, PUMP + "suction_diameter_mm"),
        NO_PUMP,
    ),
    *table(
        "pump.motor",
        ("its speed regulated", "pass", station(regulation="variable_speed"), 1.2 * SHAFT * HEAD / 55, 7.5),
        ("a pump that gives far more", "fail", station(head_m=110), 2.4 * SHAFT, 7.5),
        lacking_from(STATION, PUMP + "head_m"),
        ("electric", "pass", STATION, 1.2 * SHAFT, 7.5),
        ("diesel", "fail", station(drive="diesel", motor_kw=7), 1.25 * SHAFT, 7),
        ("at the limit", "pass", station(flow_lps=FLOW, motor_kw=1.2 * SHAFT), 1.2 * SHAFT, 1.2 * SHAFT),
        lacking_from(STATION, PUMP + "drive"),
        NO_PUMP,
    ),
    *table(
        "pump.efficiency",
        ("usual", "pass", STATION, 0.7, 0.8),
        ("hopeful", "warn", station(efficiency=0.9), 0.9, 0.8),
        ("at the limit", "pass", station(efficiency=0.5), 0.5, 0.5),
        lacking_from(STATION, PUMP + "efficiency"),
        NO_PUMP,
    ),
    *table(
        "pipe.class-static",
        (
            "a pump's head at no flow",
            "pass",
            {**curve((0, 60), (10, 50)), SOURCE + "max_head_m": None},
            5.8,
            10,
        ),
        lacking_from(STATION, SOURCE + "max_head_m"),
        lacking_from(curve((5, 60), (10, 50)), SOURCE + "max_head_m"),
    ),
]

PLANTED = {
    "pipe.class-static": ("PD3", {district.PIPES + "PD3.class_atm": 6}),
    "pump.head": ("PS", {district.PUMP + "running": 3}),
    "pump.suction": ("PS", {district.PUMP + "suction_lift_m": 8}),
    "pump.motor": ("PS", {district.PUMP + "motor_kw": 55}),
    "pump.efficiency": ("PS", {district.PUMP + "efficiency": 0.92}),
}
