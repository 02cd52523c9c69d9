"""Picking the one element or case that a command is about."""

from typing import TypeVar

from codecheck.design.document import Design
from codecheck.elements.shared.model import Case, Element
from codecheck.errors import InputError, quoted, suggestion

Named = TypeVar("Named")


def pick_element(design: Design, name: str | None) -> Element:
    return pick({element.id: element for element in design.elements}, name, "element")


def pick_case(element: Element, name: str | None) -> Case:
    if not element.cases:
        raise InputError(
            f"{element.id} has no cases of its own to choose from: they are made from its actions."
        )
    return pick({case.name: case for case in element.cases}, name, "case")


def pick(entries: dict[str, Named], name: str | None, noun: str) -> Named:
    if name in entries or (name is None and len(entries) == 1):
        return entries[name or next(iter(entries))]
    listed = ", ".join(list(entries)[:12]) + (", ..." if len(entries) > 12 else "")
    if name is None:
        raise InputError(f"Say which {noun} with --{noun}: {listed}.")
    raise InputError(
        f"There is no {noun} {quoted(name)}.{suggestion(name, entries) or f' There are: {listed}.'}"
    )
