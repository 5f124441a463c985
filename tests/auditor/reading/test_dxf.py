"""A DXF is read as its author sees it. GDAL, which shares no code with ezdxf, is the reference."""

import io
import math

import ezdxf
import numpy as np
import pyogrio
import pytest
import shapely
from ezdxf.xclip import XClip

from auditor import audit, load_design
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.gis.dxf import dxf
from auditor.writing.maps.dxf import as_dxf
from auditor.writing.maps.layers import Map, Shape
from schemas.provenance import Place
from tests.auditor.reading.test_drawings import EAST, NORTH, WORDS, refusal
from tests.support import PACK, finding, write

PIPE, MIRRORED = {"layer": "PVC_PN10_D110"}, {"extrusion": (0, 0, -1)}
ZIGZAG = [(0, 0, 10), (100, 80, 14), (250, -40, 11), (400, 30, 17), (520, 0, 12)]


def at(x, y=0, z=0):
    return EAST + x, NORTH + y, z


def features_of(path):
    return dxf(path, Reading(path), Record(Place(str(path), 1)))


def fitted(space, is_3d):
    """As PEDIT leaves it: the frame and the curve are in one list of vertices."""
    line = (space.add_polyline3d if is_3d else space.add_polyline2d)([])
    line.dxf.flags |= 4
    line.append_vertices([at(0, 0, 5 * is_3d)], {"flags": 16})
    line.append_vertices([at(x, 40 * math.sin(x / 99), 5 * is_3d) for x in range(0, 301, 30)], {"flags": 8})
    line.append_vertices([at(150, 200, 5 * is_3d), at(300, 0, 5 * is_3d)], {"flags": 16})


def bulged(space):
    line = space.add_polyline2d([], dxfattribs={"elevation": (0, 0, 40)})
    line.append_vertices([at(0, 0, 40), at(200, 0, 40)], {"bulge": -0.5})


def route(space, name="ROUTE", **keys):
    block = space.doc.blocks.new(name, **keys)
    block.add_polyline3d(ZIGZAG)
    block.add_lwpolyline([(520, 0, 0.4), (700, 0, 0)], "xyb", dxfattribs={"elevation": 12})
    return name


def nested(space, inner, outer):
    space.doc.blocks.new("OUTER").add_blockref(route(space), (30, 40, 2), inner)
    space.add_blockref("OUTER", at(0, 0, 100), outer)


WAYS = {
    "line": lambda space: space.add_line(at(0, 0, 99), at(300, 400, 95)),
    "3d polyline": lambda space: space.add_polyline3d([at(*each) for each in ZIGZAG]),
    "2d polyline with a bulge": bulged,
    "closed, with bulges": lambda space: space.add_lwpolyline(
        [(*at(0)[:2], 1), (*at(200)[:2], 0), (*at(200, 90)[:2], -0.3)], "xyb", close=True
    ),
    "mirrored polyline": lambda space: space.add_lwpolyline(
        [(-EAST, NORTH, 0.5), (-EAST - 200, NORTH, 0)], "xyb", dxfattribs={"elevation": -70, **MIRRORED}
    ),
    "arc through north": lambda space: space.add_arc(at(0, 0, 33), 150, 300, 120),
    "mirrored arc": lambda space: space.add_arc((-EAST, NORTH, -33), 150, 10, 100, dxfattribs=MIRRORED),
    "ellipse": lambda space: space.add_ellipse(at(0, 0, 8), (200, 100, 0), 0.4, 0.3, 3.5),
    "spline": lambda space: space.add_open_spline([at(*each) for each in ZIGZAG]),
    "spline of degree 2": lambda space: space.add_open_spline([at(*each) for each in ZIGZAG], 2),
    "rational spline": lambda space: space.add_rational_spline(
        [at(*each) for each in ZIGZAG], [1, 3, 0.5, 2, 1]
    ),
    "spline-fit 2d": lambda space: fitted(space, False),
    "spline-fit 3d": lambda space: fitted(space, True),
    "block with a base point": lambda space: space.add_blockref(
        route(space, base_point=(100, 80, 0)), at(0, 0, 50), {"rotation": 30}
    ),
    "stretched block": lambda space: space.add_blockref(
        route(space), at(0), {"xscale": -2, "yscale": 0.5, "zscale": 3}
    ),
    "mirrored block": lambda space: space.add_blockref(route(space), (-EAST, NORTH, -90), MIRRORED),
    "nested blocks": lambda space: nested(
        space, {"rotation": 90}, {"xscale": 2, "yscale": 2, "rotation": 15}
    ),
    "sheared blocks": lambda space: nested(space, {"rotation": 40}, {"xscale": 3}),
    "array": lambda space: space.add_blockref(route(space), at(0), {"rotation": 20}).grid((2, 3), (300, 800)),
}


def measures(lines):
    """The length in plan, and the box in x, y and z."""
    points = np.concatenate(lines)
    length = sum(shapely.LineString(each[:, :2]).length for each in lines)
    return length, points.min(axis=0) - at(0), points.max(axis=0) - at(0)


@pytest.mark.parametrize(
    ("way", "version"),
    [
        *((way, "R2010") for way in WAYS),
        *(
            (way, version)
            for way in ("3d polyline", "spline-fit 2d")
            for version in ("R12", "R2000", "R2018")
        ),
    ],
)
def test_lengths_and_levels_are_those_that_gdal_reads(tmp_path, way, version):
    WAYS[way]((document := ezdxf.new(version)).modelspace())
    document.saveas(path := tmp_path / "a.dxf")
    shapes = shapely.get_parts(shapely.get_parts(shapely.from_wkb(pyogrio.raw.read(path)[2])))
    theirs = [np.nan_to_num(shapely.get_coordinates(each, include_z=True)) for each in shapes]
    ours = [points for each in features_of(path) for points in each.parts]
    (length, *box), (their_length, *their_box) = measures(ours), measures(theirs)
    assert (len(ours), length) == (len(theirs), pytest.approx(their_length, rel=0.004))
    assert np.array(box)[:, :2] == pytest.approx(np.array(their_box)[:, :2], abs=0.003 * length)
    assert np.array(box)[:, 2] == pytest.approx(np.array(their_box)[:, 2], abs=0.05)


def test_a_spline_of_degree_1_keeps_its_corners(tmp_path):
    """GDAL cuts them, so the reference is the polyline itself."""
    (document := ezdxf.new()).modelspace().add_open_spline(ZIGZAG, 1)
    document.saveas(path := tmp_path / "a.dxf")
    assert measures(features_of(path)[0].parts)[0] == pytest.approx(shapely.LineString(ZIGZAG).length)


def node(space, where, layer="NODES", block="NODE", **attributes):
    if block not in space.doc.blocks:
        space.doc.blocks.new(block).add_lwpolyline([(-1, -1), (1, -1), (0, 1)], close=True)
    insert = space.add_blockref(block, where, {"layer": layer})
    for tag, text in attributes.items():
        insert.add_attrib(tag, str(text))
    return insert


@pytest.fixture
def space():
    """A pipe of 600 m from R to H, which has enough pressure."""
    space = ezdxf.new("R2010").modelspace()
    space.add_line(at(0), at(600), PIPE)
    node(space, at(0), id="R", elevation_m=146)
    node(space, at(600), id="H", elevation_m=100, demand_lps=9)
    return space


def saved(tmp_path, space, change=lambda text: text, **keys):
    space.doc.write(text := io.StringIO())
    (tmp_path / "a.dxf").write_text(change(text.getvalue()), encoding="utf-8")
    usual = {
        "pipes": "a.dxf",
        "crs": "EPSG:2100",
        "sources": [{"node": "R", "head_m": 150}],
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "pipe_defaults": {"roughness_mm": 0.1},
        "hydrant_defaults": {"required_pressure_m": 35},
    }
    return write(tmp_path / "a.yaml", {"network": usual | keys})


def status(design):
    result = audit(design, pack=PACK, select=["hydrant.pressure"], causes=False, drawings=False)
    return finding(result, "hydrant.pressure", "H").status


def left_out(design):
    return {(each.layer, each.why) for each in design.provenance.layers if not each.read_as}


def notes(design):
    return " ".join(map(WORDS.text, design.provenance.notes))


def total(design):
    return round(sum(pipe.length_m for pipe in design.network.pipes))


def test_a_blocks_layer_0_is_the_layer_it_is_inserted_on(tmp_path, space):
    branch = space.doc.blocks.new("BRANCH")
    branch.add_line((0, 0), (0, 1))
    branch.add_line((0, 1), (0, 2), {"layer": "PE100_PN16_D63"})
    space.doc.blocks.new("OUTER").add_blockref("BRANCH", (0, 0))
    space.add_blockref("OUTER", at(300), {"layer": "PVC_PN10_D90", "yscale": 100})
    pipes = load_design(saved(tmp_path, space)).network.pipes
    sizes = sorted((pipe.outer_diameter_mm, round(pipe.length_m)) for pipe in pipes)
    assert sizes == [(63, 100), (90, 100), (110, 300), (110, 300)]


def test_a_symbol_on_the_pipes_layer_is_no_pipe(tmp_path, space):
    space.doc.blocks.new("VALVE").add_lwpolyline([(-2, -2), (2, 2), (2, -2), (-2, 2)], dxfattribs=PIPE)
    node(space, at(300), block="VALVE", elevation_m=120, **PIPE)
    node(space, at(400), elevation_m=110, **PIPE)
    design = load_design(saved(tmp_path, space, nodes="a.dxf#*"))
    assert (total(design), status(design), left_out(design)) == (600, "pass", {(PIPE["layer"], "symbol")})


def test_each_hydrant_of_an_array_draws_its_blocks_constant_flow(tmp_path, space):
    space.doc.blocks.new("HYDRANT").add_attdef("DEMAND_LPS", text="2", dxfattribs={"flags": 2})
    space.doc.blocks.new("PAIR").add_blockref("HYDRANT", (0, 0)).grid((1, 2), (0, 20))
    space.add_blockref("PAIR", at(100), {"xscale": -1}).grid((1, 2), (0, 200))
    nodes = load_design(saved(tmp_path, space)).network.nodes
    assert sorted(each.x_m - EAST for each in nodes if each.demand_lps == 2) == [80, 100, 280, 300]


def test_a_block_of_bare_symbols_is_opened(tmp_path, space):
    space.doc.blocks.new("DOT").add_circle((0, 0), 1)
    pasted = space.doc.blocks.new("PASTED")
    pasted.add_blockref("DOT", at(100, 0, 130))
    pasted.add_point(at(200, 0, 120))
    space.add_blockref("PASTED", (0, 0), {"layer": "NODES"})
    nodes = load_design(saved(tmp_path, space)).network.nodes
    assert sorted(each.elevation_m for each in nodes) == [100, 120, 130, 146]


def old_route(space, layer="PVC_PN10_D160", **keys):
    return space.add_lwpolyline(
        [at(0)[:2], at(300, 400)[:2], at(600)[:2]], dxfattribs={"layer": layer, **keys}
    )


def in_a_block(space, **keys):
    old_route(space.doc.blocks.new("OLD"))
    return space.add_blockref("OLD", (0, 0), keys)


HIDINGS = {
    "frozen": lambda space: (old_route(space), space.doc.layers.add("pvc_pn10_d160").freeze()),
    "off": lambda space: (old_route(space), space.doc.layers.add("PVC_PN10_D160").off()),
    "invisible": lambda space: old_route(space, invisible=1),
    "paper": lambda space: old_route(space.doc.paperspace()),
    "frozen-block": lambda space: (in_a_block(space, layer="X"), space.doc.layers.add("X").freeze()),
    "clipped": lambda space: XClip(in_a_block(space)).set_block_clipping_path([(0, 0), (9, 9)]),
}


@pytest.mark.parametrize("why", HIDINGS)
def test_what_the_author_does_not_see_is_left_out_unless_it_is_named(tmp_path, space, why):
    HIDINGS[why](space)
    for pipes in ("a.dxf", "a.dxf#PVC*"):
        design = load_design(saved(tmp_path, space, pipes=pipes))
        assert (total(design), left_out(design), design.network.doubts) == (600, {("PVC_PN10_D160", why)}, ())
        assert "PVC_PN10_D160" in notes(design)
    assert total(load_design(saved(tmp_path, space, pipes=["a.dxf", "a.dxf#PVC_PN10_D160"]))) == 1601


def test_a_layer_that_is_off_does_not_hide_the_other_layers_of_its_blocks(tmp_path, space):
    in_a_block(space, layer="X")
    space.doc.layers.add("X").off()
    assert total(load_design(saved(tmp_path, space))) == 1601


def test_naming_a_layer_does_not_bring_back_its_invisible_lines(tmp_path, space):
    old_route(space, invisible=1, **PIPE)
    assert total(load_design(saved(tmp_path, space, pipes="a.dxf#PVC_PN10_D110"))) == 600


def test_a_hidden_hydrant_stops_a_pass_until_the_layers_are_named(tmp_path, space):
    node(space, at(300), "MORE", id="H2", elevation_m=100, demand_lps=30)
    space.doc.layers.add("MORE").off()
    choices = ({}, {"nodes": "a.dxf#NODES"}, {"nodes": ["a.dxf#NODES", "a.dxf#MORE"]})
    statuses = [status(load_design(saved(tmp_path, space, **keys))) for keys in choices]
    assert statuses == ["not_checked", "pass", "fail"]


@pytest.mark.parametrize(("layer", "expected"), [("SURVEY", "pass"), ("PVC_PN10_D90", "not_checked")])
@pytest.mark.parametrize("kind", ["AECC_PIPE", "XREF", "SPLINE", "LINE"])
def test_what_cannot_be_read_is_named_and_matters_only_among_the_pipes(
    tmp_path, space, kind, layer, expected
):
    keys = {"layer": layer}
    if kind == "AECC_PIPE":
        space.doc.blocks.new("SITE").add_ray((0, 0), (1, 0), keys)
        space.add_blockref("SITE", at(0, 99))
    elif kind == "XREF":
        space.doc.add_xref_def("other.dwg", "OTHER")
        space.add_blockref("OTHER", (0, 0), keys)
    elif kind == "SPLINE":
        space.add_open_spline([at(*each) for each in ZIGZAG], dxfattribs=keys).knots = [0, 1]
    else:
        space.add_line((1e20, 0), (0, 0), keys)
    design = load_design(saved(tmp_path, space, lambda text: text.replace("\nRAY\n", "\nAECC_PIPE\n")))
    assert (status(design), f"{layer} (features: 1, {kind})" in notes(design)) == (expected, True)


def test_a_file_that_is_cut_short_is_refused(tmp_path, space):
    assert "cut short" in refusal(saved(tmp_path, space, lambda text: text[: text.rindex("  0\nSEQEND")]))


def test_a_block_that_holds_itself_is_refused(tmp_path, space):
    space.doc.blocks.new("A").add_blockref("B", (0, 0))
    space.doc.blocks.new("B").add_blockref("A", (0, 0))
    assert total(load_design(saved(tmp_path, space))) == 600
    space.add_blockref("A", at(0))
    assert "holds itself" in refusal(saved(tmp_path, space))


def test_blocks_that_double_thirty_times_are_refused_unopened(tmp_path, space):
    for name in "AB":
        space.doc.blocks.new(f"{name}0").add_line((0, 0), (100, 0))
    for depth in range(1, 31):
        for block in (space.doc.blocks.new(f"{name}{depth}") for name in "AB"):
            block.add_blockref(f"A{depth - 1}", (0, 0))
            block.add_blockref(f"B{depth - 1}", (0, 1))
    space.add_blockref("A30", at(0))
    assert "200000 features" in refusal(saved(tmp_path, space))


def test_a_vast_array_is_refused_unopened(tmp_path, space):
    node(space, at(0)).grid((30_000, 30_000), (0, 1))
    assert "200000 features" in refusal(saved(tmp_path, space))


@pytest.mark.parametrize(
    ("code", "drawn_in", "keys", "expected"),
    [
        (0, 1, {}, "pass"),
        (4, 1, {}, "not_checked"),
        (1, 1, {}, "not_checked"),
        (2, 0.3048, {}, "not_checked"),
        (4, 0.001, {}, "not_checked"),
        (4, 0.001, {"drawing_units": "mm"}, "pass"),
        (4, 1, {"drawing_units": "m"}, "pass"),
        (6, 0.3048, {"drawing_units": "ft"}, "pass"),
    ],
)
def test_a_unit_that_is_not_that_of_the_crs_must_be_confirmed(
    tmp_path, space, code, drawn_in, keys, expected
):
    space.doc.units = code
    for entity in space:
        entity.scale_uniform(1 / drawn_in)
    design = load_design(saved(tmp_path, space, **keys))
    assert (total(design), status(design)) == (600, expected)
    assert ("$INSUNITS" in notes(design)) == (expected != "pass")


@pytest.mark.parametrize(("code", "doubts"), [(2, ()), (21, ()), (6, ("units",))])
def test_a_crs_in_feet_agrees_with_either_foot(tmp_path, space, code, doubts):
    space.doc.units = code
    design = load_design(saved(tmp_path, space, crs="EPSG:2246"))
    assert design.network.doubts == doubts


def test_a_file_of_entities_alone_has_no_unit_and_needs_no_blocks(tmp_path):
    entities = "0,LINE,8,A,10,0,20,0,11,1000,21,0,210,0,220,0,230,0,0,INSERT,8,B,2,NONE,10,500,20,0"
    (tmp_path / "a.dxf").write_text(f"0,SECTION,2,ENTITIES,{entities},0,ENDSEC,0,EOF,".replace(",", "\n"))
    design = load_design(write(tmp_path / "a.yaml", {"network": {"pipes": "a.dxf", "crs": "EPSG:2246"}}))
    assert ([round(pipe.length_m) for pipe in design.network.pipes], design.network.doubts) == ([152] * 2, ())


def test_a_map_opens_on_the_network_and_keeps_long_attributes_within_autocads_limit(tmp_path):
    attributes = {"id": "P", "remedy": "αγωγός " * 2000}
    pipe = Shape(np.array([at(0)[:2], at(600, 200)[:2]], float), attributes)
    (path := tmp_path / "map.dxf").write_bytes(as_dxf(Map("EPSG:2246", {"pipes": [pipe]})))
    document = ezdxf.readfile(path)
    (view,) = document.viewports.get("*Active")
    assert (view.dxf.center.vec2, document.header["$EXTMAX"]) == (at(300, 100)[:2], at(600, 200))
    assert (200 < view.dxf.height < 600, document.units) == (True, 21)
    assert sum(2 * len(tag.value) + 5 for tag in document.modelspace()[0].get_xdata("IRRIAUDIT")) < 16_383
    assert features_of(path)[0].attributes == attributes
