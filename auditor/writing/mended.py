"""The files of a mended design, kept as near as may be to those that the designer wrote."""

import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from auditor.reading.common.errors import InputError
from auditor.reading.common.records import Record
from auditor.reading.design import design_from, load_design
from auditor.writing.design_file import YAML, design_file
from auditor.writing.in_place import NotInText, edited
from auditor.writing.plain_data import differences
from schemas.design import Design
from schemas.text import Text, say


class MendedFiles(NamedTuple):
    files: dict[Path, bytes]
    """The target, and the new tables and model that it names."""
    notes: list[Text]
    """What could not be kept."""


def mended_files(
    design: Design, root: Record, old_data: dict[str, Any], new_data: dict[str, Any], target: Path
) -> MendedFiles:
    """`old_data` is the design as `design_data` gives it, and `new_data` is a mended copy of that."""
    changes = [(path, value) for path, _, value in differences(old_data, new_data)]
    if content := _line_by_line(design, design_from(new_data), changes, target):
        return MendedFiles({target: content}, [])
    is_yaml = Path(design.provenance.files[0].path).suffix.lower() in YAML and target.suffix.lower() in YAML
    return MendedFiles({target: design_file(new_data, target)}, [say("fix.written-whole")] * is_yaml)


def _line_by_line(old: Design, new: Design, changes: list[Any], target: Path) -> bytes | None:
    """The old file with only the changed values, if in its new place it reads as the new design."""
    source = old.provenance.files[0]
    kinds = {
        "yaml" if suffix in YAML else suffix
        for suffix in (Path(source.path).suffix.lower(), target.suffix.lower())
    }
    if len(kinds) > 1 or (changes and kinds == {".xlsx"}):
        return None
    try:
        content = (
            edited(source.content.decode(), changes, as_json=kinds == {".json"}).encode()
            if changes
            else source.content
        )
        # Files that it names must be found from the new one's folder too.
        beside = target.parent if len(old.provenance.files) > 1 else None
        with tempfile.NamedTemporaryFile(prefix=".", suffix=target.suffix, dir=beside, delete=False) as file:
            file.write(content)
        try:
            read = load_design(file.name)
        finally:
            Path(file.name).unlink()
    except (NotInText, InputError, UnicodeDecodeError, OSError):
        return None
    skipped = {"network": {"model", "model_hour", "pipe_overrides"}}
    return content if read.model_dump(exclude=skipped) == new.model_dump(exclude=skipped) else None
