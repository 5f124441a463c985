"""Writes docs/rules.md from the rules, and docs/keys.md from the schemas."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from auditor import load_pack
from auditor.reading.checks.validation import models_in
from reports.reference import explain
from reports.wording import Wording
from schemas.design import Design

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = "<!-- Written by `make docs`. Change the source, not this page. -->"
_SET_BY_US = [
    f"network.{key}"
    for key in (
        "imported", "drawn", "drawing_crs", "cut_off", "doubts", "unused",
        "stand_ins", "periods", "run_fails_at_h",
        "pipes.axis_doubt_m", "pipes.beyond_terrain", "pipes.level_gap",
    )
]  # fmt: skip


def rules_page(name: str, other: str) -> Iterator[str]:
    """`other` is a link to the page of the other pack."""
    pack = load_pack(name)
    words, infos = Wording("en", pack.words), [bound.info for bound in pack.rules.values()]
    yield from (f"# The rules of {name}", "", GENERATED, "")
    yield f"These are the rules of `--pack {name}`. The other built-in pack is {other}."
    yield "[Methods](methods.md) names the sources, and gives the calculations. Level E is mandatory, and"
    yield "level W only warns. The levels are our choice."
    yield from ("", "| Rule | Level | Clause | Title |", "|---|---|---|---|")
    for info in infos:
        link = f"[`{info.id}`](#{info.id.replace('.', '')})"
        yield f"| {link} | {info.level} | {words.cite(info.clause)} | {words.title(info.id)} |"
    for info in infos:
        about = explain(info, words)
        yield from (
            "",
            f"## {info.id}",
            "",
            f"**{about.title}.** {about.requirement} {about.about}".rstrip(),
            "",
        )
        yield "- " + ". ".join(f"{label}: {value}" for label, value in about.facts) + "."
        yield from (f"- `{limit}`: {value}" for limit, value in about.limits)


def keys_page() -> Iterator[str]:
    yield from ("# Keys", "", GENERATED, "")
    yield "Every key of [the design file](design-file.md). Bold keys are required. Those that irriaudit sets"
    yield "appear in the files that `convert` writes; leave them as they are."
    waiting: list[tuple[str, type[BaseModel]]] = [("", Design)]
    seen: dict[type[BaseModel], str] = {}
    while waiting:
        path, model = waiting.pop(0)
        if model in seen:
            yield from ("", f"## {path}", "", f"The keys of `{seen[model]}`.")
            continue
        seen[model] = path
        yield from ("", f"## {path or 'Top level'}", "", "| Key | Meaning |", "|---|---|")
        children = []
        for name, field in sorted(model.model_fields.items(), key=lambda item: not item[1].is_required()):
            key, choices = field.alias or name, ", ".join(f"`{each}`" for each in _choices(field.annotation))
            shown = f"**`{key}`**" if field.is_required() else f"`{key}`"
            one_of = f" {'One of' if ',' in choices else 'The only value is'} {choices}." if choices else ""
            lead = "*Set by irriaudit.* " if f"{path}.{key}" in _SET_BY_US else ""
            yield f"| {shown} | {lead}{field.description}{one_of} |"
            children += [(f"{path}.{key}".lstrip("."), child) for child in models_in(field.annotation)]
        if path == "network":
            yield "| `profiles` | A [table](tables.md) of profile points, with a `pipe` column. |"
        waiting[:0] = children


def _choices(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [choice for argument in get_args(annotation) for choice in _choices(argument)]


def pages() -> dict[Path, str]:
    return {
        DOCS / name: "\n".join(lines) + "\n"
        for name, lines in (
            ("rules.md", rules_page("gr-1977", "[`practice`](practice-rules.md)")),
            ("practice-rules.md", rules_page("practice", "[`gr-1977`](rules.md), which is the default")),
            ("keys.md", keys_page()),
        )
    }


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8")
