"""GeoTIFFs as programs write them, against GDAL's own reading and a known surface."""

import numpy as np
import pytest
import rasterio
from PIL import Image, TiffImagePlugin
from pyproj import CRS, Transformer
from rasterio.transform import Affine

from auditor import InputError, load_design
from auditor.reading.common import limits
from auditor.server.folder import Folder
from tests.support import write

EAST, NORTH = 500_000, 4_300_000
NODES = [(EAST + 3.0, NORTH + 4.0), (EAST + 303.0, NORTH + 41.0), (EAST + 598.0, NORTH - 27.0)]
GRID = Affine(20, 0, EAST - 200, 0, -20, NORTH + 480)
SHAPE, FOOT = (48, 48), 0.3048
ED50 = "+proj=tmerc +lon_0=21 +k=0.9996 +x_0=500000 +ellps=intl +towgs84=-87,-98,-121"


def surface(x, y):
    return 120 - (x - EAST) / 30 + (y - NORTH) / 50


def geotiff(path, *, crs="EPSG:2100", grid=GRID, scale=1, offset=0, unit=1, edit=None, after=None, **options):
    """The surface, in cells that `scale`, `offset` and `unit` turn into metres."""
    to_ours = Transformer.from_crs(CRS(crs or "EPSG:2100").to_2d(), "EPSG:2100", always_xy=True)
    rows, columns = np.indices(SHAPE) + 0.5
    a, b, c, d, e, f = tuple(grid)[:6]
    levels = surface(*to_ours.transform(a * columns + b * rows + c, d * columns + e * rows + f))
    options = {"dtype": "float32", "count": 1, "driver": "GTiff"} | options
    cells = ((edit(levels) if edit else levels) / unit - offset) / scale
    with rasterio.open(path, "w", width=48, height=48, crs=crs, transform=grid, **options) as raster:
        raster.write((cells if "float" in options["dtype"] else cells.round()).astype(options["dtype"]), 1)
        if (scale, offset) != (1, 0):
            raster.scales, raster.offsets = [scale], [offset]
        if after:
            after(raster)
    return path


def grid_in(crs, cell):
    x, y = Transformer.from_crs("EPSG:2100", CRS(crs).to_2d(), always_xy=True).transform(GRID.c, GRID.f)
    return {"crs": crs, "grid": Affine(cell, 0, x, 0, -cell, y)}


def network_on(path):
    nodes = [{"id": f"N{at}", "x_m": x, "y_m": y} for at, (x, y) in enumerate(NODES)]
    pipes = [{"id": f"P{at}", "from": f"N{at}", "to": f"N{at + 1}", "length_m": 303} for at in (0, 1)]
    network = {"drawn": True, "crs": "EPSG:2100", "ground": path.name, "nodes": nodes, "pipes": pipes}
    return load_design(write(path.with_name("a.yaml"), {"network": network})).network


def grounds(path):
    return [node.ground_m for node in network_on(path).nodes]


def in_unit(name):
    return lambda raster: raster.set_band_unit(1, name)


EXPECTED = [surface(*each) for each in NODES]
WAYS = {
    "plain": {},
    "no CRS": {"crs": None},
    "float64, big-endian": {"dtype": "float64", "endianness": "big", "compress": "lzw"},
    "deflate, predictor": {"compress": "deflate", "predictor": 3},
    "zstd, tiles, BigTIFF": {
        "compress": "zstd", "tiled": True, "blockxsize": 16, "blockysize": 16, "bigtiff": "yes",
    },
    "lerc": {"compress": "lerc"},
    "half floats": {"nbits": 16, "offset": 110, "scale": 1},
    "int16, scaled": {"dtype": "int16", "scale": 0.01, "offset": 150, "endianness": "big"},
    "uint32, in mm": {"dtype": "uint32", "unit": 0.001, "after": in_unit("mm"), "compress": "packbits"},
    "feet, with an offset": {"unit": FOOT, "offset": 100, "after": in_unit("ft")},
    "compound, in feet": {"crs": "EPSG:2100+8228", "unit": FOOT},
    "compound, depths": {"crs": "EPSG:2100+5715", "unit": -1},
    "pixel is point": {"after": lambda raster: raster.update_tags(AREA_OR_POINT="Point")},
    "rotated": {"grid": Affine(19, 5, EAST - 300, 5, -19, NORTH + 300)},
    "south up": {"grid": Affine(20, 0, EAST - 200, 0, 10, NORTH - 200)},
    "degrees": grid_in("EPSG:4326", 0.00025),
    "no EPSG code": grid_in(ED50, 20),
    "overviews": {"after": lambda raster: raster.build_overviews([2])},
}  # fmt: skip


@pytest.mark.parametrize("way", WAYS)
def test_the_ground_is_what_gdal_reads(tmp_path, way):
    path = geotiff(tmp_path / "g.tif", **WAYS[way])
    with rasterio.open(path) as raster:
        crs = CRS(raster.crs or "EPSG:2100").to_2d()
        points = Transformer.from_crs("EPSG:2100", crs, always_xy=True).itransform(NODES)
        cells = np.ravel([*raster.sample(points)]) * raster.scales[0] + raster.offsets[0]
    found = grounds(path)
    # GDAL gives the nearest cell, and the surface changes by 0.6 m within half a cell.
    assert found == pytest.approx(cells * WAYS[way].get("unit", 1), abs=0.6)
    assert found == pytest.approx(EXPECTED, abs=0.02)
    assert {each.name for each in tmp_path.iterdir()} == {"g.tif", "a.yaml"}


def test_a_unit_of_height_with_no_vertical_crs(tmp_path):
    tags = TiffImagePlugin.ImageFileDirectory_v2()
    tags[33550], tags[33922] = (20.0, 20.0, 0.0), (0.0, 0.0, 0.0, float(GRID.c), float(GRID.f), 0.0)
    tags[34735] = (1, 1, 0, 2, 3072, 0, 1, 2100, 4099, 0, 1, 9002)
    Image.fromarray(np.full(SHAPE, 100, np.float32)).save(tmp_path / "g.tif", tiffinfo=tags)
    assert grounds(tmp_path / "g.tif") == [30.48] * 3


HOLE = np.indices(SHAPE)[1] > 35
"""It holds the last node."""


def holed(value):
    return lambda levels: np.where(HOLE, value, levels)


def masked(raster):
    raster.write_mask(~HOLE)


@pytest.mark.parametrize(
    "way",
    [
        {"edit": holed(55), "nodata": 55},
        {"edit": holed(np.nan)},
        {"edit": holed(-1.7e308), "dtype": "float64", "nodata": -1.7e308},
        {"edit": holed(-327.68), "dtype": "int16", "scale": 0.01},
        {"edit": holed(0)},
        {"edit": holed(50), "offset": 50},
        {"after": masked},
        {"edit": holed(55), "nodata": 55, "after": lambda raster: raster.write_mask(True)},
        {"count": 2, "alpha": "yes", "after": lambda raster: raster.write(255.0 * ~HOLE, 2)},
    ],
)
def test_a_gap_is_no_ground_however_it_is_marked(tmp_path, way):
    network = network_on(geotiff(tmp_path / "g.tif", **way))
    assert [node.ground_m for node in network.nodes] == pytest.approx([*EXPECTED[:2], None], abs=0.02)
    assert network.stand_ins.count("elevation_m")


def test_ground_that_slopes_down_to_the_sea_is_at_zero(tmp_path):
    path = geotiff(tmp_path / "g.tif", edit=lambda levels: (levels - 105).clip(0))
    assert grounds(path) == pytest.approx([EXPECTED[0] - 105, EXPECTED[1] - 105, 0], abs=0.02)


def test_only_the_part_under_the_network_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "RASTER_CELLS", 70_000)
    grid = Affine(20, 0, EAST - 200_000, 0, -20, NORTH + 200_000)
    options = {"dtype": "int16", "count": 1, "crs": "EPSG:2100", "tiled": True, "sparse_ok": True}
    with rasterio.open(tmp_path / "g.tif", "w", "GTiff", 20_000, 20_000, transform=grid, **options) as raster:
        raster.write(np.full((100, 100), 77, "int16"), 1, window=((9950, 10_050), (9950, 10_050)))
    assert grounds(tmp_path / "g.tif") == [77] * 3


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
@pytest.mark.parametrize(
    ("way", "words"),
    [
        ({"count": 3, "dtype": "uint8"}, "one band"),
        ({"grid": Affine.identity()}, "where its grid lies"),
        ({"after": in_unit("degree")}, "`degree`"),
        ({"crs": "EPSG:2100+5714", "after": in_unit("ft")}, "another unit"),
        ({"after": lambda raster: raster.update_tags(ns="OVERVIEWS", OVERVIEW_FILE="b.tif")}, "another file"),
        ({"driver": "HFA"}, "not a GeoTIFF"),
    ],
)
def test_what_is_no_terrain_is_refused(tmp_path, way, words):
    with pytest.raises(InputError, match=words):
        grounds(geotiff(tmp_path / "g.tif", **way))


def test_an_empty_a_cut_and_a_virtual_file_are_refused(tmp_path):
    whole = geotiff(tmp_path / "b.tif").read_bytes()
    virtual = (
        '<VRTDataset rasterXSize="48" rasterYSize="48"><VRTRasterBand dataType="Float32" band="1">'
        f"<SimpleSource><SourceFilename>{tmp_path / 'b.tif'}</SourceFilename></SimpleSource>"
        "</VRTRasterBand></VRTDataset>"
    )
    for content in (b"", whole[:3000], virtual.encode()):
        (tmp_path / "g.tif").write_bytes(content)
        with pytest.raises(InputError, match="not a GeoTIFF, or it is damaged"):
            grounds(tmp_path / "g.tif")


def aux(dataset="", band=""):
    return (
        "g.tif.aux.xml",
        f'<PAMDataset>{dataset}<PAMRasterBand band="1">{band}</PAMRasterBand></PAMDataset>',
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        aux(band="<Offset>5</Offset>"),
        aux(band="<Scale>0.1</Scale>"),
        aux(band="<NoDataValue>120</NoDataValue>"),
        aux(band="<UnitType>ft</UnitType>"),
        aux("<SRS>EPSG:32634</SRS>"),
        aux("<GeoTransform>499900, 20, 0, 4300480, 0, -20</GeoTransform>"),
        ("g.tif.msk", ""),
        ("g.prj", CRS("EPSG:32634").to_wkt("WKT1_ESRI")),
    ],
    ids=lambda text: text[:70],
)
def test_a_sidecar_that_would_change_the_terrain_is_not_passed_over(tmp_path, name, text):
    path = geotiff(tmp_path / "g.tif", crs=None)
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=f"{name} beside it"):
        grounds(path)


def test_an_upload_keeps_the_sidecars(tmp_path):
    folder = Folder(tmp_path, 1)
    for name in ("g.tif.aux.xml", "g.tif.msk", "other.xml"):
        folder.add("design", name, b"")
    assert (folder.passed_over, len([*tmp_path.rglob("g.tif.*")])) == (["other.xml"], 2)


def test_a_sidecar_that_changes_nothing_is_no_fault(tmp_path):
    path = geotiff(tmp_path / "g.tif", nodata=-1)
    name, text = aux(
        f"<SRS>{CRS('EPSG:2100').to_wkt('WKT1_ESRI')}</SRS>",
        '<NoDataValue>-1.0E+00</NoDataValue><Metadata><MDI key="STATISTICS_MEAN">110</MDI></Metadata>',
    )
    (tmp_path / name).write_text(text)
    assert grounds(path) == pytest.approx(EXPECTED, abs=0.02)
