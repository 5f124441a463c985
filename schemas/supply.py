"""How drip blocks and hose reels get their water."""

from pydantic import Field

from schemas.base import Count, Id, NotNegative, Positive, Strict, optional
from schemas.field import FieldPipe
from schemas.pump import Pump

SHARED_SUPPLY = "A name. Those with the same name share the pump or head that one of them states."


class SupplyMain(FieldPipe):
    length_m: NotNegative | None = optional("From the supply to the farthest inlet; 0 if there is no main.")


class Supplied(Strict):
    """At most one of the three supplies is given."""

    hydrant: Id | None = optional("The network node that feeds it, through one outlet.")
    pump: Pump | None = optional("Its own pump, with its axis at the start of the main.")
    available_head_m: NotNegative | None = optional(
        "Pressure at the start of the main, with no hydrant or pump."
    )
    yield_lps: Positive | None = optional("The flow that its own well or stream can give day and night.")
    storage_m3: NotNegative | None = optional("The volume that is stored between that yield and its pump.")


class Sharing(Strict):
    """The keys of works that can share a supply, and take turns on it."""

    supply: Id | None = optional(SHARED_SUPPLY)
    set: Id | None = optional("On one supply, those with the same set run together. Others take turns.")
    count: Count = Field(1, description="It stands for so many like ones, which take turns.")
