"""The sizes that each pipe may take at its present flow, and what counts against each."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from auditor import hydraulics
from auditor.authoring.context import Context
from auditor.remedies.series import Series, Stock
from auditor.study.common.limits import TOLERANCE, Table
from auditor.study.common.missing_data import known
from schemas.network import Pipe

_WIDEST_WHEN_STEERED = 1.5
_ROOM_IN_A_LOOP = 0.03
"""A new size moves the flows of a loop, so it is chosen this far inside the limits of velocity."""


@dataclass
class Demands:
    """What the sizes must achieve. The first three name the elements whose checks count."""

    not_too_fast: Collection[str] = ()
    not_too_slow: Collection[str] = ()
    with_pressure: Collection[tuple[str, str]] = ()
    """Each as its kind and its id."""
    least_class: dict[str, float] = field(default_factory=dict)
    banned: dict[str, set[float]] = field(default_factory=dict)
    """By pipe: the diameters that were found to break some check."""
    not_narrower: set[str] = field(default_factory=set)
    keep_their_way: set[str] = field(default_factory=set)
    """Pipes of loops, whose water must keep its way and run fast enough."""
    may_narrow: bool = True
    may_widen: bool = True

    def allow(self, name: str, stock: Stock, first: Stock) -> bool:
        if stock.diameter < first.diameter:
            return self.may_narrow and name not in self.not_narrower
        is_barred = not self.may_widen or stock.diameter in self.banned.get(name, ())
        return stock.diameter == first.diameter or not is_barred


class Faults(NamedTuple):
    """What a size leaves wrong with its own pipe, the gravest first."""

    weak: bool
    fast: bool
    slow: bool


class SizeChoices:
    def __init__(self, ctx: Context, series: Series, demands: Demands) -> None:
        self._network, self._series, self.demands = ctx.network, series, demands
        self._fastest: Table | None = known(ctx.study_limit, "highest_velocity")
        self.slowest: float = known(ctx.study_limit, "lowest_velocity") or 0.0
        self._flows: dict[str, tuple[float, float] | None] = {}

    def _flow_range(self, pipe: Pipe) -> tuple[float, float] | None:
        """A flow that was sampled lies within its interval of confidence."""
        if pipe.id not in self._flows:
            loading = known(self._network.busiest, pipe)
            self._flows[pipe.id] = loading and loading.intervals.get(pipe.id, (loading.flows[pipe.id],) * 2)
        return self._flows[pipe.id]

    def faults(self, pipe: Pipe, stock: Stock, room: float = 0.0) -> Faults:
        weak = not stock.bears(self.demands.least_class.get(pipe.id, 0))
        above, below = self._beyond_limits(pipe, stock, room)
        return Faults(weak, above > TOLERANCE, below > TOLERANCE)

    def excess(self, pipe: Pipe, stock: Stock) -> float:
        """Return by how much its velocity is too high or too low, in m/s."""
        return max(0.0, *self._beyond_limits(pipe, stock, 0.0))

    def _beyond_limits(self, pipe: Pipe, stock: Stock, room: float) -> tuple[float, float]:
        if (flows := self._flow_range(pipe)) is None:
            return 0.0, 0.0
        bore, demands = stock.size.bore_mm, self.demands
        per_lps = hydraulics.velocity(1e-3, bore / 1000)
        fastest = self._fastest.step(bore) if self._fastest and pipe.id in demands.not_too_fast else math.inf
        slowest = self.slowest if pipe.id in demands.not_too_slow else 0.0
        return flows[1] * per_lps * (1 + room) - fastest, slowest - flows[0] * per_lps * (1 - room)

    def of(self, pipe: Pipe, first: Stock, own: Stock, *, is_free: bool) -> dict[Stock, Faults]:
        """Return the sizes that a pipe may take. It was designed as `first`, and is `own` now.

        It becomes narrower only if it is too slow, or if it `is_free` to steer the flow of a loop.
        """
        found = {each: self.faults(pipe, each) for each in (own, first)}
        least = self.demands.least_class.get(pipe.id, 0)
        # A class that is not to be had must not keep the pipe from getting another size.
        for offers in self._series.offers(first, least) or self._series.offers(first, 0):
            found |= dict(self._suitable(pipe, offers, first, own, is_free)) | found
            if not all(map(any, found.values())):
                break
        wider = [each for each in self._series.unpriced(first, least) if each.diameter > own.diameter]
        found |= dict(self._suitable(pipe, wider, first, own, is_free)) | found
        # No size may bring a fault that the pipe does not have.
        return {
            stock: faults
            for stock, faults in found.items()
            if stock == own or all(had or not has for has, had in zip(faults, found[own], strict=True))
        }

    def when_steered(self, pipe: Pipe, first: Stock) -> list[Stock]:
        """Return the sizes for a pipe whose flow is to be set by the heads at its ends."""
        least = self.demands.least_class.get(pipe.id, 0)
        offers = dict.fromkeys([first, *next(iter(self._series.offers(first, least)), ())])
        allowed = (each for each in offers if self.demands.allow(pipe.id, each, first))
        return [
            each
            for each in allowed
            if each.bears(least) and each.diameter <= _WIDEST_WHEN_STEERED * first.diameter
        ]

    def _suitable(
        self, pipe: Pipe, offers: Sequence[Stock], first: Stock, own: Stock, is_free: bool
    ) -> Iterator[tuple[Stock, Faults]]:
        """Yield its own diameter in a higher class, and the other diameters that leave nothing wrong."""
        faults, room = self.faults(pipe, own), 0.0 if self._network.has_fixed_flow(pipe) else _ROOM_IN_A_LOOP
        least = 0.0 if is_free else min(self._series.narrowest, own.diameter) if faults.slow else own.diameter
        for stock in (each for each in offers if each.diameter >= least):
            if not self.demands.allow(pipe.id, stock, first) or stock.size.bore_mm <= 2 * (
                pipe.roughness_mm or 0
            ):
                continue
            if stock.diameter == own.diameter:
                yield from [(stock, self.faults(pipe, stock))] if faults.weak else ()
            elif not any((others := self.faults(pipe, stock, room))[1:]):
                yield stock, others
            elif others.slow and stock.diameter > own.diameter:
                return  # the offers come narrowest first, so the rest are slower still
