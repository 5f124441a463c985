"""The pipes of the works beyond a hydrant, as subjects."""

from collections.abc import Iterator
from typing import Any

from auditor import Context, Part, subjects

_PIPES = {"fields": ("main", "lateral"), "drip_blocks": ("main", "manifold"), "reels": ("main",)}


def field_pipes(ctx: Context) -> Iterator[Part[Any]]:
    for key, names in _PIPES.items():
        for works in subjects.parts_of_kind(key, ctx):
            for name in names:
                pipe = getattr(works.record, name)
                yield Part(f"{works.id}/{name}", works.kind, pipe, (*works.path, name), works.origin, None)
                for at, size in enumerate(getattr(pipe, "sizes", None) or ()):
                    path = (*works.path, name, "sizes", at)
                    yield Part(f"{works.id}/{name} {at + 1}", works.kind, size, path, works.origin, None)
