"""The two methods of Table 6.2 for a T-stub's first mode."""

from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator

from codecheck.inputs.declarations import Amendments, amend
from codecheck.inputs.model import InputModel
from codecheck.rules import Value

TStubMethod = Annotated[Literal["1", "2"], BeforeValidator(str)]


class WithTStubs(InputModel):
    """An element that has the key `t_stub_method`."""

    amended: ClassVar[Amendments] = (amend("t_stub_method", group="method", indirect=True),)

    def symbols(self) -> dict[str, Value]:
        method = {"1": "one", "2": "two"}.get(vars(self)["t_stub_method"])
        return super().symbols() | ({"t_stub_method": method} if method else {})
