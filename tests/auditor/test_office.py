"""The page behind an office's proxy."""

import asyncio
import io
import re
import shutil
import socket
import ssl
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import docx
import httpx
import pytest

from auditor.jobs.public_url import read_public_url
from auditor.server.app import Limits, Site
from auditor.server.proxy import BehindProxy
from reports.style import Style
from schemas.settings import Settings
from tests.support import REVIEW, ROOT, run

GUIDE = (ROOT / "docs/office.md").read_text(encoding="utf-8")
NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
OWN, PUBLIC = "127.0.0.1:8000", "https://audit.example.org:8443"
# A form with no boundary is refused once its host, origin and path have passed, so no audit is started.
UNREADABLE = {"content-type": "multipart/form-data"}
needs_nginx = pytest.mark.skipif(not NGINX, reason="nginx is not installed")


def ask(public_url, method, path, headers=None):
    app = BehindProxy(
        Site(Settings(), Style(), Limits(1, 5)).app(["127.0.0.1"]), read_public_url(public_url), OWN
    )
    request = httpx.Request(method, f"http://{OWN}{path}", headers=headers)
    return asyncio.run(httpx.AsyncClient(transport=httpx.ASGITransport(app), trust_env=False).send(request))


def is_let_in(answer):
    return "The upload could not be read" in answer.text


@pytest.mark.parametrize("host", [OWN, "audit.example.org", "Audit.Example.org:8443"])
@pytest.mark.parametrize("prefix", ["/audit", "/a/b", ""])
def test_the_proxy_may_pass_the_host_and_the_path_on_or_replace_them(host, prefix):
    url, headers = PUBLIC + prefix, {"host": host, "origin": PUBLIC, **UNREADABLE}
    for path in (prefix, ""):
        assert ask(url, "GET", f"{path}/", headers).status_code == 200
        assert is_let_in(ask(url, "POST", f"{path}/audit", headers))


def test_the_address_gets_its_last_slash_and_the_servers_own_still_works():
    url = f"{PUBLIC}/office"
    assert ask(url, "GET", "/office").headers["location"] == f"{PUBLIC}/office/"
    assert ask(url, "GET", "/officer/").status_code == 404
    assert is_let_in(ask(url, "POST", "/audit", {"origin": f"http://{OWN}", **UNREADABLE}))


@pytest.mark.parametrize(
    ("host", "origin", "status"),
    [
        (OWN, "https://other.example.org", 403),
        (OWN, "null", 403),
        ("audit.example.org", "https://audit.example.org", 403),
        ("audit.example.org:8443", "http://audit.example.org:8443", 403),
        ("audit.example.org:8443", f"{PUBLIC}.example.net", 403),
        ("other.example.org", PUBLIC, 400),
        ("audit.example.org:9", PUBLIC, 400),
        ("www.audit.example.org", PUBLIC, 400),
    ],
)
def test_nothing_else_is_let_in_whatever_is_said_to_be_forwarded(host, origin, status):
    forwarded = {"x-forwarded-host": origin.partition("://")[2], "x-forwarded-proto": "https"}
    answer = ask(
        PUBLIC, "POST", "/audit", headers={"host": host, "origin": origin, **forwarded, **UNREADABLE}
    )
    assert (answer.status_code, is_let_in(answer)) == (status, False)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("HTTPS://Audit.Example.org:443/Desk", "https://audit.example.org/Desk/"),
        ("http://office:443", "http://office:443/"),
        ("http://[2001:DB8:0::1]:80/a/b/", "http://[2001:db8::1]/a/b/"),
    ],
)
def test_an_address_is_read_as_a_browser_writes_it(typed, meant):
    assert str(read_public_url(typed)) == meant


@pytest.mark.parametrize(
    "url",
    [
        "",
        "office",
        "ftp://office",
        "https://",
        "https://*.example.org",
        "https://me:word@office",
        "http://[:]",
    ]
    + [
        f"https://office{rest}"
        for rest in (":0", ":70000", ":x", "/?lang=el", "/#a", "/a/../b", "//a", "/a b")
    ],
)
def test_a_bad_address_is_a_clear_error(url):
    done = run("serve", "--port", "0", "--public-url", url)
    assert (done.exit_code, f"`{url}` cannot be the public address" in done.stderr) == (2, True)


def test_only_a_file_that_is_named_can_give_the_address(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "irriaudit.toml").write_text('lang = "en"\npublic-url = "office"\n')
    unnamed, named = run("serve"), run("serve", "--config", "irriaudit.toml")
    assert (unnamed.exit_code, named.exit_code) == (2, 2)
    assert "--config" in unnamed.stderr
    assert "irriaudit.toml:2: `office` cannot be the public address" in named.stderr


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def behind_nginx(folder, port, upstream, more=""):
    """Run the guide's lines with other ports and another folder, and yield a client that is logged in."""
    lines = re.search(r"```nginx\n(.*?)```", GUIDE, re.DOTALL)[1].replace("/etc/nginx", str(folder))
    lines = lines.replace("listen 443", f"listen 127.0.0.1:{port}").replace(":8000", f":{upstream}")
    temporary = "".join(
        f"{each}_temp_path {each};" for each in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\n"
        f"http {{ access_log off; {temporary} {more}\n{lines} }}"
    )
    (folder / "irriaudit.users").write_text("reviewer:{PLAIN}secret\n")
    certificate = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=office"
        " -addext subjectAltName=IP:127.0.0.1 -keyout irriaudit.key -out irriaudit.crt"
    )
    subprocess.run(certificate.split(), cwd=folder, capture_output=True, check=True)
    client = httpx.Client(
        base_url=f"https://127.0.0.1:{port}/irriaudit/",
        auth=("reviewer", "secret"),
        headers={"host": f"audit.example.org:{port}", "origin": f"https://audit.example.org:{port}"},
        verify=ssl.create_default_context(cafile=folder / "irriaudit.crt"),
        trust_env=False,
        timeout=60,
    )
    with running([NGINX, "-p", folder, "-c", "nginx.conf"]) as nginx, client:
        # It writes this file once it listens.
        while not (folder / "nginx.pid").exists():
            assert nginx.poll() is None
            time.sleep(0.02)
        yield client


@needs_nginx
def test_the_guides_lines_serve_the_page_through_nginx(tmp_path_factory):
    port, typed = free_port(), re.search(r"```sh\nirriaudit (.*)", GUIDE)[1]
    command = [sys.executable, "-m", "auditor", *typed.replace(".org", f".org:{port}").split(), "--port", "0"]
    with running(command, cwd=ROOT, stderr=subprocess.PIPE, encoding="utf-8") as server:
        upstream = re.search(r"127\.0\.0\.1:(\d+)", server.stderr.readline())[1]
        assert f"https://audit.example.org:{port}/irriaudit/" in server.stderr.readline()
        for more in ("proxy_set_header Host $host;", "proxy_set_header Host $http_host;", ""):
            with behind_nginx(tmp_path_factory.mktemp("nginx"), port, upstream, more) as client:
                assert (client.get("", auth=None).status_code, client.get("").status_code) == (401, 200)
                assert is_let_in(client.post("audit", headers=UNREADABLE))
                assert (
                    client.post("audit", headers={"origin": "https://other.example.org"}).status_code == 403
                )
                if more:
                    assert client.get("", headers={"host": "other.example.org"}).status_code == 400
                    continue
                design = ("files", ("a.yaml", (REVIEW / "revision-a.yaml").read_bytes()))
                nearly_too_much = ("files", ("photograph.jpg", bytes(20 * 2**20 - 10_000)))
                answer = client.post("letter-docx", files=[design, nearly_too_much])
    assert answer.headers["content-type"].endswith("wordprocessingml.document")
    assert docx.Document(io.BytesIO(answer.content)).paragraphs[0].text == "Letter of remarks"


@needs_nginx
def test_the_guides_lines_pass_progress_on_at_once_and_wait_for_a_long_audit(tmp_path):
    seen = threading.Event()

    class Progress(BaseHTTPRequestHandler):
        def do_GET(self):
            self.wfile.write(b"HTTP/1.0 200 OK\r\n\r\nbegun\n")
            self.wfile.write(b"done\n" if seen.wait(10) else b"held back\n")

    with HTTPServer(("127.0.0.1", 0), Progress) as upstream:
        threading.Thread(target=upstream.handle_request, daemon=True).start()
        # The guide's own timeout must count in place of this one.
        impatient = "proxy_read_timeout 50ms;"
        with (
            behind_nginx(tmp_path, free_port(), upstream.server_port, impatient) as client,
            client.stream("GET", "") as answer,
        ):
            lines = answer.iter_lines()
            assert next(lines) == "begun"
            time.sleep(0.2)
            seen.set()
            assert [*lines] == ["done"]
