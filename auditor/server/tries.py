"""What the page needs to answer missing keys and to try changes."""

import base64
import io
import json
import os
import zipfile
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, get_args

from pydantic_core import to_jsonable_python

from auditor.engine.waivers import Reviewed, is_meant_for
from auditor.jobs.job import Job
from auditor.jobs.tries.checking import BadChanges, read_changes
from auditor.jobs.tries.describing import described, designers_part, request_of
from auditor.jobs.tries.form import form_of
from auditor.jobs.tries.keys import capitalised, kind_of_list
from auditor.jobs.tries.pipes import catalogue, pipes_of, present
from auditor.jobs.tries.trying import tried
from auditor.reading.common.records import Record
from auditor.server.answers import uploaded_design
from auditor.server.folder import CHANGES
from auditor.writing.plain_data import Path as KeyPath
from reports.wording import Wording
from schemas.design import Design
from schemas.finding import Finding
from schemas.provenance import InputFile
from schemas.result import Result
from schemas.text import Language, Text, say


def changed(job: Job, design: Design, root: Record, changes: bytes) -> dict[str, Any]:
    """Return the changed design as one file, or else why each change was refused."""
    try:
        done = tried(design, root, read_changes(changes), job.words.language)
    except BadChanges as error:
        causes = dict.fromkeys((number, job.words.text(cause)) for number, cause in error.causes)
        return {"refused": [{"change": number, "cause": cause} for number, cause in causes]}
    name, content = as_one_file(done.design.provenance.files)
    notes = [*done.notes, *_lost_waivers(job, design, done.design)]
    # The page keeps these lines, and may be asked for the other language later.
    wordings = [Wording(language, job.pack.words) for language in get_args(Language)]
    return {
        "name": name,
        "content": base64.b64encode(content).decode(),
        "lines": {words.language: described(done.changes, design, words) for words in wordings},
        "notes": {words.language: [*map(words.text, notes)] for words in wordings},
    }


def as_one_file(files: Sequence[InputFile]) -> tuple[str, bytes]:
    """Return the name and content of a design's only file, or of a zip with all of them."""
    first = Path(files[0].path)
    if len(files) == 1:
        return first.name, files[0].content
    # The folders above them are left out, or each change would add one.
    top = os.path.commonpath([Path(file.path).resolve().parent for file in files])
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for path, each in {Path(file.path).resolve(): file.content for file in files}.items():
            archive.writestr(path.relative_to(top).as_posix(), each)
    return f"{first.stem}.zip", content.getvalue()


def _lost_waivers(job: Job, old: Design, new: Design) -> list[Text]:
    before, after = Reviewed.of(old), Reviewed.of(new)
    names = {waiver.design for waiver, _ in (job.waivers.entries if job.waivers else ())}
    return [
        say("try.waivers-lost", name=name)
        for name in sorted(filter(None, names))
        if is_meant_for(name, before) and not is_meant_for(name, after)
    ]


def change(job: Job) -> bytes:
    """Answer the route `change`."""
    sent = Path("..", CHANGES)
    return json.dumps(changed(job, *uploaded_design(), sent.read_bytes() if sent.exists() else b"")).encode()


def questions(job: Job) -> bytes:
    """Answer the route `questions`."""
    return json.dumps(form_of(*uploaded_design(), job.pack, job.words)).encode()


def for_the_desk(result: Result, words: Wording) -> dict[str, Any]:
    """Return what can be tried on the audited design, and its findings in brief, to compare them by."""
    design = result.design
    pipes = pipes_of(design)
    stocks = {path: json.dumps(present(pipe)) for path, pipe in pipes.items()}
    numbers = {stock: number for number, stock in enumerate(dict.fromkeys(stocks.values()))}
    materials = {getattr(pipe, "material", None) or "" for pipe in pipes.values()}
    lacking = {each.missing_key for each in result.findings if each.missing_key}
    return {
        "requests": {
            remark.number: {
                "changes": [
                    {"path": path, "value": to_jsonable_python(value)}
                    for path, value in request_of(remark, result.plan)
                ],
                "designers": described(designers_part(remark, result.plan, design), design, words),
            }
            for remark in result.remarks
            if remark.changes
        },
        "pipes": [[path, _pipe_name(path, words), numbers[stock]] for path, stock in stocks.items()],
        "stocks": [*map(json.loads, numbers)],
        "catalogues": {material: sizes for material in sorted(materials) if (sizes := catalogue(material))},
        "lacking": {key: capitalised(words.key_name(key)) for key in sorted(lacking)},
        "verdict": result.verdict,
        "rules": {
            summary.info.id: {"title": words.title(summary.info.id), **_in_brief(summary.findings)}
            for summary in result.rules
        },
    }


def _pipe_name(path: KeyPath, words: Wording) -> str:
    if path[0] == "network":
        return capitalised(f"{words('kind.pipe')} {path[2]}")
    holder = capitalised(f"{words(f'kind.{kind_of_list(path[0])}')} {path[1]}")
    return words("try.part-of", holder=holder, part=words.get(f"try.tube.{path[2]}", str(path[2])))


def _in_brief(findings: Sequence[Finding]) -> dict[str, Any]:
    """Return the subjects by status, and by how much each bound is missed."""
    subjects, missed = defaultdict(list), {}
    for finding in findings:
        subjects[finding.status].append(name := f"{finding.kind} {finding.subject}")
        if finding.breaches:
            missed[name] = {f"{each.bound} {each.at}": each.excess for each in reversed(finding.breaches)}
    return {"subjects": subjects, "missed": missed}
