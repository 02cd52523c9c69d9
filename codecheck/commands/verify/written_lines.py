"""The lines of a hand calculation as written, and those of a design's `hand:` blocks."""

from dataclasses import dataclass
from typing import Any

from codecheck.design import Design
from codecheck.design.document import source_of
from codecheck.errors import UNWORDED, InputError, Problem
from codecheck.words import Words, message


@dataclass(frozen=True)
class WrittenLine:
    name: str
    value: Any
    place: Problem  # with no message yet
    part: str = ""  # what was written before the name, with its dot
    is_loose: bool = False  # a table's line, which may be about something that the rules do not work out
    fault: Words | None = None  # an error, if the name is that of a symbol


def lines_by_case(design: Design) -> dict[tuple[str, str | None], list[WrittenLine]]:
    """The case None stands for all that an element's actions make."""
    source = source_of(design)
    entries: dict[tuple[str, str | None], list[WrittenLine]] = {
        (element.id, case.name): [
            WrittenLine(name, value, source.problem(("elements", i, "cases", j, "hand", name), UNWORDED))
            for name, value in case.hand.items()
        ]
        for i, element in enumerate(design.elements)
        for j, case in enumerate(element.cases)
    }
    for i, element in enumerate(design.elements):
        written = getattr(element, "hand", {}).items()
        entries[element.id, None] = [
            WrittenLine(name, value, source.problem(("elements", i, "hand", name), UNWORDED))
            for name, value in written
        ]
    if not any(entries.values()):
        raise InputError(
            Problem(message("verify.no_hand"), source.file)
            if source.file
            else message("verify.design_has_no_hand")
        )
    return entries
