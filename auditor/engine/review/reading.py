"""Reads a review file. A file of waivers is one too."""

from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from auditor.engine.pack import Pack, load_pack
from auditor.engine.waivers import placed_waivers, waiver_faults
from auditor.reading.checks.validation import validate
from auditor.reading.common.errors import InputError, suggestion
from auditor.reading.common.records import Record
from auditor.reading.documents.document import read_document
from schemas.provenance import Fault
from schemas.review import Review, ReviewFile

_ONCE_FOR_EACH = {"checklist": "clause", "evidence": "statement", "signatures": "role"}
_LISTS = (*_ONCE_FOR_EACH, "remarks")


def load_review(path: str | PathLike[str], pack: Pack | None = None) -> Review:
    """Raises `InputError` with every fault, such as a rule or a clause that the pack lacks."""
    root, file, faults = read_document(Path(path))
    parsed, schema_faults = validate(ReviewFile, root)
    pack = pack or load_pack()
    faults += [*schema_faults, *waiver_faults(root, pack), *_faults(root, pack)]
    if faults or parsed is None:
        raise InputError(faults)
    places = {name: tuple(record.place for record in root.records(name)) for name in _LISTS}
    return Review(parsed, placed_waivers(parsed.waivers, parsed.design, root, file), places)


def _faults(root: Record, pack: Pack) -> Iterator[Fault]:
    judged = [clause for clause, entry in pack.clauses.items() if entry.judgement]
    for answer in root.records("checklist"):
        if (clause := answer.text("clause")) and clause not in judged:
            yield answer.fault(
                "clause", "fault.unknown-clause", clause=clause, hint=suggestion(clause, judged)
            )
        if answer.text("answer") == "not_met" and not answer.text("comment"):
            yield answer.fault("answer", "fault.objection-unexplained")
    for name, key in _ONCE_FOR_EACH.items():
        first: dict[str, Record] = {}
        for record in root.records(name):
            if (value := record.text(key)) and first.setdefault(value, record) is not record:
                yield record.fault(key, "fault.decided-twice", name=value, line=first[value].place.line)
