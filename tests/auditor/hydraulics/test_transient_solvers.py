"""The compiled loop against the one in numpy, and what neither may depend on."""

import ctypes
import math
import random
import shutil
import subprocess
import sys
import threading

import numpy as np
import pytest
from typer.testing import CliRunner

from auditor.cli import app
from auditor.hydraulics.transient import (
    AirValve,
    Draw,
    Event,
    Outlet,
    Pump,
    ReliefValve,
    Supply,
    Throttle,
    Vessel,
    compiled,
    library,
    simulate,
)
from auditor.version import VERSION
from tests.auditor.hydraulics.transients import conduit, flowing, piping
from tests.support import ROOT

STEP = 0.05
needs_compiler = pytest.mark.skipif(not shutil.which("cc"), reason="There is no C compiler.")


@pytest.fixture
def solve(monkeypatch):
    def solve(solver, events, *more):
        monkeypatch.setenv("IRRIAUDIT_SOLVER", solver)
        if solver == "compiled" and not shutil.which("cc"):
            pytest.skip("There is no C compiler.")
        assert library.solver_in_use().startswith(solver), "Run python3 tools/build_loop.py"
        return simulate(events, STEP, *more)

    return solve


def figures(run):
    return np.concatenate([np.ravel(part) for part in run[1:]])


def assert_same(runs, others, tolerance=0):
    for run, other in zip(runs, others, strict=True):
        assert run.stable
        assert run.watched.shape == other.watched.shape
        np.testing.assert_allclose(figures(run), figures(other), rtol=0, atol=tolerance)


def main_over_a_hill(**changes):
    """A pump at S lifts over the hill H, and through a valve from A to B, to an outlet at E."""
    pipes = [
        conduit("1", "S", "H", 600, 0.2, 1000, 0.02, (0, 30)),
        conduit("2", "H", "A", 420, 0.2, 400, 0.02, (30, 10)),
        conduit("3", "B", "E", 300, 0.15, 400, 0.02, (10, 5)),
    ]
    event = Event(
        piping(pipes, "S", "H", "E", links=[("A", "B")]),
        8,
        flows=flowing(pipes, 0.04),
        outlets=(Outlet("E", 5, 0.04),),
        pumps=(Pump(None, "S", 0.04, 60, 0),),
        throttles=(Throttle("A", "B", 0.04, 8, False),),
        watched=(("1", 0), ("1", 577), ("2", 100), ("3", 300)),
    )
    return event._replace(**changes)


CLOSING = {"pumps": (Pump(None, "S", 0.04, 60, math.inf),), "outlets": (Outlet("E", 5, 0.04, 1, 1.5),)}
VESSEL = Vessel("S", 0, 2, 0.1, None, 900, 90)
DEVICES = {
    "cavities": {},
    "a pump that runs down": {"pumps": (Pump(None, "S", 0.04, 60, 1.5),)},
    "a booster": {"throttles": (), "pumps": (*CLOSING["pumps"], Pump("A", "B", 0.04, 20, 0.5))},
    "a check valve": CLOSING | {"pumps": (), "supplies": (Supply("S", 60, True, 0.04),)},
    "a closing outlet": CLOSING,
    "a draw": CLOSING | {"outlets": (), "draws": (Draw("E", 0.03, 0.5), Draw("E", 0.01))},
    "a reducing valve": CLOSING | {"throttles": (Throttle("A", "B", 0.04, 8, True, 45),)},
    "a relief valve": CLOSING | {"relief_valves": (ReliefValve("E", 65, 75, 0.03),)},
    "air valves": {"air_valves": (AirValve("H", 30, 1e-3, 1e-5), AirValve("A", 10, 1e-3, 0))},
    "vessels": {"vessels": (VESSEL, VESSEL._replace(air=0.3), Vessel("H", 30, 1, 0.2, 50))},
    "a vessel that empties": {"vessels": (VESSEL._replace(volume=0.12),)},
    "a vessel that is spent": {
        "vessels": (VESSEL,),
        "duration": 1,
        "longest": 90,
        "run_on": 4,
        "spent_flow": 0.01,
    },
    "the far side of a valve": {
        "pumps": (),
        "supplies": (Supply("S", 60, holds=False),),
        "draws": (Draw("S", -0.04, 2),),
    },
    "a vessel that swings": CLOSING
    | {"vessels": (VESSEL._replace(node="H", level=30),), "duration": 1, "longest": 30},
}


def random_event(seed):
    """A tree with a loop, with pipes too short for a reach, and with devices at any node."""
    chance, count = random.Random(seed), 12
    levels = [0, *(chance.uniform(0, 35) for _ in range(count))]
    ends = [(chance.randrange(end), end) for end in range(1, count + 1)]
    flows = [0.004] * (count + 1)
    for start, end in reversed(ends):
        flows[start] += flows[end]
    pipes = [
        conduit(
            f"P{number}",
            f"N{start}",
            f"N{end}",
            chance.choice([3, 40, 300, 700]),
            chance.choice([0.15, 0.3]),
            chance.uniform(300, 1100),
            0.02,
            (levels[start], levels[end]),
        )
        for number, (start, end) in enumerate([*ends, chance.sample(range(count), 2)])
    ]
    nodes = [(f"N{number}", level) for number, level in enumerate(levels)]
    return Event(
        piping(pipes, ["N0"], *(name for name, _ in nodes)),
        chance.uniform(3, 16),
        flows=tuple((pipe.id, flow, pipe.resistance) for pipe, flow in zip(pipes, flows[1:], strict=False)),
        outlets=tuple(Outlet(*node, 0.004, chance.choice([math.inf, 0.5, 3])) for node in nodes),
        pumps=(Pump(None, "N0", flows[0], 70, chance.choice([0, 1, math.inf])),),
        vessels=tuple(Vessel(*node, 1, 0.2, None, 500, 50) for node in chance.sample(nodes, seed % 3)),
        relief_valves=tuple(ReliefValve(name, 72, 80, 0.02) for name, _ in chance.sample(nodes, 3)),
        air_valves=tuple(AirValve(*node, 1e-3, 1e-5) for node in chance.sample(nodes, seed % 4)),
        sudden=chance.random() < 0.5,
        watched=(("P3", 2), ("P7", 30)) if seed % 2 else (),
    )


RANDOM = [random_event(seed) for seed in range(24)]
# Some builds of numpy have their own power function, whose last digit differs from that of C.
ROUNDING_M = 1e-3


@pytest.mark.parametrize("device", DEVICES)
def test_the_solvers_agree_on_each_device(solve, device):
    events = [main_over_a_hill(**DEVICES[device])]
    (run,) = solve("compiled", events)
    assert (run.highest - run.lowest).max() > 5
    assert_same([run], solve("numpy", events), ROUNDING_M)


def test_the_solvers_agree_on_random_networks(solve):
    assert_same(solve("compiled", RANDOM), solve("numpy", RANDOM), ROUNDING_M)


def test_the_solvers_agree_to_the_last_bit_where_no_power_is_taken(solve):
    events = [main_over_a_hill(**DEVICES[name], duration=30) for name in ("cavities", "a draw", "a booster")]
    assert_same(solve("compiled", events), solve("numpy", events))


def test_the_cores_and_the_length_of_a_call_change_nothing(solve, monkeypatch):
    monkeypatch.setattr(compiled, "usable_cores", lambda: 1)
    alone = solve("compiled", RANDOM)
    monkeypatch.setattr(compiled, "usable_cores", lambda: 5)
    monkeypatch.setattr(compiled, "_WORK_OF_A_CALL", 10_000)
    assert_same(solve("compiled", RANDOM), alone)


@pytest.mark.parametrize("solver", ["compiled", "numpy"])
def test_an_event_does_not_depend_on_those_beside_it(solve, solver):
    events = [event._replace(duration=4) for event in RANDOM[:5]]
    rough = main_over_a_hill(flows=(("1", 0.04, 1e9),), duration=4)
    *together, unstable = solve(solver, [*events, rough])
    assert not unstable.stable
    assert_same(together, [solve(solver, [event])[0] for event in events], 1e-9)


@pytest.mark.parametrize("solver", ["compiled", "numpy"])
def test_an_interrupt_ends_a_run_of_hours_and_leaves_no_thread(solve, solver):
    threads, reports = threading.active_count(), []

    def interrupt(done, total):
        reports.append((threading.current_thread(), 0 <= done < total))
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(solver, [main_over_a_hill(duration=1e9, watched=())] * 8, interrupt)
    assert (reports, threading.active_count()) == ([(threading.current_thread(), True)], threads)


def test_the_version_names_the_solver(monkeypatch):
    monkeypatch.setenv("IRRIAUDIT_SOLVER", "numpy")
    assert CliRunner().invoke(app, ["--version"]).stdout.splitlines() == [
        f"irriaudit {VERSION}",
        "Transient solver: numpy, because IRRIAUDIT_SOLVER asks for it",
    ]


@needs_compiler
def test_a_library_built_from_another_source_is_not_loaded(tmp_path, monkeypatch):
    source, load = tmp_path / library.SOURCE.name, library._load.__wrapped__
    shutil.copy(library.SOURCE, source)
    built = library.SOURCE.with_name(library.library_name())
    monkeypatch.setattr(library, "SOURCE", source)
    assert "was not built" in load()
    (tmp_path / built.name).write_text("Not a library.")
    assert "cannot be loaded" in load()
    shutil.copy(built, tmp_path)
    assert isinstance(load(), ctypes.CDLL)
    source.write_bytes(source.read_bytes() + b"\n")
    assert "has changed" in load()


def test_the_solver_loads_without_the_rest_of_the_auditor():
    program = "import sys, auditor.hydraulics.transient; print('pydantic' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True).strip() == "False"
