"""What a material of SAP2000 or ETABS is. Its type and strengths count before its name."""

import re

from codecheck.catalogue import find_grade, find_section
from codecheck.commands.audit.importers.csi_tables import IN_CONFLICT, Cells, Export, by_name
from codecheck.commands.audit.importers.options import NotCovered
from codecheck.elements.member.model import Member
from codecheck.elements.shared.properties import section_inputs
from codecheck.elements.shared.running import element_inputs
from codecheck.engine import Calculation, NoValue, Origin
from codecheck.errors import quoted
from codecheck.rules import Registry, Value
from codecheck.tables.headers import letters, vocabulary
from codecheck.units import STRESS
from codecheck.words import message

STRENGTHS = ("f_y", "f_u")
STRENGTH_ALLOWANCE = 0.005  # for strengths that were rounded in other units

_NOT_STEEL = {"concrete", "aluminum", "aluminium", "masonry", "timber", "wood"}
_NAMED_AS_NOT_STEEL = re.compile(
    r"L?C ?[0-9]{2}(/[0-9]{2})?|[0-9]+ ?psi|.*(conc|beton|alum|timber|wood).*", re.I
)
_ANY_PLATE = "FL 100x10"


class Materials:
    """By their names in any letter case."""

    def __init__(self, export: Export, registry: Registry) -> None:
        self._registry = registry
        strengths = dict.fromkeys(STRENGTHS, STRESS)
        columns, names = vocabulary(name="material", type="", f_y="", f_u=""), vocabulary(name="material")
        self._defined = by_name(
            [
                *export.rows("material properties.*general", columns, {"type"}),
                *(
                    row | {"type": "Steel"}
                    for row in export.rows(
                        "steel data|material properties - steel$", columns, ["f_y"], strengths
                    )
                ),
                *(
                    row | {"type": "Other"}
                    for row in export.rows("material.*(cold.?formed|rebar) data", columns, ["f_y"], strengths)
                ),
                *(row | {"type": "Concrete"} for row in export.rows("material.*concrete data", names)),
            ]
        )

    def is_not_steel(self, name: str) -> bool:
        return self._type(name) in _NOT_STEEL and not self.is_in_conflict(name)

    def is_in_conflict(self, name: str) -> bool:
        return IN_CONFLICT in self._defined.get(name.casefold(), {})

    def is_steel(self, name: str) -> bool:
        return self._type(name) == "steel" or _grade(name) is not None

    def refuse_doubtful(self, name: str, *, is_solid: bool) -> None:
        """A material that `--set steel` must not stand in for. A solid section is seldom of steel."""
        if self.is_in_conflict(name):
            raise NotCovered(message("importers.material_twice"))
        is_doubtful = self._type(name) or is_solid or _NAMED_AS_NOT_STEEL.fullmatch(name)
        if is_doubtful and not self.is_steel(name):
            raise NotCovered(message("importers.may_not_be_steel", name=quoted(name)))

    def is_in_the_code(self, name: str) -> bool:
        """A36 is a grade, but not one of the Eurocode's."""
        grade, plate = _grade(name), section_inputs(find_section(_ANY_PLATE))
        return grade is not None and "f_y" in self._found({**plate, "grade": grade})

    def strengths(self, name: str) -> Cells:
        steel = self._defined.get(name.casefold(), {})
        return {key: steel[key] for key in STRENGTHS if steel.get(key)} if steel.get("f_y") else {}

    def held_to(self, member: Member, limits: Cells) -> Cells | None:
        """The member's strengths if the model has lower ones, each the lesser of the two."""
        own = self._found(element_inputs(member)) if limits else {}
        if not any(limits[key] < (1 - STRENGTH_ALLOWANCE) * own[key] for key in own.keys() & limits.keys()):
            return None
        lesser = {key: min(value, limits.get(key, value)) for key, value in own.items()}
        return lesser | {"f_y": min(lesser.values())}

    def is_weaker_than(self, name: str, member: Member) -> bool:
        limits, grade = self.strengths(name), _grade(name)
        if grade and not limits:
            limits = self._found({**section_inputs(member.profile()), "grade": grade})
        return self.held_to(member, limits) is not None

    def within_grade(self, member: Member, strengths: Cells) -> Cells:
        """These strengths, but none above that of the member's grade."""
        own = self._found(element_inputs(member))
        return {
            key: own[key] if key in own and value > (1 + STRENGTH_ALLOWANCE) * own[key] else value
            for key, value in strengths.items()
        }

    def _type(self, name: str) -> str:
        return letters(self._defined.get(name.casefold(), {}).get("type", ""))

    def _found(self, inputs: dict[str, Value]) -> dict[str, float]:
        """The strengths that the code gives."""
        calculation, found = Calculation(self._registry, {Origin.INPUT: inputs}), {}
        for key in STRENGTHS:
            try:
                found[key] = float(calculation.value(key))
            except NoValue:
                break
        return found


def _grade(material: str) -> str | None:
    try:
        return find_grade(material)
    except ValueError:
        return None
