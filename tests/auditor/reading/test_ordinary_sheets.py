"""Stacked tables, totals, usual headings and number formats; and one message for one mistake."""

import csv
import datetime
import zipfile

import openpyxl
import pytest

from auditor import InputError, load_design
from auditor.reading.books.formats import shown
from tests.auditor.reading.sheets import SAVERS, Styled, save_ods, save_xlsx
from tests.auditor.test_mended_files import mend
from tests.support import comb, write

SOURCES = [["Reservoir", "Water Level (m)"], ["R", 140]]
NODES = [
    ["Node No.", "Elev. (m)", "Base Demand", "Min. Pressure"],
    ["R", 100],
    ["A", 98, 2, 20],
    ["B", 95, 9, 25],
]
PIPES = [
    ["Pipe ID", "Start Node", "End Node", "Length", "Dia. (mm)"],
    ["P1", "R", "A", 300, 125],
    ["P2", "A", "B", 200, 110],
]
ANCHORS = [["id", "kind", "node"], ["N1", "end", "B"]]
NETWORK = {
    "sources": [{"node": "R", "head_m": 140}],
    "demand": {"mode": "fixed"},
    "pipe_defaults": {"material": "pvc", "class_atm": 10},
}


def saved(folder, rows, suffix="csv", lists=("nodes", "pipes")):
    if suffix == "csv":
        with (folder / "t.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
    else:
        SAVERS[suffix](folder / f"t.{suffix}", {"General": rows})
    return write(folder / "d.yaml", {"network": NETWORK | dict.fromkeys(lists, f"t.{suffix}")})


def assert_is_the_network(design):
    network = design.network
    assert [
        (each.id, each.elevation_m, each.demand_lps, each.required_pressure_m) for each in network.nodes
    ] == [
        ("R", 100, None, None),
        *map(tuple, NODES[2:]),
    ]
    assert [
        [each.id, each.from_node, each.to_node, each.length_m, each.outer_diameter_mm]
        for each in network.pipes
    ] == PIPES[1:]


def one_message(path):
    with pytest.raises(InputError) as caught:
        load_design(path)
    assert len(caught.value.faults) == 1, str(caught.value)
    return str(caught.value)


STACKS = {
    "with titles": [["Village scheme"], [], ["NODES"], *NODES, [], ["PIPES"], *PIPES],
    "pipes first, with no gap": [*PIPES, *NODES],
    "titles with no gap": [["Nodes"], *NODES, ["Pipes"], *PIPES],
    "totals": [*NODES, ["Total", "", 11], [], *PIPES, ["Total", "", "", 500]],
    "a total of every column": [*NODES, ["TOTAL:", 293, 11, 45], *PIPES],
    "a total with its unit": [*NODES, ["Total demand", "-", 11, "L/s"], *PIPES],
    "Greek, with rows of units": [
        ["ΚΟΜΒΟΙ"], ["Κόμβος", "Υψόμετρο", "Παροχή", "Ελάχιστη πίεση"], ["", "m", "L/s", "m"], *NODES[1:], [],
        ["ΑΓΩΓΟΙ"], ["Αγωγός", "Από", "Προς", "Μήκος", "Διάμετρος"], ["", "", "", "km", "mm"],
        ["P1", "R", "A", 0.3, "D125"], ["P2", "A", "B", 0.2, "D=110"],
    ],
    "pipes in two parts": [
        *PIPES[:2], [], *NODES, [], ["Link", "D", "L", "From", "To"], ["P2", 110, 200, "A", "B"],
    ],
    "demands apart from levels": [
        *(row[:2] for row in NODES), [],
        ["Hydrant", "Flow (L/s)", "Req. Pressure"], ["A", 2, 20], ["B", 9, 25],
        [], *PIPES,
    ],
    "a date under them": [*NODES, *PIPES, [], ["Date:", Styled(46000, "dd/mm/yyyy")]],
}  # fmt: skip


@pytest.mark.parametrize("name", STACKS)
def test_tables_stacked_on_one_sheet(tmp_path, name):
    assert_is_the_network(load_design(saved(tmp_path, STACKS[name], "xlsx" if "date" in name else "csv")))


def test_a_workbooks_list_may_stand_under_another(tmp_path):
    settings = [[f"network.pipe_defaults.{key}", value] for key, value in NETWORK["pipe_defaults"].items()]
    book = {"settings": settings, "nodes": [*SOURCES, [], *NODES], "pipes": PIPES}
    design = load_design(save_xlsx(tmp_path / "d.xlsx", book))
    assert_is_the_network(design)
    assert design.network.sources[0].head_m == 140


def test_a_table_that_is_not_read_is_named(tmp_path):
    rows = [*NODES, [], *PIPES, [], ["Diameter", "Length"], [110, 200], [], *ANCHORS]
    design = load_design(saved(tmp_path, rows))
    assert_is_the_network(design)
    skipped = [note.params for note in design.provenance.notes if note.key == "assume.table-skipped"]
    assert [(each["first"], each["last"]) for each in skipped] == [("10", "11"), ("13", "14")]


def test_a_node_may_be_called_total(tmp_path):
    rows = [["Total" if cell == "B" else cell for cell in row] for row in (*NODES, *PIPES)]
    assert load_design(saved(tmp_path, rows)).network.nodes[-1].id == "Total"


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["Scheme in PN6"], *NODES, [], *PIPES], "says `Scheme in PN6`"),
        ([*PIPES, [], ["All pipes are PN6"], [], ["NODES"], *NODES], "says `All pipes are PN6`"),
        (
            [*NODES, [], *PIPES, [], ["Crop", "Season", "Soil", "Share", "Yield"], ["Maize", 1, 2, 3, 4]],
            ":10: .*another table",
        ),
        ([*NODES, [], ["Node", "Demand"], ["A", 3], [], *PIPES], "node `A` is repeated"),
        ([*NODES[:3], ["B", "±5", 9, 25], *PIPES], "`±5` is not a number"),
    ],
)
def test_what_is_in_doubt_on_a_stacked_sheet_is_refused(tmp_path, rows, cause):
    with pytest.raises(InputError, match=cause):
        load_design(saved(tmp_path, rows))


@pytest.mark.parametrize("level", ["±0.00", "± 0,00", "+/-0.00", "±0.00 m"])
def test_the_datum_of_a_drawing(tmp_path, level):
    assert (
        load_design(saved(tmp_path, [*NODES[:3], ["B", level, 9, 25], *PIPES])).network.nodes[2].elevation_m
        == 0
    )


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_fix_mends_each_of_the_stacked_tables_in_its_own_cells(tmp_path, suffix):
    rows = [*ANCHORS, [], *STACKS["demands apart from levels"]]
    old = saved(tmp_path, rows, suffix, ("nodes", "pipes", "anchors"))
    changes = {
        "pipes.1.outer_diameter_mm": 140,
        "pipes.0.class_atm": 16,
        "nodes.1.air_valve": True,
        "nodes.2.demand_lps": 8,
        "anchors": [{"id": name, "kind": "end", "node": node} for name, node in (("N1", "B"), ("N2", "A"))],
    }
    assert "written-whole" not in mend(old, tmp_path / "new.yaml", changes)
    if suffix == "csv":
        new = [*csv.reader((tmp_path / "new-t.csv").read_text(encoding="utf-8").splitlines())]
    else:
        new = openpyxl.load_workbook(tmp_path / "new-t.xlsx").active.values
    assert [" ".join(str(cell) for cell in row if cell) for row in new] == [
        "id kind node", "N1 end B", "",
        "Node No. Elev. (m) air_valve", "R 100", "A 98 true", "B 95", "",
        "Hydrant Flow (L/s) Req. Pressure", "A 2 20", "B 8 25", "",
        "Pipe ID Start Node End Node Length Dia. (mm) class_atm", "P1 R A 300 125 16", "P2 A B 200 140", "",
        "id kind node", "N2 end A",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("value", "code", "expected"),
    [
        (250, "[>=1000]#,##0,;0.00", [250, "", "250.00"]),
        (250, '[>=1000]0.0," km";0" m"', [250, "m", "250 m"]),
        (1500, '[>=1000]0.0," km";0" m"', [1.5, "km", "1.5 km"]),
        (1500, '[<1000]0" m";0.0," km"', [1.5, "km", "1.5 km"]),
        (5, '[>=1000000]0,," M";[>=1000]0," k";0', 5),
        (15, "[<1]0%;0", 15),
        (0.15, "[Red][<1]0%;0", [15, "%", "15%"]),
        (-5, '[>100]0" a";0" b";0" c"', [-5, "b", "-5 b"]),
        (5, '[>100]0" a";0" b";0" c"', [5, "c", "5 c"]),
        (5, "[>100]0,", 5),
        (0, '[=0]"-";0.0', 0),
        (-2, '0.0" m";@', [-2, "m", "-2.0 m"]),
    ],
)
def test_a_format_with_a_condition_shows_the_section_that_holds(value, code, expected):
    assert shown(value, code) == expected


def with_length(cell):
    return [*NODES, *PIPES[:2], ["P2", "A", "B", cell, 110]]


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_so_it_does_in_the_other_workbooks(tmp_path, suffix):
    assert_is_the_network(load_design(saved(tmp_path, with_length(Styled(200, "[<1]0%;0", "200")), suffix)))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_thousands_that_only_a_condition_shows_are_refused(tmp_path, suffix):
    rows = with_length(Styled(1450, "[>=1000]#,##0,;0.00", "1", struck=suffix == "ods"))
    path = saved(tmp_path, rows, suffix)
    if suffix == "ods":
        # The one style that the writer has is given the format, in place of its line.
        with zipfile.ZipFile(save_ods(tmp_path / "t.ods", {"General": rows})) as archive:
            text = archive.read("content.xml").decode().replace('"solid"', '"none"')
        condition = '<style:map style:condition="value()&gt;=1000"/>'
        number = f'<style:number-style style:name="N">{condition}</style:number-style>'
        with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
            archive.writestr(
                "content.xml",
                text.replace("<style:style ", f'{number}<style:style style:data-style-name="N" '),
            )
    assert "D7 holds 1450, but a condition" in one_message(path)


def test_fix_writes_under_a_format_with_a_condition(tmp_path):
    rows = [*NODES, *PIPES[:2], [*PIPES[2][:4], Styled(110, '[<2]0%;"D"0')]]
    mend(saved(tmp_path, rows, "xlsx"), tmp_path / "new.yaml", {"pipes.1.outer_diameter_mm": 140})
    assert openpyxl.load_workbook(tmp_path / "new-t.xlsx").active["E7"].value == 140


def test_an_id_that_became_a_date(tmp_path):
    rows = [*NODES[:2], [datetime.date(2026, 2, 1), 98], *NODES[3:], *PIPES]
    assert ":3: id: the cell holds a date or a time, at A3" in one_message(saved(tmp_path, rows, "xlsx"))


def test_an_empty_workbook(tmp_path):
    for path in (saved(tmp_path, [], "xlsx"), tmp_path / "t.xlsx"):
        assert one_message(path).endswith("the workbook is empty: none of its sheets holds anything")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("pipe_defaults", "pipe_default", "did you mean `pipe_defaults`"),
        ("material", "materal", "did you mean `material`"),
        ("class_atm: 6", "class_atm: 7", "class 7 is not in the pvc catalogue.*on 39 more lines"),
        ("length_m", "lenght_m", "did you mean `length_m`"),
        ("    length_m: 50\n", "", "`length_m` is required .likewise on 39 more lines"),
        ("length_m: 50", "length_m: 50,5", "has a comma"),
        ("- id: N", "- Id: N", "did you mean `id`"),
        ("to: N", "to: K", "unknown node `K0`.*on 39 more lines"),
        ("node: S", "node: X", "unknown node `X`"),
    ],
)
def test_one_mistake_gives_one_message(tmp_path, old, new, cause):
    path = write(tmp_path / "d.yaml", comb(40))
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=cause):
        load_design(path)
    one_message(path)
