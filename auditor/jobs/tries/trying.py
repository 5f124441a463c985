"""Makes checked changes in a design's own files, with the code that `fix` uses."""

import json
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from auditor.jobs.tries.checking import NEW_SOURCE, Asked, BadChanges, Checker
from auditor.reading.common.errors import InputError
from auditor.reading.common.records import Record
from auditor.reading.common.suffixes import DRAWINGS, MODELS
from auditor.reading.design import design_from, read_design
from auditor.remedies.carrying_out import with_changes_made
from auditor.study.kinds.registry import kinds_in
from auditor.writing.design_data import design_data
from auditor.writing.mended import MendedFiles, mended_files, own_suffix
from auditor.writing.mending.changes import NAME_KEYS
from auditor.writing.mending.proof import read_back
from auditor.writing.plain_data import Path as KeyPath
from schemas.design import Design
from schemas.finding import Change
from schemas.provenance import Fault
from schemas.text import Language, Text, say

_MARK = "-changed"


class Tried(NamedTuple):
    design: Design
    """As it was read back from the new files, which its provenance holds."""
    changes: list[Change]
    notes: list[Text]
    """What else follows from the changes, and what the files could not keep."""


def changed_name(path: Path, suffix: str) -> Path:
    """A file has this one name, however often it is changed."""
    return path.with_name(f"{path.stem.removesuffix(_MARK)}{_MARK}{suffix}".replace("#", "-"))


def tried(design: Design, root: Record, asked: Sequence[Asked], language: Language) -> Tried:
    """Raises `BadChanges`. Nothing is written to the disk."""
    design, root = _with_a_file_of_its_own(design, root)
    data = design_data(design, root)
    numbered = Checker(design, data, language).checked(asked)
    changes, start = [change for _, change in numbered], data
    if any(change.path[:3] == NEW_SOURCE for change in changes):
        start = {**data, "network": {**data["network"], "sources": [{}]}}
    new_data = with_changes_made(start, design, changes)
    try:
        new = design_from(new_data)
    except InputError as error:
        raise BadChanges([*_blamed(error.faults, new_data, numbered)]) from None
    if new.model_dump() == design_from(data).model_dump():
        raise BadChanges([(None, say("try.nothing-changed"))])
    files, notes = _mended(design, root, data, new_data)
    following = [note for kind in kinds_in(design) for note in kind.notes_on_change(design, new)]
    kept = [note for note in notes if note.key != "mended.new-file"]
    return Tried(read_back(files, [*files][-1], design), changes, [*following, *kept])


def _with_a_file_of_its_own(design: Design, root: Record) -> tuple[Design, Record]:
    """A drawing is never changed, so one that came alone gets a design that names it."""
    source = Path(design.provenance.files[0].path)
    if source.suffix.lower() not in DRAWINGS:
        return design, root
    text = f"format: 1\nnetwork:\n  pipes: {json.dumps(source.name, ensure_ascii=False)}\n"
    own = changed_name(source, ".yaml")
    return read_design(own, source.parent, {own.resolve(): text.encode()})


def _mended(design: Design, root: Record, old: dict[str, Any], new: dict[str, Any]) -> MendedFiles:
    source = Path(design.provenance.files[0].path)
    # A model that came alone stays alone for as long as it has a place for every change.
    if source.suffix.lower() in MODELS:
        try:
            alone = mended_files(design, root, old, new, changed_name(source, source.suffix), changed_name)
            if not alone.notes:
                return alone
        except InputError:
            pass
    return mended_files(design, root, old, new, changed_name(source, own_suffix(source)), changed_name)


def _blamed(
    faults: Sequence[Fault], data: dict[str, Any], numbered: Sequence[tuple[int, Change]]
) -> Iterator[tuple[int | None, Text]]:
    """Yield each fault of the changed design with the change that is nearest to it."""
    paths = [*_path_of_each_line(data, ())]
    numbers = {number for number, _ in numbered}
    is_source_new = any(change.path[:3] == NEW_SOURCE for _, change in numbered)
    only = numbers if len(numbers) == 1 else ()
    for fault in faults:
        at = paths[fault.place.line - 1] if fault.place and fault.place.line <= len(paths) else ()
        if at[:2] == NEW_SOURCE[:2] and is_source_new:
            at = (*NEW_SOURCE, *at[3:])
        of_the_key = (number for number, change in numbered if change.path == at)
        of_the_record = (number for number, change in numbered if change.path[:-1] in (at, at[:-1]))
        yield next(chain(of_the_key, of_the_record, only), None), fault.cause


def _path_of_each_line(value: Any, path: KeyPath) -> Iterator[KeyPath]:
    """`design_from` reads the data as JSON, with a line for each value and for each closing bracket."""
    yield path
    if isinstance(value, dict) and value:
        for key, inner in value.items():
            yield from _path_of_each_line(inner, (*path, key))
        yield path
    elif isinstance(value, list) and value:
        key = NAME_KEYS.get(tuple(map(str, path)))
        for at, item in enumerate(value):
            yield from _path_of_each_line(item, (*path, item.get(key, at) if key else at))
        yield path
