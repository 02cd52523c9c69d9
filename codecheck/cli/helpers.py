"""codecheck new, schema and sections: help with writing a design."""

import json
import os
import re
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from codecheck import elements
from codecheck.catalogue import all_sections, find_section
from codecheck.cli.shared import print_bytes
from codecheck.design import Design
from codecheck.elements.shared.properties import section_properties
from codecheck.errors import InputError, OutputError, Problem, did_you_mean, quoted, suggestion
from codecheck.files import write_atomically
from codecheck.report.numbers import rounded
from codecheck.rules import load_registry

_PROPERTIES = ("A", "I_y", "I_z", "W_el_y", "W_pl_y", "W_el_z", "W_pl_z", "I_t", "I_w")

Output = Annotated[Path | None, typer.Option("--output", "-o", help="Write to this file.")]


def new(
    element_type: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="TYPE...",
            help="One or more of beam, column, brace, fin_plate and so on. With none, all are listed.",
        ),
    ] = None,
    output: Output = None,
) -> None:
    """Print a commented design file to start from."""
    starters = elements.starters()
    known = f"The types are: {', '.join(sorted(starters))}."
    if not element_type:
        raise InputError(f"Say what to start, as in `codecheck new beam column -o job.yaml`. {known}")
    kinds = [re.sub("[ -]", "_", kind.lower()) for kind in element_type]
    for unknown in (kind for kind in kinds if kind not in starters):
        ending = [kind for kind in starters if unknown in kind.split("_")]
        hint = did_you_mean(ending) or suggestion(unknown, starters)
        raise InputError(f"{quoted(unknown)} is not an element type. {known}{hint}")
    if output and os.path.lexists(output):
        raise OutputError(Problem("already exists, and is left as it is. Choose another name.", str(output)))
    if output and output.suffix.lower() not in (".yaml", ".yml"):
        raise OutputError(Problem("the starter is YAML, so its name must end in .yaml.", str(output)))
    _deliver(_joined([starters[kind].read_text(encoding="utf-8") for kind in kinds]).encode(), output)


def _joined(starters: list[str]) -> str:
    """The first one's heading over the elements of all, each with an id of its own."""
    heads, _, bodies = zip(*(text.partition("\nelements:\n") for text in starters), strict=True)
    codes = {found[1] if (found := re.search(r"(?m)^code: *(\S+)", head)) else "EN1993" for head in heads}
    if len(codes) > 1:
        raise InputError(
            f"These starters are for different codes, {' and '.join(sorted(codes))}. Start a file for each."
        )
    taken: Counter[str] = Counter()

    def numbered(found: re.Match[str]) -> str:
        taken[found[0]] += 1
        return found[0] if taken[found[0]] == 1 else f"{found[0]}-{taken[found[0]]}"

    return f"{heads[0]}\nelements:\n" + re.sub(r"(?m)^  - id: .*\w", numbered, "\n".join(bodies))


def schema(output: Output = None) -> None:
    """Print the JSON Schema of design files, for an editor's completion and hints."""
    document = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Design.model_json_schema()}
    _deliver((json.dumps(document, indent=2) + "\n").encode(), output)


def sections(
    name: Annotated[list[str] | None, typer.Argument(help="A family such as IPE, or one section.")] = None,
) -> None:
    """List the catalogue's families, or sections with their properties."""
    from codecheck.sheet.terminal import print_table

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


def _deliver(data: bytes, output: Path | None) -> None:
    if output:
        write_atomically(output, data)
    else:
        print_bytes(data)
