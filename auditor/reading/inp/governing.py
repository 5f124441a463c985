"""Of the many periods of a long run, those that give each node and pipe its worst."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_HEAD_M, _LOSS_M, _FLOW_SHARE, _LEAST_FLOW_LPS = 0.01, 0.1, 0.005, 0.01


def governing_periods(heads: Array, flows: Array, is_drawing: Array, supply: Array) -> list[int]:
    """A row for each period, in m and L/s. `supply` is the mean level of the sources.

    Together they come within 0.01 m of each node's lowest and highest head, and of its lowest while it draws;
    and within 0.5 % of each link's greatest flow either way. Our losses differ from the model's, so they also
    have each node's greatest loss.
    """
    close = np.maximum(_FLOW_SHARE * np.abs(flows).max(0), _LEAST_FLOW_LPS)
    while_drawing = np.where(is_drawing, heads, np.inf)[:, is_drawing.any(0) & ~is_drawing.all(0)]
    losses = supply[:, None] - heads
    needs = [
        heads <= heads.min(0) + _HEAD_M,
        heads >= heads.max(0) - _HEAD_M,
        while_drawing <= while_drawing.min(0) + _HEAD_M,
        losses >= losses.max(0) - _LOSS_M,
        *((each >= each.max(0) - close)[:, each.max(0) > _LEAST_FLOW_LPS] for each in (flows, -flows)),
    ]
    meets, chosen = np.concatenate(needs, 1), []
    meets = meets[:, meets.any(0)]
    counts = meets.sum(1)
    while counts.max(initial=0):
        chosen.append(best := int(counts.argmax()))
        met = meets[best].copy()
        counts -= meets[:, met].sum(1)
        meets[:, met] = False
    return sorted(chosen)
