"""The answer that fills the reviewer's desk, and the progress that is told before it."""

import json
from collections.abc import Callable
from pathlib import Path

from auditor.jobs.job import Job
from auditor.server.answers import files_left_out, summary, uploaded_design
from auditor.server.audited import Audited
from auditor.server.deciding import audited_data
from auditor.server.streaming import LINES
from auditor.server.tries import for_the_desk
from auditor.study.figures.drawings import sections_to
from auditor.study.figures.surge_lines import Surges
from reports import desk_data
from reports.wording import Wording
from schemas.result import Result

Part = Callable[[Audited], object]


def _worded(part: Callable[[Result, Wording], object]) -> Part:
    return lambda audited: part(audited.result, audited.words)


def _sections(audited: Audited) -> object:
    result, ctx = audited.result, audited.ctx
    if not result.drawings.sections:
        return {}
    sites = desk_data.worst_sites(result).values()
    found = sections_to(sites, ctx.network, Surges(ctx.transients_run(), ctx.trips))
    return desk_data.sections(result, audited.words, found)


PARTS: dict[str, Part] = {
    "project": lambda audited: audited.result.project.model_dump(),
    "files_left_out": _worded(files_left_out),
    "rules": _worded(desk_data.rules),
    "remarks": _worded(desk_data.remarks),
    "findings": _worded(desk_data.findings),
    "gaps": _worded(desk_data.gaps),
    "scope": _worded(desk_data.scope),
    "elements": _worded(desk_data.elements),
    "plan": _worded(desk_data.plan),
    "drawings": _worded(desk_data.drawings),
    "sections": _sections,
    "standing": lambda audited: audited_data(audited.result, audited.job.pack),
    "tries": _worded(for_the_desk),
}
"""Each is a member of `state.desk` in the page. It is made once for each language."""


def desk(job: Job) -> bytes:
    """Send the answer in the language that was asked for, and return it in the other.

    The page shows the first at once. With the second, a change of language needs no new audit.
    """
    _progress("reading", 0)
    design, root = uploaded_design()
    ctx = job.context(design)
    result = job.audit(ctx, drawings=True, watch=_progress)
    _send(_answer(Audited(result, ctx, root, job)))
    return _answer(Audited(result, ctx, root, job.in_language("el" if job.words.language == "en" else "en")))


def _answer(audited: Audited) -> bytes:
    parts = {name: part(audited) for name, part in PARTS.items()}
    answer = {"language": audited.job.words.language, **summary(audited.result, audited.job), **parts}
    return _line({"desk": answer})


def _progress(stage: str, share: float) -> None:
    _send(_line({"stage": stage, "share": round(share, 3)}))


def _line(data: object) -> bytes:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, default=float, separators=(",", ":"))
    return text.encode(errors="backslashreplace")


def _send(line: bytes) -> None:
    with Path("..", LINES).open("ab") as lines:
        lines.write(line + b"\n")
