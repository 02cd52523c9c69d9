"""codecheck audit"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import shared
from codecheck.commands.audit.request import Progress, Request, read_torsion_limit
from codecheck.errors import InputError, quoted
from codecheck.sheet.document import Document
from codecheck.sheet.options import Detail


class DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"


@shared.reporting(Detail.SUMMARY)
def audit(
    common: shared.Common,
    members: Annotated[
        Path, typer.Argument(help="A table of members, a design file, or a SAP2000 or ETABS workbook.")
    ],
    forces: Annotated[
        Path | None, typer.Argument(help="A CSV or XLSX of forces. By default, the same workbook.")
    ] = None,
    sections: Annotated[
        Path | None, typer.Option(help="A table that maps the model's section names to ours.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="A member key for where the table has none."),
    ] = None,
    cases: Annotated[
        list[str] | None, typer.Option(help="Check only these cases: a name, or a pattern such as 'ULS*'.")
    ] = None,
    combinations_only: Annotated[
        bool, typer.Option("--combinations-only", help="Leave out the unfactored cases.")
    ] = False,
    compression_positive: Annotated[
        bool, typer.Option("--compression-positive", help="N is positive in compression.")
    ] = False,
    neglect_torsion: Annotated[
        str | None, typer.Option(metavar="MOMENT", help="Take torsion up to this as zero: '0.1 kNm'.")
    ] = None,
    decimal: Annotated[
        DecimalMark | None, typer.Option(help="The decimal mark, where the file does not show it.")
    ] = None,
    against: Annotated[
        Path | None, typer.Option(help="An earlier result JSON, to show what changed.")
    ] = None,
    sheets: Annotated[
        str | None,
        typer.Option(metavar="N|failing", help="Full sheets for the N worst members, or all that fail."),
    ] = None,
    reading: shared.Reading = None,
) -> Document:
    """Check a whole model from an analysis program's tables."""
    # numpy and polars are slow to import, and no other command needs them at once.
    from codecheck.commands.audit.report import AuditReport
    from codecheck.commands.audit.revisions import read_earlier
    from codecheck.commands.audit.run import run_audit

    if sheets not in (None, "failing") and not (sheets and sheets.isdecimal() and len(sheets) < 9):
        raise InputError(f"--sheets takes a number or `failing`, not {quoted(sheets)}.")
    earlier = read_earlier(against) if against else None
    with _progress_bar() as progress:
        request = Request(
            members=members,
            forces=forces or members,
            code=common.code,
            annex=common.annex,
            reading=reading,
            sections=sections,
            settings={
                key.strip(): value.strip()
                for key, _, value in (entry.partition("=") for entry in settings or [])
            },
            cases=cases or (),
            combinations_only=combinations_only,
            compression_positive=compression_positive,
            decimal=decimal,
            negligible_torsion=read_torsion_limit(neglect_torsion),
            progress=progress,
        )
        found = run_audit(request)
    return AuditReport(found, sheets, earlier)


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    """On a terminal only. It is gone when the work is."""
    if not sys.stderr.isatty():
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=1)
        yield lambda stage, share: bar.update(task, description=stage.capitalize(), completed=share)
