"""`for = { axis = ["y", "z"] }`: one written entry stands for several."""

import re
from collections.abc import Iterator, Mapping
from itertools import product
from math import prod
from typing import Any

from codecheck.errors import BadValue
from codecheck.words import message

MAX_COPIES = 200

GAP = re.compile(r"\{(\w+)\}")

Binding = Mapping[str, str]
Raw = dict[str, Any]  # an entry or a file, as TOML gives it


def listed(raw: Any) -> list[Any]:
    return raw if isinstance(raw, list) else [raw]


def as_table(raw: object) -> Raw:
    if not isinstance(raw, dict):
        raise BadValue(message("rules.expected_table"))
    return raw


def expand(entry: Mapping[str, Any], shared: object) -> Iterator[Raw]:
    """A copy of the entry for each value of its own `for`, and of the file's where it uses that."""
    body = {key: value for key, value in entry.items() if key != "for"}
    for own in bindings_of(entry.get("for", {})):
        filled = _fill(body, own)
        unbound = set(_placeholders(filled))
        if not unbound:
            yield filled
            continue
        copies = {
            tuple((name, value) for name, value in binding.items() if name in unbound): None
            for binding in bindings_of(shared)
        }
        for pairs in copies:
            if missing := unbound - dict(pairs).keys():
                raise BadValue(message("rules.unfilled_gap", gap=f"{{{min(missing)}}}"))
            yield _fill(filled, dict(pairs))


def bindings_of(spec: object) -> list[Binding]:
    """A table of lists gives every combination; a list of tables gives just those written."""
    bindings: list[Any] = []
    if isinstance(spec, list):
        bindings = spec
    elif isinstance(spec, dict) and all(isinstance(values, list) for values in spec.values()):
        if prod(map(len, spec.values())) > MAX_COPIES:
            raise BadValue(message("rules.too_many_copies", most=MAX_COPIES))
        bindings = [dict(zip(spec, values, strict=True)) for values in product(*spec.values())]
    if not bindings or not all(
        isinstance(binding, dict) and all(isinstance(value, str) for value in binding.values())
        for binding in bindings
    ):
        raise BadValue(message("rules.malformed_for"))
    return bindings


def _fill(value: Any, binding: Binding) -> Any:
    if not binding:
        return value
    if isinstance(value, str):
        return GAP.sub(lambda found: binding.get(found[1], found[0]), value)
    if isinstance(value, list):
        return [_fill(item, binding) for item in value]
    if isinstance(value, dict):
        return {key: _fill(item, binding) for key, item in value.items()}
    return value


def _placeholders(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield from GAP.findall(value)
    elif isinstance(value, list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _placeholders(item)
