"""`irriaudit init`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.console import clear_errors
from auditor.engine.pack import load_pack
from auditor.engine.verdict import Exit
from auditor.jobs.saving import refuse_overwriting, save
from auditor.jobs.starters import StarterKind
from auditor.reading.common.errors import refusal
from auditor.reading.design import read_design
from reports.wording import Wording


def init(
    path: Annotated[
        Path,
        typer.Argument(
            metavar="[FILE]", help="Where to write it; by default design.yaml.", show_default=False
        ),
    ] = Path(),
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Write a workbook, design.xlsx, to fill in.")
    ] = False,
    source: Annotated[
        Path | None,
        typer.Option(
            "--from", metavar="FILE", help="A model or an incomplete design, to ask for what it lacks."
        ),
    ] = None,
    force: options.Force = False,
    kind: Annotated[
        StarterKind | None,
        typer.Option("--kind", help="The starter: a district, which is the default, a drip farm or a reel."),
    ] = None,
    pack: options.PackFile = None,
) -> None:
    """Write a commented starter design that passes, or one that asks for what another lacks."""
    from auditor.jobs.forms import asking, starter

    with clear_errors():
        if path.is_dir():
            path /= "design.xlsx" if workbook else "design.yaml"
        if workbook and path.suffix.lower() != ".xlsx":
            raise refusal(None, "fault.wrong-kind-of-file", name=str(path), suffixes=(".xlsx",))
        if source and kind:
            raise refusal(None, "fault.either", one="--from", other="--kind")
        if source:
            design, root = read_design(source)
            refuse_overwriting(path, design.provenance.files, force=force)
            content = asking(design, root, path, load_pack(pack))
        else:
            refuse_overwriting(path, (), force=force)
            content = starter(path, kind or StarterKind.DISTRICT)
        if not save(path, content, Wording("en")):
            raise typer.Exit(Exit.CRASHED)
