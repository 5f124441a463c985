"""Newton's method on the emitters' heads, which settles an ordinary block in two to four steps."""

import numpy as np

from auditor.hydraulics.drip.balance import Balance, State

_MOST_STEPS = 12
_SETBACKS = 2
"""It gives up once so many steps have failed to halve the least misfit."""


def by_newton(balance: Balance) -> State | None:
    """None if it stalls, as it can where heads are near zero and the emitter's curve is steep."""
    pipes, curve, inlet = balance
    if inlet is None:
        inlet, heads = curve.head, np.full(pipes.levels.shape, float(curve.head))
    else:
        heads = inlet - pipes.levels
    least, setbacks = np.inf, 0
    for _ in range(_MOST_STEPS):
        flows = curve.flows(heads)
        state, drops = State(inlet, heads, flows), pipes.drops(flows)
        if (misfit := balance.misfit(state, drops)) <= 1:
            return state
        setbacks += misfit > least / 2
        if setbacks == _SETBACKS or not flows.any():
            break
        least, gains, left = min(least, misfit), curve.gains(heads, flows), inlet - drops.to_emitters
        at_inlet, changes = pipes.head_changes(drops, gains * (left - heads), gains, balance.lacking(flows))
        inlet, heads = inlet + at_inlet, left + changes
    return None
