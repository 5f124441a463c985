"""EPANET's own extended run of a model, step by step."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from auditor.epanet.project import opened


class Step(NamedTuple):
    """In the model's own units, and in the order of the names that were asked for."""

    seconds: int
    heads: NDArray[Any]
    flows: NDArray[Any]
    is_open: NDArray[Any]
    settings: NDArray[Any]
    """A pump's speed or a valve's setting; +0 for a valve that is held open or shut."""


class RunFails(Exception):
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds


def steps(text: str, nodes: Sequence[str], links: Sequence[str], *, has_power_pumps: bool) -> Iterator[Step]:
    """Raises `Unsound` if EPANET refuses the model, and `RunFails` if it stops on the way."""
    import epanet
    from epanet_plus import EpanetConstants

    api, codes, seconds = opened(text, has_power_pumps=has_power_pumps), EpanetConstants, 0
    try:
        node_at = np.array([api.getnodeindex(name) - 1 for name in nodes])
        link_at = np.array([api.getlinkindex(name) - 1 for name in links])
        api.initH(0)
        while True:
            if epanet.EN_runH(api.ph)[0] > 100:
                raise RunFails(seconds)
            flows, statuses, settings = (
                np.fromiter(api.getlinkvalues(code), float)[link_at]
                for code in (codes.EN_FLOW, codes.EN_STATUS, codes.EN_SETTING)
            )
            yield Step(
                seconds,
                np.fromiter(api.getnodevalues(codes.EN_HEAD), float)[node_at],
                flows,
                statuses > 0,
                settings,
            )
            code, length = epanet.EN_nextH(api.ph)
            if code > 100:
                raise RunFails(seconds)
            if length <= 0:
                return
            seconds += length
    finally:
        api.deleteproject()
