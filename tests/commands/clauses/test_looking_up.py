"""clauses list, show, search and lint."""

import pytest

from codecheck import api


@pytest.mark.parametrize(
    ("arguments", "shown", "left_out"),
    [
        (["clauses", "list", "6.2.1"], "6.2.1(7)", "6.2.10"),
        (["clauses", "show", "N_b_z_Rd"], "chi_z * A * f_y / gamma_M1", "chi_y"),
        (["clauses", "show", "6.3.1.2"], "equation (6.49)", "6.47"),
        (["clauses", "show", "gamma_M2", "--annex", "UK"], "gamma_M2 = 1.1", "1.25"),
        (["clauses", "search", "critical", "moment"], "M_cr", "N_pl_Rd"),
        (["clauses", "lint", "--annex", "UK"], "UK: no faults", "mismatch"),
    ],
)
def test_rules_are_listed_shown_and_found(cli, arguments, shown, left_out):
    ran = cli(*arguments)
    assert ran.status == 0 and shown in ran.out and left_out not in ran.out


def test_show_gives_errata_and_the_reason_for_borrowing(cli):
    assert "as found:" in cli("clauses", "show", "N_u_Rd", "--code", "SY2020").out
    assert (
        "borrowed by AISC-LRFD: The lecture" in cli("clauses", "show", "stagger", "--code", "AISC-LRFD").out
    )


def test_rules_are_shown_and_found_in_arabic(cli):
    shown = cli("clauses", "show", "N_b_z_Rd", "--lang", "ar").out
    assert "chi_z * A * f_y / gamma_M1" in shown and "عندما" in shown and "when " not in shown
    found = cli("clauses", "search", "العزم", "الحرج", "--lang", "ar").out
    assert "M_cr" in found and "N_pl_Rd" not in found
    assert "هل تقصد" in cli("clauses", "show", "chiLT", "--lang", "ar").err


def test_a_search_may_find_nothing(cli):
    ran = cli("clauses", "search", "zzzz")
    assert (ran.status, ran.out) == (0, "No rule matches.\n")


def test_a_front_end_gets_the_same_as_data():
    assert {rule["name"] for rule in api.list_rules("6.3.1.2").to_dict()["rules"]} >= {"chi_y", "chi_z"}
    _, factor = api.show_rules("gamma_M2", annex="UK").to_dict()["descriptions"]
    assert "gamma_M2 = 1.1" in factor["lines"]
    assert api.clause_coverage("1-5").to_dict()["EN 1993-1-5"]["9"] == "missing"
