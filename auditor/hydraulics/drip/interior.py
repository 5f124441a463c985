"""An interior-point method, for a block in which Newton's method cannot tell which emitters are dry.

The emitter's curve has a corner at zero head. A compensating one has another where its range begins. Both
are rounded off, and Newton's steps are taken while the rounding shrinks to nothing.

For this an emitter is seen as a nozzle, which loses k·q², before an outlet that can give flow·(p/head)^x
under a pressure p. A compensating emitter has x = 0, and any other has k = 0. Four figures describe it:

    its head    = k·q² + pressure − suction
    q + unused  = what the outlet can give
    q·suction = 0 and unused·pressure = 0, and none of the four is negative.

The rounding makes the two products equal to a small gap in place of 0.
"""

from typing import NamedTuple

import numpy as np

from auditor.hydraulics.drip.balance import Balance, State, tolerance
from auditor.hydraulics.loops import Array

_MOST_STEPS = 300
_FASTEST_SHRINKING = 0.1
_TO_BOUND = 0.99
"""A step takes no figure further than this share of the way to zero."""


class _Point(NamedTuple):
    flows: Array
    suction: Array
    unused: Array
    pressure: Array


def by_interior_points(balance: Balance) -> State | None:
    """None if it does not settle."""
    pipes, curve, _ = balance
    nozzle = curve.head / curve.flow**2 if curve.compensates and curve.exponent else 0
    outlet = curve._replace(exponent=0) if curve.compensates else curve
    inlet, point = _start(balance)
    share = 0.5
    for _ in range(_MOST_STEPS):
        flows, suction, unused, pressure = point
        drops = pipes.drops(flows)
        heads = inlet - drops.to_emitters
        gap = (flows * suction + unused * pressure).mean() / 2
        is_near = gap <= tolerance(inlet) * max(flows.max(), curve.flow)
        if is_near and (state := _settled(balance, State(inlet, heads, flows))):
            return state
        # After a step that was cut short, the gap shrinks less, so that the figures move away from zero.
        gap *= max(_FASTEST_SHRINKING, (1 - share) ** 2)
        # The equations above, made linear and solved for each emitter's change of flow: draws + gains·δh.
        can_give = outlet.flows(pressure)
        give = unused + outlet.exponent * can_give
        rise = (gap - pressure * (can_give - flows)) / give
        gains = 1 / (2 * nozzle * flows + suction / flows + pressure / give)
        draws = gains * (heads - nozzle * flows**2 - pressure - rise + gap / flows)
        at_inlet, changes = pipes.head_changes(drops, draws, gains, balance.lacking(flows))
        more_flow = draws + gains * changes
        more_pressure = rise + pressure / give * more_flow
        step = _Point(
            more_flow,
            (gap - suction * more_flow) / flows - suction,
            (gap - unused * more_pressure) / pressure - unused,
            more_pressure,
        )
        steepest = max((-change / now).max() for now, change in zip(point, step, strict=True))
        share = _TO_BOUND / max(steepest, _TO_BOUND)
        inlet += share * at_inlet
        point = _Point(*(now + share * change for now, change in zip(point, step, strict=True)))
    return None


def _start(balance: Balance) -> tuple[float, _Point]:
    """Far from every corner, with flows that the pipes can carry."""
    pipes, curve, inlet = balance
    everywhere = np.ones(pipes.levels.shape)
    if inlet is None:
        flow = curve.flow
        drops = pipes.drops(flow * everywhere).to_emitters
        inlet = curve.head + drops.max()
        head = inlet - drops.min()
    else:
        head = curve.head + np.abs(inlet - pipes.levels).max()
        flow = float(curve.flows(np.array(head))) / 2
        loss = (pipes.drops(flow * everywhere).to_emitters - pipes.levels).max()
        flow *= min(1, np.sqrt(head / loss))
    return inlet, _Point(flow * everywhere, head * everywhere, flow * everywhere, head * everywhere)


def _settled(balance: Balance, state: State) -> State | None:
    """The state with its flows put back on the true curve, if it then balances."""
    margin = tolerance(state.inlet)
    least, most = (balance.curve.flows(state.heads + each) for each in (-margin, margin))
    state = state._replace(flows=np.clip(state.flows, least, most))
    return state if balance.misfit(state, balance.pipes.drops(state.flows)) <= 1 else None
