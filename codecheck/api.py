"""The Python interface."""

import warnings
from collections.abc import Mapping, Sequence
from html import escape
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from codecheck.commands.audit.request import Request, read_torsion_limit
from codecheck.commands.compare.report import ComparisonReport
from codecheck.commands.compare.run import compare as compare_design
from codecheck.commands.compare.variants import DEFAULT_CODES
from codecheck.commands.size.report import SizeReport
from codecheck.commands.size.run import size as run_size
from codecheck.commands.solve.report import SolveReport
from codecheck.commands.solve.run import solve as run_solve
from codecheck.commands.sweep.report import SweepReport, TornadoReport
from codecheck.commands.sweep.run import sweep as run_sweep
from codecheck.commands.sweep.run import tornado as run_tornado
from codecheck.commands.verify.report import MarkedUp
from codecheck.commands.verify.run import verify as run_verify
from codecheck.design import Design
from codecheck.design.checking import check_design
from codecheck.design.selection import pick
from codecheck.engine.ranking import rank
from codecheck.files import write_atomically
from codecheck.sheet.document import Document, suffix_of
from codecheck.sheet.options import Options
from codecheck.units import pint_unit

if TYPE_CHECKING:
    import pint


class Result:
    """What a command found. In Jupyter it displays as its report."""

    def __init__(self, document: Document) -> None:
        self._document = document

    @property
    def status(self) -> str:
        """pass, fail or not_covered, as the command's exit status tells."""
        return self._document.status.value

    def value(self, element: str, symbol: str, case: str | None = None) -> "pint.Quantity[float] | str":
        """A value from the working, in N and mm, by default from the governing case; of its parts, from the worst."""
        found = pick({entry.id: entry for entry in self._document.result.elements}, element, "element")
        parts = pick(found.parts_by_case, found.governing_case.name if case is None else case, "case")
        steps = [step for part in sorted(parts, key=lambda part: rank(part.governing)) for step in part.steps]
        step = pick({step.symbol.name: step for step in steps}, symbol, "step")
        if isinstance(step.value, str):
            return step.value
        quantity: pint.Quantity[float] = step.value * pint_unit(step.symbol.display_unit.dimension)
        return quantity

    def to_dict(self, *, detail: str = "full") -> dict[str, Any]:
        """The result JSON, as Python data."""
        return self._document.data(Options.read(detail, "en"))

    def to_html(self, *, detail: str = "full", lang: str = "en", units: str = "si") -> str:
        return self._document.render(".html", Options.read(detail, lang, units)).decode()

    def write(
        self, path: str | PathLike[str], *, detail: str = "full", lang: str = "en", units: str = "si"
    ) -> None:
        """Write a report. The suffix picks .pdf, .html, .json, .xlsx or .csv.

        Raises OutputError rather than replace a file that codecheck has read in this session.
        """
        write_atomically(
            Path(path), self._document.render(suffix_of(Path(path)), Options.read(detail, lang, units))
        )

    def _repr_html_(self) -> str:
        # A frame keeps the sheet's styles out of the notebook's.
        return f'<iframe srcdoc="{escape(self.to_html())}" style="width:100%;height:40em;border:0"></iframe>'

    def __repr__(self) -> str:
        return f"<Result {self.status}>"


def check(design: Design) -> Result:
    """Run every check that applies to each element and load case."""
    return Result(Document(check_design(design)))


def compare(design: Design, codes: Sequence[str] = DEFAULT_CODES) -> Result:
    """Check the design under two codes, and find which governs each check and why. `value` reads the first."""
    return Result(ComparisonReport(compare_design(design, codes)))


def verify(
    design: Design,
    *,
    hand: str | PathLike[str] | None = None,
    element: str | None = None,
    case: str | None = None,
) -> Result:
    """Mark the design's `hand` values, or those of the CSV or XLSX file `hand`, which is for one case."""
    return Result(MarkedUp(run_verify(design, hand=hand, element=element, case=case)))


def solve(
    design: Design,
    name: str,
    *,
    element: str | None = None,
    case: str | None = None,
    check: str | None = None,
) -> Result:
    """Find the value of the input `name` at which the element, or one check, stops passing."""
    return Result(SolveReport(run_solve(design, name, element=element, case=case, check=check)))


def size(
    design: Design,
    *,
    families: Sequence[str] = (),
    element: str | None = None,
    case: str | None = None,
    top: int = 5,
) -> Result:
    """Find the `top` lightest catalogue sections that pass, by default of the element's own family."""
    return Result(SizeReport(run_size(design, families=families, element=element, case=case, top=top)))


def sweep(
    design: Design,
    grid: Mapping[str, object],
    *,
    results: Sequence[str] = (),
    element: str | None = None,
    case: str | None = None,
) -> Result:
    """Run every combination of `grid`, which maps each input to a list of values or to "FROM:TO:COUNT"."""
    return Result(SweepReport(run_sweep(design, grid, results=results, element=element, case=case)))


def tornado(
    design: Design,
    names: Sequence[str],
    *,
    percent: float = 10,
    result: str = "utilisation",
    element: str | None = None,
    case: str | None = None,
) -> Result:
    """Lower and raise each input alone by `percent`, and see how far `result` moves."""
    return Result(
        TornadoReport(run_tornado(design, names, percent=percent, result=result, element=element, case=case))
    )


def audit(
    members: Any,
    forces: Any,
    *,
    code: str | None = None,
    annex: str | None = None,
    reading: str | None = None,
    sections: str | PathLike[str] | None = None,
    settings: Mapping[str, str] | None = None,
    cases: Sequence[str] = (),
    combinations_only: bool = False,
    compression_positive: bool = False,
    neglect_torsion: object = None,
    decimal: Literal["point", "comma"] | None = None,
    by_case: bool = False,
    reports: Sequence[str | PathLike[str]] = (),
    lang: str = "en",
    units: str = "si",
) -> Any:
    """Check a whole model. Each input is a path or a data frame; `members` may be a Design too.

    Returns a frame with a row a member, worst first, or with `by_case` a row a member and case. It is a pandas
    frame if `forces` is one, and otherwise a polars frame. What the report would point out is raised as warnings.
    """
    from codecheck.commands.audit.frames import to_frame  # numpy and polars are slow to import
    from codecheck.commands.audit.report import AuditReport
    from codecheck.commands.audit.run import run_audit

    request = Request(
        members=members,
        forces=forces,
        code=code,
        annex=annex,
        reading=reading,
        sections=Path(sections) if sections else None,
        settings=settings or {},
        cases=_listed(cases),
        combinations_only=combinations_only,
        compression_positive=compression_positive,
        decimal=decimal,
        negligible_torsion=read_torsion_limit(neglect_torsion),
    )
    report = AuditReport(run_audit(request), None, None)
    for note in (note for note in report.notes if note.is_warning):
        warnings.warn(report.sentence(note, Options()), stacklevel=2)
    for path in reports:
        Result(report).write(path, detail="summary", lang=lang, units=units)
    return to_frame(report.audit, by_case=by_case, as_pandas=type(forces).__module__.startswith("pandas"))


def _listed(names: Sequence[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
