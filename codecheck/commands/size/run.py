"""size: the lightest catalogue section that passes."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.catalogue import Section, all_sections
from codecheck.commands.shared.subject import Impossible, Subject, Variable
from codecheck.design import Design
from codecheck.elements.hinge_segment.model import HingeSegment
from codecheck.elements.shared.model import SteelElement, looks_hollow
from codecheck.elements.shared.properties import section_properties
from codecheck.elements.storey.model import Storey
from codecheck.engine import Status, Step
from codecheck.errors import InputError, quoted, suggestion
from codecheck.results import DesignResult, ElementResult
from codecheck.rules import Value

LIGHTER_SHOWN = 2

_SERIES = {"HEA": "HE", "HEB": "HE", "HEM": "HE"}
_SECTION, _FINISH = (Variable(key, None, "element") for key in ("section", "finish"))


@dataclass(frozen=True)
class Candidate:
    section: Section
    mass: Step
    result: ElementResult


@dataclass(frozen=True)
class Sizing:
    subject: Subject
    families: list[str]
    passing: list[Candidate]  # lightest first
    lighter: list[Candidate]  # the nearest ones that do not pass; if none passes, the heaviest
    lighter_not_covered: int
    held_fixed: list[str]
    result: DesignResult  # with the lightest section, or else as stated


def size(
    design: Design, families: Sequence[str], element: str | None, case: str | None, count: int
) -> Sizing:
    subject = Subject(design, element, case)
    if not isinstance(subject.element, SteelElement):
        raise InputError(f"{subject.element.id} has no section to size. `sweep` tries sizes of its parts.")
    if isinstance(subject.element, Storey | HingeSegment):
        raise InputError(
            f"{subject.element.id} is not checked for resistance, so it cannot choose a section. Size it as a member."
        )
    held_fixed = subject.held_fixed([_SECTION])
    names = _families(families, subject.element.profile().family)
    finish = subject.element.finish
    # With no finish stated, hot and cold hollow sections are both candidates.
    sections = [
        s for s in all_sections() if s.family in names and (not finish or s.fabrication in ("rolled", finish))
    ]
    masses = [(section_properties(section, ["mass"], subject.registry)[0], section) for section in sections]

    passing: list[Candidate] = []
    lighter: list[Candidate] = []
    # Strength does not rise steadily with mass, so every lighter section is tried.
    for mass, section in sorted(masses, key=lambda entry: float(entry[0].value)):
        try:
            result = subject.run(_changes(subject, section)).result()
        except Impossible:
            continue  # its holes or end connections do not fit this section
        candidate = Candidate(section, mass, result)
        if candidate.result.status is Status.PASS:
            passing.append(candidate)
        elif not passing:
            lighter.append(candidate)
        if len(passing) == count:
            break
    return Sizing(
        subject=subject,
        families=names,
        passing=passing,
        lighter=lighter[-LIGHTER_SHOWN:],
        lighter_not_covered=sum(candidate.result.status is Status.NOT_COVERED for candidate in lighter),
        held_fixed=held_fixed,
        result=subject.sheet_for(_changes(subject, passing[0].section) if passing else {}),
    )


def _changes(subject: Subject, section: Section) -> dict[Variable, Value]:
    if any(looks_hollow(getattr(subject.element, bar, None)) for bar in ("lacing", "posts")):
        return {_SECTION: section.name}  # they share the finish
    return {_SECTION: section.name, _FINISH: "" if section.fabrication == "rolled" else section.fabrication}


def _families(asked: Sequence[str], own: str) -> list[str]:
    known = list(dict.fromkeys(section.family for section in all_sections()))
    if not asked and own not in known:
        raise InputError(f"Say which family to try with --family: {', '.join(known)}, or all.")
    names: list[str] = []
    for name in (part.strip().upper() for entry in asked or [own] for part in entry.split(",")):
        matches = (
            known if name == "ALL" else [family for family in known if name in (family, _SERIES.get(family))]
        )
        if not matches:
            raise InputError(
                f"{quoted(name)} is no family.{suggestion(name, known)} There are: {', '.join(known)}."
            )
        names += matches
    return list(dict.fromkeys(names))
