"""What each part of the desk's answer is made from."""

from typing import NamedTuple

from auditor.authoring.context import Context
from auditor.jobs.job import Job
from auditor.reading.common.records import Record
from reports.wording import Wording, wording_of
from schemas.result import Result


class Audited(NamedTuple):
    result: Result
    ctx: Context
    root: Record
    """The design as its files give it."""
    job: Job
    """It speaks the language of the answer."""

    @property
    def words(self) -> Wording:
        return wording_of(self.result, self.job.words.language)
