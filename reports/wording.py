"""Message keys and numbers to words, in English or Greek."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from reports.numbers import apart, as_typed, for_calculator, in_sentence, of_measure, rounded, significant
from schemas.finding import Breach, Finding, Remedy
from schemas.pack import Departure
from schemas.provenance import Fault, Place
from schemas.result import Cause, ClauseCoverage, Result, RuleInfo
from schemas.text import Cited, Figure, Fixed, Language, Listed, Measure, Role, Text, Words
from schemas.waiver import Waiver, WaiverUse

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_IF_NOT_ZERO = re.compile(r"\[\[([^\]{]*\{(\w+)\}[^\]]*)\]\]")
_KEY = re.compile(r"`([a-z][a-z0-9_.]*)`")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_GREEK = {"alpha": "α", "eps": "ε", "eta": "η", "gamma": "γ", "nu": "ν", "phi": "Φ", "sigma": "σ"}
_SYMBOLS = _GREEK | {"sum_dz": "Σ|Δz|", "sum_d2": "Σd²", "sum_dev": "Σ|x − xm|"}
SIGNS = {"<=": "≤", "<": "<", ">=": "≥", ">": ">"}
_MOST_LISTED = 12
_MOST_BREACHES = 3
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
"""It leaves every value as text, even `no` and `12`."""


@cache
def own_words() -> Words:
    words: dict[str, Mapping[str, str]] = {}
    for path in sorted(Path(__file__).with_name("words").glob("*.yaml")):
        words |= yaml.load(path.read_bytes(), YAML_LOADER)
    return words


class Step(NamedTuple):
    """One line of working, ready to print."""

    label: str
    symbol: str
    formula: str
    numbers: str
    result: str
    given: str

    @property
    def equation(self) -> str:
        return " = ".join(filter(None, (self.symbol, self.formula, self.numbers, self.result)))

    def __str__(self) -> str:
        return f"{self.label}: {self.equation}" + (f"  [{self.given}]" if self.given else "")


class Wording:
    def __init__(
        self,
        language: Language,
        extra: Words | None = None,
        side_effects: Mapping[str, Sequence[Finding]] = {},
        not_tried: Mapping[str, Sequence[str]] | None = None,
    ) -> None:
        self.language, self._side_effects, self._not_tried = language, side_effects, not_tried
        words = {**own_words(), **(extra or {})}
        self._templates = {key: each.get(language) or each.get("en", key) for key, each in words.items()}

    def __call__(self, key: str, /, **params: object) -> str:
        """Fill a template. Parameters are put in once and never read as templates themselves."""
        template = self._templates.get(key, key)
        return self._filled(template, params) if params else template

    def _filled(self, template: str, params: Mapping[str, object]) -> str:
        parts = [*_split(template)]
        for at in range(1, len(parts), 2):
            value = params[parts[at]] if parts[at] in params else f"{{{parts[at]}}}"
            parts[at] = value if type(value) is str else self.value(value)
        return "".join(parts)

    def get(self, key: str, fallback: str = "") -> str:
        return self._templates.get(key, fallback)

    def counted(self, key: str, count: int, /, **params: object) -> str:
        """Fill a template, or its singular. `{number}` is the count in words, if it is a small one."""
        number = self.get(f"number.{count}", str(count))
        return self(f"{key}-one" if count == 1 else key, count=count, number=number, **params)

    def series(self, items: Sequence[str], most: int = _MOST_LISTED) -> str:
        """Return "A, B and C", or "A, B and 9 more"."""
        if len(items) > most + 1:
            return self("list.and-more", items=", ".join(items[:most]), count=len(items) - most)
        return self("list.and", items=", ".join(items[:-1]), last=items[-1]) if items[1:] else "".join(items)

    def titles(self, rule_ids: Iterable[str], most: int = _MOST_LISTED) -> str:
        return self.series([self("list.quoted", item=self.title(rule_id)) for rule_id in rule_ids], most)

    def key_name(self, key: str) -> str:
        """Return what an engineer calls a key of the design file."""
        part, _, last = key.rpartition(".")
        if name := self.get(f"called.{key}"):
            return name
        if (name := self.get(f"called.{last}")) and (owner := self.get(f"called-of.{part}")):
            return f"{name} {owner}"
        return self("called.unnamed", name=re.sub(r"[._]", " ", key))

    def without_keys(self, text: str) -> str:
        """Return a text with plain names in place of the keys that it quotes."""
        return _KEY.sub(lambda found: self.key_name(found[1]), text).replace("`", "")

    def text(self, text: Text) -> str:
        return self(text.key, **text.params)

    def value(self, value: object) -> str:
        if isinstance(value, Text):
            return self.text(value)
        if isinstance(value, Place):
            return self.place(value)
        if isinstance(value, Fixed):
            return self.fixed(*value)
        if isinstance(value, Measure):
            return self.measure(of_measure(value), value.unit)
        if isinstance(value, Cited):
            return self.cite(value.clause)
        if isinstance(value, Listed):
            return ", ".join(map(self.value, value.items))
        if isinstance(value, (int, float, Decimal)):
            return self._number(value)
        if isinstance(value, Mapping):
            rows = [
                f"{self.get(f'table.{key}', self.local(key))}: {self.value(as_limit(row))}"
                for key, row in value.items()
            ]
            return "; ".join(rows)
        return self._short_list(value) if isinstance(value, tuple) else str(value)

    def _number(self, number: int | float | Decimal) -> str:
        if isinstance(number, int):
            return str(number)
        if isinstance(number, float):
            return self.local(in_sentence(number))
        return self.local(f"{number:f}" if abs(number.adjusted()) < 20 else str(number))

    def _short_list(self, items: tuple[object, ...]) -> str:
        """List the first items, and count the rest."""
        has_decimal_commas = self.language == "el" and any(isinstance(item, float) for item in items)
        listed = ("; " if has_decimal_commas else ", ").join(map(self.value, items[:_MOST_LISTED]))
        more = len(items) - _MOST_LISTED
        return self("list.and-more", items=listed, count=more) if more > 0 else listed

    def local(self, numbers: str) -> str:
        return _DECIMAL_POINT.sub(",", numbers) if self.language == "el" else numbers

    def fixed(self, value: float | None, decimals: int) -> str:
        return "–" if value is None else self.local(f"{value:z.{decimals}f}")

    def unit(self, unit: str) -> str:
        return self.get(f"unit.{unit}", unit)

    def measure(self, number: str, unit: str) -> str:
        return f"{self.local(number)}{'' if unit == '°' else ' '}{self.unit(unit)}".rstrip()

    def place(self, place: Place) -> str:
        return f"{place.file}[{place.sheet}]:{place.line}" if place.sheet else f"{place.file}:{place.line}"

    def fault(self, fault: Fault) -> str:
        parts = (fault.place and self.place(fault.place), fault.key, self.text(fault.cause))
        return ": ".join(part for part in parts if part)

    def departure(self, departure: Departure) -> str:
        setting = f"{departure.rule} {departure.setting}".lstrip()
        return self("pack.departure", setting=setting, value=departure.value, base=departure.base)

    def waiver(self, waiver: Waiver, unit: str = "") -> str:
        """`unit` is the rule's, for a bound that states none."""
        terms = [
            self("waiver.reason", reason=waiver.reason.rstrip("."), approver=waiver.approved_by.rstrip("."))
        ]
        if waiver.bound is not None:
            terms.append(
                self("waiver.bound", bound=self.measure(f"{waiver.bound:.12g}", waiver.unit_within(unit)))
            )
        if waiver.bounds:
            values, limit = waiver.bounds.values(), waiver.against or 0
            worst = self.measure(
                f"{max(values, key=lambda each: abs(each - limit)):.12g}", waiver.unit_within(unit)
            )
            terms.append(self("waiver.bounds", bound=worst))
        if waiver.date:
            terms.append(self("waiver.date", date=waiver.date.isoformat()))
        if waiver.expires:
            terms.append(self("waiver.expires", date=waiver.expires.isoformat()))
        return " ".join(terms)

    def idle_waivers(self, uses: Iterable[WaiverUse]) -> list[str]:
        return [
            f"{self.place(use.place)}: {use.waiver.rule}: {self(f'fate.{fate}', elements=elements)}"
            for use in uses
            for fate, elements in use.fates.items()
            if fate != "applied"
        ]

    def title(self, rule_id: str) -> str:
        return self.get(f"{rule_id}.title", rule_id)

    def requirement(self, info: RuleInfo) -> str:
        key = f"{info.id}.requirement"
        # A part in double brackets is left out where its limit is zero.
        template = _IF_NOT_ZERO.sub(lambda part: part[1] if info.limits.get(part[2]) else "", self.get(key))
        return self._filled(template, info.limits)

    def cite(self, clause: str) -> str:
        """With each source that the pack gives a name under that name."""
        return ", ".join(self.get(f"source.{each}", each) for each in clause.split(", "))

    def clause(self, clause: str) -> str:
        return self.get(f"clause.{clause}", clause)

    def question(self, clause: str) -> str:
        """What a clause leaves to the engineer."""
        return self.get(f"judge.{clause}") or self.clause(clause)

    def coverage(self, row: ClauseCoverage) -> str:
        status = self(f"coverage.{row.status}")
        if row.outcome:
            worst = self(f"status.{row.outcome}")
            status += f" ({self('coverage.rest', status=worst) if row.reasons else worst})"
        remainder = [self("coverage.partly")] if row.judgement and row.status != "judgement" else []
        return " ".join([f"{status}.", *map(self.text, row.reasons), *remainder])

    def subject(self, finding: Finding) -> str:
        return self("subject.network") if finding.kind == "network" else finding.subject

    def comparison(self, finding: Finding) -> tuple[str, str]:
        """The value and the limit, each with its unit; or dashes."""
        if finding.value is None or finding.limit is None:
            return "–", "–"
        role: Role = "computed" if finding.is_computed else "given"
        value, limit = apart(finding.value, finding.limit, finding.unit, role)
        return self.measure(value, finding.unit), self.measure(limit, finding.unit)

    def message(self, finding: Finding) -> str:
        note = self.text(finding.note).rstrip() if finding.note else ""
        if finding.waiver:
            note = (
                f"{note} {self('waiver.applied', terms=self.waiver(finding.waiver, finding.unit))}".lstrip()
            )
        if finding.rests_on:
            note = f"{note} {self('word.rests-on', keys=self.keys(finding.rests_on))}".lstrip()
        if len(finding.breaches) > 1:
            note = f"{note} {self.other_breaches(finding.rule, finding.breaches)}".lstrip()
        if finding.operator is None:
            return note
        value, limit = self.comparison(finding)
        quantity = self(finding.quantity) if finding.quantity else self.get(f"{finding.rule}.quantity")
        if finding.basis != "computed":
            value += f" ({self(f'basis.{finding.basis}')})"
        sentence = self(
            "message.holds" if finding.status in ("pass", "not_checked") else "message.broken",
            quantity=quantity or self.title(finding.rule),
            value=value,
            bound=self(f"operator.{finding.operator}"),
            limit=limit,
        )
        return f"{sentence} {note}".rstrip()

    def keys(self, keys: Iterable[str]) -> str:
        return ", ".join(f"`{key}`" for key in keys)

    def other_breaches(self, rule_id: str, breaches: Sequence[Breach]) -> str:
        """Those after the first, with one of each quantity before a second of any."""
        firsts = {each.bound: each for each in reversed(breaches)}.values()
        others = sorted(breaches[1:], key=lambda each: each not in firsts)
        shown = [self._breach(rule_id, each) for each in others[:_MOST_BREACHES]]
        listed, more = self("list.separator").join(shown), len(others) - len(shown)
        return (
            self("breach.also", breaches=self("list.and-more", items=listed, count=more) if more else listed)
            if shown
            else ""
        )

    def _breach(self, rule_id: str, breach: Breach) -> str:
        name = breach.label or (
            f"{rule_id}.quantity" if breach.quantity == rule_id else f"quantity.{breach.quantity}"
        )
        shown = (
            self(name)
            if breach.label
            else self.get(name) or self.get(f"{breach.quantity}.quantity", breach.quantity)
        )
        shown = self("breach.at", quantity=shown, at=breach.at) if breach.at else shown
        if breach.value is not None and breach.limit is not None and breach.operator:
            figures = apart(breach.value, breach.limit, breach.unit)
            value, limit = (self.measure(each, breach.unit) for each in figures)
            shown = self("breach.value", what=shown, value=value, sign=SIGNS[breach.operator], limit=limit)
        return shown if breach.status == "fail" else f"{shown} ({self(f'status.{breach.status}')})"

    def margin(self, finding: Finding) -> str:
        if finding.margin is None:
            return "–"
        margin = 0.0 if abs(finding.relative_margin) < 1e-9 else finding.margin
        share = f" ({self.value(Measure(100 * margin / abs(finding.limit), '%'))})" if finding.limit else ""
        return (self.measure(rounded(margin, finding.unit), finding.unit) + share).replace("-", "−")

    def briefly(self, finding: Finding) -> str:
        """A pass in a few words: its subject, value and limit."""
        if finding.operator is None:
            return ""
        (value, limit), sign = self.comparison(finding), SIGNS[finding.operator]
        label = "" if finding.basis == "computed" else f" ({self(f'basis-short.{finding.basis}')})"
        subject = "" if finding.kind == "network" else f"{finding.subject}: "
        return f"{subject}{value.removesuffix(self.unit(finding.unit)).rstrip()} {sign} {limit}{label}"

    def one_remedy(self, remedy: Remedy) -> str:
        """Return it with what it would break, and say so where it was not tried against every check."""
        text, key = self.text(remedy.text), remedy.key
        if broken := self._side_effects.get(key):
            text = self(
                "remedy.would-break" if len(broken) > 1 else "remedy.would-break-one",
                remedy=text,
                count=len(broken),
                rule=self.title(broken[0].rule),
                subject=self.subject(broken[0]),
            )
        if self._not_tried is None or not remedy.changes:
            return text
        if key not in self._not_tried:
            return self("remedy.not-tried", remedy=text)
        left_out = self._not_tried[key]
        return self("remedy.tried-in-part", remedy=text, rule=self.title(left_out[0])) if left_out else text

    def diagnosis(self, cause: Cause) -> str:
        text = self.text(cause.text).replace(f"{cause.clears[0].rule}.title", cause.clears[0].rule)
        return (
            text[0].upper() + text[1:]
            if not cause.text.key.startswith("cause.rule") and text.startswith(("the ", "η "))
            else text
        )

    def cause(self, cause: Cause) -> str:
        """What is wrong, and what to do."""
        if cause.remedy is None:
            advice = self.remedy(cause.clears[0])
            return f"{self.diagnosis(cause)} {self('cause.advice', remedy=advice) if advice else ''}".rstrip()
        key = "cause.clears" if len(cause.clears) > 1 else "cause.clears-one"
        change = self(key, count=len(cause.clears), remedy=self.one_remedy(cause.remedy))
        return f"{self.diagnosis(cause)} {change}"

    def clauses(self, cause: Cause) -> str:
        """Return those of its findings, for the templates of release 0.2."""
        return ", ".join(dict.fromkeys(self.cite(each.clause) for each in cause.clears))

    def remedy(self, finding: Finding) -> str:
        """The alternatives as one sentence."""
        alternatives = [*map(self.one_remedy, finding.remedies)]
        sentence = self("remedy.or").join(alternatives)
        return f"{sentence}." if sentence else ""

    def working(self, finding: Finding) -> list[Step]:
        """Each step after those that it uses, and none twice."""
        return list(dict.fromkeys(step for figure in finding.working for step in self._steps(figure)))

    def _steps(self, figure: Figure) -> Iterator[Step]:
        formula, inputs = figure.formula, figure.inputs
        for name, each in inputs.items():
            if isinstance(each, Figure) and f"{{{name}}}" in formula.expression:
                yield from self._steps(each)
        yield Step(
            self(formula.label),
            formula.symbol,
            self.local(_symbolic(formula.expression)),
            self.local(_PLACEHOLDER.sub(lambda found: _operand(inputs.get(found[1])), formula.expression)),
            self.measure(for_calculator(figure), formula.unit),
            formula.given,
        )


def as_limit(value: object) -> object:
    """A table holds limits. One that is long, such as a square root, keeps four digits."""
    return float(significant(value)) if isinstance(value, float) and not as_typed(value) else value


def capitalised(sentence: str) -> str:
    return sentence[:1].upper() + sentence[1:]


def wording_of(result: Result, language: Language) -> Wording:
    return Wording(language, result.words, result.side_effects, result.not_tried)


@cache
def _split(template: str) -> list[str]:
    """Text and the names of placeholders, in turn."""
    return _PLACEHOLDER.split(template)


@cache
def _symbolic(expression: str) -> str:
    def symbol(found: re.Match[str]) -> str:
        return _SYMBOLS.get(found[1]) or found[1].replace("sum_", "Σ").replace("delta_", "Δ")

    return _PLACEHOLDER.sub(symbol, expression)


def _operand(value: float | None) -> str:
    if value is None:
        return "?"
    shown = for_calculator(value)
    return f"({shown})" if value < 0 else shown
