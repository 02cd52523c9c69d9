"""Two codes, rule by rule."""

import pytest

import codecheck
from codecheck.commands.clauses.diff import differences
from codecheck.rules import Registry
from tests.support import overlay


@pytest.mark.parametrize(
    ("formula", "when", "likeness"),
    [
        ("A_net * f_y / gamma_M0", None, "identical"),
        ("(f_y * (A_net + A) - A * f_y) / gamma_M0", None, "form"),  # it reads another symbol
        ("(2 * f_y * A_net - A_net * f_y) / gamma_M0", None, "identical"),
        ("0.95 * f_y * A_net / gamma_M0", None, "number"),
        ("f_y * A_net / gamma_M2", None, "parameter"),
        ("A_net * f_u / gamma_M0", None, "form"),
        ("A_net * f_y / gamma_M0", "f_y < 400 MPa", "form"),
    ],
)
def test_diff_tells_the_kinds_apart(tmp_path, formula, when, likeness):
    rule = f'[[rule]]\ngives = "N_net_Rd"\nclause = "1"\nformula = "{formula}"\n' + (
        f'when = "{when}"' if when else ""
    )
    assert against_overlay(tmp_path, rule, "N_net_Rd") == [likeness]


@pytest.mark.parametrize(
    ("when", "likeness"),
    [
        ("0 < N_t_Ed", "identical"),
        ("N_t_Ed > 1 kN", "number"),
        ("N_t_Ed >= 0", "form"),
        ("N_t_Ed < 1 kN", "form"),
    ],
)
def test_diff_reads_conditions(tmp_path, when, likeness):
    check = '[[check]]\nid = "tension"\nelement = "member"\ntitle = "T"\nclause = "1"\n'
    check += f'demand = "N_t_Ed"\nresistance = "N_t_Rd"\nwhen = "{when}"'
    assert against_overlay(tmp_path, check, "member: tension") == [likeness]


def against_overlay(folder, text, name):

    base = codecheck.load_registry()
    overlay(folder, text)
    other = Registry(base.code, "office", annex_folder=folder)
    return [found.likeness for found in differences(base, other, name)]


def test_diff_of_the_shipped_codes(cli):
    assert "gamma_M0 = 1.00 | 1.1" in cli("clauses", "diff", "N_pl_Rd", "--kind", "parameter").out
    assert (
        "SY2020: 0.7; when action_kind == 'roof'"
        in cli("clauses", "diff", "Table 5-1", "--kind", "number").out
    )
    assert "Only in AISC-LRFD" in cli("clauses", "diff", "shear lag", "--codes", "EN1993,AISC-LRFD").out
    assert cli("clauses", "diff", "99-9").status == 2


def test_an_unknown_kind_is_refused(cli):
    ran = cli("clauses", "diff", "--kind", "numbers")
    assert ran.status == 2 and "Did you mean number?" in ran.err
