import pytest

from codecheck import RuleError, load_registry
from codecheck.rules.lint import lint
from tests.rules.building import laid, rule
from tests.support import Checked, overlay

SHIPPED = [load_registry("EN1993", annex) for annex in ("recommended", "UK")]


@pytest.mark.parametrize("registry", SHIPPED, ids=lambda registry: registry.annex)
def test_shipped_rules_pass_the_lint(registry):
    assert lint(registry) == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rule("N_pl_Rd", "A * f_y * h"), "dimensional mismatch"),
        (rule("N_pl_Rd", "A * (f_y + 1)"), "dimensional mismatch"),
        (rule("epsilon", "sqrt(235 / f_y)"), "dimensional mismatch"),
        (rule("epsilon", "2**h"), "exponent"),
        (rule("epsilon", "1", 'clause = "1"\nwhen = "h > 40"'), "dimensional mismatch"),
        (rule("epsilon", "1", 'clause = "1"\nwhen = "h"'), "not a condition"),
        (rule("epsilon", "1", 'clause = "1"\nwhen = "shape == \'RSH\'"'), "never 'RSH'"),
        (rule("curve_y", "'e'"), "one of"),
        (rule("N_pl_Rd", "A * fy"), "unknown symbol fy. Did you mean f_y?"),
        (rule("N_pl_rd", "A * f_y"), "unknown symbol N_pl_rd"),
        (rule("A", "N_pl_Rd / f_y"), "cycle: "),
        (rule("epsilon", "1", ""), "has no reference"),
        (rule("epsilon", "1", 'source = "Nobody"'), "not listed"),
        (rule("epsilon", "exec('1')"), "exec is not allowed"),
        (rule("epsilon", "1") + rule("epsilon", "2"), "has no `when`"),
        (rule("h", "1 mm"), "declared as an input"),
        (rule("I_{axis}", "1 mm4"), "no `for`"),
        ('[symbols]\nq = {title = "Q"}\n' + rule("epsilon", "q"), "no rule gives"),
        ('[symbols]\nA = {title = "Area"}', "already declared"),
        ('[[table]]\ngives = "eta"\nclause = "1"\nrows = [["h > 0"]]', "row 1 needs"),
        ("[[rules]]", "Did you mean rule?"),
        ("rule = [", "rules.toml"),
    ],
)
def test_the_lint_rejects(text, message, tmp_path, cli):
    ran = cli("clauses", "lint", "--annex", overlay(tmp_path / "office", text))
    assert ran.status == 2
    assert message in ran.err and "rules.toml" in ran.err


@pytest.mark.parametrize(
    ("limit", "message"), [(400, "more than one rule applies"), (200, "no rule applies")]
)
def test_two_rules_or_none_is_an_error(limit, message, tmp_path):
    text = rule("gamma_M0", "1", f'clause = "1"\nwhen = "h < {limit} mm"')
    text += rule("gamma_M0", "2", 'clause = "2"\nwhen = "h < 350 mm and b > 150 mm and h < ' + f'{limit} mm"')
    with pytest.raises(RuleError, match=message):
        Checked(annex=overlay(tmp_path / "office", text), N_t_Ed="1 kN")


def test_a_fault_is_told_in_arabic_too(tmp_path):
    with pytest.raises(RuleError) as raised:
        laid(tmp_path, rule("N_pl_Rd", "A * fy"))
    assert "الرمز" in raised.value.problems[0].text("ar")
