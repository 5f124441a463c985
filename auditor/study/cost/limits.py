"""The pack's limits that the studies of cost work to."""

from typing import cast

from auditor.study.common.missing_data import known
from auditor.study.cost.least_cost import SizingLimits
from schemas.pack import LimitOf, StudyLimit

_USUAL_TERMS: tuple[StudyLimit, ...] = (
    "pipe_upkeep_percent",
    "plant_upkeep_percent",
    "pipe_life_years",
    "plant_life_years",
)


def sizing_limits(limit_of: LimitOf) -> SizingLimits:
    return SizingLimits(*(limit_of(cast(StudyLimit, name)) for name in SizingLimits._fields))


def usual_terms(limit_of: LimitOf) -> dict[str, float]:
    """Return the pack's upkeep and lives, for a design that states none."""
    return {key: value for key in _USUAL_TERMS if (value := known(limit_of, key)) is not None}
