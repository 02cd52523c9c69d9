"""What a command gives back: data, a file or text for the terminal. Only here are the commands' reports called."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from html import escape
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from codecheck import report
from codecheck.design.selection import pick
from codecheck.engine.ranking import rank
from codecheck.errors import OutputError, Problem
from codecheck.files import write_atomically
from codecheck.report.options import Options
from codecheck.report.tree import Form, Report
from codecheck.results import DesignResult
from codecheck.sheet.data import to_json
from codecheck.units import pint_unit
from codecheck.words import message

if TYPE_CHECKING:
    import pint

SUFFIXES = (".pdf", ".html", ".json", ".xlsx", ".csv")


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
        return Outputs(self, Options.read(detail, "en")).data

    def to_html(self, *, detail: str = "full", lang: str = "en", units: str = "si") -> str:
        return Outputs(self, Options.read(detail, lang, units), [".html"]).render(".html").decode()

    def write(
        self, path: str | PathLike[str], *, detail: str = "full", lang: str = "en", units: str = "si"
    ) -> None:
        """Write a report. The suffix picks .pdf, .html, .json, .xlsx or .csv.

        Raises OutputError rather than replace a file that codecheck has read in this session.
        """
        Outputs(self, Options.read(detail, lang, units), [Path(path).suffix]).write(Path(path))

    def _repr_html_(self) -> str:
        # A frame keeps the sheet's styles out of the notebook's.
        return f'<iframe srcdoc="{escape(self.to_html())}" style="width:100%;height:40em;border:0"></iframe>'

    def __repr__(self) -> str:
        return f"<Result {self.status}>"


def suffix_of(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        raise OutputError(Problem(message("report.unknown_suffix", suffixes=", ".join(SUFFIXES)), str(path)))
    return path.suffix.lower()


class Outputs:
    """A result's files and its text for the terminal. One tree is built for them all, of what they take and no more."""

    def __init__(
        self, result: Result, options: Options, suffixes: Iterable[str] = (), *, shown: bool = False
    ) -> None:
        forms = Form.TERMINAL if shown else Form(0)
        for suffix in suffixes:
            forms |= report.FORMS.get(suffix.lower(), Form(0))
        self._found, self._options = result._found, replace(options, forms=forms)
        self._report = import_module(f"codecheck.commands.{result._command}.report")

    @cached_property
    def data(self) -> dict[str, Any]:
        return dict(self._report.data(self._found, self._options))

    @cached_property
    def _tree(self) -> Report:
        tree: Report = self._report.tree(self._found, self._options)
        return tree

    def render(self, suffix: str) -> bytes:
        return to_json(self.data) if suffix == ".json" else report.render(self._tree, suffix)

    def write(self, path: Path) -> None:
        write_atomically(path, self.render(suffix_of(path)))

    def show(self) -> None:
        report.show(self._tree)
