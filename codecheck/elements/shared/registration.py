"""What the folder of an element type offers to the rest of the program."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from codecheck.elements.shared.model import Element
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.views import View
from codecheck.engine import Calculation
from codecheck.report import Options
from codecheck.report.figures import Picture
from codecheck.results import Curve

Stated = TypeVar("Stated", bound=Element)


@dataclass(frozen=True)
class Registration(Generic[Stated]):
    model: type[Stated]
    check: Callable[[Stated, Calculation], ElementRun]
    draw: Callable[[Stated], Iterable[View]] = lambda _: ()
    plot: Callable[[Sequence[Curve], Options], Picture] | None = None  # a case's curves
    # False where a pass says nothing of its resistance, so `size` may not choose it.
    checks_its_section: bool = True
    # For `curve`: the keys of a case that change sense together. The first is the moment of its rotation curve.
    curve_moments: tuple[str, ...] = ()
