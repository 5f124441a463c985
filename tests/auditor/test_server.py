import io
import json
import os
import re
import socket
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx
import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support import REVIEW, ROOT, STARTER, pdf_pages, pdf_text, run

MODEL = (ROOT / "tests/data/hill.inp").read_bytes()
GATE = """
import os, pathlib, time
from auditor import *
@rule("local.gate", over=subjects.sources)
def gate(source, ctx):
    if ctx.design.project.revision == "endless":
        pathlib.Path(__file__).with_name("process").write_text(str(os.getpid()))
        time.sleep(600)
    if ctx.design.project.revision == "slow":
        pathlib.Path(__file__).with_name("started").touch()
        while not pathlib.Path(__file__).with_name("released").exists():
            time.sleep(0.05)
    return at_most(0, 1)
"""
SLOW = STARTER.read_bytes().replace(b"revision: A", b"revision: slow")


@contextmanager
def serving(folder, *options):
    (folder / "gate.py").write_text(GATE)
    (folder / "scratch").mkdir()
    command = [
        sys.executable,
        "-m",
        "auditor",
        "serve",
        "--port",
        "0",
        "--max-mb",
        "1",
        "--plugin",
        "gate.py",
        *options,
    ]
    environment = os.environ | {"TMPDIR": str(folder / "scratch")}
    with subprocess.Popen(
        command, cwd=folder, env=environment, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", process.stderr.readline())[0]
        finally:
            process.terminate()
    assert list((folder / "scratch").iterdir()) == []


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="module")
def url(home):
    with serving(home) as address:
        yield address


def post(url, files, **options):
    parts = [("files", (name, content)) for name, content in files.items()]
    return httpx.post(url + "audit", files=parts, timeout=120, trust_env=False, **options)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def downloaded(page, button):
    if page.locator(button).is_hidden():
        page.click("#show-files" if button == "#starter" else "#downloads summary")
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_bytes()


def drop(page, name, content):
    page.evaluate(
        """([name, content]) => { const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        document.dispatchEvent(new DragEvent("drop", { dataTransfer })); }""",
        [name, content],
    )


def shot(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=f"{folder}/{name}.png")


@pytest.fixture
def tab(url, page):
    page.set_default_timeout(60_000)
    expect.set_options(timeout=30_000)
    page.goto(url)
    yield page
    assert all(request.removeprefix("blob:").startswith(url) for request in page.requests)


def test_a_faulty_design_in_the_browser(tab, tmp_path):
    shot(tab, "empty-en")
    faulty = STARTER.read_bytes().replace(b"class_atm: 10", b"class_atm: 6")
    tab.set_input_files("#files", {"name": "a.yaml", "mimeType": "text/yaml", "buffer": faulty})
    assert tab.locator("#verdict strong").inner_text() == "NON-COMPLIANT"
    tab.click("text=Ελληνικά")
    tab.locator("#verdict strong", has_text="ΜΗ ΣΥΜΜΟΡΦΗ").wait_for()
    tab.click("#downloads summary")
    expect(tab.locator("#letter")).to_have_text("Φύλλο παρατηρήσεων σε PDF")
    assert tab.get_by_text("ΜΗ ΣΥΜΜΟΡΦΗ").count() == 1

    tab.click("#show-report")
    report = tab.frame_locator("#report")
    report.locator("#by-rule").select_option("pipe.class-min")
    assert report.locator("#matches .subject").count()
    report.locator('nav a[href="#limits"]').click()
    assert 0 <= round(report.locator("#limits").evaluate("each => each.getBoundingClientRect().top")) < 500
    report.locator('a[href="#remark-1"]').click()
    assert -1 <= report.locator("#remark-1").evaluate("each => each.getBoundingClientRect().top") < 500
    tab.click("#close-viewer")

    # The one remark holds for every pipe, so no plan is annexed.
    (letter,) = pdf_pages(downloaded(tab, "#letter"))
    assert "Με τιμή" in letter
    (tmp_path / "new.yaml").write_bytes(downloaded(tab, "#fix"))
    assert "class_atm: 6 →" in tab.locator("#changes").inner_text()
    assert run("check", tmp_path / "new.yaml").exit_code == 0
    shot(tab, "repair-el")


def test_a_resubmission_in_the_browser(tab):
    tab.set_input_files("#waivers", REVIEW / "waivers.yaml")
    tab.set_input_files("#earlier", REVIEW / "revision-a.yaml")
    tab.set_input_files("#files", REVIEW / "revision-b.yaml")
    tab.locator("#verdict.compliant").wait_for()
    tab.click("#show-comparison")
    tab.frame_locator("#comparison").get_by_text("answered", exact=True).wait_for()
    shot(tab, "comparison-en")
    tab.click("#close-viewer")
    tab.click("#downloads summary")
    tab.locator("#comparison-pdf").wait_for()
    assert tab.locator("#fix").is_hidden()
    assert "answered" in pdf_text(downloaded(tab, "#comparison-pdf"))
    assert "waived" in pdf_text(downloaded(tab, "#pdf"))
    tab.click("#show-files")
    tab.click("#held-waivers button")
    tab.locator("#verdict.non_compliant").wait_for()
    tab.click("#again")
    tab.locator("#held-files li").wait_for(state="detached")
    assert tab.locator("#verdict").is_hidden()


def test_a_folder_and_a_second_drop_in_the_browser(tab, tmp_path):
    (tmp_path / "study/plans").mkdir(parents=True)
    (tmp_path / "study/a.yaml").write_text("network: {model: models/hill.inp}")
    (tmp_path / "study/plans/plan.dwg").write_text("AC1032")
    tab.click("text=Ελληνικά")
    tab.set_input_files("#folder", tmp_path / "study")
    assert "study/a.yaml:1" in tab.locator("#faults li").first.inner_text()
    assert tab.locator("#passed-names").inner_text() == "study/plans/plan.dwg"
    shot(tab, "refusal-el")
    drop(tab, "hill.inp", MODEL.decode())
    tab.locator("#verdict strong").wait_for()
    assert tab.locator("#faults").is_hidden()
    assert "study/plans/plan.dwg" in tab.locator("#verdict").inner_text()
    tab.click("#gaps .row:has-text('η κλάση')")
    expect(tab.locator("#detail")).to_contain_text("class_atm")
    (tmp_path / "asked.xlsx").write_bytes(downloaded(tab, "#missing"))
    assert "network.pipe_defaults.class_atm" in {
        cell
        for sheet in openpyxl.load_workbook(tmp_path / "asked.xlsx")
        for row in sheet.values
        for cell in row
    }
    (tmp_path / "starter.xlsx").write_bytes(downloaded(tab, "#starter"))
    assert run("check", tmp_path / "starter.xlsx").exit_code == 0


def test_layers_and_their_map_in_the_browser(tab, tmp_path):
    line = {"type": "LineString", "coordinates": [[22.4, 39.6], [22.41, 39.6]]}
    (tmp_path / "a.geojson").write_text(json.dumps({"type": "Feature", "geometry": line}))
    tab.set_input_files("#files", tmp_path / "a.geojson")
    tab.locator("#verdict.incomplete").wait_for()
    assert re.search(rb"<coordinates>22\.(39999|40000)\d+,39\.(59999|60000)", downloaded(tab, "#map-kml"))
    for suffix, start in {"gpkg": b"SQLite", "geojson": b"{", "dxf": b"  0"}.items():
        assert downloaded(tab, f"#map-{suffix}").startswith(start)


HOSTILE = "<img src=x onerror=alert(1)>"
A_MODULE = """async () => {
    const { addTab, el, keep, update } = await import("./static/shell.js");
    addTab("draft", "desk.files", () => el("input", { name: "draft" }));
    keep("draft", new Blob(["kept"]));
    update({ review: "format: 1\\n", reviewSaved: false, tab: "draft" });
}"""
KEPT = """async () => {
    const { state } = await import("./static/shell.js");
    return [state.review, await state.kept.draft.text(), [...state.files.keys()], [...state.earlier.keys()]];
}"""


def test_the_desk_works_by_keyboard_and_loses_nothing(tab):
    design = (REVIEW / "revision-a.yaml").read_text().replace("P2", f"'{HOSTILE}'")
    tab.route("**/desk?*", lambda route: route.abort(), times=1)
    drop(tab, "a.yaml", design)
    expect(tab.locator("#faults")).to_contain_text("does not answer")
    tab.press("#retry-audit", "Enter")

    tab.locator("#remark-2").press("ArrowUp")
    expect(tab.locator("#remark-1[aria-current=true]")).to_be_focused()
    expect(tab.locator("#detail .working").first).to_contain_text("=")
    assert tab.locator("#section img").evaluate("each => each.decode().then(() => each.naturalWidth)")
    tab.fill("#search", "<IMG")
    tab.keyboard.press("Enter")
    expect(tab.locator("#detail h2")).to_have_text(HOSTILE)
    expect(tab.locator("#detail .figures")).to_contain_text("250.00 m")
    tab.locator("#plan").hover()  # the chosen pipe lies in the middle
    expect(tab.locator("#plan .leaflet-tooltip")).to_have_text(f"pipe {HOSTILE}")
    assert tab.locator("img[onerror]").count() == 0

    tab.evaluate(A_MODULE)
    tab.fill("[name=draft]", "half a thought")
    tab.locator("#languages [lang=el]").dispatch_event("click")
    expect(tab.locator("#detail .figures")).to_contain_text("250,00 m")
    expect(tab.locator("#verdict strong")).to_have_text("ΜΗ ΣΥΜΜΟΡΦΗ")
    expect(tab.locator("[name=draft]")).to_be_focused()
    assert tab.input_value("[name=draft]") == "half a thought"
    assert sum("/desk?" in each for each in tab.requests) == 2

    tab.route("**/pdf?*", lambda route: route.fulfill(status=502, body="Bad Gateway"), times=1)
    tab.click("#downloads summary")
    tab.click("#pdf")
    tab.locator("#retry").wait_for()
    tab.route("**/pdf?*", lambda route: route.fulfill(content_type="application/pdf", body="%PDF"))
    assert downloaded(tab, "#retry") == b"%PDF"

    warnings = []
    tab.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.accept()))
    tab.reload()
    assert tab.locator("#detail h2").inner_text() == HOSTILE
    assert (warnings, tab.locator("html").get_attribute("lang")) == (["beforeunload"], "el")
    assert tab.evaluate(KEPT) == ["format: 1\n", "kept", ["a.yaml"], []]

    tab.route("**/desk?*", lambda route: route.abort())
    drop(tab, "b.yaml", design)
    tab.press("#as-revision", "Enter")
    tab.locator("#refusal").wait_for()
    assert tab.locator("#verdict").is_hidden()
    assert tab.evaluate(KEPT) == ["format: 1\n", "kept", ["b.yaml"], ["a.yaml"]]


def test_the_desk_tells_its_progress_and_answers_in_both_languages(url):
    example = httpx.get(url + "static/examples/orchard-with-faults.yaml", trust_env=False).content
    answer = httpx.post(url + "desk", files={"files": ("a.yaml", example)}, timeout=120, trust_env=False)
    *progress, english, greek = filter(None, map(json.loads, answer.content.splitlines()))
    shares, desk = [each["share"] for each in progress], english["desk"]
    assert shares == sorted(shares) and len(set(shares)) > 10
    assert answer.headers["X-Accel-Buffering"] == "no"
    assert (desk["headline"], greek["desk"]["headline"]) == ("NON-COMPLIANT", "ΜΗ ΣΥΜΜΟΡΦΗ")
    assert desk["plan"] is None and desk["drawings"]
    # Each finding can be reached from just one line of the list.
    listed = [index for each in (*desk["remarks"], *desk["gaps"]) for index in each["findings"]]
    assert sorted(listed) == [*range(len(desk["findings"]))]


@pytest.mark.parametrize("name", ["district-with-faults.yaml", "orchard-with-faults.yaml"])
def test_the_pages_examples_are_those_of_the_manual(url, name):
    served = httpx.get(f"{url}static/examples/{name}", trust_env=False)
    assert served.content == (ROOT / "examples" / name).read_bytes()


def test_only_the_pages_own_files_are_served(url):
    assert httpx.get(url + "static/..%2Fupload_page.py", trust_env=False).status_code == 404


def test_the_page_offers_the_installed_packs_and_no_file(tab, url):
    faulty = STARTER.read_bytes().replace(b"roughness_mm: 0.1", b"roughness_mm: 0.01")
    tab.select_option("#pack", "practice")
    tab.set_input_files("#files", {"name": "a.yaml", "mimeType": "text/yaml", "buffer": faulty})
    assert tab.locator("#verdict strong").inner_text() == "COMPLIANT"
    tab.click("#tab-checklist")
    assert "§" not in tab.locator("#panel-checklist .entries:has(li)").inner_text()
    shot(tab, "practice")
    files = {"a.yaml": faulty}
    assert (
        post(url, files, params={"pack": str(ROOT / "rules/practice.yaml")}).json()["verdict"]
        == "non_compliant"
    )


def test_a_zip_keeps_its_folders_and_names_what_is_no_input(url):
    files = {
        "μελέτη/a.yaml": "network: {model: models/hill.inp}",
        "μελέτη/models/hill.inp": MODEL,
        "μελέτη/signal.py": "raise SystemExit(9)",
        "__MACOSX/._a.yaml": "",
    }
    lines = post(url, {"study.zip": zipped(files)}).json()["lines"]
    assert "study/μελέτη/signal.py" in lines[-1]
    assert "._a.yaml" in lines[-1]


def test_waivers_among_the_designs_files_are_not_applied(url):
    answer = post(
        url, {name: (REVIEW / name).read_bytes() for name in ("revision-b.yaml", "waivers.yaml")}
    ).json()
    assert answer["verdict"] == "non_compliant"
    assert answer["lines"][-1].endswith("waivers.yaml.")


def test_a_design_finds_its_model_in_the_upload_and_nowhere_else(url, home):
    assert (
        "verdict"
        in post(url, {"a.yaml": b"network: {model: ../models/hill.inp}", "../hill.inp": MODEL}).json()
    )
    (home / "hill.inp").write_bytes(MODEL)
    answer = post(url, {"a.yaml": f"network: {{model: '{home / 'hill.inp'}'}}".encode()})
    assert (answer.status_code, "not among the files" in answer.text) == (422, True)


@pytest.mark.parametrize(
    ("files", "headers", "status"),
    [
        ({"a.yaml": b"#" * 1_100_000}, {}, 413),
        ({"yaml.py": b""}, {}, 422),
        ({".answer.json": b""}, {}, 422),
        ({"con.yaml": b""}, {}, 400),
        ({"a.zip": b"PK"}, {}, 400),
        ({"a.zip": zipped({"../a.yaml": ""})}, {}, 400),
        ({"a.zip": zipped({"/a.yaml": ""})}, {}, 400),
        ({"a.zip": zipped({"b/" * 8 + "a.yaml": ""})}, {}, 400),
        ({"a.zip": zipped({"a.yaml": ""}, zipfile.ZIP_BZIP2)}, {}, 400),
        ({"a.zip": zipped({"a.yaml": "#" * (5 * 2**20 + 1)})}, {}, 413),
        ({"a.zip": zipped({f"{number}.csv": "" for number in range(201)})}, {}, 413),
        ({"nodes.csv": b"id"}, {}, 422),
        ({"a.yaml": SLOW, "b.yaml": SLOW}, {}, 422),
        ({"a.yaml": b""}, {"Origin": "http://example.invalid"}, 403),
        ({"a.yaml": b""}, {"Host": "example.invalid"}, 400),
    ],
    ids=range(15),
)
def test_what_is_refused(url, files, headers, status):
    assert post(url, files, headers=headers).status_code == status


def test_the_page_is_told_that_memory_ran_out(tmp_path):
    in_worker = "import sys\nif 'serve' not in sys.argv:\n    raise MemoryError\n"
    (tmp_path / "hoard.py").write_text(in_worker + GATE.replace("local.gate", "local.hoard"))
    with serving(tmp_path, "--plugin", "hoard.py") as address:
        answer = post(address, {"design.yaml": STARTER.read_bytes()}, params={"lang": "el"})
    assert answer.status_code == 500
    assert "δεν ολοκλήρωσε, γιατί εξαντλήθηκε η μνήμη" in answer.json()["faults"][0]


def test_a_slow_audit_and_a_stalled_upload_hold_up_nobody(url, home):
    head = b"POST /audit HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n"
    with (
        ThreadPoolExecutor() as pool,
        socket.create_connection(("127.0.0.1", httpx.URL(url).port)) as stalled,
    ):
        stalled.sendall(head + b"Content-Type: multipart/form-data; boundary=x\r\n\r\n")
        slow = pool.submit(post, url, {"a.yaml": SLOW})
        while not (home / "started").exists() and not slow.done():
            time.sleep(0.05)
        assert post(url, {"a.yaml": STARTER.read_bytes()}).json()["verdict"] == "compliant"
        assert not slow.done()
        (home / "released").touch()
        assert slow.result().status_code == 200


def test_an_audit_that_never_ends_is_stopped(tmp_path):
    with serving(tmp_path, "--timeout", "2") as url:
        assert post(url, {"a.yaml": SLOW}).status_code == 408


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_an_audit_stops_when_its_page_is_left(tab, home):
    endless = SLOW.replace(b"revision: slow", b"revision: endless")
    tab.set_input_files("#files", {"name": "a.yaml", "mimeType": "text/yaml", "buffer": endless})
    while not ((home / "process").exists() and (process := (home / "process").read_text())):
        tab.wait_for_timeout(50)
    tab.goto("about:blank")
    for _ in range(600):
        if Path("/proc", process).exists():
            time.sleep(0.05)
    assert not Path("/proc", process).exists()
