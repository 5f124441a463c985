"""`irriaudit rules`, `explain` and `schema`."""

import textwrap
from typing import Annotated, Literal

import typer

from auditor.cli import options
from auditor.cli.console import clear_errors, show
from auditor.engine.audit import choose_rules
from auditor.engine.pack import load_pack
from auditor.writing.json_schema import design_schema
from reports import reference
from reports.json_result import dump
from reports.plain import inert_line
from reports.wording import Wording


def rules(
    output: Annotated[
        Literal["text", "json"], typer.Option("--format", help="For standard output.")
    ] = "text",
    language: options.Lang = "en",
    pack_file: options.PackFile = None,
    plugin: options.Plugins = None,
) -> None:
    """List the rules: id, level, clause and title."""
    with clear_errors(language):
        pack = load_pack(pack_file, plugins=plugin or ())
        words, infos = Wording(language, pack.words), [bound.info for bound in pack.rules.values()]
        if output == "json":
            show(dump([{**info._asdict(), "title": words.title(info.id)} for info in infos]))
            return
        rows = [(info.id, info.level, words.cite(info.clause), words.title(info.id)) for info in infos]
        ids, clauses = (max(len(row[column]) for row in rows) for column in (0, 2))
        for rule_id, level, clause, title in rows:
            show(inert_line(f"{rule_id:{ids}}  {level}  {clause:{clauses}}  {title}") + "\n")


def explain(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, or a pattern such as 'pipe.*'.")],
    language: options.Lang = "en",
    pack_file: options.PackFile = None,
    plugin: options.Plugins = None,
) -> None:
    """Say what a rule requires, with its clause and limits."""
    with clear_errors(language):
        pack = load_pack(pack_file, plugins=plugin or ())
        for rule_id in choose_rules(pack, [rule], ()):
            about = reference.explain(pack.rules[rule_id].info, Wording(language, pack.words))
            lines = [f"{rule_id}: {about.title}", ""]
            for paragraph in filter(None, (about.requirement, about.about)):
                lines += [*textwrap.wrap(paragraph, 96), ""]
            lines += [f"  {name}: {value}" for name, value in (*about.facts, *about.limits)]
            show("".join(inert_line(line) + "\n" for line in [*lines, ""]))


def schema() -> None:
    """Print the design file's JSON Schema, for editors."""
    show(dump(design_schema()))
