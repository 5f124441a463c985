"""Tells the owner of a drip system or a pivot that it is not covered, and not only that a key is unknown."""

import re
from collections.abc import Iterator, Sequence

from auditor.reading.common.records import as_number
from auditor.reading.common.spelling import folded
from schemas.provenance import Fault
from schemas.text import say

_OTHER_SYSTEM = re.compile(r"drip|trickle|pivot|linear.move|σταγδην|σταλακτ|σταγον")


def not_covered(faults: Sequence[Fault]) -> Iterator[Fault]:
    for place, cause, key in faults:
        named = folded(" ".join(str(cause.params.get(each, "")) for each in ("key", "value", "heading")))
        is_dripper = (
            cause.params.get("key") == "flow_m3h" and (as_number(cause.params.get("value")) or 1) < 0.02
        )
        if is_dripper or _OTHER_SYSTEM.search(named) or (key.startswith("field") and "emitter" in named):
            yield Fault(place, say("fault.not-covered"))
            return
