"""A drawing that contradicts itself, and figures that could be read in two ways."""

import ezdxf
import pytest

from auditor import InputError, load_design
from tests.auditor.reading.test_drawings import WORDS, drawn, feature, refusal
from tests.auditor.reading.test_drawn_levels import levels, notes, statuses
from tests.support import run, write

KEYS = {
    "sources": [{"node": "R", "head_m": 150}],
    "local_loss_percent": 10,
    "demand": {"mode": "fixed"},
    "pipe_defaults": {"material": "pvc", "class_atm": 10, "roughness_mm": 0.1, "outer_diameter_mm": 140},
    "hydrant_defaults": {"required_pressure_m": 35},
}
STRAIGHT = feature([(0, 0), (800, 0)])


def main(tmp_path, lines, z=0, hydrant=None, **keys):
    points = [
        feature([(0, 0)], id="R", elevation_m=146),
        feature([(800, 0, z)], id="H", demand_lps=10, **(hydrant or {"elevation_m": 100})),
    ]
    return drawn(tmp_path, [*lines, *points], **KEYS | keys)


def sloping(z):
    return [feature([(0, 0, 146), (800, 0, z)])]


@pytest.mark.parametrize(
    ("lines", "z", "hydrant", "is_doubted"),
    [
        (sloping(125), 0, None, True),
        (sloping(30), 0, None, True),
        ([STRAIGHT], 125, None, True),
        (sloping(30), 0, {"ground_m": 100}, True),
        (sloping(125), 100, {"outlets": 1}, True),
        (sloping(93.9), 0, None, True),
        (sloping(94), 0, None, False),
        (sloping(0), 0, None, False),
    ],
)
def test_a_z_far_from_another_level_is_doubted(tmp_path, lines, z, hydrant, is_doubted):
    assert load_design(main(tmp_path, lines, z, hydrant)).network.doubts == ("levels",) * is_doubted


def test_a_z_is_compared_with_a_profile(tmp_path):
    profile = [{"chainage_m": at, "elevation_m": 110} for at in (300, 500)]
    line = feature([(0, 0, 146), (400, 0, 140), (800, 0, 100)], profile=profile)
    assert load_design(main(tmp_path, [line])).network.doubts == ("levels",)


def test_a_conflict_stops_what_needs_levels_until_one_level_is_chosen(tmp_path):
    path, rules = main(tmp_path, sloping(125)), ("hydrant.pressure", "pipe.velocity-max")
    assert statuses(path, *rules) == {"hydrant.pressure": "not_checked", "pipe.velocity-max": "pass"}
    path = main(tmp_path, sloping(125), drawing_z="skip")
    assert statuses(path, rules[0]) == {rules[0]: "pass"}
    network = {"pipes": "a.geojson", "crs": "EPSG:2100", **KEYS}
    write(path, {"network": network, "columns": {"nodes": {"elevation_m": "skip"}}})
    assert statuses(path, rules[0]) == {rules[0]: "fail"}


def test_one_z_throughout_is_no_level(tmp_path):
    path = main(tmp_path, [feature([(0, 0, 20), (400, 9, 20), (800, 0, 20)])])
    network = load_design(path).network
    assert (network.doubts, bool(network.pipes[0].profile)) == ((), False)
    assert "assume.z-is-flat" in notes(path)


def as_dxf(tmp_path, ends, heights=("146", "100"), crs="local", **keys):
    document = ezdxf.new(units=0)
    document.blocks.new("HYD").add_circle((0, 0), 0.0001)
    document.modelspace().add_line(*ends, dxfattribs={"layer": "pipes"})
    for at, name, height in zip(ends, "RH", heights, strict=True):
        block = document.modelspace().add_blockref("HYD", at)
        for tag, text in {"ID": name, "ELEV": height, **keys}.items():
            block.add_attrib(tag, text)
    document.saveas(tmp_path / "a.dxf")
    return write(tmp_path / "a.yaml", {"network": {"pipes": "a.dxf", "crs": crs, **KEYS}})


@pytest.mark.parametrize("crs", ["local", "EPSG:2100"])
def test_degrees_are_not_taken_for_metres(tmp_path, crs):
    ends = [(22.4, 39.6), (22.43, 39.6)]
    assert "write `crs: EPSG:4326`" in refusal(as_dxf(tmp_path, ends, crs=crs))
    # 0.03° of a parallel at 39.6°, where a degree is 85.89 km.
    pipe = load_design(as_dxf(tmp_path, ends, crs="EPSG:4326")).network.pipes[0]
    assert pipe.length_m == pytest.approx(2577, abs=1)


@pytest.mark.parametrize(
    ("stray", "names", "more", "is_doubted"),
    [
        (0.8, (None, None), [], True),
        (3.5, ("A", None), [], True),
        (0.8, (None, None), [feature([(300, 0)], id="M", elevation_m=120)], True),
        (0.8, ("A", "B"), [], False),
        (20, (None, None), [], False),
    ],
)
def test_a_line_that_is_drawn_twice_is_doubted(tmp_path, stray, names, more, is_doubted):
    lines = [feature([(0, 0), (800, 0)], id=names[0]), feature([(0, 0), (300, stray), (800, 0)], id=names[1])]
    assert load_design(main(tmp_path, lines + more)).network.doubts == ("retraced",) * is_doubted


@pytest.mark.parametrize("suffix", [".kml", ".dxf", ".gpkg", ".geojson"])
def test_three_decimals_read_back(tmp_path, suffix):
    line = feature([(0, 0), (80, 0)], minor_loss_k=1.125, length_m=80.218, declared_loss_m=1.235)
    points = [feature([(0, 0)], id="R", elevation_m=2.125), feature([(80, 0)], id="H", elevation_m=1.125)]
    run("convert", drawn(tmp_path, [line, *points], **KEYS), tmp_path / f"b{suffix}")
    path = write(tmp_path / "b.yaml", {"network": {"pipes": f"b{suffix}", "crs": "EPSG:2100", **KEYS}})
    pipe = load_design(path).network.pipes[0]
    assert (pipe.length_m, pipe.minor_loss_k, str(pipe.declared_loss_m)) == (80.218, 1.125, "1.235")
    assert levels(path) == {"R": 2.125, "H": 1.125}


@pytest.mark.parametrize("heights", [("146.250", "100.125"), ("46,250", "8,125"), ("46.250", "8,5")])
def test_a_level_that_can_only_be_a_decimal_is_read(tmp_path, heights):
    found = levels(as_dxf(tmp_path, [(0, 0), (80, 0)], heights))
    assert [found["R"], found["H"]] == [float(each.replace(",", ".")) for each in heights]


def test_an_ambiguous_number_gives_no_second_error(tmp_path):
    assert "`1.250` is ambiguous" in refusal(as_dxf(tmp_path, [(0, 0), (80, 0)], ("1.250", "2")))
    with pytest.raises(InputError) as error:
        load_design(as_dxf(tmp_path, [(0, 0), (80, 0)], OUTLETS="20.000"))
    assert ["`20.000` is ambiguous" in WORDS.fault(each) for each in error.value.faults] == [True]


def test_ids_that_a_guess_of_layers_lacks_are_not_reported(tmp_path):
    lines = [feature([(0, at), (800, at)], layer=name) for at, name in ((0, "A"), (50, "B"))]
    text = refusal(main(tmp_path, lines, nodes=["a.geojson", {"id": "N9", "elevation_m": 9}]))
    assert "cannot tell which layers" in text
    assert "N9" not in text
