"""The head that must drive a pipe of a loop, for its water to run fast enough and the way that it first did.

Where the flows of a loop meet, a pipe carries almost nothing, and a narrower one only carries less. The
sizes on its two sides must then leave a difference of head across it.
"""

import math
from collections.abc import Mapping, Sequence

from auditor import hydraulics
from auditor.hydraulics.tree import Link
from auditor.study.network.flows import Loading
from auditor.study.network.study import NetworkStudy
from schemas.network import Pipe


def way_of(pipe: Pipe, network: NetworkStudy) -> Link:
    """Return the pipe pointing the way that its water runs."""
    name, upstream, downstream = link = network.link(pipe)
    return Link(name, downstream, upstream) if name in network.busiest(pipe).reversed else link


def signed_flow(link: Link, network: NetworkStudy, loading: Loading) -> float:
    """Return the flow along a pipe as `link` points, in L/s. It is below zero against it."""
    is_outwards = network.link(network.pipes[link.id]).upstream == link.upstream
    return loading.flows.get(link.id, 0.0) * (1 if is_outwards != (link.id in loading.reversed) else -1)


def signed_loss(pipe: Pipe, flow: float, network: NetworkStudy, bore_mm: float | None = None) -> float:
    return math.copysign(network.loss(pipe, abs(flow), bore_mm), flow) if flow else 0.0


class Steering:
    def __init__(self, link: Link, tree: Sequence[Link], network: NetworkStudy, loading: Loading) -> None:
        """`link` closes a loop of `tree`, and points the way that its water must run."""
        self._link, self._network, self._loading = link, network, loading
        feeder = {each.downstream: each for each in tree}
        towards, away = (_way_to(end, feeder) for end in link[1:])
        self._round = [
            *(each for each in towards if each not in away),
            *(Link(name, down, up) for name, up, down in away if (name, up, down) not in towards),
        ]

    def lacking(self, bore_mm: float, speed: float) -> float:
        """Return how much more head its two ends must differ by, in m, for a bore to run at a speed."""
        network, pipe = self._network, self._network.pipes[self._link.id]
        now = signed_flow(self._link, network, self._loading)
        wanted = 1000 * speed * hydraulics.area(bore_mm / 1000)
        total = signed_loss(pipe, wanted, network, bore_mm) - signed_loss(pipe, now, network)
        for link in (each for each in self._round if each.id in network.pipes):
            other, flow = network.pipes[link.id], signed_flow(link, network, self._loading)
            total += signed_loss(other, flow + wanted - now, network) - signed_loss(other, flow, network)
        return total


def _way_to(node: str, feeder: Mapping[str, Link]) -> dict[Link, None]:
    way: dict[Link, None] = {}
    while link := feeder.get(node):
        way[link], node = None, link.upstream
    return way
