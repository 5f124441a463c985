"""How a kind of works stands in a design file. `schemas/design.py` lists the kinds."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from schemas.base import Strict
from schemas.pump import Pump


class TableKind(NamedTuple):
    """A list of records that may be given as a table, or as a sheet of a workbook."""

    path: tuple[str, ...]
    model: type[Strict]
    other_names: tuple[str, ...] = ()
    """Other names for its sheet, without accents."""
    other_keys: tuple[str, ...] = ()
    """Columns that the table has and the model does not."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind:
    """A part is named by the dotted keys that lead to it, such as `sources.pump`; "" is the works itself."""

    name: str
    """What a finding calls one of them."""
    key: str
    """The key at the top of a design."""
    model: type[Strict]
    tables: Mapping[str, TableKind]
    """By the name of the sheet."""
    pipes: tuple[str, ...] = ()
    """The parts that have a pipe's material, class and size."""
    pumps: tuple[str, ...] = ()
    statements: tuple[tuple[str, str], ...] = ()
    """Each part and key that is taken on the designer's word."""

    def path(self, part: str = "") -> tuple[str, ...]:
        return (self.key, *filter(None, part.split(".")))

    def records(self, design: Strict, part: str = "") -> list[Any]:
        """Return every such part that the design has."""
        found: list[Any] = [design]
        for step in self.path(part):
            inner, found = [getattr(holder, step) for holder in found], []
            for value in filter(None, inner):
                found += value if isinstance(value, tuple) else (value,)
        return found


class Readings(NamedTuple):
    """A grid of measured depths, which may be given as the name of a table."""

    part: str
    key: str
    sheet_names: tuple[str, ...]
    """The first one is used when a workbook is written."""
    heading: str
    """What a column is called when a workbook is written."""


@dataclass(frozen=True, eq=False, kw_only=True)
class FarmKind(Kind):
    """Works beyond the hydrant. A design has a list of them, and one record of their defaults."""

    defaults_key: str
    defaults_model: type[Strict]
    pumps: tuple[str, ...] = ("pump",)
    readings: tuple[Readings, ...] = ()
    method: str = "sprinkler"
    """How they water the land, as `water_needs.method` names it."""
    area_m2: Callable[[Any], float | None] = lambda works: None
    """Gives the area that one of them waters, or None if its keys do not tell."""
    causes: Mapping[tuple[str, int], str] = field(default_factory=dict)
    """The cause that is named where a remedy raises (1) or lowers (-1) one of its own keys.

    These are keys of what gets built, so `fix` may change them.
    """
    following: tuple[str, ...] = ()
    """Keys that `fix` may change along with those, such as the rise of a lateral that gets shorter."""
    choices: tuple[str, ...] = ()
    """A remedy that starts with one of these keys is offered beside a plan, and is never a part of it."""
    fallbacks: Mapping[str, Callable[[Any], bool]] = field(default_factory=dict)
    """Each key whose fallback could flatter, with the test of whether some works use that fallback.

    A pass must also hold with the key in `setting.margins`. If it does not, the words `gap.KEY` say why.
    """
    stand_ins: Mapping[str, object] = field(default_factory=dict)
    """A valid value for each key that cannot be 10. It is tried while missing keys are sought."""
    assumed: tuple[str, ...] = ()
    """The fallbacks that may also be too harsh. A failure must stand at their kindest value as well."""


class FarmSchedule(Protocol):
    @property
    def hours_per_day(self) -> float | None: ...


class FarmWorks(Protocol):
    """The keys that the model of every `FarmKind` has. At most one of its three supplies is given."""

    @property
    def id(self) -> str: ...
    @property
    def hydrant(self) -> str | None: ...
    @property
    def pump(self) -> Pump | None: ...
    @property
    def available_head_m(self) -> float | None: ...
    @property
    def yield_lps(self) -> float | None: ...
    @property
    def storage_m3(self) -> float | None: ...
    @property
    def schedule(self) -> FarmSchedule: ...
