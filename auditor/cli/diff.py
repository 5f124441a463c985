"""`irriaudit diff`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from auditor.cli import options
from auditor.cli.config import configured
from auditor.cli.console import show
from auditor.engine.verdict import Exit
from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.reading.common.errors import refusal
from schemas.digest import Digest
from schemas.provenance import Place


def diff(
    command: typer.Context,
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A design, or a result saved as JSON.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The same.")],
    format: Annotated[Literal["text", "json"], typer.Option(help="For standard output.")] = "text",
    pdf: options.Pdf = None,
    html: options.Html = None,
    lang: options.Lang = "en",
    select: options.Select = None,
    ignore: options.Ignore = None,
    pack: options.PackFile = None,
    plugin: options.Plugins = None,
    waivers: options.WaiverFile = None,
    agency: options.Agency = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    strict: options.Strict = False,
    allow_incomplete: options.AllowIncomplete = False,
    verbose: options.Verbose = False,
    config: options.Config = None,
    no_config: options.NoConfig = False,
    review: options.ReviewFile = None,
) -> None:
    """Show what was fixed, what is new or worse, and which inputs changed. Waivers and a review apply to NEW.

    Exit codes: 0 nothing is new or worse, 1 a failure is, 3 something is no longer checked. 0 is no verdict.
    """
    from auditor.engine.comparing import compare, regression_exit
    from reports.comparison import comparison_json, comparison_page, comparison_text

    with configured(command, lang, config, no_config=no_config) as settings:
        job = Job(settings)
        for path in (old, new):
            job.reports.refuse_clashes({path: new.stem})
        comparison = compare(_only(job, old, waive=False), _only(job, new, waive=True))
        words, messages = job.words, list[str]()
        show(
            comparison_json(comparison)
            if settings.format == "json"
            else comparison_text(comparison, words, verbose=settings.verbose)
        )
        written = job.reports.write(
            new.stem,
            lambda style, on_screen: comparison_page(
                comparison, words, style, job.pack.identity.notices, on_screen=on_screen
            ),
            messages,
        )
        tell(messages)
        code = regression_exit(comparison, allow_incomplete=settings.allow_incomplete)
        raise typer.Exit(code if written else Exit.CRASHED)


def _only(job: Job, path: Path, *, waive: bool) -> Digest:
    digests = job.digests(path, waive=waive)
    if len(digests) != 1:
        raise refusal(Place(str(path), 1), "fault.not-one-result", count=len(digests))
    return digests[0]._replace(strict=digests[0].strict or job.settings.strict)
