"""Which layers are pipes, and what the result says of each layer."""

import json

import ezdxf
import numpy as np
import pytest

from auditor import audit, load_design
from auditor.writing.maps.layers import Shape
from reports.drawings.plan import Plan
from tests.auditor.reading.test_drawings import EAST, NORTH, WORDS, feature, refusal, through_gdal
from tests.auditor.reading.test_dxf import left_out, notes, status, total
from tests.support import PACK, run, write

MAIN = [[(0, 0), (600, 0)]]
FIELD = [[(0, 0), (0, 100), (600, 100), (600, 0), (600, -100), (0, -100), (0, 0)]]
FENCES = [[one, other] for one, other in zip(FIELD[0], FIELD[0][1:], strict=False)]
DITCH = [[(0, 50), (300, 50)]]


def design_with(tmp_path, layers, suffix=".geojson", named=""):
    path = tmp_path / f"a{suffix}"
    shapes = {
        name: [Shape(np.add(each, (EAST, NORTH), dtype=float), {}) for each in lines]
        for name, lines in layers.items()
    }
    if suffix == ".dxf":
        document = ezdxf.new()
        for name, lines in shapes.items():
            for line in lines:
                document.modelspace().add_lwpolyline(line.points, dxfattribs={"layer": name})
        document.saveas(path)
    elif suffix == ".gpkg":
        for name, lines in shapes.items():
            through_gdal(path, lines, "GPKG", layer=name)
    else:
        features = [feature(each, layer=name) for name, lines in layers.items() for each in lines]
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    network = {
        "pipes": path.name + named,
        "crs": "EPSG:2100",
        "nodes": [
            {"id": "R", "x_m": EAST, "y_m": NORTH, "elevation_m": 146},
            {"id": "H", "x_m": EAST + 600, "y_m": NORTH, "elevation_m": 100, "demand_lps": 9},
        ],
        "sources": [{"node": "R", "head_m": 150}],
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "pipe_defaults": {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 110, "roughness_mm": 0.1},
        "hydrant_defaults": {"required_pressure_m": 35},
    }
    return write(tmp_path / "a.yaml", {"network": network})


@pytest.mark.parametrize("suffix", [".dxf", ".geojson", ".gpkg"])
def test_nothing_passes_until_the_layers_of_pipes_are_named(tmp_path, suffix):
    layers = {"ΔΙΚΤΥΟ": MAIN, "ΟΡΙΑ": FIELD}
    design = load_design(design_with(tmp_path, layers, suffix))
    assert (total(design), status(design)) == (600, "not_checked")
    assert "are pipes: ΔΙΚΤΥΟ (600 m), ΟΡΙΑ (1601 m)" in notes(design)
    design = load_design(design_with(tmp_path, layers, suffix, "#ΔΙΚΤΥΟ"))
    assert (total(design), status(design), left_out(design)) == (600, "pass", {("ΟΡΙΑ", "not-named")})


@pytest.mark.parametrize(
    ("layers", "is_sure"),
    [
        ({"0": MAIN}, True),
        ({"pipes": MAIN, "fields": FIELD, "ditch": DITCH}, True),
        ({"Φ110": MAIN, "fields": FIELD}, True),
        ({"0": MAIN + FIELD}, False),
        ({"A": MAIN, "B": FENCES}, False),
        ({"MAINLINE_PIPES": MAIN, "ditch": DITCH}, False),
        ({"PVC_D110": MAIN, "LATERALS": DITCH}, False),
        ({"PVC_D110": MAIN, "Field F20": FIELD}, False),
    ],
)
def test_an_outline_never_becomes_a_pipe(tmp_path, layers, is_sure):
    design = load_design(design_with(tmp_path, layers, ".dxf"))
    assert (total(design), design.network.doubts) == (600, () if is_sure else ("pipe-layers",))


def test_a_ring_main_is_read_where_its_layer_is_known(tmp_path):
    assert total(load_design(design_with(tmp_path, {"pipes": FIELD, "ditch": DITCH}))) == 1601


def test_a_guess_is_not_lost_in_a_conversion(tmp_path):
    path = design_with(tmp_path, {"A": MAIN, "B": FIELD})
    for name in ("b.yaml", "b.xlsx"):
        run("convert", path, tmp_path / name)
        assert status(load_design(tmp_path / name)) == "not_checked"
    assert "which layers" in run("convert", path, tmp_path / "b.geojson").stderr


def test_the_text_gives_one_message_for_all_the_checks_that_a_guess_stops(tmp_path):
    done = run("check", design_with(tmp_path, {"A": MAIN, "B": FIELD}), "--select", "pipe.*,hydrant.pressure")
    assert (done.exit_code, " ".join(done.stdout.split()).count("It is not known which layers")) == (3, 1)


def test_a_refusal_tells_of_the_guess_that_may_have_caused_it(tmp_path):
    path = design_with(tmp_path, {"A": MAIN, "B": FIELD})
    path.write_text(path.read_text().replace("pipes: a.geojson", "pipes: [a.geojson, {id: L2}]"))
    assert "A (600 m), B (1601 m)" in refusal(path)


def test_the_result_says_how_each_layer_was_read(tmp_path):
    path = design_with(tmp_path, {"pipes": MAIN, "<b>": FIELD})
    check = ("check", path, "--select", "hydrant.pressure")
    layers = json.loads(run(*check, "--format", "json", "--html", tmp_path / "a.html").stdout)["layers"]
    assert [(each["layer"], each["read_as"], each["why"], each["length_m"]) for each in layers] == [
        ("pipes", "pipes", "called", pytest.approx(600 / 0.9996, abs=0.01)),
        ("<b>", None, "unlike", pytest.approx(1600 / 0.9996, abs=0.02)),
    ]
    assert "<td>&lt;b&gt;</td><td>lines: 1; 1601" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<b> (1601 m)" in " ".join(run(*check).stdout.split())
    whole = " ".join(run(*check, "--verbose", "--lang", "el").stdout.split())
    assert "[pipes] (γραμμές: 1; 600 m). Διαβάστηκε ως `pipes`." in whole


def test_the_plan_shows_what_was_left_out_around_the_network(tmp_path):
    far = [[(300, 20), (300, 9000)], [(-EAST, -NORTH), (90 - EAST, -NORTH)]]
    design = load_design(design_with(tmp_path, {"pipes": MAIN, "roads": far}))
    assert design.provenance.lines_left_out == (((EAST + 300, NORTH + 20), (EAST + 300, NORTH + 150)),)
    plan = Plan(audit(design, pack=PACK, select=["hydrant.pressure"], causes=False), WORDS)
    assert "not checked" in plan.caption
    assert plan.svg(clickable=False).count('stroke="#c2c2c2"') == 2, "the road and its legend"
