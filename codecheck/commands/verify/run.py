"""Checks a hand calculation: finds the first slip, names it, and carries it forward without blaming again."""

from dataclasses import dataclass
from pathlib import Path

from codecheck.commands.shared.spelling import spellings_for
from codecheck.commands.verify.entries import entries_by_case
from codecheck.commands.verify.findings import CaseReview, Line, Mark, Review, Unread
from codecheck.commands.verify.hand_table import entries_in
from codecheck.commands.verify.parts import review_parts
from codecheck.design import Design
from codecheck.design.checking import result_of, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick_case, pick_element
from codecheck.errors import InputError, Problem
from codecheck.rules.spelling import spellings_of

__all__ = ["CaseReview", "HandTable", "Line", "Mark", "Review", "Unread", "review_design"]


@dataclass(frozen=True)
class HandTable:
    """A file of symbols and values, and the case that it is for if the design has several."""

    path: Path
    element: str | None = None
    case: str | None = None


def review_design(design: Design, table: HandTable | None = None) -> Review:
    """A table takes the place of all `hand:` blocks, and the other elements have no bearing on it."""
    if table:
        chosen = pick_element(design, table.element)
        case = pick_case(chosen, table.case).name if chosen.cases or table.case else None
        design = design.model_copy(update={"elements": [chosen]})
        registry = registry_for(design)
        lines = entries_in(table.path, chosen.id, design.decimal, spellings_of(registry))
        entries = {(chosen.id, case): lines}
    else:
        registry, entries = registry_for(design), entries_by_case(design)
    runs = [run_element(element, design, registry) for element in design.elements]
    problems: list[Problem] = []
    reviews = [
        review_parts(element, parts, written, spellings_for(element), problems)
        for element in runs
        for name, parts in [(None, list(element.cases)), *element.parts_by_case.items()]
        if (written := entries.get((element.id, name)))
    ]
    if problems:
        raise InputError(*problems)
    return Review(result_of(design, registry, (run.result() for run in runs)), tuple(reviews))
