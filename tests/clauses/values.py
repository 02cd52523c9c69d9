"""One symbol of a code's rules, given its inputs in N and mm."""

import pytest

from codecheck import load_registry
from codecheck.engine import Calculation, NoValue, Origin, Status


def value(symbol, code="SY2020", **inputs):
    return Calculation(load_registry(code), {Origin.INPUT: inputs}).value(symbol)


def refusal(symbol, code="SY2020", **inputs):
    with pytest.raises(NoValue) as error:
        value(symbol, code, **inputs)
    assert error.value.stop.status is Status.NOT_COVERED
    return error.value.stop.reason.en
