"""Finds what a drawing holds that could change the flows, and that the audit does not use."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.common.spelling import folded
from auditor.reading.gis.features import Feature
from auditor.reading.gis.model_layers import figure, plain
from schemas.provenance import Place

_DEMAND = re.compile(
    r"demand|deman$|basedem|consum|withdraw|offtake|emitt|outlets|ζητησ|καταναλ|στομι|zitisi|dotaci"
)
_FLOW = re.compile(r"(?<!over)(?<!in)flow|discharge|παροχ|paro[cx]h?[hi]|caudal|debit|portata|vazao")
_FLOW_WORD = re.compile(r"q(?:max|min|d|des|nom|tot|peak|hyd|\d+)?|draw|lps|ls|lsec|m3h|cmh|gpm")
_NO_AMOUNT = re.compile(r"^result|categ|patt|curve|date|type|code|expon|deficit|^id|(?:id|name|dir)$")
_PATTERN = re.compile(r"(?:demand|head|id|dem)?patt(?:ern)?(?:dem|id|name)?|demandpat|headpatte|idheadpatt")
_FIRST_NUMBER = re.compile(r"\s*(\d+(?:[.,]\d+)?)")
_DEMAND_LAYER = re.compile(r"demands?$|consum|ζητησ|καταναλωσ")
_BESIDE_THE_PIPES = ("demands", "multipledemands", "pumps", "valves", "tanks", "reservoirs", "junctions")
_EMPTY_SHAPEFILE_BYTES = 100
_MOST_LISTED = 5


def may_be_an_amount(name: str) -> bool:
    return not _NO_AMOUNT.search(plain(name))


def looks_like_a_demand(name: str, *, of_points: bool) -> bool:
    """On a line, a flow is the pipe's own.

    >>> [looks_like_a_demand(name, of_points=True) for name in ("Q_max", "DemandPattern", "Quality")]
    [True, False, False]
    """
    if not may_be_an_amount(name):
        return False
    words = re.split(r"[\W_]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).replace("/", "")))
    is_a_flow = _FLOW.search(plain(name)) or any(map(_FLOW_WORD.fullmatch, words))
    return bool(_DEMAND.search(plain(name)) or (of_points and is_a_flow))


def is_a_pattern(name: str) -> bool:
    """A model's pattern multiplies a demand or a head, and no layer holds its factors for us."""
    return bool(_PATTERN.fullmatch(plain(name)))


@lru_cache(maxsize=1024)
def is_called_demands(layer: str) -> bool:
    return bool(_DEMAND_LAYER.search(plain(layer)))


def amount(value: object) -> float | None:
    """Return the figure of a cell such as `12 l/s`."""
    found = _FIRST_NUMBER.match(value) if isinstance(value, str) else None
    return figure(found[1] if found else value)


def unused(kind: str, place: Place, name: str = "") -> Record:
    """Return an entry for `network.unused`."""
    record = Record(place)
    record.update(kind=kind, file=Path(place.file).name, layer=place.sheet[:200], name=name[:200])
    return record


def first_few(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + "…" * (len(names) > _MOST_LISTED)


def layers_with_demands(left_out: Iterable[Feature], skipped: Collection[str]) -> Iterator[Record]:
    """Yield the layers that were not read, and in which something seems to draw water."""
    seen, verdicts = set[tuple[str, str]](), dict[tuple[str, bool], bool]()
    for feature in (each for each in left_out if (each.place.file, each.place.sheet) not in seen):
        of_points = not feature.is_line
        for name, value in feature.attributes.items():
            if (name, of_points) not in verdicts:
                is_one = plain(name) not in skipped and looks_like_a_demand(name, of_points=of_points)
                verdicts[name, of_points] = is_one
            is_called_so = is_called_demands(feature.place.sheet) and may_be_an_amount(name)
            if (verdicts[name, of_points] or is_called_so) and amount(value):
                seen.add((feature.place.file, feature.place.sheet))
                yield unused("layer", feature.place, name)
                break


def files_beside(pipes: Path, reading: Reading) -> Iterator[Record]:
    """Yield the files of the same model that the design does not name. They are not opened."""
    if not pipes.stem.lower().endswith("pipes"):
        return
    start, read = pipes.stem[: -len("pipes")].lower(), {Path(each.path).name for each in reading.files}
    wanted = {f"{start}{kind}{pipes.suffix.lower()}" for kind in _BESIDE_THE_PIPES}
    with suppress(OSError):
        for path in sorted(each for each in pipes.parent.iterdir() if each.name.lower() in wanted):
            if path.name not in read and path.lstat().st_size > _EMPTY_SHAPEFILE_BYTES:
                yield unused("file", Place(str(path), 1, path.stem))
