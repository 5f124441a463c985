"""What a report draws of a hose reel."""

from auditor.study.common.missing_data import known, need
from auditor.study.reel.study import ReelStudy
from schemas.drawings import ReelFigures, ReelHeads, ReelLanes


def figures_of(study: ReelStudy, available_head: float | None) -> ReelFigures:
    return ReelFigures(study.reel.id, known(_lanes, study), known(_heads, study, available_head))


def _lanes(study: ReelStudy) -> ReelLanes:
    return ReelLanes(study.lane_width, study.throw, need(study.reel.gun.arc_deg, "gun.arc_deg"))


def _heads(study: ReelStudy, available_head: float | None) -> ReelHeads:
    parts = {
        "gun": study.gun_pressure + study.riser,
        "hose": study.hose_loss,
        "assumed" if study.reel.machine_loss_m is None else "machine": study.machine_loss,
        "rise": study.lane_rise,
        "main": study.inlet_head - study.head_at_machine,
    }
    return ReelHeads(tuple((name, head) for name, head in parts.items() if head > 0), available_head)
