"""sections: the catalogue's families, or some sections with their properties."""

from dataclasses import dataclass

from codecheck.catalogue import Section, all_sections, find_section
from codecheck.commands.shared.lookup import Lookup
from codecheck.elements.shared.properties import section_properties
from codecheck.engine import Step
from codecheck.errors import InputError, cause_of
from codecheck.rules import load_registry

_PROPERTIES = ("A", "I_y", "I_z", "W_el_y", "W_pl_y", "W_el_z", "W_pl_z", "I_t", "I_w")


@dataclass(frozen=True)
class SectionList(Lookup):
    families: dict[str, list[str]]  # the names in each
    sections: list[tuple[Section, list[Step]]]  # those that were asked for, with their properties


def sections(name: str = "") -> SectionList:
    """`name` is a family such as IPE, or one section."""
    families: dict[str, list[str]] = {}
    for section in all_sections():
        families.setdefault(section.family, []).append(section.name)
    if not name:
        return SectionList(families, [])
    try:
        names = families.get(name.upper()) or [find_section(name.upper()).name]
    except ValueError as error:
        raise InputError(cause_of(error)) from None
    registry, found = load_registry(), (section for section in all_sections() if section.name in names)
    return SectionList(families, [(s, list(section_properties(s, _PROPERTIES, registry))) for s in found])
