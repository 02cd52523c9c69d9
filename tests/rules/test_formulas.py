import math
import pickle
import random
import re

import pint
import pytest
import sympy

from codecheck import load_registry
from codecheck.rules import Formula
from codecheck.rules.tree import as_text
from tests.rules.building import rule
from tests.support import Checked, overlay

SHIPPED = [load_registry("EN1993", annex) for annex in ("recommended", "UK")]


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


def test_every_shipped_tree_is_read_back_from_its_text():
    formulas = {f.text: f for entry in load_registry("SY2020").entries for f in entry.formulas()}
    assert len(formulas) > 3000
    for formula in formulas.values():
        text = as_text(formula.tree)
        again = Formula(text, is_lazy=True).tree
        assert again == formula.tree or (
            " and " in text and as_text(again) == text
        )  # a chain is two comparisons


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "a / (b * c)", "(-a)**2", "-a**2", "(a**b)**c", "a**-b", "(a > 1 or b > 1) and c > 1"],
)
def test_the_text_of_a_tree_keeps_the_brackets_that_matter(text):
    assert as_text(Formula(text).tree) == text
