"""Opens the socket, and serves the page on it."""

import ipaddress
import socket

import uvicorn

from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.jobs.public_url import read_public_url
from auditor.reading.common.errors import refusal
from auditor.server.app import Limits, Site
from auditor.server.proxy import BehindProxy


def listen(job: Job, host: str, port: int, max_mb: int, timeout: int) -> None:
    job.require_scoped_waivers()
    public = None if job.settings.public_url is None else read_public_url(job.settings.public_url)
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        raise refusal(None, "fault.cannot-listen", address=f"{host}:{port}", reason=error.strerror) from None
    address, port = listener.getsockname()[:2]
    local = ipaddress.ip_address(address).is_loopback
    # On loopback, another name for the server can only be a web page's trick to reach it.
    hosts = ["localhost", host, address, f"[{address}]"] if local else ["*"]
    app = Site(job.settings, job.reports.style, Limits(max_mb, timeout)).app(hosts)
    own_host = f"[{address}]:{port}" if ":" in address else f"{address}:{port}"
    tell([job.words("serve.listening", url=f"http://{own_host}/")])
    tell([job.words("serve.public", url=str(public))] if public else [])
    tell([] if local else [job.words("serve.exposed")])
    served = BehindProxy(app, public, own_host) if public else app
    config = uvicorn.Config(served, log_level="warning", server_header=False, proxy_headers=False)
    uvicorn.Server(config).run([listener])
