"""Audits many designs, on all cores."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
from itertools import filterfalse
from pathlib import Path

from auditor.jobs.job import Done, Job, Task
from auditor.jobs.messages import progress_bar, tell
from auditor.reading.common.errors import refusal
from auditor.reading.common.suffixes import DESIGN_KINDS
from auditor.reading.discovery import candidates
from schemas.provenance import Place
from schemas.settings import Settings


def tasks_for(paths: Sequence[Path], exclude: Sequence[str]) -> list[Task]:
    tasks: list[Task] = []
    for path in paths:
        if not path.is_dir():
            tasks.append(Task(path, path.stem))
            continue
        names: set[str] = set()
        for file in sorted(filterfalse(_is_our_output, candidates(path, exclude)), key=_kind):
            within = file.relative_to(path)
            name = next(str(each) for each in (within.with_suffix(""), within) if str(each) not in names)
            names.add(name)
            tasks.append(Task(file, name, found=True))
    return tasks


def _is_our_output(path: Path) -> bool:
    """As in `irriaudit check . --format json > result.json`, where the file is still empty."""
    try:
        return os.path.samestat(path.stat(), os.fstat(1))
    except OSError:
        return False


def _kind(path: Path) -> int:
    return next(number for number, suffixes in enumerate(DESIGN_KINDS) if path.suffix.lower() in suffixes)


def run_all(job: Job, paths: Sequence[Path], tasks: Sequence[Task]) -> list[Done]:
    """In the order of the tasks. A workbook or model that a design refers to is not audited by itself."""
    results: dict[int, Done | None] = {}
    read: set[Path] = set()
    with progress_bar(job.words("progress.designs")) as advance:
        for kind in range(len(DESIGN_KINDS)):
            due = {
                at: task for at, task in enumerate(tasks) if kind == (_kind(task.path) if task.found else 0)
            }
            for at, done in _run(
                job,
                {at: task for at, task in due.items() if not (task.found and task.path.resolve() in read)},
            ):
                results[at] = done
                read.update(Path(file).resolve() for file in (done.files if done else ()))
                advance(len(results), len(tasks))
    tell(job.words("text.skipped", file=str(tasks[at].path)) for at in sorted(results) if not results[at])
    finished = [done for _, done in sorted(results.items()) if done]
    for folder in filter(Path.is_dir, paths):
        if not any(Path(done.audited.file).is_relative_to(folder) for done in finished):
            faults = refusal(Place(str(folder), 1), "fault.no-designs").faults
            finished.append(job.failed(Task(folder, folder.name), faults))
    return finished


def _run(job: Job, tasks: dict[int, Task]) -> Iterator[tuple[int, Done | None]]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = min(job.settings.jobs or min(cores, 60), len(tasks))
    if workers <= 1:
        yield from ((at, job.run(task)) for at, task in tasks.items())
        return
    lost: dict[int, Task] = {}
    yield from _in_processes(job, tasks, workers, lost.__setitem__)
    # A process that dies takes the whole pool with it. Alone, only the design at fault is lost.
    for at, task in lost.items():
        alone = dict(_in_processes(job, {at: task}, 1, lambda *_: None))
        yield at, alone[at] if alone else job.crashed(task, job.words("error.process-died"))


def _in_processes(
    job: Job, tasks: dict[int, Task], workers: int, on_lost: Callable[[int, Task], None]
) -> Iterator[tuple[int, Done | None]]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed

    with _safe_path(), ExitStack() as stack:
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
        stack.callback(pool.shutdown, cancel_futures=True)
        futures = {}
        for at, task in tasks.items():
            try:
                futures[pool.submit(_work, job.settings, job.several, job.colour, task)] = at
            except BrokenExecutor:
                on_lost(at, task)
        for future in as_completed(futures):
            try:
                yield futures[future], future.result()
            except BrokenExecutor:
                on_lost(futures[future], tasks[futures[future]])


@contextmanager
def _safe_path() -> Iterator[None]:
    """Python would let a worker import a signal.py that a submission left in the working folder."""
    before = os.environ.get("PYTHONSAFEPATH")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        del os.environ["PYTHONSAFEPATH"]
        os.environ.update({} if before is None else {"PYTHONSAFEPATH": before})


@cache
def _job(settings: Settings, several: bool, colour: bool) -> Job:
    return Job(settings, several=several, colour=colour)


def _work(settings: Settings, several: bool, colour: bool, task: Task) -> Done | None:
    return _job(settings, several, colour).run(task)
