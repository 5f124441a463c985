"""Seeded synthetic districts of any size: one pumped source, mains that fork, and branches of hydrants."""

import math
import random
import sys
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from auditor import hydraulics
from auditor.writing.text_formats import as_yaml

Data = dict[str, Any]

_OUTLET_LPS, _PROBABILITY, _QUALITY, _ADDITIVE = 6, 0.3, 0.99, 10
_CLASS = {"material": "pvc", "class_atm": 16}
_STEEL_BORES = [round(400 * 1.15**step, -1) for step in range(28)]


def _stock() -> list[tuple[float, Data]]:
    """Each size's bore and keys, the narrowest first."""
    plastic = [size for size in hydraulics.catalogue_sizes("pvc", 16) if size.bore_mm > 70]
    return [
        *((size.bore_mm, {"outer_diameter_mm": size.outer_mm}) for size in plastic),
        *(
            (
                bore,
                {"material": "steel", "inner_diameter_mm": bore, "wall_mm": bore / 80, "roughness_mm": 0.4},
            )
            for bore in _STEEL_BORES
        ),
    ]


def _lay_out(pipes: int, chance: random.Random, branch: tuple[int, int]) -> tuple[list[Data], list[int]]:
    """Return the nodes, and for each but the first the node that feeds it.

    `branch` is the least and the greatest number of hydrants on a branch.
    """
    nodes: list[Data] = [{"id": "N0", "x_m": 0, "y_m": 0, "elevation_m": 100}]
    feeders, junctions, bearings = [0], [0], {0: 0.0}

    def extend(start: int, bearing: float, length: float, **keys: float) -> int:
        before = nodes[start]
        x, y = before["x_m"] + length * math.cos(bearing), before["y_m"] + length * math.sin(bearing)
        level = round(before["elevation_m"] - length * chance.uniform(0.0041, 0.008), 2)
        nodes.append({"id": f"N{len(nodes)}", "x_m": round(x), "y_m": round(y), "elevation_m": level, **keys})
        feeders.append(start)
        return len(nodes) - 1

    while len(nodes) <= pipes:
        start = junctions[(len(junctions) - 1) * 2 // 3]
        bearing = bearings[start] + chance.uniform(-0.9, 0.9)
        junctions.append(extend(start, bearing, chance.uniform(250, 400)))
        bearings[junctions[-1]] = bearing
        for side in (-1, 1):
            at = junctions[-1]
            for _ in range(chance.randint(*branch)):
                outlets = chance.randint(1, 3)
                at = extend(
                    at, bearing + side * 1.5, chance.uniform(120, 200), outlets=outlets, area_ha=2 * outlets
                )
    del nodes[pipes + 1 :], feeders[pipes + 1 :]
    nodes[-1] |= {"outlets": 2, "area_ha": 4}
    for node in nodes:
        node["ground_m"] = round(node["elevation_m"] + 1.6, 2)
    return nodes, feeders


def district(
    pipes: int, *, undersized: float = 0.01, seed: int = 1, branch: tuple[int, int] = (3, 9)
) -> Data:
    """With the data for the network's rules. `undersized` is the share of pipes two sizes too small."""
    chance, stock, u = random.Random(seed), _stock(), hydraulics.normal_quantile(_QUALITY)
    nodes, feeders = _lay_out(pipes, chance, branch)
    below, forks = [node.get("outlets", 0) for node in nodes], defaultdict[int, int](int)
    for index in range(pipes, 0, -1):
        below[feeders[index]] += below[index]
        forks[feeders[index]] += 1
    records, anchors, flow = [], [], 0.0
    for index in range(pipes, 0, -1):
        node, start = nodes[index], nodes[feeders[index]]
        flow = _OUTLET_LPS * hydraulics.open_outlets(below[index], _PROBABILITY, u, _ADDITIVE)
        size = next(
            at for at, (bore, _) in enumerate(stock) if hydraulics.velocity(flow / 1000, bore / 1000) < 1.5
        )
        bore, keys = stock[max(size - 2 * (chance.random() < undersized), 0)]
        length = round(math.dist((node["x_m"], node["y_m"]), (start["x_m"], start["y_m"])))
        records.append({"id": f"P{index}", "from": start["id"], "to": node["id"], "length_m": length, **keys})
        if forks[index] != 1:
            kind, area = "tee" if forks[index] else "end", round(min(0.2 + 2e-5 * bore**2, 150), 1)
            anchors.append({"id": f"A{index}", "node": node["id"], "kind": kind, "bearing_area_m2": area})
    prices = [
        {**keys, "cost_per_m": round(9 + 0.04 * bore + 0.0008 * bore**2, 1)}
        for bore, keys in stock
        if bore < 400 or hydraulics.velocity(flow / 1000, bore / 1000) > 0.8
    ]
    return {
        "project": {"name": f"Synthetic district of {pipes} pipes"},
        "water": {"temperature_c": 15},
        "network": {
            "local_loss_percent": 10,
            "demand": {
                "mode": "on_demand",
                "probability": _PROBABILITY,
                "quality": _QUALITY,
                "additive_outlets": _ADDITIVE,
            },
            "water_needs": {
                "need_lps_per_ha": 0.5,
                "thirstiest_lps_per_ha": 0.75,
                "method": "sprinkler",
                "field_loss_percent": 15,
                "hours_per_day": 18,
            },
            "sources": [{"node": "N0", "head_m": 155, "max_head_m": 158, "pump": _station(flow)}],
            "pipe_defaults": {
                **_CLASS,
                "roughness_mm": 0.1,
                "soil": "earth",
                "high_groundwater": False,
                "bedding_m": 0.1,
            },
            "hydrant_defaults": {"outlet_flow_lps": _OUTLET_LPS, "required_pressure_m": 40},
            "anchor_defaults": {"soil_strength_kpa": 100},
            "pressure_tests": {"factor": 1.5, "large": [{"id": "all", "pressure_atm": 17}]},
            "economy": _ECONOMY,
            "prices": prices,
            "nodes": nodes,
            "pipes": records[::-1],
            "anchors": anchors[::-1],
        },
    }


def faulty(pipes: int, *, pumped: bool, branch: tuple[int, int] = (3, 9)) -> Data:
    """As a first submission is: about a sixth of its findings fail."""
    data, chance = district(pipes, undersized=0.5, branch=branch), random.Random(2)
    network = data["network"]
    for pipe in network["pipes"]:
        if "outer_diameter_mm" in pipe and chance.random() < 0.6:
            pipe["class_atm"] = 6
    for node in (each for each in network["nodes"] if chance.random() < 0.2):
        node["ground_m"] = round(node["elevation_m"] + 0.6, 2)
    network["anchor_defaults"] |= {"bearing_area_m2": 1, "at_every_fitting": True}
    source = network["sources"][0]
    del source["pump"]["envelope"]
    if not pumped:
        del source["pump"]
        source["kind"] = "connection"
    return data


def chains(pipes: int) -> Data:
    """Return a faulty gravity district of long branches, with its walls stated and its classes at random."""
    data, chance = faulty(pipes, pumped=False, branch=(30, 60)), random.Random(3)
    for pipe in data["network"]["pipes"]:
        if outer := pipe.pop("outer_diameter_mm", None):
            size = next(each for each in hydraulics.catalogue_sizes("pvc", 16) if each.outer_mm == outer)
            pipe |= {"inner_diameter_mm": size.bore_mm, "wall_mm": size.wall_mm}
        pipe["class_atm"] = chance.choice([6, 10, 12.5, 16])
    return data


def _station(flow: float) -> Data:
    running = math.ceil(flow / 200)
    return {
        "running": running, "flow_lps": 200, "head_m": 70, "efficiency": 0.78,
        "motor_kw": 250, "drive": "electric",
        "suction_lift_m": 2, "suction_length_m": 0, "foot_valve_loss_m": 0.3,
        "building_cost": 400 * flow, "annual_volume_m3": 4500 * flow,
        "envelope": [{"node": "N0", "max_head_m": 175, "min_head_m": 120}],
    }  # fmt: skip


_ECONOMY = {
    "fittings_percent": 25, "interest_percent": 6, "price_growth_percent": 0, "pipe_upkeep_percent": 1,
    "plant_upkeep_percent": 2, "pipe_life_years": 50, "plant_life_years": 17, "plant_cost_per_hp": 600,
    "power_factor": 1.12, "energy_cost_per_kwh": 0.09, "growth_years": 5,
}  # fmt: skip


if __name__ == "__main__":
    file, count, kind = sys.argv[1:]
    makers: dict[str, Callable[[int], Data]] = {
        "sound": district,
        "pumped": partial(faulty, pumped=True),
        "gravity": partial(faulty, pumped=False),
        "chains": chains,
    }
    Path(file).write_text(as_yaml(makers[kind](int(count))), encoding="utf-8")
