"""audit, which gives Python a data frame where the other commands give a Result."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from codecheck.api.result import Outputs, Result
from codecheck.errors import InputError, Problem, quoted, warn
from codecheck.report.options import Detail, Options
from codecheck.words import message

_OF_OUTPUT = ("by_case", "reports", "lang", "units")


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
    options = {name: value for name, value in locals().items() if name not in _OF_OUTPUT}
    suffixes = [Path(path).suffix for path in reports]
    result = audit_result(suffixes=suffixes, **options)

    for note in (note for note in result._found.notes if note.is_warning):
        warn(Problem(note.in_units(Options().units)))
    outputs = Outputs(result, Options.read(Detail.SUMMARY, lang, units), suffixes)
    for path in reports:
        outputs.write(Path(path))
    return result._found.to_frame(by_case=by_case, as_pandas=type(forces).__module__.startswith("pandas"))


def audit_result(
    *,
    sheets: str | None = None,
    suffixes: Sequence[str] = (),
    detail: Detail = Detail.SUMMARY,
    **options: Any,
) -> Result:
    """Takes the options of `audit`, and `against`, an earlier result JSON. `sheets` is a number or "failing".

    Members are worked step by step only for the reports that will show them: those of these `suffixes` and `detail`.
    """
    # numpy and polars are slow to import.
    from codecheck.commands.audit.request import Request, read_torsion_limit
    from codecheck.commands.audit.run import run_audit
    from codecheck.commands.shared.study import listed

    if sheets not in (None, "failing") and not (sheets and sheets.isdecimal() and len(sheets) < 9):
        raise InputError(message("cli.sheets", value=quoted(sheets)))
    sections = options.pop("sections", None)
    request = Request(
        sections=Path(sections) if sections else None,
        settings=options.pop("settings", None) or {},
        cases=listed(options.pop("cases", None) or ()),
        negligible_torsion=read_torsion_limit(options.pop("neglect_torsion", None)),
        sheets="failing" if sheets == "failing" else int(sheets) if sheets else None,
        has_pages=not {".html", ".pdf"}.isdisjoint(map(str.lower, suffixes)),
        work_every_member=".json" in map(str.lower, suffixes) and detail is not Detail.SUMMARY,
        all_cases=detail is Detail.FULL,
        **options,
    )
    return Result("audit", run_audit(request))
