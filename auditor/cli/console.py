"""Standard output, and how a command ends on an error."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import typer

from auditor.crashes import is_out_of_memory, release_memory
from auditor.engine.plugins import PluginError, describe
from auditor.engine.verdict import Exit
from auditor.jobs.messages import tell
from auditor.jobs.saving import is_disk_full
from auditor.reading.common.errors import InputError
from reports.wording import Wording
from schemas.text import Language


def tell_faults(error: InputError, words: Wording) -> None:
    tell(map(words.fault, error.faults))


def show(text: str) -> None:
    """Write to standard output. A reader that has gone, such as `head`, must not change the exit code."""
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


@contextmanager
def clear_errors(language: Language = "en") -> Iterator[None]:
    """Ends a command with a message and the right exit code, never a traceback."""
    try:
        yield
    except (typer.Exit, typer.Abort):
        raise
    except InputError as error:
        tell_faults(error, Wording(language))
        raise typer.Exit(Exit.UNUSABLE_INPUT) from None
    except PluginError as error:
        tell([Wording(language).text(error.cause)])
        raise typer.Exit(Exit.CRASHED) from None
    except Exception as error:
        if os.environ.get("IRRIAUDIT_TRACEBACK"):
            raise
        if is_out_of_memory(error):
            release_memory(error)
            tell([Wording(language)("error.out-of-memory")])
            raise typer.Exit(Exit.CRASHED) from None
        key = "error.disk-full" if is_disk_full(error) else "error.internal"
        tell([Wording(language)(key, reason=describe(error))])
        if is_disk_full(error):
            # Python would try to write what is left on its way out, and change the exit code.
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(Exit.CRASHED) from None
