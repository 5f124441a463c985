"""`irriaudit serve`."""

from importlib.metadata import entry_points
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.config import configured
from auditor.jobs.job import Job


def serve(
    command: typer.Context,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
    public_url: Annotated[
        str | None, typer.Option(metavar="URL", help="The address that people type, behind a proxy.")
    ] = None,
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
    with configured(command, lang, config, no_config=no_config) as settings:
        job = Job(settings)
        # The server is a front end of its own, which pyproject.toml names.
        entry_points(group="irriaudit.front_ends")["page"].load()(job, host, port, max_mb, timeout)
