"""Shapefiles and GeoPackages. GDAL sees only a copy, and only one that is what its name says."""

import contextlib
import sqlite3
import struct
import tempfile
import warnings
from collections.abc import Iterator
from pathlib import Path

import pyogrio
import shapely

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.files import guessed_encoding
from auditor.reading.common.reading import Reading
from auditor.reading.common.suffixes import BESIDE_A_SHAPEFILE
from auditor.reading.gis.features import Feature, need_within_limits, parts_of
from schemas.provenance import Place

_SHAPEFILE, _SQLITE = b"\0\0\x27\x0a", b"SQLite format 3\0"


def shapefile(path: Path, reading: Reading) -> Iterator[Feature]:
    files = {".shp": reading.bytes_of(path)}
    if not files[".shp"].startswith(_SHAPEFILE):
        raise ValueError("no Shapefile")
    for suffix in BESIDE_A_SHAPEFILE:
        beside = (path.with_suffix(each) for each in (suffix, suffix.upper()))
        if found := next((each for each in beside if each.exists()), None):
            files[suffix] = reading.bytes_of(reading.permitted(found, Place(str(path), 1), (suffix,)))
        elif suffix in (".shx", ".dbf"):
            raise refusal(Place(str(path), 1), "fault.referred-file-missing", name=path.stem + suffix)
    # GDAL would read as many as the shorter has, and say nothing of the rest.
    shapes, rows = (len(files[".shx"]) - 100) // 8, int.from_bytes(files[".dbf"][4:8], "little")
    if shapes != rows:
        raise ValueError(f"it has {shapes} shapes, and its .dbf {rows} rows")
    encoding = None if ".cpg" in files else guessed_encoding(_text_of(files[".dbf"]))
    if encoding not in (None, "utf-8"):
        reading.note("assume.encoding", file=str(path), encoding=encoding)
    with tempfile.TemporaryDirectory() as folder:
        for suffix, content in files.items():
            Path(folder, f"copy{suffix}").write_bytes(content)
        yield from _layer(Path(folder, "copy.shp"), "copy", Place(str(path), 1, path.stem), encoding)


def _text_of(table: bytes) -> bytes:
    """A dBASE table's field names and rows, without its binary parts."""
    (start,) = struct.unpack("<H", table[8:10].ljust(2, b"\0"))
    names = (table[at : at + 11].partition(b"\0")[0] for at in range(32, start - 1, 32))
    return b" ".join([*names, table[start:]])


def geopackage(path: Path, reading: Reading) -> Iterator[Feature]:
    if not (content := reading.bytes_of(path)).startswith(_SQLITE):
        raise ValueError("no GeoPackage")
    # While a GIS has it open, the latest edits are only in this file.
    if (log := path.with_name(f"{path.name}-wal")).is_file() and log.stat().st_size:
        raise refusal(Place(str(path), 1), "fault.geopackage-open", name=log.name)
    with tempfile.TemporaryDirectory() as folder:
        (copy := Path(folder, "copy.gpkg")).write_bytes(content)
        for name in _plain_tables(copy):
            yield from _layer(copy, name, Place(str(path), 1, name), None)


def _plain_tables(copy: Path) -> list[str]:
    """A view could run for ever, and a virtual table could name another file."""
    try:
        with contextlib.closing(sqlite3.connect(copy)) as database:
            plain = {
                name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE rootpage > 0")
            }
            views = "SELECT 1 FROM sqlite_master WHERE name LIKE 'gpkg%' AND NOT rootpage AND type!='trigger'"
            if "gpkg_contents" not in plain or database.execute(views).fetchone():
                raise ValueError("no GeoPackage")
            listed = database.execute("SELECT table_name FROM gpkg_contents WHERE data_type = 'features'")
            names = [name for (name,) in listed]
    except sqlite3.Error as error:
        raise ValueError(error) from None
    if others := [name for name in names if name not in plain]:
        raise ValueError(f"{others[0]} is no plain table")
    return names


def _layer(copy: Path, name: str, place: Place, encoding: str | None) -> Iterator[Feature]:
    with warnings.catch_warnings(action="ignore"):
        about, _, shapes, columns = pyogrio.raw.read(
            copy, layer=name, encoding=encoding, max_features=limits.FEATURES + 1, datetime_as_string=True
        )
    geometries = shapely.from_wkb(shapes, on_invalid="fix")
    need_within_limits(place, len(geometries), int(shapely.get_num_coordinates(geometries).sum()))
    values = [each.tolist() for each in columns]
    for at, geometry in enumerate(geometries):
        attributes = {field: column[at] for field, column in zip(about["fields"], values, strict=True)}
        parts = [] if geometry is None else [*parts_of(shapely.geometry.mapping(geometry))]
        yield Feature(place._replace(line=at + 1), parts, attributes, about["crs"])
