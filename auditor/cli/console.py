"""What the commands share: options, messages to standard error, and safe writing."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import typer

from auditor.plugins import PluginError, describe
from auditor.reading.common.errors import InputError, refusal
from auditor.verdict import Exit
from reports.plain import inert_line
from reports.wording import Wording
from schemas.provenance import InputFile
from schemas.text import Language

_PATIENCE_S = 0.3


def tell(lines: Iterable[str]) -> None:
    sys.stderr.write("".join(inert_line(line) + "\n" for line in lines))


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
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function of the work done and its total. The bar shows in a terminal, once work drags on."""
    started, bar = time.monotonic(), None

    def advance(done: int, total: int) -> None:
        nonlocal bar
        if bar is None and done < total and time.monotonic() - started > _PATIENCE_S and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress

            bar = Progress(console=Console(file=sys.stderr), transient=True, redirect_stdout=False)
            bar.add_task(title)
            bar.start()
        if bar is not None:
            bar.update(bar.task_ids[0], completed=done, total=total)

    try:
        yield advance
    finally:
        if bar is not None:
            bar.stop()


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
        tell([Wording(language)("error.internal", reason=describe(error))])
        raise typer.Exit(Exit.CRASHED) from None


def refuse_overwriting(target: Path, inputs: Iterable[InputFile], *, force: bool = True) -> None:
    """An input is never written over, and without `force` no other file is."""
    if target.exists() and any(Path(file.path).exists() and target.samefile(file.path) for file in inputs):
        raise refusal(None, "fault.would-overwrite-input", file=str(target))
    if target.exists() and not force:
        raise refusal(None, "fault.exists", file=str(target))


def save(path: Path, content: bytes, words: Wording, tell: Callable[[Iterable[str]], None] = tell) -> bool:
    """Write a file whole or not at all, so that a failure leaves the old one as it was."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            path.write_bytes(content)  # a device or a pipe, which must not be replaced
            return True
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}.part")
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(content)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        tell([words("error.write", file=str(path), reason=getattr(error, "strerror", str(error)))])
        return False
    tell([words("text.wrote", file=str(path))])
    return True
