"""Says that a pivot is not covered, and where drip lines belong, and not only that a key is unknown."""

import re
from collections.abc import Iterator, Sequence

from auditor.reading.common.records import as_number
from auditor.reading.common.spelling import folded
from schemas.provenance import Fault
from schemas.text import say

_PIVOT = re.compile(r"pivot|linear.move")
_DRIP = re.compile(r"drip|trickle|σταγδην|σταλακτ|σταγον")


def not_covered(faults: Sequence[Fault]) -> Iterator[Fault]:
    hints: dict[str, Fault] = {}
    for place, cause, key in faults:
        named = folded(" ".join(str(cause.params.get(each, "")) for each in ("key", "value", "heading")))
        is_dripper = (
            cause.params.get("key") == "flow_m3h" and (as_number(cause.params.get("value")) or 1) < 0.02
        )
        in_a_field = key.startswith("field") and (is_dripper or "emitter" in named)
        is_in_its_place = "drip_block" in f"{key} {folded(place.sheet) if place else ''} {cause.params}"
        if _PIVOT.search(named):
            hints.setdefault("pivot", Fault(place, say("fault.not-covered")))
        elif in_a_field or (_DRIP.search(named) and not is_in_its_place):
            hints.setdefault("drip", Fault(place, say("fault.drip-elsewhere")))
    yield from hints.values()
