"""The types of keys: quantities, and users' text."""

import math
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, WithJsonSchema

from codecheck.errors import BadValue, cause_of, quoted
from codecheck.inputs.faults import Fault, validation_error
from codecheck.inputs.quantity import Quantity
from codecheck.units import (
    FORCE,
    LENGTH,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Unit,
    plain_text,
    read_in,
    read_quantity,
)
from codecheck.words import Words, message, sentences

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


class _Angle(Quantity):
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
Rotation = Annotated[float, _Angle(NUMBER, least=0, below=1, unit="deg")]
Acute = Annotated[float, _Angle(NUMBER, above=0, most=math.pi / 2, unit="deg")]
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
