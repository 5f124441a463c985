"""One event to simulate, and what it stands for in the design."""

from typing import NamedTuple

from auditor.hydraulics.transient import Event
from auditor.study.transients.pipework import Laid
from schemas.fittings import Valve
from schemas.network import Node
from schemas.result import EventKind, SourceLevel


class Case(NamedTuple):
    kind: EventKind
    subject: str
    node: str
    """The solver's, at which it happens."""
    event: Event
    laid: Laid
    longest_step: float
    """That still resolves it, in s."""
    devices: tuple[Node | Valve, ...] = ()
    """The hydrants that close, or the valve."""
    level: SourceLevel = "highest"
    drains: bool = False
    """Its supply stops while hydrants stay open, and no tank takes over."""
    only_draining: frozenset[str] = frozenset()
    """The pipes in which no wave can part the water, so that vapour there only means that they drain."""

    def closes(self, device: Node | Valve) -> bool:
        """Return whether this very device closes in it. Ids come first, as whole records compare slowly."""
        return any(each.id == device.id and each == device for each in self.devices)

    @property
    def is_lowered(self) -> bool:
        """Whether it repeats a closure from lower sources, for the sake of its lowest pressures."""
        return self.kind in ("hydrant", "valve", "tank-inlet") and self.level != "highest"
