"""Whether stated figures lie within the range that real parts have."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import Any

from auditor import (
    Context,
    DripBlock,
    Formula,
    Network,
    Node,
    NotApplicable,
    NotChecked,
    Outcome,
    Part,
    Pipe,
    PipeStock,
    ProfilePoint,
    Reel,
    Regulator,
    ReliefValve,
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
    place_on,
    regulator_flow,
    rule,
    say,
    size_of,
    subjects,
    velocity,
    wave_speed_of,
    widest_line,
)
from rules.plausibility.drip import of_block
from rules.plausibility.field_pipes import field_pipes
from rules.plausibility.reels import of_gun, of_machine

LEAST_SPEED = Formula("step.least-wave-speed", "amin", "{c}·{a}", "m/s")
RUN_DOWN = Formula("step.run-down", "t", "{I}·(π·{n}/30)² / (1000·{N})", "s", "I kg·m², n rpm, N kW")
_PUSH_FIT = ("pvc", "pvc_en1452", "pvc_o", "asbestos_cement")
_PLASTICS = ("pvc", "pvc_en1452", "pvc_o", "pe80", "pe100", "grp")


def _part(kind: str, record: Any, *path: str | int) -> Part[Any]:
    return Part(record.id, kind, record, path, (kind, record.id), None)


def _soil_strengths(network: Network) -> Iterator[tuple[str, float]]:
    named = [("anchor_defaults", network.anchor_defaults), *((each.id, each) for each in network.anchors)]
    return ((name, each.soil_strength_kpa) for name, each in named if each and each.soil_strength_kpa)


def _inlets_along(pipe: Pipe, ctx: Context) -> Iterator[Part[Any]]:
    forwards = ctx.network.link(pipe).upstream == pipe.from_node
    for index, point in enumerate(pipe.profile or ()):
        if point.air_inlet_mm:
            name = place_on(pipe, point.chainage_m if forwards else pipe.length_m - point.chainage_m)
            path = (*subjects.pipes.path, pipe.id, "profile", index)
            yield Part(name, "point", point, path, ("point", f"{pipe.id}/{index}"), ("pipe", pipe.id))


def _has_friction(pipe: Any) -> bool:
    """A field with no main gives it a length of 0."""
    is_stated = pipe.roughness_mm is not None or getattr(pipe, "hazen_williams_c", None) is not None
    return is_stated and getattr(pipe, "length_m", None) != 0


def _node_states_figures(node: Node) -> bool:
    of_hydrant = node.required_pressure_m is not None or node.closing_time_s or node.inflow_lps
    return bool(node.air_inlet_mm or (of_hydrant and node.is_hydrant))


def _nodes_and_pipes(network: Network, ctx: Context) -> Iterator[Part[Any]]:
    for node in filter(_node_states_figures, network.nodes):
        yield _part("node", node, *subjects.nodes.path, node.id)
    for pipe in network.pipes:
        if pipe.wave_speed_ms or (pipe.restrained and pipe.material in _PUSH_FIT):
            yield _part("pipe", pipe, *subjects.pipes.path, pipe.id)
        if pipe.profile:
            yield from _inlets_along(pipe, ctx)


def _valves(network: Network) -> Iterator[Part[Any]]:
    for regulator in network.regulators:
        yield _part("regulator", regulator, "network", "regulators", regulator.id)
    for relief in network.relief_valves:
        if relief.flow_lps:
            yield _part("relief_valve", relief, *subjects.relief_valves.path, relief.id)
    for valve in network.valves:
        if valve.closing_time_s:
            yield _part("valve", valve, *subjects.valves.path, valve.id)


def _with_ranges(ctx: Context) -> Iterator[Part[Any]]:
    if network := ctx.design.network:
        needs = network.water_needs
        if (needs.need_lps_per_ha and needs.thirstiest_lps_per_ha) or any(_soil_strengths(network)):
            yield _part("network", network, "network")
        yield from _nodes_and_pipes(network, ctx)
        yield from _valves(network)
    yield from (part for part in field_pipes(ctx) if part.record.wave_speed_ms or _has_friction(part.record))
    yield from subjects.parts_of_kind("drip_blocks", ctx)
    yield from subjects.parts_of_kind("reels", ctx)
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
    # These have defaults, for a pack that stands alone and does not set them.
    valve_velocity_ms: float = 15,
    plastic_roughness_mm: float = 0.0015,
    metal_roughness_mm: float = 0.03,
    hazen_williams_c: float = 150,
    machine_loss_m: float = 1,
    reel_supply_m: float = 250,
    shortest_throw: float = 0.85,
    longest_throw: float = 1.85,
    emitter_cv: float = 0.01,
    dirty_filter_m: float = 1,
    drip_bore_mm: float = 40,
) -> Outcome:
    record = element.record
    if isinstance(element, Station):
        checks = _of_pump(element, ctx, run_down_s, flooded_suction_m)
    elif isinstance(record, Network):
        checks = _of_network(record, soil_strength_kpa)
    elif isinstance(record, DripBlock):
        checks = of_block(record, emitter_cv, dirty_filter_m, drip_bore_mm)
    elif isinstance(record, Reel):
        checks = chain(
            of_machine(record, machine_loss_m, hazen_williams_c, reel_supply_m),
            of_gun(record, shortest_throw, longest_throw),
        )
    elif isinstance(record, Valve):
        return at_most(record.closing_time_s or 0, valve_closing_s).of("quantity.closing-time", "s")
    elif isinstance(record, Regulator):
        return _of_regulator(record, ctx, valve_velocity_ms)
    elif isinstance(record, ReliefValve):
        return _of_relief_valve(record, ctx, valve_velocity_ms)
    elif isinstance(record, ProfilePoint):
        checks = _of_air_inlet(element, ctx)
    elif isinstance(record, Node):
        checks = chain(
            _of_levels(record, hydrant_depth_m),
            _of_air_inlet(element, ctx),
            _of_hydrant(record, ctx, hydrant_closing_s, sprinkler_pressure_m) if record.is_hydrant else (),
        )
    else:
        checks = chain(
            _of_pipe(record, ctx, wave_speed_share, wave_speed_ms),
            _of_friction(element, plastic_roughness_mm, metal_roughness_mm, hazen_williams_c),
        )
    return _governing_check(checks)


def _governing_check(checks: Iterator[Outcome]) -> Outcome:
    """Return the worst outcome. A breach stands even if a later check lacks its data."""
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
    methods = ctx.farm.methods(node.id) or {ctx.network.network.water_needs.method or "unknown"}
    if node.required_pressure_m is not None and methods & {"sprinkler", "unknown"}:
        enough = at_least(node.required_pressure_m, sprinkler_m).of("quantity.required-pressure", "m")
        if "unknown" in methods and not enough.holds:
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


def _of_friction(part: Part[Any], plastic_mm: float, metal_mm: float, most_c: float) -> Iterator[Outcome]:
    """Check the friction that a pipe in a field states. The network's pipes have a rule of their own."""
    pipe = part.record
    if part.kind == "pipe" or not _has_friction(pipe):
        return
    if pipe.roughness_mm is None:
        yield at_most(pipe.hazen_williams_c, most_c).of("quantity.hazen-williams", "")
        return
    as_plastic, as_metal = (
        at_least(pipe.roughness_mm, least).of("quantity.field-roughness", "mm")
        for least in (plastic_mm, metal_mm)
    )
    if pipe.material is None and part.kind != "field":
        yield as_plastic  # the pipes of drip blocks and reels are plastic as a rule
        return
    if pipe.material is None and as_plastic.holds and not as_metal.holds:
        raise missing(f"{part.path[-1]}.material")
    yield as_plastic if pipe.material in _PLASTICS else as_metal


def _of_air_inlet(part: Part[Any], ctx: Context) -> Iterator[Outcome]:
    if inlet := part.record.air_inlet_mm:
        network = ctx.network
        bore = size_of(network.pipes[part.site[1]]).bore_mm if part.site else widest_line(network, part.id)
        yield at_most(inlet, bore).of("quantity.air-inlet", "mm")


def _of_regulator(valve: Regulator, ctx: Context, fastest_ms: float) -> Outcome:
    flow = regulator_flow(ctx.network, valve)
    if not flow and valve.id in ctx.network.closed:
        raise NotApplicable("none.valve-closed")
    return at_most(velocity(flow, valve.diameter_mm), fastest_ms).of("quantity.valve-velocity", "m/s")


def _of_relief_valve(valve: ReliefValve, ctx: Context, fastest_ms: float) -> Outcome:
    """The relief valves of one node share its pipe."""
    others = (each for each in ctx.network.network.relief_valves if each.id != valve.id)
    flow = sum(each.flow_lps or 0 for each in (valve, *others) if each.node == valve.node)
    speed = velocity(flow, widest_line(ctx.network, valve.node))
    return at_most(speed, fastest_ms).of("quantity.relief-velocity", "m/s")


def most_relief_lps(node_id: str, ctx: Context) -> float:
    """Return the greatest flow that the relief valves of a node may state together."""
    fastest: float = ctx.limit(ranges.id, "valve_velocity_ms")
    return fastest / velocity(1, widest_line(ctx.network, node_id))


def _of_well(works: object, submerged_m: float) -> Iterator[Outcome]:
    """A main that ends below the water of its own well probably lacks the riser, and so most of the lift."""
    if isinstance(works, DripBlock | Reel) and works.yield_lps and not works.storage_m3:
        rise = (works.main.rise_m if works.main else None) or 0.0
        yield at_least(rise, submerged_m).of("quantity.rise-from-well", "m").only_warning()


def _of_pump(station: Station, ctx: Context, longest_s: float, flooded_m: float) -> Iterator[Outcome]:
    pump = station.record
    if pump.suction_lift_m is not None and pump.suction_lift_m < 0:
        depth = at_most(-pump.suction_lift_m, flooded_m).of("quantity.flooded-suction", "m")
        # A pump with no suction pipe may hang deep in a borehole.
        yield depth.only_warning() if pump.suction_length_m == 0 else depth
        yield from _of_well(station.feeds, -pump.suction_lift_m)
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
