"""The short cut for simple rows must give what the YAML parser alone gives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor import InputError
from auditor.reading.common.records import Items, Record
from auditor.reading.documents import yaml_parser
from auditor.reading.documents.one_line_records import taken_out

LINES = [
    "pipes:", "note: |", 'note: "open', 'closed"', "list: [", "]", "  - {id: P1, length_m: 1.5e+3}",
    "- {id: Κ1, level: -2}", "  - {id: a, id: b}", "  - {id: null}", "  - {id: P2}  # why", "  - {}",
    "    more: 1", "  - !one-line {}", "  - {id: P3}\r", "---", "  - &x {id: P4}", "  - *x", "\x85",
    "  - {a: b:c}", "  - {a: 1,5}",
]  # fmt: skip


def plain(value):
    if isinstance(value, Record):
        return value.place, {key: (plain(each), value.place_of(key)) for key, each in value.items()}
    return (value.place, value.places, [*map(plain, value)]) if isinstance(value, Items) else value


def outcome(parse, text):
    try:
        builder = parse(text, "a.yaml")
    except InputError as error:
        return error.faults
    return plain(builder.documents), builder.faults, builder.values


def test_simple_rows_are_taken_out():
    assert taken_out("a:\n  - {id: P1, z: -1.5}\n  - {id: ~}\n") == (
        "a:\n  - !one-line {}\n  - {id: ~}\n",
        [{"id": "P1", "z": "-1.5"}],
    )


@pytest.mark.parametrize("before", LINES)
def test_a_row_reads_the_same_among_any_others(before):
    for after in LINES:
        for text in (f"{before}\n  - {{id: P9}}\n{after}\n", f"a:\n{before}\n  - {{id: P9}}\n{after}"):
            assert outcome(yaml_parser.parse_yaml, text) == outcome(yaml_parser._parse_whole, text)


@given(st.lists(st.sampled_from(LINES), max_size=8))
def test_any_text_reads_the_same(lines):
    text = "\n".join(lines)
    assert outcome(yaml_parser.parse_yaml, text) == outcome(yaml_parser._parse_whole, text)
