"""What the tests of remarks share."""

import re

from auditor.engine.remarks.making import make_remarks
from auditor.engine.verdict import summarise
from reports.wording import Wording
from schemas.finding import Finding
from schemas.remarks import Plan
from tests.support import PACK

NO_PLAN = Plan()
_UNWORDED = re.compile(r"[{}]|None|\b[a-z]{2,}[._][a-z]{2,}")


def remarks_on(findings, ctx, plan=NO_PLAN, pack=PACK):
    """The remarks that these findings alone would give, one for each kind."""
    rules = [bound.info for bound in pack.rules.values()]
    blank = Finding("", "network", "network", "not_applicable", "", findings[0].place)
    own = ((info, [each for each in findings if each.rule == info.id] or [blank]) for info in rules)
    return make_remarks(ctx, [summarise(*each) for each in own], (), plan, pack.words)


def said(texts, language="en", pack=PACK):
    return " ".join(map(Wording(language, pack.words).text, texts))


def assert_is_worded(remark):
    """Each sentence is whole in both languages, and shows no placeholder, key or rule's id."""
    assert remark.message
    assert remark.request
    for language in ("en", "el"):
        words = Wording(language, PACK.words)
        for sentence in map(words.text, (remark.title, *remark.message, *remark.request)):
            assert sentence[0].isupper(), sentence
            assert sentence.endswith("."), sentence
            assert not _UNWORDED.search(sentence), sentence
        for row in remark.table.rows if remark.table else ():
            assert len(row) == len(remark.table.columns)
            assert not _UNWORDED.search(" ".join(words.value(cell) for cell in row if cell is not None)), row
