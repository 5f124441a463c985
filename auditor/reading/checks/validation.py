"""Validates a record against a model, and turns pydantic's errors into faults with a place and a cause."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from auditor.reading.common.errors import closest, suggestion
from auditor.reading.common.records import Items, Record, as_number
from schemas.provenance import Fault, Place
from schemas.text import Text, say

Model = TypeVar("Model", bound=BaseModel)
Path = Sequence[str | int]

_BOUNDS = {"greater_than": "gt", "greater_than_equal": "ge", "less_than": "lt", "less_than_equal": "le"}
_CAUSES = {
    "float_parsing": "not-a-number",
    "float_type": "not-a-number",
    "decimal_parsing": "not-a-number",
    "decimal_type": "not-a-number",
    "finite_number": "not-finite",
    "int_parsing": "not-whole",
    "int_parsing_size": "not-whole",
    "int_type": "not-whole",
    "value_error": "not-a-date",
    "date_type": "not-a-date",
    "path_type": "not-text",
    "bool_parsing": "not-boolean",
    "bool_type": "not-boolean",
    "string_type": "not-text",
    "string_too_short": "no-value",
    "string_too_long": "text-too-long",
    "string_pattern_mismatch": "control-character",
    "model_type": "not-a-record",
    "dict_type": "not-a-record",
    "tuple_type": "not-a-list",
    "too_short": "empty-list",
    "too_long": "list-too-long",
}
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+")


def validate(model: type[Model], root: Record) -> tuple[Model | None, list[Fault]]:
    try:
        return model.model_validate(root), []
    except ValidationError as error:
        return None, [
            fault for each in error.errors(include_url=False) for fault in _faults(model, root, each)
        ]


def mend_misspelt_keys(model: type[BaseModel], root: Record) -> dict[str, object]:
    """Add the key that each unknown one was most likely meant to be, and return those with their values."""
    mended = {}
    try:
        model.model_validate(root)
    except ValidationError as error:
        for path in (each["loc"] for each in error.errors() if each["type"] == "extra_forbidden"):
            holder, key = _locate(root, path)[2], str(path[-1])
            if (meant := closest(key, _keys_at(model, path[:-1]))) and key in holder and meant not in holder:
                holder[meant] = mended[meant] = holder[key]
    return mended


def _faults(model: type[BaseModel], root: Record, error: ErrorDetails) -> Iterator[Fault]:
    path, kind = error["loc"], error["type"]
    place, label, holder, borrowed = _locate(root, path)
    key = str(path[-1]) if path else ""
    if borrowed or (kind == "too_short" and error["input"]):
        return  # reported at the defaults, or item by item
    if kind == "missing":
        known = _keys_at(model, path[:-1])
        if not any(closest(other, known) == key for other in holder if other not in known):
            yield Fault(place, say("fault.missing", key=key), label)
    elif kind == "extra_forbidden":
        yield Fault(
            place, _unknown_key(key, holder, _keys_at(model, path[:-1])), label.removesuffix(key)[:-1]
        )
    else:
        yield Fault(place, _cause(error), label)


def _unknown_key(key: str, holder: Record, known: list[str]) -> Text:
    keys = list(holder)
    before = keys[keys.index(key) - 1] if key in keys[1:] else ""
    if key.isdigit() and holder.get(key) is None and as_number(holder.get(before)) is not None:
        return say("fault.comma-splits-number", key=before, whole=holder[before], fraction=key)
    return say("fault.unknown-key", key=key, hint=suggestion(key, known))


def _cause(error: ErrorDetails) -> Text:
    kind, given, context = error["type"], error["input"], error.get("ctx", {})
    shown = _shown(given)
    if given is None:
        return say("fault.no-value")
    if error["loc"] == ("format",):
        return say("fault.format", value=shown)
    if kind in _BOUNDS:
        bound = context[_BOUNDS[kind]]
        if 0 < bound <= 1e-6 and (as_number(given) or 0) <= 0:
            return say("fault.greater_than", value=shown, bound=0)
        return say(f"fault.{kind}", value=shown, bound=float(bound))
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        return say("fault.not-a-choice", value=shown, choices=tuple(choices), hint=suggestion(shown, choices))
    if kind.endswith("_parsing") and _DECIMAL_COMMA.fullmatch(shown):
        return say("fault.decimal-comma", value=shown)
    if kind in _CAUSES:
        return say(f"fault.{_CAUSES[kind]}", value=shown, limit=context.get("max_length", 0))
    return say("fault.invalid", value=shown, reason=error["msg"])


def _shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "{…}" if isinstance(value, dict) else "[…]"
    text = str(value)
    return text if len(text) <= 60 else text[:60] + "…"


def _locate(root: Record, path: Path) -> tuple[Place, str, Record, bool]:
    """The place nearest to a path, the path as a user would write it, the last record on the way, and
    whether the way leads into defaults."""
    node: Any = root
    place, label, holder, borrowed = root.place, "", root, False
    for step in path:
        if isinstance(node, Record):
            holder, borrowed = node, borrowed or step in node.borrowed
            if step not in node:
                return node.place, label.lstrip("."), holder, borrowed
            place, label, node = node.place_of(str(step)), f"{label}.{step}", node[str(step)]
        elif isinstance(node, Items) and isinstance(step, int) and step < len(node):
            place, node = node.places[step], node[step]
            name = node.text("id") if isinstance(node, Record) else None
            label += f"[{_shown(name or step + 1)}]"
    return place, label.lstrip("."), holder, borrowed


def _keys_at(model: type[BaseModel], path: Path) -> list[str]:
    for step in path:
        if step in model.model_fields:
            model = next(models_in(model.model_fields[str(step)].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)
