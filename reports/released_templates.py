"""The values that the templates of release 0.2 use. An agency may have its own copy of any of them."""

import dataclasses
from collections.abc import Sequence
from typing import Any

from reports.grouping import missing_keys, verdict_reason
from reports.remarks import WordedRemark
from reports.wording import Wording
from schemas.digest import Comparison
from schemas.result import Result


def for_a_letter(result: Result, remarks: Sequence[WordedRemark], words: Wording) -> dict[str, Any]:
    mandatory = (
        each for summary in result.rules if summary.info.must_be_checked for each in summary.findings
    )
    return {
        # That letter counts the causes to say which it left out, and it leaves out no remark.
        "result": dataclasses.replace(result, causes=()),
        "reason": verdict_reason(result, words),
        "remarks": [(each.clauses or "–", f"{each.title} {each.message}", each.request) for each in remarks],
        "missing": tuple(f"`{each.key}`" for each in missing_keys(result) if each.is_mandatory),
        "unchecked": sum(
            each.status in ("not_checked", "error") and not each.missing_key for each in mandatory
        ),
    }


def for_a_comparison(comparison: Comparison) -> dict[str, Any]:
    pairs: Any = [
        (each.remark._replace(message=each.remark.quoted), each.answer) for each in comparison.answers
    ]
    return {"comparison": comparison._replace(answers=pairs)}
