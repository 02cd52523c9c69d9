"""What every type of element, and every load case, has in common."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, ValidationInfo

from codecheck.catalogue import Section, find_grade, is_hollow
from codecheck.elements.shared.shapes import Finish, SectionField, Shape, finish_of, section_of, shape_of
from codecheck.errors import cause_of
from codecheck.inputs.conditions import has
from codecheck.inputs.declarations import Catalogued, declarations_of, optional, required
from codecheck.inputs.faults import Fault, repeated
from codecheck.inputs.fields import Count, Fraction, Length, Name, Strength, Written
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import InputContext, InputModel
from codecheck.inputs.stated import StatedKeys
from codecheck.rules import Value
from codecheck.words import joined, message

ANGLES = ("angle", "double_angle")
BOLTED = has("end_connection", "bolted")
ECCENTRIC = has("end_connection", "welded", "bolted")


class Case(InputModel):
    forces: ClassVar[tuple[str, ...]]
    movements: ClassVar[tuple[str, ...]] = ()  # from the engineer's own analysis: they follow no other input
    needs_a_force: ClassVar[str | None] = "elements.no_force"  # the message for a case that states none

    name: Name = required(symbol=None)
    given: dict[str, Written] = optional("own_values", default={}, symbol=None)
    hand: dict[str, Written] = optional("own_values", default={}, symbol=None)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        if cls.needs_a_force and not any(force in raw for force in cls.forces):
            yield (), message(cls.needs_a_force, forces=joined(cls.forces))


class Element(InputModel):
    needs_a_case: ClassVar[bool] = True

    id: Name = required(symbol=None)
    given: dict[str, Written] = optional("own_values", default={}, symbol=None)

    if TYPE_CHECKING:

        @property
        def type(self) -> str: ...

        @property
        def cases(self) -> Sequence[Case]: ...

    def profile(self) -> Section | None:
        return None

    def with_only(self, case: Case) -> Self:
        """Without the keys that served the other cases."""
        alone = self.model_copy(update={"cases": [case]})
        idle = dict(StatedKeys(type(self), alone).faults())
        defaults = {name: key.default for name, key in declarations_of(type(self)).items() if (name,) in idle}
        return alone.model_copy(update=defaults)

    def with_section_as_shape(self) -> Self:
        """The same element with its section as a shape, whose dimensions can then be changed."""
        return self

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        yield from repeated(raw.get("cases"), "cases", "name")
        if cls.needs_a_case and context.needs_cases and raw.get("cases", []) == [] and not raw.get("actions"):
            yield ("cases",), message("elements.no_case")


class Steel(InputModel):
    """A steel given by its strengths."""

    f_y: Strength
    f_u: Strength | None = optional("essentials")
    elongation: Fraction | None = None
    epsilon_u: Fraction | None = None

    def _value_faults(self) -> Iterator[Fault]:
        if self.f_u is not None and self.f_u < self.f_y:
            yield ("f_u",), message("inputs.less_than", key="f_y")


def _steel(raw: Any, info: ValidationInfo) -> str | Steel:
    if isinstance(raw, Mapping | Steel):
        return Steel.model_validate(raw, context=info.context)
    return find_grade(str(raw))


SteelField = Annotated[str | Steel, BeforeValidator(_steel), Catalogued("steels")]


def material_of(steel: str | Steel) -> dict[str, Value]:
    return {"grade": "stated", **steel.symbols()} if isinstance(steel, Steel) else {"grade": steel}


class SteelElement(Element):
    """An element of one section and one steel."""

    section: SectionField
    finish: Finish | None = finish_of("section")
    steel: SteelField

    def profile(self) -> Section:
        return section_of(self.section, self.finish)

    def with_section_as_shape(self) -> Self:
        return (
            self
            if isinstance(self.section, Shape)
            else self.model_copy(update={"section": shape_of(self.profile())})
        )

    def material(self) -> dict[str, Value]:
        return material_of(self.steel)

    def sections(self) -> dict[str, str | Shape]:
        """By key. They share `finish`."""
        return {"section": self.section}

    def _value_faults(self) -> Iterator[Fault]:
        hollow = {key: section for key, section in self.sections().items() if looks_hollow(section)}
        for key, section in hollow.items() if self.finish else ():
            try:
                section_of(section, self.finish)
            except ValueError as error:
                yield (key,), cause_of(error)
                return
        if self.finish or not hollow:
            yield from self._section_faults()

    def _section_faults(self) -> Iterator[Fault]:
        """Keys that do not suit the section. Asked only once the section itself is sound."""
        return iter(())


class AngleEnds(InputModel):
    """How an angle is connected."""

    end_connection: Literal["concentric", "welded", "bolted"] | None = optional("ends")
    connected_leg: Literal["h", "b"] | None = optional("ends")
    n_bolts: Count | None = optional("ends", only=BOLTED, needed=BOLTED)
    d_0: Length | None = optional("ends", only=BOLTED, needed=BOLTED)
    p_1: Length | None = optional("ends", only=BOLTED, needed=BOLTED & ~has("n_bolts", 1))
    e_2: Length | None = optional("ends", only=BOLTED, needed=has("n_bolts", 1))

    def _leg_faults(self, section: Section) -> Iterator[Fault]:
        if section.shape not in ANGLES or self.end_connection != "bolted":
            return
        clear, hole = section.dimensions[self.connected_leg or "h"] - section.dimensions["t"], self.d_0 or 0
        if hole >= clear:
            yield ("d_0",), message("elements.hole_too_large", clear=clear)
        elif self.e_2 and not hole / 2 < self.e_2 <= clear - hole / 2:
            yield ("e_2",), message("elements.hole_off_leg")
        if self.p_1 and self.p_1 <= hole:
            yield ("p_1",), message("elements.holes_overlap")


def looks_hollow(section: object) -> bool:
    if isinstance(section, str):
        return is_hollow(section)
    shape = section.get("shape") if isinstance(section, Mapping) else getattr(section, "shape", None)
    return str(shape).strip().upper() in ("RHS", "SHS", "CHS")
