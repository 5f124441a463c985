"""Tables as people save them, against the same design in YAML."""

import datetime
import zipfile

import openpyxl
import pytest

from auditor import InputError, audit, load_design
from auditor.reading.common import limits
from auditor.testing import changed
from tests.auditor.reading.sheets import save_xls, save_xlsx
from tests.rules.cases.base import BASE
from tests.support import PACK, SMALL, data_of, finding, judge, run, same_findings, write

DATA = data_of(SMALL)
NODE_KEYS = ["id", "elevation_m", "outlets"]
PIPE_KEYS = ["id", "from", "to", "length_m", "outer_diameter_mm", "class_atm", "material"]
NODES = [NODE_KEYS, *([node.get(key, "") for key in NODE_KEYS] for node in DATA["network"]["nodes"])]
PIPES = [
    PIPE_KEYS,
    *(
        [{"class_atm": 10, "material": "pvc", **pipe}[key] for key in PIPE_KEYS]
        for pipe in DATA["network"]["pipes"]
    ),
]
GREEK_NODES = ["Κόμβος", "Υψόμετρο (m)", "ΣΤΟΜΙΑ"]
GREEK_PIPES = ["Αγωγός", "Από", "Προς", "Μήκος [μ]", "Εξωτ. διάμετρος (mm)", "Κλάση", "Υλικό"]
EXPECTED = judge(load_design(SMALL))


def csv_text(rows, delimiter=",", comma=False, pad=""):
    def cell(value):
        return (
            pad + (str(value).replace(".", ",") if comma and isinstance(value, float) else str(value)) + pad
        )

    return "".join(delimiter.join(map(cell, row)) + "\n" for row in rows)


def design_with(tmp_path, nodes, pipes):
    return load_design(
        write(tmp_path / "design.yaml", changed(DATA, {"network.nodes": nodes, "network.pipes": pipes}))
    )


def from_csv(tmp_path, nodes, pipes, encoding="utf-8"):
    (tmp_path / "nodes.csv").write_bytes(nodes.encode(encoding))
    (tmp_path / "pipes.csv").write_bytes(pipes.encode(encoding))
    return design_with(tmp_path, "nodes.csv", "pipes.csv")


def marked(size, pressure):
    return [
        PIPES[0],
        *([*row[:4], size.format(row[4]), pressure.format(row[5]), "u-PVC"] for row in PIPES[1:]),
    ]


def titled(rows):
    return [["Έργο: Μικρό δίκτυο"], [], [""] * 3, rows[0], [], *rows[1:4], ["", "", ""], *rows[4:], [], []]


WAYS = {
    "clean": (NODES, PIPES, {}, "utf-8"),
    "a byte order mark": (NODES, PIPES, {}, "utf-8-sig"),
    "UTF-16 with tabs": (NODES, PIPES, {"delimiter": "\t"}, "utf-16"),
    "UTF-16 with no mark": (NODES, PIPES, {}, "utf-16-le"),
    "semicolons and decimal commas": (NODES, PIPES, {"delimiter": ";", "comma": True}, "utf-8"),
    "semicolons and decimal points": (NODES, PIPES, {"delimiter": ";"}, "utf-8"),
    "stray spaces": (NODES, PIPES, {"pad": " "}, "utf-8"),
    "capitals": (
        [["ID", "Elevation M", "OUTLETS"], *NODES[1:]],
        [[key.upper() for key in PIPE_KEYS], *PIPES[1:]],
        {},
        "utf-8",
    ),
    "Greek Windows": (
        titled([GREEK_NODES, *NODES[1:]]),
        titled([GREEK_PIPES, *marked("Φ{}", "ΡΝ {}")[1:]]),
        {"delimiter": ";", "comma": True},
        "cp1253",
    ),
    "Western Windows": (NODES, marked("Ø{}", "PN{}"), {}, "cp1252"),
    "Greek Windows with one Greek letter": (NODES, marked("Φ{}", "{} atm"), {}, "cp1253"),
    "a row of units and a total": (
        NODES,
        [PIPES[0], ["", "", "", "m", "(mm)", "atm"], *PIPES[1:], ["Total", "", "", 2720]],
        {},
        "utf-8",
    ),
    "a column of remarks": (
        [[*row, "Παρατηρήσεις" if row is NODES[0] else "νέος"] for row in NODES],
        PIPES,
        {},
        "utf-8",
    ),
    "Excel's sep line": ([["sep=", ""], *NODES], PIPES, {"delimiter": ";"}, "utf-8"),
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_csv_file_as_people_save_it(tmp_path, way, line_end):
    nodes, pipes, options, encoding = WAYS[way]
    texts = (csv_text(rows, **options).replace("\n", line_end) for rows in (nodes, pipes))
    assert same_findings(judge(from_csv(tmp_path, *texts, encoding)), EXPECTED)


@pytest.mark.parametrize(("name", "save"), [("book.xlsx", save_xlsx), ("book.xls", save_xls)])
def test_a_workbook_gives_the_same_findings_and_they_point_at_sheet_and_row(tmp_path, name, save):
    save(
        tmp_path / name, {"Κόμβοι": titled([GREEK_NODES, *NODES[1:]]), "Rev B": titled(marked("Φ{}", "PN{}"))}
    )
    result = judge(design_with(tmp_path, name, f"{name}#rev b"))
    assert same_findings(result, EXPECTED)
    assert finding(result, "pipe.class-min", "P9").place == (str(tmp_path / name), 15, "Rev B")


def test_greek_materials_and_numeric_ids(tmp_path):
    pipes = [
        ["id", "from", "to", "length", "bore", "Υλικό"],
        [1, 10, 20, 100, 150, "Χάλυβας"],
        [2, 20, 30, 100, 150, "ΧΥΤΟΣΙΔΗΡΟΣ"],
    ]
    sheets = {
        "sources": [["node", "head"], [10, 50]],
        "nodes": [["id", "z"], [10, 9], [20, 8], [30, 7]],
        "pipes": pipes,
    }
    network = load_design(save_xlsx(tmp_path / "a.xlsx", sheets)).network
    assert [(pipe.id, pipe.to_node, pipe.material) for pipe in network.pipes] == [
        ("1", "20", "steel"),
        ("2", "30", "cast_iron"),
    ]


def with_length(length, **options):
    return csv_text([PIPES[0], [*PIPES[1][:3], length, *PIPES[1][4:]], *PIPES[2:]], **options)


@pytest.mark.parametrize(
    ("written", "delimiter", "length"),
    [
        ("1.250", ",", 1.25),
        ("1.250,5", ";", 1250.5),
        ("1 250", ";", 1250),
        ('"1,250.5"', ",", 1250.5),
        ("480 m", ",", 480),
        ("0,48 km", ";", 480),
        ("0,125", ";", 0.125),
    ],
)
def test_numbers_that_are_clear(tmp_path, written, delimiter, length):
    assert (
        from_csv(tmp_path, csv_text(NODES), with_length(written, delimiter=delimiter))
        .network.pipes[0]
        .length_m
        == length
    )


@pytest.mark.parametrize(
    ("pipes", "cause"),
    [
        (
            with_length("1.250", delimiter=";").replace(";320;", ";320,5;"),
            r"pipes.csv:2: length_m: `1.250` is ambiguous: it could be 1250 or 1.250",
        ),
        (with_length("1.250", delimiter=";"), "`1.250` is ambiguous"),
        (with_length('"1,250"'), "`1,250` is ambiguous"),
        (with_length("480,5"), "pipes.csv:2: column 8 has a value and no heading"),
        (with_length("48 psi"), "pipes.csv:2: .*`48 psi` at D2 is in psi"),
        (with_length('"480'), "pipes.csv:2: a quotation mark"),
        (csv_text(PIPES).replace("length_m", "Length (yd)"), r"pipes.csv:1: `Length \(yd\)` at D1 is in yd"),
        (csv_text([PIPES[0], ["", "", "", "yd"], *PIPES[1:]]), "pipes.csv:1: `length_m yd` at D1 is in yd"),
        (
            csv_text(PIPES).replace("class_atm", "clas_atm"),
            "unknown column `clas_atm`.*did you mean `class_atm`",
        ),
        (csv_text(PIPES).replace("material", "Κλάση"), "gives `class_atm` a second time"),
        (csv_text(PIPES[1:]), "no row of headings"),
        (csv_text(PIPES[:1]), "the list is empty"),
    ],
    ids=range(12),
)
def test_what_is_ambiguous_is_named(tmp_path, pipes, cause):
    with pytest.raises(InputError, match=cause):
        from_csv(tmp_path, csv_text(NODES), pipes)


@pytest.mark.parametrize("cell", ["#N/A", "=B2*2", datetime.date(2026, 5, 12)], ids=str)
def test_a_cell_with_no_value_does_not_fall_back_on_the_defaults(tmp_path, cell):
    save_xlsx(tmp_path / "a.xlsx", {"nodes": NODES, "pipes": [*PIPES[:-1], [*PIPES[-1][:5], cell]]})
    with pytest.raises(InputError, match=r"a.xlsx\[pipes\]:10: class_atm: the cell holds"):
        design_with(tmp_path, "a.xlsx", "a.xlsx")


def test_catch_cans_and_profiles_from_tables(tmp_path):
    (tmp_path / "cans.csv").write_text(
        "Δοκιμή 1\nσειρά;α;β;γ\n" + 3 * "Α;8,5;11,5;\nΒ;10;;10\n", encoding="utf-8"
    )
    (tmp_path / "profiles.csv").write_text("pipe,chainage,elevation\nP,20,101\nP,60,100\n")
    changes = {
        "fields.F.catch_cans": {"kind": "overlapped", "depths_mm": "cans.csv"},
        "network.profiles": "profiles.csv",
    }
    result = audit(load_design(write(tmp_path / "a.yaml", changed(BASE, changes))), pack=PACK)
    assert finding(result, "sprinkler.uniformity").value == pytest.approx(92.5)
    assert finding(result, "air.high-point", "P+20").place == (str(tmp_path / "profiles.csv"), 2, "")


def test_the_template_can_be_filled_and_checked(tmp_path):
    assert run("init", "--workbook", tmp_path).exit_code == 0
    path = tmp_path / "design.xlsx"
    assert run("check", path, "--strict").exit_code == 0
    book = openpyxl.load_workbook(path)
    column = [cell.value for cell in book["pipes"][1]].index("class_atm") + 1
    book["pipes"].cell(3, column, "PN6")
    book.save(path)
    assert "design.xlsx[pipes]:3: fail: P2: Class: 6 atm" in run("check", path, "--verbose").stdout
    book["valves"].title = "valvs"
    book.save(path)
    assert "unknown sheet `valvs`; did you mean `valves`" in run("check", path).stderr


def test_a_file_is_read_only_as_a_table_and_never_shown(tmp_path):
    (tmp_path / "secret").write_text("password,hunter2\n")
    (tmp_path / "link.csv").symlink_to(tmp_path / "secret")
    (tmp_path / "secret.txt").write_text("password,hunter2\n")
    for name in ("secret", "link.csv", "secret.txt"):
        with pytest.raises(InputError) as caught:
            design_with(tmp_path, name, name)
        assert "hunter2" not in str(caught.value)


def test_a_confined_design_stays_in_its_folder(tmp_path):
    from_csv(tmp_path, csv_text(NODES), csv_text(PIPES))
    (tmp_path / "upload").mkdir()
    path = write(tmp_path / "upload/a.yaml", changed(DATA, {"network.nodes": "..\\nodes.csv"}))
    assert len(load_design(path).network.nodes) == 10
    with pytest.raises(InputError, match="not among the files submitted"):
        load_design(path, confine_to=path.parent)


def test_a_workbook_that_expands_too_far_is_refused_unopened(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 2**20)
    with zipfile.ZipFile(
        save_xlsx(tmp_path / "a.xlsx", {"nodes": NODES}), "a", zipfile.ZIP_DEFLATED
    ) as archive:
        archive.writestr("xl/sharedStrings2.xml", b" " * 2**21)
    with pytest.raises(InputError, match="unpacks to more than the limit of 1 MB"):
        load_design(tmp_path / "a.xlsx")


def test_a_stray_cell_in_the_far_corner_does_not_exhaust_memory(tmp_path):
    book = openpyxl.load_workbook(save_xlsx(tmp_path / "a.xlsx", {"nodes": NODES}))
    book["nodes"]["XFD1048576"] = 1
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="XFD1048576"):
        load_design(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [
        ("ELEMENTS", 8, "limit of 8 items"),
        ("VALUES", 60, "limit of 60 values"),
        ("FILE_BYTES", 100, "larger than"),
    ],
)
def test_limits_on_size(tmp_path, monkeypatch, limit, value, cause):
    from_csv(tmp_path, csv_text(NODES), csv_text(PIPES))
    monkeypatch.setattr(limits, limit, value)
    for path in (SMALL, tmp_path / "design.yaml"):
        with pytest.raises(InputError, match=cause):
            load_design(path)
