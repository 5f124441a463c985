"""Recognises a lack of memory, and ends with exit code 4 a process that can no longer speak for itself.

Python and some libraries exit with 1 when they crash, and 1 means that a design is not compliant. This module
must work when nothing else can be imported, so it holds its own few words, and prints both languages.
"""

import errno
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NoReturn

_CRASHED, _INTERRUPTED = 4, 130
_NO_MEMORY = (
    "irriaudit ran out of memory, and did not finish.\n"
    "Το irriaudit δεν ολοκλήρωσε, γιατί εξαντλήθηκε η μνήμη.\n"
).encode()
_DIED = (
    "irriaudit stopped suddenly, most likely because it ran out of memory.\n"
    "Το irriaudit σταμάτησε απότομα, πιθανότατα γιατί εξαντλήθηκε η μνήμη.\n"
).encode()
_BUG = "irriaudit crashed: {0}\nΤο irriaudit διακόπηκε από σφάλμα: {0}\n"
_SIGNS_OF_NO_MEMORY = (
    "failed to map segment",
    "cannot map zero-fill pages",
    "cannot allocate memory",
    "can't start new thread",
)


def is_out_of_memory(error: BaseException | None) -> bool:
    """A library that cannot be loaded, or a thread that cannot start, says so only in its message."""
    while error is not None:
        if isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM):
            return True
        if isinstance(error, ImportError | OSError | RuntimeError) and any(
            sign in str(error).lower() for sign in _SIGNS_OF_NO_MEMORY
        ):
            return True
        error = error.__cause__ if error.__cause__ is not error else None
    return False


def release_memory(error: BaseException) -> None:
    """A traceback keeps alive all that the failed work was holding, and the message needs some room."""
    error.__traceback__ = error.__context__ = error.__cause__ = None


def run_guarded(command: Callable[[], object]) -> NoReturn:
    """Run a whole process's work, and exit."""
    if _is_memory_limited():
        # Each thread of OpenBLAS reserves much memory, and it interrupts the process if one cannot start.
        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        _run_watched(command)
    sys.exit(_exit_code(command))


def _is_memory_limited() -> bool:
    if sys.platform == "win32":
        return False
    try:
        import resource
    except (ImportError, MemoryError):
        return True
    limits = (resource.RLIMIT_AS, resource.RLIMIT_DATA)
    return any(resource.getrlimit(limit)[0] != resource.RLIM_INFINITY for limit in limits)


def _exit_code(command: Callable[[], object]) -> int:
    try:
        command()
    except SystemExit as ending:
        return ending.code if isinstance(ending.code, int) else 0 if ending.code is None else _CRASHED
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BaseException as error:  # a panic in a library written in Rust is no `Exception`
        if os.environ.get("IRRIAUDIT_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        _tell(error)
        return _CRASHED
    return 0


def _tell(error: BaseException | None) -> None:
    message = _NO_MEMORY
    with suppress(MemoryError):
        if not is_out_of_memory(error):
            message = _BUG.format(repr(error)).encode(errors="replace")
    with suppress(OSError):
        os.write(2, message)


def _run_watched(command: Callable[[], object]) -> NoReturn:
    """Run it in a child process, which sends back its exit code if it lives to the end.

    When they are refused memory, OpenBLAS exits with 1 and other libraries abort. No handler sees that.
    """
    reader, writer = os.pipe()
    if not (child := os.fork()):
        _stop_on_unseen_errors(writer)
        code = _exit_code(command)
        os.write(writer, bytes([code]))
        sys.exit(code)
    stops = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
    for stop in stops:
        signal.signal(stop, lambda number, _: os.kill(child, number))
    ending = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if -ending in stops:
        sys.exit(128 - ending)
    os.set_blocking(reader, False)
    try:
        sys.exit(os.read(reader, 1)[0])
    except BlockingIOError:
        os.write(2, _DIED)
        sys.exit(_CRASHED)


def _stop_on_unseen_errors(writer: int) -> None:
    """Python only prints an error in a thread or a callback, and might then wait for ever on its work."""

    def stop(error: BaseException | None) -> NoReturn:
        try:
            _tell(error)
            os.write(writer, bytes([_CRASHED]))
            if multiprocessing := sys.modules.get("multiprocessing"):
                for worker in multiprocessing.active_children():
                    worker.kill()
        finally:
            os._exit(_CRASHED)

    threading.excepthook = lambda raised: stop(raised.exc_value)
    sys.unraisablehook = lambda raised: (
        stop(raised.exc_value) if is_out_of_memory(raised.exc_value) else sys.__unraisablehook__(raised)
    )
