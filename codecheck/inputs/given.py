"""`given:` and `parameters:`: values for symbols, which only the registry can judge."""

from collections.abc import Iterator, Mapping
from typing import Any

from codecheck.errors import suggestion
from codecheck.inputs.model import Fault, InputContext
from codecheck.rules import Registry, Value


def read_given(given: Mapping[str, Any], registry: Registry) -> dict[str, Value]:
    """For values in which `given_faults` found nothing."""
    return {name: registry.symbols[name].read(raw) for name, raw in given.items()}


def given_faults(owner: Mapping[str, Any], key: str, context: InputContext) -> Iterator[Fault]:
    registry, given = context.registry, owner.get(key)
    if registry is None or not isinstance(given, Mapping):
        return
    allowed = registry.parameters if key == "parameters" else registry.symbols
    for name, raw in given.items():
        if name not in allowed:
            noun, others = "known symbol", " `codecheck clauses list` shows them all."
            if key == "parameters":
                noun, others = f"parameter of {registry.code.name}", f" They are {', '.join(allowed)}."
            hint = suggestion(str(name), allowed, 2) or others
            yield (key, name), f"is not a {noun}.{hint}"
        elif registry.symbols[name].input or registry.symbols[name].quiet:
            yield (key, name), "is an input, or follows directly from one. State it outside `given`."
        elif name in owner:
            yield (key, name), f"is also stated as the key {name}. Keep one of them."
        elif not isinstance(raw, list | dict):
            try:
                registry.symbols[name].read(raw)
            except ValueError as error:
                yield (key, name), str(error)
