"""Audits one upload, in a process of its own, and leaves the answer in the upload's folder."""

import json
import os
import sys
from pathlib import Path

from auditor.jobs.job import Job, collect_seldom
from auditor.reading.common.errors import InputError, refusal
from auditor.reading.common.suffixes import DESIGN_KINDS
from auditor.reading.design import load_design
from auditor.reading.discovery import is_something_else
from reports.grouping import tally, verdict_reason
from reports.html import render_html
from reports.pdf import ReportError, render_pdf
from reports.wording import Wording
from schemas.settings import Settings

_MOST_FAULTS = 200
_MEMORY_BYTES = 3 * 2**30


def _design_among(files: list[Path]) -> Path:
    for suffixes in DESIGN_KINDS:
        found = [file for file in files if file.suffix.lower() in suffixes and not is_something_else(file)]
        if len(found) > 1:
            raise refusal(None, "serve.many-designs", names=tuple(map(str, found)))
        if found:
            return found[0]
    raise refusal(None, "serve.no-design")


def _answer(kind: str, job: Job) -> bytes:
    files = sorted(path for path in Path().iterdir() if path.is_file())
    result = job.audit(load_design(_design_among(files), confine_to="."), drawings=True)
    words, style = job.words, job.reports.style
    if kind == "pdf":
        return render_pdf(result, words.language, style)
    unused = tuple(str(file) for file in files if file not in {Path(each.path) for each in result.files})
    answer = {
        "verdict": result.verdict,
        "name": Path(result.files[0].path).stem,
        "headline": words(f"verdict.{result.verdict}"),
        "lines": [verdict_reason(result, words), tally(result, words)]
        + ([words("serve.unused", names=unused)] if unused else []),
        "report": render_html(result, words.language, style),
    }
    return json.dumps(answer).encode()


def main(kind: str, options: str, folder: str) -> int:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    settings = Settings.model_validate_json(options)
    words = Wording(settings.lang)
    collect_seldom()
    os.chdir(folder)
    try:
        Path(".answer").write_bytes(_answer(kind, Job(settings)))
        return 0
    except InputError as error:
        faults = [words.fault(fault) for fault in error.faults[:_MOST_FAULTS]]
        more = len(error.faults) - len(faults)
        faults += [words("list.and-more", items="…", count=more)] if more else []
    except ReportError as error:
        faults = [words.text(error.cause)]
    Path(".answer").write_text(json.dumps({"faults": faults}), encoding="utf-8")
    return 2


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
