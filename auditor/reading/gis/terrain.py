"""Ground levels from a GeoTIFF."""

import io
import warnings
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.gis.features import Array
from auditor.reading.gis.projection import known_crs, moved, true_lengths
from schemas.provenance import Place

_SCALE, _TIE, _MATRIX, _KEYS, _METADATA, _NO_DATA = 33550, 33922, 34264, 34735, 42112, 42113
_RASTER_TYPE, _GEOGRAPHIC, _PROJECTED, _HEIGHT_UNIT, _OWN_CRS = 1025, 2048, 3072, 4099, 32767
_METRES_IN = {9002: 0.3048, 9003: 1200 / 3937}
_LOWEST_M, _HIGHEST_M = -450, 9000
_MOST_ROWS = 200


class Terrain:
    """Points are asked for in `plane`. A file with no CRS is in the drawing's own."""

    def __init__(self, path: Path, reading: Reading, plane: str, own_crs: str) -> None:
        place = Place(str(path), 1)
        try:
            with warnings.catch_warnings(action="ignore"):
                image: Any = Image.open(io.BytesIO(reading.bytes_of(path)), formats=["TIFF"])
                if image.width * image.height > limits.RASTER_CELLS:
                    raise Image.DecompressionBombError
                tags, self._levels = dict(image.tag_v2), np.array(image, np.float32)
            listed = tags.get(_KEYS, ())
            keys = dict(zip(listed[4::4], listed[7::4], strict=False))
            self._from_cell = _placement(tags, is_point=keys.get(_RASTER_TYPE) == 2)
            self._to_cell = np.linalg.inv(self._from_cell)
            if self._levels.ndim != 2 or _is_scaled(tags):
                raise ValueError("its cells are no plain levels")
            self._levels[self._levels == np.float32(tags.get(_NO_DATA, "nan"))] = np.nan
        except Image.DecompressionBombError:
            raise refusal(place, "fault.raster-too-large", cells=limits.RASTER_CELLS) from None
        except (OSError, ValueError, KeyError, TypeError, IndexError) as error:
            raise refusal(place, "fault.bad-terrain", problem=str(error).partition(" <")[0][:80]) from None
        self._levels *= _METRES_IN.get(keys.get(_HEIGHT_UNIT, 0), 1.0)
        self._levels[~((self._levels > _LOWEST_M) & (self._levels < _HIGHEST_M))] = np.nan
        code = keys.get(_PROJECTED) or keys.get(_GEOGRAPHIC) or _OWN_CRS
        self._plane, self._crs = plane, own_crs if code == _OWN_CRS else known_crs(f"EPSG:{code}", place)
        self.cell_m = true_lengths([(self._from_cell @ [[0, 1], [0, 0], [1, 1]]).T], self._crs)[0]

    def noise(self) -> float:
        """The standard deviation of one cell. Fourth differences leave a smooth hill out of it."""
        rows = self._levels[:: max(len(self._levels) // _MOST_ROWS, 1)]
        bumps = np.abs(np.diff(rows, 4))
        bumps = bumps[~np.isnan(bumps)]
        return 1.4826 * float(np.median(bumps)) / 70**0.5 if bumps.size else 0.0

    def smoothed(self, points: Array) -> Array:
        """The mean of the nine cells around each point."""
        steps = [(across * self.cell_m, up * self.cell_m) for across in (-1, 0, 1) for up in (-1, 0, 1)]
        here, around = self.at(points), np.array([self.at(points[:, :2] + step) for step in steps])
        return np.asarray(np.where(np.isnan(around), here, around).mean(0))

    def at(self, points: Array) -> Array:
        """Bilinear, and NaN outside it or where it has no data."""
        own = moved(points[:, :2], self._plane, self._crs)
        columns, rows, _ = np.nan_to_num(self._to_cell @ np.c_[own, np.ones(len(own))].T, nan=-1)
        height, width = self._levels.shape
        inside = (np.abs(columns - (width - 1) / 2) <= width / 2) & (
            np.abs(rows - (height - 1) / 2) <= height / 2
        )
        columns, rows = columns.clip(0, width - 1), rows.clip(0, height - 1)
        left, top, right, below = (
            each(axis).astype(int) for each in (np.floor, np.ceil) for axis in (columns, rows)
        )
        upper, lower = (
            self._levels[row, left] * (1 - (columns - left)) + self._levels[row, right] * (columns - left)
            for row in (top, below)
        )
        return np.where(inside, upper + (lower - upper) * (rows - top), np.nan)


def _is_scaled(tags: dict[int, Any]) -> bool:
    """Whether GDAL's metadata gives the cells a factor other than 1."""
    metadata = str(tags.get(_METADATA, ""))
    return 'role="scale"' in metadata and 'role="scale">1<' not in metadata


def _placement(tags: dict[int, Any], *, is_point: bool) -> Array:
    """From the column and row of a cell's centre to x and y."""
    if _MATRIX in tags:
        matrix = np.array(tags[_MATRIX], float).reshape(4, 4)[np.ix_([0, 1, 3], [0, 1, 3])]
    elif _TIE in tags:
        (column, row, _, x, y), (across, down) = tags[_TIE][:5], tags[_SCALE][:2]
        matrix = np.array([[across, 0, x - column * across], [0, -down, y + row * down], [0, 0, 1]])
    else:
        raise ValueError("it does not say where it lies")
    shift = 0.0 if is_point else 0.5
    return np.asarray(matrix @ np.array([[1, 0, shift], [0, 1, shift], [0, 0, 1]]))
