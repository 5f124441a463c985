"""A record as the cells of a row, under dotted keys."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any


def flat_keys(record: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            value = {str(number): item for number, item in enumerate(value, 1)}
        if value == {} and key == "pump":
            value = {"running": 1}  # an empty record has no cell, and the source would lose its pump
        if isinstance(value, dict):
            yield from flat_keys(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def list_text(items: Iterable[object]) -> str:
    return "; ".join(map(_item, items))


def _item(value: object) -> str:
    text = str(value)
    return '"' + text.replace('"', '""') + '"' if set(text) & set(',;"') else text
