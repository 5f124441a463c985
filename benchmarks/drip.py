"""Synthetic drip blocks, and the same blocks as EPANET models. The tests use them too."""

import time
from itertools import product

import numpy as np

from auditor.epanet.project import opened
from auditor.hydraulics.drip.model import Emitter, Lateral, Layout, Takeoff
from auditor.hydraulics.drip.solver import solve_block
from auditor.hydraulics.loops import Array

_EPANET_VISCOSITY_M2S = 1.1e-5 * 0.3048**2
_NEGATIVE_PRESSURES = 6


def manifold(rows: int, spacing_m: float, slope: float, *bores_mm: float) -> tuple[Takeoff, ...]:
    """One branch, in which each of the bores has an equal share of the rows."""
    return tuple(
        Takeoff(at * spacing_m, at * spacing_m * slope, bores_mm[(at - 1) * len(bores_mm) // rows], 0.01)
        for at in range(1, rows + 1)
    )


BLOCK = Layout(
    Emitter(1.6, 10, 0.46),
    Lateral(250, 0.4, 16, 0.0015, 0.3, 0.005),
    (manifold(60, 3, -0.005, 150, 125),),
    lines_per_row=1,
    both_sides=True,
    local_loss_percent=10,
    viscosity_m2s=1.004e-6,
    friction="swamee_jain",
)
"""Of 30,000 emitters."""
INLET_HEAD_M = 13


def epanet_model(layout: Layout, inlet_head_m: float) -> str:
    """Every line of a row is laid. A take-off is listed before its emitters, by line, side and distance."""
    emitter, lateral = layout.emitter, layout.lateral
    nodes, pipes, emitters = list[str](), list[str](), list[str]()
    lps, compensates = emitter.flow_lph / 3600, emitter.compensates_from_m is not None

    def lay(start: str, level: float, demand: float, pipe: str) -> str:
        name = f"N{len(nodes)}"
        nodes.append(f"{name} {level} {demand}")
        pipes.append(f"P{name} {start} {name} {pipe}")
        return name

    reach = f"{lateral.spacing_m} {lateral.bore_mm} {lateral.roughness_mm} {lateral.barb_k}"
    for branch in layout.branches:
        takeoff, distance = "inlet", 0.0
        for row in branch:
            length = (row.distance_m - distance) * (1 + layout.local_loss_percent / 100)
            takeoff = lay(takeoff, row.rise_m, 0, f"{length} {row.bore_mm} {row.roughness_mm} 0")
            distance = row.distance_m
            for _, sign in product(range(layout.lines_per_row), (1, -1) if layout.both_sides else (1,)):
                node = takeoff
                for at in range(1, lateral.emitters + 1):
                    level = row.rise_m + sign * lateral.slope * lateral.spacing_m * at
                    node = lay(node, level, lps if compensates else 0, reach)
                    if not compensates:
                        emitters.append(f"{node} {lps / emitter.pressure_m**emitter.exponent}")
    options = ["UNITS LPS", "HEADLOSS D-W", f"VISCOSITY {layout.viscosity_m2s / _EPANET_VISCOSITY_M2S}"]
    if compensates:
        options += ["DEMAND MODEL PDA", f"REQUIRED PRESSURE {emitter.compensates_from_m}"]
    else:
        options += [f"EMITTER EXPONENT {emitter.exponent}", "BACKFLOW ALLOWED NO"]
    sections = {
        "JUNCTIONS": nodes,
        "RESERVOIRS": [f"inlet {inlet_head_m}"],
        "PIPES": pipes,
        "EMITTERS": emitters,
        "OPTIONS": [*options, "TRIALS 1000"],
        "END": [],
    }
    return "".join("\n".join([f"[{name}]", *lines, ""]) for name, lines in sections.items())


def by_epanet(layout: Layout, inlet_head_m: float, accuracy: float = 1e-6) -> tuple[Array, float]:
    """The heads by row, line, side and emitter, and the seconds that solving the open model took."""
    import epanet
    from epanet_plus import EpanetConstants as codes

    api = opened(epanet_model(layout, inlet_head_m), has_power_pumps=False)
    try:
        api.setoption(codes.EN_ACCURACY, accuracy)
        started = time.perf_counter()
        api.initH(codes.EN_INITFLOW)
        code = epanet.EN_runH(api.ph)[0]
        seconds = time.perf_counter() - started
        if code not in (0, _NEGATIVE_PRESSURES):
            raise ArithmeticError(f"EPANET ended with code {code}")
        pressures = np.array(api.getnodevalues(codes.EN_PRESSURE))[:-1]
    finally:
        api.deleteproject()
    rows = sum(map(len, layout.branches))
    shape = (rows, layout.lines_per_row, -1, layout.lateral.emitters)
    return pressures.reshape(rows, -1)[:, 1:].reshape(shape), seconds


def seconds_of_both() -> tuple[float, float]:
    """Ours and EPANET's, at its default accuracy, for the block of 30,000 emitters."""
    theirs, their_seconds = by_epanet(BLOCK, INLET_HEAD_M, accuracy=1e-3)
    started = time.perf_counter()
    ours = solve_block(BLOCK, INLET_HEAD_M).heads_m
    seconds = time.perf_counter() - started
    if np.abs(ours - theirs[:, 0]).max() > 0.05:
        raise RuntimeError("The two solutions differ")
    return seconds, their_seconds
