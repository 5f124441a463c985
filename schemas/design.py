"""The top of a design file."""

from collections.abc import Iterable
from typing import Annotated, Literal, TypeVar

from pydantic import Field, PrivateAttr

from schemas.base import Id, Label, Strict, optional
from schemas.drip import DRIP_BLOCKS, DripBlock, DripBlockDefaults
from schemas.field import FIELDS, FieldDefaults, SprinklerField
from schemas.kind import FarmKind, FarmWorks, Kind
from schemas.network import Network
from schemas.network_kind import NETWORK
from schemas.provenance import InputFile, Provenance
from schemas.reel import REELS, Reel, ReelDefaults

FARM_KINDS: tuple[FarmKind, ...] = (FIELDS, DRIP_BLOCKS, REELS)
KINDS: tuple[Kind, ...] = (NETWORK, *FARM_KINDS)
"""The kinds of works. Each has its keys in `Design`."""
TABLES = {name: table for kind in KINDS for name, table in kind.tables.items()}

FrictionLaw = Literal["colebrook", "swamee_jain"]
W = TypeVar("W", bound=FarmWorks)
FormatVersion = Annotated[int, Field(ge=1, le=1)]


class Project(Strict):
    name: Label | None = optional("The project's name.")
    designer: Label | None = optional("Who designed it.")
    revision: Label | None = optional("The revision audited.")


class Water(Strict):
    temperature_c: Annotated[float, Field(ge=0, le=60)] | None = optional("Water temperature.")
    viscosity_m2s: Annotated[float, Field(ge=2.5e-7, le=1e-4)] | None = optional(
        "Kinematic viscosity, in place of the temperature."
    )
    turbid: bool | None = optional("It carries sediment, so field pipes need a higher velocity.")


class Design(Strict):
    """A pressurised irrigation design: any of a network, sprinkler fields, drip blocks and hose reels."""

    format: FormatVersion = Field(1, description="Version of the file format: 1.")
    project: Project = Field(default_factory=Project, description="What the report names.")
    water: Water = Field(default_factory=Water, description="Sets the viscosity.")
    friction: FrictionLaw = Field("colebrook", description="The friction factor's formula.")
    network: Network | None = optional("The collective network.")
    fields: tuple[SprinklerField, ...] = Field((), description="Sprinkler fields.")
    field_defaults: FieldDefaults | None = optional("Values for fields that state none, key by key.")
    drip_blocks: tuple[DripBlock, ...] = Field((), description="Drip blocks.")
    drip_block_defaults: DripBlockDefaults | None = optional("Values for blocks that state none, key by key.")
    reels: tuple[Reel, ...] = Field((), description="Hose reels.")
    reel_defaults: ReelDefaults | None = optional("Values for reels that state none, key by key.")
    columns: dict[Id, dict[Label, Label]] | None = optional(
        "By kind of table, such as `pipes`: the key that a heading or column letter stands for, or `skip`."
    )

    _provenance: Provenance = PrivateAttr(Provenance((InputFile("<memory>", ""),), {}))

    @property
    def provenance(self) -> Provenance:
        return self._provenance

    def read_from(self, provenance: Provenance) -> "Design":
        copy = self.model_copy()
        copy._provenance = provenance
        return copy


def farm_works(design: Design) -> list[FarmWorks]:
    """Return the works of every kind that lie beyond a hydrant, or have their own supply."""
    return [works for kind in FARM_KINDS for works in kind.records(design)]


def kind_of(works: FarmWorks) -> FarmKind:
    return next(kind for kind in FARM_KINDS if isinstance(works, kind.model))


def by_hydrant(listed: Iterable[W]) -> dict[str, list[W]]:
    """Group works by the id of the hydrant that feeds them."""
    found: dict[str, list[W]] = {}
    for works in sorted(listed, key=lambda works: works.id):
        if works.hydrant:
            found.setdefault(works.hydrant, []).append(works)
    return found
