"""Results that `--format json` wrote earlier."""

import json
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from auditor.reading.common.errors import refusal
from auditor.reading.common.files import decode, read_bytes
from schemas.design import FormatVersion
from schemas.digest import Digest, Entry, Remark, RuleNote
from schemas.finding import STATUSES, Change
from schemas.provenance import Place
from schemas.result import Verdict

_LARGEST = 2**30


class _Design(BaseModel):
    file: str
    sha256: str
    revision: str | None = None
    inputs: dict[str, Any] | None = None


class _Pack(BaseModel):
    name: str
    sha256: str


class _Cause(BaseModel):
    message: str
    clears: tuple[tuple[str, str], ...]


class _Change(BaseModel):
    path: tuple[str | int, ...]
    value: Any


class _Remark(BaseModel):
    number: int
    message: str
    findings: tuple[tuple[str, str], ...]
    title: str = ""
    request: str = ""
    changes: list[_Change] = []


class _Saved(BaseModel):
    model_config = ConfigDict(defer_build=True)

    format: FormatVersion
    verdict: Verdict
    strict: bool
    design: _Design
    pack: _Pack
    rules: list[dict[str, Any]]
    findings: list[dict[str, Any]]
    causes: list[_Cause] = []
    remarks: list[_Remark] | None = None


def load_saved(path: Path) -> list[Digest] | None:
    """None if the file is no saved result. Designs that could not be read at the time are left out."""
    if path.suffix.lower() != ".json":
        return None
    place = Place(str(path), 1)
    try:
        data = json.loads(decode(read_bytes(path, _LARGEST)[0], str(path))[0])
    except (ValueError, RecursionError):
        return None  # the reader of designs names the line
    items = data if isinstance(data, list) else [data]
    if not items or not all(isinstance(item, dict) and "findings" in item for item in items):
        return None
    try:
        return [_digest(_Saved.model_validate(item)) for item in items if "faults" not in item]
    except ValidationError as error:
        where = ".".join(map(str, error.errors()[0]["loc"]))
        raise refusal(place, "fault.damaged-result", key=where) from None
    except KeyError as error:
        raise refusal(place, "fault.damaged-result", key=str(error.args[0])) from None


def _entry(finding: dict[str, Any]) -> list[Any]:
    required = [finding[name] for name in Entry._fields if name not in Entry._field_defaults]
    return [*required, finding.get("breaches"), finding.get("more_breaches", False)]


def _digest(saved: _Saved) -> Digest:
    finite = ConfigDict(allow_inf_nan=False)
    notes = TypeAdapter(list[RuleNote]).validate_python(
        [[rule[name] for name in RuleNote._fields] for rule in saved.rules]
    )
    entries = TypeAdapter(tuple[Entry, ...], config=finite).validate_python([*map(_entry, saved.findings)])
    rules, design = {note.rule: note for note in notes}, saved.design
    return Digest(
        design.file,
        design.sha256,
        design.revision,
        saved.pack.name,
        saved.pack.sha256,
        saved.strict,
        saved.verdict,
        {status: sum(entry.status == status for entry in entries) for status in STATUSES},
        {entry.rule: rules[entry.rule] for entry in entries},
        entries,
        design.inputs,
        _remarks(saved),
    )


def _remarks(saved: _Saved) -> tuple[Remark, ...]:
    """The letters of earlier releases numbered the causes."""
    if saved.remarks is None:
        return tuple(Remark(number, each.message, each.clears) for number, each in enumerate(saved.causes, 1))
    return tuple(
        Remark(
            each.number,
            each.message,
            each.findings,
            each.title,
            each.request,
            tuple(Change(change.path, change.value) for change in each.changes),
        )
        for each in saved.remarks
    )
