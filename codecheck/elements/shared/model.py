"""What every type of element, and every load case, has in common."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo

from codecheck.catalogue import Section, find_grade, is_hollow
from codecheck.elements.shared.shapes import Finish, SectionField, Shape, section_of, shape_of
from codecheck.inputs.fields import Count, Fraction, Length, Name, Strength, Written, missing, unwanted
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import Fault, InputContext, InputModel, repeated
from codecheck.rules import Value


class Case(InputModel):
    forces: ClassVar[tuple[str, ...]]
    movements: ClassVar[
        tuple[str, ...]
    ] = ()  # from the engineer's own analysis, so they follow no other input

    name: Name
    given: dict[str, Written] = Field({}, description="Your own values for any symbols, in this case.")
    hand: dict[str, Written] = Field({}, description="A hand calculation's values, in its own order.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        if not any(force in raw for force in cls.forces):
            yield (), f"states no force. The forces are {', '.join(cls.forces)}."


class Element(InputModel):
    id: Name
    given: dict[str, Written] = Field({}, description="Your own values for any symbols.")

    if TYPE_CHECKING:

        @property
        def type(self) -> str: ...

        @property
        def cases(self) -> Sequence[Case]: ...

    def profile(self) -> Section | None:
        return None

    def with_only(self, case: Case) -> Self:
        return self.model_copy(update={"cases": [case]})

    def with_section_as_shape(self) -> Self:
        """The same element with its section as a shape, whose dimensions can then be changed."""
        return self

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        yield from repeated(raw.get("cases"), "cases", "name")
        if context.needs_cases and raw.get("cases", []) == [] and not raw.get("actions"):
            yield ("cases",), "needs at least one load case."


class Steel(InputModel):
    """A steel given by its strengths."""

    f_y: Strength
    f_u: Strength | None = None
    elongation: Fraction | None = Field(None, description="At failure, as a fraction.")
    epsilon_u: Fraction | None = Field(None, description="The strain at f_u.")

    def _value_faults(self) -> Iterator[Fault]:
        if self.f_u is not None and self.f_u < self.f_y:
            yield ("f_u",), "must not be less than f_y."


def _steel(raw: Any, info: ValidationInfo) -> str | Steel:
    if isinstance(raw, Mapping | Steel):
        return Steel.model_validate(raw, context=info.context)
    return find_grade(str(raw))


SteelField = Annotated[
    str | Steel, BeforeValidator(_steel), Field(description="A grade such as S355, or strengths.")
]


def material_of(steel: str | Steel) -> dict[str, Value]:
    return {"grade": "stated", **steel.symbols()} if isinstance(steel, Steel) else {"grade": steel}


class SteelElement(Element):
    """An element of one section and one steel."""

    section: SectionField = Field(description="A catalogue name such as IPE 330, or a shape with dimensions.")
    finish: Finish | None = Field(None, description="Required for a hollow section.")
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
        if self.finish and not hollow:
            yield ("finish",), "is for hollow sections only. Remove it."
        for key, section in hollow.items() if self.finish else ():
            try:
                section_of(section, self.finish)
            except ValueError as error:
                yield (key,), str(error)
                return
        if self.finish or not hollow:
            yield from self._section_faults()

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "finish" not in raw and any(
            looks_hollow(raw.get(key)) for key in ("section", "lacing", "posts", "beam")
        ):
            yield ("finish",), "is missing. A hollow section needs hot or cold: it sets the buckling curve."

    def _section_faults(self) -> Iterator[Fault]:
        """Keys that do not suit the section. Asked only once the section itself is sound."""
        return iter(())


class AngleEnds(InputModel):
    """How an angle is connected."""

    end_connection: Literal["concentric", "welded", "bolted"] | None = Field(
        None, description="The last two through one leg of an angle, or the connected_part."
    )
    connected_leg: Literal["h", "b"] | None = Field(None, description="Of an unequal angle.")
    n_bolts: Count | None = Field(None, description="In one line at each end.")
    d_0: Length | None = Field(None, description="The diameter of their holes.")
    p_1: Length | None = Field(None, description="Their pitch.")
    e_2: Length | None = Field(None, description="From a single bolt to the leg's toe.")

    def _end_faults(self, section: Section) -> Iterator[Fault]:
        stated = {key: value for key, value in self if key in AngleEnds.model_fields and value is not None}
        if section.shape not in ("angle", "double_angle"):
            yield from unwanted(stated, AngleEnds.model_fields, "is for angles only.")
            return
        size = section.dimensions
        if section.shape == "double_angle":
            yield from unwanted(
                stated, ["connected_leg"], "is for a single angle: a pair is connected by its legs h."
            )
        elif self.end_connection in ("welded", "bolted") and size["h"] != size["b"]:
            yield from missing(stated, ["connected_leg"], "Say which leg is connected: h, the longer, or b.")
        if self.end_connection != "bolted":
            yield from unwanted(stated, ["n_bolts", "d_0", "p_1", "e_2"], "is for end_connection: bolted.")
            return
        yield from missing(
            stated, ["n_bolts", "d_0", "e_2" if self.n_bolts == 1 else "p_1"], "A bolted end needs it."
        )
        clear, hole = size[self.connected_leg or "h"] - size["t"], self.d_0 or 0
        if hole >= clear:
            yield ("d_0",), f"does not fit in the leg, which has {clear:g} mm clear."
        elif self.e_2 and not hole / 2 < self.e_2 <= clear - hole / 2:
            yield ("e_2",), "puts the hole off the leg."
        if self.p_1 and self.p_1 <= hole:
            yield ("p_1",), "makes the holes overlap."


def looks_hollow(section: object) -> bool:
    if isinstance(section, str):
        return is_hollow(section)
    shape = section.get("shape") if isinstance(section, Mapping) else getattr(section, "shape", None)
    return str(shape).strip().upper() in ("RHS", "SHS", "CHS")
