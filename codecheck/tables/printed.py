"""Tables as SAP2000 prints them to a text file: each under its title, in columns aligned on the right."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice, pairwise

from codecheck.errors import InputError
from codecheck.tables.grids import HEAD_ROWS, Grid
from codecheck.tables.marks import Marks
from codecheck.words import message

_TITLE = re.compile(r"\s*(table:.*?)(?:, part ([0-9]{1,3}) of [0-9]+)?", re.IGNORECASE)
_PROGRAM = re.compile(r"\b(?:SAP2000|ETABS)\b")
_PAGE_LINE = re.compile(r"(?:^|  )(?:SAP2000|ETABS) +(?:v[0-9]|[0-9]+\.[0-9]+\.)|\bPage +[0-9]+$")

_Lines = list[tuple[int, str]]


def is_printed(start: list[str]) -> bool:
    lines = [line.rstrip() for line in start if line.strip()]
    header = next((line for title, line in pairwise(lines) if _title(title)), "")
    return "  " in header.strip() and not re.search(r"[,;|\t]", header)


def printed_tables(lines: list[str], file: str) -> list[Grid]:
    """The title, header and units come again on each page. A wide table comes in parts, which are joined side by side."""
    tables: dict[str, dict[str, _Lines]] = {}
    part: _Lines = []
    for number, line in enumerate(map(str.rstrip, lines), 1):
        if title := _title(line):
            part = tables.setdefault(title[1], {}).setdefault(title[2] or "", [])
        elif line and not _heads_a_page(line, part):
            line = line.lstrip("\f")
            if all(line != top for _, top in part[:2]):
                part.append((number, line))
    marks = Marks()
    return [
        _Printed(file, title, _with_units(list(parts.values())), marks)
        for title, parts in tables.items()
        if all(parts.values())
    ]


def _with_units(parts: list[_Lines]) -> list[_Lines]:
    """A part with no units has a blank line where the others have theirs."""

    def has_units(part: _Lines) -> bool:
        return len(part) > 1 and not part[1][1][: _column_ends(part)[0]].strip()

    if not any(map(has_units, parts)):
        return parts
    return [part if has_units(part) else [part[0], (part[0][0] + 1, ""), *part[1:]] for part in parts]


def _title(line: str) -> re.Match[str] | None:
    return _TITLE.fullmatch(line.strip()) if len(line) < 200 else None


def _heads_a_page(line: str, part: _Lines) -> bool:
    """A row of the table may start a page, or name the program too, as a load case called ETABS-1 does."""
    text, ends = line.lstrip("\f"), _column_ends(part) if part else []
    # A page's own line has up to three pieces: the file, the program and the page.
    has_few_pieces = len(re.split(r"  +", text.strip())) <= 3
    if _PAGE_LINE.search(text):
        return len(ends) <= 3 or _cells_of(text, ends) is None
    may_be = text != line or bool(_PROGRAM.search(text))
    return may_be and has_few_pieces and (not ends or _cells_of(text, ends) is None)


def _column_ends(lines: _Lines) -> list[int]:
    return [word.end() for word in re.finditer(r"\S+", lines[0][1])]


def _cells_of(line: str, ends: list[int]) -> list[str] | None:
    """By their places under the header, or else by the gaps between them."""
    cells = [line[start:end] for start, end in pairwise([0, *ends])]
    is_aligned = len(line) <= ends[-1] and all(
        not cell.strip() or (cell[-1] != " " and (cell[0] == " " or not place))
        for place, cell in enumerate(cells)
    )
    if not is_aligned and len(cells := re.split(r"  +", line.strip())) != len(ends):
        return None
    return [cell.strip() for cell in cells]


class _Printed(Grid):
    def __init__(self, file: str, title: str, parts: list[_Lines], marks: Marks) -> None:
        self.name, self.marks = file, marks
        self._title, self._parts = title, parts
        self.first_row = parts[0][0][0] - 1

    @cached_property
    def head(self) -> list[list[str]]:
        """A fault matters only in a table that is read."""
        rows: list[list[str]] = []
        with suppress(InputError):
            rows.extend(islice(self._cells(), HEAD_ROWS))
        return rows

    def _cells(self) -> Iterator[list[str]]:
        """The blank lines of the first part are kept, so that a row's number is that of its line."""
        yield [self._title]
        first, *others = map(self._split, self._parts)
        names: list[str] = []
        last = self.first_row
        for (number, _), cells, *more in zip(self._parts[0], first, *others, strict=False):
            cells = [cell for part in (cells, *more) for cell in part]
            names = names or cells
            own: dict[str, str] = {}
            # Each part repeats the columns that name the row.
            if any(own.setdefault(name, cell) != cell for name, cell in zip(names, cells, strict=True)):
                raise self.refusal(message("tables.parts_differ"), number)
            yield from [[]] * (number - last - 1)
            yield list(own.values())
            last = number
        if len(set(map(len, self._parts))) > 1:
            raise self.refusal(message("tables.parts_differ_in_length"), self.first_row)

    def _split(self, lines: _Lines) -> Iterator[list[str]]:
        ends = _column_ends(lines)
        for number, line in lines:
            if (cells := _cells_of(line, ends)) is None:
                raise self.refusal(message("tables.not_aligned"), number)
            yield cells
