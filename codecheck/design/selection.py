"""Picking the one element, case or check that a command is about."""

from collections.abc import Mapping
from typing import TypeVar

from codecheck.design.document import Design
from codecheck.elements.shared.model import Case, Element
from codecheck.errors import InputError, closest, hint, quoted, some_of
from codecheck.words import message, sentences

Picked = TypeVar("Picked")


def pick_element(design: Design, name: str | None) -> Element:
    return pick({element.id: element for element in design.elements}, name, "element")


def pick_case(element: Element, name: str | None) -> Case:
    if not element.cases:
        raise InputError(message("selection.only_actions", element=element.id))
    return pick({case.name: case for case in element.cases}, name, "case")


def pick(entries: Mapping[str, Picked], name: str | None, kind: str) -> Picked:
    """With no name, the only one. `kind` is what the messages call an entry."""
    if name in entries or (name is None and len(entries) == 1):
        return entries[name or next(iter(entries))]
    names = some_of(list(entries))
    if name is None:
        raise InputError(message(f"selection.which_{kind}", names=names))
    advice = hint(closest(name, entries)) or message("selection.there_are", names=names)
    raise InputError(sentences(message(f"selection.no_{kind}", name=quoted(name)), advice))


def with_elements(design: Design, *elements: Element) -> Design:
    return design.model_copy(update={"elements": list(elements)})
