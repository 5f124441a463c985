"""Whether the figures of a drip block lie within the range that real parts have."""

from collections.abc import Iterator

from auditor import DripBlock, Outcome, at_least, at_most


def of_block(block: DripBlock, least_cv: float, least_filter_m: float, widest_mm: float) -> Iterator[Outcome]:
    if block.emitter.cv is not None:
        yield at_least(block.emitter.cv, least_cv).of("quantity.emitter-cv", "")
    if block.head_unit.filter_um and block.head_unit.filter_loss_m is not None:
        yield at_least(block.head_unit.filter_loss_m, least_filter_m).of("quantity.dirty-filter", "m")
    if block.lateral.inner_diameter_mm:
        yield at_most(block.lateral.inner_diameter_mm, widest_mm).of("quantity.drip-bore", "mm")
