"""One design's reading: the files that it opened, and what it found wrong or had to assume."""

import math
import os
from collections.abc import Collection, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from auditor.reading.common.errors import refusal, suggestion
from auditor.reading.common.files import as_spelt_on_disk, decode, input_file, read_bytes, same_name
from auditor.reading.common.records import Record, as_number
from schemas.provenance import Fault, InputFile, Join, LayerReading, PipeCutOff, Place, Route, TableReading
from schemas.text import Text, say


class StatedAside(NamedTuple):
    """Words beside a table that give a key of some of its rows one of these values."""

    text: str
    place: Place
    key: str
    values: tuple[float | str, ...]
    records: list[Record]

    def fault(self) -> Fault | None:
        """Once the defaults are in: if a row took one that is none of them."""
        for record in self.records:
            if self.key in record.borrowed and not any(
                map(partial(_is_meant, record[self.key]), self.values)
            ):
                cause = say(
                    "fault.stated-aside",
                    text=self.text[:80],
                    row=str(record.place.line),
                    key=self.key,
                    value=record[self.key],
                )
                return Fault(self.place, cause)
        return None


def _is_meant(value: object, stated: float | str) -> bool:
    """A material may be named by its family, as PVC or PE."""
    if isinstance(stated, str):
        return str(value)[:2] == stated[:2] if stated[0] == "p" else value == stated
    return math.isclose(as_number(value) or 0, stated, rel_tol=0.03)


class Reading:
    def __init__(
        self, design: Path, confine_to: Path | None = None, contents: Mapping[Path, bytes] = {}
    ) -> None:
        """`contents` are by resolved path, and count in place of what the disk has or lacks."""
        self.design = design
        self.faults: list[Fault] = []
        self.notes: list[Text] = []
        self.tables: list[TableReading] = []
        self.joins: list[Join] = []
        self.layers: list[LayerReading] = []
        self.lines_left_out: list[Route] = []
        self.doubts: dict[str, Place] = {}
        """What the reader of a drawing had to guess, as in `network.doubts`, and where."""
        self.pipes_cut_off: list[PipeCutOff] = []
        self.pipe_hints: dict[Place, list[tuple[str, str, float | None]]] = {}
        """By line, each unused field that seems to give a class or a size, with the key and the figure."""
        self.unused: list[Record] = []
        """What a drawing holds that could change the flows, and that was not used."""
        self.measured: set[str] = set()
        """The pipes whose length is that of their line in plan."""
        self.columns: dict[str, dict[str, str]] = {}
        """What the design says of its tables' columns, by kind of table and heading."""
        self.asides: list[StatedAside] = []
        self.workbooks: dict[str, object] = {}
        self.tables_by_kind: dict[str, object] = {}
        self.stacked_sheets: set[Place] = set()
        self.references: dict[tuple[str, Place], Path] = {}
        """The file that was found for each name, by that name and where it stands."""
        self._contents = contents
        self._confine_to = confine_to and confine_to.resolve()
        self._opened: dict[Path, tuple[bytes, InputFile]] = {}

    @property
    def files(self) -> tuple[InputFile, ...]:
        return tuple(file for _, file in self._opened.values())

    def note(self, key: str, /, **params: object) -> None:
        if (text := say(key, **params)) not in self.notes:
            self.notes.append(text)

    def take_columns(self, root: Record, kinds: Collection[str]) -> None:
        """They say how to read the design, and are no part of it."""
        given = root.record("columns")
        for kind in given:
            own = given.record(kind)
            if kind not in kinds:
                self.faults.append(
                    given.fault(kind, "fault.unknown-key", key=kind, hint=suggestion(kind, kinds))
                )
            elif not own or not all(map(own.text, own)):
                return  # the schema says what is wrong
            self.columns[kind] = dict(own)
        if given:
            del root["columns"]

    def bytes_of(self, path: Path) -> bytes:
        if path not in self._opened:
            given = self._contents.get(path.resolve()) if self._contents else None
            self._opened[path] = read_bytes(path) if given is None else (given, input_file(path, given))
        return self._opened[path][0]

    def text_of(self, path: Path) -> str:
        text, guessed = decode(self.bytes_of(path), str(path))
        if guessed:
            self.note("assume.encoding", file=str(path), encoding=guessed)
        return text

    def referred(self, name: str, place: Place, suffixes: Collection[str]) -> Path:
        """The path of a file that the design names. It must be of the right kind, through any link too."""
        name = name.replace("\\", "/")
        path = self.design.parent / name
        # A network share is refused unseen: on Windows, looking at one sends it the user's credentials.
        if name.startswith("//") or "://" in name or "\0" in name:
            raise refusal(place, "fault.not-local", name=name)
        self.references[name, place] = self.permitted(path, place, suffixes, name)
        return self.references[name, place]

    def permitted(self, path: Path, place: Place, suffixes: Collection[str], name: str = "") -> Path:
        name = name or path.name
        try:
            path = path if path.resolve() in self._contents else as_spelt_on_disk(path)
            target = path.resolve()
            if self._confine_to and not (target.is_relative_to(self._confine_to) and target.exists()):
                # An upload may have lost its folders: the file of that name beside the design is meant, or
                # else the only one.
                named = [each for each in self._confine_to.rglob("*") if same_name(each.name, path.name)]
                beside = as_spelt_on_disk(self.design.parent / path.name)
                beside = (
                    Path(os.path.relpath(named[0])) if len(named) == 1 and not beside.is_file() else beside
                )
                path, target = (beside, beside.resolve()) if beside.is_file() else (path, target)
            if self._confine_to and not target.is_relative_to(self._confine_to):
                raise refusal(place, "fault.outside-upload", name=name)
            if path.suffix.lower() not in suffixes or target.suffix.lower() not in suffixes:
                raise refusal(place, "fault.wrong-kind-of-file", name=name, suffixes=tuple(suffixes))
            if not (target.exists() or target in self._contents):
                raise refusal(place, "fault.referred-file-missing", name=name)
        except (OSError, RuntimeError) as error:
            raise refusal(
                place, "fault.unreadable", reason=getattr(error, "strerror", None) or name
            ) from None
        return path
