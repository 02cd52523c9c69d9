"""Resolves symbols through a registry and records the working. Nothing here knows about steel."""

from codecheck.engine.assessment import Outcome, assess
from codecheck.engine.calculation import Calculation
from codecheck.engine.scope import Solvers
from codecheck.engine.trace import Evaluation, NoValue, Origin, Status, Step, Stop, in_working_order

__all__ = [
    "Calculation",
    "Evaluation",
    "NoValue",
    "Origin",
    "Outcome",
    "Solvers",
    "Status",
    "Step",
    "Stop",
    "assess",
    "in_working_order",
]
