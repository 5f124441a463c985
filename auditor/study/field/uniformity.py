"""A field's uniformity, from the best evidence that it has."""

from typing import NamedTuple

from auditor.hydraulics import overlap
from auditor.study.common.missing_data import NotChecked, need
from auditor.study.field.study import FieldStudy
from schemas.field import CatchCans
from schemas.text import Figure, Formula

CU = Formula("step.cu", "Cu", "100·(1 − {sum_dev} / ({n}·{xm}))", "%")


class Distribution(NamedTuple):
    evidence: str
    """A kind of catch cans, or `estimate`."""
    depths: overlap.Grid
    cu: Figure
    du: float


def distribution(study: FieldStudy, *, any_cans: bool = False) -> Distribution:
    cans = study.field.catch_cans if any_cans else study.cans
    if cans is None:
        depths = overlap.overlap_radial([0, study.effective_radius], [1, 0], study.spacings)
    else:
        depths = _from_cans(cans, study)
    found = overlap.uniformity(depths)
    if found.readings < 2 or not found.mean:
        raise NotChecked("gap.no-overlap")
    cu = CU(found.cu, sum_dev=found.deviations, n=found.readings, xm=found.mean)
    return Distribution(cans.kind if cans else "estimate", depths, cu, found.du)


def _from_cans(cans: CatchCans, study: FieldStudy) -> overlap.Grid:
    grid = overlap.as_grid(cans.depths_mm)
    if cans.kind == "overlapped":
        return grid
    if cans.kind == "radial":
        return overlap.overlap_radial(need(cans.radii_m, "catch_cans.radii_m"), list(grid[0]), study.spacings)

    step = need(cans.can_spacing_m, "catch_cans.can_spacing_m")
    rows, columns = grid.shape
    first_column = -step * (columns - 1) / 2 if cans.first_column_m is None else cans.first_column_m
    if cans.kind == "single_lateral":
        return overlap.overlap_lateral(grid, step, first_column, study.spacings)
    first_row = -step * (rows - 1) / 2 if cans.first_row_m is None else cans.first_row_m
    return overlap.overlap_sprinkler(grid, step, first_row, first_column, study.spacings)
