"""The rows of the tables that describe a model of SAP2000 or ETABS."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from codecheck.resources import TEMPLATES, shipped_toml
from codecheck.tables.columns import Reader
from codecheck.tables.grids import Grid
from codecheck.tables.headers import find_table, title_of, vocabulary
from codecheck.units import NUMBER, Dimension, Unit, parse_unit

Cells = dict[str, Any]

NOT_STATED = {"", "default", "na", "programdetermined"}  # by their letters
IN_CONFLICT = "in_conflict"  # the key of a record that two tables give differently
SPELLINGS = shipped_toml(TEMPLATES / "audit-columns.toml")


def headers_of(*tables: str) -> dict[str, str]:
    """From each way of heading a column of these tables to its key."""
    return {word: key for table in tables for word, key in vocabulary(**SPELLINGS[table]).items()}


@dataclass(frozen=True)
class Export:
    grids: list[Grid]
    decimal: str | None

    def has(self, title: str) -> bool:
        return any(re.search(title, title_of(grid).lower()) for grid in self.grids)

    def rows(
        self,
        title: str,
        words: Mapping[str, str],
        needed: Collection[str] = (),
        dimensions: Mapping[str, Dimension] | None = None,
    ) -> Iterator[Cells]:
        """Of every table whose title has this pattern: `title`, `name`, and the cells that are not empty."""

        def is_header(keys: Collection[str]) -> bool:
            return ("name" in keys or {"story", "label"} <= set(keys)) and set(needed) <= set(keys)

        wanted = dimensions or {}
        for grid in (grid for grid in self.grids if re.search(title, title_of(grid).lower())):
            if not (table := find_table(grid, words, is_header)):
                continue
            units: dict[str, Unit | None] = {key: parse_unit("") for key in wanted}
            units |= table.units({key: kind for key, kind in wanted.items() if kind != NUMBER})
            table.is_name = lambda _: True  # a sum is at worst a record that nothing asks for
            reader = Reader(table, self.decimal)
            for _ in reader.blocks():
                columns: dict[str, list[Any]] = {
                    key: reader.numbers(key, unit, required=False).tolist()
                    if (unit := units.get(key))
                    else reader.texts(key, required=False)
                    for key in table.places
                }
                for values in zip(*columns.values(), strict=True):
                    cells = {k: v for k, v in zip(columns, values, strict=True) if v == v and v != ""}
                    name = cells.get("name") or "/".join(cells.get(k, "") for k in ("story", "label"))
                    yield cells | {"name": name, "title": table.title.lower()}
            reader.finish()


def by_name(rows: Iterable[Cells]) -> dict[str, Cells]:
    """One record for each name, in any letter case."""
    records: dict[str, Cells] = {}
    seen: dict[tuple[str, str], Cells] = {}
    for row in rows:
        name = row["name"].casefold()
        earlier = seen.setdefault((name, row["title"]), row)
        record = records[name] = row | records.get(name, {})
        if any(differ(earlier[key], row[key]) for key in earlier.keys() & row.keys()):
            record[IN_CONFLICT] = True
    return records


def differ(first: Any, second: Any) -> bool:
    """Two exports may have other units, and so other rounding."""
    if isinstance(first, str):
        return first.casefold() != str(second).casefold()
    return not math.isclose(first, second, rel_tol=0.005)
