"""Air valves that a simulated surge calls for."""

import math
from typing import Any

from auditor import AirSpot, Change, Context, Pipe, Remedy, Trial, Valve, known, say, size_of
from rules.laying.air import orifice
from rules.surge.pump_trip import trip_of
from rules.usual_remedies import all_of

_MOST_AIR_VALVES = 8


def air_valve_at(spot: AirSpot, bore_mm: float, ctx: Context) -> Remedy:
    """Return an ordinary one of the usual sizes. It is said to slam, so that it is tried as it will work."""
    sizes = {
        "air_inlet_mm": ctx.air.usual_inlet(spot, known(ctx.study_limit, "air_inlet_speed"), bore_mm),
        "air_orifice_mm": math.ceil(10 * bore_mm / ctx.limit(orifice.id, "bore_ratio")) / 10,
    }
    keys = {"air_valve": True, "air_non_slam": False, **sizes}
    changes = tuple(Change((*spot.path, key), value) for key, value in keys.items())
    return Remedy(say("remedy.air-valve-of", place=spot.id, **sizes), changes)


def beyond_valve(trial: Trial[Pipe], valve: Valve) -> Remedy | None:
    ctx = trial.ctx
    spot = ctx.air.at_node(ctx.surge.node_of(valve))
    remedy = air_valve_at(spot, size_of(ctx.network.pipes[valve.pipe]).bore_mm, ctx)
    trial.allow_simulation()
    return remedy if trial.clears(remedy.changes) else None


def with_air_valves(trial: Trial[Any], first: Remedy | None = None) -> Remedy | None:
    """Add one at the lowest pressure of a trip, again and again until its warning is gone."""
    remedies = [first] if first else []
    for _ in range(_MOST_AIR_VALVES + 1):
        trial.allow_simulation()
        ctx, outcome = known(trial.after, all_of(remedies).changes) or (trial.ctx, None)
        if outcome is None or outcome.unchecked or not (outcome.holds or outcome.soft):
            return None
        if outcome.holds:
            return all_of(remedies)
        pipe = ctx.network.pipes[outcome.place or ""]
        distance = trip_of(trial.element, ctx).worst_in(pipe)[1].lowest(pipe).distance
        points = ctx.network.points(pipe)
        free = [at for at, point in enumerate(points) if not point.air_valve]
        if not free:
            return None
        spot = ctx.air.on_pipe(pipe, min(free, key=lambda at: abs(points[at].distance - distance)))
        remedies.append(air_valve_at(spot, spot.bore_mm, ctx))
    return None
