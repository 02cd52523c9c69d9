"""What a command gives back to Python."""

from html import escape
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from codecheck.api import reports
from codecheck.design.selection import pick
from codecheck.engine.ranking import rank
from codecheck.report.options import Options
from codecheck.results import DesignResult
from codecheck.units import pint_unit

if TYPE_CHECKING:
    import pint


class Result:
    """What a command found. It pickles, and in Jupyter it displays as its report."""

    def __init__(self, command: str, found: Any) -> None:
        self._command = command  # its folder
        self._found = found  # the plain result that its run.py gave

    @property
    def status(self) -> str:
        """pass, fail or not_covered, as the command's exit status tells."""
        return str(self._found.status)

    def value(self, element: str, symbol: str, case: str | None = None) -> "pint.Quantity[float] | str":
        """A value from the working, in N and mm, by default from the governing case; of its parts, from the worst."""
        design: DesignResult = getattr(self._found, "result", self._found)
        found = pick({entry.id: entry for entry in design.elements}, element, "element")
        parts = pick(found.parts_by_case, found.governing_case.name if case is None else case, "case")
        steps = [step for part in sorted(parts, key=lambda part: rank(part.governing)) for step in part.steps]
        step = pick({step.symbol.name: step for step in steps}, symbol, "step")
        if isinstance(step.value, str):
            return step.value
        quantity: pint.Quantity[float] = step.value * pint_unit(step.symbol.display_unit.dimension)
        return quantity

    def to_dict(self, *, detail: str = "full") -> dict[str, Any]:
        """The result JSON, as Python data."""
        return reports.data(self, Options.read(detail, "en"))

    def to_html(self, *, detail: str = "full", lang: str = "en", units: str = "si") -> str:
        return reports.render(self, ".html", Options.read(detail, lang, units)).decode()

    def write(
        self, path: str | PathLike[str], *, detail: str = "full", lang: str = "en", units: str = "si"
    ) -> None:
        """Write a report. The suffix picks .pdf, .html, .json, .xlsx or .csv.

        Raises OutputError rather than replace a file that codecheck has read in this session.
        """
        reports.write(self, Path(path), Options.read(detail, lang, units))

    def _repr_html_(self) -> str:
        # A frame keeps the sheet's styles out of the notebook's.
        return f'<iframe srcdoc="{escape(self.to_html())}" style="width:100%;height:40em;border:0"></iframe>'

    def __repr__(self) -> str:
        return f"<Result {self.status}>"
