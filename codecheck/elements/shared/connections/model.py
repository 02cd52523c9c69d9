"""A connection and its load cases."""

from collections.abc import Iterator
from typing import Any, ClassVar

from codecheck.elements.shared.model import Case, Element
from codecheck.elements.shared.running import magnitudes
from codecheck.inputs.conditions import Condition
from codecheck.inputs.declarations import Amendments, KeyTerms, amend, optional
from codecheck.inputs.faults import Fault
from codecheck.rules import Value
from codecheck.words import Words, message


class Connection(Element):
    """An element whose sections, steels and sizes belong to its parts."""

    def _value_faults(self) -> Iterator[Fault]:
        if self.cases and all(isinstance(case, ServiceCase) and case.serviceability for case in self.cases):
            yield ("cases",), message("connections.no_ultimate_case")


class ConnectionCase(Case):
    """Its forces are the keys that end in _Ed. It need list them only to show them in another order."""

    amended: ClassVar[Amendments] = (amend("V_Ed", symbol="V_j_Ed"), amend("M_Ed", symbol="M_j_Ed"))
    not_zero_by_default: ClassVar[tuple[str, ...]] = ()  # forces that the rules must see as not stated

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        if "forces" not in vars(cls):
            cls.forces = tuple(key for key in cls.model_fields if key.endswith("_Ed"))

    def loads(self) -> dict[str, Value]:
        """Its symbols, with no sign on the forces. One that is left out is zero."""
        zeros = {self.symbol_of(force): 0.0 for force in self.forces if force not in self.not_zero_by_default}
        return zeros | magnitudes(self)

    def _value_faults(self) -> Iterator[Fault]:
        for key in (key for key in self.forces if "_c_" in key):
            if getattr(self, key) and getattr(self, tension := key.replace("_c_", "_t_"), None):
                yield (tension,), self._pushed_and_pulled(key)

    def _pushed_and_pulled(self, compression: str) -> Words:
        return message("connections.pushed_and_pulled", key=compression)


class ServiceCase(ConnectionCase):
    """A case of a connection that may have to be checked in service too."""

    serviceability: bool | None = optional("serviceability", symbol="in_service")


def in_service_if(
    condition: Condition, reason: str = "connections.service_without_slip"
) -> dict[str, KeyTerms]:
    """For the `amended` of a ServiceCase."""
    return amend("serviceability", only=condition.allowing(False).because(reason))
