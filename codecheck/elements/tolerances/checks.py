"""A survey: each measurement is one scope."""

from codecheck.elements.shared.running import CheckRunner
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.tolerances.model import Tolerances
from codecheck.engine import Calculation


def check_tolerances(stated: Tolerances, design: Calculation) -> ElementRun:
    runner = CheckRunner.of(stated, design)
    return runner.result(
        stated, (runner.run(case.name, runner.case_scope(case, case.symbols())) for case in stated.cases)
    )
