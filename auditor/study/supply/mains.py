"""Friction in the pipes beyond a hydrant, and the head that a main takes."""

from auditor import hydraulics
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import need
from schemas.field import FieldPipe
from schemas.supply import SupplyMain
from schemas.text import Figure, Formula

HAZEN_WILLIAMS = Formula(
    "step.friction-loss", "hf", "10.667·{L}·({Q}/1000/{C})^1.852 / ({D}/1000)^4.871", "m", "Q L/s, D mm"
)
MAIN_LOSS = Formula("step.main-loss", "hm", "{hf}·(1 + {cl}/100)", "m")


def hazen_williams_loss(flow_lps: float, bore_mm: float, c: float, length: float) -> Figure:
    loss = length * hydraulics.hazen_williams(flow_lps / 1000, bore_mm / 1000, c)
    return HAZEN_WILLIAMS(loss, L=length, Q=flow_lps, C=c, D=bore_mm)


def friction_in(pipe: FieldPipe, part: str, flow_lps: float, length: float, setting: Conditions) -> Figure:
    """Return the friction in a pipe, in m. `part` is its key in the design, such as `main`."""
    bore, c = size_of(pipe, f"{part}.").bore_mm, pipe.hazen_williams_c
    if pipe.roughness_mm is None and c is not None:
        return hazen_williams_loss(flow_lps, bore, c, length)
    return setting.friction_loss(flow_lps, bore, need(pipe.roughness_mm, f"{part}.roughness_mm"), length)


class MainStudy:
    """The main of a drip block or a reel. If the design says nothing of a main, there is none."""

    def __init__(self, main: SupplyMain, setting: Conditions) -> None:
        self._main, self._setting = main, setting

    @property
    def length(self) -> float:
        if any(value is not None for _, value in self._main):
            return need(self._main.length_m, "main.length_m")
        self._setting.assume("assume.no-main")
        return 0.0

    @property
    def rise(self) -> float:
        return need(self._main.rise_m, "main.rise_m") if self.length else self._main.rise_m or 0.0

    def loss(self, flow_lps: float, local_loss_percent: float) -> float:
        """Return its loss in m, local losses included."""
        if not self.length:
            return 0.0
        friction = friction_in(self._main, "main", flow_lps, self.length, self._setting)
        return MAIN_LOSS(friction * (1 + local_loss_percent / 100), hf=friction, cl=local_loss_percent)
