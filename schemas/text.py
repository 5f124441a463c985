"""Words and working that are kept as keys and numbers until they are shown."""

from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

Language = Literal["en", "el"]
Words = Mapping[str, Mapping[str, str]]
"""Message key -> language -> template."""
Role = Literal["given", "computed", "limit"]
"""A figure that is given is not rounded if it may have been typed. A limit keeps a digit more."""


class Text(NamedTuple):
    """A message key and its parameters: numbers, strings, other texts, or tuples of these."""

    key: str
    params: Mapping[str, object]


class Fixed(NamedTuple):
    """A parameter that is shown with just so many decimals."""

    value: float | None
    decimals: int


class Measure(NamedTuple):
    """A parameter that is shown with its unit, in the digits that an engineer would write."""

    value: float
    unit: str = ""
    beside: float | None = None
    """It gets more digits if it would look equal to this figure, such as its limit."""
    role: Role = "given"


class Cited(NamedTuple):
    """A parameter that is a clause, shown with the names of its sources."""

    clause: str


class Listed(NamedTuple):
    """A parameter that is shown whole, where a long tuple would be cut short."""

    items: tuple[object, ...]


def say(key: str, /, **params: object) -> Text:
    """A message. A key that no catalogue holds is shown as it is, so a plugin may pass a sentence."""
    return Text(key, params)


class Formula(NamedTuple):
    """One line of working, such as `Formula("step.velocity", "v", "4000·{Q} / (π·{D}²)", "m/s")`.

    With an empty expression it only names a figure. `given` states the units of the inputs.
    """

    label: str
    symbol: str
    expression: str
    unit: str
    given: str = ""

    def __call__(self, value: float, /, **inputs: float) -> "Figure":
        figure = Figure(value)
        figure.formula = self
        figure.inputs = inputs
        return figure

    def as_sum(self, total: float, in_terms: Callable[[float], "Figure"]) -> "Figure":
        """`in_terms(total)` gives the same figure with every term. It is called for a broken finding."""
        figure = Sum(total)
        figure.formula, figure.inputs, figure.in_terms = self, {}, in_terms
        return figure


class Figure(float):
    """A number that remembers its formula. Inputs that are figures too extend the working."""

    __slots__ = ("formula", "inputs")
    formula: Formula
    inputs: Mapping[str, float]

    def itemised(self) -> "Figure":
        """Return the same figure with the terms of each sum in its working, for a reviewer to add up."""
        inputs = {
            name: each.itemised() if isinstance(each, Figure) else each for name, each in self.inputs.items()
        }
        return self.formula(self, **inputs)


class Sum(Figure):
    """A total along a path. Its terms are listed only on request, since most findings never show them."""

    __slots__ = ("in_terms",)
    in_terms: Callable[[float], Figure]

    def itemised(self) -> Figure:
        return self.in_terms(float(self))
