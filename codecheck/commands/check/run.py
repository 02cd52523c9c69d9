"""check: the whole design. Its report is the sheet."""

from codecheck.design import Design
from codecheck.design.checking import check_design
from codecheck.results import DesignResult


def check(design: Design) -> DesignResult:
    """Run every check that applies to each element and load case."""
    return check_design(design)
