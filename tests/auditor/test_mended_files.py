"""How a mended design is written back. The changes are made by hand, so that no test waits on the search."""

import base64
import copy
import io
import json
import re
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment

from auditor import load_design
from auditor.jobs.job import Job
from auditor.jobs.saving import save_all
from auditor.reading.design import read_design
from auditor.server.answers import ANSWERS
from auditor.writing.design_data import design_data
from auditor.writing.in_place import edited
from auditor.writing.mended import mended_files
from auditor.writing.mending.changes import edits_between
from auditor.writing.mending.formulas import reached
from auditor.writing.plain_data import put
from reports.wording import Wording
from schemas.settings import Settings
from tests.support import ROOT, run

OWN_NOTES = ROOT / "tests/data/own-notes.xlsx"
SHEET = ROOT / "examples/calculation-sheet"
HEAD = """\
format: 1  # mine
network:
  local_loss_percent: 10
  demand: {mode: fixed}
  sources: [{node: R, head_m: 150, max_head_m: 150}]
  pipe_defaults: {material: pvc, class_atm: 10, roughness_mm: 0.1}
"""
NODES = """\
  nodes:
    - {id: R, elevation_m: 145}
    - {id: A, elevation_m: 110, demand_lps: 6}
    - {id: B, elevation_m: 108, demand_lps: 3}
    - {id: C, elevation_m: 107, demand_lps: 3}
"""
ENDS = [["P1", "R", "A", 400], ["P2", "A", "B", 300], ["P3", "B", "C", 200]]
ANCHOR = {"id": "N1", "kind": "end", "node": "C", "bearing_area_m2": 1.125, "soil_strength_kpa": 100}
MODEL = """\
[TITLE]
Ανατολικός κλάδος
[JUNCTIONS]
A 110 6
B 108 3
[RESERVOIRS]
R 150
[PIPES]
;ID  From To  Length  Diameter   Roughness
P1   R    A   400     144.6000   0.0025     0   Open ; the main
P2 A B 300 99.4 0.0025 Open
[TAGS]
LINK P1 main
[OPTIONS]
UNITS LPS
HEADLOSS D-W
[END]
"""


def mend(source, target, changes):
    """Save the new files, and return the notes by their keys. A change has a dotted path below `network`."""
    design, root = read_design(source)
    old = design_data(design, root)
    new = copy.deepcopy(old)
    for key, value in changes.items():
        path = ("network", *(int(step) if step.isdecimal() else step for step in key.split(".")))
        if isinstance(value, list):
            put(new, path, None)
        put(new, path, value)
    files, notes = mended_files(design, root, old, new, target)
    assert save_all(files, Wording("en"), tell=lambda _: None)
    assert not any("{" in Wording("el").text(note) for note in notes)
    return {note.key.removeprefix("mended."): Wording("en").text(note) for note in notes}


def naming(folder, table, more=NODES):
    (folder / "old.yaml").write_text(f"{HEAD}{more}  pipes: {table}\n", encoding="utf-8")
    return folder / "old.yaml"


def book_of(folder, headings, rows, prepare=lambda sheet: None):
    book = openpyxl.Workbook()
    book.active.title = "pipes"
    for row in [["id", "from", "to", "length_m", *headings], *map(list.__add__, ENDS, rows)]:
        book.active.append(row)
    prepare(book.active)
    book.save(folder / "book.xlsx")
    return naming(folder, "book.xlsx")


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def cells_of(path, **options):
    return {
        f"{sheet.title}!{cell.coordinate}": cell.value
        for sheet in openpyxl.load_workbook(path, **options)
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    }


def changed_cells(old, new):
    before, after = cells_of(old), cells_of(new)
    return {name: after.get(name) for name in before | after if before.get(name) != after.get(name)}


def column(path, letter):
    return [cell.value for cell in openpyxl.load_workbook(path).worksheets[0][letter][1:]]


# YAML and JSON


@pytest.mark.parametrize(
    ("old", "path", "value", "new"),
    [
        ("a: {b: 1, c: 2}  # é\n", ("a", "b"), None, "a: {c: 2}  # é\n"),
        ("é: 1 # one\nb: 2 # two\nc: 3\n", ("b",), None, "é: 1 # one\nc: 3\n"),
        ("p:\n- id: A\n  d: 1\n- {id: B}\n# end\n", ("p", "A"), None, "p:\n- {id: B}\n# end\n"),
        ("p:\n- {id: A}\n# end\n", ("p",), [{"id": "B"}, {"id": "C"}], "p:\n- {id: B}\n- {id: C}\n# end\n"),
        ("p:\n- {id: A}\nq: 1\n", ("p", "A"), None, "p:\n  []\nq: 1\n"),
        ("a:\n  b: 1\nc: 2\n", ("a",), {"d": 3}, "a:\n  d: 3\nc: 2\n"),
        ("a: &size 110\nb: *size\n", ("b",), 125, "a: &size 110\nb: 125\n"),
        ("a:\nb: 1\n", ("a", "c"), 2, "a: {c: 2}\nb: 1\n"),
        ("a: 1\r\n", ("pipes", "P1", "d"), 2, "a: 1\r\npipes:\r\n  - {id: P1, d: 2}\r\n"),
        ('{\n "a": 1\n}', ("b",), "é", '{\n "a": 1,\n "b": "é"\n}'),
    ],
)
def test_text_is_replaced_removed_and_added_in_place(old, path, value, new):
    assert edited(old, [(path, value)], as_json=old[0] == "{") == new


FLAT = st.dictionaries(st.sampled_from("abc"), st.integers(0, 2), min_size=1)
RECORDS = st.dictionaries(st.sampled_from(["P1", "P2", "P3"]), FLAT, min_size=1).map(
    lambda by_id: [{"id": name, **own} for name, own in sorted(by_id.items())]
)
NETWORKS = st.fixed_dictionaries({"pipes": RECORDS}, optional={"anchors": RECORDS, "x": st.integers(0, 2)})


@settings(max_examples=150)
@given(NETWORKS, NETWORKS, st.sampled_from([True, False, None, "json"]))
def test_any_change_of_a_text_reads_back(old, new, style):
    old, new = {"network": old}, {"network": new}
    text = json.dumps(old, indent=1) if style == "json" else yaml.dump(old, default_flow_style=style)
    text = edited(text, [(each.path, each.new) for each in edits_between(old, new)], as_json=style == "json")
    read = (json.loads if style == "json" else yaml.safe_load)(text)["network"]
    in_order = {
        key: sorted(value, key=lambda each: each["id"]) if isinstance(value, list) else value
        for key, value in read.items()
        if value != []
    }
    assert in_order == new["network"]


def test_many_changes_compose_the_text_once(monkeypatch):
    calls, compose = [], yaml.compose
    monkeypatch.setattr(yaml, "compose", lambda *given: calls.append(1) or compose(*given))
    text = "pipes:\n" + "".join(f"- {{id: P{at}, d: 1}}\n" for at in range(500))
    new = edited(text, [(("pipes", f"P{at}", "d"), 2) for at in range(500)], as_json=False)
    assert (new, len(calls)) == (text.replace("d: 1", "d: 2"), 1)


def test_what_cannot_be_changed_in_place_is_written_whole_and_named(tmp_path):
    """Both pipes share one anchored value, and only the first is to change."""
    pipes = (
        "\n    - {id: P1, from: R, to: A, length_m: 400, outer_diameter_mm: &size 110}"
        "\n    - {id: P2, from: A, to: B, length_m: 300, outer_diameter_mm: *size}"
        "\n    - {id: P3, from: B, to: C, length_m: 200, outer_diameter_mm: 90}"
    )
    notes = mend(naming(tmp_path, pipes), tmp_path / "new.yaml", {"pipes.P1.outer_diameter_mm": 160})
    assert [*notes] == ["written-whole", "lost-comments"]
    assert [each.outer_diameter_mm for each in load_design(tmp_path / "new.yaml").network.pipes] == [
        160,
        110,
        90,
    ]


# CSV


@pytest.mark.parametrize("encoding", ["windows-1253", "utf-8-sig", "utf-16"])
def test_a_csv_file_keeps_its_encoding_quotes_and_other_columns(tmp_path, encoding):
    old = (
        "Πίνακας αγωγών\r\n"
        "id;from;to;Μήκος (km);Εξωτερική διάμετρος;Παρατηρήσεις\r\n"
        'P1;R;A;0,4;Φ110;"παλιός;\r\nαγωγός"\r\n'
        'P2;A;B;0,3;"Φ90";\r\n'
        "P3;B;C;0,2;Φ90;τέλος\r\n"
    )
    (tmp_path / "pipes.csv").write_bytes(old.encode(encoding))
    changes = {
        "pipes.P1.outer_diameter_mm": 160,
        "pipes.P2.outer_diameter_mm": 125,
        "pipes.P2.class_atm": 12.5,
    }
    notes = mend(naming(tmp_path, "pipes.csv"), tmp_path / "new.yaml", changes)
    assert (tmp_path / "new-pipes.csv").read_bytes() == (
        "Πίνακας αγωγών\r\n"
        "id;from;to;Μήκος (km);Εξωτερική διάμετρος;Παρατηρήσεις;class_atm\r\n"
        'P1;R;A;0,4;Φ160;"παλιός;\r\nαγωγός";\r\n'
        'P2;A;B;0,3;"Φ125";;12,5\r\n'
        "P3;B;C;0,2;Φ90;τέλος;\r\n"
    ).encode(encoding)
    assert (tmp_path / "new.yaml").read_text(encoding="utf-8") == f"{HEAD}{NODES}  pipes: new-pipes.csv\n"
    assert notes == {"new-file": "The new design reads new-pipes.csv, which is a mended copy of pipes.csv."}


def plain_csv(folder, title=""):
    rows = "".join(",".join(map(str, row)) + ",110\n" for row in ENDS)
    (folder / "pipes.csv").write_text(f"{title}id,from,to,length_m,outer_diameter_mm\n{rows}")


def test_a_table_that_does_not_change_is_named_from_the_new_folder(tmp_path):
    plain_csv(tmp_path)
    assert mend(naming(tmp_path, "pipes.csv"), tmp_path / "out/new.yaml", {"local_loss_percent": 12}) == {}
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["new.yaml"]
    expected = f'{HEAD}{NODES}  pipes: "../pipes.csv"\n'.replace("percent: 10", "percent: 12")
    assert (tmp_path / "out/new.yaml").read_text() == expected


def test_rows_are_added_and_taken_away_and_a_remark_stays_in_its_row(tmp_path):
    plain_csv(tmp_path)
    (tmp_path / "tests.csv").write_text("id;pipes;pressure_atm;notes\nT1;P1;9;mine\nT2;P2;9;\nT3;P3;9;last")
    source = naming(tmp_path, "pipes.csv", f"{NODES}  pressure_tests: {{sections: tests.csv}}\n")
    sections = [{"id": "S1", "pipes": ["P1", "P2"], "pressure_atm": 1.125}, {"id": "S2", "pipes": ["P3"]}]
    mend(source, tmp_path / "new.yaml", {"pressure_tests.sections": sections})
    assert (tmp_path / "new-tests.csv").read_text() == (
        'id;pipes;pressure_atm;notes\n;;;mine\nS1;"P1; P2";1,1250;\n;;;last\nS2;P3;;'
    )


def test_a_point_of_a_profile_is_mended_in_the_table_of_profiles(tmp_path):
    plain_csv(tmp_path)
    old = "pipe,chainage_m,elevation_m,air_valve\nP1,0+100,140,ναι\nP2,0+100,111,\nP1,0+200,141,\n"
    (tmp_path / "levels.csv").write_text(old, encoding="utf-8")
    source = naming(tmp_path, "pipes.csv", f"{NODES}  profiles: levels.csv\n")
    point = {"chainage_m": 50.5, "elevation_m": 109}
    mend(source, tmp_path / "new.yaml", {"pipes.P1.profile.1.air_valve": True, "pipes.P3.profile": [point]})
    new = (tmp_path / "new-levels.csv").read_text(encoding="utf-8")
    assert new == old.replace("141,", "141,ναι") + "P3,0+050.5,109,\n"


def test_a_title_that_states_the_old_class_is_named(tmp_path):
    plain_csv(tmp_path, "The main branch in PN10\n")
    notes = mend(naming(tmp_path, "pipes.csv"), tmp_path / "new.yaml", {"pipe_defaults.class_atm": 16})
    assert (tmp_path / "new-pipes.csv").read_text().count(",110,16\n") == 3
    assert "The main branch in PN10" in notes["old-words"]


def test_a_new_table_never_takes_the_name_of_an_input(tmp_path):
    plain_csv(tmp_path)
    (tmp_path / "new-pipes.csv").write_text(anchors := "id,kind,node\nN1,end,C\n")
    source = naming(tmp_path, "pipes.csv", f"{NODES}  anchors: new-pipes.csv\n")
    mend(source, tmp_path / "new.yaml", {"pipes.P1.outer_diameter_mm": 160})
    assert (tmp_path / "new-pipes.csv").read_text() == anchors
    assert "400,160" in (tmp_path / "new-pipes-2.csv").read_text()


# Workbooks


def test_a_workbook_differs_only_in_the_cells_that_are_mended(tmp_path):
    new = tmp_path / "new.xlsx"
    assert mend(OWN_NOTES, new, {"pipes.P2.outer_diameter_mm": 160}) == {}
    before, after = parts_of(OWN_NOTES), parts_of(new)
    assert [name for name in before | after if before[name] != after[name]] == ["xl/worksheets/sheet4.xml"]
    assert changed_cells(OWN_NOTES, new) == {"pipes!E3": 160}


def test_fix_keeps_the_users_own_sheet_and_column(tmp_path):
    assert run("fix", OWN_NOTES, "-o", tmp_path / "new.xlsx").exit_code == 0
    changed = changed_cells(OWN_NOTES, tmp_path / "new.xlsx")
    assert "pipes!E3" in changed
    assert None not in changed.values()
    assert not [name for name in changed if re.match("my notes|pipes!AG|settings", name)]


def test_a_workbook_gains_the_settings_columns_and_sheets_that_it_lacks(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Γενικά": [
            ["network.demand.mode", "fixed"],
            ["network.pipe_defaults.material", "pvc"],
            ["network.pipe_defaults.class_atm", "PN 10"],
            ["network.pipe_defaults.roughness_mm", 0.001, "cm"],
            ["network.local_loss_percent", None],
        ],
        "sources": [["node", "head_m"], ["R", 150]],
        "nodes": [["id", "elevation_m", "demand_lps"], ["R", 145], ["C", 107, 3]],
        "pipes": [["id", "from", "to", "length_m", "outer_diameter_mm"], ["P1", "R", "C", 400, 110]],
        "Αεροφυλάκια": [],
    }
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "old.xlsx")
    changes = {
        "pipe_defaults.class_atm": 12.5,
        "pipe_defaults.roughness_mm": 0.1,
        "local_loss_percent": 10,
        "pressure_tests.factor": 1.5,
        "nodes.C.air_valve": True,
        "anchors": [{"id": "=1+1", "kind": "end", "node": "C"}],
        "air_vessels": [{"id": "V", "node": "C"}],
    }
    assert mend(tmp_path / "old.xlsx", tmp_path / "new.xlsx", changes) == {}
    assert changed_cells(tmp_path / "old.xlsx", tmp_path / "new.xlsx") == {
        **{"Γενικά!B3": "PN 12.5", "Γενικά!B4": 0.01, "Γενικά!B5": 10},
        **{"Γενικά!A6": "network.pressure_tests.factor", "Γενικά!B6": 1.5},
        **{"nodes!D1": "air_valve", "nodes!D3": "true"},
        **{"anchors!A1": "id", "anchors!B1": "kind", "anchors!C1": "node"},
        **{"anchors!A2": "=1+1", "anchors!B2": "end", "anchors!C2": "C"},
        **{"Αεροφυλάκια!A1": "id", "Αεροφυλάκια!B1": "node", "Αεροφυλάκια!A2": "V", "Αεροφυλάκια!B2": "C"},
    }
    assert openpyxl.load_workbook(tmp_path / "new.xlsx")["anchors"]["A2"].data_type == "s"


def test_a_figure_is_written_in_its_columns_unit_and_shows_all_its_digits(tmp_path):
    def prepare(sheet):
        sheet["F2"].number_format = '0" bar"'

    source = book_of(tmp_path, ["outer diameter (m)", "class"], [[0.11, 10], [0.11], ["90 mm"]], prepare)
    changes = {
        "pipes.P1.outer_diameter_mm": 160,
        "pipes.P3.outer_diameter_mm": 125,
        "pipes.P2.class_atm": 12.5,
    }
    mend(source, tmp_path / "new.yaml", changes)
    new = tmp_path / "new-book.xlsx"
    assert changed_cells(tmp_path / "book.xlsx", new) == {
        "pipes!E2": 0.16,
        "pipes!E4": "125 mm",
        "pipes!F3": 12.5,
    }
    assert [cell.number_format for cell in openpyxl.load_workbook(new).active["F"][1:3]] == [
        '0" bar"',
        '0.0" bar"',
    ]


@pytest.mark.parametrize(
    ("mended", "cells"),
    [("P1", [160, 110, "»"]), ("P2", [110, 160, 110]), ("P1 P2 P3", [160, "»", "»"])],
)
def test_a_ditto_mark_stays_only_where_it_is_still_true(tmp_path, mended, cells):
    source = book_of(tmp_path, ["outer_diameter_mm"], [[110], ["»"], ["»"]])
    mend(source, tmp_path / "new.yaml", {f"pipes.{name}.outer_diameter_mm": 160 for name in mended.split()})
    assert column(tmp_path / "new-book.xlsx", "E") == cells


@pytest.mark.parametrize(
    ("mended", "cells"), [("P1", [160, 110, 110]), ("P2", [110, 160, 110]), ("P1 P2 P3", [160, None, None])]
)
def test_merged_cells_are_parted_only_if_their_rows_now_differ(tmp_path, mended, cells):
    source = book_of(
        tmp_path, ["outer_diameter_mm"], [[110], [], []], lambda sheet: sheet.merge_cells("E2:E4")
    )
    changes = {f"pipes.{name}.outer_diameter_mm": 160 for name in mended.split()}
    notes = mend(source, tmp_path / "new.yaml", changes)
    assert column(tmp_path / "new-book.xlsx", "E") == cells
    assert ("pipes!E2:E4" in notes.get("unmerged", "")) == all(cells)


def test_formulas_keep_their_results_and_none_can_change_the_design_later(tmp_path):
    """E2 is typed. E3 and E4 share one formula that repeats the cell above, and F2 is the user's own."""

    def prepare(sheet):
        sheet["E2"].comment = Comment("as built", "me")
        (chart := BarChart()).add_data(Reference(sheet, 5, 2, 5, 4))
        sheet.add_chart(chart)

    source = book_of(tmp_path, ["outer_diameter_mm", "notes"], [[110, 1], [2], [3]], prepare)
    parts = parts_of(tmp_path / "book.xlsx")
    for old, new in (
        (b"<v>1</v>", b"<f>SUM(E:E)</f><v>330</v>"),
        (b"<v>2</v>", b'<f t="shared" ref="E3:E4" si="0">E2</f><v>110</v>'),
        (b"<v>3</v>", b'<f t="shared" si="0"/><v>110</v>'),
    ):
        sheet = parts["xl/worksheets/sheet1.xml"]
        parts["xl/worksheets/sheet1.xml"] = sheet.replace(b't="n">' + old, b't="n">' + new)
    repack(tmp_path / "book.xlsx", parts | {"xl/calcChain.xml": b"<calcChain/>"})

    notes = mend(source, tmp_path / "new.yaml", {"pipes.P1.outer_diameter_mm": 160})
    new = tmp_path / "new-book.xlsx"
    assert (column(new, "E"), column(new, "F")[0]) == ([160, 110, "=E3"], "=SUM(E:E)")
    assert [cells_of(new, data_only=True)[name] for name in ("pipes!E4", "pipes!F2")] == [110, 330]
    assert notes["formulas-replaced"].endswith(": pipes!E3.")
    assert ": pipes!F2. Open the workbook" in notes["formulas-stale"]
    after = parts_of(new)
    assert after.keys() == parts.keys()
    assert b'calcId="0"' in after["xl/workbook.xml"]
    assert {name for name in parts if parts[name] != after[name]} == {
        "xl/workbook.xml",
        "xl/worksheets/sheet1.xml",
    }


@pytest.mark.parametrize(
    ("formula", "is_reached"),
    [
        ("'My pipes'!$B$2*2", True),
        ("SUM('my pipes'!A1:C9)", True),
        ("SUM('My pipes'!2:2)", True),
        ("size+1", True),
        ('INDIRECT("x")', True),
        ("SUM(Table1[size])", True),
        ("B2", False),
        ("'My pipes'!B3&\"B2\"", False),
    ],
)
def test_which_formulas_a_mended_cell_reaches(formula, is_reached):
    formulas = {("bill", 5, 0): formula, ("bill", 6, 0): "A5+1"}
    found = reached(formulas, {"size": ["'My pipes'!$B$2"]}, [("My pipes", 2, 1)], ())
    assert found == (set(formulas) if is_reached else set())


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_a_calculation_sheet_is_mended_under_its_own_headings(tmp_path, suffix):
    shutil.copy(ROOT / f"tests/data/libreoffice/sheet.{suffix}", tmp_path)
    text = (SHEET / "design.yaml").read_text(encoding="utf-8")
    (tmp_path / "old.yaml").write_text(text.replace("sheet.xlsx", f"sheet.{suffix}"), encoding="utf-8")
    changes = {
        "pipes.Υ3-Υ4.outer_diameter_mm": 125,
        "pipes.Υ3-Υ4.inner_diameter_mm": 113,
        "nodes.Υ2.air_valve": True,
    }
    notes = mend(tmp_path / "old.yaml", tmp_path / "new.yaml", changes)
    cells = cells_of(tmp_path / "new-sheet.xlsx")
    found = [cells[f"Υπολογισμοί!{name}"] for name in ("B8", "D14", "E14", "P3", "P6", "P10")]
    assert found == ["ΚΥΡΙΟΣ ΑΓΩΓΟΣ", 125, 113, "air_valve", 15, "true"]
    assert [*notes] == ["new-file", "formulas-stale" if suffix == "xlsx" else "values-only"]


def test_macros_are_named_when_the_new_file_cannot_hold_them(tmp_path):
    parts = parts_of(OWN_NOTES) | {"xl/vbaProject.bin": b"macros"}
    plain = b"openxmlformats-officedocument.spreadsheetml.sheet.main"
    parts["[Content_Types].xml"] = parts["[Content_Types].xml"].replace(
        plain, b"ms-excel.sheet.macroEnabled.main"
    )
    repack(tmp_path / "old.xlsm", parts)
    assert [*mend(tmp_path / "old.xlsm", tmp_path / "new.xlsx", {})] == ["macros"]
    assert parts_of(tmp_path / "new.xlsx") == parts_of(OWN_NOTES)


def test_another_kind_of_file_names_the_sheets_and_columns_that_it_lacks(tmp_path):
    notes = mend(OWN_NOTES, tmp_path / "new.yaml", {"pipes.P2.outer_diameter_mm": 160})
    assert "my notes" in notes["lost-sheets"]
    assert cells_of(OWN_NOTES)["pipes!AG1"] in notes["lost-columns"]


# Models and drawings


def model_in(folder, text=MODEL, more=""):
    (folder / "net.inp").write_bytes(text.replace("\n", "\r\n").encode("windows-1253"))
    head = "network:\n  model: net.inp  # mine\n  pipe_defaults: {material: pvc, class_atm: 10}\n"
    (folder / "old.yaml").write_text(head + more)
    return folder / "old.yaml"


def model_text(path):
    return path.read_bytes().decode("windows-1253").replace("\r\n", "\n")


def test_a_model_takes_its_own_figures_and_the_design_takes_the_rest(tmp_path):
    changes = {
        "pipes.P1.inner_diameter_mm": 180.8,
        "pipes.P1.roughness_mm": 0.1,
        "pipes.P2.minor_loss_k": 2,
        "pipes.P2.class_atm": 16,
        "anchors": [ANCHOR | {"node": "B"}],
    }
    mend(model_in(tmp_path), tmp_path / "new.yaml", changes)
    expected = MODEL.replace("144.6000   0.0025     0", "180.8000   0.1        0").replace(
        "25 Open", "25 2 Open"
    )
    assert (tmp_path / "new-net.inp").read_bytes() == expected.replace("\n", "\r\n").encode("windows-1253")
    assert (tmp_path / "new.yaml").read_text() == (
        "network:\n  model: new-net.inp  # mine\n  pipe_defaults: {material: pvc, class_atm: 10}\n"
        "  pipes:\n    - {id: P2, class_atm: 16}\n"
        "  anchors:\n    - {id: N1, kind: end, node: B, bearing_area_m2: 1.125, soil_strength_kpa: 100}\n"
    )


def test_a_size_of_the_catalogue_is_a_bore_in_the_model(tmp_path):
    changes = {"pipes.P2.inner_diameter_mm": None, "pipes.P2.outer_diameter_mm": 125}
    mend(model_in(tmp_path), tmp_path / "new.yaml", changes)
    assert model_text(tmp_path / "new-net.inp") == MODEL.replace("99.4", "113")


def test_a_model_in_us_units_stays_in_them(tmp_path):
    """203.2 mm is 8 inches, and 0.1524 mm is half a thousandth of a foot."""
    old = MODEL.replace("LPS", "GPM").replace("99.4", "4").replace("144.6000", "6")
    model_in(tmp_path, old)
    changes = {"pipes.P2.inner_diameter_mm": 203.2, "pipes.P2.roughness_mm": 0.1524}
    assert mend(tmp_path / "net.inp", tmp_path / "new.inp", changes) == {}
    assert model_text(tmp_path / "new.inp") == old.replace("300 4 0.0025", "300 8 0.5")


def test_a_bare_model_names_what_it_cannot_hold(tmp_path):
    changes = {
        "pipes.P2.inner_diameter_mm": 113,
        "pipes.P1.class_atm": 16,
        "pipes.P2.class_atm": 16,
        "anchors": [ANCHOR | {"node": "B"}],
    }
    notes = mend(model_in(tmp_path), tmp_path / "new.inp", changes)
    assert model_text(tmp_path / "new.inp") == MODEL.replace("99.4", "113")
    assert "`pipes.class_atm` (2), `anchors` (1)" in notes["not-in-model"]
    assert "old.yaml" in notes["model-alone"]


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_bare_model_gets_a_design_beside_it_for_the_rest(tmp_path, suffix):
    model_in(tmp_path)
    changes = {"pipes.P2.inner_diameter_mm": 113, "nodes.A.air_valve": True}
    mend(tmp_path / "net.inp", tmp_path / f"new.{suffix}", changes)
    network = yaml.safe_load((tmp_path / f"new.{suffix}").read_text())["network"]
    assert network == {"model": "new.inp", "nodes": [{"id": "A", "air_valve": True}]}
    assert model_text(tmp_path / "new.inp") == MODEL.replace("99.4", "113")


@pytest.mark.parametrize(
    ("mended", "text"), [("P1 P2", "{roughness_mm: 0.1}\n"), ("P1", "- {id: P1, roughness_mm: 0.1}\n")]
)
def test_a_figure_that_overrides_the_model_is_mended_in_the_design(tmp_path, mended, text):
    source = model_in(tmp_path, more="  pipe_overrides: {roughness_mm: 0.01}\n")
    assert (
        mend(source, tmp_path / "new.yaml", {f"pipes.{name}.roughness_mm": 0.1 for name in mended.split()})
        == {}
    )
    assert (tmp_path / "new.yaml").read_text().endswith(text)


def test_a_run_that_differs_with_the_new_pipes_is_named(tmp_path):
    text = MODEL.replace(
        "[RESERVOIRS]\nR 150", "[TIMES]\nDURATION 2\n[TANKS]\nT 140 3 0 9 5\n[RESERVOIRS]\nR 150"
    )
    source = model_in(tmp_path, text.replace("[TAGS]", "P3 B T 100 99.4 0.0025\n[TAGS]"))
    assert [*mend(source, tmp_path / "new.yaml", {"pipes.P2.inner_diameter_mm": 144.6})] == [
        "new-file",
        "run-differs",
    ]


@pytest.mark.parametrize(
    ("key", "value", "said"),
    [("bedding_m", 0.2, "drawing-unchanged"), ("outer_diameter_mm", 315, "lost-drawing")],
)
def test_a_drawing_is_never_changed_and_the_note_says_so(tmp_path, key, value, said):
    pytest.importorskip("pyogrio")
    source = ROOT / "examples/drawing/design.yaml"
    name = load_design(source).network.pipes[-1].id
    notes = mend(source, tmp_path / "new.yaml", {f"pipes.{name}.{key}": value})
    assert "plan.geojson" in notes[said]
    assert getattr(load_design(tmp_path / "new.yaml").network.pipes[-1], key) == value


# Saving


def narrow(folder):
    """Its last pipe is far too narrow."""
    model_in(folder, MODEL.replace("99.4", "28"))
    return folder / "net.inp"


def test_fix_writes_a_model_as_a_model(tmp_path):
    assert run("fix", narrow(tmp_path), "-o", tmp_path / "new.inp").exit_code in (1, 3)
    assert load_design(tmp_path / "new.inp").network.pipes[1].inner_diameter_mm > 28
    assert "Open ; the main\n" in model_text(tmp_path / "new.inp")
    assert run("fix", OWN_NOTES, "-o", tmp_path / "other.inp").exit_code == 2


def test_no_file_of_a_set_is_replaced_without_force(tmp_path):
    (tmp_path / "new.inp").write_text("mine")
    assert run("fix", narrow(tmp_path), "-o", tmp_path / "new.yaml").exit_code == 2
    assert ((tmp_path / "new.inp").read_text(), (tmp_path / "new.yaml").exists()) == ("mine", False)
    assert run("fix", tmp_path / "net.inp", "-o", tmp_path / "new.yaml", "--force").exit_code in (1, 3)
    assert "[PIPES]" in model_text(tmp_path / "new.inp")


def test_no_file_of_a_set_is_written_if_one_cannot_be(tmp_path):
    (tmp_path / "folder").mkdir()
    told = []
    assert not save_all({tmp_path / "a.csv": b"a", tmp_path / "folder": b"b"}, Wording("en"), told.extend)
    assert [path.name for path in tmp_path.iterdir()] == ["folder"]
    assert "folder" in told[0]


def test_the_page_gives_several_files_as_one_archive(tmp_path, monkeypatch):
    narrow(tmp_path)
    source = tmp_path / "old.yaml"
    source.write_text(source.read_text().replace("net.inp", "../lost/net.inp"))
    monkeypatch.chdir(tmp_path)
    answer = json.loads(ANSWERS["fix"](Job(Settings())))
    parts = parts_of(io.BytesIO(base64.b64decode(answer["content"])))
    assert (answer["name"], [*parts]) == ("old-repaired.zip", ["old-repaired.yaml", "old-repaired-net.inp"])
    assert b"model: old-repaired-net.inp" in parts["old-repaired.yaml"]
    assert not Path("old-repaired.yaml").exists()
