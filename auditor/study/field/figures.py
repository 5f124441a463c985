"""The figures that a report draws of a sprinkler field."""

import math

import numpy as np

from auditor.study.common.missing_data import known
from auditor.study.field.study import FieldStudy
from auditor.study.field.uniformity import distribution
from schemas.drawings import FieldFigures, LateralProfile, OverlapMap

_MOST_CELLS = 30


def figures_of(study: FieldStudy) -> FieldFigures:
    return FieldFigures(study.field.id, known(_overlap, study), known(_lateral, study))


def _overlap(study: FieldStudy) -> OverlapMap:
    found = distribution(study)
    shares = found.depths / np.nanmean(found.depths)
    for axis, size in enumerate(shares.shape):
        if size > _MOST_CELLS:
            starts = np.linspace(0, size, _MOST_CELLS, endpoint=False).astype(int)
            counts = np.expand_dims(np.diff([*starts, size]), 1 - axis)
            shares = np.add.reduceat(shares, starts, axis) / counts
    one_cell = found.evidence in ("estimate", "radial")
    return OverlapMap(
        found.evidence,
        float(found.cu),
        found.du,
        tuple(tuple(None if math.isnan(share) else share for share in row) for row in shares.tolist()),
        (study.between, study.along) if one_cell else None,
        one_cell and study.spacings.staggered,
    )


def _lateral(study: FieldStudy) -> LateralProfile:
    return LateralProfile(
        tuple(study.sprinkler_distances), tuple(study.sprinkler_pressures), study.rated_pressure
    )
