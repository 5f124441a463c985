"""Messages and progress, on standard error."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from reports.plain import inert_line

_PATIENCE_S, _LONG_JOB_S = 0.3, 1.0


def tell(lines: Iterable[str]) -> None:
    sys.stderr.write("".join(inert_line(line) + "\n" for line in lines))


def stage_lines() -> Callable[[str], None]:
    """Return a function that tells the stage of a long job. A job that is soon done tells none."""
    started = time.monotonic()
    return lambda line: tell([line]) if time.monotonic() - started > _LONG_JOB_S else None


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
