"""A plugin's words file is validated like any input."""

from pathlib import Path

import pytest
from typer.testing import CliRunner

import reports
from auditor import InputError
from auditor.cli import app
from auditor.reading.documents.words_file import read_words
from reports.wording import Wording, own_words


def words_of(folder, content):
    file = folder / "mine.words.yaml"
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_words([file])


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("a: Plain text\nb: {en: B, el: Β}\n", {"a": {"en": "Plain text"}, "b": {"en": "B", "el": "Β"}}),
        ("a: {en: A}\nb: {el: Β}\n", {"a": {"en": "A"}, "b": {"el": "Β"}}),
        ("no: {en: on, el: 012}\n1.0: null\n", {"no": {"en": "on", "el": "012"}, "1.0": {"en": "null"}}),
        ("a: &x {en: &y A}\nb: *x\nc: {en: *y}\n", {key: {"en": "A"} for key in "abc"}),
        ("a: {en: A, fr: Un, el: }\n", {"a": {"en": "A", "el": ""}}),
        ("a: A\n---\nb: B\n---\n", {"a": {"en": "A"}, "b": {"en": "B"}}),
        ("a: {el: Ω}\n".encode("utf-16"), {"a": {"el": "Ω"}}),
        ("a: {el: Ω}\n".encode("utf-8-sig"), {"a": {"el": "Ω"}}),
        ("# Nothing yet.\n", {}),
        ("", {}),
    ],
)
def test_sound_words_are_read(tmp_path, content, expected):
    assert words_of(tmp_path, content) == expected


@pytest.mark.parametrize(
    ("second_line", "cause"),
    [
        (b"b: [one, two]", "fault.words-entry"),
        (b"b: {title: {en: B}}", "fault.words-entry"),
        (b"b: &b {en: *b}", "fault.words-entry"),
        (b"b:", "fault.no-value"),
        (b"b: {}", "fault.no-value"),
        (b"a: Again", "fault.repeated-key"),
        (b"b: {en: B, en: C}", "fault.repeated-key"),
        (b"b: {english: B}", "fault.words-language"),
        (b"b: {en: Long, and cut short}", "fault.words-comma"),
        (b"[b]: B", "fault.key-not-text"),
        (b"--- [b]", "fault.words-file"),
        (b"b: *unknown", "fault.yaml-syntax"),
        (b"b: c: d", "fault.yaml-syntax"),
        (b"b: \x01", "fault.control-character"),
        ("b: Βάθος".encode("cp1253"), "fault.encoding"),
        (b"b: \xff\x81", "fault.encoding"),
    ],
)
def test_a_fault_has_its_file_line_and_cause(tmp_path, second_line, cause):
    with pytest.raises(InputError) as raised:
        words_of(tmp_path, b"a: A\n" + second_line + b"\nz: Z\n" * (not second_line.startswith(b"-")))
    (fault,) = raised.value.faults
    assert (Path(fault.place.file).name, fault.place.line, fault.cause.key) == ("mine.words.yaml", 2, cause)
    assert Wording("en").fault(fault) != Wording("el").fault(fault)


def test_the_command_lists_every_fault_and_exits_2(tmp_path):
    (tmp_path / "mine.py").write_text("")
    (tmp_path / "mine.words.yaml").write_text("a.title: [A]\nb.title:\n")
    run = CliRunner().invoke(app, ["check", "design.yaml", "--plugin", str(tmp_path / "mine.py")])
    assert run.exit_code == 2
    assert "mine.words.yaml:1: a.title: expected a text" in run.stderr
    assert "mine.words.yaml:2: b.title: has no value" in run.stderr


def test_our_own_words_have_no_fault():
    assert read_words(Path(reports.__file__).with_name("words").glob("*.yaml")) == own_words()
