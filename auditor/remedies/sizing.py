"""Sizes all pipes at once, for the least cost of change."""

import gc
from collections.abc import Collection, Mapping
from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.remedies.series import Series, changes_for, stock_of
from auditor.remedies.size_choices import Demands
from auditor.remedies.sizing_round import Obstacles, Round, Stocks
from auditor.study.common.budget import Budget
from auditor.study.common.missing_data import known
from schemas.finding import Change

_COST_OF_A_ROUND, _COST_OF_A_LOADING, _COST_OF_SAMPLES = 15, 12, 400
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
    """For a network whose flows do not depend on its sizes, so that one round is enough."""

    def __init__(self, ctx: Context, budget: Budget) -> None:
        self._ctx, self._budget = ctx, budget
        self._series = Series(ctx.network.network, ctx.setting.constant("narrowest_planned_mm"))
        pipes = ctx.network.pipes
        self._first = {name: stock for name, pipe in pipes.items() if (stock := known(stock_of, pipe))}

    def run(self, demands: Demands) -> Sized:
        this = self._round(self._ctx, demands, self._first)
        return self._sized(this.solve())._replace(obstacles=this.obstacles)

    def _round(self, ctx: Context, demands: Demands, own: Stocks, steered: Collection[str] = ()) -> Round:
        self._budget.spend(cost_of_a_round(ctx))
        if _is_sampled(ctx):
            gc.collect()  # the samples of past rounds are large, and too few objects to call the collector
        return Round(ctx, self._ctx, self._series, demands, self._first, own, steered)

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


def is_solved(ctx: Context) -> bool:
    return known(lambda: ctx.network.heads) is not None


def _is_sampled(ctx: Context) -> bool:
    return is_solved(ctx) and bool(ctx.network.heads[0].intervals)


def cost_of_a_round(ctx: Context) -> float:
    loadings = len(ctx.network.heads) if is_solved(ctx) else 0
    each = _COST_OF_A_ROUND + _COST_OF_A_LOADING * loadings + _COST_OF_SAMPLES * _is_sampled(ctx)
    return each * ctx.setting.pipes
