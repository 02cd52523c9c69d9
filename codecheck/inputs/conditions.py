"""When a key applies, and when it is needed.

A condition is data, so it can be tested, printed in either language and handed to a form. It names other keys by
their paths: `supports`; `cases.M_Ed`, in any entry of a list; `../supports`, in the group above.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Protocol, Self

from codecheck.words import Words, either, joined, message

UNKNOWN = object()  # the value of a key that is mistyped or out of sight


class KeyValues(Protocol):
    def at(self, path: str, *, as_typed: bool) -> Iterable[Any]: ...


@dataclass(frozen=True, kw_only=True)
class Condition:
    """Join them with &, | and ~."""

    reason: str | None = None
    allowed: tuple[object, ...] = ()

    def holds(self, values: KeyValues) -> bool | None:
        """None if it cannot be told."""
        raise NotImplementedError

    def words(self, tick: str = "") -> Words:
        """A clause to follow "if". `tick` goes round each key and value."""
        raise NotImplementedError

    def data(self) -> dict[str, Any]:
        raise NotImplementedError

    def paths(self) -> Iterable[str]:
        raise NotImplementedError

    def __invert__(self) -> "Condition":
        raise NotImplementedError

    def because(self, message_id: str) -> Self:
        """Its own words for the fault: for `only` the whole message, and for `needed` what follows "is missing"."""
        return replace(self, reason=message_id)

    def allowing(self, *values: object) -> Self:
        """These values may stand even where it does not hold: false, say, or `concentric`."""
        return replace(self, allowed=values)

    def parts(self, how: str) -> tuple["Condition", ...]:
        """Those of which `all`, or `any`, must hold."""
        return (self,)

    def __and__(self, other: "Condition") -> "Condition":
        return _Several("all", (*self.parts("all"), *other.parts("all")))

    def __or__(self, other: "Condition") -> "Condition":
        return _Several("any", (*self.parts("any"), *other.parts("any")))


@dataclass(frozen=True)
class _Several(Condition):
    how: str
    conditions: tuple[Condition, ...]

    def holds(self, values: KeyValues) -> bool | None:
        return _decided((each.holds(values) for each in self.conditions), by=self.how == "any")

    def words(self, tick: str = "") -> Words:
        clauses = (
            joined(["(", each.words(tick), ")"], "") if isinstance(each, _Several) else each.words(tick)
            for each in self.conditions
        )
        return joined(clauses, message(f"inputs.join_{self.how}"))

    def data(self) -> dict[str, Any]:
        return {self.how: [each.data() for each in self.conditions]}

    def paths(self) -> Iterable[str]:
        return (path for each in self.conditions for path in each.paths())

    def __invert__(self) -> Condition:
        return _Several("any" if self.how == "all" else "all", tuple(~each for each in self.conditions))

    def parts(self, how: str) -> tuple[Condition, ...]:
        return self.conditions if how == self.how and not (self.reason or self.allowed) else (self,)


@dataclass(frozen=True)
class KeyTest(Condition):
    """It holds if any value of any of the keys passes. A kind is worded as inputs.if_KIND and inputs.unless_KIND."""

    kind: ClassVar[str]
    as_typed: ClassVar[bool] = False  # it need not read the value

    keys: tuple[str, ...]
    values: tuple[Any, ...] = ()
    negated: bool = False

    def passes(self, value: Any) -> bool:
        raise NotImplementedError

    def holds(self, values: KeyValues) -> bool | None:
        found = (value for key in self.keys for value in values.at(key, as_typed=self.as_typed))
        results = (None if value is UNKNOWN else value is not None and self.passes(value) for value in found)
        result = _decided(results, by=True)
        return None if result is None else result != self.negated

    def words(self, tick: str = "") -> Words:
        keys = either(tick + key.replace("../", "") + tick for key in self.keys)
        gaps = {"keys": keys, "values": either(self.named(value, tick) for value in self.values)}
        if self.negated:
            return message(f"inputs.unless_{self.kind}", **gaps)
        return message(f"inputs.if_{self.kind}", **gaps)

    def named(self, value: Any, tick: str) -> Words | str:
        return f"{tick}{str(value).lower() if isinstance(value, bool) else value}{tick}"

    def data(self) -> dict[str, Any]:
        test = {"test": self.kind, "keys": list(self.keys), "values": list(self.values)}
        return {"not": test} if self.negated else test

    def paths(self) -> Iterable[str]:
        return self.keys

    def __invert__(self) -> Condition:
        return type(self)(self.keys, self.values, not self.negated)


class _IsStated(KeyTest):
    kind, as_typed = "stated", True

    def passes(self, value: Any) -> bool:
        return is_stated(value)


class _Listed(KeyTest):
    kind, as_typed = "listed", True

    def passes(self, value: Any) -> bool:
        return isinstance(value, list | tuple)


class _Has(KeyTest):
    kind = "has"

    def passes(self, value: Any) -> bool:
        return value in self.values


class _Exceeds(KeyTest):
    kind = "exceeds"

    def passes(self, value: Any) -> bool:
        return bool(abs(value) > self.values[0])


class _Never(KeyTest):
    kind = "never"


def never() -> Condition:
    """For a key that a type inherits and does not take. With no key to test, it cannot hold."""
    return _Never(())


def stated(*keys: str) -> Condition:
    """Any of them is stated, even as zero or false."""
    return _IsStated(keys)


def listed(key: str) -> Condition:
    """It has a list, where it could have one value."""
    return _Listed((key,))


def has(key: str, *values: str | int | bool) -> Condition:
    """It has one of these values. A default that only the code's rules give does not count."""
    return _Has((key,), values)


def exceeds(key: str, size: float) -> Condition:
    """Whatever its sign."""
    return _Exceeds((key,), (size,))


def is_stated(value: object) -> bool:
    return bool(value) if isinstance(value, list | dict) else value is not None


def _decided(results: Iterable[bool | None], *, by: bool) -> bool | None:
    """One result that is `by` decides. Without one, an unknown result leaves the whole unknown."""
    whole: bool | None = not by
    for result in results:
        if result is by:
            return by
        whole = None if result is None else whole
    return whole
