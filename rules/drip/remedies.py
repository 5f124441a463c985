"""The remedies of the rules on drip blocks. Blocks share supplies, so each try is of the whole design."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from operator import itemgetter

from auditor import (
    Change,
    Context,
    DripBlock,
    Editor,
    Outcome,
    PipeStock,
    Remedy,
    Trial,
    known,
    more_head,
    say,
    size_of,
)
from auditor.hydraulics import DRIP_BORES, Size, other_sizes
from rules.drip.barbs import blocks
from rules.drip.emitters import flow_spread, mesh, pressure, uniformity
from rules.drip.supply import hours, inlet_head, velocity
from rules.usual_remedies import all_of

_MOST_SIZES_UP, _MOST_PARTS, _LEAST_STEP = 4, 4, 1.05
_REGULATOR_STEP_M = 0.5
_Wish = Callable[[Context], bool]


def _wider_sizes(pipe: PipeStock) -> list[Size]:
    """A nominal bore that is hardly wider is the same pipe."""
    size = size_of(pipe)
    wider = other_sizes(pipe.material, pipe.class_atm, size, larger=True)
    return [each for each in wider if each.bore_mm > _LEAST_STEP * size.bore_mm]


class _Options:
    """The changes that can be made to a block, each kind from the smallest on."""

    def __init__(self, trial: Trial[DripBlock]) -> None:
        self.trial, self.block = trial, trial.element
        self.path = (*blocks.path, self.block.id)
        self._wording = Editor(self.block, self.path, self.block.id, lambda _: True)

    def change(self, values: Mapping[str, object], message: str | None = None) -> Remedy:
        remedy = self._wording.set(values, message)
        assert remedy is not None
        return remedy

    def outcome_with(self, remedy: Remedy) -> Outcome | None:
        outcome = known(lambda: self.trial.after(remedy.changes)[1])
        return None if outcome is None or outcome.unchecked or outcome.undecided else outcome

    def first(self, candidates: Iterable[Remedy]) -> Remedy | None:
        return next(iter(self.best(candidates)), (None, None))[1]

    def best(self, candidates: Iterable[Remedy], also: _Wish = lambda ctx: True) -> list[tuple[int, Remedy]]:
        """Return the first that does best, if any helps, after its rank.

        Rank 0 clears the finding and meets the other wish, 1 only clears it, and 2 leaves a warning.
        """
        found = []
        for remedy in candidates:
            if (outcome := self.outcome_with(remedy)) is None:
                continue
            if outcome.holds and known(also, self.trial.changed(remedy.changes)) is not False:
                return [(0, remedy)]
            if outcome.holds:
                found.append((1, remedy))
            elif outcome.soft and not self.trial.outcome.soft:
                found.append((2, Remedy(say("remedy.leaves-warning", change=remedy.text), remedy.changes)))
        return sorted(found, key=itemgetter(0))[:1]

    def wider_laterals(self) -> Iterator[Remedy]:
        bore = self.block.lateral.inner_diameter_mm or 0
        return (self.change({"lateral.inner_diameter_mm": each}) for each in DRIP_BORES if each > bore + 1)

    def wider_pipe(self, part: str) -> Iterator[Remedy]:
        pipe = getattr(self.block, part)
        if getattr(pipe, "sizes", None):
            yield from self._wider_parts()
        elif part == "manifold" or pipe.length_m:
            wider = _wider_sizes(pipe)
            yield from (self.change(self._wording.sized(size, part)) for size in wider[:_MOST_SIZES_UP])

    def _wider_parts(self) -> Iterator[Remedy]:
        """Every size of the manifold goes up by as many steps."""
        sizes = self.block.manifold.sizes or ()
        ladders = [*map(_wider_sizes, sizes)]
        for wider in islice(zip(*ladders, strict=False), _MOST_SIZES_UP):
            values = [
                Editor(old, (), "", lambda _: True).sized(new) for old, new in zip(sizes, wider, strict=True)
            ]
            changes = (
                Change((*self.path, "manifold", "sizes", at, key), value)
                for at, each in enumerate(values)
                for key, value in each.items()
            )
            diameters = tuple(next(iter(each.values())) for each in values)
            yield Remedy(say("remedy.manifold-sizes", owner=self.block.id, sizes=diameters), tuple(changes))

    def wider_both(self) -> Iterator[Remedy]:
        pairs = zip(self.wider_laterals(), self.wider_pipe("manifold"), strict=False)
        return (all_of(pair) for pair in pairs)

    def shorter_laterals(self) -> Iterator[Remedy]:
        """The same land is watered: from a manifold in its middle, or by more blocks."""
        block, lateral = self.block, self.block.lateral
        length, rise = lateral.length_m or 0, lateral.rise_m or 0

        def divided(parts: int, **others: object) -> dict[str, object]:
            values = {"lateral.length_m": math.ceil(10 * length / parts) / 10, **others}
            return values | ({"lateral.rise_m": round(rise / parts, 3)} if rise else {})

        most = min(int(length // (block.emitter.spacing_m or 1)), _MOST_PARTS)
        if not lateral.both_sides and most > 1:
            yield self.change(divided(2, **{"lateral.both_sides": True}), "remedy.both-sides")
        # To divide a block is too much to ask for a warning.
        for parts in () if self.trial.outcome.soft else range(2, most + 1):
            remedy = self.change(divided(parts, count=parts * block.count))
            yield remedy._replace(
                text=say("remedy.more-blocks", change=remedy.text, count=parts * block.count)
            )

    def regulated(self) -> Iterator[Remedy]:
        """At the head that the block needs, rounded up, and then just below it."""
        unregulated = self.block.head_unit.model_copy(update={"regulator_m": None})
        study = self.trial.ctx.study_of(self.block.model_copy(update={"head_unit": unregulated}))
        steps = math.ceil(study.design.inlet_head / _REGULATOR_STEP_M)
        settings = (_REGULATOR_STEP_M * (steps + more) for more in (0, 1, 2, -1, 4, -2))
        least = self.trial.ctx.setting.constant("lowest_regulator_m")
        for setting in dict.fromkeys(max(each, least) for each in settings):
            if setting != self.block.head_unit.regulator_m:
                yield self.change({"head_unit.regulator_m": setting})

    def compensating(self) -> Iterator[Remedy]:
        if self.trial.ctx.study_of(self.block).is_compensating:
            return
        least = self.block.emitter.min_pressure_m or self.trial.ctx.setting.constant("compensating_from_m")
        values = {"emitter.compensating": True, "emitter.exponent": None, "emitter.min_pressure_m": least}
        remedy = self.change(values)
        yield remedy._replace(text=say("remedy.compensating", owner=self.block.id, least=least))


def _with_less_loss(options: _Options, also: _Wish = lambda ctx: True) -> Iterator[Remedy]:
    found = [
        *options.best(options.wider_pipe("manifold"), also),
        *options.best(options.wider_laterals(), also),
    ]
    if all(rank for rank, _ in found):
        found += options.best(options.wider_both(), also)
    found += options.best(options.shorter_laterals(), also)
    return (remedy for _, remedy in sorted(found, key=itemgetter(0)))


@uniformity.remedies
@flow_spread.remedies
def _more_even(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    options, study = _Options(trial), trial.ctx.study_of(trial.element)
    if trial.outcome.operator == ">=" and study.best_uniformity < trial.outcome.limit:
        yield Remedy(say("remedy.better-emitters", percent=study.best_uniformity))
        return
    if study.is_compensating and trial.element.head_unit.regulator_m:
        yield options.first(options.regulated())

    def is_even(ctx: Context) -> bool:
        """The two rules have one cause, so one change should do for both."""
        after = ctx.study_of(next(each for each in ctx.design.drip_blocks if each.id == trial.element.id))
        least = ctx.limit(uniformity.id, "min_percent")
        is_uniform = after.uniformity >= least or after.best_uniformity < least
        return bool(is_uniform and after.flow_spread <= ctx.limit(flow_spread.id, "max_percent"))

    yield from _with_less_loss(options, is_even)
    yield options.first(options.compensating())


@pressure.remedies
def _within_the_range(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    options, quantity = _Options(trial), trial.outcome.quantity
    if quantity == "quantity.drip-main-pressure":
        yield trial.anywhere(trial.element, options.path, trial.element.id).reclassed("main")
        return
    yield (regulated := options.first(options.regulated()))
    if quantity == "quantity.manifold-pressure" and not trial.element.manifold.sizes:
        yield trial.anywhere(trial.element, options.path, trial.element.id).reclassed("manifold")
    if not regulated:
        yield from _with_less_loss(options)


@inlet_head.remedies
def _less_loss_or_more_head(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    options, block, ctx = _Options(trial), trial.element, trial.ctx
    if block.head_unit.regulator_m:
        yield options.first(islice(options.regulated(), 1))
    yield options.first(options.wider_pipe("main"))
    if not block.head_unit.regulator_m:
        yield options.first(options.wider_pipe("manifold")) or options.first(options.wider_laterals())
    shortfall, holder = trial.outcome.value - trial.outcome.limit, ctx.holder_of(block)
    if block.hydrant:
        head = ctx.network.lowest_while_open(block.hydrant).at[block.hydrant]
        yield next(more_head(trial, block.hydrant, head + shortfall), None)
    elif isinstance(holder, DripBlock):
        key, now = (
            ("pump.head_m", holder.pump.head_m)
            if holder.pump
            else ("available_head_m", holder.available_head_m)
        )
        editor = trial.anywhere(holder, (*blocks.path, holder.id), holder.id)
        yield None if now is None else editor.set({key: math.ceil(10 * (now + shortfall)) / 10})


@velocity.remedies
def _wider(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    options = _Options(trial)
    quantities = {each.quantity for each in (trial.outcome, *trial.outcome.others)}
    parts = [part for part in ("manifold", "main") if f"quantity.{part}-velocity" in quantities]
    if len(parts) == 1:
        yield options.first(options.wider_pipe(parts[0]))
        return
    each_part = [_slow_enough(options, part) for part in parts]
    yield options.first([all_of([*filter(None, each_part)])] if any(each_part) else [])


def _slow_enough(options: _Options, part: str) -> Remedy | None:
    """Return the nearest size in which the water of one pipe is slow enough, whatever the other's is."""
    for remedy in options.wider_pipe(part):
        outcome = options.outcome_with(remedy)
        if outcome and all(
            each.holds or each.quantity != f"quantity.{part}-velocity" for each in (outcome, *outcome.others)
        ):
            return remedy
    return None


@mesh.remedies
def _finer_filter(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    if trial.outcome.measured:
        yield trial.own.set({"head_unit.filter_um": trial.outcome.limit})
    else:
        yield Remedy(say("remedy.add-filter"))


@hours.remedies
def _more_time_or_flow(trial: Trial[DripBlock]) -> Iterator[Remedy | None]:
    options, outcome = _Options(trial), trial.outcome
    if not outcome.measured:
        yield Remedy(say("remedy.water-every-plant"))
        return
    if (needed := math.ceil(2 * outcome.value) / 2) <= 24:
        yield options.first([options.change({"schedule.hours_per_day": needed})])
    yield Remedy(say("remedy.fewer-sets" if outcome.quantity else "remedy.more-emitters"))
