"""verify: finds the first slip of a hand calculation, names it, and carries it forward without blaming again."""

from os import PathLike
from pathlib import Path

from codecheck.commands.verify.hand_table import lines_in
from codecheck.commands.verify.parts import mark_case
from codecheck.commands.verify.result import MarkedCase, Verification
from codecheck.commands.verify.written_lines import lines_by_case
from codecheck.design import Design
from codecheck.design.checking import result_of, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick_case, pick_element, with_elements
from codecheck.elements.shared.model import Element
from codecheck.errors import InputError, Problem
from codecheck.progress import each_with_progress
from codecheck.results import ElementResult
from codecheck.rules.spelling import spellings_of
from codecheck.words import message


def verify(
    design: Design,
    *,
    hand: str | PathLike[str] | None = None,
    element: str | None = None,
    case: str | None = None,
) -> Verification:
    """Mark the design's `hand` values, or those of the CSV or XLSX file `hand`, which is for one case."""
    if hand:  # it takes the place of all `hand:` blocks, and the other elements have no bearing on it
        chosen = pick_element(design, element)
        name = pick_case(chosen, case).name if chosen.cases or case else None
        design = with_elements(design, chosen)
        registry = registry_for(design)
        lines = {(chosen.id, name): lines_in(Path(hand), chosen.id, design.decimal, spellings_of(registry))}
    else:
        registry, lines = registry_for(design), lines_by_case(design)
    problems: list[Problem] = []
    marked: list[MarkedCase] = []

    def checked(stated: Element) -> ElementResult:
        run = run_element(stated, design, registry)
        for name, parts in [(None, list(run.cases)), *run.parts_by_case.items()]:
            if written := lines.get((run.id, name)):
                marked.append(mark_case(run, parts, written, problems))
        return run.result()

    elements = each_with_progress(message("progress.checking"), checked, design.elements)
    if problems:
        raise InputError(*problems)
    return Verification(result_of(design, registry, elements), tuple(marked))
