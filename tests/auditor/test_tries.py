"""Answering missing keys and trying changes: the server's side in process, and then the page."""

import base64
import contextlib
import io
import json
import re
import socket
import threading
import zipfile
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
import uvicorn
import yaml
from playwright.sync_api import expect

from auditor import load_design
from auditor.jobs.job import Job
from auditor.jobs.tries.describing import request_of
from auditor.jobs.tries.form import form_of
from auditor.jobs.tries.keys import key_at
from auditor.reading.checks.validation import models_in
from auditor.server import tries
from auditor.server.answers import uploaded_design
from auditor.server.app import Limits, Site
from auditor.server.folder import Folder
from auditor.server.worker import ACTIONS
from auditor.writing.workbook import as_workbook
from reports.wording import Wording, own_words, wording_of
from schemas.design import Design
from schemas.finding import Change
from schemas.remarks import Plan, Step
from schemas.settings import Settings
from tests.support import REVIEW, ROOT, judge

JOB = Job(Settings())
EXAMPLES = ROOT / "examples"
PIPE = """# A synthetic pipe.
network:
  sources: [{node: R, head_m: 150}]
  nodes: [{id: R, elevation_m: 146}, {id: H, elevation_m: 100, demand_lps: 9}]
  pipes:
    - {id: P, from: R, to: H, length_m: 100, %s}  # the only one
"""
PVC = "material: pvc, class_atm: 10, outer_diameter_mm: 110"
STEEL = "material: steel, class_atm: 16, inner_diameter_mm: 100, wall_mm: 4"
LOSSES = ("network", "local_loss_percent")


class Page:
    """Holds the files as the page does, and sends them again for each request."""

    def __init__(self, folder, files, job=JOB):
        self._folder, self._job, self._requests = folder, job, 0
        self.files = {name: each.encode() if isinstance(each, str) else each for name, each in files.items()}

    @contextlib.contextmanager
    def _uploaded(self):
        self._requests += 1
        upload = Folder(root := self._folder / str(self._requests), 10)
        for name, content in self.files.items():
            upload.add("study", name, content)
        with contextlib.chdir(root / "study"):
            yield uploaded_design()

    def send(self, *changes):
        with self._uploaded() as (design, root):
            return tries.changed(self._job, design, root, json.dumps(changes).encode())

    def change(self, *changes):
        answer = self.send(*changes)
        assert "refused" not in answer, answer
        self.files = {answer["name"]: base64.b64decode(answer["content"])}
        return answer

    def fields(self):
        with self._uploaded() as (design, root):
            groups = form_of(design, root, self._job.pack, self._job.words)["groups"]
        return {field["key"]: field for group in groups for field in group["inputs"]}

    def desk(self):
        with self._uploaded() as (design, _):
            result = self._job.audit(design)
        return json.loads(json.dumps(tries.for_the_desk(result, wording_of(result, "en"))))

    def unpacked(self):
        [(name, content)] = self.files.items()
        if not name.endswith(".zip"):
            return self.files
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return {each: archive.read(each) for each in archive.namelist()}

    def downloaded(self):
        """Return the design as the command reads it from the disk."""
        for name, content in (files := self.unpacked()).items():
            (path := self._folder / "download" / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        return load_design(self._folder / "download" / next(iter(files)))


def typed(path, text):
    return {"path": path, "text": text}


def pipe(name="P", **size):
    return {"path": ["network", "pipes", name], **size}


def files_of(folder, *names):
    return {name: (folder / name).read_bytes() for name in names}


# The design's own files


def test_only_the_changed_line_differs_and_the_name_is_marked_once(tmp_path):
    page = Page(tmp_path, {"a.yaml": PIPE % PVC})
    page.change(pipe(outer="125"))
    answer = page.change(pipe(outer="140"))
    assert page.files == {"a-changed.yaml": (PIPE % PVC.replace("110", "140")).encode()}
    assert answer["lines"] == {
        "en": ["Pipe P – Outer diameter: 125 → 140 mm"],
        "el": ["Αγωγός P – Εξωτερική διάμετρος: 125 → 140 mm"],
    }


def test_tables_keep_one_name_and_their_folder_however_often_they_change(tmp_path):
    design = PIPE[: PIPE.index("  pipes")] + f"  pipes: tables/pipes.csv\n  pipe_defaults: {{{PVC}}}\n"
    table = "id;from;to;length_m;outer_diameter_mm\nP;R;H;100,5;%s\n"
    page = Page(
        tmp_path, {"study/a.yaml": design, "study/tables/pipes.csv": table % 110, "study/old.csv": "x"}
    )
    for outer in ("125", "140", "160"):
        page.change(pipe(outer=outer))
    assert [*page.files] == ["a-changed.zip"]
    assert [*page.unpacked()] == ["a-changed.yaml", "tables/pipes-changed.csv"]
    assert page.unpacked()["tables/pipes-changed.csv"].decode() == table % 160
    assert page.downloaded().network.pipes[0].outer_diameter_mm == 160


def test_a_workbook_stays_a_workbook_with_the_designers_own_sheet(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(as_workbook(yaml.safe_load(PIPE % PVC), every_key=False)))
    book.create_sheet("Diary")["A1"] = "mine"
    book.save(content := io.BytesIO())
    page = Page(tmp_path, {"a.xlsx": content.getvalue()})
    page.change(pipe(class_atm="16"))
    page.change(typed(LOSSES, "12,5"))
    network = page.downloaded().network
    assert (network.pipes[0].class_atm, network.local_loss_percent) == (16, 12.5)
    assert openpyxl.load_workbook(io.BytesIO(page.files["a-changed.xlsx"]))["Diary"]["A1"].value == "mine"


def test_a_model_stays_alone_until_it_has_no_place_for_a_change(tmp_path):
    page = Page(tmp_path, files_of(REVIEW, "branch.inp"))
    page.change(pipe("P1", bore="150"))
    assert [*page.files] == ["branch-changed.inp"]
    page.change(typed(LOSSES, "10"), typed(("network", "walls_mm", "150"), "7"))
    page.change(pipe("P2", bore="120"))
    assert [*page.unpacked()] == ["branch-changed.yaml", "branch-changed.inp"]
    sizes = [(each.inner_diameter_mm, each.wall_mm) for each in page.downloaded().network.pipes]
    assert sizes == [(150, 7), (120, None)]


def test_the_download_names_a_model_where_the_zip_has_it(tmp_path):
    page = Page(
        tmp_path, {"a.yaml": "network: {model: ../models/branch.inp}", **files_of(REVIEW, "branch.inp")}
    )
    page.change(typed(LOSSES, "10"))
    assert page.unpacked()["branch.inp"] == (REVIEW / "branch.inp").read_bytes()
    assert page.downloaded().network.local_loss_percent == 10


def test_a_drawing_that_came_alone_is_kept_and_is_asked_for_its_source(tmp_path):
    pytest.importorskip("pyogrio")
    page = Page(tmp_path, drawing := files_of(EXAMPLES / "drawing", "plan.geojson"))
    node, head = (page.fields()[key]["places"][0]["path"] for key in ("node", "head_m"))
    assert page.send(typed(head, "150"), typed(node, "Q")) == {
        "refused": [{"change": 1, "cause": "unknown node `Q`"}]
    }
    page.change(typed(node, "R"), typed(head, "150"))
    assert page.unpacked()["plan.geojson"] == drawing["plan.geojson"]
    assert [(each.node, each.head_m) for each in page.downloaded().network.sources] == [("R", 150)]


def test_it_is_said_when_the_new_name_loses_a_waiver(tmp_path):
    waiver = "{rule: pipe.velocity-max, elements: [P], reason: r, approved_by: a, design: a.yaml}"
    (tmp_path / "waivers.yaml").write_text(f"waivers: [{waiver}]")
    page = Page(tmp_path, {"a.yaml": PIPE % PVC}, Job(Settings(waivers=tmp_path / "waivers.yaml")))
    [note] = page.change(pipe(outer="125"))["notes"]["en"]
    assert note.startswith("The waivers that name the file a.yaml no longer apply")


# Sizes and classes


@pytest.mark.parametrize(
    ("stated", "asked", "outer", "bore", "wall"),
    [
        # PVC 110 has a wall of 5.3 mm in class 10 and of 8.2 mm in class 16; PVC 140 in class 16 has 10.4 mm.
        ("material: pvc, class_atm: 10, inner_diameter_mm: 99.4", {"class_atm": "16"}, None, 93.6, None),
        (PVC + ", wall_mm: 5.3", {"class_atm": "16", "outer": "140"}, 140, None, 10.4),
        # With no catalogue, the wall grows as the class or the bore does.
        (PVC.replace("pvc", "pe80") + ", wall_mm: 8", {"class_atm": "20"}, 110, None, 16),
        (STEEL, {"bore": "150"}, None, 150, 6),
        (STEEL, {"bore": "80,5"}, None, 80.5, 4),
    ],
)
def test_a_pipes_wall_stays_true_to_its_class(tmp_path, stated, asked, outer, bore, wall):
    page = Page(tmp_path, {"a.yaml": PIPE % stated})
    page.change(pipe(**asked))
    [new] = page.downloaded().network.pipes
    assert (new.outer_diameter_mm, new.inner_diameter_mm, new.wall_mm) == (outer, bore, wall)
    assert new.class_atm == float(asked.get("class_atm", 16))


# Remarks


def test_the_requests_of_a_drip_farm_clear_it_and_its_lateral_can_be_changed(tmp_path):
    page = Page(tmp_path, files_of(EXAMPLES, "orchard-with-faults.yaml"))
    desk = page.desk()
    statements = [line for request in desk["requests"].values() for line in request["designers"]]
    assert "Drip block peaches – Yield of the source: 5 → 7.2 L/s" in statements
    assert not [line for line in statements if "diameter" in line]
    for request in desk["requests"].values():
        page.change(*request["changes"])
    assert (desk["verdict"], judge(page.downloaded()).verdict) == ("non_compliant", "compliant")
    [path] = [path for path, name, _ in desk["pipes"] if name == "Drip block vines: lateral"]
    page.change({"path": path, "bore": "22,2"})
    assert page.downloaded().drip_blocks[-1].lateral.inner_diameter_mm == 22.2


def test_a_request_may_add_a_record(tmp_path):
    page = Page(tmp_path, {"a.yaml": PIPE % PVC})
    page.change(
        {"path": ["network", "relief_valves"], "value": [{"id": "V", "node": "H", "sealing_atm": 7.5}]}
    )
    [valve] = page.downloaded().network.relief_valves
    assert (valve.id, valve.node, valve.sealing_atm) == ("V", "H", 7.5)


def test_a_request_that_sizes_an_air_valve_brings_the_valve_of_another_remark():
    valve, size, other = (
        Change(("network", "nodes", node, key), value)
        for node, key, value in [
            ("H", "air_valve", True),
            ("H", "air_inlet_mm", 50),
            ("R", "air_valve", True),
        ]
    )
    plan = Plan((Step((valve, other), None), Step((size,), None)))
    assert request_of(SimpleNamespace(changes=(size,)), plan) == [valve, size]


def test_a_regulator_can_be_changed(tmp_path):
    design = (PIPE % PVC).replace("nodes: [", "nodes: [{id: J, elevation_m: 100}, ").replace("to: H", "to: J")
    regulator = "  regulators: [{id: X, from: J, to: H, type: prv, pressure_m: 2, diameter_mm: 50}]\n"
    page = Page(tmp_path, {"a.yaml": design + regulator})
    page.change({"path": ["network", "regulators", "X", "diameter_mm"], "value": 80})
    assert page.downloaded().network.regulators[0].diameter_mm == 80


# Bad changes


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (typed(LOSSES, "ten"), "`ten` is not a number"),
        (typed(LOSSES, "nan"), "not a finite number"),
        (typed(LOSSES, "101"), "100"),
        (typed(LOSSES, "1,250"), "can be read in two ways"),
        ({"path": LOSSES, "value": True}, "not a number"),
        ({"path": LOSSES, "value": {"a": 1}}, "not a number"),
        ({"path": LOSSES}, "no value"),
        (typed(("network", "pipe_defaults", "soil"), "mud"), "earth, hard, rock"),
        (typed(("network", "pipes", "P", "outer_diameter_mm"), "111"), "110, 125"),
        (pipe(outer="90", class_atm="12.5"), "no pipe of 90 mm in class 12.5 atm"),
        (pipe(bore="-1"), "greater than 0"),
        (typed(("network", "pipes"), "../pipes.csv"), "list"),
        ({"path": ["network", "pipes"], "value": "../pipes.csv"}, "could not be read"),
        *(
            (typed(path, "../other.inp"), "has no value at")
            for path in [
                ("network", "model"),
                ("network", "ground"),
                ("network", "drawn"),
                ("network", "pipes", "P", "id"),
                ("network", "pipes", "Q", "class_atm"),
                ("network", "pipes", 0, "class_atm"),
                ("network", "pipes", "P", "profile", 0, "ground_m"),
                ("network", "pipes", "P", "profile", "a", "ground_m"),
                ("network", "sources", 0, "head_m"),
                ("network", "walls_mm", "5"),
                ("network", "pressure_tests", "large", 0, "pressure_atm"),
                ("fields", "F", "catch_cans", "depths_mm"),
                ("__class__", "a"),
                ("network",),
            ]
        ),
    ],
)
def test_a_bad_change_is_refused_by_its_number_and_nothing_is_changed(tmp_path, change, cause):
    answer = Page(tmp_path, {"a.yaml": PIPE % PVC}).send(typed(("water", "temperature_c"), "15"), change)
    [refused] = answer.pop("refused")
    assert (refused["change"], answer) == (1, {})
    assert cause in refused["cause"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (typed(LOSSES, " "), "Nothing"),
        (pipe(outer="110"), "Nothing"),
        ({"path": []}, "The changes could not"),
    ],
)
def test_what_is_blank_or_the_same_or_no_change_makes_no_new_file(tmp_path, change, cause):
    [refused] = Page(tmp_path, {"a.yaml": PIPE % PVC}).send(change)["refused"]
    assert refused["change"] is None
    assert refused["cause"].startswith(cause)


def test_in_greek_the_comma_is_the_decimal_mark(tmp_path):
    page = Page(tmp_path, {"a.yaml": PIPE % PVC}, JOB.in_language("el"))
    assert "δύο τρόπους" in page.send(typed(LOSSES, "1.250"))["refused"][0]["cause"]
    page.change(typed(LOSSES, "1,250"))
    assert page.downloaded().network.local_loss_percent == 1.25


# The form


def test_the_form_gives_names_units_and_choices_and_asks_no_more_once_answered(tmp_path):
    page = Page(tmp_path, {"a.yaml": PIPE % PVC})
    fields = page.fields()
    pressure, blocks = fields["required_pressure_m"], fields["at_every_fitting"]
    assert (pressure["name"], pressure["unit"], pressure["optional"]) == ("Required pressure", "m", False)
    assert blocks["choices"] == [{"text": "true", "name": "yes"}, {"text": "false", "name": "no"}]
    assert fields["soil"]["optional"]
    page.change(typed(pressure["places"][0]["path"], "35"), typed(blocks["places"][0]["path"], ""))
    assert fields.keys() - page.fields().keys() == {"required_pressure_m"}


def test_many_elements_that_lack_a_key_share_one_field(tmp_path):
    blocks = [{"id": name, "available_head_m": 20} for name in "abcd"]
    fields = Page(tmp_path, {"a.json": json.dumps({"drip_blocks": blocks})}).fields()
    assert [place["path"][1] for place in fields["emitter.flow_lph"]["places"]] == [*"abcd"]
    assert fields["emitter.flow_lph"]["unit"] == "L/h"
    assert all(field["help"] in {each["en"] for each in own_words().values()} for field in fields.values())


def paths_in(model, path=()):
    for name, field in model.model_fields.items():
        yield (*path, name)
        if inner := next(models_in(field.annotation), None):
            yield from paths_in(inner, (*path, name, *["x"] * ("tuple" in str(field.annotation))))


def test_every_key_that_can_be_asked_has_its_help_and_its_name():
    """A key can be asked if a finding can name it as missing, and each of those has `called.` words."""
    english, greek = Wording("en"), Wording("el")
    keys = [key for path in paths_in(Design) if (key := key_at(path)) and key.takes != "records"]
    named = [key for key in keys if english.get(f"called.{key.dotted}") or english.get(f"called.{key.name}")]
    assert len({key.dotted for key in named}) > 120
    assert {key.dotted for key in named if not (key.help(english) and key.help(greek))} == set()
    assert {key.dotted for key in named if "“" in key.called(english)} == set()


# The page


class QuickSite(Site):
    """It answers in this process, since a process for each request would take most of the test's time."""

    async def _in_own_process(self, request, folder, settings, kind):
        with contextlib.chdir(folder / "study"):
            (folder / ".answer").write_bytes(ACTIONS[kind](JOB))
        return 0


@contextlib.contextmanager
def serving():
    app = QuickSite(JOB.settings, JOB.reports.style, Limits(1, 60)).app(["127.0.0.1"])
    server = uvicorn.Server(uvicorn.Config(app, log_config=None))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        (thread := threading.Thread(target=server.run, args=([listener],))).start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}/"
        finally:
            server.should_exit = True
            thread.join()


def test_a_consultant_answers_tries_undoes_and_downloads(page):
    name = "<i>P</i>"
    text = (PIPE % f"{PVC}, roughness_mm: 0.1").replace("id: P", f"id: '{name}'").replace("110", "75")
    text += "  demand: {mode: fixed}\n"
    warnings = []
    page.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    with serving() as url:
        page.goto(url)
        page.set_input_files("#files", {"name": "a.yaml", "mimeType": "text/plain", "buffer": text.encode()})
        page.click("#tab-missing")
        losses = page.get_by_label("Allowance for local losses")
        losses.fill("ten")
        losses.press("Enter")
        page.wait_for_selector("[aria-invalid=true]")
        expect(losses).to_have_accessible_description(re.compile("ten is not a number"))
        expect(page.locator("#changed")).to_be_hidden()

        # At 9 L/s, the velocity is 2.49 m/s in PVC 75, and 1.16 m/s in PVC 110.
        page.click("#tab-changes")
        page.get_by_label("Try another size or class").select_option(label=f"Pipe {name}")
        page.get_by_label("Outer diameter").select_option("110")
        page.get_by_role("button", name="Change the pipe").press("Enter")
        assert f"Highest velocity: {name}" in page.inner_text("#step-1 .pass")
        expect(page.locator("#changed")).to_contain_text("It is not the one that was uploaded")

        page.reload()
        assert warnings == ["beforeunload"]
        with page.expect_download() as download:
            page.click("#download-design")
        assert download.value.suggested_filename == "a-changed.yaml"
        assert Path(download.value.path()).read_text() == text.replace("75", "110")
        page.click("#undo")
        page.wait_for_selector("#desk")
        expect(page.locator("#changed")).to_be_hidden()
        expect(page.locator("#held-files")).to_contain_text("a.yaml")
        expect(page.get_by_label("Outer diameter")).to_have_value("110")
