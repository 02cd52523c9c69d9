"""A survey: each measurement is one scope."""

from codecheck.elements.shared.running import CheckRunner
from codecheck.elements.tolerances.model import Tolerances
from codecheck.engine import Calculation
from codecheck.results import ElementResult


def check_tolerances(stated: Tolerances, design: Calculation) -> ElementResult:
    runner = CheckRunner.of(stated, design)
    return runner.result(
        stated, (runner.run(case.name, runner.case_scope(case, case.symbols())) for case in stated.cases)
    )
