"""The engine's reasons: each has an id, and Arabic throughout."""

import re

import pytest

import codecheck
from codecheck.engine import reasons
from codecheck.rules import Formula, load_registry
from tests.support import design_of


def test_the_engines_own_reasons_have_arabic():
    registry = load_registry()
    symbol, reference = registry.symbols["N_cr_y"], registry.checks[0].reference
    stops = [
        reasons.not_stated(symbol),
        reasons.not_finite(Formula("x / y"), reference),
        reasons.unsolved(symbol, reference),
        *(reasons.impossible(s, why, reference) for s in registry.symbols.values() for _, why in s.limits),
        reasons.negative_demand(reference),
        reasons.no_resistance(reference),
        reasons.unchecked("T_Ed"),
    ]
    texts = [*(stop.reason for stop in stops), *(reasons.overloaded(c.title) for c in registry.checks)]
    assert all(words.id.startswith("engine.") for words in texts)
    assert [words.en for words in texts if re.search(r"[a-z]{3} [a-z]{2,} ", words.text("ar"))] == []
    assert "القوة الحرجة المرنة، y-y" in stops[0].reason.text("ar")


@pytest.mark.parametrize(
    ("keys", "status", "reason_id"),
    [
        ({"N_t_Ed": "90000 kN"}, "fail", "engine.overloaded"),
        ({"N_t_Ed": "1 kN"}, "pass", "absent"),
        ({"N_t_Ed": "1 kN", "section": "L 100x100x10"}, "not_covered", "en1993-1-1-2005:one_leg"),
    ],
)
def test_a_result_gives_the_id_of_its_reason(keys, status, reason_id):
    (element,) = codecheck.check(design_of(**keys)).to_dict()["elements"]
    (case,) = element["cases"]
    worst = next(check for check in case["checks"] if check["status"] == status)
    assert [each.get("reason_id", "absent") for each in (element, case, worst)] == [reason_id] * 3
