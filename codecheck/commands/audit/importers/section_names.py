"""Sections in a table's cell, and the map from a model's own names to them."""

import re
from dataclasses import dataclass
from pathlib import Path

from codecheck.catalogue import Section, find_section
from codecheck.commands.audit.importers.csi_tables import headers_of
from codecheck.elements.shared.shapes import SHAPES
from codecheck.errors import InputError, Problem, quoted
from codecheck.tables.columns import Reader
from codecheck.tables.grids import note_unread
from codecheck.tables.headers import find_table, letters
from codecheck.tables.sources import grids_of
from codecheck.words import message

_COLUMNS = ("section", "finish", "steel")
_BY_DIMENSIONS = re.compile(
    r"(?:custom[ _]?|(?=welded|rolled))([a-z_ ]+?) *([0-9.,]+(?: *[x×*] *[0-9.,]+)*)", re.IGNORECASE
)
_SHAPES = {letters(name): name for name in SHAPES}
_COPY = re.compile(r"(.*?[0-9][A-Za-z/]*)(?:[-_ ]+[0-9]{1,2})+")


def listed(name: str, finish: str | None = None) -> Section | None:
    try:
        return find_section(name, finish)
    except ValueError:
        return None


def without_copy_suffix(name: str) -> str:
    """Programs name a copy of RD20 RD20-1, which the catalogue would read as RD 201."""
    copy = _COPY.fullmatch(name)
    return copy[1] if copy and listed(copy[1]) else name


def section_keys(text: str) -> str | dict[str, str]:
    """`welded_I 600x250x12x20` and `custom RHS 120x60x3` are shapes, in mm. Anything else is a catalogue name."""
    found = _BY_DIMENSIONS.fullmatch(text)
    if not found or not (shape := _SHAPES.get(letters(found[1]))):
        return text
    names = [name for name in SHAPES[shape].model_fields if name not in ("shape", "taper")]
    sizes = re.split(r" *[xX×*] *", found[2])
    return (
        {"shape": shape, **{name: f"{size} mm" for name, size in zip(names, sizes, strict=False)}}
        if len(sizes) <= len(names)
        else text
    )


@dataclass(frozen=True)
class SectionMap:
    entries: dict[str, dict[str, str]]

    @classmethod
    def read(cls, path: Path | None, decimal: str | None) -> "SectionMap":
        entries: dict[str, dict[str, str]] = {}
        if path is None:
            return cls(entries)
        found = {
            grid: find_table(grid, headers_of("section_map"), lambda keys: {"name", "section"} <= set(keys))
            for grid in grids_of(path, "sections")
        }
        if not any(found.values()):
            raise InputError(Problem(message("importers.map_columns"), str(path)))
        note_unread((grid for grid, table in found.items() if not table), message("importers.no_map_columns"))
        for table in filter(None, found.values()):
            if unknown := list(table.unknown_columns(["name", *_COLUMNS])):
                raise InputError(*unknown)
            reader = Reader(table, decimal)
            for _ in reader.blocks():
                columns = {
                    key: reader.texts(key, required=key == "section") for key in _COLUMNS if key in table
                }
                for place, name in enumerate(reader.texts("name")):
                    if name and name.casefold() in entries:
                        reader.refuse(
                            "name", reader.rows[place], message("importers.repeated_name", name=quoted(name))
                        )
                    entries[name.casefold()] = {
                        key: cells[place] for key, cells in columns.items() if cells[place]
                    }
            reader.finish()
        return cls(entries)

    def keys_for(self, name: str) -> dict[str, str]:
        return self.entries.get(name.casefold(), {})
