"""Simulates the closing of every valve, and of every hydrant or the worst of them (§12.3)."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, once
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.events import Case, Events
from auditor.study.transients.extremes import Array, Transient
from auditor.study.transients.settling import Bounds, Settling
from schemas.fittings import Valve
from schemas.network import Node, Pipe
from schemas.text import Text, say

T = TypeVar("T")
_LEAST_ROOM_ATM = 0.01
_DOUBLED_SHARE = 4 / 3
"""Of a wave, that a closed branch sees."""


class Worst(NamedTuple):
    """By the number of each pipe: which closure gives its highest and its lowest pressure."""

    highest: Array
    lowest: Array
    highest_at_most: Array
    """The same, with the error of the step."""
    lowest_at_least: Array


class SimulatedClosures:
    def __init__(self, events: Events, bounds: Bounds) -> None:
        self.events, self.surge, self.network, self.setting = (
            events,
            events.surge,
            events.network,
            events.setting,
        )
        self._bounds = bounds
        self.gap: Text | None = None
        """Why some closure could not be simulated."""
        self.simulated: list[Transient] = []
        """Its transients, once anything has asked for them."""

    @once
    def _settling(self) -> Settling:
        return Settling(self.events.pipework, self._bounds)

    @once
    def bare(self) -> SurgeStudy:
        """The simple method, without any vessel or relief valve."""
        return SurgeStudy(self.network, protected=False) if self.surge.protected else self.surge

    @once
    def hydrants(self) -> list[Node]:
        """One at a source sends no wave into a pipe."""
        nodes = self.network.nodes.values()
        return [node for node in nodes if node.is_hydrant and node.id not in self.network.sources]

    @once
    def transients(self) -> list[Transient]:
        if not (self.hydrants or self.network.network.valves):
            raise NotApplicable("none.closures")
        valves = sorted(self.network.network.valves, key=lambda valve: valve.id)
        cases = [case for valve in valves if (case := self._noting(partial(self.events.valve, valve)))]
        flowing = [node for node in self.hydrants if self._noting(partial(self.surge.stopped_flow, node))]
        chosen, suspects = self._choose(flowing)
        cases += self.events.hydrants(chosen)
        # As many of the others as there is room for, in lots that double.
        while suspects and self._settling.fits(
            more := [*cases, *self.events.hydrants(suspects[: len(cases)])]
        ):
            cases, suspects = more, suspects[len(cases) :]
        if not cases:
            raise NotChecked(self.gap) if self.gap else NotApplicable("none.closures")
        found = self._settling.run(cases)
        self.gap = self.gap or next((each.unsettled for each in found if not each.run.stable), None)
        self.simulated = found
        if valves:
            self.setting.assume("assume.valve-upstream")
        self.setting.assume(
            "assume.closures-simulated"
            if len({each.step for each in found}) > 1
            else "assume.closures-one-step",
            counted=self.counted,
            step=max(each.step for each in found),
            finest=min(each.step for each in found),
            percent=round(100 * max(each.run.grid.largest_change for each in found)),
        )
        return found

    def _noting(self, compute: Callable[[], T]) -> T | None:
        try:
            return compute()
        except NotChecked as gap:
            self.gap = self.gap or gap.reason
            return None

    @once
    def counted(self) -> Text:
        valves = sum(each.case.kind == "valve" for each in self.simulated)
        return say(
            "note.closures-run", hydrants=len(self.simulated) - valves, all=len(self.hydrants), valves=valves
        )

    def _choose(self, hydrants: list[Node]) -> tuple[list[Node], list[Node]]:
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
                        max(pipe.class_atm + self._bounds.allowance_atm - static, _LEAST_ROOM_ATM) * atm,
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
        """Its highest pressure by the simple method over the class; by Joukowsky's where there is a loop."""
        try:
            closing = known(surge.closing, node)
            if closing and not closing.reach.below_loop:
                return max(
                    pressure / ((pipe.class_atm or 0) + self._bounds.allowance_atm or 1)
                    for pipe, pressure in surge.pressures(closing, self._bounds.allowance_atm)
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
            yield (self.network.static_pressure(pipe) + rise) / (
                (pipe.class_atm or 0) + self._bounds.allowance_atm or 1
            )

    def of(self, device: Node | Valve) -> Transient:
        """One closure, on its own unless all have been run. The device may be a variant, for a remedy."""
        kind = "hydrant" if isinstance(device, Node) else "valve"
        found = next((each for each in self.simulated if each.case[:2] == (kind, device.id)), None)
        if found is None or self.device_of(found) != device:
            case: Case = (
                next(self.events.hydrants([device]))
                if isinstance(device, Node)
                else self.events.valve(device)
            )
            (found,) = self._settling.run([case])
        if not found.run.stable:
            raise NotChecked(found.unsettled)
        return found

    def device_of(self, transient: Transient) -> Node | Valve:
        if transient.case.kind == "hydrant":
            return self.network.nodes[transient.case.subject]
        return next(each for each in self.network.network.valves if each.id == transient.case.subject)

    def rise(self, device: Node | Valve) -> float:
        """Above static, at the device, in m."""
        found = self.of(device)
        if found.left_out:
            raise NotChecked(found.left_out)
        node = device.id if isinstance(device, Node) else self.surge.node_of(device)
        return found.run.at_node(found.case.node)[1] - self.network.static_head_at(node)

    def is_borne(self, transient: Transient) -> bool:
        """Whether every pipe surely stays within its class and above vapour pressure."""
        reached = np.isfinite(transient.high)
        within = transient.high + transient.high_error <= self._settling.limits
        return bool((within & (transient.low - transient.low_error > transient.vapour))[reached].all())

    @once
    def worst(self) -> Worst:
        found = self.transients
        high, low = np.array([each.high for each in found]), np.array([each.low for each in found])
        # Rounded, so that noise does not choose between equal closures.
        return Worst(
            high.round(3).argmax(0),
            low.round(3).argmin(0),
            np.array([each.high + each.high_error for each in found]).argmax(0),
            np.array([each.low - each.low_error for each in found]).argmin(0),
        )

    def highest_in(self, pipe: Pipe) -> Transient:
        return self.transients[int(self.worst.highest[self.events.pipework.number[pipe.id]])]

    def lowest_in(self, pipe: Pipe) -> Transient:
        return self.transients[int(self.worst.lowest[self.events.pipework.number[pipe.id]])]

    def doubt(self, pipe: Pipe, highest_atm: float) -> Text | None:
        """Why a pipe that seems to stay under a pressure, and above vapour pressure, may not."""
        number, highest = self.events.pipework.number[pipe.id], highest_atm * self.setting.metres_per_atm
        nearest = (self.transients[each[number]] for each in self.worst[2:])
        return next(filter(None, (each.doubt(pipe, highest) for each in nearest)), None)

    def breaking(self, pipe: Pipe, highest_atm: float) -> list[Node | Valve]:
        """The devices whose closing may take a pipe over a pressure, or down to vapour pressure."""
        highest = highest_atm * self.setting.metres_per_atm
        return [self.device_of(each) for each in self.transients if each.doubt(pipe, highest)]

    @once
    def over_class(self) -> list[str]:
        """The pipes that may exceed their class."""
        highest = np.max([each.high + each.high_error for each in self.transients], 0)
        return [self.events.pipework.pipes[at].id for at in np.flatnonzero(highest > self._settling.limits)]

    def simple_method_passes(self, pipe: Pipe, limit_atm: float) -> bool:
        """For the closure that strains the pipe most, and in the pipe itself, with no protection counted."""
        device, bare, allowance = self.device_of(self.highest_in(pipe)), self.bare, self._bounds.allowance_atm
        try:
            closing = bare.closing(device)
            on_its_way = bare.pressures(closing, allowance)
            return (
                not closing.gap
                and all(stays_within(peak, (each.class_atm or 0) + allowance) for each, peak in on_its_way)
                and stays_within(bare.highest_pressure(pipe) / self.setting.metres_per_atm, limit_atm)
            )
        except (NotChecked, NotApplicable):
            return False

    @property
    def reported(self) -> list[Transient]:
        """Each valve's, and the worst hydrant's."""
        stable = [each for each in self.simulated if each.run.stable]
        hydrants = [each for each in stable if each.case.kind == "hydrant"]
        return [
            *(each for each in stable if each.case.kind == "valve"),
            *([max(hydrants, key=lambda each: each.strain)] if hydrants else []),
        ]
