"""Answers one request, in a process of its own, and leaves the answer in the upload's folder."""

import json
import os
import sys
from pathlib import Path

from auditor.crashes import is_out_of_memory, release_memory
from auditor.engine.plugins import describe
from auditor.engine.verdict import Exit
from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.reading.common.errors import InputError
from auditor.server.answers import ANSWERS, passed_over
from auditor.server.desk import desk
from auditor.server.tries import change, questions
from reports.pdf import ReportError
from reports.wording import Wording
from schemas.settings import Settings

ACTIONS = {**ANSWERS, "desk": desk, "change": change, "questions": questions}
_MOST_FAULTS = 200
_MEMORY_BYTES = 3 * 2**30


def main(kind: str, options: str, folder: str) -> int:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    settings = Settings.model_validate_json(options)
    words, answer = Wording(settings.lang), Path(folder, ".answer")
    os.chdir(Path(folder, "study"))
    code = Exit.UNUSABLE_INPUT
    try:
        answer.write_bytes(ACTIONS[kind](Job(settings)))
        return 0
    except InputError as error:
        faults = [words.fault(fault) for fault in error.faults[:_MOST_FAULTS]]
        more = len(error.faults) - len(faults)
        faults += [words("list.and-more", items="…", count=more)] if more else []
    except Exception as error:
        if is_out_of_memory(error):
            release_memory(error)
            code, faults = Exit.CRASHED, [words("error.out-of-memory")]
        elif isinstance(error, ReportError):
            faults = [words.text(error.cause)]
        elif os.environ.get("IRRIAUDIT_TRACEBACK"):
            raise
        else:
            # The reason may name the server's files, so it goes to the server's log and not to the page.
            tell([words("error.internal", reason=describe(error))])
            code, faults = Exit.CRASHED, [words("error.internal", reason=type(error).__name__)]
    faults = [fault.replace(f"{folder}{os.sep}", "") for fault in faults]
    answer.write_text(json.dumps({"faults": faults + passed_over(words)}), encoding="utf-8")
    return code


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
