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
from auditor.reading.common.records import Record
from auditor.reading.design import read_design
from reports.wording import Wording
from schemas.design import Design

_YAML = (".yaml", ".yml")
STARTER = Path(__file__).with_name("starter.yaml")


def init(
    path: Annotated[
        Path, typer.Argument(metavar="[FILE]", help="Where to write it; by default design.yaml.")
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
) -> None:
    """Write a commented starter design that passes, or one that asks for what another lacks."""
    from auditor.writing.design_data import design_data

    with clear_errors():
        if path.is_dir():
            path /= "design.xlsx" if workbook else "design.yaml"
        if workbook and path.suffix.lower() != ".xlsx":
            raise refusal(None, "fault.wrong-kind-of-file", name=str(path), suffixes=(".xlsx",))
        design, root = read_design(source or STARTER)
        refuse_overwriting(path, design.provenance.files, force=force)
        if source:
            content = _asking(design, root, path)
        else:
            content = (
                STARTER.read_bytes()
                if path.suffix.lower() in _YAML
                else design_file(design_data(design, root), path)
            )
        if not save(path, content, Wording("en")):
            raise typer.Exit(Exit.CRASHED)


def _asking(design: Design, root: Record, target: Path) -> bytes:
    """What the design says already, and a blank for each key that it lacks."""
    from auditor.engine.pack import load_pack
    from auditor.engine.questions import questions
    from auditor.writing.design_data import beside_its_model, design_data
    from auditor.writing.form import as_form
    from auditor.writing.plain_data import put
    from auditor.writing.workbook import as_workbook

    whole = design_data(design, root)
    asked = questions(whole, load_pack())
    data = (
        beside_its_model(whole, design, root, target.parent)
        if design.network and design.network.model
        else whole
    )
    for path in asked:
        put(data, path, None)
    if target.suffix.lower() == ".xlsx":
        return as_workbook(data, every_key=False)
    return as_form(data).encode() if target.suffix.lower() in _YAML else design_file(data, target)
