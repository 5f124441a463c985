"""`irriaudit fix`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.check import check_designs
from auditor.cli.config import configured
from auditor.cli.console import show
from auditor.engine.verdict import Exit
from auditor.jobs.job import Job
from auditor.jobs.messages import tell
from auditor.jobs.saving import save_all
from auditor.reading.common.errors import refusal
from auditor.reading.design import read_design
from reports.plain import inert_line
from schemas.settings import Format


def fix(
    command: typer.Context,
    source: Annotated[Path, typer.Argument(metavar="DESIGN", help="The design to repair.")],
    target: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="NEW", help=".yaml, .json or .xlsx; for a model also .inp"),
    ],
    force: options.Force = False,
    format: Annotated[Format, typer.Option(help="For the audit of NEW.")] = "text",
    pdf: options.Pdf = None,
    html: options.Html = None,
    lang: options.Lang = "en",
    pack: options.PackFile = None,
    plugin: options.Plugins = None,
    waivers: options.WaiverFile = None,
    strict: options.Strict = False,
    allow_incomplete: options.AllowIncomplete = False,
    config: options.Config = None,
    no_config: options.NoConfig = False,
) -> None:
    """Write the design with its failures mended as a new file, and audit that.

    It corrects a basis that flatters the design, and then changes sizes, classes, protection, air valves,
    anchors, test pressures and spacings. The exit code is the audit's.

    If NEW is the same kind of file as DESIGN, only the mended lines or cells differ. A table or a model that
    changes is written beside NEW, as NEW-pipes.csv for pipes.csv. Whatever cannot be kept is named.
    """
    from auditor.jobs.repair import repaired
    from auditor.writing.mended import target_suffixes

    with configured(command, lang, config, no_config=no_config) as settings:
        job, (design, root) = Job(settings), read_design(source)
        if target.suffix.lower() not in (suffixes := target_suffixes(design)):
            raise refusal(None, "fault.wrong-kind-of-file", name=str(target), suffixes=suffixes)
        job.refuse_as_new_design(target, design, force=force)
        mended = repaired(job, design, root, target)
        files, lines = mended.files, mended.lines
        for path in files:
            job.refuse_as_new_design(path, design, force=force)
        if not save_all(files, job.words):
            raise typer.Exit(Exit.CRASHED)
        if settings.format == "text":
            show("".join(f"{inert_line(line)}\n" for line in [*lines, ""]))
        else:
            tell(lines)
        raise typer.Exit(check_designs([target], settings))
