"""How much water a network is asked for, and when."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from schemas.base import Hours, Id, Positive, Strict, optional, required

Outlets = Annotated[int, Field(ge=0, le=10_000)]


class Shift(Strict):
    id: Id | None = optional("The shift's name; by default its number.")
    hydrants: tuple[Id, ...] = Field((), description="Hydrants that run with all their outlets open.")
    outlets: dict[Id, Outlets] = Field({}, description="Hydrants that run in part: id to open outlets.")


def _shift_from_list(value: Any) -> Any:
    return {"hydrants": value} if isinstance(value, list) else value


ShiftOrList = Annotated[Shift, BeforeValidator(_shift_from_list, json_schema_input_type=Shift | list[Id])]


class Demand(Strict):
    mode: Literal["on_demand", "scheduled", "fixed"] = required("How design flows are found.")
    probability: Annotated[float, Field(gt=0, le=1)] | None = optional(
        "On demand: the chance p that an outlet is open."
    )
    quality: Annotated[float, Field(ge=0.5, lt=1)] | None = optional(
        "On demand: the quality of operation, such as 0.99."
    )
    additive_outlets: Outlets | None = optional("On demand: how many of the last outlets are added in full.")
    shifts: Annotated[tuple[ShiftOrList, ...], Field(min_length=1, max_length=1000)] | None = optional(
        "Scheduled: the shifts. A plain list of hydrant ids will do for one."
    )


class WaterNeeds(Strict):
    area_ha: Positive | None = optional("Net irrigated area; never taken as less than the hydrants' areas.")
    need_lps_per_ha: Positive | None = optional("Net continuous need of the crop plan in the peak month.")
    thirstiest_lps_per_ha: Positive | None = optional("Net continuous need of the plan's thirstiest crop.")
    method: Literal["sprinkler", "surface", "drip"] | None = optional("How fields are watered.")
    field_loss_percent: Annotated[float, Field(ge=0, le=90)] | None = optional(
        "Share of the water lost in the field."
    )
    hours_per_day: Hours | None = optional("Hours of use a day.")
    usable_days_share: Annotated[float, Field(ge=0.01, le=1)] | None = optional(
        "Share of the month's days with irrigation; by default 1."
    )
