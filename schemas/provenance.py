"""Where things were read from, and what was wrong with them."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from schemas.text import Text, say


class Place(NamedTuple):
    file: str
    line: int
    """Or a sheet's row."""
    sheet: str = ""


class InputFile(NamedTuple):
    path: str
    sha256: str
    content: bytes = b""
    """The bytes that were read, for a report to attach."""

    def __repr__(self) -> str:
        return f"InputFile({self.path!r}, {self.sha256!r})"


class ColumnReading(NamedTuple):
    column: str
    heading: str
    key: str | None
    converted_from: str | None
    """The unit that the table states, if it is not the key's."""
    skipped: str | None
    """Why, for a column with no key."""


class SkippedRow(NamedTuple):
    row: int
    why: str
    text: str


class TableReading(NamedTuple):
    """How one table was read. Its hidden rows and columns were read like the others."""

    table: str
    file: str
    sheet: str
    rows: int
    columns: tuple[ColumnReading, ...]
    skipped_rows: tuple[SkippedRow, ...]
    hidden_rows: tuple[int, ...]
    hidden_columns: tuple[str, ...]


class LayerReading(NamedTuple):
    """What became of a layer's lines, points or other features. A layer has a record for each fate."""

    file: str
    layer: str
    shape: Literal["lines", "points", "other"]
    features: int
    length_m: float | None
    """Of its lines in plan, if they can be placed on the ground."""
    read_as: str | None
    """Such as `pipes` or `nodes`. With None, they were left out."""
    why: str
    """Its words are under `layer.`."""
    kinds: tuple[str, ...] = ()
    """What the file calls the features that are neither lines nor points."""


Route = tuple[tuple[float, float], ...]


class PipeCutOff(NamedTuple):
    """A pipe of a drawing that reaches no source. It is in the coordinates of the network's nodes."""

    id: str
    length_m: float
    route: Route


JoinKind = Literal[
    "joined",
    "split",
    "duplicate",
    "twin",
    "no-length",
    "repeated-point",
    "lone-point",
    "near-miss",
    "cut-off",
]


class Join(NamedTuple):
    """One thing that was done, or not done, to make a network of a drawing. In the drawing's coordinates."""

    kind: JoinKind
    x: float
    y: float
    size_m: float
    """The gap, or the length of what was left out."""
    places: tuple[Place, ...]

    @property
    def coordinates(self) -> str:
        return f"{self.x!r}, {self.y!r}"

    @property
    def text(self) -> Text:
        kind = say(f"join.{self.kind}")
        return say(
            "join.line", x=repr(self.x), y=repr(self.y), kind=kind, size=self.size_m, places=self.places
        )


class Provenance(NamedTuple):
    """The files behind a design (its own first), and the place of each element by kind and id."""

    files: tuple[InputFile, ...]
    places: Mapping[tuple[str, str], Place]
    notes: tuple[Text, ...] = ()
    """What the reader had to assume."""
    tables: tuple[TableReading, ...] = ()
    joins: tuple[Join, ...] = ()
    layers: tuple[LayerReading, ...] = ()
    lines_left_out: tuple[Route, ...] = ()
    """For the plan to show, in the coordinates of the network's nodes."""
    pipes_cut_off: tuple[PipeCutOff, ...] = ()

    def place_of(self, kind: str, element_id: str) -> Place:
        return self.places.get((kind, element_id)) or Place(self.files[0].path, 1)


class Fault(NamedTuple):
    """One reason why an input cannot be used. A fault in an option has no place."""

    place: Place | None
    cause: Text
    key: str = ""
