"""The files of a mended design, kept as near as may be to those that the designer wrote."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.records import Record
from auditor.reading.common.suffixes import DRAWINGS, MODELS, WORKBOOKS
from auditor.reading.design import design_from
from auditor.writing.design_file import DESIGN_SUFFIXES, YAML, design_file
from auditor.writing.mending.changes import CannotKeep, Edit, edits_between
from auditor.writing.mending.model_file import as_a_model_states_it
from auditor.writing.mending.proof import follows_from_the_run, mismatches, read_back
from auditor.writing.mending.rewriting import Naming, Rewriting
from schemas.design import Design
from schemas.text import Text, say


class MendedFiles(NamedTuple):
    files: dict[Path, bytes]
    """The new tables and model, and last the target, which names them."""
    notes: list[Text]
    """Which files are new, and what could not be kept."""


def target_suffixes(design: Design) -> tuple[str, ...]:
    """The kinds of file that this design can be written as once it is mended."""
    return (*DESIGN_SUFFIXES, *MODELS) if _files(design, MODELS) else DESIGN_SUFFIXES


def own_suffix(source: Path) -> str:
    """The kind of file that is nearest to a design's own, and can be written."""
    suffix = source.suffix.lower()
    return suffix if suffix in DESIGN_SUFFIXES else ".xlsx" if suffix in WORKBOOKS else ".yaml"


def mended_files(
    design: Design,
    root: Record,
    old_data: dict[str, Any],
    new_data: dict[str, Any],
    target: Path,
    naming: Naming | None = None,
) -> MendedFiles:
    """`old_data` is the design as `design_data` gives it, and `new_data` is a mended copy of that."""
    source, suffix = Path(root.place.file).suffix.lower(), target.suffix.lower()
    if suffix in MODELS or _can_be_edited(source, suffix):
        try:
            return _in_own_files(design, old_data, new_data, target, naming)
        except (CannotKeep, InputError):
            if suffix in MODELS:
                raise refusal(None, "mended.no-model", file=str(target)) from None
    why = "mended.written-whole" if _can_be_edited(source, suffix) else "mended.other-format"
    return MendedFiles(
        {target: design_file(new_data, target)}, [say(why, file=target.name), *_losses(design)]
    )


def _can_be_edited(source: str, target: str) -> bool:
    if target == ".xlsx":
        return source in WORKBOOKS
    return source in (*MODELS, *(YAML if target in YAML else (target,)))


def _files(design: Design, suffixes: tuple[str, ...]) -> list[str]:
    paths = (Path(file.path) for file in design.provenance.files)
    return [path.name for path in paths if path.suffix.lower() in suffixes]


def _in_own_files(
    design: Design,
    old_data: dict[str, Any],
    new_data: dict[str, Any],
    target: Path,
    naming: Naming | None = None,
) -> MendedFiles:
    wanted = design_from(new_data)
    if _files(design, MODELS) and (stated := as_a_model_states_it(new_data, design, wanted)) != new_data:
        new_data, wanted = stated, design_from(stated)
    rewriting, edits = Rewriting(design, target, naming), [*edits_between(old_data, new_data)]
    if target.suffix.lower() in MODELS:
        return _model_alone(design, rewriting, edits, target)
    rewriting.write(edits)
    notes, model = rewriting.notes, rewriting.router.model
    differing = [*mismatches(read_back(rewriting.files, target, design), wanted)]
    if differing and not (model and model.values and all(map(follows_from_the_run, differing))):
        raise CannotKeep
    notes += [say("mended.run-differs")] * bool(differing)
    if edits and (drawings := _files(design, DRAWINGS)):
        notes.append(say("mended.drawing-unchanged", files=tuple(drawings), file=target.name))
    return MendedFiles(rewriting.files, notes)


def _model_alone(design: Design, rewriting: Rewriting, edits: list[Edit], target: Path) -> MendedFiles:
    """What a model has no place for is left out, and named."""
    if (model := rewriting.router.model) is None:
        raise CannotKeep
    left_out = Counter(_key_of(edit) for edit in edits if not model.take(edit))
    files = {target: model.content()}
    network = read_back(files, target, design).network
    read = {pipe.id: pipe for pipe in network.pipes} if network else {}
    for pipe, values in model.values.items():
        if any(abs((getattr(read[pipe], key) or 0) - value) > 1e-3 * value for key, value in values.items()):
            raise CannotKeep
    source = Path(design.provenance.files[0].path)
    notes = [say("mended.model-alone", file=target.name, old=source.name)] * (source != model.path)
    if left_out:
        keys = tuple(f"`{key}` ({count})" for key, count in left_out.items())
        notes.append(say("mended.not-in-model", file=target.name, keys=keys))
    return MendedFiles(files, notes)


def _key_of(edit: Edit) -> str:
    """`pipes.class_atm` for the class of any pipe, and `anchors` for a whole anchor."""
    path = edit.path[1:] if edit.path[0] == "network" else edit.path
    return ".".join(
        map(str, path[:-1] if isinstance(edit.new or edit.old, dict) else path[:-1][:1] + path[-1:])
    )


def _losses(design: Design) -> Iterator[Text]:
    """What the old files have, and a design that is written whole has not."""
    provenance = design.provenance
    own = Path(provenance.files[0].path)
    if own.suffix.lower() in YAML and b"#" in provenance.files[0].content:
        yield say("mended.lost-comments", file=own.name)
    for name in _files(design, WORKBOOKS):
        yield say("mended.lost-look", file=name)
    if sheets := [note.params["name"] for note in provenance.notes if note.key == "assume.sheet-skipped"]:
        yield say("mended.lost-sheets", sheets=tuple(sheets))
    for table in provenance.tables:
        where = (
            say("table.sheet-of", sheet=table.sheet, file=Path(table.file).name)
            if table.sheet
            else Path(table.file).name
        )
        if columns := tuple(column.heading for column in table.columns if column.skipped):
            yield say("mended.lost-columns", where=where, columns=columns)
        if table.skipped_rows:
            yield say("mended.lost-rows", where=where)
    for name in _files(design, MODELS):
        yield say("mended.lost-model", file=name)
    if drawings := _files(design, DRAWINGS):
        yield say("mended.lost-drawing", files=tuple(drawings))
