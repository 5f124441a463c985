"""Which works share a supply, and which of them run together."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol

from auditor.study.common.missing_data import NotChecked, missing, need
from schemas.design import Design, farm_works
from schemas.kind import FarmWorks
from schemas.supply import Sharing
from schemas.text import Formula

SET_FLOW = Formula("step.set-flow", "ΣQ", "", "L/s")
IN_TURN = Formula("step.in-turn", "T", "{n}·{t}", "h")
DAILY_VOLUME = Formula("step.daily-volume", "V", "3.6·{Q}·{T}", "m³", "Q L/s, T h")
UNBROKEN_VOLUME = Formula("step.unbroken-volume", "V", "3.6·{Q}·{T}", "m³", "Q L/s, T h")
SUMMED_VOLUME = Formula("step.daily-volume", "V", "", "m³")


class FarmStudy(Protocol):
    """What a hydrant or a pump must know of the works that it feeds."""

    @property
    def draw(self) -> float:
        """Return the flow into the works, in L/s."""

    @property
    def inlet_head(self) -> float:
        """Return the pressure that the works need at their inlet, in m."""

    @property
    def share_of_interval(self) -> float:
        """Return the share of the days between irrigations on which the works run."""

    def daily_hours(self) -> float:
        """Return the hours for which they draw water on a mean day."""

    def unbroken_hours(self) -> float:
        """Return the hours for which they draw water without a stop, such as one pull of a reel."""


@dataclass(frozen=True)
class Turn:
    """Works that run together. To their supply they are one, so this is a `FarmStudy` too."""

    works: tuple[FarmWorks, ...]
    studies: tuple[FarmStudy, ...]
    repeats: int = 1
    """So many like turns follow each other."""

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(each.id for each in self.works)

    @property
    def name(self) -> str:
        """Return the name of the turn's set, or the id of works that run alone."""
        first = self.works[0]
        return (isinstance(first, Sharing) and len(self.works) > 1 and first.set) or first.id

    @property
    def waits_its_turn(self) -> bool:
        """Return whether it never runs beside another such turn, although their supply could feed both."""
        return isinstance(self.works[0], Sharing)

    @property
    def hours_per_day(self) -> float:
        """Return the hours of the day in which all the turn's works may run."""
        return min(
            need(each.schedule.hours_per_day, "schedule.hours_per_day", each.id) for each in self.works
        )

    def _figures_of_works(self, figure: Callable[[FarmStudy], float]) -> list[float]:
        """A missing key is named with the works that lack it, since they may not be the subject."""
        found = []
        for works, study in zip(self.works, self.studies, strict=True):
            try:
                found.append(figure(study))
            except NotChecked as gap:
                if gap.reason.key == "gap.missing" and isinstance(works, Sharing):
                    raise missing(str(gap.reason.params["key"]), works.id) from None
                raise
        return found

    @property
    def draw(self) -> float:
        flows = self._figures_of_works(lambda study: study.draw)
        return flows[0] if len(flows) == 1 else SET_FLOW(math.fsum(flows))

    @property
    def inlet_head(self) -> float:
        return max(self._figures_of_works(lambda study: study.inlet_head))

    @property
    def share_of_interval(self) -> float:
        return self.repeats * max(self._figures_of_works(lambda study: study.share_of_interval))

    def daily_hours(self) -> float:
        """The turn lasts until the slowest of its works has had its water."""
        return self._hours_with_repeats(max(self._figures_of_works(lambda study: study.daily_hours())))

    def unbroken_hours(self) -> float:
        return max(self._figures_of_works(lambda study: study.unbroken_hours()))

    def unbroken_volume(self) -> float:
        """Return the water that it takes without a stop, in m³."""

        def volume(study: FarmStudy) -> float:
            draw, hours = study.draw, study.unbroken_hours()
            return UNBROKEN_VOLUME(3.6 * draw * hours, Q=draw, T=hours)

        return math.fsum(volumes) if len(volumes := self._figures_of_works(volume)) > 1 else volumes[0]

    def _hours_with_repeats(self, hours: float) -> float:
        return hours if self.repeats == 1 else IN_TURN(self.repeats * hours, n=self.repeats, t=hours)

    def daily_volume(self) -> float:
        """Return the water that it takes on a mean day, in m³."""

        def volume(study: FarmStudy) -> float:
            draw, hours = study.draw, self._hours_with_repeats(study.daily_hours())
            return DAILY_VOLUME(3.6 * draw * hours, Q=draw, T=hours)

        volumes = self._figures_of_works(volume)
        return volumes[0] if len(volumes) == 1 else SUMMED_VOLUME(math.fsum(volumes))


def in_sets(listed: Iterable[FarmWorks]) -> list[list[FarmWorks]]:
    """Group the works of one supply by their set. Those with none stand alone."""
    sets: dict[object, list[FarmWorks]] = {}
    for works in listed:
        name = works.set if isinstance(works, Sharing) else None
        sets.setdefault(name or (works.id,), []).append(works)
    return [*sets.values()]


def turns_of(listed: Iterable[FarmWorks], study_of: Callable[[FarmWorks], Any]) -> Iterator[Turn]:
    """Yield the turns of the works of one supply. A set goes on without those whose `count` is used up."""
    for members in in_sets(listed):
        done = 0
        for count in sorted({*map(_count, members)}):
            running = tuple(each for each in members if _count(each) >= count)
            yield Turn(running, tuple(map(study_of, running)), count - done)
            done = count


def _count(works: FarmWorks) -> int:
    return works.count if isinstance(works, Sharing) else 1


def supply_name(works: FarmWorks) -> tuple[str, str]:
    """Return what tells its supply from every other: a hydrant, a named supply, or its own."""
    if works.hydrant:
        return "hydrant", works.hydrant
    return ("supply", works.supply) if isinstance(works, Sharing) and works.supply else ("own", works.id)


def by_supply(design: Design) -> dict[tuple[str, str], list[FarmWorks]]:
    found: dict[tuple[str, str], list[FarmWorks]] = {}
    for works in farm_works(design):
        found.setdefault(supply_name(works), []).append(works)
    return found
