"""Sizes all pipes at once, for the least cost of change."""

from collections.abc import Mapping
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.remedies.series import Series, changes_for, stock_of
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing_round import Obstacles, Round, Score, Stocks
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from schemas.finding import Change

_FREE_ROUNDS, _MOST_ROUNDS = 3, 16
_COST_OF_A_ROUND = 10
"""For each pipe, in the units of a budget."""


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
        self._ctx, self._budget, self._series = ctx, budget, Series(ctx.network.network)
        pipes = ctx.network.pipes
        self._first = {name: stock for name, pipe in pipes.items() if (stock := known(stock_of, pipe))}
        self._last, self._steered = self._sized({}), set[str]()

    def run(self, demands: Demands) -> Sized:
        if self._ctx.network.is_plain_tree or not _is_solved(self._ctx):
            this = self._round(self._ctx, demands, self._first)
            return self._sized(this.solve())._replace(obstacles=this.obstacles)
        self._last, slow = self._settled(demands)
        while useless := slow & self._last.narrowed:
            demands.not_narrower |= useless
            self._last, slow = self._settled(demands)
        return self._last

    def _settled(self, demands: Demands) -> tuple[Sized, set[str]]:
        """Return the best sizes of some rounds, and the pipes that they leave too slow.

        The first rounds weigh every pipe afresh. Later ones only mend what is wrong, and so come to rest.
        """
        sized = self._still_wanted(demands)
        tried: list[tuple[Score, Sized, set[str]]] = []
        were_slow = set[str]()
        for number in range(_FREE_ROUNDS if sized.stocks else 0, _MOST_ROUNDS):
            now = self._first | sized.stocks
            this = self._round(sized.ctx, demands, self._first if number < _FREE_ROUNDS else now)
            slow, after = this.too_slow(now), self._changed(this.solve())
            lasting = slow & sized.ctx.network.looped - self._steered if number >= _FREE_ROUNDS else set()
            tried.append((this.score(now), sized._replace(obstacles=this.obstacles), slow))
            self._steered |= lasting & were_slow
            is_at_rest = any(
                after == each.stocks for _, each, _ in tried[-1 if number <= _FREE_ROUNDS else 0 :]
            )
            if is_at_rest and not lasting:
                break
            were_slow = slow
            if not _is_solved((sized := self._sized(after)).ctx):
                break
        # To change nothing harms nothing. It comes last, so that the audit can say what the others harm.
        _, best, slow = min(tried, key=lambda each: (not each[1].stocks, each[0]))
        return best, slow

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
        self._budget.spend(_COST_OF_A_ROUND * ctx.setting.pipes)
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
