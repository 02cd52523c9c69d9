"""codecheck validate."""

from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import shared
from codecheck.sheet.options import Detail


def validate(
    examples: Annotated[
        list[str] | None, typer.Argument(help="Only these: shipped examples by name, or files of your own.")
    ] = None,
    outputs: shared.Outputs = None,
    as_json: shared.AsJson = False,
    lang: shared.Language = "en",
    summary: Annotated[bool, typer.Option("--summary", help="Leave out the figures that agree.")] = False,
) -> None:
    """Run the published examples, and set each printed figure beside ours."""
    from codecheck.commands.validate import run as validate
    from codecheck.commands.validate.report import ValidationReport

    names = examples or []
    detail = Detail.SUMMARY if summary else Detail.FULL
    common = shared.Common(outputs, as_json, lang=lang, detail=detail)
    shared.deliver(common, [Path(name) for name in names], lambda: ValidationReport(validate.validate(names)))
