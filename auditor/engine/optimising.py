"""The least-cost sizes that break nothing which the design had met."""

import copy
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from auditor.authoring.context import Context
from auditor.engine.plan.blame import blamed_pipes
from auditor.reading.design import design_from
from auditor.remedies.resizing import resize
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import stays_within
from auditor.study.common.missing_data import known
from auditor.study.cost.least_cost import Piece
from schemas.economy import Price
from schemas.finding import Finding
from schemas.network import Pipe
from schemas.pipe import PipeStock
from schemas.result import Result

_ROUNDS_OF_BANS, _MOST_ROUNDS = 8, 16


class Optimised(NamedTuple):
    data: dict[str, Any]
    cost: float | None
    held_back: Mapping[str, list[str]]
    """By rule: the pipes that it kept from a cheaper size."""
    for_surge: list[str]
    """The pipes for which a size was ruled out by surge, or by its site test, from the start."""


def variant_from(data: dict[str, Any], ctx: Context) -> Context:
    """Read a design's changed data as a variant of it. Raises `InputError` if it is no valid design."""
    design = design_from(data)
    # Under the same file's name, for the waivers that are meant for it.
    named = design.read_from(design.provenance._replace(files=ctx.design.provenance.files))
    return ctx.for_design(named)


def optimised(data: dict[str, Any], original: Context, audit: Callable[[Context], Result]) -> Optimised:
    """Sizes, audits, and sizes again without whatever broke a rule.

    If something still breaks, the design stays as it is, unless the new sizes clear a failure of it.
    """
    before, ctx = audit(original), original.with_margins() or original
    choice, held_back = _Choice(ctx, sound=not before.counts["fail"]), dict[str, list[str]]()
    best = Optimised(data, known(ctx.prices.cost, ctx.network.outwards), held_back, [])
    for attempt in range(_MOST_ROUNDS):
        trees = [tree.narrowed(choice.narrow).sizes for tree in ctx.least_costs.values()]
        if any(sizes.obstacle for sizes in trees):
            if choice.retreat():
                continue
            if attempt > 1:
                break
            trees = [tree.sizes for tree in ctx.least_costs.values()]
        pieces = {name: each for sizes in trees for name, each in sizes.pieces.items()}
        resized = copy.deepcopy(data)
        origins, after = resize(resized, ctx.network, pieces), audit(variant_from(resized, original))
        found = Optimised(
            resized, sum(sizes.cost for sizes in trees), dict(held_back), choice.for_surge(pieces)
        )
        if not (broken := [*regressions(before, after)]):
            return found
        best = found if _failures(before) - _failures(after) else best
        changed = {
            name
            for name, each in pieces.items()
            if not all(choice.is_own(name, piece.price) for piece in each)
        }
        narrowed = False
        for finding in broken:
            blamed = _blamed(finding, changed, origins, ctx)
            held_back[finding.rule] = sorted({*held_back.get(finding.rule, ()), *blamed})
            for name in blamed:
                narrowed |= choice.ban(name, pieces[name], keep_own=attempt >= _ROUNDS_OF_BANS)
        if not narrowed:
            break
    return best


def _failures(result: Result) -> set[tuple[str, str, str]]:
    return {(each.rule, each.kind, each.subject) for each in result.findings if each.status == "fail"}


class _Choice:
    """What each pipe may still be given."""

    def __init__(self, ctx: Context, *, sound: bool) -> None:
        self._ctx, self._pipes, self._sound = ctx, ctx.network.pipes, sound
        self._banned: dict[str, set[Price]] = {}
        self._bursting: dict[str, list[Price]] = {}
        self._kept: set[str] = set()
        self._with_own = False

    def is_own(self, name: str, price: Price) -> bool:
        pipe = self._pipes[name]
        return (price.material, price.class_atm, size_of(price)) == (
            pipe.material,
            pipe.class_atm,
            size_of(pipe),
        )

    def _own(self, pipe: Pipe) -> Price:
        listed = known(self._ctx.prices.price_of, pipe)
        cost = listed.cost_per_m if listed else max(price.cost_per_m for price in self._ctx.prices.prices)
        return Price(cost_per_m=cost, **{key: getattr(pipe, key) for key in PipeStock.model_fields})

    def _bears(self, pipe: Pipe, price: Price) -> bool:
        """With the pipes above it as they are now. The audit then judges the whole."""
        other = self._ctx.prices.resized(pipe, price)
        highest = known(self._ctx.surge.highest_pressure, other)
        bursts = highest and not stays_within(
            highest / self._ctx.setting.metres_per_atm, price.class_atm or 0
        )
        return not bursts and self._ctx.tests.bears_proposal(other)

    def narrow(self, pipe: Pipe, prices: list[Price]) -> list[Price]:
        if pipe.id not in self._bursting:
            bursting = [price for price in prices if not self._bears(pipe, price)]
            self._bursting[pipe.id] = bursting if len(bursting) < len(prices) else []
        barred = {*self._bursting[pipe.id], *self._banned.get(pipe.id, ())}
        left = [] if pipe.id in self._kept else [price for price in prices if price not in barred]
        if not self._sound and not any(self.is_own(pipe.id, price) for price in prices):
            return left or prices  # its own size may be what fails
        return [*left, self._own(pipe)] if not left or self._with_own else left

    def ban(self, name: str, pieces: list[Piece], *, keep_own: bool) -> bool:
        """The cheapest of the new sizes goes first. False if it had gone already."""
        new = sorted(
            (piece.price for piece in pieces if not self.is_own(name, piece.price)),
            key=lambda price: price.cost_per_m,
        )
        banned = self._banned.setdefault(name, set())
        fresh = [price for price in new if price not in banned][:1]
        banned.update(fresh)
        self._kept |= {name} if keep_own else set()
        return bool(fresh)

    def retreat(self) -> bool:
        """Lets every pipe keep its own size too. False if that was allowed already."""
        was, self._with_own = self._with_own, True
        return not was

    def for_surge(self, pieces: Mapping[str, list[Piece]]) -> list[str]:
        plain = {
            name: each for tree in self._ctx.least_costs.values() for name, each in tree.sizes.pieces.items()
        }
        return [
            name
            for name in pieces
            if any(piece.price in self._bursting[name] and piece not in pieces[name] for piece in plain[name])
        ]


def regressions(before: Result, after: Result) -> Iterator[Finding]:
    """What bears on the verdict now, and did not before."""

    def weighty(result: Result) -> Iterator[Finding]:
        for info, _, _, findings in result.rules:
            counted = ("error", "fail", *["warn"] * result.strict, *["not_checked"] * info.must_be_checked)
            yield from (each for each in findings if each.status in counted)

    old = {(each.rule, each.kind, each.subject): each.status for each in weighty(before)}
    subjects = {(each.kind, each.subject) for each in before.findings}
    troubled = {(rule, status) for (rule, _, _), status in old.items()}
    for finding in weighty(after):
        was = old.get((finding.rule, finding.kind, finding.subject))
        if was == finding.status or was == "fail":
            continue
        # A piece that was split off is no worse for sharing a trouble that the design has anyway.
        if (finding.kind, finding.subject) in subjects or (finding.rule, finding.status) not in troubled:
            yield finding


def _blamed(finding: Finding, changed: set[str], origins: Mapping[str, str], ctx: Context) -> set[str]:
    """Return the changed pipes that are nearest to a finding; failing that, all of them."""
    # A piece that was split off stands for the pipe that it came from.
    kind, name = finding.site or (finding.kind, finding.subject)
    on_the_first = finding._replace(
        site=("pipe", origins[name]) if name in origins else (kind, name),
        breaches=tuple(each._replace(at=origins.get(each.at or "", each.at)) for each in finding.breaches),
    )
    return blamed_pipes(on_the_first, changed, ctx) or changed
