"""Finds the designs in a folder."""

import os
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from auditor.reading.common.errors import InputError, closest, refusal
from auditor.reading.common.files import decode, read_bytes
from auditor.reading.common.suffixes import DESIGN_KINDS, DOCUMENTS
from auditor.reading.documents.document import read_document
from schemas.design import KINDS
from schemas.provenance import Place

_OF_A_DESIGN = (*(kind.key for kind in KINDS), "nodes", "pipes")


def candidates(folder: Path, exclude: Sequence[str] = ()) -> list[Path]:
    """Without hidden files and folders, or the lock files of office programs."""
    return [
        path
        for path in _walk(folder, set())
        if any(path.suffix.lower() in kind for kind in DESIGN_KINDS)
        and not any(_matches(path.relative_to(folder), path, pattern) for pattern in exclude)
    ]


def _walk(folder: Path, seen: set[Path]) -> Iterator[Path]:
    seen.add(folder.resolve())
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise refusal(Place(str(folder), 1), "fault.unreadable", reason=error.strerror) from None
    for path in paths:
        if path.name.startswith((".", "~$")):
            continue
        if not path.is_dir():
            yield path
        elif path.resolve() not in seen:
            yield from _walk(path, seen)


def _matches(within: Path, path: Path, pattern: str) -> bool:
    names = (*within.parts, *(each.as_posix() for each in (within, *within.parents, path, *path.parents)))
    return any(fnmatchcase(name, pattern.replace(os.sep, "/").rstrip("/")) for name in names)


def is_something_else(path: Path) -> bool:
    """True only of a file that reads well and is plainly no design. A broken design must be reported."""
    from auditor.reading.documents.saved_results import load_saved

    if path.suffix.lower() not in DOCUMENTS:
        return False
    try:
        if load_saved(path) is not None:
            return True
        keys = read_document(path).root.keys()
    except InputError:
        return _is_sound_and_foreign(path)
    if "services" in keys and "network" not in keys:
        return True  # Docker Compose, whose `networks` is no slip
    if any(closest(key, _OF_A_DESIGN) for key in keys):
        return False
    return bool(keys & {"waivers", "extends", "rules", "checklist", "signatures"}) or not keys & {
        "format",
        "project",
        "water",
        "friction",
    }


def _is_sound_and_foreign(path: Path) -> bool:
    """Several documents, a list or tags of its own: good syntax, with nothing of a design near the top."""
    import json

    import yaml

    try:
        text = decode(read_bytes(path)[0], str(path))[0]
        if path.suffix.lower() == ".json":
            data = json.loads(text)
            tops = data if isinstance(data, list) else [data]
            keys = {key for each in tops if isinstance(each, dict) for key in each}
        else:
            roots = [*yaml.compose_all(text, yaml.BaseLoader)]
            tops = [
                each
                for root in roots
                for each in (root.value if isinstance(root, yaml.SequenceNode) else [root])
            ]
            keys = {
                key.value
                for each in tops
                if each.id == "mapping"
                for key, _ in each.value
                if key.id == "scalar"
            }
    except (InputError, ValueError, RecursionError, yaml.YAMLError):
        return False
    is_empty = not tops and path.suffix.lower() != ".json"
    slips = keys - {"networks"} if "services" in keys else keys
    return not is_empty and not any(closest(key, (*_OF_A_DESIGN, "water")) for key in slips)
