"""The block in which a report or a letter is signed."""

from typing import NamedTuple, get_args

from reports.pages import long_date
from reports.wording import Wording
from schemas.review import ReviewResult, Role, Signature

_LINES = ("name", "capacity", "date", "signature")


class SignatureLine(NamedTuple):
    name: str
    label: str
    cells: list[str]


class SignatureBlock(NamedTuple):
    headings: list[str]
    lines: list[SignatureLine]
    has_names: bool


def signature_block(review: ReviewResult | None, words: Wording) -> SignatureBlock:
    """It shows what a review states, unless that has lapsed. The signature itself is always left to a pen."""
    roles = get_args(Role)
    stated = [_stated(review.signature(role) if review else None, words) for role in roles]
    lines = [
        SignatureLine(name, words(f"sign.{name}"), [each.get(name, "") for each in stated]) for name in _LINES
    ]
    return SignatureBlock([words(f"sign.{role}") for role in roles], lines, any(stated))


def _stated(signature: Signature | None, words: Wording) -> dict[str, str]:
    if signature is None:
        return {}
    date = long_date(signature.date, words.language) if signature.date else ""
    return {"name": signature.by, "capacity": signature.capacity or "", "date": date}
