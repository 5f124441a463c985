"""Settings from the command line, laid over those of irriaudit.toml."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import typer

from auditor.cli.console import clear_errors
from auditor.jobs.messages import tell
from auditor.jobs.public_url import read_public_url
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.files import decode, read_bytes
from auditor.reading.common.records import Record
from reports.wording import Wording
from schemas.provenance import Place
from schemas.settings import Settings
from schemas.text import Language

FILE = Path("irriaudit.toml")
_HARMLESS = {"format", "lang", "verbose", "strict", "jobs", "agency", "logo", "pdf", "html", "letter", "map"}
_SUFFIXES = {"letter": (".pdf", ".html", ".docx")}


@contextmanager
def configured(
    command: typer.Context, language: Language, config: Path | None, *, no_config: bool
) -> Iterator[Settings]:
    """A command's settings, under `clear_errors`: in `language` until the file has named its own."""
    with clear_errors(language):
        settings = _settings_of(command, config, no_config=no_config)
    with clear_errors(settings.lang):
        yield settings


def _settings_of(command: typer.Context, config: Path | None, *, no_config: bool) -> Settings:
    given = {
        name: value
        for name, value in command.params.items()
        if name in Settings.model_fields
        and getattr(command.get_parameter_source(name), "name", "") == "COMMANDLINE"
    }
    path = None if no_config else config or (FILE if FILE.is_file() else None)
    stored = _stored(path, named=config is not None) if path else {}
    if command.info_name != "check":
        # Another command has outputs of its own.
        stored = {
            name: value
            for name, value in stored.items()
            if name not in ("format", "pdf", "html", "letter", "map", "baseline")
        }
    settings = Settings(**(stored | given))
    if path:
        tell([Wording(settings.lang)("text.config", file=str(path))])
    return settings


def _stored(path: Path, *, named: bool) -> dict[str, Any]:
    record = _read(path)
    settings, faults = validate(Settings, record)
    if settings is None:
        raise InputError(faults)
    values = {name: getattr(settings, name) for name in record}
    # A file that merely lies in the folder may have come with a submission.
    if not named and (weighty := [name for name in values if not _is_harmless(name, values[name])]):
        raise refusal(
            record.place_of(weighty[0]), "fault.config-not-named", keys=tuple(weighty), file=str(path)
        )
    if settings.public_url is not None:
        read_public_url(settings.public_url, record.place_of("public_url"))
    moved = settings.within(path.parent)
    return {name: getattr(moved, name) for name in values}


def _is_harmless(name: str, value: Any) -> bool:
    if isinstance(value, Path):
        target = value.resolve()
        return (
            name in _HARMLESS
            and target.is_relative_to(Path.cwd().resolve())
            and (name == "logo" or target.suffix in _SUFFIXES.get(name, (f".{name}",)))
        )
    return name in _HARMLESS or not value


def _read(path: Path) -> Record:
    import tomllib

    text = decode(read_bytes(path)[0], str(path))[0]
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"at line (\d+)", str(error))
        place = Place(str(path), int(line[1]) if line else text.rstrip().count("\n") + 1)
        raise refusal(place, "fault.toml", reason=str(error)) from None
    record = Record(Place(str(path), 1))
    for key, value in data.items():
        found = re.search(rf"^[ \t\[\"']*{re.escape(key)}\b", text, re.MULTILINE)
        line_number = text.count("\n", 0, found.start()) + 1 if found else 1
        record.put(key.replace("-", "_"), value, Place(str(path), line_number))
    return record
