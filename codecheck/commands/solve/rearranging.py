"""Rearranges demand = resistance for one symbol, where that has a short closed form."""

import math

import sympy

from codecheck.engine import Evaluation, Outcome, Step, in_working_order
from codecheck.rules import Formula, tree
from codecheck.rules.compiler import FLOATS, compile_tree
from codecheck.rules.symbolic import sympy_symbol, to_sympy

# sympy can take minutes over a long expression, and nobody would read the answer.
MAX_STEPS = 6
MAX_OPERATIONS = 30


def rearranged(outcome: Outcome, name: str, root: float) -> Formula | None:
    """The formula that gives `root`, in terms of symbols that do not depend on it."""
    assert outcome.demand is not None and outcome.resistance is not None
    steps, unknown = in_working_order(outcome.operands, formulas_only=True), sympy_symbol(name)
    dependent: dict[Step, sympy.Expr] = {}
    for step in steps:
        if step.symbol.name == name:
            dependent[step] = unknown
        elif step.working and dependent.keys() & set(step.operands.values()):
            if len(dependent) > MAX_STEPS or _has_unit_constant(step.working):
                return None
            dependent[step] = _expanded(step.working, dependent)
    excess = _expanded(outcome.demand, dependent) - _expanded(outcome.resistance, dependent)
    equation = sympy.numer(sympy.together(excess))
    polynomial = equation.as_poly(unknown) if sympy.count_ops(equation) <= 2 * MAX_OPERATIONS else None
    if polynomial is None or polynomial.degree() not in (1, 2):
        return None
    known = {sympy_symbol(step.symbol.name): step.value for step in steps if isinstance(step.value, float)}
    for solution in sympy.solve(equation, unknown, check=False, simplify=False):
        value = complex(solution.subs(known))
        if math.isclose(value.real, root, rel_tol=1e-6) and sympy.count_ops(solution) <= MAX_OPERATIONS:
            return _as_formula(solution)
    return None


def _expanded(working: Evaluation, dependent: dict[Step, sympy.Expr]) -> sympy.Expr:
    """Each min and max is replaced by the argument that governs at the root."""
    node = working.formula.tree
    while call := next(tree.extremes(node), None):
        value = compile_tree(call, FLOATS)(working)
        chosen = next(each for each in call.arguments if compile_tree(each, FLOATS)(working) == value)
        node = tree.replaced(node, call, chosen)
    inner = {
        sympy_symbol(name): dependent[step] for name, step in working.operands.items() if step in dependent
    }
    return to_sympy(node).subs(inner, simultaneous=True)


def _has_unit_constant(working: Evaluation) -> bool:
    """sympy would drop the unit."""
    return any(
        isinstance(node, tree.Number) and node.reading.unit.name for node in tree.walk(working.formula.tree)
    )


def _as_formula(solution: sympy.Expr) -> Formula | None:
    try:
        return Formula(str(solution).replace("Abs(", "abs("))
    except ValueError:  # sympy wrote something outside the formula language
        return None
