"""codecheck check and verify."""

from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import shared
from codecheck.commands.verify.report import MarkedUp
from codecheck.commands.verify.run import verify as run_verify
from codecheck.design.checking import check_design
from codecheck.errors import InputError
from codecheck.sheet.document import Document
from codecheck.sheet.options import Detail


@shared.reporting(Detail.FULL)
def check(
    common: shared.Common,
    design: shared.DesignFile,
) -> Document:
    """Check a design and write its calculation sheet."""
    return Document(check_design(common.load(design)))


@shared.reporting(Detail.FULL)
def verify(
    common: shared.Common,
    design: shared.DesignFile,
    hand: Annotated[
        Path | None, typer.Option(help="A CSV or XLSX of symbols and values, in place of the hand: blocks.")
    ] = None,
    element: shared.ElementName = None,
    case: shared.CaseName = None,
) -> Document:
    """Check a hand calculation, and say where it went wrong."""
    if (element or case) and not hand:
        raise InputError(
            "--element and --case say what the --hand file is for. Add --hand, or leave them out."
        )
    return MarkedUp(run_verify(common.load(design), hand=hand, element=element, case=case))
