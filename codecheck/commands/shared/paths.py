"""The keys of an element and its parts, by their paths: plate.t, bolts.p_1, braces.2.angle."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from codecheck.elements.shared.connections.parts import Profile
from codecheck.elements.shared.shapes import section_of, shape_of
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.fields import Quantity
from codecheck.inputs.model import InputModel
from codecheck.rules import Symbol
from codecheck.words import Phrase

NOT_INPUTS = {"id", "type", "cases", "given", "hand"}


class Key(NamedTuple):
    symbol: Symbol | None  # None for a key that takes a word
    value: float | None
    shape: InputModel | None = None  # for a dimension of a named section: that section, spelt out


def keys_of(model: InputModel, prefix: str = "") -> Iterator[tuple[str, Key]]:
    """Lists count from 1, as errors count them."""
    for name, declared in declarations_of(type(model)).items():
        value, path = getattr(model, name), prefix + name
        if isinstance(value, InputModel):
            yield from keys_of(value, f"{path}.")
        elif isinstance(model, Profile) and name == "section":
            yield path, Key(None, None)
            shape = shape_of(section_of(model.section, model.finish))  # as written, though the part be turned
            sizes = (entry for entry in keys_of(shape, f"{path}.") if entry[1].symbol)
            yield from ((inner, key._replace(shape=shape)) for inner, key in sizes)
        elif isinstance(value, list) and name not in NOT_INPUTS:
            for number, entry in enumerate(value, 1):
                yield from keys_of(entry, f"{path}.{number}.") if isinstance(entry, InputModel) else ()
        elif name not in NOT_INPUTS:
            quantity = None if declared.container else declared.quantity
            symbol = _symbol(path, quantity) if quantity else None
            yield path, Key(symbol, value if isinstance(value, float) else None)


def matching(written: str, paths: Collection[str]) -> list[str]:
    """A path may be written short: beam.section.h as beam.h or h. The fullest spelling wins."""
    for shortened in (False, True):
        spelt = {path: path.replace("section.", "") if shortened else path for path in paths}
        if found := [path for path in paths if spelt[path] == written]:
            return found
    return [path for path in paths if f".{spelt[path]}".endswith(f".{written}")]


def put(keys: Any, path: str, text: str | None, shape: InputModel | None) -> None:
    *parents, last = (int(step) - 1 if step.isdigit() else step for step in path.split("."))
    for step in parents:
        if shape and isinstance(keys[step], str):
            keys[step] = shape.model_dump(exclude_none=True)
        keys = keys[step]
    keys[last] = text


def _symbol(path: str, quantity: Quantity) -> Symbol:
    name, printed = path.replace(".", "_"), path.rpartition(".")[2]
    return Symbol(
        name=name, title=Phrase(path, path), printed=printed, unit=quantity.usual_unit, whole=quantity.whole
    )
