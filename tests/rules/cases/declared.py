from tests.rules.cases import district
from tests.rules.cases.base import F, H, P, add, lacking_from, running, table
from tests.rules.cases.pipes import PRESSURE
from tests.rules.cases.pumps import HEAD, station

VELOCITY = P + "declared_velocity_ms"
CANS = {F + "catch_cans": {"kind": "overlapped", "depths_mm": [8, 12] * 6}}

CASES = table(
    "declared.figures",
    ("right", "pass", {VELOCITY: "1.00"}, 0, 0.02),
    ("at the limit", "pass", {VELOCITY: "1.02"}, 0.02, 0.02),
    ("too low, for a fast pipe", "fail", {**running(1.5), VELOCITY: "1.45"}, 0.05, 0.03),
    ("too high, for a fast pipe", "warn", {**running(1.5), VELOCITY: "1.55"}, 0.05, 0.03),
    ("too high, for a slow pipe", "fail", {**running(0.48), VELOCITY: "0.51"}, 0.03, 0.0096),
    ("rounded to its last digit", "pass", {**running(1.44), VELOCITY: "1.4"}, 0.04, 0.05),
    ("a written zero is a digit", "fail", {**running(1.44), VELOCITY: "1.40"}, 0.04, 0.0288),
    ("rounded too coarsely", "fail", {**running(1.4), VELOCITY: "1"}, 0.4, 0.07),
    ("a flattering pressure", "fail", {H + "declared_pressure_m": "49.5"}, 49.5 - PRESSURE, 0.02 * PRESSURE),
    ("a cautious pressure", "warn", {H + "declared_pressure_m": "45.0"}, PRESSURE - 45, 0.02 * PRESSURE),
    ("a head", "pass", {H + "declared_head_m": "146.7"}),
    ("a loss left too small", "fail", {P + "declared_loss_m": "1.0"}),
    (
        "the worse of two",
        "fail",
        {P + "declared_loss_m": "1.0", P + "declared_flow_lps": "2"},
        {"says": "flow 2 L/s"},
    ),
    # 2 × 100 × 1 / (9.81 × 3) = 6.796 m at the hydrant, and 4.077 m at a gate valve.
    ("a hydrant's surge", "pass", {H + "declared_surge_m": "6.8"}),
    ("a valve's surge", "fail", add("valves", {"id": "V", "pipe": "P", "declared_surge_m": "3.5"})),
    ("a pump's head", "fail", station(declared_head_m="48.0"), HEAD - 48, 0.02 * HEAD),
    ("a flattering Cu", "fail", {**CANS, F + "declared_cu_percent": "86"}, 6, 1.6),
    (
        "against an estimate",
        "warn",
        {F + "declared_cu_percent": "100.0", F + "sprinkler.wetted_diameter_m": 24},
        {"says": "estimate"},
    ),
    lacking_from({VELOCITY: "1.00", P + "declared_loss_m": "1.3"}, P + "roughness_mm"),
    (
        "a gap hides no failure",
        "fail",
        {**running(1.5), VELOCITY: "1.2", P + "declared_loss_m": "1.3", P + "roughness_mm": None},
    ),
    ("nothing stated", "not_applicable"),
)

PLANTED = {
    "declared.figures": ("M1", {district.PIPES + "M1.declared_loss_m": 1.5}),
}
