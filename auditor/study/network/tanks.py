"""What becomes of the tanks over a timed run."""

from collections.abc import Iterable
from typing import NamedTuple

from auditor.study.common.missing_data import once
from auditor.study.network.flows import Hour, hour_of
from auditor.study.network.layout import Layout
from auditor.study.network.zones import is_one_way
from schemas.links import Booster, Period, Regulator
from schemas.network import Pipe, Source

_EMPTY_WITHIN_M = 1e-3


class DrySpell(NamedTuple):
    """A period in which a tank is empty, with the hydrants that are open and have no other supply."""

    tank: str
    hour: Hour
    hydrants: tuple[str, ...]


def level_in(period: Period, source: Source) -> float:
    return period.heads_m.get(source.node, source.head_m)


class Tanks:
    def __init__(self, layout: Layout) -> None:
        self.layout, network = layout, layout.network
        is_timed = len(network.periods) > 1 and network.demand and network.demand.mode == "fixed"
        self.run = sorted(network.periods, key=lambda period: period.hour) if is_timed else []
        """The periods of the timed run, in order. It is empty if there is no such run."""

    def empty_in(self, period: Period) -> list[str]:
        """Return the tanks that can give nothing. Outside a timed run, one at its lowest level still can."""
        return [
            name
            for name, source in (self.layout.sources.items() if self.run else ())
            if source.min_head_m is not None
            and level_in(period, source) <= source.min_head_m + _EMPTY_WITHIN_M
        ]

    @once
    def dry_spells(self) -> list[DrySpell]:
        found = []
        for period in self.run:
            if not (empty := self.empty_in(period)):
                continue
            shut = {*period.closed, *self.layout.closed}
            inflows = [name for name, flow in period.demands_lps.items() if flow < 0]
            supplied = self._reached([*self.layout.sources.keys() - empty, *inflows], shut)
            for tank in empty:
                # The run shuts the links of an empty tank.
                own = {link.id for link in self.layout.links_at[tank]} - self.layout.closed
                starved = sorted(
                    name
                    for name in self._reached([tank], shut - own) - supplied
                    if period.demands_lps.get(name, 0) > 0 or self.layout.nodes[name].emitter_lps
                )
                if starved:
                    found.append(DrySpell(tank, hour_of(period), tuple(starved)))
        return found

    @once
    def starved(self) -> dict[str, DrySpell]:
        """By hydrant, the first spell that leaves it without water."""
        return {name: spell for spell in reversed(self.dry_spells) for name in spell.hydrants}

    @once
    def _links(self) -> dict[str, Pipe | Booster | Regulator]:
        return self.layout.pipes | {device.id: device for device in self.layout.network.devices}

    def _reached(self, starts: Iterable[str], shut: set[str]) -> set[str]:
        waiting = [*starts]
        reached = set(waiting)
        for node in waiting:
            for link in (self._links[each.id] for each in self.layout.links_at[node] if each.id not in shut):
                other = link.to_node if link.from_node == node else link.from_node
                if other not in reached and (link.from_node == node or not is_one_way(link)):
                    reached.add(other)
                    waiting.append(other)
        return reached
