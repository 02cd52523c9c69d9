"""The design as each code sees it. Whatever only one code gets is said in a remark."""

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from codecheck.commands.shared.study import listed
from codecheck.design import Design
from codecheck.design.document import source_of
from codecheck.errors import InputError, Problem, quoted
from codecheck.rules import Registry, load_registry
from codecheck.rules.codes import RECOMMENDED, Code, find_code, known_codes
from codecheck.words import Words, joined, message


def variants_of(design: Design, codes: Sequence[Code]) -> tuple[list[Design], list[Words]]:
    own, folder = find_code(design.code).name, source_of(design).folder
    annexes = _annexes(design, codes, own)
    if design.overlays and own not in annexes:  # they are written over the design's own code
        raise InputError(Problem(message("compare.other_overlays", code=own), key="overlays"))
    overlays = {code: list(design.overlays or ()) if code == own else [] for code in annexes}
    registries = [
        load_registry(code, annexes[code], folder=folder, overlays=overlays[code]) for code in annexes
    ]
    owners = {name: _owner(name, registries, own) for name in design.parameters}
    variants, remarks = [], list[Words]()
    for code, registry, other in zip(codes, registries, registries[::-1], strict=True):
        name, dropped = code.name, set[str]()
        changes: dict[str, Any] = {
            "annex": annexes[name],
            "overlays": overlays[name] or None,
            "reading": design.reading if design.reading in code.readings else None,
            "parameters": {key: raw for key, raw in design.parameters.items() if owners[key] == name},
        }
        elements = _without_given(design.elements, other.symbols.keys() - registry.symbols.keys(), dropped)
        variants.append(design.model_copy(update={**changes, "code": name, "elements": elements}))
        for key, value in (changes | {"unknown": sorted(dropped)}).items():
            if value and value != RECOMMENDED:
                remarks.append(message(f"compare.{key}", code=name, names=joined(listed(value))))
    return variants, remarks


def _annexes(design: Design, codes: Sequence[Code], own: str) -> dict[str, str]:
    """By code. A shipped annex is its code's. An overlay folder is that of the design's own code."""
    asked, annexes = design.annex.strip().lower(), {code.name: RECOMMENDED for code in codes}
    if asked == RECOMMENDED:
        return annexes
    owner = next((code.name for code in known_codes().values() if asked in map(str.lower, code.annexes)), own)
    if owner not in annexes:
        foreign = message("compare.other_annex", annex=quoted(design.annex), code=owner)
        raise InputError(Problem(foreign, key="annex"))
    return annexes | {owner: design.annex}


def _owner(parameter: str, registries: Sequence[Registry], own: str) -> str:
    """One code's partial factor, forced on the other, would hide the very difference that is sought."""
    having = [registry.code.name for registry in registries if parameter in registry.parameters]
    if own in having or len(having) == 1:
        return own if own in having else having[0]
    first, second = (registry.code.name for registry in registries)
    unclear = message("compare.in_both" if having else "compare.in_neither", first=first, second=second)
    raise InputError(Problem(unclear, key=f"parameters.{parameter}"))


def _without_given(value: Any, names: set[str], dropped: set[str]) -> Any:
    """With these symbols taken out of every `given` within it. Those that were found are added to `dropped`."""
    if isinstance(value, list):
        return [_without_given(item, names, dropped) for item in value]
    if not isinstance(value, BaseModel):
        return value
    now = {key: _without_given(item, names, dropped) for key, item in value}
    if given := now.get("given"):
        dropped |= given.keys() & names
        now["given"] = {name: raw for name, raw in given.items() if name not in names}
    return value.model_copy(update={key: item for key, item in now.items() if item != getattr(value, key)})
