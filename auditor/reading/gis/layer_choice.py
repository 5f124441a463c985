"""Which of a drawing's lines are pipes, or which of its points are nodes, and how sure that is."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

import shapely

from auditor.reading.common.spelling import folded
from auditor.reading.gis.features import Feature
from auditor.reading.gis.pipe_names import keys_in_name

OF_A_MAP = ("findings", "joins")
"""Layers that `--map` writes, which are no part of a network."""
_OF_HYDRANTS = ("hydrants", folded("υδροληψίες"))
_OF_PIPES = re.compile(r"pipe|main ?line|sub.?main|lateral|^mains?$|pvc|hdpe|pe ?(80|100)|αγωγ|σωλην|agog")
_OF_A_DIAMETER = re.compile(r"[φø⌀∅]|%%c|(?<![a-z])(dn|od)[ _-]?\d|^[df][ _-]?\d+$")
_MOSTLY = 0.9


class Choice(NamedTuple):
    taken: dict[str, str]
    """Why each layer is read."""
    features: list[Feature]
    unsure: tuple[str, ...] = ()
    """The layers that may or may not be pipes."""


def _names(feature: Feature) -> tuple[str, ...]:
    return feature.place.sheet, *feature.folders


def _layers(features: Iterable[Feature], fits: Callable[[str], object] = lambda _: True) -> list[str]:
    """Return those whose name fits, or that lie in a folder whose name does."""
    every = dict.fromkeys(map(_names, features))
    return [*dict.fromkeys(names[0] for names in every if any(map(fits, names)))]


def _choice(features: Sequence[Feature], taken: dict[str, str], unsure: Iterable[str] = ()) -> Choice:
    return Choice(taken, [each for each in features if each.place.sheet in taken], tuple(unsure))


def matches(name: str, wanted: str) -> bool:
    return name == wanted or fnmatchcase(folded(name), folded(wanted))


def would_be_pipes(name: str, wanted: str) -> bool:
    """Whether a layer would be read by its name, if it had lines."""
    return matches(name, wanted) if wanted else folded(name) == "pipes" or _gives_a_size(name)


def named(features: Sequence[Feature], wanted: str) -> Choice:
    """A pattern takes what is shown. A layer's own name also takes it if it is hidden."""
    shown = [each for each in features if not each.hidden]
    layers = _layers(shown, lambda name: matches(name, wanted))
    if not layers:
        own = [each for each in features if folded(each.place.sheet) == folded(wanted)]
        shown = [each for each in own if each.hidden in ("frozen", "off")] or own
        layers = _layers(shown)
    return _choice(shown, dict.fromkeys(layers, "named"))


def passed_over(features: Sequence[Feature], wanted: str) -> list[Feature]:
    """Return the hidden ones that a pattern, or a file with no layer, would take if they were shown."""
    hidden = [each for each in features if each.hidden not in ("", "paper", "skipped")]
    if any(folded(name) == folded(wanted) for name in _layers(features)):
        return []
    return [each for each in hidden if not wanted or matches(each.place.sheet, wanted)]


def _shown(features: Sequence[Feature]) -> list[Feature]:
    return [each for each in features if not each.hidden and each.place.sheet not in OF_A_MAP]


Telling = Callable[[list[Feature]], Iterable[str]]
"""Gives the layers in which some of these features have a pipe's size or a hydrant's draw."""


def _with_telling(taken: dict[str, str], features: list[Feature], telling: Telling) -> dict[str, str]:
    others = [each for each in features if each.place.sheet not in taken]
    return taken | dict.fromkeys(telling(others), "attributes")


def nodes(features: Sequence[Feature], telling: Telling) -> Choice:
    shown = _shown(features)
    if not _layers(shown, lambda name: folded(name) == "nodes"):
        return _choice(shown, dict.fromkeys(_layers(shown), "all-points" if _layers(shown)[1:] else "only"))
    called = _layers(shown, lambda name: folded(name) in ("nodes", *_OF_HYDRANTS))
    return _choice(shown, _with_telling(dict.fromkeys(called, "called"), shown, telling))


def _suggests_pipes(name: str) -> bool:
    return bool(_OF_PIPES.search(folded(name)))


def _gives_a_size(name: str) -> bool:
    """A road may be called D907, and a field F20."""
    keys = keys_in_name(name)
    return bool(keys and (len(keys) > 1 or _OF_A_DIAMETER.search(folded(name)) or _suggests_pipes(name)))


def pipes(features: Sequence[Feature], telling: Telling, *, is_cad: bool) -> Choice:
    shown = _shown(features)
    called = _layers(shown, lambda name: folded(name) == "pipes")
    sure = called or _layers(shown, _gives_a_size)
    if len(_layers(each for each in features if each.hidden != "paper")) == 1 and shown:
        (layer,) = _layers(shown)
        # A drawing has all that it shows on one layer, and a GIS has one kind of thing.
        has_rings = _share_in_rings(shown) if is_cad else any(map(_is_closed, shown))
        if sure or not has_rings or _layers(shown, _suggests_pipes):
            return _choice(shown, {layer: "only"})
    taken = _with_telling(dict.fromkeys(sure, "called"), shown, telling)
    others = [each for each in shown if each.place.sheet not in taken]
    likely = _layers(others, lambda name: _suggests_pipes(name) or (not called and keys_in_name(name)))
    if taken:
        return _choice(shown, taken, likely)
    guessed = _without_outlines([each for each in shown if each.place.sheet in likely] or shown)
    return Choice(dict.fromkeys(_layers(guessed), "guessed"), guessed, tuple(_layers(shown)))


def _is_closed(feature: Feature) -> bool:
    return all(len(points) > 3 and (points[0, :2] == points[-1, :2]).all() for points in feature.parts)


def _share_in_rings(features: Sequence[Feature]) -> float:
    """Of their length. Only lines that meet at their ends make a ring."""
    lines = [
        shapely.LineString(points[:, :2]) for each in features for points in each.parts if len(points) > 1
    ]
    areas, *_ = shapely.polygonize_full(lines)
    return float(areas.length / (shapely.length(lines).sum() or 1))


def _without_outlines(features: list[Feature]) -> list[Feature]:
    """Leave out the closed lines, and the layers that are all rings, as long as something remains."""
    by_layer = defaultdict[str, list[Feature]](list)
    for each in [each for each in features if not _is_closed(each)] or features:
        by_layer[each.place.sheet].append(each)
    open_ones = [lines for lines in by_layer.values() if _share_in_rings(lines) < _MOSTLY]
    return [each for lines in open_ones or by_layer.values() for each in lines]
