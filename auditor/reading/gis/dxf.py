"""A DXF as its author sees it: its lines, and its blocks with their attributes. It has no CRS."""

import io
import logging
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from ezdxf.document import Drawing
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.types import DXFTag
from ezdxf.math import BoundingBox, Matrix44
from ezdxf.recover import Recover
from ezdxf.xclip import XClip

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Record
from auditor.reading.gis.dxf_entities import WORDS, attributes, corners_of, is_unread, layer_of, points_of
from auditor.reading.gis.dxf_units import Units
from auditor.reading.gis.features import Feature, counted, need_within_limits
from schemas.provenance import Place

_WIDEST_SYMBOL_M = 50.0
"""This is a centimetre on a plan at 1:5,000."""


def dxf(path: Path, reading: Reading, network: Record) -> list[Feature]:
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    units = Units(network)

    def read(document: Any, scale: float) -> list[Feature]:
        return counted(_Walk(document, str(path), _WIDEST_SYMBOL_M / units.metres).features(scale))

    try:
        document = _document(reading.bytes_of(path))
        features = read(document, units.scale)
        scale = units.likelier_scale(document.header.get("$INSUNITS", 0), features, reading)
        return features if scale == units.scale else read(document, scale)
    except DXFError as error:
        raise ValueError(error) from None


def _document(content: bytes) -> Any:
    """Load it without ezdxf's audit, which drops entities in silence, and can take years on nested blocks."""
    recovered = Recover.run(io.BytesIO(content))
    if recovered.errors:
        raise ValueError(recovered.errors[0][1])
    if "ENTITIES" not in recovered.section_dict:
        raise ValueError("its section ENTITIES is missing or cut short")
    sections = (chain(*section, [DXFTag(0, "ENDSEC")]) for section in recovered.section_dict.values())
    return Drawing.from_tags(chain(*sections, [DXFTag(0, "EOF")]))


class _Block(NamedTuple):
    """What a block holds, with all the blocks within it."""

    box: BoundingBox
    """Around its lines and points."""
    layers: frozenset[str]
    """Of its lines."""
    must_open: bool
    """It holds something with attributes, or something that cannot be read and must be named."""
    size: int
    """The entities that it stands for."""


class _Within(NamedTuple):
    """What an entity takes from the blocks that hold it."""

    matrix: Matrix44
    layer: str = "0"
    hidden: str = ""


class _Walk:
    def __init__(self, document: Any, file: str, widest_symbol: float) -> None:
        self._document, self._file, self._widest_symbol = document, file, widest_symbol
        self._numbers, self._blocks, self._visits = Counter[str](), dict[str, _Block](), 0
        self._hidden_layers = {
            decode_dxf_unicode(layer.dxf.name).casefold(): "frozen" if layer.is_frozen() else "off"
            for layer in document.layers
            if layer.is_frozen() or layer.is_off()
        }

    def features(self, scale: float) -> Iterator[Feature]:
        yield from self._features(self._document.modelspace(), _Within(Matrix44.scale(scale)))
        for sheet in (each for each in self._document.layouts if not each.is_modelspace):
            yield from self._features(sheet, _Within(Matrix44(), hidden="paper"))

    def _features(self, entities: Iterable[Any], within: _Within) -> Iterator[Feature]:
        for entity in (each for each in entities if each.dxftype() not in WORDS):
            # In a block, layer 0 stands for the layer that the block is inserted on.
            layer = within.layer if (own := layer_of(entity)) == "0" else own
            is_invisible = entity.dxf.hasattr("invisible") and entity.dxf.invisible
            here = _Within(within.matrix, layer, within.hidden or ("invisible" if is_invisible else ""))
            if entity.dxftype() != "INSERT":
                yield self._feature(entity, here)
            else:
                yield from self._inserted(entity, here)

    def _place(self, layer: str) -> Place:
        self._numbers[layer] += 1
        return Place(self._file, self._numbers[layer], layer)

    def _feature(self, entity: Any, here: _Within) -> Feature:
        points = points_of(entity, here.matrix)
        return Feature(
            self._place(here.layer),
            [np.array(points)] if points else [],
            attributes(entity),
            hidden=here.hidden or self._hidden_layers.get(here.layer.casefold(), ""),
            kind=entity.dxftype(),
            is_unread=not points and is_unread(entity),
            block=decode_dxf_unicode(entity.dxf.get("name", "")) if entity.dxftype() == "INSERT" else "",
            corners=() if points else corners_of(entity, here.matrix),
        )

    def _inserted(self, insert: Any, here: _Within) -> Iterator[Feature]:
        """A symbol is a point. Any other block is a part of the drawing, and is opened."""
        if _is_xref(insert):
            yield self._feature(insert, here)._replace(parts=[], kind="XREF", is_unread=True)
            return
        if (layout := insert.block()) is None or not points_of(insert, here.matrix):
            yield self._feature(insert, here)
            return
        block, is_node = self._block(layout), any(attributes(insert).values())
        for copy in self._copies(insert):
            matrix = copy.matrix44() * here.matrix
            box = _moved(block.box, matrix)
            is_small = not box.has_data or max(box.size.vec2) <= self._widest_symbol
            is_symbol = is_small and (is_node or not block.must_open)
            if is_node or is_symbol:
                yield self._feature(copy, here)
            if is_symbol:
                yield from (
                    Feature(self._place(name), [], {}, hidden="symbol") for name in sorted(block.layers)
                )
            if block.must_open or not is_symbol:
                entities = layout.query("INSERT") if is_symbol else layout
                self._spend(len(entities), block.size)
                yield from self._features(entities, _Within(matrix, here.layer, self._hides(insert, here)))

    def _hides(self, insert: Any, here: _Within) -> str:
        """A frozen layer hides all that its blocks hold. One that is off hides only what lies on it."""
        if here.hidden:
            return here.hidden
        if self._hidden_layers.get(here.layer.casefold()) == "frozen":
            return "frozen-block"
        clip = XClip(insert)
        return "clipped" if clip.has_clipping_path and clip.is_clipping_enabled else ""

    def _spend(self, entities: int, ahead: int = 0) -> None:
        """Blocks within blocks multiply, so refuse them before they are opened."""
        self._visits += entities
        need_within_limits(Place(self._file, 1), max(self._visits, ahead))

    def _copies(self, insert: Any) -> list[Any]:
        """Return one for each place of an array."""
        if insert.mcount <= 1:
            return [insert]
        self._spend(insert.dxf.row_count * insert.dxf.column_count)
        return [*insert.multi_insert()]

    def _block(self, layout: Any, depth: int = 0) -> _Block:
        """Look at each block once, however often it is inserted."""
        if layout.name in self._blocks:
            return self._blocks[layout.name]
        if depth >= limits.NESTING:
            raise refusal(Place(self._file, 1), "fault.endless-block", name=layout.name, most=limits.NESTING)
        box, layers, must_open, size = BoundingBox(), set[str](), False, len(layout)
        for entity in layout:
            box.extend(points := points_of(entity))
            must_open |= (
                any(attributes(entity).values()) or _is_xref(entity) or (not points and is_unread(entity))
            )
            if len(points) > 1:
                layers.add(layer_of(entity))
            elif points and entity.dxftype() == "INSERT" and entity.block() is not None:
                inner = self._block(entity.block(), depth + 1)
                for copy in self._copies(entity):
                    size += inner.size
                    box.extend(_moved(inner.box, copy.matrix44()))
                layers |= inner.layers
                must_open |= inner.must_open
        self._blocks[layout.name] = _Block(box, frozenset(layers - {"0"}), must_open, size)
        return self._blocks[layout.name]


def _is_xref(entity: Any) -> bool:
    layout = entity.block() if entity.dxftype() == "INSERT" else None
    return layout is not None and (layout.block.is_xref or layout.block.is_xref_overlay)


def _moved(box: BoundingBox, matrix: Matrix44) -> BoundingBox:
    return BoundingBox(matrix.transform_vertices(box.cube_vertices())) if box.has_data else box
