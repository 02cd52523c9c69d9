"""A plate or a member of a connection, as the rules see it."""

from dataclasses import dataclass

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.parts import OfSteel, Profile
from codecheck.elements.shared.properties import section_inputs, section_solvers
from codecheck.elements.shared.scopes import Inputs, inner_scope
from codecheck.engine import Calculation


@dataclass(frozen=True)
class SteelPart:
    """What a piece is cut from."""

    inputs: Inputs
    section: Section | None = None

    @classmethod
    def plate(cls, part: OfSteel, thickness: float) -> "SteelPart":
        return cls({"t_p": thickness, **part.material(), "fabrication": "rolled", "t_max": thickness})

    @classmethod
    def member(cls, part: Profile, thickness: float | None = None) -> "SteelPart":
        """`thickness` is that of the part of it that is joined."""
        return cls({"t_p": thickness, **part.material(), **section_inputs(part.profile())}, part.profile())

    def scope_in(self, outer: Calculation, name: str, more: Inputs | None = None) -> Calculation:
        return inner_scope(
            outer,
            {**self.inputs, **(more or {})},
            name,
            section_solvers(self.section) if self.section else None,
        )
