"""The design as each code sees it. Whatever only one code gets is said in a remark."""

from collections.abc import Callable, Sequence
from typing import Any

from pydantic import BaseModel

from codecheck.design import Design
from codecheck.design.document import source_of
from codecheck.errors import InputError, Problem, quoted
from codecheck.rules import Registry, load_registry
from codecheck.rules.codes import RECOMMENDED, Code, find_code, known_codes
from codecheck.words import Words, joined, message


def variants_of(design: Design, codes: Sequence[Code]) -> tuple[list[Design], list[Words]]:
    own, remarks = find_code(design.code).name, list[Words]()
    annexes, overlays = _annexes(design, codes, own), _overlays(design, codes, own)
    registries = [
        load_registry(code.name, annex, folder=source_of(design).folder, overlays=overlays[code.name])
        for code, annex in zip(codes, annexes, strict=True)
    ]
    owners = {name: _owner(name, registries, own) for name in design.parameters}
    variants = []
    for code, annex, registry, other in zip(codes, annexes, registries, registries[::-1], strict=True):
        parameters = {name: raw for name, raw in design.parameters.items() if owners[name] == code.name}
        foreign, dropped = other.symbols.keys() - registry.symbols.keys(), set[str]()

        def known(given: dict[str, Any], foreign: set[str] = foreign, dropped: set[str] = dropped) -> Any:
            dropped.update(given.keys() & foreign)
            return {name: raw for name, raw in given.items() if name not in foreign}

        reading = design.reading if design.reading in code.readings else None
        changes: dict[str, Any] = {
            "code": code.name,
            "annex": annex,
            "reading": reading,
            "parameters": parameters,
        }
        changes["overlays"] = overlays[code.name] or None
        variants.append(design.model_copy(update={**changes, "elements": _regiven(design.elements, known)}))
        only_here: dict[str, Sequence[str]] = {
            "annex": [annex] if annex != RECOMMENDED else [],
            "overlays": overlays[code.name],
            "reading": [reading] if reading else [],
            "parameters": list(parameters),
            "unknown": sorted(dropped),
        }
        remarks += [
            message(f"compare.{key}", code=code.name, names=joined(names))
            for key, names in only_here.items()
            if names
        ]
    return variants, remarks


def _annexes(design: Design, codes: Sequence[Code], own: str) -> list[str]:
    """A shipped annex is its code's. An overlay folder is that of the design's own code."""
    asked = design.annex.strip().lower()
    if asked == RECOMMENDED:
        return [RECOMMENDED for _ in codes]
    shipped = (code.name for code in known_codes().values() if asked in map(str.lower, code.annexes))
    owner = next(shipped, own)
    if owner not in (code.name for code in codes):
        raise InputError(
            Problem(message("compare.other_annex", annex=quoted(design.annex), code=owner), key="annex")
        )
    return [design.annex if code.name == owner else RECOMMENDED for code in codes]


def _overlays(design: Design, codes: Sequence[Code], own: str) -> dict[str, list[str]]:
    """They are written over the design's own code."""
    if design.overlays and own not in (code.name for code in codes):
        raise InputError(Problem(message("compare.other_overlays", code=own), key="overlays"))
    return {code.name: design.overlays if design.overlays and code.name == own else [] for code in codes}


def _owner(parameter: str, registries: Sequence[Registry], own: str) -> str:
    """One code's partial factor, forced on the other, would hide the very difference that is sought."""
    having = [registry.code.name for registry in registries if parameter in registry.parameters]
    if own in having or len(having) == 1:
        return own if own in having else having[0]
    first, second = (registry.code.name for registry in registries)
    which = "both" if having else "neither"
    raise InputError(
        Problem(message(f"compare.in_{which}", first=first, second=second), key=f"parameters.{parameter}")
    )


def _regiven(value: Any, change: Callable[[dict[str, Any]], dict[str, Any]]) -> Any:
    """With every `given` within it changed."""
    if isinstance(value, list):
        return [_regiven(item, change) for item in value]
    if not isinstance(value, BaseModel):
        return value
    now = {key: change(item) if key == "given" else _regiven(item, change) for key, item in value}
    return value.model_copy(update={key: item for key, item in now.items() if item != getattr(value, key)})
