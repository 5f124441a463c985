"""How each layer of a drawing was read, in words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reports.wording import Wording
from schemas.provenance import LayerReading


class LayerRow(NamedTuple):
    layer: str
    holds: str
    fate: str


def layer_rows(layers: Sequence[LayerReading], words: Wording) -> dict[str, list[LayerRow]]:
    """Return the rows of each file, with what was read first."""
    rows: dict[str, list[LayerRow]] = {each.file: [] for each in layers}
    for each in sorted(layers, key=lambda layer: layer.read_as is None):
        holds = [words(f"layer.count-of-{each.shape}", count=each.features), *each.kinds]
        holds += [] if each.length_m is None else [words.measure(f"{each.length_m:.0f}", "m")]
        fate = words("layer.read-as", key=each.read_as) if each.read_as else words("layer.left-out")
        rows[each.file].append(LayerRow(each.layer, "; ".join(holds), f"{fate} {words(f'layer.{each.why}')}"))
    return rows


def layer_lines(layers: Sequence[LayerReading], words: Wording) -> Iterator[str]:
    for file, rows in layer_rows(layers, words).items():
        yield from (f"{file}[{layer}] ({holds}). {fate}" for layer, holds, fate in rows)


def brief_layer_lines(layers: Sequence[LayerReading], words: Wording) -> Iterator[str]:
    """Yield the layers that we chose to read. The reader's notes name those that were left out."""
    chosen = defaultdict[tuple[str, str], list[str]](list)
    for each in layers:
        if each.read_as and each.why not in ("named", "only"):
            chosen[each.file, each.read_as].append(each.layer)
    for (file, key), names in chosen.items():
        yield words("layer.chosen", file=file, key=key, layers=tuple(dict.fromkeys(names)))
