"""A number with its unit and its range."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from pydantic_core import core_schema

from codecheck.errors import BadValue, quoted
from codecheck.units import Dimension, parse_unit, read_quantity
from codecheck.words import Words, joined, message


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
