import json

import jsonschema
import pytest

from auditor import InputError, load_design
from auditor.writing.json_schema import design_schema
from reports.wording import Wording
from tests.support import DISTRICT, SMALL, STARTER, WORKED, data_of

TEXT = SMALL.read_text(encoding="utf-8")
FIELD = WORKED.read_text(encoding="utf-8")


def load(tmp_path, text, name="design.yaml"):
    path = tmp_path / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return load_design(path)


def faults(tmp_path, text, name="design.yaml"):
    with pytest.raises(InputError) as caught:
        load(tmp_path, text, name)
    assert all(fault.place.file == str(tmp_path / name) for fault in caught.value.faults)
    return [(fault.place.line, Wording("en").fault(fault)) for fault in caught.value.faults]


def edited(text, *pairs):
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    return text


NETWORK_FAULTS = [
    ("length_m: 480", "lenght_m: 480", 24, "unknown key `lenght_m`; did you mean `length_m`?"),
    ("length_m: 480", "length: 480", 24, "did you mean `length_m`?"),
    ("length_m: 480", "length_m: 480, length_m: 48", 24, "`length_m` is repeated"),
    ("length_m: 480", "length_m: .nan", 24, "`.nan` is not a number"),
    ("length_m: 480", "length_m: NaN", 24, "not a finite number"),
    ("length_m: 480", "length_m: 1e999", 24, "not a finite number"),
    ("length_m: 480", "length_m: true", 24, "`true` is not a number"),
    ("length_m: 480", "length_m: -480", 24, "network.pipes[P1].length_m: -480 must be greater than 0"),
    ("length_m: 480", "length_m: 0", 24, "must be greater than 0"),
    ("length_m: 480", "length_m: ", 24, "has no value"),
    ("length_m: 480", "length_m: 480,5", 24, "write a decimal point, as in 480.5"),
    ("length_m: 480, ", "", 24, "`length_m` is required"),
    ("id: P9", "id: P8", 32, "pipe `P8` is repeated; it is first on line 31"),
    ("id: P9", 'id: "P\\n9"', 32, "line break or control character"),
    (
        "outer_diameter_mm: 315",
        "inner_diameter_mm: 0.11",
        24,
        "0.11, which looks like a figure in another unit (m, in)",
    ),
    ("class_atm: 16", "class_atm: 160", 31, "another unit"),
    ("outlet_flow_lps: 7.5", "outlet_flow_lps: 0.0075", 11, "another unit (m³/s)"),
    (
        "{id: H2,",
        "{id: Η1, elevation_m: 1}\n    - {id: H2,",
        16,
        "`Η1` has the Greek letter Η and `H1` the Latin one",
    ),
    ("to: H8", "to: Η8", 32, "`Η8` has the Greek letter Η"),
    (
        "  pressure_tests:",
        "  regulators: [{id: V, from: H5, to: H8, type: prv, diameter_mm: 80}]\n  pressure_tests:",
        33,
        "`pressure_m` is required",
    ),
    (
        "  pressure_tests:",
        "  pumps: [{id: P1, from: H5, to: H8, power_kw: 8}]\n  pressure_tests:",
        33,
        "`P1` is repeated",
    ),
    ("outlets: 4", "outlets: 4.5", 15, "not a whole number"),
    (
        "outer_diameter_mm: 315",
        "outer_diameter_mm: 300",
        24,
        "not in the catalogue of pvc class 10 (nearest: 280, 315)",
    ),
    (", outer_diameter_mm: 315", "", 24, "`outer_diameter_mm` or `inner_diameter_mm` is required"),
    ("class_atm: 16", "class_atm: 15", 31, "class 15 is not in the pvc catalogue"),
    ("class_atm: 16", "material: steel", 31, "no catalogue for steel"),
    ("class_atm: 16", "inner_diameter_mm: 140", 31, "no bore or no wall"),
    ("class_atm: 16", "inner_diameter_mm: 130, wall_mm: 10", 31, "do not make an outer diameter"),
    ("class_atm: 16", "roughness_mm: 130", 31, "Hazen-Williams"),
    ("class_atm: 16", "profile: [{chainage_m: 250, elevation_m: 1}]", 31, "must lie between"),
    ("roughness_mm: 0.1", "roughness_mm: -1", 10, "pipe_defaults.roughness_mm: -1 must be at least 0"),
    ("roughness_mm: 0.1", "roughnes_mm: 1", 10, "did you mean `roughness_mm`?"),
    ("mode: on_demand", "mode: on-demand", 7, "did you mean `on_demand`?"),
    ("additive_outlets: 10", "shifts: [[H1]]", 7, "belongs to mode `scheduled`"),
    ("max_head_m: 153", "max_head_m: 149", 9, "is below `head_m`"),
    ("{node: R,", "{node: Q,", 9, "unknown node `Q`"),
    ("pipes: [P2]", "pipes: [P22]", 36, "unknown pipe `P22`; did you mean `P2`?"),
    ("pipes: [P2]", "pipes: [P2, P2]", 36, "listed twice"),
    ("pipes: [P2]", "pipes: []", 36, "the list is empty"),
    ("format: 1", "format: 2", 2, "it reads format 1"),
    ("1.004e-6}", "1.004e-6, temperature_c: 20}", 4, "not both"),
    ("1.004e-6", "1.004", 4, "must be at most"),
    ("    - {id: R,", "\t- {id: R,", 13, "tab"),
    ("name: Small district", "name: !!python/object/apply:os.getcwd []", 3, "is not allowed"),
    ("name: Small district", "name: *nowhere", 3, "names no anchor"),
    ("name: Small district", "name: \x00", 3, "control character"),
    ("network:", "---\nnetwork:", 6, "a second YAML document"),
]
CANS = "    catch_cans: {%s}\n    schedule:"
FIELD_FAULTS = [
    ("between_laterals_m: 18", "between_laterals_m: 20", 13, "needs equal spacings"),
    ("available_head_m: 40", "hydrant: H1", 10, "unknown node `H1`"),
    ("wind_ms: 2 ", "wind_ms: 2,5 ", 8, "has a comma"),
    (
        "    schedule:",
        CANS % "kind: overlapped, depths_mm: [[1, 2], [1]]",
        16,
        "write null where no can stood",
    ),
    ("    schedule:", CANS % "kind: overlapped, depths_mm: [[0, 0]]", 16, "not all zero"),
    ("    schedule:", CANS % "kind: overlapped, depths_mm: [[5, null]]", 16, "at least two readings"),
    ("    schedule:", CANS % "kind: overlapped, depths_mm: []", 16, "at least two readings"),
    ("    schedule:", CANS % "kind: overlapped, depths_mm: [1, 2], can_spacing_m: 3", 16, "has no meaning"),
    ("    schedule:", CANS % "kind: overlapped, depths_mm: [[12,4, 11,1]]", 16, "`12,4` has a comma"),
    ("    schedule:", CANS % "kind: radial, depths_mm: [2, 1], radii_m: [3, 1]", 16, "in increasing order"),
]


@pytest.mark.parametrize(
    ("text", "old", "new", "line", "cause"),
    [(TEXT, *row) for row in NETWORK_FAULTS] + [(FIELD, *row) for row in FIELD_FAULTS],
    ids=[row[-1] for row in NETWORK_FAULTS + FIELD_FAULTS],
)
def test_one_fault_gets_one_message_on_its_line(tmp_path, text, old, new, line, cause):
    found = [fault for fault in faults(tmp_path, edited(text, (old, new))) if "cut off" not in fault[1]]
    assert len(found) == 1, found
    assert cause in found[0][1]
    assert line in (None, found[0][0])


def test_all_faults_are_reported_at_once(tmp_path):
    text = edited(
        TEXT,
        ("elevation_m: 97", "elevation: 97"),
        ("length_m: 320", "length_m: -320"),
        ("to: H4, length_m: 340", "to: H44, length_m: 340"),
        ("outer_diameter_mm: 90", "outer_diameter_mm: 91"),
        ("factor: 1.5", "factor: 1.5\n    factor: 2"),
    )
    found = faults(tmp_path, text)
    assert [line for line, _ in found] == [15, 18, 25, 28, 32, 35]
    assert "node `H4` is cut off from the source, and with it H5" in found[1][1]
    assert "unknown node `H44`; did you mean `H4`?" in found[3][1]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.yaml", "", "empty"),
        ("a.yaml", "# nothing\n", "empty"),
        ("a.yaml", "- 1\n", "expected keys"),
        ("a.yaml", "format: 1\nfields: []\n", "needs a `network`, `fields`, `drip_blocks`"),
        ("a.yaml", "format: 1\nfields: [{id: a\n", "not valid YAML"),
        ("a.yaml", "a: " + "[" * 100, "nested deeper"),
        ("a.yaml", "a: &a [*a]", "names no anchor"),
        (
            "a.yaml",
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
            "aliases expand",
        ),
        ("a.json", '{"format": 1,}', "not valid JSON"),
        ("a.json", "[" * 100_000, "nested deeper"),
    ],
    ids=range(10),
)
def test_a_file_that_is_no_design(tmp_path, name, text, cause):
    assert cause in faults(tmp_path, text, name)[0][1]


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml:1: no such file"):
        load_design(tmp_path / "absent.yaml")


@pytest.mark.parametrize("name", ["063", "1.10", "NO", "1e3", "0x1F", "12:30", "Υ1"])
def test_ids_stay_as_typed(tmp_path, name):
    design = load(tmp_path, TEXT.replace("H8", name))
    assert design.network.nodes[-1].id == design.network.pipes[-1].to_node == name


def test_numbers_are_read_by_the_schema(tmp_path):
    design = load(tmp_path, edited(TEXT, ("1.004e-6", "1e-6"), ("length_m: 480", "length_m: 0480")))
    assert (design.water.viscosity_m2s, design.network.pipes[0].length_m) == (1e-6, 480)


def test_json_keeps_lines_ids_and_repeated_keys(tmp_path):
    text = json.dumps(data_of(SMALL), indent="\t").replace('"P9"', "1.10")
    line = text.splitlines().index('\t\t\t\t"id": 1.10,')
    assert load(tmp_path, text, "a.json").provenance.place_of("pipe", "1.10").line == line
    found = faults(tmp_path, text.replace('"id": 1.10,', '"id": 1.10, "length_m": NaN,'), "a.json")
    assert [(at - line, "finite" in cause, "repeated" in cause) for at, cause in found] == [
        (1, True, False),
        (4, False, True),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_byte_order_marks_and_windows_line_ends(tmp_path, encoding):
    design = load(tmp_path, TEXT.replace("Small", "Μικρό").replace("\n", "\r\n").encode(encoding))
    assert (design.project.name, design.provenance.place_of("pipe", "P1").line) == ("Μικρό district", 24)


def test_anchors_and_merges(tmp_path):
    text = (
        edited(FIELD, ("  - id: unit", "  - &unit\n    id: unit")) + "  - {<<: *unit, id: twin, wind_ms: 1}\n"
    )
    unit, twin = load(tmp_path, text).fields
    assert (twin.id, twin.wind_ms, twin.lateral) == ("twin", 1, unit.lateral)


def test_a_default_bore_does_not_override_a_pipes_own_size(tmp_path):
    design = load(tmp_path, edited(TEXT, ("roughness_mm: 0.1", "roughness_mm: 0.1, inner_diameter_mm: 999")))
    assert {pipe.inner_diameter_mm for pipe in design.network.pipes} == {None}


def test_hydrant_defaults_leave_junctions_alone():
    required = {node.id: node.required_pressure_m for node in load_design(SMALL).network.nodes}
    assert (required["J1"], required["H1"]) == (None, 40)


@pytest.fixture(scope="module")
def validator():
    jsonschema.Draft202012Validator.check_schema(schema := design_schema())
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize("path", [DISTRICT, SMALL, STARTER, WORKED], ids=lambda path: path.name)
def test_the_json_schema_accepts_the_examples_and_refuses_a_misspelt_key(validator, path):
    validator.validate(data_of(path))
    assert not validator.is_valid({**data_of(path), "frction": "colebrook"})
