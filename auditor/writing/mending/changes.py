"""What differs between a design and its mended copy, both held as plain data."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from auditor.writing.plain_data import Path
from schemas.design import TABLES

NAME_KEYS = {
    table.path: key
    for name, table in TABLES.items()
    if (key := "node" if name == "sources" else "id") in table.model.model_fields
}
"""By the path of a list: the key that names its records. Those of other lists go by their index."""


class CannotKeep(Exception):
    """A change cannot be made in the file as the designer wrote it."""


class Edit(NamedTuple):
    """None stands for a key or a record that is not there."""

    path: Path
    old: Any
    new: Any


def edits_between(old: Any, new: Any, path: Path = ()) -> Iterator[Edit]:
    """A record that is added to a list, or taken from it, comes whole."""
    if old == new:
        return
    if _is_records(old) or _is_records(new):
        before, after = _by_step(old, path), _by_step(new, path)
        for step in before | after:
            if step in before and step in after:
                yield from edits_between(before[step], after[step], (*path, step))
            else:
                yield Edit((*path, step), before.get(step), after.get(step))
    elif isinstance(new, dict) and (new or old):
        for key in (old or {}) | new:
            yield from edits_between((old or {}).get(key), new.get(key), (*path, key))
    elif isinstance(old, dict) and any(table.path[: len(path)] == path for table in TABLES.values()):
        yield from edits_between(old, {}, path)
    else:
        yield Edit(path, old, new)


def _is_records(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _by_step(records: list[Any] | None, path: Path) -> dict[str | int, Any]:
    key = NAME_KEYS.get(tuple(map(str, path)))
    return {str(record[key]) if key else at: record for at, record in enumerate(records or ())}
