"""Writing files so that nothing is lost."""

import contextlib
import errno
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from auditor.jobs.messages import tell
from auditor.reading.common.errors import refusal
from reports.wording import Wording
from schemas.provenance import InputFile


def is_disk_full(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)


def refuse_overwriting(target: Path, inputs: Iterable[InputFile], *, force: bool = True) -> None:
    """An input is never written over, and without `force` no other file is."""
    if target.exists() and any(Path(file.path).exists() and target.samefile(file.path) for file in inputs):
        raise refusal(None, "fault.would-overwrite-input", file=str(target))
    if target.exists() and not force:
        raise refusal(None, "fault.exists", file=str(target))


def save(path: Path, content: bytes, words: Wording, tell: Callable[[Iterable[str]], None] = tell) -> bool:
    """Write a file whole or not at all, so that a failure leaves the old one as it was."""
    return save_all({path: content}, words, tell)


def save_all(
    files: Mapping[Path, bytes], words: Wording, tell: Callable[[Iterable[str]], None] = tell
) -> bool:
    """No file takes its place until all of them are on the disk."""
    partials: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            if path.is_dir():
                raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
            if path.exists() and not path.is_file():
                path.write_bytes(content)  # a device or a pipe, which must not be replaced
                continue
            target = path.resolve()
            target.parent.mkdir(parents=True, exist_ok=True)
            partials[path] = target.with_name(f".{target.name}.{os.getpid()}.part")
            partials[path].write_bytes(content)
        for path, partial in partials.items():
            partial.replace(path.resolve())
    except (OSError, ValueError) as error:
        tell([words("error.write", file=str(path), reason=getattr(error, "strerror", str(error)))])
        return False
    finally:
        for partial in partials.values():
            with contextlib.suppress(OSError):
                partial.unlink()
    tell([words("text.wrote", file=str(path)) for path in partials])
    return True
