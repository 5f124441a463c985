"""`irriaudit serve`."""

from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.config import configured
from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.reading.common.errors import refusal


def serve(
    command: typer.Context,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
    max_mb: Annotated[int, typer.Option(min=1, help="The largest upload.")] = 20,
    timeout: Annotated[int, typer.Option(min=1, help="Seconds for an upload, and for its audit.")] = 120,
    lang: options.Lang = "en",
    pack: options.PackFile = None,
    plugin: options.Plugins = None,
    agency: options.Agency = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    strict: options.Strict = False,
    config: options.Config = None,
    no_config: options.NoConfig = False,
) -> None:
    """Serve a page on which designs can be dropped and audited."""
    import gc
    import ipaddress
    import socket

    import uvicorn

    from auditor.server.app import Limits, Site

    with configured(command, lang, config, no_config=no_config) as settings:
        job = Job(settings)
        job.require_scoped_waivers()
        try:
            listener = socket.create_server(
                (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
            )
        except OSError as error:
            raise refusal(
                None, "fault.cannot-listen", address=f"{host}:{port}", reason=error.strerror
            ) from None
        address, port = listener.getsockname()[:2]
        local = ipaddress.ip_address(address).is_loopback
        # On loopback, another name for the server can only be a web page's trick to reach it.
        hosts = ["localhost", host, address, f"[{address}]"] if local else ["*"]
        app = Site(settings, job.reports.style, Limits(max_mb, timeout)).app(hosts)
        url = f"http://[{address}]:{port}/" if ":" in address else f"http://{address}:{port}/"
        tell([job.words("serve.listening", url=url), *([] if local else [job.words("serve.exposed")])])
        gc.set_threshold(700)  # as usual: this process lives long, and audits nothing itself
        uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])
