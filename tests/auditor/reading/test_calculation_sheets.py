"""What a person sees on a sheet is what is audited, or the cell is named."""

import json
import tempfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import InputError, audit, load_design
from auditor.testing import changed, design_from
from tests.auditor.reading.sheets import SAVERS, Hidden, Styled, save_xlsx
from tests.rules.cases.base import BASE
from tests.support import NO_ADVICE, PACK, ROOT, data_of, finding, judge, pdf_text, run, same_findings, write

NODES = [("R", 145, None), ("H1", 103, 6), ("H2", 101, 9), ("H3", 99, 6)]
PIPES = [("R", "H1", 450, 200, 16), ("H1", "H2", 250, 160, 10), ("H2", "H3", 200, 110, 10)]
DATA = {
    "network": {
        "local_loss_percent": 10,
        "demand": {"mode": "fixed"},
        "sources": [{"node": "R", "head_m": 150, "max_head_m": 152}],
        "pipe_defaults": {"material": "pvc", "class_atm": 12.5, "roughness_mm": 0.1},
        "nodes": [
            {
                "id": name,
                "elevation_m": level,
                **({"demand_lps": flow, "required_pressure_m": 40} if flow else {}),
            }
            for name, level, flow in NODES
        ],
        "pipes": [
            {
                "id": f"{start}-{end}",
                "from": start,
                "to": end,
                "length_m": length,
                "outer_diameter_mm": size,
                "class_atm": atm,
            }
            for start, end, length, size, atm in PIPES
        ],
    }
}
QUICK = {"pack": PACK, "ignore": ["surge.simulated"], **NO_ADVICE}
EXPECTED = audit(design_from(DATA), **QUICK)
HEAD = ["Τμήμα", "Μήκος", "Εξωτερική διάμετρος", "Κλάση"]
ROWS = [[f"{start}-{end}", *rest] for start, end, *rest in PIPES]
each_format = pytest.mark.parametrize("suffix", SAVERS)


def read(folder, pipes, suffix="xlsx", **more):
    SAVERS[suffix](Path(folder, f"t.{suffix}"), {"pipes": pipes})
    return load_design(write(Path(folder, "d.yaml"), changed(DATA, {"network.pipes": f"t.{suffix}", **more})))


# For each key: its words, its symbol, and each unit with how many of the key's own it holds.
COLUMNS = {
    "length": (["Μήκος", "Length"], "L", {"m": 1, "km": 1000, "ft": 0.3048, "cm": 0.01}),
    "size": (["Εξωτερική διάμετρος", "Outside diameter"], "D", {"mm": 1, "cm": 10, "in": 25.4}),
    "class": (["Κλάση", "Pressure class"], None, {"atm": 1, "bar": 1, "kPa": 0.01, "MPa": 10}),
    "level": (["Υψόμετρο", "Elevation"], "z", {"m": 1, "ft": 0.3048}),
    "flow": (["Ζήτηση", "Demand"], None, {"L/s": 1, "m³/h": 1 / 3.6, "m3/s": 1000, "gpm": 3.785411784 / 60}),
    "pressure": (
        ["Απαιτούμενη πίεση", "Required pressure"],
        None,
        {"m": 1, "atm": 10, "kPa": 1 / 9.80665, "psi": 6894.75729 / 9806.65},
    ),
}


@st.composite
def sheets(draw):
    """One table of the pipes with their downstream nodes, in a random mixture of layouts and units."""
    way = draw(st.sampled_from(["heading", "above", "below", "format", "cell"]))
    ends = draw(st.sampled_from([["Τμήμα"], ["Από", "Προς"], ["Segment", "Node"]]))
    has_symbols, keys = draw(st.booleans()), draw(st.permutations([*COLUMNS]))
    units = {key: draw(st.sampled_from([*COLUMNS[key][2]])) for key in keys}

    def cell(key, value):
        if value is None:
            return ""
        number = value / COLUMNS[key][2][units[key]]
        text = f"{number:.14f} {units[key]}"
        return (
            Styled(number, f'0.0" {units[key]}"', text)
            if way == "format"
            else text
            if way == "cell"
            else number
        )

    blank, words = (
        [""] * len(ends),
        [draw(st.sampled_from(COLUMNS[key][0])) + f" ({units[key]})" * (way == "heading") for key in keys],
    )
    unit_row = [blank + [draw(st.sampled_from(["{}", "({})", "[{}]"])).format(units[key]) for key in keys]]
    rows = [["Πίνακας 3"]] * draw(st.booleans()) + unit_row * (way == "above") + [ends + words]
    rows += [blank + [COLUMNS[key][1] or "" for key in keys]] * has_symbols + unit_row * (way == "below")
    rows += [[*range(1, len(ends) + len(keys) + 1)]] * draw(st.booleans())
    rows.append([*["R", ""][: len(ends)], *(cell(key, 145 if key == "level" else None) for key in keys)])
    again = draw(st.sampled_from([None, "»", '"', "merged"]))
    for (start, end, length, size, atm), (_, level, flow) in zip(PIPES, NODES[1:], strict=True):
        values = {"length": length, "size": size, "class": atm, "level": level, "flow": flow, "pressure": 40}
        own = {key: cell(key, values[key]) for key in keys}
        if again and end == "H3":
            own["class"] = "" if again == "merged" else again
        elif again == "merged" and end == "H2":
            own["class"] = (own["class"] if way == "format" else Styled(own["class"]))._replace(down=2)
        rows.append(
            [*{"Από": [start, end]}.get(ends[0], [f"{start}-{end}", end][: len(ends)]), *own.values()]
        )
        if end == "H1" and draw(st.booleans()):
            rows += [
                ["Μερικό σύνολο", *blank[1:], *(own[key] if key == "length" else "" for key in keys)],
                ["ΚΛΑΔΟΣ 2"],
            ]
    down, across = draw(st.integers(0, 3)), draw(st.integers(0, 2))
    return [[]] * down + [[""] * across + row for row in rows]


@given(sheets(), st.sampled_from([*SAVERS]))
def test_any_mixture_of_layouts_and_units_gives_the_same_findings(rows, suffix):
    with tempfile.TemporaryDirectory() as folder:
        assert same_findings(
            audit(read(folder, rows, suffix, **{"network.nodes": None}), **QUICK), EXPECTED, 1e-7
        )


def test_the_example_as_libreoffice_saves_it_in_all_three_formats(tmp_path):
    example = ROOT / "examples/calculation-sheet/design.yaml"
    results = [judge(load_design(example))]
    for saved in sorted((ROOT / "tests/data/libreoffice").iterdir()):
        (tmp_path / saved.name).write_bytes(saved.read_bytes())
        data = changed(data_of(example), {"network.pipes": saved.name})
        results.append(judge(load_design(write(tmp_path / "d.yaml", data))))
    assert len(results) == 4
    assert all(same_findings(results[0], each) for each in results[1:])
    assert [each.subject for each in results[0].findings if each.status == "fail"] == ["Υ2-Υ3"]


@each_format
def test_an_id_is_read_as_it_is_shown(tmp_path, suffix):
    ids = [Styled(1.1, "0.00", "1,10"), Styled(1.1), Styled(7, '"P"000', "P007")]
    rows = [
        ["id", "from", "to", "length", "DN"],
        *([name, *pipe[:4]] for name, pipe in zip(ids, PIPES, strict=True)),
    ]
    assert [pipe.id for pipe in read(tmp_path, rows, suffix).network.pipes] == ["1.10", "1.1", "P007"]


@each_format
def test_percentages_and_ticks(tmp_path, suffix):
    settings = [
        ["", "network.local_loss_percent", Styled(0.15, "0%", "15%")],
        ["", "network.demand.mode", "on demand"],
        ["", "network.demand.probability", Styled(0.35, "0.0%", "35.0%")],
        ["", "network.hydrant_defaults.area_ha", 25, "στρέμματα"],
    ]
    book = {
        "settings": settings,
        "sources": [["node", "head"], ["R", 50]],
        "nodes": [["id", "z", "air valve"], ["R", 9], ["H", 8, "✔"]],
        "pipes": [["id", "L", "Di"], ["R→H", 100, 150]],
    }
    network = load_design(SAVERS[suffix](tmp_path / f"d.{suffix}", book)).network
    found = (
        network.local_loss_percent,
        network.demand.probability,
        network.hydrant_defaults.area_ha,
        network.nodes[1].air_valve,
    )
    assert found == (15, 0.35, 2.5, True)


@each_format
def test_a_hidden_row_is_read_and_named(tmp_path, suffix):
    design = read(tmp_path, [HEAD, ROWS[0], Hidden(ROWS[1]), ROWS[2]], suffix)
    assert same_findings(audit(design, **QUICK), EXPECTED)
    assert "Rows 3 are hidden" in run("check", tmp_path / "d.yaml").stdout


def last_row(*cells):
    return [HEAD, *ROWS[:2], [*cells]]


@each_format
@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (last_row("H2-H3", 200, Styled(110, struck=True), 10), "C4 is struck out"),
        (last_row("H2-H3", Styled(200, '0" psi"', "200 psi"), 110, 10), "at B4 is in psi"),
        (last_row("H2-H3", Styled(2, "0%", "200%"), 110, 10), "at B4 is in %"),
        (last_row("H2-H3", Styled(200, across=2), "", 10), "B4 is merged across"),
        (last_row("H2-H3"), "`length_m` is required"),
        ([HEAD, ["R-H1", 450, 200, "»"], *ROWS[1:]], "D2 is a ditto mark"),
        ([["Μήκη σε km"], HEAD, *ROWS], "a title says `σε km`"),
        ([HEAD[:3], ["ΚΛΑΔΟΣ Α, PN6"], *(row[:3] for row in ROWS)], "says `ΚΛΑΔΟΣ Α, PN6`, but row 3 takes"),
        ([HEAD, ROWS[0], ["Branch A (PN 6)"], ROWS[1][:3], ROWS[2]], "but row 4 takes `class_atm` 12.5"),
        ([[*HEAD, "Remarks"], *ROWS[:2], [*ROWS[2][:3], "", "PN6"]], "says `PN6`, but row 4"),
        ([["Αγωγοί από αμιαντοτσιμέντο"], HEAD, *ROWS], "takes `material` pvc"),
        ([["Lengths (km)"], HEAD, *ROWS], "a title says `km`"),
        ([["Inner diameters"], ["Τμήμα", "L", "D", "Κλάση"], *ROWS], "a title says `Inner diameters`"),
        ([["", "km"], ["Τμήμα", "Μήκος (m)", *HEAD[2:]], *ROWS], "at B2 is in km ≠ m"),
        ([[*HEAD, "Υψόμετρο"], [*ROWS[0], 104], *ROWS[1:]], "`elevation_m` of node H1 is 104 here, and 103"),
        ([[*HEAD, "Βάθος"], *ROWS], "unknown column `Βάθος` at E1.*columns: {pipes: {'Βάθος': skip}}"),
        ([[*HEAD, "Σταλακτήρες"], *ROWS], "drip lines are described in `drip_blocks`"),
    ],
    ids=range(17),
)
def test_what_cannot_be_read_as_it_is_seen_is_refused(tmp_path, suffix, rows, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, rows, suffix)


def test_what_agrees_with_the_defaults_or_adds_nothing_is_only_skipped(tmp_path):
    rows = [["Δίκτυο PVC, k = 0,1 mm, 12 km από την πηγή"], HEAD, *ROWS, ["", 900], [], ["Date: 3/5/2024"]]
    assert same_findings(audit(read(tmp_path, rows), **QUICK), EXPECTED)


def test_the_design_can_map_or_skip_a_column(tmp_path):
    rows = [
        ["Τμήμα", "Ανάπτυγμα", "Εξωτερική διάμετρος", "Κλάση", "Βάθος", "Μήκος"],
        *([row[0], row[1] / 1000, *row[2:], 1, 2] for row in ROWS),
    ]
    columns = {"ανάπτυγμα": "length_m (km)", "Βάθος": "skip", "F": "skip"}
    assert same_findings(audit(read(tmp_path, rows, columns={"pipes": columns}), **QUICK), EXPECTED)
    with pytest.raises(InputError, match="names `Πλάτος`, and the table has no such column"):
        read(tmp_path, rows, columns={"pipes": {**columns, "Πλάτος": "skip"}})


def test_calculated_columns_are_rechecked(tmp_path):
    """21 L/s in a bore of 170.2 mm runs at 0.923 m/s, and the static pressure at H1 is 49 m."""
    rows = [
        [*HEAD, "Q (m³/h)", "V", "Στατική πίεση (atm)", "Re"],
        [*ROWS[0], 75.6, 0.923, 4.9, 1e5],
        [*ROWS[1], 36],
        ROWS[2],
    ]
    result = audit(read(tmp_path, rows), **QUICK)
    assert [finding(result, "declared.figures", name).status for name in ("R-H1", "H1")] == ["pass"] * 2
    assert "flow 10 L/s (recomputed: 15)" in run("check", tmp_path / "d.yaml", "--verbose").stdout


def test_the_result_and_the_report_say_how_a_table_was_read(tmp_path):
    rows = [
        ["Τμήμα", "L (km)", *HEAD[2:], "Re"],
        *([row[0], row[1] / 1000, *row[2:], 1] for row in ROWS),
        ["Σύνολο", 0.9],
    ]
    read(tmp_path, rows)
    options = ("--select", "pipe.velocity-max", "--format", "json", "--pdf", tmp_path / "r.pdf")
    done = run("check", tmp_path / "d.yaml", *options)
    (table,) = json.loads(done.stdout)["tables"]
    assert [(each["key"], each["converted_from"], each["skipped"]) for each in table["columns"][1::3]] == [
        ("length_m", "km", None),
        (None, None, "working"),
    ]
    assert table["skipped_rows"] == [{"row": 5, "why": "total", "text": "Σύνολο 0.9"}]
    assert "converted from km" in pdf_text((tmp_path / "r.pdf").read_bytes())


DEPTHS = [[10, 12, 11, 6], [9, 13, 12, 7], [8, 11, 14, 6]]
MEANS = [9.75, 10.25, 9.75]


def cans(folder, rows):
    save_xlsx(folder / "cans.xlsx", {"cans": rows})
    changes = {"fields.F.catch_cans": {"kind": "overlapped", "depths_mm": "cans.xlsx"}}
    return [
        *map(
            list, load_design(write(folder / "d.yaml", changed(BASE, changes))).fields[0].catch_cans.depths_mm
        )
    ]


def beside(first=(), last=()):
    return [[*first[at : at + 1], *row, *last[at : at + 1]] for at, row in enumerate(DEPTHS)]


@pytest.mark.parametrize(
    "rows",
    [
        [["Δοκιμή 3"], [], *DEPTHS, ["", "", "", ""]],
        [["", 1, 2, 3, 4], *beside([1, 2, 3])],
        [
            ["Απόσταση (m)", 1.5, 4.5, 7.5, 10.5, "Μ.Ο."],
            *beside([1.5, 4.5, 7.5], MEANS),
            ["Σύνολο", 27, 36, 37, 19],
        ],
        [["α/α", "A", "B", "C", "D", "Average"], *beside([1, 2, 3], MEANS)],
        [["", "Can 1", "Can 2", "Can 3", "Can 4"], *beside(["Row 1", "Row 2", "Row 3"])],
        [["Distance", 0, 3, 6, 9], *beside(["a", "b", "c"])],
    ],
    ids=range(6),
)
def test_what_stands_around_catch_cans_is_recognised(tmp_path, rows):
    assert cans(tmp_path, rows) == DEPTHS


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (beside(last=MEANS), "E1:E3 look like"),
        ([*DEPTHS, [27, 36, 37, 19]], "A4:D4 look like"),
        ([[3, 6, 9, 12], *DEPTHS], "A1:D1 look like"),
        (beside([1, 2, 3]), "A1:A3 look like"),
        (beside(["dry", "trace", "lost"]), "A1 holds `dry`"),
        (beside(["sec", "sec", "sec"]), "A1 holds `sec`"),
        ([["ξηρό"] * 4, *DEPTHS], "A1 holds `ξηρό`"),
        (beside([5, "dry", 7]), "`dry` is not a number"),
    ],
    ids=range(8),
)
def test_or_it_is_refused(tmp_path, rows, cause):
    with pytest.raises(InputError, match=cause):
        cans(tmp_path, rows)


ODD = [
    "Total",
    "Σύνολο",
    '"',
    "»",
    "-",
    "#1",
    "=1+1",
    "1.10",
    "1-2",
    "a;b",
    'a, "b"',
    "id",
    "node",
    "m",
    "L",
    "_x0041_",
    "a. b",
    "ΚΛΑΔΟΣ Α",
    "(1)",
    "#N/A",
]


@given(st.lists(st.sampled_from(ODD), min_size=3, max_size=3, unique=True))
def test_a_workbook_that_we_write_reads_back_whatever_the_ids(names):
    one, two, three = names
    network = {
        "demand": {"mode": "scheduled", "shifts": [{"id": one, "hydrants": [two]}, {"outlets": {three: 1}}]},
        "sources": [{"node": one, "head_m": 9}],
        "nodes": [{"id": name, "elevation_m": 1, "outlets": 2} for name in names],
        "pipes": [
            {"id": end, "from": one, "to": end, "length_m": 2, "inner_diameter_mm": 90} for end in names[1:]
        ],
        "air_vessels": [{"id": one, "node": two}],
        "valves": [{"id": one, "pipe": two}],
        "pressure_tests": {"sections": [{"id": one, "pipes": names[1:]}], "large": [{"id": one}]},
    }
    field = {
        **BASE["fields"][0],
        "id": one,
        "catch_cans": {"kind": "overlapped", "depths_mm": [[None] * 3, [1, 2, 3], [2, 4, 6]]},
    }
    with tempfile.TemporaryDirectory() as folder:
        old, new = (
            write(Path(folder, "a.yaml"), {"network": network, "fields": [field]}),
            Path(folder, "b.xlsx"),
        )
        assert run("convert", old, new).exit_code == 0
        assert load_design(new).model_dump() == load_design(old).model_dump()


def test_a_sprawling_sheet_takes_no_room(tmp_path, monkeypatch):
    monkeypatch.setattr("auditor.reading.common.limits.VALUES", 100)
    read(tmp_path, [HEAD, *ROWS])
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    unused = book.create_sheet("old")
    unused["A1"], unused["T500000"] = "#REF!", 1
    book.save(tmp_path / "t.xlsx")
    assert same_findings(audit(load_design(tmp_path / "d.yaml"), **QUICK), EXPECTED)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"fields.F.dripper": {}}, "described in `drip_blocks`"),
        ({"fields.F.layout.pattern": "centre pivot"}, "pivots and linear moves are not covered"),
        ({"fields.F.sprinkler.flow_m3h": 0.004}, "described in `drip_blocks`"),
    ],
)
def test_a_dripper_is_shown_its_place_and_a_pivot_is_said_not_to_be_covered(changes, says):
    with pytest.raises(InputError, match=says):
        design_from(changed(BASE, changes))
