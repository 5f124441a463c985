"""Keeps users' text inert in a terminal, a CI log or a spreadsheet."""

import re

# Control characters, line separators, the marks that reverse the direction of text, and what XML forbids.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# CI runners obey lines that start with "::", and "##[" or "##vso[" anywhere.
_COMMAND = re.compile(r"^(\s*:)(?=:)|(#)(?=#\w*\[)")


def visible(text: str) -> str:
    """With unprintable characters spelt out."""
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def in_one_line(text: str | None) -> str:
    """A reviewer may type several lines, which a sentence quotes as one."""
    return " ".join((text or "").split())


def inert_line(line: str) -> str:
    return _COMMAND.sub(lambda found: found[0] + "\\", visible(line))


def inert_cell(text: str) -> str:
    """A spreadsheet takes a cell that starts with one of these for a formula."""
    shown = visible(text)
    return "'" + shown if shown.lstrip().startswith(("=", "+", "-", "@")) else shown
