"""Symbols: what each quantity is called, how it prints, and which values it can take."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.rules.formula import Value
from codecheck.units import Unit, parse_unit, read_in
from codecheck.words import Words, joined, message, sentences


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Symbol(Frozen):
    name: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    title: Words
    unit: str = ""  # for display; it also fixes the dimension
    printed: str | None = None  # spelt like a name, where that differs: lambdabar_LT
    aliases: tuple[str, ...] = ()  # other names that people write for it
    may_mean: tuple[str, ...] = ()  # the symbols that people mean when they write this name
    choices: dict[str, Words] | None = None  # for a symbol whose value is a word
    sign: Literal["positive", "not_negative", "any"] = "positive"
    least: float | None = None
    most: float | None = None
    whole: bool = False
    input: bool = False  # no rule gives it: the design does
    tabulated: bool = False  # listed with its value rather than worked, like a section property
    quiet: bool = False  # a choice that shows only in the conditions of other steps
    on_demand: bool = False  # listed among the inputs only if a rule reads it
    portable: bool = False  # a value given for it still holds when the section changes
    heading: Words | None = None  # its working gets a heading of its own, before the checks

    @model_validator(mode="after")
    def _unit_is_known(self) -> Self:
        if parse_unit(self.unit) is None:
            raise BadValue(message("formula.unknown_unit", unit=quoted(self.unit)))
        return self

    @cached_property
    def display_unit(self) -> Unit:
        unit = parse_unit(self.unit)
        assert unit is not None
        return unit

    def __getstate__(self) -> dict[Any, Any]:
        """Without what is cached, which holds closures."""
        return super().__getstate__() | {"__dict__": {name: vars(self)[name] for name in Symbol.model_fields}}

    def objection(self, value: Value) -> Words | None:
        """Why the symbol cannot take this value, if it cannot."""
        if self.choices is not None:
            if value in self.choices:
                return None
            other = message("symbol.other_choice", choices=joined(self.choices))
            return sentences(other, hint(closest(str(value), self.choices)))
        if isinstance(value, str):
            return message("symbol.no_number")
        for is_outside, objection in self.limits:
            if is_outside(value):
                return objection
        return None

    @cached_property
    def limits(self) -> tuple[tuple[Callable[[Any], Any], Words], ...]:
        """Tests for a number, or a column of them, that lies outside the range; and what to say then."""
        least, most = self.least or 0, self.most or 0
        tests: list[tuple[bool, Callable[[Any], Any], Words]] = [
            (self.sign == "positive", lambda value: value <= 0, message("symbol.not_positive")),
            (self.sign == "not_negative", lambda value: value < 0, message("symbol.negative")),
            (
                self.least is not None,
                lambda value: value < least,
                message("symbol.small", least=f"{least:g}"),
            ),
            (self.most is not None, lambda value: value > most, message("symbol.large", most=f"{most:g}")),
            (self.whole, lambda value: value // 1 < value, message("symbol.not_whole")),
        ]
        return tuple((test, objection) for applies, test, objection in tests if applies)

    def read(self, raw: object) -> Value:
        """A user's value for this symbol. Raises BadValue with the cause."""
        if self.choices is None:
            value: Value = read_in(raw, self.display_unit).value
        else:
            typed = str(raw).strip()
            value = next((choice for choice in self.choices if choice.lower() == typed.lower()), typed)
        if objection := self.objection(value):
            raise BadValue(
                message("symbol.impossible", value=quoted(raw), name=self.name, objection=objection)
            )
        return value
