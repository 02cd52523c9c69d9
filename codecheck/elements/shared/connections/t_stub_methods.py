"""The two methods of Table 6.2 for a T-stub's first mode."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

METHODS = {"1": "one", "2": "two"}


Method = Annotated[Literal["1", "2"], BeforeValidator(str)]
