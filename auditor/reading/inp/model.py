"""A model at its start, as the records of a design's network, in our units."""

import math
from collections import defaultdict
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.hydraulics import interpolate
from auditor.reading.checks.unit_mistakes import PLACEHOLDER_MM
from auditor.reading.common.errors import InputError
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record, as_number
from auditor.reading.inp.options import FOOT, Options, each_row, seconds
from auditor.reading.inp.rules import RuleChecker, check_action
from auditor.reading.inp.sections import Row, read_sections
from schemas.base import LARGEST
from schemas.links import SETTING_KEYS
from schemas.provenance import Fault, Place
from schemas.text import Measure, say

_KW_PER_HP = 0.7457
_SHUT_LOSS_K = 1e8 / 0.02517
"""What EPANET gives a positional valve of one foot at no opening."""
_ROUGHNESS_KEYS = {"D-W": "roughness_mm", "H-W": "hazen_williams_c", "C-M": "manning_n"}


def fill(record: Record, **values: Any) -> Record:
    """Numbers become text, like those of any other file. None and False take a key away."""
    for key, value in values.items():
        if value is None or value is False:
            record.pop(key, None)
        else:
            record[key] = "true" if value is True else f"{value:.10g}" if isinstance(value, float) else value
    return record


class Model:
    """Raises `InputError` if the file has faults of its own."""

    def __init__(self, path: Path, hour: float, reading: Reading) -> None:
        self._reading, self._hour, known_faults = reading, hour, len(reading.faults)
        self.start = Place(str(path), 1)
        self.options = Options()
        self.lists: dict[str, Items] = defaultdict(lambda: Items(self.start))
        self.hydrants: set[str] = set()
        """The junctions with a demand or an emitter, even if its pattern is zero at this moment."""
        self.nodes: dict[str, Record] = {}
        self.links: dict[str, tuple[str, Record]] = {}
        self.sources: dict[str, Record] = {}
        self._patterns: dict[str, list[float]] = defaultdict(list)
        self._curves: dict[str, list[tuple[float, float]]] = defaultdict(list)
        self._demands: dict[str, list[tuple[float, str | None]]] = {}
        self._listed_demands: set[str] = set()
        self._pump_speeds: dict[str, float] = {}
        self._ranged: list[Row] = []
        """The rows of [STATUS], one to a link."""
        self._openings: dict[str, list[tuple[float, float]]] = {}

        sections = self.sections = read_sections(reading.text_of(path), str(path), reading)
        if len(reading.faults) > known_faults:
            raise InputError(reading.faults)  # all that a misspelt section holds would be missed
        self.title = sections["TITLE"][0].tokens[0][:200] if sections["TITLE"] else None
        for name, read in (
            ("OPTIONS", self.options.read_option),
            ("TIMES", self.options.read_time),
            ("PATTERNS", self._pattern),
            ("CURVES", self._curve),
            ("JUNCTIONS", self._junction),
            ("RESERVOIRS", self._source),
            ("TANKS", self._source),
            ("PIPES", self._pipe),
            ("PUMPS", self._pump),
            ("VALVES", self._valve),
            ("DEMANDS", self._demand),
            ("EMITTERS", self._emitter),
            ("LEAKAGE", self._leak),
            ("STATUS", self._status),
            ("COORDINATES", self._coordinates),
        ):
            each_row(sections[name], read, reading)
        sections["STATUS"] = self._ranged
        for pump, speed in self._pump_speeds.items():
            self._switch(pump, speed)
        each_row(sections["CONTROLS"], self._control, reading)
        each_row(sections["RULES"], RuleChecker(self.nodes, self.sources, self.links).check, reading)
        if not self.sources and not sections["RESERVOIRS"] and not sections["TANKS"]:
            reading.faults.append(
                Fault(self.start, say("fault.model-lacks", section="[RESERVOIRS], [TANKS]"))
            )
        if len(reading.faults) > known_faults:
            raise InputError(reading.faults)
        self.set_demands(self.demands_at(3600 * hour))
        self._note_what_was_assumed()

    def _add(self, kind: str, row: Row, **values: Any) -> Record:
        record = fill(Record(row.place), **values)
        self.lists[kind].add(record, row.place)
        return record

    def _pattern(self, row: Row) -> None:
        self._patterns[row.tokens[0]] += [
            row.number(index, "multiplier") for index in range(1, len(row.tokens))
        ]

    def _curve(self, row: Row) -> None:
        points = self._curves[row.tokens[0]]
        points.append((row.number(1, "x"), row.number(2, "y")))

    def _pattern_named(self, row: Row, index: int) -> str | None:
        name = row.optional(index)
        if name and name not in self._patterns:
            raise row.bad("fault.unknown-id", kind=say("kind.pattern"), id=name, hint="")
        return name

    def _factor(self, pattern: str | None, seconds: float | None = None) -> float:
        factors, options = self._patterns.get(pattern or ""), self.options
        period = int(
            ((3600 * self._hour if seconds is None else seconds) + options.pattern_start_s)
            // options.pattern_step_s
        )
        return factors[period % len(factors)] if factors else 1.0

    def _points(self, row: Row, index: int) -> list[tuple[float, float]]:
        name = row.text(index, "curve")
        if name not in self._curves:
            raise row.bad("fault.unknown-id", kind=say("kind.curve"), id=name, hint="")
        return self._curves[name]

    def _head_curve(self, row: Row, index: int) -> Items:
        points = (
            (flow * self.options.lps, self.options.metres(head)) for flow, head in self._points(row, index)
        )
        return Items(
            row.place, (fill(Record(row.place), flow_lps=flow, head_m=head) for flow, head in points)
        )

    def _node(self, row: Row) -> Record:
        node = self.nodes[row.tokens[0]] = self._add("nodes", row, id=row.tokens[0])
        return fill(node, elevation_m=self.options.metres(row.number(1, "elevation", 0.0)))

    def _junction(self, row: Row) -> None:
        self._node(row)
        self._demands[row.tokens[0]] = [(row.number(2, "demand", 0.0), self._pattern_named(row, 3))]

    def _source(self, row: Row) -> None:
        node, level, metres = self._node(row), row.number(1, "head"), self.options.metres
        if len(row.tokens) <= 3:
            pattern = self._pattern_named(row, 2)
            heads = [metres(level * factor) for factor in self._patterns.get(pattern or "", ())]
            head = metres(level * self._factor(pattern))
            fill(node, elevation_m=min(heads, default=head))
            source = self._add(
                "sources", row, node=node["id"], head_m=head, max_head_m=max(heads, default=None)
            )
            self._reading.note("assume.reservoir-level")
        else:
            head, lowest, highest = (metres(level + row.number(index, "level")) for index in (2, 3, 4))
            source = self._add("sources", row, node=node["id"], head_m=head, max_head_m=highest)
            if row.number(5, "diameter"):
                fill(source, min_head_m=lowest, overflows=row.word(8) == "YES")
        self.sources[node["id"]] = source

    def _link(self, kind: str, row: Row) -> Record:
        link = self._add(kind, row, id=row.tokens[0])
        self.links[row.tokens[0]] = kind, link
        link["from"], link["to"] = row.text(1, "node 1"), row.text(2, "node 2")
        return link

    def _pipe(self, row: Row) -> None:
        pipe, options = self._link("pipes", row), self.options
        # EPANET 2.3 would invent a missing length or diameter, and an audit of it would mean nothing.
        length, bore = (
            options.metres(row.positive(3, "length")),
            options.millimetres(row.positive(4, "diameter")),
        )
        fill(pipe, length_m=length, inner_diameter_mm=bore)
        status = row.word(7) or (row.word(6) if as_number(row.optional(6)) is None else "")
        if status not in ("", "OPEN", "CLOSED", "CV"):
            raise row.bad("fault.not-a-choice", value=status[:60], choices=("OPEN", "CLOSED", "CV"), hint="")
        if status != row.word(6) or row.word(7):
            fill(pipe, minor_loss_k=row.number(6, "minor loss", 0.0) or None)
        fill(pipe, closed=status == "CLOSED", check_valve=status == "CV")
        if bore <= PLACEHOLDER_MM:
            fill(pipe, closed=True, check_valve=None)
            self._reading.note("assume.placeholders")
        elif row.optional(5):
            given = row.number(5, "roughness")
            fill(
                pipe,
                **{
                    _ROUGHNESS_KEYS[options.formula]: options.roughness_mm(given)
                    if options.formula == "D-W"
                    else given
                },
            )

    def _pump(self, row: Row) -> None:
        pump = self._link("pumps", row)
        if as_number(row.optional(3)) is not None:
            self._respell_old_pump(row)
        for index in range(3, len(row.tokens) - 1, 2):
            if row.word(index).startswith("HEAD"):
                fill(pump, curve=self._head_curve(row, index + 1), power_kw=None)
            elif row.word(index).startswith("POWER"):
                fill(
                    pump,
                    power_kw=row.positive(index + 1, "power") * (1 if self.options.metric else _KW_PER_HP),
                    curve=None,
                )
            elif row.word(index).startswith("SPEE"):
                self._switch(pump["id"], row.number(index + 1, "speed"))
            elif row.word(index).startswith("PATT"):
                self._pump_speeds[pump["id"]] = self._factor(self._pattern_named(row, index + 1))
            else:
                raise row.bad("fault.unknown-key", key=row.tokens[index][:60], hint="")

    def _respell_old_pump(self, row: Row) -> None:
        """EPANET 2.2 takes a power; a head and its flow; or a shut-off head and two such points."""
        figures = [row.number(index, "head") for index in range(3, len(row.tokens))]
        if len(figures) == 1:
            row.tokens[3:] = ["POWER", row.tokens[3]]
            return
        if len(figures) not in (2, 5, 6):
            raise row.bad("fault.missing", key="HEAD")
        points = (
            [(figures[1], figures[0])]
            if len(figures) == 2
            else [(0.0, figures[0]), (figures[2], figures[1]), (figures[4], figures[3])]
        )
        name = f"\0{row.tokens[0]}"
        self._curves[name], row.tokens[3:] = points, ["HEAD", name]
        self.sections["CURVES"] += [
            Row([name, repr(flow), repr(head)], "CURVES", row.place) for flow, head in points
        ]

    def _valve(self, row: Row) -> None:
        valve, kind = self._link("regulators", row), row.text(4, "type").lower()
        if kind not in (*SETTING_KEYS, "pcv"):
            raise row.bad("fault.not-a-choice", value=kind[:60], choices=(*SETTING_KEYS, "pcv"), hint="")
        fill(valve, type=kind, diameter_mm=self.options.millimetres(row.positive(3, "diameter")))
        fill(valve, minor_loss_k=row.number(6, "minor loss", 0.0) or None)
        if kind == "pcv":
            # At a fixed opening it is a throttle.
            fill(valve, type="tcv")
            self._openings[valve["id"]] = self._points(row, 7) if row.optional(7) else []
        if kind == "gpv":
            fill(valve, curve=self._head_curve(row, 5))
        else:
            self._switch(valve["id"], row.number(5, "setting", 0.0))

    def setting(self, link: Record, given: float) -> float:
        """A pump's speed or a valve's setting, in our units."""
        if link["id"] in self._openings:
            curve = dict([(0.0, 0.0), *self._openings[link["id"]], (100.0, 100.0)])
            share = interpolate(min(given, 100), *zip(*sorted(curve.items()), strict=True)) / 100
            shut = min(_SHUT_LOSS_K * ((link.number("diameter_mm") or 0) / 1000 / FOOT) ** 4, LARGEST)
            throttled = (link.number("minor_loss_k") or 0) / max(min(share, 1), 1e-6) ** 2
            return min(throttled, shut) if given > 0 else shut
        key = SETTING_KEYS.get(link.get("type", ""))
        return (
            self.options.pressure_m(given)
            if key == "pressure_m"
            else given * self.options.lps
            if key == "flow_lps"
            else given
        )

    def _switch(self, name: str, action: str | float) -> None:
        kind, link = self.links[name]
        if isinstance(action, str):
            fill(link, closed=action == "CLOSED")
            if kind != "pipes" and action == "OPEN":
                fill(link, speed=None, open=kind == "regulators" and link.get("type") != "gpv")
        elif kind == "regulators":
            if SETTING_KEYS.get(link.get("type", ""), "curve") != "curve":
                fill(link, closed=None, open=None, **{SETTING_KEYS[link["type"]]: self.setting(link, action)})
        else:
            fill(link, closed=not action, speed=action if kind == "pumps" and action not in (0, 1) else None)

    def _known_link(self, row: Row, index: int) -> str:
        if (name := row.text(index, "link")) not in self.links:
            raise row.bad("fault.unknown-id", kind=say("kind.pipe"), id=name, hint="")
        return name

    def _known_node(self, row: Row, index: int) -> Record:
        if (name := row.text(index, "node")) not in self.nodes:
            raise row.bad("fault.unknown-id", kind=say("kind.node"), id=name, hint="")
        return self.nodes[name]

    @staticmethod
    def _action(row: Row, index: int) -> str | float:
        return row.word(index) if row.word(index) in ("OPEN", "CLOSED") else row.number(index, "status")

    def _status(self, row: Row) -> None:
        names = [self._known_link(row, 0)] if len(row.tokens) < 3 else self._range(*row.tokens[:2])
        last = max(len(row.tokens) - 1, 1)
        if len(row.tokens) > 2:
            self._ranged += [
                Row([name, row.tokens[last]], "STATUS", row.place)
                for name in names
                if not self.links[name][1].has("check_valve")
            ]
        else:
            self._ranged.append(row)
        for name in names if row.word(last) != "ACTIVE" else ():
            action = self._action(row, last)
            if isinstance(action, str) or self.links[name][0] != "pipes":
                self._switch(name, action)

    def _range(self, first: str, last: str) -> list[str]:
        if first.isdecimal() and last.isdecimal():
            return [
                name for name in self.links if name.isdecimal() and float(first) <= float(name) <= float(last)
            ]
        return [name for name in self.links if first <= name <= last]

    def _control(self, row: Row) -> None:
        """One that acts at the start is applied. One on a junction's pressure is kept for the solver."""
        name, action = self._known_link(row, 1), self._action(row, 2)
        kind, link = self.links[name]
        check_action(row, kind, link, action, is_rule=False)
        is_timed = row.word(4) in ("TIME", "CLOCKTIME")
        if row.word(len(row.tokens) - 1) == "DISABLED":
            if is_timed or self._known_node(row, 5)["id"] in self.sources:
                return
            self._reading.note("assume.control-not-disabled", link=name, line=row.place.line)
        if is_timed:
            at_start = self.options.clock_s if row.word(4) == "CLOCKTIME" else 0
            if (seconds(row, 5) % 86_400 if row.word(4) == "CLOCKTIME" else seconds(row, 5)) == at_start:
                self._switch(name, action)
            elif (seconds(row, 5) - at_start) % (
                86_400 if row.word(4) == "CLOCKTIME" else math.inf
            ) > self.options.duration_s:
                self._reading.note("assume.control-after-run", link=name, line=row.place.line)
            return
        node, side, threshold = self._known_node(row, 5), row.word(6), row.number(7, "level")
        if side not in ("ABOVE", "BELOW"):
            raise row.bad("fault.not-a-choice", value=side[:60], choices=("ABOVE", "BELOW"), hint="")
        if source := self.sources.get(node["id"]):
            over = float(source["head_m"]) - float(node["elevation_m"]) - self.options.metres(threshold)
            # EPANET compares volumes, and a reservoir has the same one at every level.
            if is_reservoir := not source.has("min_head_m"):
                self._reading.note("assume.control-on-reservoir", link=name, line=row.place.line)
            if is_reservoir or abs(over) < 1e-6 or (over > 0) == (side == "ABOVE"):
                self._switch(name, action)
            return
        closed = action == "CLOSED" or (action == 0 and kind != "regulators")
        setting = None if isinstance(action, str) or closed or kind == "pipes" else self.setting(link, action)
        pressure = self.options.pressure_m(threshold)
        self._add(
            "controls",
            row,
            link=name,
            node=node["id"],
            when=side.lower(),
            pressure_m=pressure,
            closed=closed,
            setting=setting,
        )

    def _demand(self, row: Row) -> None:
        name = self._known_node(row, 0)["id"]
        if name in self._demands:
            # The first entry here replaces the demand in [JUNCTIONS], and later ones add to it.
            kept = self._demands[name] if name in self._listed_demands else []
            self._demands[name] = [*kept, (row.number(1, "demand"), self._pattern_named(row, 2))]
            self._listed_demands.add(name)

    def _emitter(self, row: Row) -> None:
        node, coefficient = self._known_node(row, 0), row.number(1, "coefficient")
        if node["id"] not in self.sources and coefficient:
            fill(node, emitter_lps=self.options.emitter_lps(coefficient))
            self.hydrants.add(node["id"])

    def _leak(self, row: Row) -> None:
        kind, link = self.links[self._known_link(row, 0)]
        area, expansion = (
            row.number(index, "leak") / (1 if self.options.metric else FOOT) for index in (1, 2)
        )
        if kind == "pipes":
            fill(link, leak_area_mm2=area or None, leak_expansion_mm2=expansion or None)

    def _coordinates(self, row: Row) -> None:
        x, y = as_number(row.optional(1)), as_number(row.optional(2))
        if x is None or y is None or max(abs(x), abs(y)) > LARGEST:
            self._reading.note("assume.coordinates-skipped", file=row.place.file)
        elif node := self.nodes.get(row.tokens[0]):
            fill(node, x_m=self.options.metres(x), y_m=self.options.metres(y))

    @cached_property
    def _bases(self) -> tuple[list[str], NDArray[Any]]:
        """The patterns in use; and the node, the pattern and the L/s of each demand."""
        options, at = self.options, {name: number for number, name in enumerate(self.nodes)}
        entries = [
            (at[name], pattern or options.default_pattern, base)
            for name, each in self._demands.items()
            for base, pattern in each
            if base
        ]
        patterns = {
            pattern: number for number, pattern in enumerate(dict.fromkeys(each[1] for each in entries))
        }
        rows = [
            (node, patterns[pattern], base * options.multiplier * options.lps)
            for node, pattern, base in entries
        ]
        return [*patterns], np.array(rows, float).reshape(-1, 3).T

    def factors_at(self, seconds: float) -> NDArray[Any]:
        return np.array([self._factor(pattern, seconds) for pattern in self._bases[0]])

    def demands_at(self, seconds: float) -> NDArray[Any]:
        """In L/s, in the order of `nodes`."""
        nodes, patterns, bases = self._bases[1]
        return np.bincount(
            nodes.astype(int), bases * self.factors_at(seconds)[patterns.astype(int)], len(self.nodes)
        )

    def set_demands(self, flows: NDArray[Any]) -> None:
        for (name, node), flow in zip(self.nodes.items(), flows.astype(float).tolist(), strict=True):
            has_demand = any(base > 0 for base, _ in self._demands.get(name, ()))
            self.hydrants |= {name} if has_demand else set()
            fill(
                node,
                demand_lps=max(flow, 0.0) if has_demand or flow > 0 else None,
                inflow_lps=-flow if flow < 0 else None,
            )

    def total_at(self, seconds: float) -> float:
        """All that is drawn, in L/s."""
        return float(self.demands_at(seconds).clip(0).sum())

    def _totals(self, start_s: float) -> list[float]:
        """The whole demand in L/s, at each step of the patterns from a time on."""
        steps = max((len(self._patterns.get(pattern, ())) for pattern in self._bases[0]), default=0)
        times = (start_s + later * self.options.pattern_step_s for later in range(min(steps, 3000) or 1))
        return [*map(self.total_at, times)]

    def note_the_moment(self) -> None:
        """For a model that is audited at one moment."""
        flow = self.total_at(3600 * self._hour)
        self._reading.note("assume.moment", hour=self._hour, flow=Measure(flow, "L/s", role="computed"))
        self.note_a_higher_peak(flow, 3600 * self._hour)

    def note_a_higher_peak(self, audited_lps: float, start_s: float) -> None:
        totals = self._totals(start_s)
        if max(totals) > audited_lps * (1 + 1e-9):
            hour = (start_s + totals.index(max(totals)) * self.options.pattern_step_s) / 3600
            self._reading.note("assume.not-the-peak", hour=hour, flow=max(totals), audited=audited_lps)

    def _note_what_was_assumed(self) -> None:
        options = self.options
        for key, applies in (
            ("assume.default-units", options.flow_unit is None),
            ("assume.rules-not-run", self.sections["RULES"] and not (options.duration_s or self._hour)),
            ("assume.demand-driven", options.pressure_driven),
            (
                "assume.pressure-unit",
                options.pressure_unit not in (None, "METERS" if options.metric else "PSI"),
            ),
        ):
            if applies:
                self._reading.note(key)
