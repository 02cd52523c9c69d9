"""What would follow if some parts had other values."""

from collections.abc import Mapping
from functools import cache

from codecheck.engine.calculation import Calculation
from codecheck.engine.trace import NoValue, Origin
from codecheck.errors import RuleError
from codecheck.rules import Value


def on_trial(scope: Calculation, values: Mapping[str, Value]) -> Calculation:
    return scope.scope({Origin.TRIAL: values})


def value_if_any(scope: Calculation, name: str) -> Value | None:
    """For a symbol that no check asked for, so that the rules need not give it here."""
    try:
        return scope.value(name)
    except (NoValue, RuleError):
        return None


def what_if(scope: Calculation, values: Mapping[Calculation, Mapping[str, Value]]) -> Calculation:
    """`scope`, with each part under its own trial values. All that one takes from another is worked afresh."""

    @cache
    def stand_in(part: Calculation) -> Calculation:
        inner = on_trial(part, values.get(part, {}))
        inner.stand_in = stand_in
        inner.input_bits |= part.registry.elsewhere_bit
        return inner

    return stand_in(scope)
