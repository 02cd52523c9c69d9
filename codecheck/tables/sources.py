"""Picks the reader for a user's table: a workbook, a text file or a data frame."""

import os
from pathlib import Path
from typing import Any

from codecheck.files import unreadable
from codecheck.tables.grids import Grid
from codecheck.words import message


def grids_of(source: Any, role: str, limit: int | None = None) -> list[Grid]:
    """Every sheet of a workbook, every table of a text file, or a data frame. `limit` is in bytes."""
    # Each kind of source imports its own libraries, which a design with no table does not wait for.
    if not isinstance(source, str | os.PathLike):
        from codecheck.tables.frames import Frame

        return [Frame(source, role)]
    path = Path(source)
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from codecheck.tables.workbooks import sheets_of

        return sheets_of(path, limit)
    if path.suffix.lower() in (".csv", ".tsv", ".txt"):
        from codecheck.tables.text import tables_in

        return tables_in(path, limit)
    raise unreadable(path, message("tables.unknown_suffix"))
