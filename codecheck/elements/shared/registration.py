"""What the folder of an element type offers to the rest of the program."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from codecheck.elements.shared.model import Element
from codecheck.elements.shared.runs import ElementRun
from codecheck.engine import Calculation
from codecheck.report.view import View

Stated = TypeVar("Stated", bound=Element)


@dataclass(frozen=True)
class Registration(Generic[Stated]):
    model: type[Stated]
    check: Callable[[Stated, Calculation], ElementRun]
    draw: Callable[[Stated], Iterable[View]] = lambda _: ()
