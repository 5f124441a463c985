"""Changes the figures of pipes in an EPANET model, in the model's own units."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from auditor.hydraulics.catalogue import pipe_size
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import as_number
from auditor.reading.inp.options import Options, each_row
from auditor.reading.inp.sections import read_sections
from auditor.writing.mending.cells import decimal_text
from auditor.writing.mending.changes import CannotKeep, Edit
from auditor.writing.mending.text_file import Splice, TextFile, spliced
from schemas.design import Design

LAWS = {"D-W": "roughness_mm", "H-W": "hazen_williams_c", "C-M": "manning_n"}
"""The first that a pipe has is used."""
_ROW = re.compile(r"[^;\r\n]*")
_WORD = re.compile(r'"[^"]*"?|[^ \t]+')
_LENGTH, _DIAMETER, _ROUGHNESS, _MINOR_LOSS = range(3, 7)


def as_a_model_states_it(data: dict[str, Any], old: Design, new: Design) -> dict[str, Any]:
    """A pipe of a model always has a bore and a roughness of its own. Put in those that `data` lacks."""
    assert old.network is not None
    assert new.network is not None
    pipes, before = [], {pipe.id: pipe for pipe in old.network.pipes}
    for stated, pipe in zip(data["network"]["pipes"], new.network.pipes, strict=True):
        own: dict[str, Any] = {}
        size = pipe_size(
            pipe.material, pipe.class_atm, pipe.outer_diameter_mm, pipe.inner_diameter_mm, pipe.wall_mm
        )
        if stated.get("inner_diameter_mm") is None and size:
            own = {
                "inner_diameter_mm": size.bore_mm,
                "wall_mm": size.wall_mm,
                "outer_diameter_mm": size.outer_mm,
            }
        was = before[pipe.id].friction_key
        is_outranked = pipe.friction_key in [*LAWS.values()][: [*LAWS.values(), None].index(was)]
        if was and stated.get(was) is None and (is_outranked or pipe.friction_key == was):
            own[was] = getattr(before[pipe.id] if is_outranked else pipe, was)
        pipes.append(stated | own)
    return {**data, "network": {**data["network"], "pipes": pipes}}


class ModelEditor:
    def __init__(self, path: Path, reading: Reading) -> None:
        self.path, self._file = path, TextFile(reading.bytes_of(path))
        sections, options = read_sections(reading.text_of(path), str(path), reading), Options()
        each_row(sections["OPTIONS"], options.read_option, reading)
        self._lines = {row.tokens[0]: row.place.line for row in sections["PIPES"]}
        self._keys: dict[str, tuple[int, Callable[[float], float]]] = {
            "length_m": (_LENGTH, options.metres),
            "inner_diameter_mm": (_DIAMETER, options.millimetres),
            LAWS[options.formula]: (_ROUGHNESS, options.roughness_mm if options.formula == "D-W" else float),
            "minor_loss_k": (_MINOR_LOSS, float),
        }
        """Those that a pipe's row holds, each with its column and with what brings it to our unit."""
        self.values: dict[str, dict[str, float]] = {}
        """The new figures, by pipe and key."""

    def take(self, edit: Edit) -> bool:
        """Return False for a change that a model has no place for."""
        is_held = edit.path[:2] == ("network", "pipes") and len(edit.path) == 4 and edit.path[3] in self._keys
        if is_held:
            self.values.setdefault(str(edit.path[2]), {})[str(edit.path[3])] = edit.new or 0
        return is_held

    def content(self) -> bytes:
        return self._file.encoded(spliced(self._file.text, map(self._row, self.values)))

    def _row(self, pipe: str) -> Splice:
        found = _ROW.match(self._file.text, self._file.start_of(self._lines[pipe]))
        assert found is not None
        row = found[0]
        for key, (column, to_ours) in self._keys.items():
            if key in self.values[pipe]:
                row = _with_word(row, column, _shortest(self.values[pipe][key], to_ours))
        return *found.span(), row


def _shortest(value: float, to_ours: Callable[[float], float]) -> str:
    """The fewest digits in the model's unit that are read as this value."""
    exact = value / to_ours(1000.0) * 1000
    texts = [decimal_text(round(exact, decimals)) for decimals in range(13)]
    return next((text for text in texts if to_ours(float(text)) == value), texts[-1])


def _with_word(row: str, column: int, text: str) -> str:
    """Columns that were lined up with spaces and zeros stay so, as far as there is room."""
    words = [*_WORD.finditer(row)]
    if len(words) < column:
        raise CannotKeep
    # A row may leave out its last figures, and go on with its status.
    if len(words) == column or as_number(words[column][0]) is None:
        end = words[column - 1].end()
        return f"{row[:end]} {text}{row[end:]}"
    start, end = words[column].span()
    if found := re.fullmatch(r"\d+\.(\d*0)", words[column][0]):
        whole, _, decimals = text.partition(".")
        text = f"{whole}.{decimals.ljust(len(found[1]), '0')}"
    spaces = len(row[end:]) - len(row[end:].lstrip(" "))
    if spaces > 1:
        return row[:start] + f"{text} ".ljust(end - start + spaces) + row[end + spaces :]
    return row[:start] + text + row[end:]
