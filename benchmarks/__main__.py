"""Prints the table of docs/speed.md. Needs Linux or macOS."""

import argparse
import compileall
import json
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

AUDITOR = [sys.executable, "-m", "auditor"]
PYTHON = [sys.executable, "-c"]
UNSAMPLED = ["--ignore", "demand.service-probability,hydrant.reliability,surge.simulated,pipe.collapse"]
ROOT = Path(__file__).parent.parent
EMPTY_PAGE = "import weasyprint; weasyprint.HTML(string='<p>a').write_pdf('empty.pdf')"
_BALERMA_COMPLETE: dict[str, object] = {
    "levels": "axis",
    "local_loss_percent": 10,
    "pipe_defaults": {"material": "pvc", "class_atm": 10, "cover_m": 1.2},
    "walls_mm": {"162.8": 8.6},
    "hydrant_defaults": {"required_pressure_m": 20, "area_ha": 1},
    "water_needs": {
        "need_lps_per_ha": 0.4,
        "thirstiest_lps_per_ha": 0.6,
        "method": "sprinkler",
        "field_loss_percent": 15,
        "hours_per_day": 18,
    },
    "pressure_tests": {"factor": 1.5},
    "anchor_defaults": {"bearing_area_m2": 2, "soil_strength_kpa": 150, "at_every_fitting": True},
}
_BALERMA_ON_DEMAND: dict[str, object] = {
    "local_loss_percent": 10,
    "demand": {"mode": "on_demand", "probability": 0.45, "quality": 0.95, "additive_outlets": 10},
    "pipe_defaults": {"material": "pvc", "class_atm": 10},
    "hydrant_defaults": {"required_pressure_m": 20, "outlets": 1},
}
WNTR = "import sys, wntr; wntr.sim.EpanetSimulator(wntr.network.WaterNetworkModel(sys.argv[1])).run_sim()"
PIPES_FOR_500_HYDRANTS = 541
_WNTR_LABEL = "WNTR, one solution"
_LONG_S = 15


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


class Bench:
    def __init__(self, folder: Path, runs: int) -> None:
        self._folder, self._runs = folder, runs

    def design(self, pipes: int, kind: str) -> Path:
        """Made in another process, since a child starts with its parent's peak of memory."""
        path = self._folder / f"{kind}-{pipes}.yaml"
        if not path.exists():
            subprocess.run([sys.executable, "-m", "benchmarks.districts", path, str(pipes), kind], check=True)
        return path

    def model(self, design: Path) -> Path:
        if not (path := design.with_suffix(".inp")).exists():
            subprocess.run([*AUDITOR, "convert", design, path], check=True, capture_output=True)
        return path

    def _once(self, command: Sequence[str | Path]) -> Cost:
        started = time.perf_counter()
        process = subprocess.Popen(
            command, cwd=self._folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in ((0, 1) if "check" in command or "fix" in command else (0,)):
            raise RuntimeError(f"{command} exited with {process.returncode}")
        return Cost(
            time.perf_counter() - started, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
        )

    def pair(self, ours: Sequence[str | Path], other: Sequence[str | Path]) -> tuple[Cost, Cost]:
        """The median time and the most memory of runs that take turns."""
        runs = [(self._once(ours), self._once(other))]
        count = self._runs if runs[0][0].seconds < _LONG_S else math.ceil(self._runs / 3)
        runs += [(self._once(ours), self._once(other)) for _ in range(count - 1)]
        one, two = (
            Cost(median(each.seconds for each in side), max(each.megabytes for each in side))
            for side in zip(*runs, strict=True)
        )
        return one, two

    def _beside_wntr(self, design: Path, *options: str, model: Path | None = None) -> tuple[Cost, Cost]:
        return self.pair([*AUDITOR, "check", design, *options], [*PYTHON, WNTR, model or self.model(design)])

    def _repair(self, design: Path, model: Path | None = None) -> tuple[Cost, Cost]:
        command = [*AUDITOR, "fix", str(design), "--output", f"mended{design.suffix}", "--force"]
        return self.pair(command, [*PYTHON, WNTR, model or self.model(design)])

    def _balerma(self, name: str, keys: dict[str, object], *, repair: bool = False) -> tuple[Cost, Cost]:
        model = _balerma_model()
        design = {"water": {"viscosity_m2s": 1.004e-6}, "network": {"model": str(model), **keys}}
        (path := self._folder / f"{name}.json").write_text(json.dumps(design), encoding="utf-8")
        return self._repair(path, model) if repair else self._beside_wntr(path, model=model)

    def rows(self, only: Sequence[int]) -> Iterator[str]:
        has_balerma = bool(os.environ.get("IRRIAUDIT_EXTERNAL_DATA"))
        yield from self._audit_rows(only, has_balerma)
        yield from self._heavy_job_rows(only)
        yield from self._repair_rows(only, has_balerma)
        yield from self._drip_rows(only, has_balerma)

    def _audit_rows(self, only: Sequence[int], has_balerma: bool) -> Iterator[str]:
        if 1 in only and has_balerma:
            costs = self._balerma("balerma", _BALERMA_COMPLETE)
            yield _row("Balerma as a first submission, every rule", _WNTR_LABEL, *costs, 2)
        if 2 in only:
            costs = self._beside_wntr(self.design(1000, "pumped"))
            yield _row("1,000 faulty pipes, pumped, every rule", _WNTR_LABEL, *costs, 1.5)
        if 3 in only:
            costs = self._beside_wntr(self.design(1000, "chains"))
            yield _row("1,000 faulty pipes by gravity, in long chains, every rule", _WNTR_LABEL, *costs, 3)
        if 4 in only:
            costs = self._beside_wntr(self.design(10_000, "gravity"), *UNSAMPLED)
            yield _row("10,000 faulty pipes, without reliability and simulation", _WNTR_LABEL, *costs, 1.4)
        if 5 in only and has_balerma:
            yield _row(
                "Balerma on demand, every rule",
                _WNTR_LABEL,
                *self._balerma("on-demand", _BALERMA_ON_DEMAND),
                3,
            )

    def _heavy_job_rows(self, only: Sequence[int]) -> Iterator[str]:
        if 6 in only:
            costs = self.pair(
                *([sys.executable, str(ROOT / "benchmarks/transient.py"), each] for each in ("ours", "peer"))
            )
            yield _row("One transient: 500 pipes, 60 s in steps of 0.01 s", "rthym-moc", *costs, 0.2)
        if 7 in only:
            costs = self.pair(
                [*AUDITOR, "check", ROOT / "examples/district.yaml", "--pdf", "a.pdf"], [*PYTHON, EMPTY_PAGE]
            )
            yield _row("The example district's PDF", "One empty WeasyPrint page", *costs, 6)
        if 8 in only:
            yield self._reliability()
        if 9 in only:
            large, small = (self.design(each, "gravity") for each in (100_000, 10_000))
            costs = self.pair([*AUDITOR, "check", large, *UNSAMPLED], [*AUDITOR, "check", small, *UNSAMPLED])
            yield _row("100,000 faulty pipes, without reliability and simulation", "Our 10,000", *costs, 12)

    def _repair_rows(self, only: Sequence[int], has_balerma: bool) -> Iterator[str]:
        if 10 in only and has_balerma:
            costs = self._balerma("balerma", _BALERMA_COMPLETE, repair=True)
            yield _row("`fix` on Balerma as a first submission", _WNTR_LABEL, *costs, 20, megabytes=600)
        if 11 in only:
            costs = self._repair(self.design(1000, "pumped"))
            yield _row("`fix` on 1,000 faulty pipes, pumped", _WNTR_LABEL, *costs, 20, megabytes=600)

    def _drip_rows(self, only: Sequence[int], has_balerma: bool) -> Iterator[str]:
        if 12 in only:
            yield self._drip_block()
        if 13 in only and has_balerma:
            yield _row(
                "A farm of 100 drip blocks, 3 million emitters",
                f"{_WNTR_LABEL} of Balerma",
                *self._farm(),
                3,
                400,
            )

    def _farm(self) -> tuple[Cost, Cost]:
        path = self._folder / "farm.yaml"
        subprocess.run([sys.executable, "-m", "benchmarks.farm", path, "100"], check=True)
        return self._beside_wntr(path, model=_balerma_model())

    def _drip_block(self) -> str:
        from benchmarks import drip

        ours, other = map(median, zip(*(drip.seconds_of_both() for _ in range(self._runs)), strict=True))
        verdict = "met" if ours / other <= 0.25 else "**missed**"
        times = f"{ours:.3f} s | EPANET toolkit | {other:.2f} s"
        return f"| A drip block of 30,000 emitters | {times} | {ours / other:.2f} × | ≤ 0.25 ×: {verdict} |"

    def _reliability(self) -> str:
        from benchmarks import reliability

        model = self.model(design := self.design(PIPES_FOR_500_HYDRANTS, "sound"))
        runs = [(reliability.ours(design), reliability.toolkit(design, model)) for _ in range(self._runs)]
        ours, other = map(median, zip(*runs, strict=True))
        verdict = "met" if other / ours >= 30 else "**missed**"
        work = "Reliability, 500 hydrants, 10,000 demands"
        times = f"{ours:.3f} s | EPANET toolkit | {other:.2f} s"
        return f"| {work} | {times} | {other / ours:.0f} × faster | ≥ 30 ×: {verdict} |"


def _balerma_model() -> Path:
    return Path(os.environ["IRRIAUDIT_EXTERNAL_DATA"], "networks/Balerma.inp").resolve()


def _row(work: str, beside: str, ours: Cost, other: Cost, times: float, megabytes: float = math.inf) -> str:
    ratio = ours.seconds / other.seconds
    verdict = "met" if ratio <= times and ours.megabytes <= megabytes else "**missed**"
    target = f"≤ {times:g} ×" + f" and {megabytes:g} MB" * math.isfinite(megabytes)
    return f"| {work} | {ours} | {beside} | {other} | {ratio:.2f} × | {target}: {verdict} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="*", type=int, default=range(1, 14), help="the benchmarks to run, 1 to 13"
    )
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument(
        "--keep", type=Path, metavar="FOLDER", help="keep the districts here, to profile them"
    )
    arguments = parser.parse_args()
    # pip compiles what it installs, so the other side starts from bytecode too.
    for package in ("auditor", "reports", "rules", "schemas"):
        compileall.compile_dir(ROOT / package, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        print("| Work | Ours | Beside | Its cost | Ratio | Target |\n|---|---|---|---|---|---|")
        for row in Bench(folder, arguments.runs).rows(arguments.only):
            print(row, flush=True)


if __name__ == "__main__":
    main()
