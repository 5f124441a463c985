"""Design data as the bytes of a file."""

from pathlib import Path
from typing import Any

from auditor.reading.common.errors import refusal

YAML = (".yaml", ".yml")
DESIGN_SUFFIXES = (*YAML, ".json", ".xlsx")


def design_file(data: dict[str, Any], target: Path) -> bytes:
    """In the format that the target's name asks for."""
    from auditor.writing.text_formats import as_json, as_yaml

    suffix = target.suffix.lower()
    if suffix not in DESIGN_SUFFIXES:
        raise refusal(None, "fault.wrong-kind-of-file", name=str(target), suffixes=DESIGN_SUFFIXES)
    if suffix == ".xlsx":
        from auditor.writing.workbook import as_workbook

        return as_workbook(data)
    return (as_json if suffix == ".json" else as_yaml)(data).encode()
