"""Builds the events in which pumps lose power: one station alone, or all at once."""

import math
from collections.abc import Sequence

from auditor import hydraulics
from auditor.hydraulics.transient import Event, Pump, Supply
from auditor.study.network.study import NetworkStudy
from auditor.study.transients.case import Case
from auditor.study.transients.pipework import Laid, distances
from auditor.study.transients.starts import STEPS_IN_A_WAY, Starts, shut_off_share, with_draining
from auditor.study.transients.states import State
from schemas.links import Booster
from schemas.network import Source
from schemas.pump import Drive
from schemas.result import EventKind

Station = Source | Booster


def outlet_of(pump: Station) -> str:
    return pump.node if isinstance(pump, Source) else pump.to_node


def trip(starts: Starts, pump: Station, state: State) -> Case:
    event, laid = starts.event(state, None, at_rest=False)
    return _stopping("pump-trip", pump, _one_station(starts.network, pump, laid), starts.network, event, laid)


def power_cut(starts: Starts, pump: Station, state: State) -> Case | None:
    """Return None for a diesel pump, and where its own trip stops the very same pumps."""
    network = starts.network
    if _is_diesel(pump) or sum(not _is_diesel(each) for each in _stations(network)) < 2:
        return None
    event, laid = starts.event(state, None, at_rest=False)
    joined = distances(laid.piping, [outlet_of(pump)])
    electric = [each for each in _stations(network) if outlet_of(each) in joined and not _is_diesel(each)]
    if electric == _one_station(network, pump, laid):
        return None
    return _stopping("power-cut", pump, electric, network, event, laid)


def _is_diesel(pump: Station) -> bool:
    drive = pump.pump if isinstance(pump, Source) else pump
    return drive is not None and drive.drive == "diesel"


def _stations(network: NetworkStudy) -> list[Station]:
    boosters = (each for each in network.network.pumps if each.id not in network.closed)
    return [*(each for each in network.sources.values() if each.pump), *boosters]


def _one_station(network: NetworkStudy, pump: Station, laid: Laid) -> list[Station]:
    """Pumps that stand together stop together, however they are written down."""
    metres = distances(laid.piping, [outlet_of(pump)], lambda each: each.length)
    nearest = network.setting.constant("one_station_m")
    return [each for each in _stations(network) if metres.get(outlet_of(each), math.inf) <= nearest]


def _stopping(
    kind: EventKind,
    pump: Station,
    stopped: Sequence[Station],
    network: NetworkStudy,
    event: Event,
    laid: Laid,
) -> Case:
    # A power cut is the same event whichever pump it is run for, so it is simulated once.
    origins = stopped if kind == "power-cut" else [pump]
    nodes, constant = [*map(outlet_of, origins)], network.setting.constant
    idle = {each.node for each in stopped if isinstance(each, Source)}
    fed_from = [each.node for each in event.supplies if each.node not in idle or not each.check_valve]
    for supply in (each for each in event.supplies if each.check_valve):
        event = _on_its_curve(network, event, supply, stops=supply.node in idle)
    for booster in (each for each in stopped if isinstance(each, Booster)):
        event = _pumps_stop(network, event, booster)
    ways = [distances(event.piping, [node]) for node in nodes]
    round_trip, longest = 2 * max(max(each.values()) for each in ways), constant("longest_run_s")
    # A source behind an in-line pump is not downstream of it.
    has_tank = any(each in ways[0] for each in fed_from) and any(
        isinstance(each, Source) or each.id in network.looped for each in origins
    )
    if has_tank:
        duration = min(max(constant("trip_run_s"), round_trip * constant("trip_round_trips")), longest)
        event = event._replace(duration=duration, longest=longest * bool(event.vessels))
    else:
        duration = max(constant("trip_run_s"), round_trip * constant("draining_round_trips"))
        flow = max((each.flow for each in event.pumps if each.run_down < math.inf), default=0.0)
        event = with_draining(event._replace(duration=duration), flow, round_trip, network.setting)
    event = event._replace(sudden=not {each.node for each in event.vessels}.issuperset(nodes))
    step = round_trip / 2 / STEPS_IN_A_WAY
    return Case(kind, pump.id, outlet_of(pump), event, laid, step, level="working", drains=not has_tank)


def _on_its_curve(network: NetworkStudy, event: Event, supply: Supply, *, stops: bool) -> Event:
    source, flow = network.sources[supply.node], 1000 * max(supply.flow, 0)
    pump, level = source.pump, network.nodes[source.node].elevation_m
    assert pump is not None
    if pump.suction_lift_m is None:
        network.setting.assume("assume.sump", source=source.node)
    sump = min(level - (pump.suction_lift_m or 0.0), supply.head)
    lift, each = supply.head - sump, flow / pump.running
    running_down = _run_down(network, pump, each, lift, pump.efficiency) if stops else math.inf
    stopping = Pump(
        None, source.node, flow / 1000, lift, running_down, shut_off_share(pump.curve, 1.0, lift), sump
    )
    supplies = tuple(each for each in event.supplies if each.node != source.node)
    return event._replace(supplies=supplies, pumps=(*event.pumps, stopping))


def _pumps_stop(network: NetworkStudy, event: Event, pump: Booster) -> Event:
    """Those in parallel share their power, and the quickest to stop stands for them."""
    ends = pump.from_node, pump.to_node
    together = [each for each in network.network.pumps if (each.from_node, each.to_node) == ends]
    pumps = (
        each._replace(
            run_down=min(
                _run_down(network, drive, 1000 * each.flow, each.lift, drive.efficiency) for drive in together
            )
        )
        if (each.start, each.end) == ends
        else each
        for each in event.pumps
    )
    return event._replace(pumps=tuple(pumps))


def _run_down(
    network: NetworkStudy, pump: Drive, flow_lps: float, lift: float, efficiency: float | None
) -> float:
    """I·ω² over the shaft power: the time in which its speed halves."""
    if not (pump.inertia_kgm2 and pump.speed_rpm and flow_lps > 0 and lift > 0):
        return 0.0
    power = hydraulics.shaft_power(
        flow_lps / 1000, lift, efficiency or network.setting.constant("usual_pump_efficiency")
    )
    return pump.inertia_kgm2 * (math.pi * pump.speed_rpm / 30) ** 2 / power
