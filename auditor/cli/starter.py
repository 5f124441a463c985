"""`irriaudit init`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.cli import options
from auditor.cli.console import clear_errors
from auditor.cli.convert import design_file
from auditor.engine.verdict import Exit
from auditor.jobs.saving import refuse_overwriting, save
from auditor.reading.common.errors import refusal
from auditor.reading.design import read_design
from reports.wording import Wording

STARTER = Path(__file__).with_name("starter.yaml")


def init(
    path: Annotated[
        Path, typer.Argument(metavar="[FILE]", help="Where to write it; by default design.yaml.")
    ] = Path(),
    workbook: Annotated[
        bool, typer.Option("--workbook", help="Write a workbook, design.xlsx, to fill in.")
    ] = False,
    force: options.Force = False,
) -> None:
    """Write a commented starter design that passes."""
    from auditor.writing.design_data import design_data

    with clear_errors():
        if path.is_dir():
            path /= "design.xlsx" if workbook else "design.yaml"
        if workbook and path.suffix.lower() != ".xlsx":
            raise refusal(None, "fault.wrong-kind-of-file", name=str(path), suffixes=(".xlsx",))
        refuse_overwriting(path, (), force=force)
        as_typed = path.suffix.lower() in (".yaml", ".yml")
        content = STARTER.read_bytes() if as_typed else design_file(design_data(*read_design(STARTER)), path)
        if not save(path, content, Wording("en")):
            raise typer.Exit(Exit.CRASHED)
