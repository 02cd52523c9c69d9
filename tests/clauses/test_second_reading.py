"""Expected values: the separate derivations in tests/second_reading. Each says what it rests on."""

from collections import defaultdict
from itertools import islice

import pytest

from codecheck.rules.confirmation import recorded
from tests.confirmations import record
from tests.second_reading.readings import all_readings, unread
from tests.support import overlay

BY_FUNCTION = defaultdict(list)
for reading in all_readings():
    BY_FUNCTION[reading.function].append(reading)


def name_of(function):
    return f"{function.__module__.removeprefix('tests.second_reading.')}.{function.__name__}"


@pytest.mark.parametrize("function", BY_FUNCTION, ids=name_of)
def test_the_rules_agree_with_their_second_reading(function):
    for reading in BY_FUNCTION[function]:
        assert reading.cases
        if differences := list(islice(reading.disagreements(), 2)):
            pytest.fail("\n".join(differences), pytrace=False)


def test_every_rule_check_and_scope_has_a_reading():
    assert [(registry.code.name, registry.annex, target) for registry, target in unread()] == []


def test_the_record_of_confirmations_is_what_the_evidence_gives():
    now, before = record(), recorded()
    changed = sorted({key[0] for key in now.keys() | before.keys() if now.get(key) != before.get(key)})
    assert not changed, "Run tools/record_confirmations.py."


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        (
            "M_b_Rd",
            "confirmed: against the text of EN 1993-1-1; against the text of SY2020; against a published",
        ),
        ("S_j_ini", "against a peer, metku"),
        ("F_p_C", "confirmed: against the text of SY2020"),
        (
            "sigma_h_Ed",
            "confirmed: against no text, example or peer; a second reading without the text agrees",
        ),
        ("root_warping", "confirmed: not at all"),
    ],
)
def test_show_says_how_a_rule_was_confirmed(cli, name, shown):
    assert shown in cli("clauses", "show", name).out


def test_an_overlay_earns_no_confirmation_by_repeating_a_rule(cli, tmp_path):
    folder = overlay(tmp_path / "office", '[[parameter]]\ngives = "gamma_M0"\nclause = "1"\nformula = 1.00\n')
    assert "confirmed: not at all" in cli("clauses", "show", "gamma_M0", "--annex", folder).out
