import math
import pickle
import random
import re

import pint
import pytest
import sympy

from codecheck import RuleError, load_registry
from codecheck.rules import Formula
from codecheck.rules.lint import lint
from tests.support import Checked, overlay

SHIPPED = [load_registry("EN1993", annex) for annex in ("recommended", "UK")]


@pytest.mark.parametrize("registry", SHIPPED, ids=lambda registry: registry.annex)
def test_shipped_rules_pass_the_lint(registry):
    assert lint(registry) == []


def test_a_rule_offers_its_expression_dimension_and_clause():
    rule = load_registry().rules_for("N_b_z_Rd")[0]
    chi, area, f_y, gamma = sympy.symbols("chi_z A f_y gamma_M1", real=True)
    assert rule.expression == chi * area * f_y / gamma
    assert rule.dimension == pint.get_application_registry().newton.dimensionality
    assert (rule.clause, rule.reference.equation) == ("EN 1993-1-1 6.3.1.1(3)", "6.47")


class Drawn:
    """Random values for whichever symbols are asked for."""

    def __init__(self, symbols, rng):
        self.symbols, self.rng, self.drawn = symbols, rng, {}

    def value(self, name):
        choices = self.symbols[name].choices
        fresh = (
            self.rng.choice(list(choices))
            if choices
            else self.rng.choice([1, 1, 1, 50, -1]) * self.rng.uniform(0.05, 2)
        )
        return self.drawn.setdefault(name, fresh)

    def stated(self, name):
        return self.drawn.setdefault(f"stated({name})", self.rng.random() < 0.5)

    def __getitem__(self, name):
        if name.startswith("'"):
            return name.strip("'")
        return self.stated(name[7:-1]) if name.startswith("stated(") else self.value(name)


def test_each_sympy_expression_equals_its_compiled_form():
    entries = [entry for registry in SHIPPED for entry in (*registry.rules, *registry.checks)]
    # One of each pattern of operators, functions and keywords.
    operands = re.compile(r"'[^']*'|\b(?!(?:and|or|not|in|pi)\b)[\w.]+\b(?!\()")
    formulas = {operands.sub("", formula.text): formula for entry in entries for formula in entry.formulas()}
    assert len(formulas) > 600
    rng, symbols = random.Random(1), {name: s for registry in SHIPPED for name, s in registry.symbols.items()}
    for formula in formulas.values():
        unknowns = sorted(formula.expression.free_symbols, key=str)
        through_sympy = sympy.lambdify(unknowns, formula.expression, "math", dummify=True)
        compared = 0
        for _ in range(200):
            values = Drawn(symbols, rng)
            try:
                compiled = formula.evaluate(values)
            except (ValueError, OverflowError):  # these values lie outside its domain
                continue
            expected = through_sympy(*(values[unknown.name] for unknown in unknowns))
            assert compiled == (
                pytest.approx(expected, rel=1e-8) if isinstance(compiled, float) else expected
            ), formula
            if (compared := compared + 1) == 10:
                break
        assert compared, formula


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "A.real",
        "open('x')",
        "lambda: 1",
        "[A][0]",
        "A if A else 1",
        "A // 2",
        "A ^ 2",
        "(A := 1)",
        "sqrt(x=1)",
        "sqrt(*A)",
        "min(A)",
        "1j",
        "0x10",
        "True",
        "f'a'",
        "A is A",
        "3 parsec",
        "A # comment",
        "",
        "-" * 500 + "1",
        "(" * 290 + "1" + ")" * 290,
        "1+" * 400 + "1",
    ],
)
def test_only_the_formula_language_is_accepted(text):
    with pytest.raises(ValueError):
        Formula(text)


class Constant:
    def value(self, name):
        return math.nan


@pytest.mark.parametrize("text", ["max(1, x)", "min(1, x)", "x > 1", "(-8)**0.5", "10**10**10"])
def test_a_formula_with_no_value_raises(text):
    with pytest.raises((ArithmeticError, ValueError)):
        Formula(text).evaluate(Constant())


def rule(gives, formula, extra='clause = "1"'):
    return f'[[rule]]\ngives = "{gives}"\nformula = "{formula}"\n{extra}\n'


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


def test_an_overlay_replaces_a_rule_and_the_digest_shows_it(tmp_path):
    office = Checked(annex=overlay(tmp_path / "office", rule("gamma_M0", "1.15")), N_t_Ed="1 kN")
    plain = Checked(N_t_Ed="1 kN")
    assert office["N_pl_Rd"] == pytest.approx(plain["N_pl_Rd"] / 1.15)
    assert office.steps["gamma_M0"]["clause"] == "Office 1"
    ours, theirs = office.result.to_dict()["digest"], plain.result.to_dict()["digest"]
    assert ours["rules"] != theirs["rules"] and ours["input"] == theirs["input"]


@pytest.mark.parametrize(
    "formula", ["sqrt(1 - h / b)", "1 / (h / h - 1)", "max(1e99**3 * 1e99 * 0, 1)", "-1"]
)
def test_a_step_with_no_sound_value_is_never_a_pass(formula, tmp_path):
    member = Checked(annex=overlay(tmp_path / "office", rule("gamma_M0", formula)), N_t_Ed="1 kN")
    assert member.status == "not_covered"


def test_a_rule_pickles_after_it_has_been_used():
    rule = load_registry().rules_for("N_b_z_Rd")[0]
    values = Drawn(load_registry().symbols, random.Random(1))
    expected = rule.formula.evaluate(values), rule.symbol.objection(-1.0), rule.expression
    copy = pickle.loads(pickle.dumps(rule))
    assert (copy.formula.evaluate(values), copy.symbol.objection(-1.0), copy.expression) == expected
