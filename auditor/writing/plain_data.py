"""Sets a key of a design that is held as plain data."""

from typing import Any

Path = tuple[str | int, ...]
"""In a list, a step is an id, a source's node, or an index."""
_LISTS = ("pipes", "nodes", "sources", "valves", "pumps", "air_vessels", "relief_valves", "anchors", "fields")


def put(data: dict[str, Any], path: Path, value: object) -> None:
    """Whatever is not yet there on the way is made."""
    holder: Any = data
    for at, step in enumerate(path[:-1]):
        if isinstance(holder, list):
            holder = _element(holder, step, "node" if path[at - 1] == "sources" else "id")
            continue
        if holder.get(step) is None:
            holder[step] = [] if step in _LISTS else {}
        holder = holder[step]
    holder[path[-1]] = value


def _element(items: list[Any], step: str | int, key: str) -> Any:
    if isinstance(step, int):
        return items[step]
    found = next((item for item in items if str(item.get(key)) == step), None)
    if found is None:
        items.append(found := {key: step})
    return found
