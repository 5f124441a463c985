"""The layers of a model, and demands that a drawing holds but the audit does not use."""

import json
import shutil

import pytest

from auditor import audit, load_design
from auditor.reading.gis.unused import looks_like_a_demand
from tests.auditor.reading.test_drawings import LEVELS, WORDS, drawn, feature, line, refusal
from tests.support import PACK, ROOT, data_of, finding, run, write

CASES = ROOT / "tests/data/faults/drawings"
MAIN, START, END = [(0, 0), (600, 0)], [(0, 0)], [(600, 0)]
USUAL = {"demand": {"mode": "fixed"}, "hydrant_defaults": {"required_pressure_m": 30}}


def pressure(path):
    select = ["hydrant.pressure"]
    return finding(audit(load_design(path), pack=PACK, select=select, causes=False), *select, "H")


def with_columns(path, **columns):
    return write(path, data_of(path) | {"columns": columns})


PROGRAMS = {
    "EPANET": (
        {"id": "P", "node1": "R", "node2": "H", "diameter": 100, "roughness": 140, "minorloss": 0},
        {"id": "R", "head": 150},
        {"id": "H", "elevation": 100, "demand": 8},
    ),
    "WNTR": (
        {"name": "P", "start_node_name": "R", "end_node_name": "H", "diameter": 0.1, "roughness": 140},
        {"name": "R", "node_type": "Reservoir", "base_head": 150},
        {
            "name": "H",
            "node_type": "Junction",
            "elevation": 100,
            "base_demand": 0.008,
            "required_pressure": 0.07,
        },
    ),
    "Gusnet": (
        {"name": "P", "diameter": 100, "roughness": 140},
        {"name": "R", "base_head": 150},
        {"name": "H", "elevation": 100, "base_demand": 8, "emitter_coefficient": 0, "demand_cat": "farm"},
    ),
    "QGISRed": (
        {"Id": "P", "Diameter": 100, "RoughCoeff": 140, "LossCoeff": 0, "IniStatus": "OPEN"},
        {"Id": "R", "TotalHead": 150},
        {"Id": "H", "Elevation": 100, "BaseDem": 8},
    ),
    "QWater": (
        {"DC_ID": "P", "NODE1": "R", "NODE2": "H", "DIAMETER": 100, "ROUGHNESS": 140},
        {"layer": "Reservoirs", "DC_ID": "R", "ELEVATION": 147, "HEAD": 150},
        {"DC_ID": "H", "ELEVATION": 100, "DEMAND": 8, "RESULT_DEM": 8.5},
    ),
    "epanet-js with a tank": (
        {"label": "P", "startNode": "R", "diameter": 100, "roughness": 140, "initialStatus": "open"},
        {"label": "R", "type": "tank", "elevation": 147, "initialLevel": 3, "minLevel": 1, "maxLevel": 4},
        {"label": "H", "type": "junction", "elevation": 100, "baseDemand": 8},
    ),
}
LOSS_M = 10.667 * 600 * 0.008**1.852 / (140**1.852 * 0.1**4.871)
"""By Hazen and Williams."""


def model(tmp_path, program="EPANET", more=(), hydrant=None, **keys):
    pipe, source, junction = PROGRAMS[program]
    features = [feature(MAIN, **pipe), feature(START, **source), feature(END, **junction | (hydrant or {}))]
    return drawn(tmp_path, [*features, *more], **USUAL | keys)


@pytest.mark.parametrize("program", PROGRAMS)
def test_each_programs_layers_give_the_same_pressure(tmp_path, program):
    found = pressure(model(tmp_path, program))
    assert (found.status, found.value, found.limit) == ("pass", pytest.approx(50 - LOSS_M, abs=0.05), 30)


def test_a_tank_keeps_its_levels(tmp_path):
    (source,) = load_design(model(tmp_path, "epanet-js with a tank")).network.sources
    assert (source.min_head_m, source.head_m, source.max_head_m) == (148, 150, 151)


@pytest.mark.parametrize(
    ("typed", "heads"), [({"head_m": 120}, (120, None)), ({"max_head_m": 155}, (150, 155))]
)
def test_a_typed_source_counts_before_the_layers(tmp_path, typed, heads):
    (source,) = load_design(model(tmp_path, sources=[{"node": "R", **typed}])).network.sources
    assert (source.head_m, source.max_head_m) == heads


def test_a_junctions_computed_head_makes_no_source(tmp_path):
    junction = feature([(300, 0)], id="J", elevation=100, head=147)
    network = load_design(model(tmp_path, more=[junction], hydrant={"head": 143})).network
    assert [source.node for source in network.sources] == ["R"]


def test_a_diameter_and_a_roughness_alone_show_no_model(tmp_path):
    network = load_design(drawn(tmp_path, [feature(MAIN, diameter=110, roughness=0.1, status="new")])).network
    assert (network.imported, network.pipes[0].outer_diameter_mm) == (False, 110)


def test_a_farmers_tank_feeds_no_network_that_names_its_sources(tmp_path):
    tank = feature([(300, 0)], id="T", elevation=140, init_level=2, max_level=3)
    assert [each.node for each in load_design(line(tmp_path, more=[tank])).network.sources] == ["R"]


def test_listed_demands_replace_the_junctions_own():
    nodes = load_design(CASES / "demand-layer-shp.yaml").network.nodes
    assert {node.id: node.demand_lps for node in nodes} == {"R": 0, "H": 4 + 5}


def test_a_models_file_that_the_design_forgot_stops_the_checks(tmp_path):
    for each in CASES.glob("demand-layer*"):
        shutil.copy(each, tmp_path)
    data = data_of(path := tmp_path / "demand-layer-shp.yaml")
    data["network"]["nodes"].pop()
    found = pressure(write(path, data))
    assert (found.status, "demand-layer_Demands.shp" in WORDS.text(found.note)) == ("not_checked", True)
    data["network"]["skip_layers"] = ["*_Demands"]
    assert pressure(write(path, data)).status == "pass"


@pytest.mark.parametrize("name", ["Qmax", "Q (l/s) design", "PeakDemand", "FireFlow", "ΠΑΡΟΧΗ_ΥΔΡ", "Caudal"])
def test_these_look_like_a_demand(name):
    assert looks_like_a_demand(name, of_points=True)


@pytest.mark.parametrize(
    "name", ["Quality", "overflow", "demand_category", "RESULT_DEM", "OBJECTID", "DEM_Z"]
)
def test_these_do_not(name):
    assert not looks_like_a_demand(name, of_points=True)


def served(tmp_path, **keys):
    return line(tmp_path, ends=LEVELS, hydrant_defaults={"required_pressure_m": 30}, **keys)


def test_a_column_like_a_demand_stops_what_it_could_change_until_it_is_used_or_skipped(tmp_path):
    path = served(tmp_path, more=[feature([(300, 0)], id="J", elevation_m=97, Qmax="40 l/s")])
    select = ["hydrant.pressure", "pipe.class-min", "input.length"]
    result = audit(load_design(path), pack=PACK, select=select, causes=False)
    assert {(each.rule, each.status) for each in result.findings} == {
        ("hydrant.pressure", "not_checked"),
        ("pipe.class-min", "pass"),
        ("input.length", "pass"),
    }
    assert "`Qmax: skip`" in WORDS.text(finding(result, "hydrant.pressure").note)
    for name in ("b.yaml", "b.xlsx"):
        run("convert", path, tmp_path / name)
        assert pressure(tmp_path / name).status == "not_checked"
    assert run("convert", path, tmp_path / "b.geojson").exit_code == 2
    assert pressure(with_columns(path, nodes={"Qmax": "demand_lps"})).status == "fail"
    assert pressure(with_columns(path, nodes={"Qmax": "skip"})).status == "pass"


def test_a_copy_of_the_demand_and_a_column_of_zeros_stop_nothing(tmp_path):
    ends = (LEVELS[0], LEVELS[1] | {"Qmax": 8, "FireFlow": 0})
    assert not load_design(line(tmp_path, ends=ends)).network.unused


PARCEL = {"type": "Polygon", "coordinates": [[[0, 0], [9, 0], [9, 9], [0, 0]]]}


@pytest.mark.parametrize(
    "other",
    [
        feature([(300, 0)], layer="farms", demand_lps=40),
        feature([(300, 0)], layer="farms", Caudal=40),
        {"type": "Feature", "properties": {"layer": "farms", "Demand": 40}, "geometry": PARCEL},
    ],
)
def test_so_does_a_layer_that_was_left_out(tmp_path, other):
    keys = {"more": [other], "nodes": "a.geojson#a"}
    found = pressure(served(tmp_path, **keys))
    assert (found.status, "`a.geojson#farms`" in WORDS.text(found.note)) == ("not_checked", True)
    assert pressure(served(tmp_path, skip_layers=["farms"], **keys)).status == "pass"


def test_so_do_a_demand_on_a_line_and_a_pattern(tmp_path):
    path = drawn(tmp_path, [feature(MAIN, demand=3, flow=9)])
    assert [(each.kind, each.name) for each in load_design(path).network.unused] == [
        ("column-of-pipes", "demand")
    ]
    path = model(tmp_path, "Gusnet", hydrant={"demand_pattern": "1 2.5"})
    assert pressure(path).status == "not_checked"
    assert pressure(with_columns(path, nodes={"demand_pattern": "skip"})).status == "pass"


def with_link(tmp_path, link, **keys):
    """The link lies between the pipe's end and the hydrant."""
    pipe, source, junction = PROGRAMS["Gusnet"]
    features = [
        feature(MAIN, layer="pipes", **pipe),
        feature(START, **source),
        feature(END, name="J", elevation=100),
        feature([(600, 0), (605, 0)], name="V", **link),
        feature([(605, 0)], **junction),
    ]
    return drawn(tmp_path, features, **USUAL | keys)


@pytest.mark.parametrize(
    "fields",
    [
        {"layer": "valves", "valve_type": "PRV", "pressure_setting": 20},
        {"layer": "pipes", "Type": "PRV", "Setting": 20, "IniStatus": "ACTIVE"},
    ],
)
def test_a_reducing_valve_is_no_open_pipe(tmp_path, fields):
    found = pressure(with_link(tmp_path, fields | {"diameter": 100}))
    assert (found.status, found.value) == ("fail", pytest.approx(20, abs=0.01))


def test_a_pump_is_named_until_the_design_gives_it(tmp_path):
    link = {"layer": "pumps", "pump_type": "HEAD", "pump_curve": "C1"}
    assert [(each.kind, each.name) for each in load_design(with_link(tmp_path, link)).network.unused] == [
        ("pump", "V")
    ]
    pump = {"id": "V", "from": "J", "to": "H", "curve": [{"flow_lps": 8, "head_m": 10}]}
    found = pressure(with_link(tmp_path, link, pumps=[pump]))
    assert (found.status, found.value) == ("pass", pytest.approx(60 - LOSS_M, abs=0.05))


@pytest.mark.parametrize(("layer", "status"), [("Valves", "not_checked"), ("Air valves", "pass")])
def test_a_models_valve_that_is_a_point_is_not_passed_over(tmp_path, layer, status):
    valve = feature([(300, 0)], layer=layer, DC_ID="V", ELEVATION=100)
    assert pressure(model(tmp_path, "QWater", more=[valve])).status == status


@pytest.mark.parametrize(("pump", "kinds"), [({}, ["pump"]), ({"pump": {"running": 1}}, [])])
def test_a_pump_that_is_drawn_at_a_source_is_that_sources(tmp_path, pump, kinds):
    station = feature(START, layer="Pumps", id="PS", power=30)
    path = line(tmp_path, more=[station], sources=[{"node": "R", "head_m": 150, **pump}])
    assert [each.kind for each in load_design(path).network.unused] == kinds


def test_demands_of_unknown_junctions_give_one_message(tmp_path):
    rows = [feature(END, layer="Demands", IdJunction=f"X{at}", BaseValue=1) for at in range(9)]
    (message,) = refusal(model(tmp_path, "QGISRed", more=rows)).splitlines()
    assert "unknown node `X0` (the same mistake is in 8 more places)" in message


def test_the_result_says_how_the_models_layers_were_read():
    printed = json.loads(
        run("check", CASES / "demand-layer-shp.yaml", "--format", "json", "--select", "pipe.class-min").stdout
    )
    assert [each["read_as"] for each in printed["layers"]] == ["pipes", "nodes", "demand_lps"]
