"""A bracing system: each case is one scope."""

from codecheck.elements.bracing.model import Bracing
from codecheck.elements.shared.running import CheckRunner, magnitudes
from codecheck.elements.shared.runs import ElementRun
from codecheck.engine import Calculation


def check_bracing(stated: Bracing, design: Calculation) -> ElementRun:
    runner = CheckRunner.of(stated, design)
    unloaded = dict.fromkeys(("N_held_Ed", "q_Ed"), 0.0)
    return runner.result(
        stated,
        (
            runner.run(case.name, runner.case_scope(case, unloaded | magnitudes(case)))
            for case in stated.cases
        ),
    )
