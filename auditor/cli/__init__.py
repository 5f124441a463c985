"""The `irriaudit` command."""

import io
import sys
from typing import Annotated

import typer

from auditor.cli import check, convert, diff, fix, optimise, reference, serve, starter
from auditor.hydraulics.transient.library import solver_in_use
from auditor.version import VERSION

app = typer.Typer(
    help="Audit pressurised irrigation designs.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    check.check,
    diff.diff,
    fix.fix,
    optimise.optimise,
    serve.serve,
    reference.rules,
    reference.explain,
    starter.init,
    convert.convert,
    reference.schema,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"irriaudit {VERSION}\nTransient solver: {solver_in_use()}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    # Windows gives redirected output a legacy code page, which has no § or Greek.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    app(prog_name="irriaudit")
