"""The files that get a user started: the starter design, and one that asks for what another lacks."""

from pathlib import Path

from auditor.engine.pack import Pack
from auditor.engine.questions import questions
from auditor.jobs.starters import StarterKind
from auditor.reading.common.drawn import origin_of
from auditor.reading.common.records import Record
from auditor.reading.design import read_design
from auditor.writing.design_data import beside_its_model, design_data
from auditor.writing.design_file import YAML, design_file
from auditor.writing.drawing_form import beside_its_drawing, is_of_an_element
from auditor.writing.form import as_form
from auditor.writing.plain_data import put
from schemas.design import Design


def starter(target: Path, kind: StarterKind = StarterKind.DISTRICT) -> bytes:
    if target.suffix.lower() in YAML:
        return kind.path.read_bytes()
    return design_file(design_data(*read_design(kind.path)), target)


def asking(design: Design, root: Record, target: Path, pack: Pack) -> bytes:
    """What the design says already, and a blank for each key that it lacks."""
    whole = design_data(design, root)
    asked = questions(whole, pack)
    data = whole
    if origin := origin_of(root):
        data = beside_its_drawing(whole, asked, root, origin, target.parent)
        asked = [path for path in asked if not is_of_an_element(path)]
    elif design.network and design.network.model:
        data = beside_its_model(whole, design, root, target.parent)
    # A drawing with no source gets an empty row for one, whose node only the designer knows.
    is_unfed = ("network", "sources") in asked
    for path in asked:
        if not (is_unfed and path[:2] == ("network", "sources")):
            put(data, path, None)
    if is_unfed:
        data["network"] = {"sources": [dict.fromkeys(("node", "head_m", "max_head_m"))], **data["network"]}
    if target.suffix.lower() == ".xlsx":
        from auditor.writing.workbook import as_workbook

        return as_workbook(data, every_key=False)
    return as_form(data).encode() if target.suffix.lower() in YAML else design_file(data, target)
