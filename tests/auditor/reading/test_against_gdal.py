"""Our lengths and levels against GDAL's own reading of drawings that are written in many ways."""

import json
import math
import sqlite3
import struct
import zipfile
from functools import cache

import numpy as np
import pyogrio
import pytest
import shapely
from pyproj import CRS, Geod, Transformer

from auditor import InputError, load_design
from tests.support import write

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning", "ignore::UserWarning")
EAST, NORTH, FOOT = 500_000, 4_300_000, 0.3048
ROUTE = np.array([(0, 0, 104), (200, 30, 106.5), (350, 190, 103), (600, 200, 101)]) + np.array(
    [EAST, NORTH, 0]
)


@cache
def transformer(one, other):
    return Transformer.from_crs(CRS(one).to_2d(), CRS(other).to_2d(), always_xy=True)


def network_of(path, **keys):
    return load_design(write(path.with_name("a.yaml"), {"network": {"pipes": path.name, **keys}})).network


def ours(path, **keys):
    """The length of all pipes, and the levels of their nodes and profiles."""
    network = network_of(path, **keys)
    points = [*network.nodes, *(point for pipe in network.pipes for point in pipe.profile or ())]
    return sum(pipe.length_m for pipe in network.pipes), {each.elevation_m for each in points}


def gdals(path):
    about, _, shapes, _ = pyogrio.raw.read(path)
    to_degrees = transformer(about["crs"], "EPSG:4326")
    lines = [
        shapely.get_coordinates(each, include_z=True) for each in shapely.get_parts(shapely.from_wkb(shapes))
    ]
    length = sum(Geod(ellps="WGS84").line_length(*to_degrees.transform(*each.T[:2])) for each in lines)
    return length, np.nan_to_num(np.concatenate(lines)[:, 2])


def assert_as_gdal(path, unit=1, *, is_curved=False):
    (length, levels), (its_length, its_levels) = ours(path), gdals(path)
    assert length == pytest.approx(its_length, rel=2e-4 if is_curved else 1e-5)
    if is_curved:  # the two cut an arc into different chords
        levels, its_levels = {min(levels), max(levels)}, np.array([its_levels.min(), its_levels.max()])
    assert sorted(levels) == pytest.approx(np.unique(its_levels * unit), abs=1e-3)


def route_in(crs, unit=1):
    x, y = transformer("EPSG:2100", crs).transform(*ROUTE.T[:2])
    return np.column_stack([x, y, ROUTE[:, 2] / unit])


def by_gdal(path, shapes, kind, crs, **options):
    pyogrio.raw.write(path, np.array(shapes, object), [], [], geometry_type=kind, crs=crs, **options)
    return path


SHAPES = {
    "LineString": lambda route: [shapely.LineString(route[:, :2])],
    "LineString Z": lambda route: [shapely.LineString(route[:3]), shapely.LineString(route[:1:-1])],
    "MultiLineString Z": lambda route: [shapely.MultiLineString([route[2:], route[:3]])],
}
WRITERS = [
    ("a.geojson", {}),
    ("a.shp", {}),
    ("a.gpkg", {}),
    *(("a.gml", {"FORMAT": each}) for each in ("GML2", "GML3", "GML3.2")),
]


@pytest.mark.parametrize(("name", "options"), WRITERS, ids=str)
@pytest.mark.parametrize(
    ("kind", "crs"),
    [("LineString", "EPSG:3857"), ("LineString Z", "EPSG:4326"), ("MultiLineString Z", "EPSG:2100")],
)
def test_lines_as_gdal_writes_them(tmp_path, name, options, kind, crs):
    shapes = shapely.to_wkb(SHAPES[kind](route_in(crs)))
    assert_as_gdal(by_gdal(tmp_path / name, shapes, kind, crs, **options))


@pytest.mark.parametrize(
    ("name", "crs", "unit", "options"),
    [
        ("a.geojson", "EPSG:4326", 1, {"RFC7946": "YES"}),
        ("a.gml", "EPSG:4326", 1, {"FORMAT": "GML3.2", "SRSNAME_FORMAT": "OGC_URL"}),
        ("a.gml", "EPSG:4326", 1, {"FORMAT": "GML3", "SRSNAME_FORMAT": "SHORT"}),
        ("a.gml", "EPSG:3035", 1, {"FORMAT": "GML3", "SRSDIMENSION_LOC": "GEOMETRY"}),
        ("a.shp", "EPSG:2263", 1200 / 3937, {}),
        ("a.gpkg", "EPSG:2100+8228", FOOT, {}),
        ("a.gpkg", "EPSG:2100+5715", -1, {}),
    ],
)
def test_axes_and_units(tmp_path, name, crs, unit, options):
    shapes = [shapely.LineString(route_in(crs, unit)).wkb]
    assert_as_gdal(by_gdal(tmp_path / name, shapes, "LineString Z", crs, **options), unit)
    assert sorted(ours(tmp_path / name)[1]) == pytest.approx(sorted(ROUTE[:, 2]))


def test_a_stated_crs_may_give_the_unit_of_heights(tmp_path):
    path = by_gdal(tmp_path / "a.shp", [shapely.LineString(ROUTE / (1, 1, FOOT)).wkb], "LineString Z", None)
    assert sorted(ours(path, crs="EPSG:2100+8228")[1]) == pytest.approx(sorted(ROUTE[:, 2]))


def binary(code, rows):
    return struct.pack("<BII", 1, code, len(rows)) + np.asarray(rows, "<f8").tobytes()


@pytest.mark.parametrize(
    "shape",
    [
        binary(1008, ROUTE[:3]),
        struct.pack("<BII", 1, 1009, 2) + binary(1008, ROUTE[:3]) + binary(1002, ROUTE[2:]),
        binary(2002, ROUTE),
        binary(3002, np.c_[ROUTE, [0, 5, 9, 12]]),
    ],
    ids=["arc", "arc and line", "measures", "levels and measures"],
)
def test_curves_and_measures_in_a_geopackage(tmp_path, shape):
    assert_as_gdal(by_gdal(tmp_path / "a.gpkg", [shape], "Unknown", "EPSG:2100"), is_curved=True)


def test_a_geopackage_whose_edits_are_not_yet_in_it_is_refused(tmp_path):
    path = by_gdal(tmp_path / "a.gpkg", [binary(1002, ROUTE)], "Unknown", "EPSG:2100")
    database = sqlite3.connect(path)
    database.executescript("PRAGMA journal_mode = WAL; UPDATE gpkg_contents SET description = 'new'")
    with pytest.raises(InputError, match=r"a\.gpkg-wal"):
        ours(path)
    database.close()
    assert_as_gdal(path)


def test_a_collection_in_geojson(tmp_path):
    lines = [
        {"type": "LineString", "coordinates": each.tolist()}
        for each in np.split(route_in(4326)[[0, 1, 1, 3]], 2)
    ]
    feature = {
        "type": "Feature",
        "properties": None,
        "geometry": {"type": "GeometryCollection", "geometries": lines},
    }
    (tmp_path / "a.geojson").write_text(json.dumps(feature), encoding="utf-8-sig")
    assert_as_gdal(tmp_path / "a.geojson")


def listed(rows, within=" ", between=" "):
    return between.join(within.join(map(str, row)) for row in np.asarray(rows).tolist())


def in_kml(shape):
    return (
        '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
        f"<Placemark><name>P</name>{shape}</Placemark></Document></kml>"
    )


def kml_line(rows, *marks):
    where = listed(rows, *marks or ",")
    return f"<LineString><altitudeMode>absolute</altitudeMode><coordinates>{where}</coordinates></LineString>"


@pytest.mark.parametrize(
    "shape",
    [
        lambda route: kml_line(route),
        lambda route: kml_line(route[:, :2]),
        lambda route: kml_line(route, ",", "\n\t\t"),
        lambda route: f"<MultiGeometry>{kml_line(route[:2])}{kml_line(route[1:])}</MultiGeometry>",
    ],
)
def test_kml_and_kmz(tmp_path, shape):
    (tmp_path / "a.kml").write_text(in_kml(shape(route_in(4326))))
    assert_as_gdal(tmp_path / "a.kml")
    with zipfile.ZipFile(tmp_path / "a.kmz", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(tmp_path / "a.kml", "doc.kml")
    assert ours(tmp_path / "a.kmz") == ours(tmp_path / "a.kml")


def test_kml_as_gdal_writes_it(tmp_path):
    shapes = [shapely.LineString(route_in(4326)).wkb]
    options = {"driver": "KML", "dataset_options": {"AltitudeMode": "absolute"}}
    assert_as_gdal(by_gdal(tmp_path / "a.kml", shapes, "LineString Z", "EPSG:4326", **options))


def in_gml(tmp_path, *shapes, crs="EPSG::2100"):
    members = (
        f"<featureMember><n:pipes><n:shape>{shape}</n:shape></n:pipes></featureMember>".replace(
            " CRS", f' srsName="urn:ogc:def:crs:{crs}"'
        )
        for shape in shapes
    )
    (tmp_path / "a.gml").write_text(
        '<n:FeatureCollection xmlns:n="urn:example" xmlns="http://www.opengis.net/gml" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink">{"".join(members)}</n:FeatureCollection>'
    )
    return tmp_path / "a.gml"


def segment(kind, rows):
    return f'<{kind}><posList srsDimension="{len(rows[0])}">{listed(rows)}</posList></{kind}>'


def curve(*segments):
    return f"<Curve CRS><segments>{''.join(segments)}</segments></Curve>"


def by_centre(start=None, end=None, radius='<radius uom="m">200</radius>', centre=f"{EAST} {NORTH}"):
    if start is None:
        return curve(f"<CircleByCenterPoint><pos>{centre}</pos>{radius}</CircleByCenterPoint>")
    angles = f'<startAngle uom="deg">{start}</startAngle><endAngle uom="deg">{end}</endAngle>'
    return curve(f"<ArcByCenterPoint><pos>{centre}</pos>{radius}{angles}</ArcByCenterPoint>")


PLAN = ROUTE[:, :2]
GML = {
    "arc": curve(segment("Arc", PLAN[:3])),
    "clockwise arc": curve(segment("Arc", ROUTE[1:])),
    "arc of more than half a turn": curve(segment("Arc", PLAN[[1, 0, 2]])),
    "straight arc": curve(segment("Arc", PLAN[0] + np.outer([0, 1, 3], [50, 20]))),
    "two arcs": curve(segment("ArcString", [*PLAN, PLAN[3] + (90, 70)])),
    "circle": curve(segment("Circle", PLAN[:3])),
    "line and arc": curve(segment("LineStringSegment", ROUTE[:2]), segment("Arc", ROUTE[1:])),
    "by its centre": by_centre(10, 100),
    "by its centre, clockwise": by_centre(100, -120),
    "circle by its centre": by_centre(),
    "composite": f"<CompositeCurve CRS><curveMember>{segment('LineString', PLAN[:2])}</curveMember>"
    f"<curveMember>{curve(segment('Arc', PLAN[1:]))}</curveMember></CompositeCurve>",
    "pos": f"<LineString CRS><pos>{listed(ROUTE, ' ', '</pos><pos>')}</pos></LineString>",
    "points": "<LineString CRS><pointProperty><Point><pos>"
    f"{listed(ROUTE, ' ', '</pos></Point></pointProperty><pointProperty><Point><pos>')}"
    "</pos></Point></pointProperty></LineString>",
    "decimal comma": '<LineString CRS><coordinates decimal="," cs=";" ts="|">'
    f"{listed(ROUTE, ';', '|').replace('.', ',')}</coordinates></LineString>",
    "coord": "<LineString CRS>"
    f"{''.join(f'<coord><X>{x}</X><Y>{y}</Y></coord>' for x, y in PLAN)}</LineString>",
}  # fmt: skip


def assert_ends_as_gdal(path):
    about, _, shapes, _ = pyogrio.raw.read(path)
    network = network_of(path)
    to_ours = transformer(about["crs"], network.crs)
    ends = shapely.get_coordinates(shapely.from_wkb(shapes))[[0, -1]]
    at = {node.id: (node.x_m, node.y_m) for node in network.nodes}
    found = [at[network.pipes[0].from_node], at[network.pipes[-1].to_node]]
    assert found == pytest.approx(np.array([*to_ours.itransform(ends)]), abs=1)


@pytest.mark.parametrize("way", GML)
def test_gml_as_others_write_it(tmp_path, way):
    assert_as_gdal(path := in_gml(tmp_path, GML[way]), is_curved=True)
    if way != "circle by its centre":  # it may begin anywhere
        assert_ends_as_gdal(path)


def test_a_reversed_arc_keeps_the_level_of_its_middle(tmp_path):
    """GDAL heeds neither."""
    base = f"<baseCurve>{curve(segment('Arc', ROUTE[:3]))}</baseCurve>"
    network = network_of(in_gml(tmp_path, f'<OrientableCurve orientation="-">{base}</OrientableCurve>'))
    (pipe,), levels = network.pipes, {node.id: node.elevation_m for node in network.nodes}
    summit = max(point.elevation_m for point in pipe.profile)
    assert (levels[pipe.from_node], summit, levels[pipe.to_node]) == (103, 106.5, 104)


@pytest.mark.parametrize(("crs", "centre"), [("EPSG::4326", "38.8 24"), ("EPSG::3035", "1900000 5500000")])
def test_an_arc_by_its_centre_where_north_comes_first(tmp_path, crs, centre):
    path = in_gml(tmp_path, by_centre(10, 100, '<radius uom="km">0.2</radius>', centre), crs=crs)
    assert ours(path)[0] == pytest.approx(100 * math.pi, rel=0.01)
    assert_ends_as_gdal(path)


@pytest.mark.parametrize(
    ("shape", "name"),
    [
        (curve(segment("LineStringSegment", PLAN[1:3]), segment("CubicSpline", PLAN[2:])), "CubicSpline"),
        (curve("<Clothoid><scaleFactor>9</scaleFactor></Clothoid>"), "Clothoid"),
        ('<MultiCurve><curveMember xlink:href="#other"/></MultiCurve>', "xlink:href"),
        (by_centre(0, 90, '<radius uom="rod">40</radius>'), "ArcByCenterPoint (rod)"),
    ],
)
def test_an_unknown_shape_is_left_out_and_named(tmp_path, shape, name):
    path = in_gml(tmp_path, curve(segment("LineStringSegment", PLAN[:2])), shape)
    assert_left_out(path, name)


def assert_left_out(path, name):
    design = load_design(path)
    (note,) = (each.params for each in design.provenance.notes if each.key == "assume.doubt-unread")
    assert (len(design.network.pipes), design.network.doubts) == (1, ("unread",))
    assert (note["kind"], note["place"].line) == (name, 2)


def test_so_is_one_in_kml_or_geojson(tmp_path):
    route = route_in(4326)
    mixed = f"</Placemark><Placemark><MultiGeometry><Track/>{kml_line(route[1:])}</MultiGeometry>"
    (tmp_path / "a.kml").write_text(in_kml(kml_line(route[:2]) + mixed))
    assert_left_out(tmp_path / "a.kml", "Track")
    shapes = [{"type": kind, "coordinates": route[:3].tolist()} for kind in ("LineString", "CircularString")]
    features = [{"type": "Feature", "geometry": each} for each in shapes]
    (tmp_path / "a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert_left_out(tmp_path / "a.geojson", "CircularString")


def test_the_outline_of_an_area_is_no_pipe(tmp_path):
    ring = f"<Ring><curveMember>{segment('LineString', PLAN[[0, 2, 3, 0]])}</curveMember></Ring>"
    path = in_gml(
        tmp_path,
        curve(segment("LineStringSegment", PLAN[:2])),
        f"<Polygon><exterior>{ring}</exterior></Polygon>",
    )
    assert ours(path)[0] == pytest.approx(math.hypot(200, 30) / 0.9996, abs=0.01)
