"""The file of a published example: its source, its inputs and its figures."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidationError

from codecheck.design import Design
from codecheck.errors import BadValue, InputError, cause_of, closest, hint, quoted
from codecheck.inputs.faults import Fault, faults_in, repeated
from codecheck.inputs.model import DesignSource, InputModel
from codecheck.inputs.syntax import read_document
from codecheck.resources import PUBLISHED
from codecheck.rules import Formula
from codecheck.units import NUMBER, WrittenQuantity, parse_number, parse_unit, read_quantity
from codecheck.words import Words, joined, message, sentences

OURS = "x"  # in `read_as`
MOST_TOLERANCE = 0.02


def reading_of(text: str) -> WrittenQuantity:
    """A number as printed, then its unit if it has one."""
    number, _, name = text.partition(" ")
    if (unit := parse_unit(name)) is None:
        raise BadValue(message("validate.unknown_unit", unit=quoted(name)))
    return WrittenQuantity(parse_number(number), unit)


def _readable(text: str) -> str:
    if not reading_of(text).number:
        raise BadValue(message("validate.zero"))
    return text


class _Terms:
    """What a formula may read. A term sees only those before it."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self.values = dict(values)

    def value(self, name: str) -> float:
        if name not in self.values:
            raise BadValue(message("validate.undefined", name=name))
        return self.values[name]

    def stated(self, name: str) -> bool:
        return name in self.values


def worked(formula: Formula, where: Mapping[str, Formula], **known: float) -> float:
    """Raises ArithmeticError, TypeError or ValueError if it has no value."""
    terms = _Terms(known)
    for name, term in where.items():
        terms.values[name] = term.evaluate(terms)
    return float(formula.evaluate(terms))


Share = Annotated[
    float, BeforeValidator(lambda raw: read_quantity(raw, NUMBER).value), Field(ge=0, le=MOST_TOLERANCE)
]


class PublishedFigure(InputModel):
    published: Annotated[str, AfterValidator(_readable)]
    read_as: Formula | None = None  # what the source prints, from our value
    reason: Words | None = None
    right: Formula | None = None  # worked apart from the rules, in N and mm
    where: dict[str, Formula] = Field({})
    within: Share = 0.001  # of the right value

    @property
    def reading(self) -> WrittenQuantity:
        return reading_of(self.published)

    @property
    def rounding(self) -> float:
        """Half a unit of the last printed digit."""
        reading = self.reading
        return float(Decimal("0.5").scaleb(int(reading.number.as_tuple().exponent)) * reading.unit.size)

    @property
    def working(self) -> str | None:
        terms = [f"{name} = {term.text}" for name, term in self.where.items()]
        return "; ".join([*terms, self.right.text]) if self.right else None

    def _value_faults(self) -> Iterator[Fault]:
        if (self.reason is None) != (self.right is None):
            yield ("right" if self.reason else "reason",), message("validate.reason_and_right")
        if self.right:
            try:
                worked(self.right, self.where)
            except (ArithmeticError, TypeError, ValueError) as error:
                yield ("right",), message("validate.no_value", cause=cause_of(error))


def _bare_figure(raw: object) -> object:
    return {"published": raw} if isinstance(raw, str) else raw


class Variant(InputModel):
    """Its `design` and `element` are laid over the example's. The figures are those of the last load case."""

    name: str = ""
    design: dict[str, Any] = Field({})
    element: dict[str, Any] = Field({})
    figures: dict[str, Annotated[PublishedFigure, BeforeValidator(_bare_figure)]] = Field(min_length=1)


class Example(InputModel):
    source: str
    read: Literal["original", "in_part", "second_hand"]
    note: Words | None = None
    tolerance: Share
    checks_read_as: Formula | None = None  # for the figures that name a check
    design: dict[str, Any] = Field({})
    element: dict[str, Any]
    variants: list[Variant] = Field(min_length=1)

    def _value_faults(self) -> Iterator[Fault]:
        yield from repeated(self.variants, "variants", "name")

    def stated(self, variant: Variant) -> dict[str, Any]:
        """The variant as the contents of a design file."""
        element = {"id": variant.name or "1", **_over(self.element, variant.element)}
        if isinstance(cases := element.get("cases"), list):
            element["cases"] = [
                {"name": f"case {number}", **case} if isinstance(case, dict) else case
                for number, case in enumerate(cases, 1)
            ]
        return {**_over(self.design, variant.design), "elements": [element]}

    def design_of(self, variant: Variant) -> Design:
        try:
            return Design.model_validate(self.stated(variant))
        except ValidationError as error:
            raise InputError(*(DesignSource().problem(*fault) for fault in faults_in(error))) from None


def _over(base: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    for key, value in changes.items():
        is_nested = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = _over(base[key], value) if is_nested else value
    return merged


def shipped() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PUBLISHED.glob("*.yaml"))}


def files_named(names: Sequence[str]) -> list[Path]:
    """Each is a shipped example's name, or a path. With none, all that are shipped."""
    known = shipped()
    for name in names:
        if name not in known and not Path(name).suffix:
            advice = hint(closest(name, known)) or message("selection.there_are", names=joined(known))
            raise InputError(sentences(message("validate.no_example", name=quoted(name)), advice))
    return [known.get(name, Path(name)) for name in dict.fromkeys(names or known)]


def read_example(path: Path) -> Example:
    document = read_document(path)
    problems = list(document.problems)
    try:
        example = Example.model_validate(document.data)
    except ValidationError as error:
        problems += [
            DesignSource(document.file, document.lines).problem(*fault) for fault in faults_in(error)
        ]
    if problems:
        raise InputError(*problems)
    return example
