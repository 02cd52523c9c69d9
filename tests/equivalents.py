"""The other formulas that `verify` accepts for a value, held against the rule's own on seeded members."""

from functools import cache
from math import isclose

from codecheck.design.checking import run_element
from codecheck.design.loading import registry_for
from codecheck.elements.shared.scopes import known_steps
from tests.support import design_of, random_member

FACTORS = {"gamma_M0": 1.05, "gamma_M1": 1.1}


class Equivalence:
    """Takes a reading's place for one rule."""

    basis = "equivalent"

    def __init__(self, rule):
        self.entries, self.cases = [rule], []

    def disagreements(self):
        for calculation, value in self.cases:
            for way in self.entries[0].equivalents:
                try:
                    if not isclose(way.evaluate(calculation), value, rel_tol=1e-12):
                        yield way.text
                except (ArithmeticError, ValueError):
                    yield way.text


@cache
def equivalences():
    found = {}
    for seed in range(60):
        design = design_of(**random_member(seed), parameters=FACTORS)
        case = run_element(design.elements[0], design, registry_for(design)).cases[0]
        # Only a hand calculation asks for lambda_1, and only a rare cantilever for N_cr_root.
        steps = (*case.steps, *known_steps(case.calculation, ["lambda_1", "N_cr_root"]))
        for step in (step for step in steps if step.rule and step.rule.equivalents):
            found.setdefault(id(step.rule), Equivalence(step.rule)).cases.append(
                (case.calculation, step.value)
            )
    return list(found.values())
