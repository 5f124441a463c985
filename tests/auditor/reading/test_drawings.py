"""GIS and CAD layers in, and maps out."""

import json
import math
import random
import zipfile
from collections import Counter
from xml.etree import ElementTree

import ezdxf
import numpy as np
import openpyxl
import pyogrio
import pytest
import shapely
from PIL import Image, TiffImagePlugin
from pyproj import Geod, Transformer

from auditor import InputError, audit, load_design
from auditor.reading.common import extras, limits
from auditor.reading.design import read_design
from auditor.reading.gis.pipe_names import keys_in_name
from auditor.writing.design_data import design_data
from auditor.writing.maps.formats import map_file
from auditor.writing.maps.layers import design_map
from reports.wording import Wording
from tests.support import FAULTY, PACK, data_of, finding, judge, run, write

EAST, NORTH = 500_000, 4_300_000
"""On the central meridian of EPSG:2100, where a metre of the grid is 1 / 0.9996 true ones."""
WORDS = Wording("en", PACK.words)
QUICK = [
    "surge.simulated",
    "surge.pump-trip",
    "hydrant.reliability",
    "economy.*",
    "demand.service-probability",
]


def feature(points, **attributes):
    moved = [[x + EAST, y + NORTH, *z] for x, y, *z in points]
    geometry = (
        {"type": "Point", "coordinates": moved[0]}
        if len(moved) == 1
        else {"type": "LineString", "coordinates": moved}
    )
    return {"type": "Feature", "properties": attributes, "geometry": geometry}


def drawn(tmp_path, features, **keys):
    (tmp_path / "a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return write(tmp_path / "a.yaml", {"network": {"pipes": "a.geojson", "crs": "EPSG:2100", **keys}})


def kinds(design):
    return Counter(each.kind for each in design.provenance.joins)


def refusal(path):
    with pytest.raises(InputError) as error:
        load_design(path)
    return "\n".join(map(WORDS.fault, error.value.faults))


def through_gdal(path, shapes, driver, **options):
    fields = [*dict.fromkeys(key for each in shapes for key in each.attributes)]
    columns = [
        np.array(
            [None if key not in each.attributes else str(each.attributes[key]) for each in shapes], object
        )
        for key in fields
    ]
    is_line = len(shapes[0].points) > 1
    geometries = [(shapely.LineString if is_line else shapely.Point)(each.points) for each in shapes]
    kind = "LineString" if is_line else "Point"
    pyogrio.raw.write(
        path,
        shapely.to_wkb(geometries),
        columns,
        fields,
        driver=driver,
        geometry_type=kind,
        crs="EPSG:2100",
        **options,
    )


@pytest.fixture(scope="module")
def district(tmp_path_factory):
    data = data_of(FAULTY)
    data["network"]["crs"] = "EPSG:2100"
    design, root = read_design(write(tmp_path_factory.mktemp("district") / "a.yaml", data))
    return design, design_data(design, root), judge(design, ignore=QUICK)


@pytest.mark.filterwarnings("ignore:.*laundered")
@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".kml", ".kmz", ".dxf", ".shp", ".gml"])
def test_the_district_jittered_and_shuffled_gives_the_same_findings(tmp_path, district, suffix):
    design, data, expected = district
    chance, layers, keys = random.Random(1), design_map(design, data), {}
    chance.shuffle(pipes := layers.layers["pipes"])
    for pipe in pipes:
        pipe.points[[0, -1]] += [[chance.uniform(-0.15, 0.15) for _ in "xy"] for _ in "ab"]
        del pipe.attributes["from"], pipe.attributes["to"]
    if suffix in (".shp", ".gml"):
        profiles = [
            {"id": each.attributes["id"], "profile": json.loads(each.attributes.pop("profile"))}
            for each in pipes
            if "profile" in each.attributes
        ]
        for name in ("pipes", "nodes"):
            through_gdal(
                tmp_path / f"{name}{suffix}",
                layers.layers[name],
                "GML" if suffix == ".gml" else "ESRI Shapefile",
            )
        keys = {"pipes": [f"pipes{suffix}", *profiles], "nodes": f"nodes{suffix}"}
    elif suffix == ".kmz":
        with zipfile.ZipFile(tmp_path / "a.kmz", "w") as archive:
            archive.writestr("doc.kml", map_file(layers, ".kml"))
    else:
        (tmp_path / f"a{suffix}").write_bytes(map_file(layers, suffix))
    keys = keys or {name: f"a{suffix}#{name}" for name in ("pipes", "nodes")}
    path = write(tmp_path / "a.yaml", data | {"network": data["network"] | keys})
    before = set(tmp_path.iterdir())
    result = judge(load_design(path), ignore=QUICK)
    assert set(tmp_path.iterdir()) == before
    assert [(each.key, each.status) for each in result.findings] == [
        (each.key, each.status) for each in expected.findings
    ]
    assert [each.value or 0 for each in result.findings] == pytest.approx(
        [each.value or 0 for each in expected.findings], rel=1e-3
    )
    assert finding(result, "pipe.velocity-max", "PN2").place.sheet == "pipes"


def test_lines_meet_split_and_cross_and_each_step_is_told(tmp_path):
    features = [
        feature([(0, 0), (50, 0), (50, 0), (200, 0)], id="main"),
        feature([(100, 0.3), (100, 80)], id="tee"),
        feature([(200.4, 0), (200, 40), (60, 40)], id="crossing"),
        feature([(100, 80), (100, 0.2)], id="twin"),
        feature([(7, 7), (7, 7)], id="dot"),
        feature([(150, -1.5), (150, -61.5)], id="loose"),
    ]
    design = load_design(drawn(tmp_path, features))
    lengths = {pipe.id: pipe.length_m for pipe in design.network.pipes}
    assert lengths == pytest.approx({"main.1": 100, "main.2": 100, "tee": 80, "crossing": 180}, abs=0.4)
    assert len(design.network.nodes) == 5
    assert kinds(design) == {
        "joined": 4,
        "split": 1,
        "duplicate": 1,
        "no-length": 1,
        "near-miss": 1,
        "cut-off": 1,
    }
    assert (
        f"{EAST + 150.0}, {NORTH - 1.5}: near miss, not joined, 1.6"
        in run("check", tmp_path / "a.yaml").stdout
    )


def line(tmp_path, points=((0, 0), (600, 0)), more=(), ends=({}, {}), **keys):
    features = [
        feature(points, id="P", outer_diameter_mm=110),
        feature([points[0]], id="R", **ends[0]),
        feature([points[-1]], id="H", demand_lps=8, **ends[1]),
        *more,
    ]
    usual = {
        "sources": [{"node": "R", "head_m": 150, "max_head_m": 150}],
        "demand": {"mode": "fixed"},
        "local_loss_percent": 10,
        "pipe_defaults": {"material": "pvc", "class_atm": 10, "roughness_mm": 0.1, "cover_m": 1.2},
    }
    return drawn(tmp_path, features, **usual | keys)


LEVELS = ({"elevation_m": 100}, {"elevation_m": 94})


def audited(path):
    return audit(load_design(path), pack=PACK, ignore=QUICK)


def test_nothing_passes_while_a_piece_is_cut_off_even_after_conversion(tmp_path):
    path = line(tmp_path, ends=LEVELS, more=[feature([(300, 9)], id="X", demand_lps=50)])
    run("convert", path, tmp_path / "b.yaml")
    for each in (path, tmp_path / "b.yaml"):
        assert not audited(each).counts["pass"]


@pytest.mark.parametrize(
    ("stated", "taken"),
    [(None, 600 / 0.9996), (601, 601), (300, 600 / 0.9996), (900, 900), (1969, 600 / 0.9996)],
)
def test_a_stated_length_cannot_shorten_a_pipe(tmp_path, stated, taken):
    design = load_design(drawn(tmp_path, [feature([(0, 0), (600, 0)], length=stated)]))
    assert design.network.pipes[0].length_m == pytest.approx(taken, abs=0.02)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:3547"])
def test_lengths_are_true_metres_in_any_crs(tmp_path, crs):
    degrees = [(-85.0, 38.0), (-85.0, 38.01), (-84.99, 38.01)]
    points = Transformer.from_crs("EPSG:4326", crs, always_xy=True).itransform(degrees)
    design = load_design(drawn(tmp_path, [feature([(x - EAST, y - NORTH) for x, y in points])], crs=crs))
    assert design.network.pipes[0].length_m == pytest.approx(
        Geod(ellps="WGS84").line_length(*zip(*degrees, strict=True)), abs=0.01
    )


def test_a_vertex_is_a_bend(tmp_path):
    keys = {
        "anchor_defaults": {"bearing_area_m2": 0.05, "soil_strength_kpa": 100, "at_every_fitting": True},
        "pressure_tests": {"factor": 3},
    }
    result = audited(line(tmp_path, [(0, 0), (300, 0), (300, 300)], ends=LEVELS, **keys))
    thrusts = {each.subject[:5]: each.value for each in result.findings if each.rule == "anchor.thrust"}
    assert thrusts["P+300"] == pytest.approx(math.sqrt(2) * thrusts["H"], rel=0.06)


def terrain(path, levels, cell=10):
    tags = TiffImagePlugin.ImageFileDirectory_v2()
    tags[33550], tags[33922] = (
        (float(cell), float(cell), 0.0),
        (0.0, 0.0, 0.0, EAST - 105.0, NORTH + 105.0, 0.0),
    )
    tags[34735] = (1, 1, 0, 1, 3072, 0, 1, 2100)
    Image.fromarray(np.asarray(levels, np.float32)).save(path, tiffinfo=tags)
    return path.name


X = np.tile(np.arange(-100, 710, 10.0), (21, 1))
SLOPE = 101.5 - X / 100


def statuses(result, rule):
    return [each.status for each in result.findings if each.rule == rule]


@pytest.mark.parametrize("ends", [({}, {}), LEVELS])
def test_a_hill_between_the_nodes_is_found(tmp_path, ends):
    hill = SLOPE + 60 * np.exp(-(((X - 300) / 80) ** 2))
    result = audited(line(tmp_path, ends=ends, ground=terrain(tmp_path / "g.tif", hill)))
    (summit,) = [each for each in result.findings if each.rule == "air.high-point"]
    assert (summit.status, float(summit.subject[2:])) == (
        "fail",
        pytest.approx(200 + math.hypot(100, 50), abs=10),
    )
    assert "fail" in statuses(result, "pipe.pressure-positive")
    assert "assume.axis-under-terrain" in [each.key for each in result.assumptions]


def test_a_gully_uncovers_a_stated_axis(tmp_path):
    gully = SLOPE - 1.2 * (np.abs(X - 200) < 15)
    result = audited(line(tmp_path, ends=LEVELS, ground=terrain(tmp_path / "g.tif", gully)))
    assert finding(result, "pipe.cover").value == pytest.approx(1.5 - 1.2 - 0.055, abs=0.01)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("noise", [0.1, 1.0])
def test_noise_invents_no_summit_and_fails_no_slope(tmp_path, seed, noise):
    flat = 100 + np.random.default_rng(seed).normal(0, noise, X.shape)
    more = [feature([(at, 0)]) for at in range(50, 600, 50)]
    result = audited(line(tmp_path, more=more, ground=terrain(tmp_path / "g.tif", flat)))
    assert not [
        each.key
        for each in result.findings
        if each.status in ("fail", "warn") and each.rule.startswith(("air.", "pipe.slope"))
    ]


def test_cover_beyond_the_terrain_is_not_taken_as_surveyed(tmp_path):
    holed = np.where(np.abs(X - 200) < 15, -9999, SLOPE)
    defaults = {"material": "pvc", "class_atm": 10}
    result = audited(
        line(tmp_path, ends=LEVELS, ground=terrain(tmp_path / "g.tif", holed), pipe_defaults=defaults)
    )
    assert finding(result, "pipe.cover").status == "not_checked"


def test_a_cad_drawing_has_sizes_in_its_layers_and_hydrants_as_blocks(tmp_path):
    document = ezdxf.new("R2000")
    space = document.modelspace()
    document.blocks.new("HYD")
    space.add_line((EAST, NORTH), (EAST + 100, NORTH), dxfattribs={"layer": "PE100_PN16_Φ110"})
    space.add_lwpolyline(
        [(EAST + 100, NORTH, 1), (EAST + 100, NORTH + 100, 0)], "xyb", dxfattribs={"layer": "PVC DN90 10atm"}
    )
    space.add_line((EAST, NORTH - 5), (EAST + 100, NORTH - 5), dxfattribs={"layer": "ROADS"})
    block = space.add_blockref("HYD", (EAST + 100, NORTH + 100))
    for tag, text in {"ID": "Υ1", "ΣΤΟΜΙΑ": "2", "ΥΨΟΜΕΤΡΟ": "94,5"}.items():
        block.add_attrib(tag, text)
    document.saveas(tmp_path / "a.dxf")
    assert "crs" in refusal(tmp_path / "a.dxf")
    network = load_design(
        write(tmp_path / "a.yaml", {"network": {"pipes": "a.dxf", "crs": "EPSG:2100"}})
    ).network
    assert [(each.material, each.class_atm, each.outer_diameter_mm) for each in network.pipes] == [
        ("pe100", 16, 110),
        ("pvc", 10, 90),
    ]
    assert network.pipes[1].length_m == pytest.approx(50 * math.pi, rel=0.004)
    assert [(each.outlets, each.elevation_m) for each in network.nodes if each.id == "Υ1"] == [(2, 94.5)]


@pytest.mark.parametrize(
    ("attributes", "keys"),
    [
        (
            {"PipeID": "P", "Diameter": 99.4, "RoughCoeff": 0.1, "IniStatus": "CV"},
            {"roughness_mm": 0.1, "check_valve": True},
        ),
        ({"DC_ID": "P", "NODE1": "A", "DIAMETER": 99.4, "ROUGHNESS": 140}, {"hazen_williams_c": 140}),
        ({"LABEL": "P", "STARTNODE": "A", "DIAMETER": 99.4, "OBJECTID": 7}, {"from_node": "A"}),
        (
            {"name": "P", "start_node_name": "A", "diameter": 0.0994, "roughness": 0.0001},
            {"roughness_mm": 0.1},
        ),
    ],
    ids=["QGISRed", "GHydraulics", "epanet-js", "WNTR"],
)
def test_the_fields_of_other_programs(tmp_path, attributes, keys):
    (pipe,) = load_design(drawn(tmp_path, [feature([(0, 0), (90, 0)], **attributes)])).network.pipes
    assert {"id": "P", "inner_diameter_mm": 99.4, **keys}.items() <= pipe.model_dump().items()


def test_a_greek_shapefile_with_no_cpg(tmp_path, district):
    shape = design_map(*district[:2]).layers["pipes"][0]
    shape = shape._replace(attributes={"ΑΓΩΓΟΣ": "Κύριος", "ΥΛΙΚΟ": "Χάλυβας"})
    through_gdal(tmp_path / "a.shp", [shape], "ESRI Shapefile", encoding="cp1253")
    (tmp_path / "a.cpg").unlink()
    (pipe,) = load_design(tmp_path / "a.shp").network.pipes
    assert (pipe.id, pipe.material) == ("Κύριος", "steel")


def test_a_table_adds_keys_by_id_and_cannot_contradict_the_drawing(tmp_path):
    (tmp_path / "t.csv").write_text("id,class_atm\nP,16\n")
    path = line(tmp_path, more=[feature([(300, 0)], id="M")], pipes=["a.geojson", "t.csv"])
    assert [(each.id, each.class_atm) for each in load_design(path).network.pipes] == [
        ("P.1", 16),
        ("P.2", 16),
    ]
    (tmp_path / "t.csv").write_text("id,outer_diameter_mm\nP,160\n")
    assert "t.csv:2: `outer_diameter_mm` differs" in refusal(path)


def test_a_bare_drawing_is_incomplete_and_gives_a_workbook_to_fill_in(tmp_path):
    path = drawn(tmp_path, [feature([(0, 0), (90, 0), (90, 50)]), feature([(40, 0), (40, -70)])])
    done = run(
        "check", path, "--html", tmp_path / "a.html", "--map", tmp_path / "m.geojson", "--format", "json"
    )
    assert (done.exit_code, json.loads(done.stdout)["counts"]["error"]) == (3, 0)
    assert {
        each["properties"].get("result")
        for each in json.loads((tmp_path / "m.geojson").read_text())["features"]
    } == {"not_checked", None}
    assert run("init", tmp_path / "b.xlsx", "--from", path).exit_code == 0
    cells = {
        cell for sheet in openpyxl.load_workbook(tmp_path / "b.xlsx") for row in sheet.values for cell in row
    }
    assert {"elevation_m", "outer_diameter_mm", "head_m", "outlets"} <= cells
    assert run("check", tmp_path / "b.xlsx").exit_code == 3


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "kml", "dxf"])
def test_another_program_reads_the_map(tmp_path, suffix):
    target = tmp_path / f"m.{suffix}"
    name = "<b>%%c\\P&"
    path = line(
        tmp_path, ends=(LEVELS[0], {"elevation_m": 30}), more=[feature([(300, 0)], id=name, elevation_m=60)]
    )
    assert run("check", path, "--map", target, "--ignore", ",".join(QUICK)).exit_code == 1
    layers = [pyogrio.raw.read(target, layer=each) for each, _ in pyogrio.list_layers(target)]
    texts = " ".join(str(value) for *_, columns in layers for column in columns for value in column)
    assert "Static pressure: 12 atm" in texts
    assert suffix == "dxf" or "class 12.5 atm in place of 10" in texts
    east = shapely.get_coordinates(shapely.from_wkb(layers[0][2]))[0, 0]
    assert east == pytest.approx(EAST if suffix in ("gpkg", "dxf") else 24.0017, abs=0.001)
    if suffix == "kml":
        shown = (
            each.text
            for each in ElementTree.parse(target).iter()
            if each.tag.endswith(("name", "description"))
        )
        assert not any("<b>" in each for each in shown)
    if suffix == "dxf":
        assert not any("%%" in each.dxf.text for each in ezdxf.readfile(target).modelspace().query("TEXT"))


@pytest.mark.parametrize("suffix", [".shp", ".gpkg", ".geojson", ".kml", ".kmz", ".gml", ".dxf"])
@pytest.mark.parametrize(
    "content",
    [
        "",
        '<OGRVRTDataSource><OGRVRTLayer name="a"><SrcDataSource>a.geojson</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>",
        '<!DOCTYPE a [<!ENTITY b "c">]><kml/>',
    ],
)
def test_a_file_that_is_not_what_its_name_says_is_refused(tmp_path, suffix, content):
    (tmp_path / f"b{suffix}").write_text(content)
    assert f"b{suffix}" in refusal(drawn(tmp_path, [feature([(0, 0), (9, 0)])], pipes=f"b{suffix}"))


@pytest.mark.parametrize(
    ("limit", "words"), [("FEATURES", "features"), ("VERTICES", "vertices"), ("RASTER_CELLS", "cells")]
)
def test_limits(tmp_path, monkeypatch, limit, words):
    monkeypatch.setattr(limits, limit, 2)
    assert f"2 {words}" in refusal(line(tmp_path, ground=terrain(tmp_path / "g.tif", SLOPE)))


def test_without_the_extra_the_message_says_how_to_get_it(tmp_path, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda _: None)
    assert "irriaudit[gis]" in refusal(line(tmp_path))


def test_watergis_becomes_one_network(tmp_path, external):
    folder = external / "gis/watergis"
    keys = {
        "pipes": str(folder / "pipes.geojson"),
        "nodes": str(folder / "junctions.geojson"),
        "pipe_defaults": {"material": "pvc", "class_atm": 16},
    }
    design = load_design(
        write(tmp_path / "a.yaml", {"columns": {"pipes": {"diameter": "inner_diameter_mm"}}, "network": keys})
    )
    assert not design.network.cut_off
    at = {node.id: (node.x_m, node.y_m) for node in design.network.nodes}
    routes = ([at[pipe.from_node], *pipe.vertices, at[pipe.to_node]] for pipe in design.network.pipes)
    assert sum(shapely.LineString(each).length for each in routes) == pytest.approx(36_600, rel=0.005)


@pytest.mark.parametrize(("skipped", "most"), [((), 2), (("start_node_name", "end_node_name"), 26)])
def test_the_loose_pipes_of_ky4_join_as_the_clean_ones(tmp_path, external, skipped, most):
    """docs/drawings.md explains those that differ."""
    folder = external / "gis/ky4"
    keys = {
        "pipes": str(folder / "ky4_disconnected_pipes.geojson"),
        "nodes": str(folder / "ky4_junctions.geojson"),
    }
    design = {
        "columns": {"pipes": dict.fromkeys((*skipped, "initial_quality"), "skip")},
        "network": {**keys, "snap_m": 15},
    }
    ours = {
        pipe.id: (pipe.from_node, pipe.to_node)
        for pipe in load_design(write(tmp_path / "a.yaml", design)).network.pipes
    }
    clean = (
        each["properties"] for each in json.loads((folder / "ky4_pipes.geojson").read_text())["features"]
    )
    differing = [
        each["name"]
        for each in clean
        if ours.get(each["name"]) != (each["start_node_name"], each["end_node_name"])
    ]
    assert len(differing) <= most, differing


def test_a_gap_in_the_terrain_may_hide_a_hill(tmp_path):
    path = line(tmp_path, ground=terrain(tmp_path / "g.tif", np.where(np.abs(X - 300) < 99, np.nan, SLOPE)))
    assert statuses(audited(path), "pipe.pressure-positive") == ["not_checked"]


def test_a_hydrant_far_below_the_terrain_fails(tmp_path):
    result = audited(
        line(
            tmp_path,
            ends=LEVELS,
            ground=terrain(tmp_path / "g.tif", SLOPE + 40),
            hydrant_defaults={"required_pressure_m": 30},
        )
    )
    assert (finding(result, "input.range", "H").status, finding(result, "input.range", "H").value) == (
        "fail",
        41.5,
    )


def test_a_steep_pipe_is_measured_along_its_axis(tmp_path):
    path = line(tmp_path, [(0, 0), (120, 0)], ends=({"elevation_m": 100}, {"elevation_m": 50}))
    assert load_design(path).network.pipes[0].length_m == pytest.approx(130, abs=0.1)


@pytest.mark.parametrize(
    ("odd", "words"),
    [
        ({"type": "Feature", "properties": {"demand_lps": 60}, "geometry": None}, "a point or a line"),
        (feature([(0, 0), (9, 9), (600, 0)], status="abandoned"), "abandoned"),
    ],
)
def test_what_would_be_misread_is_refused(tmp_path, odd, words):
    assert words in refusal(line(tmp_path, more=[odd]))


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("PE100_Φ160_SDR41", {"wall_mm": "3.9"}),
        ("PVC Φ160x4.0", {"wall_mm": "4.0"}),
        *(
            (name, {"class_atm": "6"})
            for name in ("PVC-Φ160-6", "PVC Φ160 class 6", "Φ160 PVC 6", "PVC Φ160 (6)")
        ),
    ],
)
def test_strength_in_a_layers_name(name, keys):
    assert {"outer_diameter_mm": "160", **keys}.items() <= keys_in_name(name).items()


def test_a_size_with_no_series_is_asked_about(tmp_path):
    result = audited(line(tmp_path, ends=LEVELS, pipe_defaults={"roughness_mm": 0.1}))
    assert (result.verdict, finding(result, "pipe.velocity-max").missing_key) == ("incomplete", "material")


@pytest.mark.parametrize("ends", [({}, {}), LEVELS])
def test_a_drawing_that_is_sized_in_part_gets_every_output(tmp_path, ends):
    more = [
        feature([(300, 0), (300, 90, 95)], id="bare"),
        feature([(300, 90)], demand_lps=3, required_pressure_m=30),
    ]
    path = line(tmp_path, ends=ends, more=[*more, feature([(300, 0)], elevation_m=97)])
    done = run("check", path, "--html", tmp_path / "a.html", "--map", tmp_path / "m.kml", "--format", "json")
    assert done.exit_code in (1, 3)
    assert not json.loads(done.stdout)["counts"]["error"]
    assert run("fix", path, "-o", tmp_path / "b.yaml").exit_code in (1, 3)


@pytest.mark.parametrize(("keys", "status"), [({}, "not_checked"), ({"levels": "axis"}, "fail")])
def test_bare_levels_fail_no_slope_unless_they_are_the_pipes_own(tmp_path, keys, status):
    assert statuses(audited(line(tmp_path, ends=(LEVELS[0], LEVELS[0]), **keys)), "pipe.slope") == [status]


def test_a_record_cannot_contradict_a_word_of_the_drawing(tmp_path):
    features = [feature([(0, 0), (90, 0)], id="P", soil="rock", material="uPVC")]
    assert "`soil` differs" in refusal(
        drawn(tmp_path, features, pipes=["a.geojson", {"id": "P", "soil": "earth"}])
    )
    path = drawn(tmp_path, features, pipes=["a.geojson", {"id": "P", "material": "pvc"}])
    assert load_design(path).network.pipes[0].material == "pvc"


def placemark(name, points, *attributes):
    shape = "Point" if len(points) == 1 else "LineString"
    data = "".join(f'<Data name="{key}"><value>{value}</value></Data>' for key, value in attributes)
    where = " ".join(f"{22 + x / 1000},{39 + y / 1000}" for x, y in points)
    return (
        f"<Placemark><name>{name}</name><ExtendedData>{data}</ExtendedData>"
        f"<{shape}><coordinates>{where}</coordinates></{shape}></Placemark>"
    )


def folder(name, *held):
    return f"<Folder><name>{name}</name>{''.join(held)}</Folder>"


def in_kml(tmp_path, *folders, **keys):
    (tmp_path / "a.kml").write_text(f"<kml><Document>{''.join(folders)}</Document></kml>", encoding="utf-8")
    return write(tmp_path / "a.yaml", {"network": {"pipes": "a.kml", **keys}})


MAIN, BRANCH = placemark("P1", [(0, 0), (2, 0)]), placemark("P2", [(2, 0), (2, 1)])
HEAD, HYDRANT = placemark("R", [(0, 0)]), placemark("H", [(2, 0)], ("demand_lps", 30))


@pytest.mark.parametrize(
    ("points", "keys"),
    [
        (folder("nodes", HEAD, folder("phase 2", HYDRANT)), {}),
        (folder("nodes", HEAD, folder("phase 2", HYDRANT)), {"nodes": "a.kml#nodes"}),
        (
            folder("nodes", folder("one", HEAD), folder("two", folder("three", HYDRANT))),
            {"nodes": "a.kml#nodes"},
        ),
        (folder("nodes", HEAD) + folder("hydrants", HYDRANT), {}),
    ],
)
def test_a_hydrant_is_read_whatever_folder_holds_it(tmp_path, points, keys):
    design = load_design(in_kml(tmp_path, folder("pipes", MAIN), points, **keys))
    assert {node.id: node.demand_lps for node in design.network.nodes} == {"R": None, "H": 30}


@pytest.mark.parametrize(
    ("lines", "sizes"),
    [
        (folder("PVC-Φ125-10", MAIN, folder("phase 2", BRANCH)), [125, 125]),
        (folder("PVC-Φ125-10", MAIN, folder("PVC-Φ90-10", BRANCH)), [125, 90]),
        (folder("PVC-Φ125-10", MAIN) + folder("roads", BRANCH), [125]),
        (folder("pipes", MAIN) + folder("Road D907", BRANCH), [None]),
        (folder("pipes", MAIN) + folder("PVC-Φ90-10", BRANCH), [None, 90]),
        (
            folder("pipes", MAIN)
            + folder("new", placemark("P2", [(2, 0), (2, 1)], ("outer_diameter_mm", 90))),
            [None, 90],
        ),
    ],
)
def test_so_is_a_pipe_with_a_size(tmp_path, lines, sizes):
    pipes = sorted(load_design(in_kml(tmp_path, lines)).network.pipes, key=lambda pipe: pipe.id)
    assert [pipe.outer_diameter_mm for pipe in pipes] == sizes


def test_an_attribute_that_is_given_twice_must_agree(tmp_path):
    def sized(*sizes):
        return in_kml(
            tmp_path, placemark("P1", [(0, 0), (2, 0)], *(("inner_diameter_mm", each) for each in sizes))
        )

    assert load_design(sized(125, "", 125)).network.pipes[0].inner_diameter_mm == 125
    assert "50 or 125" in refusal(sized(50, 125))
    path = drawn(tmp_path, [feature([(0, 0), (90, 0)], inner_diameter_mm=50, twin=125)])
    (tmp_path / "a.geojson").write_text(
        (tmp_path / "a.geojson").read_text().replace("twin", "inner_diameter_mm")
    )
    assert "50 or 125" in refusal(path)


def test_a_shapefile_whose_table_lacks_a_row_is_refused(tmp_path):
    lines = shapely.to_wkb([shapely.LineString([(EAST + x, NORTH), (EAST + x + 50, NORTH)]) for x in (0, 50)])
    pyogrio.raw.write(
        tmp_path / "a.shp", lines, [np.array([1, 2])], ["id"], geometry_type="LineString", crs="EPSG:2100"
    )
    assert len(load_design(tmp_path / "a.shp").network.pipes) == 2
    table = (tmp_path / "a.dbf").read_bytes()
    (tmp_path / "a.dbf").write_bytes(table[:4] + b"\1" + table[5:])
    assert "2 shapes, and its .dbf 1 rows" in refusal(tmp_path / "a.shp")


def described(text):
    return MAIN.replace("</name>", f"</name><description><![CDATA[{text}]]></description>")


@pytest.mark.parametrize(
    "lines",
    [
        folder("PVC-Φ110-6", folder("Φ110", MAIN)),
        folder("PN6", folder("Φ110", MAIN)),
        folder("Φ110", folder("PN6", MAIN)),
        folder("PVC PN6", placemark("P1", [(0, 0), (2, 0)], ("outer_diameter_mm", 110))),
        folder("Φ110", described("Laid in 2020<br>class_atm: 6")),
        folder("Φ110", described('<table><tr bgcolor="#eee">\n<td>PN</td>\n<td>6</td></tr></table>')),
    ],
)
def test_a_class_in_a_folders_name_or_a_description_outranks_the_default(tmp_path, lines):
    (pipe,) = load_design(
        in_kml(tmp_path, lines, pipe_defaults={"material": "pvc", "class_atm": 10})
    ).network.pipes
    assert (pipe.outer_diameter_mm, pipe.class_atm) == (110, 6)


@pytest.mark.parametrize(("key", "value", "named"), [("class_atm", 10, 6), ("outer_diameter_mm", 110, 63)])
def test_an_attribute_cannot_contradict_its_layers_name(tmp_path, key, value, named):
    lines = folder("PVC-Φ63-6", placemark("P1", [(0, 0), (2, 0)], (key, value)))
    assert f"is {value}, but the name of its layer or folder says {named}" in refusal(in_kml(tmp_path, lines))


def test_two_fields_for_one_key_may_fill_each_others_gaps(tmp_path):
    lines = [
        feature([(0, 0), (90, 0)], class_atm=10, PN=None),
        feature([(90, 0), (150, 0)], class_atm=None, PN=6),
    ]
    assert sorted(pipe.class_atm for pipe in load_design(drawn(tmp_path, lines)).network.pipes) == [6, 10]


def test_parcels_beside_the_nodes_are_no_hydrants(tmp_path):
    farms = folder("farms", placemark("F", [(1, 5)], ("area_ha", 3)))
    network = load_design(
        in_kml(tmp_path, folder("pipes", MAIN), folder("nodes", HEAD, HYDRANT), farms)
    ).network
    assert ([node.id for node in network.nodes if node.is_hydrant], network.cut_off) == (["H"], ())


def test_a_hydrants_flow_under_another_name_is_not_skipped(tmp_path):
    hydrants = folder("hydrants", placemark("H", [(2, 0)], ("flow_lps", 30)))
    assert "demand_lps" in refusal(in_kml(tmp_path, folder("pipes", MAIN), folder("nodes", HEAD), hydrants))


def test_a_folders_wall_is_not_given_to_another_size_within_it(tmp_path):
    lines = folder("PVC-Φ160x7.7-PN10", MAIN, folder("Φ90", BRANCH))
    pipes = load_design(in_kml(tmp_path, lines)).network.pipes
    assert {pipe.outer_diameter_mm: pipe.wall_mm for pipe in pipes} == {160: 7.7, 90: None}


def test_a_zones_label_is_no_size(tmp_path):
    lines = folder("Zone D2", placemark("P1", [(0, 0), (2, 0)], ("outer_diameter_mm", 110)))
    assert load_design(in_kml(tmp_path, lines)).network.pipes[0].outer_diameter_mm == 110
