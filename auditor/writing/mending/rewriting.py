"""Makes the new files of a design from its old ones."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import Any

from auditor.reading.assembly import assemble, own_file
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.common.suffixes import MODELS, TEXT_TABLES, WORKBOOKS, drawing_and_layer
from auditor.reading.tables.grid import Grid
from auditor.reading.tables.inlining import sheet_key
from auditor.reading.tables.workbook import sheets_of
from auditor.reading.tables.workbook_design import SETTINGS
from auditor.writing.in_place import edited
from auditor.writing.mending.asides import beside_titles
from auditor.writing.mending.cells import SheetEdits
from auditor.writing.mending.changes import NAME_KEYS, Edit
from auditor.writing.mending.csv_file import edited_csv
from auditor.writing.mending.model_file import ModelEditor
from auditor.writing.mending.routing import Router
from auditor.writing.mending.table import TableEditor, cell_values, settings_edits, sheet_edits
from auditor.writing.mending.text_file import TextFile
from auditor.writing.plain_data import Path as KeyPath
from schemas.design import Design
from schemas.provenance import Place
from schemas.text import Text, say

Naming = Callable[[Path, str], Path]
"""From a table or a model and its new suffix, gives the path of its mended copy, which may replace it."""
_AROUND_A_MODEL = {
    False: "format: 1\nnetwork:\n  model:\n",
    True: '{\n "format": 1,\n "network": {\n  "model": ""\n }\n}\n',
}


class Rewriting:
    """Raises `CannotKeep` where a change has no place in the old files."""

    def __init__(self, design: Design, target: Path, naming: Naming | None = None) -> None:
        self._naming = naming or self._unused_name
        inputs = {Path(file.path).resolve(): file.content for file in design.provenance.files}
        self._source, self._target = Path(design.provenance.files[0].path), target
        # It is read again for the places of its values, and never from beyond the folder of its own files.
        self._reading = reading = Reading(self._source, _common_folder([*inputs]), inputs)
        self._typed, root = own_file(reading), assemble(reading)
        self._is_workbook = self._source.suffix.lower() in WORKBOOKS
        model = next((path for path in reading.references.values() if path.suffix.lower() in MODELS), None)
        self.router = Router(
            self._typed,
            root,
            reading,
            sheets_of(self._source, reading) if self._is_workbook else None,
            ModelEditor(model, reading) if model else None,
        )
        self._taken = {*inputs, target.resolve()}
        self._new_paths = {self._source.resolve(): target} if self._is_workbook else {}
        self.files: dict[Path, bytes] = {}
        self.notes: list[Text] = []

    def write(self, edits: Sequence[Edit]) -> None:
        """The target comes last among the files."""
        more, notes = beside_titles(edits, self._reading)
        self.router.send([*edits, *more])
        if (model := self.router.model) and model.values:
            self.files[self._new_path(model.path, model.path.suffix)] = model.content()
        books = defaultdict[Path, dict[str, SheetEdits]](dict)
        for (path, sheet), tables in self._tables_by_sheet().items():
            if self._is_workbook and path.resolve() == self._source.resolve():
                continue
            if path.suffix.lower() not in TEXT_TABLES:
                books[path][sheet] = sheet_edits(tables)
            elif (changed := sheet_edits(tables)).cells:
                content = edited_csv(self._reading.bytes_of(path), tables[0].grid, changed, tables[0].mark)
                self.files[self._new_path(path, path.suffix)] = content
        for path, sheets in books.items():
            if any(each.cells for each in sheets.values()):
                suffix = ".xlsm" if path.suffix.lower() == ".xlsm" else ".xlsx"
                self._write_workbook(path, self._new_path(path, suffix), sheets)
        if self._is_workbook:
            self._write_own_workbook()
        else:
            self._write_own_text()
        self.notes += notes

    def _tables_by_sheet(self) -> dict[tuple[Path, str], list[TableEditor]]:
        found = defaultdict(list)
        for table in self.router.tables.values():
            found[Path(table.grid.file), table.grid.sheet].append(table)
        return found

    def _new_path(self, path: Path, suffix: str) -> Path:
        new = self._new_paths[path.resolve()] = self._naming(path, suffix)
        self._taken.add(new.resolve())
        self.notes.append(say("mended.new-file", old=path.name, new=new.name))
        return new

    def _unused_name(self, path: Path, suffix: str) -> Path:
        """For the target `new.yaml`, `pipes.csv` becomes `new-pipes.csv`."""
        own = path.stem.removeprefix(f"{self._source.stem}-")
        stem = (self._target.stem if own == self._source.stem else f"{self._target.stem}-{own}").replace(
            "#", "-"
        )
        names = (self._target.with_name(stem + f"-{number}" * (number > 1) + suffix) for number in count(1))
        return next(each for each in names if each.resolve() not in self._taken)

    def _write_workbook(self, path: Path, new: Path, sheets: dict[str, SheetEdits]) -> None:
        from auditor.writing.mending.other_books import as_xlsx, is_xlsx
        from auditor.writing.mending.xlsx_file import edited_xlsx

        content = self._reading.bytes_of(path)
        if not is_xlsx(content):
            content = as_xlsx(content, str(path))
            self.notes.append(say("mended.values-only", old=path.name, new=new.name))
        self.files[new], notes = edited_xlsx(content, sheets, new.name, keep_macros=new.suffix == ".xlsm")
        self.notes += notes

    def _write_own_workbook(self) -> None:
        self.router.send(self._renamed_files())
        sheets = {
            sheet: sheet_edits(tables)
            for (path, sheet), tables in self._tables_by_sheet().items()
            if path.resolve() == self._source.resolve()
        }
        grids = sheets_of(self._source, self._reading)
        name = next((name for name in grids if sheet_key(name) in SETTINGS), SETTINGS[0])
        values = {key: value for edit in self.router.own for key, value in cell_values(edit, 0).items()}
        sheets[name] = settings_edits(grids.get(name, Grid("", name, [])), values)
        self._write_workbook(self._source, self._target, sheets)

    def _write_own_text(self) -> None:
        as_json = self._target.suffix.lower() == ".json"
        is_model = self._source.suffix.lower() in MODELS
        file = TextFile(
            _AROUND_A_MODEL[as_json].encode() if is_model else self._reading.bytes_of(self._source)
        )
        names = {edit.path: edit.new for edit in self._renamed_files(every=is_model)}
        # Records that add to a drawing stand in one list with its name.
        for path in {edit.path[:2] for edit in self.router.own} & NAME_KEYS.keys():
            if drawing_and_layer(name := self._typed.record(str(path[0])).text(str(path[-1])) or ""):
                names[path] = [names.get(path, name)]
        text = edited(file.text, names.items(), as_json=as_json)
        text = edited(text, ((edit.path, edit.new) for edit in self.router.own), as_json=as_json)
        self.files[self._target] = file.encoded(text)

    def _renamed_files(self, *, every: bool = False) -> Iterator[Edit]:
        """Name each of the design's files from the target's folder, by its new name if it has one."""
        folder, named = self._target.parent.resolve(), defaultdict(list)
        for (name, place), path in self._reading.references.items():
            named[place].append((name, path))
        for keys, text, place in _texts(self._typed, (), self._typed.place):
            for name, path in named.get(place, ()):
                new = self._new_paths.get(path.resolve(), path)
                is_right = (folder / name).resolve() == new.resolve() and not every
                if f"{text}#".replace("\\", "/").startswith(f"{name}#") and not is_right:
                    yield Edit(keys, text, _name_from(folder, new) + text[len(name) :])


def _common_folder(paths: Sequence[Path]) -> Path | None:
    try:
        return Path(os.path.commonpath([path.parent for path in paths]))
    except ValueError:  # they are on several drives
        return None


def _name_from(folder: Path, path: Path) -> str:
    whole = path.parent.resolve() / path.name
    return Path(os.path.relpath(whole, folder) if whole.drive == folder.drive else whole).as_posix()


def _texts(value: Any, path: KeyPath, place: Place) -> Iterator[tuple[KeyPath, str, Place]]:
    if isinstance(value, str):
        yield path, value.strip(), place
    elif isinstance(value, Record):
        for key, inner in value.items():
            yield from _texts(inner, (*path, key), value.place_of(key))
    elif isinstance(value, Items):
        name_key = NAME_KEYS.get(tuple(map(str, path)), "")
        for at, (item, own) in enumerate(zip(value, value.places, strict=True)):
            name = item.text(name_key) if isinstance(item, Record) else None
            yield from _texts(item, (*path, name or at), own)
