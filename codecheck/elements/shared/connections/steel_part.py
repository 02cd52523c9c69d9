"""A plate or a member of a connection, as the rules see it."""

from dataclasses import dataclass, replace
from typing import Self

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.parts import OfSteel, Plate, Profile
from codecheck.elements.shared.properties import section_inputs, section_solvers
from codecheck.elements.shared.scopes import Inputs, inner_scope
from codecheck.engine import Calculation


@dataclass(frozen=True)
class SteelPart:
    inputs: Inputs
    section: Section | None = None

    @classmethod
    def plate(cls, plate: Plate) -> Self:
        return cls.of(plate, plate.t)

    @classmethod
    def of(cls, part: OfSteel, thickness: float) -> Self:
        """A plate of that part's steel, such as an angle's leg."""
        return cls({"t_p": thickness, **part.material(), "fabrication": "rolled", "t_max": thickness})

    @classmethod
    def member(cls, part: Profile, thickness: float | None = None) -> Self:
        """`thickness` is that of the part of it that is joined."""
        section = part.profile()
        return cls({"t_p": thickness, **part.material(), **section_inputs(section)}, section)

    def with_inputs(self, more: Inputs) -> Self:
        return replace(self, inputs={**self.inputs, **more})

    def scope_in(self, outer: Calculation, name: str, more: Inputs | None = None) -> Calculation:
        solvers = section_solvers(self.section) if self.section else None
        return inner_scope(outer, {**self.inputs, **(more or {})}, name, solvers)
