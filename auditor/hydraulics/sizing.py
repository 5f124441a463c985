"""The least-cost lengths of each size on a tree: a linear programme with the optimum of Labye's method."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.tree import Link

_NEGLIGIBLE = 1e-9


class Option(NamedTuple):
    """A size for a pipe, as if it ran its whole length."""

    cost: float
    losses: tuple[float, ...]
    """Under each loading."""
    headroom: float
    """The rise of the source's head that its class can bear. Below zero, the head would have to fall."""


class Reach(NamedTuple):
    link: Link
    options: Sequence[Option]
    summits: Sequence[tuple[float, float]]
    """Points between its ends, as a share of its length, with the least head allowed there."""


class Optimum(NamedTuple):
    cost: float
    """Of the pipes."""
    rise: float
    shares: np.ndarray
    """Of each option's pipe, in the order of the reaches and their options."""


class SizingProgramme:
    """Minimise Σ cost·share, where a pipe's shares add up to 1, its loss is Σ loss·share, and no head is
    below its floor. The root's head may rise at a price. HiGHS keeps its basis, so solving again is quick."""

    def __init__(
        self,
        root: str,
        head: float,
        reaches: Sequence[Reach],
        floors: Mapping[str, float],
        while_shut: Sequence[Mapping[str, float]] = (),
    ) -> None:
        """`while_shut` has, for each loading, the lower floors of the hydrants that are shut in it."""
        import highspy  # not through SciPy, which takes forty times as long to import

        options = [option for reach in reaches for option in reach.options]
        self._costs = np.array([option.cost for option in options])
        self._headroom = np.array([option.headroom for option in options])
        self._rise = len(options)
        lower = [0.0] * (len(options) + 1)
        starts: list[int] = []
        columns: list[int] = []
        values: list[float] = []
        bounds: list[tuple[float, float]] = []

        def row(indices: Sequence[int], factors: Sequence[float], low: float, high: float) -> None:
            starts.append(len(columns))
            columns.extend(indices)
            values.extend(factors)
            bounds.append((low, high))

        self._heads: list[dict[str, int]] = []
        """For each loading, the column of each node's head."""
        for loading in range(len(options[0].losses)):
            # Heads are counted from the root's design head, so that the root's own is the rise.
            column, first = {root: self._rise}, 0
            self._heads.append(column)
            for (_, upstream, downstream), own, summits in reaches:
                shares, first = range(first, first + len(own)), first + len(own)
                column[downstream] = len(lower)
                lower.append(
                    (while_shut[loading] if while_shut else floors).get(downstream, floors[downstream]) - head
                )
                ends = column[upstream], column[downstream]
                row([*ends, *shares], [-1, 1, *(option.losses[loading] for option in own)], 0, 0)
                if not loading:
                    row(shares, [1] * len(own), 1, 1)
                for along, floor in summits:
                    row(ends, [1 - along, along], floor - head, np.inf)

        # Costs near 1 keep the solver's absolute tolerances meaningful in any currency.
        self._scale = float(self._costs.mean()) or 1.0
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("primal_feasibility_tolerance", 1e-9)
        self._highs.addVars(len(lower), np.array(lower), np.full(len(lower), np.inf))
        self._indices = np.arange(len(options), dtype=np.int32)
        self._highs.changeColsCost(len(options), self._indices, self._costs / self._scale)
        low, high = np.array(bounds, dtype=float).T.copy()
        matrix = np.array(starts, np.int32), np.array(columns, np.int32), np.array(values, float)
        self._highs.addRows(len(starts), low, high, len(values), *matrix)

    def solve(self, lowest: float = 0, highest: float = 0, price_of_rise: float = 0) -> Optimum | None:
        """For a rise within a range, with the classes that bear its lowest. None if no sizes will do."""
        from highspy import HighsModelStatus as Status

        highs, count = self._highs, self._rise
        highs.changeColsBounds(
            count, self._indices, np.zeros(count), np.where(self._headroom >= lowest, np.inf, 0)
        )
        highs.changeColBounds(self._rise, lowest, highest)
        highs.changeColCost(self._rise, price_of_rise / self._scale)
        highs.run()
        status = highs.getModelStatus()
        if status in (Status.kInfeasible, Status.kUnboundedOrInfeasible):
            return None
        if status != Status.kOptimal:
            raise ArithmeticError(f"HiGHS: {highs.modelStatusToString(status)}")
        solution = np.array(highs.getSolution().col_value)
        shares = np.where(solution[:count] > _NEGLIGIBLE, solution[:count], 0)
        return Optimum(float(self._costs @ shares), float(solution[count]), shares)

    def best_rise(self, lowest: float, price: float, gap: float) -> Optimum | None:
        """The least of cost + price·rise, to within `gap`, by branch and bound.

        A higher head needs higher classes, so the cost jumps. A range solved with the classes of its lowest
        head gives a lower bound, and is split where a class that it used gives out.
        """
        best, least = None, np.inf
        waiting = [(-np.inf, lowest, float(self._headroom.max()))]
        while waiting:
            waiting.sort(reverse=True)
            bound, low, high = waiting.pop()
            if low > high or bound >= least - gap or not (found := self.solve(low, high, price)):
                continue
            total = found.cost + price * found.rise
            overloaded = self._headroom[(found.shares > 0) & (self._headroom < found.rise - 1e-7)]
            if len(overloaded):
                split = float(np.sort(overloaded)[len(overloaded) // 2])
                waiting += [(total, low, split), (total, split + 1e-6, high)]
            elif total < least:
                best, least = found, total
        return best


def two_sizes(options: Sequence[Option], shares: Sequence[float]) -> dict[int, float]:
    """Shares by option, two at most. An optimum has more only if shifts pull different ways, or by a tie;
    then the cheapest pair that loses no more under any loading stands in."""
    used = {index: share for index, share in enumerate(shares) if share}
    if len(used) <= 2:
        return used
    allowed = sum(share * np.array(options[index].losses) for index, share in used.items())
    pairs = []
    for wide, narrow in combinations(sorted(used, key=lambda index: max(options[index].losses)), 2):
        low, high = np.array(options[wide].losses), np.array(options[narrow].losses)
        room = (allowed - low)[high > low] / (high - low)[high > low]
        part = float(np.clip(room.min(initial=1), 0, 1))
        excess = max(float((low + part * (high - low) - allowed).max()), _NEGLIGIBLE)
        pairs.append(
            (excess, options[wide].cost * (1 - part) + options[narrow].cost * part, wide, narrow, part)
        )
    *_, wide, narrow, part = min(pairs)
    return {index: share for index, share in ((wide, 1 - part), (narrow, part)) if share}
