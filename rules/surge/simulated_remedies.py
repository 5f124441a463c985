"""Protection that is sized by simulating it."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from auditor import (
    AirVessel,
    Change,
    Context,
    Node,
    Outcome,
    OutOfBudget,
    Pipe,
    PumpTrip,
    Remedy,
    Text,
    Trial,
    Valve,
    known,
    say,
    subjects,
)
from rules.plausibility import ranges
from rules.plausibility.figures import most_relief_lps
from rules.surge.air_remedies import beyond_valve, with_air_valves
from rules.surge.pump_trip import pump_trip, trip_of
from rules.surge.relief_valves import relief_setting
from rules.surge.simulated import simulated, vessel_volume
from rules.usual_remedies import higher_classes

T = TypeVar("T")
_R10 = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8)
_AIR_M3 = [round(each * 10**power, 6) for power in range(-2, 3) for each in _R10]
_NEVER_EMPTY_M3 = 1e5
_SHARES_OF_FLOW = (0.25, 0.5, 0.75, 1, 1.5, 2, 4)
_MOST_DEVICES = 12


def _least(trial: Trial[Any], values: Sequence[T], works: Callable[[T], bool | None]) -> T | None:
    """By bisection, once the last is found to work."""

    def tried(value: T) -> bool:
        trial.allow_simulation()
        return bool(known(works, value))

    return (
        values[bisect_left(values, True, hi=len(values) - 1, key=tried)]
        if values and tried(values[-1])
        else None
    )


def _two_digits_up(value: float) -> float:
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return round(math.ceil(value / unit - 1e-9) * unit, 9)


def _devices(kind: str, ctx: Context, by_node: dict[str, dict[str, float]], prefix: str) -> list[Change]:
    """Gives the device at each node these sizes, or adds one that has them."""
    listed = getattr(ctx.network.network, kind)
    there = {each.node: each.id for each in listed}
    if by_node.keys() <= there.keys():
        return [
            Change(("network", kind, there[node], key), value)
            for node, sizes in by_node.items()
            for key, value in sizes.items()
        ]
    records = {each.id: each.model_dump(exclude_none=True) for each in listed}
    for node, sizes in by_node.items():
        name = there.get(node, f"{prefix}-{node}")
        while node not in there and name in records:
            name += "+"
        records[name] = {**records.get(name, {"id": name, "node": node}), **sizes}
    return [Change(("network", kind), [*records.values()])]


def _vessel(trial: Trial[Any], trip: PumpTrip) -> Remedy | None:
    """The least air that passes, in a vessel just large enough for it."""

    def sized(air: float, volume: float) -> list[Change]:
        return _devices(
            "air_vessels", trial.ctx, {trip.node: {"volume_m3": volume, "air_volume_m3": air}}, "AV"
        )

    def is_enough(changes: list[Change]) -> bool:
        """No vessel keeps a line from draining in the end. Air valves answer that warning."""
        outcome = trial.after(changes)[1]
        return bool(outcome and not outcome.unchecked and (outcome.holds or (outcome.soft and _drains(trip))))

    air = _least(trial, _AIR_M3, lambda air: is_enough(sized(air, _NEVER_EMPTY_M3)))
    if air is None:
        return None
    ctx = trial.changed(sized(air, _NEVER_EMPTY_M3))
    name = next(each.id for each in ctx.network.network.air_vessels if each.volume_m3 == _NEVER_EMPTY_M3)
    most, _ = max(each.air_in(name) for each in trip_of(trial.element, ctx).judged)
    # A tenth more of its swing, so that the step's error leaves no doubt.
    volume = _two_digits_up((1.1 * most - 0.1 * air) * 100 / ctx.limit(vessel_volume.id, "max_percent"))
    vessel = Remedy(say("remedy.vessel", node=trip.node, volume=volume, air=air), tuple(sized(air, volume)))
    if trial.clears(vessel.changes):
        return vessel
    if not known(is_enough, [*vessel.changes]):
        return None
    with suppress(OutOfBudget):
        if whole := with_air_valves(trial, vessel):
            return whole
    return vessel._replace(text=say("remedy.still-drains", remedy=vessel.text))


def _drains(trip: PumpTrip) -> bool:
    return any(each.case.drains for each in trip.judged)


def _room_at(node: str, ctx: Context) -> int:
    """Return the most that a node's last relief valve can state, in L/s, beside any others there."""
    flows = [each.flow_lps or 0 for each in ctx.network.network.relief_valves if each.node == node]
    return max(math.floor(most_relief_lps(node, ctx) - sum(flows[:-1])), 1)


def _relief_valves(
    trial: Trial[Any], flows: dict[str, float], works: Callable[[list[Change]], bool]
) -> Remedy | None:
    """At some nodes, each for the same share of its flow, and set as low as the static pressure allows."""
    ctx, settings = trial.ctx, {}
    for node in flows:
        seal = (
            math.ceil(10 * ctx.limit(relief_setting.id, "usual_seal_factor") * ctx.network.static_at(node))
            / 10
        )
        weakest = min(pipe.class_atm or 0 for pipe in ctx.network.pipes_at(node))
        if not 0 < seal < weakest:
            return None
        settings[node] = {"sealing_atm": seal, "full_open_atm": round(min(seal + 1, (seal + weakest) / 2), 2)}

    def sizes(share: float) -> dict[str, dict[str, float]]:
        return {
            node: {**settings[node], "flow_lps": min(max(math.ceil(share * flow), 1), _room_at(node, ctx))}
            for node, flow in flows.items()
        }

    share = _least(
        trial, _SHARES_OF_FLOW, lambda share: works(_devices("relief_valves", ctx, sizes(share), "RV"))
    )
    if share is None or not trial.clears(changes := _devices("relief_valves", ctx, sizes(share), "RV")):
        return None
    valves = tuple(say("remedy.relief-at", node=node, **each) for node, each in sizes(share).items())
    return Remedy(say("remedy.all-of", changes=valves), tuple(changes))


def _is_over_class_at_work(outcome: Outcome, ctx: Context) -> bool:
    """Return whether a pipe is too weak even before the trip, so that no protection can help."""
    least = known(ctx.network.least_pressure, ctx.network.pipes[outcome.place]) if outcome.place else None
    limit = outcome.limit * ctx.setting.metres_per_atm
    return outcome.quantity is None and least is not None and least.head - least.point.elevation > limit


@pump_trip.remedies
def _protect(trial: Trial[Any]) -> Iterator[Remedy | None]:
    broken, trip = (trial.outcome, *trial.outcome.others), trip_of(trial.element, trial.ctx)
    if any(each.basis == "declared" for each in broken):
        yield Remedy(say("remedy.true-envelope"))
        return
    if trial.outcome.soft:
        yield with_air_valves(trial)
        if _drains(trip):
            return
    if weak := tuple(each.place or "" for each in broken if _is_over_class_at_work(each, trial.ctx)):
        yield Remedy(say("remedy.class-first", pipe=weak[0]))
        return
    vessel = _vessel(trial, trip)
    stops_at_once = any(not each.run_down for each in trip.transient.case.event.pumps)
    yield vessel or (Remedy(say("remedy.inertia")) if stops_at_once else None)
    if all(each.quantity is None for each in broken):
        flow = 1000 * sum(each.flow for each in trip.transient.case.event.pumps if each.end == trip.node)
        yield _relief_valves(trial, {trip.node: flow}, trial.clears)
        trial.allow_simulation()
        yield higher_classes(trial)


@simulated.remedies
def _slower_relieved_or_stronger(trial: Trial[Pipe]) -> Iterator[Remedy | None]:
    pipe, ctx = trial.element, trial.ctx
    limit = (pipe.class_atm or 0) + ctx.limit(simulated.id, "allowance_atm")
    events, devices = ctx.closures.breaking_events(pipe, limit), ctx.closures.breaking(pipe, limit)

    def is_borne(closing: Sequence[Node | Valve], other: Context) -> bool:
        highest = limit * ctx.setting.metres_per_atm
        return not any(each.doubt(pipe, highest) for each in other.closures.all_of(closing))

    def weak(other: Context, _: Outcome) -> list[str]:
        trial.allow_simulation()
        return other.closures.over_class

    if not events:
        kinds = {each.case.kind for each in ctx.closures.advised_for(pipe) or ()}
        yield Remedy(say("remedy.one-by-one" if "shift-end" in kinds else "remedy.slower-when-low"))
        return
    if len(devices) <= _MOST_DEVICES:
        groups = [*dict.fromkeys(each.case.devices for each in events)]
        yield _slower(trial, groups, lambda closing: is_borne(closing, ctx))
    for each in events:
        valve = each.case.devices[0]
        if each.case.kind == "beyond-valve" and each.boils_in(pipe) and isinstance(valve, Valve):
            yield beyond_valve(trial, valve)
    if all(each.quantity is None for each in (trial.outcome, *trial.outcome.others)):
        yield higher_classes(trial, weak)
    hydrants = {each.id: ctx.surge.stopped_flow(each) for each in devices if isinstance(each, Node)}
    if len(hydrants) == len(devices) <= _MOST_DEVICES:
        yield _relief_valves(trial, hydrants, lambda changes: is_borne(devices, trial.changed(changes)))


def _slower(
    trial: Trial[Pipe],
    groups: Sequence[Sequence[Node | Valve]],
    is_borne: Callable[[list[Node | Valve]], bool],
) -> Remedy | None:
    """Return the least closing time for each group of devices that close together."""
    ctx, times = trial.ctx, dict[Node | Valve, int]()
    for group in groups:
        now = {each: ctx.surge.closing_time(each) for each in group}
        longest = ctx.limit(
            ranges.id, "hydrant_closing_s" if isinstance(group[0], Node) else "valve_closing_s"
        )

        def works(seconds: int, now: dict[Node | Valve, float] = now) -> bool:
            return is_borne(
                [each.model_copy(update={"closing_time_s": max(now[each], seconds)}) for each in now]
            )

        if (seconds := _least(trial, range(int(min(now.values())) + 1, int(longest) + 1), works)) is None:
            return None
        times |= {each: max(seconds, times.get(each, 0)) for each in group if now[each] < seconds}
    texts = tuple(_closing_in(each, seconds, ctx) for each, seconds in times.items())
    return Remedy(say("remedy.all-of", changes=texts), _closing_times(times, ctx))


def _is_implied(device: Node | Valve, ctx: Context) -> bool:
    return isinstance(device, Valve) and ctx.surge.stops.is_implied(device)


def _closing_in(device: Node | Valve, seconds: int, ctx: Context) -> Text:
    if isinstance(device, Valve) and _is_implied(device, ctx):
        return say("remedy.list-valve", pipe=device.pipe, seconds=seconds)
    return say("remedy.close-in", owner=device.id, seconds=seconds)


def _closing_times(times: dict[Node | Valve, int], ctx: Context) -> tuple[Change, ...]:
    """A valve that the design only implies is added to its list first."""
    implied = [each for each in times if _is_implied(each, ctx)]
    valves = [each.model_dump(exclude_none=True) for each in (*ctx.network.network.valves, *implied)]
    changes = [Change(subjects.valves.path, valves)] if implied else []
    for device, seconds in times.items():
        path = subjects.nodes.path if isinstance(device, Node) else subjects.valves.path
        changes.append(Change((*path, device.id, "closing_time_s"), seconds))
    return tuple(changes)


@vessel_volume.remedies
def _larger(trial: Trial[AirVessel]) -> Iterator[Remedy | None]:
    vessel, key = trial.element, (*subjects.air_vessels.path, trial.element.id, "volume_m3")
    trial.allow_simulation()
    _, outcome = trial.after([Change(key, _NEVER_EMPTY_M3)])
    most, first = (outcome.value if outcome else 0) * _NEVER_EMPTY_M3 / 100, vessel.air_volume_m3 or 0
    volume = _two_digits_up((1.1 * most - 0.1 * first) * 100 / trial.outcome.limit)
    yield trial.anywhere(vessel, key[:-1], vessel.id).set({"volume_m3": volume})
