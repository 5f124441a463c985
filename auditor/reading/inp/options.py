"""A model's options, times and units."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from auditor.epanet.inp_text import EPANET_VISCOSITY
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import as_number
from auditor.reading.inp.sections import BadRow, Row

FOOT = 0.3048
_GALLON, _DAY = 3.785411784, 86_400
_US_FLOWS = {
    "CFS": 1000 * FOOT**3,
    "GPM": _GALLON / 60,
    "MGD": 1e6 * _GALLON / _DAY,
    "IMGD": 1e6 * 4.54609 / _DAY,
    "AFD": 43_560_000 * FOOT**3 / _DAY,
}
_SI_FLOWS = {
    "LPS": 1.0,
    "SI": 1.0,
    "LPM": 1 / 60,
    "MLD": 1e6 / _DAY,
    "CMH": 1 / 3.6,
    "CMD": 1000 / _DAY,
    "CMS": 1000.0,
}
# EPANET's own rounded factors, so that a setting means here what it means there.
_PSI = FOOT / 0.4333
_PRESSURES = {"PSI": _PSI, "KPA": _PSI / 6.895, "BAR": _PSI / 0.068948, "METERS": 1.0, "FEET": FOOT}
_HOURS = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}
_UNUSED = (
    "HYDR", "QUAL", "MAP", "VERI", "UNBA", "SEGM", "TOLE", "DIFF", "DAMP", "FLOWCHANGE", "HEADERROR", "MINI",
    "REQ", "TRIAL", "ACCU", "HTOL", "QTOL", "RQTOL", "CHECKFREQ", "MAXCHECK", "PREC",
)  # fmt: skip


def each_row(rows: Iterable[Row], read: Callable[[Row], None], reading: Reading) -> None:
    for row in rows:
        try:
            read(row)
        except BadRow as bad:
            reading.faults.append(bad.fault)


def _choice(row: Row, index: int, choices: Iterable[str]) -> str:
    for choice in choices:
        if row.word(index).startswith(choice):
            return choice
    raise row.bad("fault.not-a-choice", value=row.word(index)[:60], choices=tuple(choices), hint="")


def seconds(row: Row, index: int) -> int:
    """A time such as `1.5`, `1:30`, `90 min` or `1:30 PM`."""
    parts = [as_number(part) for part in row.text(index, "time").split(":")]
    unit = "" if row.word(index + 1) == "DISABLED" else row.word(index + 1)[:3]
    if (
        len(parts) > 4
        or any(part is None or not 0 <= part < 1e9 for part in parts)
        or unit not in ("", "AM", "PM", *_HOURS)
    ):
        raise row.bad("fault.not-a-time", value=" ".join(row.tokens[index : index + 2])[:60])
    hours = sum((part or 0) / 60**place for place, part in enumerate(parts[:3]))
    return round(
        3600 * (hours % 12 + 12 * (unit == "PM") if unit in ("AM", "PM") else hours * _HOURS.get(unit, 1))
    )


@dataclass
class Options:
    flow_unit: str | None = None
    pressure_unit: str | None = None
    formula: str = "H-W"
    viscosity_given: float = 1.0
    specific_gravity: float = 1.0
    default_pattern: str = "1"
    multiplier: float = 1.0
    emitter_exponent: float = 0.5
    backflow: bool = True
    pressure_driven: bool = False
    pattern_step_s: int = 3600
    pattern_start_s: int = 0
    clock_s: int = 0
    duration_s: int = 0

    def read_option(self, row: Row) -> None:
        """EPANET goes by the first letters of a keyword, and passes over one with no value."""
        first, second = row.word(0), row.word(1)
        if not second or first.startswith(_UNUSED) or (first == "PRESSURE" and second.startswith("EXP")):
            return
        if first.startswith("UNIT"):
            self.flow_unit = _choice(row, 1, [*_US_FLOWS, *_SI_FLOWS])
        elif first.startswith("PRESSURE"):
            self.pressure_unit = _choice(row, 1, _PRESSURES)
        elif first.startswith("HEADL"):
            self.formula = _choice(row, 1, ("H-W", "D-W", "C-M"))
        elif first.startswith("VISC"):
            self.viscosity_given = row.positive(1, "viscosity")
        elif first.startswith("PATT"):
            self.default_pattern = row.tokens[1]
        elif first.startswith("DEMAND") and second.startswith("MODEL"):
            self.pressure_driven = row.word(2).startswith("PD")
        elif first.startswith("BACK") or (first.startswith("EMIT") and second.startswith("BACK")):
            self.backflow = row.word(2) != "NO"
        else:
            self._read_factor(row)

    def _read_factor(self, row: Row) -> None:
        """Read an option whose keyword has two words and whose value is a number. Refuse any other."""
        first = row.word(0)
        if first.startswith("DEMAND"):
            self.multiplier = row.positive(2, "multiplier")
        elif first.startswith("SPEC"):
            self.specific_gravity = row.positive(2, "specific gravity")
        elif first.startswith("EMIT"):
            self.emitter_exponent = row.positive(2, "exponent")
        else:
            raise row.bad("fault.unknown-key", key=row.tokens[0][:60], hint="")

    def read_time(self, row: Row) -> None:
        first, second = row.word(0), row.word(1)
        if first.startswith("PATT") and second.startswith("TIME"):
            self.pattern_step_s = seconds(row, 2) or 3600
        elif first.startswith("PATT") and second.startswith("STAR"):
            self.pattern_start_s = seconds(row, 2)
        elif first.startswith("DURA") and second:
            self.duration_s = seconds(row, 1)
        elif first.startswith("STAR"):
            self.clock_s = seconds(row, 2 if second.startswith("CLOCK") else 1) % _DAY

    @property
    def metric(self) -> bool:
        return self.flow_unit in _SI_FLOWS

    @property
    def viscosity_m2s(self) -> float:
        """EPANET takes a figure above 0.001 as relative to water, and a smaller one as absolute."""
        if self.viscosity_given > 1e-3:
            return self.viscosity_given * EPANET_VISCOSITY
        return self.viscosity_given * (1 if self.metric else FOOT**2)

    @property
    def lps(self) -> float:
        """Litres a second in one flow unit."""
        return (_US_FLOWS | _SI_FLOWS)[self.flow_unit or "GPM"]

    def metres(self, length: float) -> float:
        """US figures are rounded to a tenth of a millimetre, so that a limit met in metres is met in feet."""
        return length if self.metric else round(length * FOOT, 4)

    def millimetres(self, diameter: float) -> float:
        return diameter if self.metric else round(25.4 * diameter, 2) or 25.4 * diameter

    def roughness_mm(self, roughness: float) -> float:
        """In US units it is in thousandths of a foot."""
        return roughness if self.metric else float(f"{roughness * FOOT:.4g}")

    def pressure_m(self, pressure: float) -> float:
        unit = self.pressure_unit or ("METERS" if self.metric else "PSI")
        return pressure * _PRESSURES[unit] / (1 if unit in ("METERS", "FEET") else self.specific_gravity)

    def emitter_lps(self, coefficient: float) -> float:
        """An emitter's coefficient is for 1 m or 1 psi, whatever the unit of pressure."""
        per_unit = 1.0 if self.metric else _PSI / self.specific_gravity
        return coefficient * self.lps / float(per_unit ** min(self.emitter_exponent, 10))
