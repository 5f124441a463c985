"""Fills the Jinja templates, an agency's own before the built-in ones."""

import base64
import hashlib
import re
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from babel.dates import format_date
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from reports.plain import visible
from reports.style import Style, report_time
from reports.wording import Wording
from schemas.text import Language

TEMPLATES = Path(__file__).with_name("templates")
_FIGURE = re.compile(r"\d[\d.,]* (?:m/s|L/s|mm|km|m[²³]?|atm|kN|kW|s|h|%|‰)(?![\w/])")
_LOCALES: dict[Language, str] = {"en": "en_GB", "el": "el"}


class Script(NamedTuple):
    source: Markup
    hash: str
    """By which a page's security policy allows it, and no other script."""


def inline_script(name: str) -> Script:
    source = (TEMPLATES / name).read_text(encoding="utf-8")
    return Script(
        Markup(source), "sha256-" + base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()
    )


def _with_keys(text: str) -> Markup:
    """Sets the design's keys, which messages put in backticks, as code."""
    return Markup(re.sub(r"`([a-z][a-z0-9_. :]*)`", r"<code>\1</code>", str(escape(visible(text)))))


def _with_whole_figures(text: Markup) -> Markup:
    """Keeps a figure on one line with its unit."""
    return Markup(_FIGURE.sub(r'<span class="figure">\g<0></span>', str(text)))


def _printable(value: object) -> object:
    return visible(value) if type(value) is str else value


def _environment(templates: Path | None) -> Environment:
    built_in = FileSystemLoader(TEMPLATES)
    own = [FileSystemLoader(templates)] if templates else []
    environment = (ImmutableSandboxedEnvironment if own else Environment)(
        loader=ChoiceLoader([*own, built_in, PrefixLoader({"default": built_in})]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["keys"] = _with_keys
    environment.filters["figures"] = _with_whole_figures
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    return environment


@cache
def _built_in_environment() -> Environment:
    """It keeps its compiled templates for the next page."""
    return _environment(None)


def long_date(day: date, language: Language) -> str:
    return format_date(day, "long", _LOCALES[language])


def render_page(template: str, words: Wording, style: Style, **context: Any) -> str:
    environment = _environment(style.templates) if style.templates else _built_in_environment()
    time = report_time()
    day = long_date(time, words.language)
    return environment.get_template(template).render(t=words, style=style, time=time, date=day, **context)
