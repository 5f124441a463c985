"""Drawings in pieces, on a local grid, with repeated names, and with one mistake."""

import json

import numpy as np
import openpyxl
import pytest
import rasterio
import shapely

from auditor import audit, load_design
from auditor.jobs.maps import map_of_result
from tests.auditor.reading.test_drawings import EAST, LEVELS, drawn, feature, line, refusal
from tests.support import PACK, ROOT, data_of, run, write

CASES = ROOT / "tests/data/faults/drawings"
GAP = CASES / "pieces-gap.geojson"


def mapped(path, target):
    result = audit(load_design(path), pack=PACK, select=["pipe.class-min"], causes=False)
    target.write_bytes(map_of_result(result, "en", target))
    return target


def test_the_map_has_every_piece(tmp_path):
    features = json.loads(mapped(GAP, tmp_path / "m.geojson").read_text())["features"]
    pipes = {own["id"]: own for each in features if (own := each["properties"])["layer"] == "pipes"}
    assert {name: pipe["length_m"] for name, pipe in pipes.items()} == pytest.approx(
        {"MAIN": 400, "S1": 299, "S2": 300, "S3": 300}, abs=0.2
    )
    assert pipes["MAIN"]["result"] == "not_checked"
    (route,) = load_design(GAP).provenance.lines_left_out
    assert shapely.LineString(route).length == 400


def test_the_form_names_the_drawing_and_its_levels_stay_in_place_when_a_gap_closes(tmp_path):
    form = tmp_path / "form.yaml"
    assert run("init", form, "--from", GAP).exit_code == 0
    assert audit(load_design(form), pack=PACK, causes=False).verdict == "incomplete"
    network = (data := data_of(form))["network"]
    drawing, *rows = network["pipes"]
    assert ((tmp_path / drawing).resolve(), network["snap_m"]) == (GAP, None)
    assert {row["id"] for row in rows if "outer_diameter_mm" in row} == {"MAIN", "S1", "S2", "S3"}
    for node in network["nodes"]:
        node["elevation_m"] = (node["x_m"] - 400_000) // 100
    (start,) = (node["id"] for node in network["nodes"] if node["x_m"] == 400_000)
    network |= {"snap_m": 2, "sources": [{"node": start, "head_m": 50}]}
    joined = load_design(write(form, data)).network
    assert (len(joined.pipes), joined.cut_off) == (4, ())
    assert sorted((node.x_m - 400_000, node.elevation_m) for node in joined.nodes) == [
        (0, 0), (400.5, 4), (700, 7), (700, 7), (1000, 10),
    ]  # fmt: skip


def test_a_workbook_adds_to_its_drawing_and_keeps_what_the_design_said(tmp_path):
    (tmp_path / "t.csv").write_text("id,class_atm\nP,16\n")
    more = [feature([(601, 0), (700, 0)], id="beyond", Bore=80), feature([(9, 9)], layer="wells", Qmax=5)]
    typed = {"id": "H", "elevation_m": 94}
    path = line(
        tmp_path, more=more, pipes=["a.geojson#a", "t.csv"], nodes=["a.geojson", typed], skip_layers=["wells"]
    )
    write(path, data_of(path) | {"columns": {"pipes": {"Bore": "inner_diameter_mm"}}})
    (tmp_path / "out").mkdir()
    form = tmp_path / "out/form.xlsx"
    assert run("init", form, "--from", path).exit_code == 0
    book = openpyxl.load_workbook(form)
    (snap,) = (row for row in book["settings"] if row[0].value == "network.snap_m")
    snap[1].value = 2
    book.save(form)
    network = load_design(form).network
    assert [(pipe.id, pipe.class_atm, pipe.inner_diameter_mm) for pipe in network.pipes] == [
        ("P", 16, None),
        ("beyond", 10, 80),
    ]
    assert ([node.elevation_m for node in network.nodes if node.id == "H"], network.unused) == ([94], ())


def local(tmp_path, name):
    return write(tmp_path / "local.yaml", {"network": {"pipes": str(name), "crs": "local"}})


def lengths(path):
    return sorted(pipe.length_m for pipe in load_design(path).network.pipes)


def test_a_drawing_with_no_crs_is_offered_a_local_grid():
    assert "`crs: local`" in refusal(CASES / "local-grid.dxf")


def on_a_local_grid(tmp_path, points):
    shape = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": points}}
    (tmp_path / "b.geojson").write_text(json.dumps(shape))
    return local(tmp_path, "b.geojson")


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".dxf"])
def test_a_local_grid_is_in_metres_and_so_are_its_maps(tmp_path, suffix):
    path = on_a_local_grid(tmp_path, [[0, 0], [30, 40], [30, 50]])
    assert lengths(path) == [60]
    target = mapped(path, tmp_path / f"m{suffix}")
    assert lengths(local(tmp_path, target) if suffix == ".dxf" else target) == [60]


def test_a_local_grid_has_no_place_on_the_globe(tmp_path):
    path = on_a_local_grid(tmp_path, [[0, 0], [30, 40]])
    done = run("check", path, "--map", tmp_path / "m.kml", "--select", "pipe.class-min")
    assert (done.exit_code != 0, ".gpkg" in done.stderr, (tmp_path / "m.kml").exists()) == (True, True, False)


def test_a_terrain_lies_under_a_local_grid_only_if_it_names_no_crs(tmp_path):
    data = data_of(path := on_a_local_grid(tmp_path, [[5, 5], [35, 5]]))
    data["network"]["ground"] = "g.tif"

    def with_terrain(crs):
        grid = {"width": 4, "height": 2, "count": 1, "dtype": "float32", "crs": crs}
        with rasterio.open(
            tmp_path / "g.tif", "w", transform=rasterio.Affine(10, 0, 0, 0, -10, 20), **grid
        ) as file:
            file.write(np.array([[[70, 71, 72, 73]] * 2], "float32"))
        return write(path, data)

    assert [node.ground_m for node in load_design(with_terrain(None)).network.nodes] == [70, 73]
    assert "g.tif:1: one file is in" in refusal(with_terrain("EPSG:2100"))


def test_degrees_and_a_named_crs_are_not_taken_for_a_local_grid(tmp_path):
    assert "OGC:CRS84" in refusal(on_a_local_grid(tmp_path, [[22.4, 39.6], [22.41, 39.6]]))
    assert "EPSG:2100" in refusal(local(tmp_path, GAP))


def test_features_that_share_a_name_are_numbered(tmp_path):
    pipes = load_design(CASES / "names-sizes.kml").network.pipes
    assert [pipe.id for pipe in pipes] == ["160", "110-1", "110-2", "110-3"]
    more = [feature([(at, 0)], id="Hydrant", demand_lps=at) for at in (100, 200)]
    nodes = load_design(line(tmp_path, more=more)).network.nodes
    assert {"Hydrant-1": 100, "Hydrant-2": 200}.items() <= {
        node.id: node.demand_lps for node in nodes
    }.items()
    assert "2 points are called `R`" in refusal(line(tmp_path, more=[feature([(100, 0)], id="R")]))


def comb(**attributes):
    return [feature([(at, 0), (at, 50)], **attributes) for at in range(100, 600, 50)]


def test_a_mistake_in_every_feature_is_told_once(tmp_path):
    (message,) = refusal(line(tmp_path, more=comb(outer_diameter_mm=90, soil="marsh"))).splitlines()
    assert ("marsh" in message, "9 more places" in message) == (True, True)


def test_a_table_with_other_ids_than_the_drawings_is_told_once(tmp_path):
    (tmp_path / "t.csv").write_text("id,class_atm\n" + "".join(f"A{at},16\n" for at in range(30)))
    assert len(refusal(line(tmp_path, pipes=["a.geojson", "t.csv"])).splitlines()) == 1


def test_a_gap_is_blamed_and_not_the_hydrants_beyond_it(tmp_path):
    names = [f"H{at}" for at in range(5)]
    more = [
        feature([(601, 0), (900, 0)]),
        *(feature([(700 + 9 * at, 0)], id=name, outlets=1) for at, name in enumerate(names)),
    ]
    demand = {"mode": "scheduled", "shifts": [["H"], names]}
    (message,) = refusal(line(tmp_path, ends=LEVELS, more=more, demand=demand)).splitlines()
    assert (f"{EAST + 601.0}" in message, "`snap_m`" in message) == (True, True)
    sources = [{"node": "Spring", "head_m": 150}]
    (message,) = refusal(line(tmp_path, ends=LEVELS, more=more, demand=demand, sources=sources)).splitlines()
    assert "unknown node `Spring`" in message


def test_a_source_beside_the_line_is_not_called_unknown(tmp_path):
    path = drawn(
        tmp_path,
        [feature([(0, 0), (90, 0)]), feature([(0, 3)], id="R")],
        sources=[{"node": "R", "head_m": 9}],
    )
    assert "does not join" in refusal(path)
