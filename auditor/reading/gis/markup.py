"""KML, KMZ and GML. Not through GDAL, which follows their links and writes a schema beside them."""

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
from auditor.reading.gis.projection import is_north_first
from schemas.provenance import Place

_POINTS_AND_LINES = ("Point", "LineString", "LineStringSegment")
_GML_MEMBERS = ("featureMember", "featureMembers", "member")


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


def _tuples(text: str) -> Array:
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
            shapes = (
                each.findtext("coordinates", "") for each in mark.iter() if each.tag in _POINTS_AND_LINES
            )
            yield Feature(
                Place(str(path), numbers[layer], layer),
                [_tuples(each) for each in shapes if each.strip()],
                {
                    "name": mark.findtext("name"),
                    **_described(mark.findtext("description") or ""),
                    **attributes,
                },
                "OGC:CRS84",
                outer.get(folder, ()),
            )


def gml(path: Path, reading: Reading) -> Iterator[Feature]:
    """Simple features. The name of a feature's type is its layer."""
    root, numbers = parsed(reading.bytes_of(path)), Counter[str]()
    usual = _stated(root, "srsName")
    for feature in (each for member in root.iter() if member.tag in _GML_MEMBERS for each in member):
        numbers[feature.tag] += 1
        crs, size = _stated(feature, "srsName") or usual, int(_stated(feature, "srsDimension") or 2)
        is_swapped = bool(
            crs and crs.startswith(("urn:", "http://www.opengis.net/def/")) and is_north_first(crs)
        )
        parts = [_gml_part(each, size) for each in feature.iter() if each.tag in _POINTS_AND_LINES]
        yield Feature(
            Place(str(path), numbers[feature.tag], feature.tag),
            [each[:, [1, 0, 2]] if is_swapped else each for each in parts if len(each)],
            attributes_of((each.tag, each.text) for each in feature if not len(each)),
            crs and re.sub(r".*epsg\.xml#", "EPSG:", crs),
        )


def _stated(element: Element, attribute: str) -> str | None:
    return next((each.get(attribute) for each in element.iter() if each.get(attribute)), None)


def _gml_part(shape: Element, size: int) -> Array:
    if (listed := shape.findtext("posList")) is not None:
        numbers = [*map(float, listed.split())]
        return part([numbers[at : at + size] for at in range(0, len(numbers), size)])
    points = [[*map(float, (each.text or "").split())] for each in shape.iterfind("pos")]
    return part(points) if points else _tuples(shape.findtext("coordinates", ""))
