"""A bracing system: each case is one scope."""

from codecheck.elements.bracing.model import Bracing
from codecheck.elements.shared.running import CheckRunner, ElementRun, magnitudes
from codecheck.engine import Calculation


def check_bracing(stated: Bracing, design: Calculation) -> ElementRun:
    unloaded = dict.fromkeys(("N_held_Ed", "q_Ed"), 0.0)
    return CheckRunner.of(stated, design).each_case(stated, lambda case: unloaded | magnitudes(case))
