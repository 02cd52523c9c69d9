"""The one reader of users' tables: forces, members, stress histories, hand calculations and maps.

`grids_of` opens a file, `find_table` finds a header in it, and `records` reads the rows beneath. A model's tables
are read by `columns.Reader` instead, which is not imported here since polars is slow to import. Both leave every
doubt to the same two judges: `marks` for a number, and `screening` for a row.
"""

from codecheck.tables.grids import Grid, grids_of, note_unread
from codecheck.tables.headers import (
    Table,
    column_label,
    find_column,
    find_table,
    heading,
    letters,
    vocabulary,
    without_unit,
)
from codecheck.tables.marks import FIGURE, DecimalMark
from codecheck.tables.rows import Record, records, small_grids

__all__ = [
    "FIGURE",
    "DecimalMark",
    "Grid",
    "Record",
    "Table",
    "column_label",
    "find_column",
    "find_table",
    "grids_of",
    "heading",
    "letters",
    "note_unread",
    "records",
    "small_grids",
    "vocabulary",
    "without_unit",
]
