"""The same rules on numpy columns: many rows at once, with verdicts but no trace."""

from codecheck.engine.columns.assessment import assess_columns
from codecheck.engine.columns.calculation import Column, ColumnRules, Columns, ColumnSolver
from codecheck.engine.columns.usage import Assumption, Usage
from codecheck.engine.columns.worst import Worst

__all__ = [
    "Assumption",
    "Column",
    "ColumnRules",
    "ColumnSolver",
    "Columns",
    "Usage",
    "Worst",
    "assess_columns",
]
