"""The two ways of reading a table, and tables to read."""

import xlsxwriter

import codecheck
from codecheck.tables.columns import Reader
from codecheck.tables.headers import find_table, vocabulary
from codecheck.tables.rows import records, small_grids
from codecheck.tables.sources import grids_of
from codecheck.units import FORCE

WORDS = vocabulary(member="", case="", N="", V="")


HEADER = "member;case;N [N]\n"


def tables_of(grids):
    tables = [find_table(grid, WORDS, lambda keys: "member" in keys) for grid in grids]
    return [(table, table.units({"N": FORCE, "V": FORCE})["N"]) for table in tables]


def by_rows(path, decimal):
    tables = [table for table, _ in tables_of(small_grids(path, decimal))]
    return [float(codecheck.units.parse_number(record.cells["N"])) for record in records(tables)]


def by_columns(path, decimal):
    values = []
    for table, unit in tables_of(grids_of(path, "forces")):
        reader = Reader(table, decimal)
        for _ in reader.blocks():
            reader.names("member")
            values += reader.numbers("N", unit).tolist()
        reader.finish()
    return values


def column(cells, delimiter=";"):
    rows = [("member", "case", "N [N]"), *(("B", f"U{n}", f'"{cell}"') for n, cell in enumerate(cells))]
    return "".join(delimiter.join(row) + "\n" for row in rows)


def workbook(path, **sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path
