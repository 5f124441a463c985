"""Follows EPANET's own run of a model, and writes its states into the model's records."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.epanet.extended_run import RunFails, Step, steps
from auditor.epanet.project import Unsound
from auditor.reading.checks.unit_mistakes import PLACEHOLDER_MM
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.inp.governing import governing_periods
from auditor.reading.inp.model import Model, fill
from auditor.reading.inp.options import FOOT
from auditor.reading.inp.run_text import RunText
from schemas.links import SETTING_KEYS

_MOST_VALUES, _MOST_STEPS = 60_000_000, 100_000
"""Held of a run, and taken by it."""
_ALL_UP_TO = 30_000
"""Periods times links. Beyond it, only those that govern are kept."""
_LONGEST_S = 10**8
_AT_THE_LIMIT_M = 1e-3

_State = dict[str, Any]
"""By link: `closed`, `open`, or a speed or setting in our units."""


class Run:
    def __init__(self, model: Model, reading: Reading) -> None:
        self._model, self._reading = model, reading
        self._nodes, self._links = [*model.nodes], [*model.links]
        self._sources = np.array([name in model.sources for name in self._nodes])
        self._is_tank = np.array(
            [name in model.sources and model.sources[name].has("min_head_m") for name in self._nodes]
        )
        kinds = [(kind, link) for kind, link in model.links.values()]
        self._is_device = np.array([kind != "pipes" for kind, _ in kinds])
        self._is_switched = np.array([not link.has("check_valve") for _, link in kinds])
        self._metre = 1.0 if model.options.metric else FOOT
        self.fails_at_s: int | None = None

    def _steps(self, duration_s: int) -> Iterator[Step]:
        model, text = self._model, RunText(self._model.sections)
        nodes, links = (
            [text.name("n", name) for name in self._nodes],
            [text.name("l", name) for name in self._links],
        )
        has_power = any(link.has("power_kw") for _, link in model.links.values())
        most = min(_MOST_VALUES // (len(nodes) + len(links)), _MOST_STEPS)
        try:
            run = steps(
                text.text(duration_s, model.options.default_pattern), nodes, links, has_power_pumps=has_power
            )
            for count, step in enumerate(run):
                if count >= most:
                    raise RunFails(step.seconds)
                yield step._replace(
                    flows=step.flows.astype(np.float32), settings=step.settings[self._is_device]
                )
        except RunFails as failure:
            self.fails_at_s = failure.seconds
        except Unsound as error:
            self.fails_at_s = 0
            self._reading.notes.append(error.reason)

    def follow(self, hour: float | None, *, only_the_peak: bool) -> None:
        """With an `hour`, only that state is kept. `only_the_peak` is for a design with its own demands."""
        model, wanted = self._model, None if hour is None else min(round(3600 * hour), _LONGEST_S)
        run = [*self._steps(max(model.options.duration_s, wanted or 0))]
        if wanted is not None and self.fails_at_s is not None and self.fails_at_s > wanted:
            self.fails_at_s = None
        if not run:
            return
        if wanted is not None:
            kept = [self._at(run, wanted)]
        else:
            distinct = self._distinct(run)
            peak = max(distinct, key=lambda step: round(model.total_at(step.seconds), 9))
            kept = [peak] if only_the_peak else self._with_tanks_extremes(self._governing(distinct), run)
            key = "peak" if only_the_peak else "all" if len(kept) >= len(distinct) else "governing"
            self._reading.note(
                f"assume.run-{key}",
                hours=run[-1].seconds / 3600,
                count=len(distinct),
                kept=len(kept),
                hour=peak.seconds / 3600,
            )
            if self.fails_at_s is None:
                model.note_a_higher_peak(model.total_at(peak.seconds), 0)
        self._write(run, kept)

    def _at(self, run: list[Step], seconds: int) -> Step:
        """Between two steps, a tank's level moves evenly."""
        before = [step for step in run if step.seconds <= seconds][-1]
        after = next((step for step in run if step.seconds > seconds), None)
        if after is None:
            return before._replace(seconds=seconds)
        share = (seconds - before.seconds) / (after.seconds - before.seconds)
        return before._replace(
            seconds=seconds, heads=before.heads + share * (after.heads - before.heads) * self._is_tank
        )

    def _distinct(self, run: list[Step]) -> list[Step]:
        found: dict[bytes, Step] = {}
        for step in run:
            parts = (
                self._model.factors_at(step.seconds),
                step.heads[self._sources].round(4),
                step.is_open,
                step.settings,
            )
            found.setdefault(b"".join(each.tobytes() for each in parts), step)
        return [*found.values()]

    def _governing(self, run: list[Step]) -> list[Step]:
        if len(run) * len(self._links) <= _ALL_UP_TO:
            return run
        heads = np.array([step.heads for step in run], np.float32) * self._metre
        flows = np.array([step.flows for step in run]) * self._model.options.lps
        is_drawing = np.array([self._model.demands_at(step.seconds) > 0 for step in run])
        return [
            run[at] for at in governing_periods(heads, flows, is_drawing, heads[:, self._sources].mean(1))
        ]

    def _with_tanks_extremes(self, kept: list[Step], run: list[Step]) -> list[Step]:
        """A tank's balance needs the first step, the last one, and the one at which the tank is lowest."""
        if not self._is_tank.any():
            return kept
        lowest = np.array([step.heads[self._is_tank] for step in run]).round(4).argmin(0)
        by_time = {step.seconds: step for step in (*kept, run[0], run[-1], *(run[at] for at in lowest))}
        return [by_time[seconds] for seconds in sorted(by_time)]

    def _devices(self, step: Step) -> _State:
        found: _State = {}
        for at, setting in zip(np.flatnonzero(self._is_device).tolist(), step.settings.tolist(), strict=True):
            kind, link = self._model.links[name := self._links[at]]
            is_open, key = bool(step.is_open[at]), SETTING_KEYS.get(link.get("type", ""))
            if kind == "pumps":
                found[name] = round(setting, 9) if is_open and setting else "closed"
            elif key == "curve":
                found[name] = "working" if is_open else "closed"
            # A setting of 0 comes as -0. A reducing or sustaining valve that is shut is still at work.
            elif (setting or np.signbit(setting)) and (is_open or link["type"] in ("prv", "psv")):
                found[name] = round(self._model.setting(link, setting or 0.0), 9)
            else:
                found[name] = "open" if is_open else "closed"
        return found

    def _write(self, run: list[Step], kept: list[Step]) -> None:
        """The records get the most that any period allows, and each period says where it differs."""
        model, usual = self._model, self._write_links(run)
        demands = np.array([model.demands_at(step.seconds) for step in kept])
        model.set_demands(
            np.where(demands.max(0) > 0, demands.max(0), demands.min(0)) if len(kept) > 1 else demands[0]
        )
        if len(kept) == 1:
            for name, head in self._heads(kept[0]).items():
                fill(model.sources[name], head_m=head)
        # Any other check valve opens and shuts by the heads that we solve.
        for at in np.flatnonzero(~self._is_switched).tolist():
            self._is_switched[at] = self._is_shut_by_a_tank(at, kept)
        periods = [self._period(step, each, usual) for step, each in zip(kept, demands, strict=True)]
        if len(periods) > 1 or periods[0].keys() - {"hour", "demands_lps"}:
            model.lists["periods"], model.lists["controls"] = Items(model.start, periods), Items(model.start)

    def _write_links(self, run: list[Step]) -> dict[str, Any]:
        """Give each link the most that the run allows it. Return the usual state of each pump and valve."""
        distinct = {step.settings.tobytes() + step.is_open.tobytes(): step for step in run}
        states = [self._devices(step) for step in distinct.values()]
        ever_open, usual = np.any([step.is_open for step in run], 0), dict[str, Any]()
        # A control that the run never sets off may still act at rest, when pressures are highest.
        opening = [each for each in self._model.lists["controls"] if not each.has("closed")]
        for at, (name, (kind, link)) in enumerate(self._model.links.items()):
            at_rest = [each.number("setting") for each in opening if each["link"] == name]
            if kind == "pipes":
                self._write_pipe(
                    name, link, never_opens=self._is_switched[at] and not (ever_open[at] or at_rest)
                )
            else:
                usual[name] = _write_device(kind, link, [state[name] for state in states], at_rest)
        return usual

    def _write_pipe(self, name: str, pipe: Record, *, never_opens: bool) -> None:
        is_unbuilt = (pipe.number("inner_diameter_mm") or 0) <= PLACEHOLDER_MM
        fill(
            pipe, closed=is_unbuilt or bool(never_opens and (pipe.has("closed") or self._is_controlled(name)))
        )

    def _is_controlled(self, name: str) -> bool:
        return any(
            name in row.tokens for section in ("CONTROLS", "RULES") for row in self._model.sections[section]
        )

    def _heads(self, step: Step) -> dict[str, float]:
        found = {}
        for at in np.flatnonzero(self._sources).tolist():
            source, head = self._model.sources[self._nodes[at]], round(float(step.heads[at]) * self._metre, 4)
            lowest, highest = source.number("min_head_m"), source.number("max_head_m")
            found[self._nodes[at]] = min(
                max(head, head if lowest is None else lowest), head if highest is None else highest
            )
        return found

    def _is_shut_by_a_tank(self, at: int, run: list[Step]) -> bool:
        """Return whether a pipe is ever shut because it leaves an empty tank or enters a full one."""
        pipe = self._model.links[self._links[at]][1]
        for end, limit in (("from", "min_head_m"), ("to", "max_head_m")):
            if (tank := self._model.sources.get(pipe[end])) and tank.has("min_head_m"):
                node = self._nodes.index(pipe[end])
                heads = (step.heads[node] * self._metre for step in run if not step.is_open[at])
                if any(abs(head - float(tank[limit])) < _AT_THE_LIMIT_M for head in heads):
                    return True
        return False

    def _period(self, step: Step, demands: Any, usual: _State) -> Record:
        model, place, state = self._model, self._model.start, self._devices(step)
        shut = [
            self._links[at] for at in np.flatnonzero(~step.is_open & self._is_switched & ~self._is_device)
        ]
        shut += [name for name in state if state[name] == "closed"]
        parts: dict[str, Any] = {
            "demands_lps": {self._nodes[at]: float(demands[at]) for at in np.flatnonzero(demands)},
            "heads_m": {
                name: head
                for name, head in self._heads(step).items()
                if abs(head - float(model.sources[name]["head_m"])) > 2e-4
            },
            "settings": {
                name: each for name, each in state.items() if isinstance(each, float) and each != usual[name]
            },
        }
        period = fill(Record(place), hour=step.seconds / 3600)
        for key, values in parts.items():
            if values:
                period[key] = Record(place)
                period[key].update({name: f"{value:.10g}" for name, value in values.items()})
        for name in shut:
            if not model.links[name][1].has("closed"):
                period.setdefault("closed", Items(place)).add(name, place)
        return period


def _write_device(kind: str, link: Record, states: list[Any], at_rest: list[float | None]) -> float | str:
    """Give a pump or valve the highest of its states, and return that state."""
    if kind == "regulators":
        states = [*states, *("open" if each is None else each for each in at_rest)]
    highest = max((each for each in states if isinstance(each, float)), default=None)
    fill(link, closed=all(each == "closed" for each in states) and (link.has("closed") or kind != "pumps"))
    if kind == "regulators":
        fill(
            link, open="open" in states, **({} if highest is None else {SETTING_KEYS[link["type"]]: highest})
        )
    elif highest is not None:
        fill(link, speed=None if highest == 1 else highest)
    if "open" in states:
        return "open"
    return "working" if highest is None else highest
