"""How a code combines actions: the entries [[combination]] and [[action_group]]."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import Self

from pydantic import Field, model_validator

from codecheck.errors import BadValue
from codecheck.rules.model import Entry
from codecheck.rules.symbol import Symbol
from codecheck.words import Words, message

KIND = "action_kind"  # the symbol whose choices are the kinds of action
PERMANENT, ACCIDENTAL = "permanent", "accidental"
VARIABLE = "variable"  # in a list of kinds: any but those two


class LimitState(StrEnum):
    ULTIMATE = "ULS"
    ACCIDENTAL = "ACC"
    SERVICE = "SLS"


class Combining(Entry):
    """It holds `when` its condition does. A later pack's entry replaces that of the same id."""

    id: str = Field(pattern=r"^[A-Za-z0-9_]+$")

    def kinds_named(self) -> tuple[str, ...]:
        raise NotImplementedError

    def factors(self) -> list[str]:
        return []

    def faults(self, symbols: Mapping[str, Symbol]) -> Iterator[Words]:
        kinds = (symbols[KIND].choices if KIND in symbols else None) or ()
        for kind in self.kinds_named():
            if kind in (PERMANENT, ACCIDENTAL) or kind not in (*kinds, VARIABLE):
                yield message("combinations.no_variable_kind", name=kind)
        for name in self.factors():
            if name not in symbols or symbols[name].choices or symbols[name].unit:
                yield message("combinations.no_factor", name=name)


class Combination(Combining):
    """One expression. Each factor is a symbol, which is worked out for each action and may depend on its kind."""

    state: LimitState
    permanent: tuple[str, ...] = ()  # each permanent action takes each of these in turn
    leading: str | None = None  # without a factor, such an action is left out
    accompanying: str | None = None
    accidental: str | None = None
    takes: tuple[str, ...] = (VARIABLE,)  # the kinds of variable action that may act in it
    needs: tuple[tuple[str, ...], ...] = ()  # it is made only where a kind from each list acts
    not_covered: Words | None = None  # in place of factors: why the code has no such combination

    @model_validator(mode="after")
    def _has_factors(self) -> Self:
        if bool(self.factors()) == bool(self.not_covered):
            raise BadValue(message("combinations.factors_or_reason"))
        if self.factors() and bool(self.accidental) != (self.state is LimitState.ACCIDENTAL):
            raise BadValue(message("combinations.accidental_factor"))
        return self

    def kinds_named(self) -> tuple[str, ...]:
        return (*self.takes, *(kind for kinds in self.needs for kind in kinds))

    def factors(self) -> list[str]:
        return [name for name in (*self.permanent, self.leading, self.accompanying, self.accidental) if name]


class ActionGroup(Combining):
    """Kinds of variable action that count as one action, and so lead together."""

    kinds: tuple[str, ...] = Field(min_length=1)
    apart_from: tuple[str, ...] = ()  # the kinds that never act with them

    def kinds_named(self) -> tuple[str, ...]:
        return (*self.kinds, *self.apart_from)


COMBINING: dict[str, type[Combining]] = {"combination": Combination, "action_group": ActionGroup}
