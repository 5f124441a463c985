"""Turns the keys of a drip block into the layout that the solver takes."""

import math
from functools import lru_cache

from auditor.hydraulics.drip.model import Emitter, Lateral, Layout, Takeoff
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import need
from schemas.drip import BARBS, DripBlock, DripEmitter, Manifold
from schemas.pipe import PipeStock


def layout_of(block: DripBlock, setting: Conditions) -> Layout:
    emitter, lateral = emitter_of(block.emitter, setting), _lateral(block, setting)
    lines = need(block.lateral.lines_per_row, "lateral.lines_per_row")
    if block.lateral.both_sides is None:
        setting.assume("assume.drip-one-side")
    return Layout(
        emitter,
        lateral,
        _branches(block.manifold),
        lines,
        bool(block.lateral.both_sides),
        need(block.local_loss_percent, "local_loss_percent"),
        setting.viscosity,
        setting.design.friction,
    )


def is_compensating(emitter: DripEmitter) -> bool:
    return bool(emitter.compensating) or emitter.exponent == 0


def emitter_of(emitter: DripEmitter, setting: Conditions) -> Emitter:
    flow = need(emitter.flow_lph, "emitter.flow_lph")
    if is_compensating(emitter):
        least = need(emitter.min_pressure_m, "emitter.min_pressure_m")
        return Emitter(flow, least, 0.0, least)
    exponent = need(emitter.exponent, "emitter.exponent")
    # No emitter keeps so flat a curve down to nothing, so its range must be known.
    if exponent < setting.constant("least_plain_exponent"):
        need(emitter.min_pressure_m, "emitter.min_pressure_m")
    return Emitter(flow, need(emitter.pressure_m, "emitter.pressure_m"), exponent)


def _lateral(block: DripBlock, setting: Conditions) -> Lateral:
    lateral, spacing = block.lateral, need(block.emitter.spacing_m, "emitter.spacing_m")
    length = need(lateral.length_m, "lateral.length_m")
    bore, rise = (
        need(lateral.inner_diameter_mm, "lateral.inner_diameter_mm"),
        need(lateral.rise_m, "lateral.rise_m"),
    )
    roughness, barb_k = lateral.roughness_mm, block.emitter.barb_k
    if roughness is None:
        roughness = setting.constant("drip_roughness_mm")
        setting.assume("assume.drip-roughness", roughness=roughness)
    if barb_k is None:
        highest = setting.constant("highest_barb_k")
        barb_k = highest if BARBS in setting.margins else 0.0
        setting.assume("assume.drip-barbs", highest=highest)
    return Lateral(math.floor(length / spacing + 1e-9), spacing, bore, roughness, barb_k, rise / length)


@lru_cache(maxsize=1024)
def _branches(manifold: Manifold) -> tuple[tuple[Takeoff, ...], ...]:
    """The first branch has the rise that is stated. An odd row goes to the one that climbs."""
    rows, spacing = (
        need(manifold.rows, "manifold.rows"),
        need(manifold.row_spacing_m, "manifold.row_spacing_m"),
    )
    rise, is_centre_fed = need(manifold.rise_m, "manifold.rise_m"), manifold.fed_at == "centre"
    longest, first = math.ceil(rows / 2) if is_centre_fed else rows, manifold.first_row_m
    if first is None:
        first = spacing / 2 if is_centre_fed else spacing
    distances = [first + row * spacing for row in range(longest)]
    slope, pipes = rise / distances[-1] if distances[-1] else 0.0, _pipes(manifold, longest)

    def branch(count: int, slope: float) -> tuple[Takeoff, ...]:
        return tuple(Takeoff(distances[row], slope * distances[row], *pipes[row]) for row in range(count))

    counts = (longest, rows - longest) if rise >= 0 or not is_centre_fed else (rows - longest, longest)
    return tuple(branch(count, way * slope) for count, way in zip(counts, (1, -1), strict=True) if count)


def _pipes(manifold: Manifold, rows: int) -> list[tuple[float, float]]:
    """Return the bore and the roughness of the reach before each row."""

    def pipe(stock: PipeStock) -> tuple[float, float]:
        return size_of(stock, "manifold.").bore_mm, need(stock.roughness_mm, "manifold.roughness_mm")

    if not manifold.sizes:
        return [pipe(manifold)] * rows
    listed = [each for size in manifold.sizes for each in [pipe(size)] * size.rows]
    return listed + listed[-1:] * (rows - len(listed))
