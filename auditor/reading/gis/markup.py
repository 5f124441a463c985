"""KML and KMZ, and what GML shares with them. GDAL would follow their links, and write beside them."""

import html
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.reading import Reading
from auditor.reading.gis.features import Array, Feature, attributes_of, part
from schemas.provenance import Place

_OTHER_SHAPES = ("Track", "MultiTrack", "Model", "LinearRing")
_CLAMPED, _RELATIVE = ("clampToGround", "clampToSeaFloor"), ("relativeToGround", "relativeToSeaFloor")
_MODES = {each.lower(): each for each in ("absolute", *_CLAMPED, *_RELATIVE)} | {
    "clampedtoground": "clampToGround"  # as KML 2.0 spelt it
}


class _Builder(TreeBuilder):
    def doctype(self, *_: object) -> None:
        raise ValueError("it has a DOCTYPE")


def parsed(content: bytes) -> Element:
    """Without namespaces."""
    parser = XMLParser(target=_Builder())
    parser.feed(content)
    root: Element = parser.close()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _unzipped(content: bytes, place: Place) -> bytes:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        entry = next(each for each in archive.infolist() if each.filename.lower().endswith(".kml"))
        if entry.file_size > limits.FILE_BYTES or entry.compress_type > zipfile.ZIP_DEFLATED:
            raise refusal(place, "fault.file-too-large", megabytes=limits.FILE_BYTES // 2**20)
        with archive.open(entry) as file:
            return file.read(limits.FILE_BYTES)


def tuples(text: str) -> Array:
    return part([[*map(float, each.split(","))] for each in re.sub(r"\s*,\s*", ",", text).split()])


def _described(description: str) -> dict[str, str]:
    """People type `key: value` there, and ArcGIS writes a table. Other text is named as skipped."""
    text = re.sub(r"(?i)</t[dh]>\s*<t[dh]\b[^<>]*>", ":", description)
    lines = re.sub(r"<[^<>]*>", "", re.sub(r"(?i)<(?:br|/?tr|/p|/div|/li)\b[^<>]*>", "\n", text)).splitlines()
    pairs, rest = [], []
    for line in filter(None, (html.unescape(each).strip() for each in lines)):
        if (found := re.fullmatch(r"([^:=]{1,40})[:=](?!//)(.*)", line)) is None:
            rest.append(line)
        elif found[2].strip().lower() != "<null>":
            pairs.append((found[1].strip(), found[2].strip()))
    return attributes_of([*pairs, ("description", " ".join(rest))])


def _shapes(holder: Element, mode: str = "clampToGround") -> Iterator[tuple[Element, str]]:
    """Yield each shape but the areas, with the `altitudeMode` that says what its z means."""
    for shape in holder:
        if shape.tag in ("MultiGeometry", "Point", "LineString", *_OTHER_SHAPES):
            # Google's own mode, where there are two, comes last and counts.
            stated = [text for each in shape.iterfind("altitudeMode") if (text := (each.text or "").strip())]
            if not (own := _MODES.get(stated[-1].lower()) if stated else mode):
                raise ValueError(f"{stated[-1]} is no altitudeMode")
            yield from _shapes(shape, own) if shape.tag == "MultiGeometry" else [(shape, own)]


def _parts(shapes: list[tuple[Element, str]], path: Path, reading: Reading) -> Iterator[tuple[Array, bool]]:
    """Yield each point and line, and whether its z is a height above the ground."""
    for shape, mode in shapes:
        if len(points := tuples(shape.findtext("coordinates", ""))):
            if mode not in _CLAMPED:
                points[:, 2] += float(shape.findtext("altitudeOffset") or 0)
            elif points[:, 2].any():
                points[:, 2] = 0
                reading.note("assume.z-is-clamped", file=str(path))
            yield part(points), mode in _RELATIVE and bool(points[:, 2].any())


def kml(path: Path, reading: Reading) -> Iterator[Feature]:
    """A folder is a layer."""
    content, numbers = reading.bytes_of(path), Counter[str]()
    root = parsed(_unzipped(content, Place(str(path), 1)) if path.suffix.lower() == ".kmz" else content)
    if root.find(".//NetworkLink") is not None:
        reading.note("assume.links-not-followed", file=str(path))
    outer: dict[Element, tuple[str, ...]] = {}
    for folder in root.iter():
        if folder.tag == "Folder":
            names = ((folder.findtext("name") or "").strip(), *outer.get(folder, ()))
            outer |= dict.fromkeys(folder.iterfind("Folder"), names)
        for mark in folder.iterfind("Placemark"):
            layer = (folder.findtext("name") or path.stem).strip()
            numbers[layer] += 1
            attributes = attributes_of(
                [
                    *((each.get("name", ""), each.text) for each in mark.iter("SimpleData")),
                    *((each.get("name", ""), each.findtext("value")) for each in mark.iter("Data")),
                ]
            )
            shapes = [*_shapes(mark)]
            unknown = next((shape.tag for shape, _ in shapes if shape.tag in _OTHER_SHAPES), "")
            parts = [] if unknown else [*_parts(shapes, path, reading)]
            yield Feature(
                Place(str(path), numbers[layer], layer),
                [points for points, _ in parts],
                {
                    "name": mark.findtext("name"),
                    **_described(mark.findtext("description") or ""),
                    **attributes,
                },
                "OGC:CRS84",
                outer.get(folder, ()),
                kind=unknown,
                is_unread=bool(unknown),
                above_ground=tuple(at for at, (_, is_relative) in enumerate(parts) if is_relative),
            )
