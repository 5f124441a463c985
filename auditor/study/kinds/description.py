"""What the study of a kind of works brings to an audit, and what it may draw on."""

from collections.abc import Callable, Iterable, Set
from dataclasses import dataclass
from typing import Any, Protocol

from auditor.study.common.conditions import Conditions
from auditor.study.common.nested_subjects import Unchecked
from auditor.study.kinds.claims import Claims
from auditor.study.laying.anchors import AnchorStudy, Block
from auditor.study.network.study import NetworkStudy
from auditor.study.supply.pumps import Station
from auditor.study.supply.turns import FarmStudy, Turn
from auditor.study.supply.yields import Intake
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.extremes import Transient
from auditor.study.transients.trips import PumpTrip
from schemas.design import Design
from schemas.drawings import Drawings
from schemas.kind import FarmWorks, Kind
from schemas.pack import StudyLimit
from schemas.text import Text


class Studies(Protocol):
    """The members of a rule's `ctx` that a kind may use."""

    design: Design
    setting: Conditions

    @property
    def network(self) -> NetworkStudy: ...
    @property
    def surge(self) -> SurgeStudy: ...
    @property
    def closures(self) -> SimulatedClosures: ...
    @property
    def trips(self) -> list[PumpTrip]: ...
    @property
    def pump_trips(self) -> dict[str, PumpTrip]: ...
    @property
    def anchors(self) -> AnchorStudy: ...
    def transients_run(self) -> list[Transient]: ...
    def study_limit(self, name: StudyLimit) -> Any: ...
    def study_of(self, works: FarmWorks) -> Any: ...
    def highest_head(self, works: FarmWorks) -> float: ...
    def sharing_with(self, works: FarmWorks) -> list[FarmWorks]: ...
    def turns(self, listed: Iterable[FarmWorks]) -> list[Turn]: ...


@dataclass(frozen=True, kw_only=True)
class KindStudy:
    """Its functions are called only for a design that has works of the kind."""

    kind: Kind
    stations: Callable[[Design], Iterable[Station]]
    intakes: Callable[[Design], Iterable[Intake]]
    """Gives its sources of water that state a yield."""
    claimants: Callable[[Studies], Iterable[Claims]]
    """Gives the elements that state a figure, apart from pumps."""
    add_figures: Callable[[Drawings, Studies, Set[str]], Drawings]
    """Adds what a report draws. It is given the ids of the works that break a rule."""
    blocks: Callable[[Studies], Iterable[Block | Unchecked]] = lambda _: ()
    """Gives its thrust blocks."""
    notes_on_change: Callable[[Design, Design], Iterable[Text]] = lambda old, new: ()
    """Says what else the designer must know after `fix` has changed the works."""
    study: Callable[[Any, Conditions], FarmStudy] | None = None
    """Makes the study of one of the works, if they lie beyond a hydrant."""
