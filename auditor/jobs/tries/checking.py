"""Checks the changes that a browser sends, as any other input is checked."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property
from typing import Annotated, Any

from pydantic import BaseModel, Field, JsonValue, StrictInt, StrictStr, TypeAdapter, ValidationError

from auditor.jobs.tries.keys import WALLS, Key, key_at, of_a_pipe
from auditor.jobs.tries.pipes import pipes_of, resized
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.records import Record, as_number
from auditor.reading.tables.numbers import Ambiguous, Notation, tidied
from auditor.writing.plain_data import BY_ID, Path
from schemas.base import Strict
from schemas.design import Design
from schemas.finding import Change
from schemas.provenance import Place
from schemas.text import Language, Text, say

NEW_SOURCE = ("network", "sources", 0)
"""The source of a drawing that has none yet."""
_MOST_CHANGES, _LONGEST = 50_000, 200
_MAY_GROW = ("anchors", "valves", "relief_valves", "air_vessels")
_BY_INDEX = ("profile", "sizes", "curve")
_OTHER_LISTS = ("envelope", "shifts")
_BETWEEN_NUMBERS = re.compile(r"\s*;\s*|,?\s+")
_Typed = Annotated[str, Field(max_length=_LONGEST)]


class Asked(Strict):
    """One change: a `value` as a remark has it, typed `text`, or for a pipe another size or class."""

    path: Annotated[
        tuple[StrictInt | Annotated[StrictStr, Field(max_length=_LONGEST)], ...],
        Field(min_length=1, max_length=8),
    ]
    value: JsonValue = None
    text: _Typed | None = None
    outer: _Typed = ""
    bore: _Typed = ""
    class_atm: _Typed = ""


class BadChanges(Exception):
    """Each cause comes with the number of its change, counted from 0, or with None."""

    def __init__(self, causes: Sequence[tuple[int | None, Text]]) -> None:
        self.causes = causes
        super().__init__(causes)


def read_changes(content: bytes) -> list[Asked]:
    try:
        return TypeAdapter(Annotated[list[Asked], Field(max_length=_MOST_CHANGES)]).validate_json(content)
    except ValidationError:
        raise BadChanges([(None, say("try.malformed"))]) from None


class Checker:
    def __init__(self, design: Design, data: Mapping[str, Any], language: Language) -> None:
        self._design, self._data = design, data
        self._notation = Notation((), "," if language == "el" else ".")
        self._lists: dict[int, dict[str | None, Any]] = {}

    def checked(self, asked: Sequence[Asked]) -> list[tuple[int, Change]]:
        """Return the changes, each with the number of what asked for it. Raises `BadChanges`."""
        changes, causes = list[tuple[int, Change]](), list[tuple[int | None, Text]]()
        for number, each in enumerate(asked):
            try:
                changes += ((number, change) for change in self._changes(each))
            except InputError as error:
                causes += ((number, fault.cause) for fault in error.faults)
        if causes:
            raise BadChanges(causes)
        return changes

    @cached_property
    def _pipes(self) -> dict[Path, Any]:
        return pipes_of(self._design)

    def _changes(self, asked: Asked) -> Iterator[Change]:
        path = asked.path
        if path in self._pipes:
            typed = {
                "outer_diameter_mm": asked.outer,
                "inner_diameter_mm": asked.bore,
                "class_atm": asked.class_atm,
            }
            outer, bore, atm = (
                self._typed(of_a_pipe(name), text) if text else None for name, text in typed.items()
            )
            yield from resized(path, self._pipes[path], outer, bore, atm)
            return
        key = self._key(path)
        if key.takes == "records" and asked.text is None:
            yield from self._records(path, asked.value)
        elif asked.text is None:
            yield Change(path, _valid(key, asked.value))
        elif asked.text:
            yield Change(path, self._typed(key, asked.text))

    def _records(self, path: Path, records: object) -> Iterator[Change]:
        """A remark that adds a record gives the whole list."""
        if not isinstance(records, list) or not all(isinstance(each, dict) for each in records):
            raise refusal(None, "try.malformed")
        whole = []
        for record in records:
            name = record.get("id")
            if not isinstance(name, str):
                raise refusal(None, "try.malformed")
            own = {key: value for key, value in record.items() if key != "id" and value is not None}
            whole.append({"id": name} | {key: _valid(self._key((*path, name, key)), own[key]) for key in own})
        yield Change(path, whole)

    def _key(self, path: Path) -> Key:
        if (key := key_at(path)) is None or not self._is_in_the_design(path):
            raise refusal(None, "try.no-such-key", path=".".join(map(str, path)))
        return key

    def _is_in_the_design(self, path: Path) -> bool:
        if path[0] == "network" and "network" not in self._data:
            return False
        if path[:2] == WALLS:
            return isinstance(path[2], str) and as_number(path[2]) in self._bores
        if path[:3] == NEW_SOURCE and "sources" not in self._data["network"]:
            return True
        return self._has_holder(path)

    def _has_holder(self, path: Path) -> bool:
        """Return whether the record that holds the last key of the path exists or may be made."""
        holder: Any = self._design
        steps = iter(path[:-1])
        for name in map(str, steps):
            # A record of settings that is not there yet is made, but a list has only its own elements.
            holder = getattr(holder, name, None)
            if name in _BY_INDEX:
                if not isinstance(at := next(steps), int) or not 0 <= at < len(holder or ()):
                    return False
                holder = holder[at]
            elif name in (*BY_ID, "regulators"):
                if not isinstance(element := next(steps), str):
                    return False
                if (holder := self._by_id(holder or ()).get(element)) is None and name not in _MAY_GROW:
                    return False
            elif isinstance(holder, tuple) or name in _OTHER_LISTS:
                return False
        return True

    @cached_property
    def _bores(self) -> set[float]:
        return {pipe.inner_diameter_mm for pipe in self._pipes.values() if pipe.inner_diameter_mm}

    def _by_id(self, records: tuple[Any, ...]) -> dict[str | None, Any]:
        if id(records) not in self._lists:
            self._lists[id(records)] = {getattr(each, "id", None): each for each in records}
        return self._lists[id(records)]

    def _typed(self, key: Key, text: str) -> Any:
        if key.takes == "records":
            raise refusal(None, "fault.not-a-list", value=text)
        if key.takes == "numbers":
            return _valid(key, [*map(self._number, _BETWEEN_NUMBERS.split(text))])
        return _valid(key, self._number(text) if key.takes == "number" else text)

    def _number(self, text: str) -> str:
        try:
            return self._notation.plain(tidied(text))
        except Ambiguous:
            raise refusal(None, "try.either-way", text=text, whole=re.sub("[.,]", "", text)) from None


def _valid(key: Key, value: object) -> object:
    """Return the value as the schema reads it."""
    if value is None:
        raise refusal(None, "fault.no-value")
    # A file's values come as text. Given as they are, `true` would count as the number 1.
    text = [*map(str, value)] if isinstance(value, list) else str(value)
    try:
        read = _adapter(key.model, key.name).validate_python(text)
    except ValidationError:
        (record := Record(Place("", 1)))[key.name] = text
        faults = [each for each in validate(key.model, record)[1] if each.cause.key != "fault.missing"]
        raise InputError(faults or refusal(None, "try.malformed").faults) from None
    return [*read] if isinstance(read, tuple) else read


@cache
def _adapter(model: type[BaseModel], name: str) -> TypeAdapter[Any]:
    return TypeAdapter(model.model_fields[name].rebuild_annotation(), config={"allow_inf_nan": False})
