"""The types of keys: quantities with their units and ranges, and users' text."""

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, WithJsonSchema
from pydantic_core import core_schema

from codecheck.errors import BadValue, cause_of, quoted
from codecheck.inputs.faults import Fault, validation_error
from codecheck.units import (
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Unit,
    parse_unit,
    plain_text,
    read_in,
    read_quantity,
)
from codecheck.words import Words, joined, message, sentences


@dataclass(frozen=True)
class Quantity:
    """Marks a float that is read from text or a pint quantity. It and its limits are in N, mm and rad."""

    dimension: Dimension
    _: KW_ONLY
    above: float | None = None
    least: float | None = None
    below: float | None = None
    most: float | None = None
    whole: bool = False
    unit: str | None = None  # the usual one, if it is not the dimension's
    objection: str | None = None  # the id of a message that says more than the limits do

    def allows(self, value: float) -> bool:
        return (
            (self.above is None or value > self.above)
            and (self.least is None or value >= self.least)
            and (self.below is None or value < self.below)
            and (self.most is None or value <= self.most)
            and (not self.whole or value.is_integer())
        )

    def read(self, raw: object) -> Any:
        value = read_quantity(raw, self.dimension).value
        if not self.allows(value):
            raise BadValue(joined([quoted(raw), self._objection()], " "))
        return value

    def written(self, value: Any) -> Any:
        return f"{value!r} {self.dimension.base_unit}".strip()

    @property
    def usual_unit(self) -> str:
        return self.unit or self.dimension.usual_unit

    @property
    def noun(self) -> Words:
        return message("inputs.whole_number") if self.whole else self.dimension.noun

    @property
    def limits(self) -> dict[str, float]:
        names = ("above", "least", "below", "most")
        return {name: limit for name in names if (limit := getattr(self, name)) is not None}

    def range(self) -> Words:
        """Such as "from 0 to 1"."""
        shown = {name: self.shown(limit) if limit else "0" for name, limit in self.limits.items()}
        if shown.keys() == {"least", "most"}:
            return message("inputs.from_to", **shown)
        limits = (message(f"inputs.limit_{name}", limit=limit) for name, limit in shown.items())
        return joined(limits, message("inputs.and"))

    def shown(self, value: float) -> str:
        """In the usual unit, to four figures."""
        unit = parse_unit(self.usual_unit)
        assert unit is not None
        return f"{value / float(unit.size):.4g} {unit.name}".strip()

    def _objection(self) -> Words:
        if self.objection:
            return message(self.objection)
        if self.whole:
            return message("inputs.not_whole", range=self.range())
        if self.limits in ({"above": 0}, {"least": 0}):
            return message("inputs.not_positive" if self.least is None else "inputs.negative")
        return message("inputs.out_of_range", range=self.range())

    def __get_pydantic_core_schema__(self, *_: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(self.written)
        return core_schema.no_info_plain_validator_function(self.read, serialization=as_text)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string" if self.usual_unit else ["number", "string"]}


MAX_TEXT = 200
MAX_ORDINATES = 201

Length = Annotated[float, Quantity(LENGTH, above=0)]
LengthOrZero = Annotated[float, Quantity(LENGTH, least=0)]
Offset = Annotated[float, Quantity(LENGTH)]
Strength = Annotated[float, Quantity(STRESS, above=0)]
AxialForce = Annotated[float, Quantity(FORCE, least=0, objection="inputs.signed_axial_force")]
Force = Annotated[float, Quantity(FORCE)]
Magnitude = Annotated[float, Quantity(FORCE, above=0)]
Moment = Annotated[float, Quantity(MOMENT)]
SecondMoment = Annotated[float, Quantity(Dimension(0, 4), above=0)]
EndRatio = Annotated[float, Quantity(NUMBER, least=-1, most=1, objection="inputs.not_an_end_ratio")]
Count = Annotated[float, Quantity(NUMBER, least=1, whole=True)]
OneOrTwo = Annotated[float, Quantity(NUMBER, least=1, most=2, whole=True)]
Fraction = Annotated[float, Quantity(NUMBER, above=0, below=1, objection="inputs.not_a_fraction")]
Share = Annotated[float, Quantity(NUMBER, least=0, most=1)]
Number = Annotated[float, Quantity(NUMBER, least=0)]


class _LineLoad(Quantity):
    def read(self, raw: object) -> Any:
        try:
            return super().read(raw)
        except ValueError as error:
            cause = cause_of(error)
        with suppress(ValueError):
            read_quantity(raw, STRESS)
            cause = sentences(cause, message("inputs.floor_load"))
        raise BadValue(cause)


class _SpanRatio(Quantity):
    """L/360, held as 360."""

    def read(self, raw: object) -> Any:
        return super().read(
            re.sub(r"(?i)^(?:l|h|span|1) */ *", "", plain_text(raw)) if isinstance(raw, str) else raw
        )

    @property
    def noun(self) -> Words:
        return message("inputs.span_ratio")


class _AngleWithUnit(Quantity):
    def read(self, raw: object) -> Any:
        read_in(raw, Unit("deg", Decimal(math.radians(1)), NUMBER))  # which demands a unit
        return super().read(raw)

    def written(self, value: float) -> str:
        return f"{value!r} rad"

    @property
    def noun(self) -> Words:
        return message("inputs.angle")


class _Moments(Quantity):
    """One moment, or the ordinates of a diagram."""

    def read(self, raw: object) -> Any:
        if not isinstance(raw, list | tuple):
            return super().read(raw)
        if not 2 <= len(raw) <= MAX_ORDINATES:
            raise BadValue(message("inputs.ordinates", most=MAX_ORDINATES))
        return read_each(Quantity(MOMENT), raw)

    def written(self, value: Any) -> Any:
        return list(map(super().written, value)) if isinstance(value, tuple) else super().written(value)

    @property
    def noun(self) -> Words:
        return message("inputs.moments")

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, {"type": "array", "items": {"type": "string"}}]}


def read_each(quantity: Quantity, entries: Iterable[object]) -> tuple[float, ...]:
    values: list[float] = []
    faults: list[Fault] = []
    for index, entry in enumerate(entries):
        try:
            values.append(quantity.read(entry))
        except ValueError as error:
            faults.append(((index,), cause_of(error)))
    if faults:
        raise validation_error(faults)
    return tuple(values)


def _as_list(raw: Any) -> Any:
    """One entry needs no brackets, and a table's cell holds several between semicolons."""
    if isinstance(raw, str):
        return [entry.strip() for entry in raw.split(";")]
    return raw if isinstance(raw, list | tuple) else [raw]


LineLoad = Annotated[float, _LineLoad(Dimension(1, -1))]
PositiveLineLoad = Annotated[float, _LineLoad(Dimension(1, -1), above=0)]
SpanRatio = Annotated[float, _SpanRatio(NUMBER, least=10, objection="inputs.not_a_span_ratio")]
Rotation = Annotated[float, _AngleWithUnit(NUMBER, least=0, below=1, unit="deg")]
Acute = Annotated[float, _AngleWithUnit(NUMBER, above=0, most=math.pi / 2, unit="deg")]
Moments = Annotated[float | tuple[float, ...], _Moments(MOMENT)]
Offsets = Annotated[list[Offset], BeforeValidator(_as_list), Field(min_length=1, max_length=50)]


def _text(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | date):
        raise BadValue(message("inputs.expected_text"))
    text = " ".join(unicodedata.normalize("NFC", str(raw)).split())
    if len(text) > MAX_TEXT:
        raise BadValue(message("inputs.long_text", most=MAX_TEXT))
    if any(unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff" for letter in text):
        raise BadValue(message("inputs.control_character", text=quoted(text)))
    return text


def _name(raw: object) -> str:
    if not (text := _text(raw)):
        raise BadValue(message("inputs.empty"))
    if re.search(r"_Ed *:", text):  # else the force would go unchecked
        raise BadValue(message("inputs.force_in_name", text=quoted(text)))
    return text


def _as_written(raw: Any) -> Any:
    return raw if hasattr(raw, "units") else _text(raw)


_SCALAR = WithJsonSchema({"type": ["string", "number"]})
Text = Annotated[str, PlainValidator(_text), _SCALAR]
Name = Annotated[str, PlainValidator(_name), _SCALAR]
# A value whose dimension only the registry knows.
Written = Annotated[Any, PlainValidator(_as_written), PlainSerializer(str, when_used="json"), _SCALAR]
