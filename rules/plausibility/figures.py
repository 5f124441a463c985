"""Whether stated figures lie within the range that real parts have."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import Any

from auditor import (
    Context,
    Formula,
    Network,
    Node,
    NotApplicable,
    NotChecked,
    Outcome,
    Part,
    Pipe,
    PipeStock,
    Station,
    Subjects,
    Table,
    Valve,
    at_least,
    at_most,
    confirm,
    governing,
    known,
    missing,
    need,
    rule,
    say,
    subjects,
    wave_speed_of,
)
from rules.plausibility.field_pipes import field_pipes

LEAST_SPEED = Formula("step.least-wave-speed", "amin", "{c}·{a}", "m/s")
RUN_DOWN = Formula("step.run-down", "t", "{I}·(π·{n}/30)² / (1000·{N})", "s", "I kg·m², n rpm, N kW")
_PUSH_FIT = ("pvc", "pvc_en1452", "pvc_o", "asbestos_cement")


def _part(kind: str, record: Any, *path: str | int) -> Part[Any]:
    return Part(record.id, kind, record, path, (kind, record.id), None)


def _soil_strengths(network: Network) -> Iterator[tuple[str, float]]:
    named = [("anchor_defaults", network.anchor_defaults), *((each.id, each) for each in network.anchors)]
    return ((name, each.soil_strength_kpa) for name, each in named if each and each.soil_strength_kpa)


def _with_ranges(ctx: Context) -> Iterator[Part[Any]]:
    if network := ctx.design.network:
        needs = network.water_needs
        if (needs.need_lps_per_ha and needs.thirstiest_lps_per_ha) or any(_soil_strengths(network)):
            yield _part("network", network, "network")
        for node in network.nodes:
            if node.is_hydrant and (
                node.required_pressure_m is not None or node.closing_time_s or node.inflow_lps
            ):
                yield _part("node", node, *subjects.nodes.path, node.id)
        for pipe in network.pipes:
            if pipe.wave_speed_ms or (pipe.restrained and pipe.material in _PUSH_FIT):
                yield _part("pipe", pipe, *subjects.pipes.path, pipe.id)
        yield from (
            _part("valve", each, *subjects.valves.path, each.id)
            for each in network.valves
            if each.closing_time_s
        )
    yield from (part for part in field_pipes(ctx) if part.record.wave_speed_ms)
    for station in subjects.pumps.select(ctx):
        if isinstance(station, Station) and (
            station.record.inertia_kgm2
            or None not in (station.record.suction_lift_m, station.record.suction_length_m)
        ):
            yield station


with_ranges: Subjects[Part[Any]] = Subjects("any", _with_ranges, none="none.ranges")


@rule("input.range", over=with_ranges)
def ranges(
    element: Part[Any],
    ctx: Context,
    *,
    wave_speed_share: float,
    wave_speed_ms: float,
    hydrant_closing_s: float,
    valve_closing_s: float,
    sprinkler_pressure_m: float,
    hydrant_depth_m: float,
    run_down_s: float,
    flooded_suction_m: float,
    soil_strength_kpa: Table,
) -> Outcome:
    record = element.record
    if isinstance(element, Station):
        checks = _of_pump(element, ctx, run_down_s, flooded_suction_m)
    elif isinstance(record, Network):
        checks = _of_network(record, soil_strength_kpa)
    elif isinstance(record, Valve):
        return at_most(record.closing_time_s or 0, valve_closing_s).of("quantity.closing-time", "s")
    elif isinstance(record, Node):
        checks = chain(
            _of_levels(record, hydrant_depth_m),
            _of_hydrant(record, ctx, hydrant_closing_s, sprinkler_pressure_m),
        )
    else:
        checks = _of_pipe(record, ctx, wave_speed_share, wave_speed_ms)
    outcomes: list[Outcome] = []
    try:
        outcomes.extend(checks)
    except NotChecked as gap:
        if all(outcome.holds for outcome in outcomes):
            raise
        return governing(outcomes).despite(gap.reason)
    if not outcomes:
        raise NotApplicable("none.ranges")
    return governing(outcomes)


def _of_network(network: Network, strongest_kpa: Table) -> Iterator[Outcome]:
    needs = network.water_needs
    if needs.need_lps_per_ha and needs.thirstiest_lps_per_ha:
        yield at_least(needs.thirstiest_lps_per_ha, needs.need_lps_per_ha).of("quantity.thirstiest", "L/s/ha")
    most = max(strongest_kpa[soil or "rock"] for soil in {pipe.soil for pipe in network.pipes})
    for name, strength in _soil_strengths(network):
        yield at_most(strength, most).of("quantity.soil-strength", "kPa").at(name)


def _of_levels(node: Node, deepest_m: float) -> Iterator[Outcome]:
    """Its pressure is judged at the axis, which says little if the outlets stand far above it."""
    if node.is_hydrant and node.ground_m is not None:
        yield at_most(node.ground_m - node.elevation_m, deepest_m).of("quantity.hydrant-depth", "m")


def _of_hydrant(node: Node, ctx: Context, closing_s: float, sprinkler_m: float) -> Iterator[Outcome]:
    if node.inflow_lps:
        yield at_most(node.inflow_lps, 0).of("quantity.inflow", "L/s")
    if node.closing_time_s:
        yield at_most(node.closing_time_s, closing_s).of("quantity.closing-time", "s")
    method = "sprinkler" if node.id in ctx.fields_at else ctx.network.network.water_needs.method
    if node.required_pressure_m is not None and method in (None, "sprinkler"):
        enough = at_least(node.required_pressure_m, sprinkler_m).of("quantity.required-pressure", "m")
        if method is None and not enough.holds:
            raise missing("water_needs.method")
        yield enough


def _of_pipe(pipe: PipeStock, ctx: Context, share: float, least_ms: float) -> Iterator[Outcome]:
    if pipe.wave_speed_ms:
        computed = known(wave_speed_of, pipe.model_copy(update={"wave_speed_ms": None}), ctx.setting)
        least = LEAST_SPEED(share * computed, c=share, a=computed) if computed else least_ms
        yield at_least(pipe.wave_speed_ms, least).of("quantity.wave-speed", "m/s")
    if isinstance(pipe, Pipe) and pipe.restrained and pipe.material in _PUSH_FIT:
        note = say("note.restrained", material=say(f"table.{pipe.material}"))
        yield confirm(False, note).of("quantity.restrained").only_warning()


def _of_pump(station: Station, ctx: Context, longest_s: float, flooded_m: float) -> Iterator[Outcome]:
    pump = station.record
    if pump.suction_lift_m is not None and pump.suction_lift_m < 0:
        yield at_most(-pump.suction_lift_m, flooded_m).of("quantity.flooded-suction", "m")
    if pump.suction_lift_m is not None and pump.suction_length_m is not None:
        yield at_least(pump.suction_length_m, max(pump.suction_lift_m, 0)).of("quantity.suction-length", "m")
    if pump.inertia_kgm2:
        speed, power = (
            need(pump.speed_rpm, "pump.speed_rpm"),
            ctx.pump(station).shaft_power(ctx.pump_head(station)),
        )
        need(power > 0 or None, "demand")
        seconds = pump.inertia_kgm2 * (math.pi * speed / 30) ** 2 / (1000 * power)
        yield at_most(RUN_DOWN(seconds, I=pump.inertia_kgm2, n=speed, N=power), longest_s).of(
            "quantity.run-down", "s"
        )
