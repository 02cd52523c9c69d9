"""Field types: quantities with their units, and users' text."""

import math
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator, ValidationInfo, WithJsonSchema
from pydantic_core import core_schema

from codecheck.errors import quoted
from codecheck.inputs.model import Fault, InputModel, hint_for, validation_error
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

MAX_TEXT = 200
MAX_ORDINATES = 201


@dataclass(frozen=True)
class Quantity:
    """Marks a float that is read from text or a pint quantity, and held in N and mm."""

    dimension: Dimension
    allowed: Callable[[float], bool] = lambda _: True
    objection: str = ""

    def read(self, raw: object) -> float:
        value = read_quantity(raw, self.dimension).value
        if not self.allowed(value):
            raise ValueError(f"{quoted(raw)} {self.objection}")
        return value

    def written(self, value: float) -> str:
        return f"{value!r} {self.dimension.base_unit}".strip()

    @property
    def usual_unit(self) -> str:
        return self.dimension.usual_unit

    @property
    def json_schema(self) -> dict[str, Any]:
        if not self.usual_unit:
            return {"type": ["number", "string"]}
        return {"type": "string", "examples": [f"45 {self.usual_unit}"]}

    def __get_pydantic_core_schema__(self, *_: Any) -> core_schema.CoreSchema:
        as_text = core_schema.plain_serializer_function_ser_schema(self.written)
        return core_schema.no_info_plain_validator_function(self.read, serialization=as_text)

    def __get_pydantic_json_schema__(self, *_: Any) -> dict[str, Any]:
        return self.json_schema


_POSITIVE = "must be greater than zero."
_UNSIGNED = "must not be negative. Compression is N_c_Ed and tension is N_t_Ed, both without a sign."

Length = Annotated[float, Quantity(LENGTH, lambda value: value > 0, _POSITIVE)]
LengthOrZero = Annotated[float, Quantity(LENGTH, lambda value: value >= 0, "must not be negative.")]
Strength = Annotated[float, Quantity(STRESS, lambda value: value > 0, _POSITIVE)]
AxialForce = Annotated[float, Quantity(FORCE, lambda value: value >= 0, _UNSIGNED)]
Force = Annotated[float, Quantity(FORCE)]
Moment = Annotated[float, Quantity(MOMENT)]
EndRatio = Annotated[
    float,
    Quantity(NUMBER, lambda value: abs(value) <= 1, "must lie from -1 to 1: the smaller over the larger."),
]
Offset = Annotated[float, Quantity(LENGTH)]
Magnitude = Annotated[float, Quantity(FORCE, lambda value: value > 0, _POSITIVE)]
SecondMoment = Annotated[float, Quantity(Dimension(0, 4), lambda value: value > 0, _POSITIVE)]
Count = Annotated[
    float,
    Quantity(NUMBER, lambda value: value >= 1 and value.is_integer(), "must be a whole number, 1 or more."),
]
Fraction = Annotated[float, Quantity(NUMBER, lambda value: 0 < value < 1, "must be a fraction, such as 0.2.")]
Share = Annotated[float, Quantity(NUMBER, lambda value: 0 <= value <= 1, "must lie from 0 to 1.")]
Number = Annotated[float, Quantity(NUMBER, lambda value: value >= 0, "must not be negative.")]


class _LineLoad(Quantity):
    def read(self, raw: object) -> float:
        try:
            return super().read(raw)
        except ValueError as error:
            hint = " Multiply a floor load by the width that the beam carries." * (
                "is a stress" in str(error)
            )
            raise ValueError(f"{error}{hint}") from None


LineLoad = Annotated[float, _LineLoad(Dimension(1, -1))]


class _SpanRatio(Quantity):
    def read(self, raw: object) -> float:
        return super().read(
            re.sub(r"(?i)^(?:l|h|span|1) */ *", "", plain_text(raw)) if isinstance(raw, str) else raw
        )


# L/360, held as 360.
SpanRatio = Annotated[
    float, _SpanRatio(NUMBER, lambda value: value >= 10, "must be a share of the length, such as L/360.")
]


class _Angle(Quantity):
    def read(self, raw: object) -> float:
        read_in(raw, _DEGREE)
        return super().read(raw)

    def written(self, value: float) -> str:
        return f"{value!r} rad"

    @property
    def usual_unit(self) -> str:
        return _DEGREE.name


_DEGREE = Unit("deg", Decimal(math.radians(1)), NUMBER)
Rotation = Annotated[float, _Angle(NUMBER, lambda value: 0 <= value < 1, "must lie from 0 to 1 rad.")]
Acute = Annotated[
    float, _Angle(NUMBER, lambda value: 0 < value <= math.pi / 2, "must lie above 0 and up to 90 deg.")
]

_MOMENT = Quantity(MOMENT)


def _moments(raw: Any) -> float | tuple[float, ...]:
    if not isinstance(raw, list | tuple):
        return _MOMENT.read(raw)
    if not 2 <= len(raw) <= MAX_ORDINATES:
        raise ValueError(f"a diagram needs 2 to {MAX_ORDINATES} ordinates, equally spaced from end to end.")
    ordinates: list[float] = []
    faults: list[Fault] = []
    for index, ordinate in enumerate(raw):
        try:
            ordinates.append(_MOMENT.read(ordinate))
        except ValueError as error:
            faults.append(((index,), str(error)))
    if faults:
        raise validation_error(faults)
    return tuple(ordinates)


def _moments_written(moments: float | tuple[float, ...]) -> str | list[str]:
    return list(map(_MOMENT.written, moments)) if isinstance(moments, tuple) else _MOMENT.written(moments)


# One moment, or the ordinates of a diagram.
Moments = Annotated[
    float | tuple[float, ...],
    PlainValidator(_moments),
    PlainSerializer(_moments_written),
    WithJsonSchema({"anyOf": [_MOMENT.json_schema, {"type": "array", "items": _MOMENT.json_schema}]}),
]


def _as_list(raw: Any) -> Any:
    """One entry needs no brackets, and a table's cell holds several between semicolons."""
    if isinstance(raw, str):
        return [entry.strip() for entry in raw.split(";")]
    return raw if isinstance(raw, list | tuple) else [raw]


Offsets = Annotated[list[Offset], BeforeValidator(_as_list), Field(min_length=1, max_length=50)]


def _text(raw: object) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | date):
        raise ValueError("expected text.")
    text = " ".join(unicodedata.normalize("NFC", str(raw)).split())
    if len(text) > MAX_TEXT:
        raise ValueError(f"is longer than {MAX_TEXT} characters.")
    if any(unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff" for letter in text):
        raise ValueError(f"{quoted(text)} holds a control character.")
    return text


def _name(raw: object) -> str:
    if not (text := _text(raw)):
        raise ValueError("is empty.")
    if re.search(r"_Ed *:", text):  # else the force would go unchecked
        raise ValueError(
            f"{quoted(text)} has a force in it. Put a Latin comma before each key, and a space after its colon."
        )
    return text


def _as_written(raw: Any) -> Any:
    return raw if hasattr(raw, "units") else _text(raw)


_SCALAR = WithJsonSchema({"type": ["string", "number"]})
Text = Annotated[str, PlainValidator(_text), _SCALAR]
Name = Annotated[str, PlainValidator(_name), _SCALAR]
# A value whose dimension only the registry knows.
Written = Annotated[Any, PlainValidator(_as_written), PlainSerializer(str, when_used="json"), _SCALAR]


def one_of(
    key: str, names: Collection[str], model_of: Callable[[str], type[InputModel]]
) -> Callable[[Any, ValidationInfo], InputModel]:
    """A validator that picks a model by one key, so that only that model's faults are reported."""

    def validate(raw: Any, info: ValidationInfo) -> InputModel:
        if isinstance(raw, InputModel) and getattr(raw, key, None) in names:
            return raw
        if not isinstance(raw, Mapping):
            raise ValueError("expected keys with values.")
        typed = str(raw.get(key, "")).strip().replace(" ", "_")
        for name in names:
            if name.lower() == typed.lower():
                return model_of(name).model_validate(raw, context=info.context)
        found = f"{quoted(typed)} is not known" if typed else "is missing"
        raise validation_error([((key,), f"{found}: expected {', '.join(names)}.{hint_for(typed, names)}")])

    return validate


def missing(raw: Mapping[str, Any], needed: Iterable[str], because: str) -> Iterator[Fault]:
    return (((key,), f"is missing. {because}") for key in needed if key not in raw)


def unwanted(raw: Mapping[str, Any], keys: Iterable[str], because: str) -> Iterator[Fault]:
    return (((key,), f"{because} Remove it.") for key in keys if key in raw)
