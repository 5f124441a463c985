"""The block in which a report or a letter is signed."""

from typing import NamedTuple

from reports.wording import Wording
from schemas.result import Result

_ROLES = ("checked", "approved")


class SignatureLine(NamedTuple):
    name: str
    label: str
    cells: list[str]


class SignatureBlock(NamedTuple):
    headings: list[str]
    lines: list[SignatureLine]


def signature_block(result: Result, words: Wording) -> SignatureBlock:
    lines = [
        SignatureLine(name, words(f"sign.{name}"), ["" for _ in _ROLES])
        for name in ("name", "capacity", "date", "signature")
    ]
    return SignatureBlock([words(f"sign.{role}") for role in _ROLES], lines)
