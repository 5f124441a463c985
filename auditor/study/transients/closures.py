"""Simulates the closures that `listing.py` gives, and finds the worst of them for each pipe (§12.3)."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, once
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.choosing import WorstHydrants
from auditor.study.transients.events import Events
from auditor.study.transients.extremes import Array, Transient
from auditor.study.transients.listing import Listing
from auditor.study.transients.settling import Bounds, Settling
from schemas.fittings import Valve
from schemas.network import Node, Pipe
from schemas.result import SourceLevel
from schemas.text import Text, say


class Worst(NamedTuple):
    """By the number of each pipe: which closure gives its highest and its lowest pressure."""

    highest: Array
    lowest: Array
    highest_at_most: Array
    """The same, with the error of the step."""
    lowest_at_least: Array


def _worst_of(found: Sequence[Transient]) -> Worst:
    high, low = np.array([each.high for each in found]), np.array([each.parting for each in found])
    # Rounded, so that noise does not choose between equal closures.
    return Worst(
        high.round(3).argmax(0),
        low.round(3).argmin(0),
        np.array([each.high + each.high_error for each in found]).argmax(0),
        np.array([each.parting - each.low_error for each in found]).argmin(0),
    )


class SimulatedClosures:
    def __init__(self, events: Events, bounds: Bounds) -> None:
        self.events, self.surge, self.network, self.setting = (
            events,
            events.surge,
            events.network,
            events.setting,
        )
        self._bounds, self._listing = bounds, Listing(events)
        self.simulated: list[Transient] = []
        """Its transients, once anything has asked for them."""
        self.advised: list[Transient] = []
        """The same for those that can only warn."""

    @property
    def gap(self) -> Text | None:
        """Why some closure could not be simulated."""
        return self._listing.gap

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
    def from_highest(self) -> list[Transient]:
        """The closures that give the highest pressures."""
        listing, stops = self._listing, self.surge.stops
        if not (self.hydrants or stops.valves or stops.inlets):
            raise NotApplicable("none.closures")
        cases = listing.of_valves()
        flowing = [node for node in self.hydrants if listing.noting(partial(self.surge.stopped_flow, node))]
        chosen, suspects = WorstHydrants(self.surge, self.bare, self._bounds.allowance_atm).choose(flowing)
        cases += self.events.hydrants(chosen)
        # As many of the others as there is room for, in lots that double.
        while suspects:
            closing = {each.id for case in cases if case.kind == "hydrant" for each in case.devices}
            lot, suspects = suspects[: len(cases)], suspects[len(cases) :]
            more = [*cases, *self.events.hydrants([node for node in lot if node.id not in closing])]
            if not self._settling.fits(more):
                break
            cases = more
        if not cases:
            raise NotChecked(self.gap) if self.gap else NotApplicable("none.closures")
        found = self._noted(self._settling.run(cases))
        self.setting.assume("assume.never-simulated")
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

    @once
    def transients(self) -> list[Transient]:
        """All the closures that decide: from the highest level of the sources, and from their working one."""
        highest = self.from_highest
        lower = self._listing.noting(partial(self._from_level, highest, "working"))
        return [*highest, *self._noted(lower or [])]

    def _noted(self, found: list[Transient]) -> list[Transient]:
        self._listing.gap = self.gap or next((each.unsettled for each in found if not each.run.stable), None)
        self.simulated = [*self.simulated, *found]
        return found

    def _from_level(self, highest: Sequence[Transient], level: SourceLevel) -> list[Transient]:
        """Return the same closures from lower sources. They are run only for their lowest pressures."""
        cases = self._listing.at_level([each.case for each in highest], level)
        settling = Settling(
            self.events.pipework, self._bounds._replace(allowance_atm=np.inf, air_percent=np.inf)
        )
        found = settling.run([*cases.values()])
        for at, each in zip(cases, found, strict=True):
            each.high = np.minimum(each.high, highest[at].high)
            each.high_error = np.zeros_like(each.high)
        return found

    @once
    def advisory(self) -> list[Transient]:
        """Those that can only warn: the ends of shifts, and closures with the tanks at their lowest."""
        highest = self.from_highest
        ends = known(lambda: self._settling.run([*self._listing.shift_ends()]))
        lowest = known(self._from_level, highest, "lowest")
        self.advised = [each for each in (*(ends or ()), *(lowest or ())) if each.run.stable]
        return self.advised

    @once
    def counted(self) -> Text:
        closed = {
            (isinstance(device, Node), device.id) for each in self.simulated for device in each.case.devices
        }
        hydrants = sum(is_hydrant for is_hydrant, _ in closed)
        return say(
            "note.closures-run", hydrants=hydrants, all=len(self.hydrants), valves=len(closed) - hydrants
        )

    def of(self, device: Node | Valve) -> Transient:
        """Return one closure from the highest level. The device may be a changed one, for a remedy."""
        kind = "hydrant" if isinstance(device, Node) else "valve"
        own = (each for each in self.simulated if each.case.kind == kind and each.case.closes(device))
        found = next(own, None)
        if found is None:
            case = (
                next(self.events.hydrants([device]))
                if isinstance(device, Node)
                else self.events.valve(device)
            )
            (found,) = self._settling.run([case])
        if not found.run.stable:
            raise NotChecked(found.unsettled)
        return found

    def all_of(self, devices: Sequence[Node | Valve]) -> list[Transient]:
        """Return every closure of some devices that decides. They may be changed ones, for a remedy."""
        own = [each for each in self.simulated if any(each.case.closes(device) for device in devices)]
        if all(any(each.case.closes(device) for each in own) for device in devices):
            return own
        listing = Listing(self.events)
        found = self._settling.run(listing.of_devices(devices))
        if gap := listing.gap or next((each.unsettled for each in found if not each.run.stable), None):
            raise NotChecked(gap)
        return [*found, *self._from_level(found, "working")]

    def device_of(self, transient: Transient) -> Node | Valve:
        """Return what closes in it; of several hydrants, the first."""
        return transient.case.devices[0]

    def rise(self, device: Node | Valve) -> float:
        """Above static, at the device, in m."""
        found = self.of(device)
        if found.left_out:
            raise NotChecked(found.left_out)
        if isinstance(device, Node):
            return found.run.at_node(device.id)[1] - self.network.static_head_at(device.id)
        return found.run.at_node(found.case.node)[1] - self.network.static_head_at(self.surge.node_of(device))

    def is_borne(self, transient: Transient) -> bool:
        """Whether every pipe surely stays within its class and above vapour pressure."""
        reached = np.isfinite(transient.high)
        within = transient.high + transient.high_error <= self._settling.limits
        return bool((within & (transient.parting - transient.low_error > transient.vapour))[reached].all())

    @once
    def worst(self) -> Worst:
        return _worst_of(self.transients)

    @once
    def _worst_advised(self) -> Worst:
        return _worst_of(self.advisory)

    def advised_for(self, pipe: Pipe) -> tuple[Transient, Transient] | None:
        """Return the events that can only warn which give a pipe its highest and its lowest pressure."""
        if not self.advisory:
            return None
        number, worst = self.events.pipework.number[pipe.id], self._worst_advised
        rising, falling = (self.advisory[each[number]] for each in (worst.highest, worst.lowest))
        return (rising, falling) if rising.reaches(pipe) else None

    def highest_in(self, pipe: Pipe) -> Transient:
        return self.transients[int(self.worst.highest[self.events.pipework.number[pipe.id]])]

    def lowest_in(self, pipe: Pipe) -> Transient:
        return self.transients[int(self.worst.lowest[self.events.pipework.number[pipe.id]])]

    def doubt(self, pipe: Pipe, highest_atm: float) -> Text | None:
        """Why a pipe that seems to stay under a pressure, and above vapour pressure, may not."""
        number, highest = self.events.pipework.number[pipe.id], highest_atm * self.setting.metres_per_atm
        nearest = (self.transients[each[number]] for each in self.worst[2:])
        return next(filter(None, (each.doubt(pipe, highest) for each in nearest)), self._cut_short)

    @once
    def _cut_short(self) -> Text | None:
        return next(filter(None, (each.cut_short for each in self.transients)), None)

    def breaking(self, pipe: Pipe, highest_atm: float) -> list[Node | Valve]:
        """Return the devices that close in `breaking_events`."""
        events = self.breaking_events(pipe, highest_atm)
        return [*dict.fromkeys(device for each in events for device in each.case.devices)]

    def breaking_events(self, pipe: Pipe, highest_atm: float) -> list[Transient]:
        """Return the closures that may take a pipe over a pressure, or down to vapour pressure."""
        number, highest = self.events.pipework.number[pipe.id], highest_atm * self.setting.metres_per_atm
        return [each for each in self.transients if each.cut_short or not each.is_sure(number, highest)]

    @once
    def over_class(self) -> list[str]:
        """The pipes that may exceed their class."""
        highest = np.max([each.high + each.high_error for each in self.transients], 0)
        return [self.events.pipework.pipes[at].id for at in np.flatnonzero(highest > self._settling.limits)]

    def simple_method_passes(self, pipe: Pipe, limit_atm: float) -> bool:
        """For the closure that strains the pipe most, and in the pipe itself, with no protection counted."""
        case, bare, allowance = self.highest_in(pipe).case, self.bare, self._bounds.allowance_atm
        if case.kind not in ("hydrant", "valve"):
            return False  # the simple method does not know this event
        try:
            device = case.devices[0]
            closing = bare.closing(
                next(iter(bare.as_one(device)), device) if isinstance(device, Node) else device
            )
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
        """Both sides of each valve, each tank's inlet, and the worst hydrant's."""
        stable = [each for each in self.simulated if each.run.stable]
        lower = [each for each in stable if each.case.is_lowered]
        hydrants = [each for each in stable if each.case.kind == "hydrant"]
        return [
            *(each for each in stable if each.case.kind != "hydrant" and each not in lower),
            *([max(hydrants, key=lambda each: each.strain)] if hydrants else []),
        ]
