"""Chooses the hydrants whose closing is simulated, where there are too many for all to be (§12.3)."""

import math
from collections.abc import Iterator

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotChecked, known
from auditor.study.surge.closures import SurgeStudy
from schemas.network import Node, Pipe

_LEAST_ROOM_ATM = 0.01
_DOUBLED_SHARE = 4 / 3
"""Of a wave, that a closed branch sees."""


class WorstHydrants:
    def __init__(self, surge: SurgeStudy, bare: SurgeStudy, allowance_atm: float) -> None:
        """`bare` is the simple method without any vessel or relief valve."""
        self.surge, self.bare, self._allowance = surge, bare, allowance_atm
        self.network, self.setting = surge.network, surge.setting

    def choose(self, hydrants: list[Node]) -> tuple[list[Node], list[Node]]:
        """Those that must be simulated, and then others that no method would otherwise clear."""
        if len(hydrants) <= self.setting.constant("all_hydrants_up_to"):
            return hydrants, []
        strain = {node.id: self._strain(node, self.surge) for node in hydrants}
        ranked = sorted(hydrants, key=lambda node: -round(strain[node.id], 9))
        chosen = {node.id: node for node in ranked[: int(self.setting.constant("worst_hydrants"))]}
        of_each_source = {self.network.source_of[node.id]: node for node in reversed(ranked)}
        chosen |= {node.id: node for node in of_each_source.values()}
        for node in ranked:
            sheltered = self.bare is not self.surge and strain[node.id] <= 1 < self._strain(node, self.bare)
            if sheltered or (node.declared_surge_m is not None and not self.surge.holds_for(node)):
                chosen[node.id] = node
        threats = self._threats([node for node in ranked if node.id not in chosen and strain[node.id] <= 1])
        chosen |= {node.id: node for node in threats[: int(self.setting.constant("worst_hydrants"))]}
        suspects = (node for node in ranked if strain[node.id] > 1 and not self.surge.holds_for(node))
        return [*chosen.values()], [node for node in suspects if node.id not in chosen]

    def _threats(self, hydrants: list[Node]) -> list[Node]:
        """Those whose wave may be too much for a pipe beside their way, which the simple method misses."""
        network, atm, room = (
            self.network,
            self.setting.metres_per_atm,
            dict.fromkeys(self.network.nodes, math.inf),
        )
        for pipe in network.outwards:
            if pipe.class_atm and (static := known(network.static_pressure, pipe)) is not None:
                for end in (pipe.from_node, pipe.to_node):
                    room[end] = min(
                        room[end],
                        max(pipe.class_atm + self._allowance - static, _LEAST_ROOM_ATM) * atm,
                    )
        # A wave loses a third at a fork of equal pipes, and nothing in a plain line.
        for pipe in (*reversed(network.outwards), *network.outwards):
            for near, far in (ends := network.link(pipe)[1:], ends[::-1]):
                room[near] = min(
                    room[near],
                    room[far] * max(len(network.links_at[far]), 2) / 2
                    if near not in network.sources
                    else math.inf,
                )
        waves = ((node, known(self.surge.at_hydrant, node)) for node in hydrants)
        shares = [(_DOUBLED_SHARE * wave.rise / room[node.id], node) for node, wave in waves if wave]
        return [node for share, node in sorted(shares, key=lambda each: -round(each[0], 9)) if share > 1]

    def _strain(self, node: Node, surge: SurgeStudy) -> float:
        """Return the greatest strain of a hydrant, on its own or with those that close with it."""
        return max(self._own_strain(each, surge) for each in (node, *(known(surge.as_one, node) or ())))

    def _own_strain(self, node: Node, surge: SurgeStudy) -> float:
        """Its highest pressure by the simple method over the class; by Joukowsky's where there is a loop."""
        try:
            closing = known(surge.closing, node)
            if closing and not closing.reach.below_loop:
                return max(
                    pressure / ((pipe.class_atm or 0) + self._allowance or 1)
                    for pipe, pressure in surge.pressures(closing, self._allowance)
                )
            return max(
                self._joukowsky_strains(
                    node, [closing.reach.pipe] if closing else self.network.pipes_at(node.id)
                )
            )
        except (NotChecked, ValueError):
            return math.inf

    def _joukowsky_strains(self, node: Node, pipes: list[Pipe]) -> Iterator[float]:
        admittance = sum(
            hydraulics.area(size_of(pipe).bore_mm / 1000) / self.surge.speed(pipe) for pipe in pipes
        )
        rise = (
            self.surge.stopped_flow(node) / 1000 / (hydraulics.G * admittance) / self.setting.metres_per_atm
        )
        for pipe in pipes:
            yield (self.network.static_pressure(pipe) + rise) / ((pipe.class_atm or 0) + self._allowance or 1)
