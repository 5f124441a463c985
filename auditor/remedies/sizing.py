"""Sizes all pipes at once, for the least cost of change."""

import gc
import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.remedies.series import Series, changes_for, stock_of
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing_round import Obstacles, Round, Score, Stocks
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from schemas.finding import Change

_FREE_ROUNDS, _MOST_ROUNDS = 3, 16
_SHARE_OF_BUDGET = 0.3
_PATIENCE = 2
"""So many rounds may bring nothing better; more while the best still does harm, or leaves a hydrant short."""
_COST_OF_A_ROUND, _COST_OF_A_LOADING, _COST_OF_SAMPLES = 15, 12, 400
"""For each pipe, in the units of a budget."""
_FOR_SINGLE_TRIES, _NEAREST_SIZES = 200_000, 8


class Sized(NamedTuple):
    ctx: Context
    stocks: Stocks
    """Of the pipes that changed."""
    changes: Mapping[str, tuple[Change, ...]]
    narrowed: set[str]
    widened: set[str]
    obstacles: Obstacles = Obstacles()


class Sizer:
    """In a loop a new size moves the flows, so the programme is solved again on the flows that it caused."""

    def __init__(self, ctx: Context, budget: Budget) -> None:
        self._ctx, self._budget = ctx, budget
        self._series = Series(ctx.network.network, ctx.setting.constant("narrowest_planned_mm"))
        pipes = ctx.network.pipes
        self._first = {name: stock for name, pipe in pipes.items() if (stock := known(stock_of, pipe))}
        if not ctx.network.is_plain_tree:
            budget.allow(_MOST_ROUNDS * _cost_of_a_round(ctx))
        self.start_again()

    def start_again(self) -> None:
        """Forget the last sizes, from which the next ones would be found."""
        self._last, self._steered = self._sized({}), set[str]()

    def run(self, demands: Demands) -> Sized:
        with self._ctx.setting.shared.spare_solver.kept_open():
            return self._run(demands)

    def _run(self, demands: Demands) -> Sized:
        if self._ctx.network.is_plain_tree or not _is_solved(self._ctx):
            this = self._round(self._ctx, demands, self._first)
            return self._sized(this.solve())._replace(obstacles=this.obstacles)
        settled = self._settled(demands)
        self._last = self._without_useless(self._without_harm(settled, demands), demands)
        return self._last._replace(obstacles=settled.obstacles)

    def _without_useless(self, sized: Sized, demands: Demands) -> Sized:
        """A pipe that is narrower and still too slow gets its size back, unless that does harm."""
        now = self._first | sized.stocks
        this = self._round(sized.ctx, demands, now)
        score = this.score(now)
        for name in sorted(this.too_slow(now) & sized.narrowed):
            first = self._first[name]
            offers = chain.from_iterable(
                self._series.offers(first, least := demands.least_class.get(name, 0))
            )
            same = (
                each for each in (first, *offers) if each.diameter == first.diameter and each.bears(least)
            )
            stocks = now | {name: next(same, now[name])}
            tried = self._sized(stocks)
            if (
                _is_solved(tried.ctx)
                and (after := self._round(tried.ctx, demands, stocks).score(stocks)) <= score
            ):
                sized, now, score = tried, stocks, after
        return sized

    def _without_harm(self, sized: Sized, demands: Demands) -> Sized:
        """Where the programme leaves a pipe of a loop worse, try other sizes for it and beside it."""
        now = self._first | sized.stocks
        this, best = self._round(sized.ctx, demands, now), sized
        score, end = this.score(now), self._budget.spent + _FOR_SINGLE_TRIES
        tries = self._single_changes(this.harmed(now), now, demands)
        while self._budget.spent < end and (stocks := next(tries, None)):
            if not _is_solved((tried := self._sized(stocks)).ctx):
                continue
            this = self._round(tried.ctx, demands, stocks)
            if (better := this.score(stocks)).harmed < score.harmed and better < score:
                best, score, tries = tried, better, self._single_changes(this.harmed(stocks), stocks, demands)
        return best

    def _single_changes(self, harmed: Sequence[str], now: Stocks, demands: Demands) -> Iterator[Stocks]:
        """Yield the sizes with one pipe changed, the nearest size first."""
        network = self._ctx.network
        ends = (end for name in harmed for end in network.link(network.pipes[name])[1:])
        beside = (link.id for end in ends for link in network.links_at[end] if link.id in network.looped)
        for name in (each for each in dict.fromkeys([*harmed, *beside]) if each in now):
            first, size = self._first[name], now[name].diameter
            offers = next(iter(self._series.offers(first, demands.least_class.get(name, 0))), [])
            others = [each for each in offers if each.diameter != size and demands.allow(name, each, first)]
            others.sort(key=lambda each: abs(math.log(each.diameter / size)))
            yield from (now | {name: each} for each in others[:_NEAREST_SIZES])

    def _settled(self, demands: Demands) -> Sized:
        """Return the best sizes of some rounds.

        The first rounds weigh every pipe afresh. Later ones only mend what is wrong, and so come to rest.
        """
        sized, were_slow, hopeful = self._still_wanted(demands), set[str](), 0
        end = self._budget.spent + self._budget.left * _SHARE_OF_BUDGET
        best: tuple[tuple[bool, Score], Sized] | None = None
        for number in range(_FREE_ROUNDS if sized.stocks else 0, _MOST_ROUNDS):
            now = self._first | sized.stocks
            this = self._round(sized.ctx, demands, self._first if number < _FREE_ROUNDS else now)
            # To change nothing harms nothing. It comes last, so that the audit can say what others harm.
            rank = not sized.stocks, (score := this.score(now))
            after = sized.stocks if sized.stocks and not any(score) else self._changed(this.solve())
            if best is None or rank < best[0]:
                hopeful = number
                best = rank, sized._replace(obstacles=this.obstacles if any(score) else Obstacles())
            slow = this.too_slow(now) & sized.ctx.network.looped - self._steered
            if (lasting := slow & were_slow) and number > 1 and demands.may_narrow:
                # The first steering changes the programme, so the patience begins anew.
                hopeful = hopeful if self._steered else number + 1
                self._steered |= lasting
            patience = _PATIENCE * (1 + best[0][1].does_harm + bool(best[0][1].short_or_fast))
            if (after == sized.stocks and not slow) or number - hopeful >= patience:
                break
            were_slow, sized = slow, sized if after == sized.stocks else self._sized(after)
            if self._budget.spent > end or not _is_solved(sized.ctx):
                break
        assert best
        return best[1]

    def _still_wanted(self, demands: Demands) -> Sized:
        """Return the last sizes, without those that were barred since or have a class that is not needed."""
        kept = {
            name: stock
            for name, stock in self._last.stocks.items()
            if demands.allow(name, stock, first := self._first[name])
            and (stock.diameter != first.diameter or not first.bears(demands.least_class.get(name, 0)))
        }
        return self._last if kept == self._last.stocks else self._sized(kept)

    def _round(self, ctx: Context, demands: Demands, own: Stocks) -> Round:
        self._budget.spend(_cost_of_a_round(ctx))
        if _is_sampled(ctx):
            gc.collect()  # the samples of past rounds are large, and too few objects to call the collector
        return Round(ctx, self._ctx, self._series, demands, self._first, own, self._steered)

    def _changed(self, stocks: Stocks) -> Stocks:
        return {name: stock for name, stock in stocks.items() if stock != self._first[name]}

    def _sized(self, stocks: Stocks) -> Sized:
        stocks, first = self._changed(stocks), self._first
        changes = {name: changes_for(self._ctx.network.pipes[name], each) for name, each in stocks.items()}
        every = [change for each in changes.values() for change in each]
        return Sized(
            self._ctx.changed(every, self._budget.part()) if every else self._ctx,
            stocks,
            changes,
            narrowed={name for name, each in stocks.items() if each.diameter < first[name].diameter},
            widened={name for name, each in stocks.items() if each.diameter > first[name].diameter},
        )


def _is_solved(ctx: Context) -> bool:
    return known(lambda: ctx.network.heads) is not None


def _is_sampled(ctx: Context) -> bool:
    return _is_solved(ctx) and bool(ctx.network.heads[0].intervals)


def _cost_of_a_round(ctx: Context) -> float:
    loadings = len(ctx.network.heads) if _is_solved(ctx) else 0
    each = _COST_OF_A_ROUND + _COST_OF_A_LOADING * loadings + _COST_OF_SAMPLES * _is_sampled(ctx)
    return each * ctx.setting.pipes
