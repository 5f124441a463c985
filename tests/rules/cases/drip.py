"""Drip blocks. The block D has pipes so wide that only the slope moves its pressures."""

import math
from copy import deepcopy

from tests.rules.cases.base import H, lacking_from, table
from tests.support import darcy, flow_lps

# Ten rows of 50 emitters: 1,000 L/h at 10 m, on 1,000 m².
BLOCK = {
    "id": "D",
    "available_head_m": 20,
    "local_loss_percent": 10,
    "emitter": {
        "flow_lph": 2,
        "pressure_m": 10,
        "exponent": 0.5,
        "spacing_m": 1,
        "cv": 0.05,
        "barb_k": 0,
        "max_pressure_m": 30,
    },
    "lateral": {"length_m": 50, "inner_diameter_mm": 5000, "rise_m": 0, "lines_per_row": 1},
    "manifold": {"rows": 10, "row_spacing_m": 2, "inner_diameter_mm": 5000, "roughness_mm": 0.1, "rise_m": 0},
    "head_unit": {"filter_um": 130, "filter_loss_m": 5, "other_loss_m": 2},
    "schedule": {"need_mm_per_day": 5, "hours_per_day": 18},
}
D, E = "drip_blocks.D.", "drip_blocks.E."
EMITTER, LATERAL, MANIFOLD, UNIT = (f"{D}{part}." for part in ("emitter", "lateral", "manifold", "head_unit"))
ONE = {"drip_blocks": [BLOCK]}
# A second block takes its water from the first one's supply.
OTHER = {key: deepcopy(value) for key, value in BLOCK.items() if key != "available_head_m"}
TWO = {"drip_blocks": [{**BLOCK, "supply": "well"}, {**OTHER, "id": "E", "supply": "well"}]}
TOGETHER = {**TWO, D + "set": "A", E + "set": "A"}
WITHOUT_BLOCKS = ("no drip blocks", "not_applicable", {})
FLOW, EU = 1000 / 3600, 100 * (1 - 1.27 * 0.05)
COMPENSATING = {EMITTER + "compensating": True, EMITTER + "exponent": None, EMITTER + "min_pressure_m": 7}
# The first of three synthetic blocks that another solver has worked out.
LONG = {
    **ONE,
    "water.viscosity_m2s": 1.004e-6,
    D + "available_head_m": 30,
    D + "emitter": {**BLOCK["emitter"], "spacing_m": 0.4, "cv": 0.07, "barb_k": 0.7},
    D + "lateral": {"length_m": 110, "inner_diameter_mm": 14.2, "rise_m": 1.79, "lines_per_row": 2},
    D + "manifold": {
        "rows": 12,
        "row_spacing_m": 5,
        "inner_diameter_mm": 81.4,
        "roughness_mm": 0.01,
        "rise_m": -0.41,
    },
}
ROUGHLY = {"tolerance": 1e-3}


def on_slope(rise):
    """With 10 m held at the inlet, the emitters at 1 to 50 m have 10 m less their level."""
    flows = [2 * math.sqrt(max(10 - rise * at / 50, 0) / 10) for at in range(1, 51)]
    return {**ONE, LATERAL + "rise_m": rise, UNIT + "regulator_m": 10}, flows


def uniformity_of(flows):
    return EU * min(flows) * len(flows) / sum(flows)


def spread_of(flows):
    return 100 * (1 - min(flows) / max(flows))


def rise_for_spread(share):
    """Solves (10 − r) / (10 − r/50) = (1 − share)²."""
    ratio = (1 - share) ** 2
    return 10 * (1 - ratio) / (1 - ratio / 50)


def lacks(*paths, changes=ONE):
    return [lacking_from(changes, D + path) for path in paths]


(GENTLE, GENTLE_FLOWS), (STEEP, STEEP_FLOWS), (DRY, _) = map(on_slope, (2, 6, 20))
CLOSE = {"tolerance": 1e-4}
MAIN = {D + "main": {"length_m": 100, "inner_diameter_mm": 20, "roughness_mm": 0.1, "rise_m": 1}}
MAINS = {**TOGETHER, **MAIN, E + "main": MAIN[D + "main"], D + "available_head_m": 30}
PUMP = {
    "curve": [{"flow_lps": 0, "head_m": 30}, {"flow_lps": 2 * FLOW, "head_m": 16}],
    "suction_lift_m": 1,
    "suction_length_m": 0,
    "foot_valve_loss_m": 0,
}
PUMPED = {D + "available_head_m": None, D + "pump": PUMP}
ON_HYDRANT = {**ONE, D + "available_head_m": None, D + "hydrant": "H", H + "hydrant_loss_m": 0}
REAL = {**ONE, LATERAL + "inner_diameter_mm": 16}
OF_D = {"subject": "D", **CLOSE}
HOURS = 5 * 1000 / (1000 * EU / 100)


def bore_for(speed, flow=FLOW):
    return math.sqrt(4000 * flow / math.pi / speed)


CASES = [
    *table(
        "drip.uniformity",
        ("level", "pass", ONE, EU, 90, CLOSE),
        (
            "four emitters a plant",
            "pass",
            {**ONE, EMITTER + "per_plant": 4},
            100 * (1 - 1.27 * 0.05 / 2),
            90,
            CLOSE,
        ),
        ("on a slope", "warn", GENTLE, uniformity_of(GENTLE_FLOWS), 90, CLOSE),
        ("steep", "fail", STEEP, uniformity_of(STEEP_FLOWS), 80, CLOSE),
        ("partly dry", "fail", DRY, 0, 80, {"says": "no water"}),
        ("a long lateral", "fail", LONG, 79.6, 80, ROUGHLY),
        ("compensating on a slope", "pass", {**ONE, **COMPENSATING, LATERAL + "rise_m": 6}, EU, 90, ROUGHLY),
        (
            "at the limit",
            "pass",
            {**ONE, **COMPENSATING, UNIT + "regulator_m": 10, EMITTER + "cv": 0.1 / 1.27},
            90,
            90,
        ),
        ("poor emitters", "fail", {**ONE, EMITTER + "cv": 0.2}, 100 * (1 - 1.27 * 0.2), 80, CLOSE),
        ("no barb loss, and it does not matter", "pass", {**ONE, EMITTER + "barb_k": None}, EU, 90, CLOSE),
        lacking_from(LONG, EMITTER + "barb_k"),
        lacking_from({**ONE, **COMPENSATING}, EMITTER + "min_pressure_m"),
        (
            "a flat curve with no range",
            "not_checked",
            {**ONE, EMITTER + "exponent": 0.05},
            {"says": "min_pressure_m"},
        ),
        *lacks("emitter.cv", "emitter.exponent", "lateral.inner_diameter_mm", "lateral.lines_per_row"),
        *lacks("lateral.rise_m", "manifold.rise_m", "manifold.roughness_mm", "local_loss_percent"),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.flow-spread",
        ("a slight slope", "pass", on_slope(1)[0], spread_of(on_slope(1)[1]), 10, CLOSE),
        ("on a slope", "warn", GENTLE, spread_of(GENTLE_FLOWS), 10, CLOSE),
        ("steep", "fail", STEEP, spread_of(STEEP_FLOWS), 20, CLOSE),
        (
            "at the limit",
            "pass",
            {**on_slope(rise_for_spread(0.1))[0], LATERAL + "inner_diameter_mm": 1e5},
            10,
            10,
        ),
        (
            "the second side falls",
            "fail",
            {**GENTLE, LATERAL + "rise_m": 2.5, LATERAL + "both_sides": True},
            100 * (1 - math.sqrt(7.5 / 12.5)),
            20,
            CLOSE,
        ),
        (
            "a rising manifold",
            "warn",
            {**ONE, UNIT + "regulator_m": 10, MANIFOLD + "rise_m": 3},
            100 * (1 - math.sqrt(7 / 9.7)),
            10,
            CLOSE,
        ),
        (
            "fed at its centre, the other half falls",
            "fail",
            {**ONE, UNIT + "regulator_m": 10, MANIFOLD + "rise_m": 3, MANIFOLD + "fed_at": "centre"},
            100 * (1 - math.sqrt(7 / 13)),
            20,
            CLOSE,
        ),
        # Two rows climb, at 1 and 3 m from the inlet, and one falls, at 1 m.
        (
            "an odd row goes uphill",
            "warn",
            {
                **ONE,
                UNIT + "regulator_m": 10,
                MANIFOLD + "rise_m": -1.5,
                MANIFOLD + "fed_at": "centre",
                MANIFOLD + "rows": 3,
            },
            100 * (1 - math.sqrt(8.5 / 10.5)),
            10,
            CLOSE,
        ),
        *lacks("emitter.flow_lph"),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.pressure",
        ("all that the supply gives", "pass", ONE, 18, 30, CLOSE),
        ("at the foot of a fall", "fail", {**ONE, LATERAL + "rise_m": -13}, 31, 30, CLOSE),
        (
            "tape for 18 m under 27 m",
            "fail",
            {**ONE, D + "available_head_m": 29, EMITTER + "max_pressure_m": 18},
            27,
            18,
            {"says": "no regulator", **CLOSE},
        ),
        (
            "with a regulator",
            "pass",
            {**ONE, D + "available_head_m": 60, UNIT + "regulator_m": 12},
            12,
            30,
            CLOSE,
        ),
        (
            "at the limit",
            "pass",
            {
                **ONE,
                UNIT + "regulator_m": 30,
                LATERAL + "inner_diameter_mm": 1e5,
                MANIFOLD + "inner_diameter_mm": 1e5,
            },
            30,
            30,
        ),
        ("under the range", "fail", {**GENTLE, EMITTER + "min_pressure_m": 9}, 8, 9, CLOSE),
        (
            "under it, whatever its top",
            "fail",
            {**GENTLE, EMITTER + "min_pressure_m": 9, EMITTER + "max_pressure_m": None},
            8,
            9,
            CLOSE,
        ),
        (
            "a regulator too low to compensate",
            "fail",
            {**ONE, **COMPENSATING, UNIT + "regulator_m": 6},
            6,
            7,
            CLOSE,
        ),
        ("a pump at the block's own flow", "pass", {**TOGETHER, **PUMPED}, 23 - 1 - 2, 30, OF_D),
        # The source's highest level is 150 m, and the hydrant is at 99 m.
        (
            "a hydrant with nothing else open",
            "fail",
            ON_HYDRANT,
            51 - 1.1 * darcy(FLOW, 100, 100) - 2,
            30,
            CLOSE,
        ),
        (
            "a weak main",
            "fail",
            {**ONE, **MAIN, D + "available_head_m": 70, UNIT + "regulator_m": 10, D + "main.class_atm": 6},
            7,
            6,
        ),
        (
            "a weak manifold",
            "fail",
            {**ONE, D + "available_head_m": 47, EMITTER + "max_pressure_m": 50, MANIFOLD + "class_atm": 4},
            4.5,
            4,
        ),
        lacking_from(
            {**ONE, **MAIN, D + "available_head_m": 110, UNIT + "regulator_m": 10}, D + "main.class_atm"
        ),
        lacking_from({**ONE, **MAIN, D + "main.wall_mm": 0.5}, D + "main.class_atm"),
        *lacks("emitter.max_pressure_m", "available_head_m", "head_unit.other_loss_m"),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.inlet-head",
        ("enough", "pass", ONE, 17, 20, CLOSE),
        ("at the limit", "pass", {**ONE, UNIT + "regulator_m": 13}, 20, 20),
        ("a dirty filter takes too much", "fail", {**ONE, UNIT + "filter_loss_m": 9}, 21, 20, CLOSE),
        (
            "the worst compensating emitter",
            "fail",
            {**ONE, **COMPENSATING, LATERAL + "rise_m": 8},
            22,
            20,
            ROUGHLY,
        ),
        ("a long lateral", "pass", LONG, 22.67, 30, ROUGHLY),
        ("its main", "fail", {**ONE, **MAIN}, 18 + 1.1 * darcy(FLOW, 20, 100), 20, CLOSE),
        ("the head of a shared supply", "pass", TWO, 17, 20, {**OF_D, "subject": "E"}),
        ("a pump, in turn", "pass", {**TWO, **PUMPED}, 17, 22, {**OF_D, "subject": "E"}),
        ("a pump, together", "fail", {**TOGETHER, **PUMPED}, 17, 15, {**OF_D, "subject": "E"}),
        (
            "a main of its own",
            "pass",
            {**MAINS, D + "main.shared": False},
            18 + 1.1 * darcy(FLOW, 20, 100),
            30,
            OF_D,
        ),
        (
            "a shared main",
            "fail",
            {**MAINS, D + "main.shared": True},
            18 + 1.1 * darcy(2 * FLOW, 20, 100),
            30,
            OF_D,
        ),
        ("a main that may be shared", "not_checked", MAINS, {"says": "main.shared", "subject": "D"}),
        *lacks("head_unit.filter_loss_m", "head_unit.other_loss_m", "available_head_m"),
        *lacks("main.length_m", "main.rise_m", changes={**ONE, **MAIN}),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.velocity",
        ("slow", "pass", {**ONE, MANIFOLD + "inner_diameter_mm": 50}, FLOW / flow_lps(1, 50), 1.5, CLOSE),
        (
            "at the limit",
            "pass",
            {**ONE, **COMPENSATING, UNIT + "regulator_m": 20, MANIFOLD + "inner_diameter_mm": bore_for(1.5)},
            1.5,
            1.5,
        ),
        ("fast", "warn", {**ONE, MANIFOLD + "inner_diameter_mm": bore_for(2)}, 2, 1.5, CLOSE),
        (
            "two lines a row",
            "fail",
            {**ONE, MANIFOLD + "inner_diameter_mm": bore_for(2), LATERAL + "lines_per_row": 2},
            4,
            2.5,
            CLOSE,
        ),
        (
            "fed at its centre",
            "pass",
            {**ONE, MANIFOLD + "inner_diameter_mm": bore_for(2), MANIFOLD + "fed_at": "centre"},
            1,
            1.5,
            CLOSE,
        ),
        (
            "a narrow second size",
            "fail",
            {
                **ONE,
                **COMPENSATING,
                MANIFOLD + "inner_diameter_mm": None,
                MANIFOLD + "sizes": [
                    {"rows": 2, "inner_diameter_mm": 40},
                    {"rows": 8, "inner_diameter_mm": 10},
                ],
            },
            0.8 * FLOW / flow_lps(1, 10),
            2.5,
            ROUGHLY,
        ),
        ("its main", "fail", {**ONE, **MAIN, D + "main.inner_diameter_mm": bore_for(3)}, 3, 2.5, CLOSE),
        (
            "both",
            "fail",
            {
                **ONE,
                **MAIN,
                D + "main.inner_diameter_mm": bore_for(3),
                MANIFOLD + "inner_diameter_mm": bore_for(2),
            },
            3,
            2.5,
            CLOSE,
        ),
        *lacks("manifold.inner_diameter_mm"),
        *lacks("main.inner_diameter_mm", changes={**ONE, **MAIN}),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.filter",
        ("fine", "pass", {**ONE, UNIT + "filter_um": 100}, 100, 130),
        ("at the limit", "pass", ONE, 130, 130),
        ("coarse", "fail", {**ONE, UNIT + "filter_um": 200}, 200, 130),
        ("the maker asks for more", "fail", {**ONE, EMITTER + "filter_um": 80}, 130, 80),
        ("none", "fail", {**ONE, D + "head_unit": {"other_loss_m": 2}}, {"says": "no filter"}),
        *lacks("head_unit.filter_um", "head_unit"),
        WITHOUT_BLOCKS,
    ),
    *table(
        "drip.hours",
        ("one block", "pass", ONE, HOURS, 18, CLOSE),
        ("both sides water twice the land", "pass", {**ONE, LATERAL + "both_sides": True}, HOURS, 18, CLOSE),
        (
            "two lines water the same land",
            "pass",
            {**ONE, LATERAL + "lines_per_row": 2},
            HOURS / 2,
            18,
            CLOSE,
        ),
        (
            "at the limit",
            "pass",
            {**ONE, **COMPENSATING, UNIT + "regulator_m": 10, D + "schedule.hours_per_day": HOURS},
            HOURS,
            HOURS,
        ),
        ("too short a day", "fail", {**ONE, D + "schedule.hours_per_day": 5}, HOURS, 5, CLOSE),
        (
            "27 sets of 0.68 h",
            "fail",
            {**ONE, D + "count": 27, D + "schedule.need_mm_per_day": 0.68 * 5 / HOURS},
            27 * 0.68,
            18,
            CLOSE,
        ),
        ("in turn", "pass", TWO, 2 * HOURS, 18, OF_D),
        ("together", "pass", TOGETHER, HOURS, 18, OF_D),
        ("a set goes on without one", "fail", {**TOGETHER, E + "count": 4}, 4 * HOURS, 18, OF_D),
        (
            "on one hydrant",
            "fail",
            {**ON_HYDRANT, "drip_blocks.E": {**OTHER, "id": "E", "hydrant": "H", "count": 3}},
            4 * HOURS,
            18,
            OF_D,
        ),
        ("partly dry", "fail", DRY, {"says": "no water"}),
        (
            "the other's need is missing",
            "not_checked",
            {**TWO, E + "schedule": None},
            {"says": "for E", "subject": "D"},
        ),
        (
            "too long even without the other",
            "fail",
            {**TWO, E + "schedule": None, D + "count": 4},
            4 * HOURS,
            18,
            OF_D,
        ),
        *lacks("schedule.need_mm_per_day", "schedule.hours_per_day"),
        WITHOUT_BLOCKS,
    ),
]

# What the blocks of one supply ask of it together.
CASES += [
    *table(
        "pump.head",
        ("drip blocks in turn", "pass", {**TWO, **PUMPED}, 18, 23, OF_D),
        ("drip blocks together", "fail", {**TOGETHER, **PUMPED}, 18, 16, OF_D),
        (
            "the other block lies higher",
            "fail",
            {**TWO, **PUMPED, E + "main": {"length_m": 0, "rise_m": 6}},
            24,
            23,
            OF_D,
        ),
        (
            "the other block lacks a key",
            "not_checked",
            {**TWO, **PUMPED, E + "head_unit": None},
            {"says": "for E"},
        ),
    ),
    *table(
        "source.yield",
        ("drip blocks in turn", "pass", {**TWO, D + "yield_lps": 0.3}, 2 * HOURS, 86.4 * 0.3, CLOSE),
        (
            "a need of 10 from a well of 7",
            "fail",
            {**TWO, D + "yield_lps": 0.7 * 2 * HOURS / 86.4, D + "storage_m3": 100},
            2 * HOURS,
            0.7 * 2 * HOURS,
            CLOSE,
        ),
        (
            "together they outrun it",
            "fail",
            {**TOGETHER, D + "yield_lps": 0.3},
            2 * HOURS * (1 - 0.3 / (2 * FLOW)),
            0,
            CLOSE,
        ),
        (
            "only the larger turn needs storage",
            "fail",
            {**TWO, E + "lateral.lines_per_row": 2, D + "yield_lps": 0.3},
            HOURS * (1 - 0.3 / (2 * FLOW)),
            0,
            CLOSE,
        ),
    ),
    *table(
        "hydrant.flow",
        (
            "a set of drip blocks",
            "fail",
            {
                **ON_HYDRANT,
                D + "set": "A",
                "drip_blocks.E": {**OTHER, "id": "E", "hydrant": "H", "set": "A"},
                H + "demand_lps": 0.4,
            },
            0.4,
            2 * FLOW,
            CLOSE,
        ),
    ),
    *table(
        "input.range",
        ("emitters with no scatter", "fail", {**REAL, EMITTER + "cv": 0}, 0, 0.01, OF_D),
        ("a dirty filter in bar", "fail", {**REAL, UNIT + "filter_loss_m": 0.5}, 0.5, 1, OF_D),
        ("a dirty filter at the limit", "pass", {**REAL, UNIT + "filter_loss_m": 1}, 1, 1, OF_D),
        ("a drip line that is not made", "fail", ONE, 5000, 40, OF_D),
        (
            "a manifold with no roughness",
            "fail",
            {**REAL, MANIFOLD + "roughness_mm": 0},
            0,
            0.0015,
            {"subject": "D/manifold"},
        ),
    ),
    *table(
        "pipe.wall",
        # 0.98 × 1 MPa × 63 mm / (2 × 8 MPa + 1 MPa)
        (
            "a manifold too thin for its class",
            "fail",
            {
                **REAL,
                MANIFOLD + "inner_diameter_mm": None,
                MANIFOLD + "sizes": [
                    {"rows": 10, "material": "pe100", "class_atm": 10, "outer_diameter_mm": 63, "wall_mm": 2}
                ],
            },
            2,
            0.98 * 63 / 17,
            {"subject": "D/manifold 1"},
        ),
    ),
    *table(
        "declared.figures",
        (
            "a drip block's figures",
            "pass",
            {
                **ONE,
                D + "declared_eu_percent": 93.6,
                D + "declared_flow_m3h": 1,
                D + "declared_inlet_head_m": 17,
                D + "declared_hours_h": 5.3,
            },
        ),
        ("a kind uniformity", "fail", {**ONE, D + "declared_eu_percent": 97}, 97 - EU, 0.02 * EU, ROUGHLY),
        # One row of one emitter, 10 m from the manifold and 2 m along it. It gives 360 L/h.
        (
            "the losses of a drip block",
            "pass",
            {
                **ONE,
                **COMPENSATING,
                EMITTER + "flow_lph": 360,
                EMITTER + "spacing_m": 10,
                LATERAL + "length_m": 10,
                MANIFOLD + "rows": 1,
                LATERAL + "inner_diameter_mm": 14,
                LATERAL + "roughness_mm": 0.1,
                LATERAL + "rise_m": 2,
                MANIFOLD + "inner_diameter_mm": 10,
                MANIFOLD + "rise_m": 1,
                D + "declared_lateral_loss_m": round(darcy(0.1, 14, 10), 3),
                D + "declared_manifold_loss_m": round(1.1 * darcy(0.1, 10, 2), 3),
            },
        ),
    ),
]

PLANTED = {
    rule: ("D", {**REAL, D + key: value})
    for rule, key, value in (
        ("drip.uniformity", "emitter.cv", 0.2),
        ("drip.flow-spread", "lateral.rise_m", 6),
        ("drip.pressure", "emitter.max_pressure_m", 15),
        ("drip.inlet-head", "available_head_m", 15),
        ("drip.velocity", "manifold.inner_diameter_mm", 10),
        ("drip.filter", "head_unit.filter_um", 200),
        ("drip.hours", "count", 4),
    )
}
