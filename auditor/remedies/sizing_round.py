"""One solution of the sizing programme, on the flows and heads of a design as it stands."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.hydraulics.sizing import Option, Reach
from auditor.hydraulics.tree import Link
from auditor.hydraulics.whole_sizes import WholeSizes
from auditor.remedies.head_needs import NO_FLOOR, ROOT, HeadNeeds, feeding_tree
from auditor.remedies.in_step import Piece, in_step
from auditor.remedies.series import Series, Stock
from auditor.remedies.size_choices import Demands, Faults, SizeChoices
from auditor.remedies.steering import Steering, signed_flow, signed_loss, way_of
from auditor.study.common.limits import TOLERANCE
from auditor.study.common.missing_data import known

_FOR_ANY_CHANGE = 0.005
"""A change also costs this share of its pipe, so that of two equal plans the one with fewer changes wins."""
_FOR_A_FAULT = (256, 64, 16)
"""What it costs to leave a pipe weak, fast or slow, in times the dearest change. A lesser wish costs one."""
_FOR_A_THIN_PIPE, _FOR_NO_PRICE = 0.1, 2
_GAP = 0.01
_STEERED_FASTER = 1.1

Stocks = dict[str, Stock]


class Obstacles(NamedTuple):
    out_of_reach: Collection[str] = ()
    """The nodes and pipes that even the widest sizes leave short of head."""
    no_size: Collection[str] = ()
    """The pipes that no size of their series suits."""


class Score(NamedTuple):
    """How bad some sizes are. The lower is the better."""

    weak: int
    does_harm: bool
    short_or_fast: int
    harmed: int
    slow: int


class _Steered(NamedTuple):
    """It ends at a node of its own, whose head must be no lower than that of its real end."""

    reach: Reach
    stocks: list[Stock]
    end: str
    loading: int


class Round:
    def __init__(
        self,
        ctx: Context,
        start: Context,
        series: Series,
        demands: Demands,
        first: Stocks,
        own: Stocks,
        steered: Collection[str],
    ) -> None:
        """`start` is the design with the `first` sizes. A pipe keeps its `own` size at no cost.

        The flow in each of the `steered` pipes of loops is set by the sizes on its two sides.
        """
        self._ctx, self._start, self._series, self._first, self._own = ctx, start, series, first, own
        self._network, self._pipes, self._demands = ctx.network, ctx.network.pipes, demands
        self._choices = SizeChoices(ctx, series, demands)
        self._steered = {*steered, *demands.keep_their_way}
        least = known(ctx.study_limit, "lowest_pressure") or 0.0
        self._needs = known(HeadNeeds, ctx, start, demands.with_pressure, least)

    @cached_property
    def _options(self) -> dict[str, dict[Stock, Faults]]:
        free = self._network.looped if self._steered else ()
        return {
            name: self._choices.of(self._pipes[name], first, self._own[name], is_free=name in free)
            for name, first in self._first.items()
        }

    @cached_property
    def _dearest(self) -> float:
        costs = (self._cost(name, stock) for name, each in self._options.items() for stock in each)
        return 1 + max(costs, default=0)

    @property
    def obstacles(self) -> Obstacles:
        no_size = {name for name, each in self._options.items() if all(map(any, each.values()))}
        return Obstacles(self._needs.out_of_reach if self._needs else (), no_size)

    def too_slow(self, stocks: Stocks) -> set[str]:
        return {name for name, each in stocks.items() if self._choices.faults(self._pipes[name], each).slow}

    def harmed(self, stocks: Stocks) -> list[str]:
        """Return the pipes whose velocity is worse than at first, or whose water has turned round."""
        before, start = SizeChoices(self._start, self._series, self._demands), self._start.network
        found = []
        for name, stock in stocks.items():
            pipe, excess = self._pipes[name], self._choices.excess(self._pipes[name], stock)
            is_worse = excess and excess > before.excess(start.pipes[name], self._first[name]) + TOLERANCE
            if is_worse or (
                name in self._demands.keep_their_way and way_of(pipe, self._network) != way_of(pipe, start)
            ):
                found.append(name)
        return found

    def score(self, stocks: Stocks) -> Score:
        """`stocks` are the sizes on which this round's flows were found."""
        faults = [self._choices.faults(self._pipes[name], stock) for name, stock in stocks.items()]
        needs = [need for each in (self._needs.by_loading if self._needs else ()) for need in each.values()]
        harmed = len(self.harmed(stocks)) + sum(need.to_be_no_worse > TOLERANCE for need in needs)
        weak, fast, slow = (sum(each[at] for each in faults) for at in range(len(_FOR_A_FAULT)))
        return Score(weak, harmed > 0, sum(need.to_pass > TOLERANCE for need in needs) + fast, harmed, slow)

    def solve(self) -> Stocks:
        cheapest = {name: self._cheapest(name) for name in self._options}
        if (needs := self._needs) is None:
            return cheapest
        links = feeding_tree(self._network, last=(self._steered, self._demands.keep_their_way))
        stocks = [[*self._options[link.id]] if self._is_seen(link.id) else [] for link in links]
        reaches, floors = needs.floors(
            [self._reach(*each, needs) for each in zip(links, stocks, strict=True)]
        )
        chords = [*self._chords(links, needs)]
        ends = dict.fromkeys((each.reach.link.downstream for each in chords), NO_FLOOR)
        reaches += [each.reach for each in chords]
        programme = WholeSizes(ROOT, reaches, [each | ends for each in floors])
        pieces = [self._piece(*each) for each in zip(links, stocks, strict=True)]
        programme.prefer(in_step(pieces, self._ctx.setting.constant("shortest_size_run_m")), self._dearest)
        for each in chords:
            programme.prefer_higher(each.reach.link.downstream, each.end, each.loading, self._dearest)
        least = sum(self._cost(name, stock) for name, stock in cheapest.items())
        if (chosen := programme.chosen(_GAP * least)) is None:
            return self._own
        found = zip(reaches, [*stocks, *(each.stocks for each in chords)], chosen, strict=True)
        return cheapest | {reach.link.id: offered[at] for reach, offered, at in found if offered}

    def _cost(self, name: str, stock: Stock) -> float:
        """A smaller pipe saves money, but it is a change too, and so its difference counts as a cost."""
        if stock == self._own[name]:
            return 0.0
        old, new = self._series.cost(self._own[name]), self._series.cost(stock)
        return (abs(new - old) + _FOR_ANY_CHANGE * old) * self._pipes[name].length_m

    def _price(self, name: str, stock: Stock) -> float:
        faults = zip(self._options[name][stock], _FOR_A_FAULT, strict=True)
        left = sum(weight for has, weight in faults if has)
        left += _FOR_NO_PRICE * (stock != self._own[name] and self._series.is_unpriced(stock))
        return self._cost(name, stock) + self._dearest * (left + self._unusual(stock))

    def _unusual(self, stock: Stock) -> float:
        """Only the steering of a loop may use a size below the narrowest, and as little below as it can."""
        return _FOR_A_THIN_PIPE * max(self._series.narrowest / stock.diameter - 1, 0)

    def _cheapest(self, name: str) -> Stock:
        """Where water flows and its pressure is not known, no bore may shrink."""
        is_blind = not self._is_seen(name) and bool(known(lambda: self._network.flow(self._pipes[name])))
        least = self._first[name].size.bore_mm if is_blind else 0.0
        allowed = (each for each in self._options[name] if each.size.bore_mm >= least)
        return min(allowed, key=lambda stock: self._price(name, stock), default=self._own[name])

    def _is_seen(self, name: str) -> bool:
        """Return whether it is a pipe with a known head at both its ends."""
        if self._needs is None or name not in self._options:
            return False
        _, one, other = self._network.link(self._pipes[name])
        return any(one in heads.at and other in heads.at for heads in self._needs.loadings)

    def _reach(self, link: Link, stocks: Sequence[Stock], needs: HeadNeeds) -> Reach:
        """An option's loss is what it loses more than the pipe does now."""
        if not stocks:
            return Reach(link, [Option(0.0, (0.0,) * len(needs.loadings), 0.0)], ())
        pipe, network = self._pipes[link.id], self._network
        flows = [signed_flow(link, network, heads.loading) for heads in needs.loadings]
        now = [signed_loss(pipe, flow, network) for flow in flows]
        options = []
        for stock in stocks:
            other = (
                pipe
                if stock.roughness_mm is None
                else pipe.model_copy(update={"roughness_mm": stock.roughness_mm})
            )
            losses = (signed_loss(other, flow, network, stock.size.bore_mm) for flow in flows)
            more = tuple(new - old for new, old in zip(losses, now, strict=True))
            options.append(Option(self._price(pipe.id, stock), more, 0.0))
        return Reach(link, options, ())

    def _piece(self, link: Link, stocks: Sequence[Stock]) -> Piece:
        if not stocks:
            return Piece(link)
        sound = (each.diameter for each, faults in self._options[link.id].items() if not any(faults))
        diameters, length = [each.diameter for each in stocks], self._pipes[link.id].length_m
        return Piece(link, length, diameters, self._own[link.id].diameter, min(sound, default=math.inf))

    def _chords(self, tree: Sequence[Link], needs: HeadNeeds) -> Iterator[_Steered]:
        start, shifts = self._start.network, [each.loading.shift for each in needs.loadings]
        for name in sorted(filter(self._is_seen, self._steered - {link.id for link in tree})):
            pipe = self._pipes[name]
            busiest, offered = start.busiest(pipe), self._choices.when_steered(pipe, self._first[name])
            # Sampled flows are no one state of the network, so no head can be worked out from them.
            if busiest.intervals or busiest.shift not in shifts or not offered:
                continue
            link = way_of(pipe, start if name in self._demands.keep_their_way else self._network)
            loading, speed = shifts.index(busiest.shift), self._choices.slowest * _STEERED_FASTER
            steering = Steering(link, tree, self._network, needs.loadings[loading].loading)
            options = []
            for each in offered:
                cost = self._cost(name, each) + self._dearest * self._unusual(each)
                options.append(Option(cost, (steering.lacking(each.size.bore_mm, speed),) * len(shifts), 0))
            reach = Reach(link._replace(downstream=f"\0{name}"), options, ())
            yield _Steered(reach, offered, link.downstream, loading)
