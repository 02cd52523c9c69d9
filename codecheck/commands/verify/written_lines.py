"""The lines of a hand calculation as written, and those of a design's `hand:` blocks."""

from dataclasses import dataclass
from typing import Any

import tomli

from codecheck.design import Design
from codecheck.design.document import source_of
from codecheck.errors import UNWORDED, InputError, Problem
from codecheck.resources import TEMPLATES
from codecheck.words import Words, message

EVERYDAY_WORDS = tomli.loads((TEMPLATES / "hand-words.toml").read_text(encoding="utf-8"))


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
    source, lines = source_of(design), dict[tuple[str, str | None], list[WrittenLine]]()

    def lines_of(owner: object, *place: str | int) -> list[WrittenLine]:
        hand = getattr(owner, "hand", {})
        return [WrittenLine(key, hand[key], source.problem((*place, "hand", key), UNWORDED)) for key in hand]

    for i, element in enumerate(design.elements):
        lines[element.id, None] = lines_of(element, "elements", i)
        for j, case in enumerate(element.cases):
            lines[element.id, case.name] = lines_of(case, "elements", i, "cases", j)
    if not any(lines.values()):
        none = message("verify.no_hand" if source.file else "verify.design_has_no_hand")
        raise InputError(Problem(none, source.file))
    return lines
