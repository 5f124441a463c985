"""The study of each kind of works, and what they give together."""

from collections.abc import Iterator
from typing import Any

from auditor.study.common.conditions import Conditions
from auditor.study.kinds.description import KindStudy
from auditor.study.kinds.drip import DRIP_STUDY
from auditor.study.kinds.field import FIELD_STUDY
from auditor.study.kinds.network import NETWORK_STUDY
from auditor.study.kinds.reel import REEL_STUDY
from auditor.study.supply.pumps import Station
from auditor.study.supply.yields import Intake
from schemas.design import Design
from schemas.kind import FarmWorks

STUDIES = (NETWORK_STUDY, FIELD_STUDY, DRIP_STUDY, REEL_STUDY)


def kinds_in(design: Design) -> list[KindStudy]:
    return [entry for entry in STUDIES if getattr(design, entry.kind.key)]


def study_of(works: FarmWorks, setting: Conditions) -> Any:
    """Return the study of some works. It is made once, since the works of one supply ask for each other's."""
    if id(works) not in setting.farm_studies:
        setting.farm_studies[id(works)] = works, _new_study(works, setting)
    return setting.farm_studies[id(works)][1]


def _new_study(works: FarmWorks, setting: Conditions) -> Any:
    for entry in STUDIES:
        if entry.study and isinstance(works, entry.kind.model):
            return entry.study(works, setting)
    raise TypeError(f"no study is registered for a {type(works).__name__}")


def stations(design: Design) -> Iterator[Station]:
    for entry in kinds_in(design):
        yield from entry.stations(design)


def intakes(design: Design) -> Iterator[Intake]:
    for entry in kinds_in(design):
        yield from entry.intakes(design)
