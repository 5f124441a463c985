"""A network as the text of an EPANET input file, in L/s and metres."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from schemas.links import SETTING_KEYS, Booster, Period, Regulator
from schemas.network import Network, Pipe

# What EPANET takes for water, in m²/s: 1.1e-5 ft²/s.
EPANET_VISCOSITY = 1.1e-5 * 0.3048**2
EPANET_G = 32.2 * 0.3048
SMOOTHEST_MM = 1e-6


class Friction(NamedTuple):
    """What EPANET is told of one pipe."""

    roughness: float
    minor_loss_k: float


def formula_for(pipes: Sequence[Pipe]) -> str:
    """EPANET has one formula for all pipes. Where ours differ, Darcy-Weisbach stands in and is corrected."""
    laws = {pipe.friction_key for pipe in pipes if not pipe.closed}
    return "H-W" if laws == {"hazen_williams_c"} else "C-M" if laws == {"manning_n"} else "D-W"


def as_written(pipe: Pipe, formula: str) -> Friction:
    if formula == "D-W":
        roughness = max(pipe.roughness_mm or 0, SMOOTHEST_MM)
    else:
        roughness = (pipe.hazen_williams_c or 130) if formula == "H-W" else (pipe.manning_n or 0.01)
    return Friction(roughness, pipe.minor_loss_k or 0.0)


def as_read(number: float) -> float:
    """Return a number as EPANET reads it from the text."""
    return float(f"{number:.12g}")


def action_in(period: Period, link: Pipe | Booster | Regulator) -> str | float:
    """`OPEN`, `CLOSED`, or a speed or a setting."""
    if link.closed or link.id in period.closed:
        return "CLOSED"
    if isinstance(link, Pipe):
        return "OPEN"
    if isinstance(link, Booster):
        return period.settings.get(link.id) or link.speed
    usual = "OPEN" if link.open or link.type == "gpv" else getattr(link, SETTING_KEYS[link.type]) or 0.0
    return period.settings.get(link.id, usual)


class InpText(NamedTuple):
    """The names must be valid in EPANET. Nothing else that a user wrote gets into the text."""

    network: Network
    node_names: Mapping[str, str]
    link_names: Mapping[str, str]
    bores_mm: Mapping[str, float]
    friction: Mapping[str, Friction]
    formula: str
    viscosity: float
    draws: Sequence[Mapping[str, float]] = ({},)
    """In L/s by node; several make one hour each."""
    comments: Sequence[str] = ()
    coordinates: bool = False

    def __str__(self) -> str:
        sections = {
            "TITLE": self.comments,
            "JUNCTIONS": self._junctions(),
            "RESERVOIRS": self._reservoirs(),
            "TANKS": self._tanks(),
            "PIPES": self._pipes(),
            "PUMPS": map(self._pump, self.network.pumps),
            "VALVES": map(self._valve, self.network.regulators),
            "EMITTERS": (
                self._row(self.node_names[n.id], n.emitter_lps) for n in self.network.nodes if n.emitter_lps
            ),
            "LEAKAGE": self._leaks(),
            "STATUS": self._statuses(),
            "PATTERNS": self._patterns(),
            "CURVES": self._curves(),
            "CONTROLS": self._controls(),
            "TIMES": [f"Duration {len(self.draws) - 1}:00"],
            "OPTIONS": self._options(),
            "COORDINATES": self._coordinates(),
        }
        blocks = [
            f"[{name}]\n" + "\n".join(rows) for name, lines in sections.items() if (rows := list(lines))
        ]
        return "\n\n".join([*blocks, "[END]\n"])

    @staticmethod
    def _row(*cells: object) -> str:
        texts = [f"{cell:.12g}" if isinstance(cell, float) else str(cell) for cell in cells]
        return " ".join([text.ljust(12) for text in texts]).rstrip()

    def _ends(self, link: Pipe | Booster | Regulator) -> tuple[str, str, str]:
        return self.link_names[link.id], self.node_names[link.from_node], self.node_names[link.to_node]

    def _junctions(self) -> Iterator[str]:
        sources, is_steady = {source.node for source in self.network.sources}, len(self.draws) == 1
        for node in self.network.nodes:
            if node.id not in sources:
                name = self.node_names[node.id]
                demand = f"{self.draws[0].get(node.id, 0.0):.12g}" if is_steady else f"{1:<12} {name}"
                yield f"{name:12} {node.elevation_m:<12.12g} {demand}"

    def _patterns(self) -> Iterator[str]:
        series = {
            node.id: [each.get(node.id, 0.0) for each in self.draws]
            for node in self.network.nodes
            if len(self.draws) > 1
        }
        for source in self.network.sources if self._periods else ():
            series[source.node] = [each.heads_m.get(source.node, source.head_m) for each in self._periods]
        for node, values in series.items():
            for start in range(0, len(values), 6):
                yield self._row(self.node_names[node], *values[start : start + 6])

    def _reservoirs(self) -> Iterator[str]:
        for source in self.network.sources:
            name = self.node_names[source.node]
            if self._periods:
                yield self._row(name, 1, name)
            elif source.min_head_m is None:
                yield self._row(name, source.head_m)

    @property
    def _periods(self) -> Sequence[Period]:
        """A written model holds each period of a run for an hour, with every source as a reservoir."""
        periods = self.network.periods if self.coordinates else ()
        return periods if len(periods) == len(self.draws) else periods[:1] * len(self.draws)

    def _tanks(self) -> Iterator[str]:
        levels = {node.id: node.elevation_m for node in self.network.nodes}
        for source in self.network.sources:
            if source.min_head_m is not None and not self._periods:
                floor = min(levels[source.node], source.min_head_m)
                top = source.head_m + 1 if source.max_head_m is None else source.max_head_m
                depths = (level - floor for level in (source.head_m, source.min_head_m, top))
                # Its size plays no part in one moment, and so wide a tank holds its level through shifts.
                yield self._row(
                    self.node_names[source.node],
                    floor,
                    *depths,
                    1000,
                    0,
                    "*",
                    "YES" if source.overflows else "NO",
                )

    def _pipes(self) -> Iterator[str]:
        """Pipes and junctions are nearly all of a model, so each of their rows is formatted in one step."""
        switched = {name for each in self._periods for name in each.closed}
        for pipe in self.network.pipes:
            # EPANET refuses a control on a check valve.
            is_check_valve = pipe.check_valve and pipe.id not in switched
            status = "CLOSED" if pipe.closed else "CV" if is_check_valve else "OPEN"
            (name, start, end), (roughness, minor) = self._ends(pipe), self.friction[pipe.id]
            yield (
                f"{name:12} {start:12} {end:12} {pipe.length_m:<12.12g} {self.bores_mm[pipe.id]:<12.12g} "
                f"{roughness:<12.12g} {minor:<12.12g} {status}"
            )

    def _leaks(self) -> Iterator[str]:
        for pipe in self.network.pipes:
            if pipe.leak_area_mm2 or pipe.leak_expansion_mm2:
                yield self._row(
                    self.link_names[pipe.id], pipe.leak_area_mm2 or 0, pipe.leak_expansion_mm2 or 0
                )

    def _pump(self, pump: Booster) -> str:
        drive = ("HEAD", self.link_names[pump.id]) if pump.curve else ("POWER", pump.power_kw)
        return self._row(*self._ends(pump), *drive, "SPEED", pump.speed)

    def _valve(self, valve: Regulator) -> str:
        setting = (
            self.link_names[valve.id]
            if valve.type == "gpv"
            else getattr(valve, SETTING_KEYS[valve.type]) or 0
        )
        return self._row(
            *self._ends(valve), valve.diameter_mm, valve.type.upper(), setting, valve.minor_loss_k or 0
        )

    def _statuses(self) -> Iterator[str]:
        for device in self.network.devices:
            if device.closed or (isinstance(device, Regulator) and device.open):
                yield self._row(self.link_names[device.id], "CLOSED" if device.closed else "OPEN")

    def _curves(self) -> Iterator[str]:
        for device in self.network.devices:
            for point in device.curve or ():
                yield self._row(self.link_names[device.id], point.flow_lps, point.head_m)

    def _controls(self) -> Iterator[str]:
        named = {name for each in self._periods for name in (*each.closed, *each.settings)}
        for link in (each for each in (*self.network.pipes, *self.network.devices) if each.id in named):
            for hour, period in enumerate(self._periods):
                yield f"LINK {self.link_names[link.id]} {action_in(period, link)} AT TIME {hour}"
        for control in self.network.controls:
            action = "CLOSED" if control.closed else "OPEN" if control.setting is None else control.setting
            condition = f"IF NODE {self.node_names[control.node]} {control.when.upper()} {control.pressure_m}"
            yield f"LINK {self.link_names[control.link]} {action} {condition}"

    def _options(self) -> Iterator[str]:
        yield from (
            "Units LPS",
            f"Headloss {self.formula}",
            f"Viscosity {self.viscosity / EPANET_VISCOSITY:.10g}",
        )
        yield from (
            "Trials 300",
            "Accuracy 0.00001",
            "Unbalanced STOP",
            f"Emitter Exponent {self.network.emitter_exponent}",
        )
        if self.network.emitter_backflow is False:
            yield "Backflow Allowed NO"

    def _coordinates(self) -> Iterator[str]:
        for node in self.network.nodes if self.coordinates else ():
            if node.x_m is not None and node.y_m is not None:
                yield self._row(self.node_names[node.id], node.x_m, node.y_m)
