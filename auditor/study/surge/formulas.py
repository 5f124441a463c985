"""The simplified method's figures, with their working (§12.3, §12.4)."""

from auditor import hydraulics
from auditor.hydraulics.surge import UNIT_WEIGHT, WATER_MODULUS
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import need
from schemas.pipe import PipeStock
from schemas.text import Figure, Formula

WAVE_SPEED = Formula(
    "step.wave-speed", "a", "√(({g}/{gamma}) / (1/{eps} + {D}/({e}·{E})))", "m/s", "D, e mm; ε, E kp/m²"
)
STATED_SPEED = Formula("step.stated-wave-speed", "a", "", "m/s")
STOPPED = Formula("step.stopped-velocity", "ΔV", "4000·{Q} / (π·{D}²)", "m/s", "Q L/s, D mm")
LENGTH = Formula("step.surge-length", "L", "", "m")
RETURN_TIME = Formula("step.return-time", "Tr", "2·{L} / {a}", "s")
JOUKOWSKY = Formula("step.joukowsky", "Δp", "{a}·{delta_V} / {g}", "m")
CLOSURE = Formula("step.closure", "Δp", "2·{L}·{delta_V} / ({g}·max({T}; {Tr}))", "m", "T s")


def wave_speed(pipe: PipeStock, setting: Conditions, part: str = "", owner: str | None = None) -> Figure:
    if pipe.wave_speed_ms is not None:
        return STATED_SPEED(pipe.wave_speed_ms)
    size, material = size_of(pipe, part), need(pipe.material, f"{part}material", owner)
    modulus = need(setting.table("pipe_modulus_kp_m2").get(material), f"{part}wave_speed_ms", owner)
    wall = need(size.wall_mm, f"{part}wall_mm", owner)
    speed = hydraulics.wave_speed(size.bore_mm, wall, modulus)
    return WAVE_SPEED(
        speed, g=hydraulics.G, gamma=UNIT_WEIGHT, eps=WATER_MODULUS, D=size.bore_mm, e=wall, E=modulus
    )


def stopped_velocity(flow_lps: float, bore_mm: float) -> Figure:
    return STOPPED(hydraulics.velocity(flow_lps / 1000, bore_mm / 1000), Q=flow_lps, D=bore_mm)


def closure(speed: float, length: float, change: float, seconds: float) -> Figure:
    """Michaud's rise, which is Joukowsky's once the closing time is down to the wave's return time."""
    returning = RETURN_TIME(2 * length / speed, L=length, a=speed)
    rise = min(hydraulics.joukowsky(speed, change), hydraulics.michaud(length, change, seconds))
    return CLOSURE(rise, L=length, delta_V=change, g=hydraulics.G, T=seconds, Tr=returning)
