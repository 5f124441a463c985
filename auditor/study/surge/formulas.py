"""The simplified method's figures, with their working (§12.3, §12.4)."""

from auditor import hydraulics
from auditor.hydraulics.surge import UNIT_WEIGHT, WATER_MODULUS
from auditor.study.common.conditions import Conditions, size_of
from auditor.study.common.missing_data import NotApplicable, missing, need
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
MODULUS = Formula(
    "step.modulus", "E", "{D} / ({e}·({g}/({gamma}·{a}²) − 1/{eps}))", "kp/m²", "D, e mm; ε kp/m²"
)
BUCKLING = Formula(
    "step.buckling",
    "Pcr",
    "2·{E}·({e}/({D} + {e}))^3 / ({gamma}·{atm}·(1 − {nu}²))",
    "atm",
    "D, e mm; E kp/m²",
)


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


def buckling_pressure(pipe: PipeStock, setting: Conditions) -> Figure:
    """Return the vacuum, in atm, under which a long round pipe collapses if no soil supports it."""
    material, ratios = need(pipe.material, "material"), setting.table("poisson_ratio")
    if material not in ratios:
        raise NotApplicable("none.rigid-pipe")
    size, atm, ratio = size_of(pipe), setting.metres_per_atm, ratios[material]
    bore, wall = size.bore_mm, need(size.wall_mm, "wall_mm")
    modulus = setting.table("pipe_modulus_kp_m2").get(material)
    if modulus is None:
        # A stated wave speed says how stiff the wall is.
        speed = need(pipe.wave_speed_ms, "wave_speed_ms")
        if (give := hydraulics.G / (UNIT_WEIGHT * speed**2) - 1 / WATER_MODULUS) <= 0:
            raise missing("material")
        numbers = {"g": hydraulics.G, "gamma": UNIT_WEIGHT, "eps": WATER_MODULUS}
        modulus = MODULUS(bore / (wall * give), D=bore, e=wall, a=speed, **numbers)
    pressure = 2 * modulus * (wall / (bore + wall)) ** 3 / (UNIT_WEIGHT * atm * (1 - ratio**2))
    return BUCKLING(pressure, E=modulus, e=wall, D=bore, gamma=UNIT_WEIGHT, atm=atm, nu=ratio)


def stopped_velocity(flow_lps: float, bore_mm: float) -> Figure:
    return STOPPED(hydraulics.velocity(flow_lps / 1000, bore_mm / 1000), Q=flow_lps, D=bore_mm)


def closure(speed: float, length: float, change: float, seconds: float) -> Figure:
    """Return Michaud's rise, or Joukowsky's if the closing time is within the wave's return time."""
    returning = RETURN_TIME(2 * length / speed, L=length, a=speed)
    rise = min(hydraulics.joukowsky(speed, change), hydraulics.michaud(length, change, seconds))
    return CLOSURE(rise, L=length, delta_V=change, g=hydraulics.G, T=seconds, Tr=returning)
