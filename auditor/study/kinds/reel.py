"""What hose reels bring to an audit."""

from collections.abc import Iterator

from auditor.study.common.missing_data import known
from auditor.study.kinds.claims import Claim, always
from auditor.study.kinds.description import Studies
from auditor.study.kinds.farm import farm_study
from auditor.study.kinds.supply import available_head
from auditor.study.reel.figures import figures_of
from auditor.study.reel.study import ReelStudy
from schemas.drawings import ReelFigures
from schemas.reel import REELS, Reel


def _claims(reel: Reel, ctx: Studies) -> Iterator[Claim]:
    study: ReelStudy = ctx.study_of(reel)
    yield Claim("declared_inlet_head_m", "m", lambda: study.inlet_head)
    yield Claim("declared_hose_loss_m", "m", lambda: study.hose_loss)
    yield Claim("declared_main_loss_m", "m", lambda: study.main_loss)
    yield Claim("declared_speed_mh", "m/h", lambda: study.speed, always)
    yield Claim("declared_rate_mmh", "mm/h", lambda: study.rate)


def _figures(study: ReelStudy, ctx: Studies) -> ReelFigures:
    return figures_of(study, known(available_head, study.reel, ctx))


REEL_STUDY = farm_study(REELS, study=ReelStudy, claims=_claims, figures=_figures)
