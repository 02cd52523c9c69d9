"""codecheck new, schema and sections: help with writing a design."""

from collections.abc import Iterable, Sequence
from typing import Annotated

import typer

from codecheck.catalogue import all_sections, find_section
from codecheck.elements.shared.properties import section_properties
from codecheck.errors import InputError
from codecheck.report import show
from codecheck.report.builder import ReportBuilder
from codecheck.report.numbers import rounded
from codecheck.report.options import Options
from codecheck.rules import load_registry

_PROPERTIES = ("A", "I_y", "I_z", "W_el_y", "W_pl_y", "W_el_z", "W_pl_z", "I_t", "I_w")


def print_table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    report = ReportBuilder(Options())
    report.table([report.column(report.run(title)) for title in titles], rows)
    show(report.finished("", {}))


def sections(
    name: Annotated[list[str] | None, typer.Argument(help="A family such as IPE, or one section.")] = None,
) -> None:
    """List the catalogue's families, or sections with their properties."""
    wanted = " ".join(name or []).upper()
    families: dict[str, list[str]] = {}
    for section in all_sections():
        families.setdefault(section.family, []).append(section.name)
    if not wanted:
        rows = [(family, str(len(set(names))), names[0], names[-1]) for family, names in families.items()]
        print_table(("Family", "Sizes", "From", "To"), rows)
        return
    try:
        names = set(families.get(wanted) or [find_section(wanted).name])
    except ValueError as error:
        raise InputError(str(error)) from None
    registry = load_registry()
    table = []
    for section in (section for section in all_sections() if section.name in names):
        steps = section_properties(section, _PROPERTIES, registry)
        numbers = [f"{rounded(float(step.value), step.symbol.display_unit):f}" for step in steps]
        table.append([section.name, section.fabrication, *numbers])
    print_table(["Section", "", *(f"{name}\n{registry.symbols[name].unit}" for name in _PROPERTIES)], table)
