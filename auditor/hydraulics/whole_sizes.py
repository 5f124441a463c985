"""The least-cost programme with one size for each whole pipe, and sizes that keep in step along a main."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from auditor.hydraulics.sizing import Reach, SizingProgramme

_WHOLE = 1 - 1e-6
_MOST_NODES, _MOST_FREE_PIPES = 200, 120
"""The search among whole sizes is bounded by its work and not by time, so that any machine finds the same."""


class OnlyIf(NamedTuple):
    """One reach may take one of some options only if another reach takes one of some others."""

    reach: int
    options: Sequence[int]
    other_reach: int
    other_options: Sequence[int]


class WholeSizes(SizingProgramme):
    def __init__(self, root: str, reaches: Sequence[Reach], floors: Sequence[Mapping[str, float]]) -> None:
        """The root's head is zero, and `floors` has the least head of each node under each loading."""
        super().__init__(root, 0.0, reaches, floors[0], floors)
        self._reaches = reaches
        self._firsts = [0, *accumulate(len(reach.options) for reach in reaches)]

    def prefer(self, wishes: Iterable[OnlyIf], price: float) -> None:
        """Each wish that is not met costs the price."""
        for reach, options, other, other_options in wishes:
            self._wish(
                [self._firsts[reach] + each for each in options],
                [self._firsts[other] + each for each in other_options],
                price,
            )

    def prefer_higher(self, node: str, other: str, loading: int, price: float) -> None:
        """Each metre by which a node's head is below the other's costs the price."""
        self._wish([self._heads[loading][other]], [self._heads[loading][node]], price)

    def _wish(self, less: Sequence[int], more: Sequence[int], price: float) -> None:
        """The sum of some columns is to be no more than that of some others."""
        highs = self._highs
        highs.addCol(price / self._scale, 0, np.inf, 0, np.zeros(0, np.int32), np.zeros(0))
        columns = np.array([*less, *more, highs.getNumCol() - 1], np.int32)
        highs.addRow(
            -np.inf, 0, len(columns), columns, np.array([1.0] * len(less) + [-1.0] * (len(more) + 1))
        )

    def chosen(self, gap: float) -> list[int] | None:
        """Return the option of each reach, within `gap` of the least cost if the search can prove that."""
        from highspy import HighsVarType, SolutionStatus

        if (relaxed := self.solve()) is None:
            return None
        highs, spans = self._highs, [*pairwise(self._firsts)]
        shares = [relaxed.shares[first:last] for first, last in spans]
        split = [at for at, each in enumerate(shares) if each.max() < _WHOLE]
        rounded = [int(each.argmax()) for each in shares]
        for at in split:
            options = self._reaches[at].options
            rounded[at] = min(
                map(int, np.flatnonzero(shares[at])), key=lambda each: sum(options[each].losses)
            )
        if not split:
            return rounded
        free = self._worth_a_search(split, shares, spans)
        upper = np.ones(self._rise)
        for at, (first, last) in enumerate(spans):
            if at not in free:
                upper[first:last] = np.arange(last - first) == rounded[at]
        highs.changeColsBounds(self._rise, self._indices, np.zeros(self._rise), upper)
        highs.changeColsIntegrality(self._rise, self._indices, np.full(self._rise, HighsVarType.kInteger))
        for name, value in (("rel_gap", 0.0), ("abs_gap", gap / self._scale), ("max_nodes", _MOST_NODES)):
            highs.setOptionValue(f"mip_{name}", value)
        highs.run()
        if highs.getInfo().primal_solution_status != SolutionStatus.kSolutionStatusFeasible:
            return rounded
        found = np.array(highs.getSolution().col_value)
        return [int(found[first:last].argmax()) for first, last in spans]

    def _worth_a_search(
        self, split: Sequence[int], shares: Sequence[np.ndarray], spans: Sequence[tuple[int, int]]
    ) -> set[int]:
        """Return the reaches of two sizes, and those whose next best option costs the least more."""
        extra = np.array(self._highs.getSolution().col_dual)
        regrets = {
            at: np.abs(extra[first:last][shares[at] < _WHOLE]).min()
            for at, (first, last) in enumerate(spans)
            if last - first > 1
        }
        return {*split, *sorted(regrets, key=regrets.__getitem__)[:_MOST_FREE_PIPES]}
