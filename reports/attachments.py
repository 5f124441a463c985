"""The files that travel inside a report."""

from collections.abc import Iterable
from pathlib import PureWindowsPath
from typing import NamedTuple

from reports.plain import visible
from reports.schedules import Table, as_csv
from reports.wording import Wording
from schemas.result import Result


class Attachment(NamedTuple):
    name: str
    description: str
    content: bytes


def attachments(
    result: Result, tables: Iterable[Table], words: Wording, result_json: bytes | None
) -> list[Attachment]:
    """The inputs are the very bytes that were audited, not read again."""
    review = result.review and result.review.file
    found = [
        Attachment(
            visible(PureWindowsPath(file.path).name),
            words("record.attached" if file == review else "attached.input"),
            file.content,
        )
        for file in result.inputs
        if file.content
    ]
    found += [Attachment("result.json", words("attached.result"), result_json)] if result_json else []
    found += [
        Attachment(
            table.file, words.get(f"attached.{table.file}", words("attached.table")), as_csv(table, words)
        )
        for table in tables
        if table.rows
    ]
    names: set[str] = set()
    for index, attachment in enumerate(found):
        if attachment.name in names:
            found[index] = attachment._replace(name=f"{index + 1}-{attachment.name}")
        names.add(found[index].name)
    return found
