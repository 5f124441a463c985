"""Runs events through time_loop.c, one on each core at a time."""

import ctypes
import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait

import numpy as np

from auditor.hydraulics.transient.grid import Array, Grid
from auditor.hydraulics.transient.initial import Run, Setup, steps_in
from auditor.hydraulics.transient.model import Event

_WORK_OF_A_CALL = 50_000_000
"""In points times steps. It takes some hundredths of a second, and an interrupt waits for it."""
_BRANCH_POINTS = 50
"""The cost of a device, in points."""
_REPORT_EVERY_S = 0.1
_ROOM = 256
"""The steps for which the waves can slide before they must be moved back."""
_CACHE_LINE = 64
_FIGURES = 5

_BRANCH = np.dtype(
    [
        *((name, np.int64) for name in ("kind", "group", "start", "end")),
        *((name, float) for name in ("flow", "offset", "slope", "forward", "backward", "least", "most")),
        ("figures", float, _FIGURES),
        *(
            (name, float)
            for name in ("impedance", "air", "most_air", "new_share", "carried", "gauge", "gauge_before")
        ),
        *((name, np.int64) for name in ("swings", "is_open")),
    ]
)


def _fields(kind: type, *names: str) -> list[tuple[str, type]]:
    return [(name, kind) for name in names]


class _Loop(ctypes.Structure):
    """`Loop` in time_loop.c, field for field, as `_BRANCH` is its `Branch`."""

    _fields_ = (
        *_fields(ctypes.c_double, "step"),
        *_fields(ctypes.c_int64, "taken", "sweeps", "points", "room", "slid"),
        *_fields(ctypes.c_void_p, "minus", "plus", "friction_ahead", "friction_behind", "weights"),
        *_fields(ctypes.c_void_p, "vapour", "cavities", "highest", "lowest"),
        *_fields(ctypes.c_int64, "lines"),
        *_fields(ctypes.c_void_p, "end_points", "end_nodes", "admittances"),
        *_fields(ctypes.c_void_p, "end_friction", "end_heads", "end_waves"),
        *_fields(ctypes.c_int64, "nodes"),
        *_fields(ctypes.c_void_p, "heads", "impedances", "kept", "node_vapour", "node_cavities"),
        *_fields(ctypes.c_void_p, "node_highest", "node_lowest", "arriving", "drawn", "outflows"),
        *_fields(ctypes.c_void_p, "moved_in_sweep"),
        *_fields(ctypes.c_int64, "draws"),
        *_fields(ctypes.c_void_p, "draw_nodes", "draw_flows", "draw_closings"),
        *_fields(ctypes.c_int64, "branch_count", "vessels", "first_plain", "first_air_valve"),
        *_fields(ctypes.c_void_p, "branches"),
        *_fields(ctypes.c_int64, "watched_count"),
        *_fields(ctypes.c_void_p, "watched"),
    )


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_on_all_cores(
    library: ctypes.CDLL, pairs: Sequence[tuple[Event, Grid]], progress: Callable[[int, int], None]
) -> list[Run]:
    """The calling thread only waits, so it is free to report progress and to take an interrupt."""
    steps = [steps_in(event.duration, grid.step) for event, grid in pairs]
    taken, stop = [0] * len(pairs), threading.Event()

    def run(number: int) -> Run:
        simulation = _Simulation(library, Setup(*pairs[number]))
        while not stop.is_set() and simulation.advance():
            taken[number] = min(simulation.taken, steps[number])
        # An unstable run overflows, and is reported as that.
        with np.errstate(all="ignore"):
            return simulation.result()

    pool = ThreadPoolExecutor(usable_cores())
    try:
        # The longest go first, so that the cores finish together.
        order = sorted(range(len(pairs)), key=lambda number: -steps[number] * pairs[number][1].size)
        futures = {number: pool.submit(run, number) for number in order}
        waiting = {*futures.values()}
        if waiting:
            progress(0, sum(steps))
        while waiting:
            finished, waiting = wait(waiting, _REPORT_EVERY_S, FIRST_EXCEPTION)
            for future in finished:
                future.result()  # raises what the run raised
            progress(sum(taken), sum(steps))
        return [futures[number].result() for number in range(len(pairs))]
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


def _aligned(values: Array) -> Array:
    """Return a copy that begins at a cache line, where vector instructions read it fastest."""
    space = np.empty(values.nbytes + _CACHE_LINE, np.uint8)
    first = -space.ctypes.data % _CACHE_LINE
    copy = space[first : first + values.nbytes].view(values.dtype)
    copy[:] = values
    return copy


def _point_arrays(setup: Setup) -> dict[str, Array]:
    room = np.zeros(_ROOM, np.float32)
    arrays = {
        "minus": np.concatenate([setup.waves[0], room]),
        "plus": np.concatenate([room, setup.waves[1]]),
        "weights": setup.weights,
        "vapour": setup.vapour,
        "cavities": np.zeros_like(setup.heads),
        "highest": setup.heads,
        "lowest": setup.heads,
    }
    # The reach ahead of a point is the one behind the next, so one array serves for both.
    friction = _aligned(np.append(setup.friction[1], setup.friction[0, -1:]))
    both = {"friction_behind": friction[:-1], "friction_ahead": friction[1:]}
    return both | {name: _aligned(values) for name, values in arrays.items()}


def _end_arrays(setup: Setup) -> dict[str, Array]:
    return {
        "end_points": setup.end_points.astype(np.int32),
        "end_nodes": setup.end_nodes.astype(np.int32),
        "admittances": setup.admittances,
        "end_friction": np.take_along_axis(setup.friction, setup.end_points, 1),
        "end_heads": np.zeros(setup.end_points.size, np.float32),
        "end_waves": np.zeros(setup.end_points.size, np.float32),
    }


def _node_arrays(setup: Setup) -> dict[str, Array]:
    """Each has the outside as its last node."""
    heads = np.append(setup.node_heads, 0)
    return {
        "heads": heads,
        "node_highest": np.full(len(heads), -np.inf),
        "node_lowest": np.full(len(heads), np.inf),
        **{name: np.zeros(len(heads)) for name in ("node_cavities", "arriving", "drawn")},
        "impedances": np.append(setup.impedances, 0),
        "kept": np.append(setup.kept, 1),
        "node_vapour": np.append(setup.node_vapour, -np.inf),
        "outflows": np.append(setup.outflows, 0),
        "moved_in_sweep": np.zeros(len(heads), np.int64),
        "draw_nodes": setup.draw_nodes.astype(np.int32),
        "draw_flows": setup.draw_flows,
        "draw_closings": setup.draw_closings,
    }


def _branch_table(setup: Setup) -> Array:
    state = (0,) * 9
    rows = [
        (group.kind, number, *branch[:-1], (branch.figures + (0,) * _FIGURES)[:_FIGURES], *state)
        for number, group in enumerate(setup.groups)
        for branch in group.branches
    ]
    table = np.array(rows, _BRANCH)
    for side in ("start", "end"):
        table[side] %= setup.grid.node_count + 1  # C has no index of −1 for the outside
    return table


class _Simulation:
    """One event, with the memory that the loop works in."""

    def __init__(self, library: ctypes.CDLL, setup: Setup) -> None:
        self._library, self._setup, grid = library, setup, setup.grid
        self._branches = _branch_table(setup)
        # The vessels come first in the table, but not in the event's order.
        numbers = [number for group in setup.groups for number in group.numbers]
        self._vessels = np.argsort(numbers[: len(setup.event.vessels)])
        # A watched head is read between two neighbours. One that ends a line has the head of its node.
        left, last = setup.watched.astype(int), grid.size + grid.node_count - 1
        self._neighbours = np.concatenate([left, np.minimum(left + 1, last)])
        sources = np.arange(last + 1, dtype=np.int32)
        sources[setup.end_points] = grid.size + setup.end_nodes
        self._arrays = _point_arrays(setup) | _end_arrays(setup) | _node_arrays(setup)
        self._arrays |= {"branches": self._branches, "watched": sources[self._neighbours]}
        self._loop = _Loop(
            step=grid.step,
            points=grid.size,
            room=_ROOM,
            lines=len(grid.starts),
            nodes=grid.node_count + 1,
            draws=len(setup.draw_nodes),
            branch_count=len(self._branches),
            watched_count=len(self._neighbours),
            **{name: array.ctypes.data for name, array in self._arrays.items()},
        )
        library.start(ctypes.byref(self._loop), ctypes.c_void_p(setup.heads.ctypes.data))
        self.taken = self._due = 0
        self._steps_of_a_call = 1 + _WORK_OF_A_CALL // (last + 1 + _BRANCH_POINTS * len(self._branches))
        steady = np.concatenate([setup.heads, setup.node_heads])[self._neighbours]
        self._rows = [np.concatenate([steady, self._branches["air"][: len(self._vessels)]])[None]]

    def advance(self) -> bool:
        """Take some more steps, and return whether there were any to take."""
        if self.taken == self._due:
            swings, flows = (self._branches[name][self._vessels] for name in ("swings", "flow"))
            self._due = self._setup.due(self.taken, swings, flows)
        steps = min(self._due - self.taken, self._steps_of_a_call)
        rows = np.empty((steps if len(self._neighbours) else 0, self._rows[0].size))
        self._library.advance(
            ctypes.byref(self._loop), ctypes.c_int64(steps), ctypes.c_void_p(rows.ctypes.data)
        )
        self._rows.append(rows)
        self.taken += steps
        return steps > 0

    def _extreme(self, name: str, pick: np.ufunc) -> Array:
        setup, at_points, at_nodes = self._setup, self._arrays[name], self._arrays[f"node_{name}"][:-1]
        # The loop keeps no extremes for the ends of lines: from the first step they have their nodes' heads.
        at_points[setup.end_points] = pick(setup.heads[setup.end_points], at_nodes[setup.end_nodes])
        return setup.absolute(at_points, pick(setup.node_heads, at_nodes))

    def _watched(self) -> Array:
        if not len(self._neighbours):
            return np.zeros(0)
        setup = self._setup
        heads, air = np.hsplit(np.concatenate(self._rows), [len(self._neighbours)])
        heads = np.where(self._neighbours < setup.grid.size, heads.astype(np.float32), heads) + setup.datum
        left, right = np.hsplit(heads, 2)
        return np.hstack([left + setup.watched % 1 * (right - left), air[:, self._vessels]])

    def result(self) -> Run:
        highest, lowest = self._extreme("highest", np.maximum), self._extreme("lowest", np.minimum)
        most_air = self._branches["most_air"][self._vessels]
        return self._setup.run(highest, lowest, most_air, self.taken, self._watched())
