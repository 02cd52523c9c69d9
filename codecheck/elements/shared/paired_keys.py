"""Keys that mean nothing without another."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from codecheck.inputs.fields import (
    missing,
)
from codecheck.inputs.model import Fault

Needs = Mapping[str, Sequence[str]]


def stated_keys(raw: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in raw.items() if value is not False and value is not None}


def unpaired(stated: Mapping[str, Any], needs: Needs) -> Iterator[Fault]:
    for key, needed in needs.items():
        if key in stated:
            yield from missing(stated, needed, f"{key} needs it.")
