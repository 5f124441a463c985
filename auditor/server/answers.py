"""What each action of the page gives. The working folder holds the design's files."""

import base64
import contextlib
import io
import json
import os
import zipfile
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from auditor.engine.comparing import compare
from auditor.jobs.job import Job
from auditor.jobs.maps import MAP_SUFFIXES, map_of_result
from auditor.reading.common.errors import refusal
from auditor.reading.common.extras import has_gis
from auditor.reading.common.records import Record
from auditor.reading.common.suffixes import DESIGN_KINDS, DRAWINGS
from auditor.reading.design import read_design
from auditor.reading.discovery import is_something_else
from auditor.reading.documents.saved_results import load_saved
from reports.attachments import Attachment
from reports.comparison import comparison_page
from reports.digest import digest_of
from reports.grouping import tally, verdict_reason
from reports.html import render_html
from reports.letter import letter_page
from reports.pdf import page_to_pdf, render_pdf
from reports.wording import Wording
from schemas.design import Design
from schemas.digest import Digest
from schemas.provenance import InputFile
from schemas.result import Result


def _files() -> list[Path]:
    return sorted(path for path in Path().rglob("*") if path.is_file())


def uploaded_design() -> tuple[Design, Record]:
    for suffixes in (*DESIGN_KINDS, DRAWINGS):
        found = [file for file in _files() if file.suffix.lower() in suffixes and not is_something_else(file)]
        if len(found) > 1:
            raise refusal(None, "serve.many-designs", names=tuple(file.as_posix() for file in found))
        if found:
            return read_design(found[0], Path())
    raise refusal(None, "serve.no-design")


def passed_over(words: Wording) -> list[str]:
    names = tuple(json.loads(Path("../.passed-over").read_text(encoding="utf-8")))
    return [words("serve.passed-over", names=names)] if names else []


def _verdict(result: Result, job: Job) -> dict[str, object]:
    return {"verdict": result.verdict, "headline": job.words(f"verdict.{result.verdict}")}


def files_left_out(result: Result, words: Wording) -> list[str]:
    """Name the files of the upload that the audit did not read."""
    used = {Path(each.path).resolve() for each in result.files}
    unused = tuple(file.as_posix() for file in _files() if file.resolve() not in used)
    return passed_over(words) + ([words("serve.unused", names=unused)] if unused else [])


def summary(result: Result, job: Job) -> dict[str, object]:
    """Return the verdict with its reasons, and which downloads make sense."""
    words = job.words
    return {
        **_verdict(result, job),
        "name": Path(result.files[0].path).stem,
        "lines": [verdict_reason(result, words), tally(result, words), *files_left_out(result, words)],
        "lacks": any(each.missing_key for each in result.findings),
        "located": has_gis() and bool(result.design.network and result.design.network.crs),
        "mendable": any(each.status == "fail" or each.missing_key == "anchors" for each in result.findings),
    }


def _audit(job: Job) -> bytes:
    result = job.audit(uploaded_design()[0], drawings=True)
    report = render_html(result, job.words.language, job.reports.style)
    return json.dumps({**summary(result, job), "report": report}).encode()


def _pdf(job: Job) -> bytes:
    return render_pdf(job.audit(uploaded_design()[0], drawings=True), job.words.language, job.reports.style)


def _letter(job: Job) -> bytes:
    result = job.audit(uploaded_design()[0], drawings=True)
    return page_to_pdf(letter_page(result, job.words.language, job.reports.style, on_screen=False))


def _word_letter(job: Job) -> bytes:
    from reports.word.letter import word_letter

    return word_letter(job.audit(uploaded_design()[0], drawings=True), job.words.language, job.reports.style)


def _map(suffix: str, job: Job) -> bytes:
    return map_of_result(
        job.audit(uploaded_design()[0], drawings=True), job.words.language, Path(f"map{suffix}")
    )


def _missing(job: Job) -> bytes:
    from auditor.jobs.forms import asking

    design, root = uploaded_design()
    return asking(design, root, Path(design.provenance.files[0].path).with_suffix(".xlsx"), job.pack)


def _fix(job: Job) -> bytes:
    from auditor.jobs.repair import repaired
    from auditor.writing.mended import own_suffix
    from auditor.writing.mending.proof import read_back

    design, root = uploaded_design()
    source = Path(design.provenance.files[0].path)
    target = source.with_name(f"{source.stem}-repaired{own_suffix(source)}")
    files, lines = repaired(job, design, root, target)
    written = read_back(files, target, design)
    name, content, result = target.name, files[target], job.audit(written, causes=False, shown=0)
    if len(files) > 1:
        name, content = f"{target.stem}.zip", _zipped(written.provenance.files)
    file = {"name": name, "content": base64.b64encode(content).decode()}
    return json.dumps({**_verdict(result, job), "lines": lines, **file}).encode()


def _zipped(files: Iterable[InputFile]) -> bytes:
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(os.path.relpath(file.path), file.content)
    return content.getvalue()


def _earlier(job: Job) -> Digest:
    with contextlib.chdir("../earlier"):
        files = _files()
        if len(files) == 1 and (saved := load_saved(files[0])) is not None:
            if len(saved) != 1:
                raise refusal(None, "fault.not-one-result", count=len(saved))
            return saved[0]
        return digest_of(job.audit(uploaded_design()[0], waive=False), job.words.language, inputs=True)


def _comparison(job: Job, *, on_screen: bool) -> tuple[str, list[Attachment]]:
    comparison = compare(
        _earlier(job), digest_of(job.audit(uploaded_design()[0]), job.words.language, inputs=True)
    )
    return comparison_page(
        comparison, job.words, job.reports.style, job.pack.identity.notices, on_screen=on_screen
    )


ANSWERS: dict[str, Callable[[Job], bytes]] = {
    "audit": _audit,
    "pdf": _pdf,
    "letter": _letter,
    "letter-docx": _word_letter,
    "missing": _missing,
    "fix": _fix,
    **{f"map-{suffix[1:]}": partial(_map, suffix) for suffix in MAP_SUFFIXES},
    "comparison": lambda job: json.dumps({"report": _comparison(job, on_screen=True)[0]}).encode(),
    "comparison-pdf": lambda job: page_to_pdf(*_comparison(job, on_screen=False)),
}
