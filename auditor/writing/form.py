"""A design as YAML in which each key that is left blank has its meaning beside it."""

import json
import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from auditor.reading.checks.validation import models_in
from schemas.design import Design

_HEADER = (
    "# Fill in the blank keys, and run `irriaudit check` on this file. Until then each counts as not given.\n"
    "# This file does not remember a pack. If you chose one, give the same --pack to every command.\n"
)
_PLAIN = re.compile(r"(?!(?:null|Null|NULL)$)-?\w[\w./+-]*")
_HINTS = {"walls_mm": " A size of the catalogue needs none."}


def as_form(data: dict[str, Any]) -> str:
    return _HEADER + "".join(f"{line}\n" for line in _lines(data, Design))


def _scalar(value: object) -> str:
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def inline(value: Any) -> str:
    if isinstance(value, dict):
        return (
            "{"
            + ", ".join(
                f"{_scalar(key)}: {'' if each is None else inline(each)}" for key, each in value.items()
            )
            + "}"
        )
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    return "null" if value is None else _scalar(value)


def _blanks(value: Any) -> bool:
    if isinstance(value, dict):
        return any(each is None or _blanks(each) for each in value.values())
    return isinstance(value, list) and any(map(_blanks, value))


def _meaning(model: type[BaseModel], key: str) -> str:
    field = next((each for name, each in model.model_fields.items() if (each.alias or name) == key), None)
    if field is None:
        return ""
    choices = re.findall(r"'(\w+)'", str(field.annotation)) if "Literal" in str(field.annotation) else []
    choices = choices or ["true", "false"] * str(field.annotation).startswith("bool")
    return (
        (field.description or "")
        + _HINTS.get(key, "")
        + (f" One of: {', '.join(choices)}." if choices else "")
    )


def _lines(record: dict[str, Any], model: type[BaseModel]) -> Iterator[str]:
    """Settings and defaults come before the lists."""
    for key, value in sorted(record.items(), key=lambda item: isinstance(item[1], list)):
        field = model.model_fields.get(key)
        inner = next(models_in(field.annotation), model) if field else model
        if value is None:
            yield f"{key}:  # {_meaning(model, key)}".removesuffix("  # ")
        elif isinstance(value, dict) and (_blanks(value) or key == "network"):
            yield f"{key}:" + f"  # {_meaning(model, key)}" * (key in _HINTS)
            yield from (f"  {line}" for line in _lines(value, inner))
        elif isinstance(value, list) and value and any(isinstance(item, dict) for item in value):
            yield f"{key}:"
            yield from (f"  {line}" for line in _items(value, inner))
        else:
            yield f"{key}: {inline(value)}"


def _items(items: list[Any], model: type[BaseModel]) -> Iterator[str]:
    """A flat one to a line, under the meanings of the blanks."""
    yield from (f"- {inline(name)}" for name in items if not isinstance(name, dict))
    items = [item for item in items if isinstance(item, dict)]
    blank = dict.fromkeys(key for item in items for key, value in item.items() if value is None)
    yield from (f"# {key}: {_meaning(model, key)}" for key in blank)
    for item in items:
        if any(map(_blanks, item.values())):
            yield from (f"{'  ' if at else '- '}{line}" for at, line in enumerate(_lines(item, model)))
        else:
            yield f"- {inline(item)}"
