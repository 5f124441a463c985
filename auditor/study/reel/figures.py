"""What a report draws of a hose reel."""

from auditor.study.common.missing_data import known, need
from auditor.study.reel.study import ReelStudy
from schemas.drawings import ReelFigures, ReelLanes


def figures_of(study: ReelStudy) -> ReelFigures:
    return ReelFigures(study.reel.id, known(_lanes, study))


def _lanes(study: ReelStudy) -> ReelLanes:
    return ReelLanes(study.lane_width, study.throw, need(study.reel.gun.arc_deg, "gun.arc_deg"))
