"""What a drawing's z means, and a level of 0 that is none."""

import numpy as np
import pytest
from pyproj import Transformer

from auditor import audit, load_design
from tests.auditor.reading.test_drawings import EAST, NORTH, SLOPE, X, feature, line, terrain
from tests.support import PACK, data_of, run, write


def levels(path):
    """The level of each node's axis, or None where it has none."""
    network = load_design(path).network
    lacks = "elevation_m" in network.stand_ins
    return {node.id: None if lacks and not node.elevation_m else node.elevation_m for node in network.nodes}


def notes(path):
    return {each.key for each in load_design(path).provenance.notes}


def statuses(path, *rules):
    result = audit(load_design(path), pack=PACK, select=rules, causes=False, drawings=False)
    return {each.rule: each.status for each in result.findings}


def at_levels(tmp_path, first, last, length=600, **keys):
    keys = {"hydrant_defaults": {"required_pressure_m": 30}} | keys
    return line(tmp_path, [(0, 0), (length, 0)], ends=({"elevation_m": first}, {"elevation_m": last}), **keys)


@pytest.mark.parametrize(
    ("neighbour", "length", "status"),
    [
        (47, 600, "not_checked"),
        (8, 600, "pass"),
        (8.1, 600, "not_checked"),
        (-1.5, 20, "pass"),
        (8, 100, "not_checked"),
        (15, 3000, "not_checked"),
        (0, 600, "not_checked"),
    ],
)
def test_a_zero_is_a_level_only_near_other_low_levels(tmp_path, neighbour, length, status):
    path = at_levels(tmp_path, neighbour, 0, length)
    assert statuses(path, "hydrant.pressure") == {"hydrant.pressure": status}
    assert ("assume.zero-is-no-level" in notes(path)) == (status != "pass")


def test_one_low_node_does_not_vouch_for_zeros_among_high_ones(tmp_path):
    more = [feature([(at, 0)], id=f"M{at}", elevation_m=0) for at in (50, 200, 400, 550)]
    run("convert", at_levels(tmp_path, 1.5, 80, more=more), tmp_path / "b.yaml")
    nodes = data_of(tmp_path / "b.yaml")["network"]["nodes"]
    found = {node["id"]: node.get("elevation_m") for node in nodes}
    assert [found[name] for name in ("M50", "M200", "M550")] == [0, 0, None]


def test_a_source_at_sea_level_stands_at_zero(tmp_path):
    assert levels(at_levels(tmp_path, 0, 40, sources=[{"node": "R", "head_m": -1}])) == {"R": 0, "H": 40}


@pytest.mark.parametrize(("ground", "axis"), [(9, 9 - 1.255), (1.2, 0), (-5, -5 - 1.255)])
def test_the_terrain_judges_a_zero_and_fills_the_gap(tmp_path, ground, axis):
    path = at_levels(tmp_path, 47, 0, ground=terrain(tmp_path / "g.tif", ground + (600 - X) / 15))
    assert levels(path)["H"] == pytest.approx(axis)


def test_a_ground_of_zero_above_no_axis_is_a_gap_too(tmp_path):
    ends = ({"ground_m": 101.5}, {"ground_m": 0})
    path = line(tmp_path, ends=ends, ground=terrain(tmp_path / "g.tif", SLOPE))
    assert levels(path)["H"] == pytest.approx(95.5 - 1.255)
    path = line(tmp_path, ends=({"elevation_m": 100}, {"elevation_m": 94, "ground_m": 0}))
    assert [node.ground_m for node in load_design(path).network.nodes] == [None, None]


def test_a_z_or_a_record_fills_a_level_that_was_left_at_zero(tmp_path):
    assert levels(at_levels(tmp_path, 47, 0, nodes=["a.geojson", {"id": "H", "elevation_m": 9}]))["H"] == 9
    assert levels(line(tmp_path, [(0, 0, 47), (600, 0, 9)], ends=({}, {"elevation_m": 0})))["H"] == 9


def profiled(tmp_path, *heights, **keys):
    return line(
        tmp_path,
        [(at, 0, z) for at, z in zip(np.linspace(0, 600, len(heights)), heights, strict=True)],
        **keys,
    )


def profile(path):
    return [point.elevation_m for point in load_design(path).network.pipes[0].profile or ()]


OF_A_PIPE = ("pipe.pressure-positive", "pipe.class-static", "pipe.slope", "pipe.velocity-max")


@pytest.mark.parametrize(
    ("heights", "kept", "copy"),
    [((120, 115, 0, 105, 100), [115, 105], "b.xlsx"), ((120, 0, 100), [], "b.yaml")],
)
def test_nothing_that_needs_levels_passes_on_a_vertex_with_none(tmp_path, heights, kept, copy):
    path = profiled(tmp_path, *heights)
    assert profile(path) == kept
    run("convert", path, tmp_path / copy)
    assert profile(tmp_path / copy) == kept
    for each in (path, tmp_path / copy):
        assert statuses(each, *OF_A_PIPE) == dict.fromkeys(OF_A_PIPE, "not_checked") | {OF_A_PIPE[-1]: "pass"}


def test_a_profile_may_pass_through_sea_level(tmp_path):
    path = profiled(tmp_path, 3, 1.5, 0, 1, 0)
    assert (profile(path), levels(path)["H"]) == ([1.5, 0, 1], 0)
    assert statuses(path, "pipe.pressure-positive") == {"pipe.pressure-positive": "pass"}


def test_a_flat_line_that_caught_one_z_has_no_profile(tmp_path):
    path = profiled(tmp_path, 3, 0, 0, 0)
    assert (profile(path), levels(path)) == ([], {"R": 3, "H": None})


def test_no_level_is_the_mean_of_a_z_and_a_gap(tmp_path):
    tee = profiled(tmp_path, 120, 0, 100, more=[feature([(150, 0)], id="T")])
    assert levels(tee)["T"] is None
    more = [feature([(600, 0), (700, 0)]), feature([(700, 0, 90), (800, 0, 80)])]
    assert sorted(levels(profiled(tmp_path, 120, 100, more=more)).values()) == [80, 90, 100, 120]


def in_mode(tmp_path, mode, z, **keys):
    ends = Transformer.from_crs(2100, 4326, always_xy=True).itransform([(EAST, NORTH), (EAST + 600, NORTH)])
    where = " ".join(f"{x},{y},{z}" for x, y in ends)
    (tmp_path / "a.kml").write_text(
        '<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Placemark><name>P</name>'
        f"<LineString>{mode}<coordinates>{where}</coordinates></LineString></Placemark></kml>"
    )
    return write(tmp_path / "a.yaml", {"network": {"pipes": "a.kml", **keys}})


def mode(name, prefix=""):
    return f"<{prefix}altitudeMode>{name}</{prefix}altitudeMode>"


UNDER_USUAL_COVER = [100.5, 94.5]


@pytest.mark.parametrize(
    ("stated", "z", "on_terrain", "without", "note"),
    [
        (mode("absolute"), 93, [93, 93], 93, "z-is-axis"),
        (mode("absolute") + "<gx:altitudeOffset>-2</gx:altitudeOffset>", 93, [91, 91], 91, "z-is-axis"),
        ("", 93, UNDER_USUAL_COVER, None, "z-is-clamped"),
        (mode("clampToGround"), 93, UNDER_USUAL_COVER, None, "z-is-clamped"),
        (mode("absolute") + mode("clampToSeaFloor", "gx:"), 93, UNDER_USUAL_COVER, None, "z-is-clamped"),
        (mode("relativeToGround"), -1.8, [99.7, 93.7], None, "z-needs-terrain"),
        (mode("relativeToSeaFloor", "gx:"), 2, [103.5, 97.5], None, "z-needs-terrain"),
        (mode("relativeToGround"), 0, UNDER_USUAL_COVER, None, "nothing-joined"),
    ],
)
def test_kmls_altitude_mode_says_what_z_means(tmp_path, stated, z, on_terrain, without, note):
    path = in_mode(tmp_path, stated, z, ground=terrain(tmp_path / "g.tif", SLOPE))
    assert levels(path) == pytest.approx(dict(zip(("N1", "N2"), on_terrain, strict=True)), abs=0.01)
    path = in_mode(tmp_path, stated, z)
    assert {*levels(path).values()} == {without}
    assert f"assume.{note}" in notes(path)


def test_an_unknown_altitude_mode_is_refused(tmp_path):
    assert "relative is no altitudeMode" in run("check", in_mode(tmp_path, mode("relative"), 1)).stderr
