"""What a kind of works brings to the reading of a design."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from auditor.reading.checks.references import Ids
from auditor.reading.common.records import Record
from schemas.kind import Kind
from schemas.provenance import Fault, Place

Located = tuple[tuple[str, str], Place]
"""The kind and the id of an element, and where it is written."""


@dataclass(frozen=True, kw_only=True)
class KindReader:
    """Each function is given the top record of a design, which may not meet the schema."""

    kind: Kind
    pipes: Callable[[Record], Iterable[Record]]
    """Gives the records in which a size may be written as the trade writes it, such as `Φ110`."""
    apply_defaults: Callable[[Record], None]
    faults: Callable[[Record, Ids], Iterable[Fault]]
    """Finds the keys that do not fit together. It is also given the network's nodes."""
    unit_faults: Callable[[Record], Iterable[Fault]]
    places: Callable[[Record], Iterable[Located]]
