"""The order in which ids are listed."""

import re
from functools import lru_cache


@lru_cache(maxsize=1 << 18)
def natural_order(name: str) -> str:
    """A sort key that puts P2 before P10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name) + "\0" + name
