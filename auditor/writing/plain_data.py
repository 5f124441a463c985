"""Sets and compares the keys of a design that is held as plain data."""

from collections.abc import Iterator
from typing import Any

from schemas.design import FARM_KINDS

Path = tuple[str | int, ...]
"""In a list, a step is an id, a source's node, or an index."""
BY_ID = (
    "pipes",
    "nodes",
    "sources",
    "valves",
    "pumps",
    "air_vessels",
    "relief_valves",
    "anchors",
    "sections",
    *(kind.key for kind in FARM_KINDS),
)


def put(data: dict[str, Any], path: Path, value: object) -> None:
    """Whatever is not yet there on the way is made."""
    holder: Any = data
    for at, step in enumerate(path[:-1]):
        if isinstance(holder, list):
            holder = _element(holder, step, "node" if path[at - 1] == "sources" else "id")
            continue
        if holder.get(step) is None:
            holder[step] = [] if step in BY_ID else {}
        holder = holder[step]
    holder[path[-1]] = int(value) if isinstance(value, float) and value.is_integer() else value


def differences(old: Any, new: Any, path: Path = ()) -> Iterator[tuple[Path, Any, Any]]:
    """Each value that `put` changed or added, with the old one. A record added to a list comes whole."""
    if isinstance(new, dict) and isinstance(old, dict):
        for key, value in new.items():
            yield from differences(old.get(key), value, (*path, key))
    elif isinstance(new, list) and new and isinstance(new[0], dict):
        for at, item in enumerate(new):
            step = str(item.get("id", item.get("node"))) if path[-1] in BY_ID else at
            yield from differences(old[at] if old and at < len(old) else None, item, (*path, step))
    elif old != new:
        yield path, old, new


def _element(items: list[Any], step: str | int, key: str) -> Any:
    if isinstance(step, int):
        return items[step]
    found = next((item for item in items if str(item.get(key)) == step), None)
    if found is None:
        items.append(found := {key: step})
    return found
