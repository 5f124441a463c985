"""Pipes that are meant to carry nothing: ties, bypasses, and the stubs of parts that stand by."""

from auditor.study.common.missing_data import once
from auditor.study.network.layout import Layout
from auditor.study.network.zones import is_one_way, zones
from schemas.links import Booster
from schemas.network import Pipe


class Standby:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    @once
    def _links(self) -> set[str]:
        """The closed links, and the check or reducing valves beside a pump or another such valve."""
        network, closed = self.layout.network, self.layout.closed
        one_way = [link for link in (*network.pipes, *network.devices) if is_one_way(link)]
        zone_of = zones(self.layout, closed | {link.id for link in one_way})
        joins = {link.id: (zone_of[link.from_node], zone_of[link.to_node]) for link in one_way}
        working = [link.id for link in one_way if not isinstance(link, Pipe) and link.id not in closed]
        return closed | {
            link.id
            for link in one_way
            if not isinstance(link, Booster)
            and len({*joins[link.id]}) == 2
            and any(other != link.id and joins[other] == joins[link.id] for other in working)
        }

    def includes(self, pipe: Pipe) -> bool:
        """Return whether a pipe stands by, or leads only to links that do."""
        return pipe.id in self._links or any(
            self._ends_at_standby(end, pipe) for end in (pipe.from_node, pipe.to_node)
        )

    def _ends_at_standby(self, start: str, pipe: Pipe) -> bool:
        layout = self.layout
        for leg in layout.line_from(start, pipe):
            if layout.nodes[leg.far].is_hydrant or leg.far in layout.sources:
                return False
            onwards = {link.id for link in layout.links_at[leg.far]} - {leg.pipe.id}
            if onwards and onwards <= self._links:
                return True
        return False
