"""A design file to a valid Design, or to a list of everything wrong with it."""

from contextlib import suppress
from hashlib import sha256
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from codecheck.design.document import Design, source_of
from codecheck.design.force_table import ForceTable
from codecheck.errors import InputError, warn
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.faults import faults_in, under
from codecheck.inputs.model import DesignSource, InputContext
from codecheck.inputs.outside import minding_outside_files
from codecheck.inputs.syntax import Parsed, read_document
from codecheck.rules import Registry, load_registry
from codecheck.rules.codes import CORRECTED, RECOMMENDED, known_codes
from codecheck.words import message


def load(path: str | PathLike[str], *, code: str | None = None, annex: str | None = None) -> Design:
    """Read a design from YAML, TOML or JSON. `code` and `annex` replace those of the file.

    Raises InputError, which lists every problem with its file, line and key.
    """
    return read_design(Path(path), code, annex, needs_cases=True)


def read_design(
    file: Path, code: str | None, annex: str | None, *, needs_cases: bool, for_any_code: bool = False
) -> Design:
    """With `for_any_code`, what only a code can judge is left to `registry_for`."""
    document = read_document(file)
    if not isinstance(document.data, dict):
        raise document.refusal(message("design.no_design"), 1)
    if annex and Path(annex).is_dir():
        annex = str(Path(annex).absolute())  # it starts from the working directory, not from the file's
    replaced = {key: value for key, value in {"code": code, "annex": annex}.items() if value}
    with minding_outside_files(file, [file.parent / annex] if annex else []):
        design = _validated(document, replaced, needs_cases=needs_cases, for_any_code=for_any_code)
    for index, element in enumerate(design.elements):
        for caution in under(("elements", index), element.cautions()):
            warn(source_of(design).problem(*caution))
    return design


def _validated(
    document: Parsed, replaced: dict[str, str], *, needs_cases: bool, for_any_code: bool
) -> Design:
    """Every file that the design names is first read here."""
    data = {**document.data, **replaced}
    source = DesignSource(document.file, document.lines, str(data.get("decimal")).strip().lower())
    problems, registry = list(document.problems), None
    try:
        chosen = _chosen_rules(data)
        if not for_any_code:
            registry = load_registry(**chosen, folder=source.folder)
        elif chosen.get("overlays") or _names_overlay(chosen.get("annex", RECOMMENDED)):
            load_registry(**chosen, folder=source.folder)  # only for its faults
    except InputError as error:
        problems += [
            p if p.key in replaced else source.problem((str(p.key),), p.words) for p in error.problems
        ]
    table = None
    if isinstance(data.get("forces"), str) and isinstance(data.get("elements"), list):
        table = ForceTable(source.folder / data.pop("forces").strip(), source.decimal)
        data["elements"] = table.added_to(data["elements"])
    try:
        design = Design.model_validate(data, context=InputContext(registry, source, needs_cases))
    except ValidationError as error:
        problems += [
            (table and table.problem(*fault)) or source.problem(*fault) for fault in faults_in(error)
        ]
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    if registry:
        source.found_valid.add(_fingerprint(design, registry, needs_cases))
    return design


def _chosen_rules(data: dict[str, Any]) -> dict[str, Any]:
    """The keys that choose the rules, just as the design will hold them. It reports any that is faulty itself."""
    chosen = {}
    for key in data.keys() & {"code", "annex", "reading", "overlays"}:
        with suppress(ValidationError):
            chosen[key] = declarations_of(Design)[key].read(data[key])
    return {key: value for key, value in chosen.items() if value is not None}


def _names_overlay(annex: str) -> bool:
    shipped = (RECOMMENDED, *(name for code in known_codes().values() for name in code.annexes))
    return annex.strip().lower() not in map(str.lower, shipped)


def registry_for(design: Design, *, needs_cases: bool = True) -> Registry:
    """The design's registry, having checked the design against it, unless that very design has been."""
    registry = load_registry(
        design.code,
        design.annex,
        reading=design.reading or CORRECTED,
        folder=source_of(design).folder,
        overlays=design.overlays or (),
    )
    fingerprint, found_valid = _fingerprint(design, registry, needs_cases), source_of(design).found_valid
    if fingerprint in found_valid:
        return registry
    try:
        Design.model_validate(
            design.model_dump(exclude_none=True), context=InputContext(registry, None, needs_cases)
        )
    except ValidationError as error:
        problems = (source_of(design).problem(*fault) for fault in faults_in(error))
        raise InputError(*problems) from None
    found_valid.add(fingerprint)
    return registry


def _fingerprint(design: Design, registry: Registry, needs_cases: bool) -> str:
    """By content, since a program may copy a design with changes, or alter one of its lists in place."""
    stated = design.model_dump_json(exclude_none=True)
    return sha256(f"{registry.digest} {needs_cases} {stated}".encode()).hexdigest()
