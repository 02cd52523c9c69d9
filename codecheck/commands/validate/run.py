"""validate: our value for each published figure, and whether it agrees."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from pathlib import Path

from codecheck.commands.validate.examples import (
    OURS,
    Example,
    PublishedFigure,
    Variant,
    files_named,
    read_example,
    shipped,
    worked,
)
from codecheck.design import Design
from codecheck.design.checking import check_design
from codecheck.elements import ELEMENT_TYPES
from codecheck.engine import Origin, Outcome, Status, Step
from codecheck.errors import InputError
from codecheck.progress import each_with_progress
from codecheck.results import CaseResult, DesignBasis
from codecheck.rules import Formula, load_registry
from codecheck.rules.codes import known_codes
from codecheck.units import NUMBER, Dimension
from codecheck.words import message


class Agreement(StrEnum):
    AGREES = "agrees"
    EXPLAINED = "explained"  # differs from the print for a stated reason, and meets the right value
    UNEXPLAINED = "unexplained"
    MISSES_RIGHT = "misses_right"
    NOT_WORKED = "not_worked"  # the rules gave no single value of that name and kind

    @property
    def is_sound(self) -> bool:
        return self in (Agreement.AGREES, Agreement.EXPLAINED)


@dataclass(frozen=True)
class FigureResult:
    """One figure. Values are in N and mm."""

    variant: str
    name: str
    figure: PublishedFigure
    read_as: Formula | None
    ours: float | None
    origin: Step | Outcome | None  # of our value
    tolerance: float

    @property
    def clause(self) -> str | None:
        if isinstance(self.origin, Outcome):
            return str(self.origin.reference)
        return self.origin.rule.clause if self.origin and self.origin.rule else None

    @property
    def right(self) -> float | None:
        return worked(self.figure.right, self.figure.where) if self.figure.right else None

    @property
    def difference(self) -> float | None:
        """As a share of the published value."""
        return None if self.ours is None else self.ours / self.figure.reading.value - 1

    @property
    def agreement(self) -> Agreement:
        if self.ours is None:
            return Agreement.NOT_WORKED
        if (right := self.right) is not None:
            is_met = abs(self.ours - right) <= self.figure.within * abs(right)
            return Agreement.EXPLAINED if is_met else Agreement.MISSES_RIGHT
        published = self.figure.reading.value
        allowed = max(self.tolerance * abs(published), self.figure.rounding)
        return Agreement.AGREES if abs(self.ours - published) <= allowed else Agreement.UNEXPLAINED


@dataclass(frozen=True)
class ExampleResult:
    name: str
    example: Example
    lines: list[FigureResult]
    bases: list[DesignBasis]
    types_by_code: list[tuple[str, str]]


@dataclass(frozen=True)
class Validation:
    examples: list[ExampleResult]
    without: dict[str, list[str]]  # by code, the element types that it checks and no example has
    digest: str  # of the examples' files

    @property
    def tally(self) -> Counter[Agreement]:
        return Counter(line.agreement for run in self.examples for line in run.lines)

    @property
    def status(self) -> Status:
        return Status.PASS if all(finding.is_sound for finding in self.tally) else Status.FAIL


def validate(names: Sequence[str] = ()) -> Validation:
    """Run published examples: the shipped ones by name, or files of your own. By default, all that are shipped."""
    files = files_named(names)
    runs = each_with_progress(message("progress.examples"), _run, files)
    having = _shipped_types().union(*(run.types_by_code for run in runs))
    without = {
        code: [kind for kind in _checked(code) if (code, kind) not in having] for code in known_codes()
    }
    return Validation(runs, without, hashlib.sha256(b"".join(map(Path.read_bytes, files))).hexdigest())


@cache
def _shipped_types() -> frozenset[tuple[str, str]]:
    return frozenset().union(*(_types_by_code(read_example(file)) for file in shipped().values()))


def _checked(code: str) -> list[str]:
    kinds = load_registry(code).elements
    return [name for name in ELEMENT_TYPES if kinds[name].not_covered is None]


def _types_by_code(example: Example) -> list[tuple[str, str]]:
    """Each code and element type that it exercises."""
    designs = map(example.stated, example.variants)
    default = Design.model_fields["code"].default
    return list(dict.fromkeys((d.get("code", default), d["elements"][0].get("type")) for d in designs))


def _run(file: Path) -> ExampleResult:
    example, lines, bases = read_example(file), list[FigureResult](), {}
    for variant in example.variants:
        try:
            result = check_design(example.design_of(variant))
        except InputError as error:
            place = f"{file}, {variant.name}" if variant.name else str(file)
            raise InputError(*(replace(problem, file=place) for problem in error.problems)) from None
        bases[result.basis.digest] = result.basis
        *_, parts = result.elements[0].parts_by_case.values()
        lines += (_line(example, variant, name, parts) for name in variant.figures)
    return ExampleResult(file.stem, example, lines, list(bases.values()), _types_by_code(example))


def _line(example: Example, variant: Variant, name: str, parts: Sequence[CaseResult]) -> FigureResult:
    figure, checks = variant.figures[name], _utilisations(name, parts)
    read_as = figure.read_as or (example.checks_read_as if checks else None)
    dimension = None if read_as else figure.reading.unit.dimension
    found = checks or _values(name, parts, dimension)
    line = FigureResult(variant.name, name, figure, read_as, None, None, example.tolerance)
    if len(found) != 1 or (checks and not read_as and figure.reading.unit.dimension != NUMBER):
        return line
    ((ours, origin),) = found.items()
    try:
        return replace(line, ours=worked(read_as, {}, **{OURS: ours}) if read_as else ours, origin=origin)
    except (ArithmeticError, TypeError, ValueError):
        return line


def _utilisations(name: str, parts: Sequence[CaseResult]) -> dict[float, Outcome]:
    scope, _, check = name.rpartition(".")
    outcomes = (outcome for part in parts if scope in ("", part.part_name) for outcome in part.outcomes)
    return {o.utilisation: o for o in outcomes if o.id == check and o.utilisation is not None}


def _values(name: str, parts: Sequence[CaseResult], dimension: Dimension | None) -> dict[float, Step]:
    """A value that the example itself gives is no evidence."""
    scope, _, symbol = name.rpartition(".")
    return {
        step.value: step
        for part in parts
        for step in part.steps
        if step.symbol.name == symbol
        and scope in ("", step.scope)
        and step.origin not in (Origin.GIVEN, Origin.OVERRIDE)
        and dimension in (None, step.symbol.display_unit.dimension)
        and not isinstance(step.value, str)
    }
