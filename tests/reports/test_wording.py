import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reports.numbers import apart, significant
from reports.wording import Wording, own_words
from schemas.text import Measure
from tests.support import PACK, ROOT

WORDS = {**own_words(), **PACK.words}
FAMILIES = "|".join(
    sorted({key.partition(".")[0] for key in WORDS} - {rule.partition(".")[0] for rule in PACK.rules})
)


def test_every_message_has_both_languages_and_the_same_placeholders():
    for key, message in WORDS.items():
        assert set(message) == {"en", "el"}, key
        assert set(re.findall(r"\{\w+\}", message["en"])) == set(re.findall(r"\{\w+\}", message["el"])), key
        assert re.search("[α-ωΑ-Ω]", message["el"]) or not re.search(r"\b[a-z]{4,}\b(?!})", message["el"]), (
            key
        )


def test_every_key_in_the_source_has_words():
    for folder in ("auditor", "reports", "rules"):
        for path in [*(ROOT / folder).rglob("*.py"), *(ROOT / folder).rglob("*.html")]:
            keys = re.findall(rf'"((?:{FAMILIES})\.[a-z0-9-]+)"', path.read_text(encoding="utf-8"))
            assert [
                key
                for key in keys
                if key not in WORDS and not re.search(r"\.(html|css|js|yaml|json|csv|pdf|docx|inp)$", key)
            ] == [], path


@pytest.mark.parametrize("rule", PACK.rules)
def test_every_rule_states_its_requirement_from_the_pack(rule):
    info = PACK.rules[rule].info
    switched_off = {"warn_above_ms", "max_hazen_williams_c", "min_manning_n"} & {
        name for name, limit in info.limits.items() if limit == 0
    }
    assert {f"{rule}.{part}" for part in ("title", "quantity", "requirement")} <= set(WORDS)
    assert (
        set(re.findall(r"\{(\w+)\}", WORDS[f"{rule}.requirement"]["en"])) == set(info.limits) - switched_off
    )
    assert info.clause
    assert set(info.ours) <= set(info.limits)


def test_a_value_is_never_shown_equal_to_a_limit_that_it_misses():
    assert apart(1.55004, 1.55) == ("1.55004", "1.55")
    assert apart(85.0004, 85) == ("85.0004", "85")
    assert apart(8.4, 8.399999999999999) == ("8.4", "8.4")


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0, "0"),
        (-0.0, "0"),
        (1200, "1200"),
        (123456.7, "123457"),
        (0.03402, "0.03402"),
        (1.004e-6, "1.004e-6"),
    ],
)
def test_numbers(value, shown):
    assert significant(value) == shown


@pytest.mark.parametrize(
    ("figure", "shown"),
    [
        (Measure(0.2455, "m/s"), "0.25 m/s"),
        (Measure(3.491, "m"), "3.5 m"),
        (Measure(49.87, "kN"), "50 kN"),
        (Measure(5 / 3, "‰"), "1.7 ‰"),
        (Measure(-0.03412, "atm"), "-0.034 atm"),
        (Measure(1234.5678, "kN"), "1235 kN"),
        (Measure(44.73, "m"), "44.73 m"),
        (Measure(12.5, "atm"), "12.5 atm"),
        (Measure(12.58, "atm", role="computed"), "12.6 atm"),
        (Measure(11.0475, "atm", role="limit"), "11.05 atm"),
        (Measure(0.0015, "mm"), "0.0015 mm"),
        (Measure(49.87, "kN", beside=50), "49.9 kN"),
        (Measure(10.0312, "atm", beside=10), "10.03 atm"),
        (Measure(10.2612, "atm", beside=10.27), "10.26 atm"),
        (1234.567, "1234.567"),
        (40 / 3, "13.3"),
    ],
)
def test_a_figure_has_an_engineers_digits_unless_it_was_typed_or_is_close_to_its_limit(figure, shown):
    assert Wording("en").value(figure) == shown


@given(st.floats(-2000, 2000), st.floats(1e-6, 10), st.sampled_from(["m", "atm", "kN", "%", "mm", ""]))
def test_a_value_is_shown_on_its_own_side_of_its_limit(limit, gap, unit):
    for value in (limit - 3 * gap, limit + 3 * gap):
        shown, bound = map(float, apart(value, limit, unit))
        assert (shown < bound, shown > bound) == (value < limit, value > limit)


def test_parameters_are_not_templates_and_ids_keep_their_points():
    assert (
        Wording("el")("gap.missing-on", key="{owner}", owner="1.10")
        == "Δεν δίνεται το `{owner}` για το 1.10."
    )
