"""The deepest vacuum that any simulated event leaves in each pipe."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from auditor.study.common.missing_data import NotApplicable, NotChecked, known, once
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.extremes import Transient
from auditor.study.transients.trips import PumpTrip
from schemas.network import Pipe
from schemas.text import Text

_NO_VACUUM_M = 0.01
"""Rounding leaves as much in a pipe that begins at an open surface."""


class Lowest:
    """For each pipe, the event of some that leaves the deepest vacuum in it, draining included."""

    def __init__(self, events: Sequence[Transient]) -> None:
        self._events: dict[str, Transient] = {}
        self._doubts: dict[str, Text] = {}
        if not events:
            return
        pipework = events[0].pipework
        lows = np.array([each.low for each in events])
        # Rounded, so that noise does not choose between equal events.
        lowest = lows.round(3).argmin(0)
        for at in np.flatnonzero(lows.min(0) < -_NO_VACUUM_M):
            self._events[pipework.pipes[at].id] = events[lowest[at]]
        at_worst = np.maximum(lows - [each.low_error for each in events], events[0].vapour)
        borne = np.where(np.isfinite(pipework.buckling), pipework.buckling, _NO_VACUUM_M)
        for at in np.flatnonzero(at_worst.min(0) < -borne):
            self._doubts[pipework.pipes[at].id] = events[at_worst[:, at].argmin()].unsettled

    def of(self, pipe: Pipe) -> Transient | None:
        """Return None if no event leaves a vacuum in the pipe."""
        return self._events.get(pipe.id)

    def doubt(self, pipe: Pipe) -> Text | None:
        """Return why a pipe that seems not to buckle may do so."""
        return self._doubts.get(pipe.id)


class Vacuums:
    def __init__(self, trips: Sequence[PumpTrip], closures: SimulatedClosures) -> None:
        self._trips, self._closures = trips, closures

    @once
    def _simulated(self) -> tuple[list[Transient], Text | None]:
        events, gap = [], None
        for trip in self._trips:
            try:
                events += trip.judged
            except NotChecked as error:
                gap = error.reason
        try:
            with suppress(NotApplicable):
                events += self._closures.transients
        except NotChecked as error:
            gap = error.reason
        stable = [each for each in events if each.run.stable]
        return stable, gap or self._closures.gap or next(
            filter(None, (each.cut_short for each in stable)), None
        )

    @property
    def events(self) -> list[Transient]:
        """All that decide, and that can be simulated."""
        return self._simulated[0]

    @property
    def gap(self) -> Text | None:
        """Why any other cannot be."""
        return self._simulated[1]

    @once
    def deciding(self) -> Lowest:
        return Lowest(self.events)

    @once
    def advisory(self) -> Lowest:
        return Lowest(known(lambda: self._closures.advisory) or [])
