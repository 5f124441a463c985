"""An event's steady state on its grid."""

from typing import NamedTuple

import numpy as np

from auditor.hydraulics.transient.grid import Array, Crossing, Grid
from auditor.hydraulics.transient.model import Event


class Steady(NamedTuple):
    node_heads: Array
    heads: Array
    flows: Array
    resistances: Array
    """Of the reach that follows each point."""


def steady_state(event: Event, grid: Grid) -> Steady:
    """Heads fall from the roots by the grid's own losses, so that nothing moves until the event does."""
    resistances, flows = grid.resistances.copy(), np.zeros(len(grid.resistances))
    for name, flow, resistance in event.flows:
        flows[grid.index[name]], resistances[grid.index[name]] = flow, resistance
    ordered = resistances[grid.order]
    own = np.bincount(grid.line_of_conduit, ordered, len(grid.lines))
    through = (flows[grid.order] * grid.senses)[grid.leading]
    squares = (through * np.abs(through)).tolist()
    heads = {each.node: each.head for each in event.supplies}
    heads |= {pump.end: pump.sump + pump.lift for pump in event.pumps if pump.start is None}
    drops = {(each.start, each.end): each.drop for each in event.throttles}
    drops |= {(pump.start, pump.end): -pump.lift for pump in event.pumps if pump.start is not None}
    totals, owed, at = own.tolist(), dict[str, float](), -1
    for line in grid.walk:
        if isinstance(line, Crossing):
            heads[line.far] = heads[line.near] - (drops[line] if line in drops else -drops[line[::-1]])
            continue
        at += 1
        head, square = heads[line.begins_at], squares[at]
        # A line that was too short for a reach leaves its resistance to the next.
        totals[at] += owed.get(line.begins_at, 0.0)
        if line.closes_loop:
            fitted = (head - heads[line.ends_at]) / square if square else 0.0
            totals[at] = fitted if 0.2 * totals[at] < fitted < 5 * totals[at] else totals[at]
        elif line.reaches:
            heads[line.ends_at] = head - totals[at] * square
        else:
            heads[line.ends_at], owed[line.ends_at] = head, totals[at]
    node_heads = np.zeros(grid.node_count)
    node_heads[[*grid.nodes.values()]] = [heads[name] for name in grid.nodes]
    per_reach = grid.per_reach(ordered) * (np.array(totals) / np.where(own > 0, own, 1))[grid.line_of]
    point_flows = through[grid.line_of]
    losses = per_reach * point_flows * np.abs(point_flows)
    before = np.cumsum(losses) - losses
    starts = node_heads[grid.line_starts][grid.line_of]
    return Steady(
        node_heads, starts - (before - before[np.arange(grid.size) - grid.along]), point_flows, per_reach
    )
