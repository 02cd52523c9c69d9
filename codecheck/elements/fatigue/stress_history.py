"""Stresses in the order of time: written out, or a column of a table."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import PlainSerializer, PlainValidator, ValidationInfo

from codecheck.errors import BadValue, InputError, Problem, cause_of, closest, hint, quoted
from codecheck.inputs.fields import Name, Quantity, read_each
from codecheck.inputs.model import DesignSource, InputModel
from codecheck.tables.headers import Table, find_column, heading, without_unit
from codecheck.tables.rows import records, small_grids
from codecheck.units import STRESS, parse_number
from codecheck.words import Words, joined, message, sentences


class _Stresses(Quantity):
    @property
    def noun(self) -> Words:
        return message("fatigue.stresses")

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        return handler(schema)  # that of `Stresses`


_STRESS = _Stresses(STRESS)


class Readings:
    """A table is read once. A study copies and validates its element many times, and this passes through as it is."""

    def __init__(self, values: Iterable[float], origin: str = "") -> None:
        self.values = tuple(values)
        self.origin = origin
        if len(set(self.values)) < 2:
            raise BadValue(message("fatigue.flat_history"))

    def __deepcopy__(self, _: object) -> Self:
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Readings) and self.values == other.values

    def __hash__(self) -> int:
        return hash(self.values)


class StressColumn(InputModel):
    file: Name
    column: Name
    sheet: Name | None = None


def _column_in(path: Path, wanted: str, sheet: str | None, decimal: str | None) -> Table:
    grids = small_grids(path, decimal)
    chosen = [grid for grid in grids if sheet is None or (grid.sheet or "").casefold() == sheet.casefold()]
    tables = [table for grid in chosen if (table := find_column(grid, wanted))]
    if len(tables) == 1:
        return tables[0]
    if tables:
        sheets = joined(str(table.grid.sheet) for table in tables)
        fault = message("fatigue.many_columns", column=quoted(wanted), sheets=sheets)
    elif chosen:
        headers = {heading(cell)[0] for grid in chosen for row in grid.head for cell in row}
        fault = sentences(message("fatigue.no_column", column=quoted(wanted)), hint(closest(wanted, headers)))
    else:
        others = hint(closest(str(sheet), [grid.sheet for grid in grids if grid.sheet]))
        fault = sentences(message("fatigue.no_sheet", sheet=quoted(sheet)), others)
    raise InputError(Problem(fault, str(path)))


def _from_table(
    path: Path, wanted: str, sheet: str | None = None, decimal: str | None = None
) -> Iterable[float]:
    table = _column_in(path, wanted, sheet, decimal)
    unit = table.units({wanted: STRESS})[wanted]
    for record in records([table]):
        try:
            if not record.cells[wanted]:
                raise BadValue(message("fatigue.empty_cell"))
            yield float(parse_number(without_unit(record.cells[wanted], unit)) * unit.size)
        except ValueError as error:
            raise InputError(record.problem(cause_of(error), wanted)) from None


def _readings(raw: Any, info: ValidationInfo) -> Readings:
    if isinstance(raw, Readings):
        return raw
    if isinstance(raw, Mapping):
        table = StressColumn.model_validate(raw)
        source = (info.context and info.context.source) or DesignSource()
        try:
            stresses = _from_table(source.folder / table.file, table.column, table.sheet, source.decimal)
            origin = ", ".join(filter(None, [Path(table.file).name, table.sheet]))
            return Readings(stresses, f"{origin}: {table.column}")
        except InputError as error:
            raise BadValue(cause_of(error)) from None
    if not isinstance(raw, list | tuple):
        raise BadValue(message("fatigue.expected_stresses"))
    return Readings(read_each(_STRESS, raw))


def _written(readings: Readings) -> list[str]:
    return list(map(_STRESS.written, readings.values))


Stresses = Annotated[
    Any,
    _STRESS,
    PlainValidator(_readings, json_schema_input_type=list[str] | StressColumn),
    PlainSerializer(_written, when_used="json"),
]
