"""A YAML or JSON file as one record."""

from pathlib import Path
from typing import NamedTuple

from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.documents.json_parser import parse_json
from auditor.reading.documents.yaml_parser import parse_yaml
from schemas.provenance import Fault, InputFile, Place


class Document(NamedTuple):
    root: Record
    file: InputFile
    faults: list[Fault]
    """Those that did not stop the reading."""


def read_document(path: Path, reading: Reading | None = None) -> Document:
    reading = reading or Reading(path)
    text, file = reading.text_of(path), reading.files[0]
    if not text.strip():
        raise refusal(Place(file.path, 1), "fault.empty")
    builder = (parse_json if path.suffix.lower() == ".json" else parse_yaml)(text, file.path)
    documents = [
        (root, place) for root, place in zip(builder.documents, builder.documents.places, strict=True) if root
    ]
    if not documents:
        raise refusal(Place(file.path, 1), "fault.empty")
    if len(documents) > 1:
        raise refusal(documents[1][1], "fault.second-document")
    root, place = documents[0]
    if not isinstance(root, Record):
        raise refusal(place, "fault.root-not-record")
    return Document(root, file, builder.faults)
