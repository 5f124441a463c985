"""A review as YAML that a person can read and edit."""

from auditor.writing.text_formats import as_yaml
from schemas.review import ReviewFile

_HEADER = """\
# The decisions of a review. Use them with `irriaudit check DESIGN --review THIS-FILE`.
# `as_reviewed` holds fingerprints of what a decision concerns. If one changes, the decision lapses.
"""
_LAST = ("by", "date", "bounds", "between", "as_reviewed")


def review_text(review: ReviewFile) -> str:
    data = review.model_dump(mode="json", exclude_defaults=True)
    for name, entries in data.items():
        if isinstance(entries, list):
            data[name] = [
                {
                    key: each[key]
                    for key in (*(key for key in each if key not in _LAST), *_LAST)
                    if key in each
                }
                for each in entries
            ]
    return _HEADER + as_yaml({"format": review.format, **data})
