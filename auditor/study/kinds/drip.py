"""What drip blocks bring to an audit."""

from collections.abc import Iterator
from functools import cache

from auditor.study.common.missing_data import known
from auditor.study.drip.figures import figures_of
from auditor.study.drip.losses import largest_losses
from auditor.study.drip.study import DripStudy
from auditor.study.kinds.claims import Claim, always
from auditor.study.kinds.description import Studies
from auditor.study.kinds.farm import farm_study
from schemas.drawings import BlockFigures
from schemas.drip import DRIP_BLOCKS, DripBlock


def _claims(block: DripBlock, ctx: Studies) -> Iterator[Claim]:
    study: DripStudy = ctx.study_of(block)
    losses = cache(lambda: largest_losses(study))
    yield Claim("declared_flow_m3h", "m³/h", lambda: 3.6 * study.draw)
    yield Claim("declared_velocity_ms", "m/s", lambda: study.manifold_velocity)
    yield Claim("declared_lateral_loss_m", "m", lambda: losses()[0])
    yield Claim("declared_manifold_loss_m", "m", lambda: losses()[1])
    yield Claim("declared_main_loss_m", "m", lambda: study.main_loss)
    yield Claim("declared_inlet_head_m", "m", lambda: study.inlet_head)
    yield Claim("declared_eu_percent", "%", lambda: study.uniformity, always)
    yield Claim("declared_hours_h", "h", study.daily_hours)


def _figures(study: DripStudy, ctx: Studies) -> BlockFigures:
    return figures_of(study, known(ctx.highest_head, study.block))


DRIP_STUDY = farm_study(DRIP_BLOCKS, study=DripStudy, claims=_claims, figures=_figures)
