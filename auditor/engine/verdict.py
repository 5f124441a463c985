"""The one place where findings are counted and become a verdict and an exit code."""

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import IntEnum

from pydantic import BaseModel

from schemas.design import Design, farm_works
from schemas.finding import STATUSES, Finding, Status
from schemas.result import Result, RuleInfo, RuleSummary, Verdict
from schemas.review import CHECKLIST, OWN_REMARKS


class Exit(IntEnum):
    COMPLIANT = 0
    NON_COMPLIANT = 1
    UNUSABLE_INPUT = 2
    INCOMPLETE = 3
    CRASHED = 4


_BEST_TO_WORST = (Exit.COMPLIANT, Exit.INCOMPLETE, Exit.NON_COMPLIANT, Exit.UNUSABLE_INPUT, Exit.CRASHED)


def as_it_applies(info: RuleInfo, design: Design) -> RuleInfo:
    """Return the rule with its data required, if the design has begun to give that data."""
    records = (design.network, *farm_works(design))
    if any(_states(record, key) for key in info.required_with for record in records):
        return info._replace(data_optional=False)
    return info


def _states(record: object, key: str) -> bool:
    for name in key.split("."):
        record = getattr(record, name, None)
    return bool(record.model_dump(exclude_none=True) if isinstance(record, BaseModel) else record)


def summarise(info: RuleInfo, findings: Sequence[Finding]) -> RuleSummary:
    tally = Counter(finding.status for finding in findings)
    counts = {status: tally[status] for status in STATUSES}
    # A design that gives some of a rule's data must give all, or it could leave out just what would fail.
    if info.data_optional and any(counts[status] for status in ("fail", "warn", "waived", "pass")):
        info = info._replace(data_optional=False)
    return RuleSummary(info, next(status for status in STATUSES if counts[status]), counts, tuple(findings))


def total_counts(summaries: Sequence[RuleSummary]) -> dict[Status, int]:
    return {status: sum(summary.counts[status] for summary in summaries) for status in STATUSES}


def reach_verdict(summaries: Sequence[RuleSummary], *, strict: bool) -> Verdict:
    counts = total_counts(summaries)
    if counts["fail"] or (strict and counts["warn"]):
        return "non_compliant"
    lacks_data = any(summary.info.must_be_checked and summary.counts["not_checked"] for summary in summaries)
    anything_checked = counts["pass"] or counts["warn"] or counts["waived"]
    return "incomplete" if counts["error"] or lacks_data or not anything_checked else "compliant"


def exit_code(result: Result, *, allow_incomplete: bool = False) -> Exit:
    if result.counts["error"]:
        return Exit.CRASHED
    if result.verdict == "non_compliant":
        return Exit.NON_COMPLIANT
    # A reviewer's objection that has lapsed is no lack of data, so nothing allows it.
    objections = (each for each in result.rules if each.info.id in (CHECKLIST, OWN_REMARKS))
    is_allowed = allow_incomplete and not any(each.counts["not_checked"] for each in objections)
    return Exit.INCOMPLETE if result.verdict == "incomplete" and not is_allowed else Exit.COMPLIANT


def worst_exit(codes: Iterable[Exit]) -> Exit:
    return max(codes, key=_BEST_TO_WORST.index)
