"""What an audit is asked to do."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from codecheck.commands.audit.importers.options import ImportOptions, TableSource
from codecheck.errors import InputError, cause_of
from codecheck.units import MOMENT, read_quantity
from codecheck.words import message


@dataclass(frozen=True)
class Request(ImportOptions):
    members: TableSource  # or a design, or its file
    forces: TableSource
    code: str | None = None
    annex: str | None = None
    reading: str | None = None
    against: Path | None = None  # an earlier result, to list what changed
    sheets: int | Literal["failing"] | None = None  # for how many of the worst members; by default a few
    has_pages: bool = False  # a PDF or HTML report will be written, which shows those sheets
    work_every_member: bool = False  # for a JSON with steps
    all_cases: bool = False  # a member is worked under all its cases, and not only the governing one
    chunk_rows: int | None = None


def read_torsion_limit(raw: object) -> float:
    try:
        return 0.0 if raw is None else abs(read_quantity(raw, MOMENT).value)
    except ValueError as error:
        raise InputError(message("audit.bad_torsion", cause=cause_of(error))) from None
