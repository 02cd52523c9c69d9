"""A table that the terminal, the sheet, a workbook and a CSV file can each show in their own way."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from codecheck.engine import Status
from codecheck.report.numbers import number_text, ratio_text
from codecheck.rules import Symbol, Value
from codecheck.sheet.options import Options
from codecheck.units.systems import System


class Ratio(float):
    """A utilisation, which must never be rounded down to 1."""


Cell = str | float | Status | None
Row = Sequence[Cell]


@dataclass(frozen=True)
class Listing:
    title: str
    columns: Sequence[str]
    rows: Iterable[Row]


def ratio(value: float | None) -> Ratio | None:
    return None if value is None else Ratio(value)


def in_display_unit(value: Value | None, symbol: Symbol | None, units: System = System.SI) -> Cell:
    return (
        value / float(units.unit(symbol.display_unit).size) if isinstance(value, float) and symbol else value
    )


def heading(name: str, symbol: Symbol | None, units: System = System.SI) -> str:
    return f"{name} [{units.unit(symbol.display_unit).name}]" if symbol and symbol.unit else name


def output_name(name: str, options: Options) -> str:
    """A study's results go by their symbols and ids, except the utilisation."""
    return str(options.words["utilisation"].lower()) if name == "utilisation" else name


def cell_text(cell: Cell, options: Options) -> str:
    if isinstance(cell, Status):
        return str(options.words["status"][cell])
    if isinstance(cell, Ratio):
        return ratio_text(cell)
    return number_text(cell) if isinstance(cell, float) else cell or ""
