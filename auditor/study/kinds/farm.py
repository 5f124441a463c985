"""What the studies of all works beyond a hydrant have in common."""

from collections.abc import Callable, Iterable, Iterator, Set
from functools import partial
from typing import Any

from auditor.study.common.conditions import Conditions
from auditor.study.common.ordering import natural_order
from auditor.study.kinds.claims import Claim, Claims, claimants_among
from auditor.study.kinds.description import KindStudy, Studies
from auditor.study.laying.anchors import Block
from auditor.study.supply.pumps import Station
from auditor.study.supply.turns import FarmStudy, by_supply, supply_name
from auditor.study.supply.yields import Intake
from schemas.design import Design
from schemas.drawings import Drawings, FarmFigures
from schemas.kind import FarmKind, FarmWorks
from schemas.text import Text

_MOST_DRAWN = 12


def farm_study(
    kind: FarmKind,
    *,
    study: Callable[[Any, Conditions], FarmStudy],
    claims: Callable[[Any, Studies], Iterable[Claim]],
    figures: Callable[[Any, Studies], object],
    blocks: Callable[[Studies], Iterable[Block]] = lambda _: (),
    notes_on_change: Callable[[Design, Design], Iterable[Text]] = lambda old, new: (),
) -> KindStudy:
    """`claims` gives the `declared_` figures of one of the works, and `figures` what is drawn of a study."""

    def claimants(ctx: Studies) -> Iterator[Claims]:
        return claimants_among(
            kind.name, (kind.key,), kind.records(ctx.design), lambda works: claims(works, ctx)
        )

    def add_figures(drawings: Drawings, ctx: Studies, troubled: Set[str]) -> Drawings:
        listed = sorted(
            kind.records(ctx.design), key=lambda works: (works.id not in troubled, natural_order(works.id))
        )
        drawn = tuple(figures(ctx.study_of(works), ctx) for works in listed[:_MOST_DRAWN])
        added = FarmFigures(kind.key, drawn, len(listed) - len(drawn))
        return drawings._replace(farms=(*drawings.farms, added))

    return KindStudy(
        kind=kind,
        study=study,
        stations=partial(_stations, kind),
        intakes=partial(_intakes, kind),
        claimants=claimants,
        add_figures=add_figures,
        blocks=blocks,
        notes_on_change=notes_on_change,
    )


def _stations(kind: FarmKind, design: Design) -> Iterator[Station]:
    for works in kind.records(design):
        if works.pump:
            path = (kind.key, works.id, "pump")
            yield Station(works.id, kind.name, works.pump, path, (kind.name, works.id), None, works)


def _intakes(kind: FarmKind, design: Design) -> Iterator[Intake]:
    for works in kind.records(design):
        if works.yield_lps or (works.storage_m3 and not _is_stated_for(works, design)):
            yield Intake(works.id, kind.name, works, (kind.key, works.id), (kind.name, works.id), None)


def _is_stated_for(works: FarmWorks, design: Design) -> bool:
    """Return whether any of the works on the same supply states its yield."""
    return any(each.yield_lps for each in by_supply(design)[supply_name(works)])


def name_unknown_yields(setting: Conditions) -> None:
    """Say of each pump on a farm whose well states no yield that its water was not checked."""
    supplies = by_supply(setting.design).values()
    unknown = (each for each in supplies if not any(works.yield_lps or works.storage_m3 for works in each))
    if pumped := tuple(works.id for each in unknown for works in each if works.pump):
        setting.assume("assume.no-yield", works=pumped)
