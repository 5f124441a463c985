"""What a drawing shows, and the audit does not use, cannot pass. The sound drawings beside it do."""

import json

import ezdxf
import pytest

from auditor import load_design
from tests.auditor.reading.test_drawings import EAST, NORTH, feature
from tests.auditor.reading.test_dxf import status
from tests.support import write

DEFAULTS = {"material": "pvc", "class_atm": 10, "outer_diameter_mm": 140, "roughness_mm": 0.1}


def loaded(tmp_path, file, columns=None, **keys):
    network = {
        "pipes": file,
        "crs": "EPSG:2100",
        "sources": [{"node": "R", "head_m": 150}],
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "pipe_defaults": DEFAULTS,
        "hydrant_defaults": {"required_pressure_m": 35},
    }
    design = {"network": network | keys} | ({"columns": columns} if columns else {})
    return load_design(write(tmp_path / "a.yaml", design))


def drawn(tmp_path, *more, layer="HYDRANTS", line=None, **keys):
    points = [(0, {"id": "R", "elevation_m": 146}), (600, {"id": "H", "demand_lps": 9}), *more]
    features = [feature([(x, 0)], **{"layer": layer, "elevation_m": 100} | own) for x, own in points]
    features.append(feature([(0, 0), (600, 0)], **{"layer": "pipes"} | (line or {})))
    (tmp_path / "a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return loaded(tmp_path, "a.geojson", **keys)


def unused(design):
    return [(each.kind, each.name) for each in design.network.unused]


def hydrant(space, x, layer="HYDRANTS", block="B", **tags):
    if block not in space.doc.blocks:
        space.doc.blocks.new(block).add_circle((0, 0), 1)
    insert = space.add_blockref(block, (EAST + x, NORTH), {"layer": layer})
    for tag, text in ({"elevation_m": 100} | tags).items():
        insert.add_attrib(tag, str(text))


def plan(layer="HYDRANTS"):
    space = ezdxf.new("R12").modelspace()
    space.add_line((EAST, NORTH), (EAST + 600, NORTH), {"layer": "PIPES"})
    hydrant(space, 0, layer, id="R", elevation_m=146)
    hydrant(space, 600, layer, id="H", demand_lps=9)
    return space


@pytest.mark.parametrize("tag", ["DEMAND_LPS", "PAROXH"])
def test_a_hidden_hydrant_counts_until_its_layer_is_named_or_skipped(tmp_path, tag):
    hydrant(space := plan(), 300, "HYDRANTS_B", id="H2", **{tag: 40})
    space.doc.layers.add("HYDRANTS_B").off()
    space.doc.saveas(tmp_path / "a.dxf")
    choices = (
        {},
        {"nodes": "a.dxf#HYD*"},
        {"nodes": ["a.dxf#HYD*", "a.dxf#HYDRANTS_B"]},
        {"nodes": "a.dxf#HYD*", "skip_layers": ["HYDRANTS_B"]},
    )
    doubts = [loaded(tmp_path, "a.dxf", **keys).network.doubts for keys in choices]
    assert doubts == [("hidden-hydrants",), ("hidden-hydrants",), (), ()]


@pytest.mark.parametrize(
    ("layer", "own", "more", "is_blank"),
    [
        ("HYDRANTS", {}, [], True),
        ("Υδροληψίες", {"demand_lps": None}, [], True),
        ("nodes", {"type": "hydrant"}, [], True),
        ("taps", {}, [(100, {"layer": "junctions"})], True),
        ("nodes", {}, [], False),
        ("points", {}, [(100, {"layer": "air valves"})], False),
        ("nodes and hydrants", {}, [], False),
        ("HYDRANTS", {"demand_lps": 0}, [], False),
        ("HYDRANTS", {"type": "junction"}, [], False),
    ],
)
def test_a_blank_demand_is_a_gap_only_at_a_hydrant(tmp_path, layer, own, more, is_blank):
    design = drawn(tmp_path, (300, {"id": "H2"} | own), *more, layer=layer)
    assert unused(design) == [("blank-demand", "H2")] * is_blank


def test_a_blank_demand_stops_a_pass_until_it_is_given(tmp_path):
    given = ["a.geojson", {"id": "H2", "demand_lps": 1}]
    designs = [drawn(tmp_path, (300, {"id": "H2"}), **keys) for keys in ({}, {"nodes": given})]
    assert [*map(status, designs)] == ["not_checked", "pass"]


def test_a_block_can_say_that_it_is_a_hydrant(tmp_path):
    hydrant(space := plan("NODES"), 300, "NODES", "HYD", id="H2", demand_lps="")
    space.doc.saveas(tmp_path / "a.dxf")
    assert unused(loaded(tmp_path, "a.dxf")) == [("blank-demand", "H2")]


def test_a_circle_is_a_gap_only_on_a_pipe_and_with_no_hydrant_in_it(tmp_path):
    space = plan()
    for x, y, layer in ((300, 0, "HYDRANTS"), (600, 0, "HYDRANTS"), (200, 40, "HYDRANTS"), (100, 0, "TREES")):
        space.add_circle((EAST + x, NORTH + y), 1, {"layer": layer})
    space.doc.saveas(tmp_path / "a.dxf")
    assert unused(loaded(tmp_path, "a.dxf")) == [("symbol", f"({EAST + 300:.0f}, {NORTH:.0f})")]
    typed = {"id": "H2", "x_m": EAST + 300, "y_m": NORTH, "elevation_m": 100, "demand_lps": 1}
    assert unused(loaded(tmp_path, "a.dxf", nodes=[typed])) == []


@pytest.mark.parametrize(
    ("line", "class_atm", "gaps"),
    [
        ({"name": "PVC Φ140 PN6"}, 6, []),
        ({"layer": "PVC_D140_CL6"}, 6, []),
        ({"layer": "PVC140-6"}, 6, []),
        ({"layer": "PVC 140 6 at"}, 6, []),
        ({"name": "PVC-63"}, 10, []),
        ({"ATM": 6}, 6, []),
        ({"PRESS_CLAS": 6}, 6, []),
        ({"KLASI": 6}, 6, []),
        ({"RATING": "PN6"}, 10, [("class", "RATING")]),
        ({"descr": "PVC Φ140 PN6"}, 10, [("class", "descr")]),
        ({"SDR": 41}, 10, [("class", "SDR")]),
        ({"PIESI": 6}, 10, [("class", "PIESI")]),
        ({"DIAMETROS": 90}, 10, [("size", "DIAMETROS")]),
        ({"descr": "PVC Φ140 PN10"}, 10, []),
        ({"SDR": 41, "class_atm": 6}, 6, []),
        ({"name": "D20", "fclass": "pipeline", "zone": 6}, 10, []),
    ],
)
def test_a_default_does_not_override_what_a_line_says(tmp_path, line, class_atm, gaps):
    design = drawn(tmp_path, line=line)
    (pipe,) = design.network.pipes
    assert (pipe.class_atm, pipe.outer_diameter_mm, unused(design)) == (class_atm, 140, gaps)


def test_a_field_like_a_class_stops_a_pass_until_it_is_used_or_skipped(tmp_path):
    choices = (None, {"pipes": {"RATING": "skip"}}, {"pipes": {"RATING": "class_atm"}})
    designs = [drawn(tmp_path, line={"RATING": "PN6"}, columns=each) for each in choices]
    assert [*map(status, designs[:2])] == ["not_checked", "pass"]
    assert (designs[2].network.pipes[0].class_atm, unused(designs[2])) == (6, [])
