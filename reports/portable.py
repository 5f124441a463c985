"""A result without the paths of the machine that audited it, for a report that is sent to others."""

import dataclasses
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

from schemas.provenance import InputFile, Place
from schemas.result import Result
from schemas.text import Text


def short_names(paths: Iterable[str]) -> dict[str, str]:
    """From the folder of the first, or by name alone where one lies outside it."""
    whole = {path: Path(path).resolve() for path in paths}
    folder = next(iter(whole.values())).parent
    return {
        path: each.relative_to(folder).as_posix() if each.is_relative_to(folder) else each.name
        for path, each in whole.items()
    }


def portable(result: Result) -> Result:
    files = (
        *result.files,
        result.pack.file,
        *filter(None, [result.waiver_file, result.review and result.review.file]),
    )
    names = short_names(file.path for file in files)

    @cache
    def moved(place: Place) -> Place:
        return place._replace(file=names.get(place.file, place.file))

    def plain(value: Any) -> Any:
        if isinstance(value, Text):
            return value._replace(params={key: plain(each) for key, each in value.params.items()})
        if type(value) is tuple:
            return tuple(map(plain, value))
        if isinstance(value, InputFile):
            return value._replace(path=names[value.path])
        return (
            moved(value)
            if isinstance(value, Place)
            else names.get(value, value)
            if isinstance(value, str)
            else value
        )

    def each_of(values: Iterable[Any], change: Callable[[Any], Any] = plain) -> tuple[Any, ...]:
        return tuple(map(change, values))

    def placed(holder: Any) -> Any:
        return holder._replace(place=moved(holder.place))

    provenance = result.design.provenance
    provenance = provenance._replace(
        files=each_of(provenance.files),
        joins=each_of(provenance.joins, lambda join: join._replace(places=plain(join.places))),
        layers=each_of(provenance.layers, lambda layer: layer._replace(file=plain(layer.file))),
        tables=each_of(provenance.tables, lambda table: table._replace(file=plain(table.file))),
    )
    design, network = result.design, result.design.network
    if network and network.model:
        design = design.model_copy(
            update={"network": network.model_copy(update={"model": Path(network.model).name})}
        )
    if design.network and design.network.ground:
        ground = {"ground": Path(design.network.ground).name}
        design = design.model_copy(update={"network": design.network.model_copy(update=ground)})
    return dataclasses.replace(
        result,
        design=design.read_from(provenance),
        pack=result.pack._replace(file=plain(result.pack.file)),
        waiver_file=plain(result.waiver_file),
        waivers=each_of(result.waivers, placed),
        review=result.review and result.review._replace(file=plain(result.review.file)),
        assumptions=each_of(result.assumptions),
        rules=each_of(
            result.rules, lambda summary: summary._replace(findings=each_of(summary.findings, placed))
        ),
    )
