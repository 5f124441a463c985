"""The strict base model and the scalar types that every schema uses."""

from decimal import Decimal
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field


class Strict(BaseModel):
    """Frozen, and refuses an unknown key, NaN and infinity."""

    model_config = ConfigDict(
        cache_strings=False,  # pydantic would keep the ids of every design that it has read
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        str_strip_whitespace=True,
        defer_build=True,
        protected_namespaces=(),
    )


def optional(description: str) -> Any:
    """A key that may be left out. The rules that need it are then not checked."""
    return Field(default=None, description=description)


def required(description: str, alias: str | None = None) -> Any:
    return Field(description=description, alias=alias)


# The wide outer bounds keep every formula finite, so that no input can produce NaN.
LARGEST = 1e9

Id = Annotated[str, Field(min_length=1, max_length=200, pattern=r"^[^\p{Cc}\p{Zl}\p{Zp}]*$")]
Label = Annotated[str, Field(max_length=1000)]
Number = Annotated[float, Field(ge=-LARGEST, le=LARGEST)]
NotNegative = Annotated[float, Field(ge=0, le=LARGEST)]
Positive = Annotated[float, Field(gt=0, ge=1e-6, le=LARGEST)]
Level = Annotated[float, Field(ge=-100_000, le=100_000)]
Percent = Annotated[float, Field(ge=0, le=100)]
Count = Annotated[int, Field(ge=1, le=10_000)]
Hours = Annotated[float, Field(gt=0, ge=0.01, le=24)]
Bearing = Annotated[float, Field(ge=0, le=360)]
Declared = Annotated[Decimal, Field(ge=-int(LARGEST), le=int(LARGEST))]
"""A figure that the designer calculated. It keeps its last written digit."""

OneOrMore = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
"""Lets a list of one be written without brackets."""
