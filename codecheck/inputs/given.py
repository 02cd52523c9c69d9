"""`given:` and `parameters:`: values for symbols, which only the registry can judge."""

from collections.abc import Iterator, Mapping
from typing import Any

from codecheck.errors import cause_of, closest, hint
from codecheck.inputs.faults import Fault
from codecheck.inputs.model import InputContext
from codecheck.rules import Registry, Value
from codecheck.words import joined, message, sentences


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
            others = hint(closest(str(name), allowed, 2))
            if key == "parameters":
                unknown = message("inputs.not_a_parameter", code=registry.code.name)
                others = others or message("inputs.they_are", names=joined(allowed))
            else:
                unknown, others = message("inputs.not_a_symbol"), others or message("inputs.list_symbols")
            yield (key, name), sentences(unknown, others)
        elif registry.symbols[name].input or registry.symbols[name].quiet:
            yield (key, name), message("inputs.given_input")
        elif name in owner:
            yield (key, name), message("inputs.given_twice", name=name)
        elif not isinstance(raw, list | dict):
            try:
                registry.symbols[name].read(raw)
            except ValueError as error:
                yield (key, name), cause_of(error)
