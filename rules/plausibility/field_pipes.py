"""The mains and laterals of fields, as subjects."""

from collections.abc import Iterator
from typing import Any

from auditor import (
    Context,
    Part,
)


def field_pipes(ctx: Context) -> Iterator[Part[Any]]:
    for field in ctx.design.fields:
        for name in ("main", "lateral"):
            yield Part(
                f"{field.id}/{name}",
                "field",
                getattr(field, name),
                ("fields", field.id, name),
                ("field", field.id),
                None,
            )
