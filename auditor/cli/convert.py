"""`irriaudit convert`."""

from pathlib import Path
from typing import Annotated

import typer

from auditor.authoring.context import Context
from auditor.cli import options
from auditor.cli.console import clear_errors, show
from auditor.engine.pack import load_pack
from auditor.engine.verdict import Exit
from auditor.jobs.maps import MAP_SUFFIXES, map_of_design
from auditor.jobs.messages import tell
from auditor.jobs.saving import refuse_overwriting, save
from auditor.reading.common.errors import refusal
from auditor.reading.design import read_design
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import NotApplicable, NotChecked
from auditor.writing.design_file import design_file
from reports.wording import Wording
from schemas.design import Design


def convert(
    source: Annotated[Path, typer.Argument(metavar="INPUT", help="A design, workbook or EPANET model.")],
    target: Annotated[
        Path | None,
        typer.Argument(metavar="[OUTPUT]", help=".yaml, .json, .xlsx, .inp, .gpkg, .geojson, .kml or .dxf"),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="The same as OUTPUT.")
    ] = None,
    force: options.Force = False,
    language: options.Lang = "en",
) -> None:
    """Turn a model or workbook into a design, or a design into a workbook, an EPANET model or layers.

    With no output named, YAML goes to standard output.
    """
    from auditor.writing.design_data import design_data

    with clear_errors(language):
        words, target = Wording(language), output or target
        design, root = read_design(source)
        tell(map(words.text, design.provenance.notes))
        if target is None:
            show(design_file(design_data(design, root), Path("design.yaml")).decode())
            return
        refuse_overwriting(target, design.provenance.files, force=force)
        if target.suffix.lower() == ".inp":
            content = _model(design)
        elif target.suffix.lower() in MAP_SUFFIXES:
            content = map_of_design(design, design_data(design, root), target)
            tell([words("warning.layers-only", file=str(target))])
        else:
            content = design_file(design_data(design, root), target)
        if not save(target, content, words):
            raise typer.Exit(Exit.CRASHED)


def _model(design: Design) -> bytes:
    from auditor.writing.model import DesignPoint, as_model

    pack = load_pack()
    try:
        study = Context(design, pack.constants, pack.limits).network
        points = {
            name: DesignPoint(size_of(pipe).bore_mm, study.flow(pipe), study.loss(pipe, study.flow(pipe)))
            for name, pipe in study.pipes.items()
        }
        draws = [*study.draws().values()]
        solutions = [each.solution for each in study.heads if each.solution] if study.network.pumps else []
        flows = {pump.id: [each.device_flows[pump.id] for each in solutions] for pump in study.network.pumps}
        return as_model(study.network, points, draws, study.setting.viscosity, flows).encode()
    except (NotChecked, NotApplicable) as gap:
        raise refusal(
            design.provenance.place_of("network", "network"), "fault.no-model", reason=gap.reason
        ) from None
