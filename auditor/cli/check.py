"""`irriaudit check`."""

import gc
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.config import configured
from auditor.cli.console import show, wants_colour
from auditor.engine.verdict import worst_exit
from auditor.jobs.batch import run_all, tasks_for
from auditor.jobs.job import Done, Job
from auditor.jobs.messages import tell
from auditor.version import VERSION
from reports.overview import overview
from schemas.digest import Digest
from schemas.settings import Format, Settings


def check(
    command: typer.Context,
    designs: Annotated[
        list[Path],
        typer.Argument(metavar="DESIGN...", help="YAML, JSON, workbooks, EPANET models or folders."),
    ],
    format: Annotated[Format, typer.Option(help="For standard output.")] = "text",
    pdf: options.Pdf = None,
    html: options.Html = None,
    lang: options.Lang = "en",
    select: options.Select = None,
    ignore: options.Ignore = None,
    pack: options.PackFile = None,
    plugin: options.Plugins = None,
    waivers: options.WaiverFile = None,
    baseline: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A saved result. Only what is new or worse fails.")
    ] = None,
    exclude: Annotated[
        list[str] | None, typer.Option(metavar="PATTERN", help="In a folder, pass over these files.")
    ] = None,
    jobs: Annotated[int | None, typer.Option(min=1, max=60, metavar="N", help="Designs at a time.")] = None,
    agency: options.Agency = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    strict: options.Strict = False,
    allow_incomplete: options.AllowIncomplete = False,
    verbose: options.Verbose = False,
    config: options.Config = None,
    no_config: options.NoConfig = False,
    letter: options.Letter = None,
    map: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the findings as .gpkg, .geojson, .kml or .dxf.")
    ] = None,
    review: options.ReviewFile = None,
) -> None:
    """Audit designs.

    Exit codes: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete, 4 a rule or report crashed.
    """
    with configured(command, lang, config, no_config=no_config) as settings:
        raise typer.Exit(check_designs(designs, settings))


def check_designs(paths: Sequence[Path], settings: Settings) -> int:
    tasks = tasks_for(paths, settings.exclude)
    several = len(paths) > 1 or any(path.is_dir() for path in paths)
    job = Job(settings, several=several, colour=wants_colour())
    job.reports.refuse_clashes({task.path: task.name for task in tasks})
    if several:
        job.require_scoped_waivers()
    else:
        # At Python's usual 700, collecting takes a fifth of a large audit. Several designs keep that pace,
        # so that what one leaves behind is freed before it piles up.
        gc.set_threshold(50_000)
    finished = run_all(job, paths, tasks)
    show(_output(job, finished))
    tell(message for done in finished for message in done.messages)
    audits = [done.audited for done in finished]
    if job.waivers and all(isinstance(each, Digest) for each in audits):
        met = {place for done in finished for place in done.waivers}
        strays = ((waiver, place) for waiver, place in job.waivers.entries if place not in met)
        tell(job.words("waiver.stray", place=place, design=waiver.design) for waiver, place in strays)
    if settings.format == "text":
        show("\n" + overview(audits, job.words) if several else "")
    elif several or settings.format != "json":
        tell(overview(audits, job.words).splitlines())
    return worst_exit(done.code for done in finished)


def _output(job: Job, finished: Sequence[Done]) -> str:
    audits = [done.audited for done in finished]
    match job.settings.format:
        case "text":
            return "\n".join(done.text for done in finished if done.text)
        case "json" if len(finished) > 1:
            return "[" + ",\n".join(done.json.rstrip() for done in finished) + "]\n"
        case "json":
            return finished[0].json if isinstance(audits[0], Digest) else ""
        case "sarif":
            from reports.ci.sarif import render_sarif

            return render_sarif(audits, job.words, VERSION)
        case "junit":
            from reports.ci.junit import render_junit

            return render_junit(audits, job.words)
        case "github":
            from reports.ci.github import render_github

            return render_github(audits, job.words)
