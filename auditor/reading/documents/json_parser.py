"""JSON to a tree. The standard library judges the syntax; a scan of the tokens adds the lines."""

import json
import re

from auditor.reading.common import limits
from auditor.reading.common.errors import refusal
from auditor.reading.common.records import Items, Record
from auditor.reading.documents.builder import TreeBuilder
from schemas.provenance import Place

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[\[\]{}\n]|[^\s\[\]{},:"]+')


def parse_json(text: str, file: str) -> TreeBuilder:
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        raise refusal(Place(file, error.lineno), "fault.json-syntax", problem=error.msg) from None
    except RecursionError:
        raise refusal(Place(file, 1), "fault.too-deep", limit=limits.NESTING) from None

    builder, line = TreeBuilder(file), 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] == '"':
            builder.add(_unescape(token) if "\\" in token else token[1:-1], line)
        elif token == "\n":
            line += 1
        elif token in "{[":
            builder.open(Record if token == "{" else Items, line)
        elif token in "}]":
            builder.close()
        else:
            builder.add(None if token == "null" else token, line)
    return builder


def _unescape(token: str) -> str:
    # JSON can spell half a surrogate pair, which no output could encode.
    return str(json.loads(token)).encode("utf-8", "replace").decode()
