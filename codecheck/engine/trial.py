"""What would follow if some parts had other values."""

from collections.abc import Mapping
from functools import cache

from codecheck.engine.calculation import Calculation
from codecheck.engine.trace import Origin
from codecheck.rules import Value


def what_if(scope: Calculation, values: Mapping[Calculation, Mapping[str, Value]]) -> Calculation:
    """`scope`, with each part under its own trial values. All that one takes from another is worked afresh."""

    @cache
    def stand_in(part: Calculation) -> Calculation:
        inner = part.scope({Origin.TRIAL: values.get(part, {})})
        inner.stand_in = stand_in
        inner.input_bits |= part.registry.elsewhere_bit
        return inner

    return stand_in(scope)
