"""Ground levels from a GeoTIFF. GDAL sees only its bytes, and only as a GeoTIFF."""

import math
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.errors import RasterioError
from rasterio.windows import Window

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.gis import projection
from auditor.reading.gis.features import Array
from auditor.reading.gis.sidecars import refuse_what_sidecars_change
from schemas.provenance import Place

_LOWEST_M, _HIGHEST_M = -450, 9000
_USUAL_NO_DATA = (-9999, -32767, -32768)
_MARGIN_CELLS, _MOST_ROWS = 32, 200
_QUIET_M, _SHORE_M = 0.05, 5.0


class Terrain:
    """The part of a terrain model around some points. A file with no CRS is in the drawing's own."""

    def __init__(self, path: Path, reading: Reading, around: Array, crs: str, drawing_crs: str) -> None:
        """`around`, and all points that are asked for later, are in `crs`."""
        self._place, self._asked_in = Place(str(path), 1), crs
        try:
            with (
                warnings.catch_warnings(action="ignore"),
                rasterio.Env(GTIFF_REPORT_COMPD_CS=True, GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR"),
                rasterio.MemoryFile(reading.bytes_of(path) or b"\0") as memory,
                memory.open(driver="GTiff") as raster,
            ):
                self._refuse_what_is_no_terrain(raster)
                own_crs = raster.crs and raster.crs.to_wkt(version="WKT2_2019")
                is_located = own_crs and (raster.crs.is_projected or raster.crs.is_geographic)
                self._crs = own_crs if is_located else drawing_crs
                projection.known_crs(self._crs, self._place)
                if is_located and crs == projection.LOCAL:
                    raise refusal(self._place, "fault.local-and-crs", crs=projection.name_of(self._crs))
                refuse_what_sidecars_change(path, raster, self._crs, reading)
                self._read(raster, around, self._unit(raster, own_crs, reading))
        except RasterioError:
            raise refusal(self._place, "fault.terrain-unreadable") from None
        self.noise = self._noise()

    def _refuse_what_is_no_terrain(self, raster: Any) -> None:
        if raster.tags(ns="OVERVIEWS"):  # GDAL would open the file that is named there
            raise refusal(self._place, "fault.terrain-names-a-file")
        bands = [each for each in raster.colorinterp if each.name != "alpha"]
        if len(bands) != 1 or raster.count > 2 or "complex" in raster.dtypes[0]:
            raise refusal(self._place, "fault.terrain-bands")
        if raster.transform.is_identity or not 0 < abs(raster.transform.determinant) < math.inf:
            raise refusal(self._place, "fault.terrain-not-placed")

    def _unit(self, raster: Any, own_crs: str | None, reading: Reading) -> float:
        """Return the metres in a unit of its levels. The band may say so, or a vertical CRS."""
        name, file = (raster.units[0] or "").strip(), self._place.file
        of_band = projection.metres_in(name)
        of_crs = projection.vertical_unit(own_crs) if own_crs else None
        if name and not of_band and name.lower() not in ("unknown", "unspecified", "none"):
            raise refusal(self._place, "fault.terrain-unit", unit=name[:40])
        if of_band and of_crs and not math.isclose(of_band, abs(of_crs), rel_tol=1e-4):
            raise refusal(self._place, "fault.terrain-two-units", unit=name[:40])
        if not (of_band or of_crs) and projection.plane_unit(self._crs) != 1:
            reading.note("assume.terrain-in-metres", file=file)
        if own_crs and projection.has_ellipsoidal_heights(own_crs):
            reading.note("assume.terrain-on-ellipsoid", file=file)
        return of_crs or of_band or 1.0

    def _read(self, raster: Any, around: Array, unit: float) -> None:
        self._to_cell, size = np.reshape(tuple(~raster.transform), (3, 3)), (raster.width, raster.height)
        cells = self._cells(around)
        cells = cells[np.isfinite(cells).all(1)]
        cells = cells if len(cells) else np.zeros((1, 2))
        first = (np.floor(cells.min(0)) - _MARGIN_CELLS).clip(0, np.subtract(size, 1)).astype(int)
        last = (np.ceil(cells.max(0)) + _MARGIN_CELLS).clip(first + 1, size).astype(int)
        window = Window(*first.tolist(), *(last - first).tolist())
        # GDAL unpacks a whole block to read any cell of it.
        if max(window.width * window.height, math.prod(raster.block_shapes[0])) > limits.RASTER_CELLS:
            raise refusal(self._place, "fault.raster-too-large", cells=limits.RASTER_CELLS)
        levels = raster.read(1, window=window, out_dtype="float32")
        # GDAL's mask ignores the value for no data if there is a mask too, and an alpha band of some types.
        is_gap = raster.read_masks(1, window=window) == 0
        is_gap |= np.isin(levels, np.array([*_USUAL_NO_DATA, raster.nodata], "float32"))
        if raster.count == 2:
            is_gap |= raster.read(2, window=window) == 0
        self._is_zero, self._level_of_zero = (levels == 0) & ~is_gap, raster.offsets[0] * unit
        levels *= raster.scales[0] * unit
        levels += self._level_of_zero
        levels[is_gap | ~((levels > _LOWEST_M) & (levels < _HIGHEST_M))] = np.nan
        self._levels = levels
        self._to_cell[:2, 2] -= first
        corner = np.linalg.inv(self._to_cell) @ [[0, 1, 0], [0, 0, 1], [1, 1, 1]]
        self.cell_m = min(projection.true_lengths([corner.T[[0, 1]], corner.T[[0, 2]]], self._crs))

    def _cells(self, points: Array) -> Array:
        """Return columns and rows, counted from the centre of the first cell."""
        own = projection.moved(points[:, :2], self._asked_in, self._crs)
        with np.errstate(invalid="ignore"):
            return np.asarray(own @ self._to_cell[:2, :2].T + self._to_cell[:2, 2] - 0.5)

    def _noise(self) -> float:
        """The standard deviation of one cell. Fourth differences leave a smooth hill out of it."""
        rows = slice(None, None, max(len(self._levels) // _MOST_ROWS, 1))
        bumps = np.abs(np.diff(np.where(self._is_zero[rows], np.nan, self._levels[rows]), 4))
        bumps = bumps[~np.isnan(bumps)]
        return 1.4826 * float(np.median(bumps)) / 70**0.5 if bumps.size else 0.0

    def at(self, points: Array) -> Array:
        """Return the ground, or NaN where it is unknown. Noisy ground is the mean of nine cells."""
        cells = np.nan_to_num(self._cells(points), nan=-9, posinf=-9, neginf=-9).round(6)
        here = self._bilinear(cells)
        if self.noise <= _QUIET_M:
            return here
        steps = [(across, down) for across in (-1, 0, 1) for down in (-1, 0, 1)]
        around = np.array([self._bilinear(cells + step) for step in steps])
        return np.asarray(np.where(np.isnan(around), here, around).mean(0))

    def _bilinear(self, cells: Array) -> Array:
        last = np.subtract(self._levels.shape[::-1], 1)
        inside = ((cells >= -0.5) & (cells <= last + 0.5)).all(1)
        columns, rows = cells.clip(0, last).T
        left, top, right, below = (
            each(axis).astype(int) for each in (np.floor, np.ceil) for axis in (columns, rows)
        )
        upper, lower = (
            self._of(row, left) * (1 - (columns - left)) + self._of(row, right) * (columns - left)
            for row in (top, below)
        )
        return np.where(inside, upper + (lower - upper) * (rows - top), np.nan)

    def _of(self, rows: Any, columns: Any) -> Array:
        """Return the levels of cells. Clipping often fills a file with zeros, and does not say so."""
        levels = self._levels[rows, columns]
        for at in np.flatnonzero(self._is_zero[rows, columns]):
            if not self._slopes_to_zero(rows[at], columns[at]):
                levels[at] = np.nan
        return np.asarray(levels, float)

    def _slopes_to_zero(self, row: int, column: int) -> bool:
        """Say whether the nearest other levels, in the four directions, lie as low as a shore does."""
        steps = []
        for ray in (np.s_[row, column:], np.s_[row, column::-1], np.s_[row:, column], np.s_[row::-1, column]):
            nearest = self._is_zero[ray].argmin()
            if nearest and not np.isnan(level := self._levels[ray][nearest]):
                steps.append(abs(level - self._level_of_zero))
        return bool(steps) and sorted(steps)[len(steps) // 2] <= _SHORE_M
