"""size: the lightest catalogue section that passes."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.catalogue import Section, all_sections
from codecheck.commands.shared.study import StudyResult, listed
from codecheck.commands.shared.varied_element import ImpossibleInput, KeyPlace, Variable, VariedElement
from codecheck.design import Design
from codecheck.elements import registration
from codecheck.elements.shared.model import SteelElement, looks_hollow
from codecheck.elements.shared.properties import section_properties
from codecheck.engine import Status, Step
from codecheck.errors import InputError, Problem, closest, hint, quoted
from codecheck.progress import report_progress
from codecheck.results import ElementResult
from codecheck.rules import Value
from codecheck.words import joined, message, sentences

LIGHTER_SHOWN = 2

_SERIES = {"HEA": "HE", "HEB": "HE", "HEM": "HE"}
_SECTION, _FINISH = (Variable(key, None, KeyPlace.ELEMENT) for key in ("section", "finish"))


@dataclass(frozen=True)
class Candidate:
    section: Section
    mass: Step
    result: ElementResult


@dataclass(frozen=True)
class Sizing(StudyResult):
    families: list[str]
    passing: list[Candidate]  # lightest first
    lighter: list[Candidate]  # the nearest ones that do not pass; if none passes, the heaviest
    lighter_not_covered: int

    @property
    def status(self) -> Status:
        if self.passing:
            return Status.PASS
        return Status.NOT_COVERED if self.lighter_not_covered else Status.FAIL


def size(
    design: Design,
    *,
    families: Sequence[str] = (),
    element: str | None = None,
    case: str | None = None,
    top: int = 5,
) -> Sizing:
    """Find the `top` lightest catalogue sections that pass, by default of the element's own family."""
    if top < 1:
        raise InputError(Problem(message("size.top"), key="top"))
    varied = VariedElement(design, element, case)
    if not isinstance(stated := varied.element, SteelElement):
        raise InputError(message("size.no_section", element=stated.id))
    if not registration(stated.type).checks_its_section:
        raise InputError(message("size.no_resistance", element=stated.id))
    held_fixed = varied.held_fixed([_SECTION])
    names, finish = _families(listed(families), stated.profile().family), stated.finish
    # With no finish stated, hot and cold hollow sections are both candidates.
    sections = [
        s for s in all_sections() if s.family in names and (not finish or s.fabrication in ("rolled", finish))
    ]
    masses = [(section_properties(section, ["mass"], varied.registry)[0], section) for section in sections]

    passing: list[Candidate] = []
    lighter: list[Candidate] = []
    # Strength does not rise steadily with mass, so every lighter section is tried.
    for tried, (mass, section) in enumerate(sorted(masses, key=lambda entry: float(entry[0].value))):
        report_progress(message("progress.sections"), tried / len(masses))
        try:
            result = varied.run(_changes(stated, section)).result()
        except ImpossibleInput:
            continue  # its holes or end connections do not fit this section
        if result.status is Status.PASS:
            passing.append(Candidate(section, mass, result))
        elif not passing:
            lighter.append(Candidate(section, mass, result))
        if len(passing) == top:
            break
    return Sizing(
        families=names,
        passing=passing,
        lighter=lighter[-LIGHTER_SHOWN:],
        lighter_not_covered=sum(candidate.result.status is Status.NOT_COVERED for candidate in lighter),
        held_fixed=held_fixed,
        result=varied.sheet_for(_changes(stated, passing[0].section) if passing else {}),
    )


def _changes(stated: SteelElement, section: Section) -> dict[Variable, Value]:
    if any(looks_hollow(other) for key, other in stated.sections().items() if key != "section"):
        return {_SECTION: section.name}  # they share the finish
    return {_SECTION: section.name, _FINISH: "" if section.fabrication == "rolled" else section.fabrication}


def _families(asked: Sequence[str], own: str) -> list[str]:
    known = list(dict.fromkeys(section.family for section in all_sections()))
    if not asked and own not in known:
        raise InputError(message("size.which_family", families=joined(known)))
    names: list[str] = []
    for name in (part.strip().upper() for entry in asked or [own] for part in entry.split(",")):
        matches = [family for family in known if name in ("ALL", family, _SERIES.get(family))]
        if not matches:
            advice = hint(closest(name, known)), message("selection.there_are", names=joined(known))
            raise InputError(sentences(message("size.no_family", name=quoted(name)), *advice))
        names += matches
    return list(dict.fromkeys(names))
