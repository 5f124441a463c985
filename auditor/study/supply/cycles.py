"""How many positions of a lateral, or lanes of a reel, fit in a day."""

import math

from schemas.text import Figure, Formula

SETS = Formula("step.sets-a-day", "ns", "floor({T} / {t})", "")
PART_SETS = Formula("step.sets-a-day", "ns", "{T} / {t}", "")


def sets_a_day(hours: float, set_time: float) -> Figure:
    """Only whole sets count, unless one set lasts longer than the hours of a day."""
    whole = math.floor(hours / set_time + 1e-9)
    return SETS(whole, T=hours, t=set_time) if whole else PART_SETS(hours / set_time, T=hours, t=set_time)
