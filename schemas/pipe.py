"""What a pipe is made of: shared by network pipes, field mains and laterals."""

from typing import Annotated, Literal

from pydantic import Field

from schemas.base import NotNegative, Positive, Strict, optional

Material = Literal[
    "pvc",
    "pvc_en1452",
    "pvc_o",
    "pe80",
    "pe100",
    "grp",
    "steel",
    "ductile_iron",
    "cast_iron",
    "asbestos_cement",
    "concrete",
    "aluminium",
    "other",
]
Diameter = Annotated[float, Field(gt=0, le=100_000)]


class PipeStock(Strict):
    material: Material | None = optional(
        "With a catalogue: `pvc` (the older series), `pvc_en1452`, `pe100`, `ductile_iron`."
    )
    class_atm: Positive | None = optional("Pressure class.")
    outer_diameter_mm: Diameter | None = optional("Looked up in the catalogue of the material and class.")
    inner_diameter_mm: Diameter | None = optional("The bore. Overrides the catalogue.")
    wall_mm: Positive | None = optional("Wall thickness. Overrides the catalogue.")
    roughness_mm: NotNegative | None = optional("Equivalent sand roughness k.")
    wave_speed_ms: Annotated[float, Field(ge=20, le=1500)] | None = optional("In place of the computed one.")
