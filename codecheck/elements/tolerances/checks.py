"""A survey: each measurement is one scope."""

from codecheck.elements.shared.running import CheckRunner, ElementRun
from codecheck.elements.tolerances.model import Measurement, Tolerances
from codecheck.engine import Calculation


def check_tolerances(stated: Tolerances, design: Calculation) -> ElementRun:
    return CheckRunner.of(stated, design).each_case(stated, Measurement.symbols)
