"""The lines of a hand calculation as written, and those of a design's `hand:` blocks."""

from dataclasses import dataclass
from typing import Any

from codecheck.design import Design
from codecheck.design.document import source_of
from codecheck.elements.member.model import Member
from codecheck.errors import InputError, Problem


@dataclass(frozen=True)
class Entry:
    name: str
    value: Any
    place: Problem  # with no message yet
    part: str = ""  # what was written before the name, with its dot
    is_loose: bool = False  # a table's line, which may be about something that the rules do not work out
    fault: str = ""  # an error, if the name is that of a symbol


def entries_by_case(design: Design) -> dict[tuple[str, str | None], list[Entry]]:
    """The case None stands for all that an element's actions make."""
    source = source_of(design)
    entries: dict[tuple[str, str | None], list[Entry]] = {
        (element.id, case.name): [
            Entry(name, value, source.problem(("elements", i, "cases", j, "hand", name), ""))
            for name, value in case.hand.items()
        ]
        for i, element in enumerate(design.elements)
        for j, case in enumerate(element.cases)
    }
    for i, element in enumerate(design.elements):
        written = element.hand.items() if isinstance(element, Member) else ()
        entries[element.id, None] = [
            Entry(name, value, source.problem(("elements", i, "hand", name), "")) for name, value in written
        ]
    if not any(entries.values()):
        message = "has no hand calculation. Add `hand: {M_cr: 113.9 kNm, ...}` to a case, or use --hand."
        raise InputError(Problem(message, source.file or "The design"))
    return entries
