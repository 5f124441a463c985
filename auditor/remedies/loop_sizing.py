"""Sizes a network whose flows move with its sizes, by solving the programme again on the flows it caused."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain

from auditor.authoring.context import Context
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing import Sized, Sizer, cost_of_a_round, is_solved
from auditor.remedies.sizing_round import Score, Stocks
from auditor.study.common.budget import Budget

_FREE_ROUNDS, _MOST_ROUNDS = 3, 16
_SHARE_OF_BUDGET = 0.3
_PATIENCE = 2
"""So many rounds may bring nothing better; more while the best still does harm, or leaves a hydrant short."""
_FOR_SINGLE_TRIES, _NEAREST_SIZES = 200_000, 8


def sizer_for(ctx: Context, budget: Budget) -> Sizer:
    return (Sizer if ctx.network.is_plain_tree or not is_solved(ctx) else LoopSizer)(ctx, budget)


class LoopSizer(Sizer):
    """Each run goes on from the sizes of the last one."""

    def __init__(self, ctx: Context, budget: Budget) -> None:
        budget.allow(_MOST_ROUNDS * cost_of_a_round(ctx))
        super().__init__(ctx, budget)
        self._last, self._steered = self._sized({}), set[str]()

    def run(self, demands: Demands) -> Sized:
        with self._ctx.setting.shared.spare_solver.kept_open():
            settled = self._settled(demands)
            self._last = self._without_useless(self._without_harm(settled, demands), demands)
        return self._last._replace(obstacles=settled.obstacles)

    def _settled(self, demands: Demands) -> Sized:
        """Return the best sizes of some rounds. It stops once they bring nothing better."""
        best, lowest, hopeful = self._last, None, 0
        for number, (sized, score, began_steering) in enumerate(self._rounds(demands)):
            # To change nothing harms nothing. It comes last, so that the audit can say what others harm.
            rank = not sized.stocks, score
            if lowest is None or rank < lowest:
                best, lowest, hopeful = sized, rank, number
            hopeful = number + 1 if began_steering else hopeful
            if number - hopeful >= _PATIENCE * (1 + lowest[1].does_harm + bool(lowest[1].short_or_fast)):
                break
        return best

    def _rounds(self, demands: Demands) -> Iterator[tuple[Sized, Score, bool]]:
        """Yield each round's sizes, how bad they are, and whether they called for the first steering.

        The first rounds weigh every pipe afresh. Later ones only mend what is wrong, and so come to rest.
        """
        sized, were_slow = self._still_wanted(demands), set[str]()
        end = self._budget.spent + self._budget.left * _SHARE_OF_BUDGET
        for number in range(_FREE_ROUNDS if sized.stocks else 0, _MOST_ROUNDS):
            now = self._first | sized.stocks
            own = self._first if number < _FREE_ROUNDS else now
            this = self._round(sized.ctx, demands, own, self._steered)
            if not any(score := this.score(now)) and sized.stocks:
                yield sized, score, False
                return
            after = self._changed(this.solve())
            slow = this.too_slow(now) & sized.ctx.network.looped - self._steered
            lasting = slow & were_slow if number > 1 and demands.may_narrow else set()
            began_steering = bool(lasting) and not self._steered
            self._steered |= lasting
            yield sized._replace(obstacles=this.obstacles), score, began_steering
            if after == sized.stocks and not slow:
                return
            were_slow, sized = slow, sized if after == sized.stocks else self._sized(after)
            if self._budget.spent > end or not is_solved(sized.ctx):
                return

    def _still_wanted(self, demands: Demands) -> Sized:
        """Return the last sizes, without those that were barred since or have a class that is not needed."""
        kept = {
            name: stock
            for name, stock in self._last.stocks.items()
            if demands.allow(name, stock, first := self._first[name])
            and (stock.diameter != first.diameter or not first.bears(demands.least_class.get(name, 0)))
        }
        return self._last if kept == self._last.stocks else self._sized(kept)

    def _without_harm(self, sized: Sized, demands: Demands) -> Sized:
        """Where the programme leaves a pipe of a loop worse, try other sizes for it and beside it."""
        now = self._first | sized.stocks
        this, best = self._round(sized.ctx, demands, now), sized
        score, end = this.score(now), self._budget.spent + _FOR_SINGLE_TRIES
        tries = self._single_changes(this.harmed(now), now, demands)
        while self._budget.spent < end and (stocks := next(tries, None)):
            if not is_solved((tried := self._sized(stocks)).ctx):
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

    def _without_useless(self, sized: Sized, demands: Demands) -> Sized:
        """A pipe that is narrower and still too slow gets its size back, unless that does harm."""
        now = self._first | sized.stocks
        this = self._round(sized.ctx, demands, now)
        score = this.score(now)
        for name in sorted(this.too_slow(now) & sized.narrowed):
            first, least = self._first[name], demands.least_class.get(name, 0)
            offers = (first, *chain.from_iterable(self._series.offers(first, least)))
            same = (each for each in offers if each.diameter == first.diameter and each.bears(least))
            tried = self._sized(stocks := now | {name: next(same, now[name])})
            if not is_solved(tried.ctx):
                continue
            if (after := self._round(tried.ctx, demands, stocks).score(stocks)) <= score:
                sized, now, score = tried, stocks, after
        return sized
