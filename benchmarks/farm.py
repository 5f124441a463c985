"""Writes a synthetic, seeded farm of drip blocks: python -m benchmarks.farm FILE BLOCKS."""

import math
import random
import sys
from pathlib import Path
from typing import Any

import yaml

EMITTERS_IN_A_BLOCK = 30_000
_BLOCKS_ON_A_WELL = 4
_FAULTY_SHARE = 0.2
_BORES_MM = (81.4, 99.4, 113, 126.6, 144.6, 180.8, 203.4, 226.2)


def _pipe(flow_lph: float, speed_ms: float) -> dict[str, float]:
    """The smallest that carries the flow at no more than this speed."""
    least = 1000 * math.sqrt(flow_lph / 3.6e6 / speed_ms / (math.pi / 4))
    return {"inner_diameter_mm": next(each for each in _BORES_MM if each >= least), "roughness_mm": 0.01}


def _sound_block(number: int, draw: random.Random) -> dict[str, Any]:
    """A third have compensating emitters, and a fifth do not state their barbs' loss."""
    emitters, spacing = draw.choice([(100, 0.75), (125, 0.5), (150, 0.5), (250, 0.3)])
    flow, rows = draw.choice([1, 1.3, 1.6, 2]), EMITTERS_IN_A_BLOCK // emitters // 2
    law = {"pressure_m": 10, "exponent": round(draw.uniform(0.42, 0.5), 2)}
    emitter = {"compensating": True} if number % 3 == 0 else law
    barbs = {"barb_k": round(draw.uniform(0.1, 0.4), 2)} if number % 5 else {}
    half = EMITTERS_IN_A_BLOCK * flow / 2
    return {
        "id": f"B{number + 1}",
        "supply": f"W{number // _BLOCKS_ON_A_WELL + 1}",
        **({} if number % _BLOCKS_ON_A_WELL else {"available_head_m": 32, "yield_lps": 25}),
        "emitter": {"flow_lph": flow, "spacing_m": spacing, **emitter, **barbs},
        "lateral": {
            "length_m": emitters * spacing,
            "inner_diameter_mm": 17.5,
            "rise_m": round(draw.uniform(0, 0.25), 2),
        },
        "manifold": {
            "rows": rows,
            "row_spacing_m": draw.choice([1, 1.2, 1.5]),
            "rise_m": round(draw.uniform(0, 0.2), 2),
            "sizes": [
                {"rows": rows // 4, **_pipe(half, 1)},
                {"rows": rows // 2 - rows // 4, **_pipe(half / 2, 1)},
            ],
        },
        "head_unit": {},
        "main": {
            "length_m": draw.randrange(50, 300),
            "rise_m": draw.randrange(-3, 4),
            **_pipe(2 * half, 1.3),
        },
    }


def _spoil(block: dict[str, Any], fault: int) -> None:
    """Each is a fault that real designs have."""
    narrow = [size | {"inner_diameter_mm": 57} for size in block["manifold"]["sizes"]]
    part, keys = [
        ("lateral", {"inner_diameter_mm": 10.4}),
        ("lateral", {"rise_m": 4}),
        ("manifold", {"sizes": narrow}),
        ("emitter", {"max_pressure_m": 18}),
        ("head_unit", {"filter_um": 200}),
        ("main", {"rise_m": 18}),
    ][fault % 6]
    block[part] |= keys


def farm(count: int) -> dict[str, Any]:
    draw = random.Random(count)
    blocks = [_sound_block(number, draw) for number in range(count)]
    for fault, block in enumerate(draw.sample(blocks, round(_FAULTY_SHARE * count))):
        _spoil(block, fault)
    defaults = {
        "local_loss_percent": 10,
        "emitter": {"cv": 0.03, "per_plant": 1, "min_pressure_m": 7, "max_pressure_m": 40, "filter_um": 130},
        "lateral": {"lines_per_row": 1, "both_sides": True},
        "manifold": {"fed_at": "centre"},
        "head_unit": {"filter_um": 130, "filter_loss_m": 5, "other_loss_m": 2},
        "schedule": {"need_mm_per_day": 5, "hours_per_day": 20},
    }
    water = {"viscosity_m2s": 1.004e-6}
    return {"format": 1, "water": water, "drip_block_defaults": defaults, "drip_blocks": blocks}


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(yaml.safe_dump(farm(int(sys.argv[2])), sort_keys=False), encoding="utf-8")
