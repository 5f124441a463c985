"""Answers one request, in a process of its own, and leaves the answer in the upload's folder."""

import json
import os
import sys
from pathlib import Path

from auditor.jobs.job import Job
from auditor.reading.common.errors import InputError
from auditor.server.answers import ANSWERS, passed_over
from reports.pdf import ReportError
from reports.wording import Wording
from schemas.settings import Settings

_MOST_FAULTS = 200
_MEMORY_BYTES = 3 * 2**30


def main(kind: str, options: str, folder: str) -> int:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    settings = Settings.model_validate_json(options)
    words, answer = Wording(settings.lang), Path(folder, ".answer")
    os.chdir(Path(folder, "study"))
    try:
        answer.write_bytes(ANSWERS[kind](Job(settings)))
        return 0
    except InputError as error:
        faults = [words.fault(fault) for fault in error.faults[:_MOST_FAULTS]]
        more = len(error.faults) - len(faults)
        faults += [words("list.and-more", items="…", count=more)] if more else []
    except ReportError as error:
        faults = [words.text(error.cause)]
    faults = [fault.replace(f"{folder}{os.sep}", "") for fault in faults]
    answer.write_text(json.dumps({"faults": faults + passed_over(words)}), encoding="utf-8")
    return 2


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
