"""The one budget on which every try of a changed design draws.

Work is counted and never timed, so that a result is the same on any machine. Its unit is one rule checked on
one element, and each study says what it costs in that unit.
"""

import math
from typing import Any


class OutOfBudget(Exception):
    """A try was given up, because it needs more work than is left."""


class Budget:
    def __init__(self, most: float = math.inf, whole: "Budget | None" = None) -> None:
        """Without `most` it refuses nothing. That is for the work on which a verdict depends."""
        self.spent = 0.0
        self.tried: dict[object, Any] = {}
        """The variants that it has paid for. They are kept only as long as the budget is."""
        self._most, self._whole = most, whole

    def part(self, most: float = math.inf) -> "Budget":
        """Return an allowance, whose spending counts against this budget too."""
        return Budget(most, self)

    @property
    def left(self) -> float:
        own = self._most - self.spent
        return min(own, self._whole.left) if self._whole else own

    def allow(self, work: float) -> None:
        """Raise `OutOfBudget` if too little is left for some work, before anything is prepared for it."""
        if work > self.left:
            raise OutOfBudget

    def spend(self, work: float) -> None:
        """Pay for work before it is done. Raises `OutOfBudget`, and takes nothing, if too little is left."""
        self.allow(work)
        budget: Budget | None = self
        while budget:
            budget.spent += work
            budget = budget._whole
