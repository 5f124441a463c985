"""Opens the socket, and serves the page on it."""

import ipaddress
import socket

import uvicorn

from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.reading.common.errors import refusal
from auditor.server.app import Limits, Site


def listen(job: Job, host: str, port: int, max_mb: int, timeout: int) -> None:
    job.require_scoped_waivers()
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
    url = f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/"
    tell([job.words("serve.listening", url=url), *([] if local else [job.words("serve.exposed")])])
    uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])
