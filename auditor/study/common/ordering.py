"""The order in which ids are listed."""

import re

_DIGITS = re.compile(r"\d+")


def natural_order(name: str) -> str:
    """A sort key that puts P2 before P10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(12), name) + "\0" + name
