"""Keeps a model open between tries of pipe sizes, since opening it costs several times as much as solving."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from auditor.epanet.solver import Solver
from auditor.hydraulics.loops import Losses
from schemas.network import Network, Pipe


class SpareSolver:
    """It holds at most one solver, and only inside `kept_open`."""

    def __init__(self) -> None:
        self._solver: Solver | None = None
        self._is_keeping = False

    @contextmanager
    def kept_open(self) -> Iterator[None]:
        was_keeping, self._is_keeping = self._is_keeping, True
        try:
            yield
        finally:
            self._is_keeping = was_keeping
            if not was_keeping:
                self._close()

    @contextmanager
    def lent(
        self,
        network: Network,
        bores_mm: Mapping[str, float],
        viscosity: float,
        losses: Callable[[Sequence[Pipe]], Losses],
    ) -> Iterator[Solver]:
        """Give the solver of a network, to one caller at a time. It must not set the heads of the sources."""
        try:
            if self._solver and self._solver.can_resize_to(network, viscosity):
                self._solver.resize(network, bores_mm, losses)
            else:
                self._close()
                self._solver = Solver(network, bores_mm, viscosity, losses)
            yield self._solver
        except BaseException:
            self._close()  # nothing of a failed solution may reach the next
            raise
        if not self._is_keeping:
            self._close()

    def _close(self) -> None:
        solver, self._solver = self._solver, None
        if solver:
            solver.close()
